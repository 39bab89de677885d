import math

import pytest
from pytest import approx

from plantbench.errors import InputError
from plantbench.plant.parts import InductionMotor, Winding
from plantbench.plant.units import RPM


def motor_at(rpm, direction=1, **settings):
    motor = InductionMotor(power=29840, synchronous_speed=900 * RPM, rated_slip=1 / 60, rated_current=50.6)
    motor.direction = direction
    vars(motor).update(settings)
    motor.step(rpm * RPM, 0.01)
    return motor


@pytest.mark.parametrize(
    ("rpm", "star", "torque", "current"),
    [(885, False, 322, 50.6), (0, False, 483, 304), (0, True, 161, 101), (900, False, 0, 20.2)],
)
def test_nameplate_points(rpm, star, torque, current):
    motor = motor_at(rpm, star=star)
    assert (motor.torque, motor.current) == approx((torque, current), rel=0.005, abs=1e-6)


def test_breakdown_and_pull_up():
    torques = {rpm: motor_at(rpm).torque for rpm in range(900)}
    assert max(torques, key=torques.get) == 810
    assert torques[810] == approx(2.1 * 322, rel=0.001)
    assert min(torques[rpm] for rpm in range(810)) == approx(1.3 * 322, rel=0.001)


@pytest.mark.parametrize("rpm", [-500, 0, 400, 880])
def test_star_is_a_third_and_reverse_is_a_mirror(rpm):
    delta, star, reverse = motor_at(rpm), motor_at(rpm, star=True), motor_at(-rpm, -1)
    assert (star.torque, star.current) == approx((delta.torque / 3, delta.current / 3))
    assert (reverse.torque, reverse.current) == approx((-delta.torque, delta.current))
    assert delta.winding_current == approx(delta.current / math.sqrt(3))
    assert star.winding_current == approx(star.current)


def test_torque_goes_with_the_square_of_the_voltage():
    motor = motor_at(0, voltage=0.8)
    assert (motor.torque, motor.current) == approx((483 * 0.64, 303.6 * 0.8), rel=0.002)


def test_a_lost_phase_gives_no_starting_torque_and_more_running_current():
    still = motor_at(0, phase_lost=True)
    assert (still.torque, still.current) == approx((0, 303.6 * math.sqrt(3) / 2), abs=0.1)
    running = min((motor_at(rpm / 10, phase_lost=True) for rpm in range(8700, 9000)), key=lambda m: abs(m.torque - 161))
    assert running.current / motor_at(892.5).current == approx(1.7, abs=0.15)


@pytest.mark.parametrize(
    ("name", "value", "torque"),
    [("voltage", 0.5, 483 / 4), ("star", True, 161), ("phase_lost", True, 0), ("direction", -1, -483)],
)
def test_a_change_of_supply_acts_though_the_speed_stays(name, value, torque):
    motor = motor_at(0)
    setattr(motor, name, value)
    motor.step(0, 0.01)
    assert motor.torque == approx(torque, abs=0.5)


def test_it_brakes_above_synchronous_speed():
    assert motor_at(915).torque == approx(-322, rel=0.001)


def test_the_frame_heats_by_its_time_constant_and_rated_load_settles_at_the_rated_rise():
    motor = motor_at(885)
    for _ in range(1800):
        motor.step(885 * RPM, 1.0)
    assert motor.winding.slow == approx(1 - 1 / math.e, rel=0.002)
    assert motor.winding.heat > motor.winding.slow
    for _ in range(2000):
        motor.step(885 * RPM, 10.0)
    assert motor.winding.temperature == approx(120, rel=0.001)


def time_to_burn(winding, heat, current, speed, dt):
    winding.heat = heat
    for tick in range(20000):
        if winding.burnt:
            return tick * dt
        winding.step(current, speed, dt)
    return math.inf


@pytest.mark.parametrize(("current", "hot", "cold"), [(8.3, 7, 12), (6, 15, 0), (7, 12, 26), (5, 30, 54)])
def test_a_stall_lasts_the_data_sheets_times(current, hot, cold):
    """The first is a WEG W22 of 7.5 kW."""
    winding = Winding(1800, hot, current, cold)
    assert time_to_burn(winding, 1.0, current, 0, 0.01) == approx(hot, rel=0.01)
    assert time_to_burn(winding, 0.0, current, 0, 0.01) == approx(cold or hot * 12 / 7, rel=0.01)
    assert winding.temperature > 155


@pytest.mark.parametrize("insulation", [130, 155, 180])
def test_a_slow_overload_burns_the_winding_at_its_class_and_not_below(insulation):
    winding, settles = Winding(1800, 15, 6, insulation_class=insulation), (insulation - 40) / 80
    assert time_to_burn(winding, 1.0, math.sqrt(0.99 * settles), 1, 2.0) == math.inf
    assert time_to_burn(winding, 1.0, math.sqrt(1.05 * settles), 1, 2.0) < math.inf
    assert insulation < winding.temperature < insulation + 5


@pytest.mark.parametrize(("name", "value"), [("rated_slip", 2.5), ("locked_current", 304), ("no_load_current", 20)])
def test_a_value_that_cannot_be_is_refused_by_name(name, value):
    with pytest.raises(InputError, match=f"^{name} cannot be {value}"):
        InductionMotor(
            **{"power": 29840, "synchronous_speed": 94, "rated_slip": 0.02, "rated_current": 51, name: value}
        )
