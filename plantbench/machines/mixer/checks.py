"""The paddle mixer's checks: its drives and gates, its batch, then its rotor and drum."""

import math

from plantbench.sizing.checks import Calculation, Checks, Drive, counted, given, greatest, least, remedies
from plantbench.sizing.common import (
    ball_rating,
    cylinder_force,
    drive_plot,
    geared_torque,
    inverter_drive,
    inverter_limit,
    moment_plot,
    rated_torque,
    stated,
    stroke_time,
)
from plantbench.sizing.formulas import (
    beams,
    bolts,
    cantilevers,
    columns,
    drives,
    hoppers,
    loads,
    mixers,
    plates,
    sections,
    stresses,
)
from plantbench.sizing.formulas.catalogue import HELICAL_GEARBOX_RATIOS
from plantbench.sizing.formulas.constants import PSI, RPM

from . import drum, physics
from . import rotor_checks as rotor
from .chopper import BURYING_FILL
from .controller import MixerController as Logic
from .parameters import CHOPPER_DRAG, STEEL_DENSITY
from .parameters import MixerParameters as Design

MOTORS = remedies.motors("motor_power")
RATIOS = remedies.gear_ratios("gear_ratio", HELICAL_GEARBOX_RATIOS)
TUBES = remedies.pipes("tube_diameter", "tube_wall")
ARMS = remedies.pipes("arm_diameter", "arm_wall")
SLOWER = remedies.value("working_speed", "a lower speed")
E = given(math.e, "", "Base of natural logarithms")

checks = Checks()


def _volume(calc: Calculation, p: Design) -> float:
    return calc("Volume of the drum", hoppers.cylinder_volume, p.drum_diameter, p.drum_length)


def _mass(calc: Calculation, p: Design) -> float:
    calc.flag_unless(
        p.batch_factor >= Logic.OVERWEIGHT, "the controller mixes a heavier batch than batch_factor allows"
    )
    brim = given(0.999, "", "Highest fill that the method takes") * p.bulk_density * _volume(calc, p)
    return calc.let(
        "Mass that the drive is sized for, at most a full drum", least(p.batch_factor * p.batch_mass, brim), "kg"
    )


def _bed(calc: Calculation, p: Design) -> float:
    mass = _mass(calc, p)
    if mass < 0.5001 * p.drum_capacity:
        return given(0, "m", "Bed height: the bed is not above the axis")
    return calc(
        "Height of the bed above the axis", mixers.bed_height, mass, p.bulk_density, p.drum_diameter, p.drum_length
    )


def _torque(calc: Calculation, p: Design) -> float:
    calc.assume(
        "All the salt that the paddles sweep is lifted at the drum's radius, as in the restart of a settled bed."
    )
    swept = calc(
        "Salt that the paddles sweep",
        mixers.swept_volume,
        p.drum_diameter,
        p.drum_length,
        p.paddle_depth,
        _bed(calc, p),
    )
    lift = calc("Torque to lift that salt", mixers.lifting_torque, swept, p.bulk_density, p.drum_diameter / 2)
    halves = calc.let(
        "Share of a half-full drum", least(2 * _mass(calc, p) / (p.bulk_density * _volume(calc, p)), 1), ""
    )
    lift, idle = lift * halves, p.friction_torque * (1 - halves)
    running = lift * _running_share(p, p.working_speed)
    return calc.let("Torque at the paddle shaft", greatest(greatest(lift, running) + idle, p.friction_torque), "N·m")


def _running_share(p: Design, speed: float) -> float:
    return p.running_share * (0.8 + 0.2 * speed / given(drum.TORQUE_SPEED, "rad/s", "Speed at which that share holds"))


def _fill(calc: Calculation, p: Design) -> float:
    return calc.let("Fill with a batch", p.batch_mass / (p.bulk_density * _volume(calc, p)), "")


def _turns(calc: Calculation, p: Design) -> float:
    return calc.let("Turns in a second", p.working_speed / (2 * math.pi), "1/s")


@checks.add("Torque at the gearbox output", RATIOS, MOTORS)
def drive_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    demand, gearing = _torque(calc, p), (p.gear_ratio, p.gear_efficiency)
    calc.assume("Below its base speed the drive holds rated torque, not rated power.")
    rated = p.motor_power / stated(p.motor_plate, "speed") * p.gear_ratio * p.gear_efficiency
    calc.plot(
        lambda: drive_plot(
            rated, stated(p.motor_plate, "speed") / p.gear_ratio, p.torque_limit, p.working_speed, demand
        )
    )
    return demand, geared_torque(calc, p.motor_power, stated(p.motor_plate, "speed"), p.working_speed, *gearing)


@checks.add("Running torque at the top of the speed dial", MOTORS)
def top_speed(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Only this check turns the speed dial up. The others take working_speed as the highest in use.")
    dial = given(90 * RPM, "rad/s", "Top of the speed dial")
    top = calc.let(
        "Top speed", least(dial, given(physics.OVERSPEED, "", "The drive's overspeed") * p.working_speed), "rad/s"
    )
    demand = calc.let("Running torque", greatest(_torque(calc, p) * _running_share(p, top), p.friction_torque), "N·m")
    return (
        demand,
        geared_torque(calc, p.motor_power, stated(p.motor_plate, "speed"), top, p.gear_ratio, p.gear_efficiency),
    )


@checks.add("Restart within the drive's torque limit", MOTORS, remedies.value("torque_limit", "torque limit"))
def restart(calc: Calculation, p: Design) -> tuple[float, float]:
    limit = inverter_limit(calc, p.motor_plate, p.torque_limit)
    return (
        calc("That torque at the motor", drives.input_torque, _torque(calc, p), p.gear_ratio, p.gear_efficiency),
        limit,
    )


@checks.add("Rating of the gearbox", remedies.value("gearbox_torque", "a gearbox rated at least"))
def gearbox(calc: Calculation, p: Design) -> tuple[float, float]:
    return _torque(calc, p), p.gearbox_torque


@checks.add("Power of a chopper", remedies.motors("chopper_power"))
def chopper_power(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The torque that starts a buried chopper is taken to last up to full speed.")
    torque = greatest(p.chopper_start_torque, p.chopper_torque, given(CHOPPER_DRAG, "N·m", "Torque in air"))
    return (
        calc("Power of a buried chopper", drives.shaft_power, torque, stated(p.chopper_plate, "synchronous_speed")),
        p.chopper_power,
    )


@checks.add("Starting torque of a chopper", remedies.motors("chopper_power"), limit=0.8)
def chopper_start(calc: Calculation, p: Design) -> tuple[float, float]:
    plate = p.chopper_plate
    weakest = stated(plate, "pull_up_torque") * rated_torque(calc, p.chopper_power, stated(plate, "speed"))
    return greatest(p.chopper_start_torque, p.chopper_torque), calc.let("Least torque of the run-up", weakest, "N·m")


@checks.add(
    "Force of a gate's cylinder",
    remedies.cylinders("gate_bore"),
    remedies.value("air_pressure", "air pressure"),
)
def gate_cylinder(calc: Calculation, p: Design) -> tuple[float, float]:
    efficiency, rod = given(0.9, "", "Share of the force that the seals leave"), given(0.02, "m", "Diameter of the rod")
    return cylinder_force(calc, p.gate_friction, efficiency, p.gate_bore, rod, p.air_pressure)


@checks.add(
    "Stroke of a gate",
    remedies.value("gate_time", "a quicker stroke"),
    remedies.value("gate_valve_flow", "a larger valve"),
    remedies.value("gate_hose_bore", "a wider hose"),
    limit=0.8,
)
def gate_stroke(calc: Calculation, p: Design) -> tuple[float, float]:
    air = p.gate_valve_flow, p.gate_hose_bore, p.gate_hose_length
    time = stroke_time(calc, p.gate_time, p.gate_bore, given(0.3, "m", "Stroke of a gate"), *air)
    return time, given(Logic.GATE_TIME, "s", "Time that the controller allows a gate")


@checks.add("Fill of the drum", remedies.value("batch_mass", "a smaller batch"), limit=0.7)
def drum_fill(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Paddles blend well up to a fill of 70 %.")
    return calc("Volume of a batch", hoppers.required_volume, p.batch_mass, p.bulk_density), _volume(calc, p)


@checks.add("Blend at the end of the mixing time", remedies.value("mixing_time", "a longer mix"))
def blend(calc: Calculation, p: Design) -> tuple[float, float]:
    fill, (low, high) = _fill(calc, p), drum.GOOD_FILL
    pace = calc.let("Pace of blending at that fill", 0.5 + 0.5 * least(fill / low, (1 - fill) / (1 - high), 1), "")
    left = calc.let("Share left unmixed", E ** -(pace * _turns(calc, p) * p.mixing_time / p.blend_turns), "")
    best = given(drum.BEST_RSD, "", "Relative standard deviation of a random mixture")
    return calc.let("Relative standard deviation", best + (1 - best) * left, ""), p.target_rsd


@checks.add(
    "Lumps at the end of the mixing time",
    remedies.value("chopper_time", "a longer chop"),
    remedies.value("mixing_time", "a longer mix"),
    limit=0.9,
)
def lumps(calc: Calculation, p: Design) -> tuple[float, float]:
    buried = least(_fill(calc, p) / given(BURYING_FILL, "", "Fill that covers the choppers"), 1)
    both = greatest(least(p.chopper_time, p.mixing_time) - given(Logic.CHOPPER_STAGGER, "s", "Delay of the second"), 0)
    crushing = given(drum.PADDLE_CRUSHING, "", "Share of the lumps that a turn crushes") * _turns(calc, p)
    decay = calc.let("Time constants", 2 * buried * both / p.chopping_time + crushing * (p.mixing_time - both), "")
    return calc.let("Lumps left", p.lump_share * E**-decay, ""), p.lump_limit


@checks.add("Overshoot of the charge", remedies.value("charge_rate", "a slower screw"))
def charge_overshoot(calc: Calculation, p: Design) -> tuple[float, float]:
    late = given(0.25, "s", "Lag of the load cells and the controller")
    allowed = given(Logic.OVERWEIGHT - 1, "", "Overweight at which the controller trips") * p.batch_mass
    return calc.let("Salt that comes late", p.charge_rate * late, "kg"), calc.let("Overshoot allowed", allowed, "kg")


@checks.add(
    "Flow that the controller can see",
    remedies.value("charge_rate", "a faster screw"),
    remedies.value("discharge_rate", "a larger outlet"),
    limit=0.9,
)
def least_flow(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("When the flow reverses, the weight has to move by up to twice the step that the controller looks for.")
    step, wait = given(Logic.LEAST_FLOW, "kg", "That step"), given(Logic.FLOW_TIME, "s", "Time that it waits")
    watched = calc.let("Least flow", 2 * step / wait, "kg/s")
    return watched, least(p.charge_rate, p.discharge_rate)


@checks.add(
    "Coupling's key when an object stops the paddles", remedies.value("key_torque", "a key that shears at"), SLOWER
)
def coupling_key(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("An empty drum is the worst case, since the motor then has the greatest share of the momentum.")
    return rotor.jam(calc, p, 0).coupling, p.key_torque


@checks.add("Paddle arm when an object stops the paddles", ARMS, SLOWER)
def arm_blow(calc: Calculation, p: Design) -> tuple[float, float]:
    bend = given(physics.SCRAPING_ANGLE, "rad", "Bend at which a paddle scrapes")
    share = given(physics.ARM_SHARE, "", "Share of the work that goes into the arm")
    moment = calc.let("Plastic moment of an arm", p.arm_moment, "N·m")
    return rotor.jam(calc, p, _mass(calc, p)).work, calc.let("Work that bends an arm", moment * bend / share, "J")


@checks.add("Torsion of the paddle shaft", TUBES)
def shaft_torsion(calc: Calculation, p: Design) -> tuple[float, float]:
    stress = calc("Shear stress", stresses.torsion_stress, _torque(calc, p), p.tube_diameter, rotor.bore(calc, p))
    strength = calc("Yield strength in shear", stresses.shear_yield, p.yield_strength)
    return stress, calc("Allowed shear stress", stresses.allowed_stress, strength, 1 / p.design_factor)


@checks.add("Deflection of the paddle shaft", TUBES)
def shaft_deflection(calc: Calculation, p: Design) -> tuple[float, float]:
    loaded, span = rotor.planes(calc, p), rotor.span(calc, p)
    calc.assume("The rule is for the working load alone, with no self-weight.")
    calc.plot(lambda: moment_plot(loaded, rotor.ORIGIN, span))
    rule = given(12000, "", "0.001 in for each foot of span")
    return rotor.deflection(calc, p, loaded), calc("Allowed deflection", beams.deflection_limit, span, rule)


@checks.add("Bending of a paddle arm", ARMS)
def paddle_arm(calc: Calculation, p: Design) -> tuple[float, float]:
    length = given(0.356, "m", "Free length of a reference arm") * p.drum_diameter / rotor.DRUM
    moment = calc("Moment at the arm's root", cantilevers.triangular_load_moment, rotor.arm_force(calc, p), length)
    stress = calc(
        "Bending stress", stresses.round_bending_stress, moment, p.arm_diameter, p.arm_diameter - 2 * p.arm_wall
    )
    return stress, calc("Allowed stress", stresses.allowed_stress, p.yield_strength, 1 / p.design_factor)


@checks.add("Bolts of the shaft's flange", remedies.bolts("flange_bolt"))
def flange_bolts(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume(
        "The bolts carry the gearbox's rated torque and the tube's weight in shear, with no help from friction."
    )
    radius, count = (
        given(0.5615, "", "Radius of the bolt circle, of the tube's diameter") * p.tube_diameter,
        counted(6, "Bolts"),
    )
    weight = calc("Weight of the tube and paddles", loads.weight, rotor.mass(calc, p))
    shear = calc("Shear on one bolt", bolts.bolt_shear, p.gearbox_torque, radius, count, weight)
    factor = given(2.5, "", "Safety factor of the bolts")
    return calc("Bolt diameter needed", bolts.bolt_diameter, shear, p.yield_strength, factor), p.flange_bolt


@checks.add("Thickness of the drum's shell", remedies.plates("drum_wall"))
def drum_shell(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Hoop stress governs.")
    area = calc("Loaded area of the shell", mixers.loaded_area, p.drum_diameter, p.drum_length, _bed(calc, p))
    weight = calc("Weight of the salt", loads.weight, _mass(calc, p))
    spread = calc(
        "Pressure of the salt and paddles",
        stresses.direct_stress,
        weight + rotor.WORST_INSTANT * rotor.paddle_force(calc, p),
        area,
    )
    choppers = given(17.9e3, "Pa", "Pressure under the two choppers' flanges")
    pressure = calc.let("Design pressure", spread + choppers + given(30 * PSI, "Pa", "Allowance of 30 psi"), "Pa")
    allowed = calc(
        "Allowed stress in the shell", stresses.allowed_stress, p.yield_strength, given(0.25, "", "Share of yield")
    )
    joint = given(0.85, "", "Efficiency of the welded joint")
    return calc("Thickness needed", plates.hoop_thickness, pressure, p.drum_diameter / 2, allowed, joint), p.drum_wall


@checks.add("Bearings of the paddle shaft", remedies.value("bearing_rating", "a bearing rated at least"))
def shaft_bearings(calc: Calculation, p: Design) -> tuple[float, float]:
    duty = rotor.bearing_load(calc, p), p.working_speed, p.bearing_life
    return ball_rating(calc, "Rating that a bearing needs", *duty), p.bearing_rating


@checks.add("Buckling of a leg", remedies.pipes("leg_diameter", "leg_wall"))
def legs(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("One leg takes the whole weight. It is clamped at the floor, and free to sway at the top.")
    sheet = math.pi * p.drum_diameter * (p.drum_length + p.drum_diameter / 2) * p.drum_wall
    drives_mass = given(450 / 3441, "kg/(N·m)", "Mass of the drives, for the gearbox's rating") * p.gearbox_torque
    mass = (
        _mass(calc, p)
        + rotor.mass(calc, p)
        + sheet * given(STEEL_DENSITY, "kg/m³", "Density of the steel")
        + drives_mass
    )
    weight = calc("Weight of the loaded mixer", loads.weight, mass)
    pipe = p.leg_diameter, p.leg_diameter - 2 * p.leg_wall
    area = calc("Section of a leg", sections.round_area, *pipe)
    second_moment = calc("Second moment of a leg", sections.round_second_moment, *pipe)
    gyration = calc("Radius of gyration", sections.gyration_radius, second_moment, area)
    length = given(1.185, "m", "Length of a reference leg") * p.drum_diameter / rotor.DRUM
    slenderness = calc(
        "Slenderness", columns.slenderness, length, gyration, given(2, "", "Length factor of a free top")
    )
    return (
        calc.let("Design load on a leg", given(4, "", "Safety factor against buckling") * weight, "N"),
        calc("Buckling load", columns.critical_load, area, slenderness, rotor.MODULUS, p.yield_strength),
    )


@checks.drive(RATIOS, MOTORS)
def drive(calc: Calculation, p: Design) -> Drive:
    return inverter_drive(calc, p.motor_plate, p.torque_limit, p.starts_per_hour)


@checks.air_supply(remedies.value("air_supply", "a larger supply"))
def air(calc: Calculation, p: Design) -> float:
    return p.air_supply
