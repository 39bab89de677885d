"""Types meet here: what converts to what unasked, and what each operator does in a type's true width."""

import operator as python_operators
from collections.abc import Callable, Sequence
from typing import Any

from plantbench.plc import runtime, types
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.build import Build, Cost
from plantbench.plc.compiler.values import Value, any_of, known
from plantbench.plc.problems import Place, Problem, ProgramError, Unsupported
from plantbench.plc.types import ANY_INT, ANY_REAL, BOOL, LREAL, REAL, SIGNED, TIMES, Elementary, Type

COMPARISONS = {"=": "eq", "<>": "ne", "<": "lt", ">": "gt", "<=": "le", ">=": "ge"}
_FOLDS = COMPARISONS | {"+": "add", "-": "sub", "*": "mul", "&": "and_", "|": "or_", "^": "xor"}
_BITWISE = {"AND": "&", "AND_THEN": "&", "OR": "|", "OR_ELSE": "|", "XOR": "^"}
_COUNTED = ("duration", "time of day")
_EXACT_IN_REAL = 1 << 24
_WIDEST_LITERAL = 1 << 64


class Arithmetic:
    def __init__(self, build: Build, cost: Cost, *, ours: bool = False) -> None:
        self.build, self.dialect = build, build.dialect
        self.cost = cost  # of the body or the loop under way
        self.ours = ours  # a standard block, whose clock arithmetic is meant to wrap
        self.temporaries = 0  # in use in the present statement

    def temporary(self) -> str:
        self.temporaries += 1
        return f"t{self.temporaries}"

    def apply(self, function: Callable[..., Any], bound: Sequence[Any], kind: Type, *arguments: Value) -> Value:
        """A call of a pure function, made now if its arguments are known."""
        if all(each.constant is not None for each in arguments):
            return known(function(*bound, *(each.constant for each in arguments)), kind)
        return any_of(py.call(self.build.helper(function, *bound), *(each.code for each in arguments)), kind)

    def risk(self, function: Callable[..., Any], bound: Sequence[Any], kind: Type, *arguments: Value) -> Value:
        """A call that may stop the scan or give a notice. It is made now only if it does neither."""
        if all(each.constant is not None for each in arguments):
            memory: runtime.Memory = [0, 0, False, {}]
            try:
                result = function(*bound, memory, *(each.constant for each in arguments))
                if not memory[runtime.NOTICES]:
                    return known(result, kind)
            except ProgramError:
                pass  # only if the scan gets there
        return any_of(py.call(self.build.helper(function, *bound), py.MEMORY, *(each.code for each in arguments)), kind)

    def fit(self, value: Value, kind: Elementary, place: Place, *, quietly: bool = False) -> Value:
        """An integer cut to a type's width."""
        if not kind.bits or (kind.low <= value.low and value.high <= kind.high):
            return value.retyped(kind)
        if quietly or self.ours:
            if value.constant is not None:
                return known(runtime.wrapped(value.constant, kind), kind)
            if not self.ours:
                masked = py.binary(
                    py.binary(value.code, "-", kind.low) if kind.low else value.code, "&", kind.high - kind.low
                )
                return any_of(py.binary(masked, "+", kind.low) if kind.low else masked, kind)
        word = self.temporary()
        if self.ours:
            wrap = py.call(self.build.helper(runtime.wrapped), py.name(word), self.build.helper(kind))
        else:
            wrap = py.call(self.build.helper(runtime.overflow, place, kind), py.MEMORY, py.name(word))
        return any_of(py.choose(py.between(kind.low, py.kept(word, value.code), kind.high), py.name(word), wrap), kind)

    def real(self, value: Value, kind: Elementary) -> Value:
        """A number as a REAL or an LREAL."""
        exact = value.type is REAL or (value.kind != "real" and max(-value.low, value.high) <= _EXACT_IN_REAL)
        if kind is REAL and not exact:
            return self.apply(runtime.single, (), kind, value)
        if value.kind == "real":
            return value.retyped(kind)
        return (
            Value(py.binary(value.code, "+", 0.0), kind)
            if value.constant is None
            else known(value.constant + 0.0, kind)
        )

    def rescaled(self, value: Value, resolution: int, wanted: int) -> Value:
        """A count of `resolution` ns as a count of `wanted` ns, not yet cut to any width."""
        value = value.retyped(ANY_INT)
        if resolution == wanted:
            return value
        sign, factor = ("*", resolution // wanted) if resolution > wanted else ("//", wanted // resolution)
        scale = python_operators.mul if sign == "*" else python_operators.floordiv
        if value.constant is not None:
            return known(scale(value.constant, factor), ANY_INT)
        return Value(py.binary(value.code, sign, factor), ANY_INT, scale(value.low, factor), scale(value.high, factor))

    def converted(self, value: Value, kind: Type, place: Place, what: str) -> Value:
        """A value as the type that `what` has, if a PLC's compiler would convert it unasked."""
        given = value.type
        if given is kind and (value.kind not in ("integer", "bits", *TIMES)):
            return value
        if not (isinstance(kind, Elementary) and isinstance(given, Elementary)):
            if self.dialect.scl and any(getattr(each, "open", False) for each in (given, kind)):
                raise Unsupported(place, "an ARRAY[*] cannot be copied whole; copy its elements")
            if types.same(given, kind) or (self.dialect.scl and types.same_layout(given, kind)):
                return value
        elif self.dialect.scl and (loose := self.loosely(value, kind, place)):
            return loose
        elif kind.kind in ("integer", "bits", "enum") and (value.is_whole or value.kind == "enum"):
            if (
                given is ANY_INT
                and kind.bits
                and value.constant is not None
                and not kind.low <= value.constant <= kind.high
            ):
                raise Problem(place, f"{value.constant} does not fit {what}, which is {kind.name}")
            mixed = "enum" in (kind.kind, value.kind)
            if not mixed or (self.dialect.enums_are_numbers and kind.kind != value.kind):
                # A word that is read as a signed number, or the reverse, keeps its bits, and is meant to.
                same_bits = given.bits == kind.bits and "bits" in (kind.kind, given.kind) and given is not kind
                return self.fit(value, kind, place, quietly=same_bits)
        elif kind.kind == "real" and value.is_number:
            return self.real(value, kind)
        elif kind.kind == "bool" and given is ANY_INT and value.low >= 0 and value.high <= 1:
            return self.binary("<>", value, known(0, ANY_INT), place)
        elif kind.kind == given.kind == "string":
            if given.length <= kind.length:
                return value
            if value.constant is not None:
                self.build.claim(kind.length // 8, place)
                return known(value.constant[: kind.length], kind)
            return Value(py.item(value.code, py.part(None, kind.length)), kind)
        elif kind.kind == given.kind and kind.kind in TIMES:
            return self.fit(self.rescaled(value, given.resolution, kind.resolution), kind, place)
        raise Problem(place, f"{what} is {kind.name}, and cannot take {given.name}{_advice(given, kind)}")

    def loosely(self, value: Value, kind: Elementary, place: Place) -> Value | None:
        """What SCL converts unasked, unless a block asks for the IEC check."""
        given, whole = value.scalar, kind.kind in ("integer", "bits")
        if given.kind == "real" and kind.kind == "integer":
            return self.rounded(value, kind, place)
        if (given.kind in _COUNTED and whole) or (value.is_whole and kind.kind in _COUNTED):
            return self.fit(value, kind, place, quietly=given.bits == kind.bits)
        if given.length == 1 and whole:
            return self.fit(self.apply(runtime.code_of, (), types.BITS[16], value), kind, place, quietly=True)
        if value.is_whole and kind.length == 1:
            return self.apply(runtime.character, (), kind, value)
        return None

    def common(self, values: Sequence[Value], place: Place, what: str, wanted: Type | None = None) -> Type:
        """The type in which several values are compared, added or chosen from."""
        kinds = {value.kind for value in values}
        first = values[0].type
        if kinds <= {"integer", "bits", "enum"} and kinds != {"enum"}:
            if "enum" not in kinds or self.dialect.enums_are_numbers:
                return _common_integer(values)
        elif kinds <= {"integer", "bits", "real"}:
            given = {value.type for value in values}
            if given <= {ANY_INT, ANY_REAL}:
                return ANY_REAL
            return LREAL if LREAL in given or (REAL not in given and wanted is LREAL) else REAL
        elif kinds == {"bool", "integer"} and all(value.type in (BOOL, ANY_INT) for value in values):
            return BOOL
        elif self.dialect.scl and kinds - {"integer", "bits"} == {"duration"}:
            return min((each.scalar for each in values if each.kind == "duration"), key=lambda kind: kind.resolution)
        elif len(kinds) == 1:
            if first.kind == "string":
                return types.string(max(value.scalar.length for value in values))
            if first.kind in TIMES:
                return min((value.scalar for value in values), key=lambda kind: kind.resolution)
            if all(types.same(first, value.type) for value in values):
                return first
        other = next((value.type for value in values if value.kind != first.kind), values[-1].type)
        raise Problem(place, f"{what} cannot take {first.name} together with {other.name}{_advice(other, first)}")

    def unary(self, sign: str, value: Value, place: Place, wanted: Type | None) -> Value:
        if sign == "NOT":
            if value.type is ANY_INT:
                by_context = wanted is not None and wanted.kind in ("bool", "bits", "integer")
                value = self.converted(value, wanted if wanted and by_context else types.BITS[32], place, "NOT")
            if value.kind == "bool":
                return (
                    known(not value.constant, BOOL)
                    if value.constant is not None
                    else any_of(py.negated(value.code), BOOL)
                )
            if value.is_whole and value.scalar.bits:
                kind = value.scalar
                value = self.fit(value, kind, place)
                return self.integers("-", known(kind.low + kind.high, ANY_INT), value, place).retyped(kind)
        elif value.kind == "real":
            if sign == "+":
                return value
            return (
                Value(py.minus(value.code), value.type)
                if value.constant is None
                else known(-value.constant, value.type)
            )
        elif value.is_whole or value.kind == "duration":
            zero = known(0, value.type)
            return self.binary(sign, zero, value, place)
        raise Problem(place, f"{sign} cannot take {value.type.name}")

    def binary(
        self, sign: str, left: Value, right: Value, place: Place, wanted: Type | None = None, *, function: bool = False
    ) -> Value:
        """`function` is for DIV, as opposed to `/`."""
        softly = function and self.dialect.functions_fail_softly
        if left.type is BOOL and right.type is BOOL and sign in _BITWISE:
            return _logic(_BITWISE[sign], left, right)
        if sign not in COMPARISONS and (left.kind in TIMES or right.kind in TIMES):
            return self.times(sign, left, right, place, softly)
        kind = self.common((left, right), place, f"'{sign}'", wanted)
        if sign == "**":
            kind = self.common((left, right, known(0.0, ANY_REAL)), place, "'**'", wanted)
        if kind.kind not in ("integer", "bits"):
            left, right = (self.converted(each, kind, place, f"the other side of '{sign}'") for each in (left, right))
        if isinstance(kind, Elementary):
            if sign in COMPARISONS:
                return _folded(sign, left, right, BOOL) or any_of(py.binary(left.code, sign, right.code), BOOL)
            if kind is BOOL and sign in _BITWISE:
                return _logic(_BITWISE[sign], left, right)
            if kind.kind == "real" and sign in ("+", "-", "*", "/", "**"):
                return self.reals(sign, left, right, place, softly)
            if kind.kind in ("integer", "bits") or (kind.kind == "enum" and self.dialect.enums_are_numbers):
                kind = SIGNED[kind.bits] if kind.kind == "enum" else kind
                result = self.integers(_BITWISE.get(sign, sign), left, right, place, softly)
                if not kind.bits and max(-result.low, result.high) > _WIDEST_LITERAL:
                    kind = types.LINT
                working = SIGNED[self.dialect.working_bits] if 0 < kind.bits < self.dialect.working_bits else kind
                return self.fit(result, working, place, quietly=sign in _BITWISE).retyped(kind)
        hint = "; join strings with CONCAT" if (kind.kind, sign) == ("string", "+") else ""
        raise Problem(place, f"'{sign}' cannot take {kind.name}{hint}")

    def integers(self, sign: str, left: Value, right: Value, place: Place, softly: bool = False) -> Value:
        """The exact result, with the range that it can have."""
        if sign in ("/", "MOD"):
            softly = softly or not self.dialect.integer_division_stops
            if left.low >= 0 and right.low > 0 and None in (left.constant, right.constant):
                result = Value(py.binary(left.code, "//" if sign == "/" else "%", right.code), ANY_INT)
            elif sign == "/" and right.constant and right.constant > 0 and left.constant is None:
                result = Value(self.towards_zero(left.code, right.constant), ANY_INT)
            elif sign == "/":
                result = self.risk(runtime.quotient, (place, softly), ANY_INT, left, right)
            else:
                result = self.risk(runtime.remainder, (place,), ANY_INT, left, right)
            if result.constant is None:
                most = max(-left.low, left.high) if sign == "/" else max(-right.low, right.high, 1) - 1
                result.low, result.high = -most if left.low < 0 or right.low < 0 else 0, most
                if sign == "/" and right.low >= 0:
                    result.low, result.high = min(left.low, 0), max(left.high, 0)
            return result
        if folded := _folded(sign, left, right, ANY_INT):
            return folded
        code = py.binary(left.code, sign, right.code)
        if sign in "+-*":
            work = getattr(python_operators, _FOLDS[sign])
            ends = [work(one, other) for one in (left.low, left.high) for other in (right.low, right.high)]
            return Value(code, ANY_INT, min(ends), max(ends))
        positive = [each.high for each in (left, right) if each.low >= 0]
        if sign == "&" and positive:
            return Value(code, ANY_INT, 0, min(positive))
        span = 1 << max(max(~each.low, each.high) for each in (left, right)).bit_length()
        return Value(code, ANY_INT, 0 if len(positive) == 2 else -span, span - 1)

    def towards_zero(self, dividend: py.Code, divisor: int) -> py.Code:
        """`runtime.quotient` without the call, for a divisor above 0. Python's own division rounds down."""
        word = self.temporary()
        positive, negative = (py.binary(each, "//", divisor) for each in (py.name(word), py.minus(py.name(word))))
        return py.choose(py.binary(py.kept(word, dividend), ">=", 0), positive, py.minus(negative))

    def reals(self, sign: str, left: Value, right: Value, place: Place, softly: bool) -> Value:
        if sign == "**":
            result = self.apply(runtime.power, (), LREAL, left, right)
        elif sign == "/" and not (right.constant and left.constant is None):
            result = self.risk(runtime.ratio, (place, self.dialect.real_division_stops, softly), LREAL, left, right)
        else:
            result = _folded(sign, left, right, LREAL) or Value(py.binary(left.code, sign, right.code), LREAL)
        return self.real(result, left.scalar)

    def times(self, sign: str, left: Value, right: Value, place: Place, softly: bool) -> Value:
        if left.is_number and sign == "*":
            left, right = right, left
        if left.kind == "duration" and right.is_number and sign in ("*", "/"):
            if right.is_whole:
                return self.fit(self.integers(sign, left, right, place, softly), left.scalar, place)
            exact = self.reals(sign, self.real(left, LREAL), self.real(right, LREAL), place, softly)
            return self.rounded(exact, left.scalar, place)
        if self.dialect.scl and {left.kind, right.kind} - {"integer", "bits"} == {"duration"}:
            time = self.common((left, right), place, f"'{sign}'")
            left, right = (self.converted(each, time, place, f"the other side of '{sign}'") for each in (left, right))
            if sign in ("*", "/", "MOD"):
                return self.fit(self.integers(sign, left, right, place), left.scalar, place)
        moves = right.kind == "duration" and left.kind in TIMES and sign in ("+", "-")
        if not (moves or (left.kind == right.kind and sign == "-")):
            advice = _advice(right.type, left.type) if sign in ("+", "-") else ""
            raise Problem(place, f"'{sign}' cannot take {left.type.name} and {right.type.name}{advice}")
        finest = min(left.scalar, right.scalar, key=lambda kind: kind.resolution)
        kind = finest if left.kind == "duration" else left.scalar if moves else self.dialect.types["TIME"]
        one, other = (self.rescaled(each, each.scalar.resolution, finest.resolution) for each in (left, right))
        result = self.rescaled(self.integers(sign, one, other, place), finest.resolution, kind.resolution)
        return self.fit(result, kind, place)

    def rounded(self, value: Value, kind: Elementary, place: Place, how: Callable[[float], int] = round) -> Value:
        """A real as an integer; a tie goes to the even one."""
        result = self.risk(runtime.whole, (place, how), ANY_INT, value)
        if result.constant is None:
            result.low, result.high = -(1 << 1024), 1 << 1024
        return self.fit(result, kind, place)


def _folded(sign: str, left: Value, right: Value, kind: Type) -> Value | None:
    if left.constant is None or right.constant is None:
        return None
    return known(getattr(python_operators, _FOLDS[sign])(left.constant, right.constant), kind)


def _logic(sign: str, left: Value, right: Value) -> Value:
    if sign == "^":
        code = py.binary(left.code, "is not", right.code)
    else:
        code = py.logic("and" if sign == "&" else "or", left.code, right.code)
    return _folded(sign, left, right, BOOL) or Value(code, BOOL, 0, 1)


def _common_integer(values: Sequence[Value]) -> Elementary:
    """The widest type among them, or a wider one if that cannot hold what another can be."""
    typed = [
        SIGNED[each.scalar.bits] if each.kind == "enum" else each.scalar for each in values if each.type is not ANY_INT
    ]
    if not typed:
        return ANY_INT
    widest = max(typed, key=lambda kind: (kind.bits, kind.signed))
    literals = [each for each in values if each.type is ANY_INT]
    ranges: list[Value | Elementary] = [*literals, *(typed if widest.bits < 32 else [widest])]
    low, high = min(each.low for each in ranges), max(each.high for each in ranges)
    wider = (kind for kind in (widest, *SIGNED.values()) if kind.low <= low and high <= kind.high)
    return next(wider, widest if widest.bits == 64 else types.UNSIGNED[64])


def _advice(given: Type, wanted: Type) -> str:
    if not (isinstance(given, Elementary) and isinstance(wanted, Elementary)):
        timer = not isinstance(given, Elementary | types.Array) and wanted is BOOL and "Q" in given.fields
        return "; its output is .Q" if timer else ""
    if wanted.kind == "duration" and given in (ANY_INT, ANY_REAL):
        return "; write a time as T#2s or T#500ms"
    if wanted.kind == "enum":
        return f"; its values are {', '.join(list(wanted.values)[:10])}"
    if given is ANY_REAL and wanted.kind in ("integer", "bits"):
        return f"; write a whole number, or convert it with REAL_TO_{wanted.name}"
    if given.bits and wanted.bits and given.kind != "enum":
        return f"; convert it with {given.name}_TO_{wanted.name}"
    return ""
