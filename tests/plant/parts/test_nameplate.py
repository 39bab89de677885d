import dataclasses

import pytest
import simpy
from pytest import approx

from plantbench.errors import InputError
from plantbench.plant import Parameters, design, nameplate
from plantbench.plant.parts import DirectOnLineStarter, InductionMotor, Nameplate, StarDeltaStarter, Vfd
from plantbench.plant.parts.nameplate import ENTRIES
from plantbench.plant.units import RPM


def plate(**entries):
    return Nameplate.load({"power": "7.5 kW", **entries})


def test_every_entry_can_be_read_and_has_one_default():
    defaults = {each.name: each.default for each in dataclasses.fields(Nameplate)[1:-1]}
    assert defaults == {name: entry.default for name, entry in ENTRIES.items() if name != "power"}


@pytest.mark.parametrize(
    ("entries", "frequency", "poles"),
    [
        ({}, 50, 4),
        ({"speed": "1460 rpm"}, 50, 4),
        ({"speed": "1755 rpm"}, 60, 4),
        ({"speed": "2900 rpm"}, 50, 2),
        ({"speed": "875 rpm"}, 60, 8),
        ({"speed": "2550 rpm", "frequency": "87 Hz"}, 87, 4),
        ({"poles": 6, "frequency": "60 Hz"}, 60, 6),
        ({"synchronous_speed": "1000 rpm", "slip": "3 %"}, 50, 6),
    ],
)
def test_speed_poles_and_frequency_follow_from_each_other(entries, frequency, poles):
    made = plate(**entries)
    assert (made.frequency, made.poles, made.synchronous_rpm) == approx((frequency, poles, 120 * frequency / poles))
    assert made.rpm == approx(made.synchronous_rpm * (1 - made.slip))


@pytest.mark.parametrize(("kilowatts", "amps"), [(1.5, 3.6), (7.5, 15.5), (30, 55), (75, 132)])
def test_the_usual_current_is_that_of_annex_g(kilowatts, amps):
    assert Nameplate(power=kilowatts * 1000).rated_current == approx(amps, rel=0.06)


@pytest.mark.parametrize(
    ("name", "value", "others"),
    [
        ("starting_current", 118, {}),
        ("starting_current", "118 A", {}),
        ("starting_current", 12, {"slip": "10 %"}),
        ("slip", 2.5, {}),
        ("slip", "5 %", {"speed": "1460 rpm", "synchronous_speed": "1500 rpm"}),
        ("speed", "1550 rpm", {"poles": 4, "frequency": 50}),
        ("speed", "1460 rpm", {"frequency": 60}),
        ("synchronous_speed", "900 rpm", {"frequency": 50}),
        ("poles", 3, {}),
        ("rated_current", 1, {}),
        ("rated_current", 142, {}),
        ("breakdown_torque", 170, {}),
        ("pull_up_torque", 1.8, {}),
        ("cold_stall_time", 7, {"stall_time": 12}),
        ("efficiency", 91, {}),
        ("insulation_class", "Z", {}),
    ],
)
def test_a_value_that_cannot_be_is_refused_by_name(name, value, others):
    with pytest.raises(InputError, match=f"^{name}[: ]"):
        plate(**{name: value}, **others)


@pytest.mark.parametrize(
    ("slip", "current", "starting", "breakdown", "run_up"),
    [
        (0.0083, 8.56, 3.30, 3.50, 0.3106),
        (0.0150, 8.78, 3.20, 3.61, 0.2987),
        (0.0103, 9.38, 3.29, 3.59, 0.2983),
        (0.0306, 8.29, 2.41, 3.60, 0.3005),
        (0.0086, 9.20, 2.98, 3.18, 0.3351),
        (0.0245, 10.20, 3.89, 4.31, 0.2486),
        (0.0166, 8.49, 2.98, 3.28, 0.3313),
        (0.0470, 7.13, 2.09, 2.91, 0.4272),
        (0.0432, 7.40, 3.60, 3.41, 0.2732),
    ],
)
def test_a_run_up_agrees_with_the_makers_curve(slip, current, starting, breakdown, run_up):
    """Four motors of ABB and five of WEG. `run_up` is the integral of 1/torque to 90 % speed, per unit."""
    motor = InductionMotor.of(
        plate(slip=slip, starting_current=current, starting_torque=starting, breakdown_torque=breakdown)
    )
    motor.direction, time = 1, 0.0
    for percent in range(90):
        motor.step((percent + 0.5) / 100 * motor.synchronous_speed, 0)
        time += 0.01 * motor.rated_torque / motor.torque
    assert time == approx(run_up, rel=0.2)


def test_the_trip_class_reaches_the_relay_and_the_drive():
    def tripped_after(step, ok):
        return next(tenth / 10 for tenth in range(9000) if step() or not ok())

    made = plate(trip_class=20, breakdown_torque=3)
    relay = DirectOnLineStarter(simpy.Environment(), InductionMotor.of(made)).overload
    assert 10 < tripped_after(lambda: relay.step(7.2 * made.rated_current, 0.1), lambda: relay.ok) <= 20
    drive = Vfd.of(made, max_speed=made.speed, ramp_time=1)
    drive.run, drive.reference = True, made.speed
    assert tripped_after(lambda: drive.step(1e4, 1, 0.1), lambda: drive.ok) == approx(120, abs=0.2)


def test_a_drive_cannot_ask_for_more_than_the_breakdown_torque():
    drive = Vfd.of(plate(breakdown_torque=1.6), max_speed=150, ramp_time=1, torque_limit=2.5)
    drive.run, drive.reference = True, 150
    drive.step(1e4, 1, 0.01)
    assert drive.torque == approx(1.6 * drive.rated_torque)


@pytest.mark.parametrize(
    ("part", "name", "lost"),
    [("motor", "voltage", 0.0), ("starter", "isolated", True), ("starter", "breaker_closed", False)],
)
def test_contactors_drop_out_with_the_supply(part, name, lost):
    env, motor = simpy.Environment(), InductionMotor.of(plate())
    starter = StarDeltaStarter(env, motor, print, pick_up=0.04, drop_out=0.03, arc=0.02)
    direct = DirectOnLineStarter(env, motor)

    def closed():
        starter.step(True, False, True, False)
        direct.step(True, 0, 0.01)
        env.run(env.now + 100_000)
        return starter.forward.closed, starter.star.closed, direct.contactor.closed

    assert closed() == (True, True, True)
    for each in [motor] if part == "motor" else [starter, direct]:
        setattr(each, name, lost)
    assert closed() == (False, False, name == "breaker_closed")


class Pumps(Parameters):
    duty_speed: float = design(1430 * RPM, "rad/s", "Rated speed", (50, 400), "rpm")
    duty_plate = nameplate("Duty pump", power=1500, speed="duty_speed", voltage="supply_voltage")
    spare_plate = nameplate("Spare pump", power=750, frequency=60, poles=6, slip=0.05, voltage="supply_voltage")


@pytest.mark.parametrize(
    ("given", "duty", "spare"),
    [
        ({}, 1430, 1140),
        ({"duty_poles": 2, "spare_frequency": "50 Hz"}, 2860, 950),
        ({"duty_frequency": "60 Hz", "spare_poles": 4}, 1716, 1710),
        ({"duty_speed": "2100 rpm", "spare_rated_speed": "1400 rpm"}, 2100, 1400),
    ],
)
def test_a_parameter_that_is_entered_stands_and_the_design_gives_the_rest(given, duty, spare):
    p = Pumps.load(given)
    assert (p.duty_plate.rpm, p.spare_plate.rpm) == approx((duty, spare))
    assert Pumps.load(vars(p)).spare_plate == p.spare_plate


def test_motors_share_a_parameter_and_a_refusal_names_the_machines_own():
    assert Pumps.load({"supply_voltage": "230 V", "spare_insulation_class": "h"}).spare_plate.insulation_class == 180
    assert Pumps.load({"supply_voltage": "230 V"}).spare_plate.voltage == 230
    with pytest.raises(InputError, match=r"^spare_rated_speed cannot be 1900 rpm: .*spare_frequency"):
        Pumps.load({"spare_rated_speed": "1900 rpm", "spare_poles": 4})
