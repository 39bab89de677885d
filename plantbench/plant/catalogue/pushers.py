"""Cylinders, and all that pushes, stops, holds or turns items aside."""

import math

from plantbench.plant import parts
from plantbench.plant.catalogue.conveyors import Beside, ItemOutlet
from plantbench.plant.catalogue.lane import JAMMED
from plantbench.plant.catalogue.part import Powered
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Mishap, action, fault, probe, stored_energy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.ports import Item
from plantbench.plant.tags import actuator, sensor
from plantbench.plant.units import GRAVITY

# Shares of a stroke.
REACH = 0.1  # at which a plate stands over the belt
OVER = 0.85  # at which it has pushed an item off
SLIDING = 0.5  # coefficient of friction of an item that is pushed across a belt


class Cylinder(Powered):
    """With one coil a spring returns its valve. With two, the valve stays where it was last put."""

    shown = ("travel",)
    signs = {"jam": "Its rod is scored.", "slow": "Its hose is kinked.", "no_air": "Its hand valve is shut."}

    sized = True
    common = ("air_pressure", "vent_air")

    bore: float = design(0.032, "m", "Bore", (0.004, 0.5), "mm")
    rod: float = assumed(0.0, "m", "Rod diameter; 0 for the usual one", (0, 0.2), "mm")
    stroke: float = design(0.3, "m", "Stroke", (0.002, 5), "mm")
    stroke_time: float = design(0.5, "s", "Time that its throttles are set to", (0.02, 120))
    pressure: float = design(6e5, "Pa", "Air pressure", (0, 2e6), "bar")
    load: float = design(20.0, "N", "Force that resists it", (0, 1e6))

    extend: bool = actuator("Extend", role="moves", feedback="extended", feedback_off="retracted")
    retract: bool = actuator("Retract", role="passive")
    extended: bool = sensor("Extended")
    retracted: bool = sensor("Retracted", rest=True)

    def build(self) -> None:
        super().build()
        if self.rod >= self.bore:
            raise self.refusal("rod", "the rod must be thinner than the bore")
        self.rod = self.rod or 0.35 * self.bore
        self.piston = parts.Cylinder(bore=self.bore, rod=self.rod, stroke=self.stroke, stroke_time=self.stroke_time)
        self.air, self._pace = self.pressure, 1.0
        self._vented = False
        self._spool, self._seized, self._two_coils = False, False, "retract" in self.given

    @property
    def force(self) -> float:
        return self.piston.efficiency * self.air * self.piston.extend_area

    def step(self, dt: float) -> None:
        self.move(0.0, dt)

    def move(self, resisted: float, dt: float) -> None:
        """`resisted` is a force against its way out."""
        powered, piston = self.supply and self.machine.energised, self.piston
        self._vented = self._vented and self.machine.locked_out
        if not self._two_coils:
            self._spool = self.extend and powered
        elif powered and self.extend != self.retract:
            self._spool = self.extend
        if self._spool != piston.extending or piston.position != self._spool:
            load = math.inf if self._seized else self.load + (resisted if piston.extending else 0.0)
            piston.step(self._spool, 0.0 if self._vented else self.air, load, dt * self._pace)
            self.extended, self.retracted = piston.extended, piston.retracted

    @fault("The cylinder has seized")
    def jam(self, present: bool) -> None:
        self._seized = present

    @fault("The cylinder is slow", value=0.25, healthy=1, unit="of its speed", range=(0.01, 1))
    def slow(self, share: float) -> None:
        self._pace = share

    @fault("Its air is shut off")
    def no_air(self, present: bool) -> None:
        self.air = 0.0 if present else self.pressure

    @stored_energy("The cylinders still have air", release="vent_air")
    def air_pressure(self) -> bool:
        return not self._vented

    @action("Shut off the air and vent it")
    def vent_air(self) -> str:
        for part in self.machine.part.values():
            if isinstance(part, Cylinder):
                part._vented = True
        return "The air is vented. It comes back with the isolator."

    @probe("Share of its stroke", unit="%")
    def travel(self) -> float:
        return 100 * self.piston.position


class Crushing(Beside):
    """What can catch an item with more force than it bears."""

    crushed = Mishap("It crushed an item", "The item is wedged there")

    def squeeze(self, item: Item, force: float) -> None:
        if force > item.strength and item.holder is not JAMMED:
            item.holder = JAMMED
            words = "{part} closed with {force:.0f} N on an item that bears {strength:.0f} N"
            self.report(self.crushed, Cause(words, part=self.name, force=force, strength=item.strength))

    @action("Pull out what is wedged there", reaches_in=True)
    def clear_jam(self) -> str:
        self.clear("crushed")
        self.belt.mend()
        return "Nothing is wedged there now."


class Aside(Beside, ItemOutlet):
    """What takes items off the side of a conveyor."""

    def take_off(self, item: Item) -> bool:
        """It holds the item while there is no room for it."""
        items = self.belt.lane.items
        at, item.holder = items.index(item), None
        del items[at]
        if self.deliver(item):
            return True
        items.insert(at, item)
        item.holder = self
        return False


class Plate(Crushing, Aside):
    """Crosses a belt. An item whose middle is before it is pushed off; one that it meets by a corner is caught."""

    width: float = design(0.4, "m", "Width of its plate", (0.01, 10), "mm")

    def build(self) -> None:
        super().build()
        self._across = False
        self._pushed: list[Item] = []
        self._caught: list[Item] = []

    def pushes(self) -> float:
        """The force that the heaviest item takes, for its sizing."""
        masses = (each["mass"] for source in self.sources for each in source.sizes().values())
        return SLIDING * GRAVITY * max(masses, default=0.0)

    def sweep(self, share: float, force: float) -> float:
        """At that share of its stroke. Returns the force that resists it."""
        if share <= REACH and not self._across:
            return 0.0
        lane, low, high = self.belt.lane, self.place - self.width / 2, self.place + self.width / 2
        if (share > REACH) != self._across:
            self._across = share > REACH
            lane.bar(self, (low, high) if self._across else ())
            for item in (*self._pushed, *self._caught):
                item.holder = None if item.holder is self else item.holder
            met = list(lane.between(low, high)) if self._across else []
            self._pushed = [item for item in met if low <= item.middle <= high and not item.holder]
            self._caught = [item for item in met if item not in self._pushed]
            for item in met:
                item.holder = item.holder or self
        if not (self._pushed or self._caught):
            return 0.0
        self._caught = [item for item in self._caught if item.holder]  # unless it has been taken out
        for item in self._pushed:
            item.aside = max(item.aside, share - REACH)
        for item in self._caught:
            self.squeeze(item, force)
        self._pushed = [item for item in self._pushed if item.holder and not (share >= OVER and self.take_off(item))]
        if self._caught or (self._pushed and share >= OVER):
            return math.inf
        return SLIDING * GRAVITY * sum(item.mass for item in self._pushed)


class Pusher(Cylinder, Plate):
    """A cylinder that pushes items off the side of a conveyor."""

    def step(self, dt: float) -> None:
        self.move(self.sweep(self.piston.position, self.force), dt)


class Stop(Cylinder, Beside):
    """A blade that rises between items, and holds them back while it is extended."""

    stroke: float = design(0.05, "m", "Stroke", (0.002, 5), "mm")
    stroke_time: float = design(0.15, "s", "Time that its throttles are set to", (0.02, 120))
    extend: bool = actuator("Hold items back", role="passive", feedback="extended", feedback_off="retracted")

    def step(self, dt: float) -> None:
        self.move(0.0, dt)
        self.belt.lane.bar(self, (self.place,) if self.piston.position > 0.5 else ())


class Clamp(Cylinder, Crushing):
    """Holds the item in front of it against the belt's pull."""

    bore: float = design(0.02, "m", "Bore", (0.004, 0.5), "mm")
    stroke: float = design(0.05, "m", "Stroke", (0.002, 5), "mm")
    stroke_time: float = design(0.2, "s", "Time that its throttles are set to", (0.02, 120))
    extend: bool = actuator("Clamp", role="passive", feedback="extended", feedback_off="retracted")
    holding: bool = sensor("Holds an item")

    def build(self) -> None:
        super().build()
        self._item: Item | None = None

    def step(self, dt: float) -> None:
        self.move(0.0, dt)
        item = self.belt.lane.over(self.place) if self.extended else None
        if self._item is not item and self._item and self._item.holder is self:
            self._item.holder = None
        if item:
            item.holder = item.holder or self
            self.squeeze(item, self.force)
        self._item, self.holding = item, item is not None


class Diverter(Powered, Aside):
    """An arm that swings across a conveyor. Items that reach it while it is out slide along it and leave."""

    shown = ("travel",)

    swing_time: float = design(0.4, "s", "Time to swing", (0.02, 60))

    divert: bool = actuator("Divert", role="moves", feedback="out", feedback_off="home")
    home: bool = sensor("Home", rest=True)
    out: bool = sensor("Out")

    jam = Mishap("Its arm swung into the side of an item", "The item is wedged there")

    def build(self) -> None:
        super().build()
        self.arm = parts.Valve(stroke_time=self.swing_time)
        self._guided: Item | None = None  # it was there before the arm left, or came after it was out
        self._misses = False

    def step(self, dt: float) -> None:
        arm, lane = self.arm, self.belt.lane
        was_home, wanted = arm.is_closed, self.divert and self.supply and self.machine.energised
        if was_home and not (wanted or arm.position):
            return
        beside = next(lane.between(self.place, self.place), None)
        if beside and beside is not self._guided and wanted and not arm.is_open and not was_home:
            if beside.holder is not JAMMED:
                beside.holder = JAMMED
                self.report(self.jam, Cause("{part} swung out with an item alongside", part=self.name))
        else:
            arm.step(wanted, dt)
        self.home, self.out = arm.is_closed, arm.is_open
        if self.out or beside is not self._guided:
            self._guided = beside if self.out and not self._misses else None
        lane.bar(self, () if self.home or self.out else (self.place,))
        if item := self._guided:
            item.holder = None if item.holder is self else item.holder
            if self.out and item.middle >= self.place and not item.holder:
                self.take_off(item)

    @fault("Items slip past its arm")
    def miss(self, present: bool) -> None:
        self._misses = present

    @action("Pull out what is wedged there", reaches_in=True)
    def clear_jam(self) -> str:
        self.clear("jam")
        self.belt.mend()
        return "Nothing is wedged there now."

    @probe("Share of its swing", unit="%")
    def travel(self) -> float:
        return 100 * self.arm.position
