"""SI values in the units and digits that an engineer reads."""

import math
from typing import Literal

from plantbench.plant.parameters import Parameter
from plantbench.plant.units import DEGREE, ELECTRICAL_HP, LITRE, convert
from plantbench.sizing.figures import printed_unit
from plantbench.sizing.formulas.constants import CFM, FOOT, HOUR, INCH, LBF, MM, POUND, PSI, RPM

Units = Literal["si", "us"]
Scale = tuple[str, float]  # a unit, and its size in SI

_TIME = [("s", 1.0), ("h", HOUR)]
_TRADE: dict[str, tuple[list[Scale], list[Scale]]] = {  # metric and US units, from small to large
    "m": ([("mm", MM), ("m", 1)], [("in", INCH)]),
    "m²": ([("mm²", MM**2), ("m²", 1)], [("in²", INCH**2)]),
    "m³": ([("cm³", 1e-6), ("L", LITRE), ("m³", 1)], [("in³", INCH**3), ("ft³", FOOT**3)]),
    "m⁴": ([("cm⁴", 1e-8)], [("in⁴", INCH**4)]),
    "m/s": ([("m/s", 1)], [("ft/min", FOOT / 60)]),
    "m³/s": ([("L/min", LITRE / 60), ("m³/min", 1 / 60)], [("cfm", CFM)]),
    "kg": ([("kg", 1)], [("lb", POUND)]),
    "kg/m": ([("kg/m", 1)], [("lb/ft", POUND / FOOT)]),
    "kg/m³": ([("kg/m³", 1)], [("lb/ft³", POUND / FOOT**3)]),
    "kg/s": ([("t/h", 1000 / HOUR)], [("lb/h", POUND / HOUR)]),
    "kg·m²": ([("kg·m²", 1)], [("lb·ft²", POUND * FOOT**2)]),
    "N": ([("N", 1), ("kN", 1e3)], [("lbf", LBF)]),
    "N/m": ([("N/m", 1), ("N/mm", 1e3)], [("lbf/in", LBF / INCH)]),
    "N·m": ([("N·m", 1)], [("lbf·ft", LBF * FOOT)]),
    "Pa": ([("Pa", 1), ("kPa", 1e3), ("MPa", 1e6)], [("psi", PSI), ("ksi", 1000 * PSI)]),
    "J": ([("J", 1)], [("ft·lbf", LBF * FOOT)]),
    "W": ([("W", 1), ("kW", 1e3)], [("hp", ELECTRICAL_HP)]),
    "rad": ([("°", DEGREE)], [("°", DEGREE)]),
    "rad/s": ([("rpm", RPM)], [("rpm", RPM)]),
    "1/s": ([("1/min", 1 / 60)], [("1/min", 1 / 60)]),
    "s": (_TIME, _TIME),
}


def scale(value: float, unit: str, units: Units) -> Scale:
    """The largest trade unit in which the value is at least 1."""
    choices = _TRADE[unit][units == "us"] if unit in _TRADE else [(unit, 1.0)]
    return next((choice for choice in reversed(choices) if abs(value) >= choice[1]), choices[0])


def digits(value: float, significant: int = 4) -> str:
    value = float(value)
    if value == 0:
        return "0"
    if not 1e-4 <= abs(value) < 1e7:
        mantissa, _, exponent = f"{value:.{significant - 1}e}".partition("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}" if exponent else mantissa
    text = f"{value:.{max(significant - 1 - math.floor(math.log10(abs(value))), 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def in_si(value: float, unit: str) -> str:
    """In coherent SI, with digits enough to work the next line from."""
    return f"{digits(value, 5)} {unit}".rstrip()


def show(value: float, unit: str, units: Units, like: float | None = None) -> str:
    """In trade units; `like` is the value that chooses among them, so that two figures can share one."""
    if math.isnan(value):
        return "-"
    name, factor = scale(value if like is None else like, unit, units)
    return f"{digits(value / factor)}{'' if name == '°' else ' '}{name}".rstrip()


def parameter_parts(value: float, declared: Parameter, units: Units) -> tuple[str, str]:
    """A number and a unit that `--set` takes. The unit depends on the declaration, not on the value."""
    if declared.words:
        return declared.show(value), ""
    unit = printed_unit(declared.unit)
    if declared.shown and (units == "si" or unit not in _TRADE):
        return digits(convert(float(value), declared.unit, declared.shown), 5), printed_unit(declared.shown)
    name, factor = scale(declared.default, unit, units) if units == "us" else (unit, 1.0)
    return digits(value / factor, 5), name


def show_parameter(value: float, declared: Parameter, units: Units) -> str:
    return " ".join(parameter_parts(value, declared, units)).rstrip()


def percent(share: float, sign: str = "") -> str:
    if math.isnan(share):
        return "-"
    if share > 9.99:
        return f"> {sign}999 %"
    close_call = abs(share - (0 if sign else 1)) < 0.01
    return f"{round(100 * share, 6) + 0.0:{sign}.{int(close_call)}f} %"
