"""The lift's data sheet."""

import math
from typing import Self

from pydantic import model_validator

from plantbench.plant import Parameters, assumed, design, follows, nameplate, sizing_only
from plantbench.plant.parts import outlet_flow
from plantbench.plant.units import BAR, ELECTRICAL_HP, LITRE, MINUTE, MM, RPM

KG_PER_MINUTE = 1 / MINUTE  # kg/s
INERTIA_PER_WATT = 0.003 / ELECTRICAL_HP  # kg·m²


def _empty_torque(p: "LiftParameters") -> float:
    """The bearings carry both legs of the belt, with their tension and their weight."""
    return (2 * p.take_up_tension + 100 * p.lift_height) * p.pulley_diameter


def _plate_size(p: "LiftParameters") -> float:
    return p.gate_width * p.cylinder_stroke * getattr(p, "plate_thickness", 1.0)  # which only the station checks


@sizing_only
class LiftRatings(Parameters):
    starts_per_hour: float = assumed(30, "1/h", "Starts an hour that the elevator motor is rated for", (1, 4000))
    bucket_fill: float = design(0.75, "", "Fill of the buckets that the elevator is rated at", (0.1, 1), "%")
    frame_tube: float = design(40 * MM, "m", "Side of the frames' square tube", (20 * MM, 300 * MM), "mm")
    frame_wall: float = design(2 * MM, "m", "Wall of that tube", (1 * MM, 9 * MM), "mm")


class LiftParameters(LiftRatings):
    """What the elevator and the sandblast station share."""

    bulk_density: float = design(1535, "kg/m^3", "Bulk density of the grit", (300, 5000))
    grain_size: float = assumed(1 * MM, "m", "Grain size", (0.05 * MM, 5 * MM), "mm")

    motor_power: float = design(
        1 * ELECTRICAL_HP, "W", "Elevator motor rated power", (0.1 * ELECTRICAL_HP, 40 * ELECTRICAL_HP), "hp"
    )
    gear_ratio: float = assumed(15.7, "", "Gear ratio, from a four-pole 60 Hz motor to the head shaft", (5, 60))
    gear_efficiency: float = assumed(0.8, "", "Gear efficiency", (0.4, 1))
    overload_setting: float = assumed(1.0, "", "Overload relay setting, of rated current", (0.3, 5), "%")
    thermal_time: float = assumed(20 * MINUTE, "s", "Motor thermal time constant", (MINUTE, 120 * MINUTE), "min")
    stall_time: float = assumed(15, "s", "Time that the hot motor can stand stalled", (2, 60))
    supply_voltage: float = design(220, "V", "Line voltage that the motors are wound for", (110, 690))
    supply_frequency: float = assumed(0, "Hz", "Frequency of the supply; 0 works it out", (0, 400))
    motor_phases: int = design(1, "", "Phases of the elevator motor, 1 or 3", (1, 3))
    motor_plate = nameplate(  # 6 A a horsepower at 220 V
        "Elevator motor",
        voltage="supply_voltage",
        frequency="supply_frequency",
        phases="motor_phases",
        speed=1725 * RPM,
        power_factor=ELECTRICAL_HP / (220 * 6 * 0.72),
        efficiency=0.72,
        starting_current=5,
        breakdown_torque=2,
        thermal_time="thermal_time",
        stall_time="stall_time",
    )

    lift_height: float = design(3.0, "m", "Distance between the pulley centres", (1, 20))
    pulley_diameter: float = design(153 * MM, "m", "Head and tail pulley diameter", (80 * MM, 500 * MM), "mm")
    bucket_pitch: float = design(177.8 * MM, "m", "Bucket pitch", (80 * MM, 600 * MM), "mm")
    bucket_volume: float = design(0.6456 * LITRE, "m^3", "Bucket volume", (0.05 * LITRE, 5 * LITRE), "L")
    belt_friction: float = design(0.35, "", "Friction of the belt on the lagged head pulley", (0.05, 0.6))
    take_up_tension: float = assumed(750, "N", "Slack-side tension, set by the take-ups", (50, 5000))
    digging_height: float = design(6.096, "m", "Extra lift that stands for digging in the boot", (0, 15))
    empty_torque: float = follows(
        assumed(5, "N*m", "Torque at the head shaft with empty buckets", (0.1, 200)), _empty_torque
    )
    boot_heel: float = assumed(3, "kg", "Grit in the boot that the buckets cannot reach", (0, 20))
    boot_capacity: float = follows(
        assumed(15, "kg", "Grit that jams the boot", (0.1, 500)),
        lambda p: p.boot_heel + 12.1 * p.bucket_volume * p.bulk_density,
    )

    hopper_volume: float = design(61.1 * LITRE, "m^3", "Discharge hopper volume", (5 * LITRE, 1000 * LITRE), "L")
    low_level: float = design(8.5 * LITRE, "m^3", "Volume under the low paddle", (1 * LITRE, 1000 * LITRE), "L")
    high_level: float = design(56.6 * LITRE, "m^3", "Volume under the high paddle", (2 * LITRE, 1000 * LITRE), "L")
    cover_delay: float = assumed(0.5, "s", "Time that a paddle takes to report covered", (0, 30))
    uncover_delay: float = assumed(1.0, "s", "Time that a paddle takes to report uncovered", (0, 30))
    initial_fill: float = assumed(0, "", "Share of the discharge hopper that is full at power-up", (0, 1), "%")

    feed_volume: float = design(104 * LITRE, "m^3", "Feed hopper volume", (20 * LITRE, 2000 * LITRE), "L")
    top_up_mass: float = assumed(25, "kg", "Grit carried to the feed hopper in one trip; 0 for none", (0, 200))
    top_up_time: float = assumed(30, "s", "Time for one trip", (1, 3600))

    air_pressure: float = design(6 * BAR, "Pa", "Gauge pressure at the gate's valve", (0, 10 * BAR), "bar")
    ambient_pressure: float = design(0.71 * BAR, "Pa", "Air pressure at the site", (0.5 * BAR, 1.1 * BAR), "bar")
    cylinder_bore: float = design(50 * MM, "m", "Gate cylinder bore", (20 * MM, 320 * MM), "mm")
    rod_diameter: float = design(16 * MM, "m", "Gate cylinder rod", (6 * MM, 63 * MM), "mm")
    cylinder_stroke: float = design(100 * MM, "m", "Gate cylinder stroke", (20 * MM, 300 * MM), "mm")
    cylinder_efficiency: float = design(0.9, "", "Share of the cylinder's force that its seals leave", (0.5, 1))
    stroke_time: float = assumed(0.5, "s", "Gate stroke time, set by the exhaust throttles", (0.1, 10))
    gate_valve_flow: float = assumed(
        500 * LITRE / MINUTE, "m^3/s", "Nominal flow of the gate's valve", (50 * LITRE / MINUTE, 0.1), "L/min"
    )
    gate_hose_bore: float = assumed(5.5 * MM, "m", "Bore of the gate's hoses", (2 * MM, 25 * MM), "mm")
    gate_hose_length: float = assumed(3, "m", "Hose from the gate's valve to its cylinder", (0.1, 50))
    gate_load: float = follows(
        design(3678.75, "N", "Load on the gate plate under a full feed hopper", (0, 250e3)),
        lambda p: p.feed_volume * p.bulk_density,
        within=(0.4, math.inf),
    )
    gate_friction: float = design(0.15, "", "Friction of the plate in its guides", (0, 1))
    plate_mass: float = follows(design(0.462, "kg", "Gate plate mass", (0.001, 50)), _plate_size, within=(0.5, 2))
    gate_width: float = assumed(120 * MM, "m", "Width of the gate's opening", (20 * MM, 400 * MM), "mm")
    gate_opening: float = assumed(38.3 * MM, "m", "Height that the baffle leaves open", (5 * MM, 300 * MM), "mm")

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        self.require_below("low_level", "high_level")
        self.require_below("high_level", "hopper_volume")
        self.require_below("boot_heel", "boot_capacity")
        self.require_below("rod_diameter", "cylinder_bore")
        return self

    def require_below(self, lower: str, upper: str) -> None:
        declared = self.declared()
        if getattr(self, lower) >= getattr(self, upper):
            low, high = (f"{name} ({declared[name].show(getattr(self, name))})" for name in (lower, upper))
            raise ValueError(f"{low} must be less than {high}")

    @property
    def belt_rpm(self) -> float:
        """Of the pulleys, with the motor at its rated speed."""
        return self.motor_plate.rpm / self.gear_ratio

    @property
    def draw(self) -> float:
        """The most that is taken from the discharge hopper, in kg/s."""
        return 0.0

    @property
    def fill_timeout(self) -> float:
        """Twice the seconds of a fill from empty, and a minute at the least. A fill that hardly gains is a fault."""
        height = min(self.gate_opening, self.cylinder_stroke)
        flow = outlet_flow(width=self.gate_width, height=height, density=self.bulk_density, grain=self.grain_size)
        filling = self.high_level * self.bulk_density / max(flow - self.draw, flow / 4) if flow else 0.0
        return max(2 * (filling + self.lift_height / (self.belt_rpm * RPM * self.pulley_diameter / 2)), 60.0)

    @property
    def belt_inertia(self) -> float:
        """Of the pulleys, and of both legs with their buckets and a normal load, at the head shaft."""
        size = self.bucket_volume / (0.6456 * LITRE)
        buckets = (2.4 * size ** (2 / 3) + 4.3 * size * self.bulk_density / 1535) * 0.1778 / self.bucket_pitch
        pulleys = 14 * (self.pulley_diameter / 0.153) * size ** (1 / 3)
        mass: float = pulleys + (3.3 * size ** (1 / 3) + buckets) * self.lift_height
        return mass * self.pulley_diameter**2 / 4

    @property
    def coast_time(self) -> float:
        """Seconds that cover the coast of an empty belt, and never under the reference design's."""
        inertia = self.belt_inertia + INERTIA_PER_WATT * self.motor_power * self.gear_ratio**2
        return max(1.4 * inertia * self.belt_rpm * RPM / self.empty_torque, 3.5)

    def belt_grip(self, friction: float) -> float:
        """The torque at which the belt slips on the head pulley, which it wraps by half a turn."""
        return self.take_up_tension * math.expm1(friction * math.pi) * self.pulley_diameter / 2
