"""Lets a limit in a machine's rules or display follow its parameters, as in `0.8 * params.motor_plate.rpm`."""

import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.plant.parameters import Parameters
from plantbench.yamlfile import Node

_NAMED = re.compile(r"(?<![\w.])params((?:\.[a-z][a-z0-9_]*)+)")


def with_ratings(node: Node, parameters: Parameters, digits: int = 6) -> Node:
    """The file with a number for each `params.NAME`, and for each value that is then plain arithmetic."""

    def inner(each: Node | tuple[Node, Node]) -> Any:
        if isinstance(each, Node):
            return with_ratings(each, parameters, digits)
        key, value = each
        return key, with_ratings(value, parameters, 2 if key.content == "scale" else digits)  # a bar has round ends

    content = node.content
    if isinstance(content, list):
        return replace(node, content=[inner(each) for each in content])
    if not content or not _NAMED.search(content):
        return node
    with node.blamed():
        text = _NAMED.sub(lambda found: f"{_rating(parameters, found[1]):.6g}", content)
    with suppress(InputError):
        arithmetic = text.removesuffix(" s")  # a time keeps its unit
        number = float(f"{Expression(arithmetic, ()).compile()({}):.{digits}g}")
        text = f"{number:g}{text[len(arithmetic) :]}"
    return replace(node, content=text)


def _rating(parameters: Parameters, path: str) -> float:
    found: object = parameters
    for name in path.split(".")[1:]:
        # Data alone: a file can reach no method, and nothing of pydantic's.
        members = (pair for base in type(found).__mro__ for pair in vars(base).items())
        known = [*getattr(found, "__dict__", ()), *(key for key, member in members if isinstance(member, property))]
        known = [key for key in known if not key.startswith(("_", "model_"))]
        if name not in known:
            raise unknown("parameter", name, known)
        found = getattr(found, name)
    if not isinstance(found, int | float):
        raise InputError(f"params{path} is not a number")
    return found
