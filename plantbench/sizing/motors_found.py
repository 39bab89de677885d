"""Finds every motor among a machine's parts, with what protects it."""

from collections import deque
from collections.abc import Iterator
from typing import Any, NamedTuple

import simpy

from plantbench.plant.machine import Machine
from plantbench.plant.parts import DirectOnLineStarter, InductionMotor, OverloadRelay, Vfd

DEEPEST = 4  # parts within parts


class Found(NamedTuple):
    name: str  # of the machine's attribute that holds it, with a number if that holds several
    motor: InductionMotor | Vfd
    protection: OverloadRelay | Vfd | None


def motors_of(machine: Machine[Any, Any]) -> list[Found]:
    parts = list(_parts(machine))
    relays = {id(part.motor): part.overload for _, part in parts if isinstance(part, DirectOnLineStarter)}
    loose = [part for _, part in parts if isinstance(part, OverloadRelay) and part not in relays.values()]
    motors = [(name, part) for name, part in parts if isinstance(part, InductionMotor | Vfd)]
    bare = [motor for _, motor in motors if isinstance(motor, InductionMotor) and id(motor) not in relays]
    relays |= dict(zip(map(id, bare), loose, strict=False))  # a star-delta starter's relay is a part of its own
    names = [name for name, _ in motors]
    return [
        Found(
            f"{name}_{names[: at + 1].count(name)}" if names.count(name) > 1 else name,
            motor,
            motor if isinstance(motor, Vfd) else relays.get(id(motor)),
        )
        for at, (name, motor) in enumerate(motors)
    ]


def _parts(machine: Machine[Any, Any]) -> Iterator[tuple[str, object]]:
    waiting = deque((name, part, 0) for name, part in vars(machine).items())
    seen = {id(machine)}
    while waiting:
        name, part, depth = waiting.popleft()
        if id(part) in seen or depth > DEEPEST or callable(part) or isinstance(part, simpy.Environment | simpy.Event):
            continue
        seen.add(id(part))
        yield name.lstrip("_"), part
        if isinstance(part, dict):  # parts kept by name go by that name
            waiting.extend((key if isinstance(key, str) else name, each, depth + 1) for key, each in part.items())
        else:
            inside = part if isinstance(part, list | tuple) else getattr(part, "__dict__", {}).values()
            waiting.extend((name, each, depth + 1) for each in inside)
