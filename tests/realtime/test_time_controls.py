"""Pause, step, rewind, starting conditions and planned faults, called through a proxy as the HMI calls them."""

import asyncio
import json
from pathlib import Path

import pytest

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.realtime.calls import AddPlan, CancelPlan, Capture, Restore, Rewind, SetPace, Step
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.plans import Plans
from plantbench.realtime.proxy import local_proxy
from plantbench.realtime.timecontrols import TimeControls


def running(**options):
    bench = Bench("shredder", seed=3, **options)
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_for(8)
    return bench


def pacer_of(*benches):
    pacer = Pacer(benches)
    TimeControls(pacer)
    Plans(pacer)
    return pacer


async def call(pacer, request):
    async with local_proxy(pacer) as proxy:
        return await proxy.call(request)


async def test_a_rewind_gives_every_tag_its_earlier_value_and_forgets_what_followed():
    pacer = pacer_of(bench := running(), other := Bench("elevator"))
    before = bench.read_all()
    bench.inject("steel_object")
    bench.run_for(10)
    assert bench.read_all() != before
    async with local_proxy(pacer) as proxy:
        await proxy.call(Rewind(machine="shredder", seconds=10))
        assert pacer.benches["shredder"].read_all() == before
        assert pacer.benches["shredder"].machine.active_faults == {}
        assert pacer.benches["elevator"] is other
        await proxy.call(Rewind(machine="shredder", seconds=1e9))
        assert pacer.benches["shredder"].time == 0


async def test_the_plant_answers_while_a_long_rewind_is_re_run():
    pacer = pacer_of(bench := running())
    bench.run_for(60)
    async with local_proxy(pacer) as proxy:
        rewind = asyncio.create_task(proxy.call(Rewind(machine="shredder", seconds=1)))
        await asyncio.sleep(0)
        with pytest.raises(InputError, match="still under way"):
            await proxy.call(Rewind(machine="shredder", seconds=1))
        assert pacer.benches["shredder"] is bench
        await rewind
    assert pacer.benches["shredder"].ticks == bench.ticks - 100


async def test_a_step_pauses_and_moves_on_by_exactly_that_much():
    pacer = pacer_of(bench := Bench("shredder"))
    async with local_proxy(pacer) as proxy:
        await proxy.call(Step(seconds=0.01))
        await proxy.call(Step(seconds=1))
        await proxy.call(SetPace(speed=5))
    assert (bench.ticks, pacer.paused, pacer.speed) == (101, True, 5)


async def test_a_condition_brings_back_parameters_faults_and_values_on_another_plant():
    bench = running(params={"feed_rate": "2 t/h"})
    bench.inject("blunt_blades", 2)
    bench.run_for(2)
    async with local_proxy(pacer_of(bench)) as proxy:
        condition = await proxy.call(Capture(machine="shredder"))
    async with local_proxy(pacer := pacer_of(Bench("shredder"))) as proxy:
        assert await proxy.call(Restore(machine="shredder", condition=condition)) is True
        restored = pacer.benches["shredder"]
        assert restored.read_all() == bench.read_all()
        assert (restored.params, restored.machine.active_faults) == (bench.params, {"blunt_blades": 2})
        condition["values"]["motor_speed"] += 5  # as if the model had changed since
        assert await proxy.call(Restore(machine="shredder", condition=condition)) is False


VERSION_1 = json.loads((Path(__file__).parent / "condition-1.json").read_text())


async def test_a_condition_of_version_1_is_still_restored():
    pacer = pacer_of(Bench("shredder"))
    await call(pacer, Restore("shredder", VERSION_1))
    assert (pacer.benches["shredder"].time, pacer.benches["shredder"]["feed_run"]) == (9, True)


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ({"version": 3}, "newer plantbench"),
        ({"format": "other"}, "not a starting condition"),
        ({"machine": "mixer"}, "another machine"),
        ({"journal": [[0]]}, "damaged"),
        ({"journal": [[0, "inject", "gone", None]]}, "unknown fault"),
        ({"params": {"gone": 1}}, "does not fit"),
    ],
)
async def test_a_bad_condition_leaves_the_machine_as_it_was(change, reason):
    pacer = pacer_of(bench := Bench("shredder"))
    with pytest.raises(InputError, match=reason):
        await call(pacer, Restore("shredder", VERSION_1 | change))
    assert pacer.benches["shredder"] is bench


async def test_with_a_real_plc_every_time_control_says_why_it_is_off():
    pacer = pacer_of(Bench("shredder", controller=None))
    calls = [SetPace(paused=True), Step(1), Rewind("shredder", 1), Capture("shredder"), Restore("shredder", VERSION_1)]
    async with local_proxy(pacer) as proxy:
        assert "real PLC" in proxy.status["time"]["off"]
        for request in calls:
            with pytest.raises(InputError, match="real PLC"):
                await proxy.call(request)
    assert (pacer.paused, pacer.benches["shredder"].ticks) == (False, 0)


async def test_planned_faults_wait_for_their_delay_and_their_condition():
    pacer = pacer_of(bench := Bench("shredder"))
    await call(pacer, AddPlan("shredder", Input("inject", "blunt_blades"), after=1))
    await call(pacer, AddPlan("shredder", Input("clear", "blunt_blades"), after=2))
    await call(pacer, AddPlan("shredder", Input("inject", "slack_belts", 0.9), when="state == IDLE", after=0.5))
    await call(pacer, CancelPlan(await call(pacer, AddPlan("shredder", Input("inject", "lost_phase"), after=1))))
    idle = None
    for tick in range(400):
        if tick == 300:
            bench.submit([Input("press", "reset_pb")])
        pacer.step()
        idle = idle or (bench["state"] == 4 and bench.ticks)
    faults = [(tick, item.op, item.name) for tick, item in bench.journal if item.op != "press"]
    assert faults == [
        (100, "inject", "blunt_blades"),
        (200, "clear", "blunt_blades"),
        (idle + 50, "inject", "slack_belts"),
    ]
    assert pacer.plan_status() == []


async def test_a_bad_plan_is_refused_when_it_is_made():
    pacer = pacer_of(Bench("shredder"))
    with pytest.raises(InputError, match="motor_speed"):
        await call(pacer, AddPlan("shredder", Input("inject", "soft_jam"), when="motor_sped > 5"))
    with pytest.raises(InputError, match="takes no value"):
        await call(pacer, AddPlan("shredder", Input("inject", "soft_jam", 3), after=1))
    with pytest.raises(InputError, match="not a length of time"):
        await call(pacer, AddPlan("shredder", Input("inject", "soft_jam"), after=-1))
