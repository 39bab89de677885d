"""plantbench as the client, against libmodbus and against a server made of raw bytes."""

import asyncio
import socket
import struct
from contextlib import asynccontextmanager, closing, suppress
from types import SimpleNamespace

import psutil
import pytest
from waiting import until
from wired import Rig, Twin, map_file, mbap, null_modem, plant_on_wire, rtu

from plantbench.cli.console import closing_summary
from plantbench.errors import InputError
from plantbench.protocols import exchange
from plantbench.protocols.transport import Transport

SHREDDER = ["km_forward,coil,100", "km_star,coil,102", "km_delta,coil,103", "overload_ok,coil,8000"]
SHREDDER += ["motor_speed,holding,10,float32,1,CDAB", "sim_time,holding,12,uint32"]


class RawPlc:
    """Holding registers only: functions 3 and 16, and exception 1 for the rest."""

    def __init__(self, framing="modbus"):
        self.framing, self.memory, self.holes, self.requests, self.spoil = framing, {}, set(), [], None
        self.connections, self.sessions = 0, []

    def answer(self, unit, pdu):
        function, address, count = struct.unpack_from(">BHH", pdu)
        self.requests.append((unit, function, address, count))
        span = range(address, address + count)
        if function not in (3, 16) or self.holes.intersection(span):
            return bytes((function | 0x80, 2 if function in (3, 16) else 1))
        if function == 16:
            self.memory.update(zip(span, struct.unpack(f">{count}H", pdu[6:]), strict=True))
            return pdu[:5]
        return struct.pack(f">BB{count}H", 3, 2 * count, *(self.memory.get(at, 0) for at in span))

    async def framed(self, pdu, unit, transaction):
        return mbap(pdu, unit, transaction)

    async def session(self, reader, writer):
        self.connections += 1
        self.sessions.append(asyncio.current_task())
        try:
            while request := await reader.read(300):
                if self.spoil is not None:
                    writer.write(mbap(self.spoil, 1, int.from_bytes(request[:2])) if self.spoil else b"")
                elif self.framing == "modbus":
                    writer.write(
                        await self.framed(self.answer(request[6], request[7:]), request[6], int.from_bytes(request[:2]))
                    )
                else:
                    assert rtu(request[:-2].hex()) == request
                    for byte in rtu(request[:1].hex() + self.answer(request[0], request[1:-2]).hex()):
                        writer.write(bytes([byte]))
                        await asyncio.sleep(0)
        except ConnectionError:
            pass
        writer.close()

    @asynccontextmanager
    async def plant(self, path, *options, query="", machines=(Rig,)):
        async with await asyncio.start_server(self.session, "127.0.0.1", 0) as server:
            url = f"{self.framing}://127.0.0.1:{server.sockets[0].getsockname()[1]}{query}"
            pace = [] if "--lockstep" in options else ["--poll", "2ms"]
            async with plant_on_wire("--connect", url, "--map", path, *pace, *options, machines=machines) as plant:
                yield plant
        await asyncio.gather(*self.sessions)


async def test_libmodbus_drives_the_shredder_through_ten_restarts(libmodbus, tmp_path, caplog):
    with socket.socket() as holder:  # keeps the port ours, and closed, while no server listens
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        port = holder.getsockname()[1]
        options = ["--connect", f"modbus://127.0.0.1:{port}", "--map", map_file(tmp_path, *SHREDDER), "--poll", "2ms"]
        async with plant_on_wire(*options, machines=["shredder"]) as plant:
            await until(lambda: plant.peer["exceptions"] >= 3)
            assert [message.count("connection refused") for message in caplog.messages] == [1]
            held = []
            for restart in range(11):
                async with libmodbus("tcp", port):
                    program = await plant.client(port)
                    for coils, ticks in [(0x5, 500), (0x1, 8), (0x9, 200)] if restart == 0 else [(0x9, 10)]:
                        await program.ask(f"0f 0064 0004 01 {coils:02x}")
                        await plant.exchanges()
                        plant.step(ticks)
                    await plant.exchanges()
                    low, high, *clock = await program.registers(3, 10, 4)
                    assert 885 <= struct.unpack(">f", struct.pack(">HH", high, low))[0] <= 900
                    assert (clock, await program.bit(1, 8000)) == ([0, plant.bench["sim_time"]], 1)
                    program.writer.close()
                    await program.writer.wait_closed()
                    held.append((psutil.Process().num_fds(), len(asyncio.all_tasks())))
                await until(lambda: not plant.peer["connected"])
            assert max(held) == held[0]


async def test_libmodbus_on_a_serial_line_through_ten_restarts(libmodbus, tmp_path, monkeypatch):
    monkeypatch.setattr(Transport, "timeout", 0.1)
    path = map_file(
        tmp_path, "run,coil,5,yes", "running,coil,6,", "lamp,holding,7.1,yes", header="tag,table,address,invert"
    )
    async with null_modem() as (ours, theirs):
        files = psutil.Process().num_fds()
        async with plant_on_wire("--connect", f"modbus+serial://{ours}?baud=115200", "--map", path) as plant:
            for _ in range(11):
                plant.bench.set(run=False)
                async with libmodbus("rtu", theirs):
                    await plant.exchanges(1)
                    await until(lambda: plant.stepped("running") and plant.bench["lamp"])
                await until(lambda: not plant.peer["connected"])
        assert psutil.Process().num_fds() <= files


async def test_bits_of_a_register_leave_the_plcs_own_alone(libmodbus, tmp_path):
    path = map_file(tmp_path, "estop_ok,holding,7.0", "running,holding,7.1", "run,holding,7.8")
    async with (
        libmodbus("tcp", 0) as port,
        plant_on_wire("--connect", f"modbus://127.0.0.1:{port}", "--map", path) as plant,
    ):
        program = await plant.client(int(port))
        await program.ask("06 0007 f100")
        await until(lambda: plant.stepped("running"))
        await plant.exchanges()
        assert await program.registers(3, 7) == [0xF103]


async def test_without_mask_write_a_register_is_read_and_written_back(tmp_path):
    plc = RawPlc()
    plc.memory[7] = 0xF002
    async with plc.plant(map_file(tmp_path, "estop_ok,holding,7.0", "running,holding,7.1")) as plant:
        await plant.exchanges()
        assert plc.memory == {7: 0xF001}
        assert [request[1] for request in plc.requests[:4]] == [22, 3, 16, 3]


@pytest.mark.parametrize("framing", ["modbus", "modbus+rtu"])
async def test_requests_are_merged_up_to_the_limits_and_writes_span_no_gap(tmp_path, framing):
    reads = ["state,holding,0", "trip_code,holding,124", "run,holding,200", "demand,holding,324,int32"]
    writes = ["level,holding,500,float32", "starts,holding,502", "target,holding,504"]
    plc = RawPlc(framing)
    plc.memory = {0: 6, 200: 1, 324: 0xFFFF, 325: 0xFFF6}
    async with plc.plant(map_file(tmp_path, *reads, *writes), query="?unit=9") as plant:
        await plant.wire.plc.linked.wait()
        assert plc.requests[:5] == [(9, 16, 500, 3), (9, 16, 504, 1), (9, 3, 0, 125), (9, 3, 200, 1), (9, 3, 324, 2)]
        assert (plant.stepped("state"), plant.bench["demand"]) == (6, -10)
        await plant.exchanges()
        assert (plc.memory[502], plc.memory[504]) == (1, 5000)


async def test_reads_go_round_gaps_that_the_plc_refuses(tmp_path):
    plc = RawPlc()
    plc.holes, plc.memory = {5}, {10: 42}
    async with plc.plant(map_file(tmp_path, "state,holding,0", "demand,holding,10")) as plant:
        await plant.exchanges()
        assert plant.stepped("demand") == 42
        assert [request[2:] for request in plc.requests[:5]] == [(0, 11), (0, 1), (10, 1), (0, 1), (10, 1)]


async def test_a_device_that_has_only_functions_5_and_6_is_written_with_those(tmp_path):
    class Plc(RawPlc):
        def answer(self, unit, pdu):
            function, address, value = struct.unpack_from(">BHH", pdu)
            self.requests.append(function)
            if function in (5, 6):
                self.memory[function, address] = value
            return pdu if function in (5, 6) else bytes((function | 0x80, 1))

    plc = Plc()
    async with plc.plant(map_file(tmp_path, "estop_ok,coil,3", "running,coil,4", "target,holding,8,float32")) as plant:
        await plant.exchanges()
        assert plc.memory == {(5, 3): 0xFF00, (5, 4): 0, (6, 8): 0x4248, (6, 9): 0}
        assert plc.requests[:10] == [15, 5, 5, 16, 6, 6, 5, 5, 6, 6]
        assert "may see rig.target half written" in plant.wire.summary()


async def test_requests_that_are_too_long_for_the_device_are_split(tmp_path):
    class Plc(RawPlc):
        def answer(self, unit, pdu):
            return bytes((pdu[0] | 0x80, 3)) if int.from_bytes(pdu[3:5]) > 2 else super().answer(unit, pdu)

    plc = Plc()
    plc.memory = {0: 6, 1: 7, 3: 9, 40: 1}
    reads = ["state,holding,0", "trip_code,holding,1", "demand,holding,2,int32", "run,holding,40"]
    writes = ["estop_ok,holding,50", "starts,holding,51", "target,holding,52"]
    async with plc.plant(map_file(tmp_path, *reads, *writes)) as plant:
        await plant.exchanges()
        assert [plant.stepped(tag) for tag in ("state", "trip_code", "demand", "run")] == [6, 7, 9, True]
        assert [request[2:] for request in plc.requests[:5]] == [(50, 2), (52, 1), (0, 2), (2, 2), (40, 1)]
        assert (plc.memory[50], plc.memory[52], plc.connections) == (1, 5000, 1)


async def test_a_request_is_repeated_on_the_same_connection_to_a_busy_device(tmp_path):
    class Plc(RawPlc):
        def answer(self, unit, pdu):
            reply = super().answer(unit, pdu)
            return reply if len(self.requests) % 3 else bytes((pdu[0] | 0x80, 6))

    plc = Plc()
    async with plc.plant(map_file(tmp_path, "demand,holding,4", "level,holding,5"), query="?timeout=30s") as plant:
        await plant.exchanges(10)
        assert plc.requests[2] == plc.requests[3]
        assert (plc.connections, plant.peer["exceptions"]) == (1, 0)


async def test_a_slow_gateway_needs_the_timeout_that_the_message_names(tmp_path, caplog):
    class Gateway(RawPlc):
        async def framed(self, *reply):
            await asyncio.sleep(1.2)
            return mbap(*reply)

    plc, path = Gateway(), map_file(tmp_path, "demand,holding,4", "level,holding,5")
    async with plc.plant(path):
        await until(lambda: "no answer from unit 1 within 1 s" in caplog.text and "?timeout=3s" in caplog.text)
    async with plc.plant(path, query="?timeout=20s&unit=2") as plant:
        await plant.exchanges()
        assert (plant.peer["exceptions"], plant.report()["machines"]["rig"]["losses"]) == (0, 0)
        assert plant.peer["poll_ms"] >= 2400


@pytest.mark.parametrize("url", ["modbus://", "modbus+rtu://", "opc.tcp://", "s7://"])
async def test_every_protocol_takes_a_timeout(tmp_path, caplog, monkeypatch, url):
    monkeypatch.setattr(Transport, "open_timeout", 0.1)  # S7 waits at least this long to connect
    row = {"opc.tcp://": "run,,ns=2;i=1", "s7://": "run,,M0.0"}.get(url, "run,coil,0")
    with socket.create_server(("127.0.0.1", 0)) as mute:
        url += f"127.0.0.1:{mute.getsockname()[1]}"
        async with plant_on_wire("--connect", f"{url}?timeout=50ms", "--map", map_file(tmp_path, row)):
            await until(lambda: "add a setting such as ?timeout=" in caplog.text)
    with pytest.raises(InputError, match="timeout is from 10ms to 60s, with its unit, and not '3000'"):
        async with plant_on_wire("--connect", f"{url}?timeout=3000", "--map", map_file(tmp_path, row)):
            pass


@pytest.mark.parametrize(
    ("frames", "warning"),
    [
        (lambda pdu, unit, transaction: mbap(pdu, 255, transaction), "requests to unit 1 are answered as unit 255"),
        (lambda pdu, unit, transaction: mbap(pdu, unit, 777), "replies have another transaction id"),
        (lambda *reply: 2 * mbap(*reply), ""),
    ],
)
async def test_a_reply_with_other_ids_is_taken(tmp_path, frames, warning):
    class Plc(RawPlc):
        async def framed(self, *reply):
            return frames(*reply)

    plc = Plc()
    plc.memory[4] = 9
    async with plc.plant(map_file(tmp_path, "demand,holding,4", "level,holding,5"), query="?timeout=30s") as plant:
        await plant.exchanges()
        assert (plant.stepped("demand"), plant.peer["exceptions"]) == (9, 0)
        assert [warning in words for words in plant.report()["warnings"]] == ([True] if warning else [])


async def test_an_rtu_reply_from_another_unit_is_named(tmp_path, caplog):
    class Plc(RawPlc):
        async def session(self, reader, writer):
            with closing(writer), suppress(ConnectionError):
                while await reader.read(300):
                    writer.write(rtu("07 03 02 0009"))

    async with Plc("modbus+rtu").plant(map_file(tmp_path, "demand,holding,4"), query="?timeout=200ms") as plant:
        await until(lambda: "unit 7 answered the request to unit 1" in caplog.text)
        assert plant.stepped("demand") == 0


async def test_the_summary_says_when_every_output_stays_0(tmp_path):
    plc = RawPlc()
    async with plc.plant(map_file(tmp_path, "demand,holding,4", "run,holding,5"), "--watchdog", "60s") as plant:
        await plant.exchanges()
        verdict = "Verdict: No incidents; the PLC answered, but every output of rig stayed 0.\n"
        assert closing_summary(plant.pacer).startswith(verdict)
        plc.memory[5] = 1
        await plant.exchanges()
        assert closing_summary(plant.pacer).startswith("Verdict: No incidents.\nPeer modbus://")


async def test_several_machines_and_the_server_beside_the_client(tmp_path):
    plc = RawPlc()
    plc.memory = {0: 11, 1: 22}
    path = map_file(tmp_path, "rig.demand,holding,0,", "twin.demand,holding,1,5", header="tag,table,address,unit_id")
    async with plc.plant(path, machines=[Rig, Twin]) as plant:
        await plant.exchanges()
        plant.step()
        assert plc.requests[:2] == [(1, 3, 0, 1), (5, 3, 1, 1)]
        scada = await plant.client()
        assert [await scada.registers(3, 2, unit=unit) for unit in (1, 2)] == [[11], [22]]
        await scada.expect("06 0002 0001", "86 02")
        await scada.set_coil(1000, True)
        assert plant.stepped("start_pb")


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        ("", "no answer from unit 1"),
        ("83 02", "exception 2 (illegal data address): the PLC refused function 3, read holding 4 of unit 1 (demand)"),
        ("03 04 0001 0002", "was answered with 2 values"),
        ("04 02 0001", "was answered with function 4"),
        ("03 09 00", "not a Modbus reply"),
    ],
)
async def test_a_bad_answer_is_named_once_and_the_link_recovers(tmp_path, caplog, monkeypatch, reply, words):
    monkeypatch.setattr(Transport, "timeout", 30 if reply else 0.1)
    plc = RawPlc()
    plc.spoil, plc.memory = reply, {4: 9}
    async with plc.plant(map_file(tmp_path, "demand,holding,4")) as plant:
        await until(lambda: plant.peer["exceptions"] >= 2)
        assert caplog.text.count(words) == 1
        assert plant.stepped("demand") == 0
        plc.spoil = None
        await until(lambda: plant.stepped("demand") == 9)


async def test_lockstep_takes_one_step_an_exchange(tmp_path):
    plc = RawPlc()
    async with plc.plant(map_file(tmp_path, "run,holding,0", "sim_time,holding,1"), "--lockstep", "100ms") as plant:
        await plant.exchanges(50)
        assert plant.bench["sim_time"] == 100 * plant.peer["requests"]


async def test_the_back_off_grows_but_stays_well_under_two_seconds(tmp_path, monkeypatch):
    waits = []

    async def sleep(seconds):
        waits.append(seconds)
        await asyncio.sleep(0)

    monkeypatch.setattr(exchange, "asyncio", SimpleNamespace(**vars(asyncio) | {"sleep": sleep}))
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"modbus://127.0.0.1:{closed.getsockname()[1]}"
        async with plant_on_wire("--connect", url, "--map", map_file(tmp_path, "run,coil,0")):
            await until(lambda: len(waits) > 50)
    assert waits == sorted(waits) and waits[0] < waits[-1] <= 0.5


@pytest.mark.parametrize(
    ("url", "rows", "message"),
    [
        ("127.0.0.1:1", ["run,coil,0"], "takes a URL"),
        ("modbas://127.0.0.1:1", ["run,coil,0"], "did you mean 'modbus'"),
        ("modbus://127.0.0.1:99999", ["run,coil,0"], "--connect: a port is a number from 1 to 65535"),
        ("modbus://127.0.0.1:1?unit=300", ["run,coil,0"], "from 0 to 255"),
        ("modbus://127.0.0.1:1", [], "needs --map"),
        ("modbus://127.0.0.1:1", ["level,input,0"], r"map\.csv:2: .*sensors go to coils and holding registers"),
        ("modbus://127.0.0.1:1", ["run,,ns=2;i=5"], r"map\.csv:2: .*not a Modbus address"),
        ("modbus://127.0.0.1:1", ["run,coil,0", "running,coil,0"], r"map\.csv:3: .*overlaps.*map\.csv:2"),
    ],
)
async def test_what_can_never_work_is_refused_at_once(tmp_path, url, rows, message):
    with pytest.raises(InputError, match=message):
        async with plant_on_wire("--connect", url, "--map", map_file(tmp_path, *rows)):
            pass
