"""Carries out a scenario's steps. Each is a generator that yields when it needs a tick, so any clock can drive it."""

from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input
from plantbench.clock import SECOND, micros
from plantbench.expressions import Expression, Values
from plantbench.plant.tags import Value
from plantbench.scenarios.results import StepRecord
from plantbench.scenarios.scope import Scope
from plantbench.scenarios.steps import PRESS, Act, Apply, Expect, Interval, Order, Press, Remember, Repeat, Step, Wait
from plantbench.scenarios.trace import Trace

STEPS_KEPT = 1000

Poll = Callable[[str], float | None]  # a PLC's poll period for a machine, in simulated seconds
Playing = Generator[None, None, str]  # ends with a note of what was measured or found


class CheckFailed(Exception):
    def __init__(self, reason: str, expressions: Iterable[Expression] = ()) -> None:
        super().__init__(reason)
        self.names = list(dict.fromkeys(name for expression in expressions for name in expression.tags))


class Readings:
    """The present values, under the names that the scenario uses."""

    def __init__(self, scope: Scope, benches: Mapping[str, Bench]) -> None:
        self.remembered: dict[str, Value] = {}
        self._sources: dict[str, tuple[Values, str]] = {
            spelling: (benches[machine].values if name in benches[machine].values else benches[machine], name)
            for spelling, (machine, name) in scope.tags.items()
        }

    def __getitem__(self, spelling: str) -> Any:
        source, name = self._sources[spelling]
        return source[name]

    def remember(self, name: str, value: Value) -> None:
        self.remembered[name] = value
        self._sources[name] = self.remembered, name


class _Event:
    """The moment at which a condition becomes true."""

    def __init__(self, condition: Expression, *, may_be_past: bool = False) -> None:
        self.condition = condition
        self._evaluate = condition.compile()
        self.holds = not may_be_past

    def came(self, values: Values) -> bool:
        before, self.holds = self.holds, bool(self._evaluate(values))
        return self.holds and not before

    def missed(self, within: int) -> str:
        already = "; it was true already, and an event is a change" if self.holds else ""
        return f"'{self.condition}' did not come true within {_time(within)}{already}"


class Player:
    def __init__(
        self, scope: Scope, benches: Mapping[str, Bench], traces: Mapping[str, Trace], poll: Poll | None = None
    ) -> None:
        self.scope, self.benches, self.traces = scope, benches, traces
        self._poll = poll
        self.clock = next(iter(benches.values()))
        self.readings = Readings(scope, benches)
        self.log: deque[StepRecord] = deque(maxlen=STEPS_KEPT)
        self.current: StepRecord | None = None
        self._waiting: set[tuple[str, str]] = set()  # inputs that land on the next tick
        self._submitted = -1  # the tick at which they were queued
        self._released: dict[tuple[str, str], int] = {}
        # Edges are sought from this tick on. A press takes time, and what it sets off must not go unseen meanwhile.
        self._mark = 0

    def play(self, steps: Sequence[Step]) -> Iterator[None]:
        yield from self._steps(steps, "", "")
        yield from self._settle()
        self.current = None

    def _steps(self, steps: Sequence[Step], prefix: str, suffix: str) -> Iterator[None]:
        for number, step in enumerate(steps, 1):
            now, body = self.clock.time, step.body
            self.current = record = StepRecord(f"{prefix}{number}{suffix}", str(step), step.node.place, now, now)
            self.log.append(record)
            if isinstance(body, Repeat):
                for turn in range(1, body.times + 1):
                    which = f" (round {turn})" if body.times > 1 else suffix
                    yield from self._steps(body.steps, f"{prefix}{number}.", which)
            else:
                record.note = yield from _PLAYS[type(body)](self, body)
            record.end = self.clock.time

    def _ticks(self, time: int) -> int:
        return -(-time // self.clock.tick)

    def _settle(self) -> Iterator[None]:
        """Let queued inputs land."""
        if self._submitted == self.clock.ticks:
            yield

    def _submit(self, inputs: Sequence[tuple[str, Input]]) -> Iterator[None]:
        names = {(machine, item.name) for machine, item in inputs}
        if names & self._waiting:  # or the second would undo the first before it had acted
            yield from self._settle()
        if self._submitted != self.clock.ticks:
            self._submitted, self._waiting = self.clock.ticks, set()
        self._waiting |= names
        for name, bench in self.benches.items():
            bench.submit(item for machine, item in inputs if machine == name)

    def _watch(
        self, look: Callable[[Values, int], object], within: int, since: int | None = None
    ) -> Generator[None, None, bool]:
        """Show `look` each tick until it is satisfied, starting in the past if `since` is given."""
        clock, started = self.clock, self.clock.ticks
        deadline = started + self._ticks(within)
        if since is None:
            yield from self._settle()
        else:
            for tick in range(max(since, 0), started):
                if look(_Past(partial(self._value_at, tick)), tick):
                    self._mark = tick
                    return True
        while not look(self.readings, clock.ticks):
            if clock.ticks >= deadline:
                return False
            yield
        if since is not None or clock.ticks > started:
            self._mark = clock.ticks
        return True

    def _value_at(self, tick: int, spelling: str) -> Value:
        if spelling in self.readings.remembered:
            return self.readings.remembered[spelling]
        machine, name = self.scope.tags[spelling]
        return self.traces[machine].signals[name].at(tick)

    def _apply(self, body: Apply) -> Playing:
        yield from self._submit(body.inputs)
        return ""

    def _press(self, body: Press) -> Playing:
        long_enough = max(PRESS, micros(2 * (self._poll(body.machine) or 0))) if self._poll else PRESS
        hold = long_enough if body.hold == PRESS else body.hold
        button, ticks = (body.machine, body.button), max(self._ticks(hold), 1)
        while button in self._released and self.clock.ticks < self._released[button] + self._ticks(long_enough):
            yield  # a polling PLC must see the button out, too, between two presses
        self._mark = self.clock.ticks
        yield from self._submit([(body.machine, Input("press", body.button, ticks * self.clock.tick / SECOND))])
        for _ in range(ticks + 1):
            yield
        self._released[button] = self.clock.ticks
        return ""

    def _act(self, body: Act) -> Playing:
        bench = self.benches[body.machine]
        for release in () if body.at_once else bench.access.preparations(body.action):
            if release:
                yield from self._act(Act(body.machine, release, "", at_once=True))
            else:
                yield
        findings, asked = bench.findings, self.clock.time
        yield from self._submit([(body.machine, Input("act", body.action))])
        while not (findings and findings[-1].time >= asked):
            yield
        if body.finds.lower() not in findings[-1].text.lower():
            raise CheckFailed(f"expected to find {body.finds!r}, but found: {findings[-1].text}")
        return findings[-1].text

    def _wait(self, body: Wait) -> Playing:
        for _ in range(self._ticks(body.time)):
            yield
        self._mark = self.clock.ticks
        return ""

    def _remember(self, body: Remember) -> Playing:
        yield from self._settle()
        values = {name: expression.compile()(self.readings) for name, expression in body.values.items()}
        for name, value in values.items():
            self.readings.remember(name, value)
        return ", ".join(f"{name} = {value:g}" for name, value in values.items())

    def _expect(self, body: Expect) -> Playing:
        that, holds, started = body.that, body.that.compile(), self.clock.time
        since = self._mark if that.has_edges and body.within else None
        if that.has_edges and not body.within:
            holds(self.readings)  # so that an edge on the tick in which waiting inputs land is seen
        if not (yield from self._watch(lambda values, tick: holds(values), body.within, since)):
            how = f"did not come true within {_time(body.within)}" if body.within else "is false"
            raise CheckFailed(f"'{that}' {how}", [that])
        took = self.clock.time - started
        for held in range(1, self._ticks(body.hold) + 1):
            yield
            self._mark = self.clock.ticks
            if not holds(self.readings):
                lasted = _time(held * self.clock.tick)
                raise CheckFailed(f"'{that}' went false after {lasted}; it had to hold for {_time(body.hold)}", [that])
        return f"true after {took:.2f} s" if body.within else ""

    def _order(self, body: Order) -> Playing:
        events = [_Event(condition, may_be_past=index == 0) for index, condition in enumerate(body.events)]
        times: list[int] = []

        def look(values: Values, tick: int) -> bool:
            came, due = [event.came(values) for event in events], len(times)
            begun = {event.condition.text for event in events[: due + 1]}  # an event may be listed again later
            for event, early in zip(events[due + 1 :], came[due + 1 :], strict=True):
                if early and event.condition.text not in begun:
                    when = "in the same tick as" if came[due] else "before"
                    at = _time(tick * self.clock.tick)
                    message = f"'{event.condition}' came at {at}, {when} '{body.events[due]}'"
                    if came[due]:
                        message += "; if they may come together, take it out of 'order', and add 'expect' with 'within'"
                    raise CheckFailed(message, body.events)
            if came[due]:
                times.append(tick)
            return len(times) == len(events)

        if not (yield from self._watch(look, body.within, self._mark - 1)):
            raise CheckFailed(f"event {len(times) + 1}, {events[len(times)].missed(body.within)}", body.events)
        return "at " + ", ".join(_time(tick * self.clock.tick) for tick in times)

    def _interval(self, body: Interval) -> Playing:
        start, end, both = _Event(body.start), _Event(body.end), (body.start, body.end)
        began: int | None = None
        took = 0

        def look(values: Values, tick: int) -> bool:
            nonlocal began, took
            started, ended = start.came(values), end.came(values)
            if began is None:
                if not started:
                    return False
                began, ended = tick, ended and body.end.text != body.start.text
            took = (tick - began) * self.clock.tick
            if body.most is not None and took > body.most:
                raise CheckFailed(f"{end.missed(body.most)} (counted from '{body.start}')", both)
            return ended

        if not (yield from self._watch(look, body.within, self._mark - 1)):
            raise CheckFailed((start if began is None else end).missed(body.within), both)
        if took < body.least:
            reason = f"'{body.end}' came {_time(took)} after '{body.start}'; the least allowed is {_time(body.least)}"
            raise CheckFailed(reason, both)
        return f"took {_time(took)}"


class _Past:
    def __init__(self, read: Callable[[str], Value]) -> None:
        self._read = read

    def __getitem__(self, name: str) -> Value:
        return self._read(name)


def _time(time: int) -> str:
    return f"{time / SECOND:.10g} s"


_PLAYS: dict[type, Callable[[Player, Any], Playing]] = {
    Apply: Player._apply,
    Press: Player._press,
    Act: Player._act,
    Wait: Player._wait,
    Remember: Player._remember,
    Expect: Player._expect,
    Order: Player._order,
    Interval: Player._interval,
}
