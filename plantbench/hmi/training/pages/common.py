"""What several of the training pages use."""

import json
import math
from collections.abc import Callable, Sequence
from functools import partial

from nicegui import ui

from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.hmi.screen import Screen
from plantbench.hmi.training.attempt import Attempt
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.seat import Seat
from plantbench.hmi.training.storage import Result
from plantbench.hmi.views import widgets as w
from plantbench.hmi.visitor import cookie_name
from plantbench.hmi.words import Words, phrase
from plantbench.realtime.calls import Step
from plantbench.realtime.proxy import PlantProxy

ONE_TICK = 1e-6  # s; a step is never less than a tick
COOKIE_LIFE = 12 * 3600  # s
OUTCOMES = {
    "completed": phrase("All goals met"),
    "unsafe": phrase("Unsafe access"),
    "out_of_time": phrase("Out of time"),
    "ended": phrase("Ended early"),
}


def go(screen: Screen, address: str, **cookies: str) -> None:
    """Open a page, with the `seat` or `visit` cookie set to a key or emptied."""
    script = ""
    for purpose, key in cookies.items():
        cookie = (
            f"{cookie_name(screen.request, purpose)}={key}; path=/; max-age={COOKIE_LIFE if key else 0}; samesite=lax"
        )
        script += f"document.cookie = {json.dumps(cookie)};"
    screen.client.run_javascript(f"{script} location.assign({json.dumps(address)})")


async def instruct(
    screen: Screen, machine: str, name: str, event: str, text: str, do: Callable[[], object], value: str = ""
) -> bool:
    """An instructor's action. It is journalled as a kind that an operator is not shown."""
    entry = screen.plant.entry(machine, "instructor", name, event, text, value)
    return await screen.perform("instructor", [entry], do, urgent=True)


async def apply(proxy: PlantProxy, machine: str, item: Input) -> None:
    """An input lands on a tick, so a paused plant is given one: or else it would be neither shown nor saved."""
    await proxy.submit(machine, [item])
    if proxy.pace["paused"] and not proxy.status["time"]["off"]:
        await proxy.call(Step(ONE_TICK))


async def own_result(room: Classroom, screen: Screen, key: str) -> Result:
    """Trainees see their own, and an instructor sees all."""
    seat, result = room.seat_at(screen.plant), await room.results.get(key)
    if not result or not (screen.visitor.has("instructor") or (seat and seat.owns(result))):
        raise InputError(screen.words("There is no such result of yours."))
    return result


async def switch_seat(screen: Screen, seat: Seat, move: Callable[[], object]) -> None:
    """The strip takes the page to the new machine."""
    _, switch = screen.words, partial(screen.perform, "operator", [], move)
    if seat.being_scored:
        w.confirm(screen, _("End the exercise"), _("It will be scored as it stands."), _("End"), switch)
    else:
        await switch()


def field(label: str, classes: str = "") -> ui.input:
    return ui.input(label).props("outlined dense").classes(f"field {classes}")


def picker(label: str, options: dict[str, str]) -> ui.select:
    select = ui.select(options, label=label, value=next(iter(options), None), with_input=True)
    return select.props("outlined dense options-dense").classes("choice picker")


def typed_number(text: str | None) -> float | None:
    """With a decimal point or comma. None if nothing is typed."""
    if not (text or "").strip():
        return None
    try:
        if math.isfinite(number := float(str(text).replace(",", ".").replace("−", "-"))):
            return number
    except ValueError:
        pass
    raise InputError(phrase("That is not a number."))


def minutes(seconds: float) -> str:
    whole = max(int(seconds), 0)
    return f"{whole // 60}:{whole % 60:02}"


def goals_met(_: Words, attempt: Attempt) -> str:
    return _("Goals: {met} of {count}", met=sum(met for _text, met in attempt.goals), count=len(attempt.goals))


def verdict(_: Words, record: Record) -> str:
    return _("Passed") if record.passed else _("Not passed")


def ending(_: Words, record: Record) -> str:
    return _("Critical mistake") if record.fatal and record.outcome == "completed" else _(OUTCOMES[record.outcome])


def terms(_: Words, record: Record) -> str:
    drawn = f" · {_('seed {seed}', seed=record.seed)}" if record.draw else ""
    return _("{time} min · pass mark {mark} of 100", time=minutes(record.duration), mark=record.pass_mark) + drawn


def table(headings: Sequence[str], classes: str = "") -> ui.element:
    """Returns the body, for rows that hold more than text."""
    with w.box("scroller", tabindex=0), w.box(classes, "table"):
        with w.box(tag="thead"), w.box(tag="tr"):
            for heading in headings:
                w.text(heading, tag="th")
        return w.box(tag="tbody")


def empty_row(text: str, columns: int) -> None:
    with w.box(tag="tr"):
        w.text(text, "quiet", "td").props["colspan"] = columns


def show_trainee(name: str, account: str) -> None:
    """Anybody can type any name, so the login stands under it."""
    with w.box("trainee", "td"):
        w.text(name, tag="p")
        if account:
            w.text(account, "account quiet", "p")


def show_results(screen: Screen, results: Sequence[Result]) -> None:
    _ = screen.words
    with table([_("Time"), _("Trainee"), _("Machine"), _("Exercise"), _("Score"), _("Result"), ""], "results"):
        for each in results:
            record = each.record
            with w.box(tag="tr"):
                w.text(w.clock_time(each.stamp), tag="td")
                show_trainee(each.trainee, each.account)
                for cell in (_(each.machine), _(each.name)):
                    w.text(cell, tag="td")
                w.text(str(record.score), "value", "td")
                w.text(f"{verdict(_, record)} · {ending(_, record)}", tag="td")
                with w.box(tag="td"):
                    w.link(_("Debrief"), f"/debrief/{each.key}")
        if not results:
            empty_row(_("No results yet"), 7)
