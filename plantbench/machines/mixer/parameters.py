"""The paddle mixer's data sheet."""

import math
from typing import Self

from pydantic import model_validator

from plantbench.plant import assumed, design, follows, motor_size, nameplate
from plantbench.plant.units import BAR, LITRE, MINUTE, MM, RPM

from .structure import MixerStructure

STEEL_DENSITY = 8027.0  # kg/m³
CHOPPER_DRAG = 1.0  # N·m in air


def _head_of_salt(p: "MixerParameters") -> float:
    return p.bulk_density * p.drum_diameter


class MixerParameters(MixerStructure):
    batch_mass: float = design(1000, "kg", "Mass of a batch; presets the weight dial", (50, 2500))
    bulk_density: float = design(1200, "kg/m^3", "Bulk density of the salt", (300, 2500))
    drum_diameter: float = design(964 * MM, "m", "Inside diameter of the drum", (500 * MM, 2000 * MM), "mm")
    drum_length: float = design(1930 * MM, "m", "Inside length of the drum", (500 * MM, 5000 * MM), "mm")
    paddle_depth: float = design(200 * MM, "m", "Radial depth of the ring that the paddles sweep", (0.05, 0.5), "mm")
    working_speed: float = design(60 * RPM, "rad/s", "Paddle speed; presets its dial", (10 * RPM, 90 * RPM), "rpm")
    initial_mass: float = assumed(0, "kg", "Salt in the drum at power-up, settled and unmixed", (0, 2500))
    mixing_time: float = assumed(240, "s", "Time for which a batch is mixed; presets its dial", (10, 1800))
    chopper_time: float = assumed(120, "s", "Time for which the choppers run; presets its dial", (0, 1800))

    motor_power: float = design(25e3, "W", "Main motor rated power", (1e3, 110e3), "kW")
    motor_speed: float = design(1460 * RPM, "rad/s", "Main motor rated speed", (700 * RPM, 3600 * RPM), "rpm")
    supply_voltage: float = design(400, "V", "Line voltage that the motors are wound for", (200, 690))
    power_factor: float = design(0.88, "", "Main motor power factor at full load", (0.5, 1))
    motor_efficiency: float = design(0.916, "", "Main motor efficiency at full load", (0.5, 1))
    motor_inertia: float = follows(
        design(0.19433, "kg*m^2", "Inertia of the main motor", (1e-4, 50)),
        lambda p: motor_size(p.motor_plate.rated_torque),
    )
    gear_ratio: float = design(14.67, "", "Gearbox ratio", (5, 60))
    gear_efficiency: float = design(0.97, "", "Gearbox efficiency", (0.5, 1))
    key_torque: float = design(3 * 3441, "N*m", "Torque that shears the coupling's key", (1000, 500e3))
    ramp_time: float = assumed(10, "s", "Drive ramp between rest and the working speed", (0.5, 60))
    torque_limit: float = assumed(1.5, "", "Drive torque limit, of rated torque", (0.5, 2.8), "%")
    overload_time: float = assumed(60, "s", "Time at 150 % torque that trips the drive, at trip class 10", (1, 600))
    thermal_time: float = assumed(30 * MINUTE, "s", "Main motor thermal time constant", (MINUTE, 120 * MINUTE), "min")

    yield_strength: float = design(205e6, "Pa", "Yield strength of the stainless parts", (100e6, 1000e6), "MPa")
    tube_diameter: float = design(168.3 * MM, "m", "Outside of the paddle shaft's pipe", (60 * MM, 500 * MM), "mm")
    tube_wall: float = assumed(7.11 * MM, "m", "Wall of the paddle shaft's pipe", (2 * MM, 29 * MM), "mm")
    arm_diameter: float = design(33.4 * MM, "m", "Outside of a paddle arm's pipe", (25 * MM, 120 * MM), "mm")
    arm_wall: float = design(2.77 * MM, "m", "Wall of a paddle arm's pipe", (1 * MM, 12 * MM), "mm")
    rotor_inertia: float = follows(
        assumed(12, "kg*m^2", "Inertia of the empty rotor", (0.1, 2000)),
        lambda p: p.tube_mass * p.tube_diameter**2 / 4 + 0.136 * p.paddles_mass * p.drum_diameter**2,
        within=(0.67, 1.5),
    )
    friction_torque: float = follows(
        assumed(80, "N*m", "Torque to turn the empty rotor", (1, 2000)), lambda p: p.tube_mass + p.paddles_mass
    )
    running_share: float = assumed(0.55, "", "Running torque, of the torque to lift the swept salt", (0.1, 1))
    settling_time: float = assumed(30, "s", "Time at rest in which the bed settles fully", (1, 3600))
    bearing_time: float = assumed(5 * MINUTE, "s", "Thermal time constant of a bearing", (10, 120 * MINUTE), "min")

    chopper_power: float = design(3e3, "W", "Chopper motor rated power", (500, 22e3), "kW")
    chopper_speed: float = design(1800 * RPM, "rad/s", "Chopper synchronous speed", (900 * RPM, 3600 * RPM), "rpm")
    chopper_start_torque: float = follows(
        design(11.6, "N*m", "Torque to start a buried chopper", (0.5, 100)), _head_of_salt
    )
    chopper_torque: float = follows(assumed(7, "N*m", "Torque of a buried chopper at speed", (0.5, 100)), _head_of_salt)
    chopping_time: float = assumed(80, "s", "Time constant of the lumps with one chopper", (1, 600))
    lump_share: float = assumed(0.05, "", "Lumps in the charge", (0, 0.3), "%")
    lump_limit: float = assumed(0.005, "", "Most lumps in a good batch", (0.0001, 1), "%")
    blend_turns: float = assumed(40, "", "Turns in which the unmixed share falls to 1/e", (1, 1000))
    target_rsd: float = assumed(0.05, "", "Highest relative standard deviation of a good blend", (0.021, 1))

    charge_rate: float = assumed(8, "kg/s", "Flow of the feed screw", (0.5, 100))
    discharge_rate: float = assumed(12, "kg/s", "Flow through the open outlet at the working speed", (0.5, 100))
    air_pressure: float = assumed(6 * BAR, "Pa", "Air supply to the gates, gauge", (0, 12 * BAR), "bar")
    gate_bore: float = assumed(80 * MM, "m", "Bore of the gate cylinders", (32 * MM, 200 * MM), "mm")
    gate_friction: float = follows(assumed(600, "N", "Force to slide a gate", (10, 10e3)), _head_of_salt)
    gate_time: float = assumed(3, "s", "Stroke time of a gate", (0.2, 30))
    gate_valve_flow: float = assumed(
        1000 * LITRE / MINUTE, "m^3/s", "Nominal flow of a gate's valve", (50 * LITRE / MINUTE, 0.1), "L/min"
    )
    gate_hose_bore: float = assumed(7 * MM, "m", "Bore of a gate's hoses", (2 * MM, 25 * MM), "mm")
    gate_hose_length: float = assumed(3, "m", "Hose from a gate's valve to its cylinder", (0.1, 50))

    motor_plate = nameplate(
        "Main motor",
        voltage="supply_voltage",
        speed="motor_speed",
        power_factor="power_factor",
        efficiency="motor_efficiency",
        thermal_time="thermal_time",
        starting_current=8.5,
        starting_torque=2.5,
        breakdown_torque=2.8,
    )
    chopper_plate = nameplate(
        "Chopper motor",
        voltage="supply_voltage",
        frequency="supply_frequency",
        synchronous_speed="chopper_speed",
        slip=65 / 1500,
        power_factor=0.80,
        efficiency=0.855,
        starting_current=7.6,
        starting_torque=2.2,
        breakdown_torque=3.0,
        thermal_time=15 * MINUTE,
    )

    @model_validator(mode="after")
    def _fits_the_drum(self) -> Self:
        if self.paddle_depth > self.drum_diameter / 2:
            raise ValueError(f"paddle_depth cannot be more than the drum's radius, {self.drum_diameter / 2:g} m")
        for name in ("batch_mass", "initial_mass"):
            if getattr(self, name) > self.drum_capacity:
                raise ValueError(f"{name} cannot be more than the drum holds, {self.drum_capacity:.0f} kg")
        return self

    @property
    def tube_mass(self) -> float:
        return STEEL_DENSITY * math.pi * (self.tube_diameter - self.tube_wall) * self.tube_wall * self.drum_length

    @property
    def paddles_mass(self) -> float:
        """With their arms. They sweep the whole wall, so their plate grows with it."""
        return 92.6 * self.drum_diameter / 0.964 * self.drum_length / 1.93

    @property
    def arm_moment(self) -> float:
        """What bends an arm for good."""
        return self.yield_strength * (self.arm_diameter**3 - (self.arm_diameter - 2 * self.arm_wall) ** 3) / 6

    @property
    def drum_capacity(self) -> float:
        """Kilograms, brim full."""
        return math.pi / 4 * self.drum_diameter**2 * self.drum_length * self.bulk_density

    @property
    def rated_current(self) -> float:
        return self.motor_plate.rated_current

    @property
    def chopper_air_current(self) -> float:
        return self.chopper_plate.current_at(CHOPPER_DRAG / self.chopper_plate.rated_torque)

    @property
    def chopper_salt_current(self) -> float:
        """Amperes more when it is buried."""
        plate = self.chopper_plate
        return plate.current_at(self.chopper_torque / plate.rated_torque) - self.chopper_air_current

    @property
    def chopper_idle_limit(self) -> float:
        """Amperes below which a buried chopper is not cutting."""
        return self.chopper_air_current + 0.25 * self.chopper_salt_current
