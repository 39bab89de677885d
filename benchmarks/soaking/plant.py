"""A `plantbench run` under soak, and the growth of its two processes."""

import asyncio
import json
import os
import signal
import statistics
import subprocess
import sys
from collections.abc import AsyncIterator, Callable, Sequence
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import psutil

from soaking import Unsound, require

HERE = Path(__file__).resolve().parent
LEDGER = f"{HERE / 'ledger.py'}:Ledger"
HOST = "127.0.0.1"


class Census(NamedTuple):
    memory: float  # MiB resident
    objects: float  # blocks that Python has allocated
    descriptors: float  # sockets and files
    tasks: float


async def until(condition: Callable[[], object], what: str, patience: float = 120) -> None:
    try:
        async with asyncio.timeout(patience):
            while not condition():
                await asyncio.sleep(0.05)
    except TimeoutError:
        raise Unsound(f"waited {patience:g} s for {what}") from None


def ended(process: psutil.Process) -> bool:
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


class Plant:
    def __init__(self, folder: Path, pid: int) -> None:
        self.folder, self.main = folder, psutil.Process(pid)
        self.recording, self.database = folder / "soak.jsonl", folder / "history.sqlite"

    async def wait_ready(self) -> None:
        ready_file = self.folder / "ready.json"
        await until(lambda: ready_file.exists() or ended(self.main), "the ready file")
        require(not ended(self.main), "plantbench run did not start")
        ready = json.loads(ready_file.read_text())
        self.modbus_port, self.opcua_port = ready["modbus"]["port"], urlsplit(ready["opcua"]).port or 0
        self.opcua, self.hmi = ready["opcua"], ready["hmi"].rstrip("/")

    @property
    def child(self) -> psutil.Process:
        children = self.main.children()
        require(len(children) == 1, f"the main process has {len(children)} children")
        return children[0]

    @property
    def output(self) -> str:
        return (self.folder / "output.txt").read_text()

    async def census(self) -> dict[str, Census]:
        processes = {"main": self.main, "child": self.child}
        return {f"{self.folder.name} {name}": await self._count(process) for name, process in processes.items()}

    async def _count(self, process: psutil.Process) -> Census:
        answer = self.folder / f"{process.pid}.census"
        answer.unlink(missing_ok=True)
        process.send_signal(signal.SIGUSR1)
        await until(answer.exists, "a process to count its tasks")
        tasks, objects = map(int, answer.read_text().split())
        return Census(process.memory_info().rss / 2**20, objects, process.num_fds(), tasks)


@asynccontextmanager
async def running(folder: Path, *words: str) -> AsyncIterator[Plant]:
    folder.mkdir()
    command = [sys.executable, "-m", "plantbench", "run", *words, "--host", HOST]
    command += ["--modbus-port", "0", "--opcua-port", "0", "--hmi-port", "0"]
    command += ["--data-dir", ".", "--ready-file", "ready.json", "--record", "soak.jsonl"]
    path = os.pathsep.join(filter(None, [str(HERE / "hook"), os.environ.get("PYTHONPATH")]))
    environment = os.environ | {"PYTHONPATH": path, "SOAK_FOLDER": str(folder)}
    with (folder / "output.txt").open("w") as output:
        process = subprocess.Popen(
            command, cwd=folder, env=environment, stdout=output, stderr=output, start_new_session=True
        )
    plant = Plant(folder, process.pid)
    try:
        await plant.wait_ready()
        yield plant
    except BaseException:
        said = [line for line in plant.output.splitlines() if ": exception " not in line]  # the bad frames'
        print(f"The last that the {folder.name} plant said:", *said[-40:], sep="\n", file=sys.stderr)
        raise
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)  # its own group, so the child too
        process.wait()


def trend(samples: Sequence[Census]) -> tuple[Census, Census]:
    """The medians of the second and the last quarter. The first is the warm-up."""
    quarter = len(samples) // 4
    early, late = samples[quarter : 2 * quarter], samples[-quarter:]
    return tuple(Census(*map(statistics.median, zip(*part, strict=True))) for part in (early, late))  # type: ignore[return-value]


def grown(before: Census, after: Census, spare: int) -> list[str]:
    """`spare` descriptors and tasks are allowed for clients that happen to be there."""
    most = Census(before.memory * 1.05, before.objects * 1.05, before.descriptors + spare, before.tasks + spare)
    rows = zip(Census._fields, before, after, most, strict=True)
    return [f"{name} grew from {was:.0f} to {now:.0f}" for name, was, now, limit in rows if now > limit]
