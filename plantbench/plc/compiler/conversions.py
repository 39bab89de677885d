"""The conversions that a program asks for: INT_TO_REAL, TO_DINT, BCD_TO_INT and their like."""

import re
import struct
from typing import Any, NamedTuple

from plantbench.plc import runtime, spelling
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.arithmetic import Arithmetic
from plantbench.plc.compiler.values import Value, known
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Place, Problem, Source, Unsupported
from plantbench.plc.readers.st.tokens import tokens
from plantbench.plc.types import ANY_INT, BITS, BOOL, DAY, LREAL, TIMES, Elementary

_NAME = re.compile(r"(?:(\w+?)_)??(BCD_)?TO_(BCD_?)?(\w*)")


class Conversion(NamedTuple):
    source: Elementary | None  # None for any
    target: Elementary
    from_bcd: bool = False
    to_bcd: bool = False


def conversion_named(name: str, dialect: Dialect) -> Conversion | None:
    if not (found := _NAME.fullmatch(name)):
        return None
    source, from_bcd, to_bcd, target = found.groups("")
    kinds = dialect.types
    if (source not in kinds and source not in ("", "ANY")) or not (target in kinds or (to_bcd and not target)):
        return None
    result = kinds[target] if target else BITS.get(kinds[source].bits if source in kinds else 0, BITS[32])
    return Conversion(kinds.get(source), result, bool(from_bcd), bool(to_bcd))


def convert(arithmetic: Arithmetic, how: Conversion, value: Value, place: Place, name: str) -> Value:
    if how.source and not how.source.kind == value.kind == "string":
        value = arithmetic.converted(value, how.source, place, f"the input of {name}")
    if not isinstance(value.type, Elementary):
        raise Problem(place, f"{name} cannot take {value.type.name}")
    is_bcd = how.from_bcd or how.to_bcd
    if arithmetic.dialect.scl and not is_bcd and (own := _as_siemens_does(arithmetic, value, how, place)):
        return own
    if any(each and each.length == 1 for each in (how.source, how.target)) and value.kind != how.target.kind:
        raise Unsupported(place, f"{name}: the code of a character is not supported")
    if is_bcd:
        if not (value.is_whole and how.target.kind in ("integer", "bits")):
            raise Problem(place, f"{name} converts between integers and words")
        value = arithmetic.fit(value, BITS[64], place, quietly=True)
        result = arithmetic.apply(runtime.from_bcd if how.from_bcd else runtime.to_bcd, (), ANY_INT, value)
        if result.constant is None:
            result.high = 1 << 80
        return arithmetic.fit(result, how.target, place)
    return _converted(arithmetic, value, how.target, place)


def _as_siemens_does(arithmetic: Arithmetic, value: Value, how: Conversion, place: Place) -> Value | None:
    """To and from a word, the bits are kept. A character is its code, and a date counts days from 1990."""
    given, kind = how.source or value.scalar, how.target
    if {given.kind, kind.kind} == {"real", "bits"} and given.bits == kind.bits:
        forms = ("f", "I") if kind.bits == 32 else ("d", "Q")
        return arithmetic.apply(_same_bits, forms if given.kind == "real" else forms[::-1], kind, value)
    if kind is BOOL and value.is_whole:
        return _converted(arithmetic, arithmetic.integers("&", value, known(1, ANY_INT), place), kind, place)
    if 1 in (given.length, kind.length) and given.kind != kind.kind:
        return arithmetic.loosely(value.retyped(given), kind, place)
    if kind.kind == "string" and given.kind in ("integer", "real"):
        return arithmetic.apply(_signed_text, (given,), kind, value)
    if given.origin and kind.kind in ("integer", "bits"):
        return arithmetic.fit(arithmetic.integers("-", value, known(given.origin, ANY_INT), place), kind, place)
    if kind.origin and value.is_whole:
        return arithmetic.fit(arithmetic.integers("+", value, known(kind.origin, ANY_INT), place), kind, place)
    return None


def _same_bits(given: str, wanted: str, number: float) -> Any:
    return struct.unpack(wanted, struct.pack(given, number))[0]


def _signed_text(kind: Elementary, number: float) -> str:
    if kind.kind == "integer":
        return f"{number:+}"
    return re.sub(r"(?<=E[-+])0(?=\d)", "", f"{number:+.{6 if kind.bits == 32 else 13}E}")


def _converted(arithmetic: Arithmetic, value: Value, kind: Elementary, place: Place) -> Value:
    given = value.scalar
    if kind.kind == "string":
        string = arithmetic.dialect.types["STRING"]
        text = value if given.kind == "string" else arithmetic.apply(spelling.as_text, (given,), string, value)
        return text if kind.length > 1 else arithmetic.converted(text, kind, place, "a character")
    if given.kind == "string":
        return _parsed(arithmetic, value, kind, place)
    if given.kind in TIMES and kind.kind in TIMES:
        time = arithmetic.rescaled(value, given.resolution, 1)
        if given.kind == "date and time" and kind.kind in ("date", "time of day"):
            in_day = Value(py.binary(time.code, "%", DAY), ANY_INT, 0, DAY - 1)
            time = (
                in_day if kind.kind == "time of day" else arithmetic.rescaled(arithmetic.rescaled(time, 1, DAY), DAY, 1)
            )
        return arithmetic.fit(arithmetic.rescaled(time, 1, kind.resolution), kind, place)
    if kind is BOOL:
        return value if given is BOOL else arithmetic.binary("<>", _plain(value), known(0, ANY_INT), place)
    if given is BOOL:
        number = Value(py.choose(value.code, py.constant(1), py.constant(0)), ANY_INT, 0, 1)
        value = number if value.constant is None else known(int(value.constant), ANY_INT)
    if "duration" in (given.kind, kind.kind) and not arithmetic.ours:
        what = "a TIME converts to and from seconds here, as in OpenPLC, where CODESYS takes milliseconds"
        arithmetic.build.depends_on_dialect(place, what)
    if kind.kind in TIMES:
        scale = known(kind.unit // kind.resolution, ANY_INT)
        if value.kind == "real":
            return arithmetic.rounded(arithmetic.binary("*", arithmetic.real(value, LREAL), scale, place), kind, place)
        return arithmetic.fit(
            arithmetic.integers("*", value, scale, place), kind, place, quietly=given.bits == kind.bits
        )
    if given.kind in TIMES and given.unit != given.resolution:
        scale, count = known(given.unit // given.resolution, ANY_INT), _plain(value)
        if kind.kind == "real":
            value = arithmetic.binary("/", arithmetic.real(count, LREAL), scale, place)
        else:
            value = arithmetic.integers("/", count, scale, place)
    if kind.kind == "real":
        return arithmetic.real(value, kind)
    if value.kind == "real":
        return arithmetic.rounded(value, kind, place)
    # Taking the low bits of a word, or reading them with another sign, is no accident.
    return arithmetic.fit(value, kind, place, quietly="bits" in (given.kind, kind.kind) or given.bits == kind.bits)


def _plain(value: Value) -> Value:
    return value if value.is_number else value.retyped(ANY_INT)


def _parsed(arithmetic: Arithmetic, text: Value, kind: Elementary, place: Place) -> Value:
    if kind is BOOL:
        return arithmetic.apply(_truth_in, (), BOOL, text)
    if kind.kind in TIMES:
        return arithmetic.apply(_time_in, (kind,), kind, text)
    if kind.kind == "real":
        return arithmetic.real(arithmetic.apply(spelling.number_in, (True,), LREAL, text), kind)
    if kind.kind not in ("integer", "bits"):
        raise Unsupported(place, f"a string cannot be converted to {kind.name}")
    number = arithmetic.apply(spelling.number_in, (False,), ANY_INT, text)
    if number.constant is None:
        number.low, number.high = -(1 << 1024), 1 << 1024
    return arithmetic.fit(number, kind, place)


def _truth_in(text: str) -> bool:
    return text[:200].strip().upper() in ("TRUE", "1")


def _time_in(kind: Elementary, text: str) -> int:
    """The time or date that a string spells as a literal, or 0."""
    time = getattr(next(tokens(Source("", text[:200]), {})).value, "value", 0)
    return runtime.wrapped(time // kind.resolution, kind) if type(time) is int and "#" in text else 0
