import math
import random

import pytest
from benches import abuse, extreme_parameters, incidents, started
from pytest import approx

from plantbench import Bench, InputError


def stirring(rpm=300, level=0.81, tick=0.01, seconds=20, **params):
    bench = Bench("agitator", controller=None, tick=tick, params={"initial_level": level, **params})
    bench.set(agitator_run=True, speed_reference=rpm)
    bench.run_for(seconds)
    return bench


def test_it_takes_59_7_watts_at_300_rpm():
    bench = stirring()
    assert bench["impeller_power"] == approx(59.7, abs=0.05)
    assert bench["reynolds"] == approx(224_467, abs=1)
    assert bench["drive_torque"] == approx(1.9 + 0.3, abs=0.01)
    assert bench["tank_volume"] == approx(229, abs=0.1)


def test_power_follows_the_power_number_and_the_cube_of_speed():
    assert stirring(power_number=1.27)["impeller_power"] == approx(50.8, abs=0.05)
    assert stirring(150)["impeller_power"] == approx(59.7 / 8, abs=0.02)


def test_in_creeping_flow_power_follows_viscosity():
    assert stirring(viscosity=40)["impeller_power"] == approx(50 * 40 * 5**2 * 0.2**3, rel=0.001)


def test_liquid_at_rest_takes_1_74_times_the_torque():
    bench = stirring(seconds=0.6, ramp_time=0.5, motor_power=3000, swirl_time=60)
    assert bench["impeller_power"] == approx(103.7, rel=0.005)


@pytest.mark.parametrize(("level", "share"), [(0.17, 0), (0.29, 0.5), (0.40, 1)])
def test_torque_rises_as_the_level_covers_the_turbine(level, share):
    bench = stirring(60, level)
    assert bench["impeller_power"] == approx(59.7 / 125 * share, rel=0.005)


def test_the_liquid_hardly_shows_in_the_current():
    dry, wet = stirring(level=0, seconds=6)["motor_current"], stirring(seconds=10)["motor_current"]
    assert dry == approx(2.2, abs=0.01)
    assert 0 < wet - dry <= 0.1


def test_it_blends_in_about_8_s():
    bench = stirring(seconds=5)
    bench.machine.liquid.unmixed = 1.0
    expected = 5.2 * 1.493 ** (-1 / 3) * 3**2 / 5
    assert bench.run_until(lambda: bench["blend"] >= 95, within=10) == approx(expected, abs=0.02)


@pytest.mark.parametrize(("diameter", "mass", "rpm"), [(31.75, 1.3, 966), (31.75, 1.02, 1018.3), (12.34, 1.02, 219.3)])
def test_the_critical_speed_comes_from_the_shafts_dimensions(diameter, mass, rpm):
    bench = Bench("agitator", params={"shaft_diameter": diameter / 1000, "impeller_mass": mass})
    assert bench["critical_speed"] == approx(rpm, rel=0.001)
    assert bench["skip_speed"] == round(rpm)


@pytest.mark.parametrize(("rpm", "level", "damping"), [(150, 0.81, 0.05), (219.3, 0.81, 0.05), (300, 0, 0.01)])
def test_whirl_settles_on_the_resonance_curve(rpm, level, damping):
    bench = stirring(rpm, level, seconds=12 if level else 45, shaft_diameter=0.01234, impeller_mass=1.02)
    r = rpm / 219.3
    whirl = 0.6 * r**2 / math.sqrt((1 - r**2) ** 2 + (2 * damping * r) ** 2)
    assert bench["whirl"] == approx(whirl, rel=0.005)
    assert bench["vibration"] == approx(whirl * rpm * math.pi / 30 / math.sqrt(2), rel=0.005)


def test_the_stress_is_the_designs_for_its_cautious_side_force():
    assert stirring(shaft_diameter=0.01234, eccentricity=0)["shaft_stress"] == approx(103.4, rel=0.002)


@pytest.mark.parametrize("diameter", [12.34, 12.7, 15, 17, 19.05])
def test_a_thin_shaft_trips_on_vibration(diameter):
    bench = started("agitator", initial_level=0.81, shaft_diameter=diameter / 1000)
    bench.run_for(12)
    assert (bench["state"], bench["trip_code"], incidents(bench)) == (9, 3, [])  # 3 is vibration


def test_the_built_shaft_stays_below_the_alarm_up_to_the_top_speed():
    bench, readings = started("agitator", initial_level=0.81), []
    bench.set(speed_setpoint=360)
    bench.after_tick.append(lambda: readings.append(bench["vibration"]))
    bench.run_for(12)
    assert (bench["state"], bench["impeller_speed"]) == (6, approx(360))
    assert 2 < max(readings) < 4.5


@pytest.mark.parametrize(("dial", "rpm"), [(190, 190), (210, 200), (290, 200), (310, 310)])
def test_the_controller_keeps_20_percent_away_from_the_critical_speed(dial, rpm):
    bench = started("agitator", initial_level=0.81)
    bench.set(skip_speed=250, speed_setpoint=dial)
    bench.run_for(5)
    assert bench["impeller_speed"] == approx(rpm)


def test_a_jam_at_250_percent_torque_stresses_the_shaft_to_about_250_mpa():
    bench = stirring(seconds=5, torque_limit=2.5)
    bench.inject("impeller_jammed")
    bench.run_for(8)
    assert bench["shaft_stress"] == approx(250, rel=0.07)  # the 250 leaves out the gearbox's 5 % loss
    assert (bench["impeller_speed"], incidents(bench)) == (0, ["shaft_bent"])


def test_a_turbine_wider_than_its_tank_is_refused():
    with pytest.raises(InputError, match=r"impeller_diameter .* 0.6 m"):
        Bench("agitator", params={"impeller_diameter": "700 mm"})


def test_a_drive_far_too_small_for_a_thick_liquid_settles_at_its_torque_limit():
    light = {"motor_power": 20, "motor_inertia": 0.0002, "rotor_inertia": 0.001, "friction_torque": 0.02}
    bench, speeds = stirring(viscosity=200, **light), []
    bench.after_tick.append(lambda: speeds.append(bench["impeller_speed"]))
    bench.run_for(0.1)
    torque = 1.5 * 20 / (1730 * math.pi / 30) * 5.6 * 0.95 - 0.02
    assert speeds == approx([60 * torque * 2 * math.pi / (50 * 200 * 0.2**3)] * 10, rel=0.01)


def test_halving_the_tick_changes_results_by_under_2_percent():
    def figures(tick):
        bench = stirring(level=0.3, tick=tick, seconds=3.5, shaft_diameter=0.025)
        starting = [bench[name] for name in ("drive_torque", "vibration", "volume_lost")]
        bench.set(inlet_open=True, dose_run=True)
        bench.run_for(10)
        running = [bench[name] for name in ("level", "impeller_power", "whirl", "blend", "strength", "shaft_stress")]
        bench.inject("impeller_jammed")
        return [*starting, *running, bench.run_until(lambda: bench["impeller_speed"] == 0, within=10)]

    assert figures(0.005) == approx(figures(0.01), rel=0.02)


@pytest.mark.parametrize("seed", range(8))
def test_volume_balances_and_nothing_runs_away_under_random_commands(seed):
    rng = random.Random(seed)
    params = extreme_parameters("agitator", rng) if seed % 2 else {"initial_level": seed / 5}
    bench = Bench("agitator", controller=None, params=params)
    for now in abuse(bench, rng, 25):
        books = ("tank_volume", "volume_good", "volume_off_spec", "volume_lost")
        assert sum(now[name] for name in books) == approx(now["volume_filled"], rel=1e-9, abs=1e-9)
        assert now["true_level"] <= bench.params.tank_height + 1e-9
        assert now["impeller_speed"] <= 600.001
        assert now["whirl"] <= 500 * bench.params.tank_diameter
