"""How late ticks start in `plantbench run` with a PLC, an OPC UA subscriber and a browser, beside an idle ticker.

The plant is the six built-in machines, and the example sorter under its Structured Text program.
Run as a program, this file is `plantbench` itself with one more observer, which notes each tick's lateness.
"""

import asyncio
import json
import logging
import os
import socket
import sys
import tempfile
import time
from array import array
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from pathlib import Path
from typing import Any
from unittest.mock import patch

import psutil
from harness import PATIENCE, Failed, Reading, ask, chromium, coil, dial, frame, p99, plant

from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.controllers import State
from plantbench.plant.built_in import BUILT_IN
from plantbench.realtime.pacer import Pacer

PERIOD = 0.01  # s
POLL = 0.00997  # s; a little off the tick, so that the polls meet it at every phase
WINDOW = 10.0  # s that are measured
SETTLING = 2.0  # s before them
START, RESET, MANUAL = 1000, 1002, 1004  # coils of the panel
LAMP = 2  # the sorter's coil that says it runs
MACHINES = (*BUILT_IN, str(Path(__file__).parents[1] / "examples/sorter/sorter.machine.yaml"))
UNITS = range(1, len(MACHINES) + 1)


def measure() -> Iterator[Reading]:
    idle = asyncio.run(_ticker(WINDOW / 2))
    with tempfile.TemporaryDirectory() as folder:
        notes = Path(folder, "lateness.json")
        observed = [sys.executable, __file__, str(notes)]
        with plant(*MACHINES, program=observed) as ready, dial(ready["modbus"]["port"]) as plc:
            _start_machines(plc)
            with _browser(ready["hmi"]):
                since, beside = asyncio.run(_load(plc, ready["opcua"]))
        ticks = [late for at, late in json.loads(notes.read_text()) if since <= at < since + WINDOW]
    idle += asyncio.run(_ticker(WINDOW / 2))
    yield Reading("Tick lateness, p99", p99(ticks), "s", p99(idle), must=2, aim=1.2)
    yield Reading("Lateness of a bare ticker beside that load, p99", p99(beside), "s", p99(idle))


async def _ticker(seconds: float) -> list[float]:
    lateness, due = [], time.monotonic()
    for _ in range(round(seconds / PERIOD)):
        due += PERIOD
        await asyncio.sleep(max(due - time.monotonic(), 0))
        lateness.append(time.monotonic() - due)
    return lateness


def _start_machines(plc: socket.socket) -> None:
    deadline = time.monotonic() + PATIENCE
    for button, states in ((RESET, {State.IDLE}), (START, {State.EXECUTE, State.SUSPENDED})):
        for unit in UNITS:
            ask(plc, coil(button, True, unit))
            ask(plc, coil(button, False, unit))
        while not all(int.from_bytes(ask(plc, frame(3, 0, 1, unit=unit))) in states for unit in UNITS[:-1]):
            if time.monotonic() > deadline:
                raise Failed("the machines did not go into production")
            time.sleep(0.1)
    if not ask(plc, frame(1, LAMP, 1, unit=UNITS[-1]))[0]:
        raise Failed("the sorter's program did not start it")


@contextmanager
def _browser(url: str) -> Iterator[None]:
    """The filler's page has the most motion. Playwright keeps an event loop of its own, so it gets a thread."""
    from playwright.sync_api import sync_playwright

    def watch() -> Iterator[None]:
        with sync_playwright() as playwright, closing(chromium(playwright)) as browser:
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(f"{url}/machine/filler", timeout=PATIENCE * 1000)
            page.wait_for_selector("html[lang] .machine", timeout=PATIENCE * 1000)
            _level_priorities()
            yield

    with ThreadPoolExecutor(1) as thread:
        watching = watch()
        thread.submit(next, watching).result()
        try:
            yield
        finally:
            thread.submit(next, watching, None).result()


def _level_priorities() -> None:
    """Run as root on Linux, Chromium puts its threads above every other program, which a user's browser cannot do."""
    if sys.platform == "linux":
        ours = os.nice(0)
        for child in psutil.Process().children(recursive=True):
            with suppress(psutil.Error, OSError):
                for thread in child.threads():
                    if os.getpriority(os.PRIO_PROCESS, thread.id) < ours:
                        os.setpriority(os.PRIO_PROCESS, thread.id, ours)


class _Subscriber:
    changes = 0

    def datachange_notification(self, *_: object) -> None:
        self.changes += 1


async def _load(plc: socket.socket, url: str) -> tuple[float, list[float]]:
    """Returns when the measured window began, and the lateness of a ticker in a third process during it."""
    from asyncua import Client, ua

    logging.getLogger("asyncua").setLevel(logging.ERROR)
    nodes, requests = [], []
    for unit, machine in zip(UNITS, map(load_machine, MACHINES), strict=True):
        tags = machine.io_type.tags
        nodes += [ua.NodeId(f"{machine.name}.{tag}", 2) for tag in tags]
        bits = [tag.type is bool for tag in tags.values() if tag.kind == "sensor"]
        requests += [frame(2, 0, bits.count(True), unit=unit), frame(4, 0, bits.count(False), unit=unit)]
        requests += [coil(MANUAL, False, unit)]
    async with Client(url, timeout=PATIENCE) as client:
        subscription = await client.create_subscription(100, subscriber := _Subscriber())
        await subscription.subscribe_data_change([client.get_node(node) for node in nodes])
        since = time.monotonic() + SETTLING
        ticker = await asyncio.create_subprocess_exec(sys.executable, __file__, stdout=asyncio.subprocess.PIPE)
        await asyncio.to_thread(_poll, plc, requests, since + WINDOW)
    if subscriber.changes < 2 * len(nodes):
        raise Failed("the OPC UA subscriber heard next to nothing")
    return since, json.loads((await ticker.communicate())[0])


def _poll(plc: socket.socket, requests: Sequence[bytes], until: float) -> None:
    while time.monotonic() < until:
        for request in requests:
            ask(plc, request)
        time.sleep(POLL - time.monotonic() % POLL)


def _observed_plantbench(notes: Path, words: Sequence[str]) -> None:
    times, lateness = array("d"), array("d")

    def observed(*arguments: Any) -> Pacer:
        def note() -> None:
            times.append(time.monotonic())
            lateness.append(pacer.lateness)

        pacer = Pacer(*arguments)
        pacer.after_tick.append(note)
        return pacer

    with patch("plantbench.serve.plant.Pacer", observed):
        main(words)
    notes.write_text(json.dumps(list(zip(times, lateness, strict=True))))


if __name__ == "__main__":
    if sys.argv[1:]:
        _observed_plantbench(Path(sys.argv[1]), sys.argv[2:])
    else:
        print(json.dumps(asyncio.run(_ticker(WINDOW))))
