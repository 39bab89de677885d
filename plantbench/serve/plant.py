"""Puts the running plant together: the pacer and Modbus in this process, and OPC UA and the HMI in a child."""

import asyncio
import logging
from collections.abc import Iterable, Sequence
from contextlib import AsyncExitStack, suppress
from typing import Self
from urllib.parse import urlsplit

from plantbench.addresses import is_this_computer
from plantbench.bench.bench import Bench
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.plans import Plans
from plantbench.realtime.restart import offer_restart
from plantbench.realtime.timecontrols import TimeControls
from plantbench.serve.child import ChildProcess, reference_to
from plantbench.serve.launch import Child
from plantbench.serve.settings import OpcUa, Settings, access_policy
from plantbench.serve.wire import Wire, open_wire
from plantbench.tasks import stop
from plantbench.windows import keep_listeners_open

log = logging.getLogger(__name__)


def serve(
    benches: Bench | Iterable[Bench], settings: Settings | None = None, *, references: Sequence[str] | None = None
) -> "RunningPlant":
    """For `async with`. The child process loads each machine again, by its `references` or else by its class."""
    return RunningPlant([benches] if isinstance(benches, Bench) else list(benches), settings or Settings(), references)


class RunningPlant:
    """Nothing listens and no time passes until it is entered. Leaving it raises whatever had stopped the plant."""

    wire: Wire
    pacing: asyncio.Task[None]

    def __init__(
        self, benches: Sequence[Bench], settings: Settings, references: Sequence[str] | None, child: Child | None = None
    ) -> None:
        """`child` is the child process, if that was launched ahead."""
        if not benches:
            raise InputError("there is no machine to serve")
        if settings.link.needs_plc and all(bench.controller_type for bench in benches):
            raise InputError("connect, watchdog, lockstep and stretch_pulses need a Bench with controller=None")
        if settings.hmi:
            access_policy(settings, settings.hmi).check()
        self.settings = settings = _aside(settings)
        self.pacer = Pacer(benches, settings.speed)
        offer_restart(self.pacer)
        TimeControls(self.pacer, keep_journals=settings.keep_journals)
        Plans(self.pacer)
        if settings.hmi and any(isinstance(bench.controller, ProgramController) for bench in benches):
            from plantbench.realtime.online import OnlinePrograms  # here, since it brings in the compiler

            OnlinePrograms(self.pacer)
        self.urls: dict[str, str] = {}  # of "opcua" and "hmi", where they are served
        self._child = child
        self._references: Sequence[str] = ()
        if settings.opcua or settings.hmi:
            self._references = references or [reference_to(bench.machine_type) for bench in benches]

    @property
    def benches(self) -> dict[str, Bench]:
        """By name. Look one up each time, since a rewind replaces it."""
        return self.pacer.benches

    @property
    def modbus_port(self) -> int:
        return int(self.wire.ready["modbus"]["port"])

    async def serve_forever(self) -> None:
        """Until cancelled, or until a model or a controller raises an error."""
        await self.pacing

    async def __aenter__(self) -> Self:
        keep_listeners_open()
        async with AsyncExitStack() as stack:
            if self.settings.record:
                from plantbench.scenarios.recording import record  # the scenario reader is slow to import

                stack.enter_context(record(self.pacer, self.settings.record))
            self.wire = await stack.enter_async_context(open_wire(self.pacer, self.settings))
            self.pacing = asyncio.create_task(self.pacer.run())  # before the child is up: a PLC may be polling
            stack.push_async_callback(stop, self.pacing)
            await asyncio.sleep(0)  # its clock starts, before anybody is told that it is ready
            if self._references:
                child = ChildProcess(self.pacer, self._references, self.settings, self._child)
                self.urls = await stack.enter_async_context(child)
            self._stack = stack.pop_all()
        return self

    async def __aexit__(self, kind: type[BaseException] | None, *_: object) -> None:
        await self._stack.aclose()
        if not self.pacing.cancelled() and (failure := self.pacing.exception()) and kind is None:
            raise failure


def _aside(settings: Settings) -> Settings:
    """Our OPC UA server leaves its port to a PLC on this computer, or we would dial ourselves."""
    with suppress(ValueError):  # the client says what is wrong with its URL
        url = urlsplit(settings.link.connect or "")
        same_port = settings.opcua and url.scheme == "opc.tcp" and settings.opcua.port == (url.port or OpcUa().port)
        if settings.opcua and same_port and is_this_computer(url.hostname or ""):
            log.warning(
                "port %d is the PLC's, so our OPC UA server takes a free one; see --opcua-port", settings.opcua.port
            )
            return settings.model_copy(update={"opcua": settings.opcua.model_copy(update={"port": 0})})
    return settings
