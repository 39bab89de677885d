"""`/class`: every trainee at a glance, an exercise for all of them, and the results."""

from collections.abc import Awaitable, Callable
from functools import partial

from nicegui import ui

from plantbench.errors import InputError
from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.pages.common import (
    empty_row,
    field,
    go,
    goals_met,
    instruct,
    minutes,
    picker,
    show_results,
    show_trainee,
    table,
    verdict,
)
from plantbench.hmi.training.seat import Seat
from plantbench.hmi.training.storage import Result, results_csv
from plantbench.hmi.training.xapi import statements_json
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import facts, priority_mark
from plantbench.hmi.views.status import plain_state
from plantbench.hmi.words import Words, phrase

MOST_SHOWN = 100

Task = Callable[[Seat], Awaitable[None]]


async def build(room: Classroom, screen: Screen, _name: str) -> None:
    _, tasks = screen.words, await _tasks(room, screen.words)

    async def give(seats: Callable[[], list[Seat]]) -> None:
        if task.value not in tasks:
            return
        title, start = tasks[task.value]

        async def do() -> None:
            if not seats():
                raise InputError(phrase("Nobody has joined yet."))
            for seat in seats():
                await start(seat)

        hand_out = partial(instruct, screen, "", task.value, phrase("Handed out"), title, do)
        if busy := sorted((seat.name for seat in seats() if seat.being_scored), key=str.casefold):
            words = phrase(
                "Exercises under way: {count} ({names}). Each ends now and is scored as it stands. “{title}” follows."
            )
            question = _(words, count=len(busy), names=", ".join(busy), title=title)
            w.confirm(screen, _("End and replace"), question, _("End and give"), hand_out)
        else:
            await hand_out()

    def draw_seats() -> None:
        for seat in sorted(room.seats.values(), key=lambda seat: seat.name.casefold()):
            _show_seat(room, screen, seat, partial(give, partial(list, [seat])))
        if not room.seats:
            empty_row(_("Nobody has joined yet. Trainees open Training and give their name."), 7)

    with w.box("tools"):
        w.text(_("Class"), tag="h1")
        task = picker(_("Exercise"), {key: title for key, (title, _start) in tasks.items()})
        w.button(_("Give to all"), partial(give, lambda: list(room.seats.values())), "main")
    for problem in room.library.problems:
        w.text(problem, "notice", "p")
    with w.card(classes="seats"):
        body = table([_("Trainee"), _("Machine"), _("State"), _("Alarms"), _("Exercise"), _("Progress"), ""])
        w.redrawn(screen, body, lambda: [(key, id(seat.plant)) for key, seat in room.seats.items()], draw_seats, 0.5)
    with w.card(classes="grow class-results"):
        await _show_results(room, screen)


async def _tasks(room: Classroom, _: Words) -> dict[str, tuple[str, Task]]:
    """What a trainee can be given, each with its title: exercises, free practice, and saved starting conditions."""
    views = {name: view for name, view in room.plant.proxy.machines.items() if view.type.controller}

    async def practise(machine: str, condition: str, seat: Seat) -> None:
        await seat.practise(views[machine], await room.conditions.get(machine, condition) if condition else None)

    tasks: dict[str, tuple[str, Task]] = {}
    for key, exercise in room.library.read().items():
        tasks[key] = f"{_(exercise.machine.title)}: {_(exercise.name)}", partial(Seat.load, key=key, exercise=exercise)
    for machine, name in [*((machine, "") for machine in views), *await room.conditions.names()]:
        if machine in views:
            title = f"{_(views[machine].type.title)}: {_('Free practice')}" + f" · {name}" * bool(name)
            tasks[f"{machine}:{name}"] = title, partial(practise, machine, name)
    return tasks


def _show_seat(room: Classroom, screen: Screen, seat: Seat, give: Callable[[], object]) -> None:
    _, plant, attempt = screen.words, seat.plant, seat.attempt
    view = plant.proxy.machines[seat.machine]

    def progress() -> str:
        if seat.result:
            return f"{verdict(_, seat.result.record)} · {seat.result.record.score}"
        if attempt and attempt.record:
            return _("Retry, not scored")
        if seat.away:
            return _("Not connected")
        if not attempt or not attempt.running:
            return _("Reading the briefing") if attempt else ""
        return f"{goals_met(_, attempt)} · {_('{time} left', time=minutes(attempt.time_left))}"

    def draw_alarm() -> None:
        for alarm in plant.alarms.listed()[:1]:
            priority_mark(screen, alarm)
            w.text(_(alarm.spec.text))

    async def step_in() -> None:
        await screen.perform("instructor", [], lambda: go(screen, f"/machine/{view.type.name}", visit=seat.key))

    dismiss = partial(
        instruct, screen, "", "seat", phrase("Removed"), phrase("Trainee"), partial(room.dismiss, seat), seat.name
    )
    with w.box(tag="tr"):
        show_trainee(seat.name, seat.account)
        w.text(_(view.type.title), tag="td")
        with w.box(tag="td"):
            w.reading(screen, lambda: _.agreeing(plain_state(plant, seat.machine), view.type.title), "word", 0.5)
        with w.box(tag="td"):
            w.redrawn(screen, w.box("alarm-line"), lambda: facts(plant.alarms.listed()), draw_alarm, 0.5)
        w.text(_(attempt.exercise.name) if attempt else _("Free practice"), tag="td")
        with w.box(tag="td"):
            w.reading(screen, progress, "progress", 0.5)
        with w.box(tag="td"), w.box("buttons"):
            w.button(_("Step in"), step_in, key=f"in {seat.key}")
            w.button(_("Give"), give, key=f"give {seat.key}")
            question = _("The trainee's machine is put away. The results are kept.")
            w.button(
                _("Remove"),
                partial(w.confirm, screen, seat.name, question, _("Remove"), dismiss),
                key=f"out {seat.key}",
            )


async def _show_results(room: Classroom, screen: Screen) -> None:
    _ = screen.words
    shown: object = None

    async def chosen() -> list[Result]:
        results = await room.results.listed()
        who.set_options({"": _("Everybody")} | {name: name for name in sorted({each.trainee for each in results})})
        return [each for each in results if who.value in ("", each.trainee)]

    async def refresh() -> None:
        nonlocal shown
        if shown != (shown := (room.results.added, who.value)):
            results = await chosen()
            listing.clear()
            with listing:
                show_results(screen, results[:MOST_SHOWN])
                if len(results) > MOST_SHOWN:
                    w.text(
                        _("Only the newest {count} are shown. The export has them all.", count=MOST_SHOWN), "quiet", "p"
                    )

    async def export() -> None:
        ui.download.content(results_csv(await chosen()), "results.csv")

    def open_xapi() -> None:
        async def download() -> None:
            ui.download.content(statements_json(await chosen(), home.value or ""), "statements.json")
            window.close()

        with w.dialog(screen, _("Export xAPI")) as window:
            w.text(_("Nothing is sent: the address is only written into the file, with each name."), tag="p")
            w.text(_("Give the same address each time, or one trainee will count as two."), tag="p")
            home = field(_("Address of your learning system"))
            with w.box("buttons"):
                w.button(_("Export"), lambda: screen.perform("instructor", [], download), "main")

    with w.box("tools"):
        w.text(_("Results"), tag="h2")
        who = w.choice(_("Trainee"), {"": _("Everybody")}, "", lambda _name: refresh())
        w.link(_("Trainees by exercise"), "/grid", "button")
        w.button(_("Export CSV"), lambda: screen.perform("instructor", [], export))
        w.button(_("Export xAPI"), open_xapi)
    listing = w.box("listing")
    await refresh()
    ui.timer(0.5, refresh)
