"""The printable calculation sheet: one HTML file that needs nothing else."""

import math
from collections.abc import Iterator
from importlib.metadata import version
from typing import NamedTuple

from plantbench.plant.derived import only_sized
from plantbench.plant.parameters import Parameter
from plantbench.sizing.output.chart import chart
from plantbench.sizing.output.display import Units, in_si, percent, show_parameter
from plantbench.sizing.output.table import NO_ADVICE, row, side_effects, tally
from plantbench.sizing.output.working import Working
from plantbench.sizing.report import DISCLAIMER, Report
from plantbench.templates import render

READING = (
    "Every line is worked in coherent SI, to five digits, and its result is then given in the trade's units. Under "
    "each equation, each number is traced to a parameter, to an earlier line such as [1.2], or to a constant that is "
    "described there. Lists in square brackets are taken item by item, and g is 9.8066 m/s²."
)


class _ParameterRow(NamedTuple):
    name: str
    declared: Parameter
    value: str
    in_si: str
    changed_from: str
    follows: str
    sizing_only: bool


def as_sheet(report: Report, units: Units) -> str:
    sheet = render(
        "sizing/output/sheet.html",
        report=report,
        tally=tally(report),
        version=version("plantbench"),
        summary=[row(result, units) for result in report.results],
        parameters=_parameters(report, units),
        working=Working(report.parameters.declared(), units),
        disclaimer=DISCLAIMER,
        reading=READING,
        no_advice=NO_ADVICE,
        chart=chart,
        percent=percent,
        side_effects=side_effects,
    )
    return str(sheet)


def _parameters(report: Report, units: Units) -> Iterator[_ParameterRow]:
    used = {datum.name: datum for result in report.results for datum in result.data if datum.name}
    marked = only_sized(type(report.parameters))
    for name, value in used.items():
        declared = report.parameters.declared()[name]
        before = "" if math.isclose(value, declared.default) else show_parameter(declared.default, declared, units)
        shown, follows = show_parameter(value, declared, units), ", ".join(each.name for each in value.follows)
        yield _ParameterRow(name, declared, shown, in_si(value, value.unit), before, follows, name in marked)
