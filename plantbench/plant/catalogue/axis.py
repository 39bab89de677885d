"""A motor's straight travel between two limits: a lift, a shuttle or a ram."""

import math

from plantbench.plant.catalogue.drives import JAMMED_POWER, Driven
from plantbench.plant.catalogue.pushers import Plate
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, fault, probe
from plantbench.plant.parameters import assumed, design
from plantbench.plant.tags import actuator, sensor
from plantbench.plant.units import GRAVITY


class Axis(Driven):
    """`run` drives it up or out, and `reverse` down or back. Each limit is made from its place to the hard stop."""

    shown = ("travelled",)
    signs = {
        "slip": "Its drive belt hangs slack.",
        "end_limit_failed": "The lever of its far switch is bent.",
        "start_limit_failed": "The lever of its near switch is bent.",
    }

    travel: float = design(1.0, "m", "From one limit switch to the other", (0.005, 500))
    speed: float = design(0.25, "m/s", "Speed at its motor's rated speed", (0.0005, 10))
    slow_share: float = assumed(0.2, "", "Its slow speed, as a share of that", (0.01, 1), "%")
    overrun: float = assumed(0.0, "m", "From each limit to the hard stop; 0 for 0.4 s of travel", (0, 10), "mm")
    begins_at: float = assumed(0.0, "m", "Where it is at power-up", (0, 500))
    load: float = design(200.0, "N", "Force that resists it", (0, 1e7))

    run: bool = actuator("Up or out", role="moves")
    reverse: bool = actuator("Down or back", role="moves")
    slow: bool = actuator("Slow", role="passive")
    at_end: bool = sensor("At its upper or outer limit")
    at_start: bool = sensor("At its lower or inner limit", rest=True)
    position: float = sensor("Position", unit="m", range=(0, 1))

    overtravel = Incident("It was driven into its hard stop", "It is wedged there")

    def build(self) -> None:
        super().build()
        if self.begins_at > self.travel:
            raise self.refusal("begins_at", f"its travel is only {self.travel:g} m")
        self.overrun = self.overrun or 0.4 * self.speed
        self.position, (self.power, self.energy) = self.begins_at, self.heaviest()
        self._grip, self._wedged, self._end_works, self._start_works = 1.0, False, True, True

    def connect(self) -> None:
        super().connect()
        self._look()

    def heaviest(self) -> tuple[float, float]:
        return self.load * self.speed, self.load / GRAVITY * self.speed**2 / 2

    def span(self, pin: str) -> tuple[float, float] | None:
        return -self.overrun, self.travel + self.overrun

    def step(self, dt: float) -> None:
        self.move(0.0, dt)

    def move(self, resisted: float, dt: float) -> None:
        """`resisted` is a force against its way out."""
        pace = self.pace()
        blocked = self._wedged or (pace > 0 and resisted == math.inf)
        self.power = JAMMED_POWER if blocked else (self.load + (resisted if pace > 0 else 0.0)) * self.speed
        if pace and not blocked:
            speed = pace * self.speed * self._grip * (self.slow_share if self.slow else 1.0)
            position = self.position + speed * dt
            self.position = min(max(position, -self.overrun), self.travel + self.overrun)
            if self.position != position:
                self._wedged = True
                words = "{part} ran {overrun:.0f} mm past its limit at {speed:.2f} m/s"
                self.report(self.overtravel, Cause(words, part=self.name, overrun=self.overrun * 1e3, speed=abs(speed)))
            self._look()

    def _look(self) -> None:
        self.is_up, self.is_down = self.position >= self.travel, self.position <= 0.0
        self.at_end, self.at_start = self.is_up and self._end_works, self.is_down and self._start_works

    def mend(self) -> None:
        if self._wedged:
            self._wedged, self.position = False, min(max(self.position, 0.0), self.travel)

    @fault("Its drive slips", value=0.5, unit="of its speed", range=(0, 1))
    def slip(self, share: float) -> None:
        self._grip = 1 - share

    @fault("Its upper or outer limit switch has failed")
    def end_limit_failed(self, present: bool) -> None:
        self._end_works = not present
        self._look()

    @fault("Its lower or inner limit switch has failed")
    def start_limit_failed(self, present: bool) -> None:
        self._start_works = not present
        self._look()

    @probe("Share of its travel", unit="%")
    def travelled(self) -> float:
        return 100 * self.position / self.travel


class Ram(Axis, Plate):
    """An axis that pushes items off the side of a conveyor."""

    stall_force: float = assumed(1000.0, "N", "Force at which it stalls", (1, 1e7))

    def step(self, dt: float) -> None:
        self.move(self.sweep(self.position / self.travel, self.stall_force), dt)
