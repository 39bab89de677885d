"""Writes the files of a first project: the machine file, the map and a scenario."""

import json
import re
from collections.abc import Iterator, Sequence

from plantbench.errors import InputError
from plantbench.maps.draft.devices import Device, Wired, devices_of, panel_of
from plantbench.maps.draft.signals import Signal, signals_of
from plantbench.maps.matching.output import map_rows, row_of
from plantbench.maps.tables import TagTable
from plantbench.maps.tables.table import listed
from plantbench.plant.machinefile.settings import MOST_PARTS
from plantbench.plant.tags import MachineIO

# What answers each command, in the first scenario.
_ANSWERS = {"run": "running", "reverse": "reversing", "open": "opened", "close": "closed", "extend": "extended"}
_ANSWERS |= {"retract": "retracted", "input": "output", "on": "heating", "start": "running busy"}
MOST_TRIED = 100  # devices in that scenario


class Draft:
    def __init__(self, name: str, table: TagTable) -> None:
        self.name, self.table = name, table
        self.signals, self.passed_over = signals_of(table.entries)
        self.panel = panel_of(self.signals)
        taken = {each.signal for each in self.panel}
        self.devices = devices_of(
            [each for each in self.signals if each not in taken and each.tag not in MachineIO.tags]
        )
        if not self.devices:
            raise InputError(f"{table.reading()} It has no inputs or outputs to make a machine of")
        if len(self.devices) > MOST_PARTS:
            raise InputError(f"{table.path}: it would make more than the limit of {MOST_PARTS} parts; split the list")

    def machine_file(self, program: Sequence[str]) -> str:
        lines = [
            "# A first model, made from an I/O list. Go through each line that says 'guess'.",
            "version: 1",
            f"title: {self.name.replace('_', ' ').capitalize()}",
            *program,
            "",
            "panel:" if self.panel else "panel: none  # guess: the list names no Start, Stop or emergency stop",
        ]
        for each in self.panel:
            closed = "open" if each.pin in ("stop", "emergency_stop") else "closed"
            contact = f"{{tag: {each.signal.tag}, normally: {closed}}}" if each.inverted else each.signal.tag
            lines.append(f"  {each.pin}: {contact}  # {_remark(each, 'by its name')}")
        lines += ["", "parts:", *(line for device in self.devices for line in _part(device))]
        return "\n".join(lines) + "\n"

    def map_rows(self) -> list[list[str]]:
        rows = [row_of(each.entry) | {"tag": each.tag} | _scaling(each) for each in self.signals]
        return map_rows(rows, without=("match", "why"))

    def scenario(self) -> str:
        steps = [step for device in self.devices[:MOST_TRIED] for step in _trial(device)]
        rest = [
            each
            for device in self.devices
            for each in device.wires
            if not (each.signal.is_output or each.signal.is_number)
        ]
        healthy = [each.signal.tag for each in rest if each.healthy][:10]
        steps = steps or [f"expect: {{that: {' and '.join(healthy or ['estop_ok'])}, for: 1 s}}"]
        head = ["name: Each device answers its command", f"machine: ../{self.name}.machine.yaml"]
        head += [
            "controller: none  # the steps set the outputs. Take this line out of a scenario that tries your program"
        ]
        return "\n".join([*head, "steps:", *(f"  - {step}" for step in steps)]) + "\n"

    def summary(self) -> list[str]:
        kinds = [each.type for each in self.devices]
        counts = ", ".join(f"{kinds.count(kind)} {kind}" for kind in dict.fromkeys(kinds))
        lines = [
            self.table.reading(),
            *self.table.warnings,
            f"{len(self.signals)} signals became these parts: {counts}.",
        ]
        if unsure := [each.entry.name for each in self.signals if not each.sure]:
            lines.append(f"The list does not say which are inputs, so that is guessed for: {listed(unsure, 20)}.")
        if unread := [f"{each.entry.name} ({_plain(each.unread_range)})" for each in self.signals if each.unread_range]:
            names = listed(unread, 20)
            lines.append(f"A range needs a number and a greater one, as in 0 to 1500, so it is guessed for: {names}.")
        if self.passed_over:
            names = listed((each.name for each in self.passed_over if each.name), 20)
            lines.append(
                f"Passed over, as spare, not a wire, of another type or repeated ({len(self.passed_over)}): {names}."
            )
        return lines


def _scaling(signal: Signal) -> dict[str, str]:
    """A count with a range gets its unit through the map. With none, its tag holds the count itself."""
    if not signal.is_whole:
        return {}
    if not (span := signal.entry.range):
        return {"scale": "1"}
    return {
        "raw_min": "0",
        "raw_max": str(signal.full_scale),
        "eng_min": f"{span[0]:.10g}",
        "eng_max": f"{span[1]:.10g}",
    }


def _plain(text: str) -> str:
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]", " ", text).split())[:120]


def _quoted(text: str) -> str:
    return json.dumps(_plain(text), ensure_ascii=False)


def _remark(wire: Wired, otherwise: str = "") -> str:
    signal = wire.signal
    guesses = [wire.guess or otherwise, "" if signal.sure else f"it is an {'output' if signal.is_output else 'input'}"]
    if (signal.is_number and not signal.entry.range) or signal.is_whole:
        guesses.append(f"it counts from 0 to {signal.full_scale}" if signal.is_whole else "its range")
    if signal.unread_range:
        guesses.append(f"the list's {_plain(signal.unread_range)} could not be read as a range")
    guess = "; ".join(filter(None, guesses))
    return _plain(" ".join(filter(None, (signal.entry.name, signal.entry.address)))) + f". guess: {guess}" * bool(guess)


def _part(device: Device) -> Iterator[str]:
    yield f"  {device.name}:"
    yield f"    type: {device.type}  # guess: {_plain(device.guess)}"
    if len(device.wires) == 1 and (comment := device.wires[0].signal.entry.comment):
        yield f"    title: {_quoted(comment)}"
    for key, value in device.settings.items():
        yield f"    {key}: {value}" + "  # guess" * (key != "motor")
    for wire in device.wires:
        keys = _about(wire, device)
        tag = "not " * wire.inverted + wire.signal.tag
        written = f"{{tag: {tag}, {', '.join(f'{key}: {value}' for key, value in keys.items())}}}" if keys else tag
        yield f"    {wire.pin}: {written}  # {_remark(wire)}"


def _about(wire: Wired, device: Device) -> dict[str, str]:
    signal, entry = wire.signal, wire.signal.entry
    keys = {"description": _quoted(entry.comment)} if entry.comment and len(device.wires) > 1 else {}
    keys |= {"rest": "on"} if wire.healthy else {}
    if device.type == "lamp" and not signal.hints & {"lamp", "horn"}:
        keys["role"] = "moves"
    if signal.is_whole and not entry.range:
        keys["range" if device.type == "dial" else "raw"] = f"[0, {signal.full_scale}]"
    elif signal.is_number and (entry.range or device.type == "dial"):
        low, high = entry.range or (0, 100)
        keys |= {"range": f"[{low:.10g}, {high:.10g}]"} | ({"unit": _quoted(entry.unit)} if entry.unit else {})
    return keys


def _trial(device: Device) -> Iterator[str]:
    pins = {each.pin: each.signal for each in device.wires if not each.signal.is_number}
    for command, answers in _ANSWERS.items():
        answer = next((pins[each] for each in answers.split() if each in pins), None)
        if command in pins and answer:
            yield f"set: {{{pins[command].tag}: on}}"
            yield f"expect: {{that: {answer.tag}, within: 10 s}}"
            yield f"set: {{{pins[command].tag}: off}}"
            yield "wait: 3 s"
