"""What holds for all six machines."""

import gc
import math
import sys

import pytest

from plantbench import Bench, InputError
from plantbench.bench.loading import load_machine
from plantbench.plant.built_in import BUILT_IN

pytestmark = pytest.mark.parametrize("name", BUILT_IN)


def started(name, **options):
    bench = Bench(name, **options)
    bench.press("reset_pb")
    bench.run_until(lambda: bench["state"] == 4, within=2)
    bench.press("start_pb")
    bench.run_until(lambda: bench["state"] == 6, within=60)
    return bench


def test_it_powers_up_stopped_and_stays_so(name):
    bench = Bench(name)
    bench.run_for(5)
    assert (bench["state"], bench["trip_code"], bench.incidents) == (2, 0, [])


def test_it_produces_unattended_and_keeps_nothing(name):
    bench = started(name)
    bench.run_for(200)
    gc.collect()
    before = sys.getallocatedblocks()
    bench.run_for(200)
    gc.collect()
    assert sys.getallocatedblocks() - before < 1000  # of 20,000 ticks
    assert (bench["trip_code"], bench.incidents) == (0, [])
    assert bench["state"] in (5, 6, 13, 14)


def test_an_emergency_stop_needs_a_reset_and_a_start(name):
    bench = started(name)
    bench.run_for(3)
    bench.set(estop_ok=False)
    bench.run_until(lambda: bench["state"] == 9, within=10)
    bench.set(estop_ok=True)
    bench.press("start_pb")
    bench.run_for(10)
    assert (bench["state"], bench["trip_code"]) == (9, 1)
    bench.press("reset_pb")
    bench.run_for(5)
    assert bench["state"] == 4


def test_every_sensor_takes_every_sensor_fault(name):
    bench = started(name)
    sensors = [tag for tag in bench.tags.values() if tag.kind == "sensor"]
    assert len(bench.machine_type.sensor_faults) == 5 * len(sensors)
    for fault in bench.machine_type.sensor_faults:
        bench.inject(fault)
        bench.run_for(0.05)
        tag = bench.tag(fault.partition(".")[0])
        assert type(bench[tag.name]) is tag.type
        assert math.isfinite(bench[tag.name])
        bench.clear(fault)


def test_every_value_has_its_declared_type_whatever_the_fault(name):
    bench = started(name)
    assert len(bench.machine_type.faults) >= 10
    for fault in bench.machine_type.faults:
        bench.inject(fault)
        bench.run_for(0.5)
        assert {tag: type(value) for tag, value in bench.read_all().items()} == {
            tag.name: tag.type for tag in bench.tags.values()
        }
    bench.repair()
    bench.step()
    assert not bench.machine.active_faults


def test_an_impossible_parameter_is_refused_with_its_name_unit_and_range(name):
    parameters = load_machine(name).parameters_type
    for key, declared in parameters.declared().items():
        if isinstance(declared.default, bool):
            continue
        with pytest.raises(InputError, match=f"parameter {key}: .* allowed range") as refusal:
            parameters.load({key: declared.range[1] + abs(declared.range[1]) + 1})
        assert (declared.shown or declared.unit) in str(refusal.value)
