"""The mixer's parameters that only the sizing checks read."""

from plantbench.plant import Parameters, assumed, design, sizing_only
from plantbench.plant.units import HOUR, LITRE, MINUTE, MM


@sizing_only
class MixerStructure(Parameters):
    batch_factor: float = design(1.2, "", "Mass that the drive is sized for, of the batch", (1, 2))
    gearbox_torque: float = design(3441, "N*m", "Rated output torque of the gearbox", (200, 100e3))
    starts_per_hour: float = assumed(120, "1/h", "Starts an hour that the drive is rated for", (1, 4000))
    air_supply: float = assumed(100 * LITRE / MINUTE, "m^3/s", "Standard air on tap", (LITRE / MINUTE, 0.1), "L/min")

    design_factor: float = assumed(2, "", "Safety factor wanted against yielding", (1, 10))
    flange_bolt: float = design(12 * MM, "m", "Diameter of the shaft flange's six bolts", (3 * MM, 64 * MM), "mm")
    drum_wall: float = design(4.76 * MM, "m", "Thickness of the drum's shell", (1 * MM, 30 * MM), "mm")
    bearing_rating: float = design(124e3, "N", "Dynamic rating of the shaft's bearings", (1e3, 5e6), "kN")
    bearing_life: float = assumed(20e3 * HOUR, "s", "Life wanted of the bearings", (100 * HOUR, 2e5 * HOUR), "h")
    leg_diameter: float = design(88.9 * MM, "m", "Outside of a leg's pipe", (25 * MM, 500 * MM), "mm")
    leg_wall: float = design(5.49 * MM, "m", "Wall of a leg's pipe", (1 * MM, 12 * MM), "mm")
