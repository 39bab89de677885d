"""The score of an attempt: each part that applies gets its share of 100 points, with the reason in words."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from plantbench.hmi.training.conduct import NEEDLESS_COST, NEEDLESS_REPAIR_COST
from plantbench.hmi.training.exercise import Exercise
from plantbench.hmi.training.logbook import Response, fault_text
from plantbench.hmi.training.record import Mark, Mistake, Outcome
from plantbench.hmi.words import phrase

HINT_COST = 5
WORST = 4  # times the allowed delay or loss, at which no points are left
PARTS = {
    "goals": phrase("Goals"),
    "acknowledge": phrase("Time to acknowledge"),
    "diagnosis": phrase("Diagnosis"),
    "order": phrase("Order of actions"),
    "incidents": phrase("Incidents"),
    "product": phrase("Product lost"),
    "hints": phrase("Hints"),
    "safety": phrase("Safety"),
    "needless": phrase("Needless steps"),
    "critical": phrase("Critical mistakes"),
}
WEIGHTS = {"goals": 25, "acknowledge": 15, "diagnosis": 20, "order": 15, "incidents": 15, "product": 10}

Values = dict[str, float | str | list[str]]


class Answer(NamedTuple):
    fault: str
    early: bool  # before the fault had appeared
    seen: bool  # after a repair; in the first format, after any job inside the machine
    time: float = 0.0


@dataclass
class Facts:
    outcome: Outcome
    duration: float
    goals_met: int
    goals: int
    responses: Sequence[Response] = ()
    answer: Answer | None = None
    actions: Sequence[str] = ()
    incidents: Sequence[str] = ()  # but for those that the exercise expects
    lost: float = 0.0
    hints: int = 0
    in_order: int = 0  # steps of the procedure
    idle: bool = False  # the trainee did nothing at all
    costs: Sequence[int] = ()  # of each needless step
    fatal: int = 0  # mistakes that fail the attempt


@dataclass
class _Verdict:
    share: float
    reason: str
    values: Values = field(default_factory=dict)


def marks(exercise: Exercise, facts: Facts) -> list[Mark]:
    """They add up to the score."""
    reason = phrase("{met} of {count} goals were met.")
    if exercise.version > 1 and facts.answer and exercise.diagnosis and facts.answer.fault != exercise.diagnosis.fault:
        facts = replace(facts, goals_met=facts.goals_met - 1)  # only now, or the list of goals would give it away
        reason = phrase("{met} of {count} were met: a wrong cause does not count.")
    judged = {
        "goals": _Verdict(facts.goals_met / facts.goals, reason, {"met": facts.goals_met, "count": facts.goals}),
        "acknowledge": _acknowledge(exercise, facts),
        "diagnosis": _diagnosis(exercise, facts.answer),
        "order": _order(exercise, facts.actions, facts.in_order if exercise.version > 1 else None),
        "incidents": _incidents(exercise, facts.incidents),
        "product": _product(exercise, facts.lost),
    }
    verdicts = {part: verdict for part, verdict in judged.items() if verdict}
    if exercise.version > 1:
        _earn(verdicts, facts)
    total = sum(WEIGHTS[part] for part in verdicts)
    most = {part: 100 * WEIGHTS[part] // total for part in verdicts}
    most["goals"] += 100 - sum(most.values())
    given = []
    for part, verdict in verdicts.items():
        ceiling = most[part] - (exercise.version > 1 and verdict.share < 1)  # no shortfall rounds up to full marks
        points = min(round(verdict.share * most[part]), ceiling)
        given.append(Mark(part, points, most[part], verdict.reason, verdict.values))
    if facts.hints:
        cost, reason = min(facts.hints * HINT_COST, score(given)), phrase("You took {count}, at {cost} points each.")
        given.append(Mark("hints", -cost, 0, reason, {"count": facts.hints, "cost": HINT_COST}))
    if exercise.version > 1 and facts.costs:
        reason = phrase("{terms} points. Each costs {cost}, or {repair} if it is a repair.")
        terms = " + ".join(f"{count} × {cost}" for cost, count in sorted(Counter(facts.costs).items()))
        values: Values = {"terms": terms, "cost": NEEDLESS_COST, "repair": NEEDLESS_REPAIR_COST}
        given.append(Mark("needless", -min(sum(facts.costs), score(given)), 0, reason, values))
    if facts.outcome == "unsafe":
        reason = phrase("Reaching into a machine before it is locked out and safe fails the exercise.")
        given.append(Mark("safety", -score(given), 0, reason, {}))
    elif exercise.version > 1 and facts.fatal:
        most_left = exercise.pass_mark // 2
        reason = phrase("A critical mistake fails the exercise, and leaves at most {most} points.")
        given.append(Mark("critical", min(most_left - score(given), 0), 0, reason, {"most": most_left}))
    return given


def _earn(verdicts: dict[str, _Verdict], facts: Facts) -> None:
    """To have done no harm and lost nothing is worth only as much as was achieved."""
    if facts.idle:
        verdicts.update(dict.fromkeys(verdicts, _Verdict(0, phrase("Nothing was done."))))
    elif facts.goals_met < facts.goals:
        for part in verdicts.keys() & {"incidents", "product"}:
            if verdicts[part].share:
                reason = phrase("This counts only as far as the goals were met.")
                verdicts[part] = _Verdict(verdicts[part].share * facts.goals_met / facts.goals, reason)


def wrong_cause(exercise: Exercise, answer: Answer | None) -> list[Mistake]:
    if not (exercise.diagnosis and answer):
        return []
    machine, truth = exercise.machine, exercise.diagnosis.fault
    values = {"answer": fault_text(machine, answer.fault), "truth": fault_text(machine, truth)}
    if answer.fault != truth:
        return [Mistake(answer.time, phrase("At {time} you reported “{answer}”. It was “{truth}”."), values, True)]
    words = phrase("You reported the cause at {time}, before anything had gone wrong.")
    return [Mistake(answer.time, words, {}, exercise.version > 1)] if answer.early else []


def score(given: Sequence[Mark]) -> int:
    return sum(mark.points for mark in given)


def _falling(amount: float, allowed: float) -> float:
    return min(max((WORST - amount / allowed) / (WORST - 1), 0.0), 1.0)


def _rounded_up(amount: float) -> float:
    """To a tenth, so that what is over its allowance looks it."""
    return math.ceil(round(amount * 10, 6)) / 10


def _acknowledge(exercise: Exercise, facts: Facts) -> _Verdict | None:
    allowed = exercise.acknowledge_within
    delays = [each.acknowledged - each.raised for each in facts.responses if each.acknowledged is not None]
    # One that came in the last moments is not held against anybody.
    missed = sum(each.acknowledged is None and facts.duration - each.raised > allowed for each in facts.responses)
    if not (delays or missed):
        return None
    share = sum(_falling(delay, allowed) for delay in delays) / (len(delays) + missed)
    if missed:
        reason = phrase("Alarms never acknowledged: {missed} of {count}.")
        return _Verdict(share, reason, {"missed": missed, "count": len(delays) + missed})
    reason = phrase("The slowest acknowledgement took {delay} s; {allowed} s is allowed.")
    return _Verdict(share, reason, {"delay": _rounded_up(max(delays)), "allowed": allowed})


def _diagnosis(exercise: Exercise, answer: Answer | None) -> _Verdict | None:
    if not exercise.diagnosis:
        return None
    truth = fault_text(exercise.machine, exercise.diagnosis.fault)
    if answer is None:
        return _Verdict(0, phrase("No cause was reported. It was: {truth}."), {"truth": truth})
    if answer.fault != exercise.diagnosis.fault:
        reason = phrase("You reported “{answer}”. It was “{truth}”.")
        return _Verdict(0, reason, {"answer": fault_text(exercise.machine, answer.fault), "truth": truth})
    if answer.early:
        return _Verdict(0, phrase("A guess, made before the fault had appeared: {truth}."), {"truth": truth})
    if exercise.version > 1:
        if answer.seen:
            return _Verdict(0.5, phrase("Right, but only after a repair: {truth}."), {"truth": truth})
        return _Verdict(1, phrase("You were right: {truth}."), {"truth": truth})
    if answer.seen:
        return _Verdict(0.5, phrase("Right, but only after a look inside the machine: {truth}."), {"truth": truth})
    return _Verdict(1, phrase("Right, from the symptoms alone: {truth}."), {"truth": truth})


def _order(exercise: Exercise, actions: Sequence[str], in_order: int | None) -> _Verdict | None:
    """In the first format, where nothing else makes trying everything dear, only the first use of a step counts."""
    procedure = exercise.procedure
    if not procedure:
        return None
    places = [procedure.index(name) for name in dict.fromkeys(actions) if name in procedure]
    runs: list[int] = []
    for place in places:
        runs.append(1 + max((run for run, before in zip(runs, places, strict=False) if before < place), default=0))
    right = max(runs, default=0) if in_order is None else in_order
    reason = phrase("{right} of the {count} scored steps came in order.")
    return _Verdict(right / len(procedure), reason, {"right": right, "count": len(procedure)})


def _incidents(exercise: Exercise, incidents: Sequence[str]) -> _Verdict:
    if not incidents:
        return _Verdict(1, phrase("No harm was done."))
    harm = exercise.machine.incidents[incidents[0]].description
    return _Verdict(0, phrase("{count} in all. The first was “{harm}”."), {"count": len(incidents), "harm": harm})


def _product(exercise: Exercise, lost: float) -> _Verdict | None:
    product = exercise.product
    if not product:
        return None
    reason = phrase("{lost} {unit}, against an allowance of {allowed}.")
    values: Values = {"lost": _rounded_up(lost), "unit": product.unit, "allowed": product.allowed}
    return _Verdict(_falling(lost, product.allowed), reason, values)
