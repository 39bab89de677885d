"""One cylinder or one drive, with no machine."""

import math

import pytest
import simpy
from pytest import approx

from plantbench.cli import main
from plantbench.plant import Parameters, design, nameplate
from plantbench.plant.parts import Cylinder, DirectDrive, InductionMotor
from plantbench.sizing.checks import Checks
from plantbench.sizing.report import Part, size
from plantbench.sizing.result import evaluate
from plantbench.sizing.single import CYLINDER, DRIVE
from plantbench.sizing.single.cylinder import CylinderJob, add_cylinder
from plantbench.sizing.single.drive import DriveJob, add_drive


def sets(**values):
    return [f"--set={name}={value}" for name, value in values.items()]


def test_a_cylinder_against_the_catalogue(sized):
    """At 6 bar a 50/20 mm cylinder has 1178 N and 990 N."""
    checks = sized("cylinder", *sets(load="900 N", pressure="6 bar", bore="50 mm"))
    push, pull = checks["extend_force"], checks["retract_force"]
    assert (push["demand"], push["capacity"], pull["capacity"]) == approx((900 / 0.9 / 0.7, 1178, 990), rel=0.001)
    assert pull["advice"][0]["set"] == {"bore": "63 mm", "rod": "20 mm"}
    assert [name for name, check in checks.items() if not check["passed"]] == ["extend_force", "retract_force"]


def test_a_long_rod_buckles_at_eulers_load():
    allowed = size(CYLINDER, {"stroke": "1 m"})["rod_buckling"].capacity
    assert allowed == approx(math.pi**2 * 207e9 * math.pi / 64 * 0.02**4 / 2**2 / 5)


def test_a_machines_advice_has_the_iso_bores_with_their_rods():
    report = size("elevator", {"gate_load": 3500, "gate_friction": 1})
    assert report.advice["gate_cylinder"][0].settings == {"cylinder_bore": "125 mm", "rod_diameter": "32 mm"}


def test_the_time_of_a_stroke_is_that_of_the_simulation():
    fitted = {"bore": 0.1, "rod": 0.025, "stroke": 0.3, "valve_flow": 0.01, "hose_bore": 0.005, "hose_length": 8}
    ram, ticks = Cylinder(**fitted, stroke_time=0.01, extended=True), 0
    while ram.position:
        ram.step(False, 6e5, 500, 0.005)
        ticks += 1
    assert size(CYLINDER, fitted)["stroke_time"].demand == approx(ticks * 0.005, rel=0.01)


@pytest.mark.parametrize(("inertia", "trips"), [(2, False), (6, True)])
def test_the_run_up_and_the_relay_are_those_of_the_simulation(inertia, trips):
    values = {"load_torque": 15, "load_speed": "1440 rpm", "gear_ratio": 1, "load_inertia": inertia}
    report = size(DRIVE, {**values, "motor_inertia": 0.02, "starts_per_hour": 0})
    env, motor = simpy.Environment(), InductionMotor.of(report.parameters.motor_plate)
    drive, motor.voltage, time = DirectDrive(env, motor, inertia=inertia + 0.02), 0.9, 0.0
    while drive.speed < 0.9 * motor.synchronous_speed and drive.overload.ok:
        drive.turn(True, 15, 0.01)
        env.run(env.now + 10_000)
        time += 0.01 * motor.direction
    assert (not drive.overload.ok, not report["overload_trip"].passed) == (trips, trips)
    assert trips or report["start_time"].demand == approx(time, rel=0.02)


def test_star_has_a_third_of_the_torque_so_it_starts_a_fan_but_not_a_loaded_belt():
    direct, star = (size(DRIVE, {"starter": each})["starting_torque"] for each in ("direct", "star-delta"))
    assert (direct.capacity, star.capacity) == approx((0.81 * 2.3 * 13 / 15 * 26.46, direct.capacity / 3), rel=0.005)
    assert not star.passed
    assert size(DRIVE, {"starter": "star delta", "load_kind": "quadratic"}).passed


@pytest.mark.parametrize(
    ("part", "values"),
    [
        (DRIVE, {"load_torque": 400, "motor_rated_current": 8}),
        (DRIVE, {"starter": "inverter", "load_inertia": 40}),
        (DRIVE, {"load_inertia": 10, "starts_per_hour": 200}),
        (DRIVE, {"gear_ratio": 10}),
        (CYLINDER, {"stroke": 1.5, "stroke_time": 1.5, "valve_flow": 0.004, "moving_mass": 30, "cycle_rate": 1}),
    ],
)
def test_each_advice_mends_its_check(part, values):
    report = size(part, values)
    assert report.advice
    for name, found in report.advice.items():
        assert found, name
        for advice in found:
            trial = part.parameters_type.load({**values, **advice.settings})
            assert evaluate(report[name].check, trial).passed


@pytest.mark.parametrize(
    "words", [["cylinder"], *(["drive", f"--set=starter={each}"] for each in ("star-delta", "inverter"))]
)
def test_a_part_has_a_calculation_sheet(capsys, words):
    main(["size", *words, "--format", "html"])
    sheet = capsys.readouterr().out
    assert "calculation sheet" in sheet and "[?]" not in sheet


def test_bad_input_is_refused_by_name(refused):
    assert "direct, star-delta, inverter" in refused("drive", "--set", "starter=soft")
    assert "motor_starting_current" in refused("drive", "--set", "motor_starting_current=56")
    assert "rod must be less" in refused("cylinder", "--set", "rod=60 mm")
    assert "no duty" in refused("cylinder", "--duty", "x.yaml")


def test_a_machine_takes_the_same_checks_for_each_of_its_parts():
    class Press(Parameters):
        ram_bore: float = design(0.04, "m", "Bore", (0.02, 0.2), "mm")
        belt_plate = nameplate("Belt motor", power=750)

    checks = Checks()
    add_cylinder(
        checks, lambda p: CylinderJob(load=900, pressure=6e5, bore=p.ram_bore, stroke=0.1), {"bore": "ram_bore"}, "ram"
    )
    add_drive(
        checks, lambda p: DriveJob(plate=p.belt_plate, load_torque=200, load_speed=5), {"power": "belt_power"}, "belt"
    )
    advice = size(Part("press", "Press", Press, checks)).advice
    assert advice["ram_retract_force"][0].settings == {"ram_bore": "63 mm"}
    assert advice["belt_motor_power"][0].settings == {"belt_power": "1.1 kW"}
