"""Types, tags and aliases as the model declares them."""

import re
from contextlib import suppress
from dataclasses import replace

from plantbench.plc import model as m
from plantbench.plc.problems import Place, Problem, Source
from plantbench.plc.readers.logix import syntax, values
from plantbench.plc.readers.logix.exports import Exports, Owner, description
from plantbench.plc.readers.logix.expressions import Expressions
from plantbench.plc.readers.logix.kinds import BOOL, DINT, Kind, Member
from plantbench.plc.readers.logix.operands import CONTROLLER, Operand

_SECTIONS: dict[str, m.Section] = {"Input": "INPUT", "Output": "OUTPUT", "InOut": "IN_OUT"}
_SIDE = re.compile(r":S?([IO])[^:]*$")  # S is for a safety module


class Declarations:
    def __init__(self, exports: Exports, project: m.Project, refused: set[str]) -> None:
        """The tags of an add-on instruction that is `refused` are plain structures, which logic may still read."""
        self.exports, self.project, self.refused = exports, project, refused
        self.place = exports.controllers[0].place
        self._declared: set[str] = set()

    def spec(self, kind: Kind, place: Place) -> m.TypeSpec:
        if kind.element:
            bounds = [(m.Constant(place, 0), m.Constant(place, kind.count - 1))]
            return m.ArrayType(place, list(bounds), self.spec(kind.element, place), kind.open)
        if kind.atom:
            return m.NamedType(place, kind.atom.name)
        refused = kind.name.upper() in self.refused
        name = f"{kind.name} (its data)" if refused else kind.name
        if (refused or kind.origin != "add-on") and name.upper() not in self._declared:
            self._declared.add(name.upper())
            members = [replace(each, section="WIRE" if "#" in each.name else "VAR") for each in self.variables(kind)]
            self.project.types.append(m.DataType(place, name, m.StructType(place, members)))
            self._member_aliases(kind, name, place)
        return m.NamedType(place, name)

    def variables(self, owner: Kind) -> list[m.Variable]:
        """In the order of their slots."""
        has_values = owner.origin == "add-on" or owner is self.exports.tags or owner.name.startswith("Program:")
        found = []
        for member in owner.kept:
            variable = self._variable(member)
            variable.type = self.spec(member.kind, variable.place)
            if has_values and member.node and member.usage != "InOut":
                try:
                    value = values.of_tag(member.node, member.kind, variable.place)
                    variable.initial = values.initial(value, member.kind, variable.place)
                except Problem as problem:
                    self.project.problems.append(problem)
            found.append(variable)
        return found

    def _variable(self, member: Member) -> m.Variable:
        place = Place(Source(member.file), member.node.line) if member.node else self.place
        section = _SECTIONS.get(member.usage, "VAR") if member.node else "VAR"
        return m.Variable(place, member.name, None, section, comment=" ".join(description(member.node).split())[:200])

    def globals(self) -> None:
        for variable in self.variables(self.exports.tags):
            self.project.globals.append(replace(variable, section="GLOBAL", retain=True, group=CONTROLLER))

    def aliases(self, owner: Owner | None) -> None:
        """One that leads nowhere is reported where logic uses it."""
        tags = Expressions(self.exports, owner).tags
        for member in [each for each in (owner.tags if owner else self.exports.tags).members.values() if each.alias]:
            variable = self._variable(member)
            with suppress(Problem):
                found = tags.find(syntax.Path(variable.place, member.name, member.name, []))
                if found.kind.is_unsettled and len(found.path) > 1:
                    found.kind.become(BOOL if str(found.path[-2]).upper().startswith("PT") else DINT)
                module_tag = str(found.path[0]) if found.path and not found.local else ""  # such as Local:1:I
                if found.kind.atom and (side := _SIDE.search(module_tag)):
                    variable.section = "INPUT" if side[1] == "I" else "OUTPUT"
                if found.path:
                    self.project.aliases.append(m.Alias(owner.name if owner else "", variable, found.path, found.local))

    def _member_aliases(self, kind: Kind, name: str, place: Place) -> None:
        tags = Expressions(self.exports, None).tags
        for member in (each for each in kind.members.values() if each.alias):
            with suppress(Problem):
                found = tags.part(Operand("", place, kind, m.Name(place, ""), ("",)), member.name)
                self.project.aliases.append(m.Alias(name, self._variable(member), found.path[1:], True))
