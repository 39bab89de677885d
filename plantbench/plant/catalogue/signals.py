"""Parts that only turn one signal into another, and those that a person works or looks at."""

import math
from collections import deque
from typing import Any

from plantbench.plant.catalogue.part import MEASURED, Part, Stage, option
from plantbench.plant.parameters import assumed, design
from plantbench.plant.tags import actuator, button, dial, sensor, switch

ANY = (-1e9, 1e9)


class Delay:
    """A dead time. It keeps only the changes, so a steady signal costs nothing."""

    def __init__(self, seconds: float, first: Any) -> None:
        self.seconds, self.value, self._latest, self._now = seconds, first, first, 0.0
        self._changes: deque[tuple[float, Any]] = deque()

    def hold(self, value: Any) -> Any:
        """As if it had always been so."""
        self.value = self._latest = value
        return value

    def step(self, value: Any, dt: float) -> Any:
        self._now += dt
        if value != self._latest:
            self._latest = value
            self._changes.append((self._now + self.seconds - dt / 2, value))
        while self._changes and self._changes[0][0] <= self._now:
            self.value = self._changes.popleft()[1]
        return self.value


def approach(value: float, goal: float, lag: float, dt: float) -> float:
    """One step of a first-order lag."""
    return goal + (value - goal) * math.exp(-dt / lag) if lag else goal


class Lag(Part):
    """Any process that answers with a gain, a lag and a dead time."""

    gain: float = design(1.0, "", "Change of the output for each unit of the input", ANY)
    offset: float = design(0.0, "", "The output while the input is 0", ANY)
    lag: float = design(5.0, "s", "Time constant", (0, 1e6))
    dead_time: float = design(0.0, "s", "Dead time", (0, 3600))

    input: float = actuator("Input", range=(0, 100), role="moves")
    output: float = sensor("Output", range=(0, 100))

    def build(self) -> None:
        self.output, self._delay = self.offset, Delay(self.dead_time, 0.0)

    def span(self, pin: str) -> tuple[float, float] | None:
        ends = self.offset, self.offset + 100 * (self.gain or 1)
        return (min(ends), max(ends)) if pin == "output" else super().span(pin)

    def step(self, dt: float) -> None:
        self.output = approach(self.output, self.offset + self.gain * self._delay.step(self.input, dt), self.lag, dt)


class Tieback(Part):
    """Answers an output with an input, after a delay. With `reset` wired it latches."""

    on_delay: float = design(0.0, "s", "Time until it answers", (0, 86400))
    off_delay: float = design(0.0, "s", "Time until it lets go", (0, 86400))

    input: bool = actuator("Command")
    reset: bool = actuator("Reset", role="passive")
    output: bool = sensor("Answer")

    def build(self) -> None:
        self._wanted, self._since, self._latches = False, 0.0, "reset" in self.given

    def step(self, dt: float) -> None:
        self._wanted = wanted = bool(self.input or (self._latches and self._wanted)) and not self.reset
        self._since = self._since + dt if wanted != self.output else 0.0
        if self._since > (self.on_delay if wanted else self.off_delay) + dt / 2:
            self.output, self._since = wanted, 0.0


class Transmitter(Part):
    """Measures any analog value, such as `tank.level`, and holds at the ends of its range."""

    stage = Stage.SENSOR

    low: float = design(0.0, MEASURED, "Bottom of its range", ANY)
    high: float = design(0.0, MEASURED, "Top of its range; by default that of what it measures", ANY)
    lag: float = assumed(0.0, "s", "Time constant", (0, 3600))

    measures: float = actuator("What it measures", range=(0, 100), role="passive")
    reading: float = sensor("Reading", range=(0, 100))

    def build(self) -> None:
        if self.high <= self.low:
            raise self.refusal("high", "'high' must be above 'low'")

    def settle(self) -> None:
        self.reading = min(max(self.measures, self.low), self.high)

    def span(self, pin: str) -> tuple[float, float] | None:
        return self.low, self.high

    def step(self, dt: float) -> None:
        self.reading = approach(self.reading, min(max(self.measures, self.low), self.high), self.lag, dt)


class Switch(Part):
    """A level, pressure or temperature switch: made once what it measures has passed its set point.

    `check` judges it only if `made` has `role: trip`, with `acts_on` for the outputs that it must stop.
    """

    stage = Stage.SENSOR

    above: float = design(1e9, MEASURED, "It is made above this", ANY)
    below: float = design(-1e9, MEASURED, "It is made below this", ANY)
    hysteresis: float = assumed(0.0, f"{MEASURED} difference", "How far back the value must come", (0, 1e9))

    measures: float = actuator("What it measures", range=(0, 100), role="passive")
    made: bool = sensor("Made")

    def build(self) -> None:
        if (self.above, self.below) == ANY[::-1]:
            raise self.refusal("", "it needs 'above' or 'below'")

    def settle(self) -> None:
        self.made = False
        self.step(0.0)

    def step(self, dt: float) -> None:
        slack = self.hysteresis if self.made else 0.0
        self.made = not self.below + slack <= self.measures <= self.above - slack


class Button(Part):
    """A push button of your own. As a jog button it needs the panel's `manual` selector."""

    pressed: bool = button("Pressed")


class Selector(Part):
    """A switch that stays where it is put."""

    on: bool = switch("On")


class Dial(Part):
    """A set point on the panel. Give its pin a `range`, a `unit` and a `rest`."""

    value: float = dial("Set point", range=(0, 100), rest=0)


class Guard(Part):
    """A door or cover, which a person opens at the panel. While its lock is on it cannot be opened."""

    alarms = {"closed": "Open"}

    locks: str = option("When its lock holds", "when on", "when off")

    lock: bool = actuator("Lock", role="passive")
    closed: bool = switch("Closed", rest=True, role="guard")
    locked: bool = sensor("Locked")

    def step(self, dt: float) -> None:
        holds = "lock" in self.given and self.lock == (self.locks == "when on")
        self.closed = self.closed or (self.locked and holds)
        self.locked = holds and self.closed


class Lamp(Part):
    """A lamp, a horn, or any output that acts on nothing in the model."""

    on: bool = actuator("On", role="passive")
