"""The machine's panel. It works the same wires as the buttons of the real one, whichever controller is attached."""

import math
import re
from functools import partial

from nicegui import ui

from plantbench.controllers.packml import State
from plantbench.hmi import commands
from plantbench.hmi.screen import Screen
from plantbench.hmi.signals import own_tags
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.bars import show_forced
from plantbench.plant.tags import Tag, on_panel


def show_panel(screen: Screen, machine: str) -> None:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    tags = view.type.tags
    with w.card(_("Panel"), "panel"):
        with w.box("push-buttons"):
            for name, title in (("reset_pb", _("Reset")), ("start_pb", _("Start")), ("stop_pb", _("Stop"))):
                if fitted := on_panel(view.type.io_type, name):
                    with w.command(screen, title, partial(commands.press, screen, machine, tags[name]), "push", name):
                        show_forced(screen, machine, fitted.name)
        if on_panel(view.type.io_type, "estop_ok"):
            _emergency_stop(screen, machine, tags["estop_ok"])
        if on_panel(view.type.io_type, "manual_mode"):
            _switch(screen, machine, tags["manual_mode"], _("Mode"), (_("Auto"), _("Manual")))
        own = [tag for tag in own_tags(view.type) if tag.panel]
        jogs = [tag for tag in own if tag.panel == "button" and (tag.name.startswith("jog_") or tag.role == "jog")]
        for tag in own:
            if tag.panel == "switch":
                _switch(screen, machine, tag, _(tag.description), (_("No"), _("Yes")))
        for tag in own:
            if tag.panel == "dial":
                _dial(screen, machine, tag)
            elif tag.panel == "button" and tag not in jogs:
                w.command(screen, _(tag.description), partial(commands.press, screen, machine, tag), key=tag.name)
        if jogs:
            w.text(_("Manual: hold to run"), tag="h3")
            with w.box("jogs"):
                for tag in jogs:
                    _jog(screen, machine, tag)


def _emergency_stop(screen: Screen, machine: str, tag: Tag) -> None:
    _ = screen.words

    def released() -> bool:
        return bool(screen.plant.signals(machine)[tag.name])  # not the wire: a lock-out opens the same circuit

    def draw() -> None:
        # Two buttons, so that a second tap in a hurry, or from another screen, can never release the stop.
        if released():
            w.command(
                screen, _("Emergency stop"), partial(commands.set_value, screen, machine, tag, False), "estop", tag.name
            )
        else:
            release = partial(commands.set_value, screen, machine, tag, True)
            ask = partial(
                w.confirm, screen, _("Emergency stop"), _("Is everybody clear of the machine?"), _("Release"), release
            )
            w.command(screen, _("Release emergency stop"), ask, "estop in", tag.name)
        show_forced(screen, machine, tag.name)

    w.redrawn(screen, w.box("control"), released, draw, 0.1)


def _switch(screen: Screen, machine: str, tag: Tag, title: str, positions: tuple[str, str]) -> None:
    _, view = screen.words, screen.plant.proxy.machines[machine]

    def ask(position: bool) -> None:
        question = _("Change to {position}?", position=positions[position])
        w.confirm(screen, title, question, _("Change"), partial(commands.set_value, screen, machine, tag, position))

    def refresh() -> None:
        for position, side in enumerate(sides):
            w.set_attribute(side, "aria-pressed", str(view.values[tag.name] == position).lower())

    with w.box("control", role="group", aria_label=title, data_tag=tag.name):
        w.text(title, "name")
        show_forced(screen, machine, tag.name)
        with w.box("switch"):
            sides = [w.command(screen, positions[on], partial(ask, on), key=f"{tag.name} {on}") for on in (False, True)]
        screen.every(0.1, refresh)


def _dial(screen: Screen, machine: str, tag: Tag) -> None:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    low, high = tag.range or (-math.inf, math.inf)
    limits = _("From {low} to {high}", low=_.reading(tag, low), high=_.reading(tag, high))

    def parsed(entry: str | None) -> float | None:
        try:
            value = float((entry or "").replace(",", ".").replace("−", "-"))
        except ValueError:
            return None
        # 1,000 is a thousand to some and one to others.
        ambiguous = _.point not in (entry or "") and re.fullmatch(r"\s*[1-9]\d{0,2}[.,]\d{3}\s*", entry or "")
        return value if low <= value <= high and not ambiguous and (tag.type is float or value.is_integer()) else None

    def ask() -> None:
        async def enter() -> None:
            value = parsed(entry.value)
            if entry.validate() and value is not None and await commands.set_value(screen, machine, tag, value):
                window.close()

        with w.dialog(screen, _(tag.description)) as window:
            entry = ui.input(_("New value"), validation={limits: lambda text: parsed(text) is not None})
            entry.without_auto_validation().props("outlined autofocus inputmode=decimal").on("keydown.enter", enter, [])
            entry.props.update(hint=limits, suffix=_(tag.unit))
            with w.box("buttons"):
                w.button(_("Cancel"), window.close)
                w.button(_("Apply"), enter, "main")

    with w.box("control", role="group", aria_label=_(tag.description), data_tag=tag.name):
        w.text(_(tag.description), "name")
        show_forced(screen, machine, tag.name)
        field = w.command(screen, "", ask, "entry", tag.name)
        screen.every(0.2, lambda: field.set_text(_.reading(tag, view.values[tag.name])))


def _jog(screen: Screen, machine: str, tag: Tag) -> None:
    """hmi.js sends `hold` for as long as the button is down, and then `letgo`."""
    view = screen.plant.proxy.machines[machine]
    button = w.button(screen.words(tag.description), None, "hold", tag.name)
    button.on("hold", lambda event: commands.hold(screen, machine, tag, first=not event.args.get("detail")), ["detail"])
    button.on("letgo", lambda: commands.let_go(screen, machine, tag), [])

    def refresh() -> None:
        allowed = view.values["manual_mode"] and view.values["state"] != State.ABORTED
        w.enable(button, bool(allowed) and screen.visitor.has("operator"))
        w.set_attribute(button, "aria-pressed", str(view.values[tag.name] != tag.rest).lower())

    screen.every(0.1, refresh)
