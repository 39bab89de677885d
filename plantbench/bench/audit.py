"""The mistakes in a model that show only when it runs, in plain words and at the user's line."""

import math
from collections.abc import Mapping
from typing import Any

from plantbench.bench.importing import blame_near
from plantbench.errors import InputError, unknown
from plantbench.plant.machine import MachineType
from plantbench.plant.review import lineage
from plantbench.plant.source import file_of, place, uses
from plantbench.plant.tags import Tag

_NUMBERS = (bool, int, float)
_WANTED = {bool: "True or False", int: "a whole number", float: "a finite number"}


def model_failed(machine: MachineType, time: float, error: BaseException, probe: str = "") -> InputError:
    while isinstance(error.__cause__, type(error)):  # SimPy raises a copy of what a process raised
        error = error.__cause__
    if probe and isinstance(error, TypeError | ValueError) and not _passed_through(error, machine, probe):
        where = f"{place(machine, probe)}: the probe {probe} must return {_WANTED[machine.tags[probe].type]}"
    else:
        where = blame_near(error, [file_of(cls) for cls in lineage(machine)])
    return _failure(machine, time, where)


def looks_sound(machine: MachineType, field: Mapping[str, Any]) -> bool:
    """A quick look, in which one sum meets any text, None, NaN or NumPy value."""
    try:
        total = sum(field.values())
    except TypeError:
        return False
    return type(total) in _NUMBERS and total - total == 0 and len(field) == len(machine.io_type.tags)


def check_sensors(machine: MachineType, time: float, field: Mapping[str, Any]) -> None:
    tags = machine.io_type.tags
    for name, value in field.items():
        if name not in tags:
            problem = str(unknown("tag", name, tags))
        elif type(value) is not bool and not _fits(tags[name], value):
            problem = f"{name} must be {_WANTED[tags[name].type]}, and was set to {value!r:.60}"
        else:
            continue
        lines = [
            place(cls, line=use.line)
            for cls in lineage(machine)
            for use in uses(cls)
            if use.written and (use.of, use.name) == ("io", name)
        ]
        raise _failure(machine, time, f"{' or '.join(lines) or place(machine, 'step')}: {problem}")


def _fits(tag: Tag, value: object) -> bool:
    if not (isinstance(value, _NUMBERS) and math.isfinite(value)):
        return False
    return tag.type is float or (value in (0, 1) if tag.type is bool else value == int(value))


def _passed_through(error: BaseException, machine: MachineType, probe: str) -> bool:
    """Whether the probe raised it, and not the conversion of what the probe returned."""
    frame, code = error.__traceback__, machine.probes[probe].read.__code__
    while frame and frame.tb_frame.f_code is not code:
        frame = frame.tb_next
    return frame is not None


def _failure(machine: MachineType, time: float, where: str) -> InputError:
    return InputError(f"the model {machine.__name__} failed at {time:.2f} s: {where}")
