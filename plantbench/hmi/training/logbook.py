"""Watches a bench and its alarms during an attempt, for the score and the debrief."""

from collections.abc import Collection
from dataclasses import dataclass

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input
from plantbench.hmi.alarms import Alarm, AlarmState, Annunciator
from plantbench.hmi.display import Display
from plantbench.hmi.signals import own_tags
from plantbench.hmi.training.exercise import usual_name
from plantbench.hmi.training.record import Curve, Moment, MomentKind
from plantbench.hmi.words import phrase
from plantbench.plant.machine import MachineType

SAMPLE_PERIOD = 0.1  # s
MOST_CURVES = 5
LEAST_CHANGE = 0.03  # of a pen's largest value
SLICES = 300  # of a stored curve; each keeps its lowest and highest point
SAME_PRESS = 1.0  # s; a held button is pressed again and again
_PANEL = {
    "start_pb": phrase("Start"),
    "stop_pb": phrase("Stop"),
    "reset_pb": phrase("Reset"),
    "estop_ok": phrase("Emergency stop"),
}


def fault_text(machine: MachineType, name: str) -> str:
    return (machine.faults.get(name) or machine.sensor_faults[name]).description


def action_text(machine: MachineType, name: str) -> str:
    """Of a field action or a panel input."""
    return (
        machine.actions[name].description
        if name in machine.actions
        else _PANEL.get(name, machine.tags[name].description)
    )


def position_text(machine: MachineType, name: str, position: bool) -> str:
    """A switch's description is true of one position only, so the panel's Yes or No goes with it."""
    if name == "estop_ok":
        return phrase("Release the emergency stop") if position else _PANEL[name]
    words = phrase("{switch}: Yes") if position else phrase("{switch}: No")
    return words.format(switch=action_text(machine, name))


@dataclass
class Response:
    raised: float
    acknowledged: float | None = None


class Logbook:
    def __init__(self, bench: Bench, display: Display, alarms: Annunciator) -> None:
        self._bench, self._alarms = bench, alarms
        self._start, self._inputs, self._incidents = bench.time, len(bench.journal), len(bench.incidents)
        self.timeline: list[Moment] = []
        self.actions: list[tuple[float, str]] = []  # the trainee's, by name
        self.positions: dict[int, bool] = {}  # in which a switch was put, by the index of the action
        self.responses: list[Response] = []
        self.faults: dict[str, float] = {}  # when each first appeared
        self.incidents: list[str] = []
        self._active: set[str] = set()
        self._waiting: dict[str, Response] = {}
        names = {key.tag.name: key.text for key in display.keys}
        measured = (tag for tag in own_tags(display.machine) if tag.kind == "sensor" and tag.unit and not tag.panel)
        tags = dict.fromkeys([*display.trend, *names, *(tag.name for tag in measured)])
        self._curves = {
            tag: Curve(names.get(tag, bench.tags[tag].description), bench.tags[tag].unit, []) for tag in tags
        }
        self._period = bench.ticks_in(SAMPLE_PERIOD)
        self.look(())
        for alarm in alarms.listed():
            self._alarm_changed(alarm)
        alarms.listeners.append(self._alarm_changed)

    @property
    def now(self) -> float:
        return round(self._bench.time - self._start, 6)

    def note(self, kind: MomentKind, event: str, text: str) -> None:
        self.timeline.append(Moment(self.now, kind, event, text))

    def look(self, scripted: Collection[tuple[str, str]]) -> None:
        """After each tick. `scripted` are the operations and names of inputs that are not the trainee's."""
        bench = self._bench
        for _, item in bench.journal[self._inputs :]:
            self._note_input(item, item[:2] in scripted)
        if (active := bench.machine.active_faults.keys()) != self._active:
            for name in sorted(active ^ self._active):
                self.faults.setdefault(name, self.now)
                event = phrase("Fault") if name in active else phrase("Fault removed")
                self.note("fault", event, fault_text(bench.machine_type, name))
            self._active = set(active)
        for incident in bench.incidents[self._incidents :]:
            self.incidents.append(incident.name)
            self.note("fault", phrase("Incident"), bench.machine_type.incidents[incident.name].description)
        self._inputs, self._incidents = len(bench.journal), len(bench.incidents)
        if bench.ticks % self._period == 0:
            for tag, curve in self._curves.items():
                curve.points.append((self.now, float(f"{bench[tag]:.4g}")))

    def _note_input(self, item: Input, scripted: bool) -> None:
        op, name, value = item
        machine = self._bench.machine_type
        if op in ("force", "release"):
            self.note(
                "fault", phrase("Forced") if op == "force" else phrase("Force released"), action_text(machine, name)
            )
        elif op in ("act", "press", "set"):
            held = op == "press" and any(each == name and self.now - at < SAME_PRESS for at, each in self.actions[-1:])
            switch = op == "set" and machine.tags[name].panel == "switch"
            if not held:
                plain = not switch or name == "estop_ok"
                text = action_text(machine, name) if plain else position_text(machine, name, bool(value))
                self.note("fault" if scripted else "action", _event(op, name, value), text)
            if not scripted:
                if switch:
                    self.positions[len(self.actions)] = bool(value)
                self.actions.append((self.now, usual_name(machine, name)))

    def _alarm_changed(self, alarm: Alarm) -> None:
        if alarm.unacknowledged and alarm.key not in self._waiting:
            self._waiting[alarm.key] = response = Response(self.now)
            self.responses.append(response)
            self.note("alarm", phrase("Alarm"), alarm.spec.text)
        elif not alarm.unacknowledged and alarm.key in self._waiting:
            self._waiting.pop(alarm.key).acknowledged = self.now
            event = phrase("Shelved") if alarm.state is AlarmState.SHLVD else phrase("Acknowledged")
            self.note("action", event, alarm.spec.text)

    def close(self) -> list[Curve]:
        """The first few pens that moved: a flat one tells nothing."""
        self._alarms.listeners.remove(self._alarm_changed)
        moved = [curve for curve in self._curves.values() if has_moved(curve)][:MOST_CURVES]
        return [curve._replace(points=_thinned(curve.points)) for curve in moved]


def has_moved(curve: Curve) -> bool:
    values = [value for _time, value in curve.points] or [0.0]
    return max(values) - min(values) > max(LEAST_CHANGE * max(map(abs, values)), 0.01)


def _event(op: str, name: str, value: object) -> str:
    if op == "act":
        return phrase("Field action")
    if name == "estop_ok" and op == "set" and value:
        return phrase("Released")
    if op == "press" or name == "estop_ok":
        return phrase("Pressed")
    return phrase("Set")


def _thinned(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    width, kept = len(points) // SLICES + 1, set()
    for start in range(0, len(points), width):
        ordered = sorted(points[start : start + width], key=lambda point: point[1])
        kept |= {ordered[0], ordered[-1]}
    return sorted(kept)
