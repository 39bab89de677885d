"""An electric heater, in a tank or by itself."""

from plantbench.plant.catalogue.liquids import Tank
from plantbench.plant.catalogue.part import Powered, link
from plantbench.plant.catalogue.signals import Delay, approach
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, fault, stored_energy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.ports import ROOM
from plantbench.plant.tags import actuator, sensor


class Heater(Powered):
    """Switched by `on`, set by `demand`, or both. With no liquid over it, it rises by `gain`."""

    shown = ("heating",)
    signs = {"open": "Its element has a break.", "welded": "Its contactor is in, and cannot be pulled out."}

    tank: Tank | None = link("The tank that it stands in", Tank)
    power: float = design(3000.0, "W", "Power", (1, 1e8), "kW")
    covered_at: float = design(0.1, "m", "Level of the tank that covers it", (0, 100))
    gain: float = design(400.0, "K", "How far full power raises it, in air", (1, 3000))
    lag: float = assumed(20.0, "s", "Time constant of its element", (0, 1e6))
    dead_time: float = assumed(0.0, "s", "Time until its heat arrives", (0, 3600))
    limit: float = design(250.0, "degC", "Temperature that does harm, its own or the tank's", (ROOM, 3000))

    on: bool = actuator("Heat", role="moves", feedback="heating")
    demand: float = actuator("Power wanted", unit="%", range=(0, 100), role="moves")
    heating: bool = sensor("Contactor closed")
    temperature: float = sensor("Temperature", unit="°C", range=(0, 1))

    overheat = Incident("It got hotter than its limit", "Its element has burnt through")

    def build(self) -> None:
        if not {"on", "demand"} & self.given.keys():
            raise self.refusal("", "nothing switches it; wire 'on' or 'demand'")
        self.demand = self.demand if "demand" in self.given else 100.0
        self.temperature, self._delay = ROOM, Delay(self.dead_time, 0.0)
        self._given_off = self._dry_rise = 0.0  # a share of its power; K
        self._open = self._welded = self._burnt = False

    def span(self, pin: str) -> tuple[float, float] | None:
        return (0.0, 1.2 * (ROOM + self.gain)) if pin == "temperature" else super().span(pin)

    def step(self, dt: float) -> None:
        stuck = self._welded and not self.machine.locked_out
        wanted = self.on if "on" in self.given else self.demand > 0
        self.heating = stuck or (wanted and self.supply and self.machine.energised)
        share = 1.0 if stuck else min(self.demand / 100, 1.0) if self.heating else 0.0
        share = self._delay.step(0.0 if self._open or self._burnt else share, dt)
        tank = self.tank
        covered = tank is not None and tank.level >= self.covered_at
        self._given_off = approach(self._given_off, share if covered else 0.0, self.lag, dt)
        self._dry_rise = 0.0 if covered else approach(self._dry_rise, self.gain * share, self.lag, dt)
        if tank and covered:
            tank.warm(self.power * self._given_off * dt)
        self.temperature = (tank.temperature if tank else ROOM) + self._dry_rise
        if self.temperature > self.limit and not self._burnt:
            self._burnt = True
            words = "{part} reached {heat:.0f} °C" + " with no liquid over it" * bool(tank and not covered)
            self.report(self.overheat, Cause(words, part=self.name, heat=self.temperature))

    def mend(self) -> None:
        self._burnt, self._dry_rise = False, 0.0

    @stored_energy("It is still too hot to touch")
    def hot(self) -> bool:
        return self._dry_rise > 40

    @fault("Its element is open")
    def open(self, present: bool) -> None:
        self._open = present

    @fault("Its contactor is welded shut")
    def welded(self, present: bool) -> None:
        self._welded = present
