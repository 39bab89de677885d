"""An exercise is a scenario file with more keys. Its `steps` set the machine up before the trainee takes over."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

from plantbench.clock import SECOND
from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.hmi.training.pool import OWN_KEYS, Candidate, read_pool
from plantbench.hmi.training.record import Draw
from plantbench.plant.machine import MachineType
from plantbench.scenarios.loader import Scenario, load_file
from plantbench.scenarios.steps import MOST_STEPS, Apply, Step, StepReader, unrolled
from plantbench.yamlfile import Node

VERSION = 2
NEW_KEYS = ("pool", "after", "critical", "forbidden", "optional")
KEYS = (
    *("version", "briefing", "goals", "hints", "events", "diagnosis", "procedure", "product"),
    *("time_limit", "acknowledge_within", "pass_mark", "solution", *NEW_KEYS),
)
LONGEST = 2 * 3600  # s
TRY_START = "try_start"  # the step of pressing Reset or Start on a locked-out machine


@dataclass(frozen=True)
class Goal:
    """Met by a condition that holds for a time, by a field action, or by a fault's being gone."""

    text: str
    that: Expression | None = None
    hold: float = 0.0  # s
    act: str = ""
    cleared: str = ""


@dataclass(frozen=True)
class Diagnosis:
    fault: str
    choices: tuple[str, ...]  # with the right one among them


@dataclass(frozen=True)
class Forbidden:
    step: str
    before: str  # it is allowed once this has been done
    why: str


@dataclass(frozen=True)
class Product:
    """Lost product is what was wasted, and what was made short of `per_hour`."""

    unit: str
    allowed: float
    wasted: Expression | None
    made: Expression | None
    per_hour: float


@dataclass(frozen=True)
class Exercise:
    scenario: Scenario
    machine: MachineType
    briefing: tuple[str, ...]  # paragraphs
    goals: tuple[Goal, ...]
    hints: tuple[str, ...]
    events: Sequence[Step]  # played unseen, once the trainee has begun
    diagnosis: Diagnosis | None
    procedure: tuple[str, ...]  # field actions and panel inputs, in their right order
    product: Product | None
    time_limit: float  # s
    acknowledge_within: float  # s
    pass_mark: int
    solution: Sequence[Step]
    version: int = 1  # of the format, which also sets how it is scored
    critical: tuple[str, ...] = ()
    forbidden: tuple[Forbidden, ...] = ()
    optional: tuple[str, ...] = ()  # steps that cost nothing
    pool: "tuple[tuple[Candidate, Exercise], ...]" = ()  # each fault, and the exercise as it is with that fault
    draw: Draw | None = None

    @property
    def name(self) -> str:
        return self.scenario.name

    def pick(self, seed: int) -> int:
        """The place in the pool of the fault that a seed draws."""
        return int(Random(seed).random() * len(self.pool))

    def drawn(self, seed: int) -> "Exercise":
        """The exercise with the fault, size and time that a seed draws. One that has no pool stays as it is."""
        if not self.pool or self.draw:
            return self
        candidate, variant = self.pool[self.pick(seed)]
        draw = candidate.draw(Random(f"size and time {seed}"))
        own = {key: getattr(variant, key) for key in (*OWN_KEYS, "goals", "diagnosis", "forbidden")}
        return replace(self, events=[*variant.events, *candidate.events(draw)], draw=draw, **own)


def load_exercise(path: str | Path, heir: MachineType | None = None, *, text: str | None = None) -> Exercise:
    """`heir` takes the place of a base of it that the file names."""
    scenario, *others = load_file(path, extra_keys=KEYS, must_check=False, machine=heir, text=text)
    given, place = scenario.extras, f"{path}:{scenario.line}"
    if "version" in given and given["version"].whole(1, 1000) > VERSION:
        raise given["version"].error("this exercise needs a newer plantbench")
    if others or len(scenario.machines) > 1:
        raise InputError(f"{place}: a file holds one exercise, for one machine")
    if None in scenario.controllers.values():
        raise InputError(f"{place}: an exercise needs a controller")
    if scenario.rules:
        raise InputError(f"{scenario.rules[0].place}: an exercise has goals in the place of '{scenario.rules[0].kind}'")
    for key in ("briefing", "goals"):
        if key not in given or not given[key].items():
            raise InputError(f"{place}: the key {key!r} is missing")
    new = [key for key in NEW_KEYS if key in given]
    version = given["version"].whole(1, VERSION) if "version" in given else 2 if new else 1
    if new and version < 2:
        raise given[new[0]].error(f"{new[0]!r} needs 'version: 2'")
    pool = read_pool(given, scenario.scope)
    faults = [each.fault for each in pool]
    variants = tuple((each, _read(scenario, each.keys, version, each.fault, faults)) for each in pool)
    return replace(variants[0][1], pool=variants) if pool else _read(scenario, given, version, "", [])


def _read(scenario: Scenario, given: Mapping[str, Node], version: int, drawn: str, pool: list[str]) -> Exercise:
    def listed(key: str) -> list[Node]:
        return given[key].items() if key in given else []

    def steps(key: str) -> list[Step]:
        return StepReader(scenario.scope, scenario.routines, True, MOST_STEPS).steps(given[key]) if listed(key) else []

    (machine,), events = scenario.machines.values(), steps("events")
    injected = {drawn} | {
        item.name
        for step, _ in unrolled([*scenario.steps, *events])
        if isinstance(step.body, Apply)
        for _machine, item in step.body.inputs
        if item.op == "inject"
    }
    return Exercise(
        scenario=scenario,
        machine=machine,
        briefing=tuple(map(_prose, listed("briefing"))),
        goals=tuple(_goal(node, scenario, injected) for node in listed("goals")),
        hints=tuple(map(_prose, listed("hints"))),
        events=events,
        diagnosis=_diagnosis(given["diagnosis"], scenario, injected, drawn, pool) if "diagnosis" in given else None,
        procedure=_procedure(listed("procedure"), machine, once=version == 1),
        product=_product(given["product"], scenario) if listed("product") else None,
        time_limit=_seconds(given["time_limit"]) if "time_limit" in given else 600.0,
        acknowledge_within=_seconds(given["acknowledge_within"]) if "acknowledge_within" in given else 15.0,
        pass_mark=given["pass_mark"].whole(0, 100) if "pass_mark" in given else 70,
        solution=steps("solution"),
        version=version,
        critical=tuple(_step(node, machine) for node in listed("critical")),
        forbidden=tuple(_forbidden(node, machine) for node in listed("forbidden")),
        optional=tuple(_step(node, machine) for node in listed("optional")),
    )


def _prose(node: Node) -> str:
    return " ".join(node.text().split())


def _seconds(node: Node) -> float:
    seconds = node.duration() / SECOND
    if not 0 < seconds <= LONGEST:
        raise node.error(f"expected a time of more than 0 s and up to {LONGEST // 3600} h")
    return seconds


def _injected_fault(node: Node, scenario: Scenario, injected: set[str]) -> str:
    fault = scenario.scope.find("fault", node)[1]
    if fault not in injected:
        raise node.error(f"neither 'steps' nor 'events' injects {fault}")
    return fault


def _goal(node: Node, scenario: Scenario, injected: set[str]) -> Goal:
    given = node.fields(("text", "that", "for", "act", "cleared"), required=["text"])
    if len(given.keys() & {"that", "act", "cleared"}) != 1 or ("for" in given and "that" not in given):
        raise node.error("a goal has one of 'that' (with 'for', if it must last), 'act' and 'cleared'")
    text = _prose(given["text"])
    if "act" in given:
        return Goal(text, act=scenario.scope.find("action", given["act"])[1])
    if "cleared" in given:
        return Goal(text, cleared=_injected_fault(given["cleared"], scenario, injected))
    return Goal(text, scenario.scope.condition(given["that"]), _seconds(given["for"]) if "for" in given else 0.0)


def _diagnosis(node: Node, scenario: Scenario, injected: set[str], drawn: str, pool: list[str]) -> Diagnosis:
    given = node.fields(("fault", "among"), required=[] if pool else ["fault", "among"])
    fault = _injected_fault(given["fault"], scenario, injected) if "fault" in given else drawn
    others = given["among"].items() if "among" in given else []
    choices = {fault, *pool} | {scenario.scope.find("fault", item)[1] for item in others}
    if len(choices) < 2:
        raise given.get("among", node).error("name other faults for the trainee to choose among")
    return Diagnosis(fault, tuple(sorted(choices)))


def _step(node: Node, machine: MachineType) -> str:
    valid = [*machine.actions, *(name for name, tag in machine.tags.items() if tag.panel), TRY_START]
    if node.name() not in valid:
        raise node.error(unknown("field action or panel input", node.text(), valid))
    return usual_name(machine, node.name())


def usual_name(machine: MachineType, name: str) -> str:
    """A button of the user's own panel counts as the usual one whose place it takes."""
    return (name in machine.tags and machine.tags[name].stands_for) or name


def _procedure(nodes: list[Node], machine: MachineType, once: bool) -> tuple[str, ...]:
    names: list[str] = []
    for node in nodes:
        if (name := _step(node, machine)) in names and once:
            raise node.error(f"{node.name()} is listed twice; only the first use of each is judged")
        names.append(name)
    return tuple(names)


def _forbidden(node: Node, machine: MachineType) -> Forbidden:
    given = node.fields(("step", "before", "why"), required=["step"]) if node.kind == "mapping" else {"step": node}
    before = _step(given["before"], machine) if "before" in given else ""
    return Forbidden(_step(given["step"], machine), before, _prose(given["why"]) if "why" in given else "")


def _product(node: Node, scenario: Scenario) -> Product:
    given = node.fields(("unit", "allowed", "wasted", "made", "per_hour"), required=["unit", "allowed"])
    if ("made" in given) != ("per_hour" in given) or not given.keys() & {"wasted", "made"}:
        raise node.error("give 'wasted', or 'made' with 'per_hour', or all three")
    for key in given.keys() & {"allowed", "per_hour"}:
        if isinstance(given[key].value(), bool) or given[key].value() <= 0:
            raise given[key].error("expected a number above 0")
    wasted, made = (scenario.scope.condition(given[key]) if key in given else None for key in ("wasted", "made"))
    return Product(
        given["unit"].text(), given["allowed"].value(), wasted, made, given["per_hour"].value() if made else 0
    )
