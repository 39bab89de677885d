"""What the child process does: it serves OPC UA and the HMI from a proxy of its parent's plant."""

import asyncio
import gc
import json
import sys
from contextlib import AsyncExitStack, suppress
from typing import Any

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.logs import start_logging
from plantbench.realtime.proxy import LONGEST_LINE, open_proxy
from plantbench.serve.child import ChildFailed, ChildReady
from plantbench.serve.servers import serve_all
from plantbench.serve.settings import Settings
from plantbench.windows import keep_listeners_open, print_in_any_code_page


async def _child(orders: dict[str, Any]) -> None:
    keep_listeners_open()
    settings = Settings(**orders["settings"])
    machines = [load_machine(name) for name in orders["machines"]]
    reader, writer = await asyncio.open_connection("127.0.0.1", orders["port"], limit=LONGEST_LINE)
    writer.write(orders["token"].encode())
    async with open_proxy(machines, reader, writer) as proxy, AsyncExitStack() as stack:
        if proxy.closed.is_set():
            return
        try:
            urls = await stack.enter_async_context(serve_all(proxy, settings))
        except InputError as error:
            await proxy.call(ChildFailed(str(error)))
            return
        gc.freeze()  # a full collection of the OPC UA address space takes over 100 ms
        gc.enable()
        await proxy.call(ChildReady(urls))
        await proxy.closed.wait()


def main() -> None:
    print_in_any_code_page()
    start_logging()
    if orders := sys.stdin.read():  # there are none if the parent died first
        with suppress(ConnectionError):
            asyncio.run(_child(json.loads(orders)))
