"""Hoppers, feeders, gates and belts for bulk solids."""

import math
from collections import deque

from plantbench.plant import parts
from plantbench.plant.catalogue.drives import JAMMED_POWER, Belted, Driven
from plantbench.plant.catalogue.part import Part, Powered, Stage, port
from plantbench.plant.catalogue.pushers import Cylinder
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, fault, probe, remedy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.tags import actuator, sensor
from plantbench.plant.units import GRAVITY

T_H = 1000 / 3600  # kg/s
SLICE = 0.05  # m of belt that is counted as one heap
STRETCHES = 24  # of a belt, on a mimic


class BulkInlet(Part):
    takes = "bulk"

    @property
    def room(self) -> float:
        """The kg that it can take before it spills."""
        return math.inf

    def put(self, mass: float) -> None:
        raise NotImplementedError


class BulkOutlet(Part):
    gives = "bulk"

    to: BulkInlet = port("What it delivers to", needed=True)


class BulkSource(Powered, BulkOutlet):
    """Pours at a steady rate while it is enabled."""

    stage = Stage.CARRIER
    edge = 20.0

    rate: float = design(T_H, "kg/s", "Flow", (0, 1e4), "t/h")

    enable: bool = actuator("Feed", rest=True, role="moves")

    def build(self) -> None:
        self._starved = False

    def step(self, dt: float) -> None:
        if self.enable and self.supply and self.machine.energised and not self._starved:
            self.entered += (mass := self.port.take(self.rate * dt))
            self.to.put(mass)

    @fault("It has run out")
    def starved(self, present: bool) -> None:
        self._starved = present


class BulkSink(BulkInlet):
    """A heap, a lorry or the next machine."""

    edge = 20.0

    spill = Incident("What comes after it was full", "A heap lies on the floor")

    def put(self, mass: float) -> None:
        self.left += (passed := self.port.give(min(mass, self.port.room)))
        if mass > passed:
            self.lost += mass - passed
            self.report(self.spill, Cause("{part} was fed more than the line took from it", part=self.name))

    @probe("What it has got", unit="kg")
    def received(self) -> float:
        return self.left


class Draw(BulkOutlet):
    """Stands under a hopper, and lets out what it is made to."""

    takes = "bulk"

    rate: float = design(T_H, "kg/s", "Full flow", (1e-6, 1e4), "t/h")

    flow: float = sensor("Flow", unit="t/h", range=(0, 1))

    def connect(self) -> None:
        super().connect()
        if len(self.fed_by) != 1 or not isinstance(self.fed_by[0], Hopper):
            raise self.refusal("", f"it draws from one hopper; write 'to: {self.name}' there, and nowhere else")
        self.hopper = self.fed_by[0]

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, 1.5 * self.rate / T_H) if pin == "flow" else super().span(pin)

    def let_out(self, share: float, dt: float) -> None:
        mass = self.hopper.store.take(self.rate * share * dt) if share > 0.0 else 0.0
        self.flow = mass / dt / T_H
        if mass:
            self.to.put(mass)


class Hopper(BulkInlet):
    """A hopper or a silo."""

    shown = ("fill",)
    signs = {"leak": "A heap grows under it.", "bridge": "There is a hollow over its outlet."}
    stage = Stage.CARRIER
    gives = "bulk"

    to: list[Part] = port("The feeders and gates under it", several=True)
    capacity: float = design(500.0, "kg", "What it holds", (0.01, 1e8))
    first_mass: float = design(0.0, "kg", "What it holds at power-up", (0, 1e8))

    mass: float = sensor("Contents", unit="kg", range=(0, 1))
    fill: float = sensor("Level", unit="%", range=(0, 100))

    overflow = Incident("It was filled past its brim", "A heap lies on the floor")

    def build(self) -> None:
        if self.first_mass > self.capacity:
            raise self.refusal("first_mass", f"it holds only {self.capacity:g} kg")
        for each in self.to:
            if not isinstance(each, Draw):
                raise self.refusal("to", f"put a feeder or a gate between it and {each.name}")
        self.store = parts.Hopper(capacity=self.capacity, mass=self.first_mass)
        self.entered, self._leak = self.first_mass, 0.0
        self.step(0.0)

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, self.capacity) if pin == "mass" else super().span(pin)

    def step(self, dt: float) -> None:
        store = self.store
        if self._leak:
            self.lost += store.take(self._leak * dt)
        self.mass, self.fill = store.mass, 100 * store.fill

    @property
    def room(self) -> float:
        return self.capacity - self.store.mass

    @property
    def held(self) -> float:
        return self.store.mass

    def put(self, mass: float) -> None:
        if over := self.store.add(mass):
            self.lost += over
            self.report(self.overflow, Cause("Material ran into {part} when it was full", part=self.name))

    @fault("It leaks", value=6, unit="kg/min", range=(0, 1e5))
    def leak(self, rate: float) -> None:
        self._leak = rate / 60

    @fault("An arch stands over its outlet")
    def bridge(self, present: bool) -> None:
        self.store.bridged = present

    @remedy("Knock on its cone", mends="bridge", reaches_in=False)
    def knock(self) -> str:
        return "The material slides freely."

    @probe("What is in it", unit="kg")
    def contents(self) -> float:
        return self.store.mass


class Feeder(Driven, Draw):
    """A screw, a rotary valve or a vibrating tray, whose flow follows its speed."""

    signs = {"worn": "Its flights are worn thin.", "blocked": "A lump is wedged in it."}

    effort: float = assumed(400.0, "J/kg", "Work to move its material, at full flow", (0, 1e6))

    def build(self) -> None:
        super().build()
        self.power, self._worn, self._blocked = self.effort * self.rate, 0.0, False

    def step(self, dt: float) -> None:
        self.let_out(0.0 if self._blocked else self.pace() * (1 - self._worn), dt)

    def heaviest(self) -> tuple[float, float]:
        return self.effort * self.rate, 0.0

    @fault("It is worn", value=0.5, unit="of its flow", range=(0, 1))
    def worn(self, share: float) -> None:
        self._worn = share

    @fault("A lump blocks it")
    def blocked(self, present: bool) -> None:
        self._blocked, self.power = present, JAMMED_POWER if present else self.effort * self.rate

    @remedy("Clear it", mends="blocked")
    def clear_jam(self) -> str:
        return "It turns freely."


class Gate(Cylinder, Draw):
    """A slide under a hopper, which its cylinder opens by extending."""

    extend: bool = actuator("Open", role="moves", feedback="extended", feedback_off="retracted")
    retract: bool = actuator("Shut", role="passive")
    extended: bool = sensor("Open")
    retracted: bool = sensor("Shut", rest=True)

    def step(self, dt: float) -> None:
        self.move(0.0, dt)
        self.let_out(self.piston.position, dt)


class BulkConveyor(Belted, BulkInlet, BulkOutlet):
    """A troughed belt. What is poured on it while it stands fills its chute, and then spills."""

    shown = ("velocity", "seen")
    signs = {"slip": "The belt hangs slack.", "jam": "Something is wedged in the belt."}
    stage = Stage.CARRIER

    length: float = design(6.0, "m", "Length", (0.2, 5000))
    speed: float = design(1.0, "m/s", "Speed at its motor's rated speed", (0.01, 10))
    rate: float = design(10 * T_H, "kg/s", "The most that it carries", (1e-4, 1e4), "t/h")
    rise: float = design(0.0, "m", "Height that it lifts", (0, 500))
    chute: float = assumed(20.0, "kg", "What its chute holds", (0.01, 1e5))
    belt_mass: float = assumed(15.0, "kg/m", "Mass of belt and rollers", (0.1, 500))
    friction: float = assumed(0.1, "", "Friction on its rollers, with the gearbox's loss", (0.01, 1.5))

    moving: bool = sensor("Belt moving")
    chute_clear: bool = sensor("Chute less than half full", rest=True)
    flow: float = sensor("Flow at its head", unit="t/h", range=(0, 1))

    spill = Incident("Its chute ran over", "A heap lies on the floor")

    def build(self) -> None:
        super().build()
        self.heaps: deque[list[float]] = deque()  # each is the belt's travel when it was laid, and its kg
        self.travelled = self.carried = self.waiting = self.velocity = 0.0
        self.weigh()

    def span(self, pin: str) -> tuple[float, float] | None:
        return 0.0, 1.5 * self.rate / T_H

    def step(self, dt: float) -> None:
        moved = 0.0 if self._jammed else max(self.pace(), 0.0) * self.speed * self._grip * dt
        self.moving, self.velocity, heaps = moved > 0.0, moved / dt, self.heaps
        if moved:
            self.travelled += moved
            if laid := min(self.waiting, self.rate / self.speed * moved):
                if not heaps or self.travelled - heaps[-1][0] >= SLICE:
                    heaps.append([self.travelled, 0.0])
                heaps[-1][1] += laid
                self.waiting, self.carried = self.waiting - laid, self.carried + laid
            while heaps and self.travelled - heaps[0][0] >= self.length:
                mass = heaps.popleft()[1]
                self.carried = self.carried - mass if heaps else 0.0
                self.flow += mass / T_H  # a belt scale that averages over a second
                self.to.put(mass)
            self.weigh()
        self.flow -= self.flow * dt
        self.chute_clear = self.waiting < self.chute / 2

    @property
    def seen(self) -> list[float]:
        """How full each stretch of it is, from its tail to its head."""
        stretches = [0.0] * min(STRETCHES, math.ceil(self.length / SLICE / 4))
        for laid, mass in self.heaps:
            stretches[min(int((self.travelled - laid) / self.length * len(stretches)), len(stretches) - 1)] += mass
        full = self.rate / self.speed * self.length / len(stretches)
        return [round(min(math.sqrt(mass / full), 1.0), 1) for mass in stretches]  # a heap's height goes with the root

    def on_belt(self) -> float:
        return self.carried

    def carrying(self, load: float) -> tuple[float, float]:
        mass = self.belt_mass * self.length + load
        return GRAVITY * (self.friction * mass + load * self.rise / self.length) * self.speed, mass * self.speed**2 / 2

    def heaviest(self) -> tuple[float, float]:
        return self.carrying(self.rate * self.length / self.speed)

    @property
    def room(self) -> float:
        return self.chute - self.waiting

    @property
    def held(self) -> float:
        return self.waiting + self.carried

    def put(self, mass: float) -> None:
        if mass > self.room:
            self.lost += mass - self.room
            self.report(self.spill, Cause("{part} was fed more than it carried away", part=self.name))
        self.waiting = min(self.waiting + mass, self.chute)

    @remedy("Clear it", mends="jam")
    def clear_jam(self) -> str:
        self.clear("spill")
        self.lost, self.waiting = self.lost + self.waiting, 0.0
        return "Its chute is empty, and it runs freely."

    @probe("What is on it and in its chute", unit="kg")
    def load(self) -> float:
        return self.held
