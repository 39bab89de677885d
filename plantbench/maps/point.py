"""One row of an I/O map: where a tag stands on the wire, and how its value is written there."""

import math
import struct
from dataclasses import dataclass
from functools import cached_property

from plantbench.errors import InputError
from plantbench.plant.tags import Tag, Value

# The Modbus tables, each with the first digit of its 40001-style references.
TABLES = {"coil": 0, "discrete": 1, "input": 3, "holding": 4}
BIT_TABLES = ("coil", "discrete")
WRITABLE_TABLES = ("coil", "holding")
WORD_ORDERS = ("ABCD", "CDAB", "BADC", "DCBA")  # A is the most significant byte

# Wire types, with their `struct` codes.
TYPES = {"bool": "H", "int8": "b", "uint8": "B", "int16": "h", "uint16": "H", "int32": "i", "uint32": "I"}
TYPES |= {"int64": "q", "uint64": "Q", "float32": "f", "float64": "d"}

LIMITS: dict[str, tuple[float, float]] = {"float32": (-3.4028234663852886e38, 3.4028234663852886e38)}
LIMITS |= {f"int{bits}": (-(1 << bits - 1), (1 << bits - 1) - 1) for bits in (8, 16, 32, 64)}
LIMITS |= {f"uint{bits}": (0, (1 << bits) - 1) for bits in (8, 16, 32, 64)}


@dataclass(frozen=True, eq=False)
class Point:
    """raw = value × scale + offset. A Modbus row has a table and an address; any other has a `peer_address`."""

    machine: str
    tag: Tag
    table: str = ""
    address: int = 0  # 0-based
    type: str = ""  # one of TYPES; empty where the peer's own type is to be taken
    scale: float = 1.0
    offset: float = 0.0
    word_order: str = "ABCD"
    bit: int | None = None  # of a register; 0 is the least significant
    invert: bool = False
    unit_id: int | None = None  # None for the machine's own, or with --connect the URL's
    peer_address: str = ""  # a node id, or an S7 address, as the user wrote it
    origin: str = "the default map"  # or file:line, for messages
    variable: str = ""  # of a PLC program that runs inside plantbench: a name, or an address such as %I0.3

    @cached_property
    def name(self) -> str:
        return f"{self.machine}.{self.tag.name}"

    @property
    def has_row(self) -> bool:
        """Whether it is from a map file, and not from the default map."""
        return self.origin != Point.origin

    @cached_property
    def size(self) -> int:
        """The Modbus addresses that it takes."""
        return max(struct.calcsize(">" + TYPES[self.type]) // 2, 1)

    @cached_property
    def reference(self) -> str:
        """The 1-based form of a Modbus address: 40001 for holding register 0."""
        return f"{TABLES[self.table]}{self.address + 1:0{4 if self.address < 9999 else 5}}"

    @cached_property
    def place(self) -> str:
        """Its address in words."""
        if self.peer_address or not self.table:
            return self.peer_address or self.variable
        return f"{self.table} {self.address}{'' if self.bit is None else f'.{self.bit}'}"

    def to_raw(self, value: Value) -> tuple[Value, bool]:
        """The number for the wire, and whether it had to saturate. A counter wraps instead."""
        if self.tag.type is bool:
            state = bool(value) != self.invert
            return (state if self.type in ("bool", "") else int(state)), False
        raw = value * self.scale + self.offset
        if self.type not in LIMITS:
            return raw, False
        low, high = LIMITS[self.type]
        if self.type != "float32":
            if math.isnan(raw):
                return 0, True
            if self.tag.counter:
                return (round(raw) - int(low)) % int(high - low + 1) + int(low), False
            raw = round(min(max(raw, 2 * low - 1), 2 * high))  # finite, and still beyond the limits if it was
        return (low, True) if raw < low else (high, True) if raw > high else (raw, False)

    def from_raw(self, raw: Value) -> tuple[Value, bool]:
        """The tag's value, and whether it had to be held at an end of the tag's range."""
        if not isinstance(raw, bool | int | float) or not math.isfinite(raw):
            raise InputError(f"{self.name} at {self.place} cannot be {raw!r}")
        if self.tag.type is bool:
            return bool(raw) != self.invert, False
        value = (raw - self.offset) / self.scale
        low, high = self.tag.range or (value, value)
        slack = (high - low) * 1e-6  # rounding at the very end of the range is not saturation
        return self.tag.limited(value), not low - slack <= value <= high + slack

    def pack(self, raw: Value) -> bytes:
        return self._ordered(struct.pack(">" + TYPES[self.type], raw))

    def unpack(self, data: bytes) -> Value:
        raw: Value = struct.unpack(">" + TYPES[self.type], self._ordered(data))[0]
        return raw

    def _ordered(self, data: bytes) -> bytes:
        """Big-endian bytes in this word order; the same shuffle turns them back."""
        if self.word_order == "ABCD":
            return data
        words = [data[at : at + 2] for at in range(0, len(data), 2)]
        if self.word_order in ("CDAB", "DCBA"):
            words.reverse()
        if self.word_order in ("BADC", "DCBA"):
            words = [word[::-1] for word in words]
        return b"".join(words)
