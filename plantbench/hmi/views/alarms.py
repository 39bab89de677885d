"""The banner, the lists and the help of alarms."""

import unicodedata
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from nicegui import ui

from plantbench.hmi import commands
from plantbench.hmi.alarms import Alarm, AlarmState
from plantbench.hmi.display import Priority
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import phrase

SHELF_MINUTES = (5, 30, 120, 480)
_NEXT_ORDER = {"none": "ascending", "ascending": "descending", "descending": "none"}
PRIORITIES = {
    Priority.HIGH: phrase("High priority"),
    Priority.MEDIUM: phrase("Medium priority"),
    Priority.LOW: phrase("Low priority"),
}


def facts(alarms: Sequence[Alarm]) -> object:
    """All that a list of these alarms shows."""
    return [(alarm.key, alarm.state, alarm.first_out, alarm.raised) for alarm in alarms]


def priority_mark(screen: Screen, alarm: Alarm) -> None:
    """Shape, number and colour. It blinks until acknowledged, and is grey for an alarm that is not in the list."""
    priority, name = alarm.spec.priority, screen.words(PRIORITIES[alarm.spec.priority])
    look = f"{priority.name.lower()} {alarm.state.name.lower()}"
    w.text(str(int(priority)), f"mark {look}").props.update({"title": name, "role": "img", "aria-label": name})


def show_banner(screen: Screen) -> None:
    """The most urgent alarm, and how many more there are. A button is drawn again only when its meaning changes."""
    _, alarms = screen.words, screen.plant.alarms

    def top() -> list[Alarm]:
        return alarms.listed()[:1]

    def draw_message() -> None:
        for alarm in top():
            priority_mark(screen, alarm)
            w.text(w.clock_time(alarm.raised), "time")
            w.link(_(screen.plant.displays[alarm.machine].machine.title), f"/machine/{alarm.machine}", "source")
            _name(screen, alarm)
            w.text(_(alarm.state.value), "state")
        if not top():
            w.text(_("No alarms"), "quiet")

    def counts() -> str:
        more = len(alarms.listed()) - 1
        hidden = sum(alarm.state in (AlarmState.SHLVD, AlarmState.OOSRV) for alarm in alarms.alarms.values())
        parts = {_("{count} more", count=more): more, _("{count} set aside", count=hidden): hidden}
        return " · ".join(part for part, count in parts.items() if count > 0)

    def draw_silence() -> None:
        sounding = alarms.horn and screen.visitor.has("operator")
        w.enable(w.button(_("Silence"), partial(commands.silence, screen)), sounding)
        screen.call("horn", sounding)

    with w.box("banner", role="region", aria_label=_("Alarms")):
        w.redrawn(screen, w.box("message", role="alert"), lambda: facts(top()), draw_message, 0.1)
        w.redrawn(screen, w.box("counts"), counts, lambda: counts() and w.link(counts(), "/alarms"))
        w.redrawn(screen, w.box(), lambda: alarms.horn, draw_silence, 0.1)
        acknowledge_button(screen, _("Acknowledge"), top)


def acknowledge_button(screen: Screen, title: str, select: Callable[[], list[Alarm]]) -> None:
    """Acknowledges only those that were waiting when it was drawn, never one that nobody has seen."""

    def waiting() -> list[Alarm]:
        return [alarm for alarm in select() if alarm.unacknowledged]

    def draw() -> None:
        button = w.button(title, partial(commands.acknowledge, screen, waiting()))
        w.enable(button, bool(waiting()) and screen.visitor.has("operator"))

    w.redrawn(screen, w.box(), lambda: set(waiting()), draw, 0.1)


def matching(screen: Screen, alarms: list[Alarm], sought: str) -> list[Alarm]:
    """Those that show each word that is sought, in the screen's language, whatever its case and accents."""
    words = _folded(sought).split()
    return [each for each in alarms if all(word in " ".join(_texts(screen, each)) for word in words)]


def _texts(screen: Screen, alarm: Alarm) -> list[str]:
    title = screen.plant.displays[alarm.machine].machine.title
    shown = title, alarm.spec.text, alarm.state.value, PRIORITIES[alarm.spec.priority]
    return [_folded(screen.words(text)) for text in shown]


def _folded(text: str) -> str:
    return "".join(sign for sign in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(sign))


def show_alarm_table(screen: Screen, select: Callable[[], list[Alarm]], empty: str) -> None:
    """A row outlasts the comings and goings of the others, so that a press on it is not lost in a burst of alarms."""
    _ = screen.words
    rows: dict[Alarm, ui.element] = {}
    heads: list[ui.element] = []
    column, order = 0, "none"

    def sort_by(chosen: int) -> None:
        """Up, down, and back to the order of urgency."""
        nonlocal column, order
        column, order = chosen, _NEXT_ORDER[order if chosen == column else "none"]
        for index, head in enumerate(heads):
            w.set_attribute(head, "aria-sort", order if index == column else "none")
        refresh()

    def key(alarm: Alarm) -> Any:
        return (alarm.spec.priority, alarm.raised, *_texts(screen, alarm))[column]

    def refresh() -> None:
        alarms = select() if order == "none" else sorted(select(), key=key, reverse=order == "descending")
        for gone in rows.keys() - alarms:
            rows.pop(gone).delete()
        for place, alarm in enumerate(alarms):
            if alarm not in rows:
                with body:
                    rows[alarm] = _row(screen, alarm)
            if body.default_slot.children[place] is not rows[alarm]:
                rows[alarm].move(target_index=place)
        nothing.set_visibility(not alarms)

    with w.box("scroller", tabindex=0):
        with w.box("alarms", "table"):
            with w.box(tag="thead"), w.box(tag="tr"):
                for index, heading in enumerate((_("Priority"), _("Time"), _("Machine"), _("Alarm"), _("State"))):
                    with w.box(tag="th") as head:
                        w.button(heading, partial(sort_by, index), "plain", f"sort {head.id}")
                    heads.append(head)
                w.text(_("Action"), tag="th")
            body = w.box(tag="tbody")
        nothing = w.text(empty, "nothing quiet", "p")
        screen.every(0.2, refresh)


def _row(screen: Screen, alarm: Alarm) -> ui.element:
    with w.box(tag="tr", data_alarm=alarm.key) as row:
        w.redrawn(screen, w.box(tag="td"), lambda: alarm.state, partial(priority_mark, screen, alarm))
        with w.box(tag="td"):
            w.reading(screen, lambda: w.clock_time(alarm.raised) if alarm.raised else "", "time")
        w.text(screen.words(screen.plant.displays[alarm.machine].machine.title), tag="td")
        w.redrawn(screen, w.box(tag="td"), lambda: alarm.first_out, partial(_name, screen, alarm))
        with w.box(tag="td"):
            _state(screen, alarm)
        _next_step(screen, alarm, w.box(tag="td"))
    return row


def alarm_line(screen: Screen, alarm: Alarm) -> None:
    with w.box("alarm-line"):
        priority_mark(screen, alarm)
        _name(screen, alarm)


def show_help(screen: Screen, alarm: Alarm) -> None:
    _, spec = screen.words, alarm.spec
    lines = {_("Cause"): _(spec.cause), _("Consequence"): _(spec.consequence), _("Action"): _(spec.action)}
    if spec.respond:
        lines[_("Time to respond")] = w.duration(spec.respond)
    with w.box("facts", "dl"):
        for name, content in lines.items():
            w.text(name, tag="dt")
            w.text(content, tag="dd")


def open_alarm(screen: Screen, alarm: Alarm) -> None:
    _ = screen.words

    def ask_to_remove() -> None:
        question = _("This alarm will stay silent until it is returned to service.")
        remove = partial(commands.set_in_service, screen, alarm, False)
        w.confirm(screen, _(alarm.spec.text), question, _("Take out of service"), remove)

    with w.dialog(screen, _(alarm.spec.text), "wide"):
        with w.box("alarm-line"):
            w.redrawn(screen, w.box(), lambda: alarm.state, partial(priority_mark, screen, alarm))
            w.text(f"{_(PRIORITIES[alarm.spec.priority])} ·")
            _state(screen, alarm)
        show_help(screen, alarm)
        with w.box("buttons"):
            shelf = w.choice(_("Shelve for"), {each: f"{each} min" for each in SHELF_MINUTES}, 30, lambda _time: None)
            w.command(screen, _("Shelve"), lambda: commands.shelve(screen, alarm, shelf.value))
            w.command(screen, _("Take out of service"), ask_to_remove, role="instructor")
            _next_step(screen, alarm, w.box())


def _name(screen: Screen, alarm: Alarm) -> None:
    w.button(screen.words(alarm.spec.text), partial(open_alarm, screen, alarm), "plain", f"open {alarm.key}")
    if alarm.first_out:
        w.text(screen.words("First out"), "chip")


def _state(screen: Screen, alarm: Alarm) -> None:
    def state() -> str:
        until = alarm.shelved_until if alarm.state is AlarmState.SHLVD else None
        return screen.words(alarm.state.value) + (
            f" {w.duration(until - screen.plant.alarms.clock())}" if until else ""
        )

    w.reading(screen, state, "state")


def _next_step(screen: Screen, alarm: Alarm, within: ui.element) -> None:
    _, key = screen.words, f"step {alarm.key}"

    def draw() -> None:
        if alarm.out_of_service:
            restore = partial(commands.set_in_service, screen, alarm, True)
            w.command(screen, _("Return to service"), restore, key=key, role="instructor")
        elif alarm.shelved_until:
            w.command(screen, _("Unshelve"), partial(commands.unshelve, screen, alarm), key=key)
        elif alarm.unacknowledged:
            w.command(screen, _("Acknowledge"), partial(commands.acknowledge, screen, [alarm]), key=key)

    w.redrawn(screen, within, lambda: (alarm.out_of_service, alarm.shelved_until, alarm.unacknowledged), draw)
