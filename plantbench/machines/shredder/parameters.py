"""The shredder's data sheet."""

import math

from plantbench.plant import assumed, design, follows, motor_size, nameplate
from plantbench.plant.units import ELECTRICAL_HP, HOUR, MINUTE, MM, RPM

from .structure import ShredderStructure

TONNE_PER_HOUR = 1000 / HOUR  # kg/s
KWH_PER_TONNE = 3600.0  # J/kg
SHAFT_LENGTH, STEEL_DENSITY = 1.647, 7750.0  # m, kg/m³


def _rotor_inertia(p: "ShredderParameters") -> float:
    pulley = 6.0 * (p.rotor_pulley / 0.54) ** 3 * p.belt_count / 12  # a rim with a groove for each belt
    shafts = 2 * STEEL_DENSITY * SHAFT_LENGTH * math.pi / 32 * p.shaft_diameter**4
    return pulley + shafts + 0.27 * (p.blade_diameter / 0.185) ** 4 + p.flywheel_inertia


class ShredderParameters(ShredderStructure):
    motor_power: float = design(
        40 * ELECTRICAL_HP, "W", "Motor rated power", (1 * ELECTRICAL_HP, 200 * ELECTRICAL_HP), "hp"
    )
    synchronous_speed: float = design(900 * RPM, "rad/s", "Motor synchronous speed", (600 * RPM, 1800 * RPM), "rpm")
    supply_voltage: float = design(440, "V", "Line voltage that the motor is wound for", (200, 690))
    power_factor: float = design(0.85, "", "Power factor at full load", (0.5, 1))
    motor_efficiency: float = assumed(0.91, "", "Efficiency at full load", (0.5, 1))
    rated_slip: float = assumed(1 / 60, "", "Slip at full load", (0.005, 0.06), "%")
    motor_inertia: float = follows(
        assumed(1.1, "kg*m^2", "Inertia of the motor and its pulley", (1e-4, 200)),
        lambda p: motor_size(p.motor_power / p.motor_plate.synchronous_speed),
    )

    pick_up_time: float = assumed(0.04, "s", "Contactor closing time", (0.001, 0.5), "ms")
    drop_out_time: float = assumed(0.03, "s", "Contactor opening time", (0.001, 0.5), "ms")
    arc_time: float = assumed(0.02, "s", "Arc after a contactor opens under current", (0, 0.2), "ms")
    overload_setting: float = assumed(1.0, "", "Overload relay setting, of the winding's rated current", (0.3, 5), "%")
    torque_limit: float = design(415, "N*m", "Set point of the torque switch, at the motor shaft", (10, 6000))
    torque_filter: float = assumed(0.2, "s", "Time constant of the torque sensor", (0.01, 5))

    motor_pulley: float = design(180 * MM, "m", "Motor pulley diameter", (100 * MM, 400 * MM), "mm")
    rotor_pulley: float = design(540 * MM, "m", "Rotor pulley diameter", (400 * MM, 1200 * MM), "mm")
    belt_count: int = design(12, "", "V-belts, section C", (1, 60))
    belt_slip_torque: float = follows(
        assumed(2200, "N*m", "Torque at the rotor at which the belts slip", (100, 50e3)),
        lambda p: p.belt_count * p.rotor_pulley,
        within=(0, 1.5),
    )
    blade_force: float = design(640, "N", "Force for one blade to cut untreated scrap", (10, 20e3))
    blade_diameter: float = design(185 * MM, "m", "Diameter over the blade tips", (100 * MM, 600 * MM), "mm")
    shaft_diameter: float = design(47.3 * MM, "m", "Round bar equal to the hexagonal shaft", (20 * MM, 250 * MM), "mm")
    flywheel_mass: float = design(10, "kg", "Mass of the flywheel", (0, 500))
    rotor_inertia: float = follows(
        assumed(6.47, "kg*m^2", "Inertia of both shafts, flywheel and large pulley", (0.1, 1000)),
        _rotor_inertia,
        within=(0.67, 1.5),
    )
    friction_torque: float = assumed(45, "N*m", "Friction and drive losses at the rotor", (1, 500))

    feed_rate: float = assumed(TONNE_PER_HOUR, "kg/s", "Feed while the conveyor runs", (0, 20 * TONNE_PER_HOUR), "t/h")
    cutting_energy: float = assumed(
        13 * KWH_PER_TONNE, "J/kg", "Specific cutting energy", (1 * KWH_PER_TONNE, 60 * KWH_PER_TONNE), "kWh/t"
    )
    lump_mass: float = assumed(0.2, "kg", "Mean mass of a lump in the feed; 0 for an even feed", (0, 5))
    hopper_capacity: float = assumed(30, "kg", "Scrap that the hopper holds", (5, 500))
    packing_mass: float = assumed(3, "kg", "Feed on a stopped rotor that packs the chamber", (0.5, 30))
    clearing_chance: float = assumed(0.7, "", "Chance that the first reversal clears a soft jam", (0, 1))
    thermal_time: float = assumed(30 * MINUTE, "s", "Motor thermal time constant", (MINUTE, 120 * MINUTE), "min")
    stall_time: float = assumed(15, "s", "Time that the hot motor can stand stalled", (2, 60))

    motor_plate = nameplate(
        "Motor",
        voltage="supply_voltage",
        frequency="supply_frequency",
        synchronous_speed="synchronous_speed",
        slip="rated_slip",
        power_factor="power_factor",
        efficiency="motor_efficiency",
        thermal_time="thermal_time",
        stall_time="stall_time",
    )

    @property
    def flywheel_inertia(self) -> float:
        """A heavier flywheel has the same shape."""
        return 0.189 * (self.flywheel_mass / 10) ** (5 / 3)  # type: ignore[no-any-return]

    @property
    def belt_ratio(self) -> float:
        return self.rotor_pulley / self.motor_pulley

    @property
    def coast_time(self) -> float:
        """Seconds that cover an empty coast from full speed, and never under the reference design's."""
        inertia = self.motor_inertia + self.rotor_inertia / self.belt_ratio**2
        return max(1.04 * inertia * self.motor_plate.synchronous_speed * self.belt_ratio / self.friction_torque, 12.0)

    @property
    def rated_current(self) -> float:
        return self.motor_plate.rated_current
