"""The built-in machines' checks against the reference designs' recomputed values."""

import pytest
from pytest import approx

from plantbench.plant.built_in import BUILT_IN
from plantbench.sizing.mended import mended_file

HP, MM, MPA = 745.7, 1e-3, 1e6
EXPECTED = {  # demand and capacity, in the units of the JSON
    "shredder": {
        "drive_torque": (414 + 45, 3 * 322),
        "throughput": (20 / 3.6, 2.2 / 3.6),
        "overload_relay": (29.2, 1.15 * 29.2),
        "belt_grip": (1245, 2200),
        "v_belts": (11, 12),
        "gear_key": (43.7 * MM, 44 * MM),
        "comb_welds": (7.10 * MPA, 0.3 * 414 * MPA),
    },
    "filler": {
        "motor_power": (2.82 * HP, 2 * HP),
        "fill_time": (2.25, 4),
        "tank_supply": (120 / 60e3, 180 / 60e3),
        "conveyor_chain": (452, 867.4),
        "thrust_bearing": (82.42e3, 87e3),
        "tank_floor": (9.93 * MM, 3 * MM),
        "lift_plate": (16.7 * MM, 4.5 * MM),
    },
    "elevator": {
        "motor_power": ((28.5 + 5) / 28.5 * 329 / 0.8, HP),
        "throughput": (20 / 60, 13.26 / 3.6),
        "frame_beam": (1.15e-6, 3.67e-6),
        "frame_welds": (30.6 * MPA, 0.3 * 482.6 * MPA),
        "screen_motor": (3 * 278, 2 * HP),
        "screen_belts": (4, 1),
        "screen_shaft": (25.2 * MM, 22 * MM),
        "screen_key": (1, 0.29),
        "screen_bearings": (9367, 6370),
    },
    "sandblast": {
        "gate_cylinder": (883, 1057),
        "fan_power": (2940, 3 * HP),
        "compressor_power": (2650 * 283.2 / 300, 3 * HP),  # 2.65 kW for 300 L/min at the 8 bar cut-out
        "gate_plate": (132 * MPA, 186 * MPA),
        "hose_loss": (2.29 * 6895, 10 * 6895),
        "extractor_frame": (1.53e-6, 3.67e-6),
        "cyclone_inlet": (20, 1.35 * 22.14),
    },
    "mixer": {
        "drive_torque": (3325, 2327),
        "chopper_power": (2187, 3000),
        "drum_fill": (0.833, 1.409),
        "shaft_deflection": (0.60 * MM, 0.209 * MM),
        "paddle_arm": (84.3 * MPA, 102.5 * MPA),
        "flange_bolts": (13.0 * MM, 12 * MM),
        "legs": (81.32e3, 244e3),
        "drum_shell": (2.57 * MM, 4.76 * MM),
    },
    "agitator": {
        "motor_power": (149, 750),
        "critical_speed": (300, 966),
        "shaft_deflection": (1.143 * MM, 1.5 * MM),
        "shaft_stress": (10.54 * MPA, 124.2 * MPA),
        "shaft_fatigue": (2, 15.34),
    },
}


@pytest.mark.parametrize("machine", BUILT_IN)
def test_the_design_has_its_recomputed_values(machine, sized):
    checks = sized(machine)
    for name, figures in EXPECTED[machine].items():
        assert (checks[name]["demand"], checks[name]["capacity"]) == approx(figures, rel=0.007), name
    assert next(iter(checks)) in ("motor_power", "drive_torque")


@pytest.mark.parametrize("machine", BUILT_IN)
def test_every_check_passes_with_the_shipped_file_and_none_is_extrapolated(machine, sized):
    checks = sized(machine, "--params", "mended")
    assert [name for name, check in checks.items() if not check["passed"] or check["flags"]] == []
    assert checks == sized(machine, "--params", mended_file(machine))


def advised(check):
    return [settings for advice in check["advice"] for settings in advice["set"].values()]


def test_the_shredder_needs_90_mm_shafts_and_far_larger_bearings(sized):
    checks = sized("shredder")
    assert advised(checks["journal_fatigue"])[0] == advised(checks["shaft_fatigue"])[0] == "90 mm"
    # The recomputed rating of 162.3 kN is for a load of 13 399 N, and the corrected load is 24 989 N.
    assert checks["drive_bearing"]["demand"] == approx(162.3e3 * 24_989 / 13_399, rel=0.007)


def test_the_mixer_is_at_143_percent_and_the_next_ratio_brings_it_to_91(sized):
    check = sized("mixer")["drive_torque"]
    assert (round(100 * check["utilisation"]), check["unit"]) == (143, "N·m")
    assert advised(check) == ["23.06", "37 kW", "50 hp"]
    assert round(100 * sized("mixer", "--set", "gear_ratio=23.06")["drive_torque"]["utilisation"]) == 91
    assert sized("mixer", "--set", "batch_factor=1")["drive_torque"]["demand"] == approx(2932, rel=0.002)


def test_above_base_speed_a_higher_ratio_gains_nothing(sized):
    capacity = sized("mixer", "--set", "gear_ratio=32.25")["drive_torque"]["capacity"]
    assert capacity == approx(25e3 * 0.97 / 6.2832, rel=1e-4)


def test_the_next_motors_for_the_filler_and_the_fan(sized):
    assert advised(sized("filler")["motor_power"]) == ["2.2 kW", "3 hp"]
    assert advised(sized("sandblast")["fan_power"]) == ["3 kW", "5 hp"]


def test_a_4_litre_bottle_needs_a_slower_carousel(sized):
    check = sized("filler", "--set", "bottle_volume=4 L")["fill_time"]
    assert (check["demand"], advised(check)[0]) == (approx(18, rel=0.002), "2.12 rpm")  # 2.22 at most


def test_the_gate_keeps_its_margin_down_to_5_bar(sized):
    assert sized("sandblast", "--set", "air_pressure=73 psi")["gate_cylinder"]["passed"]
    weak = sized("sandblast", "--set", "air_pressure=4.9 bar")["gate_cylinder"]
    assert (weak["passed"], advised(weak)[0]) == (False, "63 mm")


def test_the_thin_agitator_shaft_runs_above_its_critical_speed(sized):
    checks = sized("agitator", "--set", "shaft_diameter=12.34 mm", "--set", "impeller_mass=1.02 kg")
    critical = checks["critical_speed"]
    assert (critical["capacity"], critical["unit"], critical["passed"]) == (approx(219.3, rel=0.002), "rpm", False)
    assert advised(checks["shaft_deflection"])[:2] == ["30 mm", "1.25 in"]
