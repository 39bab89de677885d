"""Sizing and simulation agree: what is well short stalls or trips, and what is advised runs."""

import pytest
from pytest import approx

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.controllers.packml import State
from plantbench.hmi.sizing.draft import mended
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.units import RPM
from plantbench.sizing.report import advice_for, checks_of
from plantbench.sizing.result import evaluate


def worked(machine, name, params):
    kind = load_machine(machine)
    (check,) = (each for each in checks_of(kind).design if each.id == name)
    parameters = kind.parameters_type.load(params)
    return evaluate(check, parameters), parameters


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


PRODUCTS = {  # the probe that counts it, and the seconds in which some is made
    "shredder": ("mass_shredded", 30),
    "filler": ("bottles_good", 30),
    "elevator": ("mass_lifted", 40),
    "sandblast": ("mass_blasted", 40),
    "mixer": ("mass_good", 400),
    "agitator": ("volume_good", 330),
}


@pytest.mark.parametrize("machine", BUILT_IN)
def test_the_mended_machine_goes_into_production(machine):
    bench, (product, seconds) = started(machine, mended(load_machine(machine))), PRODUCTS[machine]
    bench.run_for(seconds)
    assert (bench["state"], bench.incidents) == (State.EXECUTE, [])
    assert bench[product] > 0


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
    assert settled.machine.drum.torque(0.0) == approx(result.demand, rel=0.0005)  # g is 9.81 here and 9.80665 there
