"""The agitator's parameters that only the sizing checks read."""

import math

from plantbench.plant import Parameters, assumed, design, follows, sizing_only
from plantbench.plant.units import HOUR, MM


@sizing_only
class AgitatorStructure(Parameters):
    service_factor: float = design(2.5, "", "Motor power wanted, of the turbine's power", (1, 5))
    deflection_limit: float = follows(
        design(1.5 * MM, "m", "Most that the shaft's tip may bend", (0.1 * MM, 50 * MM), "mm"),
        lambda p: max(p.tank_height - p.impeller_height, 0.2),
        within=(0, math.inf),
    )
    ultimate_strength: float = design(517e6, "Pa", "Tensile strength of the shaft's steel", (300e6, 2000e6), "MPa")
    fatigue_factor: float = design(2, "", "Safety factor wanted against fatigue", (1, 10))
    bearing_rating: float = assumed(19.5e3, "N", "Dynamic rating of the shaft's bearings", (1e3, 5e6), "kN")
    bearing_life: float = assumed(20e3 * HOUR, "s", "Life wanted of the bearings", (100 * HOUR, 2e5 * HOUR), "h")
    starts_per_hour: float = assumed(120, "1/h", "Starts an hour that the drive is rated for", (1, 4000))
