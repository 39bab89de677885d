"""The filler's parameters that only the sizing checks read."""

import math
from typing import Any

from plantbench.plant import Parameters, assumed, design, follows, sizing_only
from plantbench.plant.units import ELECTRICAL_HP, GRAVITY, HOUR, MM


def _tank_load(p: Any) -> float:
    """Product to the brim, the floor and the overload allowance go with the tank's area, and its wall with its rim."""
    spread = GRAVITY * (p.product_density * p.tank_height + 7900 * p.tank_floor) + 7500  # Pa
    return float(math.pi * p.tank_diameter * (spread * p.tank_diameter / 4 + 785 * p.tank_height) + 1273)


@sizing_only
class FillerStructure(Parameters):
    working_level: float = design(280 * MM, "m", "Tank level that the valves are sized for", (50 * MM, 600 * MM), "mm")
    heaviest_bottle: float = design(4.05, "kg", "Heaviest filled bottle that the drive is sized for", (0.1, 10))
    worn_cam_friction: float = design(0.3, "", "Cam friction that the motor is sized for", (0.01, 1))
    conveyor_power: float = design(
        1 * ELECTRICAL_HP, "W", "Power set aside for the conveyor", (0, 5 * ELECTRICAL_HP), "hp"
    )
    starts_per_hour: float = assumed(240, "1/h", "Starts an hour that the drive is rated for", (1, 4000))

    tank_load: float = follows(
        design(20e3, "N", "Weight of the full tank with its overload allowance", (500, 500e3), "kN"),
        _tank_load,
        within=(0.8, 1.25),
    )
    lifting_shaft: float = design(40 * MM, "m", "Diameter of the tank's lifting shaft", (20 * MM, 150 * MM), "mm")
    column_diameter: float = design(71 * MM, "m", "Outside of the column tube, bored 40 mm", (45 * MM, 250 * MM), "mm")
    thrust_bearing_rating: float = design(87e3, "N", "Dynamic rating of the tank's thrust bearing", (1e3, 2e6), "kN")
    bearing_life: float = design(20e3 * HOUR, "s", "Life wanted of that bearing", (100 * HOUR, 2e5 * HOUR), "h")
    pinion_face: float = design(33.274 * MM, "m", "Face width of the gearmotor's pinion", (10 * MM, 250 * MM), "mm")
    channel_wall: float = design(3 * MM, "m", "Wall of the conveyor's 150 × 50 channels", (1 * MM, 20 * MM), "mm")
