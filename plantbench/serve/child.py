"""Starts and keeps the child process for OPC UA and the HMI, so that they never delay a tick or a Modbus reply.

The parent passes its settings and a one-time token on standard input. The child dials back over loopback, says where
its servers listen, and from then on the socket feeds its proxy. The child ends when that closes, however the
parent died.
"""

import asyncio
import json
import logging
import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from urllib.parse import urlsplit

from plantbench.bench.loading import instance_of, load_machine
from plantbench.bench.reference import describes_a_machine
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.plant.source import file_of
from plantbench.realtime.calls import Call
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import LONGEST_LINE, feed_proxy
from plantbench.serve.launch import Child, launch
from plantbench.serve.settings import Settings
from plantbench.tasks import stop

GRACE = 10.0  # s for the child to close its database and sockets
LONGEST_PAUSE = 30.0  # s between attempts to bring it back

log = logging.getLogger(__name__)


@dataclass
class ChildReady(Call[None]):
    urls: dict[str, str]


@dataclass
class ChildFailed(Call[None]):
    reason: str


def reference_to(machine: MachineType) -> str:
    """What the child can load this machine by."""
    with suppress(InputError):
        if load_machine(machine.name) is machine:
            return machine.name
    if kind := instance_of(machine):
        return f"{machine.name}={reference_to(kind)}"
    if describes_a_machine(machine.__module__):
        return machine.__module__
    if machine.__module__ == "__main__" or machine.__qualname__ != machine.__name__:
        raise InputError(
            f"OPC UA and the HMI run in another process, which cannot load {machine.__name__}; "
            "define it at the top level of a file of its own, or serve neither"
        )
    return f"{file_of(machine).absolute()}:{machine.__name__}"


class ChildProcess:
    """Starts the child, and starts it again on the same ports if it dies. Entering gives the URLs."""

    def __init__(
        self, pacer: Pacer, references: Sequence[str], settings: Settings, launched: Child | None = None
    ) -> None:
        self._launched = launched
        self._pacer, self._references, self._settings = pacer, list(references), settings.model_dump()
        self._started: asyncio.Future[dict[str, str]] = asyncio.get_running_loop().create_future()
        pacer.offer(ChildReady)(self._ready)
        pacer.offer(ChildFailed)(self._failed)

    async def __aenter__(self) -> dict[str, str]:
        self._keeper = asyncio.create_task(self._keep_running())
        try:
            return await self._started
        except BaseException:
            await self.__aexit__()
            raise

    async def __aexit__(self, *_: object) -> None:
        await stop(self._keeper)

    def _ready(self, urls: dict[str, str]) -> None:
        self._pause = 0.0
        for server, url in urls.items():
            self._settings[server]["port"] = urlsplit(url).port
        if self._started.done():
            log.info("the HMI and OPC UA are back")
        else:
            self._started.set_result(urls)

    def _failed(self, reason: str) -> None:
        if self._started.done():
            log.error("%s", reason)
        else:
            self._started.set_exception(InputError(reason))

    async def _keep_running(self) -> None:
        self._pause = 0.0
        while True:
            status = await self._run_child()
            if not self._started.done():
                self._failed(f"the HMI and OPC UA process ended with status {status} as it started")
                return
            if self._started.exception():
                return
            log.warning("the HMI and OPC UA process ended with status %s; starting it again", status)
            await asyncio.sleep(self._pause)
            self._pause = min(2 * self._pause + 1, LONGEST_PAUSE)

    async def _run_child(self) -> int:
        token = secrets.token_hex(16)
        callers: set[asyncio.StreamWriter] = set()

        async def answer(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
            callers.add(writer)
            with suppress(OSError, asyncio.IncompleteReadError):
                if secrets.compare_digest(await reader.readexactly(len(token)), token.encode()):
                    server.close()
                    await feed_proxy(self._pacer, reader, writer)
            writer.close()

        server = await asyncio.start_server(answer, "127.0.0.1", 0, limit=LONGEST_LINE)
        port = server.sockets[0].getsockname()[1]
        orders = {"port": port, "token": token, "machines": self._references, "settings": self._settings}
        child, self._launched = self._launched or launch(hmi=bool(self._settings["hmi"])), None
        ended = asyncio.create_task(asyncio.to_thread(child.communicate, json.dumps(orders).encode()))
        try:
            await asyncio.wait([ended])
            return child.returncode
        finally:
            server.close()
            for writer in callers:
                writer.transport.abort()
            await asyncio.wait([ended], timeout=GRACE if callers else 0)
            child.kill()  # if it is still there
            await ended
