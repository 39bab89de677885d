"""`/record/KEY`: every attempt by the trainee of that result, laid out to be printed and signed."""

from datetime import date, datetime

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.pages.common import ending, own_result, table, terms, verdict
from plantbench.hmi.training.pages.debrief import mistake_in_words, reason
from plantbench.hmi.training.scoring import PARTS
from plantbench.hmi.training.storage import Result, best_of, by_exercise
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words


async def build(room: Classroom, screen: Screen, key: str) -> None:
    _, one = screen.words, await own_result(room, screen, key)
    results = [each for each in reversed(await room.results.listed()) if each.owner == one.owner]
    with w.card(classes="transcript"):
        with w.box("tools"):
            w.text(f"{_('Training record')}: {one.trainee}", tag="h1")
            w.button(_("Print"), None, "main").on("click", js_handler="() => window.print()")
        login = f"{_('Account')}: {one.account} · " if one.account else ""
        w.text(f"{login}plantbench · {date.today()}", "quiet", "p")
        w.text(_("Exercises"), tag="h2")
        with table([_("Machine"), _("Exercise"), _("Attempts"), _("Score"), _("Result")], "bests"):
            for attempts in by_exercise(results).values():
                best = best_of(attempts)
                _row(_(best.machine), _(best.name), str(len(attempts)), str(best.record.score), verdict(_, best.record))
        w.text(_("Attempts"), tag="h2")
        with table([_("Time"), _("Exercise"), _("Score"), _("Result")], "attempts"):
            for each in results:
                _show_attempt(_, each)
        w.text(_("These exercises were done on a simulator."), "quiet", "p")
        with w.box("signatures"):
            for title in (_("Trainee"), _("Instructor"), _("Date")):
                w.text(title, tag="p")


def _row(*cells: str) -> None:
    with w.box(tag="tr"):
        for cell in cells:
            w.text(cell, tag="td")


def _show_attempt(_: Words, result: Result) -> None:
    record = result.record
    with w.box(tag="tr"):
        w.text(f"{datetime.fromtimestamp(result.stamp):%Y-%m-%d %H:%M}", tag="td")
        with w.box(tag="td"):
            w.text(f"{_(result.machine)}: {_(result.name)}", "name", "p")
            w.text(terms(_, record), "quiet", "p")
            for mistake in record.mistakes:
                w.text(mistake_in_words(_, mistake), tag="p")
            for mark in record.marks:
                if mark.points < mark.most:
                    w.text(f"{_(PARTS[mark.part])}: {reason(_, mark)}", "quiet", "p")
        w.text(str(record.score), tag="td")
        with w.box(tag="td"):
            w.text(verdict(_, record), tag="p")
            w.text(ending(_, record), "quiet", "p")
