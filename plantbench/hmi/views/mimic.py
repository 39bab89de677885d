"""A live mimic: the drawing is sent once, and after that only the values that change."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from nicegui import ui

from plantbench.errors import InputError
from plantbench.expressions import Values
from plantbench.hmi.alarms import Alarm
from plantbench.hmi.display import Display
from plantbench.hmi.mimic import Mimic, load_mimic
from plantbench.hmi.mimic.sights import sights
from plantbench.hmi.screen import BEAT, Screen
from plantbench.hmi.views.faceplate import open_faceplate
from plantbench.hmi.views.widgets import box, text
from plantbench.realtime.snapshots import MachineView

STYLE = (Path(__file__).parents[1] / "static" / "mimic.css").read_text("utf-8")

Picture = dict[str, object]  # a mimic's values by number, its marks, its padlock, and the pace of its motions


class _Drawing(ui.element, component="mimic.js"):
    pass


def show_mimic(screen: Screen, machine: str, *, interactive: bool = True, field: bool = False) -> None:
    try:
        mimic = load_mimic(screen.plant.displays[machine], screen.words, field=field)
    except InputError as error:  # the file was edited while the plant ran
        text(str(error), "notice", "p")
        return
    plant, view = screen.plant, screen.plant.proxy.machines[machine]

    def now() -> Picture:
        pace = 0 if plant.proxy.pace["paused"] else plant.proxy.pace["speed"]
        if field:
            return picture(mimic, sights(view), {}, view.locked_out, pace)
        values = view.values if plant.name else view.values | view.scene  # the scene is not for a trainee
        marked = marks(mimic, plant.displays[machine], plant.alarms.listed(machine), view)
        return picture(mimic, values, marked, view.locked_out, pace)

    pick = partial(open_faceplate, screen, machine) if interactive and not field else None
    draw_mimic(screen, mimic, now, pick, small=not interactive)


def draw_mimic(
    screen: Screen,
    mimic: Mimic,
    now: Callable[[], Picture],
    pick: Callable[[str], object] | None = None,
    *,
    small: bool = False,
) -> None:
    sent = now()

    def patch() -> None:
        changes = {key: value for key, value in now().items() if sent[key] != value}
        if changes:
            sent.update(changes)
            drawing.run_method("patch", changes)

    with box("mimic live"):
        drawing = _Drawing()
        drawing.props.update(svg=mimic.svg, css=STYLE, start=dict(sent), interactive=bool(pick), small=small)
        drawing.on("pick", lambda event: pick and pick(str(event.args)))
        screen.every(3 * BEAT if small else BEAT, patch)


def picture(mimic: Mimic, values: Values, marked: dict[str, list[str]], locked_out: bool, pace: float) -> Picture:
    numbered = {str(index): value for index, value in enumerate(mimic.values(values))}
    return numbered | {"marks": marked, "locked_out": locked_out, "pace": pace}


def marks(mimic: Mimic, display: Display, alarms: list[Alarm], view: MachineView) -> dict[str, list[str]]:
    """The classes of the marks at each faceplate: its most urgent alarm, and a force."""
    devices = display.devices

    def drawn_as(name: str) -> str | None:
        """A tag that is not on the drawing is marked on a device that holds it."""
        holders = (each for each in sorted(mimic.faceplates) if any(tag.name == name for tag in devices[each].tags))
        return (
            name if name in mimic.faceplates else min(holders, key=lambda each: len(devices[each].tags), default=None)
        )

    found: dict[str, list[str]] = {}
    for alarm in sorted(alarms, key=lambda alarm: alarm.spec.priority):
        if place := drawn_as(alarm.spec.at):
            look = " unacknowledged" * alarm.unacknowledged + " cleared" * (not alarm.active)
            found.setdefault(place, [alarm.spec.priority.name.lower() + look])
    for place in set(filter(None, map(drawn_as, view.forces))):
        found.setdefault(place, []).append("forced")
    return found
