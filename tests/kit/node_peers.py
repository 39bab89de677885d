"""The node-opcua scripts of `peers/`, and what the OPC UA and S7 tests share."""

import asyncio
import json
import socket
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from types import SimpleNamespace

from wired import run_settings

from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.serve.servers import serve_opcua
from plantbench.serve.wire import open_wire


class Refused(Exception):
    pass


class NodePeer:
    """`await peer.name(**options)` runs the script's command of that name."""

    def __init__(self, process):
        self._process = process

    def __getattr__(self, command):
        async def call(**options):
            self._process.stdin.write(json.dumps([command, options]).encode() + b"\n")
            reply = json.loads(await asyncio.wait_for(self._process.stdout.readline(), 120))
            if "error" in reply:
                raise Refused(reply["error"])
            return reply["result"]

        return call


@asynccontextmanager
async def node_peer(node, script, folder):
    pipe = asyncio.subprocess.PIPE
    path = Path(__file__).parents[1] / "peers" / script
    process = await asyncio.create_subprocess_exec(node, path, folder, stdin=pipe, stdout=pipe, limit=1 << 22)
    try:
        yield NodePeer(process)
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        await process.communicate()


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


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
