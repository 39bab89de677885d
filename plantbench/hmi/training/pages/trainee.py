"""`/training`: join the class, choose an exercise, and see your own results."""

from functools import partial

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.exercise import Exercise
from plantbench.hmi.training.pages.common import field, go, minutes, show_results, switch_seat
from plantbench.hmi.training.seat import Seat
from plantbench.hmi.views import widgets as w


async def build(room: Classroom, screen: Screen, _name: str) -> None:
    _, seat = screen.words, room.seat_at(screen.plant)
    if not seat:
        _show_door(room, screen, await room.usual_name(screen.visitor.name))
        return

    async def leave() -> None:
        await screen.perform("operator", [], lambda: room.dismiss(seat))

    with w.box("tools"):
        w.text(_("Exercises"), tag="h1")
        if not screen.visitor.has("instructor"):  # one who has stepped in leaves by the strip
            question = _("Your machine is put away. Your results are kept.")
            w.button(
                _("Leave the class"), partial(w.confirm, screen, _("Leave the class"), question, _("Leave"), leave)
            )
    results = [each for each in await room.results.listed() if seat.owns(each)]
    best = {each.exercise: each.record.score for each in sorted(results, key=lambda each: each.record.score)}
    exercises = room.library.read()
    machines = {name: display.machine for name, display in room.plant.displays.items()}
    machines |= {each.machine.name: each.machine for each in exercises.values()}
    with w.box("shelves"):
        for name, machine in machines.items():
            with w.card(_(machine.title), "shelf"):
                for key, exercise in exercises.items():
                    if exercise.machine.name == name:
                        _show_exercise(screen, seat, key, exercise, best.get(key))
                if (view := room.plant.proxy.machines.get(name)) and machine.controller:
                    with w.box("control"):
                        w.text(_("Free practice"), "name")
                        w.button(
                            _("Choose"), partial(switch_seat, screen, seat, partial(seat.practise, view)), key=name
                        )
    with w.card(_("Your results"), "own-results"):
        show_results(screen, results)
        if results:
            with w.box("buttons"):
                w.link(_("Training record"), f"/record/{results[0].key}", "button")


def _show_door(room: Classroom, screen: Screen, usual_name: str) -> None:
    _ = screen.words

    async def join() -> None:
        seat = await room.join(name.value or "", screen.visitor.name)
        go(screen, "/training", seat=seat.key, visit="")

    async def submit() -> None:
        await screen.perform("operator", [], join)

    with w.card(classes="door"):
        w.text(_("Join the class"), tag="h1")
        w.text(
            _("You get a machine of your own. Nothing that you do there touches the plant or other trainees."), tag="p"
        )
        name = field(_("Your name")).props("autofocus maxlength=40").on("keydown.enter", submit, [])
        name.value = usual_name
        w.text(_("Give the same name again to come back to your machine and your results."), "quiet", "p")
        with w.box("buttons"):
            w.button(_("Join"), submit, "main")


def _show_exercise(screen: Screen, seat: Seat, key: str, exercise: Exercise, best: int | None) -> None:
    _ = screen.words
    with w.box("control", role="group", aria_label=_(exercise.name)):
        w.text(_(exercise.name), "name")
        if best is not None:
            w.text(_("Best: {score}", score=best), "word")
        w.text(f"{minutes(exercise.time_limit)} min", "quiet")
        w.button(_("Choose"), partial(switch_seat, screen, seat, partial(seat.load, key, exercise)), key=key)
