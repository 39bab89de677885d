import math
import random

import pytest
from benches import incidents
from pytest import approx

from plantbench import Bench
from plantbench.errors import InputError

GRADES = ("good", "short", "empty", "uncapped")
STEADY_LEVEL = {"tank_diameter": "3 m", "supply_flow": 0}


def turning(rpm=10, supply=False, **options):
    """With no controller, and at speed."""
    bench = Bench("filler", controller=None, **options)
    bench.set(drive_run=True, speed_reference=rpm, supply_pump=supply, supply_valve=supply)
    bench.run_until("drive_at_speed", within=6)
    bench.set(infeed_open=True)
    return bench


def producing(**options):
    bench = Bench("filler", **options)
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_until("outfeed_count", within=15)
    return bench


def gain(bench, tag, seconds):
    before = bench[tag]
    bench.run_for(seconds)
    return bench[tag] - before


def test_it_makes_240_bottles_a_minute_at_10_rpm_and_holds_its_level():
    bench, levels = producing(), []
    bench.after_tick.append(lambda: levels.append(bench["true_level"]))
    assert gain(bench, "bottles_good", 60) == 240
    assert bench["outfeed_count"] == bench["bottles_good"]
    assert 262 < min(levels) < 265 < 290 < max(levels) < 298


def test_a_valve_passes_2_litres_in_9_s_at_280_mm():
    bench = Bench("filler", controller=None)
    bench.inject("broken_spring")
    assert bench.run_until(lambda: bench["volume_lost"] >= 2, within=10) == approx(9, rel=0.005)


@pytest.mark.parametrize(("litres", "rpm", "fill"), [(1, 10, 0.889), (2, 5, 1.778), (4, 12, 0.741)])
def test_a_bottle_too_large_for_the_speed_gets_what_flows_in_240_degrees(litres, rpm, fill):
    bench = turning(rpm, params={"bottle_volume": f"{litres} L", **STEADY_LEVEL})
    bench.run_until("bottles_short", within=25)
    assert bench["last_fill"] == approx(fill, rel=0.002)
    assert bench["bottles_good"] == 0


def test_the_flow_follows_the_head():
    bench = Bench("filler", controller=None, params={"initial_level": "100 mm"})
    bench.inject("broken_spring")
    assert gain(bench, "volume_lost", 3) * 20 == approx(10.5, rel=0.005)


def test_no_valve_opens_without_a_bottle():
    bench = turning()
    bench.set(infeed_open=False)
    assert gain(bench, "true_level", 10) == 0


@pytest.mark.parametrize(("rpm", "supply", "rate"), [(10, False, -1.35), (10, True, 0.67), (0, True, 2.0)])
def test_the_level_moves_by_supply_less_demand(rpm, supply, rate):
    bench = turning(rpm, supply)
    bench.run_for(6)
    assert gain(bench, "true_level", 20) / 20 == approx(rate, rel=0.01)


@pytest.mark.parametrize(("share", "short"), [(0.58, 0), (0.54, 3)])
def test_a_clog_makes_every_24th_bottle_short_once_under_56_percent(share, short):
    bench = turning(params=STEADY_LEVEL)
    bench.inject("clogged_valve", share)
    places = []
    while bench["outfeed_count"] < 72:
        bench.step()
        if bench["bottles_short"] > len(places):
            places.append(bench["outfeed_count"] % 24)
    assert places == places[:1] * short
    assert bench["bottles_short"] == short


def test_a_broken_spring_spills_only_over_the_120_degrees_with_no_bottle_sealed_on():
    bench = turning(params=STEADY_LEVEL)
    bench.run_for(6)
    bench.inject("broken_spring")
    assert gain(bench, "volume_lost", 6) == approx(2 * 2 / 9, rel=0.01)


@pytest.mark.parametrize(("litres", "mass", "newton_metres"), [(0.5, "30 g", 394), (4, "50 g", 690)])
def test_the_torque_follows_the_load(litres, mass, newton_metres):
    bench = turning(params={"bottle_volume": f"{litres} L", "bottle_mass": mass, "valve_area": 1e-3, **STEADY_LEVEL})
    bench.run_for(12)
    # The reference figure takes every bottle on the cam as full, where here they are filling.
    assert 0.91 < bench["shaft_torque"] * 175 * 0.85 / newton_metres < 1
    assert bench["shaft_speed"] == approx(1750, rel=0.001)


def test_a_small_motor_cannot_break_the_carousel_away():
    # It gives 1.5 * 1.36 N·m * 61.3 * 0.85 = 107 N·m, and the empty lifts and chain hold with 1.5 * 83 N·m.
    bench = Bench("filler", controller=None, params={"motor_power": "250 W", "gear_ratio": 5})
    bench.set(drive_run=True, speed_reference=10)
    assert bench.run_until(lambda: not bench["drive_ok"], within=70) == approx(60, abs=0.1)
    assert bench["station_count"] == 0


def test_a_limiter_set_above_the_drives_torque_leaves_the_drive_to_stall():
    bench = turning(params={"limiter_torque": 5000})
    bench.inject("fallen_bottle")
    bench.run_for(3)
    assert (bench["limiter_ok"], bench["carousel_speed"], bench["bottles_broken"]) == (True, 0, 1)
    assert bench["motor_load"] == approx(150, rel=0.001)


@pytest.mark.parametrize("contact", ["estop_ok", "guard_closed"])
def test_the_hard_wiring_stops_the_carousel_within_a_second(contact):
    bench = turning(12)
    bench.set(**{contact: False})
    assert bench.run_until(lambda: not bench["drive_running"], within=2) == approx(1, abs=0.03)


def test_a_dry_tank_halves_the_flow_until_repair():
    bench = Bench("filler", controller=None, params={"initial_level": 0})
    bench.inject("broken_spring")
    bench.run_for(0.1)
    bench.set(supply_pump=True, supply_valve=True)
    bench.run_for(10)
    bench.set(supply_pump=False)
    locked = gain(bench, "volume_lost", 1)
    bench.repair()
    bench.inject("broken_spring")
    assert gain(bench, "volume_lost", 1) == approx(2 * locked, rel=0.005)
    assert incidents(bench) == ["tank_dry"]


def test_a_wrecked_star_needs_maintenance():
    bench = turning()
    bench.inject("fallen_bottle")
    bench.run_for(3)
    bench.act("lock_out")
    assert "bent" in bench.act("clear_jam")
    assert not bench["limiter_ok"]
    bench.act("call_maintenance")
    assert bench["limiter_ok"]
    assert incidents(bench) == ["star_wrecked"]


def test_a_level_above_the_brim_is_refused():
    with pytest.raises(InputError, match="initial_level: 450 mm is above tank_height, 400 mm"):
        Bench("filler", params={"initial_level": "450 mm"})


@pytest.mark.parametrize("seed", range(8))
def test_the_books_balance_under_random_commands_and_faults(seed):
    rng = random.Random(seed)
    kind = Bench("filler").machine_type
    fixed = {"tank_height", "initial_level", "high_level"}
    plate = kind.parameters_type.motor_plate.names  # most of its entries must agree with each other
    fixed |= {name for entry, name in plate.items() if entry not in ("power", "voltage", "speed")}
    extremes = {name: rng.choice(each.range) for name, each in kind.parameters_type.declared().items()}
    params = {name: extremes[name] for name in sorted(extremes.keys() - fixed) if seed and rng.random() < 0.3}
    bench = Bench("filler", controller=None, seed=seed, params=params)
    for _ in range(60):
        bench.set(**{name: rng.random() < 0.85 for name in ("drive_run", "infeed_open", "supply_pump", "guard_closed")})
        bench.set(supply_valve=rng.random() < 0.6, quick_stop=rng.random() < 0.1, speed_reference=rng.uniform(6, 12))
        if rng.random() < 0.3:
            bench.inject(rng.choice(list(kind.faults)))
        elif rng.random() < 0.2:
            bench.repair()
        bench.run_for(rng.uniform(0.01, 2))

        now = bench.read_all()
        assert now["volume_supplied"] == approx(now["volume_inside"] + now["volume_bottled"] + now["volume_lost"], 1e-9)
        assert now["outfeed_count"] == sum(now[f"bottles_{grade}"] for grade in GRADES)
        assert now["bottles_fed"] == now["outfeed_count"] + now["bottles_broken"] + now["bottles_inside"]
        for name, value in now.items():
            low, high = bench.tags[name].range or (-math.inf if name == "shaft_torque" else 0, math.inf)
            assert low <= value <= high, name


def test_halving_the_tick_changes_little():
    results = []
    for tick in (0.01, 0.005):
        bench = producing(tick=tick, params={"bottle_volume": "1 L"})
        bench.run_for(30 - bench.time)
        results.append([bench[name] for name in ("bottles_short", "last_fill", "true_level", "shaft_torque")])
    assert results[0] == approx(results[1], rel=0.02)
