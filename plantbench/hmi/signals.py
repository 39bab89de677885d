"""What an operator may know of a machine: its sensors and actuators."""

import math

from plantbench.bench.constants import expression_constants
from plantbench.bench.lines.members import members_of
from plantbench.controllers.packml import State
from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import MachineIO, Tag

_STATES = expression_constants()


def wire(machine: MachineType, name: str) -> Tag:
    if name in machine.probes:
        raise InputError(f"{name} is a probe; the HMI reads only sensors and actuators")
    if name not in machine.tags:
        raise unknown("tag", name, machine.io_type.tags)
    return machine.tags[name]


def expression(machine: MachineType, text: str) -> Expression:
    """An expression over the wires. PackML states may be named: `state == EXECUTE`."""
    parsed = Expression(text, machine.tags, _STATES)
    for name in parsed.tags:
        wire(machine, name)
    if parsed.has_edges:
        raise InputError("the HMI sees snapshots and could miss an edge; use a level or a counter")
    return parsed


def own_tags(machine: MachineType) -> list[Tag]:
    """The sensors and actuators, without those that every machine has, or that a line's members have."""
    others = {*MachineIO.tags, *(member.outer(name) for member in members_of(machine) for name in member.kind.tags)}
    return [tag for name, tag in machine.io_type.tags.items() if name not in others and not tag.stands_for]


def digits_for(tag: Tag, scale: tuple[float, float] | None = None) -> int:
    """Decimals that show about a thousandth of the range, and at least ten steps of a bar's narrower scale."""
    if tag.type is not float:
        return 0
    span = tag.range[1] - tag.range[0] if tag.range else 100
    digits = 0 if span >= 500 else 1 if span >= 20 else 2 if span >= 2 else 3
    return max(digits, math.floor(2 - math.log10(scale[1] - scale[0]))) if scale else digits


def state_name(number: float) -> str:
    """A PackML state in English."""
    return State(int(number)).name.capitalize()
