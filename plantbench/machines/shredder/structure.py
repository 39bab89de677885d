"""The shredder's parameters that only the sizing checks read."""

from typing import Any

from plantbench.plant import Parameters, assumed, design, follows, sizing_only
from plantbench.plant.units import DEGREE, ELECTRICAL_HP, HOUR, MM, RPM


def _belt_rating(p: Any) -> float:
    """The catalogue's line through its 175 and 190 mm pulleys. Above 900 rpm a belt gains ever less from speed."""
    pace = p.synchronous_speed / (900 * RPM)
    return float((4.53 + 1.10 + 0.86 * (p.motor_pulley / MM - 175) / 15) * min(pace, pace**0.5))


@sizing_only
class ShredderStructure(Parameters):
    required_output: float = design(20e3 / HOUR, "kg/s", "Output that the design is sold for", (0.01, 20), "t/h")
    starts_per_hour: float = assumed(12, "1/h", "Starts an hour that the motor is rated for", (1, 1000))

    belt_rating: float = follows(
        design(5.92 * ELECTRICAL_HP, "W", "Catalogue power of one belt on these pulleys", (100, 100e3), "hp"),
        _belt_rating,
        within=(0.8, 1.25),
    )
    belt_groove: float = design(
        180 * DEGREE, "rad", "Groove angle for belt tension; 180° is flat", (0.5, 180 * DEGREE), "deg"
    )
    gear_diameter: float = follows(
        design(150 * MM, "m", "Pitch diameter of the two spur gears", (80 * MM, 500 * MM), "mm"),
        lambda p: p.blade_diameter,
        within=(0.7, 1.2),
    )
    gear_face: float = assumed(
        40 * MM, "m", "Face width of those gears, which have 25 teeth", (10 * MM, 300 * MM), "mm"
    )

    journal_diameter: float = design(25 * MM, "m", "Shaft diameter in the bearings", (15 * MM, 250 * MM), "mm")
    ultimate_strength: float = design(1770e6, "Pa", "Tensile strength of the shafts and keys", (400e6, 2000e6), "MPa")
    yield_strength: float = design(1640e6, "Pa", "Yield strength of the shafts and keys", (200e6, 1900e6), "MPa")
    fatigue_factor: float = design(2, "", "Safety factor wanted against fatigue", (1, 10))
    key_length: float = design(44 * MM, "m", "Length of the gear's key", (10 * MM, 400 * MM), "mm")
    spline_length: float = design(31.34 * MM, "m", "Length of the flywheel's spline", (10 * MM, 400 * MM), "mm")
    comb_weld: float = design(3.175 * MM, "m", "Leg of the welds of a comb between the blades", (1 * MM, 25 * MM), "mm")
    drive_bearing_rating: float = design(35.8e3, "N", "Dynamic rating of the gear-side bearing", (1e3, 5e6), "kN")
    far_bearing_rating: float = design(47.3e3, "N", "Dynamic rating of the flywheel-side bearing", (1e3, 5e6), "kN")
    bearing_life: float = design(30e3 * HOUR, "s", "Life wanted of the bearings", (100 * HOUR, 2e5 * HOUR), "h")
