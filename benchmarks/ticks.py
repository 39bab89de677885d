"""What a tick costs, in processor time: each machine alone, and sixty together."""

import asyncio
import functools
import socket
import time
from collections.abc import Callable, Generator, Iterator, Sequence

import simpy
from harness import Reading, check_producing, in_production

from plantbench.plant.built_in import BUILT_IN
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import feed_proxy

TICK = 0.01  # s
TURN = 500  # ticks of one side before the other, so that both meet the same load
TURNS = 120  # ten simulated minutes, which hold a whole batch of the mixer and of the agitator


def baseline(env: simpy.Environment) -> Generator[simpy.Event, None, None]:
    """One SimPy process, 10 ms timeouts, and 200 float operations for each."""
    x = 0.0
    while True:
        for _ in range(100):
            x = x * 0.999 + 0.001
        yield env.timeout(TICK)


def cost(work: Callable[..., object], *arguments: object) -> float:
    started = time.process_time()
    work(*arguments)
    return time.process_time() - started


def each_machine() -> Iterator[Reading]:
    """The ratio is higher in time than in instructions: the baseline fits the first-level caches, and a tick not."""
    env = simpy.Environment()
    env.process(baseline(env))
    for name in BUILT_IN:
        bench, ours, bare = in_production(name), 0.0, 0.0
        for _ in range(TURNS):
            bare += cost(env.run, env.now + TURN * TICK)
            ours += cost(bench.run_for, TURN * TICK)
        check_producing(bench)
        yield Reading(f"Tick of the {name}", ours / (TURNS * TURN), "s", bare / (TURNS * TURN), must=5, aim=3)


def _pacer(seeds: Sequence[int]) -> Pacer:
    """The six machines, once for each seed."""
    pacer = Pacer([in_production(name, seeds[0]) for name in BUILT_IN])
    pacer.benches |= {f"{name}{seed}": in_production(name, seed) for seed in seeds[1:] for name in BUILT_IN}
    return pacer


def _step(pacer: Pacer, ticks: int) -> None:
    for _ in range(ticks):
        pacer.step()


def sixty_machines() -> Iterator[Reading]:
    """Both plants go through the same simulated half minute, since the cost of a tick depends on the phase.

    Sixty take ten times the instructions of six. Whatever the ratio has above ten is misses of the second-level cache.
    """
    small, large, turns, turn = _pacer([0]), _pacer(range(10)), 30, 100
    six = sixty = 0.0
    for _ in range(turns):
        six += cost(_step, small, turn)
        sixty += cost(_step, large, turn)
    yield Reading("Tick of 60 machines, against 6", sixty / (turns * turn), "s", six / (turns * turn), must=11, aim=10)
    count = len(large.benches)
    yield Reading("Machines that one core holds: ticks alone", count * TICK * turns * turn / sixty, "")
    yield Reading("Machines that one core holds: paced, with snapshots", count / asyncio.run(_busy_share(large)), "")
    for bench in large.benches.values():
        check_producing(bench)


async def _busy_share(pacer: Pacer) -> float:
    """The share of a core that the pacer takes in real time, while it feeds a proxy."""
    near, far = socket.socketpair()
    far.setblocking(False)
    receive = functools.partial(asyncio.get_running_loop().sock_recv, far, 1 << 16)
    tasks = [
        asyncio.create_task(pacer.run()),
        asyncio.create_task(feed_proxy(pacer, *await asyncio.open_connection(sock=near))),
    ]
    bench = next(iter(pacer.benches.values()))
    with far:
        await receive()  # the first snapshot is the whole state
        started, since = time.process_time(), bench.time
        while bench.time < since + 2:
            await receive()
        share = (time.process_time() - started) / (bench.time - since)
        for task in tasks:
            task.cancel()
        await asyncio.wait(tasks)
    return share
