"""One machine: its mimic, panel, key values and trends."""

from nicegui import ui

from plantbench.errors import unknown
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.bars import show_bar
from plantbench.hmi.views.mimic import show_mimic
from plantbench.hmi.views.panel import show_panel
from plantbench.hmi.views.status import show_breaches, show_incidents, show_status
from plantbench.hmi.views.trend import Trend
from plantbench.hmi.words import phrase


def chosen_machine(screen: Screen, name: str) -> str:
    """The machine that an address names, or the first."""
    if name and name not in screen.plant.displays:
        raise unknown("machine", name, screen.plant.displays)
    return name or next(iter(screen.plant.displays))


def chosen_whole(screen: Screen, name: str) -> str:
    """As `chosen_machine`, for what a line has once for all its members: its wire, its program and its clock."""
    machine = chosen_machine(screen, name)
    return screen.plant.proxy.machines[machine].line or machine


def build(screen: Screen, name: str) -> None:
    _show(screen, chosen_machine(screen, name), field=False)


def build_field(screen: Screen, name: str) -> None:
    """Out at the machine there is its local panel and what can be seen, but no readings and no trends."""
    machine = chosen_machine(screen, name)
    _show(screen, machine, field=True)
    entry = screen.plant.entry(machine, "action", "walk", phrase("Field action"), phrase("Walk out to the machine"))
    screen.plant.history.note(entry._replace(user=screen.visitor.name))


def _show(screen: Screen, machine: str, *, field: bool) -> None:
    _, display = screen.words, screen.plant.displays[machine]
    ui.page_title(f"{_(display.machine.title)} · plantbench")
    with w.box("machine outside" if field else "machine"):
        with w.box("side"):  # first, so that Tab reaches the stop buttons before the mimic's devices
            show_status(screen, machine)
            show_panel(screen, machine)
            with w.box("field-line"):
                if field:
                    w.link(_("Back to the display"), f"/machine/{machine}", "button")
                elif screen.visitor.has("operator"):
                    w.link(_("Walk out to the machine"), f"/field/{machine}", "button")
                for add in screen.beside_panel:
                    add(screen, machine)
        with w.card(classes="drawing"):
            show_incidents(screen, machine)
            show_breaches(screen, machine)
            show_mimic(screen, machine, field=field)
        if field:
            return
        with w.card(classes="pens"):
            Trend(screen, [(machine, tag) for tag in display.trend])
        with w.card(classes="keys"):
            for key in display.keys:
                show_bar(screen, machine, key)
