"""The instructor's time controls, and saved starting conditions."""

from collections.abc import Callable
from functools import partial

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom, checked_name
from plantbench.hmi.training.pages.common import field, instruct, minutes
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import phrase
from plantbench.realtime.calls import Call, Capture, Restore, Rewind, SetPace, Step
from plantbench.realtime.status import TimeStatus

SPEEDS = (0.25, 0.5, 1.0, 2.0, 5.0, 10.0)
STEPS = (0.01, 0.1, 1.0, 10.0)  # s
REWINDS = (10.0, 30.0, 60.0, 300.0)  # s


def show_time_controls(room: Classroom, screen: Screen, machine: str) -> None:
    _, proxy = screen.words, screen.plant.proxy
    view = proxy.machines[machine]

    def status() -> TimeStatus:
        return proxy.status["time"]

    async def call(event: str, shown: str, request: Call[None]) -> None:
        await instruct(screen, machine, "time", event, phrase("Simulation"), partial(proxy.call, request), shown)

    def amount(number: float, unit: str) -> str:
        return f"{number:g} {unit}".replace(".", _.point)

    def open_steps() -> None:
        with w.dialog(screen, _("Step or rewind")):
            w.reading(screen, plant_time, "machine-state")
            w.text(_("Step forward and pause"), tag="h3")
            with w.box("amounts"):
                for seconds in STEPS:
                    step = partial(call, phrase("Stepped"), f"{seconds:g} s", Step(seconds))
                    w.button(f"+{amount(seconds, 's')}", step)
            w.text(_("Rewind"), tag="h3")
            w.text(
                _(status()["no_return"] or phrase("What was done on this machine since then is undone.")), "quiet", "p"
            )
            with w.box("amounts"):
                for seconds in REWINDS:
                    rewind = partial(call, phrase("Rewound"), f"{seconds:g} s", Rewind(machine, seconds))
                    w.enable(w.button(f"−{amount(seconds, 's')}", rewind), not status()["no_return"])

    def plant_time() -> str:
        if progress := status()["progress"]:
            return _("Re-running: {percent} %", percent=round(100 * progress))
        return f"{minutes(view.time)}{_.point}{round(view.time * 100) % 100:02}"

    def draw() -> None:
        pace, off = proxy.pace, status()["off"]
        event = phrase("Resumed") if pace["paused"] else phrase("Paused")
        pause = partial(call, event, "", SetPace(paused=not pace["paused"]))
        buttons = [w.button(_("Resume") if pace["paused"] else _("Pause"), pause, "main" * pace["paused"], "pause")]
        speeds = {speed: f"×{speed:g}".replace(".", _.point) for speed in sorted({*SPEEDS, pace["speed"]})}
        speed = w.choice(
            _("Speed"), speeds, pace["speed"], lambda new: call(phrase("Speed"), f"×{new:g}", SetPace(speed=new))
        )
        speed.classes("speed").set_enabled(not off)
        buttons.append(w.button(_("Step or rewind"), open_steps))
        buttons.append(w.button(_("Starting conditions"), partial(_open_conditions, room, screen, machine)))
        for button in buttons:
            w.enable(button, not off)
        if off:
            w.text(f"{_('The time controls are off.')} {_(off)}", "why-off", "p")

    def facts() -> object:
        return proxy.pace["paused"], proxy.pace["speed"], status()["off"]

    w.text(_("Plant time"), "quiet")
    w.reading(screen, plant_time, "value plant-time")
    w.redrawn(screen, w.box("time-controls"), facts, draw)


async def _open_conditions(room: Classroom, screen: Screen, machine: str) -> None:
    _, proxy, saved = screen.words, screen.plant.proxy, room.conditions

    async def perform(event: str, name: str, do: Callable[[], object]) -> bool:
        done = await instruct(screen, machine, "condition", event, phrase("Starting condition"), do, name)
        await draw()
        return done

    async def save() -> None:
        async def do() -> None:
            await saved.add(machine, checked_name(entry.value), await proxy.call(Capture(machine)))

        if await perform(phrase("Saved"), entry.value or "", do):
            entry.set_value("")

    async def restore(name: str) -> None:
        async def do() -> None:
            exact = await proxy.call(Restore(machine, await saved.get(machine, name)))
            changed.set_visibility(not exact)

        await perform(phrase("Restored"), name, do)

    async def draw() -> None:
        names = [name for each, name in await saved.names() if each == machine]
        listing.clear()
        with listing:
            for name in names:
                delete = partial(perform, phrase("Deleted"), name, partial(saved.delete, machine, name))
                with w.box("control", "li"):
                    w.text(name, "name")
                    w.button(_("Restore"), partial(restore, name), key=f"restore {name}")
                    w.button(
                        _("Delete"),
                        partial(w.confirm, screen, name, _("Delete this starting condition?"), _("Delete"), delete),
                    )
            if not names:
                w.text(_("None"), "quiet", "li")

    with w.dialog(screen, _("Starting conditions"), "wide"):
        with w.box("form"):
            entry = (
                field(_("Name for the present moment")).props("autofocus maxlength=40").on("keydown.enter", save, [])
            )
            w.button(_("Save"), save, "main")
        listing = w.box("standing", "ul")
        changed = w.text(
            _("The model or its controller has changed since, so the machine stands a little differently."),
            "notice",
            "p",
        )
        changed.set_visibility(False)
    await draw()
