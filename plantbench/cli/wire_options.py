"""The options of `run` and `test` for Modbus and the link to a PLC."""

import argparse
import re

from plantbench.cli.map_options import add_map_options, chosen_map
from plantbench.cli.options import duration, period, port, with_own_message
from plantbench.errors import InputError
from plantbench.protocols.linkfaults import LINK_FAULTS, checked_size
from plantbench.protocols.modbus.server import MOST_CONNECTIONS
from plantbench.serve.settings import Modbus, PlannedFault, PlcLink, network


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("Modbus server").add_argument
    add(
        "--modbus-port",
        type=port,
        default=5020,
        metavar="PORT",
        help="the port of the Modbus TCP server; 0 takes a free one (default: %(default)s)",
    )
    add("--modbus-rtu-port", type=port, metavar="PORT", help="also serve RTU frames over TCP, on this port")
    add(
        "--modbus-serial",
        metavar="DEVICE",
        help="also serve RTU on a serial port, as '/dev/ttyUSB0?baud=9600&parity=N'",
    )
    add(
        "--modbus-allow",
        type=with_own_message(_networks),
        action="extend",
        default=[],
        metavar="ADDRESS",
        help="let only this address or network in; may be repeated",
    )
    add(
        "--modbus-max-connections",
        type=_count,
        default=MOST_CONNECTIONS,
        metavar="N",
        help="how many clients may be connected at once (default: %(default)s)",
    )
    add("--modbus-spare", type=_count, default=0, metavar="N", help="serve N unused addresses after each block of tags")

    add = parser.add_argument_group("link to a PLC").add_argument
    add_map_options(add, "take the tags' addresses, and a program's variables, from this I/O map or tag table")
    add(
        "--connect",
        metavar="URL",
        help="be the client of a PLC at modbus://, modbus+rtu://, modbus+serial://, opc.tcp://, s7:// or "
        "enip://; add ?timeout=3s for a slow one",
    )
    add(
        "--poll",
        type=period,
        metavar="TIME",
        help="with --connect, the time from writing the sensors to reading the actuators (default: 20 ms)",
    )
    add("--watchdog", type=period, metavar="TIME", help="act when the PLC has been quiet this long, as 500ms")
    add(
        "--watchdog-action",
        choices=["drop", "hold"],
        help="what the actuators do when the watchdog acts: drop to rest, or hold their last values (default: drop)",
    )
    add(
        "--lockstep",
        type=period,
        metavar="STEP",
        help="move simulated time on by this much for each exchange with the PLC, and not with the clock",
    )
    add("--stretch-pulses", action="store_true", help="hold each pulse of a sensor until the PLC has read it")
    add(
        "--link-fault",
        type=with_own_message(_planned_fault),
        action="append",
        default=[],
        metavar="NAME[=SIZE][@START[+LENGTH]]",
        help=f"make the link fail in one of these ways: {', '.join(LINK_FAULTS)}; "
        "as delay=200ms, or disconnect@30s+5s for 5 s from 30 s on; may be repeated",
    )
    add("--diagnostics", type=period, metavar="TIME", help="print the peers and the live I/O table this often")


def modbus_settings(args: argparse.Namespace) -> Modbus:
    return Modbus(
        port=args.modbus_port,
        rtu_port=args.modbus_rtu_port,
        serial=args.modbus_serial,
        allow=args.modbus_allow,
        max_connections=args.modbus_max_connections,
        spare=args.modbus_spare,
    )


def link_settings(args: argparse.Namespace) -> PlcLink:
    """The other settings have the names of their flags."""
    others = {name: getattr(args, name) for name in PlcLink.model_fields if name not in ("faults", "map")}
    return PlcLink(faults=args.link_fault, map=chosen_map(args), **others)


def wants_external(args: argparse.Namespace) -> bool:
    return link_settings(args).needs_plc


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1 up")
    return int(text)


def _networks(text: str) -> list[str]:
    return [network(part) for part in text.split(",")]


def _planned_fault(text: str) -> PlannedFault:
    what, at, when = text.partition("@")
    name, equals, size = what.partition("=")
    start, plus, length = when.partition("+")
    value = None
    if equals and name == "delay":
        value = duration(size)
    elif equals:
        if not re.fullmatch(r"[0-9]*\.?[0-9]+%?", size):
            raise InputError(f"{size!r} is not a share such as 0.2 or 20%")
        value = float(size[:-1]) / 100 if size.endswith("%") else float(size)
    checked_size(name, value)
    return PlannedFault(name, value, duration(start) if at else 0.0, duration(length) if plus else None)
