"""Harm that `check` does not always hold against a program."""

from plantbench.plant.declarations import Incident


class Mishap(Incident):
    """An emergency stop or a power cut can bring it about under the best of programs, which then lose an item."""
