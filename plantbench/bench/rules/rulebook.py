"""All that is asked of one machine's controller: the common rules, `NAME.rules.yaml`, and a team's own file."""

import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from plantbench import yamlfile
from plantbench.bench import lookup
from plantbench.bench.ratings import with_ratings
from plantbench.bench.reference import describes_a_machine
from plantbench.bench.rules.catalogue import RULES, Rule
from plantbench.bench.rules.roles import Roles
from plantbench.clock import SECOND
from plantbench.controllers.program import ProgramController
from plantbench.errors import unknown
from plantbench.expressions import Expression
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import Role, on_panel
from plantbench.yamlfile import Node

VERSION = 1
# What the monitor knows, for conditions to use beside the tags. docs/reference/check.md defines each.
STATES = ("running", "moving", "steady", "undisturbed", "by_hand", "since_start")
_KEYS = (
    "version", "waits_when", "longest_pause", "normal", "run_on", "feedback_within", "advice", "unless",
    "timers", "marks", "requirements", "quick", "trials", "waive",
)  # fmt: skip
# What a machine must have for a rule to apply.
_PANEL_NEEDED = {
    "stop": "stop_pb", "emergency_stop": "estop_ok", "mode_change": "manual_mode",
    "unexpected_start": "start_pb", "feedback": "start_pb",
}  # fmt: skip
_ROLE_NEEDED: dict[str, Role] = {
    "jog": "jog", "held_jog": "jog", "jog_works": "jog", "mode_change": "jog",
    "guard": "guard", "protection": "protection", "hold_to_run": "hold_to_run",
}  # fmt: skip


class Requirement(NamedTuple):
    """While `when` holds, `then` is not false for longer than `within`; or by then the outputs in `trips` are off."""

    name: str
    when: Expression
    then: Expression | None
    trips: tuple[str, ...]
    within: float


class Timer(NamedTuple):
    counts: Expression
    reset: Expression


class Mark(NamedTuple):
    value: Expression
    when: Expression


class Trial(NamedTuple):
    """Steps of a scenario, which `check` reads."""

    before: Node | None  # the machine is started
    steps: Node
    quick: bool
    phases: bool  # whether Stop and the rest are tried in each phase that it goes through


@dataclass(eq=False)
class Rulebook:
    machine: MachineType
    roles: Roles
    rules: dict[str, Rule] = field(default_factory=lambda: dict(RULES))
    waits_when: Expression | None = None  # None if the machine does not say, and so may wait at any time
    longest_pause: float = 20.0  # s that it may stand still in the middle of its sequence
    normal: set[str] = field(default_factory=set)  # faults that are part of a working day
    run_on: dict[str, float] = field(default_factory=dict)
    feedback_within: dict[str, float] = field(default_factory=dict)
    advice: set[str] = field(default_factory=set)  # outputs and faults whose supervision is only recommended
    unless: dict[str, Expression] = field(default_factory=dict)  # by guard, protection, output or incident
    fellows: dict[str, tuple[str, ...]] = field(default_factory=dict)  # in a line: what moves in each output's machine
    untried: set[str] = field(default_factory=set)  # faults that are another program's business
    timers: dict[str, Timer] = field(default_factory=dict)
    marks: dict[str, Mark] = field(default_factory=dict)
    requirements: dict[str, Requirement] = field(default_factory=dict)
    quick: Node | None = None
    trials: dict[str, Trial] = field(default_factory=dict)
    waived: dict[str, str] = field(default_factory=dict)  # each with its reason
    read: set[str] = field(default_factory=set)  # every name in its conditions
    editions: tuple[tuple[Path, int], ...] = ()  # its files, each with the time of its last change

    def rated(self, parameters: Parameters) -> "Rulebook":
        """The same book, with the limits that these parameters give."""
        return _load(self.machine, self.editions, parameters)  # type: ignore[arg-type]  # a class is hashable

    def has(self, usual: str) -> bool:
        """Whether its panel has that one of the usual inputs, under any name."""
        return on_panel(self.machine.io_type, usual) is not None

    def applies(self, rule: str, controller: type | None = None) -> bool:
        """False for a rule about something that the machine does not have."""
        roles, tags = self.roles, self.machine.tags
        if rule in _PANEL_NEEDED and not self.has(_PANEL_NEEDED[rule]):
            return False
        if rule in _ROLE_NEEDED:
            return bool(roles.of(_ROLE_NEEDED[rule]))
        if rule == "heartbeat" and controller and issubclass(controller, ProgramController):
            # A machine file stands for a real machine, which has no such wire, and a program inside has no link.
            wired = any(each.point.tag.name == "heartbeat" for each in controller.bindings.bound)
            return wired or not describes_a_machine(self.machine.__module__)
        if rule == "idle_output":  # a machine with trials has said there what is to be tried
            return not self.trials
        if rule == "short_cycling":
            return not all(tags[name].cycles for name in roles.movers)
        if rule == "feedback":
            return any(tags[name].feedback and name not in self.advice for name in roles.outputs)
        return rule != "advice" or bool(self.advice)


def load_rulebook(machine: MachineType, own: str | Path | None = None) -> Rulebook:
    files = [*lookup.rule_files(machine), *([Path(own)] if own else [])]
    editions = tuple((file, file.stat().st_mtime_ns if file.is_file() else 0) for file in files)
    return _load(machine, editions, machine.parameters_type())  # type: ignore[arg-type]  # a class is hashable


@lru_cache(maxsize=32)
def _load(machine: MachineType, editions: tuple[tuple[Path, int], ...], parameters: Parameters) -> Rulebook:
    book = Rulebook(machine, Roles(machine), editions=editions)
    book.advice |= {name for name in book.roles.outputs if machine.tags[name].feedback_advised}
    if hasattr(machine, "parts"):
        from plantbench.bench.lines.members import members_of
        from plantbench.bench.lines.rules import adopt  # which builds on this module

        for member in members_of(machine):
            adopt(book, member, load_rulebook(member.kind).rated(member.parameters(parameters)))
    for file, _ in editions:
        _Reader(book).read(with_ratings(yamlfile.load(file), parameters))
    return book


class _Reader:
    """A later file adds to the earlier ones, and replaces what has the same name."""

    def __init__(self, book: Rulebook) -> None:
        self.book, self.machine = book, book.machine
        self.names = {*book.machine.tags, *STATES, *book.timers, *book.marks}
        self.names |= {f"only_{name}" for name in book.machine.faults}

    def read(self, document: Node) -> None:
        book, machine, given = self.book, self.machine, document.fields(_KEYS, required=["version"])
        if given["version"].text() != str(VERSION):
            raise given["version"].error(f"this plantbench reads version {VERSION} of rule files")

        def pairs(key: str) -> list[tuple[Node, Node]]:
            return given[key].pairs() if key in given else []

        for key, _ in (*pairs("timers"), *pairs("marks")):
            if _new_name(key) in {*machine.tags, *STATES}:
                raise key.error(f"{key.name()} is the name of a tag or a state already")
            self.names.add(key.name())
        for key, value in pairs("timers"):
            parts = value.fields(("while", "reset"), required=("while", "reset"))
            book.timers[key.name()] = Timer(self.expression(parts["while"]), self.expression(parts["reset"]))
        for key, value in pairs("marks"):
            parts = value.fields(("is", "when"), required=("is", "when"))
            book.marks[key.name()] = Mark(self.expression(parts["is"]), self.expression(parts["when"]))
        if "waits_when" in given:
            book.waits_when = self.expression(given["waits_when"])
        if "longest_pause" in given:
            book.longest_pause = given["longest_pause"].duration() / SECOND
        book.normal |= set(_among("fault", given.get("normal"), machine.faults))
        book.advice |= set(_among("output or fault", given.get("advice"), [*book.roles.outputs, *machine.faults]))
        for times, name in ((book.run_on, "run_on"), (book.feedback_within, "feedback_within")):
            for key, value in pairs(name):
                times[_among("output", key, book.roles.outputs)[0]] = value.duration() / SECOND
        for key, value in pairs("unless"):
            book.unless[_among("tag or incident", key, [*machine.tags, *machine.incidents])[0]] = self.expression(value)
        for key, value in pairs("requirements"):
            self.requirement(key, value)
        book.quick = given.get("quick", book.quick)
        for key, value in pairs("trials"):
            parts = value.fields(("before", "steps", "quick", "phases"), required=["steps"])
            quick, phases = (
                bool(parts[each].value()) if each in parts else each == "quick" for each in ("quick", "phases")
            )
            book.trials[_new_name(key)] = Trial(parts.get("before"), parts["steps"], quick, phases)
        for key, reason in pairs("waive"):
            if reason.kind == "empty" or not reason.text().strip():
                raise key.error(f"give the reason why {key.name()} is waived")
            book.waived[_among("rule", key, book.rules)[0]] = " ".join(reason.text().split())

    def requirement(self, key: Node, node: Node) -> None:
        name, book = _new_name(key), self.book
        parts = node.fields(("says", "when", "then", "trips", "within", "severity"), required=("says", "when"))
        if name in RULES:
            raise key.error(f"{name} is one of the rules that every machine has; choose another name")
        if ("then" in parts) == ("trips" in parts):
            raise node.error("a requirement has either 'then', with a condition, or 'trips', with outputs or 'all'")
        trips: Iterable[str] = ()
        if "trips" in parts:
            everything = parts["trips"].kind == "text" and parts["trips"].name() == "all"
            trips = book.roles.movers if everything else _among("output", parts["trips"], book.roles.outputs)
        warns = _among("severity", parts.get("severity"), ("error", "warning")) == ["warning"]
        book.rules[name] = Rule(name, "warning" if warns else "error", " ".join(parts["says"].text().split()))
        then = self.expression(parts["then"]) if "then" in parts else None
        within = parts["within"].duration() / SECOND if "within" in parts else 0.0
        book.requirements[name] = Requirement(name, self.expression(parts["when"]), then, tuple(trips), within)

    def expression(self, node: Node) -> Expression:
        with node.blamed():
            expression = Expression(node.text(), self.names)
        self.book.read.update(expression.tags)
        return expression


def _new_name(node: Node) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,59}", node.name()):
        raise node.error(f"{node.text()[:60]!r} cannot be a name; use letters, digits and underscores")
    return node.name()


def _among(what: str, node: Node | None, valid: Collection[str]) -> list[str]:
    items = node.items() if node else []
    for item in items:
        if item.name() not in valid:
            raise item.error(unknown(what, item.text(), valid))
    return [item.name() for item in items]
