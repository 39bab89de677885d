"""The values that tags had when they were exported, which are their initial values here."""

import math
import re
from typing import Any

from plantbench.plc import model as m
from plantbench.plc import runtime
from plantbench.plc.problems import Place, Problem
from plantbench.plc.readers.logix import syntax
from plantbench.plc.readers.logix.kinds import Kind
from plantbench.plc.readers.xmltree import Node

# A value is a number, a dict by member or by index, or None where the export gives none.
_L5K = re.compile(r"'(?:\$.|[^'$])*+'|[\[\]]|[^\s,\[\]']+", re.DOTALL)
_TIME = re.compile(r"L?(T|DT|TIME)(32)?#", re.IGNORECASE)


def of_tag(tag: Node, kind: Kind, place: Place) -> Any:
    """The decorated form counts. The short form, L5K, also has the local tags of an add-on instruction's instance."""
    forms = {each.get("Format"): each for each in tag.children if each.tag in ("Data", "DefaultData")}
    try:
        value = None
        if "String" in forms and kind.is_string:
            value = _string(syntax.unquoted(forms["String"].text.strip()))
        elif "Decorated" in forms and forms["Decorated"].children:
            value = _decorated(forms["Decorated"].children[0], kind)
        if "L5K" in forms and (value is None or kind.has_add_on):
            try:
                value = _merged(_short(_nested(forms["L5K"].text), kind), value)
            except ValueError:
                if value is None:
                    raise
    except ValueError as error:
        raise Problem(
            place, f"the value of {tag.get('Name') or 'this tag'} is no {kind.title}: {error}"[:300]
        ) from None
    if value is None and "" in forms and forms[""].text.strip("0 \n\t"):
        raise Problem(place, f"the value of {tag.get('Name')} is only given as bytes; export with decorated data")
    return value


def initial(value: Any, kind: Kind, place: Place, *, defaults: bool = False) -> m.Expression | None:
    """Leaves out zeros, unless an add-on instruction may have other `defaults`."""
    if value is None:
        return None
    if kind.atom:
        if not (value or defaults):
            return None
        if kind.is_whole:
            return m.Constant(place, runtime.wrapped(value, kind.atom))
        return m.Constant(place, bool(value) if kind.is_bool else float(value))
    if kind.element:
        items: list[tuple[m.Expression | None, m.Expression | None]] = []
        reached, element = 0, _shape(kind)[1]
        for at in sorted(value):
            if given := initial(value[at], element, place, defaults=defaults):
                items += [(m.Constant(place, at - reached), None)] * (at > reached) + [(None, given)]
                reached = at + 1
        return m.ArrayValue(place, items) if items else None
    members = []
    for key, each in value.items():
        member = kind[key]
        if given := initial(each, member.kind, place, defaults=defaults or kind.origin == "add-on"):
            members.append(m.Argument(place, member.name, given))
    return m.StructValue(place, members) if members else None


def _shape(kind: Kind) -> tuple[list[int], Kind]:
    counts: list[int] = []
    while kind.element:
        counts, kind = [*counts, kind.count], kind.element
    return counts, kind


def _merged(under: Any, over: Any) -> Any:
    if isinstance(under, dict) and isinstance(over, dict):
        return under | {key: _merged(under.get(key), each) for key, each in over.items()}
    return under if over is None else over


def _number(text: str, kind: Kind) -> int | float | None:
    if text.startswith("'"):
        return int.from_bytes(_bytes(syntax.unquoted(text)))
    if _TIME.match(text):  # the short form has it as a number
        return None
    try:
        value = {"true": 1, "false": 0}[text.lower()] if text.lower() in ("true", "false") else syntax.number(text)
    except ValueError:
        raise ValueError(f"{text[:40]!r} is no number") from None
    if isinstance(value, float) and not kind.is_real:
        if not value.is_integer():
            raise ValueError(f"{text[:40]} is not whole")
        return int(value)
    return value


def _bytes(text: str) -> bytes:
    return text.encode("latin-1", "replace")


def _string(text: str) -> dict[str, Any]:
    return {"LEN": len(text), "DATA": dict(enumerate(_bytes(text)))}


def _characters(text: str, kind: Kind) -> dict[int, int]:
    return dict(enumerate(_bytes(syntax.unquoted(text))[: kind.count].rstrip(b"\0")))


def _decorated(node: Node, kind: Kind) -> Any:
    if kind.atom:
        return _number(node.get("Value"), kind)
    if kind.element and not node.children:
        return _characters(node.text.strip(), kind)
    if kind.element:
        (counts, element), found = _shape(kind), {}
        for each in node.all("Element"):
            indices, at = each.get("Index").strip("[]").split(","), 0
            for count, index in zip(counts, indices, strict=False):
                if len(indices) != len(counts) or not (index.strip().isdecimal() and int(index[:12]) < count):
                    raise ValueError(f"it has no element {each.get('Index')}")
                at = at * count + int(index[:12])
            found[at] = _decorated(each.children[0] if each.children else each, element)
        return found
    members = ((kind.members.get(each.get("Name").upper()), each) for each in node.children)
    return {
        it.name.upper(): _decorated(each, it.kind)
        for it, each in members
        if it and it.slot >= 0 and it.usage != "InOut"
    }


def _nested(text: str) -> Any:
    open_: list[list[Any]] = [[]]
    for word in _L5K.findall(text):
        if word == "[":
            open_[-1].append(inner := list[Any]())
            open_.append(inner)
        elif word != "]":
            open_[-1].append(word)
        elif len(open_) > 1:
            open_.pop()
    return open_[0][0] if open_[0] else None


def _short(given: Any, kind: Kind) -> Any:
    if given is None or kind.origin in ("listed", "used", "missing"):  # their hidden words are not known
        return None
    if kind.element and isinstance(given, str) and given.startswith("'"):
        return _characters(given, kind)
    if isinstance(given, str) != bool(kind.atom):
        raise ValueError("its brackets do not fit the type")
    if kind.atom:
        return _number(given, kind)
    if kind.element:
        counts, element = _shape(kind)
        total = math.prod(counts)
        while given and len(given) < total and all(isinstance(each, list) for each in given) and len(counts) > 1:
            given, counts = [value for row in given for value in row], counts[1:]
        if len(given) != total:
            raise ValueError(f"it has {len(given)} values")
        return {at: _short(each, element) for at, each in enumerate(given)}
    if len(given) != len(kind.offsets):
        raise ValueError(f"it has {len(given)} members")
    found = {}
    for member, each in zip(kind.offsets, given, strict=True):
        value = _short(each, member.kind)
        if member.bits is None:
            found[member.name.upper()] = value
        found |= {bit.name.upper(): (value or 0) >> at & 1 for at, bit in member.bits or ()}
    return found
