"""A machine's operating phases, found by watching a healthy run. Nothing here knows any one machine."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import repeat, takewhile
from operator import itemgetter
from typing import Literal

from plantbench.bench.bench import Bench
from plantbench.bench.engine import PRESS_TIME
from plantbench.bench.journal import Entry, Input
from plantbench.bench.reference import ProgramFile
from plantbench.bench.rules.roles import Roles
from plantbench.clock import SECOND
from plantbench.controllers.packml import State
from plantbench.plant.tags import Value
from plantbench.scenarios.parallel import fingerprint, require_same_code

PAUSE = 1.0  # s
# Seconds before each press, and of it. The second is for a PLC that polls, or a program that wants Start held.
BRISK, PATIENT = (PAUSE, PRESS_TIME), (3.0, 3.5)
LONGEST_RESET = 120.0  # s
SHORTEST_PHASE = 0.2  # s
SETTLING = 5.0  # s; a fault comes halfway through a phase, or this long into it if that is sooner
RUN_DOWN = 20.0  # s watched after the stop button

Stage = Literal["at rest", "running", "stopped"]
Run = Callable[[Bench], Iterator[None]]  # yields for each tick that is to pass
Play = Callable[["Variant", Run], None]  # on a fresh bench


@dataclass(frozen=True)
class Variant:
    """One seed and one set of parameters, in a form that can be sent to another process or host."""

    machine: str
    controller: str | ProgramFile | None  # None for a PLC on the wire
    seed: int
    params: Mapping[str, Value]  # SI
    label: str  # what sets it apart from the other variants
    production: float  # s of healthy running in which phases are sought
    watch: float  # s after a fault
    code: str  # the `fingerprint` where the campaign began

    def bench(self) -> Bench:
        return Bench(self.machine, controller=self.controller, params=self.params, seed=self.seed)

    def with_reference(self) -> "Variant":
        return replace(self, controller="reference", code=fingerprint(self.machine))

    def check_code(self) -> None:
        require_same_code(self.code, self.machine, self.controller)


@dataclass(frozen=True)
class Phase:
    name: str
    tick: int  # at which a fault is injected
    stage: Stage
    on: frozenset[str]  # the outputs that are


@dataclass
class Survey:
    """What the healthy machine does."""

    journal: list[Entry]  # reset and start
    stop: int  # the tick at which the stop button is pressed for the phases after it
    phases: list[Phase] = field(default_factory=list)
    usual: set[tuple[str, Value]] = field(default_factory=set)  # the values that the outputs take
    longest_pause: float = 0.0  # s in which nothing moves, once something has
    trouble: str = ""  # why faults cannot be judged against this run

    @property
    def tells_its_state(self) -> bool:
        return any(name == "state" and value for name, value in self.usual)

    def stop_at(self, tick: int) -> Entry:
        return Entry(tick, self.journal[0].input._replace(name="stop_pb"))

    def most_like(self, other: Phase) -> Phase | None:
        """The phase that stands for another controller's."""
        alike = [phase for phase in self.phases if phase.stage == other.stage]
        return min(alike, key=lambda phase: (len(phase.on ^ other.on), abs(phase.tick - other.tick)), default=None)


def virtually(variant: Variant, run: Run) -> None:
    bench = variant.bench()
    for _ in run(bench):
        bench.step()


def play_journal(bench: Bench, journal: Iterable[Entry], ticks: int) -> Iterator[None]:
    """As `Bench.replay`, but whoever has the clock makes the ticks."""
    waiting = deque(sorted(journal, key=itemgetter(0)))
    while bench.ticks < ticks:
        while waiting and waiting[0].tick <= bench.ticks:
            bench.apply(bench.checked(waiting.popleft().input))
        yield


def outputs(bench: Bench) -> list[str]:
    """What tells one phase from another: the state, the trip code, and every on/off actuator."""
    switched = [name for name, tag in bench.tags.items() if tag.kind == "actuator" and tag.type is bool]
    return ["state", "trip_code", *switched]


def motion(bench: Bench) -> Callable[[], bool]:
    """Tells whether an output that moves something is on."""
    rests = [(name, bench.tags[name].rest) for name in Roles(bench.machine_type).movers]
    return lambda: any(bench.values[name] != rest for name, rest in rests)


class _Watcher:
    """Cuts a run into stretches in which no output changes."""

    def __init__(self, bench: Bench) -> None:
        self.bench, self.names, self._moves = bench, outputs(bench), motion(bench)
        self._read = itemgetter(*self.names)
        self.stretches = [(0, self._read(bench.values))]
        self.moved_at: int | None = None
        self.longest_pause = self.end = 0

    def watch(self, ticks: Iterable[None]) -> Iterator[None]:
        for _ in ticks:
            yield
            self.end = self.bench.ticks
            if (now := self._read(self.bench.values)) != self.stretches[-1][1]:
                self.stretches.append((self.end, now))
            if self._moves():
                self.longest_pause = max(self.longest_pause, self.end - (self.moved_at or self.end))
                self.moved_at = self.end

    def usual(self) -> set[tuple[str, Value]]:
        return {pair for _, values in self.stretches for pair in zip(self.names, values, strict=True)}

    def phases(self, started: int, stopped: int = 0) -> Iterator[Phase]:
        """The lasting stretches, after any stop, that show a state or an output in a state for the first time."""
        bench, seen = self.bench, set[tuple[str, str, Value]]()
        ends = [start for start, _ in self.stretches[1:]] + [self.end]
        for (start, values), end in zip(self.stretches, ends, strict=True):
            start, state = max(start, stopped), values[0]
            stage: Stage = "stopped" if stopped else "running" if start > started else "at rest"
            title = stage if not state else State(state).name if state in tuple(State) else f"state {state}"
            new = {(title, name, value) for name, value in zip(self.names, values, strict=True)} - seen
            if new and end - start >= bench.ticks_in(SHORTEST_PHASE):
                seen |= new
                switched = list(zip(self.names[2:], values[2:], strict=True))
                words = [f"{'+' if value else '-'}{name}" for name, value in switched if (title, name, value) in new]
                name = title if (title, "state", state) in new else " ".join([title, *words])
                yield Phase(
                    "after stop: " * bool(stopped) + name,
                    start + min((end - start) // 2, bench.ticks_in(SETTLING)),
                    stage,
                    frozenset(name for name, value in switched if value),
                )


def survey(variant: Variant, play: Play = virtually) -> tuple[Survey, Bench]:
    """Reset, start and run; then once more, to stop as soon as every phase has been seen. Also gives a bench that
    came to harm on the way, or else the last one."""
    watchers: list[_Watcher] = []

    def watched(run: Run) -> Run:
        def ticks(bench: Bench) -> Iterator[None]:
            watchers.append(_Watcher(bench))
            return watchers[-1].watch(run(bench))

        return ticks

    for pause, hold in (BRISK, PATIENT) if variant.controller else (PATIENT,):
        play(variant, watched(partial(_start_and_run, pause=pause, hold=hold, production=variant.production)))
        if watchers[-1].moved_at:
            break
    watcher, bench = watchers[-1], watchers[-1].bench
    journal = [entry for entry in bench.journal if entry.input.op == "press" and entry.tick < watcher.end]
    started = journal[-1].tick
    phases = list(watcher.phases(started))
    last = max([started, *(phase.tick for phase in phases)])
    found = Survey(
        journal, last + bench.ticks_in(PAUSE), phases, watcher.usual(), watcher.longest_pause * bench.tick / SECOND
    )
    trips = [(tick, values[1]) for tick, values in watcher.stretches if values[1]]
    if trip := next((each for each in trips if each[0] > started or not watcher.moved_at), None):
        found.trouble = f"the controller trips with no fault: code {trip[1]} at {trip[0] * bench.tick / SECOND:.2f} s"
    elif not watcher.moved_at:
        found.trouble = (
            "the controller does nothing after reset_pb and start_pb that moves the machine, "
            "so no fault would be tried in earnest"
        )
    if found.trouble or bench.incidents:
        return found, bench

    end = found.stop + bench.ticks_in(RUN_DOWN)
    play(variant, watched(partial(play_journal, journal=[*journal, found.stop_at(found.stop)], ticks=end)))
    found.phases += watchers[-1].phases(started, found.stop)
    found.usual |= watchers[-1].usual()
    return found, watchers[-1].bench


def _start_and_run(bench: Bench, pause: float, hold: float, production: float) -> Iterator[None]:
    def wait(seconds: float) -> Iterator[None]:
        return repeat(None, bench.ticks_in(seconds))

    def press(button: str) -> Iterator[None]:
        bench.submit([Input("press", button, hold)])
        yield
        yield from wait(hold)

    yield from wait(pause)
    yield from press("reset_pb")
    yield from takewhile(lambda _: bench["state"] in (State.RESETTING, State.CLEARING), wait(LONGEST_RESET))
    yield from wait(pause)
    yield from press("start_pb")
    yield from wait(production)
