"""What SCL adds to the grammar's rules: data blocks, names with their scope, and some statements."""

import re
from dataclasses import dataclass, replace
from typing import Any

from plantbench.plc import model as m
from plantbench.plc.addresses import scl_address
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Problem, Source, Unsupported
from plantbench.plc.readers.scl.tokens import scl_tokens, type_named
from plantbench.plc.readers.st.builder import Builder, Range
from plantbench.plc.readers.st.parser import Parser
from plantbench.plc.readers.st.tokens import Token

_POINTERS = ("VARIANT", "ANY", "POINTER", "DB_ANY", "BLOCK_DB", "BLOCK_FB", "BLOCK_FC")
_OPEN_LENGTH = 256  # of an ARRAY[*] whose block is run with no caller
_STANDARD_ACCESS = re.compile(r"S7_Optimized_Access\s*:=\s*'FALSE'|\ADATA_BLOCK\s+DB\d", re.IGNORECASE)
_TIMER_INSTRUCTIONS = ("RESET_TIMER", "PRESET_TIMER")


@dataclass(slots=True)
class OrganisationBlock(m.Unit):
    heading: str = ""  # with its title and comment, which are all that tell when it runs


def read(source: Source, dialect: Dialect) -> m.Project:
    """One file. `link` then makes a program of all."""
    return Parser(source, SclBuilder(dialect, {}), scl_tokens).project()


class SclBuilder(Builder):
    def unit(self, start: Token, name: Token, returns: Any, variables: Any, body: list[Any], end: Token) -> None:
        super().unit(start, name, returns, variables, body, end)
        unit = self.project.units[-1]
        unit.language = "SCL"
        for variable in unit.variables:
            if getattr(variable.type, "open", False) and variable.section != "IN_OUT":  # passed by reference too
                variable.constant, variable.section = variable.section == "INPUT", "IN_OUT"
        if returns and all(each.name.upper() != "RET_VAL" for each in variables):
            for node in m.walk(unit.body):
                if isinstance(node, m.Name) and node.name.upper() == "RET_VAL":
                    node.name = unit.name
        if start.text == "ORGANIZATION_BLOCK":
            block = OrganisationBlock(unit.place, "PROGRAM", unit.name, variables, unit.body, heading=start.value)
            self.project.units[-1] = replace(block, language="SCL", last_line=unit.last_line, problems=unit.problems)

    def data_block(self, start: Token, name: Token, contents: Any, begin: Token, body: list[Any], end: Token) -> None:
        kind = m.StructType(name.place, contents) if isinstance(contents, list) else contents
        for each in body:
            if not isinstance(each, m.Assign):
                self.refuse(each.place, "after a data block's BEGIN stand only start values, as name := value;")
        if self.problems:
            return self.spoiled_type(start, name, self.take_problems())
        flags = set(start.value.upper().split("\n"))
        retain = "RETAIN" in flags or ("NON_RETAIN" not in flags and bool(_STANDARD_ACCESS.search(start.value)))
        values = m.StartValues(name.place, [], body)
        self.project.globals.append(m.Variable(name.place, name.text, kind, "GLOBAL", values, retain=retain))
        return None

    def spoiled_type(self, start: Token, name: Token, problems: list[Problem]) -> None:
        if start.type == "DATA_BLOCK":
            kind = m.NamedType(name.place, f"the data block {name.text}")
            self.project.globals.append(m.Variable(name.place, name.text, kind, "GLOBAL"))
            name = name._replace(text=kind.name)
        super().spoiled_type(start, name, problems)

    def section(self, start: Token, *items: Any) -> list[m.Variable]:
        variables = [variable for item in items if isinstance(item, list) for variable in item]
        names = [each.name for each in variables]
        for each in variables:
            each.name = ""  # in quotes it may hold a dot
        super().section(start, *items)
        for each, name in zip(variables, names, strict=True):
            each.name = name
        return variables

    def named_type(self, name: m.Name, size: Range | None = None) -> m.NamedType:
        if name.name.upper() in _POINTERS:
            self.problems.append(Unsupported(name.place, f"{name.name}: pointers and references are not supported"))
        return super().named_type(name, size)

    def array_type(self, *items: Any) -> m.ArrayType:
        *ranges, element = items
        place = ranges[0][0].place
        if not any(isinstance(low, m.Name) and low.name == "*" for low, _ in ranges):
            return super().array_type(*items)
        if len(ranges) > 1:
            self.problems.append(Unsupported(place, "an ARRAY[*] of several dimensions is not supported"))
        return m.ArrayType(place, [(m.Constant(place, 0), m.Constant(place, _OPEN_LENGTH - 1))], element, open=True)

    def latch(self, target: m.Expression, sign: Token, condition: m.Expression) -> Any:
        """`x += 1`."""
        if sign.text.upper() in ("S", "R"):
            return super().latch(target, sign, condition)
        return m.Assign(target.place, target, m.Binary(sign.place, sign.text[0], target, condition))

    def name(self, word: Token) -> m.Name:
        kind = {"#": m.Local, '"': m.Global}.get(word.value, m.Name)
        return kind(word.place, word.text)

    def literal(self, token: Token) -> Any:
        if isinstance(token.value, m.Constant):
            token.value.type = type_named(token.value.type)
        return token.value

    def address(self, token: Token) -> m.Address:
        if not scl_address(token.text):
            self.refuse(token.place, f"{token.text} is no address; write one like %I0.3, %QB4, %IW64 or %MD10")
        return m.Address(token.place, token.text)

    def slice(self, base: m.Expression, token: Token) -> Any:
        if type(base) is m.Name and scl_address(base.name + token.text):  # STEP 7's I0.3
            return m.Address(base.place, base.name + token.text)
        return super().slice(base, token)

    def call(self, callee: m.Expression, arguments: list[m.Argument]) -> m.Call:
        """An instruction on a timer is one of the timer's actions here."""
        if type(callee) is m.Name and callee.name.upper() in _TIMER_INSTRUCTIONS and arguments:
            timer = next((each for each in arguments if each.name.upper() == "TIMER"), arguments[-1])
            others = [each._replace(name=each.name or "PT") for each in arguments if each is not timer]
            return m.Call(callee.place, m.Member(callee.place, timer.value, callee.name), others)
        return super().call(callee, arguments)

    def bracketed(self, start: Token, items: list[m.Argument]) -> m.Expression:
        """A structure's values may go by position, with () for one that is left as it is."""
        if len(items) != 1 and not any(each.name for each in items):
            return m.StructValue(start.place, items)
        return super().bracketed(start, items)
