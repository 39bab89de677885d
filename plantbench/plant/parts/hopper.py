"""A hopper of bulk solids, and the flow through its outlet."""

import math

from plantbench.plant.units import GRAVITY


def outlet_flow(*, width: float, height: float, density: float, grain: float) -> float:
    """Kilograms a second through a rectangular opening, after Beverloo. Unlike a liquid's, it ignores the level.

    Grains cannot pass within three quarters of their size of an edge. `density` is the bulk density.
    """
    width, height = width - 1.5 * grain, height - 1.5 * grain
    if width <= 0 or height <= 0:
        return 0.0
    hydraulic_diameter = 2 * width * height / (width + height)
    return 0.74 * density * width * height * math.sqrt(GRAVITY * hydraulic_diameter)


class Hopper:
    """Holds `mass` kg, up to `capacity`. What goes in and out is returned, so that the caller's books balance."""

    def __init__(self, *, capacity: float, mass: float = 0.0) -> None:
        self.capacity = capacity
        self.mass = min(mass, capacity)
        self.bridged = False  # an arch stands over the outlet

    @property
    def fill(self) -> float:
        return self.mass / self.capacity

    def add(self, mass: float) -> float:
        """Returns what goes over the brim."""
        over = self.mass + mass - self.capacity
        if over > 0.0:
            self.mass = self.capacity
            return over
        self.mass += mass
        return 0.0

    def take(self, mass: float) -> float:
        """Returns what comes out of the outlet, which is `mass` unless the hopper is bridged or runs empty."""
        if self.bridged:
            return 0.0
        if mass > self.mass:
            mass = self.mass
        self.mass -= mass
        return mass

    def empty(self) -> float:
        """Dig it out; returns what it held."""
        mass, self.mass = self.mass, 0.0
        return mass
