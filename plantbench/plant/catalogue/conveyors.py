"""Where items come from, what carries them, and where they end."""

import re
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from plantbench.errors import unknown
from plantbench.plant.catalogue.drives import Belted
from plantbench.plant.catalogue.lane import JAMMED, Lane
from plantbench.plant.catalogue.part import Link, Option, Part, Stage, option, port
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Mishap, fault, probe, remedy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.ports import Item
from plantbench.plant.tags import actuator, counter, sensor
from plantbench.plant.units import GRAVITY
from plantbench.yamlfile import Node

if TYPE_CHECKING:
    from plantbench.plant.catalogue.axis import Axis

SIZES = ("length", "height", "mass", "strength")
WEIGH_TIME = 0.5  # s between two sums of what a belt carries


class ItemInlet(Part):
    takes = "items"

    def offer(self, item: Item, at: float, gap: float = 0.0) -> bool:
        """Takes it if there is room, `at` metres along and with `gap` metres clear around it."""
        raise NotImplementedError


class ItemOutlet(Part):
    gives = "items"

    to: ItemInlet | None = port("What it delivers to")
    to_at: float = design(0.0, "m", "How far along that conveyor an item lands", (0, 1000))

    dropped = Mishap("An item fell on the floor", "It lies there")

    @property
    def sources(self) -> "list[Source]":
        """Of the whole machine."""
        return [each for each in self.machine.part.values() if isinstance(each, Source)]

    def connect(self) -> None:
        if isinstance(self.to, Conveyor) and self.to_at >= self.to.length:
            raise self.refusal("to_at", f"{self.to.name} is only {self.to.length:g} m long")

    def deliver(self, item: Item) -> bool:
        """False while there is no room for it. With nothing to deliver to, it falls."""
        if self.to:
            return self.to.offer(item, self.to_at)
        return self.drop(Cause("Nothing stands behind {part} to take it", part=self.name))

    def drop(self, cause: str) -> bool:
        self.lost += 1
        self.report(self.dropped, cause)
        return True


@dataclass(frozen=True)
class Kinds(Option):
    """Each kind of item by its name, with the sizes in which it differs and its share of all."""

    @property
    def default(self) -> object:
        return {"box": {}}

    def read(self, node: Node) -> object:
        pairs = node.pairs() if node.kind == "mapping" else [(item, None) for item in node.items()]
        kinds: dict[str, dict[str, float]] = {}
        for name, sizes in pairs:
            if not re.fullmatch(r"\w{1,40}", name.name()):
                raise name.error(f"{name.text()[:60]!r} cannot be a name; use letters, digits and underscores")
            kinds[name.name()] = {}
            for key, value in sizes.fields((*SIZES, "share")).items() if sizes else ():
                with value.blamed():
                    kinds[name.name()][key] = Source.settings[key].read(value.text(), float)
        if not kinds:
            raise node.error("name at least one kind")
        return kinds

    def schema(self) -> dict[str, object]:
        sizes = {key: {"$ref": "#/$defs/quantity"} for key in (*SIZES, "share")}
        each = {"type": ["object", "null"], "properties": sizes, "additionalProperties": False}
        return {"anyOf": [{"$ref": "#/$defs/names"}, {"type": "object", "additionalProperties": each}]}


class Source(ItemOutlet):
    """Sets an item down at each interval, or as soon after it as there is room."""

    signs = {"starved": "Its magazine is empty."}
    stage = Stage.CARRIER
    edge = 1

    to: ItemInlet = port("What it sets its items on", needed=True)
    interval: float = design(5.0, "s", "Time from one item to the next", (0.01, 86400))
    first: float = assumed(0.0, "s", "Time until the first item", (0, 86400))
    spread: float = assumed(0.0, "", "How much an interval varies, either way", (0, 1), "%")
    gap: float = assumed(0.3, "m", "Clear belt that it waits for", (0, 100))
    total: int = design(0, "", "Items that it has; 0 for no end", (0, 1e9))
    length: float = design(0.3, "m", "Length of an item", (0.005, 20), "mm")
    height: float = design(0.2, "m", "Height of an item", (0.001, 10), "mm")
    mass: float = design(2.0, "kg", "Mass of an item", (0.001, 1e4))
    strength: float = assumed(300.0, "N", "Force that crushes an item", (1, 1e7))
    share: float = assumed(1.0, "", "How often a kind comes, against the others", (0.001, 1000))
    kinds: dict[str, dict[str, float]] = Kinds("The kinds of item, each with its own sizes and share")  # type: ignore[assignment]
    order: str = option("How the kinds follow each other", "random", "in turn")

    enable: bool = actuator("Feed", rest=True, role="moves")
    count: int = counter("Items fed")

    def build(self) -> None:
        self._random = self.machine.random(self.name)
        self._due, self._doubles, self._starved = self.first, False, False
        self._next = self._made()

    def _made(self) -> Item:
        names = list(self.kinds)
        shares = [each.get("share", self.share) for each in self.kinds.values()]
        drawn = self._random.choice(len(names), p=[share / sum(shares) for share in shares])
        kind = names[self.count % len(names) if self.order == "in turn" else drawn]
        return Item(kind, *self.sizes()[kind].values(), number=next(self.machine.numbers))  # type: ignore[misc, arg-type]

    def sizes(self) -> dict[str, dict[str, float]]:
        """Of each kind."""
        return {kind: {key: own.get(key, getattr(self, key)) for key in SIZES} for kind, own in self.kinds.items()}

    def step(self, dt: float) -> None:
        if not self.enable or self._starved or 0 < self.total <= self.count:
            return
        self._due -= dt
        double, port = self._doubles and self.count % 2, self.port
        if port.joined:
            if port.items and self.to.offer(port.items[0], self.to_at, self.gap):
                self.entered = self.count = self.count + 1
                port.items.popleft().number = next(self.machine.numbers)
        elif (double or self._due < dt / 2) and self.to.offer(self._next, self.to_at, 0.0 if double else self.gap):
            self.entered = self.count = self.count + 1
            self._next = self._made()
            self._due = self.interval * (1 + self.spread * self._random.uniform(-1, 1))

    @fault("It has run out of items")
    def starved(self, present: bool) -> None:
        self._starved = present

    @fault("It feeds two items nose to tail")
    def double_feed(self, present: bool) -> None:
        self._doubles = present


class Sink(ItemInlet):
    """A bin, a chute or the next machine. While it is full or not enabled, items queue in front of it."""

    shown = ("count",)
    signs = {"backed_up": "It is full to the top."}
    alarms = {"full": "Full"}
    edge = 1

    accepts: tuple[str, ...] = option("The kinds that belong here; by default all")
    capacity: int = design(0, "", "Items that it holds; 0 for no end", (0, 1e9))

    enable: bool = actuator("Take items", rest=True, role="passive")
    count: int = counter("Items received")
    full: bool = sensor("Full")

    wrong_item = Mishap("It got an item that belongs elsewhere", "Its contents are mixed")

    def build(self) -> None:
        self._emptied_at, self._blocked = 0, False
        check_kinds(self, "accepts")

    def offer(self, item: Item, at: float, gap: float = 0.0) -> bool:
        if self.full or not self.enable or not self.port.give_item(item):
            return False
        self.left = self.count = self.count + 1
        if self.accepts and item.kind not in self.accepts:
            self.report(
                self.wrong_item, Cause("An item of the kind {kind} came to {part}", kind=item.kind, part=self.name)
            )
        self._look()
        return True

    def _look(self) -> None:
        self.full = self._blocked or 0 < self.capacity <= self.count - self._emptied_at

    @fault("It is full, and nobody empties it")
    def backed_up(self, present: bool) -> None:
        self._blocked = present
        self._look()

    @remedy("Empty it", mends="backed_up", reaches_in=False)
    def empty(self) -> str:
        self.clear("wrong_item")
        self.mend()
        return "It is empty now."

    def mend(self) -> None:
        self._emptied_at = self.count
        self._look()

    @probe("Items that it has got")
    def received(self) -> int:
        return self.count


def check_kinds(part: Part, key: str) -> None:
    """A misspelt kind would quietly match nothing. A machine with no source gets its items from a line."""
    if any(isinstance(each, Source) for each in part.machine.part.values()):
        for kind in getattr(part, key):
            if kind not in part.machine.kinds:
                raise part.refusal(key, unknown("kind of item", kind, part.machine.kinds))


class Conveyor(Belted, ItemInlet, ItemOutlet):
    """A belt or roller track for items. One that delivers to the start of another forms one lane with it."""

    shown = ("velocity", "seen")
    signs = {"slip": "The belt hangs slack.", "jam": "Something is wedged in the belt.", "snag": "A guide is bent."}
    stage = Stage.CARRIER

    length: float = design(2.0, "m", "Length", (0.05, 1000))
    speed: float = design(0.5, "m/s", "Speed at its motor's rated speed", (0.001, 10))
    accumulates: bool = design(True, "", "Whether items may queue on it, touching", (0, 1))
    end_stop: bool = design(False, "", "Whether a fixed stop stands at its end", (0, 1))
    pulse: float = design(0.01, "m", "Travel for each count of the encoder", (1e-5, 10), "mm")
    belt_mass: float = assumed(10.0, "kg/m", "Mass of belt and rollers", (0.1, 500))
    friction: float = assumed(0.3, "", "Friction on its bed, with the gearbox's loss", (0.01, 1.5))
    lift: "Axis | None" = Link("The axis that raises it: it takes items when down, and delivers when up", Part)  # type: ignore[assignment]

    encoder: int = counter("Encoder")
    moving: bool = sensor("Belt moving")
    belt_speed: float = sensor("Belt speed", unit="m/s", range=(-1, 1))

    collision = Mishap("Two items ran into each other", "They are dented")

    def build(self) -> None:
        super().build()
        self.start = self.velocity = self._travelled = self._weighed = 0.0
        self.lane: Any = None
        if self.lift and not hasattr(self.lift, "at_end"):
            raise self.refusal("lift", f"{self.lift.name} is no axis")
        if self.end_stop and self.to:
            raise self.refusal("end_stop", f"the stop lets nothing through to {self.to.name}; leave one of them out")

    def connect(self) -> None:
        super().connect()
        if self.lane is None:
            belts = [self]
            while (before := belts[0]._before()) and before not in belts:
                belts.insert(0, before)
            while isinstance(after := belts[-1].to, Conveyor) and after._before() is belts[-1] and after not in belts:
                belts.append(after)
            lane = Lane(belts)
            for belt in belts:
                belt.lane = lane
        if self.end_stop:
            self.lane.bar("end stop", (self.start + self.length,))
        self.lane.driver = self  # the last to be stepped, by when every belt of the lane has its speed
        self.weigh()

    def _before(self) -> "Conveyor | None":
        """Any other that delivers here does so from the side, a whole item at a time."""
        ends = (each for each in self.fed_by if isinstance(each, Conveyor) and not (each.to_at or each.lift))
        return None if self.lift else next(ends, None)

    def span(self, pin: str) -> tuple[float, float] | None:
        return -2 * self.speed, 2 * self.speed

    def step(self, dt: float) -> None:
        self.belt_speed = self.velocity = velocity = 0.0 if self._jammed else self.pace() * self.speed * self._grip
        self.moving = velocity != 0.0
        if velocity:
            self._travelled += abs(velocity) * dt
            self.encoder = int(self._travelled / self.pulse)
            self._weighed += dt
            if self._weighed > WEIGH_TIME:
                self.weigh()
        if self.lane.driver is self:
            self.lane.step(dt)

    def weigh(self) -> None:
        self._weighed = 0.0
        super().weigh()

    def on_belt(self) -> float:
        return sum(item.mass for item in self.items)

    def carrying(self, load: float) -> tuple[float, float]:
        mass = self.belt_mass * self.length + load
        return self.friction * mass * GRAVITY * self.speed, mass * self.speed**2 / 2

    def heaviest(self) -> tuple[float, float]:
        """With items nose to tail."""
        loads = (each["mass"] / each["length"] for source in self.sources for each in source.sizes().values())
        return self.carrying(max(loads, default=0.0) * self.length)

    @property
    def items(self) -> list[Item]:
        """Those whose middle is on it."""
        low = -1e9 if self is self.lane.belts[0] else self.start
        high = 1e9 if self is self.lane.belts[-1] else self.start + self.length
        return [item for item in self.lane.between(low, high) if low <= item.middle < high]

    @property
    def seen(self) -> list[list[float]]:
        """Each item's number and kind, and its back, length and sideways shift, as shares of the belt."""
        kinds, seen = self.machine.kinds, []
        for item in self.items:
            back, length = (item.front - item.length - self.start) / self.length, item.length / self.length
            kind = kinds.index(item.kind) if item.kind in kinds else 0
            seen.append([item.number, kind, round(back, 3), round(length, 3), round(item.aside, 2)])
        return seen

    @property
    def held(self) -> float:
        return len(self.items)

    def offer(self, item: Item, at: float, gap: float = 0.0) -> bool:
        return (not self.lift or self.lift.is_down) and self.lane.put(item, self.start + at, gap)

    def touch(self) -> None:
        if not self.accumulates:
            self.report(self.collision, Cause("{part} ran on behind an item that stood", part=self.name))

    def discharge(self, item: Item, forwards: bool) -> bool:
        if not forwards:
            return self.drop(Cause("{part} ran it backwards off its start", part=self.name))
        if self.lift and not self.lift.is_up:
            return self.drop(Cause("{part} ran it off before the lift was up", part=self.name))
        return self.deliver(item)

    @fault("Items snag on a bent guide")
    def snag(self, present: bool) -> None:
        self.lane.bar(self, (self.start + self.length / 2,) if present else ())

    @remedy("Clear it", mends="jam snag")
    def clear_jam(self) -> str:
        self.clear("collision")
        self._remove(self.items)
        return "Nothing is on it now, and it runs freely."

    def mend(self) -> None:
        self._remove([item for item in self.items if item.holder is JAMMED])

    def _remove(self, items: list[Item]) -> None:
        for item in items:
            self.lane.items.remove(item)
            item.holder = None
            self.lost += 1

    @probe("Items on it")
    def load(self) -> int:
        return len(self.items)


class Beside(Part):
    """Something that stands at a place along a conveyor."""

    belt: Conveyor = Link("The conveyor that it stands at", Conveyor, needed=True)  # type: ignore[assignment]
    at: float = design(0.0, "m", "How far along that conveyor", (0, 1000))

    def build(self) -> None:
        super().build()
        if self.belt and self.at > self.belt.length:
            raise self.refusal("at", f"{self.belt.name} is only {self.belt.length:g} m long")

    @property
    def place(self) -> float:
        """Along the lane."""
        return self.belt.start + self.at
