"""Ill-behaved OPC UA clients. Those of Modbus are in protocols/modbus/test_connections.py."""

import asyncio
import random
import struct
from urllib.parse import urlsplit

import pytest
import pytest_asyncio
from asyncua import Client
from real_time import options, serving
from soaking import nuisances
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.protocols.opcua.listener import Listener

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def plant(tmp_path_factory):
    """With `connections`, the server's own list."""
    listeners, start = [], Listener.start
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Listener, "start", lambda self: listeners.append(self) or start(self))
        async with serving([Bench("shredder")], options(tmp_path_factory.mktemp("data"))) as served:
            served.connections, served.port = listeners[0].clients, urlsplit(served.url).port
            yield served


async def is_served(plant):
    async with Client(plant.url, timeout=30, watchdog_intervall=30) as client:
        return await client.get_node("ns=2;s=shredder.estop_ok").read_value()


async def test_seeded_bad_frames_leave_nothing_behind(plant):
    chance = random.Random(1)
    frames = [nuisances.opcua_frame(kind, chance) for kind in nuisances.KINDS * 15]
    served, *_ = await asyncio.gather(is_served(plant), *(nuisances.send(plant.port, each, 0.2) for each in frames))
    assert served
    await until(lambda: not plant.connections)
    assert await is_served(plant)


async def test_an_oversize_frame_is_refused_on_its_header(plant):
    reader, writer = await asyncio.open_connection("127.0.0.1", plant.port)
    writer.write(b"MSGF" + struct.pack("<II", 1 << 30, 0))
    reply = await asyncio.wait_for(reader.read(), 30)
    writer.close()
    assert (reply[:4], reply[8:12]) == (b"ERRF", struct.pack("<I", 0x80800000))  # Bad_TcpMessageTooLarge


async def test_a_client_that_never_reads_is_not_heard_and_the_others_are(plant):
    await until(lambda: not plant.connections)
    async with nuisances.deaf_opcua(plant.url, period=0.005):
        [deaf] = plant.connections
        await until(lambda: not deaf.transport.is_reading())
        assert await is_served(plant)
        assert not deaf.transport.is_reading()
        assert 0 < deaf.transport.get_write_buffer_size() < 4 << 20
    await until(lambda: not plant.connections)
