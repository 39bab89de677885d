"""The checks of one motor with its starter and load. Each is `function(calc, job) -> (demand, capacity)`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any, NamedTuple

from plantbench.plant import Parameters, assumed, design, nameplate
from plantbench.plant.parameters import one_of
from plantbench.plant.parts import InductionMotor, Nameplate, OverloadRelay, Winding
from plantbench.plant.units import RPM
from plantbench.sizing.checks import Calculation, Checks, Plot, given, greatest, least, remedies
from plantbench.sizing.common import drive_plot
from plantbench.sizing.figures import Datum, leaves
from plantbench.sizing.formulas import OutOfRangeError, drives, motors
from plantbench.sizing.insulation import allowed_rise
from plantbench.sizing.report import Part

Figures = tuple[float, float]
LOW_SUPPLY = given(0.9, "", "Lowest supply voltage, of rated")
HOUR = given(3600, "s/h", "An hour")
CHANGEOVER, RUN_UP = 80, 90  # per cent of the synchronous speed that must be reached in star, and that end a start


class Starter(IntEnum):
    DIRECT = 0
    STAR_DELTA = 1
    INVERTER = 2


@dataclass(frozen=True, kw_only=True)
class DriveJob:
    """A motor and what is asked of it, in SI. The load's figures are at the load's own shaft."""

    plate: Nameplate
    load_torque: float
    load_speed: float
    load_inertia: float = 0.0
    starts_per_hour: float = given(6, "1/h", "Starts an hour")
    starter: float = Starter.DIRECT
    quadratic: float = False  # a fan or a centrifugal pump, whose torque goes with the square of its speed
    start_share: float = given(1, "", "Load during a start, of the running load")
    peak_share: float = given(1.25, "", "Highest load, of the running load")
    gear_ratio: float = 0.0  # 0 for the one that gives `load_speed` at the motor's rated speed
    gear_efficiency: float = given(1, "", "No gear loss")
    motor_inertia: float = 0.0  # 0 for the usual one
    star_time: float = given(10, "s", "Longest time in star")
    ramp_time: float = given(10, "s", "Ramp from rest to the load's speed")
    torque_limit: float = given(1.5, "", "Torque limit of the drive, of rated")


class _AtTheMotor(NamedTuple):
    speed: float
    load: float
    rated: float
    continuous: float  # the torque that it can give for ever at that speed


class _Point(NamedTuple):
    """Of the motor's curve."""

    speed: float
    torque: float
    load: float
    current: float  # of the winding, per unit


class _Start(NamedTuple):
    time: float
    heat: float  # s: the square of the winding's current, per unit, summed over the start


def _ratio(calc: Calculation, job: DriveJob) -> float:
    return job.gear_ratio or calc(
        "Ratio that gives the speed", drives.gear_ratio, _rated_speed(job.plate), job.load_speed
    )


def _stated(value: float, unit: str, text: str, *behind: float) -> float:
    """A figure that no line works out, though it follows from the parameters `behind` it."""
    datum = Datum.of(value, unit, text)
    datum.follows = tuple(leaf for each in behind for leaf in leaves(each) if isinstance(leaf, Datum) and leaf.name)
    return datum


def _rated_speed(plate: Nameplate) -> float:
    text = f"Rated speed of the motor: {plate.poles:g} poles at {plate.frequency:.4g} Hz, {100 * plate.slip:.2g} % slip"
    return _stated(plate.speed, "rad/s", text, plate.speed)


def _running(calc: Calculation, job: DriveJob) -> _AtTheMotor:
    speed = base = _rated_speed(job.plate)
    ratio, torque = _ratio(calc, job), job.load_torque
    continuous = rated = calc("Rated torque of the motor", drives.shaft_torque, job.plate.power, base)
    if job.starter == Starter.INVERTER:
        speed = calc("Motor speed at the working point", drives.input_speed, job.load_speed, ratio)
        continuous = calc("Motor torque at that speed", motors.available_torque, rated, base, speed)
    elif job.quadratic and job.gear_ratio:
        torque = calc.let(
            "Load at the speed that the ratio gives", torque * (base / ratio / job.load_speed) ** 2, "N·m"
        )
    load = calc("Load at the motor", drives.input_torque, torque, ratio, job.gear_efficiency)
    return _AtTheMotor(speed, load, rated, continuous)


def _inertia(calc: Calculation, job: DriveJob, rated: float) -> float:
    own = job.motor_inertia or calc("Usual inertia of such a motor", motors.rotor_inertia, rated)
    load = calc("Inertia of the load at the motor", motors.reflected_inertia, job.load_inertia, _ratio(calc, job))
    return calc.let("Inertia at the motor", own + load, "kg·m²")


def _curve(job: DriveJob, load: float, star: bool) -> list[_Point]:
    """On a low supply, from rest to the synchronous speed."""
    motor, points = InductionMotor.of(job.plate), []
    motor.direction, motor.star, motor.voltage = 1, star, float(LOW_SUPPLY)
    for step in range(101):
        speed = motor.synchronous_speed * step / 100
        motor.step(speed, dt=0.0)
        resists = load * (speed / float(job.plate.speed)) ** 2 if job.quadratic else load
        points.append(_Point(speed, motor.torque, resists, motor.winding_current * 3**0.5 / motor.rated_current))
    return points


def _off_the_curve(job: DriveJob, value: float, unit: str, text: str, *also: float) -> float:
    torques = job.plate.starting_torque, job.plate.pull_up_torque, job.plate.breakdown_torque
    return _stated(value, unit, text, *torques, job.starter, job.quadratic, *also)


def _mains_start(calc: Calculation, job: DriveJob, at: _AtTheMotor) -> list[_Point]:
    """The part of the curve that a start has to climb."""
    star = job.starter == Starter.STAR_DELTA
    calc.assume("The supply is 10 % low." + (" The motor must reach 80 % of its speed in star." if star else ""))
    load = calc.let("Load at the motor during a start", at.load * job.start_share, "N·m")
    in_star = _curve(job, float(load), True)[: CHANGEOVER + 1] if star else []
    return in_star + _curve(job, float(load), False)[len(in_star) : RUN_UP + 1]


def _start(calc: Calculation, job: DriveJob, at: _AtTheMotor) -> _Start:
    inertia = _inertia(calc, job, at.rated)
    if job.starter == Starter.INVERTER:
        torque = _ramp_torque(calc, job, at)
        return _Start(job.ramp_time, calc.let("Heat of a start", _loss(job, torque / at.rated) * job.ramp_time, "s"))
    curve = _mains_start(calc, job, at)
    if any(torque <= load for _, torque, load, _ in curve):
        raise OutOfRangeError("the motor cannot run its load up")
    slowness = [1 / (torque - load) for _, torque, load, _ in curve]
    mean = _off_the_curve(job, len(curve) / sum(slowness), "N·m", "Harmonic mean of torque less load, off the plot")
    reached = _off_the_curve(job, curve[-1].speed, "rad/s", "Speed that ends the run-up")
    time = calc("Run-up time", motors.starting_time, inertia, reached, mean)
    squared = sum(point.current**2 * slow for point, slow in zip(curve, slowness, strict=True)) / sum(slowness)
    squared = _off_the_curve(job, squared, "", "Mean square of the current, of rated", job.plate.starting_current)
    return _Start(time, calc.let("Heat of a start", squared * time, "s"))


def _loss(job: DriveJob, share: float) -> float:
    """The square of the current at a share of the rated torque, per unit."""
    idle = given(job.plate.no_load_current, "", "No-load current, of rated")
    return idle**2 + (1 - idle**2) * share**2


def _ramp_torque(calc: Calculation, job: DriveJob, at: _AtTheMotor) -> float:
    ramp = _inertia(calc, job, at.rated) * at.speed / job.ramp_time
    return calc.let("Torque at the end of the ramp", ramp + at.load * job.start_share, "N·m")


def _drive_limit(calc: Calculation, job: DriveJob, at: _AtTheMotor) -> float:
    limit = least(job.torque_limit, job.plate.breakdown_torque * at.continuous / at.rated)
    return calc.let("Torque limit at that speed", limit * at.continuous, "N·m")


def _mean_loss(calc: Calculation, job: DriveJob, at: _AtTheMotor, start: _Start) -> float:
    calc.assume("Between its starts the motor runs at full load, with no rest.")
    starts = job.starts_per_hour / HOUR
    running = _loss(job, at.load / at.continuous) * greatest(1 - starts * start.time, 0)
    return calc.let("Mean square of the current, of rated", running + starts * start.heat, "")


def motor_power(calc: Calculation, job: DriveJob) -> Figures:
    at = _running(calc, job)
    return calc("Power at the motor", drives.shaft_power, at.load, at.speed), job.plate.power


def drive_torque(calc: Calculation, job: DriveJob) -> Figures:
    """At the load's shaft."""
    at, gearing = _running(calc, job), (_ratio(calc, job), job.gear_efficiency)
    load = calc("Torque of the load", drives.output_torque, at.load, *gearing)
    if job.starter == Starter.INVERTER:
        calc.assume("The motor has a fan of its own, so it keeps its torque at any speed below rated.")
        geared, base = at.rated * gearing[0] * gearing[1], job.plate.speed / gearing[0]
        calc.plot(lambda: drive_plot(geared, base, job.torque_limit, job.load_speed, load))
    return load, calc("Continuous torque at the load", drives.output_torque, at.continuous, *gearing)


def load_speed(calc: Calculation, job: DriveJob) -> Figures:
    speed = calc("Speed of the load at rated speed", drives.output_speed, _rated_speed(job.plate), _ratio(calc, job))
    if job.starter == Starter.INVERTER:
        return job.load_speed, calc.let("Top speed", given(2, "", "Top speed, of rated") * speed, "rad/s")
    return job.load_speed, calc.let("Speed that will do", given(1.05, "", "With 5 % of tolerance") * speed, "rad/s")


def peak_torque(calc: Calculation, job: DriveJob) -> Figures:
    at = _running(calc, job)
    peak = calc.let("Highest load at the motor", job.peak_share * at.load, "N·m")
    if job.starter == Starter.INVERTER:
        return peak, _drive_limit(calc, job, at)
    return peak, calc.let(
        "Breakdown torque on a low supply", job.plate.breakdown_torque * at.rated * LOW_SUPPLY**2, "N·m"
    )


def starting_torque(calc: Calculation, job: DriveJob) -> Figures:
    at = _running(calc, job)
    if job.starter == Starter.INVERTER:
        return _ramp_torque(calc, job, at), _drive_limit(calc, job, at)
    _, torque, load, _ = max(_mains_start(calc, job, at), key=lambda point: point.load / point.torque)
    calc.plot(lambda: _start_plot(job, float(at.load * job.start_share)))
    where = "where the two come closest, off the plot"
    return _off_the_curve(job, load, "N·m", f"Load {where}"), _off_the_curve(job, torque, "N·m", f"Torque {where}")


def _start_plot(job: DriveJob, load: float) -> Plot:
    in_star = job.starter == Starter.STAR_DELTA
    kinds = {"In delta": False, "In star": True} if in_star else {"Motor": False}
    curves = {name: [point[:2] for point in _curve(job, load, star)] for name, star in kinds.items()}
    curves["Load"] = [(point.speed, point.load) for point in _curve(job, load, in_star)]
    return Plot("Torque against speed at the motor, on a low supply", ("Speed", "rad/s"), ("Torque", "N·m"), {**curves})


def start_time(calc: Calculation, job: DriveJob) -> Figures:
    at = _running(calc, job)
    if job.starter == Starter.INVERTER:
        torques = _drive_limit(calc, job, at), at.load * job.start_share
        shortest = calc("Shortest ramp", motors.starting_time, _inertia(calc, job, at.rated), at.speed, *torques)
        return shortest, job.ramp_time
    return _start(calc, job, at).time, job.star_time if job.starter == Starter.STAR_DELTA else job.plate.stall_time


def overload_trip(calc: Calculation, job: DriveJob) -> Figures:
    at, grade = _running(calc, job), job.plate.trip_class
    start = _start(calc, job, at)
    mean = _mean_loss(calc, job, at, start)
    if job.starter == Starter.INVERTER:
        calc.assume("The drive's store fills above rated current. Class 10 stands 150 % for 60 s.")
        store = given(7.5, "s", "Store of the drive for each step of class") * grade
        heat = calc.let("Heat in the drive", greatest((start.heat - start.time) / store, mean), "")
        return heat, given(1, "", "Trips")
    calc.assume("The relay is set to the rated current, and is cold at the first start.")
    time = given(OverloadRelay(1, 1).time_constant, "s", "Time constant of the relay for each step of class") * grade
    trips = given(OverloadRelay.TRIP_HEAT, "", "Heat at which the relay trips")
    return calc.let("Heat in the relay", greatest(start.heat / time, mean), ""), trips


def heating(calc: Calculation, job: DriveJob) -> Figures:
    at, rise = _running(calc, job), given(Winding.RATED_RISE, "K", "Rise at rated load")
    mean = _mean_loss(calc, job, at, _start(calc, job, at))
    return calc.let("Rise at which the winding settles", rise * mean, "K"), allowed_rise(job.plate.insulation_class)


def add_drive(
    checks: Checks, job: Callable[[Any], DriveJob], names: Mapping[str, str], prefix: str = "", title: str = ""
) -> None:
    """`job` is given the parameters. `names` has the parameter behind each field of the job, or of its plate, that
    advice may change."""
    mends = {name: [remedies.value(names[name], text)] for name, text in _ADVICE.items() if name in names}
    mends["power"] = [*remedies.motors(names["power"])] if "power" in names else []
    if "trip_class" in names:
        mends["trip_class"] = [remedies.sizes(names["trip_class"], "trip class", (10, 20, 30))]
    if "gear_ratio" in names:
        mends["gear_ratio"] = [remedies.gear_ratios(names["gear_ratio"])]
    if "starter" in names:
        mends["starter"] = [
            remedies.Remedy("starter", names["starter"], [{names["starter"]: each} for each in STARTERS])
        ]

    def add(function: Callable[..., Figures], text: str, *settable: str) -> None:
        found = [remedy for each in settable for remedy in mends.get(each, ())]
        checks.add_for(job, function, text, *found, prefix=prefix, title=title)

    add(motor_power, "Power of the motor", "power")
    add(drive_torque, "Running torque at the load", "power")
    add(load_speed, "Speed of the load", "gear_ratio")
    add(peak_torque, "Peak torque at the motor", "power")
    add(starting_torque, "Torque during a start", "power", "starter", "ramp_time")
    add(start_time, "Time of a start", "power", "starter", "star_time", "ramp_time")
    add(overload_trip, "Heat in the overload protection", "power", "trip_class", "starter")
    add(heating, "Heating of the motor, with its starts", "power", "starter", "starts_per_hour")


STARTERS = {"direct": Starter.DIRECT, "star-delta": Starter.STAR_DELTA, "inverter": Starter.INVERTER}
_ADVICE = {"star_time": "longer in star", "ramp_time": "a longer ramp", "starts_per_hour": "fewer starts"}


class DriveParameters(Parameters):
    load_torque: float = design(100, "N*m", "Running torque of the load", (0.001, 1e6))
    load_speed: float = design(300 * RPM, "rad/s", "Speed of the load", (0.1 * RPM, 12000 * RPM), "rpm")
    load_inertia: float = design(0, "kg*m^2", "Inertia of the load, at its own shaft", (0, 1e6))
    starts_per_hour: float = design(6, "1/h", "Starts an hour", (0, 4000))
    starter: int = one_of(STARTERS, "How the motor is started")
    motor_power: float = design(4000, "W", "Motor rated power", (10, 2e6), "kW")
    load_kind: int = one_of({"constant": 0, "quadratic": 1}, "Torque against speed; quadratic for a fan or a pump")
    start_share: float = assumed(1, "", "Load during a start, of the running load", (0, 5), "%")
    peak_share: float = assumed(1.25, "", "Highest load, of the running load", (1, 10), "%")
    gear_ratio: float = design(0, "", "Gear or belt ratio; 0 for the one that gives the speed", (0, 10e3))
    gear_efficiency: float = assumed(1, "", "Efficiency of the gear or belts", (0.2, 1))
    motor_inertia: float = assumed(0, "kg*m^2", "Inertia of the motor; 0 for the usual one", (0, 1000))
    star_time: float = assumed(10, "s", "Longest time in star", (0.5, 120))
    ramp_time: float = assumed(10, "s", "Ramp from rest to the load's speed", (0.1, 600))
    torque_limit: float = assumed(1.5, "", "Torque limit of the drive, of rated", (0.5, 3), "%")
    motor_plate = nameplate("Motor", starting_current=7, starting_torque=2.3, breakdown_torque=2.8)

    @property
    def job(self) -> DriveJob:
        shared = {each.name: getattr(self, each.name) for each in fields(DriveJob) if each.name in vars(self)}
        return DriveJob(plate=self.motor_plate, quadratic=self.load_kind, **shared)


_NAMES = {name: name for name in DriveParameters.model_fields} | {
    "power": "motor_power",
    "trip_class": "motor_trip_class",
}
DRIVE = Part("drive", "Motor and its starter", DriveParameters, Checks())
add_drive(DRIVE.sizing, lambda p: p.job, _NAMES)
