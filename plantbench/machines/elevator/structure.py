"""The elevator's parameters that only the sizing checks read."""

import math

from plantbench.plant import Parameters, assumed, design, follows, sizing_only
from plantbench.plant.units import ELECTRICAL_HP, HOUR, LITRE, MINUTE, MM, RPM


@sizing_only
class ElevatorStructure(Parameters):
    air_supply: float = assumed(100 * LITRE / MINUTE, "m^3/s", "Standard air on tap", (LITRE / MINUTE, 0.1), "L/min")
    belt_width: float = follows(
        design(160.02 * MM, "m", "Width of the belt", (50 * MM, 1000 * MM), "mm"),
        lambda p: p.bucket_volume ** (1 / 3),
        within=(0.8, math.inf),
    )
    head_shaft: float = design(38.1 * MM, "m", "Diameter of the head shaft", (15 * MM, 150 * MM), "mm")
    frame_weld: float = design(4 * MM, "m", "Leg of the frame's welds", (1 * MM, 25 * MM), "mm")
    head_bearing_rating: float = design(4490, "N", "Dynamic rating of a head bearing", (500, 500e3), "kN")
    bearing_life: float = design(12420 * HOUR, "s", "Life wanted of the bearings", (100 * HOUR, 2e5 * HOUR), "h")

    screen_power: float = design(
        2 * ELECTRICAL_HP, "W", "Screen motor rated power", (0.1 * ELECTRICAL_HP, 20 * ELECTRICAL_HP), "hp"
    )
    screen_speed: float = design(100 * RPM, "rad/s", "Speed of the screen's cams", (10 * RPM, 200 * RPM), "rpm")
    screen_belts: int = design(1, "", "V-belts that drive the screen, section Z", (1, 20))
    screen_shaft: float = design(22 * MM, "m", "Diameter of the screen's camshaft", (10 * MM, 100 * MM), "mm")
    screen_key: float = design(8 * MM, "m", "Length of the camshaft's 5 × 5 mm key", (4 * MM, 200 * MM), "mm")
    screen_bearing_rating: float = design(6370, "N", "Dynamic rating of a camshaft bearing", (500, 500e3), "kN")
