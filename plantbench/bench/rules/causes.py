"""The things that must stop a machine, each with what it stops and how soon."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from operator import itemgetter
from typing import Any

from plantbench.bench.rules.rulebook import Rulebook
from plantbench.expressions import Expression

# Seconds. Each is far more than a scan, and leaves room for a filter or an orderly stop.
SEEN = 0.2  # a shorter pulse may fairly be missed
SAFETY_TIME = 0.5  # for the emergency stop and a guard
STOP_TIME = 3.0  # for Stop, and the mode selector
PROTECTION_TIME = 2.0
LINK_SLACK = 0.3  # on top of two polls, for a PLC on the wire and a busy computer
FEEDBACK_TIME = 15.0  # where the machine gives none

Values = Mapping[str, Any]


@dataclass(eq=False)
class StopCause:
    rule: str
    subject: str
    present: Callable[[Values], Any]
    outputs: tuple[str, ...]
    noticed: float  # s that it must last before a program can be held to it
    limit: float  # s from its beginning until the outputs are off
    words: str  # what happened: "Stop was pressed"
    inputs: tuple[str, ...]
    blocks: tuple[str, ...] = ()  # outputs that Start cannot free while it lasts; for the others Start begins anew
    only_starts: bool = False  # what is on may stay on
    since: float | None = None
    acted: bool = False
    found_on: set[str] = field(default_factory=set)  # of its outputs, when it began


def causes_of(book: Rulebook) -> Iterator[StopCause]:
    for cause in _causes(book):
        waived = cause.rule in book.waived  # then it ends only what the program does stop
        yield replace(cause, noticed=cause.limit, blocks=(), only_starts=True) if waived else cause


def _causes(book: Rulebook) -> Iterator[StopCause]:
    roles, movers, everything = book.roles, tuple(book.roles.movers), tuple(book.roles.outputs)

    def opens(rule: str, name: str, outputs: tuple[str, ...], noticed: float, limit: float, words: str) -> StopCause:
        opened = book.machine.tags[name].tripped
        present = _unless(lambda values: values[name] == opened, book.unless.get(name))
        return StopCause(rule, name, present, outputs, noticed, limit, words, (name,), blocks=outputs)

    if book.has("estop_ok"):
        yield opens("emergency_stop", "estop_ok", everything, SEEN, SAFETY_TIME, "the emergency stop was pressed")
    if book.has("stop_pb"):
        yield opens("stop", "stop_pb", movers, SEEN, STOP_TIME, "the Stop contact opened")
    for tag in roles.of("guard"):
        yield opens("guard", tag.name, tag.acts_on, SEEN, SAFETY_TIME, f"the guard {tag.name} opened")
    for tag in roles.of("protection"):
        words = f"the protection {tag.name} {'tripped' if tag.trips_when_made else 'opened'}"
        yield opens("protection", tag.name, tag.acts_on, PROTECTION_TIME, PROTECTION_TIME, words)
    if roles.of("jog") and book.has("manual_mode"):
        words, mode = "the selector was turned to manual", "manual_mode"
        yield StopCause("mode_change", mode, itemgetter(mode), movers, SEEN, STOP_TIME, words, (mode,), blocks=movers)
    for name in everything:
        if book.machine.tags[name].feedback and book.machine.tags[name].type is bool:
            yield from _feedback(book, name)
    for each in book.requirements.values():
        if each.trips:
            inputs = tuple(name for name in each.when.tags if name in book.machine.tags)
            words, present = f"'{each.when}' came true", each.when.compile()
            yield StopCause(each.name, each.name, present, each.trips, each.within, each.within, words, inputs)


def _feedback(book: Rulebook, name: str) -> Iterator[StopCause]:
    tag, limit = book.machine.tags[name], book.feedback_within.get(name, FEEDBACK_TIME)
    rule, excuse = "advice" if name in book.advice else "feedback", book.unless.get(name)
    made, rested = tag.feedback, tag.feedback_off
    if book.machine.tags[made].type is not bool:
        return
    missing = _unless(lambda values: values[name] and not values[made], excuse)
    yield StopCause(rule, made, missing, (name,), limit, limit, f"{made} failed to follow it", (made,))
    # With its own switch for "shut" it is a valve, which a new Start may try again. A contactor is welded.
    stuck = _unless(lambda values: not values[name] and (not values[rested] if rested else values[made]), excuse)
    words = f"{name} was off and {f'{rested} did not come on' if rested else f'{made} stayed on'}"
    movers, inputs = book.fellows.get(name, tuple(book.roles.movers)), (rested or made,)
    blocks = () if rested else (name,)
    yield StopCause(rule, f"{inputs[0]} stuck", stuck, movers, limit, limit, words, inputs, blocks, only_starts=True)


def _unless(present: Callable[[Values], Any], excuse: Expression | None) -> Callable[[Values], Any]:
    if excuse is None:
        return present
    excused = excuse.compile()
    return lambda values: present(values) and not excused(values)
