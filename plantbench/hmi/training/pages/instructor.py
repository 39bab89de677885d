"""`/instructor`: the truth beside what the sensors say, and the means to change either."""

from functools import partial

from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.hmi.pages.machine import chosen_whole
from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.pages.clock import show_time_controls
from plantbench.hmi.training.pages.common import apply, field, instruct, picker, typed_number
from plantbench.hmi.training.pages.faults import show_faults, show_link_faults
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.status import show_incidents
from plantbench.hmi.words import phrase
from plantbench.plant.tags import Tag

PERIOD = 0.3  # s


def build(room: Classroom, screen: Screen, name: str) -> None:
    _, machine = screen.words, chosen_whole(screen, name)
    tags = screen.plant.proxy.machines[machine].type.tags.values()
    with w.box("tools"):
        w.text(_("Instructor station"), tag="h1")
        w.machine_choice(screen, "instructor", machine)
        show_time_controls(room, screen, machine)
    show_incidents(screen, machine)
    with w.box("instructor"):
        with w.card(_("Faults"), "faults"):
            show_faults(screen, machine)
            show_link_faults(screen)
        with w.card(_("Sensors and actuators"), "wires"):
            wired = [tag for tag in tags if tag.kind != "probe" and tag.name not in ("heartbeat", "sim_time")]
            wired.sort(key=lambda tag: (tag.panel is not None, tag.kind == "actuator", tag.type is bool))
            _show_forces(screen, machine, wired)
            _show_values(screen, machine, wired)
        with w.card(_("Probes: the physical truth"), "probes"):
            _show_values(screen, machine, [tag for tag in tags if tag.kind == "probe"])


def _show_values(screen: Screen, machine: str, tags: list[Tag]) -> None:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    rows = w.Rows([_("Tag"), _("Description"), _("Value")], _("None")).classes("values live")

    def cells(tag: Tag) -> list[str]:
        return [tag.name, _(tag.description), "F " * (tag.name in view.forces) + _.reading(tag, view.values[tag.name])]

    screen.every(PERIOD, lambda: rows.set_rows([cells(tag) for tag in tags]))


def _show_forces(screen: Screen, machine: str, wired: list[Tag]) -> None:
    _, proxy = screen.words, screen.plant.proxy
    view = proxy.machines[machine]

    async def force() -> None:
        async def do() -> None:
            if (number := typed_number(value.value)) is None:
                raise InputError(phrase("Give a value: a number, or 1 for on and 0 for off."))
            await apply(proxy, machine, Input("force", tag.value, number))

        if tag.value:
            text = view.type.tags[tag.value].description
            await instruct(screen, machine, tag.value, phrase("Forced"), text, do, value.value or "")

    async def release(name: str) -> None:
        do = partial(apply, proxy, machine, Input("release", name))
        await instruct(screen, machine, name, phrase("Force released"), view.type.tags[name].description, do)

    def draw() -> None:
        for name, forced in view.forces.items():
            with w.box("control", "li"):
                w.text("F", "mark forced")
                w.text(f"{name} = {_.reading(view.type.tags[name], forced)}", "name")
                w.button(_("Release force"), partial(release, name), key=f"release {name}")

    with w.box("form"):
        tag = picker(_("Tag"), {each.name: each.name for each in wired})
        value = field(_("Value"), "short").on("keydown.enter", force, [])
        w.button(_("Force"), force)
    w.redrawn(screen, w.box("standing", "ul"), lambda: view.forces, draw)
