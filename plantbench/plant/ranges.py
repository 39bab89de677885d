"""Widens a sensor's range for a larger machine, as far as its place on the wire allows."""

import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import Tag

REGISTER = 32767


def rated_tags(tags: Mapping[str, Tag], parameters: Parameters) -> Mapping[str, Tag]:
    """A range never shrinks, and never outgrows the power of ten by which the default map scales it."""
    widened = {}
    for name, tag in tags.items():
        if tag.reach and tag.range:
            low, high = tag.range
            most = REGISTER // 10.0 ** math.floor(math.log10(REGISTER / max(-low, high)))
            with suppress(AttributeError):  # the same wires on a machine with other parameters
                if (top := min(math.ceil(tag.reach(parameters)), most)) > high:
                    widened[name] = replace(tag, range=(-top if low == -high else low, top))
    return {**tags, **widened} if widened else tags
