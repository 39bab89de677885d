"""Works out the value that a declaration gives a variable, an array or a structure."""

from __future__ import annotations

import math
from itertools import chain, repeat
from typing import TYPE_CHECKING, Any

from plantbench.plc import model as m
from plantbench.plc import types
from plantbench.plc.problems import Problem
from plantbench.plc.spelling import written
from plantbench.plc.types import Array, Elementary, Struct, Type

if TYPE_CHECKING:
    from plantbench.plc.compiler.declarations import Scope


def initial_value(node: m.Expression, kind: Type, usual: Any, scope: Scope, what: str) -> Any:
    """`usual` is what the type has by itself, and stays in each part that `node` leaves out."""
    if isinstance(node, m.StartValues):
        return _start_values(node, kind, usual, scope, what)
    if isinstance(node, m.StructValue) and not node.members:  # SCL's ()
        return usual
    if isinstance(kind, Elementary):
        return scope.names.evaluate(scope, node, kind, f"the initial value of {what}").constant
    if isinstance(node, m.Name):
        found = scope.find(node.name, node.place) or scope.names.globals.find(node.name, node.place)
        if found and types.same(found.type, kind):
            if not (found.variable.constant or scope.before_start):
                raise Problem(node.place, f"the initial value of {what} must be a constant")
            return found.initial
    if isinstance(kind, Array):
        return _elements(node, kind, usual, scope, what)
    if not isinstance(node, m.StructValue):
        raise Problem(node.place, f"{what} is {kind.name}, whose initial value is written (name := value, ...)")
    return _members(node, kind, usual, scope)


def _members(node: m.StructValue, kind: Struct, usual: list[Any], scope: Scope) -> list[Any]:
    scope.build.claim(len(usual), node.place)
    values = list(usual)
    scope.names.changed.append((values, usual))
    for member, usual_key in zip(node.members, chain(kind.fields, repeat("further member")), strict=False):
        member = member._replace(name=member.name or usual_key)
        found = kind.fields.get(member.name.upper())
        if isinstance(member.value, m.StructValue) and not member.value.members:
            continue
        if found is None or found.shared or found.variable.section == "IN_OUT":
            hint = scope.build.hint(member.name, (each.variable.name for each in kind.fields.values()))
            raise Problem(member.place, f"{kind.name} has no {member.name} to give a value{hint}")
        values[found.slot] = initial_value(member.value, found.type, values[found.slot], scope, member.name)
    return values


def _start_values(node: m.StartValues, kind: Type, usual: Any, scope: Scope, what: str) -> Any:
    scope.build.claim(kind.size, node.place)
    whole = [types.clone(usual)]

    def cell(path: m.Expression) -> tuple[list[Any], int, Type]:
        if not isinstance(path, m.Name | m.Member | m.Element):
            raise Problem(path.place, f"{written(path)} cannot be given a start value")
        values, key, part = (whole, 0, kind) if isinstance(path, m.Name) else cell(path.base)
        for index in path.indices if isinstance(path, m.Element) else ():
            at = scope.number(index, "an index")
            if not (isinstance(part, Array) and part.low <= at <= part.high):
                raise Problem(index.place, f"this is {part.name}, which has no element {at}")
            values, key, part = values[key], at - part.low, part.element
        if isinstance(path, m.Element):
            return values, key, part
        fields = getattr(part, "fields", {})
        if not (found := fields.get(path.name.upper())):
            hint = scope.build.hint(path.name, (each.variable.name for each in fields.values()))
            raise Problem(path.place, f"{what} has no {written(path)} to give a value{hint}")
        if found.variable.section == "IN_OUT":
            return *values[key][found.slot], found.type
        return values[key], found.slot, found.type

    for each in node.assignments:
        with scope.build.checking(each.place):
            values, key, part = cell(each.target)
            scope.build.claim(part.size, each.place)
            values[key] = types.clone(initial_value(each.value, part, values[key], scope, written(each.target)))
    return whole[0]


def _elements(node: m.Expression, kind: Array, usual: list[Any], scope: Scope, what: str) -> list[Any]:
    """Rows may stand in brackets of their own, or run on."""
    items = node.items if isinstance(node, m.ArrayValue) else [(None, node)]
    shape, element, default = [kind.count], kind.element, kind.element_initial
    while isinstance(element, Array) and not isinstance(items[0][1], m.ArrayValue):
        shape, default = [*shape, element.count], element.element_initial
        element = element.element
    scope.build.claim(math.prod(shape), node.place)
    flat = usual
    for _ in shape[1:]:
        flat = [value for row in flat for value in row]
    flat, at = list(flat), 0
    for times, item in items:
        count = scope.number(times, "a count") if times else 1
        if not 0 <= count <= len(flat) - at:
            raise Problem((item or node).place, f"{what} has room for {len(flat)} values, and is given more")
        flat[at : at + count] = [initial_value(item, element, default, scope, what) if item else default] * count
        at += count
    for count in reversed(shape[1:]):
        flat = [flat[start : start + count] for start in range(0, len(flat), count)]
    return flat
