"""The line under the banner on every page of a seat: whose it is, the exercise, and its briefing, goals and hints."""

import time
from collections.abc import Callable
from functools import partial

from nicegui import ui

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.logbook import fault_text
from plantbench.hmi.training.pages.common import ending, go, goals_met, minutes
from plantbench.hmi.training.scoring import HINT_COST
from plantbench.hmi.training.seat import RETURNING, Seat
from plantbench.hmi.views import widgets as w


def show_strip(room: Classroom, screen: Screen) -> None:
    w.stylesheet("results")
    w.stylesheet("training")
    if not (seat := room.seat_at(screen.plant)):
        return
    _, attempt, visiting = screen.words, seat.attempt, screen.visitor.has("instructor")
    scored, left = seat.result is not None, False

    def follow() -> None:
        """A page is drawn for one plant, and the seat may move on to another."""
        nonlocal left
        seat.seen = time.monotonic()
        if left:
            return
        left = True
        if seat.key not in room.seats:
            go(screen, "/class" if visiting else "/training", seat="", visit="")
        elif seat.plant is not screen.plant:
            go(screen, "/instructor" if visiting else f"/machine/{seat.machine}")
        elif seat.result and not scored:
            go(screen, f"/debrief/{seat.result.key}")
        else:
            left = False

    with w.box("strip", role="region", aria_label=_("Training")):
        w.text(_("Stepped in: {name}", name=seat.name) if visiting else seat.name, "chip")
        w.text(_(attempt.exercise.name) if attempt else _("Free practice"), "title")
        if seat.interrupted:
            w.reading(screen, lambda: _(RETURNING) if seat.interrupted else "", "word")
        if seat.sitting and not seat.sitting.scored:
            w.text(_("Retry, not scored"), "chip")
        if attempt and seat.result:
            w.text(_("Finished"), "word")
            w.link(_("Debrief"), f"/debrief/{seat.result.key}")
        elif attempt:
            _show_exercise(screen, seat, attempt, visiting)
        if visiting:
            w.button(_("Step out"), lambda: go(screen, "/class", visit=""))
        screen.every(0.2, follow)


def _show_exercise(screen: Screen, seat: Seat, attempt: Attempt, visiting: bool) -> None:
    _ = screen.words

    def draw_buttons() -> None:
        if attempt.record:  # a retry, which has no debrief
            w.text(f"{_('Finished')}: {ending(_, attempt.record)}", "word")
            return
        if seat.held:
            w.button(_("Go on"), lambda: _do(screen, seat.go_on), "main")
        briefing = partial(_open_briefing, screen, seat, attempt)
        w.button(_("Briefing and hints"), briefing, "" if attempt.running else "main")
        if attempt.exercise.diagnosis:
            report = w.button(_("Report the cause"), partial(_open_diagnosis, screen, seat, attempt))
            w.enable(report, attempt.running and not attempt.answer)
        if not (seat.sitting and seat.sitting.scored):
            return
        question = _("It will be scored as it stands.")
        end = partial(
            w.confirm, screen, _("End the exercise"), question, _("End"), lambda: _do(screen, seat.end_exercise)
        )
        w.enable(w.button(_("End the exercise"), end), attempt.running)

    w.reading(screen, partial(goals_met, _, attempt), "word")
    w.reading(screen, lambda: _("{time} left", time=minutes(attempt.time_left)), "word time-left", 0.5)
    w.redrawn(screen, w.box("buttons"), lambda: (attempt.running, attempt.answer, seat.held), draw_buttons)
    if attempt.log is None and not visiting and screen.request.url.path.startswith("/machine/"):
        _open_briefing(screen, seat, attempt)


async def _do(screen: Screen, do: Callable[[], object]) -> bool:
    return await screen.perform("operator", [], do)


def _open_briefing(screen: Screen, seat: Seat, attempt: Attempt) -> None:
    _, exercise = screen.words, attempt.exercise

    async def begin() -> None:
        if await _do(screen, seat.begin):
            window.close()

    def draw_goals() -> None:
        for text, met in attempt.goals:
            with w.box("met" if met else "", "li"):
                w.text(_(text))
                w.text(_("Done") if met else _("To do"), "verdict")

    def draw_hints() -> None:
        for hint in exercise.hints[: attempt.hints]:
            w.text(_(hint), "hint", "p")
        with w.box("buttons"):
            if attempt.log is None:
                w.button(_("Begin"), begin, "main")
            elif exercise.hints:
                take = w.button(_("Take a hint (−{cost} points)", cost=HINT_COST), lambda: _do(screen, seat.take_hint))
                w.enable(take, attempt.hints < len(exercise.hints))

    with w.dialog(screen, _(exercise.name), "wide") as window:
        for paragraph in exercise.briefing:
            w.text(_(paragraph), tag="p")
        terms = {"time": minutes(exercise.time_limit), "delay": f"{exercise.acknowledge_within:g}"}
        w.text(_("You have {time} min. Acknowledge each alarm within {delay} s.", **terms), "quiet", "p")
        w.text(_("Goals"), tag="h3")
        w.redrawn(screen, w.box("permissives goals", "ul"), lambda: attempt.goals, draw_goals)
        w.redrawn(screen, w.box("hints"), lambda: (attempt.running, attempt.hints), draw_hints)


def _open_diagnosis(screen: Screen, seat: Seat, attempt: Attempt) -> None:
    _, exercise = screen.words, attempt.exercise
    assert exercise.diagnosis is not None
    choices = {name: _.sentence(fault_text(exercise.machine, name)) for name in exercise.diagnosis.choices}

    async def report() -> None:
        if await _do(screen, lambda: seat.report(choice.value)):
            window.close()

    with w.dialog(screen, _("Report the cause"), "wide") as window:
        w.text(_("You have one answer, and a wrong one does not pass. Maintenance repairs what you report."), tag="p")
        if exercise.version > 1:
            w.text(_("You may inspect first. The answer counts half if you give it after a repair."), tag="p")
        else:
            w.text(_("The answer counts half if you give it after a look inside the machine."), tag="p")
        choice = ui.radio(dict(sorted(choices.items(), key=lambda each: each[1])))
        with w.box("buttons"):
            w.button(_("Cancel"), window.close)
            send = w.button(_("Report"), report, "main")
        w.enable(send, False)
        choice.on_value_change(lambda: w.enable(send, True))
