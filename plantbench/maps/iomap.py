"""The map in effect: the default one, with the rows of a map file laid over it."""

import logging
import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from plantbench.errors import InputError
from plantbench.maps.point import Point
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Tag

PANEL_START = 1000

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class IOMap:
    machines: tuple[MachineType, ...]  # in the order that gives them their unit ids
    points: tuple[Point, ...]  # at most one a tag, in order of declaration; a probe has none
    panel: tuple[Point, ...]  # the second block, through which a SCADA works the panel inputs
    named: tuple[Point, ...] = ()  # those of `points` that a file gave
    reading: str = ""  # the line that says how that file was read

    def point(self, machine: str, tag: str) -> Point | None:
        return next((point for point in self.points if point.machine == machine and point.tag.name == tag), None)

    def served_unit(self, point: Point) -> int:
        """The unit id at which our server has a point."""
        if point.unit_id is None or len(self.machines) == 1:
            return 1 + [machine.name for machine in self.machines].index(point.machine)
        return point.unit_id


def default_type(tag: Tag) -> tuple[str, float]:
    """The wire type and scale: the largest power of ten at which the tag's range fits one register."""
    if tag.type is bool:
        return "bool", 1.0
    if tag.counter or tag.range is None:
        return "uint16", 1.0
    low, high = tag.range
    # An analog value stays under 32768, so that it reads the same as an INT and as a WORD.
    room = 65535 if tag.type is int and low >= 0 else 32767
    power = math.floor(math.log10(room / max(-low, high)))
    return "int16" if low < 0 else "uint16", float(f"1e{min(power, 0) if tag.type is int else power}")


def default_map(machines: Sequence[MachineType]) -> IOMap:
    points: list[Point] = []
    panel: list[Point] = []
    for machine in machines:
        wired = [tag for tag in machine.io_type.tags.values() if tag.wired]
        points += _block(machine, wired, start=0)
        panel += _block(machine, [tag for tag in wired if tag.panel], start=PANEL_START)
    return IOMap(tuple(machines), tuple(points), tuple(panel))


def _block(machine: MachineType, tags: Iterable[Tag], start: int) -> Iterable[Point]:
    used: Counter[str] = Counter()
    for tag in tags:
        bits, words = ("coil", "holding") if start or tag.kind == "actuator" else ("discrete", "input")
        table = bits if tag.type is bool else words
        yield Point(machine.name, tag, table, start + used[table], *default_type(tag))
        used[table] += 1


def overlaid(default: IOMap, named: Sequence[Point], dropped: Iterable[str] = ()) -> IOMap:
    """`default` with the `named` rows in place of its own, and without the `dropped` ones (`machine.tag`)."""
    given, gone = {point.name: point for point in named}, set(dropped)
    points = [given.get(point.name, point) for point in default.points if point.name in given or point.name not in gone]
    merged = replace(default, points=tuple(points), named=tuple(point for point in points if point.name in given))
    return replace(merged, panel=tuple(_free_panel(merged)))


def _free_panel(io_map: IOMap) -> list[Point]:
    """The PLC's addresses come first: a panel block that one of them falls into is left out."""
    taken = {
        (io_map.served_unit(point), point.table, point.address + word): point
        for point in io_map.named
        if point.table
        for word in range(point.size)
    }
    lost = {}
    for point in io_map.panel:
        if other := taken.get((io_map.served_unit(point), point.table, point.address)):
            lost[point.machine, point.table] = other
    for (machine, table), other in lost.items():
        log.info("%s: %s is at %s, so %s has no panel block in that table", other.origin, other.name, table, machine)
    return [point for point in io_map.panel if (point.machine, point.table) not in lost]


def check_overlaps(placed: Iterable[tuple[int, Point]]) -> None:
    """Refuse two Modbus points, each with its unit id, that share any bit."""
    owners: dict[tuple[int, str, int], list[Point]] = {}
    for unit, point in placed:
        for address in range(point.address, point.address + point.size):
            sharers = owners.setdefault((unit, point.table, address), [])
            for other in sharers:
                if None in (point.bit, other.bit) or point.bit == other.bit:
                    raise _overlap(point, other)
            sharers.append(point)


def _overlap(point: Point, other: Point) -> InputError:
    if not point.has_row:
        point, other = other, point
    message = f"{point.origin}: {point.name} at {point.place} overlaps {other.name} at {other.place} ({other.origin})"
    if not other.has_row:
        message += f"; move {other.tag.name} with a row of its own, or drop all default rows with the row *,none"
    return InputError(message)


def check_modbus(points: Iterable[Point]) -> None:
    for point in points:
        if point.peer_address:
            raise InputError(
                f"{point.origin}: {point.peer_address!r} is not a Modbus address; "
                "node ids and S7 addresses go with --connect opc.tcp:// and --connect s7://"
            )
