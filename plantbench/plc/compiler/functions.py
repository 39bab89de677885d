"""The standard functions: the names of their inputs, and what each makes of them."""

import math
from collections.abc import Callable
from functools import partial, reduce
from itertools import pairwise
from typing import Any, NamedTuple

from plantbench.plc import limits, runtime, types
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.arithmetic import COMPARISONS, Arithmetic
from plantbench.plc.compiler.values import Value, any_of, known
from plantbench.plc.problems import Place, Problem
from plantbench.plc.types import ANY_INT, ANY_REAL, BOOL, DINT, INT, LINT, LREAL, Elementary, Type


class Use(NamedTuple):
    """One call of a standard function."""

    arithmetic: Arithmetic
    name: str
    place: Place
    wanted: Type | None  # by what stands around it, which gives a literal its width

    def refuse(self, value: Value) -> Problem:
        return Problem(self.place, f"{self.name} cannot take {value.type.name}")

    def whole(self, value: Value) -> Value:
        if not (value.is_whole or (value.kind == "enum" and self.arithmetic.dialect.enums_are_numbers)):
            raise self.refuse(value)
        return self.arithmetic.fit(value, value.scalar, self.place)

    def alike(self, *values: Value) -> list[Value]:
        kind = self.arithmetic.common(values, self.place, self.name, self.wanted)
        return [self.arithmetic.converted(each, kind, self.place, f"an input of {self.name}") for each in values]


class Function(NamedTuple):
    inputs: tuple[str, ...]
    make: Callable[..., Value]
    extensible: bool = False  # the last input may be followed by further ones, numbered on


def _spanning(code: py.Code, values: list[Value]) -> Value:
    """A result that is one of the values."""
    kind = max((each.type for each in values), key=lambda kind: getattr(kind, "length", 0))
    return Value(code, kind, min(each.low for each in values), max(each.high for each in values))


def _operator(sign: str, use: Use, *values: Value) -> Value:
    arithmetic = use.arithmetic
    if all(each.is_whole for each in values):
        values = tuple(map(use.whole, values))  # unlike an operator, a function takes and gives its type's width
    result = reduce(lambda a, b: arithmetic.binary(sign, a, b, use.place, use.wanted, function=True), values)
    return use.whole(result) if result.is_whole else result


def _comparison(sign: str, use: Use, *values: Value) -> Value:
    arithmetic, alike = use.arithmetic, use.alike(*values)
    if len(values) == 2:
        return arithmetic.binary(sign, alike[0], alike[1], use.place)
    words = [arithmetic.temporary() for _ in values]
    kept = [any_of(py.name(word), each.type) for word, each in zip(words, alike, strict=True)]
    tests = py.logic("and", *(arithmetic.binary(sign, a, b, use.place).code for a, b in pairwise(kept)))
    return any_of(py.in_turn(*(py.kept(word, each.code) for word, each in zip(words, alike, strict=True)), tests), BOOL)


def _real(function: Callable[..., float], bound: tuple[Any, ...], use: Use, *values: Value) -> Value:
    *inputs, _ = use.alike(*values, known(0.0, ANY_REAL))
    return use.arithmetic.real(use.arithmetic.apply(function, bound, LREAL, *inputs), inputs[0].scalar)


def _absolute(use: Use, value: Value) -> Value:
    if value.kind == "real":
        return use.arithmetic.apply(abs, (), value.type, value)
    value = value if value.kind == "duration" else use.whole(value)
    result = use.arithmetic.apply(abs, (), ANY_INT, value)
    if result.constant is None:
        result.high = max(-value.low, value.high)
    return use.arithmetic.fit(result, value.scalar, use.place)


def _truncated(usual: Elementary, use: Use, value: Value) -> Value:
    if not value.is_number:
        raise use.refuse(value)
    wide = isinstance(use.wanted, Elementary) and use.wanted.kind == "integer" and use.wanted.bits == 64
    return use.arithmetic.rounded(value, LINT if wide and usual is DINT else usual, use.place, math.trunc)


def _extreme(function: Callable[..., Any], use: Use, *values: Value) -> Value:
    alike = use.alike(*values)
    if not isinstance(alike[0].type, Elementary):
        raise use.refuse(alike[0])
    if len(alike) == 2 and any(each.constant is None for each in alike):  # as Python's function does, without the call
        first, second = use.arithmetic.temporary(), use.arithmetic.temporary()
        sign = "<" if function is max else ">"
        beaten = py.binary(py.kept(first, alike[0].code), sign, py.kept(second, alike[1].code))
        return _spanning(py.choose(beaten, py.name(second), py.name(first)), alike)
    result = use.arithmetic.apply(function, (), alike[0].type, *alike)
    return result if result.constant is not None else _spanning(result.code, alike)


def _limit(use: Use, least: Value, value: Value, most: Value) -> Value:
    least, value, most = use.alike(least, value, most)
    return _extreme(min, use, _extreme(max, use, value, least), most)


def _select(use: Use, condition: Value, *values: Value) -> Value:
    condition = use.arithmetic.converted(condition, BOOL, use.place, "the first input of SEL")
    if_false, if_true = alike = use.alike(*values)
    result = _spanning(py.choose(condition.code, if_true.code, if_false.code), alike)
    if condition.constant is not None:
        result.constant = (if_true if condition.constant else if_false).constant
    return result


def _multiplex(use: Use, number: Value, *values: Value) -> Value:
    arithmetic, alike = use.arithmetic, use.alike(*values)
    zero = arithmetic.build.helper(alike[0].type.initial)  # whoever keeps an array or a structure copies it
    choose = arithmetic.build.helper(_chosen, use.place, arithmetic.dialect.functions_fail_softly)
    code = py.call(choose, py.MEMORY, use.whole(number).code, py.row(*(each.code for each in alike)), zero)
    return _spanning(code, [*alike, Value(zero, alike[0].type)])


def _chosen(place: Place, softly: bool, memory: runtime.Memory, number: int, values: tuple[Any, ...], zero: Any) -> Any:
    if 0 <= number < len(values):
        return values[number]
    return runtime.fail_softly(place, f"MUX has no input {number}", memory, zero if softly else values[-1])


def _shift(use: Use, value: Value, count: Value) -> Value:
    if value.type is ANY_INT:
        by_context = isinstance(use.wanted, Elementary) and use.wanted.kind in ("integer", "bits") and use.wanted.bits
        kind = use.wanted if use.wanted and by_context else types.BITS[32]
        value = use.arithmetic.converted(value, kind, use.place, f"the input of {use.name}")
    value, count = use.whole(value), use.whole(count)
    kind, apply = value.scalar, use.arithmetic.apply
    if use.name == "SHR":
        return apply(runtime.shifted_right, (), kind, value, count)
    if use.name == "SHL":
        bits = apply(runtime.shifted_left, (kind.bits,), types.BITS[kind.bits], value, count)
    else:
        bits = apply(runtime.rotated, (kind.bits, 1 if use.name == "ROL" else -1), types.BITS[kind.bits], value, count)
    return use.arithmetic.fit(bits, kind, use.place, quietly=True)


def _text(function: Callable[..., Any], strings: int, use: Use, *values: Value) -> Value:
    """The first `strings` inputs are strings, and the others integers."""
    texts = values[:strings]
    for each in texts:
        if each.kind != "string":
            raise use.refuse(each)
    length = sum(each.scalar.length for each in texts)
    use.arithmetic.build.claim(sum(len(each.constant or "") for each in texts) // 8, use.place)
    use.arithmetic.cost.own += length // 1024
    kind = INT if function in (len, runtime.found) else types.string(length)
    result = use.arithmetic.apply(function, (), kind, *texts, *map(use.whole, values[strings:]))
    return result if kind is INT else use.arithmetic.converted(result, types.string(limits.STRING), use.place, "")


def _joined(*texts: str) -> str:
    return "".join(texts)


def _date_and_time(use: Use, date: Value, time: Value) -> Value:
    kinds, arithmetic = use.arithmetic.dialect.types, use.arithmetic
    date = arithmetic.converted(date, kinds["DATE"], use.place, f"the first input of {use.name}")
    time = arithmetic.converted(time, kinds["TOD"], use.place, f"the second input of {use.name}")
    return arithmetic.binary("+", date.retyped(kinds["DT"]), time.retyped(kinds["TIME"]), use.place)


def _clock(use: Use) -> Value:
    kind = use.arithmetic.dialect.types[use.name]
    now = Value(py.item(py.MEMORY, runtime.CLOCK), ANY_INT, 0, LINT.high)
    return use.arithmetic.fit(use.arithmetic.rescaled(now, 1, kind.resolution), kind, use.place, quietly=True)


_ONE, _TWO = ("IN",), ("IN1", "IN2")
_REALS = {"SQRT": math.sqrt, "LN": math.log, "LOG": math.log10, "EXP": math.exp, "SIN": math.sin, "COS": math.cos}
_REALS |= {"TAN": math.tan, "ASIN": math.asin, "ACOS": math.acos, "ATAN": math.atan}
_EXTENSIBLE = {"ADD": "+", "MUL": "*", "AND": "AND", "OR": "OR", "XOR": "XOR"}
_PAIRS = {"SUB": "-", "DIV": "/", "MOD": "MOD", "EXPT": "**", "MULTIME": "*", "DIVTIME": "/", "MUL_TIME": "*"}
_PAIRS |= {"DIV_TIME": "/"} | {f"ADD_{kinds}": "+" for kinds in ("TIME", "TOD_TIME", "DT_TIME")}
_PAIRS |= {f"SUB_{kinds}": "-" for kinds in ("TIME", "DATE_DATE", "TOD_TIME", "TOD_TOD", "DT_TIME", "DT_DT")}

FUNCTIONS: dict[str, Function] = {
    **{name: Function(_TWO, partial(_operator, sign), True) for name, sign in _EXTENSIBLE.items()},
    **{name: Function(_TWO, partial(_operator, sign)) for name, sign in _PAIRS.items()},
    **{name.upper(): Function(_TWO, partial(_comparison, sign), sign != "<>") for sign, name in COMPARISONS.items()},
    **{name: Function(_ONE, partial(_real, runtime.as_in_c, (each,))) for name, each in _REALS.items()},
    **{name: Function(("IN", "N"), _shift) for name in ("SHL", "SHR", "ROL", "ROR")},
    "ATAN2": Function(("Y", "X"), partial(_real, math.atan2, ())),
    "ABS": Function(_ONE, _absolute),
    "NOT": Function(_ONE, lambda use, value: use.arithmetic.unary("NOT", value, use.place, use.wanted)),
    "MOVE": Function(_ONE, lambda use, value: value.retyped(value.type)),
    "TRUNC": Function(_ONE, partial(_truncated, DINT)),
    "TRUNC_INT": Function(_ONE, partial(_truncated, INT)),
    "MAX": Function(_TWO, partial(_extreme, max), True),
    "MIN": Function(_TWO, partial(_extreme, min), True),
    "LIMIT": Function(("MN", "IN", "MX"), _limit),
    "SEL": Function(("G", "IN0", "IN1"), _select),
    "MUX": Function(("K", "IN0", "IN1"), _multiplex, True),
    "LEN": Function(_ONE, partial(_text, len, 1)),
    "LEFT": Function(("IN", "L"), partial(_text, runtime.left, 1)),
    "RIGHT": Function(("IN", "L"), partial(_text, runtime.right, 1)),
    "MID": Function(("IN", "L", "P"), partial(_text, runtime.middle, 1)),
    "CONCAT": Function(_TWO, lambda use, *texts: _text(_joined, len(texts), use, *texts), True),
    "INSERT": Function((*_TWO, "P"), partial(_text, runtime.inserted, 2)),
    "DELETE": Function(("IN", "L", "P"), partial(_text, runtime.deleted, 1)),
    "REPLACE": Function((*_TWO, "L", "P"), partial(_text, runtime.replaced, 2)),
    "FIND": Function(_TWO, partial(_text, runtime.found, 2)),
    "CONCAT_DATE_TOD": Function(_TWO, _date_and_time),
    "SIZEOF": Function(_ONE, lambda use, value: known(types.bytes_in(value.type), ANY_INT)),
    "TIME": Function((), _clock),
    "LTIME": Function((), _clock),
}
# CODESYS's names for the inputs of the string functions.
OTHER_NAMES = {"STR": "IN", "STR1": "IN1", "STR2": "IN2", "SIZE": "L", "LEN": "L", "POS": "P"}
