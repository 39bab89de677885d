"""Values and expressions, written as Structured Text has them."""

import datetime
import re
from typing import Any

from plantbench.plc import model as m
from plantbench.plc.runtime import single
from plantbench.plc.types import DAY, DURATIONS, SECOND, Elementary, Type

_NUMBER = re.compile(r"\s*([-+]?)(?:(2|8|16)#([0-9a-f_]+)|(\d[\d_]*)(\.\d*)?(e[-+]?\d{1,3})?)", re.IGNORECASE)
_CYCLE = 146097  # days in 400 years, after which the calendar repeats


def shown(value: Any, kind: Type) -> str:
    """A value as a PLC's editor shows it."""
    if not isinstance(kind, Elementary):
        return kind.name
    if kind.kind == "string":
        return "'" + str(value).replace("$", "$$").replace("'", "$'").replace("\n", "$N").replace("\r", "$R") + "'"
    if kind.kind == "real":
        shorter = (float(f"{value:.{digits}g}") for digits in (6, 7, 8, 9) if kind.bits == 32)
        return repr(next((each for each in shorter if single(each) == value), value))
    return f"16#{value:0{kind.bits // 4}X}" if kind.kind == "bits" else as_text(kind, value)


def as_text(kind: Elementary, value: Any) -> str:
    """What a conversion to STRING gives."""
    if kind.kind == "bool":
        return "TRUE" if value else "FALSE"
    if kind.kind == "enum":
        return next((name for name, number in kind.values.items() if number == value), str(value))
    if kind.kind == "real":
        return shown(value, kind)
    if kind.kind in ("integer", "bits", "string"):
        return str(value)
    time = value * kind.resolution
    if kind.kind == "duration":
        return duration(time)
    days, rest = divmod(time, DAY)
    date = datetime.date(1970, 1, 1) + datetime.timedelta(days % _CYCLE if abs(days) > _CYCLE else days)
    seconds, fraction = divmod(rest, SECOND)
    decimals = f".{fraction:09}".rstrip("0") if fraction else ""
    clock = f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{decimals}"
    return {"date": f"D#{date}", "time of day": f"TOD#{clock}"}.get(kind.kind, f"DT#{date}-{clock}")


def duration(nanoseconds: int) -> str:
    rest, parts = abs(nanoseconds), []
    for unit, size in DURATIONS.items():
        count, rest = divmod(rest, size)
        parts += [f"{count}{unit}"] if count else []
    return f"T#{'-' * (nanoseconds < 0)}{''.join(parts) or '0ms'}"


def number_in(real: bool, text: str) -> int | float:
    """The number that a string starts with, or 0."""
    found = _NUMBER.match(text[:200])
    sign, base, based, digits, fraction, exponent = found.groups("") if found else ("", "", "", "0", "", "")
    try:
        if real and not base:
            return float(sign + digits.replace("_", "") + fraction + exponent)
        number = int(sign + (based or digits).replace("_", ""), int(base or 10))
    except ValueError:
        number = 0
    return float(number) if real else number


def written(node: m.Expression) -> str:
    """An expression, for a message."""
    match node:
        case m.Name():
            return node.name
        case m.Address():
            return node.address
        case m.Member():
            return f"{written(node.base)}.{node.name}"
        case m.Element():
            return f"{written(node.base)}[{', '.join(map(written, node.indices))}]"
        case m.Slice():
            size = {8: "%B", 16: "%W", 32: "%D", 64: "%L"}.get(node.bits, "")
            return f"{written(node.base)}.{size}{written(node.index)}"
        case m.Constant(value=bool()):
            return str(node.value).upper()
        case m.Constant(value=int() as time, type="TIME" | "LTIME"):
            return duration(time)
        case m.Constant():
            return repr(node.value)
        case m.Unary():
            return f"{'NOT ' if node.operator == 'NOT' else node.operator}{_operand(node.operand)}"
        case m.Binary():
            return f"{_operand(node.left)} {node.operator} {_operand(node.right)}"
        case m.Call():
            return f"{written(node.callee)}(...)"
    return "this list of values"


def _operand(node: m.Expression) -> str:
    return "(...)" if isinstance(node, m.Binary) else written(node)
