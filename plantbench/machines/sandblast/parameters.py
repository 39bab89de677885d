"""The sandblast station's data sheet: the elevator's, and then its own."""

import math
from typing import Self

from pydantic import model_validator

from plantbench.machines.lift.parameters import KG_PER_MINUTE, LiftParameters
from plantbench.plant import assumed, design, follows, motor_size, nameplate
from plantbench.plant.units import BAR, ELECTRICAL_HP, HOUR, LITRE, MINUTE, MM, RPM

from .structure import SandblastStructure

CFM = 0.3048**3 / MINUTE  # m³/s
WHEEL_SPEED = 500 * RPM  # at rated load
WHEEL_DRAG = 7.3  # N·m; a 15 s coast
_MOTOR: dict[str, float | str] = {  # three-phase, 3 A a horsepower at 220 V
    "voltage": "supply_voltage",
    "frequency": "supply_frequency",
    "speed": 1728 * RPM,
    "power_factor": 0.8,
    "efficiency": 0.816,
}


def _system_loss(p: "SandblastParameters") -> float:
    """Velocity heads: eight in the cyclone, and 1.32 for the hood, the reducer and the outlet, with the duct's own."""
    in_cyclone, in_duct = 8 / p.cyclone_diameter**2, 4 / (math.pi * p.duct_bore**2)  # m/s for each m³/s
    heads = 8 * in_cyclone**2 + (1.32 + 0.029 * p.duct_length / p.duct_bore) * in_duct**2
    return p.ambient_pressure * p.extraction_flow**2 * heads


class SandblastParameters(SandblastStructure, LiftParameters):
    compressor_power: float = design(
        3 * ELECTRICAL_HP, "W", "Compressor motor rated power", (0.5 * ELECTRICAL_HP, 20 * ELECTRICAL_HP), "hp"
    )
    compressor_delivery: float = assumed(10 * CFM, "m^3/s", "Delivery of standard air", (CFM, 60 * CFM), "L/min")
    compressor_efficiency: float = assumed(0.7, "", "Isentropic efficiency of the compressor", (0.4, 1))
    receiver_volume: float = design(50 * LITRE, "m^3", "Receiver volume", (10 * LITRE, 1000 * LITRE), "L")
    initial_pressure: float = assumed(8 * BAR, "Pa", "Receiver pressure at power-up", (0, 15 * BAR), "bar")
    relief_pressure: float = assumed(8.8 * BAR, "Pa", "Setting of the safety valve", (2 * BAR, 16 * BAR), "bar")
    low_air_pressure: float = assumed(5 * BAR, "Pa", "Set point of the low-air switch", (0, 10 * BAR), "bar")
    plate_thickness: float = design(5 * MM, "m", "Thickness of the gate plate", (1 * MM, 30 * MM), "mm")

    gun_pressure: float = design(6.2 * BAR, "Pa", "Setting of the gun's regulator", (1 * BAR, 10 * BAR), "bar")
    jet_bore: float = assumed(2.1 * MM, "m", "Bore of the gun's air jet", (1 * MM, 8 * MM), "mm")
    gun_flow: float = assumed(
        KG_PER_MINUTE, "kg/s", "Grit that the gun sucks at 6.2 bar", (0, 14 * KG_PER_MINUTE), "kg/min"
    )

    wheel_power: float = design(
        2 * ELECTRICAL_HP, "W", "Wheel motor rated power", (0.5 * ELECTRICAL_HP, 10 * ELECTRICAL_HP), "hp"
    )
    wheel_flow: float = design(20 * KG_PER_MINUTE, "kg/s", "Grit to the wheel", (0, 87 * KG_PER_MINUTE), "kg/min")
    throw_velocity: float = design(50, "m/s", "Speed of the grit as it leaves the wheel", (10, 100))
    wheel_inertia: float = assumed(2.1, "kg*m^2", "Inertia of the wheel and its motor", (0.5, 20))

    fan_power: float = design(
        3 * ELECTRICAL_HP, "W", "Fan motor rated power", (1 * ELECTRICAL_HP, 50 * ELECTRICAL_HP), "hp"
    )
    fan_overload_setting: float = assumed(1.4, "", "Fan relay setting, turned up to keep 3 hp running", (0.3, 5), "%")
    extraction_flow: float = design(3333 / HOUR, "m^3/s", "Flow at the duty point", (0.1, 2.5), "m^3/h")
    cyclone_diameter: float = design(609 * MM, "m", "Diameter of the cyclone's body", (200 * MM, 2000 * MM), "mm")
    duct_bore: float = design(243 * MM, "m", "Bore of the duct", (80 * MM, 600 * MM), "mm")
    duct_length: float = design(6, "m", "Length of the duct", (1, 50))
    extraction_pressure: float = follows(
        design(2065, "Pa", "Loss in hood, duct and cyclone at that flow", (0.01, 1e7)), _system_loss, within=(0.8, 1.25)
    )
    fan_efficiency: float = assumed(0.65, "", "Fan efficiency", (0.3, 0.9))
    fan_inertia: float = follows(
        assumed(0.53, "kg*m^2", "Inertia of the fan and its motor", (1e-5, 1e4)),
        lambda p: p.extraction_flow * p.extraction_pressure + 40 * motor_size(p.fan_power / (3 * ELECTRICAL_HP)),
    )
    cyclone_efficiency: float = design(0.9965, "", "Share of the dust that the cyclone catches", (0, 1), "%")
    workspace_volume: float = assumed(10, "m^3", "Air that the hood draws from", (1, 500))

    breakage: float = assumed(0.35, "", "Share of the grit that one pass breaks", (0, 1), "%")
    airborne_share: float = assumed(1 / 35, "", "Share of the broken grit that becomes dust", (0, 0.5), "%")

    compressor_plate = nameplate("Compressor motor", **_MOTOR)
    wheel_plate = nameplate("Wheel motor", **_MOTOR)
    fan_plate = nameplate("Fan motor", **_MOTOR, insulation_class=180)  # class F would burn in the reference design

    @property
    def draw(self) -> float:
        return max(self.wheel_flow, self.gun_flow)

    @property
    def wheel_air_current(self) -> float:
        return self.wheel_plate.current_at(WHEEL_DRAG * WHEEL_SPEED / self.wheel_power)

    @property
    def wheel_grit_current(self) -> float:
        """Amperes more while it throws."""
        power = WHEEL_DRAG * WHEEL_SPEED + self.wheel_flow * self.throw_velocity**2
        return self.wheel_plate.current_at(power / self.wheel_power) - self.wheel_air_current

    @property
    def wheel_idle_limit(self) -> float:
        """Amperes below which the wheel is getting no grit."""
        return self.wheel_air_current + 0.18 * self.wheel_grit_current

    @model_validator(mode="after")
    def _receiver_holds(self) -> Self:
        self.require_below("initial_pressure", "relief_pressure")
        return self
