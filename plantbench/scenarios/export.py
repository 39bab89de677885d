"""Writes a journal out as a scenario."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from plantbench.bench.access import releases_of
from plantbench.bench.journal import Entry, Input
from plantbench.bench.reference import ProgramFile, names_a_file, names_a_program, split_instance
from plantbench.clock import SECOND, micros
from plantbench.plant.derived import changes
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Value
from plantbench.scenarios.steps import PRESS
from plantbench.textfile import split_entry

AFTERMATH = 0.5  # s that a scenario runs on after its last incident


@dataclass
class Story:
    """A run, with all that it takes to have it again."""

    name: str
    machine: str  # a name, or path.py:Class
    controller: str | ProgramFile
    seed: int
    params: Mapping[str, Value]
    journal: Iterable[Entry]
    ticks: int
    tick: int  # µs
    incidents: Sequence[str] = ()
    eventually: Sequence[str] = ()
    rules: Sequence[str] = ()  # that it must keep, in place of a list of incidents
    rule_file: str | None = None
    description: str = ""


def scenario_text(story: Story, machine: MachineType, folder: Path) -> str:
    """For a file in `folder`."""
    lines = [f"name: {json.dumps(story.name)}", f"machine: {_relative(story.machine, folder)}"]
    if story.description:
        lines.insert(1, f"description: {json.dumps(story.description, ensure_ascii=False)}")
    if story.rules:
        lines += [f"rule_file: {_path(story.rule_file, folder)}"] if story.rule_file else []
        lines.append(f"rules: [{', '.join(story.rules)}]")
    if story.controller != "reference":
        lines.append(f"controller: {_controller(story.controller, folder)}")
    lines.append(f"seed: {story.seed}")
    declared = machine.parameters_type.declared()
    if changed := changes(machine.parameters_type.load(story.params)):
        lines.append("params:")
        for name, value in changed.items():
            lines.append(f"  {name}: {_value(value)} {declared[name].unit}".rstrip())
    if story.eventually:
        lines += ["eventually:", *(f"  - {condition}" for condition in story.eventually)]
    lines += ["steps:", *(f"  - {step}" for step in steps_of(story, machine))]
    if story.incidents:
        lines.append(
            "# This passes while the harm happens. Make the list empty, add a check, and it guards against it."
        )
    if not story.rules:
        lines.append(f"incidents: [{', '.join(dict.fromkeys(story.incidents))}]")
    return "\n".join(lines) + "\n"


def _controller(controller: str | ProgramFile, folder: Path) -> str:
    if isinstance(controller, str):
        return _path(controller, folder) if names_a_program(controller) else _relative(controller, folder)
    parts = {
        "program": _path(controller.path, folder),
        "map": controller.map and _path(controller.map, folder),
        "dialect": controller.dialect and json.dumps(controller.dialect),
        "stubs": controller.stubs and f"[{', '.join(_path(each, folder) for each in controller.stubs)}]",
    }
    given = [f"{key}: {value}" for key, value in parts.items() if value]
    return f"{{{', '.join(given)}}}" if len(given) > 1 else str(parts["program"])


def _relative(reference: str, folder: Path) -> str:
    return _path(reference, folder) if names_a_file(reference) else reference


def _path(reference: str, folder: Path) -> str:
    instance, reference = split_instance(reference)
    file, name = split_entry(reference)
    try:
        path = Path(os.path.relpath(file.resolve(), folder.resolve()))
    except ValueError:  # on another drive
        path = file.resolve()
    return json.dumps(instance + path.as_posix() + (name and f":{name}"), ensure_ascii=False)


def _value(value: Value) -> str:
    return ("true" if value else "false") if isinstance(value, bool) else repr(value)


def _seconds(time: int) -> str:
    return f"{time / SECOND:.6f}".rstrip("0").rstrip(".") + " s"


def steps_of(story: Story, machine: MachineType) -> Iterator[str]:
    now = 0
    for tick, group in groupby(_with_plain_presses(story, machine), key=lambda entry: entry.tick):
        if tick > now:
            yield f"wait: {_seconds((tick - now) * story.tick)}"
            now = tick
        # A press or an action lets time pass, so it comes last in its tick.
        inputs = sorted((entry.input for entry in group), key=lambda item: item.op in ("press", "act"))
        for op, items in groupby(inputs, key=lambda item: item.op):
            if op in ("set", "force"):
                values = {name: _value(value) for _, name, value in items if value is not None}
                yield f"{op}: {{{', '.join(f'{name}: {value}' for name, value in values.items())}}}"
                continue
            for item in items:
                yield _step(item, machine)
                now += _hold(item, story.tick) + 1 if op == "press" else op == "act"
    yield f"wait: {_seconds(max(story.ticks - now, 1) * story.tick)}"


def _step(item: Input, machine: MachineType) -> str:
    op, name, value = item
    if op == "act" and value is None and (machine.actions[name].reaches_in or name in releases_of(machine)):
        return f"act: {{action: {name}, at_once: true}}"  # the journal holds whatever waiting was done
    if op == "press" and value is not None and micros(value) != PRESS:
        return f"press: {{button: {name}, for: {_seconds(micros(value))}}}"
    if op == "inject" and value is not None:
        return f"inject: {{fault: {name}, value: {_value(value)}}}"
    if op == "poll":
        return f"poll: {_seconds(micros(value or 0))}"
    return f"{op}: {name}" if name else op


def _hold(press: Input, tick: int) -> int:
    return max(-(-(PRESS if press.value is None else micros(press.value)) // tick), 1)


def _with_plain_presses(story: Story, machine: MachineType) -> list[Entry]:
    """A press step holds up the scenario. Where something else happens meanwhile, the button is set instead."""
    journal = [entry for entry in story.journal if entry.tick < story.ticks]
    entries: list[Entry] = []
    releases: dict[str, int] = {}  # when each button was, or will be, let go
    pressed: dict[str, int] = {}  # when each one's last press step ended; another would wait for a while after that
    for index, (tick, item) in enumerate(journal):
        rest = machine.tags[item.name].rest if item.op in ("set", "press") else None
        if rest is not None and releases.get(item.name, -1) >= tick:  # worked again before it was let go
            pending = Entry(releases.pop(item.name), Input("set", item.name, rest))
            entries = [entry for entry in entries if entry != pending]
        if item.op == "press":
            release = tick + _hold(item, story.tick)
            crowded = index + 1 < len(journal) and journal[index + 1].tick <= release
            crowded |= any(at >= tick for at in releases.values())
            crowded |= item.name in pressed and (tick - pressed[item.name]) * story.tick < PRESS
            releases[item.name] = release
            if crowded:
                entries.append(Entry(release, Input("set", item.name, rest)))
                item = Input("set", item.name, not rest)
            else:
                pressed[item.name] = release + 1
        entries.append(Entry(tick, item))
    return sorted(entries, key=lambda entry: entry.tick)
