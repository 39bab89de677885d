"""One device close up: command, feedback, run time, alarms and a trend."""

from nicegui import ui

from plantbench.hmi.alarms import Alarm
from plantbench.hmi.display import KeyValue
from plantbench.hmi.history.recorder import UNRECORDED
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import alarm_line, facts
from plantbench.hmi.views.bars import show_bar, show_forced
from plantbench.hmi.views.status import show_conditions
from plantbench.hmi.views.trend import Trend
from plantbench.plant.tags import INVERTED, Tag

MOST_PENS = 3


def open_faceplate(screen: Screen, machine: str, name: str) -> None:
    _, plant = screen.words, screen.plant
    display, recorder = plant.displays[machine], plant.recorders[machine]
    if (member := plant.proxy.machines.get(name.removeprefix("part."))) and member.line == machine:
        ui.navigate.to(f"/machine/{member.type.name}")
        return
    if (device := display.devices.get(name)) is None:
        return
    keys = {key.tag.name: key for key in display.keys}
    places = {name, *(tag.name for tag in device.tags)}
    feedback = {tag.feedback for tag in device.tags}
    analog = [tag for tag in device.tags if tag.type is float and tag.range]
    values = plant.proxy.machines[machine].values
    interlocks = {each.text: each.holds for tag in device.tags for each in display.interlocks.get(tag.name, ())}

    def alarms() -> list[Alarm]:
        return [alarm for alarm in plant.alarms.listed(machine) if alarm.spec.at in places]

    def draw_alarms() -> None:
        for alarm in alarms():
            alarm_line(screen, alarm)

    with w.dialog(screen, f"{device.label} {_(device.text)}".strip(), "faceplate"):
        w.redrawn(screen, w.box(), lambda: facts(alarms()), draw_alarms)
        with w.box("facts signals live", "dl"):
            for tag in device.tags:
                if tag not in analog:
                    role = _("Command") if tag.kind == "actuator" else _("Feedback") if tag.name in feedback else ""
                    _signal(screen, machine, tag, role)
            if device.running:
                w.text(_("Run time"), tag="dt")
                with w.box(tag="dd"):
                    w.reading(screen, lambda: w.duration(recorder.run_time[name]), "value")
                w.text(_("Starts"), tag="dt")
                with w.box(tag="dd"):
                    w.reading(screen, lambda: str(recorder.starts[name]), "value")
        if interlocks:
            w.text(_("Interlocks"), tag="h3")
            show_conditions(screen, lambda: [(text, bool(holds(values))) for text, holds in interlocks.items()])
        for tag in analog:
            show_bar(screen, machine, keys.get(tag.name) or KeyValue(tag, tag.description, tag.range or (0, 1)))
        pens = [(machine, tag.name) for tag in analog or device.tags if tag.name not in UNRECORDED][:MOST_PENS]
        Trend(screen, pens).style(f"height: {30 + 60 * len(pens)}px")


def _signal(screen: Screen, machine: str, tag: Tag, role: str) -> None:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    inverted = tag.type is bool and tag.description.endswith(INVERTED)
    meaning = _(tag.description.removesuffix(INVERTED) if inverted else tag.description)

    def value() -> str:
        """Of an inverted tag, what the device does comes first, and then the level that tells it."""
        level = view.values[tag.name]
        said = _.reading(tag, not level if inverted else level)
        notes = [_("wire {level}", level=int(level))] if inverted else []
        if tag.kind == "actuator" and screen.plant.plc(machine) in ("waiting", "lost"):
            notes.append(_("stale"))
        return f"{said} ({', '.join(notes)})" if notes else said

    w.text(f"{role}: {meaning}" if role else meaning, tag="dt")
    with w.box(tag="dd", data_tag=tag.name):
        show_forced(screen, machine, tag.name)
        w.reading(screen, value, "value")
