"""A plant on the wire in this process, and a Modbus client made of raw bytes. The test steps the clock."""

import argparse
import asyncio
import os
import re
import struct
from contextlib import AsyncExitStack, asynccontextmanager

import pytest
from served import FREE_PORTS
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.cli import run
from plantbench.plant.machine import Machine
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import MachineIO, actuator, counter, dial, sensor
from plantbench.realtime.pacer import Pacer
from plantbench.serve.wire import open_wire

PATIENCE = 30  # s


class RigIO(MachineIO):
    run: bool = actuator("Run")  # coil 0
    lamp: bool = actuator("Lamp")  # coil 1
    demand: float = actuator("Demand", unit="rpm", range=(-10000, 10000))  # holding 2
    running: bool = sensor("Follows run", counted_by="starts")  # discrete 6
    level: float = sensor("Level", unit="%", range=(-100, 400))  # input 1
    starts: int = counter("Starts")  # input 2
    target: float = dial("Target", unit="%", range=(0, 100), rest=50)  # input 3, holding 1000


class Rig(Machine[RigIO, Parameters]):
    def step(self, dt):
        self.io.starts += self.io.run and not self.io.running
        self.io.running = self.io.run


class Twin(Rig):
    name = "twin"


def run_settings(*words):
    """What `plantbench run` makes of these options, with free ports."""
    parser = argparse.ArgumentParser(exit_on_error=False)
    run.add_options(parser)
    return run.settings(parser.parse_args([*FREE_PORTS, *map(str, words)]))


def mbap(pdu, unit=1, transaction=1):
    pdu = bytes.fromhex(pdu) if isinstance(pdu, str) else pdu
    return struct.pack(">HHHB", transaction, 0, len(pdu) + 1, unit) + pdu


def rtu(text):
    """A frame with its CRC, worked out bit by bit as the serial line specification describes."""
    body, crc = bytes.fromhex(text), 0xFFFF
    for byte in body:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return body + crc.to_bytes(2, "little")


class Client:
    def __init__(self, reader, writer):
        self.reader, self.writer, self.send = reader, writer, writer.write

    async def take(self, count):
        return await asyncio.wait_for(self.reader.readexactly(count), PATIENCE)

    async def reply(self):
        self.transaction, protocol, length, self.unit = struct.unpack(">HHHB", await self.take(7))
        assert protocol == 0
        return await self.take(length - 1)

    async def ask(self, pdu, unit=1):
        self.send(mbap(pdu, unit))
        return await self.reply()

    async def expect(self, pdu, reply, unit=1):
        assert (await self.ask(pdu, unit)).hex(" ") == bytes.fromhex(reply).hex(" ")

    async def registers(self, function, address, count=1, unit=1):
        reply = await self.ask(struct.pack(">BHH", function, address, count), unit)
        assert reply[:2] == bytes((function, 2 * count))
        return list(struct.unpack(f">{count}H", reply[2:]))

    async def bit(self, function, address, unit=1):
        reply = await self.ask(struct.pack(">BHH", function, address, 1), unit)
        assert reply[:2] == bytes((function, 1))
        return reply[2]

    async def set_coil(self, address, on, unit=1):
        request = struct.pack(">BHH", 5, address, 0xFF00 if on else 0)
        assert await self.ask(request, unit) == request

    async def is_cut(self):
        try:
            return await asyncio.wait_for(self.reader.read(1), PATIENCE) == b""
        except ConnectionError:
            return True


class Plant:
    def __init__(self, pacer, wired, stack):
        self.pacer, self.wire, self._stack = pacer, wired, stack
        self.bench = next(iter(pacer.benches.values()))
        self.port = wired.ready["modbus"]["port"]
        self.report, self.fault = pacer.link_status, wired.plc.faults.set

    async def client(self, port=None, source="127.0.0.1"):
        streams = await asyncio.open_connection("127.0.0.1", port or self.port, local_addr=(source, 0))
        self._stack.callback(lambda: streams[1].transport.abort())  # and keeps the writer, which closes if dropped
        return Client(*streams)

    def step(self, ticks=1):
        for _ in range(ticks):
            self.pacer.step()

    def stepped(self, tag):
        self.step()
        return self.bench[tag]

    def force(self, **values):
        self.bench.force(**values)
        self.step()

    @property
    def peer(self):
        """The status of the first one: with --connect, the PLC."""
        return self.report()["peers"][0]

    async def exchanges(self, count=2):
        """After two, each side has all that the other had before."""
        goal = self.peer["requests"] + count
        await until(lambda: self.peer["requests"] >= goal)

    async def failure(self):
        return await until(lambda: self.peer["last_exception"])


@asynccontextmanager
async def plant_on_wire(*options, machines=(Rig,), controller=None):
    pacer = Pacer(Bench(machine, controller=controller) for machine in machines)
    async with open_wire(pacer, run_settings(*options)) as wired, AsyncExitStack() as stack:
        yield Plant(pacer, wired, stack)


def map_file(folder, *rows, header="tag,table,address,type,scale,word_order"):
    path = folder / "map.csv"
    path.write_text("\n".join([header, *rows]) + "\n", encoding="utf-8")
    return path


async def mbpoll(program, *words):
    """The values that one run of mbpoll prints, by the number that it shows for each."""
    pipe = asyncio.subprocess.PIPE
    process = await asyncio.create_subprocess_exec(
        program, "-1", "-o", "10", *map(str, words), stdout=pipe, stderr=pipe
    )
    output, errors = await process.communicate()
    assert process.returncode == 0, errors
    return {int(at): float(value) for at, value in re.findall(r"^\[(\d+)\]:\s+(\S+)", output.decode(), re.MULTILINE)}


@asynccontextmanager
async def null_modem():
    """The names of two pseudo-terminals, joined like the ends of a serial cable."""
    tty = pytest.importorskip("tty", reason="Windows has no pseudo-terminals")
    loop, ends = asyncio.get_running_loop(), [os.openpty(), os.openpty()]
    for (near, port), (far, _) in (ends, ends[::-1]):
        tty.setraw(port)
        loop.add_reader(near, lambda near=near, far=far: os.write(far, os.read(near, 1024)))
    try:
        yield [os.ttyname(port) for _, port in ends]
    finally:
        for near, port in ends:
            loop.remove_reader(near)
            os.close(near)
            os.close(port)
