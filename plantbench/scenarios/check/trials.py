"""Plays one test on a fresh bench, here or in a worker, and has the reference controller play it where in doubt."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Entry
from plantbench.bench.loading import ControllerType, has_reference, load_controller, load_machine
from plantbench.bench.reference import ProgramFile
from plantbench.bench.rules.catalogue import Breach
from plantbench.bench.rules.monitor import Monitor
from plantbench.bench.rules.rulebook import Rulebook, load_rulebook
from plantbench.controllers.program import ProgramController
from plantbench.errors import ControllerError
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Value
from plantbench.scenarios.check import careless, directed
from plantbench.scenarios.check.directed import Phase, Test
from plantbench.scenarios.check.operator import Operator
from plantbench.scenarios.parallel import fingerprint, require_same_code
from plantbench.scenarios.results import ProgramRun


@dataclass(frozen=True)
class Subject:
    """What is checked, in a form that can be sent to another process or host."""

    machine: str
    controller: str | ProgramFile | None  # None for a PLC on the wire
    params: Mapping[str, Value]  # SI
    seed: int
    rule_file: str | None
    code: str  # the `fingerprint` where the check began

    def load(self) -> tuple[ControllerType | None, Rulebook]:
        machine, controller = _loaded(self.machine, self.controller, self.code)
        return controller, load_rulebook(machine, self.rule_file)

    def operator(self) -> Operator:
        controller, book = self.load()
        bench = Bench(book.machine, controller=controller, params=self.params, seed=self.seed)
        return Operator(bench, Monitor(bench, book))

    @property
    def reference(self) -> "Subject | None":
        if not has_reference(self.load()[1].machine):
            return None
        return replace(self, controller="reference", code=fingerprint(self.machine))


@lru_cache(maxsize=4)
def _loaded(machine: str, controller: str | ProgramFile | None, code: str) -> tuple[MachineType, ControllerType | None]:
    require_same_code(code, machine, controller)
    kind = load_machine(machine)
    return kind, load_controller(controller, kind)


@dataclass
class Outcome:
    test: Test
    breaches: list[Breach] = field(default_factory=list)
    excused: list[str] = field(default_factory=list)  # harm that is the design's, or that nothing was there to compare
    journal: list[Entry] = field(default_factory=list)
    ticks: int = 0
    tried: set[str] = field(default_factory=set)
    jogged: bool = False
    phases: list[Phase] = field(default_factory=list)
    marks: bytes = b""
    notices: dict[str, str] = field(default_factory=dict)
    firsts: dict[Hashable, int] = field(default_factory=dict)  # the tick at which each branch or pattern was first met


class Playing:
    """A test under way. Whoever has the clock lets pass the ticks that `ticks` asks for."""

    def __init__(self, operator: Operator, test: Test) -> None:
        self.operator, self.outcome = operator, Outcome(test)
        self._stretches: list[tuple[frozenset[str] | None, float]] = []

    def ticks(self) -> Iterator[int]:
        """It ends at the first error or harm, since all that follows would only be its consequence."""
        operator, test = self.operator, self.outcome.test
        rules, breaches = operator.book.rules, operator.monitor.breaches
        if test.play is directed.survey:
            operator.bench.after_tick.append(self._note_phase)
        for ticks in test.play(operator, *test.arguments):
            yield ticks
            if breaches and any(rules[each.rule].severity == "error" or each.doubtful for each in breaches):
                return
            if test.play is careless.episode:
                self._note_firsts()

    def _note_phase(self) -> None:
        operator = self.operator
        on = directed.moving(operator) if operator.monitor.running else None
        if not self._stretches or self._stretches[-1][0] != on:
            self._stretches.append((on, operator.bench.time))

    def _note_firsts(self) -> None:
        bench, firsts = self.operator.bench, self.outcome.firsts
        firsts.setdefault((directed.moving(self.operator), bench["manual_mode"], bench["trip_code"]), bench.ticks)
        if isinstance(bench.controller, ProgramController):
            marks = bench.controller.program.marks
            firsts.update({at: bench.ticks for at, hit in enumerate(marks) if hit and at not in firsts})

    def finish(self, error: ControllerError | None = None) -> Outcome:
        outcome, bench, monitor = self.outcome, self.operator.bench, self.operator.monitor
        if error:
            monitor.report(stopped(error, bench))
        outcome.breaches, outcome.tried, outcome.jogged = monitor.breaches, monitor.tried, monitor.permits.jogged
        outcome.journal, outcome.ticks = bench.journal, bench.ticks
        trial = str(outcome.test.arguments[0]) if outcome.test.arguments else ""
        ends = [*(at for _, at in self._stretches[1:]), bench.time]
        for (on, at), end in zip(self._stretches, ends, strict=False):
            if on is not None and end - at >= directed.SHORTEST_PHASE:
                outcome.phases.append(Phase(on, trial, at, end - at))
        if program := ProgramRun.of(bench):
            outcome.marks, outcome.notices = program.marks, program.notices
        return outcome


def stopped(error: ControllerError, bench: Bench | None) -> Breach:
    cause = str(error).partition(" s: ")[2]
    return Breach("program_error", cause.partition(": ")[0], bench.time if bench else 0.0, f"It stopped: {cause}")


def play(subject: Subject, test: Test) -> Outcome:
    try:
        playing = Playing(subject.operator(), test)
    except ControllerError as error:
        return Outcome(test, [stopped(error, None)], tried={"program_error"})
    step = playing.operator.bench.step
    try:
        for ticks in playing.ticks():
            for _ in range(ticks):
                step()
    except ControllerError as error:
        return playing.finish(error)
    return playing.finish()


def run(job: tuple[Subject, Test]) -> Outcome:
    return with_second_opinion(job[0], play(*job))


def with_second_opinion(subject: Subject, outcome: Outcome) -> Outcome:
    """Drops each doubtful breach that a sound controller would not have avoided either."""
    doubtful = [each for each in outcome.breaches if each.doubtful]
    if not doubtful:
        return outcome
    book, reference = subject.load()[1], subject.reference
    upsets = [
        item.name
        for _, item in outcome.journal
        if item.op in ("inject", "force", "act") and item.name not in book.normal
    ]
    random = outcome.test.play is careless.episode
    alone = reference is None or subject.controller == "reference"
    if reference is None or alone:
        sound = not upsets
    elif random:  # the same inputs meet another program in other phases, so with a fault they prove nothing
        sound = not upsets and not _in_doubt(replay(reference, outcome.journal, outcome.ticks).breaches)
    else:
        sound = not _in_doubt(play(reference, outcome.test).breaches)
    for breach in doubtful:
        harm = breach.subject in book.machine.incidents
        if sound and (harm or not (random or (alone and _may_wait(subject)))):
            continue
        outcome.breaches.remove(breach)
        if harm and not random:
            outcome.excused.append(f"{breach.subject} after {', '.join(dict.fromkeys(upsets)) or outcome.test.title}")
    return outcome


def _in_doubt(breaches: list[Breach]) -> bool:
    return any(each.doubtful for each in breaches)


def _may_wait(subject: Subject) -> bool:
    """With nothing to compare it with, a standstill is a mistake only in a program that never pauses by itself."""
    if subject.controller in (None, "reference"):
        return True
    return not all(phase.on for phase in play(subject, Test("a healthy run", directed.survey)).phases)


def replay(subject: Subject, journal: list[Entry], ticks: int, goal: Breach | None = None) -> Monitor:
    """Until the goal's rule is broken in the same way, if one is given."""
    operator = subject.operator()
    monitor = operator.monitor
    try:
        for _ in operator.bench.replay(journal, ticks):
            if goal and monitor.breaches and same_breach(monitor, goal):
                break
    except ControllerError as error:
        monitor.report(stopped(error, operator.bench))
    return monitor


def same_breach(monitor: Monitor, goal: Breach) -> Breach | None:
    return next((each for each in monitor.breaches if each[:2] == goal[:2]), None)
