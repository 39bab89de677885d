"""Thirty minutes of clients coming and going on two plants of its own, and then kills and a suspension.

`python benchmarks/soak.py` exits with 1, and says why, if anything is wrong. All is on loopback.
The method is in docs/explanation/figures.md.
"""

import argparse
import asyncio
import itertools
import logging
import random
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Awaitable, Callable
from contextlib import closing
from pathlib import Path

from asyncua import Client
from harness import chromium_path
from playwright.async_api import async_playwright
from soaking import PATIENCE, Unsound, nuisances, require, say
from soaking.clients import Crowd, Plc, see_it_move
from soaking.ledger import LANES, audit
from soaking.plant import LEDGER, Census, Plant, ended, grown, running, trend, until
from soaking.production import LINE, MACHINES, Shift

from plantbench.scenarios.takes import read

MODBUS_CLIENTS, BROWSERS = 50, 3  # the other lanes are OPC UA's
SAMPLES = 120
DEAF_FOR = 20.0  # s
LAZY = 5  # descriptors or tasks that a library starts with its first client, and keeps
LONGEST_POLL = 1.0  # s, a usual timeout of a PLC's Modbus block


Counting = Callable[[], Awaitable[dict[str, Census]]]


async def soak(folder: Path, args: argparse.Namespace) -> list[str]:
    """What can be lived with to the end is returned, and the rest is raised."""
    async with (
        running(folder / "wired", LEDGER, "agitator", "--plc", "external") as plant,
        running(folder / "producing", *MACHINES) as producing,
        async_playwright() as playwright,
    ):
        # On two cores the full browser can take a minute over a page, by when the HMI has forgotten it.
        browser = await playwright.chromium.launch(
            executable_path=shutil.which("chromium-headless-shell") or chromium_path()
        )
        crowd, plc, shift = Crowd(plant, browser), Plc(), Shift(producing, browser)

        async def census() -> dict[str, Census]:
            return await plant.census() | await producing.census()

        async with asyncio.TaskGroup() as group:
            polling = group.create_task(plc.run(plant, args.suspend + PATIENCE))
            await until(lambda: plc.polls > 20, "the PLC")
            idle = await census()
            say(f"Idle: {shown_all(idle)}")
            working = group.create_task(shift.work(args.seed))
            complaints = await serve_crowd(plant, crowd, census, args)
            working.cancel()
            stalls = overruns(plant.output)
            say(f"PLC: {plc.polls} polls, the slowest {plc.slowest * 1000:.0f} ms; overruns reported: {stalls} s")
            say(f"Production: {shift.pages} pages shown")
            complaints += await left_behind(census, idle)
            await kill_hmi(plant, crowd, plc)
            await suspend(plant, plc, args.suspend)
            polling.cancel()
        for each, own in ((producing, LINE), (plant, LEDGER)):
            await kill_main(each, own)
            require("Traceback" not in each.output, "plantbench run printed a traceback")
        harm = [name for take in read(producing.recording).takes for _, name in take.incidents]
        require(not harm, f"production had incidents: {', '.join(harm)}")
        wrong = audit(read(plant.recording).takes[0].entries(), crowd.confirmed)
        say(f"Writes: {sum(crowd.confirmed)} confirmed, {len(wrong)} lanes with one lost or torn")
        return complaints + wrong


async def serve_crowd(plant: Plant, crowd: Crowd, census: Counting, args: argparse.Namespace) -> list[str]:
    samples, started = [], time.monotonic()
    visits = [crowd.modbus_visit] * MODBUS_CLIENTS + [crowd.opcua_visit] * (LANES - MODBUS_CLIENTS)
    async with asyncio.TaskGroup() as group:
        for lane, visit in enumerate(visits + [crowd.browser_visit] * BROWSERS):
            group.create_task(crowd.come_and_go(visit, lane, args.seed))
        pests = [group.create_task(bad_frames(plant, crowd, args.seed)), group.create_task(never_read(plant, crowd))]
        for number in range(1, SAMPLES + 1):
            await asyncio.sleep(started + number * args.minutes * 60 / SAMPLES - time.monotonic())
            samples.append(await census())
            if number % (SAMPLES // 10) == 0:
                say(shown_all(samples[-1]))
        crowd.leaving.set()
        for pest in pests:
            pest.cancel()
    say(", ".join(f"{count} {what}" for what, count in sorted(crowd.done.items())))
    complaints = []
    for name in samples[0]:
        early, late = trend([sample[name] for sample in samples])
        say(f"Trend of the {name} process: from {shown(early)} to {shown(late)}")
        complaints += [f"the {name} process: {growth}" for growth in grown(early, late, spare=20)]
    return complaints


async def bad_frames(plant: Plant, crowd: Crowd, seed: int) -> None:
    chance = random.Random(seed)
    for kind in itertools.cycle(nuisances.KINDS):
        await nuisances.send(plant.modbus_port, nuisances.modbus_frame(kind, chance), linger=0.25)
        await nuisances.send(plant.opcua_port, nuisances.opcua_frame(kind, chance), linger=0.25)
        crowd.done["bad frames"] += 2


async def never_read(plant: Plant, crowd: Crowd) -> None:
    while True:
        async with nuisances.deaf_modbus(plant.modbus_port), nuisances.deaf_opcua(plant.opcua):
            crowd.done["clients that never read"] += 2
            await asyncio.sleep(DEAF_FOR)


async def left_behind(census: Counting, idle: dict[str, Census]) -> list[str]:
    """With everybody gone, the counts come back to what they were. That shows a leak too slow for the trend."""
    deadline = time.monotonic() + 3 * PATIENCE
    while True:
        now = await census()
        left = [
            f"with every client gone, the {name} process has {shown(now[name])}; it began with {shown(was)}"
            for name, was in idle.items()
            if now[name].descriptors > was.descriptors + LAZY or now[name].tasks > was.tasks + LAZY
        ]
        if not left or time.monotonic() > deadline:
            say(f"Everybody gone: {shown_all(now)}")
            return left
        await asyncio.sleep(1)


async def kill_hmi(plant: Plant, crowd: Crowd, plc: Plc) -> None:
    async with crowd.machine_page() as page:
        await see_it_move(page)
        plc.slowest, killed = 0.0, time.monotonic()
        plant.child.kill()
        await until(lambda: "are back" in plant.output, "the HMI to come back")
        back = time.monotonic() - killed
        await see_it_move(page)  # nobody reloads it
    async with Client(plant.opcua, timeout=PATIENCE) as client:
        require(await client.get_node("ns=2;s=ledger.seconds").read_value(), "OPC UA came back with no values")
    say(f"HMI killed: back in {back:.1f} s; the PLC's slowest poll meanwhile {plc.slowest * 1000:.0f} ms")
    require(plc.slowest < LONGEST_POLL, "the PLC would have timed out while the HMI was down")


async def suspend(plant: Plant, plc: Plc, seconds: float) -> None:
    before, said, processes = plc.behind, len(plant.output), (plant.main, plant.child)
    for process in processes:
        process.suspend()
    await asyncio.sleep(seconds)
    polls, resumed = plc.polls, time.monotonic()
    for process in processes:
        process.resume()
    # The plant counts whole seconds, so two readings of `behind` may differ by one.
    await until(lambda: plc.polls > polls + 1 and abs(plc.behind - before) < 1.2, "simulated time to be whole again")
    reported = max(overruns(plant.output[said:]), default=0)
    require(reported > seconds - 1, f"a suspension of {seconds:g} s was reported as an overrun of {reported:g} s")
    say(f"Suspended: an overrun of {reported:g} s was reported, and made up in {time.monotonic() - resumed:.1f} s")


async def kill_main(plant: Plant, own_machine: str) -> None:
    children = plant.main.children(recursive=True)
    plant.main.kill()
    await until(lambda: all(map(ended, children)), "the children of a killed main process to end")
    with closing(sqlite3.connect(plant.database)) as database:
        require(database.execute("PRAGMA integrity_check").fetchall() == [("ok",)], "the database is damaged")
        [samples] = database.execute("SELECT count(*) FROM samples").fetchone()
    require(samples, "the database has no samples")
    command = [sys.executable, "-m", "plantbench", "replay", str(plant.recording), "--machine", own_machine]
    replay = subprocess.run(command, capture_output=True, text=True, timeout=3600)
    require(replay.returncode == 0, f"the recording does not replay: {replay.stdout}{replay.stderr}")
    size = sum(part.stat().st_size for part in plant.folder.glob("*.jsonl")) / 2**20
    say(f"Main killed: no child stays, the database opens ({samples} samples), the recording replays ({size:.1f} MiB)")


def overruns(output: str) -> list[float]:
    return [float(late) for late in re.findall(r"overrun: the plant is ([\d.]+) s", output)]


def shown(census: Census) -> str:
    return "{:.1f} MiB, {:.0f} objects, {:.0f} descriptors, {:.0f} tasks".format(*census)


def shown_all(processes: dict[str, Census]) -> str:
    return "; ".join(f"{name} {shown(census)}" for name, census in processes.items())


def reasons(error: BaseException) -> list[str]:
    if isinstance(error, BaseExceptionGroup):
        return [reason for each in error.exceptions for reason in reasons(each)]
    return [str(error) if isinstance(error, Unsound) else f"a client failed: {error!r}"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--minutes", type=float, default=30, help="of the crowd, up to 600 (default: 30)")
    parser.add_argument("--suspend", type=float, default=60, metavar="SECONDS", help="3 to 600 (default: 60)")
    parser.add_argument("--seed", type=int, default=0)
    args = parser.parse_args()
    if not (0 < args.minutes <= 600 and 3 <= args.suspend <= 600):  # a lane counts to 65535
        parser.error("--minutes is up to 600, and --suspend from 3 to 600")
    logging.getLogger("asyncua").setLevel(logging.CRITICAL)
    signal.signal(signal.SIGTERM, lambda *_: signal.raise_signal(signal.SIGINT))  # which cleans up
    with tempfile.TemporaryDirectory(prefix="plantbench-soak-") as folder:
        try:
            complaints = asyncio.run(asyncio.wait_for(soak(Path(folder), args), args.minutes * 90 + 1500))
        except KeyboardInterrupt:
            complaints = ["interrupted"]
        except Exception as error:
            complaints = reasons(error)
    print("\n".join(f"FAILED: {complaint}" for complaint in complaints) or "The soak is clean.")
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
