"""Reads a line file, and makes one machine of its members and of the parts between them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from plantbench import yamlfile
from plantbench.bench.lines.joints import Inlet, Outlet, connections, port_of
from plantbench.bench.lines.members import WIRED, Member, Unit
from plantbench.bench.loading import load_controller, load_machine, named_instance
from plantbench.bench.reference import ProgramFile, describes_a_line, from_folder, program_named
from plantbench.controllers.controller import Controller
from plantbench.errors import unknown
from plantbench.plant.catalogue import Part
from plantbench.plant.catalogue.part import MATERIALS
from plantbench.plant.machinefile import FileMachine
from plantbench.plant.machinefile.reader import KEYS, assemble, heading
from plantbench.plant.machinefile.settings import Entry, new_name, read_parts
from plantbench.plant.parameters import read_written
from plantbench.plant.ports import Connection
from plantbench.plant.tags import Tag
from plantbench.yamlfile import Node

MOST_MEMBERS = 50
_MEMBER_KEYS = ("machine", "title", "program", "set", "to", "wire", "position")


class NoProgram(Controller[Any]):
    """For a line whose members all have their own, and whose parts need none."""

    def scan(self) -> None:
        """There is no output to set."""


def read_line(path: Path, program: Callable[[Node], ProgramFile]) -> type[FileMachine]:
    document = yamlfile.load(path)
    top = document.fields((*KEYS, "machines"), required=("version", "machines"))
    name, members = heading(path, document, top, program, "line")
    line = _Line(top)
    for member in line.members.values():
        if member.name == name:
            raise line.keys[name]["machine"].error(f"{name} is the name of the line; give the machine another")
        members |= member.declarations()
    members["sizing"] = "plantbench.sizing.assembly:checks_of_parts"
    machine = assemble(name, top, line.entries, members, line.tags, line.parameters)
    if machine.controller is None and not any(tag.role == "moves" for tag in machine.io_type.tags.values()):
        machine.controller = NoProgram
    return machine


class _Line:
    def __init__(self, top: Mapping[str, Node]) -> None:
        self.members: dict[str, Member] = {}
        self.keys: dict[str, dict[str, Node]] = {}
        self.entries: dict[str, Entry] = {}
        self.tags: list[tuple[Node, Tag]] = []
        if not 0 < len(pairs := top["machines"].pairs()) <= MOST_MEMBERS:
            raise top["machines"].error(f"a line has from 1 to {MOST_MEMBERS} machines")
        for key, node in pairs:
            self._member(key, node)
        self.parameters = [each for member in self.members.values() for each in member.declared_parameters()]
        parts = read_parts(top["parts"]) if "parts" in top else {}
        for entry in parts.values():
            if clash := next((name for name in self.members if f"{entry.name}_".startswith(f"{name}_")), None):
                raise entry.key.error(f"the names that start with {clash} are that machine's; give this part another")
        self.entries |= parts
        for name, keys in self.keys.items():
            if "to" in keys:
                self._outlets(self.members[name], keys["to"])
        for entry in [each for each in self.entries.values() if "to" in each.keys]:
            entry.given["to"] = [self._target(entry, item) for item in entry.keys["to"].items()]

    def _member(self, key: Node, node: Node) -> None:
        name = new_name(key, "machine")
        keys = self.keys[name] = node.fields(_MEMBER_KEYS, ["machine"]) if node.kind == "mapping" else {"machine": node}
        for other in self.members:
            if f"{name}_".startswith(f"{other}_") or other.startswith(f"{name}_"):
                raise key.error(f"the tags of {name} and {other} would start alike; give one another name")
        reference = from_folder(Path(key.file).parent, keys["machine"].text().replace("\\", "/"))
        if describes_a_line(reference):
            raise keys["machine"].error("a line cannot hold another; list its machines here")
        with keys["machine"].blamed():
            kind = named_instance(name, load_machine(reference), keys["title"].text() if "title" in keys else "")
        settings = {}
        for setting, value in keys["set"].pairs() if "set" in keys else ():
            with value.blamed():
                settings[setting.name()] = read_written(kind.parameters_type, setting.name(), value.text(), value.place)
        with keys.get("set", key).blamed():
            kind.parameters_type.load(settings)
        controller = None
        if own := keys.get("program"):
            with own.blamed():
                named = program_named(own) or from_folder(Path(key.file).parent, own.text())
                controller = load_controller(named, kind)
        member = self.members[name] = Member(name, kind, settings, controller)
        self.tags += [(key, tag) for tag in member.tags()]
        self.entries[name] = self._unit(key, member, keys)

    def _unit(self, key: Node, member: Member, keys: Mapping[str, Node]) -> Entry:
        inputs = {name: tag for name, tag in member.kind.io_type.tags.items() if tag.kind == "sensor"}
        wires = {}
        for tag, value in keys["wire"].pairs() if "wire" in keys else ():
            if tag.name() not in inputs:
                raise tag.error(unknown(f"input of {member.name}:", tag.text(), inputs))
            if not member.controller and member.outer(tag.name()) == tag.name():
                raise tag.error(f"the line's program reads the line's own {tag.name()}; give {member.name} a program")
            wires[WIRED + tag.name()] = value
        own = {pin: inputs[pin.removeprefix(WIRED)] for pin in wires}
        pins = {pin: Tag("actuator", tag.description, range=tag.range, rest=tag.rest) for pin, tag in own.items()}
        annotations = {pin: tag.type for pin, tag in own.items()}
        kind = type(member.name, (Unit,), {"member": member, **pins, "__annotations__": annotations})
        shown = {"title": replace(key, content=member.kind.title)} | {k: keys[k] for k in ("position",) if k in keys}
        return Entry(member.name, key, kind, wires | shown, hard_wired=tuple(wires))

    def _outlets(self, member: Member, node: Node) -> None:
        outlets = {name: each for name, each in connections(member.kind).items() if not each.is_inlet}
        if node.kind != "mapping" and len(outlets) != 1:
            choice = (
                f"write 'to: {{{min(outlets)}: ...}}', choosing from {', '.join(outlets)}" if outlets else "it has none"
            )
            raise node.error(f"which outlet of {member.name}? {choice[0].upper()}{choice[1:]}")
        for key, target in (
            node.pairs() if node.kind == "mapping" else [(replace(node, content=min(outlets), kind="text"), node)]
        ):
            if key.name() not in outlets:
                raise key.error(unknown(f"outlet of {member.name}:", key.text(), outlets))
            self._joint(member, outlets[key.name()], key).keys["to"] = target

    def _target(self, entry: Entry, node: Node) -> str:
        """A part's name. A member's is that of its one inlet for such material, unless written `member.inlet`."""
        name, _, wanted = node.name().partition(".")
        if name not in self.members:
            if name not in self.entries:
                raise node.error(unknown("machine or part", node.text(), self.entries))
            return node.name()
        inlets = {key: each for key, each in connections(self.members[name].kind).items() if each.is_inlet}
        if wanted and wanted not in inlets:
            raise node.error(unknown(f"inlet of {name}:", wanted, inlets))
        fitting = [each for key, each in inlets.items() if key == wanted or not wanted]
        fitting = [each for each in fitting if each.carries == entry.kind.gives]
        if len(fitting) != 1:
            has = ", ".join(f"{name}.{key} takes {MATERIALS[each.carries]}" for key, each in inlets.items())
            problem = "name one inlet" if fitting else f"{entry.name} gives {MATERIALS[entry.kind.gives]}"
            raise node.error(f"{problem}; {has or f'{name} has no inlet'}")
        return self._joint(self.members[name], fitting[0], node).name

    def _joint(self, member: Member, connection: Connection, node: Node) -> Entry:
        name = f"{member.name}_{connection.name}_{'inlet' if connection.is_inlet else 'outlet'}"
        if name not in self.entries:
            own: dict[str, Any] = {"unit": member.name, "find": partial(port_of, connection), "takes": "", "gives": ""}
            own["takes" if connection.is_inlet else "gives"] = connection.carries
            kind: type[Part] = type(name, (Inlet if connection.is_inlet else Outlet,), own)
            title = replace(node, content=f"{member.kind.title}, {connection.name.replace('_', ' ')}", kind="text")
            room = replace(title, content=f"{member.name}_{connection.name}_has_room")
            self.entries[name] = Entry(name, node, kind, {"title": title, "has_room": room})
        return self.entries[name]
