"""The memory of long runs in virtual time: with the alarms and the history, or recorded. Each has a fresh process."""

import asyncio
import itertools
import multiprocessing
import tempfile
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import psutil
from harness import Failed, Reading, check_producing, in_production

from plantbench import Bench
from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.history import open_history
from plantbench.hmi.history.recorder import Recorder
from plantbench.plant.built_in import BUILT_IN
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.timecontrols import TimeControls
from plantbench.scenarios.recording import record
from plantbench.scenarios.replay import make_bench, replay
from plantbench.scenarios.takes import read


def a_day() -> Iterator[Reading]:
    """The elevator has the cheapest tick. Two seeds run side by side. SQLite's page cache may grow, up to 2 MB."""
    for first, last in _in_fresh_processes(["elevator", "elevator"], [0, 1], hours=24):
        yield Reading("Memory after 24 simulated hours, against 1", last, "B", first, must=1.1, aim=1.0)


def a_shift() -> Iterator[Reading]:
    names = list(BUILT_IN)
    for name, (first, last) in zip(names, _in_fresh_processes(names, [0] * len(names), hours=8), strict=True):
        yield Reading(f"Memory of the {name} after 8 hours, against 1", last, "B", first, must=1.1, aim=1.0)


def a_week() -> Iterator[Reading]:
    """A day and a week are recorded side by side, and each is then replayed by a process of its own."""
    with (
        tempfile.TemporaryDirectory() as folder,
        ProcessPoolExecutor(2, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool,
    ):
        paths = [Path(folder, f"{name}.jsonl") for name in ("week", "day")]
        recorded = list(pool.map(_record, paths, (7, 1)))
        replayed = list(pool.map(_replay, paths))
        sizes = [part.stat().st_size for part in Path(folder).glob("week*")]
    for doing, (week, day) in (("record", recorded), ("replay", replayed)):
        yield Reading(f"Most memory to {doing} a week, against a day", week, "B", day, must=1.1, aim=1.0)
    yield Reading("That week's recording", sum(sizes), "B")
    yield Reading("Its largest file", max(sizes), "B")


def _record(path: Path, days: int) -> int:
    """The agitator under a PLC that changes the speed reference on every poll of 100 ms."""
    bench = Bench("agitator", controller=None)
    pacer = Pacer([bench])
    TimeControls(pacer)  # which drops the journal, as in `plantbench run`
    with record(pacer, path):
        for poll in range(days * 864_000):
            bench.set(speed_reference=50 + poll % 400 / 10)
            for _ in range(10):
                pacer.step()
    return _peak()


def _replay(path: Path) -> int:
    [take] = read(path).takes
    if failure := replay(take, make_bench(take, None, None), "").failure:
        raise Failed(f"{path.name}: {failure.reason}")
    return _peak()


def _peak() -> int:
    """Resident bytes, on Linux."""
    return 1024 * int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0])


def _in_fresh_processes(machines: Sequence[str], seeds: Sequence[int], hours: int) -> list[tuple[int, int]]:
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
        return list(pool.map(_resident, machines, seeds, itertools.repeat(hours)))


def _resident(machine: str, seed: int, hours: int) -> tuple[int, int]:
    with tempfile.TemporaryDirectory() as folder:
        sizes = asyncio.run(_produce(machine, seed, hours, Path(folder, "history.sqlite")))
    return sizes[0], sizes[-1]


async def _produce(machine: str, seed: int, hours: int, path: Path) -> list[int]:
    """The resident bytes after each hour. Fails on an incident or a trip."""
    bench, sizes, began = in_production(machine, seed), [], time.time()
    display = load_display(bench.machine_type)
    alarms = Annunciator([display])
    async with open_history(path, days=30) as history:
        recorder = Recorder(history, "", display)
        for second in range(1, hours * 3600 + 1):
            bench.run_for(1)
            check_producing(bench)
            values = bench.read_all()
            alarms.look(machine, values, bench.time, display.production.running(values))
            recorder.look(values, began + bench.time, bench.time, tripped=False)
            if second % 120 == 0:
                await history.flush()
            if second % 3600 == 0:
                sizes.append(psutil.Process().memory_info().rss)
    return sizes
