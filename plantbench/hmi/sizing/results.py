"""The table of checks: a bar for each, and under a failing one the advice that mends it."""

import math
from collections.abc import Awaitable, Callable, Mapping
from functools import partial

from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words
from plantbench.sizing.output.display import Units
from plantbench.sizing.output.table import row
from plantbench.sizing.report import Report
from plantbench.sizing.result import Result

FULL_BAR = 1.5  # times the capacity
Take = Callable[[Mapping[str, object]], Awaitable[None]]


def show_results(_: Words, report: Report, units: Units, take: Take) -> None:
    failed, total = sum(not result.passed for result in report.results), len(report.results)
    if failed:
        w.text(_("Checks that fail: {failed} of {total}", failed=failed, total=total), "tally failing", "p")
    elif report.flagged:
        said = _("No check fails, but {count} of {total} cannot be relied on.", count=report.flagged, total=total)
        w.text(said, "tally", "p")
    else:
        w.text(_("Every check passes."), "tally", "p")
    with w.box(tag="table"):
        with w.box(tag="thead"), w.box(tag="tr"):
            for heading in (_("Check"), _("Demand"), _("Capacity"), _("Used"), _("Margin"), _("Verdict")):
                w.text(heading, tag="th")
        for result in report.results:
            with w.box("" if result.passed else "failing", "tbody", data_check=result.check.id):
                _figures(_, result, units)
                if not result.passed or result.flags:
                    with w.box("remarks", "tr"), w.box(tag="td", colspan=6), w.box("advice"):
                        _remarks(_, result, report, take)
    w.text(_("These checks do not replace an engineer's sign-off."), "quiet", "p")


def _figures(_: Words, result: Result, units: Units) -> None:
    cells = row(result, units)
    with w.box(tag="tr"):
        w.text(_(result.check.title), tag="td")
        for figure in (cells.demand, cells.capacity):
            w.text(figure.replace(".", _.point), "value", "td")
        with w.box(tag="td"), w.box("usage", role="img", aria_label=cells.used, title=cells.used):
            used = FULL_BAR if math.isnan(result.utilisation) else min(result.utilisation, FULL_BAR)
            w.box("taken").style(f"width: {100 * used / FULL_BAR:.1f}%")
            w.box("allowed").style(f"left: {100 * result.check.limit / FULL_BAR:.1f}%")
        w.text(cells.margin.replace(".", _.point), "value margin", "td")
        with w.box(tag="td"):
            w.text(_("Passes") if result.passed else _("Fails"), "verdict" if result.passed else "verdict chip")


def _remarks(_: Words, result: Result, report: Report, take: Take) -> None:
    for advice in report.advice.get(result.check.id, []):
        values = " × ".join(_(text) for text in advice.settings.values() if text != "0").replace(".", _.point)
        button = w.button(f"{_(advice.title)}: {values}", partial(take, advice.settings))
        if advice.breaks:
            titles = ", ".join(_(report[check].check.title) for check in advice.breaks)
            button.props["title"] = _("Then these fail: {checks}", checks=titles)
    if not result.passed and not report.advice[result.check.id]:
        w.text(_("No size within the range of one parameter passes."), "quiet")
    if result.problem:
        w.text(_("It cannot be worked out: {reason}", reason=_(result.problem)), "quiet")
    for flag in result.flags:
        w.text(_("Outside the method's range: {reason}", reason=_.sentence(flag)), "quiet")
