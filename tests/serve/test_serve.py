"""`serve` as a program uses it, with independent clients."""

import asyncio
import json
import socket
from contextlib import asynccontextmanager
from urllib.request import ProxyHandler, build_opener

import pytest
from asyncua import Client
from odd_machine import Odd
from pymodbus.client import AsyncModbusTcpClient
from waiting import until

from plantbench import Bench, ControllerError, InputError
from plantbench.controllers import Controller
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.scenarios import replay
from plantbench.serve import Hmi, Modbus, OpcUa, PlannedFault, PlcLink, Settings, serve, servers

MODBUS_ONLY = {"modbus": Modbus(port=0), "opcua": None, "hmi": None}


async def test_a_plc_drives_it_over_modbus_and_the_run_is_recorded(tmp_path):
    bench = Bench("shredder", controller=None)
    async with serve(bench, Settings(**MODBUS_ONLY, speed=5, record=tmp_path / "run.jsonl")) as plant:
        async with AsyncModbusTcpClient("127.0.0.1", port=plant.modbus_port, timeout=30) as plc:
            await plc.write_coils(0, [True, False, True])  # forward and star
        await until(lambda: plant.benches["shredder"]["motor_speed"] > 100)
    with pytest.raises(ConnectionRefusedError):
        await asyncio.open_connection("127.0.0.1", plant.modbus_port)
    [take] = replay.read(tmp_path / "run.jsonl").takes
    assert {entry.input.name for entry in take.journal if entry.input.value} == {"km_forward", "km_star"}


async def test_a_built_in_machine_and_a_class_of_ones_own_reach_opc_ua_and_the_hmi(tmp_path):
    settings = Settings(data_dir=tmp_path, modbus=Modbus(port=0), opcua=OpcUa(port=0), hmi=Hmi(port=0))
    async with serve([Bench("mixer"), Bench(Odd, controller=None)], settings) as plant:
        async with Client(plant.urls["opcua"], timeout=30) as client:
            assert await client.get_node("ns=2;s=odd.estop_ok").read_value() is True
        with await asyncio.to_thread(build_opener(ProxyHandler({})).open, f"{plant.urls['hmi']}/machine/odd") as page:
            assert page.status == 200


async def test_a_page_does_not_wait_for_opc_ua(tmp_path, monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    @asynccontextmanager
    async def still_starting(*_):
        with await asyncio.to_thread(build_opener(ProxyHandler({})).open, f"http://127.0.0.1:{port}") as page:
            raise InputError(f"the page came with status {page.status}")
        yield

    monkeypatch.setattr(servers, "serve_opcua", still_starting)
    async with local_proxy(Pacer([Bench("mixer")])) as proxy:
        with pytest.raises(InputError, match="status 200"):
            async with servers.serve_all(proxy, Settings(data_dir=tmp_path, hmi=Hmi(port=port))):
                pass


async def test_an_error_in_the_controller_comes_out():
    class Broken(Controller):
        def scan(self):
            raise KeyError("rung 7")

    with pytest.raises(ControllerError, match="rung 7"):
        async with serve(Bench("shredder", controller=Broken), Settings(**MODBUS_ONLY)) as plant:
            await until(plant.pacing.done)


def test_what_cannot_be_served_is_refused_before_anything_listens(tmp_path):
    class Local(Odd):
        name = "local"

    for benches, settings, reason in [
        ([], {}, "no machine"),
        ([Bench(Local, controller=None)], {}, "cannot load Local"),
        ([Bench("mixer")], {"link": PlcLink(watchdog=1)}, "controller=None"),
        ([Bench("mixer")], {"hmi": Hmi(login=True)}, "needs an account"),
        ([Bench("mixer")], {"speed": 0}, "from 0.01 to 1000"),
    ]:
        with pytest.raises(InputError, match=reason):
            serve(benches, Settings(data_dir=tmp_path, **settings))


@pytest.mark.parametrize(
    ("kind", "given", "reason"),
    [
        (Modbus, {"port": 70000}, r"Modbus\.port cannot be 70000"),
        (Modbus, {"prot": 502}, "did you mean 'port'"),
        (Modbus, {"allow": ["plc"]}, "'plc' does not appear to be"),
        (PlcLink, {"watchdog": "soon"}, r"PlcLink\.watchdog cannot be 'soon'"),
        (PlcLink, {"faults": [PlannedFault("dellay")]}, "did you mean 'delay'"),
        (OpcUa, {"security": "signed"}, "'none', 'sign' or 'encrypt'"),
        (Hmi, {"names": ["0.0.0.0"]}, "that a browser could dial"),
    ],
)
def test_a_bad_setting_is_named(kind, given, reason):
    with pytest.raises(InputError, match=reason):
        kind(**given)


def test_paths_reach_the_child_whatever_their_bytes(tmp_path):
    settings = Settings(data_dir=tmp_path / "d\udcf1a", link=PlcLink(map=tmp_path / "a\udcf1o.csv"))
    assert Settings(**json.loads(json.dumps(settings.model_dump()))) == settings
