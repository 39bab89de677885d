"""A person at the panel. Each deed is a generator of the ticks to let pass, so that any clock can drive it."""

from collections.abc import Callable, Generator, Iterator
from contextlib import suppress

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input, Operation
from plantbench.bench.rules.attempts import ATTEMPTS
from plantbench.bench.rules.causes import StopCause
from plantbench.bench.rules.monitor import PATIENCE, START_TIME, Monitor
from plantbench.controllers.program import ProgramController
from plantbench.plant.tags import MachineIO, Value, on_panel
from plantbench.scenarios.player import CheckFailed, Player
from plantbench.scenarios.scope import Scope
from plantbench.scenarios.steps import StepReader
from plantbench.yamlfile import Node

Deed = Iterator[int]
Attempt = Generator[int, None, bool]  # ends with whether it worked

GLANCE = 0.05  # s between two looks at the machine
PRESS = 0.5  # s
LONG_PRESS = 3.5  # s, for a program that wants Start held through a warning
LINK_TIME = 2.0  # s for a program to see a few heartbeats


class Operator:
    def __init__(self, bench: Bench, monitor: Monitor) -> None:
        self.bench, self.monitor, self.book = bench, monitor, monitor.book

    def do(self, op: Operation, name: str = "", value: Value | None = None) -> None:
        if name not in MachineIO.tags or self.book.has(name) or name == "start_pb":  # a Start marks each try
            self.bench.submit([Input(op, name, value)])

    def wait(self, seconds: float) -> Deed:
        whole, rest = divmod(self.bench.ticks_in(seconds), 100)
        yield from [100] * whole + [rest] * bool(rest)

    def until(self, test: Callable[[], object], seconds: float) -> Attempt:
        end, glance = self.bench.time + seconds, self.bench.ticks_in(GLANCE)
        while not test():
            if self.bench.time >= end:
                return False
            yield glance
        return True

    def press(self, button: str, seconds: float = PRESS) -> Deed:
        """And as long again with the button out, for a PLC that polls."""
        seconds += self.monitor.permits.delay
        self.do("press", button, seconds)
        yield from self.wait(seconds + PRESS + self.monitor.permits.delay)

    def reset_and_start(self, hold: float = PRESS) -> Deed:
        """Once, whatever comes of it."""
        yield from self.press("reset_pb")
        yield from self.press("start_pb", hold)
        yield from self.wait(2)

    def play(self, steps: Node | None) -> Attempt:
        """Steps as a scenario has them. An `expect` that fails ends the trial, and is no finding."""
        if steps is None:
            return True
        scope = Scope([self.bench.machine_type])
        read = StepReader(scope, {}, controlled=True, room=1000).steps(steps)
        with suppress(CheckFailed):
            for _ in Player(scope, {self.bench.name: self.bench}, {}).play(read):
                yield 1
            return True
        return False

    def start(self) -> Attempt:
        """Reset and Start, until something moves. Each try makes room for a stricter program than the last."""
        monitor, knows = self.monitor, self.book.waits_when is not None
        yield from self.wait(max(LINK_TIME - self.bench.time, 0))
        for attempt in range(ATTEMPTS):
            for _ in range(1 + bool(attempt)):
                yield from self.press("reset_pb")
            if attempt:
                yield from self.wait(2)
            self.do("press", "start_pb", (LONG_PRESS if attempt else PRESS) + monitor.permits.delay)
            yield from self.wait(2 * GLANCE)
            if knows:
                yield from self.until(lambda: monitor.running or not monitor.waiting, PATIENCE)
            patience = START_TIME + 8 if knows or attempt < ATTEMPTS - 1 else PATIENCE + 1
            if (yield from self.until(lambda: monitor.running, patience)):
                return True
        return False

    def watch(self, seconds: float, longest: float = 0.0) -> Deed:
        """Waits for something to start by itself: while it has reason to, and until its timers have run out."""
        began = self.bench.time
        yield from self.wait(seconds)
        if self.book.waits_when and self.monitor.waiting and (yield from self.until(self._wanted, PATIENCE)):
            yield from self.wait(5)
        if longest and isinstance(controller := self.bench.controller, ProgramController):
            before = controller.timers()
            yield from self.wait(1)
            since = self.bench.time - began + 15  # which leaves out those that ran before the cause came
            left = [
                preset - elapsed
                for (elapsed, preset), (earlier, _) in zip(controller.timers(), before, strict=True)
                if max(earlier, 3) < elapsed < since
            ]
            yield from self.wait(max((each + 3 for each in left if each < longest), default=0))

    def _wanted(self) -> bool:
        return not self.monitor.waiting

    def ways_to_stop(self) -> list[str]:
        """Each is a tag to work at the panel, or a wire to break. `stop_by` also takes `power_cycle`."""
        causes: list[StopCause] = [cause for cause in self.monitor.permits.causes if cause.subject in self.bench.tags]
        named = [cause.subject for cause in causes if cause.rule not in ("feedback", "advice")]
        tags = [self.bench.tags[name] for name in named]
        ways = [tag.name + ("" if tag.panel else ".stuck" if tag.tripped else ".wire_break") for tag in tags]
        stop = on_panel(self.book.machine.io_type, "stop_pb")
        return ways + ["stop_pb.wire_break"] * bool(stop and not stop.inverted)

    def stop_by(self, way: str, meanwhile: Deed | None = None) -> Deed:
        """Brings a cause about, holds it for longer than a program may take, and takes it away."""
        tag = self.bench.tags.get(way)
        if way == "power_cycle":
            self.do("power_cycle")
        elif tag:
            self.do("set", way, not tag.rest)
        else:
            self.do("inject", way, way.endswith(".stuck") or None)
        yield from self.wait(4 + self.monitor.permits.delay)
        if self.book.run_on and way != "estop_ok":
            yield from self.until(lambda: not self.monitor.moving, max(self.book.run_on.values()))
        yield from meanwhile or ()
        if tag:
            self.do("set", way, tag.rest)
        elif way != "power_cycle":
            self.do("clear", way)
        yield from self.wait(1)
