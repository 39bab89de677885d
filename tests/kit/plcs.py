"""Independent servers that stand in for a Siemens CPU and a Logix controller. They are memory, with no program."""

import asyncio
import struct
from contextlib import asynccontextmanager, contextmanager

from ethernetip.cip.identity_info import IdentityInfo
from ethernetip.logix import data_types
from ethernetip.logix.logix_dispatcher import LogixDispatcher
from ethernetip.protocol.eip_adapter import EipAdapter
from node_peers import free_port
from snap7.server import Server
from snap7.type import SrvArea

LOGIX_FORMATS = {"BOOL": "?", "SINT": "b", "INT": "h", "DINT": "i", "REAL": "f", "LREAL": "d", "DWORD": "I"}


class S7Plc:
    def __init__(self, kind=Server):
        self.kind, self.port = kind, free_port()
        self.url = f"s7://127.0.0.1:{self.port}"

    def start(self):
        self.db, self.m, self.i, self.q = (bytearray(600) for _ in range(4))
        self.server = self.kind(log=False)
        for area, number, memory in (("DB", 1, self.db), ("MK", 0, self.m), ("PE", 0, self.i), ("PA", 0, self.q)):
            self.server.register_area(SrvArea[area], number, memory)
        self.server.start_to("127.0.0.1", self.port)

    @contextmanager
    def started(self):
        self.start()
        try:
            yield self
        finally:
            self.server.stop()


class _Adapter(EipAdapter):
    """Closing it ends its connections, as a restart does."""

    def __init__(self, dispatcher):
        super().__init__(dispatcher, IdentityInfo())
        self._clients = {}

    async def _handle_client(self, reader, writer):
        self._clients[asyncio.current_task()] = writer
        await super()._handle_client(reader, writer)

    async def close(self):
        self._server.close()
        for writer in self._clients.values():
            writer.transport.abort()
        await asyncio.gather(*self._clients)


class LogixPlc(LogixDispatcher):
    """cm-ethernetip's tag server. Types are as "DINT" or "INT[4]". It keeps a member as a tag with a dotted name."""

    def __init__(self, types):
        super().__init__(identity=IdentityInfo())
        self._formats, self.port = {}, 0
        for name, declared in types.items():
            kind, _, count = declared.rstrip("]").partition("[")
            self.tags.add_tag(name, getattr(data_types, kind), int(count or 1))
            self._formats[name] = f"<{count}{LOGIX_FORMATS[kind]}"

    def __getitem__(self, name):
        values = struct.unpack(self._formats[name], self.tags.find_by_name(name).get_data())
        return list(values) if values[1:] else values[0]

    def __setitem__(self, name, value):
        values = value if isinstance(value, list) else [value]
        self.tags.find_by_name(name).set_data(struct.pack(self._formats[name], *values))

    @asynccontextmanager
    async def started(self):
        async with _Adapter(self) as adapter:
            await adapter.listen("127.0.0.1", self.port)
            self.port, self.url = adapter.port, f"enip://127.0.0.1:{adapter.port}?timeout=20s"
            yield self
