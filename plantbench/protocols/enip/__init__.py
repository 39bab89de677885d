"""`--connect enip://`: exchanges tags by name with a ControlLogix, CompactLogix or Micro800."""

import asyncio
import re
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from typing import TypeVar

from plantbench.errors import InputError
from plantbench.maps.iomap import default_type
from plantbench.maps.point import LIMITS, Point
from plantbench.plant.tags import REPORTS, Value
from plantbench.protocols.enip.controller import Address, Controller, Refusal
from plantbench.protocols.transport import ClientOptions, PeerError, Transport, refusal_of
from plantbench.protocols.urls import server_in, whole_setting

_TYPES = {"BOOL": "bool", "SINT": "int8", "INT": "int16", "DINT": "int32", "LINT": "int64", "USINT": "uint8"}
_TYPES |= {"UINT": "uint16", "UDINT": "uint32", "LWORD": "uint64", "BYTE": "uint8", "WORD": "uint16"}
_TYPES |= {"REAL": "float32", "LREAL": "float64"}
_PART = r"[A-Za-z_][A-Za-z0-9_:]{0,79}(?:\[[0-9]{1,9}(?:,[0-9]{1,9}){0,2}\])?"
_NAME = re.compile(rf"{_PART}(?:\.{_PART}){{0,7}}(?:\.([0-9]{{1,2}}))?")
_MODULE_INPUT = re.compile(r"[^.]*:I[0-9]?\.", re.IGNORECASE)

T = TypeVar("T")


def transport(url: str, points: Sequence[Point], options: ClientOptions) -> Transport:
    try:
        host, port, settings = server_in(url, 44818, ["slot"], "write a Logix controller as enip://HOST?slot=0")
        slot = whole_setting(settings, "slot", 0, 0, 255)
    except ValueError as error:
        raise InputError(f"--connect: {error}") from None
    return EnipTransport(Address(host, port, slot), points)


class EnipTransport(Transport):
    """A tag that the map has no row for is exchanged if the controller has one of its name."""

    def __init__(self, address: Address, points: Sequence[Point]) -> None:
        self._address, self._points = address, [replace(point, peer_address=_name(point)) for point in points]
        _check_overlaps([point for point in self._points if point.has_row])
        super().__init__(self._points)
        self._thread: ThreadPoolExecutor | None = None
        self._busy = False
        self._written: dict[Point, Value] = {}
        self.set_timeout(Transport.timeout)

    def set_timeout(self, seconds: float) -> None:
        self._patience = seconds
        self.timeout = seconds * (len(self._points) + 2)  # each request has its own limit
        self.open_timeout = 2 * self.timeout + 8 * seconds

    async def open(self) -> None:
        self._thread = ThreadPoolExecutor(1, "enip")
        self._controller = controller = Controller(self._address, self._patience)
        self.last_request, self._written = f"connect to slot {self._address.slot}", {}
        await self._call(controller.open)
        self.last_request = f"read the types of {len(self._points)} tags"
        types = await self._call(lambda: [controller.type_of(point.place) for point in self._points])
        typed, absent, refused = [], [], []
        for point, kind in zip(self._points, types, strict=True):
            if isinstance(kind, Refusal) and kind.missing and not point.has_row:
                absent.append(point)
            elif why := str(kind) if isinstance(kind, Refusal) else _misfit(point, kind):
                refused.append((point, why))
            else:
                typed.append(_typed(point, str(kind)))
        no_slot = "; nothing answers in slot 0, so it was taken for a Micro800" if controller.is_micro800 else ""
        if refused:
            raise PeerError(f"{refusal_of('cannot exchange', refused)}{no_slot}")
        _check_overlaps(typed)
        if not any(point.has_row or point.tag.drives for point in typed):
            raise PeerError(
                "the controller has no tag with the name of an actuator; "
                f"give its own names in a map's column variable, and check the slot{no_slot}"
            )
        self.actuators, self.sensors = _of_kind(typed, "actuator"), _of_kind(typed, "sensor")
        if names := [point.tag.name for point in absent if point.tag.name not in (*REPORTS, "sim_time", "heartbeat")]:
            self.warn(f"the controller has no tag for {', '.join(names)}; name each in a map's column variable")

    async def read(self) -> Sequence[Value]:
        points = [*self.actuators, *self._written]
        self.last_request = f"read {len(points)} tags"
        names = list(dict.fromkeys(point.place for point in points))
        found = _granted("read", points, await self._call(lambda: self._controller.read(names)))
        for point, raw in self._written.items():
            why = "its module writes it; inhibit the module" if _MODULE_INPUT.match(point.place) else ""
            self.check_kept(point, raw, found[point], why)
        return [found[point] for point in self.actuators]

    async def write(self, raws: Sequence[Value]) -> None:
        self._written = dict(zip(self.sensors, raws, strict=True))
        self.last_request = f"write {len(raws)} tags"
        values = {point.place: raw for point, raw in self._written.items()}
        _granted("write", self.sensors, await self._call(lambda: self._controller.write(values)))

    async def close(self) -> None:
        thread, self._thread = self._thread, None
        if thread:
            if self._busy:
                self._controller.interrupt()
            closing = thread.submit(self._controller.close)
            thread.shutdown(wait=False)
            try:
                await asyncio.shield(asyncio.wrap_future(closing))
            finally:
                self._controller.interrupt()  # where the controller does not answer the goodbye

    async def _call(self, work: Callable[[], T]) -> T:
        self._busy = True  # and stays so after a failure, when the connection is past saying goodbye
        result = await asyncio.get_running_loop().run_in_executor(self._thread, work)
        self._busy = False
        return result


def _of_kind(points: list[Point], kind: str) -> list[Point]:
    return [point for point in points if point.tag.kind == kind]


def _granted(verb: str, points: Sequence[Point], replies: Mapping[str, Value | Refusal]) -> dict[Point, Value]:
    found = {point: reply for point in points if not isinstance(reply := replies[point.place], Refusal)}
    if refused := [(point, str(replies[point.place])) for point in points if point not in found]:
        raise refusal_of(f"the controller refused to {verb}", refused)
    return found


def _name(point: Point) -> str:
    """As pylogix needs it: it misreads a space or a leading zero in an index."""
    name = re.sub(r"(?<=[\[,.])0+(?=[0-9])", "", re.sub(r"\s*([\[\],])\s*", r"\1", point.place))
    if not _NAME.fullmatch(name):
        raise InputError(
            f"{point.origin}: {point.place[:80]!r} is not a Logix tag such as Start, Motor.Run, Levels[3], "
            "Local:1:I.Data.0 or Program:Main.Start"
        )
    return name


def _bit(name: str) -> int | None:
    last = name.rpartition(".")[2]
    return int(last) if last.isdecimal() else None


def _check_overlaps(points: list[Point]) -> None:
    for at, point in enumerate(points):
        for other in points[:at]:
            short, long = sorted((point.place.lower(), other.place.lower()), key=len)
            twins = point.machine != other.machine
            if f"{long}.".startswith(f"{short}.") and (twins or "sensor" in (point.tag.kind, other.tag.kind)):
                raise InputError(
                    f"{point.origin}: {point.name} at {point.place} overlaps {other.name} at {other.place} "
                    f"({other.origin}); give each its own name in a map's column variable"
                )


def _is_bit(point: Point, kind: str) -> bool:
    return kind == "BOOL" or _bit(point.place) is not None or (kind == "DWORD" and point.place.endswith("]"))


def _misfit(point: Point, kind: str) -> str:
    own, bit = _TYPES.get(kind, ""), _bit(point.place)
    if bit is not None:
        if "int" not in own:
            return f"a {kind} has no bits to address"
        if bit >= (bits := int(own.rpartition("int")[2])):
            return f"a {kind} has the bits 0 to {bits - 1}"
    if _is_bit(point, kind):
        return "" if point.tag.type is bool else "it is one bit, and the tag is a number"
    if not own:
        return f"it is a {kind}; name one member or element that is a BOOL, an integer or a REAL"
    return f"it is a {kind}, and the tag is on or off" if point.tag.type is bool and "float" in own else ""


def _typed(point: Point, kind: str) -> Point:
    """As for a program inside plantbench: an integer holds the map's raw value, and a REAL the value itself."""
    if _is_bit(point, kind):
        return replace(point, type="bool")
    own = _TYPES[kind]
    if "float" in own:
        unscaled = (point.type, point.scale, point.offset) == (*default_type(point.tag), 0)
        return replace(point, type=own, scale=1.0 if unscaled else point.scale)
    (low, high), (own_low, own_high) = LIMITS.get(point.type, LIMITS["float32"]), LIMITS[own]
    return point if own_low <= low and high <= own_high else replace(point, type=own)
