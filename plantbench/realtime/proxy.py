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
from dataclasses import dataclass, field
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.engine import Change, FieldNote, IncidentRecord
from plantbench.bench.journal import Input
from plantbench.bench.lines.members import Member, members_of
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError
from plantbench.plant.catalogue import Assembly
from plantbench.plant.cause import from_json, to_json
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import Tag, Value
from plantbench.realtime.calls import Answer, Call, Submit
from plantbench.realtime.members import follow_line, for_the_line
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.status import Pace, Status
from plantbench.tasks import stop

SNAPSHOT_PERIOD = 0.02  # s
STATUS_PERIOD = 0.5  # s
LONGEST_LINE = 1 << 26  # bytes
BACKLOG = 1 << 16  # bytes unsent, past which snapshots are skipped: a slow reader must not delay the plant

log = logging.getLogger(__name__)


@dataclass
class MachineView:
    """The latest snapshot of one machine."""

    type: MachineType
    params: Parameters | None = None
    seed: int = 0
    external: bool = False  # the wire drives the actuators
    time: float = 0.0  # simulated s
    values: dict[str, Value] = field(default_factory=dict)  # every tag, probes too
    changed: dict[str, Value] = field(default_factory=dict)  # since the snapshot before
    scene: dict[str, Any] = field(default_factory=dict)  # what a diagram of parts shows beyond the tags
    forces: dict[str, Value] = field(default_factory=dict)
    undistorted: dict[str, Value] = field(default_factory=dict)  # what forced and failed sensors would read
    faults: dict[str, Value | None] = field(default_factory=dict)
    damage: list[str] = field(default_factory=list)  # incidents not yet repaired
    locked_out: bool = False
    dangers: list[str] = field(default_factory=list)  # the stored energy that is left under the lock
    incidents: list[IncidentRecord] = field(default_factory=list)
    findings: list[FieldNote] = field(default_factory=list)
    breaches: list[tuple[str, float, str]] = field(default_factory=list)  # the rule, when, and what happened
    line: str = ""  # the line that it is a member of, if it is one
    own_program: str = ""  # the name of the PLC program that it has as a member of that line
    program: str = ""  # the name of the PLC program that is its controller, if one is

    def writable(self, tag: Tag) -> bool:
        return tag.panel is not None or (tag.kind == "actuator" and self.external)

    def update(self, news: dict[str, Any]) -> None:
        self.changed = news.pop("values")
        self.values.update(self.changed)
        if "params" in news:
            news["params"] = self.type.parameters_type(**news["params"])
        if "incidents" in news:
            news["incidents"] = [
                IncidentRecord(name, at, from_json(cause), tuple(Change(*change) for change in outputs))
                for name, at, cause, outputs in news["incidents"]
            ]
        if "findings" in news:
            news["findings"] = [FieldNote(*finding) for finding in news["findings"]]
        vars(self).update(news)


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
            machines = {name: _news(bench, sent[name]) for name, bench in pacer.benches.items()}
            _send(writer, snapshot | {"stamp": time.time(), "machines": machines})
        await asyncio.sleep(pacer.in_step(SNAPSHOT_PERIOD))


def view_of(bench: Bench) -> MachineView:
    """One snapshot of a bench that no pacer runs."""
    view = MachineView(bench.machine_type)
    view.update(_news(bench, {"values": {}}))
    return view


def _news(bench: Bench, sent: dict[str, Any]) -> dict[str, Any]:
    """What differs from `sent`, which is brought up to date."""
    machine, values, before = bench.machine, bench.read_all(), sent["values"]
    failed = (name.rpartition(".")[0] for name in machine.active_faults if name in machine.sensor_faults)
    dead = ["estop_ok"] * machine.locked_out  # the wire is open, wherever the button stands
    state = {
        "params": vars(bench.params),
        "seed": bench.seed,
        "external": bench.controller_type is None,
        "program": type(bench.controller).__name__ if isinstance(bench.controller, ProgramController) else "",
        "time": bench.time,
        "scene": machine.scene() if isinstance(machine, Assembly) else {},
        "forces": dict(bench.forces),
        "undistorted": {name: getattr(machine.io, name) for name in (*bench.forces, *failed, *dead)},
        "faults": dict(machine.active_faults),
        "damage": sorted(machine.damage),
        "locked_out": machine.locked_out,
        "dangers": [each.description for each in bench.access.dangers()] if machine.locked_out else [],
        "incidents": list(bench.incidents),
        "findings": list(bench.findings),
        "breaches": [(each.rule, each.time, each.message) for each in bench.monitor.sure_breaches]
        if bench.monitor
        else [],
    }
    news = {key: value for key, value in state.items() if sent.get(key) != value}
    sent.update(news, values=values)
    if "incidents" in news:
        news["incidents"] = [(each.name, each.time, to_json(each.cause), each.outputs) for each in bench.incidents]
    return news | {"values": {name: value for name, value in values.items() if before.get(name) != value}}


def _send(writer: asyncio.StreamWriter, message: dict[str, Any]) -> None:
    if not writer.is_closing():
        writer.write(json.dumps(message, separators=(",", ":"), default=vars).encode() + b"\n")


async def _messages(reader: asyncio.StreamReader) -> AsyncIterator[dict[str, Any]]:
    with suppress(ConnectionError):
        while (line := await reader.readline()).endswith(b"\n"):
            yield json.loads(line)
