"""The checks of the elevator's drive and gate, which the sandblast station has too."""

import math

from plantbench.plant.parts import InductionMotor
from plantbench.sizing.checks import Calculation, Checks, Drive, given, greatest, least, remedies
from plantbench.sizing.common import (
    cylinder_force,
    mains_plot,
    rated_torque,
    relay_load,
    run_up_torque,
    start_allowed,
    stated,
    stroke_time,
)
from plantbench.sizing.formulas import beams, belts, cylinders, drives, elevators, hoppers, motors, sections, stresses

from .controller import LiftController as Logic
from .model import FLOODED_PULL
from .parameters import INERTIA_PER_WATT
from .parameters import LiftParameters as Design

HIGHEST_RELAY = given(1.15, "", "Highest setting that protects, of rated current")
FRAME_YIELD = given(320e6, "Pa", "Yield strength of the frames' tube")
MOTORS = remedies.motors("motor_power")
RATIOS = remedies.gear_ratios("gear_ratio")
RELAY = remedies.value("overload_setting", "relay setting")
BAFFLE = remedies.value("gate_opening", "height of the baffle")
TUBES = remedies.sizes("frame_tube", "square tube", (20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300), "mm")


def head_speed(calc: Calculation, p: Design) -> float:
    return calc("Speed of the head shaft", drives.output_speed, stated(p.motor_plate, "speed"), p.gear_ratio)


def _belt_speed(calc: Calculation, p: Design) -> float:
    return calc("Speed of the belt", drives.surface_speed, head_speed(calc, p), p.pulley_diameter / 2)


def _bucket_load(calc: Calculation, p: Design) -> float:
    return calc("Grit in one bucket", elevators.bucket_load, p.bucket_volume, p.bucket_fill, p.bulk_density)


def _brim_load(calc: Calculation, p: Design) -> float:
    brim = given(1, "", "Brim full")
    return calc("Grit in a brim-full bucket", elevators.bucket_load, p.bucket_volume, brim, p.bulk_density)


def capacity(calc: Calculation, p: Design) -> float:
    calc.assume("The buckets hold grit at its bulk density, not at the density of a grain.")
    return calc(
        "Capacity of the elevator", elevators.capacity, _bucket_load(calc, p), _belt_speed(calc, p), p.bucket_pitch
    )


def _gate(calc: Calculation, p: Design) -> float:
    opening = p.gate_width, least(p.gate_opening, p.cylinder_stroke)
    return calc("Flow through the open gate", hoppers.outlet_flow, *opening, p.bulk_density, p.grain_size)


def pull(calc: Calculation, p: Design) -> float:
    """To lift the grit and dig it out of the boot."""
    calc.assume("The buckets carry their rated fill, or what the gate gives them if that is more.")
    fed = least(_gate(calc, p) * p.bucket_pitch / _belt_speed(calc, p), _brim_load(calc, p))
    load = calc.let("Greatest load of a bucket", greatest(_bucket_load(calc, p), fed), "kg")
    return calc(
        "Effective pull of the belt", elevators.effective_pull, load, p.bucket_pitch, p.lift_height, p.digging_height
    )


def head_torque(calc: Calculation, p: Design) -> float:
    loaded = calc("Torque to dig and lift", drives.torque_of_force, pull(calc, p), p.pulley_diameter / 2)
    return calc.let("Torque at the head shaft", loaded + p.empty_torque, "N·m")


def _rated(calc: Calculation, p: Design) -> float:
    return rated_torque(calc, p.motor_power, stated(p.motor_plate, "speed"))


def geared_rating(calc: Calculation, p: Design) -> float:
    return calc(
        "Rated torque at the head shaft", drives.output_torque, _rated(calc, p), p.gear_ratio, p.gear_efficiency
    )


def _inertia(calc: Calculation, p: Design) -> float:
    motor = given(INERTIA_PER_WATT, "kg·m²/W", "Inertia of the motor, for its power") * p.motor_power
    return calc.let("Inertia of belt and motor, at the head shaft", p.belt_inertia + motor * p.gear_ratio**2, "kg·m²")


def _coast(calc: Calculation, p: Design, torque: float) -> float:
    return calc.let("Time to coast to rest", _inertia(calc, p) * head_speed(calc, p) / torque, "s")


def gate_stroke_time(calc: Calculation, p: Design) -> float:
    air = p.gate_valve_flow, p.gate_hose_bore, p.gate_hose_length
    return stroke_time(calc, p.stroke_time, p.cylinder_bore, p.cylinder_stroke, *air)


def _heap(calc: Calculation, p: Design) -> float:
    calc.assume("The gate goes on feeding a stopped belt until it has shut.")
    return calc.let("Grit heaped in the boot", _gate(calc, p) * gate_stroke_time(calc, p) + _brim_load(calc, p), "kg")


def _restart_torque(calc: Calculation, p: Design) -> float:
    calc.assume("The belt restarts loaded, and its buckets scoop brim full from the heap in the boot.")
    heights = p.lift_height, p.digging_height
    brim = calc("Pull of brim-full buckets", elevators.effective_pull, _brim_load(calc, p), p.bucket_pitch, *heights)
    flooded = least(_heap(calc, p) / (p.boot_capacity - p.boot_heel), 1)
    drag = calc.let("Drag of the heap", given(FLOODED_PULL, "N", "That of a boot about to jam") * flooded**2, "N")
    return calc.let("Torque at a restart", (brim + drag) * p.pulley_diameter / 2 + p.empty_torque, "N·m")


def plate_force(calc: Calculation, p: Design) -> float:
    calc.assume("The whole weight of a full feed hopper presses the plate into its guides, which is an upper bound.")
    return calc("Force to lift the plate", cylinders.gate_load, p.gate_load, p.gate_friction, p.plate_mass)


def frame_second_moment(calc: Calculation, p: Design) -> float:
    return calc("Second moment of the tube", sections.box_second_moment, p.frame_tube, p.frame_tube, p.frame_wall)


def frame_beam(calc: Calculation, p: Design, load: float, span: float) -> tuple[float, float]:
    """The section modulus that a beam with `load` at its middle needs, and that of the frames' tube."""
    moment = calc("Moment in the beam", beams.point_load_moment, load, span)
    allowed = calc("Allowed stress in the tube", stresses.allowed_stress, FRAME_YIELD, given(0.5, "", "Share of yield"))
    return (
        calc("Section modulus needed", beams.required_modulus, moment, allowed),
        calc("Section modulus of the tube", sections.section_modulus, frame_second_moment(calc, p), p.frame_tube),
    )


def motor_power(calc: Calculation, p: Design) -> tuple[float, float]:
    capacity(calc, p)
    power = calc("Power at the head shaft", drives.shaft_power, head_torque(calc, p), head_speed(calc, p))
    return calc("Power at the motor", drives.input_power, power, p.gear_efficiency), p.motor_power


def drive_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    demand = head_torque(calc, p)
    calc.plot(lambda: mains_plot(InductionMotor.of(p.motor_plate), demand / (p.gear_ratio * p.gear_efficiency)))
    return demand, geared_rating(calc, p)


def loaded_start(calc: Calculation, p: Design) -> tuple[float, float]:
    least_torque = stated(p.motor_plate, "pull_up_torque") * geared_rating(calc, p)
    return _restart_torque(calc, p), calc.let("Least torque of the run-up", least_torque, "N·m")


def start_time(calc: Calculation, p: Design) -> tuple[float, float]:
    torque = run_up_torque(calc, p.motor_plate, geared_rating(calc, p))
    time = calc(
        "Run-up time", motors.starting_time, _inertia(calc, p), head_speed(calc, p), torque, head_torque(calc, p)
    )
    watched = given(Logic.START_BLANKING, "s", "Time that the controller allows")
    return time, start_allowed(calc, p.motor_plate, watched, p.overload_setting)


def overload_relay(calc: Calculation, p: Design) -> tuple[float, float]:
    return p.overload_setting, HIGHEST_RELAY


def running_current(calc: Calculation, p: Design) -> tuple[float, float]:
    return relay_load(calc, p.motor_plate, head_torque(calc, p) / geared_rating(calc, p)), p.overload_setting


def belt_grip(calc: Calculation, p: Design) -> tuple[float, float]:
    ratio = calc(
        "Tension ratio", belts.tension_ratio, p.belt_friction, given(math.pi, "rad", "Wrap on the head pulley")
    )
    whole = calc.let("Pull at a restart", _restart_torque(calc, p) / (p.pulley_diameter / 2), "N")
    return calc("Least slack-side tension", belts.slack_tension, whole, ratio), p.take_up_tension


def gate_stroke(calc: Calculation, p: Design) -> tuple[float, float]:
    return gate_stroke_time(calc, p), given(Logic.GATE_TIME, "s", "Time that the controller allows a gate")


def gate_flow(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("What brim-full buckets cannot take stays in the boot, and jams it. Some of their load falls back.")
    rate = _brim_load(calc, p), _belt_speed(calc, p), p.bucket_pitch
    return _gate(calc, p), calc("Capacity with brim-full buckets", elevators.capacity, *rate)


def bucket_throw(calc: Calculation, p: Design) -> tuple[float, float]:
    size = (p.bucket_volume / 0.6456e-3) ** (1 / 3)
    calc.flag_unless(p.bucket_pitch >= 0.11 * size, "buckets of this size cannot stand so close together")
    return calc("Least speed that throws the grit clear", elevators.throw_speed, p.pulley_diameter), head_speed(calc, p)


def boot_room(calc: Calculation, p: Design) -> tuple[float, float]:
    return calc.let("Grit in the boot", p.boot_heel + _heap(calc, p), "kg"), p.boot_capacity


def hopper_room(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume(
        "The belt runs on while the paddle stalls, and then throws for a quarter of its coast. Nothing is drawn."
    )
    lifting = head_torque(calc, p) * p.lift_height / (p.lift_height + p.digging_height)
    time = p.cover_delay + _coast(calc, p, greatest(lifting, p.empty_torque)) / 4 + given(0.1, "s", "Time to react")
    late = calc(
        "Grit that comes late", hoppers.required_volume, _gate(calc, p) * time + _brim_load(calc, p), p.bulk_density
    )
    return calc.let("Highest fill", p.high_level + late, "m³"), p.hopper_volume


def hopper_reserve(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The draw goes on while the paddle clears and the belt starts, with its buckets loaded.")
    time = p.uncover_delay + given(1, "s", "Time to start the belt")
    return calc("Grit drawn meanwhile", hoppers.required_volume, p.draw * time, p.bulk_density), p.low_level


def fill_time(calc: Calculation, p: Design) -> tuple[float, float]:
    filling = calc(
        "Time to fill an empty hopper", hoppers.transfer_time, p.high_level * p.bulk_density, _gate(calc, p), p.draw
    )
    delays = p.lift_height / _belt_speed(calc, p) + gate_stroke_time(calc, p) + p.cover_delay
    return (
        calc.let("Time of a fill", filling + delays, "s"),
        given(p.fill_timeout, "s", "Time that the controller allows it"),
    )


def motor_starts(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A cycle fills the hopper from the low paddle to the high one, and the draw empties it again.")
    flow, swing = _gate(calc, p), (p.high_level - p.low_level) * p.bulk_density
    cycles = 3600 * p.draw * greatest(flow - p.draw, 0) / (flow * swing)
    return calc.let("Starts an hour", cycles, "1/h"), p.starts_per_hour


def drive(calc: Calculation, p: Design) -> Drive:
    rated = _rated(calc, p)
    peak = calc.let("Breakdown torque", stated(p.motor_plate, "breakdown_torque") * rated, "N·m")
    return Drive(rated, peak, p.starts_per_hour, p.thermal_time)


def add_drive_and_gate(checks: Checks, cut_in: float | None = None) -> None:
    """`cut_in` is the pressure to which the controller lets the air supply fall, if it is the machine's own."""

    def gate_cylinder(calc: Calculation, p: Design) -> tuple[float, float]:
        pressure = p.air_pressure if cut_in is None else least(p.air_pressure, cut_in)
        cylinder = p.cylinder_efficiency, p.cylinder_bore, p.rod_diameter
        return cylinder_force(calc, plate_force(calc, p), *cylinder, pressure)

    cylinder = remedies.cylinders("cylinder_bore", "rod_diameter"), remedies.value("air_pressure", "air pressure")
    quicker = (
        remedies.value("stroke_time", "a quicker stroke"),
        remedies.value("gate_valve_flow", "a larger valve"),
        remedies.value("gate_hose_bore", "a wider hose"),
    )
    checks.add("Power of the elevator's motor", MOTORS)(motor_power)
    checks.add("Torque at the elevator's head shaft", MOTORS)(drive_torque)
    checks.add("Starting torque with full buckets", MOTORS, limit=0.8)(loaded_start)
    checks.add("Run-up time of the belt", MOTORS)(start_time)
    checks.add("Setting of the elevator's overload relay", RELAY)(overload_relay)
    checks.add("Overload relay above the running current", RELAY, MOTORS)(running_current)
    checks.add("Force of the gate's cylinder", *cylinder)(gate_cylinder)
    checks.add("Stroke of a gate", *quicker, limit=0.8)(gate_stroke)
    checks.add("Flow through the gate", BAFFLE, limit=0.95)(gate_flow)
    checks.add("Centrifugal throw of the buckets", RATIOS)(bucket_throw)
    checks.add("Grip of the belt on the head pulley", remedies.value("take_up_tension", "tighter take-ups"))(belt_grip)
    checks.add("Room in the boot", quicker[0], BAFFLE)(boot_room)
    checks.add(
        "Room above the high paddle",
        remedies.value("high_level", "a lower paddle"),
        remedies.value("hopper_volume", "a larger hopper"),
    )(hopper_room)
    checks.add("Grit under the low paddle", remedies.value("low_level", "a higher paddle"))(hopper_reserve)
    checks.add("Time to fill the hopper", BAFFLE, limit=0.9)(fill_time)
    checks.add("Starts of the elevator's motor", remedies.value("starts_per_hour", "a motor rated for more starts"))(
        motor_starts
    )
    checks.drive(MOTORS)(drive)
