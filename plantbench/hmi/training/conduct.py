"""What a trainee did, laid beside what the exercise expects, with each mistake named."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from plantbench.bench.access import MAINTENANCE, NOT_LOCKED_OUT, energies_of, releases_of
from plantbench.hmi.training.exercise import TRY_START, Exercise, Forbidden, usual_name
from plantbench.hmi.training.logbook import action_text, position_text
from plantbench.hmi.training.precedence import POWER, guarded, hazards, is_inside, is_job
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
LEFT_OUT, RIGHT = phrase("Left out"), phrase("Right")


class Deed(NamedTuple):
    """A field action, or something done at the panel."""

    time: float
    name: str
    danger: str = ""  # why it was not safe, for a job inside
    in_vain: bool = False  # refused, or maintenance found nothing to repair
    position: bool | None = None  # in which a switch was put
    locked_out: bool = False

    @property
    def unsafe(self) -> bool:
        return bool(self.danger) and not self.in_vain


class _Line(NamedTuple):
    """A row, with the step of the procedure and the deed that it shows."""

    row: Row
    step: str = ""
    deed: Deed | None = None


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


def _is_guard(machine: MachineType, name: str) -> bool:
    return name in machine.tags and machine.tags[name].role == "guard"


def _opens_guard(machine: MachineType, deed: Deed) -> bool:
    return _is_guard(machine, deed.name) and deed.position == machine.tags[deed.name].tripped


def _doings(machine: MachineType, step: str, among: Sequence[Deed]) -> list[Deed]:
    stand_in = MAINTENANCE if is_repair(machine, step) else step
    return [deed for deed in among if counts_as(machine, deed, step) or counts_as(machine, deed, stand_in)]


def _ready(machine: MachineType, step: str, among: Sequence[Deed], then: str, times: int = 1) -> bool:
    """Whether `step` has been done so often. For the power to come back, a guard must have been left closed."""
    doings = _doings(machine, step, among)
    return len(doings) >= times and not (then in POWER and _opens_guard(machine, doings[-1]))


def _overtaken(
    exercise: Exercise, place: int, deeds: Sequence[Deed], earlier: Sequence[Deed], warned: float
) -> int | None:
    """The index of the first deed that did not wait for the critical step at this place in the procedure."""
    machine, procedure = exercise.machine, exercise.procedure
    step, waiting = procedure[place], guarded(exercise, place)
    ahead = [] if is_job(machine, step) else hazards(exercise, procedure[:place])  # it is due once these are done
    for index, deed in enumerate(deeds):
        if ahead:
            ahead = ahead[len(_doings(machine, ahead[0], [deed])) :]
        elif deed.name in waiting and not deed.in_vain and (deed.time >= warned or deed.name not in POWER):
            ready = _ready(machine, step, [*earlier, *deeds[:index]], deed.name, procedure[: place + 1].count(step))
            return None if ready else index
    return None


def _too_late(
    exercise: Exercise, deeds: Sequence[Deed], earlier: Sequence[Deed], warned: float, forbidden: Collection[int]
) -> dict[int, tuple[int, Deed]]:
    """By the index of each critical deed that came late: its place in the procedure, and the deed that overtook it."""
    late = {}
    for place, step in enumerate(exercise.procedure):
        first = _overtaken(exercise, place, deeds, earlier, warned) if step in exercise.critical else None
        if first is not None and first not in forbidden:  # or that mistake is named already
            for deed in _doings(exercise.machine, step, deeds[first:])[:1]:
                late[deeds.index(deed, first)] = place, deeds[first]
    return late


def judge(exercise: Exercise, deeds: Sequence[Deed], earlier: Sequence[Deed] = (), warned: float = 0.0) -> Conduct:
    """`earlier` are those from before the events were over, which can only count in the trainee's favour.

    Until the time `warned` nothing had shown that a repair was due, so no step is forbidden for coming before one.
    """
    machine, procedure = exercise.machine, exercise.procedure
    lines: list[_Line] = []

    def leave_out(start: int, end: int) -> None:
        steps = (procedure[place] for place in range(start, end) if place not in overdue)
        lines.extend(_Line(Row(step_text(machine, step), None, "", LEFT_OUT, True), step) for step in steps)

    broken = {
        index: rule
        for index, deed in enumerate(deeds)
        for rule in reversed(exercise.forbidden)
        if rule.step == deed.name and not deed.in_vain
        if not _ready(machine, rule.before, [*earlier, *deeds[:index]], deed.name)
        if deed.time >= warned or not is_repair(machine, rule.before)
    }
    late = _too_late(exercise, deeds, earlier, warned, broken)
    overdue = {place for place, _first in late.values()}
    places = _aligned(exercise, deeds, {*broken, *late}, overdue)
    conduct, allowance = Conduct([procedure[place] for place in places.values()]), _Allowance(exercise, deeds, places)
    due = 0
    mistake: Mistake | None
    for index, deed in enumerate(deeds):
        text, step, cost = _deed_text(machine, deed), "", 0
        place = places.get(index)
        if deed.unsafe and deed.name in procedure[due:] and index > max(places, default=-1):
            place = procedure.index(deed.name, due)  # it earns nothing, but it was not left out
        if place is not None:
            leave_out(due, place)
            step, due = procedure[place], place + 1
        if deed.unsafe:
            words = phrase("At {time} you chose “{step}”, in spite of the danger “{danger}”.")
            note, mistake = phrase("Unsafe"), _mistake(words, deed, text, fatal=True)
        elif index in broken:
            note, mistake = phrase("Forbidden"), _forbidden(machine, broken[index], deed)
        elif index in late:
            step, words = procedure[late[index][0]], phrase("“{step}” at {time} came too late, after “{other}”.")
            values = {"step": text, "other": _deed_text(machine, late[index][1])}
            note, mistake = phrase("Too late"), Mistake(deed.time, words, values, True)
        elif step:
            note, mistake = phrase("In order"), None
        else:
            again = any(each.name == deed.name and not each.in_vain for each in deeds[:index])
            note, mistake, cost = allowance.judge(deed, text, again)
        row = Row(step and step_text(machine, step), deed.time, text, note, mistake is not None)
        lines.append(_Line(row, step, deed))
        conduct.mistakes += [mistake] if mistake else []
        conduct.costs += [cost] if cost else []
    leave_out(due, len(procedure))
    for step in exercise.critical:
        tried = any(deed.unsafe and deed.name == step for deed in deeds)
        if not (tried or _doings(machine, step, [*earlier, *deeds])):
            values = {"step": step_text(machine, step)}
            conduct.mistakes.append(Mistake(None, phrase("You left out a critical step: {step}."), values, True))
    conduct.rows = list(_made_safe(exercise, lines))[:MOST_ROWS]
    conduct.mistakes = sorted(conduct.mistakes, key=lambda each: not each.fatal)[:MOST_ROWS]
    return conduct


def _deed_text(machine: MachineType, deed: Deed) -> str:
    return step_text(machine, deed.name) if deed.position is None else position_text(machine, deed.name, deed.position)


def _made_safe(exercise: Exercise, lines: Sequence[_Line]) -> Iterator[Row]:
    """The rows, with what the first job inside needs under each lock. A procedure need not list that."""
    start, safe = 0, False
    for index, line in enumerate(lines):
        if line.step == "lock_out":
            yield from (each.row for each in lines[start : index + 1])
            start, safe = index + 1, False
        elif not safe and is_inside(exercise.machine, line.step):
            yield from _preparations(exercise, lines[start:index], line)
            start, safe = index, True
    yield from (each.row for each in lines[start:])


def _preparations(exercise: Exercise, before: Sequence[_Line], job: _Line) -> list[Row]:
    """The rows between the lock and a job, with the waits and the releases among them. They are not scored."""
    machine, rows = exercise.machine, [line.row for line in before]
    stored = {each.description: each.release for each in energies_of(machine) if each.release}
    tries = [line.deed for line in (*before, job) if line.deed and is_inside(machine, line.deed.name)]
    met = {deed.danger for deed in tries if deed.unsafe and deed.danger != NOT_LOCKED_OUT}
    safe = not met and any(not deed.danger for deed in tries if deed.name not in stored.values())

    def wait(text: str, too_short: object) -> Row:
        patient = safe and not any(deed.danger for deed in tries)  # not even a call that was refused
        return Row(text, None, "", LEFT_OUT if too_short else RIGHT if patient else "", bool(too_short))

    for release in dict.fromkeys(name for name in stored.values() if name not in exercise.procedure):
        text = step_text(machine, release)
        done = [index for index, line in enumerate(before) if line.deed and counts_as(machine, line.deed, release)]
        if done:
            rows[done[0]] = rows[done[0]]._replace(expected=text)
        else:
            rows.append(Row(text, None, "", phrase("Not needed this time") if safe else LEFT_OUT, not safe))
    rows.insert(0, wait(phrase("Wait until it is still and cool"), met - stored.keys()))
    if stored:  # air takes time to escape
        rows.append(wait(phrase("Wait until nothing is stored"), met & stored.keys()))
    return rows


def _mistake(words: str, deed: Deed, text: str, *, fatal: bool = False) -> Mistake:
    return Mistake(deed.time, words, {"step": text, "danger": deed.danger}, fatal)


def _forbidden(machine: MachineType, rule: Forbidden, deed: Deed) -> Mistake:
    values = {"step": _deed_text(machine, deed), "why": rule.why}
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
        self._missed = set(exercise.procedure) - {exercise.procedure[place] for place in places.values()}
        self._missed -= set(exercise.optional)

    def judge(self, deed: Deed, text: str, again: bool) -> tuple[str, Mistake | None, int]:
        """A note for the table, the mistake if it was one, and its cost."""
        exercise, name = self._exercise, deed.name
        if deed.in_vain:
            if not deed.danger:
                return phrase("Nothing was done"), None, 0
            cost, self._refused = NEEDLESS_COST * (not self._refused), True  # once, so that it can fail nobody
            words = phrase("You called maintenance at {time}, and they refused because of the danger “{danger}”.")
            return phrase("Refused"), _mistake(words, deed, text), cost
        misplaced = phrase("Out of order"), _mistake(phrase("“{step}” at {time} was out of order."), deed, text), 0
        if name in self._free:
            return misplaced if name in self._missed and not again else (RIGHT, None, 0)
        if _is_guard(exercise.machine, name) and deed.locked_out:
            return RIGHT, None, 0
        if self._left[name]:
            self._left[name] -= 1
            if name in exercise.procedure and name not in ONCE_FREE and not again:
                return misplaced
            return RIGHT, None, 0
        if _is_guard(exercise.machine, name) and not _opens_guard(exercise.machine, deed):
            return RIGHT, None, 0
        if isinstance(exercise.machine.actions.get(name), Inspection) and self._looks and not again:
            self._looks -= 1
            return RIGHT, None, 0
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


def _aligned(
    exercise: Exercise, deeds: Sequence[Deed], wrong: Collection[int], overdue: Collection[int]
) -> dict[int, int]:
    """The longest run of deeds that keeps to the procedure: each one's place in it, by its own index."""
    best: list[dict[int, int]] = [{} for _ in range(len(exercise.procedure) + 1)]  # using the first so many steps
    for index, deed in enumerate(deeds):
        for place, step in reversed(list(enumerate(exercise.procedure))):
            if index not in wrong and place not in overdue and counts_as(exercise.machine, deed, step):
                run = best[place] | {index: place}
                best[place + 1 :] = [run if len(run) > len(each) else each for each in best[place + 1 :]]
    return best[-1]
