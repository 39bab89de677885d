"""Pens over time, each in a lane of its own. The past comes from the history, and the present is appended."""

import math
from collections.abc import Sequence

from nicegui import events, ui

from plantbench.hmi.alarms import AlarmState
from plantbench.hmi.history import queries
from plantbench.hmi.history.records import Pen
from plantbench.hmi.screen import Screen
from plantbench.hmi.signals import digits_for
from plantbench.hmi.views.widgets import clock_time
from plantbench.plant.tags import INVERTED

SPAN = 120_000  # ms on show at first
PERIOD = 0.3  # s between appended points
MOST_MARKS = 100  # of one machine's alarms
SLICES = 600  # of the window, for a query; about one for every two pixels


class Trend(ui.element, component="trend.js"):
    """`pens` are (machine, tag). With `explore` it has pan and zoom. It opens on the same time as the trend `like`."""

    def __init__(
        self, screen: Screen, pens: Sequence[tuple[str, str]], explore: bool = False, like: "Trend | None" = None
    ) -> None:
        super().__init__()
        self._screen, self._pens = screen, pens
        self._window: tuple[int, int] = like.window if like else (0, SPAN)
        self._following: bool = like._following if like else True
        _, proxy = screen.words, screen.plant.proxy
        self._machines = sorted({machine for machine, _tag in pens})
        self._alarms = [alarm for machine in self._machines for alarm in screen.plant.alarms.machines[machine]]
        self._raised: list[float] = []
        self.classes("trend live")
        self.props.update(
            lanes=[self._lane(*pen) for pen in pens],
            opening=[*self.window, proxy.stamp * 1000, self._following],
            reach=screen.plant.history.days * 86400_000,
            explore=explore,
            words={"on": _("On"), "off": _("Off"), "point": _.point, "now": _("Now"), "title": _("Trend")}
            | {"back": _("Earlier"), "forward": _("Later"), "in": _("Zoom in"), "out": _("Zoom out")}
            | {"forced": _("Forced")},
        )
        self.on("window", self._load)
        with self:
            screen.every(PERIOD, self._append)

    @property
    def window(self) -> tuple[int, int]:
        """What is on show, in ms since 1970."""
        start, end = self._window
        shift = round(self._screen.plant.proxy.stamp * 1000) - end if self._following else 0
        return start + shift, end + shift

    def _lane(self, machine: str, name: str) -> dict[str, object]:
        _, display = self._screen.words, self._screen.plant.displays[machine]
        tag, key = display.machine.io_type.tags[name], next((key for key in display.keys if key.tag.name == name), None)
        # Cut short in the legend, "M1: running, inverted" would read as its opposite.
        title = name if tag.description.endswith(INVERTED) else _(tag.description)
        several = len({machine for machine, _name in self._pens}) > 1
        return {
            "tag": name,
            "name": f"{_(display.machine.title)}: " * several + (_(key.text) if key else title),
            "unit": _(tag.unit),
            "digits": digits_for(tag, key.scale if key else None),
            "digital": tag.type is bool,
            "stepped": tag.type is not float,
            "normal": key and key.normal,
            "scale": key.scale if key else (0, 0),
        }

    def _append(self) -> None:
        plant = self._screen.plant
        if not plant.stale and self.client.has_socket_connection:
            values = [float(plant.proxy.machines[machine].values[tag]) for machine, tag in self._pens]
            forced = [tag in plant.proxy.machines[machine].forces for machine, tag in self._pens]
            self.run_method("append", round(plant.proxy.stamp * 1000), values, forced)
            if self._raised != (raised := [alarm.raised for alarm in self._alarms if alarm.shown]):
                self._raised = raised
                self.run_method("ask")

    async def _load(self, event: events.GenericEventArguments) -> None:
        start, end, following = event.args
        if not all(isinstance(edge, int | float) and math.isfinite(edge) and abs(edge) < 1e15 for edge in (start, end)):
            return
        self._window, self._following = (round(start), round(end)), bool(following)
        plant = self._screen.plant
        pens = [Pen(plant.name, machine, tag) for machine, tag in self._pens]
        series = [await plant.history.run(queries.points, pen, *self._window, SLICES) for pen in pens]
        self.run_method("load", series, [mark for machine in self._machines for mark in await self._marks(machine)])

    async def _marks(self, machine: str) -> list[dict[str, object]]:
        """Where each alarm came in, also since a window that follows the present was asked for."""
        _, plant, (start, end) = self._screen.words, self._screen.plant, self._window
        span = start, end + SPAN * self._following
        found = await plant.history.run(queries.events, plant.name, machine, AlarmState.UNACK.value, span, MOST_MARKS)
        return [
            {"stamp": each.stamp * 1000, "priority": each.priority, "text": f"{clock_time(each.stamp)} {_(each.text)}"}
            for each in found
        ]
