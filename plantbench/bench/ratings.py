"""Lets a limit in a machine's rules or display follow its parameters, as in `0.8 * params.motor_plate.rpm`."""

from dataclasses import replace

from plantbench.plant.parameters import Parameters
from plantbench.plant.ranges import with_numbers
from plantbench.yamlfile import Node


def with_ratings(node: Node, parameters: Parameters) -> Node:
    """The file, with numbers in its values in place of the parameters."""
    content = node.content
    if isinstance(content, list):
        inside = [
            (each[0], with_ratings(each[1], parameters)) if isinstance(each, tuple) else with_ratings(each, parameters)
            for each in content
        ]
        return replace(node, content=inside)  # type: ignore[arg-type]  # still all pairs, or all items
    with node.blamed():
        return replace(node, content=content and with_numbers(content, parameters))
