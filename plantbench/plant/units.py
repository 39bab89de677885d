"""Factors to SI for writing data-sheet values, and the conversion of users' quantities at load."""

import math
import re
from contextlib import suppress
from functools import cache
from typing import Any

from plantbench.clock import SECOND, micros
from plantbench.errors import InputError

RPM = math.pi / 30  # rad/s
ELECTRICAL_HP = 746.0  # W; the horsepower of motor nameplates, and of `hp` in a parameter
HP = ELECTRICAL_HP  # its released name
BAR = 1e5  # Pa
ATMOSPHERE = 101325.0  # Pa; the pressure of standard air
MM = 1e-3  # m
LITRE = 1e-3  # m³
MINUTE = 60.0  # s
HOUR = 3600.0  # s
DEGREE = math.pi / 180  # rad
TURN = 2 * math.pi  # rad
SQRT3 = math.sqrt(3)  # line over phase, in three-phase circuits
GRAVITY = 9.80665  # m/s²; the formulas have the same

_QUANTITY = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)\s*(.*)", re.DOTALL)
# Names and one-digit powers only: pint would otherwise compute whatever arithmetic it is given.
_FACTOR = r"(?:[A-Za-z_µμ°%Ω]+(?:(?:\^|\*\*)?-?\d|[²³⁴])?)"
_UNIT = re.compile(rf"(?:1?/)?{_FACTOR}(?:(?:\s*[*/·.]\s*|\s+){_FACTOR}){{0,5}}")
_SPELLINGS = {"hp": "electrical_horsepower", "nm": "N*m", "rpm": "rpm", "kw": "kW", "bar": "bar", "psi": "psi"}
_SPELLINGS |= {"cfm": "ft^3/min", "rev": "turn", "ft": "ft", "lb": "lb", "lbs": "lb", "lbf": "lbf"}

# A nameplate's words, which count only where the unit as written does not fit: PS is petasiemens too.
_NAMEPLATE: tuple[tuple[str, Any], ...] = (
    (r"^(?:(?:1|r|u|tr|revs?|giri)? ?/ ?min|min(?:\^|\*\*)?-1|r\.p\.m|upm)$", "rpm"),
    (r"^(?:ps|cv|ch|pk)$", "metric_horsepower"),
    (r"^(?:[ns] ?l/min|[ns]lp?m|lpm)$", "L/min"),  # air at standard pressure, as the models count it
    (r"^[ns] ?(l|m\^?3|m³)(?= ?/)", lambda found: found[1].lower()),
    (r"^scfm$", "cfm"),
    (r"(?<=[a-z])lbs?\b|\blbs?(?=ft|in)|\blbs?\b", " lbf "),
    (r"^kgf?[ *·.]?(c?m)$", r"kgf*\1"),
    (r"^kgf? ?/ ?cm(?:\^?2|²)$", "kgf/cm^2"),
)
# The models' pressures are gauge, and their air is at standard pressure, so these marks change nothing.
_GAUGE = re.compile(r"^(m?bar|psi|[km]?pa) ?(?:g|\(g\))$|(?<=min) ?\(?ANR\)?$", re.IGNORECASE)
_AMBIGUOUS = {
    r"\b(?:tons?|m?tph|mt)\b": "a ton is 907, 1000 or 1016 kg; write t for 1000 kg, or short_ton or long_ton",
    r"\b[km]?var?\b": "apparent or reactive power is not power at the shaft; write the kW of the nameplate",
    r"^(?:m?bar|psi|[km]?pa) ?(?:a|abs|\(a\)|\(abs\))$": "pressures here are gauge; take off 1 atmosphere",
}


@cache
def _registry() -> Any:
    import pint  # a third of a second, so only when a value carries a unit

    return pint.UnitRegistry()


def _unit(text: str) -> Any:
    spelled = re.sub(r"[A-Za-z]+", lambda word: _SPELLINGS.get(word[0].lower(), word[0]), text)
    spelled = re.sub(r"(?<=[A-Za-z])(\d)", r"^\1", spelled).replace(".", "*")
    try:
        return _registry().parse_units("1" + spelled if spelled.startswith("/") else spelled)
    except Exception:  # pint raises anything from AttributeError to tokenize's errors
        raise InputError(f"unknown unit {text!r}") from None


def convert(value: float, unit: str, to: str) -> float:
    """A value in another unit. Turns are not cycles here: `60 Hz` is refused as a shaft speed."""
    if unit == to:
        return value
    source, target = _unit(unit), _unit(to)
    if _registry().get_root_units(source)[1] != _registry().get_root_units(target)[1]:
        raise InputError(f"{unit} cannot be converted to {to or 'a plain number'}")
    return float(_registry().Quantity(value, source).to(target).magnitude)


def parse_quantity(text: str, unit: str) -> float:
    """The value of text such as `40 hp` in `unit`. A bare number is taken to be in `unit` already."""
    match = _QUANTITY.fullmatch(" ".join(text.replace("−", "-").split())) if len(text) <= 60 else None
    if match and match[2].startswith(","):
        raise InputError(f"{text!r} is ambiguous; write a decimal point and no thousands separator")
    if match and match[2] in ("", unit):
        return float(match[1])
    written = _GAUGE.sub(r"\1", match[2]).replace("⁻¹", "^-1").removesuffix(".") if match else ""
    written = re.sub(r"(?<=[A-Za-z])[-⋅](?=[A-Za-z])", "*", written)  # lb-ft
    for pattern, why in _AMBIGUOUS.items():
        if re.search(pattern, written, re.IGNORECASE) and not re.search(pattern, unit, re.IGNORECASE):
            raise InputError(f"{text!r} is ambiguous: {why}")
    if not match or not _UNIT.fullmatch(written):
        with suppress(InputError):
            return convert(micros(text) / SECOND, "s", unit)  # T#1500ms, 1 min 30 s
        raise InputError(f"{text[:60]!r} is not a number with a unit, such as '1.5 {unit}'")
    try:
        return convert(float(match[1]), written, unit)
    except InputError as error:
        for pattern, meaning in _NAMEPLATE:
            with suppress(InputError):
                return convert(float(match[1]), re.sub(pattern, meaning, written, flags=re.IGNORECASE).strip(), unit)
        raise error
