import asyncio
import re
import struct
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest
from plcs import S7Plc
from real_time import options, running
from snap7.server import Server
from waiting import until
from wired import map_file

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.maps.mapfile import load_map
from plantbench.protocols.transport import ClientOptions, PeerError, transport_for


class Cpu(Server):
    """What python-snap7's server lacks: bits, several items in a write, and a PDU of 240 bytes that it holds to.

    Its program toggles bit 7 of every byte of DB1 between any two requests.
    """

    def __init__(self, log):
        super().__init__(log=log)
        self.requests, self.scans = [], 0

    def _process_request(self, request, client):
        function, count = request[10:12]
        if function not in (4, 5):
            return super()._process_request(request, client)[:-2] + (240).to_bytes(2)
        self.requests.append((function, count))
        self.scan()
        data, replies = request[12 + 12 * count :], b""
        for unit, size, db, address in struct.iter_unpack(">3xBHHI", request[12 : 12 + 12 * count]):
            memory, start, bit = self.memory_areas[address >> 24, db], address >> 3 & 0x1FFFFF, address & 7
            if function == 4:
                head = b"\xff\3\0\1" if unit == 1 else b"\xff\4" + (8 * size).to_bytes(2)
                value = bytes([memory[start] >> bit & 1]) if unit == 1 else memory[start : start + size]
                replies += bytes(len(replies) % 2) + head + value
                continue
            assert data[:4] == (b"\0\3\0\1" if unit == 1 else b"\0\4" + (8 * size).to_bytes(2))
            value, data = data[4 : 4 + size], data[4 + size + size % 2 :]
            memory[start : start + size] = [memory[start] & ~(1 << bit) | value[0] << bit] if unit == 1 else value
            replies += b"\xff"
        reply = b"\x32\3\0\0" + request[4:6] + struct.pack(">HHHBB", 2, len(replies), 0, function, count) + replies
        assert max(len(request), len(reply)) <= 240
        return reply

    def scan(self):
        self.scans += 1
        block = self.memory_areas[0x84, 1]
        block[:] = bytes(byte ^ 0x80 for byte in block)


@pytest.fixture
def plc():
    with S7Plc().started() as started:
        yield started


def write_map(folder, *rows):
    return map_file(folder, *rows, header="tag,address,type,scale")


def client_for(url, folder, *rows):
    return transport_for(
        url, load_map([load_machine("shredder")], write_map(folder, *rows), connect=True).named, ClientOptions(folder)
    )


async def exchange(transport, **values):
    try:
        await transport.open()
        await transport.write([point.to_raw(values[point.tag.name])[0] for point in transport.sensors])
        return dict(zip([point.tag.name for point in transport.actuators], await transport.read(), strict=True))
    finally:
        await transport.close()


async def test_it_drives_the_shredder_and_survives_ten_restarts(plc, tmp_path):
    rows = ["km_forward,Q0.0", "km_star,%Q0.1", "state,MW10", "estop_ok,I0.3", "motor_speed,DB1.DBD4"]
    bench = Bench("shredder", controller=None)
    async with running([bench], options(tmp_path, "--connect", plc.url, "--map", write_map(tmp_path, *rows)), speed=5):
        plc.q[0] = 0b11
        await until(lambda: 800 < struct.unpack_from(">f", plc.db, 4)[0] < 900)
        counts = []
        for restart in range(1, 11):
            await asyncio.to_thread(plc.server.stop)
            await asyncio.to_thread(plc.start)
            plc.m[11] = restart
            await until(lambda: bench["state"] == restart and plc.i[0] == 0b1000)  # noqa: B023
            counts.append((len(asyncio.all_tasks()), len(psutil.Process().net_connections())))
        for tally in zip(*counts, strict=True):  # tasks, then sockets
            assert min(tally[-3:]) <= max(tally[:3])


async def test_bytes_land_where_the_map_says_and_nowhere_else(plc, tmp_path):
    plc.db[:] = b"\xaa" * 600
    plc.db[500:502] = b"\x00\x06"
    rows = ["km_star,DB1.DBX0.1", "km_delta,db1.dbx0.2", "estop_ok,DB1.DBX0.6", "stop_pb,DB1.DBX0.7"]
    rows += ["motor_speed,DB1.DBD2", "motor_current,DB1.DBW6,,10", "rotor_speed,DB1.DBB10,LREAL", "sim_time,DB1.DBD20"]
    rows += ["state,DB1.DBW500", "torque_high,E 3.2"]
    values = {"estop_ok": True, "stop_pb": False, "motor_speed": 8800.75, "motor_current": -10.0, "rotor_speed": -2.0}
    outputs = await exchange(client_for(plc.url, tmp_path, *rows), **values, sim_time=2**32 + 258, torque_high=True)
    assert outputs == {"km_star": True, "km_delta": False, "state": 6}
    assert plc.db[:25].hex() == "6aaa" "46098300" "ff9c" "aaaa" "c000000000000000" "aaaa" "00000102" "aa"  # fmt: skip
    assert plc.i[:5] == b"\0\0\0\4\0"


async def test_a_cpu_that_forbids_put_get_is_explained(tmp_path):
    class Forbidding(Server):
        def _handle_read_area(self, request, address):  # error 8104, as an S7-1200 or S7-1500 answers
            return struct.pack(">BBHHHHH", 0x32, 2, 0, request["sequence"], 0, 0, 0x8104)

    with S7Plc(Forbidding).started() as plc, pytest.raises(PeerError, match=r"PUT/GET.*optimised block access"):
        await exchange(client_for(plc.url, tmp_path, "km_star,M0.0"))


async def test_a_block_that_is_not_there_is_named(plc, tmp_path):
    with pytest.raises(PeerError, match=r"refused to read state at DB7.DBW2 .*csv:2.: there is no DB7, or .*optimised"):
        await exchange(client_for(plc.url, tmp_path, "state,DB7.DBW2"))


async def test_rack_and_slot_go_into_the_connection_request(tmp_path):
    requests = []

    async def hang_up(reader, writer):
        requests.append(await reader.read(100))
        writer.close()

    async with await asyncio.start_server(hang_up, "127.0.0.1", 0) as server:
        url = f"s7://127.0.0.1:{server.sockets[0].getsockname()[1]}?rack=1&slot=3"
        with pytest.raises(PeerError, match="no CPU answers in rack 1, slot 3"):
            await exchange(client_for(url, tmp_path, "km_star,M0.0"))
    assert bytes([0xC2, 2, 1, 32 + 3]) in requests[0]  # the called TSAP
    with pytest.raises(ConnectionRefusedError):
        await exchange(client_for(url, tmp_path, "km_star,M0.0"))


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (["km_star,DB1.DBX0.8"], r"map\.csv:2: DB1.DBX0.8 is not an S7 address"),
        (["km_star,DB0.DBX0.0"], "is not an S7 address"),
        (["state,MW2.1"], "is not an S7 address"),
        (["km_star,00001"], "coil 0 is not an S7 address"),
        (["motor_speed,M0.0"], "is one bit"),
        (["motor_speed,MW0,REAL"], "has 16 bits and float32 has 32; address it with D"),
        (["state,MW0", "km_star,M1.0"], r"csv:3: shredder.km_star at M1.0 overlaps shredder.state at MW0 .*csv:2"),
    ],
)
def test_a_row_that_can_never_work_is_named(rows, words, tmp_path):
    with pytest.raises(InputError, match=words):
        client_for("s7://127.0.0.1", tmp_path, *rows)


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ("", "rack=0&slot=1"),
        ("127.0.0.1/0/2", "rack=0&slot=1"),
        ("127.0.0.1:x", "a port is a number from 1 to 65535; .*rack=0&slot=1"),
        ("127.0.0.1:0", "a port is a number from 1"),
        ("127.0.0.1?slot=32", "slot is a whole number from 0 to 31"),
        ("127.0.0.1?solt=2", "did you mean 'slot'"),
        ("127.0.0.1?remote_tsap=512", "two bytes in hexadecimal"),
        ("127.0.0.1?remote_tsap=02.00&slot=1", "not both"),
    ],
)
def test_what_is_wrong_with_a_url_is_named(rest, words, tmp_path):
    with pytest.raises(InputError, match=f"^--connect: .*{words}"):
        client_for(f"s7://{rest}", tmp_path, "km_star,M0.0")


def test_without_snap7_the_extra_is_named():
    code = "import sys; sys.modules['snap7'] = None; import plantbench.protocols.s7"
    assert "plantbench[s7]" in subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr


async def test_the_run_ends_even_if_the_library_loses_the_cancellation(plc, tmp_path, monkeypatch):
    waiting = asyncio.Event()

    async def deaf_once(_, items):
        if not waiting.is_set():
            waiting.set()
            with suppress(asyncio.CancelledError):
                await asyncio.sleep(60)
        return [bytes(1)] * len(items)

    async def run():
        args = options(tmp_path, "--connect", plc.url, "--map", write_map(tmp_path, "km_star,M0.0"))
        async with running([Bench("shredder", controller=None)], args):
            await waiting.wait()

    monkeypatch.setattr("plantbench.protocols.s7.session.Session.read", deaf_once)
    await asyncio.wait_for(run(), 30)


SENSORS = [tag.name for tag in load_machine("shredder").tags.values() if tag.kind == "sensor" and tag.type is bool]


async def test_scattered_bits_are_written_as_bits_several_to_a_request(tmp_path):
    rows = [f"{name},DB1.DBX{40 * at}.{at % 7}" for at, name in enumerate(SENSORS[:14])]
    with S7Plc(Cpu).started() as plc:
        transport, warnings = client_for(plc.url, tmp_path, *rows), []
        transport.warn = warnings.append
        await transport.open()
        for state in (True, False) * 5:
            plc.server.requests.clear()
            await transport.write([state] * 14)
            await transport.read()
            for at, point in enumerate(transport.sensors):
                assert plc.db[40 * at] == plc.server.scans % 2 << 7 | state << at % 7, point.name
        await transport.close()
    assert (plc.server.requests, warnings) == ([(5, 12), (5, 2), (4, 14)], [])


async def test_a_peer_without_bits_is_warned_of(plc, tmp_path):
    transport, warnings = client_for(plc.url, tmp_path, "estop_ok,M0.3"), []
    transport.warn, plc.m[0] = warnings.append, 0x41
    await exchange(transport, estop_ok=True)
    assert plc.m[0] == 0x49 and "cannot address single bits" in warnings[0]


async def test_the_limit_is_for_each_request_of_a_slow_peer(tmp_path):
    class Slow(Server):
        def _handle_write_area(self, request, address):
            time.sleep(0.1)
            return super()._handle_write_area(request, address)

    rows = [f"{name},MB{2 * at}" for at, name in enumerate(SENSORS[:12])]
    with S7Plc(Slow).started() as plc:
        args = options(tmp_path, "--connect", plc.url, "--map", write_map(tmp_path, *rows))
        async with running([Bench("shredder", controller=None)], args) as (_, wire):
            await until(wire.plc.linked.is_set)
        assert plc.m[2 * SENSORS.index("estop_ok")] == 1


async def test_an_input_that_a_module_overwrites_is_warned_of(tmp_path):
    class WithModule(Cpu):
        def scan(self):
            self.memory_areas[0x81, 0][0] = 0

    with S7Plc(WithModule).started() as plc:
        args = options(tmp_path, "--connect", plc.url, "--map", write_map(tmp_path, "estop_ok,%I0.0", "stop_pb,I1.0"))
        async with running([Bench("shredder", controller=None)], args) as (_, wire):
            await until(lambda: wire.status()["peers"][0]["requests"] > 5)
            (warning,) = wire.status()["warnings"]
    assert re.search(r"overwrites estop_ok at %I0.0 \(.*map.csv:2\): an input module", warning)


async def test_rows_past_the_process_image_are_all_named_before_any_write(plc, tmp_path):
    rows = ["estop_ok,I599.0", "stop_pb,I600.0", "state,QW700"]
    with pytest.raises(PeerError) as refusal:
        await exchange(client_for(plc.url, tmp_path, *rows), estop_ok=True, stop_pb=True)
    named = re.findall(
        r"(\w+) at \S+ \(.*csv:(\d)\): it is past the end of the CPU's process image", str(refusal.value)
    )
    assert named == [("stop_pb", "3"), ("state", "4")]
    assert "PUT/GET" not in str(refusal.value) and not any(plc.i)


async def test_a_logo_is_reached_by_tsaps_and_v_addresses(plc, tmp_path):
    requests = []

    async def hang_up(reader, writer):
        requests.append(await reader.read(100))
        writer.close()

    tsaps = "?local_tsap=10.00&remote_tsap=0x4D57"
    async with await asyncio.start_server(hang_up, "127.0.0.1", 0) as server:
        url = f"s7://127.0.0.1:{server.sockets[0].getsockname()[1]}{tsaps}"
        with pytest.raises(PeerError, match=r"no CPU answers at the remote TSAP 4D\.57"):
            await exchange(client_for(url, tmp_path, "km_star,V0.0"))
    assert bytes.fromhex("c1021000 c2024d57") in requests[0]
    plc.db[1] = 0b100
    transport = client_for(plc.url + tsaps, tmp_path, "km_star,V1.2", "motor_speed,VW4")
    assert (await exchange(transport, motor_speed=258), plc.db[4:6]) == ({"km_star": True}, b"\1\2")
