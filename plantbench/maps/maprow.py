"""One row of a map file, read into a Point and written from one."""

import logging
import math
import re
from collections.abc import Mapping
from dataclasses import replace
from unicodedata import normalize

from plantbench.errors import InputError, unknown
from plantbench.maps.iomap import default_type
from plantbench.maps.point import BIT_TABLES, TABLES, TYPES, WORD_ORDERS, Point
from plantbench.plant.tags import Tag
from plantbench.spreadsheet import Number

Cells = Mapping[str, str]  # by column; empty cells are left out

# Other spellings, as `squeezed` leaves them.
TABLE_NAMES = {name: name for name in TABLES} | {"coils": "coil", "0x": "coil", "1x": "discrete"}
TABLE_NAMES |= {"3x": "input", "4x": "holding", "di": "discrete", "ir": "input", "hr": "holding"}
TABLE_NAMES |= {
    words + plural: table
    for words, table in {"discreteinput": "discrete", "inputregister": "input", "holdingregister": "holding"}.items()
    for plural in ("", "s")
}
_SIGNS = {"s": "int", "i": "int", "sint": "int", "signed": "int", "u": "uint", "us": "uint", "unsigned": "uint"}
TYPE_NAMES = {name: name for name in TYPES} | {"bit": "bool", "boolean": "bool", "float": "float32", "real": "float32"}
TYPE_NAMES |= {"int": "int16", "uint": "uint16", "word": "uint16", "dint": "int32", "udint": "uint32"}
TYPE_NAMES |= {"sint": "int8", "usint": "uint8", "byte": "uint8", "lreal": "float64", "double": "float64"}
TYPE_NAMES |= {"short": "int16", "ushort": "uint16", "long": "int32", "ulong": "uint32", "ebool": "bool"}
TYPE_NAMES |= {"lint": "int64", "llong": "int64", "ulint": "uint64", "lword": "uint64", "qword": "uint64"}
TYPE_NAMES |= {f"{short}{bits}": f"{kind}{bits}" for short, kind in _SIGNS.items() for bits in (8, 16, 32, 64)}
TYPE_NAMES |= {"dword": "uint32", "f32": "float32", "f64": "float64", "single": "float32"}
YES_NO = dict.fromkeys(("1", "true", "yes", "y", "x", "wahr", "vrai", "ja", "si", "sí"), True)
YES_NO |= dict.fromkeys(("0", "false", "no", "n", "falsch", "faux", "nein"), False)

PEER_ADDRESS = re.compile(r"(ns|nsu|svr|[isgb])\s*=|%?((db|[miqea][xbwd]?|v[bwd])\s*[0-9]|v[0-9]+\.[0-7]$)", re.I)
AMBIGUOUS_NUMBER = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")  # the comma may be a decimal one or mark thousands
_ADDRESS = re.compile(r"([134]x)?([0-9]{1,6})(?:[.,:]([0-9]{1,2}))?", re.IGNORECASE)
_HEX = re.compile(r"(?:0x|16#)([0-9a-f]{1,4})|([0-9a-f]{1,5})h", re.IGNORECASE)
_SCALING = ("raw_min", "raw_max", "eng_min", "eng_max")

log = logging.getLogger(__name__)


def squeezed(text: str) -> str:
    return re.sub(r"[\s_-]", "", normalize("NFKC", text).lower())


def read_row(machine: str, tag: Tag, cells: Cells, origin: str) -> Point:
    point = Point(machine, tag, origin=origin, variable=cells.get("variable", ""))
    if PEER_ADDRESS.match(cells.get("address", "")):
        point = replace(point, peer_address=cells["address"])
    elif not point.variable or cells.keys() & {"address", "reference", "table"}:
        point = _located(point, cells)
    point = _scaled(_typed(point, cells), cells)
    order = squeezed(cells.get("word_order", "ABCD")).upper()
    if order not in WORD_ORDERS:
        raise InputError(f"unknown word order {cells['word_order']!r}; choose from {', '.join(WORD_ORDERS)}")
    invert = YES_NO.get(cells.get("invert", "no").lower())
    if invert is None:
        raise InputError(f"invert is yes or no, not {cells['invert']!r}")
    if invert and tag.type is not bool:
        raise InputError(f"{tag.name} is a number, so it cannot be inverted; give it a negative scale")
    unit_id = _whole(cells, "unit_id", 255) if "unit_id" in cells else None
    if point.table and point.address + point.size > 65536:
        raise InputError(f"{tag.name} at {point.place} runs past the last address, 65535")
    return replace(point, word_order=order, invert=invert, unit_id=unit_id)


def written_row(point: Point) -> dict[str, str | int | float | None]:
    """The cells, by column, that read back as the same point. None stands for an empty cell."""
    number = point.tag.type is not bool
    return {
        "tag": point.tag.name,
        "table": point.table or None,
        "address": point.address if point.table else point.peer_address or None,
        "reference": point.reference if point.table else None,
        "bit": point.bit,
        "type": point.type or None,
        "scale": point.scale if number else None,
        "offset": point.offset or None,
        "word_order": point.word_order if point.word_order != "ABCD" or point.type[-2:] in ("32", "64") else None,
        "invert": "yes" if point.invert else None,
        "unit_id": point.unit_id,
        "variable": point.variable or None,
    }


def _located(point: Point, cells: Cells) -> Point:
    table = ""
    if "table" in cells and not (table := TABLE_NAMES.get(squeezed(cells["table"]), "")):
        raise unknown("table", cells["table"], [*TABLES, "none"])
    column = "address" if "address" in cells else "reference"
    if column not in cells:
        raise InputError(f"{point.tag.name} has no address; to leave it off the wire, give it the table none")
    written = normalize("NFKC", cells[column])
    if (in_hex := _HEX.fullmatch(written)) and column == "address":
        if not table:
            raise InputError(f"the address {written} needs a table: {', '.join(TABLES)}")
        written = f"{TABLES[table]}{int(in_hex[1] or in_hex[2], 16) + 1:05}"
    if not (parts := _ADDRESS.fullmatch(written)):
        raise InputError(f"{cells[column][:80]!r} is not an address; write a decimal number, a node id or DB1.DBX0.0")
    prefix, digits, fraction = parts.groups()
    if prefix:
        named, address = _reference(prefix[0] + digits.zfill(5))
    elif column == "reference" and table and len(digits) < 5:  # counted from 1 in its table
        named, address = _reference(f"{TABLES[table]}{digits:0>5}")
    elif column == "reference":
        named, address = _reference(digits.zfill(5))  # a spreadsheet drops the zeros of 00001
    elif not table or len(digits) == 6:
        named, address = _reference(digits)
    else:
        named, address = table, int(digits)
        _check_zero_based(replace(point, table=table, address=address), digits, cells.get("reference", ""))
    if table and named != table:
        raise InputError(f"the reference {cells[column]} is in the {named} table, not in {table}")

    bit = _whole(cells, "bit", 15) if "bit" in cells else None
    # 12.0 is a whole number as some programs print it, except where it can be a bit.
    if fraction and (int(fraction) or (point.tag.type is bool and named not in BIT_TABLES and bit is None)):
        if isinstance(cells[column], Number) and fraction == "1":
            raise InputError(f"the number {cells[column]} may be bit 1 or bit 10; put the bit in a column called bit")
        if bit not in (None, int(fraction)):
            raise InputError(f"the address says bit {fraction} and the bit column says {bit}")
        bit = _whole({"bit": fraction}, "bit", 15)
    if bit is not None and (named in BIT_TABLES or point.tag.type is not bool):
        raise InputError("only an on/off tag in a register can have a bit number")
    return replace(point, table=named, address=address, bit=bit)


def _reference(digits: str) -> tuple[str, int]:
    if len(digits) < 5:
        raise InputError(f"the address {digits} needs a table: {', '.join(TABLES)}")
    table = next((name for name, first in TABLES.items() if str(first) == digits[0]), None)
    if table is None or not 1 <= int(digits[1:]) <= 65536:
        raise InputError(f"{digits} is neither an address from 0 to 65535 with a table, nor a reference like 40001")
    return table, int(digits[1:]) - 1


def _check_zero_based(point: Point, digits: str, reference: str) -> None:
    """A number that reads as a reference too is taken as an address only if the reference column bears it out."""
    agrees = False
    if reference.isascii() and reference.isdigit() and len(reference) <= 6:
        padded = reference.zfill(5)
        agrees = (int(padded[0]), int(padded[1:]) - 1) == (TABLES[point.table], point.address)
    if len(digits) == 5 and int(digits[0]) == TABLES[point.table] and int(digits[1:]) and not agrees:
        if reference == digits:
            raise InputError(f"{digits} is given as the reference, so leave the 0-based address empty")
        raise InputError(
            f"{point.table} {digits} is ambiguous: for the reference {digits} leave the table empty or write the "
            f"address {int(digits[1:]) - 1}; for the 0-based address {int(digits)} write "
            f"{TABLES[point.table]}{point.address + 1:05}"
        )
    if reference[:1].isdigit() and not agrees:
        log.warning("%s: using %s, which is %s and not %s", point.origin, point.place, point.reference, reference)


def _typed(point: Point, cells: Cells) -> Point:
    tag = point.tag
    if "type" not in cells:
        kind, scale = default_type(tag)
        return replace(point, type=kind, scale=scale) if not point.peer_address else _checked_type(point, cells)
    if squeezed(cells["type"]) not in TYPE_NAMES:
        raise unknown("type", cells["type"], TYPES)
    return _checked_type(replace(point, type=TYPE_NAMES[squeezed(cells["type"])]), cells)


def _checked_type(point: Point, cells: Cells) -> Point:
    if point.peer_address and "bit" in cells:
        raise InputError("the bit column is for Modbus registers")
    if point.type == "bool" and point.tag.type is not bool:
        raise InputError(f"{point.tag.name} is a number, so its type cannot be bool")
    if point.table and point.type in ("int8", "uint8"):
        raise InputError(f"Modbus has no {point.type}; use a 16-bit type")
    if point.type != "bool" and (point.table in BIT_TABLES or point.bit is not None) and point.tag.type is bool:
        raise InputError(f"{point.place} is one bit, so its type is bool, not {point.type}")
    return point


def _scaled(point: Point, cells: Cells) -> Point:
    tag = point.tag
    if tag.type is not bool and point.table in BIT_TABLES:
        raise InputError(f"{tag.name} is a number, so it belongs in a register, not in the {point.table} table")
    if len(ends := re.split(r"\.\.+|\bto\b|…", cells.get("scale", ""), flags=re.IGNORECASE)) == 2:
        cells = {key: cell for key, cell in cells.items() if key != "scale"} | {"raw_min": ends[0], "raw_max": ends[1]}
    if "raw_min" in cells or "raw_max" in cells:
        if cells.keys() & {"scale", "offset", "resolution"}:
            raise InputError("give scale and offset, or raw_min and raw_max, but not both")
        known = (0.0, None, *(tag.range or (None, None)))
        raw_low, raw_high, low, high = (_number(cells, *pair) for pair in zip(_SCALING, known, strict=True))
        if "int" in point.type and (raw_low % 1 or raw_high % 1):  # 27.648 is how some write 27648
            raise InputError(f"the raw ends of {point.type} are whole numbers, written with no thousands separator")
        if low == high:
            raise InputError("eng_min and eng_max must differ")
        scale = (raw_high - raw_low) / (high - low)
        offset = raw_low - low * scale
    elif "resolution" in cells:  # value = raw × resolution + offset, as vendors state it
        if "scale" in cells:
            raise InputError("give a scale or a resolution, but not both")
        if not (resolution := _number(cells, "resolution")):
            raise InputError("the resolution cannot be 0")
        scale, offset = float(f"{1 / resolution:.15g}"), 0.0 - _number(cells, "offset", 0.0) / resolution
    else:
        scale, offset = _number(cells, "scale", point.scale), _number(cells, "offset", 0.0)
    if not 1e-12 <= abs(scale) <= 1e12:
        raise InputError(f"the scale cannot be {scale:g}")
    if tag.type is bool and (scale, offset) != (1, 0):
        raise InputError(f"{tag.name} is on or off, so it takes no scaling")
    return replace(point, scale=scale, offset=offset)


def _number(cells: Cells, column: str, default: float | None = None) -> float:
    if column not in cells:
        if default is None:
            raise InputError(f"this row needs {column}")
        return default
    text = re.sub(r"\s", "", normalize("NFKC", cells[column])).replace("−", "-")
    if AMBIGUOUS_NUMBER.fullmatch(text):
        raise InputError(f"the {column} {text} is ambiguous: write {text.replace(',', '')} or {text.replace(',', '.')}")
    try:
        above, slash, below = text.replace(",", ".").partition("/")
        number = float(above) / float(below) if slash and column in ("scale", "resolution") else float(above + slash)
    except (ValueError, ZeroDivisionError):
        number = math.nan
    if not abs(number) < 1e30:
        raise InputError(f"the {column} {cells[column][:80]!r} is not a number")
    return number


def _whole(cells: Cells, column: str, highest: int) -> int:
    number = _number(cells, column)
    if not (number.is_integer() and 0 <= number <= highest):
        raise InputError(f"the {column} is a whole number from 0 to {highest}, not {cells[column]}")
    return int(number)
