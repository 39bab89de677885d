"""The sandblast station's parameters that only the sizing checks read."""

import math

from plantbench.plant import Parameters, assumed, design, follows, sizing_only
from plantbench.plant.units import MM


@sizing_only
class SandblastStructure(Parameters):
    impact_energy: float = follows(
        design(2.8, "J", "Energy that the gate cylinder's cushions take", (0.01, 500)),
        lambda p: p.cylinder_bore**2.25,
        within=(0, math.inf),
    )
    hose_bore: float = design(9.525 * MM, "m", "Bore of the gun's air hose", (4 * MM, 60 * MM), "mm")
    hose_length: float = design(10, "m", "Length of the gun's air hose", (1, 100))
    hood_distance: float = design(2, "m", "Distance from the hood to the work", (0.1, 5))
    capture_velocity: float = assumed(0.5, "m/s", "Draught at the work that catches its dust", (0.01, 5))
