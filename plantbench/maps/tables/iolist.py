"""The cells of an I/O list or a vendor's register map, put in the words that a map has."""

import re
from collections.abc import Mapping

from plantbench.maps.maprow import PEER_ADDRESS, TYPE_NAMES, YES_NO, squeezed
from plantbench.maps.point import TABLES, WORD_ORDERS
from plantbench.maps.tables.addresses import in_block, s7_item
from plantbench.maps.tables.headings import key, table_named, table_of_functions
from plantbench.maps.tables.table import Entry, TagTable, filled, signal

_NUMBER = r"[-+]?\d+(?:[.,]\d+)?"
_UNIT = r"(?![eE][-+]?\d)(?:1/|[^-–~/\d\s.,'’])"  # how one starts; a further digit or dash belongs to the numbers
_RANGE = re.compile(
    rf"(?P<low>{_NUMBER})\s*(?P<first_unit>{_UNIT}\S*?)??\s*(?:\.\.+|…|to|bis|[-–~])\s*"
    rf"(?P<high>{_NUMBER})\s*(?P<unit>{_UNIT}.*)?"
)
_NOTHING = ("-", "--", "–", "—", "n/a", "na", "none")


def check_offsets(entries: list[Entry], ours: bool, table: TagTable) -> bool:
    """Ours is added to the value, and a vendor's is where the register is. True if these only repeat the address."""
    given = [entry for entry in entries if entry.cells.get("offset", "0").strip("0.,").lower() not in ("", *_NOTHING)]
    # No place in memory is negative.
    scaled = [each for each in given if each.cells.keys() & {"scale", "resolution"} or each.cells["offset"][0] == "-"]
    if given and all(map(_repeats_address, given)) and (len(given) > 1 or not scaled):
        table.notes.append("the offsets repeat the addresses, so they are not added to the values")
        for entry in entries:
            entry.cells.pop("offset", "")
        return True
    for entry in given:
        if ours and not scaled and not _repeats_address(entry):
            table.warnings.append(f"{entry.origin}: the offset {entry.cells['offset']} is added to the value")
        elif not scaled:
            entry.problem = entry.problem or (
                f"is the offset {entry.cells['offset']} added to the value, or is it a place in memory? For the first, "
                "say --map-column offset=offset; to leave the column out, say --map-column offset="
            )
    return False


def _repeats_address(entry: Entry) -> bool:
    place = re.search(r"([0-9]{1,6})(?:\.([0-9]))?$", entry.address)
    offset = re.fullmatch(r"([0-9]{1,6})(?:[.,]([0-9]))?", entry.cells["offset"])
    if not place or not offset or int(place[2] or 0) != int(offset[2] or 0):
        return False
    number = int(place[1])
    if len(place[1]) >= 5 and not PEER_ADDRESS.match(entry.address):
        number = int(place[1][1:])
        return int(offset[1]) in (int(place[1]), number, number - 1, 2 * (number - 1))
    return int(offset[1]) in (number, number - 1)


def tidy(entry: Entry, names: Mapping[str, str], ours: set[str], settings: Mapping[str, str], table: TagTable) -> None:
    """In place. `names` has each column's heading, and `ours` the columns whose headings are a map's own."""
    cells = entry.cells
    for column in [column for column, cell in cells.items() if cell.lower() in _NOTHING]:
        if column != "table" or cells[column].lower() != "none" or column not in ours:
            del cells[column]
    kind = cells.get("type", "")
    if kind and squeezed(kind) not in TYPE_NAMES and (any(signal(kind)) or table_named(kind)):
        del cells["type"]
        if "table" not in cells and (signal(kind)[1] == "" or "discrete" in kind.lower()) and table_named(kind):
            cells["register"] = kind
        cells["direction"] = kind if signal(kind)[0] else kind + signal(cells.get("direction", ""))[0]
    if "hex" in key(names.get("address", "")) and re.fullmatch(r"[0-9A-Fa-f]{1,4}", cells.get("address", "")):
        cells["address"] += "h"
    s7_item(cells)
    if "db" in settings and (offset := re.fullmatch(r"([0-9]{1,5})(?:[.,]([0-7]))?", cells.get("address", ""))):
        cells["address"] = in_block(settings["db"], int(offset[1]), int(offset[2] or 0), cells.get("type", ""))
    if not ("table" in ours and "table" in cells):
        _find_table(entry, settings.get("table", ""))
    if "scale" in ours and "scale" in cells:
        cells.pop("resolution", "")  # the instrument's, then
    if re.fullmatch(r"1\s*/\s*[0-9]+", cells.get("scale", "")):
        table.notes.append("a scale such as 1/10 is what one count is worth")
        cells["resolution"] = cells.pop("scale")
    _find_range(entry)
    _find_word_order(entry)


def _find_table(entry: Entry, otherwise: str) -> None:
    cells = entry.cells
    stated = cells.pop("table", "") or cells.pop("register", "")
    if PEER_ADDRESS.match(cells.get("address", "")) or not entry.address:
        return
    kind = cells.get("direction", "") if re.search("reg|coil|hold", cells.get("direction", "").lower()) else ""
    found = table_named(stated) or table_of_functions(cells.get("function", "")) or table_named(kind)
    found = found or (otherwise if len(entry.address) < 5 or not entry.address.isdecimal() else "")
    digits = re.fullmatch(r"([0-9]{5})(\.[0-9]+)?", cells.get("address", ""))
    if digits and int(digits[1][1:]) and TABLES.get(found) == int(digits[1][0]):
        return  # in a vendor's table, holding register 40001 is a reference
    if found or (stated and not digits):
        cells["table"] = found or stated


def _find_range(entry: Entry) -> None:
    """A cell that says more or less than two numbers and a unit stays as it is, for whoever needs a range to name."""
    cells = entry.cells
    span = _RANGE.fullmatch(cells.get("range", "").replace("−", "-")[:80])
    if span and span["first_unit"] in (None, span["unit"]) and not _RANGE.search(span["unit"] or ""):
        del cells["range"]
        cells |= filled(low=span["low"], high=span["high"], unit=entry.unit or span["unit"] or "")


def _find_word_order(entry: Entry) -> None:
    cells = entry.cells
    words, bytes_, endianness = (cells.pop(column, "").lower() for column in ("word_swap", "byte_swap", "endianness"))
    if "word_order" in cells:
        return
    if odd := [cell for cell in (words, bytes_) if cell and cell not in YES_NO]:
        entry.problem = entry.problem or f"a swap is yes or no, not {odd[0]!r}"
    elif YES_NO.get(words) or YES_NO.get(bytes_):
        cells["word_order"] = WORD_ORDERS[YES_NO.get(words, False) + 2 * YES_NO.get(bytes_, False)]
    elif squeezed(endianness).upper() in WORD_ORDERS:
        cells["word_order"] = endianness
    elif endianness and not re.fullmatch("big(endian)?|be", squeezed(endianness)) and entry.type[-2:] in ("32", "64"):
        entry.problem = entry.problem or (
            f"makers mean different things by {endianness!r}; say --map-set word_order=CDAB for the low word first, "
            "or DCBA for the low byte first"
        )
