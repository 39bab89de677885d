"""Siemens tags that share bytes, as %MW10 and %M11.0 do. Each has its own slot, and they are kept in step."""

import re
import struct
from collections.abc import Callable, Iterable
from operator import itemgetter
from typing import Any

from plantbench.plc import model as m
from plantbench.plc import runtime
from plantbench.plc.addresses import SIZES
from plantbench.plc.types import INT, Elementary, Field, Struct

_ADDRESS = re.compile(r"%([IQM])([XBWDL])(\d{1,9})(?:\.([0-7]))?")
_BYTES = {letter: max(bits // 8, 1) for letter, bits in SIZES.items()}
_REALS = {32: (">f", ">I"), 64: (">d", ">Q")}


class Group:
    """Called before each use of a member. Its bytes are one number, with the lowest address as its highest byte."""

    def __init__(self, image: int, end: int) -> None:
        self.image, self.end = image, end  # the slot of that number; the byte after its last
        self.members: list[tuple[int, int, Elementary]] = []  # slot, lowest bit, type
        self.read: Callable[[runtime.Memory], object] = itemgetter(image)
        self.agreeing: object = None  # the number and the members' values, as they were after the last call

    def __call__(self, memory: runtime.Memory) -> runtime.Memory:
        if self.read(memory) == self.agreeing:
            return memory
        before = after = memory[self.image]
        for slot, shift, kind in self.members:
            changed = (_bits(memory[slot], kind) << shift ^ before) & ((1 << kind.bits) - 1 << shift)
            after = after & ~changed | ~before & changed
        if after != before:
            for slot, shift, kind in self.members:
                memory[slot] = _value(after >> shift & (1 << kind.bits) - 1, kind)
                if kind.kind == "real":  # a NaN may come back with other bits, which is no write
                    after &= ~((1 << kind.bits) - 1 << shift)
                    after |= _bits(memory[slot], kind) << shift
            memory[self.image] = after
        self.agreeing = self.read(memory)
        return memory


def _bits(value: Any, kind: Elementary) -> int:
    if kind.kind == "real":
        real, word = _REALS[kind.bits]
        value = struct.unpack(word, struct.pack(real, value))[0]
    return int(value)


def _value(bits: int, kind: Elementary) -> Any:
    if kind.kind == "real":
        real, word = _REALS[kind.bits]
        return struct.unpack(real, struct.pack(word, bits))[0]
    return bool(bits) if kind.kind == "bool" else runtime.wrapped(bits, kind)


class Overlaps:
    def __init__(self, memory: Struct, variables: Iterable[m.Variable]) -> None:
        self.used: dict[Group, None] = {}  # those that any statement names a member of
        self._at: dict[str, Group] = {}
        self._of: dict[int, Group] = {}
        found = filter(None, (_ADDRESS.fullmatch(each.address) for each in variables))
        runs: list[tuple[str, int, list[str]]] = []  # area, end, addresses
        for area, first, size, address in sorted((each[1], int(each[3]), each[2], each[0]) for each in found):
            _, end, addresses = runs.pop() if runs and runs[-1][0] == area and first < runs[-1][1] else ("", 0, [])
            addresses.append(address)
            runs.append((area, max(end, first + _BYTES[size]), addresses))
        for _, end, addresses in runs:
            if len(addresses) > 1 and any(each[2] != "X" for each in addresses):
                self._at |= dict.fromkeys(addresses, Group(memory.allot(INT, 0), end))

    def add(self, field: Field) -> None:
        found, kind = _ADDRESS.fullmatch(field.variable.address), field.type
        if found and (group := self._at.get(found[0])) and isinstance(kind, Elementary) and kind.bits:
            shift = 8 * (group.end - int(found[3]) - _BYTES[found[2]]) + int(found[4] or 0)
            group.members.append((field.slot, shift, kind))
            group.read = itemgetter(group.image, *(slot for slot, _, _ in group.members))
            self._of[field.slot] = group

    def of(self, field: Field) -> Group | None:
        if group := self._of.get(field.slot):
            self.used[group] = None
        return group
