"""A vertical slide gate in the wall of a hopper."""

import math

from plantbench.plant.parts.cylinder import Cylinder
from plantbench.plant.parts.hopper import outlet_flow
from plantbench.plant.units import GRAVITY


class SlideGate:
    """The cylinder retracts to lift the plate, which the hopper's load presses into its guides.

    A fixed baffle limits the opening to `opening`, however far the plate lifts.
    """

    def __init__(
        self,
        cylinder: Cylinder,
        *,
        plate_mass: float,
        friction: float,
        width: float,
        opening: float,
        density: float,
        grain: float,
    ) -> None:
        self.cylinder = cylinder
        self.weight = plate_mass * GRAVITY
        self.friction = friction  # coefficient
        self.width, self.opening, self.density, self.grain = width, opening, density, grain
        self.seizes_open = False
        self.obstruction = 0.0  # m of something under the plate, once that has lifted so far
        self.lift = 0.0  # m
        self.flow = 0.0  # kg/s that the opening can pass

    def step(self, lift: bool, pressure: float, load: float, dt: float) -> float:
        """Move against `load` N on the plate; returns the standard m³ of air drawn."""
        cylinder = self.cylinder
        seized = self.seizes_open and cylinder.retracted and not lift
        held = seized or (self.lift and cylinder.extending and self.lift <= self.obstruction)
        air = cylinder.step(not lift, pressure, math.inf if held else self.friction * load, dt, self.weight)
        if air:
            self.lift = (1 - cylinder.position) * cylinder.stroke
            height = min(self.lift, self.opening)
            self.flow = outlet_flow(width=self.width, height=height, density=self.density, grain=self.grain)
        return air
