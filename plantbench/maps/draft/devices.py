"""Groups the signals of an I/O list into parts, by the words of their names."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from plantbench.maps.draft.signals import Signal, as_name
from plantbench.plant.machinefile.wiring import PANEL
from plantbench.plant.tags import MachineIO

# Each pin: whether it is an output, whether a number, and the meanings that ask for it. With none it takes any signal.
_Pin = tuple[str, bool, bool, str]
_RUNNING, _FAULT = "feedback run ~contactor", "overload fault ok"
_MEASURED: list[_Pin] = [("current", False, True, "current"), ("shaft_speed", False, True, "speed")]
_PINS: dict[str, list[_Pin]] = {
    "vfd": [
        ("reset", True, False, "reset"), ("reverse", True, False, "reverse"), ("run", True, False, ""),
        ("reference", True, True, ""), ("ready", False, False, _FAULT), ("at_speed", False, False, "reached"),
        ("running", False, False, _RUNNING), *_MEASURED,
    ],
    "motor": [
        ("star", True, False, "star"), ("delta", True, False, "delta"), ("reverse", True, False, "reverse"),
        ("stop", True, False, "stop"), ("run", True, False, ""), ("overload_ok", False, False, _FAULT),
        ("reversing", False, False, "reverse"), ("running", False, False, f"{_RUNNING} forward"), *_MEASURED,
    ],
    "control_valve": [
        ("demand", True, True, ""), ("position", False, True, "position feedback ~actual"),
        ("closed", False, False, "closed"), ("opened", False, False, "open"),
    ],
    "valve": [
        ("close", True, False, "closed"), ("open", True, False, ""), ("closed", False, False, "closed"),
        ("opened", False, False, "open feedback"),
    ],
    "cylinder": [
        ("retract", True, False, "retract reverse"), ("extend", True, False, ""),
        ("retracted", False, False, "retract reverse"), ("extended", False, False, "extend forward feedback"),
    ],
    "heater": [("on", True, False, ""), ("demand", True, True, ""), ("heating", False, False, _RUNNING)],
    "station": [
        ("start", True, False, ""), ("busy", False, False, "busy"), ("done", False, False, "done"),
        ("error", False, False, "fault"),
    ],
    "tieback": [("input", True, False, ""), ("output", False, False, _RUNNING)],
}  # fmt: skip
_SETTINGS = {
    "motor": {"power": "0.75 kW"},
    "vfd": {"power": "0.75 kW", "ramp_time": "2 s"},
    "valve": {"stroke_time": "1 s"},
    "control_valve": {"stroke_time": "5 s"},
    "cylinder": {"stroke_time": "0.5 s"},
    "heater": {"gain": "100 K"},
    "station": {"cycle_time": "3 s"},
    "tieback": {"on_delay": "100 ms"},
}
_DRIVEN = {"~motor", "conveyor", "pump", "fan", "mixer", "agitator", "screw", "compressor", "elevator", "overload"}
_ON_THE_PANEL = {"emergency_stop": "estop", "reset": "reset", "manual": "manual auto", "stop": "stop", "start": "start"}
_OF_NO_DEVICE = {"start", "stop", "reset", "estop", "manual", "auto", "run", "ok", "fault", "nc", "closed", "selected"}
_OF_NO_DEVICE |= {"emergency", "cycle", "station", "plant", "line", "process", "panel"}


@dataclass
class Wired:
    pin: str
    signal: Signal
    inverted: bool = False
    healthy: bool = False  # it rests on
    guess: str = ""


@dataclass
class Device:
    name: str
    type: str
    guess: str
    wires: list[Wired] = field(default_factory=list)
    settings: dict[str, str] = field(default_factory=dict)


def panel_of(signals: Sequence[Signal]) -> list[Wired]:
    """The buttons whose names say no more than what they do."""
    free = [each for each in signals if not (each.is_output or each.is_number)]
    found = []
    for role, meanings in _ON_THE_PANEL.items():
        fitting = [each for each in free if each.says & set(meanings.split()) and each.tag not in MachineIO.tags]
        plain = [each for each in fitting if not _things(each) or role == "emergency_stop"]
        plain = [each for each in plain if not each.says & {"feedback", "lamp"} or role == "emergency_stop"]
        if signal := next((each for each in free if each.tag == PANEL[role]), next(iter(plain), None)):
            free.remove(signal)
            opens = re.search(r"\bN\.?O\b|normally open|schlie(ss|ß)er", signal.entry.comment, re.IGNORECASE)
            inverted = (
                bool(opens) if role in ("stop", "emergency_stop") else role == "manual" and "manual" not in signal.says
            )
            stops = role in ("stop", "emergency_stop") and not inverted
            guess = (
                "it is on until pressed" if stops else "it is on in automatic" if role == "manual" and inverted else ""
            )
            found.append(Wired(role, signal, inverted and signal.tag != PANEL[role], guess=guess))
    return sorted(found, key=lambda each: list(PANEL).index(each.pin))


def _things(signal: Signal) -> set[str]:
    """The words of its name that tell of a device."""
    said = {each for each in signal.says if each[0] != "~" and each not in _OF_NO_DEVICE}
    things = {each for each in said if len(each) > 3 and not each.isdecimal()}
    numbered = re.search(r"\d", re.sub(r"(?:^|_)(?:s[ab]?|pb|hs)_?\d+", "", signal.device))
    if re.search(r"(?:^|_)hs\d", signal.device):  # ISA's hand switch: only its comment tells whose it is
        things |= signal.hints & {*_DRIVEN, "~valve", "drive", "heater", "cylinder", "gate"}
    return things | ({"device"} if numbered else set())


def devices_of(signals: Sequence[Signal]) -> list[Device]:
    cylinders = {
        name for name, group in _groups(signals, lambda each: each.actuator).items() if _type(group) == "cylinder"
    }
    groups = _groups(signals, lambda each: each.actuator if each.actuator in cylinders else each.device)
    motors = [group for name, group in groups.items() if name and _type(group) in ("motor", "vfd")]
    if len(motors) == 1 and not _type(groups.get("", [])):  # then `overload_ok` or `drive_running` can only be its
        motors[0] += groups.pop("", [])
    taken: set[str] = set()
    devices = []
    for name, group in groups.items():
        while device := _device(name, group, taken):
            devices += [device, *_driven(device, taken)]
        devices += [_alone(signal, taken) for signal in group]
    return devices


def _groups(signals: Sequence[Signal], name_of: Callable[[Signal], str]) -> dict[str, list[Signal]]:
    groups: dict[str, list[Signal]] = {}
    for signal in signals:
        alone = signal.says & {"lamp", "horn", "~button"}
        groups.setdefault(f"#{signal.tag}" if alone else name_of(signal), []).append(signal)
    return groups


def _type(group: list[Signal]) -> str:
    outputs = [each for each in group if each.is_output and not each.says & {"lamp", "horn"}]
    says, hints = (set[str]().union(*(getattr(each, key) for each in group)) for key in ("says", "hints"))
    analog, switched = any(each.is_number for each in outputs), any(not each.is_number for each in outputs)
    ends = {word for each in group if not each.is_output for word in each.says}
    lifts = {"up", "down"} <= ends and not hints & {*_DRIVEN, "drive", "~contactor"}
    for words in (says, hints) if outputs else ():
        if "heater" in words:
            return "heater"
        if switched and words & {"busy", "done"}:
            return "station"
        if switched and (lifts or words & {"cylinder", "gate"} or {"extend", "retract"} <= words):
            return "cylinder"
        if words & {"~valve"} or (switched and words & {"open", "closed"} and not words & _DRIVEN):
            return "control_valve" if analog else "valve"
        if switched and words & {*_DRIVEN, "drive", "forward", "reverse"}:
            return "vfd" if analog or "drive" in words else "motor"
    answered = any(not each.is_output and not each.is_number and each.says & set(_RUNNING.split()) for each in group)
    return "tieback" if switched and answered else ""


def _device(name: str, group: list[Signal], taken: set[str]) -> Device | None:
    """Takes its signals out of the group."""
    if not (kind := _type(group)):
        return None
    wires, left = list[Wired](), list(group)
    out, back = _stroke(group) if kind == "cylinder" else ("", "")
    ways = {"retract": back, "retracted": back, "extended": out}
    for pin, is_output, is_number, meanings in _PINS[kind]:
        meanings += f" {ways[pin]}" if pin in ways else ""
        fitting = [each for each in left if (each.is_output, each.is_number) == (is_output, is_number)]
        fitting = [each for each in fitting if not meanings or each.says & set(meanings.split())]
        fitting = [each for each in fitting if pin != "running" or not each.says & {"star", "delta"}]
        if fitting and not (pin == "stop" and not any("start" in each.says for each in left if each.is_output)):
            left.remove(signal := fitting[0])
            wires.append(_wired("start" if pin == "run" and any(each.pin == "stop" for each in wires) else pin, signal))
    if sum(each.pin in ("star", "delta") for each in wires) == 1:
        left += [each.signal for each in wires if each.pin in ("star", "delta")]
        wires = [each for each in wires if each.signal not in left]
    if not any(each.signal.is_output for each in wires):
        return None
    for wire in wires:
        if wire.signal.says & {out, back} or (out and wire.pin == "extend"):
            wire.guess = f"it is {out} when extended"
    wires.sort(key=lambda each: group.index(each.signal))
    group[:] = left
    names = ", ".join(each.signal.entry.name for each in wires)
    own = as_name(name.lstrip("#") if len(name) > 1 else f"{kind}_{name}", taken, kind)
    return Device(own, kind, f"by the name{'s' * (len(wires) > 1)} {names}", wires, dict(_SETTINGS.get(kind, {})))


def _stroke(group: list[Signal]) -> tuple[str, str]:
    """The list's words for a cylinder's two ends, the extended one first, if it has words other than ours."""
    hints = {word for each in group for word in each.hints}
    coils = [each for each in group if each.is_output and not each.is_number]
    for out, back in (
        ("closed", "open") if hints & {"clamp", "gripper"} else ("open", "closed"),
        ("up", "down") if hints & {"stopper", "lift", "gate"} else ("down", "up"),
    ):
        if any(each.says & {out, back} for each in group):
            # A lone coil extends it, and a spring brings it back.
            return (back, out) if len(coils) == 1 and coils[0].hints & {out, back} == {back} else (out, back)
    return "", ""


def _wired(pin: str, signal: Signal) -> Wired:
    if pin not in ("overload_ok", "ready"):
        return Wired(pin, signal)
    if "ok" in signal.says or signal.hints & {"nc", "ok"}:
        return Wired(pin, signal, guess="it is on while all is well; if not, put 'not' before it")
    return Wired(pin, signal, inverted=True, guess="it comes on at a fault; if it goes off then, take out the 'not'")


def _driven(motor: Device, taken: set[str]) -> Iterator[Device]:
    if motor.type in ("motor", "vfd") and any("conveyor" in each.signal.hints for each in motor.wires):
        settings = {"motor": motor.name, "length": "3 m", "speed": "0.5 m/s"}
        yield Device(as_name(f"{motor.name}_belt", taken, "belt"), "conveyor", "nothing feeds it yet", [], settings)


def _alone(signal: Signal, taken: set[str]) -> Device:
    """An input becomes something to work by hand, and an output something to look at."""
    name, hints = as_name(signal.tag, taken, "part"), signal.hints
    if signal.is_output:
        if signal.is_number:
            return Device(name, "lag", "it acts on nothing yet", [Wired("input", signal)])
        shows = hints & {"lamp", "horn"}
        return Device(
            name,
            "lamp",
            "by its name" if shows else "it moves something that is not modelled yet",
            [Wired("on", signal)],
        )
    if signal.is_number:
        return Device(name, "dial", "set by hand, until a 'transmitter' measures it", [Wired("value", signal)])
    if "guard" in hints:
        opened = "open" in signal.says
        guess = f"it is on while the guard is {'open' if opened else 'shut'}"
        return Device(name, "guard", "by its name", [Wired("closed", signal, opened, guess=guess)])
    healthy = bool(hints & {"ok", "nc", "estop", "stop"})
    wire = Wired("on", signal, healthy=healthy, guess=f"it is {'on' if healthy else 'off'} while all is well")
    if hints & {"~button", "jog"}:
        return Device(name, "button", "by its name", [Wired("pressed", signal, healthy=healthy, guess=wire.guess)])
    better = (
        "an 'eye' at a belt"
        if hints & {"eye", "present"}
        else "an 'eye' or a 'switch', which check judges only with 'role: trip'"
    )
    return Device(name, "selector", f"worked by hand, until it is {better}", [wire])
