"""The names that a scenario may use. Each can be written `machine.name`, and bare if only one machine has it."""

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.constants import expression_constants
from plantbench.bench.journal import Input
from plantbench.controllers.program import PREFIX
from plantbench.errors import InputError, unknown
from plantbench.expressions import LONGEST, WORD, Expression
from plantbench.plant.machine import MachineType
from plantbench.yamlfile import Node

QualifiedName = tuple[str, str]  # a machine's name, and a name within that machine

_NAMES: dict[str, Callable[[MachineType], Iterable[str]]] = {
    "tag": lambda machine: machine.tags,
    "fault": lambda machine: [*machine.faults, *machine.sensor_faults],
    "incident": lambda machine: machine.incidents,
    "action": lambda machine: machine.actions,
    "parameter": lambda machine: machine.parameters_type.model_fields,
    "trip": lambda machine: machine.io_type.trips.__members__,
}


@cache
def _spellings(machines: tuple[MachineType, ...], what: str) -> dict[str, QualifiedName]:
    qualified_names = [(machine.name, name) for machine in machines for name in _NAMES[what](machine)]
    bare: dict[str, list[QualifiedName]] = {}
    for qualified in qualified_names:
        bare.setdefault(qualified[1], []).append(qualified)
    unique = {name.lower(): found[0] for name, found in bare.items() if len(found) == 1}
    return {".".join(qualified).lower(): qualified for qualified in qualified_names} | unique


@cache
def _idle_benches(machines: tuple[MachineType, ...]) -> dict[str, Bench]:
    return {machine.name: Bench(machine, controller=None) for machine in machines}


class Scope:
    def __init__(self, machines: Sequence[MachineType]) -> None:
        self.machines = {machine.name: machine for machine in machines}
        self._types: Any = tuple(machines)  # mypy does not see that classes are hashable
        self.tags = dict(self.spellings("tag"))  # and the variables of a PLC program, as they are met
        self.variables: dict[QualifiedName, Node] = {}  # where each of those is first named
        self.as_written: dict[str, str] = {}  # in its letter case there, by its name in lower case
        self.read: set[QualifiedName] = set()  # by the expressions so far
        self._readable = set(self.tags)  # and the remembered names
        self._expressions: dict[str, Expression] = {}
        trips = self.spellings("trip").items()
        self._constants = expression_constants(
            {spelling: self.machines[machine].io_type.trips[name] for spelling, (machine, name) in trips}
        )

    def spellings(self, what: str) -> dict[str, QualifiedName]:
        return _spellings(self._types, what)

    def find(self, what: str, node: Node) -> QualifiedName:
        spellings, name = self.spellings(what), node.name()
        if name not in spellings:
            self._refuse_shared(what, name, node)
            prefixes = tuple(f"{machine.lower()}." for machine in self.machines)
            alike = [each for each in spellings if each.startswith(prefixes) == name.startswith(prefixes)]
            if what == "fault" and "." not in name:
                alike = [each for each in alike if "." not in each]
            raise node.error(unknown(what, node.text(), alike or spellings))
        return spellings[name]

    def checked(self, machine: str, item: Input, node: Node) -> Input:
        with node.blamed():
            return _idle_benches(self._types)[machine].checked(item)

    def expression(self, node: Node) -> Expression:
        text = node.text()
        if text not in self._expressions:
            self._meet_variables(text[:LONGEST], node)
            try:
                self._expressions[text] = expression = Expression(text, self._readable, self._constants)
            except InputError as error:
                for word in re.findall(r"[\w.]+", text[:2000].lower()):
                    self._refuse_shared("tag", word, node)
                raise node.error(error) from None
            self.read.update(self.tags[name] for name in expression.tags if name in self.tags)
        return self._expressions[text]

    def _meet_variables(self, text: str, node: Node) -> None:
        """`plc.NAME` can be checked only once it is known which program runs."""
        for word in WORD.findall(text):
            for machine in self.machines if (spelling := word.lower()) not in self.tags else ():
                name = spelling.removeprefix(f"{machine.lower()}.")
                if name.startswith(PREFIX) and (name != spelling or len(self.machines) == 1):
                    self.tags[spelling] = machine, name
                    self.variables[machine, name] = node
                    self.as_written |= {spelling: word, name: PREFIX + word[len(PREFIX) - len(name) :]}
                    self._readable.add(spelling)

    def condition(self, node: Node) -> Expression:
        expression = self.expression(node)
        if not any(name in self.tags for name in expression.tags):
            raise node.error(f"{expression.text!r} reads no tag, so it checks nothing")
        return expression

    def remember(self, node: Node) -> str:
        name = node.name()
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise node.error(f"{node.text()[:60]!r} cannot be a name; use letters, digits and underscores")
        if name in self.tags or name in self._constants:
            raise node.error(f"{name} is already the name of a tag, a state or a trip")
        self._readable.add(name)
        return name

    def _refuse_shared(self, what: str, name: str, node: Node) -> None:
        spellings = self.spellings(what)
        owners = [f"{machine}.{name}" for machine in self.machines if f"{machine.lower()}.{name}" in spellings]
        if len(owners) > 1:
            raise node.error(f"several machines have the {what} {name}; write {' or '.join(owners)}")
