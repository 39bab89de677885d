"""A stand-in PLC: a Python controller in a process of its own, which knows the shredder only through Modbus TCP.

modbus_plc.py client PORT CONTROLLER     polls the plant
modbus_plc.py server MAP.csv CONTROLLER  writes its I/O map, prints its port, and is polled
"""

import socket
import struct
import sys
import time
from pathlib import Path

from plantbench.bench.loading import load_controller, load_machine
from plantbench.controllers import Clock
from plantbench.maps.iomap import default_map

SHREDDER = load_machine("shredder")
POINTS = default_map([SHREDDER]).points
COILS, HOLDING, DISCRETE, INPUT = (
    [point for point in POINTS if point.table == table] for table in ("coil", "holding", "discrete", "input")
)
SENSORS_AT = 100  # where the server keeps them


class Plc:
    """Its timers follow the plant's clock, so that a loaded computer does not fail a test."""

    def __init__(self, controller):
        self.io, self.clock = SHREDDER.io_type(), Clock()
        self.logic = load_controller(controller, SHREDDER)(self.io, self.clock)
        self.then = 0

    def take_bits(self, data):
        for index, point in enumerate(DISCRETE):
            setattr(self.io, point.tag.name, bool(data[index // 8] >> index % 8 & 1))

    def take_words(self, data):
        for index, point in enumerate(INPUT):
            raw = int.from_bytes(data[2 * index : 2 * index + 2], signed=point.type == "int16")
            setattr(self.io, point.tag.name, raw / point.scale)

    def scan(self):
        self.clock.now += 1000 * max(int(self.io.sim_time) - self.then, 0)
        self.then = int(self.io.sim_time)
        self.logic.scan()

    def bits(self):
        return bytes([sum(getattr(self.io, point.tag.name) << index for index, point in enumerate(COILS))])

    def words(self):
        return b"".join(int(getattr(self.io, point.tag.name)).to_bytes(2) for point in HOLDING)


def send(wire, head, pdu):
    wire.write(head + struct.pack(">HB", len(pdu) + 1, 1) + pdu)
    wire.flush()


def receive(wire):
    head = wire.read(7)
    if not head:
        sys.exit()
    return head[:4], wire.read(int.from_bytes(head[4:6]) - 1)


def client(port, plc):
    wire = socket.create_connection(("127.0.0.1", int(port))).makefile("rwb")

    def ask(function, count, data=b""):
        send(wire, bytes(4), struct.pack(">BHH", function, 0, count) + (bytes([len(data)]) + data if data else b""))
        return receive(wire)[1][2:]

    while True:
        plc.take_bits(ask(2, len(DISCRETE)))
        plc.take_words(ask(4, len(INPUT)))
        plc.scan()
        ask(15, len(COILS), plc.bits())
        ask(16, len(HOLDING), plc.words())
        time.sleep(0.0005)


def server(map_file, plc):
    rows = ["tag,table,address,type,scale"]
    for point in POINTS:
        address = point.address + (SENSORS_AT if point.tag.kind == "sensor" else 0)
        table = "coil" if point.type == "bool" else "holding"
        rows.append(f"{point.tag.name},{table},{address},{point.type},{'' if table == 'coil' else point.scale}")
    Path(map_file).write_text("\n".join(rows))
    listener = socket.create_server(("127.0.0.1", 0))
    print(listener.getsockname()[1], flush=True)
    wire = listener.accept()[0].makefile("rwb")
    while True:
        head, pdu = receive(wire)
        if pdu[0] in (15, 16):
            (plc.take_bits if pdu[0] == 15 else plc.take_words)(pdu[6:])
            send(wire, head, pdu[:5])
        else:
            plc.scan()
            data = plc.bits() if pdu[0] == 1 else plc.words()
            send(wire, head, bytes([pdu[0], len(data)]) + data)


if __name__ == "__main__":
    {"client": client, "server": server}[sys.argv[1]](sys.argv[2], Plc(sys.argv[3]))
