"""Siemens's instructions that take several types. Those with fixed types are in library/siemens.st."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from typing import TYPE_CHECKING, Any, NamedTuple

from plantbench.plc import model as m
from plantbench.plc import runtime, types
from plantbench.plc.compiler import functions
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.values import Value, any_of, known
from plantbench.plc.dialects import Dialect
from plantbench.plc.problems import Place, Problem
from plantbench.plc.spelling import written
from plantbench.plc.types import ANY_INT, BITS, BOOL, DAY, DINT, INT, LINT, LREAL, REAL, UNSIGNED, Array, Type

if TYPE_CHECKING:
    from plantbench.plc.compiler.expressions import Expressions

_CALENDAR_START = 19723 * DAY  # Monday, 1 January 2024


class _Use(NamedTuple):
    code: Expressions
    name: str
    place: Place
    wanted: Type | None

    def number(self, node: m.Expression) -> Value:
        value = self.code.value(node)
        if not value.is_number:
            raise Problem(node.place, f"{self.name} cannot take {value.type.name}")
        return self.code.fit(value, value.scalar, node.place) if value.is_whole else value

    def array(self, node: m.Expression, *, written_to: bool = False) -> tuple[Value, Array]:
        value = self.code.target(node) if written_to else self.code.value(node)
        if not isinstance(value.type, Array):
            raise Problem(node.place, f"{self.name} takes an array here, not {value.type.name}")
        return value, value.type

    def result(self, real: Value, usual: types.Elementary) -> Value:
        """In the type of what takes it, as the editor chooses."""
        wanted = self.wanted
        kind = wanted if isinstance(wanted, types.Elementary) and wanted in types.NUMBERS.values() else usual
        kind = usual if kind is BOOL else kind
        return self.code.real(real, kind) if kind.kind == "real" else self.code.rounded(real, kind, self.place)

    def stored(self, node: m.Expression, value: Value) -> Value:
        """For an instruction with an output, whose own result is the status 0."""
        target = self.code.target(node)
        value = self.code.converted(value, target.type, node.place, written(node))
        return Value(py.in_turn(self.code.store_code(target, value, self.place), py.constant(0)), INT)


def untyped(name: str, dialect: Dialect) -> tuple[str, Type] | None:
    """A name may end in the type of its result, as SCALE_X_REAL does. BCD16 and BCD32 are BCD."""
    if (plain := re.sub(r"(?<![A-Z])BCD(16|32)(?=_TO_|$)", "BCD", name)) != name:
        return plain, dialect.types["DINT"]
    short, _, suffix = name.rpartition("_")
    fits = (short in _INSTRUCTIONS or short in functions.FUNCTIONS) and suffix in dialect.types
    return (short, dialect.types[suffix]) if fits else None


def instruction(code: Expressions, name: str, node: m.Call, wanted: Type | None) -> Value | None:
    """None for a name that is not here."""
    if name == "MUX":
        return _multiplexed(code, node, wanted)
    if name not in _INSTRUCTIONS:
        return None
    parameters, make = _INSTRUCTIONS[name]
    names, given = parameters.split(), dict[str, m.Expression]()
    for at, argument in enumerate(node.arguments):
        given[argument.name.upper() or "".join(names[at : at + 1])] = argument.value
    if sorted(given) != sorted(names) or len(given) < len(node.arguments):
        raise Problem(node.place, f"{name} takes {', '.join(names)} once each, and no other")
    return make(_Use(code, name, node.place, wanted), *(given[each] for each in names))


def _normalised(use: _Use, *nodes: m.Expression) -> Value:
    values = [use.number(each) for each in nodes]
    share = use.code.risk(_share, (use.place,), LREAL, *values)
    return use.code.real(share, LREAL if use.wanted is LREAL else REAL)


def _share(place: Place, memory: runtime.Memory, least: float, value: float, most: float) -> float:
    return runtime.ratio(place, False, True, memory, value - least, most - least)


def _scaled(use: _Use, *nodes: m.Expression) -> Value:
    least, share, most = (use.number(each) for each in nodes)
    usual = use.code.common((least, most), use.place, use.name)
    assert isinstance(usual, types.Elementary)
    usual = usual if usual.bits else DINT if usual is ANY_INT else REAL
    return use.result(use.code.apply(_between, (), LREAL, least, share, most), usual)


def _between(least: float, share: float, most: float) -> float:
    return share * (most - least) + least + 0.0


def _whole(how: Callable[[float], int], use: _Use, node: m.Expression) -> Value:
    return use.result(use.code.apply(_whole_real, (how,), LREAL, use.number(node)), DINT)


def _whole_real(how: Callable[[float], int], number: float) -> float:
    return float(how(number)) if math.isfinite(number) else number


def _of_real(function: Callable[[float], float], use: _Use, node: m.Expression) -> Value:
    value = use.number(node)
    kind = LREAL if LREAL in (value.type, use.wanted) else REAL
    return use.code.real(use.code.apply(function, (), LREAL, use.code.real(value, kind)), kind)


def _swapped(use: _Use, node: m.Expression) -> Value:
    value = use.number(node)
    if not (value.is_whole and value.scalar.bits):
        raise Problem(node.place, f"SWAP cannot take {value.type.name}")
    return use.code.apply(_other_byte_order, (value.scalar,), value.type, value)


def _other_byte_order(kind: types.Elementary, number: int) -> int:
    return int.from_bytes(number.to_bytes(kind.bits // 8, "big", signed=kind.signed), "little", signed=kind.signed)


def _decoded(use: _Use, node: m.Expression) -> Value:
    kind = use.wanted if isinstance(use.wanted, types.Elementary) and use.wanted.kind == "bits" else BITS[32]
    return use.code.apply(runtime.rotated, (kind.bits, 1, 1), kind, use.code.of_type(node, DINT, "IN of DECO"))


def _bound(last: bool, use: _Use, node: m.Expression, dimension: m.Expression) -> Value:
    value, array = use.array(node)
    number = use.code.value(dimension).constant
    while type(number) is int and number > 1 and isinstance(array.element, Array):
        array, number = array.element, number - 1
    if number != 1:
        raise Problem(dimension.place, f"DIM is a constant, from 1 to the number of dimensions of {written(node)}")
    if not array.open:
        return known(array.high if last else array.low, DINT)
    first = use.code.first_index(value)
    count = py.call(use.code.build.helper(len), value.code)
    return any_of(py.binary(py.binary(first, "+", count), "-", 1) if last else first, DINT)


def _count(use: _Use, node: m.Expression) -> Value:
    value, array = use.array(node)
    if array.open:
        return any_of(py.call(use.code.build.helper(len), value.code), UNSIGNED[32])
    count = array.count
    while isinstance(array.element, Array):
        array = array.element
        count *= array.count
    return known(count, UNSIGNED[32])


def _block(fills: bool, use: _Use, source: m.Expression, count: m.Expression, target: m.Expression) -> Value:
    code, first = use.code, use.code.target(target)
    given = code.of_type(source, first.type, f"IN of {use.name}") if fills else code.value(source)
    for node, value in [(target, first)] if fills else [(source, given), (target, first)]:
        if not (isinstance(node, m.Element) and value.cell and types.same(value.type, first.type)):
            raise Problem(node.place, f"{use.name} takes an element of an array of {first.type.name} here")
    assert first.cell
    start = py.row(given.cell.container, given.cell.key) if given.cell and not fills else py.listed([given.code])
    arguments = start, code.of_type(count, LINT, "COUNT").code, py.row(first.cell.container, first.cell.key)
    return _writing(use, code.build.helper(_copy_block, use.place, first.type.size), *arguments)


def _writing(use: _Use, function: py.Code, *arguments: py.Code) -> Value:
    code = use.code
    if code.build.traced and code.site:
        return Value(py.method(py.TRACE, "around", code.site_number, py.FRAME, function, *arguments), INT)
    return Value(py.call(function, py.MEMORY, *arguments), INT)


def _copy_block(place: Place, size: int, memory: runtime.Memory, source: Any, count: int, target: Any) -> int:
    """`source` is (array, index), or a list of the one value to fill with."""
    values, at = target
    if count > len(values) - at or (type(source) is tuple and count > len(source[0]) - source[1]):
        return int(
            runtime.fail_softly(place, f"{count} elements pass the end of the array, so none is written", memory, 0)
        )
    runtime.spend(place, max(count, 0) * size // 4, memory, None)
    new = source[0][source[1] : source[1] + max(count, 0)] if type(source) is tuple else source * count
    for index, value in enumerate(types.clone(new), at):
        if type(value) is list:
            types.copy_into(values[index], value)
        else:
            values[index] = value
    return 0


def _bits_of(use: _Use, value: Value, word: Value) -> None:
    kind = value.type
    parts = [kind.element] * kind.count if isinstance(kind, Array) and not kind.open else []
    parts += [each.type for each in getattr(kind, "fields", {}).values()]
    if not (word.is_whole and parts and parts == [BOOL] * word.scalar.bits):
        raise Problem(
            use.place, f"{use.name} takes a word, and an array or a structure of as many BOOLs as it has bits"
        )


def _scatter(use: _Use, source: m.Expression, target: m.Expression) -> Value:
    word, kind = use.number(source), use.code.target(target)
    _bits_of(use, kind, word)
    return use.stored(target, Value(py.call(use.code.build.helper(_scattered, word.scalar.bits), word.code), kind.type))


def _scattered(bits: int, word: int) -> list[bool]:
    return [bool(word >> bit & 1) for bit in range(bits)]


def _gather(use: _Use, source: m.Expression, target: m.Expression) -> Value:
    bits, word = use.code.value(source), use.code.target(target)
    _bits_of(use, bits, word)
    return use.stored(target, use.code.apply(_gathered, (), BITS[word.scalar.bits], bits))


def _gathered(bits: list[bool]) -> int:
    return sum(bit << at for at, bit in enumerate(bits))


def _calendar(use: _Use, target: m.Expression) -> Value:
    now = py.binary(py.item(py.MEMORY, runtime.CLOCK), "+", _CALENDAR_START)
    return use.stored(target, any_of(now, use.code.dialect.types["DTL"]))


def _operator(sign: str, use: _Use, *nodes: m.Expression) -> Value:
    return use.code.binary(sign, use.code.value(nodes[0]), use.code.value(nodes[1]), use.place)


def _combined(use: _Use, date: m.Expression, time: m.Expression) -> Value:
    values = use.code.value(date), use.code.value(time)
    if (values[0].kind, values[1].kind) != ("date", "time of day"):
        raise Problem(use.place, "T_COMBINE takes a DATE and a TIME_OF_DAY")
    kind = use.code.dialect.types["DTL"]
    day, since = (use.code.rescaled(each, each.scalar.resolution, 1) for each in values)
    return use.code.fit(use.code.integers("+", day, since, use.place), kind, use.place)


def _longest(use: _Use, node: m.Expression) -> Value:
    value = use.code.value(node)
    if value.kind != "string":
        raise Problem(node.place, f"MAX_LEN cannot take {value.type.name}")
    return known(value.scalar.length, INT)


def _block_name(use: _Use, size: m.Expression) -> Value:
    name, most = f'"{use.code.scope.struct.name}"', use.code.value(size).constant
    name = name[: most - 3] + "..." if type(most) is int and 3 < most < len(name) else name
    return known(name, types.string(len(name)))


def _formatted(use: _Use, number: m.Expression, *nodes: m.Expression) -> Value:
    *settings, target = nodes
    text = use.code.value(target)
    if text.kind != "string":
        raise Problem(target.place, f"OUT of VAL_STRG is a string, not {text.type.name}")
    values = [use.code.of_type(each, UNSIGNED[16], "this input of VAL_STRG") for each in settings]
    return use.stored(
        target, use.code.apply(_put_number, (text.scalar.length,), text.type, use.number(number), text, *values)
    )


def _put_number(most: int, number: float, text: str, size: int, decimals: int, form: int, at: int) -> str:
    """FORMAT's bits ask for a comma, an exponent and a plus sign. An integer's last digits are its decimals."""
    decimals = min(decimals, 255)
    exact = Decimal(number).scaleb(-decimals) if isinstance(number, int) else number
    digits = f"{exact:{'+' if form & 4 else ''}.{decimals}{'E' if form & 2 else 'f'}}".rjust(size)
    if at < 1 or at - 1 + len(digits) > most or (size and len(digits) > size):
        return text
    return text[: at - 1].ljust(at - 1) + digits.replace(".", "," if form & 1 else ".") + text[at - 1 + len(digits) :]


def _multiplexed(code: Expressions, node: m.Call, wanted: Type | None) -> Value | None:
    """MUX with INELSE, its input for any other K."""
    given = {each.name.upper(): each.value for each in node.arguments}
    if "INELSE" not in given:
        return None
    names = ["K", *(f"IN{at}" for at in range(len(node.arguments) - 2)), "INELSE"]
    if sorted(given) != sorted(names):
        raise Problem(node.place, "MUX takes K, IN0, IN1 and so on, and INELSE, once each")
    use = functions.Use(code, "MUX", node.place, wanted)
    number, *values = (code.value(given[each], wanted) for each in names)
    choice = code.apply(_within, (len(values) - 1,), DINT, use.whole(number))
    return functions.FUNCTIONS["MUX"].make(use, choice, *values)


def _within(count: int, number: int) -> int:
    return number if 0 <= number < count else count


_RANGE, _PAIR = "MIN VALUE MAX", "IN1 IN2"
_INSTRUCTIONS: dict[str, tuple[str, Callable[..., Value]]] = {
    "NORM_X": (_RANGE, _normalised),
    "SCALE_X": (_RANGE, _scaled),
    "ROUND": ("IN", partial(_whole, round)),
    "CEIL": ("IN", partial(_whole, math.ceil)),
    "FLOOR": ("IN", partial(_whole, math.floor)),
    "TRUNC": ("IN", partial(_whole, math.trunc)),
    "SQR": ("IN", partial(_of_real, lambda number: number * number)),
    "FRAC": ("IN", partial(_of_real, lambda number: math.modf(number)[0])),
    "SWAP": ("IN", _swapped),
    "DECO": ("IN", _decoded),
    "LOWER_BOUND": ("ARR DIM", partial(_bound, False)),
    "UPPER_BOUND": ("ARR DIM", partial(_bound, True)),
    "COUNTOFELEMENTS": ("OPERAND", _count),
    **dict.fromkeys(("MOVE_BLK", "UMOVE_BLK"), ("IN COUNT OUT", partial(_block, False))),
    **dict.fromkeys(("FILL_BLK", "UFILL_BLK"), ("IN COUNT OUT", partial(_block, True))),
    "SCATTER": ("IN OUT", _scatter),
    "GATHER": ("IN OUT", _gather),
    **dict.fromkeys(("RD_SYS_T", "RD_LOC_T"), ("OUT", _calendar)),
    "READ_CLK": ("CDT", _calendar),
    "T_ADD": (_PAIR, partial(_operator, "+")),
    **dict.fromkeys(("T_SUB", "T_DIFF"), (_PAIR, partial(_operator, "-"))),
    "T_COMBINE": (_PAIR, _combined),
    "GETBLOCKNAME": ("SIZE", _block_name),
    "MAX_LEN": ("IN", _longest),
    "VAL_STRG": ("IN SIZE PREC FORMAT P OUT", _formatted),
}
