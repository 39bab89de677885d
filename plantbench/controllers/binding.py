"""Which variable of a PLC program stands for which tag: by the map, else by OpenPLC's address, else by name."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from plantbench.errors import InputError
from plantbench.maps.point import Point
from plantbench.plant.tags import Tag
from plantbench.plc import Program
from plantbench.plc.access import Reference, short_name
from plantbench.plc.types import Array, Elementary, Struct

_ON_DEFAULT_MAP = re.compile(r"%..10\d(\.|$)")  # OpenPLC's addresses of a remote device start at 100


class Binding(NamedTuple):
    point: Point  # with the tag, and the scaling of the map in effect
    variable: Reference
    by: Literal["map", "address", "name"]


@dataclass
class Bindings:
    bound: list[Binding] = field(default_factory=list)
    free_tags: list[Tag] = field(default_factory=list)
    free_variables: list[Reference] = field(default_factory=list)  # the program's inputs and outputs with no tag
    warnings: list[str] = field(default_factory=list)
    reading: str = ""  # the line that says how the map was read

    @property
    def drives_something(self) -> bool:
        """On a machine with no outputs of its own, one that only reports will do."""
        bound = [each.point.tag for each in self.bound]
        if any(tag.drives for tag in (*self.free_tags, *bound)):
            return any(tag.drives for tag in bound)
        return any(tag.kind == "actuator" for tag in bound)

    def gaps(self) -> list[str]:
        """What is left on either side, a line for each kind."""
        reads = [each.name for each in self.free_variables if _direction(each) == "sensor"]
        writes = [each.name for each in self.free_variables if _direction(each) == "actuator"]
        lists = {
            "Sensors that the program does not read": [tag.name for tag in self.free_tags if tag.kind == "sensor"],
            "Actuators that it does not drive": [tag.name for tag in self.free_tags if tag.kind == "actuator"],
            "Its inputs with no tag, which keep their initial values": reads,
            "Its outputs with no tag": writes,
        }
        return [f"{what}: {_listed(names)}" for what, names in lists.items() if names]


def bind(program: Program, points: Sequence[Point], addresses: Mapping[str, str]) -> Bindings:
    """`addresses` has each tag's place on the default map, such as %IX100.0."""
    variables, result = program.variables, Bindings()
    located = variables.located()
    named: dict[str, list[Reference]] = {}
    for each in variables.outermost():
        named.setdefault(short_name(each.field).lower(), []).append(each)
    if program.compiled.dialect.scl:
        named, addresses = _in_data_blocks(variables.root) | named, {}  # its %IW100 is not OpenPLC's
    found: dict[str, list[Binding]] = {}
    owners: dict[object, Tag] = {}

    def take(binding: Binding) -> None:
        found.setdefault(binding.point.tag.name, []).append(binding)
        owners[binding.variable.location] = binding.point.tag

    for point in points:
        if variable := _mapped(program, point, located):
            if (other := owners.get(variable.location)) and "sensor" in (other.kind, point.tag.kind):
                raise InputError(f"{point.origin}: {variable.name} stands for {other.name} already")
            take(Binding(point, _fitting(variable, point, point.origin), "map"))
    for point in points:
        variable = located.get(addresses.get(point.tag.name, ""))
        if variable and point.tag.name not in found and variable.location not in owners:
            take(Binding(point, _fitting(variable, point, str(variable.field.variable.place)), "address"))
    for point in points:
        tag = point.tag
        for variable in _written_one(program, named.get(tag.name, []), tag):
            declared, owner = variable.field.variable, owners.get(variable.location)
            place, usual = f"{declared.place}: {declared.name}", addresses.get(tag.name)
            if owner and owner is not tag:
                where = (
                    f"is at {declared.address}, which is" if found[owner.name][0].by == "address" else "is mapped to"
                )
                default = f"; {tag.name} is at {usual}" if usual else ""
                result.warnings.append(f"{place} {where} {owner.name}, and is bound to that{default}")
            elif owner or (tag.name in found and found[tag.name][0].by != "name") or declared.constant:
                continue
            elif why := _misfit(variable, tag) or _other_way(variable, tag):
                result.warnings.append(f"{place} is not bound to the tag of that name: {why}")
            else:
                take(Binding(point, variable, "name"))
                if usual and _ON_DEFAULT_MAP.match(declared.address):
                    result.warnings.append(f"{place} is at {declared.address}, and the default map has it at {usual}")

    result.bound = [each for point in points for each in found.get(point.tag.name, ())]
    result.free_tags = [point.tag for point in points if point.tag.name not in found]
    wires = {each.location: each for each in (*located.values(), *variables.outermost()) if _direction(each)}
    inside = {(id(each.variable.container), each.variable.key) for each in result.bound}
    result.free_variables = [
        each
        for each in wires.values()
        if not _holds_any(each, inside)
        or (each.bit_of and not {each.location, (*each.location[:2], None)} & owners.keys())
    ]
    return result


def _in_data_blocks(root: Reference) -> dict[str, list[Reference]]:
    """The members of Siemens's global data blocks, by each name that only one of them has."""
    found: dict[str, list[Reference]] = {}
    waiting = root.parts()
    while waiting:
        if isinstance(kind := (owner := waiting.pop()).type, Struct) and not kind.unit:
            for each in owner.parts():
                found.setdefault(each.field.variable.name.lower(), []).append(each)
                waiting.append(each)
    return {name: members for name, members in found.items() if len(members) == 1}


def _mapped(program: Program, point: Point, located: Mapping[str, Reference]) -> Reference | None:
    """The row's variable, or the one at the PLC address that the row gives for a live run."""
    if not point.variable:
        address = "%" + point.peer_address.lstrip("%")
        return program.variables.find(address) if point.peer_address and located and address in program else None
    try:
        return program.variables.find(point.variable)
    except InputError as error:
        raise InputError(f"{point.origin}: {error}") from None


def _written_one(program: Program, variables: list[Reference], tag: Tag) -> list[Reference]:
    """Several programs may each read a sensor under its name, but one drives an actuator."""
    if tag.kind == "sensor" or len({each.location for each in variables}) < 2:
        return variables
    written = {term.variable for site in program.compiled.sites for term in site.writes}
    driving = [each for each in variables if each.field in written] or variables[:1]
    if len({each.location for each in driving}) > 1:
        names = " and ".join(each.name for each in driving)
        raise InputError(f"{names} could each drive {tag.name}; name one in a map's column 'variable'")
    return driving


def _fitting(variable: Reference, point: Point, place: str) -> Reference:
    if why := _misfit(variable, point.tag):
        raise InputError(f"{place}: {variable.name} cannot stand for {point.tag.name}: {why}")
    return variable


def _misfit(variable: Reference, tag: Tag) -> str:
    kinds = ("bool", "integer", "bits") if tag.type is bool else ("integer", "bits", "real", "enum")
    if isinstance(variable.type, Elementary) and variable.type.kind in kinds:
        return "it is a constant" if variable.is_constant and tag.kind == "sensor" else ""
    return f"it is {variable.type.name}, and the tag is {'on or off' if tag.type is bool else 'a number'}"


def _other_way(variable: Reference, tag: Tag) -> str:
    if _direction(variable) in ("", tag.kind):
        return ""
    return (
        "it is an output, and the tag a sensor" if tag.kind == "sensor" else "it is an input, and the tag an actuator"
    )


def _direction(variable: Reference) -> str:
    """The kind of tag that its declaration asks for, if it asks for any."""
    declared = variable.field.variable
    kinds = {"%I": "sensor", "INPUT": "sensor", "%Q": "actuator", "OUTPUT": "actuator"}
    return kinds.get(declared.address[:2].upper()) or kinds.get(declared.section, "")


def _holds_any(variable: Reference, cells: set[tuple[int, int]]) -> bool:
    if (id(variable.container), variable.key) in cells:
        return True
    if isinstance(variable.type, Array) and isinstance(variable.type.element, Elementary):
        return any(container == id(variable.raw) for container, _ in cells)
    return any(_holds_any(each, cells) for each in variable.parts())


def _listed(names: list[str], most: int = 30) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
