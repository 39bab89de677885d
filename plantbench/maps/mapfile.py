"""The map in effect with a file, for a wire or for a PLC program. A file is taken whole or not at all."""

import logging
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from plantbench.errors import InputError
from plantbench.maps.fitting import Fit, fit
from plantbench.maps.iomap import IOMap, check_overlaps, default_map, overlaid
from plantbench.maps.point import Point
from plantbench.maps.tables.table import listed
from plantbench.plant.machine import MachineType

BY_NAME = ("enip",)  # the schemes that find a variable by its name

log = logging.getLogger(__name__)


def load_map(
    machines: Sequence[MachineType],
    path: str | Path | None = None,
    *,
    connect: bool | str = False,
    skip_others: bool = False,
    installed: Collection[str] = (),
    virtual: bool = False,
) -> IOMap:
    """The map in effect. With `connect`, which is best given as the URL, it holds only the rows that the file names.

    With `skip_others`, rows that name a machine which is not in `machines` are passed over; `installed` has the names
    of such machines. `virtual` says that programs inside plantbench use the map, so that a live PLC's addresses rest.
    """
    default = default_map(machines)
    scheme = connect.partition("://")[0].lower() if isinstance(connect, str) else ""
    if path is None:
        return _by_name(default, None) if scheme in BY_NAME else default
    fitted = fit(path, machines, scheme=scheme, skip_others=skip_others, installed=installed)
    strangers = [name for name in fitted.elsewhere if name not in installed]
    if installed and strangers and not (fitted.points or fitted.dropped):
        raise InputError(
            f"{fitted.table.path}: {strangers[0]} is no machine here; if it is a group of the PLC's, "
            f"say --map-set group={strangers[0]}"
        )
    for warning in () if virtual else fitted.warnings:  # a program's binding says them
        log.warning("warning: %s", warning)
    rows = [replace(point, peer_address="") for point in fitted.points] if virtual else fitted.points
    if scheme in BY_NAME:
        return _by_name(default, fitted)
    named = [point for point in rows if point.table or point.peer_address]
    placeless = [point for point in rows if not (point.table or point.peer_address)]
    if placeless and not virtual:
        _explain(fitted, placeless, refuse=bool(connect) and not named)
    if connect or any(point.peer_address for point in named):
        # The addresses are the peer's, so our defaults mean nothing there; each protocol checks its own for overlaps.
        points = overlaid(IOMap(default.machines, default.points, ()), named).named
        return IOMap(default.machines, points, (), points, fitted.reading)
    named += _at_default_places(placeless, default)
    # The PLC's own export cannot be asked to move our default rows, so those in its way give way.
    in_the_way = [] if fitted.table.own else _in_the_way(named, default)
    if in_the_way:
        path, names = fitted.table.path, listed(point.tag.name for point in in_the_way)
        log.warning("warning: %s has no row for %s, and uses the default address: left off the wire", path, names)
    merged = overlaid(default, named, fitted.dropped | {point.name for point in in_the_way})
    in_file_order = [point for point in merged.points if not point.has_row] + named
    check_overlaps((merged.served_unit(point), point) for point in in_file_order)
    return replace(merged, reading=fitted.reading)


def program_points(machine: MachineType, fitted: Fit | None = None) -> list[Point]:
    """A point for each tag that a PLC program inside plantbench can be bound to. Its place on a wire means nothing."""
    rows, dropped = (fitted.points, fitted.dropped) if fitted else ([], set())
    given = {point.name: point for point in rows}
    points = default_map([machine]).points
    return [given.get(point.name, point) for point in points if point.name in given or point.name not in dropped]


def _by_name(default: IOMap, fitted: Fit | None) -> IOMap:
    """As for a program inside plantbench, a tag with no row goes by its own name."""
    points = tuple(
        replace(point, table="", bit=None, peer_address=point.variable or point.peer_address or point.tag.name)
        for machine in default.machines
        for point in program_points(machine, fitted)
    )
    return IOMap(default.machines, points, (), points, fitted.reading if fitted else default.reading)


def _explain(fitted: Fit, placeless: list[Point], *, refuse: bool) -> None:
    """Rows that only name a variable."""
    table = fitted.table
    if refuse:
        advice = table.unaddressed or "write them in a column called address"
        raise InputError(f"{table.path}: read as {table.layout}, where no tag has an address for --connect: {advice}")
    if table.unaddressed or len(placeless) < len(fitted.points):
        names, advice = listed(point.tag.name for point in placeless), table.unaddressed and f": {table.unaddressed}"
        log.warning("warning: %s gives no address for %s%s", table.path, names, advice)


def _in_the_way(named: list[Point], default: IOMap) -> list[Point]:
    moved = {point.name for point in named}
    taken = {(default.served_unit(each), each.table, each.address + at) for each in named for at in range(each.size)}
    staying = (point for point in default.points if point.name not in moved)
    return [point for point in staying if (default.served_unit(point), point.table, point.address) in taken]


def _at_default_places(points: list[Point], default: IOMap) -> Iterator[Point]:
    """A row that only names a variable keeps its default address, with the row's scaling if that fits one register."""
    places = {point.name: point for point in default.points}
    for point in points:
        if point.type == places[point.name].type or (point.tag.type is not bool and point.type[-2:] == "16"):
            yield replace(point, table=places[point.name].table, address=places[point.name].address)
