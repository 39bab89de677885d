"""What the benchmarks share: a reading, machines in production, servers in other processes, and raw Modbus."""

import json
import shutil
import socket
import statistics
import struct
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from plantbench import Bench
from plantbench.controllers import State

if TYPE_CHECKING:
    from playwright.sync_api import Browser, Playwright

PLANTBENCH = (sys.executable, "-m", "plantbench")
EXAMPLES = Path(__file__).resolve().parents[1] / "examples" / "plc"
PATIENCE = 180.0  # s for anything to start


class Reading(NamedTuple):
    """One figure of one round. `must` and `aim` bound `value / baseline`: from above, or from below for a `gain`."""

    what: str
    value: float
    unit: str
    baseline: float | None = None
    must: float | None = None
    aim: float | None = None
    gain: bool = False


class Failed(Exception):
    """What was to be measured did not work, so there is no figure."""


def p99(samples: Sequence[float]) -> float:
    return statistics.quantiles(samples, n=100)[-1]


def in_production(machine: str, seed: int = 0) -> Bench:
    bench = Bench(machine, seed=seed)
    bench.press("reset_pb")
    bench.run_until(lambda: bench["state"] == State.IDLE, within="10 s")
    bench.press("start_pb")
    bench.run_until(lambda: bench["state"] == State.EXECUTE, within="2 min")
    return bench


def check_producing(bench: Bench) -> None:
    if bench.incidents:
        raise Failed(f"{bench.name}: {bench.incidents[0].name} at {bench.incidents[0].time:.0f} s")
    if bench["trip_code"] or bench["state"] in (State.STOPPED, State.IDLE):
        raise Failed(f"{bench.name}: state {bench['state']} and trip {bench['trip_code']} at {bench.time:.0f} s")


@contextmanager
def serving(command: Sequence[str], ready: Path) -> Iterator[Any]:
    """Runs a server, and gives the JSON that it writes to `ready` once it listens."""
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            deadline = time.monotonic() + PATIENCE
            while not ready.exists():
                if process.poll() is not None or time.monotonic() > deadline:
                    raise Failed(f"{' '.join(command)} did not start")
                time.sleep(0.005)
            yield json.loads(ready.read_text())
        finally:
            process.terminate()


@contextmanager
def plant(*options: str, program: Sequence[str] = PLANTBENCH, data_dir: str = "") -> Iterator[dict[str, Any]]:
    """`plantbench run` on free ports; gives its ready file."""
    with tempfile.TemporaryDirectory() as folder:
        ready = Path(folder, "ready.json")
        ports = ("--modbus-port", "0", "--opcua-port", "0", "--hmi-port", "0")
        files = ("--data-dir", data_dir or folder, "--ready-file", str(ready))
        with serving([*program, "run", *options, *ports, *files], ready) as addresses:
            yield addresses


def chromium_path() -> str | None:
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


def chromium(playwright: "Playwright") -> "Browser":
    return playwright.chromium.launch(executable_path=chromium_path())


def dial(port: int) -> socket.socket:
    return socket.create_connection(("127.0.0.1", port), 30)


def frame(function: int, address: int, word: int, data: bytes = b"", unit: int = 1) -> bytes:
    """A Modbus TCP request. `word` is the count, or the value of a single write."""
    return struct.pack(">HHHBBHH", 1, 0, 6 + len(data), unit, function, address, word) + data


def coil(address: int, on: bool, unit: int = 1) -> bytes:
    return frame(5, address, 0xFF00 if on else 0, unit=unit)


def ask(client: socket.socket, request: bytes) -> bytes:
    """Returns the data of a read."""
    client.sendall(request)
    reply = client.recv(260)
    if len(reply) < 9 or reply[7] != request[7]:
        raise Failed(f"the request {request.hex()} was answered with {reply.hex() or 'nothing'}")
    return reply[9:]
