"""A whole check: which tests are played, in what order, and what is made of what they find."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, zip_longest
from pathlib import Path
from random import Random
from typing import Literal

from plantbench.bench.journal import Entry
from plantbench.bench.rules.catalogue import Breach, Rule
from plantbench.controllers.program import ProgramController
from plantbench.scenarios.check import careless, directed
from plantbench.scenarios.check.directed import Phase, Test
from plantbench.scenarios.check.findings import Findings
from plantbench.scenarios.check.trials import Outcome, Subject
from plantbench.scenarios.parallel import fingerprint

ROUNDS, EPISODES = 3, 8
LONGEST_LEAD = 4000  # ticks of an earlier episode that a later one plays again
Verdict = Literal["held", "broken", "not tried", "waived"]
Play = Callable[[Sequence[Test]], Iterable[Outcome]]  # in the order of the tests


@dataclass
class Campaign:
    subject: Subject
    folder: Path  # for the findings' scenarios
    stop_at_first: bool = False  # error
    tests: int = 0
    ticks: int = 0
    tried: set[str] = field(default_factory=set)
    excused: dict[str, None] = field(default_factory=dict)
    marks: bytes = b""
    notices: dict[str, str] = field(default_factory=dict)
    phases: list[Phase] = field(default_factory=list)

    tick = 0.01  # s

    def __post_init__(self) -> None:
        self.controller, self.book = self.subject.load()
        self.findings = Findings(self.subject, self.folder)
        self._jogs: dict[str, bool] = {}  # whether each button has moved anything
        self._known: set[Hashable] = set()
        self._leads: list[tuple[list[Entry], int]] = []

    @property
    def program(self) -> type[ProgramController] | None:
        """The controller, if it is a PLC program."""
        return self.controller if self.controller and issubclass(self.controller, ProgramController) else None

    def batches(self) -> Iterator[list[Test]]:
        """Each batch follows from the outcomes of those before, which must have been given to `take`."""
        idle = replace(self.subject, controller=None, code=fingerprint(self.subject.machine)).operator()
        yield list(directed.first_tests(idle))
        if not any(phase.on for phase in self.phases):
            return  # it never starts, and has been told so
        if self._unseen():
            yield [Test("a long healthy run", directed.survey, ("", directed.LONG_SURVEY))]
        ways = idle.ways_to_stop() + ["power_cycle"] * bool(self.controller)
        yield list(directed.further_tests(idle, self.phases, ways))
        for number in range(ROUNDS if self.controller else 0):
            random = Random(f"{self.subject.seed} {number}")
            leads = random.sample(self._leads, min(len(self._leads), EPISODES * 3 // 4))
            seeds = (f"{self.subject.seed} {number} {episode}" for episode in range(EPISODES))
            yield [
                Test("a careless operator", careless.episode, (seed, *(lead or ())))
                for seed, lead in zip_longest(seeds, leads)
            ]

    def _unseen(self) -> list[str]:
        """The outputs that are on in no phase."""
        movers = self.book.roles.movers if self.book.applies("idle_output") else []
        return [name for name in movers if not any(name in phase.on for phase in self.phases)]

    def run(self, play: Play) -> None:
        self.begin()
        for outcome in chain.from_iterable(map(play, self.batches())):
            self.take(outcome)
            if self.has_enough:
                return
        self.end()

    @property
    def has_enough(self) -> bool:
        return self.stop_at_first and not self.passed

    def begin(self) -> None:
        if self.program:
            from plantbench.scenarios.check.source import lint  # with the compiler

            self.tried |= {"unread_input", "double_write"}
            for breach, places in lint(self.program, self.book):
                self.findings.add_static(breach, places)

    def take(self, outcome: Outcome) -> None:
        self.tests, self.ticks = self.tests + 1, self.ticks + outcome.ticks
        self.tried |= outcome.tried
        if self.controller:
            self.tried.add("program_error")
        if "production" in outcome.tried:
            self.tried.add("incident")
        self.excused |= dict.fromkeys(outcome.excused)
        self.notices = outcome.notices | self.notices
        self._note_phases(outcome)
        self._note_leads(outcome)
        self._note_jog(outcome)
        for breach in outcome.breaches:
            self.findings.add(breach, outcome)

    def _note_phases(self, outcome: Outcome) -> None:
        known = {phase.on for phase in self.phases}
        for phase in outcome.phases:
            room = len(self.phases) < directed.MOST_PHASES or not phase.on.isdisjoint(self._unseen())
            if phase.on not in known and room:
                known.add(phase.on)
                self.phases.append(phase)

    def _note_leads(self, outcome: Outcome) -> None:
        """A lead is a moment at which a run met something new, for a later episode to go on from."""
        self._known.update(at for at, hit in enumerate(self.marks) if hit)
        new = [tick for first, tick in outcome.firsts.items() if first not in self._known and tick <= LONGEST_LEAD]
        self._leads += [(outcome.journal, tick) for tick in sorted(set(new))[-3:] if not outcome.breaches]
        self._known.update(outcome.firsts)
        self.marks = bytes(map(max, zip_longest(self.marks, outcome.marks, fillvalue=0)))

    def _note_jog(self, outcome: Outcome) -> None:
        test, roles = outcome.test, self.book.roles
        # One that only serves, such as a compressor, may have nothing to do.
        buttons = [tag.name for tag in roles.of("jog") if set(tag.acts_on) - set(roles.services)]
        if test.play is directed.jog and (button := str(test.arguments[0])) in buttons:
            self._jogs[button] = self._jogs.get(button, False) or outcome.jogged or bool(outcome.breaches)

    def end(self) -> None:
        if any(phase.on for phase in self.phases):
            self.tried.add("idle_output")
            if unseen := self._unseen():
                message = (
                    f"{', '.join(unseen)} never stayed on in {directed.LONG_SURVEY / 60:g} min of healthy running, so "
                    "what must stop it was not tried. Either the program never drives it, or it waits for something "
                    "that a trial in a rule file must bring about."
                )
                self.findings.add_static(Breach("idle_output", "", 0.0, message), [])
        if self._jogs:
            self.tried.add("jog_works")
        if dead := [button for button, moved in self._jogs.items() if not moved]:
            message = f"Nothing moved under {', '.join(dead)}, held in manual after a Reset."
            self.findings.add_static(Breach("jog_works", "", 0.0, message), [])

    def verdicts(self) -> list[tuple[Rule, Verdict]]:
        rules = self.book.rules.items()
        return [(rule, self._verdict(name)) for name, rule in rules if self.book.applies(name, self.controller)]

    def _verdict(self, rule: str) -> Verdict:
        if rule in self.book.waived:
            return "waived"
        if rule in self.findings.broken:
            return "broken"
        return "held" if rule in self.tried else "not tried"

    @property
    def passed(self) -> bool:
        return not any(rule.severity == "error" and verdict == "broken" for rule, verdict in self.verdicts())
