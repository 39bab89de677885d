"""What an operator can do. Each goes through `Screen.perform`."""

from collections.abc import Sequence

from plantbench.bench.engine import PRESS_TIME
from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.hmi.alarms import Alarm
from plantbench.hmi.history import Entry
from plantbench.hmi.screen import Screen
from plantbench.hmi.words import phrase
from plantbench.plant.tags import Tag, Value

HOLD_TIME = 0.7  # s that a held button stays in after the last word from the browser, which repeats every 0.2 s


async def press(screen: Screen, machine: str, tag: Tag) -> bool:
    return await _work(
        screen, machine, tag, Input("press", tag.name, _simulated(screen, PRESS_TIME)), phrase("Pressed")
    )


async def hold(screen: Screen, machine: str, tag: Tag, *, first: bool) -> bool:
    """The plant lets the button go by itself unless this is repeated, so a dropped connection stops a jog."""
    item = Input("press", tag.name, _simulated(screen, HOLD_TIME))
    return await _work(screen, machine, tag, item, phrase("Held down") if first else "")


async def let_go(screen: Screen, machine: str, tag: Tag) -> bool:
    return await _work(screen, machine, tag, Input("press", tag.name, 0), "")


async def set_value(screen: Screen, machine: str, tag: Tag, value: Value) -> bool:
    if tag.name == "estop_ok":
        event, shown = phrase("Released") if value else phrase("Pressed"), ""
    elif tag.type is bool:
        event, shown = phrase("Switched on") if value else phrase("Switched off"), ""
    else:
        event, shown = phrase("Set"), f"{value:g} {tag.unit}".strip()
    return await _work(screen, machine, tag, Input("set", tag.name, value), event, shown)


async def _work(screen: Screen, machine: str, tag: Tag, item: Input, event: str, shown: str = "") -> bool:
    async def submit() -> None:
        if tag.panel is None:
            raise InputError(f"{tag.name} is not on the panel")
        await screen.plant.work(machine, item)

    text = phrase("Emergency stop") if tag.name == "estop_ok" else tag.description
    entries = [screen.plant.entry(machine, "action", tag.name, event, text, shown)] if event else []
    return await screen.perform("operator", entries, submit, urgent=True)


def _simulated(screen: Screen, seconds: float) -> float:
    """A PLC polls in real time, however fast the plant runs."""
    return seconds * max(screen.plant.proxy.pace["speed"], 1.0)


async def acknowledge(screen: Screen, alarms: Sequence[Alarm]) -> bool:
    waiting = [alarm for alarm in alarms if alarm.unacknowledged]

    def do() -> None:
        for alarm in waiting:
            screen.plant.alarms.acknowledge(alarm)

    return await screen.perform("operator", [_entry(screen, alarm, phrase("Acknowledged")) for alarm in waiting], do)


async def silence(screen: Screen) -> bool:
    entry = screen.plant.entry("", "action", "horn", phrase("Silenced"), phrase("Horn"))
    return await screen.perform("operator", [entry], screen.plant.alarms.silence, urgent=True)


async def shelve(screen: Screen, alarm: Alarm, minutes: int) -> bool:
    entry = _entry(screen, alarm, phrase("Shelved"), f"{minutes} min")
    return await screen.perform("operator", [entry], lambda: screen.plant.alarms.shelve(alarm, minutes * 60))


async def unshelve(screen: Screen, alarm: Alarm) -> bool:
    entry = _entry(screen, alarm, phrase("Unshelved"))
    return await screen.perform("operator", [entry], lambda: screen.plant.alarms.unshelve(alarm))


async def set_in_service(screen: Screen, alarm: Alarm, in_service: bool) -> bool:
    """Maintenance's decision, with no time limit, so it is above an operator."""
    entry = _entry(screen, alarm, phrase("Returned to service") if in_service else phrase("Taken out of service"))
    return await screen.perform("instructor", [entry], lambda: screen.plant.alarms.set_in_service(alarm, in_service))


def _entry(screen: Screen, alarm: Alarm, event: str, value: str = "") -> Entry:
    return screen.plant.entry(alarm.machine, "action", alarm.spec.name, event, alarm.spec.text, value)
