"""Tanks, valves and pumps, and the flow through the pipes between them. Every pipe ends in a free outfall."""

import math
from collections.abc import Iterator
from itertools import islice
from typing import ClassVar

from plantbench.plant import parts
from plantbench.plant.catalogue.drives import Driven
from plantbench.plant.catalogue.part import Part, Powered, Stage, option, port
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, fault, probe, remedy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.ports import ROOM
from plantbench.plant.tags import actuator, sensor
from plantbench.plant.units import BAR, GRAVITY, LITRE, MINUTE

DENSITY, HEAT_CAPACITY, BOILS = 1000.0, 4186.0, 100.0  # of water: kg/m³, J/(kg·K), °C
L_MIN = LITRE / MINUTE
FULL_BORE = 0.02  # share of a pump's head that an open valve of no given size takes
MOST_PATHS = 200  # from one vessel


class LiquidInlet(Part):
    takes = "liquid"

    @property
    def room(self) -> float:
        """The m³ that it lets in. An open tank takes all, and overflows."""
        return math.inf

    def pour(self, volume: float, temperature: float) -> None:
        raise NotImplementedError


class Inline(Part):
    """Stands in a pipe. It loses `resistance` times the square of its flow, in m of head, and adds `boost`."""

    shown: ClassVar[tuple[str, ...]] = ("streaming",)
    takes, gives = "liquid", "liquid"

    to: list[Part] = port("What its outlet leads to", several=True)

    flow: float = sensor("Flow", unit="l/min", range=(0, 1))

    def build(self) -> None:
        super().build()
        if self.fed_by and not self.to:
            raise self.refusal("", "its outlet leads nowhere; give it 'to', such as a tank or a drain")
        if self.to and not self.fed_by:
            raise self.refusal("to", f"nothing feeds it; write 'to: {self.name}' at a tank or a supply")
        self.resistance, self.boost = math.inf, 0.0
        self.passing = self.most = 0.0  # m³/s: now, and at the most
        self.starved = False

    @property
    def streaming(self) -> bool:
        return self.flow > 0.0

    def size(self, head: float, flow: float) -> None:
        """Told, for each path that it is in, of the most head there is, and of the pump's flow if there is a pump."""

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, 1.5 * (self.most or L_MIN * 100) / L_MIN) if pin == "flow" else super().span(pin)


class Path:
    """One way from a vessel to an outfall. Paths that share a valve settle between them within a few ticks."""

    def __init__(self, members: list[Inline], outfall: LiquidInlet) -> None:
        self.members, self.outfall, self.flow = members, outfall, 0.0

    def wanted(self, head: float) -> float:
        """Solves head + boosts = the sum of resistance × (its own flow + that of other paths)²."""
        a = b = 0.0
        for member in self.members:
            if member.resistance == math.inf:
                return 0.0
            others = member.passing - self.flow
            a += member.resistance
            b += member.resistance * others
            head += member.boost - member.resistance * others * others
        return (math.sqrt(b * b + a * head) - b) / a if head > 0.0 else 0.0

    def carry(self, flow: float, dry: bool) -> None:
        for member in self.members:
            member.passing = max(member.passing + flow - self.flow, 0.0)
            member.flow, member.starved = member.passing / L_MIN if member.passing > 1e-15 else 0.0, dry
        self.flow = flow


class Vessel(Part):
    """What liquid flows from."""

    stage = Stage.CARRIER
    gives = "liquid"

    to: list[Part] = port("The valves and pumps that it feeds", several=True)

    temperature: float
    full_head: float

    def connect(self) -> None:
        self._paths = list(islice(self._onward(self, []), MOST_PATHS + 1))
        if len(self._paths) > MOST_PATHS:
            raise self.refusal("to", f"more than the limit of {MOST_PATHS} ways lead from it")
        for path in self._paths:
            pumps = [member for member in path.members if isinstance(member, Pump)]
            head = sum(pump.shut_off_head for pump in pumps) or self.full_head
            for member in path.members:
                member.size(head, max((pump.rated_flow for pump in pumps), default=0.0))

    def _onward(self, part: "Vessel | Inline", members: list[Inline]) -> Iterator[Path]:
        for each in part.to:
            if each in members:
                raise part.refusal("to", f"the pipe comes back to {each.name} with no tank on the way")
            if isinstance(each, Inline):
                yield from self._onward(each, [*members, each])
            elif not members:
                raise self.refusal("to", f"put a valve or a pump between it and {each.name}")
            else:
                assert isinstance(each, LiquidInlet)
                yield Path(members, each)

    def run_off(self, head: float, dt: float) -> None:
        for path in self._paths:
            wanted = min(path.wanted(head) * dt, path.outfall.room)
            if wanted or path.flow:
                volume = self.draw(wanted)
                path.carry(volume / dt, volume < wanted)
                path.outfall.pour(volume, self.temperature)

    def draw(self, volume: float) -> float:
        raise NotImplementedError


class Supply(Vessel):
    """A main, or a vessel too large to matter."""

    edge = 0.01

    pressure: float = design(3e5, "Pa", "Pressure", (100, 1e7), "bar")
    temperature: float = design(ROOM, "degC", "Temperature", (0, BOILS))

    def build(self) -> None:
        self.full_head, self._share = self.pressure / DENSITY / GRAVITY, 1.0

    def step(self, dt: float) -> None:
        self.run_off(self.full_head * self._share, dt)

    def draw(self, volume: float) -> float:
        self.entered += (volume := self.port.take(volume) if self._share else 0.0)
        self.temperature = self.port.temperature if self.port.joined else self.temperature
        return volume

    @fault("Its pressure has fallen", value=0, healthy=1, unit="of its pressure", range=(0, 1))
    def starved(self, share: float) -> None:
        self._share = share


class Drain(LiquidInlet):
    """A drain, or whatever uses the liquid."""

    edge = 0.01

    @property
    def room(self) -> float:
        return self.port.room

    def pour(self, volume: float, temperature: float) -> None:
        self.left += self.port.give(volume)
        self.port.temperature = temperature

    @probe("Liquid that it has got", unit="l")
    def received(self) -> float:
        return self.left / LITRE


class Tank(Vessel, LiquidInlet):
    """An upright, open and well-mixed tank of water."""

    shown = ("fill",)
    signs = {"leak": "A puddle spreads under it."}

    diameter: float = design(1.0, "m", "Diameter", (0.02, 100))
    height: float = design(1.0, "m", "Height", (0.02, 100))
    first_level: float = design(0.0, "m", "Level at power-up", (0, 100))
    first_temperature: float = design(ROOM, "degC", "Temperature at power-up", (0, BOILS))
    heat_loss: float = assumed(10.0, "W/K", "Heat that it loses to the room", (0, 1e6))

    level: float = sensor("Level", unit="m", range=(0, 1))
    fill: float = sensor("Level", unit="%", range=(0, 100))
    temperature: float = sensor("Temperature", unit="°C", range=(0, 120))

    overflow = Incident("It was filled past its brim", "The floor is wet")

    def build(self) -> None:
        if self.first_level > self.height:
            raise self.refusal("first_level", f"it is only {self.height:g} m high")
        self.tank = parts.Tank(diameter=self.diameter, height=self.height, level=self.first_level)
        self.full_head, self.temperature, self._hole = self.height, self.first_temperature, 0.0
        self.entered, self.level, self.fill = self.tank.volume, self.first_level, 100 * self.first_level / self.height

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, self.height) if pin == "level" else super().span(pin)

    def step(self, dt: float) -> None:
        tank = self.tank
        self.run_off(tank.level, dt)
        if self._hole:
            self.lost += tank.draw(parts.gravity_flow(self._hole, tank.level) * dt)
        self.warm(self.heat_loss * (ROOM - self.temperature) * dt)
        self.level = level = tank.level
        self.fill = 100 * level / self.height

    def warm(self, energy: float) -> None:
        """The shell counts as a hundredth of a full tank, so that an empty one has a temperature too."""
        water = self.tank.volume + self.tank.capacity / 100
        self.temperature = min(self.temperature + energy / (water * DENSITY * HEAT_CAPACITY), BOILS)

    def draw(self, volume: float) -> float:
        return self.tank.draw(volume)

    def pour(self, volume: float, temperature: float) -> None:
        over = self.tank.fill(volume)
        self.warm(min(volume, self.tank.capacity) * DENSITY * HEAT_CAPACITY * (temperature - self.temperature))
        if over:
            self.lost += over
            self.report(self.overflow, Cause("Liquid ran into {part} when it was full", part=self.name))

    @property
    def held(self) -> float:
        return self.tank.volume

    @fault("It leaks at the bottom", value=10, unit="mm across", range=(0, 500))
    def leak(self, hole: float) -> None:
        self._hole = 0.6 * math.pi / 4 * (hole / 1000) ** 2

    @probe("Liquid in it", unit="l")
    def volume(self) -> float:
        return self.tank.volume / LITRE


class Throttle(Powered, Inline):
    """A valve whose flow is in proportion to its travel."""

    signs = {"stuck": "Its stem is crusted over.", "leak": "Its seat is scored."}

    rated_flow: float = design(0.0, "m^3/s", "Flow when open, under the whole head; 0 for a pump's", (0, 100), "l/min")
    stroke_time: float = design(1.0, "s", "Time from shut to open", (0.01, 600))
    fails: str = option("Where it goes with no power", "shut", "open", "in place")

    opened: bool = sensor("Open")
    closed: bool = sensor("Shut", rest=True)
    position: float = sensor("Position", unit="%", range=(0, 100))

    def build(self) -> None:
        super().build()
        self.stem = parts.Valve(stroke_time=self.stroke_time)
        self.stem.position = float(self.fails == "open")
        self._open_resistance, self._stuck = 0.0, False
        self._show(self.stem.position)

    def size(self, head: float, flow: float) -> None:
        if not (self.rated_flow or flow):
            raise self.refusal("", "it needs 'rated_flow', since no pump sets its flow")
        self.most = max(self.most, self.rated_flow or flow)
        self._open_resistance = (head if self.rated_flow else FULL_BORE * head) / self.most**2

    def stroke(self, goal: float, dt: float) -> None:
        stem = self.stem
        if not (self.supply and self.machine.energised):
            goal = stem.position if self.fails == "in place" else float(self.fails == "open")
        stem.stuck_at = stem.position if self._stuck else goal  # which is how the stem is sent to any position
        self._show(stem.step(False, dt))

    def _show(self, opening: float) -> None:
        stem = self.stem
        self.resistance = self._open_resistance / (opening * opening) if opening > 1e-6 else math.inf
        self.opened, self.closed, self.position = stem.is_open, stem.is_closed, 100 * stem.position

    @fault("It is stuck where it stands")
    def stuck(self, present: bool) -> None:
        self._stuck = present

    @fault("It passes when shut", value=0.1, unit="of its flow", range=(0, 1))
    def leak(self, share: float) -> None:
        self.stem.leak = share


class Valve(Throttle):
    """An on/off valve. With one of `open` and `close` wired a spring returns it; with both it stays where it is."""

    open: bool = actuator("Open", role="moves", feedback="opened", feedback_off="closed")
    close: bool = actuator("Close", role="passive")

    def build(self) -> None:
        wired = {"open", "close"} & self.given.keys()
        if "fails" not in self.given:
            self.fails = {"open": "shut", "close": "open"}[min(wired)] if len(wired) == 1 else "in place"
        super().build()
        self._springs_open, self._two_coils = wired == {"close"}, len(wired) == 2
        self._wanted = self._springs_open

    def step(self, dt: float) -> None:
        if not self._two_coils or self.open != self.close:
            self._wanted = not self.close if self._springs_open else self.open
        self.stroke(float(self._wanted), dt)


class ControlValve(Throttle):
    """A valve with a positioner."""

    demand: float = actuator("Position wanted", unit="%", range=(0, 100), role="moves")

    def build(self) -> None:
        super().build()
        self._goal, self._band = self.stem.position, 0.0

    def step(self, dt: float) -> None:
        wanted = min(max(self.demand / 100, 0.0), 1.0)
        if abs(wanted - self._goal) > self._band:
            self._goal = wanted
        self.stroke(self._goal, dt)

    @fault("Its stem sticks, and then jumps", value=5, unit="%", range=(0, 100))
    def stiction(self, band: float) -> None:
        self._band = band / 100


class Pump(Driven, Inline):
    """A centrifugal pump with a check valve. In an open pipe it works at its rated flow and head."""

    signs = {"worn": "The vanes of its impeller are eaten away.", "blocked": "Its strainer is full of rags."}

    SHUT_OFF = 1.25  # of the rated head, with no flow
    IDLE = 0.45  # of the rated power, with no flow

    rated_flow: float = design(100 * L_MIN, "m^3/s", "Flow at its duty point", (1e-8, 100), "l/min")
    rated_head: float = design(10.0, "m", "Head at its duty point", (0.1, 2000))
    efficiency: float = assumed(0.6, "", "Efficiency at its duty point", (0.05, 0.95), "%")
    dry_time: float = assumed(30.0, "s", "How long its seal bears running dry", (0.1, 1e6))
    shut_time: float = assumed(120.0, "s", "How long it bears a shut outlet", (0.1, 1e6))

    pressure: float = sensor("Outlet pressure", unit="bar", range=(0, 1))

    dry_run = Incident("It ran dry until its seal burnt", "It gives half of its head")
    dead_head = Incident("It ran against a shut outlet until it boiled", "It gives half of its head")

    def build(self) -> None:
        super().build()
        self.shut_off_head, self.most = self.SHUT_OFF * self.rated_head, self.rated_flow
        self.rated_power = self.heaviest()[0]
        self._worn = self._clog = self._heat = 0.0
        self._harmed = False

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, 1.5 * self.rated_head * DENSITY * GRAVITY / BAR) if pin == "pressure" else super().span(pin)

    def step(self, dt: float) -> None:
        pace, share = max(self.pace(), 0.0), self.passing / self.rated_flow
        self.boost = self.shut_off_head * pace * pace * (1 - self._worn) * (0.5 if self._harmed else 1.0)
        runs = pace > 0.05 and self._clog < 1
        self.resistance = self.shut_off_head / (self.rated_flow * (1 - self._clog)) ** 2 if runs else math.inf
        dry = self.starved and share < 0.2 * pace
        head = 0.0 if dry else self.boost - (self.shut_off_head - self.rated_head) * share * share
        self.pressure = max(head, 0.0) * DENSITY * GRAVITY / BAR
        self.power = 0.0 if dry else self.rated_power * pace * (self.IDLE * pace + (1 - self.IDLE) * share)
        if self.to and pace > 0.05 and (dry or share < 0.02 * pace):
            self._heat += pace**3 * dt / (self.dry_time if dry else self.shut_time)
            if self._heat >= 1 and not self._harmed:
                self._harmed = True
                words = "{part} ran with nothing to pump" if dry else "{part} ran with no way out for its liquid"
                self.report(self.dry_run if dry else self.dead_head, Cause(words, part=self.name))
        elif self._heat:
            self._heat = max(self._heat - dt / self.shut_time, 0.0)

    def heaviest(self) -> tuple[float, float]:
        return DENSITY * GRAVITY * self.rated_flow * self.rated_head / self.efficiency, 0.0

    @property
    def cycles(self) -> bool:
        return False

    def mend(self) -> None:
        self._harmed, self._heat = False, 0.0

    @fault("Its impeller is worn", value=0.5, unit="of its head", range=(0, 1))
    def worn(self, share: float) -> None:
        self._worn = share

    @fault("Its strainer is blocked", value=1, unit="of its area", range=(0, 1))
    def blocked(self, share: float) -> None:
        self._clog = share

    @remedy("Clean its strainer", mends="blocked")
    def clean(self) -> str:
        return "The strainer is clean."
