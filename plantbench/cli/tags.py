"""`plantbench tags`: a machine's I/O list, to read or to import elsewhere."""

import argparse
import io
import os
import re
import sys
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from plantbench.addresses import EVERY_ADDRESS
from plantbench.bench.loading import load_machine, machine_names
from plantbench.bench.reference import ProgramFile
from plantbench.cli.controller_options import add_program_options
from plantbench.cli.map_options import add_map_options, chosen_map
from plantbench.cli.options import add_machine_argument, add_parameter_options, load_parameters, port
from plantbench.errors import InputError
from plantbench.maps import openplc
from plantbench.maps.iomap import IOMap
from plantbench.maps.mapfile import BY_NAME, load_map
from plantbench.maps.point import WRITABLE_TABLES, Point
from plantbench.maps.tables.options import split_options, with_options
from plantbench.plant.machine import MachineType
from plantbench.protocols.exports import iec61131, listing, nodeset
from plantbench.protocols.transport import ClientOptions, transport_for

EXPORTS: dict[str, Callable[[IOMap], str | bytes]] = {
    "table": listing.as_table,
    "json": listing.as_json,
    "csv": listing.as_csv,
    "xlsx": listing.as_xlsx,
    "st": iec61131.as_structured_text,
    "plcopen": iec61131.as_plcopen,
    "nodeset": nodeset.as_nodeset,
}
FOR_OPENPLC = {"mbconfig": openplc.as_mbconfig, "modbus_master": openplc.as_modbus_master}
SUFFIXES = {".json": "json", ".csv": "csv", ".xlsx": "xlsx", ".st": "st", ".cfg": "mbconfig", ".txt": "table"}


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_machine_argument(parser)
    add(
        "--format",
        choices=[*EXPORTS, *FOR_OPENPLC],
        help="what to write (default: as the suffix of --output says, or else table)",
    )
    add("-o", "--output", metavar="FILE", help="write to this file, and not to standard output")
    add_map_options(add, "list the addresses that are in effect with this I/O map or tag table")
    add("--match", metavar="FILE", help="write a map that matches the names in this tag table or PLC program")
    add(
        "--connect",
        metavar="URL",
        help="list what 'run --connect' would exchange with this PLC, which is the map's rows alone; nothing "
        "is dialled",
    )
    add(
        "--host",
        type=_host,
        default="127.0.0.1",
        help="for OpenPLC's formats, the address at which it finds plantbench (default: %(default)s)",
    )
    add(
        "--modbus-port",
        type=port,
        default=5020,
        metavar="PORT",
        help="for OpenPLC's formats, plantbench's Modbus port (default: %(default)s)",
    )
    add_program_options(parser, with_map=False)
    add_parameter_options(parser)


def main(args: argparse.Namespace) -> int:
    machine = load_machine(args.machine)
    load_parameters(args, [machine])
    usual = "csv" if args.match else "table"
    by_suffix = SUFFIXES.get(Path(args.output).suffix.lower()) if args.output else usual
    form = args.format or ("modbus_master" if Path(args.output or "").name == "modbus_master.json" else by_suffix)
    if form is None:
        raise InputError(f"--output {args.output}: its suffix does not say which --format is meant")
    source = split_options(args.match or args.map or "")[0]
    if args.output and os.path.exists(args.output) and os.path.exists(source) and os.path.samefile(source, args.output):
        raise InputError(f"--output {args.output} would overwrite the map, with your own columns and notes")
    content = _matched(args, machine, form) if args.match else _listed(args, machine, form)
    if args.output:
        # Without the byte-order mark, Excel takes a CSV file to be in the local code page.
        encoding = "utf-8-sig" if form == "csv" else "utf-8"
        try:
            Path(args.output).write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        except OSError as error:
            raise InputError(f"--output {args.output}: {error.strerror}") from None
    elif isinstance(content, str):
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")  # as the XML says, whatever the locale
        sys.stdout.write(content)
    elif sys.stdout.isatty():
        raise InputError(f"a workbook cannot be shown here; add --output {machine.name}.xlsx")
    else:
        sys.stdout.buffer.write(content)
    return 0


def _listed(args: argparse.Namespace, machine: MachineType, form: str) -> str | bytes:
    if args.connect and not args.map and args.connect.partition("://")[0].lower() not in BY_NAME:
        raise InputError("--connect needs --map: only the rows that a map names are exchanged")
    if args.dialect or args.stub:
        raise InputError("--dialect and --stub go with --match")
    connect = args.connect or False
    io_map = load_map([machine], chosen_map(args), connect=connect, skip_others=True, installed=machine_names())
    if io_map.reading:
        print(io_map.reading, file=sys.stderr)
    _check_as_run_would(io_map, args.connect)
    return FOR_OPENPLC[form](io_map, args.host, args.modbus_port) if form in FOR_OPENPLC else EXPORTS[form](io_map)


def _matched(args: argparse.Namespace, machine: MachineType, form: str) -> str | bytes:
    from plantbench.cli.match import keep_confirmations, matched_map  # the compiler is slow to import

    if args.map:
        raise InputError("--match writes a map, and --map reads one; give one of them")
    if form not in ("csv", "xlsx"):
        raise InputError(f"--match writes a map, which is csv or xlsx, not {form}")
    if args.output:
        keep_confirmations(args.output)
    path = with_options(args.match, args.map_column, args.map_set)
    return matched_map(machine, ProgramFile(path, args.dialect, None, tuple(args.stub)), form)


def _check_as_run_would(io_map: IOMap, url: str | None) -> None:
    """Each protocol checks the addresses as it makes its client, which dials nothing until it is opened."""
    if url:
        if not io_map.named:
            raise InputError("--connect needs a map with a row for each tag that is to be exchanged")
        url = re.sub(r"(?<=://)[^/]*@", "", url)  # a login is no part of the map
        transport_for(f"{url}localhost" if url.endswith("://") else url, io_map.named, ClientOptions(data_dir=""))
        return
    peers: dict[str, list[Point]] = {}
    for point in io_map.named:
        if point.peer_address:
            peers.setdefault("opc.tcp" if "=" in point.peer_address else "s7", []).append(point)
        elif point.tag.kind == "actuator" and point.table not in WRITABLE_TABLES:
            place = f"{point.tag.name} in the {point.table} table"
            print(f"warning: {point.origin}: --plc external is refused, as no PLC can write {place}", file=sys.stderr)
    for scheme, points in peers.items():
        if scheme != "s7" or find_spec("snap7"):
            transport_for(f"{scheme}://localhost", points, ClientOptions(data_dir=""))
        first = f"{points[0].origin}: {points[0].place} is not a Modbus address"
        print(f"warning: {first}, so a live run takes this map only with --connect {scheme}://HOST", file=sys.stderr)


def _host(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9.:-]+", text) or text in EVERY_ADDRESS:
        raise argparse.ArgumentTypeError(f"{text!r} is not an address that a PLC could dial")
    return text
