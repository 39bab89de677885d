"""A tag table in our own terms, whatever wrote it."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from plantbench.errors import InputError
from plantbench.maps.maprow import AMBIGUOUS_NUMBER, TYPE_NAMES, squeezed

Direction = Literal["input", "output", ""]  # as the PLC sees it
UNMARKED = "unmarked"  # in the column match, for a row that leaves it empty

_AREA = re.compile(r"%?P?([IEQA])[XBWDL]?\s*[0-9]|[^:]+:(?:[0-9]+:)?([IO])[0-9]*\b", re.IGNORECASE)
_WORDS = re.compile(
    r"(?P<kind>digital|discrete|binary|analog(?:ue)?|d|a)?(?:(?P<input>input|in|i|eingang|entrada|sensor)"
    r"|(?P<output>output|out|o|q|ausgang|salida|actuator))?s?(?P<after>digital(?:es)?|anal[oó]gicas?)?"
)


class NotATagTable(InputError):
    """A file that may well be something else, such as a PLC program."""


@dataclass(slots=True)
class Entry:
    """One row. Its cells go by the columns of a map, where `tag` is the row's name; empty ones are left out.

    Beside those there may be `comment`, `label`, `direction`, `unit`, `low` and `high`, and these:
    - `range`, if it could not be read as a low and a high;
    - `wired`, a place that tells the direction but that no protocol reaches, such as `Local:1:I.Data.0`;
    - `used_as`, the only direction that a program's use of a variable leaves it.
    """

    origin: str  # file:row, for messages
    cells: dict[str, str]
    problem: str = ""  # why it cannot be used, which matters only if it is wanted

    @property
    def name(self) -> str:
        return self.cells.get("tag", "")

    @property
    def comment(self) -> str:
        return self.cells.get("comment", "")

    @property
    def label(self) -> str:
        return self.cells.get("label", "")

    @property
    def unit(self) -> str:
        return self.cells.get("unit", "")

    @property
    def address(self) -> str:
        return self.cells.get("address") or self.cells.get("reference") or self.cells.get("wired", "")

    @property
    def direction(self) -> Direction:
        if stated := signal(self.cells.get("direction", ""))[0]:
            return stated
        area = _AREA.match(self.cells.get("wired") or self.address)
        return "" if not area else "input" if (area[1] or area[2]) in "IEie" else "output"

    @property
    def type(self) -> str:
        """One of a point's types, `number` for an analog signal of no stated type, `other`, or empty if not known."""
        if "type" in self.cells:
            return TYPE_NAMES.get(squeezed(self.cells["type"]), "other")
        if stated := signal(self.cells.get("direction", ""))[1]:
            return stated
        place = f"{self.cells.get('table', '')} {self.address}".strip().upper()
        if re.search(r"^(COIL|DISCRETE)|^[01][0-9]{4,5}$|[0-9A-Z]\.[0-9]+$", place):
            return "bool"
        return "number" if re.match(r"%?(P?[IEQAM]|DB[0-9]+\.DB)[BWD]", place) else ""

    @property
    def ends(self) -> tuple[str, str]:
        """Of its range, as they are written."""
        cells = self.cells
        return cells.get("eng_min") or cells.get("low", ""), cells.get("eng_max") or cells.get("high", "")

    @property
    def range(self) -> tuple[float, float] | None:
        """None too if it cannot be read, or if 1,500 could be either of two numbers."""
        try:
            low, high = (float(end.replace(",", ".")) for end in self.ends if not AMBIGUOUS_NUMBER.fullmatch(end))
        except ValueError:
            return None
        return (low, high) if 0 < high - low < math.inf else None


@dataclass
class TagTable:
    path: str
    layout: str  # in words: "a Kepware export"
    entries: list[Entry]
    used: list[str] = field(default_factory=list)  # headings
    unused: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)  # how something was taken
    warnings: list[str] = field(default_factory=list)
    own: bool = False  # written for plantbench, so that a prefix is a machine and a slip in a name is an error
    only_tags: bool = False  # and in our columns alone, so that any name which is no tag is one
    modicon: bool = True  # whether %MW100 can be a Modicon's, and so a Modbus address
    unaddressed: str = ""  # what to do about a table that gives no addresses

    def reading(self, *counts: str) -> str:
        """The one line that says how it was read."""
        parts = [f"read as {self.layout}"]
        if any(" as " in heading for heading in self.used):  # one is not called by its usual name
            parts.append(f"columns used: {listed(self.used)}")
        if self.unused:
            parts.append(f"{'not' if len(parts) > 1 else 'columns not'} used: {listed(self.unused)}")
        return f"{self.path}: {'; '.join([*parts, *dict.fromkeys(self.notes), *counts])}."


def signal(words: str) -> tuple[Direction, str]:
    """The direction and the type that words such as `Digital Input` or `AO` state."""
    if not (found := _WORDS.fullmatch(squeezed(words))) or squeezed(words) in ("a", "d"):
        return "", ""
    kind = found["kind"] or found["after"] or ""
    direction: Direction = "input" if found["input"] else "output" if found["output"] else ""
    return direction, "number" if kind.startswith("a") else "bool" if kind else ""


def filled(**cells: str) -> dict[str, str]:
    return {column: cell for column, cell in cells.items() if cell}


def listed(names: Iterable[str], most: int = 40) -> str:
    shown = [" ".join(name.split())[:60] for name in dict.fromkeys(names)]
    return ", ".join(shown[:most]) + (f" and {len(shown) - most} more" if len(shown) > most else "")
