"""The shredder's checks: its motor and starter, then its belts, shafts and bearings, its gears and its welds."""

import math

from plantbench.plant.parts import CuttingChamber, InductionMotor
from plantbench.sizing.checks import Calculation, Checks, Drive, counted, given, greatest, least, remedies
from plantbench.sizing.common import (
    mains_plot,
    rated_torque,
    relay_load,
    run_up_torque,
    start_allowed,
    stated,
    tooth_safety,
)
from plantbench.sizing.formulas import belts, drives, flywheels, keys, motors, shredding, welds

from . import physics
from . import shaft_checks as shaft
from .controller import ShredderController as Logic
from .parameters import ShredderParameters as Design

LOW_SUPPLY = given(0.9, "", "Lowest supply voltage, of rated")
RESIDENCE = given(CuttingChamber.RESIDENCE, "rad", "Angle in which the blades cut through what the chamber holds")
ACCIDENT = given(500, "N", "Allowance for an accidental load")
MOTORS = remedies.motors("motor_power")
SWITCH = remedies.value("torque_limit", "torque switch setting")
RELAY = remedies.value("overload_setting", "relay setting")
BELTS = remedies.value("belt_count", "more belts")
BLADES = remedies.value("blade_diameter", "larger blades")
LESS_FEED = remedies.value("feed_rate", "less feed")

checks = Checks()


def _rated(calc: Calculation, p: Design) -> float:
    return rated_torque(calc, p.motor_power, stated(p.motor_plate, "speed"))


def _load(calc: Calculation, p: Design) -> float:
    calc.assume("The load is the greater of the blades' design force and the energy that the feed takes.")
    blades, left = (
        counted(5, "Blades cutting at once on each shaft"),
        given(0.7, "", "Strength left after pre-treatment"),
    )
    force = calc("Cutting force on one shaft", shredding.cutting_force, p.blade_force, blades, left)
    by_force = calc("Cutting torque of one shaft", drives.torque_of_force, force, p.blade_diameter / 2)
    power = calc.let("Cutting power at the feed rate", p.feed_rate * p.cutting_energy, "W")
    by_feed = calc.let("Cutting torque at the feed rate", power / shaft.speed(calc, p), "N·m")
    return calc.let("Running torque of both shafts", greatest(2 * by_force, by_feed) + p.friction_torque, "N·m")


def _motor_load(calc: Calculation, p: Design) -> float:
    return calc("Running torque at the motor", drives.input_torque, _load(calc, p), shaft.ratio(calc, p))


def _empty_load(calc: Calculation, p: Design) -> float:
    calc.assume("The chamber is empty at the start: in star the motor cannot start a loaded rotor.")
    return calc("Friction at the motor", drives.input_torque, p.friction_torque, shaft.ratio(calc, p))


def _breakdown(calc: Calculation, p: Design) -> float:
    return calc.let("Breakdown torque", stated(p.motor_plate, "breakdown_torque") * _rated(calc, p), "N·m")


def _switching(calc: Calculation, p: Design) -> float:
    return calc("Torque at the rotor as the switch acts", drives.output_torque, p.torque_limit, shaft.ratio(calc, p))


def _inertia(calc: Calculation, p: Design) -> float:
    return calc.let(
        "Inertia of the drive, at the rotor", p.rotor_inertia + p.motor_inertia * shaft.ratio(calc, p) ** 2, "kg·m²"
    )


def _heap(calc: Calculation, p: Design) -> float:
    """The most scrap in the chamber."""
    calc.assume("A fifth of the feed comes as lumps, at random. A start heaps up more, before the blades bite.")
    mean = calc.let("Mean hold-up of the chamber", p.feed_rate * RESIDENCE / shaft.speed(calc, p), "kg")
    scatter = calc.let("Standard deviation from lumps", (0.108 * mean * p.lump_mass) ** 0.5, "kg")
    return calc.let(
        "Greatest hold-up", given(1.25, "", "Heap at a start") * mean + 3 * scatter + 1.5 * p.lump_mass, "kg"
    )


@checks.add("Running torque at the rotor", MOTORS)
def drive_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    load = _load(calc, p)
    calc.plot(lambda: mains_plot(InductionMotor.of(p.motor_plate), load / p.belt_ratio, star=True))
    return load, calc("Rated torque at the rotor", drives.output_torque, _rated(calc, p), shaft.ratio(calc, p))


@checks.add("Output that the motor can power", MOTORS, remedies.value("required_output", "a lower claim"))
def throughput(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Power limits the output, long before the volume that the teeth sweep does.")
    friction = calc("Power lost in friction", drives.shaft_power, p.friction_torque, shaft.speed(calc, p))
    spare = calc.let("Power left for cutting", greatest(p.motor_power - friction, 0), "W")
    return p.required_output, calc("Output at rated power", shredding.powered_throughput, spare, p.cutting_energy)


@checks.add("Starting torque in star", MOTORS)
def star_start(calc: Calculation, p: Design) -> tuple[float, float]:
    load = _empty_load(calc, p)
    return (
        load,
        calc(
            "Least torque in star",
            motors.star_torque,
            stated(p.motor_plate, "pull_up_torque") * _rated(calc, p),
            LOW_SUPPLY,
        ),
    )


@checks.add("Run-up time in star", MOTORS)
def start_time(calc: Calculation, p: Design) -> tuple[float, float]:
    load = _empty_load(calc, p)
    rotor = calc("Inertia of the rotor at the motor", motors.reflected_inertia, p.rotor_inertia, shaft.ratio(calc, p))
    torque = calc(
        "Mean torque in star", motors.star_torque, run_up_torque(calc, p.motor_plate, _rated(calc, p)), LOW_SUPPLY
    )
    time = calc(
        "Run-up time",
        motors.starting_time,
        p.motor_inertia + rotor,
        stated(p.motor_plate, "synchronous_speed"),
        torque,
        load,
    )
    star = given(Logic.STAR_TIME, "s", "Star time of the reference controller")
    return time, start_allowed(calc, p.motor_plate, star - p.pick_up_time, 3**0.5 * p.overload_setting)


@checks.add(
    "Star contactor clear before delta closes",
    remedies.value("arc_time", "a shorter arc"),
    remedies.value("pick_up_time", "a slower contactor"),
)
def changeover(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The controller waits for its gap and for the star's auxiliary contact, which does not show the arc.")
    gap = greatest(given(Logic.CHANGEOVER_GAP, "s", "Gap of the reference controller"), p.drop_out_time)
    return (
        calc.let("Star conducts for", p.drop_out_time + p.arc_time, "s"),
        calc.let("Delta closes after", gap + p.pick_up_time, "s"),
    )


@checks.add(
    "Contactors within the controller's time",
    remedies.value("pick_up_time", "a quicker contactor"),
    remedies.value("drop_out_time", "a quicker release"),
    limit=0.9,
)
def contactor_time(calc: Calculation, p: Design) -> tuple[float, float]:
    both = calc.let("Star opens and delta closes in", p.drop_out_time + p.pick_up_time, "s")
    return both, given(Logic.FEEDBACK_TIME, "s", "Time that the controller allows them")


@checks.add("Torque switch above the running load", SWITCH, limit=0.8)
def torque_switch(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Lumps ripple the load by a quarter, which must not start a reversal.")
    return _motor_load(calc, p), p.torque_limit


@checks.add("Torque switch above the lumps", SWITCH, LESS_FEED, remedies.value("lump_mass", "smaller lumps"))
def lumps(calc: Calculation, p: Design) -> tuple[float, float]:
    peak = _heap(calc, p) * p.cutting_energy / RESIDENCE + p.friction_torque
    return calc.let("Peak torque at the rotor", peak, "N·m"), _switching(calc, p)


@checks.add("Room in the hopper", remedies.value("hopper_capacity", "a larger hopper"), LESS_FEED, limit=0.8)
def hopper(calc: Calculation, p: Design) -> tuple[float, float]:
    return _heap(calc, p), p.hopper_capacity


@checks.add("Torque switch below the motor's stall", SWITCH, MOTORS)
def jam_detection(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A motor that stalls below the switch's set point never reports its jam.")
    return p.torque_limit, calc.let("Breakdown torque on a low supply", _breakdown(calc, p) * LOW_SUPPLY**2, "N·m")


@checks.add("Overload relay setting", RELAY)
def overload_relay(calc: Calculation, p: Design) -> tuple[float, float]:
    nameplate = p.motor_power, p.supply_voltage, p.power_factor, p.motor_efficiency
    line = calc("Rated line current", motors.three_phase_current, *nameplate)
    if not math.isclose(line, p.rated_current):
        line = stated(p.motor_plate, "rated_current")
    winding = calc("Rated current of a winding", motors.overload_setting_in_delta, line)
    highest = calc.let("Highest setting", given(1.15, "", "Highest setting that protects, of rated") * winding, "A")
    return calc.let("Setting of the relay", p.overload_setting * winding, "A"), highest


@checks.add("Overload relay above the running current", RELAY, MOTORS)
def running_current(calc: Calculation, p: Design) -> tuple[float, float]:
    return relay_load(calc, p.motor_plate, _motor_load(calc, p) / _rated(calc, p)), p.overload_setting


@checks.add("Grip of the belts", BELTS, remedies.value("belt_slip_torque", "tighter belts"), limit=0.8)
def belt_grip(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The belts must hold until the torque switch acts, or a jam burns them unseen.")
    return _switching(calc, p), p.belt_slip_torque


@checks.add("Number of V-belts", BELTS)
def v_belts(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The rating follows a catalogue's figures for 175 and 190 mm pulleys at 900 rpm.")
    pace = calc("Speed of the belts", drives.surface_speed, shaft.speed(calc, p), p.rotor_pulley / 2)
    calc.flag_unless(
        p.motor_pulley >= 0.175 and pace <= 25, "a section C belt needs a 175 mm pulley, and at most 25 m/s"
    )
    power = calc("Design power", drives.design_power, p.motor_power, given(1.3, "", "Service factor"))
    wrap = calc.let("Wrap factor", least(1.25 * (1 - 5 ** -(shaft.wrap(calc, p) / math.pi)), 1), "")
    factors = given(0.91, "", "Length factor"), wrap
    supplement = given(0, "W", "Ratio supplement, which belt_rating includes")
    rating = calc("Power of one belt", belts.belt_rating, p.belt_rating, supplement, *factors)
    return calc("Belts needed", belts.belt_count, power, rating), p.belt_count


@checks.add("Fatigue of the shaft's body", remedies.bars("shaft_diameter"))
def shaft_fatigue(calc: Calculation, p: Design) -> tuple[float, float]:
    moments = shaft.moment(calc, p, "C"), shaft.moment(calc, p, "D")
    calc.assume("The body runs up to bearing D, so it takes the greater of the moments at C and D.")
    calc.plot(lambda: shaft.diagram(p))
    return p.fatigue_factor, shaft.safety(calc, p, "the body", p.shaft_diameter, greatest(*moments))


@checks.add("Fatigue of the journal at the gear-side bearing", remedies.bars("journal_diameter"))
def journal_fatigue(calc: Calculation, p: Design) -> tuple[float, float]:
    return p.fatigue_factor, shaft.safety(calc, p, "the journal", p.journal_diameter, shaft.moment(calc, p, "D"))


@checks.add("Gear-side bearing", remedies.value("drive_bearing_rating", "a bearing rated at least"))
def drive_bearing(calc: Calculation, p: Design) -> tuple[float, float]:
    return shaft.rating(calc, p, "D", shaft.reaction(calc, p, "D")), p.drive_bearing_rating


@checks.add("Flywheel-side bearing", remedies.value("far_bearing_rating", "a bearing rated at least"))
def far_bearing(calc: Calculation, p: Design) -> tuple[float, float]:
    return shaft.rating(calc, p, "B", shaft.squeezed_load(calc, p)), p.far_bearing_rating


@checks.add("Length of the gear's key", remedies.value("key_length", "a longer key"))
def gear_key(calc: Calculation, p: Design) -> tuple[float, float]:
    width = given(0.254, "", "Side of the square key, of the journal") * p.journal_diameter
    factor = given(3, "", "Safety factor of the key")
    torque = shaft.torque(calc, p)
    return (
        calc("Key length needed", keys.key_length, torque, p.journal_diameter, width, p.yield_strength, factor),
        p.key_length,
    )


@checks.add("Fatigue of the gears' teeth", remedies.value("gear_face", "a wider face"))
def gear_teeth(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The gears are of the shafts' steel, and carry half the motor's rated power.")
    rim = calc("Speed of the pitch line", drives.surface_speed, shaft.speed(calc, p), p.gear_diameter / 2)
    module = calc.let("Module", p.gear_diameter / counted(25, "Teeth"), "m")
    return p.fatigue_factor, tooth_safety(calc, p.motor_power / 2, rim, module, p.gear_face, 0.35, p.ultimate_strength)


@checks.add("Blades clear of the other shaft", BLADES)
def blade_clearance(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The shafts stand a gear's pitch diameter apart.")
    return calc.let("Least distance between them", (p.blade_diameter + p.shaft_diameter) / 2, "m"), p.gear_diameter


@checks.add("Teeth against the blows on steel that the controller allows", BLADES)
def blade_blows(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The teeth's strength and toughness are assumed, as in the simulation.")
    scale = calc.let(
        "Volume of a tooth, of the reference design's", (p.blade_diameter / shaft.REFERENCE_BLADE) ** 3, ""
    )
    blow = calc("Energy of the rotor", flywheels.stored_energy, p.rotor_inertia, shaft.speed(calc, p))
    yielding = given(physics.TOOTH_TORQUE, "N·m", "Torque at which the reference teeth yield") * scale
    elastic = yielding**2 / (2 * given(physics.STEEL_STIFFNESS, "N·m/rad", "Stiffness of a blow"))
    blows = counted(Logic.MAX_REVERSALS + 1, "Blows before the controller locks out")
    return (
        calc.let("Energy that the teeth keep", blows * greatest(blow - elastic, 0), "J"),
        calc.let(
            "Energy that tears them off",
            given(physics.TOOTH_TOUGHNESS, "J", "That of the reference teeth") * scale,
            "J",
        ),
    )


@checks.add("Inertia that carries the blades through a cut", remedies.value("flywheel_mass", "a heavier flywheel"))
def flywheel(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume(
        "The motor adds nothing during a cut, in which the speed may fall by 19 %, as the reference design has it."
    )
    energy = calc(
        "Energy of a cut", flywheels.stroke_energy, _load(calc, p), given(math.pi / 2, "rad", "Pitch of the teeth")
    )
    speed = shaft.speed(calc, p)
    slowed = given(0.81, "", "Speed after a cut, of that before") * speed
    return calc("Inertia needed", flywheels.required_inertia, energy, speed, slowed), _inertia(calc, p)


@checks.add(
    "Spline of the flywheel", remedies.value("spline_length", "a longer spline"), remedies.bars("journal_diameter")
)
def flywheel_spline(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("In a cut at the torque switch's setting the flywheel gives its share of the drive's inertia.")
    share = calc.let("That share", p.flywheel_inertia / _inertia(calc, p), "")
    outside = calc("Outside of the ten-tooth spline", keys.spline_diameter, p.journal_diameter)
    return (
        calc.let("Torque on the spline", share * _switching(calc, p), "N·m"),
        calc("Torque that it can carry", keys.spline_torque, outside, p.spline_length),
    )


@checks.add("Welds of a comb", remedies.value("comb_weld", "a larger weld"))
def comb_welds(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A comb takes the accidental load, or the force of a blade on treated scrap if that is more.")
    size = p.blade_diameter / shaft.REFERENCE_BLADE
    force = calc.let(
        "Force on a comb", greatest(ACCIDENT + given(34.33, "N", "Weight of a comb"), 0.7 * p.blade_force), "N"
    )
    width, depth = given(0.025, "m", "Thickness of a comb"), given(0.152, "m", "Height of a reference comb") * size
    pattern = calc("Unit second moment of the two welds", welds.two_line_second_moment, width, depth)
    moment = force * given(0.084, "m", "Its reach") * size
    stress = calc("Stress in the welds", welds.weld_stress, force, moment, p.comb_weld, 2 * width, pattern, depth / 2)
    electrode = given(414e6, "Pa", "Strength of an E60 electrode")
    return stress, calc("Allowed stress in a weld", welds.allowed_weld_stress, electrode)


@checks.drive(MOTORS)
def drive(calc: Calculation, p: Design) -> Drive:
    return Drive(_rated(calc, p), _breakdown(calc, p), p.starts_per_hour, p.thermal_time)
