"""What a trainee did, laid beside what the exercise expects, with each mistake named."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from plantbench.bench.access import MAINTENANCE, releases_of
from plantbench.hmi.training.exercise import TRY_START, Exercise, Forbidden, usual_name
from plantbench.hmi.training.logbook import action_text
from plantbench.hmi.training.record import Mistake, Row
from plantbench.hmi.words import phrase
from plantbench.plant.declarations import Inspection, Remedy
from plantbench.plant.machine import MachineType
from plantbench.scenarios.steps import Act, Apply, Press, unrolled

NEEDLESS_COST, NEEDLESS_REPAIR_COST = 5, 10  # points
FREE_LOOKS = 3
MOST_ROWS = 100
NEVER_WRONG = {"stop_pb", "estop_ok", TRY_START}
ONCE_FREE = ("lock_out", "unlock")


class Deed(NamedTuple):
    """A field action, or something done at the panel."""

    time: float
    name: str
    danger: str = ""  # why it was not safe, for a job inside
    in_vain: bool = False  # refused, or maintenance found nothing to repair


@dataclass
class Conduct:
    in_order: list[str] = field(default_factory=list)  # the most steps of the procedure that were done in its order
    rows: list[Row] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    costs: list[int] = field(default_factory=list)


def step_text(machine: MachineType, name: str) -> str:
    return phrase("Try to start it, to prove the lock-out") if name == TRY_START else action_text(machine, name)


def is_repair(machine: MachineType, name: str) -> bool:
    return name == MAINTENANCE or isinstance(machine.actions.get(name), Remedy)


def counts_as(machine: MachineType, deed: Deed, step: str) -> bool:
    """A look at any one place stands for `inspect`, which reads out the faults and is not offered to a trainee."""
    look = step == "inspect" and isinstance(machine.actions.get(deed.name), Inspection)
    return (deed.name == step or look) and not (deed.in_vain or deed.danger)


def judge(exercise: Exercise, deeds: Sequence[Deed], earlier: Sequence[Deed] = ()) -> Conduct:
    """`earlier` are those from before the events were over, which can only count in the trainee's favour."""
    machine, procedure = exercise.machine, exercise.procedure
    places = _aligned(exercise, deeds)
    conduct, allowance = Conduct([procedure[place] for place in places.values()]), _Allowance(exercise, deeds, places)

    def done(step: str, among: Sequence[Deed]) -> bool:
        stand_in = MAINTENANCE if is_repair(machine, step) else step
        return any(counts_as(machine, deed, step) or counts_as(machine, deed, stand_in) for deed in among)

    def leave_out(steps: Sequence[str]) -> None:
        conduct.rows += [Row(step_text(machine, step), None, "", phrase("Left out"), True) for step in steps]

    due = 0
    mistake: Mistake | None
    for index, deed in enumerate(deeds):
        text, expected, cost = step_text(machine, deed.name), "", 0
        if index in places:
            leave_out(procedure[due : places[index]])
            expected, due = step_text(machine, procedure[places[index]]), places[index] + 1
        rules = (each for each in exercise.forbidden if each.step == deed.name and not deed.in_vain)
        broken = next((each for each in rules if not done(each.before, [*earlier, *deeds[:index]])), None)
        if deed.danger and not deed.in_vain:
            note = phrase("Unsafe")
            mistake = _mistake(phrase("At {time} you chose “{step}”. {danger}."), deed, text, fatal=True)
        elif broken:
            note, mistake = phrase("Forbidden"), _forbidden(machine, broken, deed)
        elif expected:
            note, mistake = phrase("In order"), None
        else:
            again = any(each.name == deed.name and not each.in_vain for each in deeds[:index])
            note, mistake, cost = allowance.judge(deed, text, again)
        conduct.rows.append(Row(expected, deed.time, text, note, mistake is not None))
        conduct.mistakes += [mistake] if mistake else []
        conduct.costs += [cost] if cost else []
    leave_out(procedure[due:])
    for step in exercise.critical:
        if not done(step, [*earlier, *deeds]):
            values = {"step": step_text(machine, step)}
            conduct.mistakes.append(Mistake(None, phrase("You left out a critical step: {step}."), values, True))
    conduct.rows = conduct.rows[:MOST_ROWS]
    conduct.mistakes = sorted(conduct.mistakes, key=lambda each: not each.fatal)[:MOST_ROWS]
    return conduct


def _mistake(words: str, deed: Deed, text: str, *, fatal: bool = False) -> Mistake:
    return Mistake(deed.time, words, {"step": text, "danger": deed.danger}, fatal)


def _forbidden(machine: MachineType, rule: Forbidden, deed: Deed) -> Mistake:
    values = {"step": step_text(machine, deed.name), "why": rule.why}
    if not rule.why:
        before = rule.before and phrase("before “{step}”").format(step=step_text(machine, rule.before))
        values["why"] = before or phrase("which this exercise forbids")
    pressed = deed.name in machine.tags and machine.tags[deed.name].panel == "button"
    words = (
        phrase("You pressed {step} at {time}, {why}.") if pressed else phrase("At {time} you chose “{step}”, {why}.")
    )
    return Mistake(deed.time, words, values, True)


class _Allowance:
    """Judges the deeds that are not the procedure's next step. What the solution does is never needless."""

    def __init__(self, exercise: Exercise, deeds: Sequence[Deed], places: dict[int, int]) -> None:
        self._exercise, machine = exercise, exercise.machine
        self._left = _uses(exercise) | Counter(exercise.procedure)
        self._left |= Counter({*exercise.critical, *ONCE_FREE, *(goal.act for goal in exercise.goals)})
        dials = {name for name in self._left if name in machine.tags and machine.tags[name].panel == "dial"}
        self._left -= Counter(deeds[index].name for index in places)
        self._free = NEVER_WRONG | releases_of(machine) | set(exercise.optional) | dials
        self._looks, self._refused = FREE_LOOKS, False

    def judge(self, deed: Deed, text: str, again: bool) -> tuple[str, Mistake | None, int]:
        """A note for the table, the mistake if it was one, and its cost."""
        exercise, name = self._exercise, deed.name
        if deed.in_vain:
            if not deed.danger:
                return phrase("Nothing was done"), None, 0
            cost, self._refused = NEEDLESS_COST * (not self._refused), True  # once, so that it can fail nobody
            words = phrase("You called maintenance at {time}, and they refused. {danger}.")
            return phrase("Refused"), _mistake(words, deed, text), cost
        if name in self._free:
            return phrase("Right"), None, 0
        if self._left[name]:
            self._left[name] -= 1
            if name in exercise.procedure and name not in ONCE_FREE and not again:
                return phrase("Out of order"), _mistake(phrase("“{step}” at {time} was out of order."), deed, text), 0
            return phrase("Right"), None, 0
        if isinstance(exercise.machine.actions.get(name), Inspection) and self._looks and not again:
            self._looks -= 1
            return phrase("Right"), None, 0
        cost = NEEDLESS_REPAIR_COST if is_repair(exercise.machine, name) else NEEDLESS_COST
        if again:
            return phrase("Repeated"), _mistake(phrase("“{step}” at {time} was once too often."), deed, text), cost
        return phrase("Needless"), _mistake(phrase("“{step}” at {time} was not needed."), deed, text), cost


def _uses(exercise: Exercise) -> Counter[str]:
    """How often the solution does each thing; and once for each panel input that a goal asks about."""
    uses: Counter[str] = Counter()
    for step, times in unrolled(exercise.solution):
        match step.body:
            case Apply(inputs):
                uses.update({usual_name(exercise.machine, item.name): times for _, item in inputs})
            case Press(button=name) | Act(action=name):
                uses[usual_name(exercise.machine, name)] += times
    return uses | Counter({name for goal in exercise.goals if goal.that for name in goal.that.tags})


def _aligned(exercise: Exercise, deeds: Sequence[Deed]) -> dict[int, int]:
    """The longest run of deeds that keeps to the procedure: each one's place in it, by its own index."""
    best: list[dict[int, int]] = [{} for _ in range(len(exercise.procedure) + 1)]  # using the first so many steps
    for index, deed in enumerate(deeds):
        for place, step in reversed(list(enumerate(exercise.procedure))):
            if counts_as(exercise.machine, deed, step):
                run = best[place] | {index: place}
                best[place + 1 :] = [run if len(run) > len(each) else each for each in best[place + 1 :]]
    return best[-1]
