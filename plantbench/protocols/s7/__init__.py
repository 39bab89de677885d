"""`--connect s7://`: reads and writes a Siemens PLC's data blocks, flags, inputs and outputs."""

import re
from collections.abc import Sequence

from plantbench.errors import InputError
from plantbench.maps.point import Point
from plantbench.plant.tags import Value
from plantbench.protocols.s7.items import Item, Place, check_overlaps, item_for, place_of, read_items, write_items
from plantbench.protocols.s7.session import Refusal, Session, Station
from plantbench.protocols.transport import ClientOptions, PeerError, Transport, refusal_of
from plantbench.protocols.urls import server_in, whole_setting

_FORM = (
    "write an S7 PLC as s7://HOST:102?rack=0&slot=1, "
    "or a LOGO! or S7-200 as s7://HOST?local_tsap=01.00&remote_tsap=02.00"
)


def transport(url: str, points: Sequence[Point], options: ClientOptions) -> Transport:
    return S7Transport(url, points)


class S7Transport(Transport):
    def __init__(self, url: str, points: Sequence[Point]) -> None:
        self._station = _station(url)
        places = [place_of(point) for point in points]
        check_overlaps(places)
        super().__init__([place.point for place in places])
        self._places = places
        self._session: Session | None = None
        self._written: dict[Point, Value] = {}
        self.set_timeout(Transport.timeout)

    def set_timeout(self, seconds: float) -> None:
        self._patience = seconds
        self.timeout = seconds * (2 * len(self._places) + 2)  # each request has its own limit
        self.open_timeout = max(Transport.open_timeout, seconds) + self.timeout

    async def open(self) -> None:
        """What a peer cannot do is learnt anew on each connection."""
        self._session = session = Session(self._station, self._patience)
        await session.open(max(Transport.open_timeout, self._patience))
        self._reads, self._written = read_items(self._places), {}
        await self._read_all()  # before anything is written
        self._writes = write_items([place for place in self._places if place.point.tag.kind == "sensor"])
        bits = [item for item in self._writes if item.bit is not None]
        self._shared: list[Item] = []
        if bits and not await session.has_bits(bits[0]):
            self._writes = [item for item in self._writes if item.bit is None]
            self._shared = read_items([item.places[0] for item in bits], across_gaps=False)
            self.warn(
                "it cannot address single bits, so their bytes are read and written back, "
                "which can undo its own change to another bit; give the sensors bytes of their own"
            )

    async def read(self) -> Sequence[Value]:
        found = await self._read_all()
        for point, raw in self._written.items():
            why = "an input module may own that address" if point.place.strip("% ")[0] in "IiEe" else ""
            self.check_kept(point, raw, found[point], why)
        return [found[point] for point in self.actuators]

    async def write(self, raws: Sequence[Value]) -> None:
        assert self._session
        self._written = written = dict(zip(self.sensors, raws, strict=True))
        changes = [(item, item.encode(written)) for item in self._writes]
        for item, before in zip(self._shared, await self._session.read(self._shared), strict=True):
            if isinstance(before, Refusal):
                raise _refused("read", [(item, before)])
            if (after := item.encode(written, before)) != before:  # rarely, since the PLC may change its own bits
                changes.append((item, after))
        self.last_request = _described("write", [item for item, _ in changes])
        replies = await self._session.write(changes)
        if refused := [(item, reply) for (item, _), reply in zip(changes, replies, strict=True) if reply]:
            raise _refused("write", refused)

    async def close(self) -> None:
        if self._session:
            await self._session.close()

    async def _read_all(self) -> dict[Point, Value]:
        """The sensors too. A block that is refused is read row by row, to go round a gap or to name the row."""
        assert self._session
        while True:
            self.last_request = _described("read", self._reads)
            replies = dict(zip(self._reads, await self._session.read(self._reads), strict=True))
            refused = {item: reply for item, reply in replies.items() if isinstance(reply, Refusal)}
            if not refused:
                return {
                    point: raw for item, data in replies.items() if isinstance(data, bytes)
                    for point, raw in item.decode(data)
                }  # fmt: skip
            if all(len(item.places) == 1 for item in refused):
                raise _refused("read", list(refused.items()))
            self._reads = [
                part for item in self._reads for part in (map(item_for, item.places) if item in refused else [item])
            ]


def _described(verb: str, items: list[Item]) -> str:
    return f"{verb} {items[0] if items else 'nothing'}" + (f" and {len(items) - 1} more" if items[1:] else "")


def _refused(verb: str, refused: list[tuple[Item, Refusal]]) -> PeerError:
    rows = [(place.point, _why(place, refusal)) for item, refusal in refused for place in item.places]
    return refusal_of(f"the PLC refused to {verb}", rows)


def _why(place: Place, refusal: Refusal) -> str:
    if refusal is Refusal.OUT_OF_RANGE and place.area == "DB":
        return f"it is past the end of DB{place.db}, or that block has optimised block access"
    if refusal is Refusal.OUT_OF_RANGE:
        return f"it is past the end of the CPU's {'bit memory' if place.area == 'M' else 'process image'}"
    if refusal is Refusal.NO_SUCH_OBJECT and place.area == "DB":
        return f"there is no DB{place.db}, or it has optimised block access"
    return str(refusal.value)


def _station(url: str) -> Station:
    try:
        host, port, settings = server_in(url, 102, ["rack", "slot", "local_tsap", "remote_tsap"], _FORM)
        if "remote_tsap" not in settings:
            rack, slot = whole_setting(settings, "rack", 0, 0, 7), whole_setting(settings, "slot", 1, 0, 31)
            remote, words = 0x100 | rack << 5 | slot, f"in rack {rack}, slot {slot}"
        elif settings.keys() & {"rack", "slot"}:
            raise InputError("give rack and slot, or remote_tsap, but not both")
        else:
            remote = _tsap(settings["remote_tsap"])
            words = f"at the remote TSAP {remote >> 8:02X}.{remote & 0xFF:02X}"
        return Station(host, port, _tsap(settings.get("local_tsap", "01.00")), remote, words)
    except ValueError as error:
        raise InputError(f"--connect: {error}") from None


def _tsap(text: str) -> int:
    """As Siemens writes it, or as Snap7 does. 512 would be decimal to Snap7, and is refused."""
    parts = re.fullmatch(r"(?:0x)?([0-9a-f]{1,2})\.?([0-9a-f]{2})", text.lower())
    if not parts or (text.isdecimal() and len(text) < 4):
        raise InputError(f"a TSAP is two bytes in hexadecimal, as 02.00 or 0x0200, not {text!r}")
    return int(parts[1] + parts[2], 16)
