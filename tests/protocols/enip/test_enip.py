"""`--connect enip://` against cm-ethernetip, and against that with a real controller's refusals added."""

import asyncio
import re
import socket
import struct
import subprocess
import sys
import threading
from contextlib import asynccontextmanager

import pytest
from ethernetip.cip.service import CipServiceResponse
from ethernetip.cip.status import CipStatus
from node_peers import free_port
from plcs import LogixPlc
from waiting import until
from wired import Rig, Twin, map_file, plant_on_wire

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError

WRITE, BATCH, OPENS = 0x4D, 0x0A, (0x54, 0x5B)


def refusal(service, status):
    return CipServiceResponse.error(service, CipStatus.error(status))


class Logix(LogixPlc):
    def __init__(self, types, refuse=lambda service, name, data: 0):
        super().__init__(types)
        self.refuse, self.asked = refuse, []

    def dispatch(self, service, path, data):
        self.asked.append((service, len(data)))
        if status := self.refuse(service, path.symbolic_name, data):
            return refusal(service, status)
        return super().dispatch(service, path, data)


@asynccontextmanager
async def linked(plc, folder, *rows, header="tag,variable", query="", **options):
    path = ["--map", map_file(folder, *rows, header=header)] if rows else []
    async with plc.started(), plant_on_wire("--connect", plc.url + query, *path, "--poll", "2ms", **options) as plant:
        yield plant


async def exchanges(plant, count=2):
    await plant.exchanges(count)
    assert plant.peer["last_exception"] == ""


async def test_with_no_map_tags_go_by_their_own_names(tmp_path):
    plc = Logix({"Run": "BOOL", "demand": "REAL", "running": "BOOL", "level": "REAL", "target": "DINT"})
    plc["Run"], plc["demand"] = True, -12.5
    async with linked(plc, tmp_path) as plant:
        await exchanges(plant)
        plant.force(level=33.3)
        await exchanges(plant, 5)
        assert (plant.bench["run"], plant.bench["demand"]) == (True, -12.5)
        assert (plc["running"], plc["level"], plc["target"]) == (True, pytest.approx(33.3), 5000)
        (warning,) = plant.report()["warnings"]
        assert "the controller has no tag for start_pb, " in warning and "lamp, starts;" in warning


async def test_members_elements_bits_and_a_programs_tags(tmp_path):
    types = {"Motor.Run": "BOOL", "Local:1:I.Data": "DINT", "Levels": "INT[4]", "Program:Main.Speed": "INT"}
    plc = Logix(types | {"Flags": "DWORD[2]", "Small": "SINT"})
    plc["Motor.Run"], plc["Program:Main.Speed"], plc["Flags"] = True, 40, [0x10, 0b1000]
    plc["Local:1:I.Data"], plc["Levels"] = 0b101, [7, 7, 7, 7]
    rows = ["run,Motor.Run,", "lamp,Flags[35],", "demand,Program:Main.Speed,0.1", "estop_ok,Local:1:I.Data.31,"]
    rows += ["start_pb,Local:1:I.Data.00,", "level,Levels[ 02 ],", "stop_pb,Flags[1],", "target,Small,"]
    async with linked(plc, tmp_path, *rows, header="tag,variable,scale") as plant:
        plant.force(level=-12.3)
        await exchanges(plant)
        plant.step()
        assert (plant.bench["run"], plant.bench["lamp"], plant.bench["demand"]) == (True, True, 400)
        assert (plc["Local:1:I.Data"], plc["Levels"]) == (-(2**31) + 0b100, [7, 7, -123, 7])
        assert (plc["Flags"], plc["Small"]) == ([0x12, 0b1000], 127)
        assert any("rig.target is 50 %, which saturates the int8" in each for each in plant.report()["warnings"])


async def test_old_hardware_gets_batches_that_fit_and_loses_no_bit(tmp_path):
    shredder = load_machine("shredder")
    sensors = [tag.name for tag in shredder.tags.values() if tag.kind == "sensor" and tag.type is bool]
    words = {name: f"Program:ShredderInfeed.A_long_name_of_an_input_{at:02}" for at, name in enumerate(sensors)}
    plc = Logix(dict.fromkeys(words.values(), "INT"), lambda service, *_: 8 * (service == 0x5B))
    rows = [f"{name},{word}.9" for name, word in words.items()]
    async with linked(plc, tmp_path, *rows, machines=[shredder]) as plant:
        plant.force(**dict.fromkeys(sensors, True))
        await exchanges(plant)
    assert [plc[word] for word in words.values()] == [512] * len(sensors)
    assert 250 < max(size for service, size in plc.asked if service == BATCH) < 490


async def test_a_micro800_takes_no_route_and_no_batch(tmp_path):
    def micro800(service, name, data):
        return 1 if service in OPENS and data.endswith(b"\1\0\x20\2\x24\1") else 8 * (service == BATCH)

    plc = Logix({"run": "BOOL", "lamp": "BOOL", "estop_ok": "BOOL", "stop_pb": "BOOL"}, micro800)
    plc["lamp"] = True
    async with linked(plc, tmp_path) as plant:
        await exchanges(plant)
        assert plant.stepped("lamp") and plc["estop_ok"] and plc["stop_pb"]
    assert BATCH not in dict(plc.asked)


async def test_a_controller_that_refuses_batches_gets_single_requests(tmp_path):
    plc = Logix({"run": "BOOL", "estop_ok": "BOOL", "stop_pb": "BOOL"}, lambda service, *_: 8 * (service == BATCH))
    async with linked(plc, tmp_path) as plant:
        await exchanges(plant, 4)
    assert plc["estop_ok"] and plc["stop_pb"] and [service for service, _ in plc.asked].count(BATCH) == 1


async def test_the_slot_goes_into_the_route(tmp_path):
    def in_slot_3(service, name, data):
        return service in OPENS and not data.endswith(b"\1\3\x20\2\x24\1")

    async with linked(Logix({"run": "BOOL"}, in_slot_3), tmp_path, query="&slot=3") as plant:
        await exchanges(plant)
    async with linked(Logix({"run": "BOOL"}, in_slot_3), tmp_path, query="&slot=2") as plant:
        assert "no controller answers in slot 2" in await plant.failure()


async def test_all_rows_that_cannot_work_are_listed_at_once(tmp_path):
    plc = Logix({"W": "DINT", "A": "INT[4]", "R": "REAL", "B": "BOOL", "Good": "BOOL"})
    rows = ["run,Rnu", "estop_ok,W.33", "level,A[4]", "running,R", "demand,B", "stop_pb,Good"]
    async with linked(plc, tmp_path, *rows) as plant:
        said = await plant.failure()
    assert dict(re.findall(r"csv:(\d)\): (.*)", said)) == {
        "2": "the controller has no such tag, or its External Access is None",
        "3": "a DINT has the bits 0 to 31",
        "4": "the index is past the end of the array",
        "5": "it is a REAL, and the tag is on or off",
        "6": "it is one bit, and the tag is a number",
    }
    assert (plc["W"], plc["Good"]) == (0, False)


async def test_a_controller_with_other_names_is_no_link(tmp_path):
    async with linked(Logix({"Motor": "BOOL", "level": "REAL", "state": "DINT"}), tmp_path) as plant:
        assert "no tag with the name of an actuator" in await plant.failure()


@pytest.mark.parametrize("others", [{}, {"stop_pb": "BOOL"}])
async def test_a_refused_write_names_its_tag(tmp_path, others):
    def constant(service, name, data):
        return 0x0F * (service == WRITE and name == "estop_ok")

    async with linked(Logix({"run": "BOOL", "estop_ok": "BOOL"} | others, constant), tmp_path) as plant:
        assert re.search(r"refused to write estop_ok at estop_ok .*External Access", await plant.failure())


async def test_a_tag_that_its_module_overwrites_is_warned_of(tmp_path):
    def module(*_):
        plc["Local:1:I.Data"] = 0

    plc = Logix({"run": "BOOL", "Local:1:I.Data": "DINT", "stop_pb": "BOOL"}, module)
    async with linked(plc, tmp_path, "estop_ok,Local:1:I.Data.2") as plant:
        await exchanges(plant, 5)
        (warning,) = [each for each in plant.report()["warnings"] if "overwrites" in each]
    assert re.search(r"overwrites estop_ok at Local:1:I.Data.2 .*csv:2.: its module writes it", warning)


@pytest.mark.parametrize(
    ("reply", "words"),
    [
        (struct.pack("<HH20x", 0x65, 4) + b"\1", "the controller closed the connection"),
        (b"HTTP/1.1 400 Bad Request\r\n\r\n", "not EtherNet/IP"),
        (struct.pack("<HHII12x", 0x65, 0, 0, 0x69), "status 0x69"),
    ],
)
async def test_a_broken_reply_is_named(reply, words):
    def answer():
        with server.accept()[0] as client:
            client.recv(100)
            client.sendall(reply)

    with socket.create_server(("127.0.0.1", 0)) as server:
        async with plant_on_wire("--connect", f"enip://127.0.0.1:{server.getsockname()[1]}?timeout=30s") as plant:
            await asyncio.to_thread(answer)
            assert words in await plant.failure()
    await until(lambda: not any(thread.name.startswith("enip") for thread in threading.enumerate()), timeout=20)


async def test_a_closed_port_is_named():
    async with plant_on_wire("--connect", f"enip://127.0.0.1:{free_port()}") as plant:
        assert await plant.failure() == "connection refused"


@pytest.mark.parametrize(
    ("rest", "rows", "words"),
    [
        ("", [], "enip://HOST"),
        ("127.0.0.1/1", [], "enip://HOST"),
        ("127.0.0.1?slot=x", [], "slot is a whole number"),
        ("127.0.0.1?rack=0", [], "unknown setting 'rack'"),
        ("127.0.0.1", ["run,%Q0.0"], r"csv:2: '%Q0.0' is not a Logix tag"),
        ("127.0.0.1", ["level,Word", "running,word.3"], r"rig.level at Word overlaps rig.running at word.3"),
    ],
)
async def test_what_can_never_work_is_refused_at_the_start(tmp_path, rest, rows, words):
    path = ["--map", map_file(tmp_path, *rows, header="tag,variable")] if rows else []
    with pytest.raises(InputError, match=words):
        async with plant_on_wire("--connect", f"enip://{rest.replace('.0.1', f'.0.1:{free_port()}')}", *path):
            pass


async def test_two_machines_do_not_share_a_name(tmp_path):
    plc = Logix({"run": "BOOL", "Twin.Run": "BOOL"})
    async with linked(plc, tmp_path, machines=[Rig, Twin]) as plant:
        assert "twin.run at run overlaps rig.run at run" in await plant.failure()
    plc["Twin.Run"] = True
    async with linked(plc, tmp_path, "twin.run,Twin.Run", machines=[Rig, Twin]) as plant:
        await exchanges(plant)
        assert not plant.stepped("run") and plant.pacer.benches["twin"]["run"]


def test_without_pylogix_the_extra_is_named():
    code = "import sys; sys.modules['pylogix'] = None; import plantbench.protocols.enip"
    assert "plantbench[enip]" in subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
