"""What a person at the machine can see, as values for the field view of a mimic."""

from plantbench.bench.constants import expression_constants
from plantbench.errors import InputError
from plantbench.expressions import Expression
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Value
from plantbench.realtime.snapshots import MachineView


def sights(view: MachineView) -> dict[str, Value]:
    """Every tag as it truly is, and whether each fault is active and each incident is still unrepaired."""
    faults = {f"fault.{name}": name in view.faults for name in view.type.faults}
    damage = {f"damage.{name}": name in view.damage for name in view.type.incidents}
    return {"locked_out": view.locked_out} | view.values | view.undistorted | view.scene | faults | damage


def field_expression(machine: MachineType, text: str) -> Expression:
    parsed = Expression(text, {*machine.tags, *sights(MachineView(machine))}, expression_constants())
    if parsed.has_edges:
        raise InputError("a mimic sees snapshots and could miss an edge; use a level or a counter")
    return parsed
