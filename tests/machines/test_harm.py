"""Harm follows energy and stress: it comes sooner to a heavier or faster machine, and never by count."""

from itertools import pairwise

import pytest
from benches import incidents

from plantbench.bench.bench import Bench
from plantbench.machines.mixer.drum import blending_pace


def shredder(**params):
    bench = Bench("shredder", controller=None, params=params)
    bench.set(km_forward=True, km_delta=True)
    return bench


STRONG = {"motor_power": "200 hp", "belt_count": 50, "belt_slip_torque": 9000, "overload_setting": 5}


def test_a_200_hp_motor_does_not_turn_a_packed_chamber():
    bench = shredder(**STRONG)
    bench.inject("full_chamber")
    bench.run_for(2)
    assert (bench["rotor_speed"], incidents(bench)) == (0, [])


def test_the_same_motor_tears_small_teeth_off():
    bench = shredder(**STRONG, blade_diameter="130 mm")
    bench.inject("full_chamber")
    bench.run_for(2)
    assert (bench["rotor_speed"], incidents(bench)) == (0, ["blade_broken"])


@pytest.mark.parametrize(("inertia", "broken"), [(6.47, []), (30, ["blade_broken"])])
def test_one_blow_on_steel_breaks_the_teeth_of_a_heavy_rotor(inertia, broken):
    bench = shredder(rotor_inertia=inertia)  # 3.2 and 14.8 kJ at 300 rpm
    bench.run_for(3)
    bench.inject("steel_object")
    bench.run_for(0.5)
    assert incidents(bench) == broken


def test_nothing_is_shredded_after_an_overflow_until_the_hopper_is_dug_out():
    bench = shredder(hopper_capacity=5, cutting_energy="1 kWh/t", lump_mass=0)
    bench.run_for(2)
    bench.set(feed_run=True)
    bench.inject("overfeed", 20)
    bench.run_until(lambda: bench.incidents, within=5)
    bench.clear("overfeed")
    bench.run_for(25)
    shredded, lost = bench["mass_shredded"], bench["mass_lost"]
    bench.run_for(3.6)
    assert incidents(bench) == ["hopper_overflow"]
    assert (bench["mass_shredded"] - shredded, bench["mass_lost"] - lost) == pytest.approx((0, 1), abs=0.01)
    bench.set(feed_run=False)
    for action in ("lock_out", "clear_jam", "unlock"):
        bench.act(action)
    bench.run_for(2)
    bench.set(feed_run=True)
    bench.run_for(5)
    assert bench["mass_shredded"] > shredded + 0.3


@pytest.mark.parametrize(("params", "bent"), [({}, []), ({"arm_wall": "1 mm"}, ["arm_bent"])])
def test_one_blow_bends_a_thin_arm(params, bent):
    bench = Bench("mixer", controller=None, params=params | {"ramp_time": 2})
    bench.set(mixer_run=True, speed_reference=60)
    bench.run_for(3)
    bench.inject("wedged_object")
    bench.run_for(1)
    assert incidents(bench) == bent


def test_a_weak_drive_can_nudge_a_wedged_object_any_number_of_times():
    bench = Bench("mixer", controller=None, params={"motor_power": "2 kW"})
    bench.inject("wedged_object")
    for run in [True, False] * 20:
        bench.set(mixer_run=run, speed_reference=5)
        bench.run_for(0.5)
    assert incidents(bench) == []


@pytest.mark.parametrize(("limiter", "wrecked"), [(100, []), (600, ["star_wrecked"])])
def test_a_light_limiter_spares_a_jammed_star(limiter, wrecked):
    bench = Bench("filler", controller=None, params={"limiter_torque": limiter})
    bench.set(drive_run=True, speed_reference=10, infeed_open=True)
    bench.run_for(5)
    bench.inject("fallen_bottle")
    bench.run_for(3)
    assert incidents(bench) == wrecked


def test_the_pace_of_blending_has_no_step():
    paces = [blending_pace(fill / 1000) for fill in range(1001)]
    assert (paces[0], paces[500], paces[-1]) == (0.5, 1, 0.5)
    assert max(abs(first - second) for first, second in pairwise(paces)) < 0.002
