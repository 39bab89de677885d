"""Finds scenario files and reads them. Every name is checked here, so that a run meets no surprise."""

import os
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, NamedTuple

from plantbench import yamlfile
from plantbench.bench import lookup
from plantbench.bench.loading import ControllerType, load_controller, load_machine
from plantbench.bench.reference import ProgramFile, from_folder, names_a_file, parse, program_named
from plantbench.bench.rules.rulebook import Rulebook, load_rulebook
from plantbench.clock import SECOND
from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import read_written
from plantbench.plant.source import file_of
from plantbench.scenarios import table
from plantbench.scenarios.scope import QualifiedName, Scope
from plantbench.scenarios.steps import MOST_REPEATS, MOST_STEPS, Step, StepReader, is_check, longest_time, unrolled
from plantbench.yamlfile import Node

LONGEST_RUN = 24  # hours of simulated time, if every `within` ran out
MOST_INCLUDES = 20
LARGEST_SEED = 2**63 - 1

KEYS = (
    *("name", "description", "tags", "include", "machine", "controller", "seed", "params", "table"),
    *("always", "never", "eventually", "routines", "steps", "incidents", "rules", "rule_file"),
)

Fields = dict[str, list[Node]]  # what each key is given: by the included files in order, then by the scenario


class Rule(NamedTuple):
    """A condition on the whole run."""

    kind: Literal["always", "never", "eventually"]
    that: Expression
    place: str


@dataclass(frozen=True)
class Scenario:
    name: str
    description: str
    tags: frozenset[str]
    path: Path
    line: int
    index: int  # among the scenarios of its file
    scope: Scope
    controller: str  # reference, none, path.py:Class, or a PLC program's path
    controllers: Mapping[str, ControllerType | None]  # by machine
    seed: int
    params: Mapping[str, Mapping[str, float]]  # by machine, in SI
    rules: Sequence[Rule]
    steps: Sequence[Step]
    incidents: frozenset[QualifiedName]
    routines: Mapping[str, Node]
    extras: Mapping[str, Node]  # the keys that the caller of `load_file` allowed
    found_for: str | None = None  # the machine that `load_file` was told of, for another process to do the same
    shipped: bool = False  # with its machine, as opposed to named by the user
    kept_rules: frozenset[str] = frozenset()  # of `check`: breaking one fails the scenario
    rule_file: Path | None = None
    any_incident: bool = False  # harm is left to those rules
    program: ProgramFile | None = None  # if its controller is a PLC program

    @property
    def machines(self) -> Mapping[str, MachineType]:
        return self.scope.machines


def load(path: str | Path, *, programs: ProgramFile | None = None) -> list[Scenario]:
    """The scenarios of a file, or of every file under a folder."""
    return [scenario for file in find(path) for scenario in load_file(file, programs=programs)]


def find(path: str | Path) -> list[Path]:
    """Under a folder: the YAML files, but for names that start with `_` (included files) or `.`."""
    if not os.path.isdir(path):
        return [Path(path)]
    files = []
    for folder, folders, names in os.walk(path):
        passed_over = lookup.other_files(Path(folder), names) | {n for n in (*folders, *names) if n[0] in "._"}
        folders[:] = [name for name in folders if name not in passed_over]
        files += [Path(folder, n) for n in names if n not in passed_over and n.lower().endswith((".yaml", ".yml"))]
    if not files:
        raise InputError(f"{path}: no scenario here; they are files named *.yaml or *.yml")
    return sorted(files)


def load_file(
    path: str | Path,
    *,
    extra_keys: Collection[str] = (),
    must_check: bool = True,
    machine: str | MachineType | None = None,
    programs: ProgramFile | None = None,
    text: str | None = None,
) -> list[Scenario]:
    """A format built on this one names its own keys, and finds them in `Scenario.extras`.

    `machine` takes the place of a base of it that a scenario names, which is how scenarios are inherited.
    `programs` has a dialect, a map and stubs for the PLC programs that scenarios name. If it has a path too, the runs
    will be given that controller, so those programs are not loaded.
    `text` is read in the place of what the file holds.
    """
    reader = _FileReader(Path(path), extra_keys, must_check, machine, programs or ProgramFile(""))
    for document in yamlfile.load_all(path) if text is None else yamlfile.parse(text, str(path)):
        reader.read(document)
    if not reader.scenarios:
        raise InputError(f"{path}:1: the file holds no scenario")
    return reader.scenarios


class _FileReader:
    def __init__(
        self,
        path: Path,
        extra_keys: Collection[str],
        must_check: bool,
        machine: str | MachineType | None,
        programs: ProgramFile,
    ) -> None:
        self.programs = programs
        self.path, self.extra_keys, self.must_check = path, extra_keys, must_check
        self.heir = load_machine(machine) if machine else None
        self.found_for = machine if isinstance(machine, str) else None
        self.scenarios: list[Scenario] = []
        self.room = MOST_STEPS
        self.filler = table.Filler()
        self.included: dict[Path, Node] = {}

    def read(self, document: Node) -> None:
        if document.kind == "mapping" and not any(key.name() in KEYS for key, _ in document.pairs()):
            raise document.error("this is not a scenario; to keep a file in a scenario folder, start its name with _")
        fields: Fields = {}
        self._gather(document, fields, [self.path.resolve()])
        for key in ("machine", "steps"):
            if key not in fields:
                raise document.error(f"the key {key!r} is missing")
        for row in table.rows(fields.pop("table")[-1]) if "table" in fields else [[]]:
            if len(self.scenarios) >= table.MOST_ROWS:
                raise document.error(f"the file makes more than the limit of {table.MOST_ROWS} scenarios")
            self.filler.start(row)
            filled = {key: [self.filler.fill(node) for node in nodes] for key, nodes in fields.items()}
            self.scenarios.append(self._scenario(document, filled, row))

    def _gather(self, document: Node, fields: Fields, seen: list[Path]) -> None:
        own = document.fields([*KEYS, *self.extra_keys])
        for item in own.pop("include").items() if "include" in own else []:
            if "\0" in item.text():
                raise item.error("a file's name cannot hold a null character")
            path = Path(os.path.normpath(Path(item.file).parent / item.text().replace("\\", "/")))
            if path.resolve() in seen:
                raise item.error(f"{item.text()} is included twice, or includes itself")
            seen.append(path.resolve())
            if path not in self.included:
                if len(self.included) == MOST_INCLUDES:
                    raise item.error(f"more than the limit of {MOST_INCLUDES} included files")
                with item.blamed():
                    self.included[path] = yamlfile.load(path)
            self._gather(self.included[path], fields, seen)
        for key, node in own.items():
            if node.kind == "empty" and key in ("name", "description"):
                continue
            fields.setdefault(key, []).append(node)

    def _scenario(self, document: Node, fields: Fields, row: table.Row) -> Scenario:
        last = {key: nodes[-1] for key, nodes in fields.items()}
        scope = Scope(_machines(last["machine"], self.heir))
        named = last.get("controller", Node("reference", "text", document.file, document.line))
        controller = "none" if named.kind == "empty" else _program(named, self.programs) or _reference(named)
        program = controller if isinstance(controller, ProgramFile) else None
        controllers: dict[str, ControllerType | None] = dict.fromkeys(scope.machines)
        for name, machine in scope.machines.items():
            # Where there is no reference controller, the run may yet be given another.
            if (machine.controller or controller != "reference") and not (program and self.programs.path):
                with named.blamed():
                    controllers[name] = load_controller(controller, machine)

        settings = [pair for node in fields.get("params", []) for pair in node.pairs()]
        for column, value in row:
            if column.name() == "seed":
                last["seed"] = value
            elif column.name() in scope.spellings("parameter"):
                settings.append((column, value))
            elif column.name() not in self.filler.used:
                hint = unknown("parameter", column.text(), [name for _, name in scope.spellings("parameter").values()])
                raise column.error(f"the column is not used as ${column.text()}, and is an {hint}")

        # Rules are read first: they hold from the start, when nothing is remembered yet.
        rules = list(_rules(fields, scope))
        routines = {key.name(): value for node in fields.get("routines", []) for key, value in node.pairs()}
        reader = StepReader(scope, routines, controller != "none", self.room - len(rules))
        steps = [step for node in fields["steps"] for step in reader.steps(node)]
        self.room = reader.room
        _hold_to_limits(steps)
        incidents = [scope.find("incident", item) for item in last["incidents"].items()] if "incidents" in last else []
        rule_file = Path(last["rule_file"].file).parent / last["rule_file"].text() if "rule_file" in last else None
        with last.get("rule_file", document).blamed():
            books = [load_rulebook(machine, rule_file) for machine in scope.machines.values()]
        kept = _kept_rules([item for node in fields.get("rules", []) for item in node.items()], books)
        if self.must_check and not (
            rules or incidents or kept or any(is_check(step.body) for step, _ in unrolled(steps))
        ):
            raise document.error("the scenario checks nothing; add an 'expect' step, an 'always' rule or an incident")

        name = " ".join(last["name"].text().split()) if "name" in last else self.path.stem
        cells = ", ".join(f"{column.text()}={value.text()}" for column, value in row)
        return Scenario(
            name=f"{name} [{cells}]" if row else name,
            description=last["description"].text() if "description" in last else "",
            tags=frozenset(item.name() for node in fields.get("tags", []) for item in node.items()),
            path=self.path,
            line=document.line,
            index=len(self.scenarios),
            scope=scope,
            controller=str(controller),
            controllers=controllers,
            seed=last["seed"].whole(0, LARGEST_SEED) if "seed" in last else 0,
            params=_parameters(settings, scope),
            rules=rules,
            steps=steps,
            incidents=frozenset(incidents),
            routines=routines,
            extras={key: last[key] for key in self.extra_keys if key in last},
            found_for=self.found_for,
            shipped=self.heir is not None,
            kept_rules=kept,
            rule_file=rule_file,
            any_incident=bool(kept) and "incidents" not in last,
            program=program,
        )


def _reference(node: Node) -> str:
    """A name in lower case, or `path.py:Class` with the path taken from beside the file that gives it."""
    if not names_a_file(node.text()):
        return node.name()
    written = node.text().replace("\\", "/")
    beside = from_folder(Path(node.file).parent, written)
    with node.blamed():
        return written if os.path.isfile(parse(written).file) and not os.path.isfile(parse(beside).file) else beside


def _program(node: Node, options: ProgramFile) -> ProgramFile | None:
    """The PLC program that `controller:` names, with paths taken from beside the file. `options` win over its own."""
    if not (own := program_named(node)):
        return None
    return replace(options, path=own.path, stubs=own.stubs + options.stubs).or_else(own)


def _is_named(kind: MachineType, reference: str) -> bool:
    if not names_a_file(reference):
        return reference == kind.name.lower()
    file, name = parse(reference)
    return name in (kind.__name__, "") and os.path.realpath(file) == os.path.realpath(file_of(kind))


def _machines(node: Node, heir: MachineType | None) -> list[MachineType]:
    machines: dict[str, MachineType] = {}
    items = node.items() or [node]
    # Several machines' tags are spelt with their names, so there the heir stands in only under its own name.
    bases = [kind for kind in lookup.family(heir) if len(items) == 1 or kind.name == heir.name] if heir else []
    for item in items:
        with item.blamed():
            reference = _reference(item)
            machine = heir if heir and any(_is_named(kind, reference) for kind in bases) else load_machine(reference)
        if machine.name in machines:
            raise item.error(f"the machine {machine.name} is named twice")
        machines[machine.name] = machine
    return list(machines.values())


def _rules(fields: Fields, scope: Scope) -> Iterator[Rule]:
    for kind in ("always", "never", "eventually"):
        for node in fields.get(kind, []):
            yield from (Rule(kind, scope.condition(item), item.place) for item in node.items())


def _kept_rules(items: list[Node], books: list[Rulebook]) -> frozenset[str]:
    known = {name: rule for book in books for name, rule in book.rules.items()}
    for item in items:
        if item.name() not in (*known, "all"):
            raise item.error(unknown("rule", item.text(), [*known, "all"]))
    names = {item.name() for item in items}
    return frozenset(
        name for name, rule in known.items() if name in names or ("all" in names and rule.severity == "error")
    )


def _parameters(settings: list[tuple[Node, Node]], scope: Scope) -> dict[str, dict[str, float]]:
    given: dict[str, dict[str, float]] = {name: {} for name in scope.machines}
    for key, value in settings:
        machine, name = scope.find("parameter", key)
        with value.blamed():
            given[machine][name] = read_written(scope.machines[machine].parameters_type, name, value.text(), key.place)
    for machine, values in given.items():
        if values:
            with settings[0][0].blamed():  # for a rule between parameters
                scope.machines[machine].parameters_type.load(values)
    return given


def _hold_to_limits(steps: Sequence[Step]) -> None:
    count = length = 0
    for step, times in unrolled(steps):
        count += times
        length += times * longest_time(step.body)
        if length > LONGEST_RUN * 3600 * SECOND:
            raise step.node.error(f"by this step the scenario could run past the limit of {LONGEST_RUN} h")
        if count > MOST_REPEATS:
            raise step.node.error(f"with its repeats the scenario has more than the limit of {MOST_REPEATS} steps")
