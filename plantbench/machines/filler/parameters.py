"""The filler's data sheet."""

from typing import Self

from pydantic import model_validator

from plantbench.plant import assumed, design, follows, motor_size, nameplate
from plantbench.plant.units import LITRE, MINUTE, MM, RPM

from .structure import FillerStructure

STATIONS = 24
TOP_SPEED = 12 * RPM  # of the carousel
RING_RATIO = 612.9 / 50  # from the gearmotor's pinion to the carousel
PER_MINUTE = 1 / MINUTE
LINE_RATES = (10 * PER_MINUTE, 1000 * PER_MINUTE)


def _dry_inertia(p: "FillerParameters") -> float:
    tank, ring = p.tank_diameter / 1.3758, p.carousel_radius / 0.6129
    shell = 44.6 * tank**3 * p.tank_height / 0.4 + 8.4 * tank**4 * p.tank_floor / (3 * MM)
    lifts = (STATIONS * p.lift_mass + 35) * p.carousel_radius**2  # with the valves and small parts
    return shell + lifts + 15 * ring**3 + 12 * ring**4 * p.lift_plate / (4.5 * MM)  # the ring gear, and the plate


class FillerParameters(FillerStructure):
    motor_power: float = design(1500, "W", "Rated power of the motor and its drive", (250, 7500), "kW")
    motor_speed: float = assumed(1750 * RPM, "rad/s", "Motor rated speed", (700 * RPM, 3600 * RPM), "rpm")
    supply_voltage: float = design(220, "V", "Line voltage that the motor is wound for", (200, 690))
    motor_inertia: float = follows(
        assumed(0.004, "kg*m^2", "Inertia of the motor's rotor", (1e-5, 1)),
        lambda p: motor_size(p.motor_plate.rated_torque),
    )
    gear_ratio: float = assumed(14.28, "", "Ratio of the gearmotor", (3, 60))
    drive_efficiency: float = assumed(0.85, "", "Efficiency of the gearmotor and the gear train", (0.3, 1))
    ramp_time: float = assumed(5, "s", "Drive ramp between rest and 12 rpm", (0.5, 30))
    quick_stop_time: float = assumed(1, "s", "Quick and emergency ramp from 12 rpm", (0.1, 5))
    torque_limit: float = assumed(1.5, "", "Drive torque limit, of rated", (0.5, 2), "%")
    limiter_torque: float = assumed(600, "N*m", "Jam torque at the carousel that releases a star", (100, 5000))
    rated_speed: float = design(10 * RPM, "rad/s", "Highest speed in use; presets its dial", (RPM, 12 * RPM), "rpm")

    carousel_radius: float = design(612.9 * MM, "m", "Radius of the valve circle", (300 * MM, 1500 * MM), "mm")
    carousel_inertia: float = follows(
        assumed(115, "kg*m^2", "Inertia of the dry carousel", (1, 20e3)), _dry_inertia, within=(0.67, 1.5)
    )
    lift_mass: float = design(2.43, "kg", "Mass of one lift", (0.2, 20))
    lift_plate: float = design(4.5 * MM, "m", "Thickness of the plate that carries the lifts", (1 * MM, 50 * MM), "mm")
    spring_force: float = design(112.8, "N", "Force of a valve's spring when open", (10, 500))
    cam_friction: float = design(0.2, "", "Friction of a lift's roller on the cam", (0.01, 1))
    conveyor_length: float = design(2, "m", "Length of the slat conveyor", (0.5, 10))
    faulty_station: int = assumed(7, "", "Station on which valve and lift faults act", (1, STATIONS))

    bottle_volume: float = design(0.5 * LITRE, "m^3", "Nominal content of a bottle", (0.1 * LITRE, 4 * LITRE), "L")
    bottle_mass: float = assumed(0.03, "kg", "Mass of an empty bottle", (0.005, 2), "g")
    product_density: float = design(1000, "kg/m^3", "Density of the product", (600, 1600))
    valve_area: float = design(1.4e-4, "m^2", "Flow area of a filling valve", (1e-5, 1e-3), "mm^2")
    discharge_coefficient: float = design(0.522, "", "Discharge coefficient of a filling valve", (0.1, 1))
    valve_head: float = design(192 * MM, "m", "Head on a valve with the tank just empty", (10 * MM, 1), "mm")
    fill_scatter: float = assumed(0.004, "", "Standard deviation of the cut-off, of the content", (0, 0.05), "%")
    fill_tolerance: float = assumed(0.015, "", "Shortfall from which a bottle is short", (0.001, 0.2), "%")

    tank_diameter: float = design(1375.8 * MM, "m", "Tank diameter", (300 * MM, 3000 * MM), "mm")
    tank_height: float = assumed(400 * MM, "m", "Tank height", (200 * MM, 600 * MM), "mm")
    tank_floor: float = design(3 * MM, "m", "Thickness of the tank's floor", (1 * MM, 50 * MM), "mm")
    initial_level: float = design(280 * MM, "m", "Tank level at power-up", (0, 600 * MM), "mm")
    high_level: float = assumed(350 * MM, "m", "Height of the high level switch", (100 * MM, 600 * MM), "mm")
    supply_flow: float = assumed(
        180 * LITRE / MINUTE, "m^3/s", "Supply with the pump on and the valve open", (0, 1200 * LITRE / MINUTE), "L/min"
    )
    supply_stroke_time: float = assumed(1, "s", "Stroke of the supply valve", (0.05, 20))

    infeed_rate: float = assumed(300 * PER_MINUTE, "1/s", "Bottles that the line can bring", LINE_RATES, "1/min")
    cap_rate: float = assumed(300 * PER_MINUTE, "1/s", "Caps that the feeder can bring", LINE_RATES, "1/min")
    outfeed_rate: float = assumed(300 * PER_MINUTE, "1/s", "Bottles that the line can take", LINE_RATES, "1/min")
    cap_reserve: int = assumed(30, "", "Caps in the chute below its switch", (1, 500))
    discharge_reserve: int = assumed(30, "", "Bottles that fit between the back-up switch and the exit star", (1, 500))

    motor_plate = nameplate(
        "Motor", voltage="supply_voltage", speed="motor_speed", power_factor=0.8, efficiency=0.82, breakdown_torque=2.8
    )

    @model_validator(mode="after")
    def _levels_are_in_the_tank(self) -> Self:
        for name, level in (("initial_level", self.initial_level), ("high_level", self.high_level)):
            if level > self.tank_height:
                raise ValueError(
                    f"parameter {name}: {level / MM:g} mm is above tank_height, {self.tank_height / MM:g} mm"
                )
        return self

    @property
    def total_ratio(self) -> float:
        """Motor turns for one of the carousel."""
        return self.gear_ratio * RING_RATIO

    @property
    def rated_current(self) -> float:
        return self.motor_plate.rated_current
