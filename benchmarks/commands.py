"""Whole commands by the wall clock: how soon they start, and what a second core does for a sweep."""

import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

from harness import PATIENCE, PLANTBENCH, Failed, Reading, plant

SWEEP = ("sweep", "shredder", "--seeds", "2")


def _seconds(*command: str, worst_status: int = 0) -> float:
    with tempfile.TemporaryDirectory() as folder:
        started = time.perf_counter()
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        taken = time.perf_counter() - started
    if not 0 <= done.returncode <= worst_status:
        raise Failed(f"{' '.join(command)} ended with status {done.returncode}: {done.stderr.strip()}")
    return taken


def _until_ready(*options: str) -> float:
    started = time.perf_counter()
    with plant(*options):
        return time.perf_counter() - started


def _until_first_page() -> float:
    """The HMI listens before the ready file is written, so its port is chosen here."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder:
        options = ("--modbus-port", "0", "--opcua-port", "0", "--hmi-port", str(port), "--data-dir", folder)
        started = time.perf_counter()
        with subprocess.Popen([*PLANTBENCH, "run", *options], stdout=subprocess.DEVNULL) as process:
            try:
                while not _has_overview(port):
                    if process.poll() is not None or time.perf_counter() - started > PATIENCE:
                        raise Failed("run served no page")
                    time.sleep(0.005)
                return time.perf_counter() - started
            finally:
                process.terminate()


def _has_overview(port: int) -> bool:
    with closing(HTTPConnection("127.0.0.1", port, PATIENCE)) as connection:
        try:
            connection.request("GET", "/")
        except ConnectionRefusedError:
            return False
        return b"/machine/agitator" in connection.getresponse().read()


def start_up() -> Iterator[Reading]:
    python = _seconds(sys.executable, "-c", "pass")
    yield Reading("Start: `--help`, against bare Python", _seconds(*PLANTBENCH, "--help"), "s", python)
    yield Reading("Start: `run --help`", _seconds(*PLANTBENCH, "run", "--help"), "s")
    yield Reading("Start: `tags shredder`", _seconds(*PLANTBENCH, "tags", "shredder"), "s")
    yield Reading("Start: `run shredder`, Modbus alone", _until_ready("shredder", "--no-hmi", "--no-opcua"), "s")
    yield Reading("Start: `run`, six machines and every server", _until_ready(), "s")
    nicegui = _seconds(sys.executable, "-c", "import nicegui")
    what = "Start: that `run` to its first HMI page, against importing NiceGUI"
    yield Reading(what, _until_first_page(), "s", nicegui, must=3, aim=2)


def sweep() -> Iterator[Reading]:
    """The imports of the command and its workers do not get shorter with a second core, so a long sweep gains more."""
    with tempfile.TemporaryDirectory() as folder:
        reports = {jobs: Path(folder, f"{jobs}.json") for jobs in "12"}
        one, two = (  # status 1 says that the sweep found harm
            _seconds(*PLANTBENCH, *SWEEP, "-j", jobs, "--json", str(path), worst_status=1)
            for jobs, path in reports.items()
        )
        if not all(map(Path.exists, reports.values())) or reports["1"].read_bytes() != reports["2"].read_bytes():
            raise Failed("the two sweeps did not write the same outcomes")
    yield Reading("Sweep on one core, against two", one, "s", two, must=1.6, aim=1.9, gain=True)
