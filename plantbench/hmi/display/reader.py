"""Finds and reads a machine's display file. docs/reference/display-files.md has the format."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from plantbench import yamlfile
from plantbench.bench import lookup
from plantbench.bench.ratings import with_ratings
from plantbench.bench.rules.roles import Roles
from plantbench.clock import SECOND
from plantbench.errors import unknown
from plantbench.expressions import Expression
from plantbench.hmi.display import defaults
from plantbench.hmi.display.model import AlarmSpec, Device, Display, KeyValue, Limit, Permissive, Priority, Production
from plantbench.hmi.display.parts import part_devices, usual_production
from plantbench.hmi.signals import expression, own_tags, wire
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.ranges import rated_tags
from plantbench.plant.tags import Tag
from plantbench.yamlfile import Node

VERSION = 2
_SECTIONS: tuple[str, ...] = ("version", "extends", "alarms", "permissives", "keys", "trend", "devices", "production")
_SECTIONS += ("waiting", "interlocks")
_HELP = ("cause", "consequence", "action")
_ALARM_KEYS = ("text", "priority", *_HELP, "when", "value", "above", "below", "deadband", "trip", "suppress")
_ALARM_OPTIONS = ("on_delay", "off_delay", "latch", "respond", "at")


def load_display(machine: MachineType, parameters: Parameters | None = None) -> Display:
    return read_display(machine, lookup.display_file(machine), lookup.mimic_file(machine), parameters)


def read_display(
    machine: MachineType, file: Path | None, mimic: Path | None = None, parameters: Parameters | None = None
) -> Display:
    """Its limits are those of `parameters`, or of the defaults."""
    parameters = parameters or machine.parameters_type()
    files = _with_bases(machine, file) if file else []
    files = [{section: with_ratings(node, parameters) for section, node in each.items()} for each in files]
    found = {section: node for sections in files for section, node in sections.items()}

    def entries(section: str) -> list[tuple[Node, Node]]:
        sources = [found] if section == "keys" else files  # the other sections add to those of an extended file
        pairs = [pair for sections in sources if section in sections for pair in sections[section].pairs()]
        return list({key.name(): (key, node) for key, node in pairs}.values())

    reader = _Reader(machine, parameters)
    reader.devices |= {key.name(): reader.device(key, node) for key, node in entries("devices")}
    alarms = [reader.alarm(key, node) for key, node in entries("alarms")]
    names, trips = {alarm.name for alarm in alarms}, {alarm.trip for alarm in alarms if alarm.trip}
    alarms += [alarm for alarm in defaults.alarms(machine) if alarm.name not in names and alarm.trip not in trips]
    own, roles = reader.conditions(entries("permissives")), Roles(machine)
    interlocks = defaults.interlocks(machine, roles)
    for key, node in entries("interlocks"):
        if (tag := reader.tag(key)).kind != "actuator":
            raise key.error(f"{tag.name} is not an actuator, so nothing can hold it off")
        interlocks[tag.name] = (*interlocks.get(tag.name, ()), *reader.conditions(node.pairs()))
    keys = [reader.key(key, node) for key, node in entries("keys")] or defaults.keys(machine)
    trend = [reader.tag(node).name for node in found["trend"].items()] if "trend" in found else []
    return Display(
        machine,
        mimic,
        tuple(alarms),
        tuple(defaults.permissives(machine, own if "permissives" in found else None)),
        tuple(keys),
        tuple(trend or [key.tag.name for key in keys][:3] or [tag.name for tag in own_tags(machine)][:3]),
        reader.devices,
        reader.production(found.get("production")),
        tuple(reader.conditions(entries("waiting"))),
        interlocks,
        tuple(roles.movers),
    )


def _with_bases(machine: MachineType, file: Path, extending: tuple[Path, ...] = ()) -> list[dict[str, Node]]:
    """The sections of the files that this one extends, if any, and then its own."""
    found = yamlfile.load(file).fields(_SECTIONS)
    if "version" in found and found["version"].whole(1, 9999) > VERSION:
        raise found["version"].error("this version of the display file needs a newer plantbench")
    if "extends" not in found:
        return [found]
    if (seen := file.resolve()) in extending:
        raise found["extends"].error("a file cannot extend itself, even through another")
    with found["extends"].blamed():
        base = lookup.inherited(machine, file, found["extends"].text())
        return [*_with_bases(machine, base, (*extending, seen)), found]


class _Reader:
    def __init__(self, machine: MachineType, parameters: Parameters) -> None:
        self.machine, self.rated = machine, rated_tags(machine.io_type.tags, parameters)
        self.devices = {name: defaults.device(machine, tag) for name, tag in machine.io_type.tags.items()}
        self.devices |= part_devices(machine)
        for name, device in self.devices.items():
            self.devices[name] = replace(device, tags=tuple(self.rated[tag.name] for tag in device.tags))

    def expression(self, node: Node) -> Expression:
        with node.blamed():
            return expression(self.machine, node.text())

    def tag(self, node: Node) -> Tag:
        with node.blamed():
            return self.rated[wire(self.machine, node.name()).name]

    def conditions(self, pairs: Iterable[tuple[Node, Node]]) -> list[Permissive]:
        return [Permissive(key.text(), self.expression(node).compile()) for key, node in pairs]

    def device(self, key: Node, node: Node) -> Device:
        given = node.fields(("text", "label", "tags", "running"), required=("text", "tags"))
        return Device(
            _identifier(key),
            given["text"].text(),
            given["label"].text() if "label" in given else "",
            tuple(self.tag(item) for item in given["tags"].items()),
            self.expression(given["running"]).compile() if "running" in given else None,
        )

    def key(self, key: Node, node: Node) -> KeyValue:
        tag, given = self.tag(key), node.fields(("text", "scale", "normal"))
        scale = _span(given["scale"]) if "scale" in given else tag.range
        if scale is None:
            raise key.error(f"{tag.name} has no range, so its bar needs scale: [low, high]")
        text = given["text"].text() if "text" in given else tag.description
        return KeyValue(tag, text, scale, _span(given["normal"]) if "normal" in given else None)

    def production(self, node: Node | None) -> Production:
        given = (
            node.fields(("running", "unit", "good", "rejected", "rate", "emptied", "through", "ideal")) if node else {}
        )
        if node and len(given.keys() & {"good", "rate", "emptied"}) > 1:
            raise node.error("give only one of good, rate and emptied")
        if node and ("emptied" in given) != ("through" in given):
            raise node.error("emptied and through go together")
        parts = {key: self.expression(given[key]) for key in given.keys() - {"unit", "ideal"}}
        usual = usual_production(self.machine, counts=node is None)
        parts = {key: expression(self.machine, text) for key, text in usual.items()} | parts
        return Production(
            unit=given["unit"].text() if "unit" in given else "",
            ideal=_size(given.get("ideal")),
            **{key: part.compile() for key, part in parts.items()},
        )

    def alarm(self, key: Node, node: Node) -> AlarmSpec:
        given = node.fields(_ALARM_KEYS + _ALARM_OPTIONS, required=("priority", *_HELP))
        priority = given["priority"].text().upper()
        if priority not in Priority.__members__:
            raise given["priority"].error(unknown("priority", given["priority"].text(), ("high", "medium", "low")))
        trips = {trip.name.lower(): trip for trip in self.machine.io_type.trips}
        if "trip" in given and given["trip"].name() not in trips:
            raise given["trip"].error(unknown("trip", given["trip"].text(), trips))
        trip = trips[given["trip"].name()] if "trip" in given else None
        if trip is None and not ("text" in given and given.keys() & {"when", "value"}):
            raise key.error("an alarm needs a trip, or else text and one of when and value")
        when, suppress = (self.expression(given[name]) if name in given else None for name in ("when", "suppress"))
        limit = self.limit(key, given)
        read = [*(limit.value.tags if limit else ()), *(when.tags if when else ()), ""]
        if "at" in given and given["at"].name() not in self.devices:
            raise given["at"].error(unknown("tag or device", given["at"].text(), self.devices))
        return AlarmSpec(
            _identifier(key),
            trip.text if trip is not None and "text" not in given else given["text"].text(),
            Priority[priority],
            cause=given["cause"].text(),
            consequence=given["consequence"].text(),
            action=given["action"].text(),
            when=when,
            limit=limit,
            trip=0 if trip is None else trip.value,
            suppress=suppress,
            on_delay=_seconds(given.get("on_delay")),
            off_delay=_seconds(given.get("off_delay")),
            latch="latch" in given and bool(given["latch"].value()),
            respond=_seconds(given.get("respond")),
            at=given["at"].name() if "at" in given else read[0],
        )

    def limit(self, key: Node, given: dict[str, Node]) -> Limit | None:
        if not given.keys() & {"value", "above", "below", "deadband"}:
            return None
        if "value" not in given or ("above" in given) == ("below" in given):
            raise key.error("a limit alarm needs value, and either above or below")
        high = "above" in given
        limit = given["above" if high else "below"].value()
        return Limit(self.expression(given["value"]), limit, high, _size(given.get("deadband")))


def _identifier(node: Node) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]*", node.name()):
        raise node.error(f"{node.text()[:60]!r} is not a name: use letters, digits and underscores")
    return node.name()


def _span(node: Node) -> tuple[float, float]:
    ends = [item.value() for item in node.items()]
    if len(ends) != 2 or ends[0] >= ends[1]:
        raise node.error("write it as [low, high]")
    return ends[0], ends[1]


def _size(node: Node | None) -> float:
    if node and node.value() < 0:
        raise node.error("this cannot be negative")
    return node.value() if node else 0.0


def _seconds(node: Node | None) -> float:
    return node.duration() / SECOND if node else 0.0
