"""Logix's arithmetic in the model's terms. It converts numbers unasked, so each conversion is spelled out."""

import math
from functools import partial
from typing import NamedTuple

from plantbench.plc import model as m
from plantbench.plc import runtime, types
from plantbench.plc.problems import Place, Problem, Unsupported
from plantbench.plc.readers.logix import syntax
from plantbench.plc.readers.logix.exports import Exports, Owner
from plantbench.plc.readers.logix.kinds import BOOL, DINT, LINT, LREAL, REAL, TEXT, Kind
from plantbench.plc.readers.logix.operands import Operand, Tags, native
from plantbench.plc.readers.logix.running import memory, numbers
from plantbench.plc.spelling import written

_COMPARISONS = ("=", "<>", "<", "<=", ">", ">=")
_LOGIC = ("AND", "OR", "XOR")
OLD_NAMES = {
    "SQR": "SQRT",
    "ASN": "ASIN",
    "ACS": "ACOS",
    "ATN": "ATAN",
    "TRN": "TRUNC",
    "FRD": "BCD_TO",
    "TOD": "TO_BCD",
}
_OF_REALS = {"SQRT", "SIN", "COS", "TAN", "ASIN", "ACOS", "ATAN", "ATAN2", "LN", "LOG", "DEG", "RAD"}
FUNCTIONS = {*_OF_REALS, "ABS", "TRUNC", "BCD_TO", "TO_BCD"}


class Value(NamedTuple):
    node: m.Expression
    kind: Kind


def call(name: str, *arguments: m.Expression) -> m.Call:
    place = arguments[0].place
    return m.Call(place, m.Name(place, name), [m.Argument(place, "", each) for each in arguments])


def joined(sign: str, left: m.Expression, *others: m.Expression) -> m.Expression:
    for each in others:
        left = m.Binary(each.place, sign, left, each)
    return left


def negated(node: m.Expression) -> m.Expression:
    return m.Unary(node.place, "NOT", node)


def when(
    condition: m.Expression, body: list[m.Statement], *otherwise: m.Statement, counted: bool = False
) -> list[m.Statement]:
    if isinstance(condition, m.Constant):
        return body if condition.value else list(otherwise)
    place = body[0].place if body else condition.place
    return [m.If(place, [m.Arm(place, condition, body)], list(otherwise), counted)] if body or otherwise else []


def converted(value: Value, kind: Kind) -> m.Expression:
    node, given = value
    if given is TEXT and kind.is_whole and isinstance(node, m.Constant) and 0 < len(str(node.value)) <= kind.size:
        node, given = m.Constant(node.place, int.from_bytes(str(node.value).encode("latin-1", "replace"))), DINT
    if not (given.atom and kind.atom):
        if given.title.upper() != kind.title.upper():
            raise Problem(node.place, f"{written(node)} is {given.title}, where {kind.title} belongs")
        return node
    if isinstance(node, m.Constant) and type(node.value) is int:
        if kind.is_bool or (kind.is_whole and -(1 << kind.atom.bits) < node.value < 1 << kind.atom.bits):
            return m.Constant(node.place, bool(node.value) if kind.is_bool else runtime.wrapped(node.value, kind.atom))
    elif given.atom is kind.atom and (kind.is_bool or isinstance(node, m.Name)):
        return node
    return call(f"TO_{kind.atom.name}", node)


def as_bits(value: Value) -> Value:
    """For an instruction on bits, a short integer is filled with zeros, where a sum would extend its sign."""
    kind = value.kind
    if kind.is_whole and kind.size < 4:
        return Value(call("TO_DINT", call(f"TO_{types.BITS[8 * kind.size].name}", value.node)), DINT)
    return value if kind.is_whole else Value(converted(value, DINT), DINT)


def low_bits(node: m.Expression, kind: Kind) -> Value:
    """As much as a type holds. Losing the rest is no overflow."""
    if not (kind.is_whole and kind.atom):
        return Value(node, DINT)
    return Value(call(f"TO_{kind.atom.name}", call(f"TO_{types.BITS[kind.atom.bits].name}", node)), kind)


def as_text(value: Value) -> m.Expression:
    if value.kind.is_string:
        return native(value.node.place, memory.text, TEXT, value.node)
    return converted(value, TEXT)


def assigned(place: Place, target: Operand, value: Value) -> m.Statement:
    kind = target.kind
    if kind.is_string and kind.name != value.kind.name:
        return native(place, memory.put, None, target, as_text(value))
    node = converted(value, kind)
    if target.is_indirect_bit and target.parent and target.index:
        word = target.parent
        return m.Assign(
            place,
            word.node,
            native(place, partial(numbers.with_bit, word.kind.scalar), word.kind, word.node, target.index, node),
        )
    return m.Assign(place, target.node, node)


class Expressions:
    def __init__(self, exports: Exports, owner: Owner | None) -> None:
        self.tags = Tags(exports, owner, self.whole)
        self._found: dict[int, tuple[syntax.Path, Operand]] = {}  # so that each is looked up once

    def operand(self, node: m.Expression, wanted: Kind | None = DINT) -> Operand:
        if not isinstance(node, syntax.Path):
            raise Problem(node.place, f"a tag belongs here, not {written(node)}")
        if id(node) not in self._found or self._found[id(node)][1].kind.is_unsettled:
            self._found[id(node)] = node, self.tags.find(node, wanted)
        return self._found[id(node)][1]

    def whole(self, node: m.Expression) -> m.Expression:
        value = self.value(node)
        return value.node if value.kind.is_whole else converted(value, DINT)

    def condition(self, node: m.Expression) -> m.Expression:
        return converted(self._value(node, self._working(node), BOOL), BOOL)

    def value(self, node: m.Expression, destination: Kind = DINT) -> Value:
        """With a REAL anywhere in it, or for a destination that is one, all of it is worked out in REAL."""
        return self._value(node, wider(self._working(node), destination), destination)

    def _working(self, node: m.Expression) -> Kind:
        found, waiting = DINT, [node]
        while waiting:
            match each := waiting.pop():
                case syntax.Path() if each.root.upper() not in ("TRUE", "FALSE"):
                    found = wider(found, self.operand(each, None).kind)
                case m.Constant(value=float()):
                    found = wider(found, REAL)
                case m.Unary():
                    waiting.append(each.operand)
                case m.Binary() if each.operator not in _COMPARISONS:
                    waiting += (each.left, each.right)
                case m.Call():
                    waiting += (argument.value for argument in each.arguments)
                    found = wider(found, REAL if _function(each) in _OF_REALS else DINT)
        return found

    def _value(self, node: m.Expression, working: Kind, wanted: Kind = DINT) -> Value:
        match node:
            case syntax.Path() if node.name.upper() in ("TRUE", "FALSE"):
                return Value(m.Constant(node.place, node.name.upper() == "TRUE"), BOOL)
            case syntax.Path():
                operand = self.operand(node, wanted)
                return Value(operand.node, operand.kind)
            case m.Constant(value=int() as number):
                return Value(node, DINT if -(1 << 31) <= number < 1 << 31 else LINT)
            case m.Constant():
                return Value(node, TEXT if isinstance(node.value, str) else REAL)
            case m.Unary():
                inner = self._value(node.operand, working, wanted)
                if node.operator == "-":
                    return _worked(node.place, "-", Value(m.Constant(node.place, 0), DINT), inner, working)
                inner = inner if inner.kind.is_bool or inner.kind.is_whole else as_bits(inner)
                if isinstance(inner.node, m.Constant) and inner.kind.is_whole:
                    inner = (
                        Value(converted(inner, BOOL), BOOL)
                        if wanted.is_bool
                        else Value(call("TO_DINT", inner.node), DINT)
                    )
                return Value(negated(inner.node), inner.kind)
            case m.Binary():
                return self._chain(node, working, wanted)
        assert isinstance(node, m.Call)
        return self._call(node, working)

    def _chain(self, node: m.Binary, working: Kind, wanted: Kind) -> Value:
        """Goes down the left side in a loop, since `a + b + c ...` is as deep as it is long."""
        if node.operator in _COMPARISONS:
            working = wider(self._working(node.left), self._working(node.right))
            return compared(
                node.place, node.operator, self._value(node.left, working), self._value(node.right, working)
            )
        links = [node]
        while isinstance(inner := links[-1].left, m.Binary) and inner.operator not in _COMPARISONS:
            links.append(inner)
        left = self._value(links[-1].left, working, wanted if links[-1].operator in _LOGIC else DINT)
        for link in reversed(links):
            right = self._value(link.right, working, BOOL if left.kind.is_bool else DINT)
            left = _worked(link.place, link.operator, left, right, working)
        return left

    def _call(self, node: m.Call, working: Kind) -> Value:
        name, place = _function(node), node.place
        if name not in FUNCTIONS:
            raise Unsupported(place, f"the function {written(node.callee)} is not supported")
        if len(node.arguments) != 1 + (name == "ATAN2"):
            raise Problem(place, f"{name} is given {len(node.arguments)} operands")
        first, *others = (_number(self._value(each.value, working)) for each in node.arguments)
        real = wider(working, REAL)
        if name in ("BCD_TO", "TO_BCD"):
            return Value(call("BCD_TO_DINT" if name == "BCD_TO" else "TO_BCD_DINT", as_bits(first).node), DINT)
        if name == "TRUNC" and first.kind.is_real:
            return Value(converted(Value(native(place, numbers.truncated, LREAL, first.node), LREAL), real), real)
        if name in ("TRUNC", "ABS"):
            kind = wider(first.kind, DINT)
            return Value(call(name, converted(first, kind)), kind) if name == "ABS" else first
        inputs = [converted(each, real) for each in (first, *others)]
        if name in ("DEG", "RAD"):
            return Value(
                joined("*", inputs[0], m.Constant(place, 180 / math.pi if name == "DEG" else math.pi / 180)), real
            )
        return Value(call(name, call("ABS", *inputs)) if name == "SQRT" else call(name, *inputs), real)


def _function(node: m.Call) -> str:
    name = written(node.callee).upper()
    return OLD_NAMES.get(name, name)


def wider(*kinds: Kind) -> Kind:
    """The type that they are worked on in."""
    if any(each.is_real for each in kinds):
        return LREAL if any(each.atom is types.LREAL for each in kinds) else REAL
    return LINT if any(each.atom and each.atom.high > types.DINT.high for each in kinds) else DINT


def _number(value: Value) -> Value:
    return value if value.kind.is_whole or value.kind.is_real else Value(converted(value, DINT), DINT)


def compared(place: Place, sign: str, left: Value, right: Value) -> Value:
    if all(each.kind.is_string or each.kind is TEXT for each in (left, right)):
        return Value(m.Binary(place, sign, as_text(left), as_text(right)), BOOL)
    if not (left.kind.is_bool and right.kind.is_bool):
        left, right = _number(left), _number(right)
    return Value(m.Binary(place, sign, left.node, right.node), BOOL)


def _worked(place: Place, sign: str, left: Value, right: Value, working: Kind) -> Value:
    if sign in _LOGIC:
        if left.kind.is_bool or right.kind.is_bool:
            return Value(m.Binary(place, sign, converted(left, BOOL), converted(right, BOOL)), BOOL)
        left, right = (each if each.kind.is_whole else as_bits(each) for each in (left, right))
        return Value(m.Binary(place, sign, left.node, right.node), wider(left.kind, right.kind))
    left, right = _number(left), _number(right)
    kind = wider(left.kind, right.kind, working, REAL if sign == "**" else DINT)
    # What an operator gave has the type already, and a conversion around it would nest a long sum.
    a, b = (
        each.node
        if kind is DINT or (isinstance(each.node, m.Binary) and each.kind is kind and kind.is_real)
        else converted(each, kind)
        for each in (left, right)
    )
    if kind.is_whole and sign in ("/", "MOD") and not (isinstance(b, m.Constant) and b.value):
        return Value(native(place, partial(numbers.divided, kind.scalar, sign == "MOD"), kind, a, b), kind)
    if kind.is_real and sign == "MOD":
        return Value(converted(Value(native(place, numbers.remainder, LREAL, a, b), LREAL), kind), kind)
    return Value(m.Binary(place, sign, a, b), kind)
