"""The agitator's data sheet."""

import math
from typing import Self

from pydantic import model_validator

from plantbench.plant import assumed, design, follows, motor_size, nameplate
from plantbench.plant.units import LITRE, MINUTE, MM, RPM

from .structure import AgitatorStructure


def _rotor_inertia(p: "AgitatorParameters") -> float:
    shaft = p.steel_density * math.pi / 32 * p.shaft_diameter**4 * p.shaft_length
    return 0.08 * p.impeller_mass * p.impeller_diameter**2 + shaft + 0.001  # the last is the coupling's


class AgitatorParameters(AgitatorStructure):
    liquid_density: float = design(1000, "kg/m^3", "Density of the liquid", (500, 3000))
    viscosity: float = design(0.891e-3, "Pa*s", "Dynamic viscosity of the liquid", (1e-4, 200), "cP")
    tank_diameter: float = design(0.6, "m", "Inside diameter of the tank", (0.3, 3))
    tank_height: float = design(1.2, "m", "Height of the tank", (0.5, 3))
    batch_level: float = assumed(0.81, "m", "Level of a batch; presets the level dial", (0.1, 3))
    high_level: float = assumed(1.1, "m", "Height of the high-level switch", (0.1, 3))
    initial_level: float = assumed(0, "m", "Undosed liquid in the tank at power-up", (0, 3))

    impeller_diameter: float = design(200 * MM, "m", "Diameter of the turbine", (50 * MM, 1000 * MM), "mm")
    impeller_mass: float = follows(
        design(1.3, "kg", "Mass of the turbine, as built", (0.01, 200)),
        lambda p: p.impeller_diameter**3,
        within=(0.5, 2),
    )
    power_number: float = design(1.493, "", "Turbulent power number, from the simulated flow's torque", (0.1, 6))
    impeller_height: float = assumed(0.2, "m", "Height of the turbine above the bottom", (0.05, 2))
    working_speed: float = design(300 * RPM, "rad/s", "Mixing speed; presets its dial", (30 * RPM, 600 * RPM), "rpm")
    start_factor: float = design(1.74, "", "Torque in liquid at rest, of the steady torque", (1, 3))
    swirl_time: float = assumed(2, "s", "Time constant of the liquid's swirl", (0.2, 60))

    shaft_diameter: float = design(31.75 * MM, "m", "Diameter of the solid shaft", (6 * MM, 150 * MM), "mm")
    shaft_length: float = follows(
        design(1.0, "m", "Overhang below the lower bearing", (0.2, 3)),
        lambda p: max(p.tank_height - p.impeller_height, 0.2),
        within=(0.95, math.inf),
    )
    elastic_modulus: float = design(193e9, "Pa", "Modulus of the shaft's steel", (50e9, 250e9), "GPa")
    yield_strength: float = design(207e6, "Pa", "Yield strength of the shaft's steel", (50e6, 1500e6), "MPa")
    steel_density: float = design(8000, "kg/m^3", "Density of the shaft's steel", (2000, 9000))
    eccentricity: float = assumed(0.6 * MM, "m", "Offset of the rotor's centre of mass", (0, 5 * MM), "mm")
    wet_damping: float = assumed(0.05, "", "Damping ratio of whirl with the turbine covered", (0.005, 0.5))
    dry_damping: float = assumed(0.01, "", "Damping ratio of whirl in air", (0.002, 0.5))

    motor_power: float = assumed(750, "W", "Motor rated power", (20, 7500), "kW")
    motor_speed: float = assumed(1730 * RPM, "rad/s", "Motor rated speed", (700 * RPM, 3600 * RPM), "rpm")
    motor_inertia: float = follows(
        assumed(0.003, "kg*m^2", "Inertia of the motor", (1e-6, 1)), lambda p: motor_size(p.motor_plate.rated_torque)
    )
    gear_ratio: float = assumed(5.6, "", "Gearbox ratio", (1, 50))
    gear_efficiency: float = assumed(0.95, "", "Gearbox efficiency", (0.5, 1))
    top_speed: float = assumed(360 * RPM, "rad/s", "The drive's top speed at the shaft", (30 * RPM, 600 * RPM), "rpm")
    ramp_time: float = assumed(5, "s", "Drive ramp between rest and the top speed", (0.5, 120))
    torque_limit: float = assumed(1.5, "", "Drive torque limit, of rated torque", (0.5, 2.5), "%")
    rotor_inertia: float = follows(
        assumed(0.006, "kg*m^2", "Inertia of the turbine, shaft and coupling", (1e-4, 50)), _rotor_inertia
    )
    friction_torque: float = assumed(0.3, "N*m", "Friction of the bearings and seal", (0.02, 10))
    bearing_time: float = assumed(5 * MINUTE, "s", "Thermal time constant of a bearing", (10, 120 * MINUTE), "min")

    fill_rate: float = assumed(1.5 * LITRE, "m^3/s", "Flow through the open inlet", (0.1 * LITRE, 0.1), "L/s")
    drain_rate: float = assumed(2 * LITRE, "m^3/s", "Flow through the open drain", (0.1 * LITRE, 0.1), "L/s")
    valve_time: float = assumed(2, "s", "Stroke time of a valve", (0.1, 30))
    dose_rate: float = assumed(0.1 * LITRE, "m^3/s", "Flow of the dosing pump", (0.001 * LITRE, 5 * LITRE), "L/s")
    dosing_time: float = assumed(10, "s", "Time for which the pump doses; presets its dial", (0, 600))
    mixing_time: float = assumed(120, "s", "Time for which a batch is mixed; presets its dial", (1, 1800))
    least_strength: float = assumed(0.003, "", "Least concentrate in a good batch, by volume", (0, 0.5), "%")

    supply_voltage: float = assumed(220, "V", "Line voltage that the motor is wound for", (200, 690))
    motor_plate = nameplate(  # 3.8 A, and 2.2 A with no load
        "Motor",
        voltage="supply_voltage",
        speed="motor_speed",
        power_factor=0.7,
        efficiency=0.74,
        no_load_current=2.2 / 3.8,
        breakdown_torque=2.8,
    )

    @property
    def stir_level(self) -> float:
        """Below it the turbine draws air."""
        return self.impeller_height + self.impeller_diameter

    @property
    def turbine_torque(self) -> float:
        """At 300 rpm, in turbulent flow."""
        return self.power_number * self.liquid_density * 5**2 * self.impeller_diameter**5 / (2 * math.pi)

    @model_validator(mode="after")
    def _fits_the_tank(self) -> Self:
        if self.impeller_diameter >= self.tank_diameter:
            raise ValueError(f"impeller_diameter must be less than the tank's, {self.tank_diameter:g} m")
        if self.shaft_diameter >= self.impeller_diameter:
            raise ValueError(f"shaft_diameter must be less than the impeller's, {self.impeller_diameter:g} m")
        for name in ("batch_level", "high_level", "initial_level", "impeller_height"):
            if getattr(self, name) > self.tank_height:
                raise ValueError(f"{name} cannot be more than the tank's height, {self.tank_height:g} m")
        if self.working_speed > self.top_speed * (1 + 1e-9):
            raise ValueError(f"working_speed cannot be more than top_speed, {self.top_speed / RPM:g} rpm")
        return self
