"""What follows a machine's ratings: text that names `params.NAME`, and the ranges of its sensors."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache

from plantbench.errors import InputError, unknown
from plantbench.expressions import Expression
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import Tag

REGISTER = 32767
_NAMED = re.compile(r"(?<![\w.])params((?:\.[a-z][a-z0-9_]*)+)")


def with_numbers(text: str, parameters: Parameters) -> str:
    """With a number for each `params.NAME`; and as one number, if that leaves plain arithmetic."""
    text, named = _NAMED.subn(lambda found: f"{_rating(parameters, found[1]):.6g}", text)
    if named:
        arithmetic = text.removesuffix(" s")  # a time keeps its unit
        with suppress(InputError):
            return f"{Expression(arithmetic, ()).compile()({}):.6g}{text[len(arithmetic) :]}"
    return text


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


@lru_cache(maxsize=256)
def _reach(text: str, parameters: Parameters) -> float:
    return float(Expression(with_numbers(text, parameters), ()).compile()({}))


def rated_tags(tags: Mapping[str, Tag], parameters: Parameters) -> Mapping[str, Tag]:
    """A range never shrinks, and never outgrows the power of ten by which the default map scales it."""
    widened = {}
    for name, tag in tags.items():
        if tag.reach and tag.range:
            low, high = tag.range
            most = REGISTER // 10.0 ** math.floor(math.log10(REGISTER / max(-low, high)))
            with suppress(InputError):  # the same wires on a machine with other parameters
                if (top := min(math.ceil(_reach(tag.reach, parameters)), most)) > high:
                    widened[name] = replace(tag, range=(-top if low == -high else low, top))
    return {**tags, **widened} if widened else tags
