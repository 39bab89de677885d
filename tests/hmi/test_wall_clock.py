"""The wall clock jumps. Only this process's `time.time` is moved."""

import asyncio
import time

import pytest
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.hmi.history import open_history, queries, store
from plantbench.hmi.history.records import Pen
from plantbench.hmi.supervision import supervise
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy

YEAR = 365 * 86400


@pytest.mark.parametrize("jump", [YEAR, -YEAR, -3600])
async def test_simulated_time_and_the_history_go_on_whole(tmp_path, monkeypatch, jump):
    monkeypatch.setattr(store, "PRUNE_PERIOD", 0)
    monkeypatch.setattr(store, "FLUSH_PERIOD", 0.02)
    pacer, real, started = Pacer([bench := Bench("agitator")], speed=4), time.time, time.monotonic()
    pen = Pen("", "agitator", "dose_time")

    async def dial_and_see_it_stored(value):
        async def stored():
            return [each for _, each in await history.run(queries.samples, pen, 0, 1 << 62, 1000)]

        async def is_stored():
            return value in await stored()

        bench.set(dose_time=value)
        await until(is_stored)
        goal = bench.time + 1  # time for a pruning
        await until(lambda: bench.time > goal)
        return set(await stored())

    async with (
        local_proxy(pacer) as proxy,
        open_history(tmp_path / "history.sqlite", 30) as history,
        supervise(proxy, history),
    ):
        pacing = asyncio.create_task(pacer.run())
        try:
            await dial_and_see_it_stored(100)
            monkeypatch.setattr(time, "time", lambda: real() + jump)
            assert await dial_and_see_it_stored(200) >= {100, 200}
        finally:
            pacing.cancel()
    assert 2 < bench.time <= 4 * (time.monotonic() - started)
    assert not history.problem
