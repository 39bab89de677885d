"""Makes a machine class of a machine file, with the declarations that a Python machine would have."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import simpy
from pydantic import create_model

from plantbench import yamlfile
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.catalogue import Assembly, Part, Transmitter
from plantbench.plant.catalogue.assembly import label_of, titled
from plantbench.plant.catalogue.part import PartError
from plantbench.plant.machinefile.model import FileMachine
from plantbench.plant.machinefile.settings import Entry, new_name, read_parts
from plantbench.plant.machinefile.wiring import Wiring
from plantbench.plant.parameters import Parameter, Parameters, as_field
from plantbench.plant.tags import MachineIO, Tag
from plantbench.yamlfile import Node

VERSION = 1
KEYS = ("version", "name", "title", "program", "panel", "parts", "signals", "outputs")


def read_machine(path: Path, program: Callable[[Node], object] = lambda _: None) -> type[FileMachine]:
    """`program` makes a controller of what the file names as its PLC program."""
    document = yamlfile.load(path)
    top = document.fields(KEYS, required=("version", "parts"))
    name, members = heading(path, document, top, program, "machine")
    return assemble(name, top, read_parts(top["parts"]), members)


def heading(
    path: Path, document: Node, top: Mapping[str, Node], program: Callable[[Node], object], what: str
) -> tuple[str, dict[str, Any]]:
    """The name of a machine or a line, and the first members of its class."""
    if top["version"].text() != str(VERSION):
        raise top["version"].error(f"this plantbench reads version {VERSION} of {what} files")
    node, stem = top.get("name", document), path.name.rsplit(".", 2)[0].replace("-", "_").replace(" ", "_")
    name = new_name(node, what, "" if "name" in top else stem)
    if name in BUILT_IN:
        raise node.error(f"{name} is a built-in machine; rename the file, or write 'name: my_{name}' in it")
    title = " ".join(top["title"].text().split()) if "title" in top else label_of(name)
    controller = program(top["program"]) if "program" in top else None
    return name, {"title": title, "controller": controller, "__module__": str(path.resolve())}


def assemble(
    name: str,
    top: Mapping[str, Node],
    entries: Mapping[str, Entry],
    members: Mapping[str, Any],
    tags: Sequence[tuple[Node, Tag]] = (),
    parameters: Sequence[tuple[str, Any, Parameter]] = (),
) -> type[FileMachine]:
    """With the file's `panel`, `signals` and `outputs`. A line brings members, tags and parameters of its own."""
    try:
        wiring = Wiring(top, entries, _built(entries, _parameters(name, {}, parameters)), tags)
        annotations = {tag.name: tag.type for tag in wiring.tags.values()}
        declared = {
            "name": name,
            "io_type": type(f"{name}_io", (MachineIO,), {**wiring.tags, "__annotations__": annotations}),
            "parameters_type": _parameters(name, entries, parameters),
            "parts": {part: entry.fitted for part, entry in entries.items()},
            "to_pins": wiring.to_pins,
            "to_tags": wiring.to_tags,
            "pin_tags": wiring.pin_tags,
            "measured": {part: entry.measured for part, entry in entries.items() if entry.measured},
            "titles": {part: entry.title for part, entry in entries.items()},
            "positions": {part: entry.position for part, entry in entries.items() if "position" in entry.keys},
        }
        return type(name, (FileMachine,), declared | dict(members))
    except PartError as error:
        entry = entries[error.part]
        raise entry.keys.get(error.key, entry.key).error(error) from None


def _built(entries: Mapping[str, Entry], parameters: type[Parameters]) -> dict[str, Part]:
    """The parts, joined and at rest, which shows what is wrong between them."""
    unranged = [each for each in entries.values() if issubclass(each.kind, Transmitter) and "high" not in each.given]
    for entry in unranged:
        if not entry.measured:
            raise PartError(
                entry.name, "measures", "it needs 'measures' with pins of one unit, such as tank.level, or a 'high'"
            )
        entry.given["high"] = entry.settings["high"].range[1]
    bare = type("Trial", (Assembly,), {"parts": {name: entry.fitted for name, entry in entries.items()}})
    built: dict[str, Part] = bare(simpy.Environment(), parameters(), 0, lambda *_: None).part
    for entry in unranged:
        assert entry.measured
        low, high = built[entry.measured[0]].span(entry.measured[1]) or (0.0, 1.0)
        high *= max(entry.terms, 1)
        entry.given.update(low=entry.given.get("low", low), high=high)
        vars(built[entry.name]).update(low=entry.given["low"], high=high)
        built[entry.name].build()
    for entry in entries.values():
        if entry.measured and not entry.terms and (span := built[entry.measured[0]].span(entry.measured[1])):
            for key in {"above", "below"} & entry.keys.keys():
                if not span[0] <= entry.given[key] <= span[1]:
                    reach = f"{'.'.join(entry.measured)} only goes from {span[0]:g} to {span[1]:g} {entry.unit}"
                    raise PartError(entry.name, key, f"it could never switch, since {reach.strip()}")
    return built


def _parameters(
    name: str, entries: Mapping[str, Entry], first: Sequence[tuple[str, Any, Parameter]]
) -> type[Parameters]:
    """Each setting of each part, as `PART_SETTING`. Those that the file gives are its design data."""
    fields: dict[str, Any] = {key: (kind, as_field(parameter)) for key, kind, parameter in first}
    for part, entry in entries.items():
        for key, setting in entry.settings.items():
            if f"{part}_{key}" in fields or hasattr(Parameters, f"{part}_{key}"):
                raise PartError(part, "", f"its setting {key} would be called {part}_{key}, which is taken; rename it")
            default, basis = entry.given.get(key, setting.default), "design" if key in entry.keys else "assumed"
            own = replace(setting, default=default, basis=basis, description=titled(entry.title, setting.description))  # type: ignore[arg-type]
            fields[f"{part}_{key}"] = entry.kind.types.get(key, float), as_field(own)
    return create_model(f"{name}_parameters", __base__=Parameters, **fields)
