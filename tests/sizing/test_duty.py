"""`--duty`: the drive against what it went through."""

import math

import pytest
from pytest import approx

from plantbench.bench.bench import Bench
from plantbench.scenarios.recording import record
from plantbench.sizing.duty import DutyMeter

START = "- press: reset_pb\n- wait: 1 s\n- press: start_pb\n- wait: 5 s\n"
JAMS = "- inject: soft_jam\n- wait: 25 s\n" * 2


@pytest.fixture
def scenario(tmp_path):
    def write(machine, steps, head=""):
        path = tmp_path / "duty.yaml"
        path.write_text(f"name: The duty\nmachine: {machine}\n{head}steps:\n{steps}")
        return path

    return write


def duty_of(checks):
    return {name: check for name, check in checks.items() if name.startswith("duty_")}


def test_a_cycle_worked_by_hand(pump, scenario, sized):
    """30 s forward, 10 s straight into reverse, 60 s at rest and 20 s forward: 60 s of 120 s, and two starts."""
    steps = [("run: true", 30), ("reverse: true", 10), ("run: false, reverse: false", 60), ("run: true", 20)]
    path = scenario(
        pump, "".join(f"- set: {{{what}}}\n- wait: {time} s\n" for what, time in steps), "controller: none\n"
    )
    checks = duty_of(sized(pump, "--duty", path))
    assert list(checks) == ["duty_rms_torque", "duty_peak_torque", "duty_starts"]
    assert checks["duty_rms_torque"]["demand"] == approx(10 * math.sqrt(60 / 120), rel=0.001)
    assert checks["duty_peak_torque"]["demand"] == approx(10)
    starts = checks["duty_starts"]
    assert (starts["demand"], starts["passed"]) == (approx(60, rel=0.001), False)


def test_steady_cutting_passes_and_the_winding_settles_where_its_current_puts_it(scenario, sized):
    path = scenario("shredder", START + "- wait: 120 s\n", "params: {lump_mass: 0}\n")
    checks = sized("shredder", "--params", "mended", "--duty", path)
    assert all(check["passed"] for check in checks.values())
    bench = Bench("shredder", params={"lump_mass": 0})
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_for(30)
    assert checks["duty_heating"]["demand"] == approx(80 * (bench["motor_current"] / 50.6) ** 2, rel=0.05)
    assert (checks["duty_starts"]["demand"], checks["duty_rms_torque"]["demand"]) == (0, approx(153, rel=0.04))


def test_reversals_cook_a_motor_that_passes_on_paper_and_each_advice_mends_its_check(scenario, sized):
    arguments = (
        "shredder",
        "--params",
        "mended",
        "--duty",
        scenario("shredder", START + JAMS, "params: {clearing_chance: 1}\n"),
    )
    checks = sized(*arguments)
    failing = {name: check for name, check in checks.items() if not check["passed"]}
    assert set(failing) == {"duty_starts", "duty_heating"}
    for name, check in failing.items():
        assert check["advice"], name
        for advice in check["advice"]:
            assert sized(*arguments, *(f"--set={key}={text}" for key, text in advice["set"].items()))[name]["passed"]


def test_the_heating_forecast_is_where_a_repeated_cycle_really_settles(scenario, sized):
    cycle = "- set: {elevator_run: true}\n- wait: 2 s\n- set: {elevator_run: false}\n- wait: 4 s\n"
    path = scenario("elevator", cycle * 10, "controller: none\nparams: {starts_per_hour: 4000}\n")
    forecast = sized("elevator", "--duty", path)["duty_heating"]["demand"]
    bench, rises = Bench("elevator", controller=None, params={"thermal_time": "1 min"}), []
    for second in range(480):
        bench.set(elevator_run=second % 6 < 2)
        bench.run_for(1)
        rises.append(bench["winding_temperature"] - 40)
    assert forecast == approx(sum(rises[-6:]) / 6, rel=0.12)  # the forecast leaves out the first of ten starts


def test_a_recording_of_a_plc_that_plugs_the_motor(tmp_path, sized):
    bench = Bench("shredder", controller=None, params={"starts_per_hour": 60})
    with record(bench, tmp_path / "plc.rec"):
        meter = DutyMeter(bench)
        for way in (True, False, True, False):
            bench.set(km_forward=way, km_reverse=not way, km_delta=True)
            bench.run_for(4)
            bench.set(km_forward=False, km_reverse=False)
            bench.run_for(0.1)
    lived = meter.duty()
    checks = sized("shredder", "--duty", tmp_path / "plc.rec")
    assert lived.starts == 3
    assert checks["duty_starts"]["demand"] == approx(3 * 3600 / lived.cycle_time, rel=0.002)
    assert checks["duty_starts"]["capacity"] == 60
    assert not checks["duty_heating"]["passed"]


def test_air_use_is_the_gate_s_strokes(scenario, sized):
    stroke = "- set: {gate_open: true}\n- wait: 1 s\n- set: {gate_open: false}\n- wait: 1 s\n"
    head = "controller: none\nparams: {air_supply: 50 L/min}\n"
    path = scenario("elevator", "- set: {elevator_run: true}\n" + stroke * 5, head)
    air = sized("elevator", "--duty", path)["duty_air"]
    cycle = (1963 + 1762) * 1e-6 * 0.1 * (6 + 0.71) / 1.01325  # both piston areas, the stroke, and the site's pressure
    assert (air["demand"], air["passed"]) == (approx(cycle / 2, rel=0.01), False)
    assert air["advice"][0]["set"] == {"air_supply": "75 L/min"}


def test_a_duty_that_a_weak_motor_cuts_short_fails_and_names_one_that_finishes(scenario, sized):
    path = scenario("shredder", START + "- expect: {that: km_delta, within: 2 s}\n")
    check = sized("shredder", "--duty", path, "--set", "motor_power=5 hp")["duty_completed"]
    assert not check["passed"] and "km_delta" in check["problem"]
    larger = check["advice"][0]["set"]["motor_power"]
    assert "duty_completed" not in sized("shredder", "--duty", path, "--set", f"motor_power={larger}")


def test_a_duty_in_which_nothing_ran_does_not_pass(scenario, sized):
    checks = duty_of(sized("agitator", "--duty", scenario("agitator", "- wait: 2 s\n")))
    assert {check["problem"] for check in checks.values()} == {"the motor never ran in this duty"}


def test_a_drive_that_restarts_a_settled_bed_at_its_limit_fails_on_peak_torque(scenario, sized):
    path = scenario("mixer", START + "- wait: 10 s\n", "params: {initial_mass: 1200, batch_mass: 1200}\n")
    peak = sized("mixer", "--duty", path)["duty_peak_torque"]
    assert (peak["demand"], peak["passed"]) == (approx(1.5 * 163.5, rel=0.03), False)
    assert peak["advice"][0]["set"] == {"gear_ratio": "17.55"}


def test_a_shipped_scenario_goes_by_its_name(sized):
    assert sized("filler", "--duty", "start")["duty_rms_torque"]["passed"]


def test_bad_duties(tmp_path, scenario, refused):
    assert "did you mean 'soft_jam'" in refused("shredder", "--duty", "soft_jm")
    assert "missing.yaml" in refused("shredder", "--duty", tmp_path / "missing.yaml")
    assert "nothing in it runs mixer" in refused("mixer", "--duty", scenario("shredder", START))
    assert "--take, from 1: " in refused("sandblast", "--duty", "extraction_lost")
    assert "--take" in refused("sandblast", "--duty", "extraction_lost", "--take", "3")
    assert "go with --duty" in refused("mixer", "--take", "1")


def test_every_motor_is_watched_and_a_trip_fails(scenario, sized):
    path = scenario("sandblast", START + "- wait: 10 s\n- inject: compressor_seized\n- wait: 15 s\n")
    checks = sized("sandblast", "--params", "mended", "--set", "initial_pressure=5.5bar", "--duty", path)
    assert {f"duty_overload_{name}" for name in ("compressor", "wheel", "fan")} <= checks.keys()
    assert (checks["duty_overload_compressor"]["passed"], checks["duty_overload_fan"]["passed"]) == (False, True)
    assert checks["duty_trips"]["problem"].startswith("the protection of compressor tripped at")


def test_the_controllers_own_trip_fails_a_duty(scenario, sized):
    path = scenario("shredder", START + "- inject: broken_belts\n- wait: 5 s\n")
    assert "The rotor is slower than the motor" in sized("shredder", "--duty", path)["duty_trips"]["problem"]


def test_advice_names_the_motor_that_tripped_and_cut_the_duty_short(scenario, sized):
    head = "always: [compressor_ok]\nparams: {compressor_power: 1 hp, initial_pressure: 5.5 bar}\n"
    checks = sized("sandblast", "--duty", scenario("sandblast", START + "- wait: 15 s\n", head))
    for name in ("duty_trips", "duty_completed", "duty_overload_compressor"):
        assert [*checks[name]["advice"][0]["set"]] == ["compressor_power"], name
