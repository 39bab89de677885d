"""Snapshots out and calls in: all that OPC UA, the HMI and the history know of a running plant.

The two ends talk JSON lines over a socket, whether they are in two processes or, for tests, in one.
"""

import asyncio
import itertools
import json
import logging
import socket
import time
from collections.abc import AsyncIterator, Callable, Iterable
from contextlib import asynccontextmanager, suppress
from typing import Any

from plantbench.bench.journal import Input
from plantbench.bench.lines.members import Member, members_of
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.realtime.calls import Answer, Call, Submit
from plantbench.realtime.members import follow_line, for_the_line
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.snapshots import MachineView, news_of
from plantbench.realtime.status import Pace, Status
from plantbench.tasks import stop

SNAPSHOT_PERIOD = 0.02  # s
STATUS_PERIOD = 0.5  # s
LONGEST_LINE = 1 << 26  # bytes
BACKLOG = 1 << 16  # bytes unsent, past which snapshots are skipped: a slow reader must not delay the plant

log = logging.getLogger(__name__)


class PlantProxy:
    """Stands in for a pacer at the far end of a socket: views of its machines, kept fresh, and a way to call it."""

    pace: Pace  # both come with the first snapshot
    status: Status

    def __init__(self, machines: Iterable[MachineType], writer: asyncio.StreamWriter) -> None:
        self.machines: dict[str, MachineView] = {}
        self._members: dict[str, Member] = {}
        for machine in machines:
            self.machines[machine.name] = MachineView(machine)
            for member in members_of(machine):
                view = self.machines[member.name] = MachineView(member.kind, line=machine.name)
                if member.controller and issubclass(member.controller, ProgramController):
                    view.own_program = member.controller.__name__
                self._members[member.name] = member
        self.stamp = 0.0  # wall-clock time at which the last snapshot was taken
        self.listeners: list[Callable[[], None]] = []  # called after each snapshot; they must not block
        self.closed = asyncio.Event()
        self._writer = writer
        self._ids = itertools.count()
        self._waiting: dict[int, asyncio.Future[Any]] = {}
        self._first = asyncio.Event()

    async def submit(self, machine: str, inputs: Iterable[Input]) -> None:
        """Returns once the request is queued for a tick; raises InputError if it is refused."""
        await self.call(Submit(machine, list(inputs)))

    async def call(self, call: Call[Answer]) -> Answer:
        """Raises InputError if the plant refuses it, and ConnectionError if the plant has stopped."""
        if self.closed.is_set():
            raise ConnectionError("the plant has stopped")
        if member := self._members.get(getattr(call, "machine", "")):
            call = for_the_line(call, member, self.machines[self.machines[member.name].line])
        number = next(self._ids)
        answer: asyncio.Future[Answer] = asyncio.get_running_loop().create_future()
        self._waiting[number] = answer
        try:
            _send(self._writer, {"id": number, "call": type(call).__name__, "fields": vars(call)})
            return await answer
        finally:
            del self._waiting[number]

    async def _listen(self, reader: asyncio.StreamReader) -> None:
        try:
            async for message in _messages(reader):
                if "id" not in message:
                    self._take_snapshot(message)
                elif (answer := self._waiting.get(message["id"])) and not answer.done():
                    if "error" in message:
                        answer.set_exception(InputError(message["error"]))
                    else:
                        answer.set_result(message["result"])
        finally:
            self.closed.set()
            self._first.set()
            for answer in self._waiting.values():
                if not answer.done():
                    answer.set_exception(ConnectionError("the plant has stopped"))

    def _take_snapshot(self, message: dict[str, Any]) -> None:
        self.stamp, self.pace = message["stamp"], message["pace"]
        if "status" in message:
            self.status = message["status"]
        for name, news in message["machines"].items():
            self.machines[name].update(news)
        for name, member in self._members.items():
            view = self.machines[name]
            follow_line(view, member, self.machines[view.line], message["machines"][view.line])
        self._first.set()
        for listener in list(self.listeners):
            try:
                listener()
            except Exception:  # one broken display must not blind the others
                log.exception("a snapshot listener failed")


@asynccontextmanager
async def open_proxy(
    machines: Iterable[MachineType], reader: asyncio.StreamReader, writer: asyncio.StreamWriter
) -> AsyncIterator[PlantProxy]:
    """The far end of a socket that `feed_proxy` feeds, once the first snapshot is in."""
    proxy = PlantProxy(machines, writer)
    listening = asyncio.create_task(proxy._listen(reader))
    try:
        await proxy._first.wait()
        yield proxy
    finally:
        writer.close()
        await stop(listening)


@asynccontextmanager
async def local_proxy(pacer: Pacer) -> AsyncIterator[PlantProxy]:
    """Both ends in this process."""
    near, far = [await asyncio.open_connection(sock=end, limit=LONGEST_LINE) for end in socket.socketpair()]
    serving = asyncio.create_task(feed_proxy(pacer, *near))
    try:
        async with open_proxy([bench.machine_type for bench in pacer.benches.values()], *far) as proxy:
            yield proxy
    finally:
        await stop(serving)


async def feed_proxy(pacer: Pacer, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
    """The pacer's end. Returns when the other end goes away."""
    tasks = {asyncio.create_task(_publish(pacer, writer))}
    try:
        async for message in _messages(reader):
            task = asyncio.create_task(_answer(pacer, message, writer))
            tasks.add(task)
            task.add_done_callback(tasks.discard)
    finally:
        writer.close()
        await stop(*tasks)


async def _answer(pacer: Pacer, message: dict[str, Any], writer: asyncio.StreamWriter) -> None:
    try:
        _send(writer, {"id": message["id"], "result": await pacer.answer(message["call"], message["fields"])})
    except Exception as error:  # the caller waits for an answer, whatever went wrong
        if not isinstance(error, InputError):
            log.exception("the call %s failed", message["call"])
        _send(writer, {"id": message["id"], "error": str(error)})


async def _publish(pacer: Pacer, writer: asyncio.StreamWriter) -> None:
    sent: dict[str, dict[str, Any]] = {name: {"values": {}} for name in pacer.benches}
    reported = -STATUS_PERIOD
    while True:
        if writer.transport.get_write_buffer_size() < BACKLOG:
            snapshot: dict[str, Any] = {"pace": pacer.pace()}
            if time.monotonic() - reported >= STATUS_PERIOD:
                reported, snapshot["status"] = time.monotonic(), pacer.status()
            machines = {name: news_of(bench, sent[name]) for name, bench in pacer.benches.items()}
            _send(writer, snapshot | {"stamp": time.time(), "machines": machines})
        await asyncio.sleep(pacer.in_step(SNAPSHOT_PERIOD))


def _send(writer: asyncio.StreamWriter, message: dict[str, Any]) -> None:
    if not writer.is_closing():
        writer.write(json.dumps(message, separators=(",", ":"), default=vars).encode() + b"\n")


async def _messages(reader: asyncio.StreamReader) -> AsyncIterator[dict[str, Any]]:
    with suppress(ConnectionError):
        while (line := await reader.readline()).endswith(b"\n"):
            yield json.loads(line)
