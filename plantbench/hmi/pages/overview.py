"""All the running machines at a glance."""

from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import alarm_line, facts
from plantbench.hmi.views.bars import show_bar
from plantbench.hmi.views.mimic import show_mimic
from plantbench.hmi.views.status import show_state

MOST_KEYS = 3
MOST_DRAWN = 2  # with more machines than this, a mimic would be too small to read


def build(screen: Screen, _name: str) -> None:
    with w.box("tiles few" if len(screen.plant.displays) <= MOST_DRAWN else "tiles"):
        for machine in screen.plant.displays:
            _tile(screen, machine)


def _tile(screen: Screen, machine: str) -> None:
    _, plant = screen.words, screen.plant
    display, output = plant.displays[machine], plant.recorders[machine].output
    production = display.production

    def draw_alarms() -> None:
        listed = plant.alarms.listed(machine)
        if not listed:
            w.text(_("No alarms"), "quiet")
            return
        alarm_line(screen, listed[0])
        if len(listed) > 1:
            w.link(_("{count} more", count=len(listed) - 1), f"/alarms/{machine}")

    is_line = any(view.line == machine for view in plant.proxy.machines.values())
    with w.card(classes="tile whole-line" if is_line else "tile"):
        with w.link("", f"/machine/{machine}", "tile-title"):
            w.text(_(display.machine.title), tag="h2")
            show_state(screen, machine)
        if is_line or len(plant.displays) <= MOST_DRAWN:
            with w.link("", f"/machine/{machine}", "tile-mimic") as picture:
                picture.props.update({"aria-hidden": "true", "tabindex": -1})  # the title is the same link
                show_mimic(screen, machine, interactive=False)
        with w.box("keys"):
            for key in display.keys[:MOST_KEYS]:
                show_bar(screen, machine, key)
        with w.box("tile-output live"):
            w.text(_("Run time"), "quiet")
            w.reading(screen, lambda: w.duration(output.running), "value", 1.0)
            if production.counted:
                w.text(_("Made"), "quiet")
                about = "≈ " * bool(production.rate)
                w.reading(screen, lambda: about + _.number(output.good, 0, production.unit), "value", 1.0)
        w.redrawn(screen, w.box("tile-alarms"), lambda: facts(plant.alarms.listed(machine)), draw_alarms)
