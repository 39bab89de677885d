"""One attempt at an exercise, on a bench of its own. Any clock can step that bench."""

import math
import secrets
from collections.abc import Iterator, Sequence

from plantbench.bench.journal import Input
from plantbench.clock import SECOND
from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import Display
from plantbench.hmi.training import scoring
from plantbench.hmi.training.conduct import Deed, counts_as, is_repair, judge
from plantbench.hmi.training.exercise import TRY_START, Exercise, Goal
from plantbench.hmi.training.logbook import SAME_PRESS, Logbook, fault_text
from plantbench.hmi.training.record import Outcome, Record
from plantbench.hmi.words import phrase
from plantbench.plant.machine import Machine
from plantbench.scenarios.player import CheckFailed, Player
from plantbench.scenarios.runner import make_benches
from plantbench.scenarios.steps import Act, Apply, Press, Step, unrolled
from plantbench.scenarios.trace import follow

REPORT_THE_CAUSE = phrase("Report the cause")
SEEDS = 1_000_000
GLANCE = 10  # ticks between two looks at whether the machine is running down


class Attempt:
    """Go through `set_up`, call `begin`, then step `bench` until there is a `record`.

    Goals and the order of actions count from when the events are over, and the last goal waits for the others.
    `seed` draws the fault from the exercise's pool, and is taken at random unless it is given.
    """

    def __init__(self, exercise: Exercise, seed: int | None = None) -> None:
        self.seed = secrets.randbelow(SEEDS) if seed is None else seed
        exercise = exercise.drawn(self.seed)
        self.exercise, scenario = exercise, exercise.scenario
        (self.bench,) = make_benches(scenario, scenario.controllers).values()
        self._trace = follow(self.bench, {name for _, name in scenario.scope.read})
        self._director = self.player()
        self.record: Record | None = None
        self.log: Logbook | None = None
        self.hints = 0  # taken so far
        self.answer: scoring.Answer | None = None
        self.deeds: list[Deed] = []
        self._waited = 0.0  # s for which the machine was running down, which cost the trainee nothing
        self._met = [False] * len(exercise.goals)
        self._conditions = [goal.that and goal.that.compile() for goal in exercise.goals]
        self._held = [0] * len(exercise.goals)  # ticks
        self._events: Iterator[None] | None = self._director.play(exercise.events)
        self._scripted = _inputs_of(exercise.events)
        self._counted_from = math.inf  # when the events were over

    def player(self) -> Player:
        name = self.bench.name
        return Player(self.exercise.scenario.scope, {name: self.bench}, {name: self._trace})

    def set_up(self) -> Iterator[None]:
        """Yields after each tick."""
        try:
            for _ in self._director.play(self.exercise.scenario.steps):
                self.bench.step()
                yield
        except CheckFailed as failed:
            place = self._director.current.place if self._director.current else self.exercise.scenario.path
            raise InputError(f"{place}: the exercise could not be set up: {failed}") from None

    def begin(self, display: Display, alarms: Annunciator) -> None:
        self.log = Logbook(self.bench, display, alarms)
        self._product_before, self._producing = self._product(), display.production.running
        if self.exercise.diagnosis:
            self.bench.submit([Input("work_order")])
        self._play_events(self.log)
        self.bench.after_tick.append(self._look)

    @property
    def running(self) -> bool:
        return self.log is not None and self.record is None

    @property
    def time_left(self) -> float:
        spent = self.record.duration if self.record else self.log.now if self.log else 0.0
        return self.exercise.time_limit + min(self._waited, self.exercise.time_limit) - spent

    @property
    def goals(self) -> list[tuple[str, bool]]:
        reported = [(REPORT_THE_CAUSE, self.answer is not None)] if self.exercise.diagnosis else []
        return reported + [(goal.text, met) for goal, met in zip(self.exercise.goals, self._met, strict=True)]

    def take_hint(self) -> None:
        log = self._open_log()
        if self.hints == len(self.exercise.hints):
            raise InputError(phrase("There are no more hints."))
        log.note("action", phrase("Hint"), self.exercise.hints[self.hints])
        self.hints += 1

    def report(self, fault: str) -> None:
        log, machine, diagnosis = self._open_log(), self.exercise.machine, self.exercise.diagnosis
        if self.answer:
            raise InputError(phrase("The cause has already been reported."))
        if not diagnosis or fault not in diagnosis.choices:
            raise unknown("cause", fault, [])
        appeared = log.faults.get(diagnosis.fault, math.inf)
        jobs = [deed.name for deed in self.deeds if deed.time >= appeared and not deed.in_vain]
        if self.exercise.version > 1:
            seen = any(is_repair(machine, name) for name in jobs)
        else:
            seen = any(name in machine.actions and machine.actions[name].reaches_in for name in jobs)
        self.answer = scoring.Answer(fault, appeared > log.now, seen, log.now)
        self.bench.submit([Input("work_order", fault)])
        log.note("action", phrase("Cause reported"), fault_text(machine, fault))

    def finish(self, outcome: Outcome) -> None:
        log, exercise = self._open_log(), self.exercise
        expected = {name for _, name in exercise.scenario.incidents}
        counted = self._counted()
        conduct = judge(exercise, counted, self.deeds[: len(self.deeds) - len(counted)], self._warned(log))
        mistakes = scoring.wrong_cause(exercise, self.answer) + conduct.mistakes
        facts = scoring.Facts(
            outcome=outcome,
            duration=log.now,
            goals_met=sum(met for _, met in self.goals),
            goals=len(self.goals),
            responses=log.responses,
            answer=self.answer,
            actions=self._actions(),
            incidents=[name for name in log.incidents if name not in expected],
            lost=self._lost(log.now - self._waited),
            hints=self.hints,
            in_order=len(conduct.in_order),
            idle=not (self.deeds or self.answer),
            costs=conduct.costs,
            fatal=sum(each.fatal for each in mistakes),
        )
        marks = scoring.marks(exercise, facts)
        record = Record(outcome, scoring.score(marks), exercise.pass_mark, log.now, marks, log.timeline, log.close())
        record.seed, record.draw, record.steps, record.mistakes = self.seed, exercise.draw, conduct.rows, mistakes
        self.record = record

    def _warned(self, log: Logbook) -> float:
        """When a drawn fault first showed: by an alarm, or by the trainee's own report. It may come under a lock."""
        if not self.exercise.draw:
            return 0.0
        appeared = log.faults.get(self.exercise.draw.fault, math.inf)
        signs = [each.raised for each in log.responses] + ([self.answer.time] if self.answer else [])
        return min((time for time in signs if time >= appeared), default=math.inf)

    def _open_log(self) -> Logbook:
        if self.log is None or self.record:
            raise InputError(phrase("No exercise is under way."))
        return self.log

    def _look(self) -> None:
        if self.record:
            return
        log = self._open_log()
        bench, known = self.bench, len(log.actions)
        log.look(self._scripted if self._events else ())
        for index in range(known, len(log.actions)):
            self._note_deed(log, index)
        if bench.ticks % GLANCE == 0 and not self._producing(bench.values) and bench.access.running_down:
            self._waited += GLANCE * bench.tick / SECOND
        if Machine.unsafe_access.name in log.incidents:
            self.finish("unsafe")
            return
        if self._events:
            self._play_events(log)
        else:
            self._judge_goals(log)
        if self._met[-1]:
            self.finish("completed")
        elif self.time_left <= 0:
            self.finish("out_of_time")

    def _note_deed(self, log: Logbook, index: int) -> None:
        (at, name), machine = log.actions[index], self.bench.machine
        if name in machine.actions:
            self.deeds.append(Deed(at, name, *self.bench.access.outcomes[name]))
            return
        if name in ("reset_pb", "start_pb") and machine.locked_out:
            name = TRY_START
            if self.deeds and self.deeds[-1].name == name:
                return
        earlier = log.actions[index - 1] if index else (-math.inf, "")
        held = earlier[1] == name and at - earlier[0] < SAME_PRESS and self.deeds
        if not held or self.deeds[-1].position != log.positions.get(index):
            self.deeds.append(Deed(at, name, position=log.positions.get(index), locked_out=machine.locked_out))

    def _play_events(self, log: Logbook) -> None:
        try:
            over = next(self._events or iter(()), True)
        except CheckFailed:  # the trainee did not take the machine where the events were waiting for it
            over = True
        if over:
            self._events, self._counted_from = None, log.now

    def _counted(self) -> list[Deed]:
        """Those since the events were over; or since an unsafe one, or a lock that was still on by then."""
        times = [deed.time for deed in self.deeds if deed.unsafe]
        locks = [deed for deed in self.deeds if deed.name in ("lock_out", "unlock") and deed.time < self._counted_from]
        if locks and locks[-1].name == "lock_out" and self.exercise.version > 1:
            times.append(locks[-1].time)
        since = min([self._counted_from, *times])
        return [deed for deed in self.deeds if deed.time >= since]

    def _actions(self) -> list[str]:
        """Under the names that the procedure has for them."""
        machine, procedure = self.exercise.machine, self.exercise.procedure
        return [step for deed in self._counted() for step in procedure if counts_as(machine, deed, step)]

    def _judge_goals(self, log: Logbook) -> None:
        last = len(self._met) - 1
        for index, goal in enumerate(self.exercise.goals):
            if not self._met[index] and self._reached(index, goal, log):
                self._met[index] = index < last or all(met for _, met in self.goals[:-1])

    def _reached(self, index: int, goal: Goal, log: Logbook) -> bool:
        if holds := self._conditions[index]:
            self._held[index] = self._held[index] + 1 if holds(self._director.readings) else 0
            return self._held[index] > self.bench.ticks_in(goal.hold)
        if goal.act:
            return any(counts_as(self.exercise.machine, deed, goal.act) for deed in self._counted())
        return goal.cleared in log.faults and goal.cleared not in self.bench.machine.active_faults

    def _product(self) -> tuple[float, float]:
        """Wasted and made since power-up."""

        def amount(expression: Expression | None) -> float:
            return float(expression.compile()(self._director.readings)) if expression else 0.0

        product = self.exercise.product
        return (amount(product.wasted), amount(product.made)) if product else (0.0, 0.0)

    def _lost(self, seconds: float) -> float:
        wasted, made = (now - before for now, before in zip(self._product(), self._product_before, strict=True))
        due = self.exercise.product.per_hour * seconds / 3600 if self.exercise.product else 0.0
        lost = max(wasted, 0.0) + max(due - made, 0.0)
        return lost if math.isfinite(lost) else 0.0


def _inputs_of(steps: Sequence[Step]) -> set[tuple[str, str]]:
    found: set[tuple[str, str]] = set()
    for step, _ in unrolled(steps):
        match step.body:
            case Apply(inputs):
                found.update((item.op, item.name) for _machine, item in inputs)
            case Press(button=name):
                found.add(("press", name))
            case Act(action=name):
                found.add(("act", name))
    return found
