"""Framing, clients that misbehave, RTU, and who is let in."""

import asyncio
import os
import random
import socket

import psutil
import pytest
from waiting import until
from wired import Rig, Twin, mbap, mbpoll, null_modem, plant_on_wire, rtu

from plantbench.errors import InputError
from plantbench.protocols.modbus import connection, framing, server

READ_TARGET = "04 0003 0001"


@pytest.fixture
async def plant():
    async with plant_on_wire("--modbus-rtu-port", 0) as plant:
        plant.rtu_port = plant.wire.ready["modbus_rtu"]["port"]
        yield plant


async def is_served(plant, **options):
    return await (await plant.client(**options)).registers(4, 3) == [5000]


async def test_a_frame_sent_byte_by_byte(plant):
    slow, other = await plant.client(), await plant.client()
    for byte in mbap("10 0002 0001 02 0005", transaction=0xBEEF):
        slow.send(bytes([byte]))
        assert await other.registers(4, 3) == [5000]
    assert (await slow.reply(), slow.transaction) == (bytes.fromhex("10 0002 0001"), 0xBEEF)


async def test_pipelined_requests_are_answered_and_applied_in_order_even_after_a_half_close(plant):
    client = await plant.client()
    client.send(b"".join(mbap(f"06 0002 {n:04x}", 1, n) + mbap("03 0002 0001", 1, n) for n in range(500)))
    client.writer.write_eof()
    for n in range(500):
        assert (await client.reply() + await client.reply()).hex() == f"060002{n:04x}0302{n:04x}"
        assert client.transaction == n


async def test_a_flood_leaves_turns_for_the_others(plant):
    flood, other = await plant.client(), await plant.client()
    flood.send(mbap(READ_TARGET) * 5000)
    await flood.reply()
    await other.ask(READ_TARGET)
    assert plant.peer["requests"] < 5000


@pytest.mark.parametrize("header", ["0001 0000 0000 01", "0001 0000 0001 01", "0001 0000 00ff 01", "4745 5420 2f20 48"])
async def test_an_impossible_length_ends_that_connection_only(plant, header):
    bad, good = await plant.client(), await plant.client()
    bad.send(mbap(READ_TARGET) + bytes.fromhex(header + "05 0000 ff00"))
    assert await bad.reply() == bytes.fromhex("04 02 1388")
    assert await bad.is_cut()
    assert await good.bit(1, 0) == 0
    assert "not Modbus TCP" in plant.wire.summary()


async def test_another_protocols_frame_is_passed_over(plant):
    client = await plant.client()
    client.send(bytes.fromhex("0001 0001 0006 01 05 0000 ff00"))
    await client.expect("01 0000 0001", "01 01 00")


async def test_a_frame_that_is_never_finished_is_given_up(plant, monkeypatch):
    monkeypatch.setattr(framing.Tcp, "patience", 0.05)
    client = await plant.client()
    client.send(bytes.fromhex("0001 0000 0040 01 05 0000 ff00"))
    assert await client.is_cut()
    assert not plant.stepped("run")


async def test_a_client_that_never_reads_is_made_to_wait_and_loses_nothing(plant, monkeypatch):
    made, connection_made = [], connection.Connection.connection_made

    def with_small_buffers(self, transport):
        transport.get_extra_info("socket").setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, 2048)
        transport.set_write_buffer_limits(1024)
        made.append(transport)
        connection_made(self, transport)

    monkeypatch.setattr(connection.Connection, "connection_made", with_small_buffers)
    loop, count = asyncio.get_running_loop(), 2000
    with socket.socket() as deaf:
        deaf.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2048)
        deaf.setblocking(False)
        await loop.sock_connect(deaf, ("127.0.0.1", plant.port))
        await loop.sock_sendall(deaf, mbap("04 0000 0004") * count)
        await until(lambda: made and made[0].get_write_buffer_size() > 1024)
        for _ in range(20):
            assert await is_served(plant)
        assert made[0].get_write_buffer_size() < 1100
        received = 0
        while received < 17 * count:
            received += len(await asyncio.wait_for(loop.sock_recv(deaf, 65536), 30))


async def test_seeded_damage_and_vanishing_clients_leave_nothing_behind(plant, caplog):
    rng, good = random.Random(1), await plant.client()
    await good.ask(READ_TARGET)
    files, tasks = psutil.Process().num_fds(), len(asyncio.all_tasks())
    pdus = ["01 0000 0002", "0f 0000 0002 01 03", "10 0002 0001 02 0001", "17 0000 0001 0002 0001 02 0007", "2b0e0100"]
    for _ in range(150):
        port, wrap = rng.choice([(plant.port, mbap), (plant.rtu_port, lambda pdu: rtu("01" + pdu))])
        data = bytearray(b"".join(wrap(rng.choice(pdus)) for _ in range(5)))
        for _ in range(3):
            data[rng.randrange(len(data))] = rng.randrange(256)
        client = await plant.client(port)
        client.send(data[: rng.randrange(len(data))] + rng.randbytes(rng.choice([0, 0, 700])))
        await good.ask(bytes([rng.choice([1, 3, 5, 15, 16, 22, 23, 43])]) + rng.randbytes(rng.randrange(12)))
        client.writer.transport.abort()
    assert await good.registers(4, 3) == [5000]
    await until(lambda: sum(peer["connected"] for peer in plant.report()["peers"]) == 1)
    await until(lambda: psutil.Process().num_fds() <= files)
    assert len(asyncio.all_tasks()) == tasks
    assert not [record for record in caplog.records if record.levelname == "ERROR"]


async def test_rtu_over_tcp(plant):
    client = await plant.client(plant.rtu_port)
    assert rtu("01 03 0000 0001").hex() == "010300000001840a"
    spoilt = rtu("01 05 0001 ff00")[:-1] + b"\0"
    for request, reply in [
        (rtu("01" + READ_TARGET), "01 04 02 1388"),
        (rtu("01 41 00"), "01 c1 01"),
        (rtu("01 04 0009 0001"), "01 84 02"),
        (spoilt + b"\x01\x10\xff" + rtu("00 05 0000 ff00") + rtu("01 01 0000 0002"), "01 01 01 01"),  # and a broadcast
    ]:
        client.send(request[:3])
        assert await is_served(plant)
        client.send(request[3:])
        assert await client.take(len(rtu(reply))) == rtu(reply)


async def test_mbpoll_on_a_serial_line(need):
    async with null_modem() as (ours, theirs), plant_on_wire("--modbus-serial", f"{ours}?baud=115200") as plant:
        line = ["-m", "rtu", "-b", 115200, "-P", "none", "-0", "-a", 9]
        await mbpoll(need("mbpoll"), *line, "-t", 0, "-r", 0, theirs, 1, 1)
        plant.step()
        assert await mbpoll(need("mbpoll"), *line, "-t", 3, "-r", 2, "-c", 2, theirs) == {2: 1, 3: 5000}


async def test_a_shared_line_and_an_adapter_that_is_plugged_in_again(tmp_path):
    near, port = os.openpty()
    (device := tmp_path / "ttyUSB0").symlink_to(os.ttyname(port))
    async with plant_on_wire("--modbus-serial", f"{device}?unit=7", machines=[Rig, Twin]) as plant:
        os.close(port)
        os.close(near)
        await until(lambda: not plant.wire.plc.peers)
        near, port = os.openpty()
        device.unlink()
        device.symlink_to(os.ttyname(port))
        await until(lambda: plant.wire.plc.peers)
        os.write(near, rtu("01 05 0001 ff00") + rtu("01 83 02") + rtu("08 05 0000 ff00"))
        assert await asyncio.to_thread(os.read, near, 99) == rtu("08 05 0000 ff00")
        plant.step()
        assert [(each["run"], each["lamp"]) for each in plant.pacer.benches.values()] == [(False, False), (True, False)]
    os.close(port)
    os.close(near)


async def test_the_allow_list():
    async with plant_on_wire("--modbus-allow", "127.0.0.1", "--modbus-allow", "127.0.0.4/30") as plant:
        assert await (await plant.client(source="127.0.0.2")).is_cut()
        assert await is_served(plant) and await is_served(plant, source="127.0.0.5")
        assert plant.report()["warnings"] == ["127.0.0.2 was turned away: it is not in --modbus-allow"]


async def test_the_cap_turns_newcomers_away_until_somebody_has_long_been_quiet(monkeypatch):
    async with plant_on_wire("--modbus-max-connections", 2) as plant:
        monkeypatch.setattr(server, "IDLE_TIME", 3600)
        quiet, busy = await plant.client(), await plant.client()
        await busy.ask(READ_TARGET)
        assert await (await plant.client()).is_cut()
        monkeypatch.setattr(server, "IDLE_TIME", 0)
        assert await is_served(plant)
        assert await quiet.is_cut()
        assert await busy.registers(4, 3) == [5000]


@pytest.mark.parametrize(
    ("host", "allow", "warns"),
    [("0.0.0.0", [], True), ("0.0.0.0", ["--modbus-allow", "127.0.0.2"], False), ("127.0.0.1", [], False)],
)
async def test_a_warning_beyond_loopback(host, allow, warns, caplog, monkeypatch):
    listen = server.Server.listen  # whatever is asked for, the test binds loopback
    monkeypatch.setattr(server.Server, "listen", lambda self, _, *rest: listen(self, "127.0.0.1", *rest))
    async with plant_on_wire("--host", host, *allow):
        assert ("Modbus has no passwords" in caplog.text) == warns


async def test_a_port_in_use_names_the_flag(plant):
    with pytest.raises(InputError, match=rf"^cannot open --modbus-port {plant.port} on 127.0.0.1: address already"):
        async with plant_on_wire("--modbus-port", plant.port):
            pass
