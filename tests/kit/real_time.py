"""A plant in this process that runs in real time, behind its wire and its OPC UA server."""

import asyncio
from contextlib import asynccontextmanager
from types import SimpleNamespace

from wired import run_settings

from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.serve.servers import serve_opcua
from plantbench.serve.wire import open_wire


def options(data_dir, *words):
    return run_settings("--data-dir", data_dir, *words)


@asynccontextmanager
async def running(benches, settings, speed=1):
    """A plant in real time behind its wire."""
    pacer = Pacer(benches, speed)
    async with open_wire(pacer, settings) as wired:
        pacing = asyncio.create_task(pacer.run())
        try:
            yield pacer, wired
        finally:
            pacing.cancel()
            await asyncio.wait([pacing])


def opcua_server(proxy, settings):
    return serve_opcua(proxy, settings, settings.opcua)


@asynccontextmanager
async def serving(benches, settings, speed=1):
    async with running(benches, settings, speed) as (pacer, wired), local_proxy(pacer) as proxy:  # noqa: SIM117
        async with opcua_server(proxy, settings) as server:
            yield SimpleNamespace(pacer=pacer, wire=wired, proxy=proxy, settings=settings, **server._asdict())
