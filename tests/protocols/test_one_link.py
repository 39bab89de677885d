"""Each feature of the PLC link, for each protocol in each role. A new protocol adds its PLC to `PLCS`."""

import asyncio
import socket
import struct
from contextlib import AsyncExitStack, ExitStack, aclosing, asynccontextmanager, suppress
from itertools import pairwise
from types import SimpleNamespace

import pytest
from asyncua import Client, ua
from node_peers import free_port, node_peer
from plcs import LogixPlc, S7Plc
from real_time import opcua_server
from waiting import until
from wired import map_file, plant_on_wire, run_settings

from plantbench.protocols import pulses
from plantbench.realtime.proxy import local_proxy
from plantbench.tasks import stop

POLL = 0.1  # s

# Each of these yields the plant and a PLC's `scans`: an endless generator that holds `lamp` on, and gives what it has
# read of `running` and `sim_time`. When one fails, another is made.


@asynccontextmanager
async def modbus_server(options, tools, connections=1):
    async with plant_on_wire(*options) as plant:

        async def scans():
            clients = [await plant.client() for _ in range(connections)]
            try:
                while True:
                    inputs = bool(await clients[0].bit(2, 6)), (await clients[0].registers(4, 0))[0]
                    await clients[-1].set_coil(1, True)
                    yield inputs
                    await asyncio.sleep(POLL)
            finally:
                for client in clients:
                    client.writer.transport.abort()

        yield plant, scans


def modbus_server_on_two_connections(options, tools):
    return modbus_server(options, tools, connections=2)


class Notified(dict):
    def __init__(self):
        self.news = asyncio.Queue()

    def datachange_notification(self, node, value, data):
        self[node.nodeid.Identifier] = value
        if len(self) == 2:
            self.news.put_nowait((self["rig.running"], self["rig.sim_time"]))


@asynccontextmanager
async def opcua_server_read(options, tools, subscribe=False):
    async with (
        plant_on_wire(*options) as plant,
        local_proxy(plant.pacer) as proxy,
        opcua_server(proxy, run_settings("--data-dir", tools.folder)) as server,
    ):

        async def scans():
            client = Client(server.url, timeout=3, watchdog_intervall=60)
            lamp, *inputs = (client.get_node(f"ns=2;s=rig.{name}") for name in ("lamp", "running", "sim_time"))
            try:
                await client.connect()
                if subscribe:
                    subscription = await client.create_subscription(1000 * POLL, notified := Notified())
                    await subscription.subscribe_data_change(inputs, queuesize=1, sampling_interval=0)
                while True:
                    if not subscribe:
                        yield tuple(await client.read_values(inputs))
                    elif not notified.news.empty():
                        yield notified.news.get_nowait()
                        continue
                    else:
                        yield None
                    await lamp.write_value(True)
                    await asyncio.sleep(POLL)
            finally:
                with suppress(Exception):
                    async with asyncio.timeout(1):
                        await client.disconnect()
                client.disconnect_socket()

        yield plant, scans


def opcua_server_subscribed(options, tools):
    return opcua_server_read(options, tools, subscribe=True)


def dialling(url, rows, options, tools, header="tag,address"):
    path = map_file(tools.folder, *rows, header=header)
    return plant_on_wire("--connect", url, "--map", path, "--poll", f"{POLL}s", *options)


@asynccontextmanager
async def modbus_client(options, tools):
    async with (
        tools.request.getfixturevalue("libmodbus")("tcp", 0) as port,
        dialling(
            f"modbus://127.0.0.1:{port}", ["lamp,40001", "running,40002", "sim_time,40003"], options, tools
        ) as plant,
    ):

        async def scans():
            program = await plant.client(int(port))
            await program.ask("06 0000 0001")
            while True:
                yield tuple(await program.registers(3, 1, 2))

        yield plant, scans


@asynccontextmanager
async def opcua_client(options, tools):
    nodes = {"lamp": "Boolean", "running": "Boolean", "sim_time": "UInt32"}
    async with node_peer(tools.need("node-opcua"), "opcua_plc.js", tools.folder) as plc:
        url = f"opc.tcp://127.0.0.1:{await plc.start(port=free_port(), nodes=nodes)}"
        await plc.set(values={"lamp": True})

        async def scans():
            while True:
                values = await plc.get()
                yield values["running"], values["sim_time"]

        async with dialling(url, [f'{name},ns=2;s="IO"."{name}"' for name in nodes], options, tools) as plant:
            yield plant, scans


@asynccontextmanager
async def s7_client(options, tools):
    async def scans():
        while True:
            yield struct.unpack_from(">x?H", plc.db)

    with S7Plc().started() as plc:
        plc.db[0] = 1
        async with dialling(
            plc.url, ["lamp,DB1.DBX0.0", "running,DB1.DBB1", "sim_time,DB1.DBW2"], options, tools
        ) as plant:
            yield plant, scans


@asynccontextmanager
async def enip_client(options, tools):
    async def scans():
        while True:
            yield plc["running"], plc["sim_time"]

    async with LogixPlc({"lamp": "BOOL", "running": "BOOL", "sim_time": "DINT"}).started() as plc:
        plc["lamp"] = True
        rows = ["*,none,", "lamp,,lamp", "running,,running", "sim_time,,sim_time"]
        async with dialling(plc.url, rows, options, tools, header="tag,table,variable") as plant:
            yield plant, scans


PLCS = [modbus_server, modbus_server_on_two_connections, opcua_server_read, opcua_server_subscribed]
PLCS += [modbus_client, opcua_client, s7_client, enip_client]


async def watchdog_and_link_faults(plant, seen):
    for fault, size in [("disconnect", None), ("delay", 1), ("lost_replies", 1)]:
        await until(lambda: plant.stepped("lamp"))
        plant.fault(fault, size)
        await until(lambda: not plant.stepped("lamp"))
        plant.fault(fault, active=False)
    await until(lambda: plant.stepped("lamp"))

    plant.step()
    frozen = plant.bench["sim_time"]
    await until(lambda: seen[-1][1] == frozen)
    plant.fault("frozen")
    await requests(plant, 6)
    plant.step(5)
    await requests(plant, 6)
    assert seen[-1][1] == frozen
    plant.fault("frozen", active=False)
    await until(lambda: seen[-1][1] == frozen + 50)


async def a_short_pulse_is_warned_of(plant, seen):
    await requests(plant, 6)
    pulse(plant)
    (warning,) = plant.report()["warnings"]
    assert warning.startswith("rig.running was on for 10 ms, which a poll every ")
    await requests(plant, 6)
    assert not any(running for running, _ in seen)


async def short_pulses_are_stretched(plant, seen):
    await requests(plant, 6)
    for _ in range(5):
        seen.clear()
        pulse(plant)
        await until(lambda: any(running for running, _ in seen) and not seen[-1][0])
    assert plant.report()["warnings"] == []


async def lockstep(plant, seen):
    await until(lambda: seen[-1][1] >= 500)
    steps = {after - before for (_, before), (_, after) in pairwise(seen)}
    assert 50 in steps and all(step % 50 == 0 for step in steps)
    plant.fault("disconnect")
    await until(lambda: not any(peer["connected"] for peer in plant.report()["peers"]))
    stopped = plant.bench["sim_time"]
    await asyncio.sleep(3 * POLL)
    assert plant.bench["sim_time"] == stopped <= 50 * count_requests(plant)


FEATURES = {
    watchdog_and_link_faults: ["--watchdog", "400ms"],
    a_short_pulse_is_warned_of: [],
    short_pulses_are_stretched: ["--stretch-pulses"],
    lockstep: ["--lockstep", "50ms"],
}


def pulse(plant):
    plant.force(running=True)
    plant.force(running=False)


def count_requests(plant):
    return sum(peer["requests"] for peer in plant.report()["peers"])


async def requests(plant, count):
    goal = count_requests(plant) + count
    await until(lambda: count_requests(plant) >= goal)


async def run_plc(scans, seen):
    while not asyncio.current_task().cancelling():
        with suppress(OSError, EOFError, ua.UaError):
            async with aclosing(scans()) as running:  # a cancellation between two scans does not reach the generator
                while not asyncio.current_task().cancelling():
                    async with asyncio.timeout(5):
                        inputs = await anext(running)
                    seen += [inputs] if inputs else []
                    await asyncio.sleep(0.002)
        await asyncio.sleep(0.02)


@pytest.mark.parametrize("feature", FEATURES)
@pytest.mark.parametrize("plc", PLCS)
async def test_the_link(plc, feature, request, need, tmp_path, monkeypatch):
    monkeypatch.setattr(pulses, "LONGEST_HOLD", 60)  # the computer may be busy
    async with AsyncExitStack() as stack:
        tools = SimpleNamespace(request=request, need=need, folder=tmp_path)
        plant, scans = await stack.enter_async_context(plc(FEATURES[feature], tools))
        seen = []
        stack.push_async_callback(stop, asyncio.create_task(run_plc(scans, seen)))
        await until(lambda: seen and plant.bench.latest("lamp"))
        await feature(plant, seen)


@pytest.mark.parametrize(
    ("scheme", "address", "words"),
    [
        ("modbus", "40001", "the PLC closed the connection"),
        ("opc.tcp", "ns=2;s=lamp", "the PLC closed the connection"),
        ("s7", "M0.0", "no CPU answers in rack 0, slot 1"),
        ("enip", "Lamp", "the controller closed the connection"),
    ],
)
async def test_a_plc_that_hangs_up_at_once_is_not_taken_for_a_slow_one(tmp_path, scheme, address, words):
    loop, tools = asyncio.get_running_loop(), SimpleNamespace(folder=tmp_path)
    header = "tag,variable" if scheme == "enip" else "tag,address"
    with socket.create_server(("127.0.0.1", 0)) as listener, ExitStack() as stack:

        def hang_up():
            stack.enter_context(listener.accept()[0]).shutdown(socket.SHUT_WR)

        loop.add_reader(listener, hang_up)
        stack.callback(loop.remove_reader, listener)
        url = f"{scheme}://127.0.0.1:{listener.getsockname()[1]}?timeout=20s"
        async with dialling(url, [f"lamp,{address}"], [], tools, header) as plant:
            assert (await plant.failure()).startswith(words)
