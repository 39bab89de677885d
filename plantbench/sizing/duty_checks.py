"""Checks the motors and an air supply against a duty. Advice is proved by running the duty again."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any

from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.parts import Winding
from plantbench.sizing import remedies
from plantbench.sizing.advice import Advice, applied, candidates
from plantbench.sizing.checks import Calculation, Check, Checks, Drive, Plot, given
from plantbench.sizing.duty import Duty, Heating, MotorDuty, probe_factors
from plantbench.sizing.figures import Datum
from plantbench.sizing.formulas import OutOfRangeError, motors
from plantbench.sizing.insulation import allowed_rise
from plantbench.sizing.report import Report, checks_of, size, with_side_effects
from plantbench.sizing.result import Result, evaluate

Run = Callable[[Parameters], Duty]
TRIES = 4  # runs for each remedy of a failing check
SAME_WORK = 0.8  # of the running time: a larger motor that passes by standing idle is no advice
REPEATS = "The cycle runs from the moment that the motor is first up to speed to the end, and repeats for ever."


def size_with_duty(machine: MachineType, parameters: Parameters, run: Run, title: str) -> Report:
    """The design's checks, and after them the duty's. `run` plays the duty with any parameters."""
    checks = checks_of(machine)
    if checks.drive_rating is None:
        raise InputError(f"{machine.name} declares no drive to check a duty against; add one with @checks.drive()")
    probe_factors(machine)
    design, run = size(machine, parameters), cache(run)
    duty = run(parameters)
    results = [evaluate(check, parameters) for check in _checks(checks, duty, parameters)]
    advice = {
        result.check.id: with_side_effects(list(_advise(result, checks, parameters, run)), design)
        for result in results
        if not result.passed
    }
    ending = f"; cut short: {duty.cut_short}" if duty.cut_short else ""
    words = f"{title}, {duty.time:.1f} s{ending}"
    return replace(design, results=design.results + results, advice=design.advice | advice, duty=words)


def _checks(checks: Checks, duty: Duty, parameters: Parameters) -> list[Check]:
    assert checks.drive_rating is not None
    rating, mends = checks.drive_rating.function, checks.drive_rating.remedies

    def check(title: str, function: Callable[..., tuple[float, float]], limit: float = 1.0) -> Check:
        def worked(calc: Calculation, p: Any) -> tuple[float, float]:
            drive = rating(calc, p)
            if not isinstance(drive, Drive):
                raise InputError(f"{rating.__name__} must return a Drive, not {drive!r}")
            if not duty.running_time:
                raise OutOfRangeError("the motor never ran in this duty")
            return function(calc, drive, duty)

        return Check(f"duty{function.__name__}", title, worked, mends, limit)

    found = [
        check("RMS torque of the duty", _rms_torque),
        check("Peak torque of the duty", _peak_torque, limit=0.95),
        _rerated(check("Starts an hour", _starts), parameters),
    ]
    if duty.heating:
        found.append(check("Heating of the motor", _heating))
    if duty.overload is not None:
        found.append(check("Heat in the overload protection", _overload, limit=0.99))
    found += [each for motor in duty.others for each in _motor_checks(motor)]
    if duty.air is not None and (supply := checks.air_rating):
        found.append(Check("duty_air", "Air used", lambda calc, p: _air(calc, p, supply, duty), supply.remedies))
    larger = remedies.motors(duty.tripped) if duty.tripped else mends
    if duty.trip:
        found.append(Check("duty_trips", "Nothing tripped", lambda calc, p: _failed(duty.trip), larger))
    if duty.cut_short:
        found.append(
            Check("duty_completed", "The duty ran to its end", lambda calc, p: _failed(duty.cut_short), larger)
        )
    return found


def _motor_checks(motor: MotorDuty) -> Iterator[Check]:
    name, mends = motor.name, remedies.motors(motor.power) if motor.power else ()
    time = given(motor.thermal_time, "s", "Thermal time constant of the motor")
    yield Check(
        f"duty_heating_{name}",
        f"Heating of the motor of {name}",
        lambda calc, p: _settling(calc, motor.heating, time, motor.own_fan),
        mends,
    )
    if (heat := motor.overload) is not None:
        title = f"Heat in the overload protection of {name}"
        yield Check(f"duty_overload_{name}", title, lambda calc, p: _highest_heat(heat), mends, limit=0.99)


def _rerated(check: Check, parameters: Parameters) -> Check:
    """No size of motor makes a program start less often. Only a motor rated for it helps."""
    rated = evaluate(check, parameters).capacity
    named = isinstance(rated, Datum) and rated.name
    return replace(check, remedies=(remedies.value(named, "fewer starts, or a motor rated for"),) if named else ())


def _advise(result: Result, checks: Checks, parameters: Parameters, run: Run) -> Iterator[Advice]:
    def verdict(duty: Duty, trial: Parameters) -> Result | None:
        same = [check for check in _checks(checks, duty, trial) if check.id == result.check.id]
        return evaluate(same[0], trial) if same else None

    def promising(trial: Parameters, name: str) -> bool:
        """Judged on the duty as it was: a rating must cover it, and a measurement can only fall with a larger size."""
        before = verdict(duty, trial)
        if before and (before.passed or before.capacity != result.capacity) and not result.problem:
            return before.passed
        return bool(getattr(trial, name) > getattr(parameters, name))

    duty = run(parameters)
    for remedy in result.check.remedies if duty.running_time else ():
        trials = ((settings, applied(parameters, settings)) for settings in candidates(remedy, parameters))
        hopeful = ((settings, trial) for settings, trial in trials if trial and promising(trial, remedy.parameter))
        for settings, trial in islice(hopeful, TRIES):
            again = run(trial)
            worse = again.cut_short and (not duty.cut_short or again.time < duty.time)
            idle = again.running_time < SAME_WORK * duty.running_time * min(again.time / duty.time, 1)
            if not worse and not idle and ((after := verdict(again, trial)) is None or after.passed):
                yield Advice(remedy.title, settings)
                break


def _cycle(calc: Calculation, duty: Duty) -> float:
    calc.assume(REPEATS)
    return given(duty.cycle_time, "s", "Length of the cycle, measured")


def _continuous(calc: Calculation, drive: Drive, duty: Duty, label: str, torque: float) -> float:
    if drive.base_speed is None or not duty.top_speed:
        return torque
    top = given(duty.top_speed, "rad/s", "Highest motor speed, measured")
    return calc(label, motors.available_torque, torque, drive.base_speed, top)


def _rms_torque(calc: Calculation, drive: Drive, duty: Duty) -> tuple[float, float]:
    squared = given(duty.squared_torque, "N²·m²·s", "Square of shaft_torque summed over the cycle, measured")
    rms = calc.let("RMS torque at the motor", (squared / _cycle(calc, duty)) ** 0.5, "N·m")
    curves = {
        "shaft_torque": duty.torques,
        "RMS of the cycle": [(duty.time - duty.cycle_time, rms), (duty.time, rms)],
        "Rated torque": [(0, drive.rated_torque), (duty.time, drive.rated_torque)],
    }
    calc.plot(lambda: Plot("Motor torque through the duty", ("Time", "s"), ("Torque", "N·m"), {**curves}))
    return rms, _continuous(calc, drive, duty, "Continuous torque at the highest speed", drive.rated_torque)


def _peak_torque(calc: Calculation, drive: Drive, duty: Duty) -> tuple[float, float]:
    if drive.base_speed is None:
        calc.assume("Torque that speeds the motor up is left out: a start on the mains passes through breakdown.")
        peak = given(duty.peak_load, "N·m", "Highest shaft_torque while not gaining speed, measured")
    else:
        peak = given(duty.peak_torque, "N·m", "Highest shaft_torque, measured")
    return peak, _continuous(calc, drive, duty, "Torque limit at the highest speed", drive.peak_torque)


def _starts(calc: Calculation, drive: Drive, duty: Duty) -> tuple[float, float]:
    starts, hour = given(duty.starts, "", "Starts and reversals in the cycle, counted"), given(3600, "s/h", "An hour")
    return calc.let("Starts an hour", starts * hour / _cycle(calc, duty), "1/h"), drive.starts_per_hour


def _heating(calc: Calculation, drive: Drive, duty: Duty) -> tuple[float, float]:
    assert duty.heating is not None
    return _settling(calc, duty.heating, drive.thermal_time, own_fan=drive.base_speed is not None)


def _settling(calc: Calculation, heating: Heating, thermal_time: float, own_fan: bool) -> tuple[float, float]:
    calc.assume(REPEATS)
    calc.assume("The heat put into the motor is what its frame gained plus what it gave off.")
    if own_fan:
        still = given(1, "", "Cooling at rest of a motor with a fan of its own")
    else:
        still = given(Winding.STILL_COOLING, "", "Cooling of a motor whose fan stands still")
    gained = thermal_time * given(heating.warming, "K", "Warming over the cycle, measured")
    turning = given(heating.turning_rise, "K·s", "Rise summed while turning, measured")
    resting = given(heating.still_rise, "K·s", "Rise summed while at rest, measured")
    heat = calc.let("Heat put into the winding in a cycle", gained + turning + still * resting, "K·s")
    time = given(heating.turning_time, "s", "Time spent turning, measured")
    cycle = given(heating.cycle_time, "s", "Length of the cycle, measured")
    cooling = calc.let("Time of full cooling in a cycle", time + still * (cycle - time), "s")
    rise = calc.let("Rise at which the winding settles", abs(heat) / cooling, "K")
    return rise, allowed_rise(heating.insulation_class)


def _overload(calc: Calculation, drive: Drive, duty: Duty) -> tuple[float, float]:
    assert duty.overload is not None
    return _highest_heat(duty.overload)


def _highest_heat(heat: float) -> tuple[float, float]:
    return given(heat, "", "Highest heat in the protection, measured"), given(1, "", "The level at which it trips")


def _air(calc: Calculation, p: Any, supply: Check, duty: Duty) -> tuple[float, float]:
    assert duty.air is not None
    used, time = given(duty.air, "m³", "Standard air used, measured"), given(duty.time, "s", "Length of the run")
    return calc.let("Mean use of air", used / time, "m³/s"), supply.function(calc, p)


def _failed(why: str) -> tuple[float, float]:
    raise OutOfRangeError(why)
