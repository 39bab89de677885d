import math
import random

import pytest
from benches import abuse, extreme_parameters, incidents, started
from pytest import approx

from plantbench import Bench, InputError

RATED_TORQUE = 2327  # N·m at the gearbox output: 163.5 N·m × 14.67 × 0.97


def turning(mass=1000, tick=0.01, **params):
    bench = Bench("mixer", controller=None, tick=tick, params={"initial_mass": mass, **params})
    bench.set(mixer_run=True, speed_reference=60)
    return bench


def test_1000_kg_at_60_rpm_takes_1613_nm_which_is_69_percent_of_rated():
    bench = turning()
    assert bench.run_until(lambda: bench["paddle_speed"] > 59.99, within=11) == approx(10, abs=0.02)
    bench.run_for(1)
    assert approx(bench["drive_torque"]) == bench["paddle_torque"] == approx(1613, abs=1)
    assert bench["shaft_torque"] / 163.5 == approx(0.69, abs=0.005)
    assert bench["shaft_speed"] == approx(880, abs=1)
    bench.set(speed_reference=30)
    bench.run_for(6)
    assert bench["drive_torque"] == approx(1613 * 0.9, abs=1)


def test_the_empty_rotor_takes_80_nm():
    bench = turning(0)
    bench.run_for(11)
    assert bench["drive_torque"] == approx(80)


def test_the_target_blend_comes_about_140_s_after_the_charge():
    bench = started("mixer", initial_mass=900)
    bench.run_until(lambda: bench["batch_step"] == 2, within=30)
    assert bench.run_until(lambda: bench["blend_rsd"] <= 0.05, within=150) == approx(140, abs=2)


@pytest.mark.parametrize(("mass", "turns"), [(1000, 40), (253.5, 40 / 0.75), (1267.8, 40 / (11 / 12))])  # 15 and 75 %
def test_blending_follows_the_turns_and_slows_outside_30_to_70_percent_fill(mass, turns):
    bench = turning(mass)
    bench.run_until(lambda: bench["paddle_turns"] == 10, within=20)
    assert bench["blend_rsd"] == approx(0.02 + 0.98 * math.exp(-10 / turns), rel=1e-3)


@pytest.mark.parametrize(("choppers", "seconds"), [(0, 600), (1, 80), (2, 40)])
def test_lumps_break_up_with_the_choppers_time_constant(choppers, seconds):
    bench = turning()
    bench.set(chopper1_run=choppers > 0, chopper2_run=choppers > 1)
    bench.run_for(10)
    before = bench["lumps"]
    bench.run_for(5)
    assert 5 / math.log(before / bench["lumps"]) == approx(seconds, rel=0.01)
    assert bench.machine.choppers[0].motor.torque == approx(7 if choppers else 0, abs=0.01)


@pytest.mark.parametrize(("mass", "torque", "share"), [(1000, 2932, 1.26), (1200, 3325, 1.43)])
def test_a_loaded_restart_needs_126_percent_and_the_design_load_143(mass, torque, share):
    bench = turning(mass, ramp_time=60)  # so slow that the inertia adds next to nothing
    bench.run_for(0.1)
    assert bench["drive_torque"] == approx(torque, rel=0.01)
    assert bench["drive_torque"] / RATED_TORQUE == approx(share, abs=0.01)
    for limit, starts in ((share - 0.01, False), (share + 0.01, True)):
        bench = turning(mass, torque_limit=limit)
        bench.run_for(2)
        assert (bench["paddle_speed"] > 0) == starts


def test_the_bed_loosens_in_two_turns_and_settles_again_at_rest():
    bench = turning()
    bench.run_until(lambda: bench["paddle_turns"] == 2, within=10)
    assert bench["drive_torque"] < 1613 + 62  # 97 kg·m² on the ramp take 61 N·m
    bench.inject("power_loss")
    bench.run_for(31)
    bench.clear("power_loss")
    bench.run_for(0.05)
    assert bench["drive_torque"] == approx(2932 + 61, rel=0.005)


def test_a_caked_bed_stalls_the_restart_and_the_drive_trips_after_60_s():
    bench = turning()
    bench.inject("damp_salt", 1.5)
    assert bench.run_until(lambda: not bench["drive_ok"], within=70) == approx(60, abs=0.1)
    assert (bench["paddle_turns"], bench["paddle_speed"]) == (0, 0)
    assert "too hot" in bench.act("reset_drive")


def test_a_higher_gear_ratio_starts_the_caked_bed():
    bench = turning(gear_ratio=23.06)
    bench.inject("damp_salt", 1.5)
    bench.run_for(12)
    assert bench["paddle_speed"] == approx(60)
    assert bench["shaft_torque"] == approx(1.5 * 1613 / 23.06 / 0.97, rel=0.002)


def test_a_production_cycle_never_asks_for_rated_torque():
    """It starts empty and keeps the bed moving, which is why a drive too small for its design load runs for ever."""
    bench, torques = started("mixer", charge_rate=40, discharge_rate=60, blend_turns=2, chopping_time=4), []
    bench.set(mix_time=10)
    bench.after_tick.append(lambda: torques.append(bench["drive_torque"]))
    bench.run_until(lambda: bench["batch_step"] == 4, within=90)
    assert max(torques) / RATED_TORQUE == approx(0.70, abs=0.01)
    assert (bench["overload_heat"], bench["mass_off_spec"]) == (0, 0)


def test_it_charges_at_8_and_discharges_at_12_kg_a_second_through_3_s_gates():
    bench = turning(500)
    bench.set(inlet_open=True)
    assert bench.run_until("inlet_opened", within=4) == approx(3, abs=0.1)
    bench.set(feed_run=True)
    bench.run_for(10)
    assert bench["drum_mass"] == approx(580)
    bench.set(feed_run=False, outlet_open=True)
    bench.run_for(4)
    before = bench["drum_mass"]
    bench.run_for(2)
    assert before - bench["drum_mass"] == approx(24)
    assert bench["air_used"] == approx(2 * math.pi / 4 * 0.8**2 * 3 * 7.013 / 1.013, rel=0.001)


def test_a_batch_with_a_blade_in_it_is_thrown_away_by_the_repair():
    bench = turning()
    bench.inject("chopper_blade_lost")
    bench.run_for(1)
    bench.repair()
    bench.step()
    assert (bench["drum_mass"], bench["mass_lost"]) == (0, 1000)


def test_salt_added_by_hand_starts_the_mixing_time_again():
    bench = started("mixer", initial_mass=1000)
    bench.run_until(lambda: bench["mix_remaining"] == 235, within=20)
    bench.set(manual_mode=True, weight_setpoint=1020, jog_charge_pb=True)
    bench.run_for(22)
    assert (bench["drum_mass"], bench["mix_remaining"]) == (approx(1021, abs=1), 240)
    assert incidents(bench) == []


def test_a_batch_that_the_drum_cannot_hold_is_refused():
    with pytest.raises(InputError, match=r"batch_mass .* 1690 kg"):
        Bench("mixer", params={"batch_mass": 1700})


def test_halving_the_tick_changes_results_by_under_2_percent():
    def figures(tick):
        bench, peaks = turning(900, tick), []
        bench.set(inlet_open=True, feed_run=True, chopper1_run=True)
        bench.run_for(12)
        bench.set(feed_run=False, outlet_open=True)
        bench.run_for(8)
        names = ("drum_mass", "mass_off_spec", "blend_rsd", "lumps", "drive_torque", "chopper1_current")
        running = [bench[name] for name in names]
        bench.after_tick.append(lambda: peaks.append(bench["paddle_torque"]))
        bench.inject("wedged_object")
        bench.inject("chopper_jammed")
        return [*running, bench.run_until(lambda: not bench["chopper1_ok"], within=15), max(peaks)]

    assert figures(0.005) == approx(figures(0.01), rel=0.02)


@pytest.mark.parametrize("seed", range(8))
def test_mass_balances_and_nothing_runs_away_under_random_commands(seed):
    rng = random.Random(seed)
    bench = Bench("mixer", controller=None, params=extreme_parameters("mixer", rng) if seed % 2 else None)
    for now in abuse(bench, rng, 25):
        books = ("drum_mass", "chute_mass", "mass_good", "mass_off_spec", "mass_lost")
        assert sum(now[name] for name in books) == approx(now["mass_charged"], rel=1e-9, abs=1e-9)
        assert now["drum_mass"] <= bench.params.drum_capacity + 1e-9
        assert now["paddle_speed"] <= 135.001
        assert 0.02 <= now["blend_rsd"] <= 1
