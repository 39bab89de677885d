"""What only SCL can name: a local or a global by its mark, a part of a DTL, and a character of a string."""

from __future__ import annotations

import datetime
import re
from typing import TYPE_CHECKING, Any

from plantbench.plc import model as m
from plantbench.plc import types
from plantbench.plc.addresses import SIZES
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.values import Value
from plantbench.plc.problems import Problem, Unsupported
from plantbench.plc.spelling import written
from plantbench.plc.types import DINT, SECOND, UNSIGNED

if TYPE_CHECKING:
    from plantbench.plc.compiler.expressions import Expressions

_EPOCH = datetime.datetime(1970, 1, 1)
_DTL = {"YEAR": 16, "MONTH": 8, "DAY": 8, "WEEKDAY": 8, "HOUR": 8, "MINUTE": 8, "SECOND": 8, "NANOSECOND": 32}  # bits
_CHAR = types.string(1)


def undeclared(code: Expressions, node: m.Name) -> Problem:
    own, others = ((each.name for each in scope.variables.values()) for scope in (code.scope, code.names.globals))
    if isinstance(node, m.Local):
        hint, unit = code.build.hint(node.name, own), code.scope.struct.unit
        # The source of an OB leaves out the inputs that come with its event.
        kind = Unsupported if unit and unit.kind == "PROGRAM" and not hint else Problem
        return kind(node.place, f"#{node.name} is not declared in this block{hint}")
    if (unit := code.build.unit(node.name)) and unit.kind == "FUNCTION_BLOCK":
        return Problem(node.place, f'"{node.name}" is a function block: name its instance data block in its place')
    hint = code.build.hint(node.name, others)
    advice = ". Put the PLC's exported tag table, and the sources of its data blocks, in the program's folder"
    return Unsupported(node.place, f'"{node.name}" is no tag, constant or data block in these files{hint or advice}')


def first_index(passed: list[Any]) -> int:
    """An ARRAY[*] comes as [array, first index], unless its block is run with no caller."""
    return int(passed[1]) if len(passed) > 1 else 0


def part_of(code: Expressions, owner: Value, node: m.Member) -> Value | None:
    """A member of a DTL, or a slice as early versions wrote it: `.x3`."""
    name = node.name.upper()
    if owner.type.name == "DTL" and name in _DTL:
        return code.apply(_date_part, (name,), UNSIGNED[_DTL[name]], owner)
    if owner.is_whole and re.fullmatch(r"[XBWD]\d\d?", name):
        return code.slice(owner, m.Constant(node.place, int(name[1:])), SIZES[name[0]], node)
    return None


def _date_part(name: str, time: int) -> int:
    date = _EPOCH + datetime.timedelta(seconds=time // SECOND)
    if name == "WEEKDAY":
        return date.isoweekday() % 7 + 1  # Sunday is 1
    return time % SECOND if name == "NANOSECOND" else int(getattr(date, name.lower()))


def character(code: Expressions, text: Value, index: m.Expression) -> Value:
    return code.apply(_character_at, (), _CHAR, text, code.of_type(index, DINT, "an index"))


def _character_at(text: str, at: int) -> str:
    return text[at - 1] if 0 < at <= len(text) else "\0"


def assign_part(code: Expressions, node: m.Assign) -> py.Line | None:
    """A character of a string, which has no place of its own."""
    target = node.target
    if not isinstance(target, m.Element | m.Member):
        return None
    site, calls, code.site = code.site, code.calls, None  # only a look, of which nothing is noted
    try:
        kind = code.reference(target.base).type
    finally:
        code.site, code.calls = site, calls
    if isinstance(target, m.Member) and kind.name == "DTL":
        raise Unsupported(target.place, "writing a part of a DTL is not supported; assign the whole of it")
    if not (isinstance(target, m.Element) and kind.kind == "string" and len(target.indices) == 1):
        return None
    text, at = code.target(target.base), code.of_type(target.indices[0], DINT, "an index")
    new = code.of_type(node.value, _CHAR, written(target))
    return code.store_line(text, code.apply(_with_character, (text.scalar.length,), kind, text, at, new), node.place)


def _with_character(most: int, text: str, at: int, new: str) -> str:
    return text[: at - 1].ljust(at - 1) + (new or " ") + text[at:] if 0 < at <= most else text
