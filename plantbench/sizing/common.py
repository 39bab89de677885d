"""Calculations and plots that several machines share."""

import math
from collections.abc import Sequence

from plantbench.plant.parts import InductionMotor, Nameplate
from plantbench.plant.parts.nameplate import ENTRIES
from plantbench.sizing.checks import Calculation, Drive, Plot, given, greatest, least
from plantbench.sizing.figures import Figure
from plantbench.sizing.formulas import bearings, cylinders, drives, fatigue, gears, motors, shafts, stresses

__all__ = [
    "LOAD_FACTOR",
    "STEEL_MODULUS",
    "Plane",
    "ball_rating",
    "breakdown_torque",
    "cylinder_force",
    "drive_limit",
    "drive_plot",
    "geared_torque",
    "goodman",
    "inverter_drive",
    "inverter_limit",
    "mains_plot",
    "moment_plot",
    "rated_torque",
    "relay_load",
    "run_up_torque",
    "start_allowed",
    "stated",
    "stroke_time",
    "tooth_safety",
]

LOAD_FACTOR = given(0.7, "", "Share of a cylinder's force that a moving load may take")
STEEL_MODULUS = given(207e9, "Pa", "Elastic modulus of carbon steel")
STEADY = given(1, "", "Load factor of a bearing that takes no shocks")
Plane = tuple[Sequence[float], Sequence[float]]  # the forces on a shaft, and their positions


def geared_torque(
    calc: Calculation, power: float, base_speed: float, speed: float, ratio: float, efficiency: float
) -> float:
    """What a motor on a variable-frequency drive gives for ever at a gearbox output that turns at `speed`."""
    rated = rated_torque(calc, power, base_speed)
    motor_speed = calc("Motor speed at the working point", drives.input_speed, speed, ratio)
    available = calc("Motor torque at that speed", motors.available_torque, rated, base_speed, motor_speed)
    return calc("Continuous torque at the gearbox output", drives.output_torque, available, ratio, efficiency)


def rated_torque(calc: Calculation, power: float, speed: float) -> float:
    return calc("Rated torque of the motor", drives.shaft_torque, power, speed)


def drive_limit(calc: Calculation, rated: float, limit: float) -> float:
    return calc.let("Torque limit of the drive, at the motor", limit * rated, "N·m")


def breakdown_torque(calc: Calculation, rated: float, multiple: float) -> float:
    return calc.let("Breakdown torque", given(multiple, "", "Breakdown torque, of rated") * rated, "N·m")


def stated(plate: Nameplate, entry: str) -> float:
    """An entry of a nameplate, which the sheet can name whether it was entered or worked out."""
    value, declared = getattr(plate, entry), ENTRIES[entry]
    return value if isinstance(value, Figure) else given(value, declared.unit, f"Nameplate: {declared.description}")


def inverter_limit(calc: Calculation, plate: Nameplate, limit: float, speed: float = 0.0) -> float:
    """The most torque at the motor, at its `speed`. Above the base speed its breakdown torque falls with the square."""
    base = stated(plate, "speed")
    field = base / speed if speed > base else 1.0
    rated = rated_torque(calc, plate.power, base)
    return drive_limit(calc, rated * field, least(limit, stated(plate, "breakdown_torque") * field))


def inverter_drive(calc: Calculation, plate: Nameplate, limit: float, starts_per_hour: float) -> Drive:
    speed = stated(plate, "speed")
    rated = rated_torque(calc, plate.power, speed)
    return Drive(rated, inverter_limit(calc, plate, limit), starts_per_hour, stated(plate, "thermal_time"), speed)


def run_up_torque(calc: Calculation, plate: Nameplate, rated: float) -> float:
    """The mean torque of a start on the mains. It spends the longest near the dip of the curve."""
    points = stated(plate, "starting_torque") + 4 * stated(plate, "pull_up_torque") + stated(plate, "breakdown_torque")
    return calc.let("Mean torque of the run-up", points / 6 * rated, "N·m")


def start_allowed(calc: Calculation, plate: Nameplate, watched: float, setting: float = 1.0) -> float:
    """The longest start: what the controller `watched` for, and what the winding and its relay stand.

    `setting` is the relay's, of the rated current; √3 times that for a start in star.
    """
    calc.assume("The motor draws its starting current for the whole run-up, through a relay that is half warm.")
    overload = stated(plate, "starting_current") / setting
    relay = given(0.4, "s", "Time to trip at 7.2 times the setting, for each class") * stated(plate, "trip_class")
    longest = least(watched, relay * (7.2 / overload) ** 2, stated(plate, "stall_time"))
    return calc.let("Longest start", longest, "s")


def relay_load(calc: Calculation, plate: Nameplate, load: float) -> float:
    """The motor's current, as a share of rated, at a `load` that is a share of its rating."""
    idle = stated(plate, "no_load_current")
    return calc.let("Running current, of rated", (idle**2 + (1 - idle**2) * load**2) ** 0.5, "")


def stroke_time(
    calc: Calculation, throttled: float, bore: float, stroke: float, valve: float, hose_bore: float, hose_length: float
) -> float:
    in_hose = calc("Flow of the hose", cylinders.hose_exhaust, hose_bore, hose_length)
    flow = calc("Flow of the exhaust", cylinders.exhaust_flow, valve, in_hose)
    shortest = calc("Shortest stroke", cylinders.stroke_time, bore, stroke, flow)
    return calc.let("Time of a stroke", greatest(throttled, shortest), "s")


def cylinder_force(
    calc: Calculation, load: float, efficiency: float, bore: float, rod: float, pressure: float
) -> tuple[float, float]:
    calc.assume("The retracting stroke is the weaker of the two, so it governs.")
    needed = calc("Theoretical force needed", cylinders.required_force, load, efficiency, LOAD_FACTOR)
    return needed, calc("Theoretical force, retracting", cylinders.retract_force, bore, rod, pressure)


def goodman(
    calc: Calculation,
    part: str,
    diameter: float,
    loads: tuple[float, float],
    notches: tuple[float, float],
    strengths: tuple[float, float],
) -> float:
    """The fatigue safety factor of a turning shaft, from (moment, torque), their notch factors, and (Se, Sut)."""
    calc.assume("The shaft turns under a load that stands still: bending is fully reversed and the torque is steady.")
    none = given(0, "N·m", "None: the other load is taken by itself")
    alternating = calc(f"Alternating stress in {part}", fatigue.shaft_stress, diameter, loads[0], none, *notches)
    mean = calc(f"Mean stress in {part}", fatigue.shaft_stress, diameter, none, loads[1], *notches)
    return calc(f"Fatigue safety factor of {part}", fatigue.goodman_safety, alternating, mean, *strengths)


def ball_rating(calc: Calculation, label: str, load: float, speed: float, life: float, shock: float = STEADY) -> float:
    """The dynamic rating that a ball bearing needs."""
    exponent = given(bearings.BALL, "", "Life exponent of a ball bearing")
    return calc(label, bearings.required_rating, load, speed, life, exponent, shock)


def tooth_safety(
    calc: Calculation, power: float, rim: float, module: float, face: float, geometry: float, strength: float
) -> float:
    """The fatigue safety factor of a spur gear's teeth. `rim` is the speed of its pitch line."""
    stress = calc(
        "Root stress",
        gears.tooth_stress,
        calc("Force on a tooth", drives.linear_force, power, rim),
        module,
        face,
        given(geometry, "", "Geometry factor"),
        calc("Velocity factor", gears.velocity_factor, rim),
        distribution_factor=given(1.3, "", "Load distribution factor"),
    )
    across = calc("Round bar equal to a tooth", gears.tooth_equivalent_diameter, math.pi * module, 3 * math.pi * module)
    limit = calc(
        "Endurance limit of a tooth",
        fatigue.endurance_limit,
        strength,
        given(0.78, "", "Surface factor of a cut tooth"),
        calc("Size factor of a tooth", fatigue.norton_size_factor, greatest(across, 0.00762)),
        other=given(1.33, "", "Factor for one-way bending"),
    )
    return calc("Fatigue safety factor of a tooth", stresses.safety_factor, limit, stress)


def drive_plot(rated: float, base_speed: float, limit: float, speed: float, demand: float) -> Plot:
    """Torque against speed on a variable-frequency drive, all at the gearbox output."""
    top = 1.25 * max(base_speed, speed)
    speeds = sorted([base_speed, *(top * step / 50 for step in range(51))])
    continuous = [(each, rated * base_speed / max(each, base_speed)) for each in speeds]
    curves: dict[str, Sequence[tuple[float, float]]] = {
        "Continuous": continuous,
        "Drive's torque limit": [(each, limit * torque) for each, torque in continuous],
        "Demand": [(speed, demand)],
    }
    return Plot("Torque against speed at the gearbox output", ("Speed", "rad/s"), ("Torque", "N·m"), curves)


def mains_plot(motor: InductionMotor, load: float, star: bool = False) -> Plot:
    """Torque against speed of the very motor that the simulation runs."""
    top = float(motor.synchronous_speed)
    curves: dict[str, Sequence[tuple[float, float]]] = {}
    motor.direction = 1
    for name in ("In delta", "In star") if star else ("Motor",):
        motor.star, points = name == "In star", []
        for step in range(201):
            motor.step(top * step / 200, dt=0.0)
            points.append((top * step / 200, float(motor.torque)))
        curves[name] = points
    curves["Rated torque"] = [(0, motor.rated_torque), (top, motor.rated_torque)]
    curves["Running load"] = [(0, load), (top, load)]
    return Plot("Torque against speed at the motor", ("Speed", "rad/s"), ("Torque", "N·m"), curves)


def moment_plot(planes: dict[str, Plane], left: float, right: float) -> Plot:
    """The bending moment along a shaft on two bearings, in each plane and, if there are two, combined."""
    marks = [float(x) for x in (left, right, *(x for _, positions in planes.values() for x in positions))]
    start, end = min(marks), max(marks)
    stations = sorted([*marks, *(start + (end - start) * step / 40 for step in range(41))])
    curves: dict[str, Sequence[tuple[float, float]]] = {
        name: [(x, shafts.bending_moment(*plane, left, right, x)) for x in stations] for name, plane in planes.items()
    }
    if len(curves) == 2:
        first, second = curves.values()
        both = [(x, shafts.resultant_moment(y, z)) for (x, y), (_, z) in zip(first, second, strict=True)]
        curves = {"Resultant": both, **curves}
    return Plot("Bending moment along the shaft", ("Position", "m"), ("Moment", "N·m"), curves)
