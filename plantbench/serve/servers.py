"""The OPC UA server and the HMI, on a plant's proxy. Each is imported only when it is wanted, since both are heavy."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from plantbench.realtime.proxy import PlantProxy
from plantbench.serve.settings import Hmi, OpcUa, Settings, access_policy

if TYPE_CHECKING:
    from plantbench.hmi.supervision import SupervisedPlant
    from plantbench.protocols.opcua.server import OpcUaServer


@asynccontextmanager
async def serve_all(proxy: PlantProxy, settings: Settings) -> AsyncIterator[dict[str, str]]:
    """Yields the URLs once both listen. The HMI comes first, and serves its pages while OPC UA starts."""
    urls, plant = {}, None
    async with AsyncExitStack() as stack:
        if settings.hmi:
            urls["hmi"], plant = await stack.enter_async_context(serve_hmi(proxy, settings, settings.hmi))
        if settings.opcua:
            await asyncio.to_thread(import_module, "plantbench.protocols.opcua.server")
            server = await stack.enter_async_context(serve_opcua(proxy, settings, settings.opcua))
            urls["opcua"] = server.url
            if plant:
                from plantbench.hmi.alarms.opcua import join

                join(plant, server.alarms)
        yield urls


def serve_opcua(proxy: PlantProxy, settings: Settings, opcua: OpcUa) -> "AbstractAsyncContextManager[OpcUaServer]":
    from plantbench.protocols.opcua import server

    given = server.Settings(
        str(settings.data_dir),
        settings.host,
        opcua.port,
        list(opcua.advertise),
        opcua.security,
        opcua.login,
        opcua.probes,
    )
    return server.open_server(proxy, given)


@asynccontextmanager
async def serve_hmi(proxy: PlantProxy, settings: Settings, hmi: Hmi) -> "AsyncIterator[tuple[str, SupervisedPlant]]":
    from plantbench.hmi.access.guard import guard
    from plantbench.hmi.access.tls import tls_options
    from plantbench.hmi.server import open_web_app, serve_web_app
    from plantbench.hmi.training.service import open_training

    policy = access_policy(settings, hmi)
    async with (
        open_web_app(proxy, Path(settings.data_dir), hmi.history_days) as web_app,
        open_training(web_app, Path(settings.data_dir)),
    ):
        guard(web_app, policy)
        async with serve_web_app(web_app, settings.host, hmi.port, **tls_options(policy)) as url:
            yield url, web_app.plant
