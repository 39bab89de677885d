"""Limits that are entered at commissioning, from the machine's ratings."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any, Self

from plantbench.plant.declarations import declared
from plantbench.plant.parameters import Parameters


class rated(float):
    """A controller's constant, as `RUN_SPEED = rated(720, lambda p: 0.8 * p.motor_plate.synchronous_rpm)`.

    The number is that of the reference design. In a bench it is what the rule makes of the parameters.
    """

    rule: Callable[[Any], float]

    def __new__(cls, value: float, rule: Callable[[Any], float]) -> Self:
        limit = super().__new__(cls, value)
        limit.rule = rule
        return limit


def commissioned(kind: type, parameters: Parameters, *arguments: object) -> Any:
    """`kind(*arguments)`, with its limits entered before `setup` makes timers of them."""
    limits = declared(kind, rated)
    if not limits:
        return kind(*arguments)
    controller: Any = object.__new__(kind)
    for name, limit in limits.items():
        with suppress(AttributeError):  # the same wires on a machine with other parameters
            setattr(controller, name, float(limit.rule(parameters)))
    controller.__init__(*arguments)
    return controller
