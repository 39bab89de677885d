"""One plant as its operators know it: its proxy, with the alarms and the history that follow from it."""

import time
from collections.abc import AsyncIterator, Callable, Mapping
from contextlib import asynccontextmanager
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Protocol

from plantbench.bench.engine import IncidentRecord
from plantbench.bench.journal import Input
from plantbench.controllers.controller import EMERGENCY_STOP
from plantbench.errors import InputError
from plantbench.hmi.alarms import Alarm, Annunciator
from plantbench.hmi.display import Display, load_display
from plantbench.hmi.display.defaults import LINK_LOST
from plantbench.hmi.display.model import Permissive
from plantbench.hmi.history import Entry, History, queries
from plantbench.hmi.history.recorder import Recorder
from plantbench.hmi.isolation import Isolation
from plantbench.hmi.signals import state_name
from plantbench.hmi.standing import Standing
from plantbench.hmi.words import phrase
from plantbench.plant.tags import Value
from plantbench.realtime.proxy import PlantProxy
from plantbench.realtime.snapshots import MachineView

STALE_AFTER = 2.0  # s without a snapshot


class Carried(Protocol):
    """What has followed a plant of one machine before its supervision begins."""

    alarms: Annunciator
    isolation: Isolation


@dataclass
class _Journalled:
    """What the journal already says of a machine."""

    state: Value
    incidents: list[IncidentRecord]
    forces: dict[str, Value] = field(default_factory=dict)
    breaches: list[tuple[str, float, str]] = field(default_factory=list)


def _display(view: MachineView, signals: Callable[[], Mapping[str, Value]]) -> Display:
    def but_for_the_lock(each: Permissive) -> Permissive:
        return replace(each, holds=lambda _values: each.holds(signals()))

    display = load_display(view.type, view.params)
    unlocked = Permissive(phrase("Isolator on, not locked out"), lambda _values: not view.locked_out)
    display = replace(display, permissives=(unlocked, *map(but_for_the_lock, display.permissives)))
    if view.line:  # the emergency stop is the line's
        return replace(display, alarms=tuple(each for each in display.alarms if each.trip != EMERGENCY_STOP))
    if view.external and all(alarm.name != LINK_LOST.name for alarm in display.alarms):
        return replace(display, alarms=(*display.alarms, LINK_LOST))
    return display


class SupervisedPlant:
    """`name` is its `station` in the history. A trainee's has a name, and the one that `run` serves has none."""

    def __init__(self, proxy: PlantProxy, history: History, name: str, carried: Carried | None = None) -> None:
        self.proxy, self.history, self.name = proxy, history, name
        self._isolations = {
            key: carried.isolation if carried else Isolation(view.type) for key, view in proxy.machines.items()
        }
        self._signals: dict[str, Mapping[str, Value]] = {key: view.values for key, view in proxy.machines.items()}
        self.displays: dict[str, Display] = {
            key: _display(view, partial(self.signals, key)) for key, view in proxy.machines.items()
        }
        self._rated = {key: view.params for key, view in proxy.machines.items()}
        self.alarms = carried.alarms if carried else Annunciator(self.displays.values())
        self.standing = {key: Standing(display) for key, display in self.displays.items()}
        self.alarms.listeners.append(self._alarm_changed)
        self.recorders = {key: Recorder(history, name, display) for key, display in self.displays.items()}
        self._journalled = {
            key: _Journalled(view.values["state"], view.incidents, {}, view.breaches)
            for key, view in proxy.machines.items()
        }
        self._heard = time.monotonic()
        self.not_yet = ""  # why an operator may not work it: what they did would wait unseen for the first tick

    async def work(self, machine: str, item: Input) -> None:
        """What an operator does at the panel or in the field."""
        if self.not_yet:
            raise InputError(self.not_yet)
        await self.proxy.submit(machine, [item])

    @property
    def stale(self) -> bool:
        return self.proxy.closed.is_set() or time.monotonic() - self._heard > STALE_AFTER

    def signals(self, machine: str) -> Mapping[str, Value]:
        """Its values, without the open wires and the trip that a lock-out itself has caused."""
        return self._signals[machine]

    def plc(self, machine: str) -> str:
        """`internal`; or an external PLC's link: `waiting`, `up`, `lost`, or `unknown` if nothing reports on it."""
        if not self.proxy.machines[machine].external:
            return "internal"
        watchdog = self.proxy.status["link"]["machines"].get(machine)
        return watchdog["state"] if watchdog else "unknown"

    def entry(
        self, machine: str, kind: str, name: str, event: str, text: str, value: str = "", user: str = ""
    ) -> Entry:
        now = self.proxy.machines[machine].time if machine else 0.0
        return Entry(time.time(), self.name, machine, now, kind, name, event, text, value, user)

    def _look(self) -> None:
        self._heard = time.monotonic()
        for name, view in self.proxy.machines.items():
            self._follow_parameters(name, view)
            self._journal_news(name, view)
            producing = self.displays[name].production.running(view.values)
            signals = self._isolations[name].signals(view.values, view.locked_out)
            if view.locked_out:
                signals = {**signals, "estop_ok": view.undistorted["estop_ok"]}
            self._signals[name] = signals
            self.alarms.look(name, signals, view.time, producing, self.plc(name) == "lost")
            first_out = self.alarms.first_out(name) is not None
            self.standing[name].look(signals, view.time, first_out, view.locked_out)
            self.recorders[name].look(view.values, self.proxy.stamp, view.time, first_out)

    def _follow_parameters(self, machine: str, view: MachineView) -> None:
        """A machine that was started again with other ratings has other limits."""
        if view.params is not self._rated[machine] and view.params != self._rated[machine]:
            display = self.displays[machine] = _display(view, partial(self.signals, machine))
            self.standing[machine] = Standing(display)
            self.recorders[machine].display = display
            for alarm, spec in zip(self.alarms.machines[machine], display.alarms, strict=False):
                alarm.specify(spec)
        self._rated[machine] = view.params

    def _journal_news(self, machine: str, view: MachineView) -> None:
        known, state = self._journalled[machine], view.values["state"]
        if view.incidents is not known.incidents and not view.line:  # which has it in its own journal
            self._journal_incidents(machine, [each for each in view.incidents if each not in known.incidents])
        if view.breaches is not known.breaches:
            for rule, at, message in (each for each in view.breaches if each not in known.breaches):
                self.history.note(
                    self.entry(machine, "event", rule, phrase("Rule broken"), message, rule)._replace(time=at)
                )
            known.breaches = view.breaches
        if state != known.state:
            self.history.note(self.entry(machine, "event", "state", phrase("State"), state_name(state)))
        if view.forces != known.forces and not view.line:
            for tag in sorted({name for name, _ in view.forces.items() ^ known.forces.items()}):
                event, value = (
                    (phrase("Forced"), f"{view.forces[tag]:g}")
                    if tag in view.forces
                    else (phrase("Force released"), "")
                )
                self.history.note(self.entry(machine, "event", tag, event, view.type.tags[tag].description, value))
        known.state, known.incidents, known.forces = state, view.incidents, view.forces

    def _journal_incidents(self, machine: str, incidents: list[IncidentRecord]) -> None:
        for incident in incidents:
            entry = self.entry(machine, "incident", incident.name, phrase("Incident"), incident.cause)
            self.history.note(entry._replace(time=incident.time))

    def _alarm_changed(self, alarm: Alarm) -> None:
        entry = self.entry(alarm.machine, "alarm", alarm.spec.name, alarm.state.value, alarm.spec.text)
        self.history.note(entry._replace(priority=int(alarm.spec.priority)))


@asynccontextmanager
async def supervise(
    proxy: PlantProxy, history: History, name: str = "", carried: Carried | None = None
) -> AsyncIterator[SupervisedPlant]:
    plant = SupervisedPlant(proxy, history, name, carried)
    for machine, view in proxy.machines.items():
        await history.tidy(queries.lift_pens, name, machine)
        if incidents := view.incidents:  # from before the HMI came up, or came back
            told = {(each.name, each.time) for each in await history.run(queries.entries, name, ["incident"], machine)}
            plant._journal_incidents(machine, [each for each in incidents if (each.name, each.time) not in told])
    plant._look()
    proxy.listeners.append(plant._look)
    try:
        yield plant
    finally:
        proxy.listeners.remove(plant._look)
        for recorder in plant.recorders.values():
            recorder.finish()
