"""The source of a Siemens data block. It states no offsets: they follow from the standard layout."""

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from plantbench.errors import InputError, unknown
from plantbench.maps.tables.addresses import in_block
from plantbench.maps.tables.options import Options
from plantbench.maps.tables.table import Entry, TagTable, filled
from plantbench.spreadsheet import MOST_ROWS

DEEPEST = 20  # structures inside one another
LONGEST_LISTED = 256  # elements; a longer array only takes up room

_BITS = {"BOOL": 1} | dict.fromkeys(("BYTE", "CHAR", "SINT", "USINT"), 8)
_BITS |= dict.fromkeys(("WORD", "INT", "UINT", "WCHAR", "DATE", "S5TIME"), 16)
_BITS |= dict.fromkeys(("DWORD", "DINT", "UDINT", "REAL", "TIME", "TOD", "TIME_OF_DAY"), 32)
_BITS |= dict.fromkeys(("LWORD", "LINT", "ULINT", "LREAL", "LTIME", "LTOD", "LTIME_OF_DAY", "LDT"), 64)
_BITS |= {"DT": 64, "DATE_AND_TIME": 64, "DTL": 96}
_TOKEN = re.compile(
    r"//[^\n]*|\(\*.*?(?:\*\)|\Z)|\{[^}]*\}?|\"[^\"\n]*\"|'(?:\$.|[^'$\n])*'|(?i:TITLE)\s*=[^\n]*|-?\w+|\.\.|:=|\n|\S",
    re.DOTALL,
)
_ADVICE = "generate the source with its dependent blocks, or move this variable up"


class _Token(NamedTuple):
    text: str
    line: int


@dataclass
class _Type:
    name: str
    bits: int | None  # None if it is not known
    members: list[tuple[_Token, "_Type"]] = field(default_factory=list)
    element: "_Type | None" = None
    indices: range = range(0)
    depth: int = 0


def read(path: str, text: str, options: Options) -> TagTable:
    source = _Source(path, text)
    blocks, number = source.blocks(), options.settings.get("db", "")
    if not blocks:
        raise InputError(f"{path}: there is no DATA_BLOCK in this source")
    if (wanted := options.settings.get("group", "")) and wanted in blocks:
        blocks = {wanted: blocks[wanted]}
    if number and len(blocks) > 1:
        choice = unknown("data block", wanted, blocks) if wanted else f"it has {', '.join(blocks)}"
        raise InputError(f"{path}: say which block is DB{number}, with --map-set group=NAME; {choice}")
    table = TagTable(path, "the source of a Siemens data block", [], ["name", "type", "comment"], modicon=False)
    for name, (kind, optimised) in blocks.items():
        own = number or (name[2:] if re.fullmatch(r"DB[0-9]+", name) else "")
        if optimised:
            table.unaddressed = (
                f"{name} is an optimised block, which has no offsets; switch off optimised block access in its "
                "properties and generate the source again, or map its OPC UA nodes"
            )
        elif not own:
            table.unaddressed = f"the source does not say which number {name} has; give it as --map-set db=5"
        else:
            table.notes.append(f"{name} is DB{own}, with the offsets of the standard layout")
        _Layout(source, table, "" if optimised else own).place(kind, f'"{name}"', 0)
    return table


@dataclass
class _Layout:
    source: "_Source"
    table: TagTable
    number: str
    at: int = 0  # bits from the start of the block
    lost: str = ""  # the type of unknown size after which no offset is known
    visited: int = 0

    def place(self, kind: _Type, name: str, line: int) -> None:
        self.visited += 1
        if self.visited > 2 * MOST_ROWS or len(self.table.entries) > MOST_ROWS:
            raise InputError(f"{self.table.path}: more than the limit of {MOST_ROWS} variables")
        start = self.at = _aligned(self.at, kind)
        if kind.members:
            for token, member in kind.members:
                self.place(member, f"{name}.{token.text}", token.line)
        elif kind.element and len(kind.indices) <= LONGEST_LISTED:
            for index in kind.indices:
                self.place(kind.element, f"{name}[{index}]", line)
        else:
            comment = self.source.comments.get(line, "")
            cells = filled(tag=name.replace('"', ""), variable=name, type=kind.name, comment=comment)
            if self.number and not self.lost:
                cells["address"] = in_block(self.number, *divmod(start, 8), kind.name)
            problem = f"its offset is not known, since the size of {self.lost} before it is not; {_ADVICE}"
            self.table.entries.append(Entry(f"{self.table.path}:{line}", cells, self.number and self.lost and problem))
        if kind.bits is None:
            self.lost = self.lost or kind.name
        self.at = start + (kind.bits or 0)


def _aligned(at: int, kind: _Type) -> int:
    """Bits are packed, a byte starts a byte, and all else starts at an even byte."""
    step = kind.bits if kind.bits in (1, 8) else 16
    return -(-at // step) * step


def _even(bits: int) -> int:
    return -(-bits // 16) * 16


class _Source:
    def __init__(self, path: str, text: str) -> None:
        self.path, self.at = path, 0
        self.tokens: list[_Token] = []
        self.comments: dict[int, str] = {}  # by line
        self.optimised: set[int] = set()  # the tokens that such an attribute stands before
        self.types: dict[str, _Type] = {}
        line = 1
        for token in _TOKEN.findall(text):
            if token.startswith("//"):
                self.comments[line] = token[2:].strip()
            elif re.match(r"\{.*?S7_Optimized_Access\s*:=\s*'TRUE'", token, re.IGNORECASE | re.DOTALL):
                self.optimised.add(len(self.tokens))
            elif not token.startswith(("\n", "(*", "{")):
                self.tokens.append(_Token(token, line))
            line += token.count("\n")

    def blocks(self) -> dict[str, tuple[_Type, bool]]:
        """Each with whether it is optimised."""
        found = {}
        while self.at < len(self.tokens):
            if (word := self.take().text.upper()) not in ("TYPE", "DATA_BLOCK"):
                continue
            name, start = self.name(), self.at
            while self.next() not in ("STRUCT", "VAR", "BEGIN", "END_TYPE") and not self.next().startswith('"'):
                self.take()
            optimised = not self.optimised.isdisjoint(range(start, self.at + 1))
            kind = self.variables() if self.next() == "VAR" else self.type(0)
            if word == "TYPE":
                self.types[name.upper()] = kind
            else:
                found[name] = kind, optimised
        return found

    def next(self) -> str:
        if self.at >= len(self.tokens):
            raise InputError(f"{self.path}:{self.tokens[-1].line}: the source ends in the middle of a block")
        return self.tokens[self.at].text.upper()

    def take(self, wanted: str = "") -> _Token:
        if self.next() != wanted and wanted:
            raise self.error(f"expected {wanted!r}")
        self.at += 1
        return self.tokens[self.at - 1]

    def error(self, message: str) -> InputError:
        token = self.tokens[min(self.at, len(self.tokens) - 1)]
        return InputError(f"{self.path}:{token.line}: {message}, at {token.text[:40]!r}")

    def name(self) -> str:
        name = self.take().text
        return name.upper() + self.take().text if name.upper() in ("DB", "UDT") else name.strip('"')

    def whole(self) -> int:
        if not re.fullmatch(r"-?[0-9]{1,9}", self.next()):
            raise self.error("expected a whole number")
        return int(self.take().text)

    def variables(self) -> _Type:
        """An optimised block has sections in place of a STRUCT."""
        members = []
        while self.next() == "VAR":
            self.take()
            while self.next() in ("RETAIN", "NON_RETAIN", "DB_SPECIFIC"):
                self.take()
            members += self.struct("END_VAR", 0).members
        return _Type("Struct", None, members)

    def struct(self, end: str, depth: int) -> _Type:
        members, bits = [], 0
        while self.next() != end:
            name = self.take()
            self.take(":")
            members.append((name, kind := self.type(depth + 1)))
            bits = _aligned(bits, kind) + (kind.bits or 0)
            if self.next() == ":=":
                while self.next() != ";":
                    self.take()
            if self.next() == ";" or not kind.members:
                self.take(";")
        self.take()
        deepest = max((kind.depth for _, kind in members), default=0)
        return _Type("Struct", _even(bits), members, depth=deepest + 1)

    def type(self, depth: int) -> _Type:
        kind = self.types.get(self.next().strip('"')) if depth <= DEEPEST else None
        if depth + (kind.depth if kind else 0) > DEEPEST:
            raise self.error(f"more than the limit of {DEEPEST} structures inside one another")
        word = (name := self.name()).upper()
        if word == "STRUCT":
            return self.struct("END_STRUCT", depth)
        if word == "ARRAY":
            return self.array(depth)
        if word in ("STRING", "WSTRING"):
            length = 254
            if self.next() == "[":
                _, length, _ = self.take(), self.whole(), self.take("]")
            return _Type(name, _even((length + 2) * (8 if word == "STRING" else 16)))
        return self.types.get(word) or _Type(name, _BITS.get(word))

    def array(self, depth: int) -> _Type:
        spans: list[range] = []
        while self.next() != "]":
            self.take("," if spans else "[")
            low, _, high = self.whole(), self.take(".."), self.whole()
            spans.append(range(low, high + 1))
        self.take()
        self.take("OF")
        element = self.type(depth + 1)
        # How the rows of bits and bytes in several dimensions are padded is not something to guess.
        known = element.bits is not None and (len(spans) == 1 or element.bits >= 16)
        bits = _even(math.prod(map(len, spans)) * (element.bits or 0)) if known else None
        name = f"an array of {element.name}"
        return _Type(name, bits, [], element, spans[0], element.depth + 1) if len(spans) == 1 else _Type(name, bits)
