"""Turns one machine's snapshots into samples, production counts and run times."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping

from plantbench.controllers.packml import State
from plantbench.hmi.display import Display
from plantbench.hmi.history.records import Output, Pen
from plantbench.hmi.history.store import History
from plantbench.plant.tags import Tag, Value

SAMPLE_PERIOD = 250  # ms between samples of an analog value
KEEP_ALIVE = 60_000  # ms between samples of a value that stands still
DEADBAND = 0.001  # of the range
JUMP = 0.03  # of the range; a change this large is stored at once, so that an inrush keeps its peak
UNRECORDED = ("heartbeat", "sim_time")
# In these the machine is stopped on purpose, which does not count against it.
_PLANNED_STOP = (State.UNDEFINED, State.STOPPING, State.STOPPED, State.RESETTING, State.IDLE, State.COMPLETE)


class Sampler:
    """Stores a tag when it changes."""

    def __init__(self, history: History, pen: Pen, tag: Tag) -> None:
        self._history, self._pen = history, pen
        span = tag.range[1] - tag.range[0] if tag.type is float and tag.range else 0.0
        self._deadband, self._jump = span * DEADBAND, math.inf if tag.counter else span * JUMP
        self._stored: tuple[int, float] | None = None
        self._seen = (0, 0.0)

    def look(self, stamp: int, value: float) -> None:
        if self._stored is None:
            self._store(stamp, value)
        else:
            change, age = abs(value - self._stored[1]), stamp - self._stored[0]
            moved = change > self._deadband or (change > 0 and value == self._seen[1])  # or it has come to rest
            if change > self._jump or (moved and age >= SAMPLE_PERIOD) or abs(age) >= KEEP_ALIVE:
                if change > self._deadband and age > 2 * SAMPLE_PERIOD:
                    self._store(*self._seen)  # or the trend would slope across the time that the value stood still
                self._store(stamp, value)
        self._seen = (stamp, value)

    def finish(self) -> None:
        if self._stored:
            self._store(*self._seen)

    def _store(self, stamp: int, value: float) -> None:
        self._stored = (stamp, value)
        self._history.sample(self._pen, (stamp, float(value)))


class Recorder:
    """`output`, `run_time` (s) and `starts` are since it was made; the last two are by device."""

    def __init__(self, history: History, station: str, display: Display) -> None:
        self._history, self._station, self.display = history, station, display
        self._machine = machine = display.machine.name
        tags = {name: tag for name, tag in display.machine.io_type.tags.items() if name not in UNRECORDED}
        self._samplers = {name: Sampler(history, Pen(station, machine, name), tag) for name, tag in tags.items()}
        self._meters = {name: device.running for name, device in display.devices.items() if device.running}
        self.output = Output()
        self.run_time: defaultdict[str, float] = defaultdict(float)
        self.starts: Counter[str] = Counter()
        self._running: set[str] = set()
        self._time = math.inf
        self._counts = (0.0, 0.0, 0.0)

    def look(self, values: Mapping[str, Value], stamp: float, now: float, tripped: bool) -> None:
        for name, sampler in self._samplers.items():
            sampler.look(round(stamp * 1000), values[name])
        running = {name for name, runs in self._meters.items() if runs(values)}
        production = self.display.production
        counts = production.good, production.rejected, production.emptied
        good, rejected, content = (count(values) if count else 0.0 for count in counts)
        if (dt := now - self._time) > 0:  # not the first snapshot, a pause or a rewind
            self.starts.update(running - self._running)
            for name in self._running:
                self.run_time[name] += dt
            made = Output(good=max(good - self._counts[0], 0), rejected=max(rejected - self._counts[1], 0))
            if production.rate:
                made.good = production.rate(values) * dt / 3600
            elif production.through and production.through(values):
                made.good = self._counts[2] - content  # with its sign, so that noise adds up to nothing
            if production.running(values):
                made.running = dt
            elif tripped or values["state"] not in _PLANNED_STOP:
                made.down = dt
            if made != Output() and math.isfinite(made.good + made.rejected):
                self.output.add(made)
                self._history.count(self._station, self._machine, stamp, made)
        self._time, self._running, self._counts = now, running, (good, rejected, content)

    def finish(self) -> None:
        for sampler in self._samplers.values():
            sampler.finish()
