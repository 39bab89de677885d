"""Sizing and simulation agree: what is well short stalls or trips, and what is advised runs."""

import designs
import pytest
from places import CASES
from pytest import approx

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.controllers.packml import State
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.units import RPM
from plantbench.scenarios import load, run, scenarios_of
from plantbench.sizing.report import advice_for, size


def worked(machine, name, params):
    parameters = load_machine(machine).parameters_type.load(params)
    return designs.worked(machine, name, parameters), parameters


def started(machine, params):
    bench = Bench(machine, params=params)
    bench.press("reset_pb")
    bench.run_until(lambda: bench["state"] == State.IDLE, within=10)
    bench.press("start_pb")
    return bench


def tripped(bench):
    return bench["state"] in (State.ABORTING, State.ABORTED) or bool(bench.incidents)


SETTLED = {"initial_mass": 1000}
SHORT = [  # the machine, the check, a design well short of its load, and the seconds in which that shows
    ("shredder", "start_time", {"motor_power": "7.5 hp"}, 10),
    ("filler", "drive_torque", {"motor_power": "0.25 kW"}, 60),
    ("elevator", "drive_torque", {"motor_power": "0.2 hp"}, 25),
    ("elevator", "gate_cylinder", {"cylinder_bore": "32 mm"}, 10),
    ("elevator", "gate_flow", {"gate_opening": "80 mm"}, 15),
    ("sandblast", "gate_cylinder", {"air_pressure": "3 bar", "low_air_pressure": 0}, 15),
    ("sandblast", "fan_power", {"fan_power": "1 hp"}, 20),
    ("mixer", "drive_torque", {"motor_power": "15 kW", **SETTLED}, 20),
    ("mixer", "gate_cylinder", {"gate_bore": "32 mm"}, 25),
    ("agitator", "drive_torque", {"motor_power": "30 W", "initial_level": 0.81}, 30),
]


@pytest.mark.parametrize(("machine", "check", "short", "seconds"), SHORT, ids=[f"{m}-{c}" for m, c, *_ in SHORT])
def test_a_drive_or_cylinder_well_short_trips_and_the_advised_one_does_not(machine, check, short, seconds):
    result, parameters = worked(machine, check, short)
    assert result.utilisation > 1.5
    weak = started(machine, short)
    weak.run_until(lambda: tripped(weak), within=seconds)
    found = advice_for(result, parameters)
    assert found
    for advice in found:
        sound = started(machine, short | dict(advice.settings))
        sound.run_for(seconds)
        assert (sound["state"], sound.incidents) == (State.EXECUTE, []), advice


@pytest.mark.parametrize("machine", BUILT_IN)
def test_the_mended_machine_goes_into_production(machine):
    assert designs.trouble(machine, designs.mended(machine), {}, 30) == ""


SEEDS = {"shredder": 3, "filler": 9, "elevator": 0, "sandblast": 0, "mixer": 0, "agitator": 0}  # quick to mend


@pytest.mark.parametrize("machine", BUILT_IN)
def test_a_drawn_design_that_passes_produces_and_fails_with_a_weak_motor(machine):
    """`benchmarks/agreement.py` draws many more. A new parameter changes what a seed draws, so later ones are tried."""
    drawn = filter(None, (designs.sound(machine, seed) for seed in range(SEEDS[machine], 99)))
    parameters, trouble = next((each, weak[1]) for each in drawn for weak in designs.weaknesses(machine, each))
    assert [designs.trouble(machine, parameters, panel, 60) for panel in designs.panels(machine)] in ([""], ["", ""])
    assert trouble


NEED_A_WEAK_DRIVE = {("mixer", "damp_salt"), ("filler", "dry_cam")}  # the mended drives carry these loads


@pytest.mark.parametrize("machine", [each for each in BUILT_IN if designs.mended(each)])
def test_the_shipped_scenarios_pass_with_the_mended_values(machine):
    scenarios = [each for each in scenarios_of(machine) if (machine, each.path.stem) not in NEED_A_WEAK_DRIVE]
    results = [run(each, params={machine: designs.mended(machine)}) for each in scenarios]
    assert [result.explain() for result in results if not result.passed] == []


def case(name, machine, params):
    (scenario,) = load(CASES / "sizing" / name)
    return run(scenario, params={machine: params})


def test_the_compressor_is_worked_at_its_cut_out_and_then_carries_the_gun():
    values = designs.mended("sandblast")
    weak = size("sandblast", values | {"compressor_power": "3 hp"})["compressor_power"]
    assert (weak.demand, round(100 * weak.utilisation), weak.passed) == (approx(2650, abs=5), 118, False)
    assert values["compressor_power"] == "3 kW"
    assert case("gun.yaml", "sandblast", values).passed


@pytest.mark.parametrize(("key", "holds"), [("10323 N*m", False), ("17 kN*m", True)])
def test_the_key_shears_on_a_wedged_object_if_its_check_fails(key, holds):
    values = designs.mended("mixer") | {"key_torque": key}
    result = case("wedge.yaml", "mixer", values)
    assert size("mixer", values)["coupling_key"].passed == result.passed == holds
    assert ("key_sheared" in result.explain()) != holds


def test_the_advice_on_the_mixer_s_drive_says_that_it_breaks_the_key():
    assert ["coupling_key" in advice.breaks for advice in size("mixer").advice["drive_torque"]] == [True] * 3


@pytest.mark.parametrize("params", [{}, {"gear_ratio": 23.06}, {"working_speed": "30 rpm", "motor_power": "45 kW"}])
def test_the_blow_on_the_key_is_the_simulated_one(params):
    params |= {"key_torque": "100 kN*m", "ramp_time": 1}
    bench, peak = Bench("mixer", controller=None, params=params), 0
    bench.set(mixer_run=True, speed_reference=bench["speed_setpoint"])
    bench.run_for(2)
    bench.inject("wedged_object")
    for _ in range(50):
        bench.run_for(0.01)
        peak = max(peak, bench["paddle_torque"])
    assert 0.75 < peak / worked("mixer", "coupling_key", params)[0].demand <= 1.01


@pytest.mark.parametrize(
    ("machine", "params", "seconds", "gearing", "share"),
    [
        ("shredder", {"lump_mass": 0}, 30, 3, 1),
        ("filler", {}, 30, 14.28 * 0.85, 1),
        ("elevator", {}, 15, 15.7 * 0.8, 1),
        ("agitator", {"initial_level": 0.81}, 30, 5.6 * 0.95, (1.9 + 0.3) / (3.3 + 0.3)),  # the swirl has built up
    ],
)
def test_the_demand_is_the_torque_of_the_running_simulation(machine, params, seconds, gearing, share):
    bench = started(machine, params)
    bench.run_for(seconds)
    demand = worked(machine, "drive_torque", params)[0].demand
    assert bench["shaft_torque"] * gearing == approx(share * demand, rel=0.04)


# The plant may not import the formulas, so each of the next two is written twice.


@pytest.mark.parametrize(
    "params",
    [
        {},
        {"shaft_diameter": "16 mm", "impeller_mass": 2},
        {"shaft_length": 1.05, "elastic_modulus": "110 GPa", "steel_density": 4500},
    ],
)
def test_the_critical_speed_is_the_simulated_shaft_s(params):
    critical = worked("agitator", "critical_speed", params)[0].capacity
    assert Bench("agitator", params=params)["critical_speed"] == approx(critical / RPM)


@pytest.mark.parametrize(
    "params",
    [
        {},
        {"batch_mass": 750, "paddle_depth": 0.12},
        {"drum_diameter": 1.2, "drum_length": 1.5, "bulk_density": 900, "batch_factor": 1.1},
    ],
)
def test_the_lifting_torque_is_what_the_simulated_bed_takes_from_rest(params):
    result, p = worked("mixer", "drive_torque", params)
    settled = Bench("mixer", params=params | {"initial_mass": p.batch_factor * p.batch_mass})
    assert settled.machine.drum.torque(0.0) == approx(result.demand, rel=0.0005)
