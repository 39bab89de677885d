"""The agitator's checks: its drive, its overhung shaft, then its batch."""

import math

from plantbench.plant.parts import Bearing
from plantbench.sizing.checks import Calculation, Checks, Drive, Plot, given, greatest, least, remedies
from plantbench.sizing.common import (
    ball_rating,
    drive_plot,
    geared_torque,
    goodman,
    inverter_drive,
    inverter_limit,
    moment_plot,
    stated,
)
from plantbench.sizing.formulas import (
    cantilevers,
    drives,
    fatigue,
    hoppers,
    impellers,
    sections,
    shafts,
    stresses,
    vibration,
)

from . import liquid, physics
from .controller import AgitatorController as Logic
from .parameters import AgitatorParameters as Design

BAND = Logic.SKIP_BAND  # of the critical speed, either side
MOTORS = remedies.motors("motor_power")
BARS = remedies.bars("shaft_diameter")
SHORTER = remedies.value("impeller_height", "a higher turbine, on a shorter shaft")
SLOWER = remedies.value("top_speed", "a lower top speed")
BEARING_SPAN = given(0.1, "m", "Distance between the two bearings")
LATE = given(0.5, "s", "Lag of the level transmitter and the controller")

checks = Checks()


def _flow(calc: Calculation, p: Design, speed: float) -> tuple[float, float]:
    """The Reynolds number and the power number."""
    flow = p.liquid_density, speed, p.impeller_diameter, p.viscosity
    reynolds = calc("Reynolds number", impellers.reynolds_number, *flow)
    laminar = given(liquid.LAMINAR_CONSTANT, "", "Power number times Reynolds number in laminar flow") / reynolds
    return reynolds, calc.let("Power number", greatest(p.power_number, laminar), "")


def _power(calc: Calculation, p: Design, speed: float) -> float:
    flow = p.liquid_density, speed, p.impeller_diameter, p.viscosity
    return calc("Power of the turbine", impellers.impeller_power, _flow(calc, p, speed)[1], *flow)


def _steady_torque(calc: Calculation, p: Design, speed: float) -> float:
    return calc("Steady torque of the turbine", drives.shaft_torque, _power(calc, p, speed), speed)


def _torque(calc: Calculation, p: Design) -> float:
    return calc.let("Torque in liquid at rest", p.start_factor * _steady_torque(calc, p, p.working_speed), "N·m")


def _volume(calc: Calculation, p: Design) -> float:
    return calc("Volume of a batch", hoppers.cylinder_volume, p.tank_diameter, p.batch_level)


def _area(calc: Calculation, p: Design) -> float:
    return calc("Section of the tank", sections.round_area, p.tank_diameter)


def _overfill(calc: Calculation, p: Design) -> float:
    return calc.let("Water that comes while the inlet shuts", p.fill_rate * (p.valve_time / 2 + LATE), "m³")


def _side_force(calc: Calculation, p: Design) -> float:
    calc.assume("The whole starting torque acts as one sideways force at a blade's tip, which is very cautious.")
    return calc("Side force on the turbine", drives.tangential_force, _torque(calc, p), p.impeller_diameter / 2)


def _moment(calc: Calculation, p: Design) -> float:
    return calc("Bending moment at the lower bearing", drives.torque_of_force, _side_force(calc, p), p.shaft_length)


def _second_moment(calc: Calculation, p: Design) -> float:
    calc.assume("The shaft is clamped at its lower bearing, as it is in the simulation.")
    return calc("Second moment of the shaft", sections.round_second_moment, p.shaft_diameter)


def _critical(calc: Calculation, p: Design) -> float:
    stiffness = calc(
        "Stiffness at the tip", vibration.overhung_stiffness, p.elastic_modulus, _second_moment(calc, p), p.shaft_length
    )
    area = calc("Section of the shaft", sections.round_area, p.shaft_diameter)
    mass = calc.let("Mass of a metre of shaft", p.steel_density * area, "kg/m")
    return calc(
        "First critical speed", vibration.overhung_critical_speed, stiffness, p.impeller_mass, mass, p.shaft_length
    )


def _resonance(p: Design, critical: float) -> Plot:
    def whirl(speed: float) -> tuple[float, float]:
        ratio = float(speed / critical)
        return speed, p.eccentricity * ratio**2 / math.hypot(1 - ratio**2, 2 * p.wet_damping * ratio)

    top = 1.5 * max(critical, p.top_speed)
    speeds = sorted([critical, *(top * step / 300 for step in range(301))])
    curves = {"Whirl, turbine covered": [*map(whirl, speeds)], "Working speed": [whirl(p.working_speed)]}
    band = "Band to avoid", (1 - BAND) * critical, (1 + BAND) * critical
    return Plot("Resonance band", ("Shaft speed", "rad/s"), ("Whirl at the tip", "m"), {**curves}, band)


@checks.add("Power of the motor", MOTORS)
def motor_power(calc: Calculation, p: Design) -> tuple[float, float]:
    return (
        calc("Power with the service factor", drives.design_power, _power(calc, p, p.working_speed), p.service_factor),
        p.motor_power,
    )


@checks.add("Torque at the gearbox output", MOTORS, remedies.gear_ratios("gear_ratio"))
def drive_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    demand = calc.let("Torque at the gearbox output", _torque(calc, p) + p.friction_torque, "N·m")
    rated = p.motor_power / stated(p.motor_plate, "speed") * p.gear_ratio * p.gear_efficiency
    calc.plot(
        lambda: drive_plot(
            rated, stated(p.motor_plate, "speed") / p.gear_ratio, p.torque_limit, p.working_speed, demand
        )
    )
    return (
        demand,
        geared_torque(
            calc, p.motor_power, stated(p.motor_plate, "speed"), p.working_speed, p.gear_ratio, p.gear_efficiency
        ),
    )


@checks.add("Running torque at the top speed", MOTORS, SLOWER)
def top_speed(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The speed dial can be turned up as far as the drive's top speed.")
    demand = calc.let("Torque at the top speed", _steady_torque(calc, p, p.top_speed) + p.friction_torque, "N·m")
    return (
        demand,
        geared_torque(
            calc, p.motor_power, stated(p.motor_plate, "speed"), p.top_speed, p.gear_ratio, p.gear_efficiency
        ),
    )


@checks.add("Torque to follow the ramp", MOTORS, remedies.value("ramp_time", "a longer ramp"))
def start_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The ramp ends at the top speed, in liquid that is still at rest. The controller trips at the limit.")
    inertia = p.rotor_inertia + p.motor_inertia * p.gear_ratio**2 * p.gear_efficiency
    ramping = calc.let("Torque to gain speed", inertia * p.top_speed / p.ramp_time, "N·m")
    load = p.start_factor * _steady_torque(calc, p, p.top_speed) + p.friction_torque
    limit = inverter_limit(calc, p.motor_plate, p.torque_limit, p.top_speed * p.gear_ratio)
    return (
        calc.let("Torque at the end of the ramp", load + ramping, "N·m"),
        calc("That limit at the shaft", drives.output_torque, limit, p.gear_ratio, p.gear_efficiency),
    )


@checks.add("Working speed below the first critical speed", BARS, SHORTER, limit=1 - BAND)
def critical_speed(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A shaft that works above its critical speed fails, since every start and stop would pass through it.")
    critical = _critical(calc, p)
    calc.assume(
        "The plot is e·r²/√((1 - r²)² + (2·ζ·r)²), from eccentricity and wet_damping; r is speed over critical."
    )
    calc.plot(lambda: _resonance(p, critical))
    return p.working_speed, critical


@checks.add(
    "Vibration at the highest speed that the controller allows", BARS, remedies.value("eccentricity", "a finer balance")
)
def shaft_vibration(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("That is the top speed, or the edge of the skip band. Damping is left out.")
    critical = _critical(calc, p)
    speed = calc.let("Highest speed", least(p.top_speed, (1 - BAND) * critical), "rad/s")
    whirl = calc.let("Whirl at the tip", p.eccentricity / ((critical / speed) ** 2 - 1), "m")
    trip = given(Logic.VIBRATION_TRIP / 1000, "m/s", "Vibration at which the controller trips")
    return calc.let("Vibration, RMS", whirl * speed / 2**0.5, "m/s"), trip


@checks.add("Deflection of the shaft's tip", BARS, SHORTER)
def shaft_deflection(calc: Calculation, p: Design) -> tuple[float, float]:
    beam = _side_force(calc, p), p.shaft_length, p.shaft_length, p.elastic_modulus, _second_moment(calc, p)
    return calc("Deflection at the tip", cantilevers.point_load_deflection, *beam), p.deflection_limit


@checks.add("Static stress in the shaft", BARS)
def shaft_stress(calc: Calculation, p: Design) -> tuple[float, float]:
    bending = calc("Bending stress", stresses.round_bending_stress, _moment(calc, p), p.shaft_diameter)
    shear = calc("Shear stress", stresses.torsion_stress, _torque(calc, p), p.shaft_diameter)
    force, span = _side_force(calc, p), BEARING_SPAN
    calc.plot(lambda: moment_plot({"Side force at the turbine": ([force], [span + p.shaft_length])}, 0, span))
    stress = calc("Equivalent stress", stresses.von_mises, bending, shear)
    return stress, calc("Allowed stress", stresses.allowed_stress, p.yield_strength, given(0.6, "", "Share of yield"))


@checks.add("Fatigue of the shaft", BARS)
def shaft_fatigue(calc: Calculation, p: Design) -> tuple[float, float]:
    limit = calc(
        "Endurance limit",
        fatigue.endurance_limit,
        p.ultimate_strength,
        calc("Surface factor", fatigue.ground_surface_factor, p.ultimate_strength),
        calc("Size factor", fatigue.norton_size_factor, p.shaft_diameter),
        reliability=calc("Reliability factor", fatigue.reliability_factor, given(0.99, "", "Reliability wanted")),
    )
    plain = given(1, "", "Notch factor of a plain bar")
    acting = _moment(calc, p), _torque(calc, p)
    return (
        p.fatigue_factor,
        goodman(calc, "the shaft", p.shaft_diameter, acting, (plain, plain), (limit, p.ultimate_strength)),
    )


@checks.add("Stress in the shaft when solids stall the turbine", BARS, remedies.value("torque_limit", "torque limit"))
def shaft_stall(calc: Calculation, p: Design) -> tuple[float, float]:
    limit = inverter_limit(calc, p.motor_plate, p.torque_limit)
    torque = calc("That limit at the shaft", drives.output_torque, limit, p.gear_ratio, p.gear_efficiency)
    radius = given(physics.BLADE_RADIUS, "", "Where the solids hold a blade, of the diameter") * p.impeller_diameter
    moment = calc("Force on that blade", drives.tangential_force, torque, radius) * p.shaft_length
    safety = given(1, "", "Safety factor: the shaft must only stay straight")
    return calc("Diameter needed", shafts.static_diameter, moment, torque, p.yield_strength, safety), p.shaft_diameter


@checks.add("Lower bearing", remedies.value("bearing_rating", "a bearing rated at least"))
def lower_bearing(calc: Calculation, p: Design) -> tuple[float, float]:
    tip = [_side_force(calc, p)], [BEARING_SPAN + p.shaft_length]
    load = calc(
        "Reaction of the lower bearing",
        shafts.reaction,
        *tip,
        BEARING_SPAN,
        given(0, "m", "Position of the upper bearing"),
    )
    return ball_rating(calc, "Rating needed", abs(load), p.working_speed, p.bearing_life), p.bearing_rating


@checks.add("Heat in the bearing and seal", remedies.value("friction_torque", "a lighter seal"), SLOWER)
def bearing_heat(calc: Calculation, p: Design) -> tuple[float, float]:
    rise = given(Logic.BEARING_LIMIT - Bearing.AMBIENT, "K", "Rise at which the controller trips")
    shed = calc.let(
        "Heat shed at that rise", given(physics.BEARING_COOLING, "W/K", "Cooling of the housing") * rise, "W"
    )
    return calc("Heat of friction", drives.shaft_power, p.friction_torque, p.top_speed), shed


@checks.add("Liquid over the turbine", remedies.value("batch_level", "batch level"))
def turbine_cover(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The turbine draws air until a diameter of liquid stands over it.")
    return calc.let("Least level for stirring", p.stir_level, "m"), p.batch_level


@checks.add(
    "Batch below the high-level switch",
    remedies.value("batch_level", "batch level"),
    remedies.value("high_level", "a higher switch"),
)
def freeboard(calc: Calculation, p: Design) -> tuple[float, float]:
    added = _overfill(calc, p) + p.dose_rate * p.dosing_time
    return calc.let("Level of a dosed batch", p.batch_level + added / _area(calc, p), "m"), p.high_level


@checks.add(
    "Strength of a batch", remedies.value("dosing_time", "a longer dose"), remedies.value("dose_rate", "a larger pump")
)
def dose(calc: Calculation, p: Design) -> tuple[float, float]:
    added = calc.let("Concentrate", p.dose_rate * p.dosing_time, "m³")
    return p.least_strength, calc.let("Strength", added / (_volume(calc, p) + _overfill(calc, p) + added), "")


@checks.add("Time to blend a batch", remedies.value("mixing_time", "a longer mix"))
def blend_time(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Grenville's correlation, to 95 %, as in the simulation.")
    usual = 0.2 <= p.impeller_diameter / p.tank_diameter <= 0.6 and p.batch_level <= 1.5 * p.tank_diameter
    calc.flag_unless(usual, "one turbine serves a tank of 1.7 to 5 times its diameter, filled to 1.5 times its own")
    reynolds, number = _flow(calc, p, p.working_speed)
    turns = greatest(5.2 / number ** (1 / 3), 183**2 / (number ** (2 / 3) * reynolds))
    turns = calc.let("Turns to blend", turns * (p.tank_diameter / p.impeller_diameter) ** 2, "")
    return calc.let("Blend time", turns * 2 * math.pi / p.working_speed, "s"), p.mixing_time


@checks.add(
    "Flow that the controller can see",
    remedies.value("fill_rate", "a larger inlet"),
    remedies.value("drain_rate", "a larger drain"),
    limit=0.9,
)
def least_flow(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("When the flow reverses, the level has to move by up to twice the step that the controller looks for.")
    step = given(Logic.LEAST_RISE, "m", "That step")
    rise = 2 * step / greatest(given(Logic.FLOW_TIME, "s", "Time that it waits") - p.valve_time / 2 - LATE, LATE)
    return calc.let("Least flow", rise * _area(calc, p), "m³/s"), least(p.fill_rate, p.drain_rate)


@checks.add("Stroke of a valve", remedies.value("valve_time", "a faster valve"), limit=0.9)
def valve_stroke(calc: Calculation, p: Design) -> tuple[float, float]:
    return p.valve_time, given(Logic.VALVE_TIME, "s", "Time that the controller allows a valve")


@checks.drive(MOTORS)
def drive(calc: Calculation, p: Design) -> Drive:
    return inverter_drive(calc, p.motor_plate, p.torque_limit, p.starts_per_hour)
