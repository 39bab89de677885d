"""What stands between the truth and a sensor's reading: its lag, and the faults that any sensor can have."""

import math
from collections import deque
from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from plantbench.plant.declarations import Fault
from plantbench.plant.tags import Tag, Value

_COUNTER_SPAN = 100.0  # counts; a counter has no range to size its default noise and drift by
_LONGEST_DELAY = 60.0  # s, where a drifting switch stops getting slower


def _fault_sizes(tag: Tag) -> dict[str, tuple[str, float | None, str, tuple[float, float]]]:
    """For each way to fail: its words, default size, unit and range."""
    low, high = tag.range or (0.0, 1.0 if tag.type is bool else 2.0**32)
    span = _COUNTER_SPAN if tag.counter else high - low
    if tag.type is bool:
        drift = ("switches later and later", 0.05, "s/s", (0.0, 1.0))
        noise = ("chatters", 5.0, "1/s", (0.0, 1000.0))
    else:
        drift = ("drifts", span / 200, f"{tag.unit}/s", (-span, span))
        noise = ("is noisy", span / 50, tag.unit, (0.0, span))
    return {
        "lag": ("is slow", 2.0, "s", (0.0, _LONGEST_DELAY)),
        "stuck": ("is stuck", math.nan, tag.unit, (low, high)),  # by default at its last reading
        "drift": drift,
        "noise": noise,
        "wire_break": ("has a broken wire", None, "", (0.0, 0.0)),
    }


def sensor_faults(tags: Mapping[str, Tag]) -> dict[str, Fault]:
    """Five faults for every sensor, named like `motor_speed.stuck`."""
    faults = {}
    for tag in tags.values():
        if tag.kind == "sensor":
            for mode, (words, size, unit, limits) in _fault_sizes(tag).items():
                name, apply = f"{tag.name}.{mode}", partial(_fail, tag, mode, size)
                faults[name] = Fault(f"The sensor {tag.name} {words}", apply, size, 0.0, unit, limits, name)
    return faults


def _fail(tag: Tag, mode: str, default: float | None, sensors: "Sensors", size: Value | None) -> None:
    sensors.fail(tag, mode, (default or 0.0) if size is None else size)


class FaultySensor:
    def __init__(self, tag: Tag, reading: Value, rng: np.random.Generator) -> None:
        self.tag = tag
        self.rng = rng
        self.modes: dict[str, float] = {}
        self.reading = reading
        self.slowed = reading
        self.drifted = 0.0
        self.now = 0.0
        self.edges: deque[tuple[float, Value]] = deque()  # changes of a switch that are still on their way

    def read(self, healthy: Value, dt: float) -> Value:
        modes = self.modes
        self.drifted = self.drifted + modes["drift"] * dt if "drift" in modes else 0.0
        value = self._switch(healthy, dt) if self.tag.type is bool else self._analog(healthy, dt)
        if "wire_break" in modes:
            # A contact reads open, a current loop reads the bottom of its range, and a counter gets no more pulses.
            value = self.reading if self.tag.counter else (self.tag.range or (0,))[0]
        elif "stuck" in modes:
            value = self.reading if math.isnan(modes["stuck"]) else modes["stuck"]
        self.reading = self.tag.limited(max(value, 0) if self.tag.counter else value)
        return self.reading

    def _switch(self, healthy: Value, dt: float) -> float:
        self.now += dt
        if healthy != (self.edges[-1][1] if self.edges else self.slowed):
            delay = min(self.modes.get("lag", 0.0) + self.drifted, _LONGEST_DELAY)
            self.edges.append((self.now + delay - dt / 2, healthy))
        while self.edges and self.edges[0][0] <= self.now:
            self.slowed = self.edges.popleft()[1]
        chatters = "noise" in self.modes and self.rng.random() < self.modes["noise"] * dt
        return bool(self.slowed) != chatters

    def _analog(self, healthy: Value, dt: float) -> float:
        lag = self.modes.get("lag")
        self.slowed = healthy + (self.slowed - healthy) * math.exp(-dt / lag) if lag else healthy
        noise = self.rng.normal(0.0, self.modes["noise"]) if "noise" in self.modes else 0.0
        return self.slowed + self.drifted + noise


class Sensors:
    """All the sensors of a machine. Only those that lag or have a fault cost any time."""

    def __init__(self, tags: Mapping[str, Tag], random: Callable[[str], np.random.Generator]) -> None:
        self._tags, self._random = tags, random
        self._lags = {name: tag.lag for name, tag in tags.items() if tag.lag}
        self._lagged: dict[str, float] = {}
        self._decays: list[tuple[str, float]] = []
        self._faulty: dict[str, FaultySensor] = {}
        self.readings: dict[str, Value] = {}
        self._dt = 0.0

    def connect(self, readings: dict[str, Value], dt: float) -> None:
        """Name the values that `distort` works on, which hold the truth at power-up, and the time between calls."""
        self.readings, self._dt = readings, dt
        self._lagged = {name: readings[name] for name in self._lags}
        self._decays = [(name, math.exp(-dt / lag)) for name, lag in self._lags.items()]

    def distort(self) -> None:
        """Turn this tick's true values into readings, in place."""
        readings, lagged = self.readings, self._lagged
        for name, decay in self._decays:
            truth = readings[name]
            error = (lagged[name] - truth) * decay
            if error > 1e-9 or error < -1e-9:
                readings[name] = lagged[name] = truth + error
            else:
                lagged[name] = truth
        if self._faulty:
            for name, faulty in self._faulty.items():
                readings[name] = faulty.read(readings[name], self._dt)

    def fail(self, tag: Tag, mode: str, size: float) -> None:
        if tag.name not in self._faulty:
            rated = self._tags[tag.name]
            self._faulty[tag.name] = FaultySensor(rated, self.readings[tag.name], self._random(f"{tag.name}.noise"))
        self._faulty[tag.name].modes[mode] = size

    def clear(self, fault: str) -> None:
        name, _, mode = fault.partition(".")
        del self._faulty[name].modes[mode]
        if not self._faulty[name].modes:
            del self._faulty[name]
