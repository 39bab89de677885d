"""What advice may choose from: standard sizes for a parameter. Each size is written as `--set` takes it."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from plantbench.plant.parameters import Parameter
from plantbench.plant.units import convert
from plantbench.sizing.formulas import catalogue, series
from plantbench.sizing.formulas.constants import INCH, MECHANICAL_HP, MM

_R40 = (
    1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.12, 2.24, 2.36, 2.5, 2.65, 2.8, 3,
    3.15, 3.35, 3.55, 3.75, 4, 4.25, 4.5, 4.75, 5, 5.3, 5.6, 6, 6.3, 6.7, 7.1, 7.5, 8, 8.5, 9, 9.5,
)  # fmt: skip
_RODS = {  # mm, by bore: ISO 6432 up to 25 mm, and then ISO 15552
    8: 4, 10: 4, 12: 6, 16: 6, 20: 8, 25: 10,
    32: 12, 40: 16, 50: 20, 63: 20, 80: 25, 100: 25, 125: 32, 160: 40, 200: 40, 250: 50, 320: 63,
}  # fmt: skip
_DECADES = 5  # below the top of a range that reaches down to zero


@dataclass(frozen=True)
class Remedy:
    """One way to mend a check. Advice names the size nearest the present value with which the check passes."""

    title: str
    parameter: str
    sizes: Sequence[Mapping[str, str]] | None  # each sets `parameter`, and any that go with it; None for round values


def sizes(parameter: str, title: str, values: Iterable[float], unit: str = "") -> Remedy:
    """Any list of stock sizes, in `unit`."""
    return Remedy(title, parameter, [{parameter: f"{value:.6g} {unit}".strip()} for value in values])


def value(parameter: str, title: str) -> Remedy:
    """Round values (series R40) over the whole range of a parameter that has no standard sizes."""
    return Remedy(title, parameter, None)


def motors(parameter: str) -> tuple[Remedy, Remedy]:
    return (
        sizes(parameter, "IEC motor", (power / 1000 for power in series.IEC_MOTORS), "kW"),
        sizes(parameter, "NEMA motor", (round(power / MECHANICAL_HP, 3) for power in series.NEMA_MOTORS), "hp"),
    )


def bars(parameter: str) -> tuple[Remedy, Remedy]:
    return (
        sizes(parameter, "metric bar", (bar / MM for bar in series.METRIC_BARS), "mm"),
        sizes(parameter, "inch bar", (bar / INCH for bar in series.INCH_BARS), "in"),
    )


def bolts(parameter: str) -> Remedy:
    return sizes(parameter, "metric bolt", (bolt / MM for bolt in series.METRIC_BOLTS), "mm")


def gear_ratios(parameter: str, ratios: Iterable[float] = series.GEAR_RATIOS) -> Remedy:
    return sizes(parameter, "gear ratio", ratios)


def plates(parameter: str) -> Remedy:
    return sizes(parameter, "plate", (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 18, 20, 25, 30, 40, 50), "mm")


def cylinders(bore: str, rod: str = "") -> Remedy:
    """The standard bores, each with its own rod if the machine has a parameter for that."""
    stock = [{bore: f"{each} mm"} | ({rod: f"{_RODS[each]} mm"} if rod else {}) for each in _RODS]
    return Remedy("cylinder", bore, stock)


def standard_rod(bore: float) -> float:
    """That of the nearest standard bore."""
    return _RODS[min(_RODS, key=lambda each: abs(each * MM - bore))] * MM


def pipes(diameter: str, wall: str) -> Remedy:
    stock = [{diameter: f"{each.diameter / MM:g} mm", wall: f"{each.wall / MM:g} mm"} for each in catalogue.PIPES]
    return Remedy("pipe", diameter, stock)


def round_values(declared: Parameter, whole: bool) -> list[str]:
    unit = declared.shown or declared.unit
    low, high = (convert(limit, declared.unit, unit) for limit in declared.range)
    if not 0 < high < math.inf:
        return []
    top = math.floor(math.log10(high))
    bottom = math.floor(math.log10(low)) if low > 0 else top - _DECADES
    values = [step * 10.0**decade for decade in range(bottom, top + 1) for step in _R40]
    if whole:
        values = sorted({*range(30), *map(round, values)})
    return [f"{each:g} {unit}".strip() for each in values if low * (1 - 1e-9) <= each <= high * (1 + 1e-9)]
