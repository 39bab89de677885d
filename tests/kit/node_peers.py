"""The node-opcua scripts of `peers/`, and a free port for any peer."""

import asyncio
import json
import socket
from contextlib import asynccontextmanager, suppress
from pathlib import Path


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
