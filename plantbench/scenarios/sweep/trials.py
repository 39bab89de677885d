"""The jobs of a campaign. Each is a pure function of its argument, so it gives the same wherever it runs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import Literal, NamedTuple

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Entry, Input
from plantbench.bench.rules.rulebook import load_rulebook
from plantbench.clock import SECOND
from plantbench.controllers.packml import State
from plantbench.errors import ControllerError
from plantbench.plant.tags import Value
from plantbench.scenarios.export import AFTERMATH, Story
from plantbench.scenarios.results import shown
from plantbench.scenarios.sweep.phases import (
    RUN_DOWN,
    Phase,
    Play,
    Survey,
    Variant,
    motion,
    outputs,
    play_journal,
    survey,
    virtually,
)

Verdict = Literal["error", "harm", "unnoticed", "noticed", "safe"]  # from the worst to the best

NO_FAULT, WHOLE_RUN = "(no fault)", "(whole run)"
HALTED = (State.ABORTED, State.HELD, State.SUSPENDED, State.STOPPED)
STANDSTILL = 3.0  # s; a shorter one may be a step of the sequence


class Job(NamedTuple):
    variant: Variant
    healthy: Survey
    fault: str
    phase: Phase
    reference: Survey | None = None  # of the reference controller, where another is to be compared with it


@dataclass
class Outcome:
    fault: str
    phase: str
    variant: Variant
    verdict: Verdict
    injected_at: float = 0.0  # s from power-up
    noticed_after: float | None = None  # s from the injection, as are the next two
    safe_after: float | None = None
    harm_after: float | None = None
    sign: str = ""  # the output by which the controller first showed that it had noticed
    incident: str = ""
    cause: str = ""
    ran_on: bool = False  # something was still driven when the operator pressed stop
    worse: str = ""  # what the reference controller does, where that is better
    story: Story | None = None  # the least that it takes to do the harm


def find_phases(variant: Variant, play: Play = virtually) -> Survey | Outcome:
    """An outcome in place of the survey if the controller cannot even run the healthy machine."""
    variant.check_code()
    outcome = Outcome(NO_FAULT, WHOLE_RUN, variant, "error")
    try:
        healthy, bench = survey(variant, play)
    except ControllerError as error:
        return replace(outcome, cause=str(error))
    if bench.incidents:
        return _harmed(outcome, bench)
    return replace(outcome, cause=healthy.trouble) if healthy.trouble else healthy


def inject(job: Job, play: Play = virtually) -> Outcome:
    job.variant.check_code()
    trial = _Trial(job)
    try:
        play(job.variant, trial.run)
    except ControllerError as error:
        return replace(trial.outcome, verdict="error", cause=str(error))
    outcome = _harmed(trial.outcome, trial.harmed) if trial.harmed else trial.outcome
    if job.reference and (outcome.verdict == "harm" or outcome.ran_on):
        outcome.worse = _better(job, outcome)
    return outcome


def _better(job: Job, outcome: Outcome) -> str:
    """What the reference controller makes of the same fault in the phase most like this one, if it does better."""
    if job.reference is None or (phase := job.reference.most_like(job.phase)) is None:
        return ""
    trial = _Trial(Job(job.variant.with_reference(), job.reference, job.fault, phase))
    virtually(job.variant.with_reference(), trial.run)
    if trial.harmed or not (outcome.verdict == "harm" or trial.outcome.verdict == "safe"):
        return ""
    after = trial.outcome.safe_after
    return "does no harm" if after is None else f"is safe after {after:.1f} s"


class _Trial:
    """Start, inject, watch; then press stop and watch again, since some faults show only then."""

    def __init__(self, job: Job) -> None:
        self.job, self.outcome = job, Outcome(job.fault, job.phase.name, job.variant, "unnoticed")
        self.harmed: Bench | None = None
        self._knew_and_ran_on = False
        self._belied: Value | None = None  # a state of rest in which something was switched on
        self._stands_since: int | None = None  # the tick since which every output that moves something is off

    def run(self, bench: Bench) -> Iterator[None]:
        healthy, phase, outcome = self.job.healthy, self.job.phase, self.outcome
        watch, began = bench.ticks_in(self.job.variant.watch), max(phase.tick, healthy.journal[-1].tick)
        stop = healthy.stop if phase.stage == "stopped" else began + watch
        end = phase.tick + watch if phase.stage == "stopped" else stop + bench.ticks_in(RUN_DOWN)
        journal = [*healthy.journal, Entry(phase.tick, Input("inject", self.job.fault)), healthy.stop_at(stop)]
        outcome.injected_at = _seconds(bench, phase.tick)
        names, moves = outputs(bench), motion(bench)
        read, before = itemgetter(*names), None
        for _ in play_journal(bench, journal, end):
            yield
            if bench.incidents:
                self.harmed = bench
                return
            if bench.ticks > phase.tick and (now := (read(bench.values), moves())) != before:
                before = now
                strange = [pair for pair in zip(names, now[0], strict=True) if pair not in healthy.usual]
                self._judge(bench, strange, moving=now[1], stopped=bench.ticks > stop)
            if bench.ticks == stop and phase.stage != "stopped":
                outcome.ran_on = moves() or bench["state"] == self._belied
                self._knew_and_ran_on = outcome.ran_on and outcome.noticed_after is not None
                self._judge_standstill(bench, began)
        if outcome.noticed_after is not None:
            outcome.verdict = "noticed" if outcome.safe_after is None else "safe"

    def _judge(self, bench: Bench, strange: list[tuple[str, Value]], *, moving: bool, stopped: bool) -> None:
        """The controller has noticed when an output takes a value that it never has in a healthy run."""
        outcome, state, after = self.outcome, bench["state"], _seconds(bench, bench.ticks - self.job.phase.tick)
        if strange and outcome.noticed_after is None:
            name, value = next((pair for pair in strange if pair[0] == "trip_code"), strange[0])
            outcome.noticed_after, outcome.sign = after, f"{name} = {shown(bench.machine_type, name, value)}"
        if moving and self._stands_since and state in HALTED:
            self._belied = state
        self._stands_since = None if moving else self._stands_since or bench.ticks
        # Once the operator has pressed stop, a standstill is to the controller's credit only if it came before.
        halted = (
            state in HALTED
            and state != self._belied
            and not (stopped and (state == State.STOPPED or self._knew_and_ran_on))
        )
        if moving:
            outcome.safe_after = None
        elif outcome.noticed_after is not None and outcome.safe_after is None and halted:
            outcome.safe_after = after
        elif state == State.EXECUTE and not stopped:
            outcome.safe_after = None

    def _judge_standstill(self, bench: Bench, began: int) -> None:
        """With no state to go by, a machine has been halted if it stands when, or for longer than, it ever waits."""
        healthy, outcome = self.job.healthy, self.outcome
        waits = load_rulebook(bench.machine_type).rated(bench.params).waits_when
        if self._stands_since is None or outcome.safe_after is not None:
            return
        since = max(self._stands_since, began)
        stood = _seconds(bench, bench.ticks - since)
        overdue = not healthy.tells_its_state and stood > 1.5 * healthy.longest_pause + STANDSTILL
        if overdue or (
            stood > STANDSTILL and waits and set(waits.tags) <= bench.tags.keys() and not waits.compile()(bench)
        ):
            outcome.safe_after = _seconds(bench, since - self.job.phase.tick)
            if outcome.noticed_after is None:
                outcome.noticed_after, outcome.sign = outcome.safe_after, "stopping everything"
            outcome.safe_after = max(outcome.safe_after, outcome.noticed_after)


def _seconds(bench: Bench, ticks: int) -> float:
    return round(ticks * bench.tick / SECOND, 6)


def _harmed(outcome: Outcome, bench: Bench) -> Outcome:
    incident = bench.incidents[0]
    outcome.verdict, outcome.safe_after = "harm", None
    outcome.incident, outcome.cause = incident.name, incident.cause
    outcome.harm_after = round(incident.time - outcome.injected_at, 6)
    outcome.story = _least(outcome, bench)
    return outcome


def _least(outcome: Outcome, harmed: Bench) -> Story:
    """Leave out each input, and each parameter change, without which the same incident still comes as soon."""
    variant, incident = outcome.variant, outcome.incident
    ticks = harmed.ticks_in(harmed.incidents[0].time + AFTERMATH)
    journal = [entry for entry in harmed.journal if entry.tick < ticks and entry.input.op in ("press", "inject")]

    def rerun(variant: Variant, journal: Sequence[Entry]) -> list[str]:
        if variant.controller is None:  # a PLC on the wire cannot be asked again
            return []
        try:
            bench = variant.bench()
            for _ in bench.replay(journal, ticks):
                pass
        except (ControllerError, ValueError):  # ValueError: the parameters that are left do not go together
            return []
        return [each.name for each in bench.incidents]

    for entry in reversed(journal):
        if incident in rerun(variant, fewer := [other for other in journal if other is not entry]):
            journal = fewer
    for name in variant.params:
        plainer = replace(variant, params={key: value for key, value in variant.params.items() if key != name})
        if incident in rerun(plainer, journal):
            variant = plainer
    name = f"{outcome.fault} in {outcome.phase} leads to {incident}"
    incidents = rerun(variant, journal) or [incident]
    controller = variant.controller or "reference"  # which is the one that `test --connect` replaces
    return Story(
        name, variant.machine, controller, variant.seed, variant.params, journal, ticks, harmed.tick, incidents
    )
