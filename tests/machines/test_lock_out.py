"""The lock-out of each built-in machine, under its reference controller and its example program."""

from pathlib import Path

import pytest

from plantbench.bench.bench import Bench
from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.isolation import Isolation
from plantbench.plant.built_in import BUILT_IN

EXAMPLES = Path(__file__).parents[2] / "examples" / "plc"
PARAMS = {"agitator": {"initial_level": "0.81 m"}, "mixer": {"initial_mass": "1000 kg"}}
JOBS = {"mixer": "dig_out", "sandblast": "clear_wheel"}


def moving(bench):
    return any(bench[name] for name, tag in bench.tags.items() if tag.role in ("moves", "serves"))


def start(bench):
    bench.press("reset_pb")
    bench.run_for(1)
    bench.press("start_pb")


def running(machine, controller="reference"):
    bench = Bench(machine, controller=controller, params=PARAMS.get(machine))
    start(bench)
    bench.run_until(lambda: moving(bench), within=10)
    bench.run_for(8)
    return bench


@pytest.mark.parametrize("program", [False, True])
@pytest.mark.parametrize("machine", BUILT_IN)
def test_nothing_moves_after_the_lock_comes_off_until_reset_and_start(machine, program):
    bench = running(machine, str(EXAMPLES / f"{machine}.st") if program else "reference")
    alarms, isolation = Annunciator([load_display(bench.machine_type)]), Isolation(bench.machine_type)
    moved, raised = [], []
    alarms.listeners.append(lambda alarm: raised.append(alarm.spec.name))

    def look():
        if bench.ticks % 2 == 0:
            alarms.look(machine, isolation.signals(bench.values, bench.machine.locked_out), bench.time)
            moved.append(moving(bench))

    bench.after_tick.append(look)
    bench.run_for(0.1)
    bench.act("lock_out")
    bench.run_for(0.1)
    moved.clear()
    start(bench)  # the try-start
    bench.run_for(3)
    bench.act("unlock")
    bench.run_for(5)
    bench.press("start_pb")
    bench.run_for(5)
    assert (any(moved), raised, bench.incidents) == (False, [], [])
    bench.after_tick.clear()
    start(bench)
    bench.run_until(lambda: moving(bench), within=15)


@pytest.mark.parametrize(
    ("machine", "stored"),
    [
        ("shredder", ["rotors", "motor"]),
        ("filler", ["carousel"]),
        ("elevator", ["belt", "air", "buckets"]),
        ("sandblast", ["air", "wheel", "fan"]),
        ("mixer", ["paddles", "motor", "air"]),
        ("agitator", ["turbine", "motor"]),
    ],
)
def test_a_job_is_unsafe_until_the_stored_energy_has_gone(machine, stored):
    bench, job = running(machine), JOBS.get(machine, "clear_jam")
    bench.act("lock_out")
    dangers = " ".join(each.description for each in bench.access.dangers())
    assert [word for word in stored if word not in dangers] == []
    assert "not done" in bench.act(job, at_once=True)
    assert "not done" not in bench.act(job)
    speeds = [name for name, tag in bench.machine.io.tags.items() if tag.unit == "rpm" and tag.kind == "sensor"]
    assert not any(bench[name] for name in speeds if not bench.tags[name].panel)
    assert [each.name for each in bench.incidents] == ["unsafe_access"]


def test_a_hot_bearing_is_waited_for():
    bench = running("mixer")
    bench.machine.tail_bearing.temperature = 65
    bench.act("lock_out")
    locked = bench.time
    bench.act("grease_bearing")
    assert bench.time - locked == pytest.approx(43, abs=1)  # 300 s × ln((65 − 25) / (60 − 25)), and 3 s of air


def test_the_gate_shuts_though_the_air_is_bled_at_once_and_the_air_is_back_with_the_supply():
    bench = running("elevator")
    assert bench["gate_is_open"]
    bench.act("lock_out")
    bench.act("bleed_air", at_once=True)
    assert bench.act("clamp_belt", at_once=True) == "The belt is still moving."
    bench.run_for(5)
    assert bench["gate_is_shut"]
    assert [each.release for each in bench.access.dangers()] == ["clamp_belt"]
    bench.act("unlock")
    start(bench)
    bench.run_until("gate_is_open", within=5)
