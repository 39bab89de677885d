"""The report for a terminal, and for a program."""

import math
import textwrap
from typing import Any, NamedTuple

from plantbench.plant.derived import only_sized
from plantbench.sizing.advice import Advice
from plantbench.sizing.formulas.constants import RPM
from plantbench.sizing.output.display import Units, percent, show
from plantbench.sizing.report import DISCLAIMER, Report
from plantbench.sizing.result import Result

JSON_VERSION = 1
WIDTH = 110
NO_ADVICE = "no size within the range of one parameter passes"


class Row(NamedTuple):
    demand: str
    capacity: str
    used: str
    margin: str
    verdict: str


def row(result: Result, units: Units) -> Row:
    like = min(result.demand, result.capacity)
    used = percent(result.utilisation)
    if result.check.limit != 1 and not result.problem:
        used += f" (max {percent(result.check.limit)})"
    demand, capacity = (show(each, result.unit, units, like) for each in (result.demand, result.capacity))
    return Row(demand, capacity, used, percent(result.margin, "+"), "pass" if result.passed else "FAIL")


def tally(report: Report) -> str:
    failed, total = sum(not result.passed for result in report.results), len(report.results)
    if report.flagged and not failed:
        return f"No check fails, but {report.flagged} of {total} cannot be relied on: see the flags."
    if total == 1:
        return "The check fails." if failed else "The check passes."
    return f"{failed} of {total} checks fail." if failed else f"All {total} checks pass."


def side_effects(advice: Advice) -> str:
    return f"then mend {', '.join(advice.breaks)} too" if advice.breaks else ""


def as_table(report: Report, units: Units) -> str:
    rows = [("Check", "Demand", "Capacity", "Used", "Margin", "Verdict")]
    rows += [(result.check.id, *row(result, units)) for result in report.results]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [report.machine.title, *([f"Duty: {report.duty}"] if report.duty else []), ""]
    for (name, *figures, verdict), result in zip(rows, [None, *report.results], strict=True):
        cells = [figure.rjust(width) for figure, width in zip(figures, widths[1:], strict=False)]
        lines.append("  ".join([name.ljust(widths[0]), *cells, verdict + (" *" if result and result.flags else "")]))
    for result in report.results:
        if not result.passed:
            lines += ["", f"{result.check.id} fails: {result.check.title}.", *_mends(result, report)]
    if report.flagged:
        lines += ["", "Outside the range in which a method is known to be good:"]
    for flag in dict.fromkeys(flag for result in report.results for flag in result.flags):
        names = ", ".join(result.check.id for result in report.results if flag in result.flags)
        lines.append(textwrap.fill(f"* {names}: {flag}.", WIDTH, subsequent_indent="  "))
    return "\n".join([*lines, "", tally(report), DISCLAIMER])


def _mends(result: Result, report: Report) -> list[str]:
    lines = [f"  It cannot be worked out: {result.problem}"] if result.problem else []
    found = report.advice[result.check.id]
    for advice in found:
        lines.append(f"  {advice.title}: {advice.arguments}" + (f"  ({side_effects(advice)})" if advice.breaks else ""))
    return lines if found else [*lines, f"  {NO_ADVICE}"]


def as_json(report: Report) -> dict[str, Any]:
    """SI, but for rotational speeds in rpm. A figure that cannot be worked out is null."""
    return {
        "version": JSON_VERSION,
        "machine": report.machine.name,
        "passed": report.passed,
        "flagged": report.flagged,
        "duty": report.duty or None,
        "checks": [_entry(result, report.advice.get(result.check.id, [])) for result in report.results],
        "parameters": vars(report.parameters),
        "sizing_only": only_sized(type(report.parameters)),
    }


def _entry(result: Result, found: list[Advice]) -> dict[str, Any]:
    def number(value: float) -> float | None:
        return float(f"{value:.9g}") if math.isfinite(value) else None

    unit, factor = ("rpm", RPM) if result.unit == "rad/s" else (result.unit, 1.0)
    return {
        "id": result.check.id,
        "title": result.check.title,
        "demand": number(result.demand / factor),
        "capacity": number(result.capacity / factor),
        "unit": unit,
        "passed": result.passed,
        "utilisation": number(result.utilisation),
        "limit": result.check.limit,
        "margin": number(result.margin),
        "problem": result.problem or None,
        "flags": result.flags,
        "assumptions": result.calculation.assumptions,
        "advice": [{"title": each.title, "set": dict(each.settings), "breaks": list(each.breaks)} for each in found],
    }
