"""Parameters that follow from the sizes unless they are set, and those that only the sizing checks read."""

import inspect
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar

from pydantic import BaseModel

K = TypeVar("K", bound=type[BaseModel])
_SIZING_ONLY = "sizing only"


class Followed(float):
    """A value that follows from the sizes. Copied into another set of parameters, it is worked out again."""


@dataclass(frozen=True)
class _Rule:
    scale: Callable[[Any], float]
    within: tuple[float, float]


def follows(parameter: Any, scale: Callable[[Any], float], within: tuple[float, float] = (0.4, 2.5)) -> Any:
    """Unless it is set, `parameter` grows from its default in proportion to `scale(p)`.

    A value that is set stands. It contradicts the sizes if it is not `within` these shares of the one that follows.
    """
    parameter.metadata.append(_Rule(scale, within))
    return parameter


def motor_size(torque: float) -> float:
    """A scale for a motor's inertia, from its rated torque. The power fits catalogue motors of 3 and 25 kW."""
    return math.pow(torque, 1.4)


def sizing_only(kind: K) -> K:
    """Marks the parameters that a class declares as having no effect on the simulation."""
    model: type[BaseModel] = kind
    for name in inspect.get_annotations(model):
        model.model_fields[name].metadata.append(_SIZING_ONLY)
    return kind


def only_sized(kind: type[BaseModel]) -> list[str]:
    return [name for name, field in kind.model_fields.items() if _SIZING_ONLY in field.metadata]


@cache
def _rules(kind: type[BaseModel]) -> dict[str, tuple[_Rule, float]]:
    """Each with its scale at the defaults."""
    marks = ((name, mark) for name, field in kind.model_fields.items() for mark in field.metadata)
    return {name: (mark, mark.scale(kind.model_construct())) for name, mark in marks if isinstance(mark, _Rule)}


def expected(parameters: BaseModel, name: str) -> float:
    """What the sizes make it."""
    kind = type(parameters)
    rule, reference = _rules(kind)[name]
    return float(kind.model_fields[name].default * (rule.scale(parameters) / reference))


def work_out(parameters: BaseModel) -> None:
    """Fill in what was not set. A value that agrees with the sizes, as in a recording, goes on following them."""
    values = vars(parameters)
    for name in _rules(type(parameters)):
        value = expected(parameters, name)
        if name not in parameters.model_fields_set or math.isclose(values[name], value):
            values[name] = Followed(value)


def contradicts(parameters: BaseModel, name: str) -> bool:
    if name not in (rules := _rules(type(parameters))):
        return False
    (low, high), value = rules[name][0].within, expected(parameters, name)
    return not low * value <= getattr(parameters, name) <= high * value


@cache
def sources(kind: type[BaseModel]) -> Mapping[str, list[str]]:
    """For each parameter that follows, those that it follows from."""
    found: dict[str, list[str]] = {name: [] for name in _rules(kind)}
    for other, field in kind.model_fields.items() if found else ():
        nudged = kind.model_construct(**{other: field.default * 1.001})
        for name, (rule, reference) in _rules(kind).items():
            if rule.scale(nudged) != reference:
                found[name].append(other)
    return found


def changes(parameters: BaseModel) -> dict[str, Any]:
    """The fewest values that make these parameters: none that is at its default, or follows from the others."""
    kind = type(parameters)
    return {
        name: value
        for name, value in vars(parameters).items()
        if not isinstance(value, Followed) and (name in _rules(kind) or value != kind.model_fields[name].default)
    }
