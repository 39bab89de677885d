"""Exports with no headings: TIA Portal's XML and SDF, STEP 7's ASC, and Schneider's XSY."""

import re

from plantbench.errors import InputError
from plantbench.maps.tables.addresses import modicon
from plantbench.maps.tables.table import Entry, NotATagTable, TagTable, filled
from plantbench.spreadsheet import MOST_ROWS
from plantbench.tiatags import TiaTag, XmlTable, read_tia_tags, read_tia_xml

_FIELDS = ["name", "address", "type", "comment"]
_BLOCK = re.compile(r"(OB|FB|FC|DB|SFB|SFC|UDT|VAT|T|C|Z)[0-9]+")


def read_xml(path: str, text: str) -> TagTable:
    if (tags := read_tia_xml(path, text)) is not None:
        return TagTable(path, "a TIA Portal tag table", _symbols(path, tags), _FIELDS, modicon=False)
    if re.search(r"<\w+ExchangeFile\b", text):
        return TagTable(path, "Schneider's variables export", _Xsy(path).read(text), _FIELDS, modicon=False)
    raise NotATagTable(
        f"{path}: this XML is neither a TIA Portal tag table nor Schneider's variables export; "
        "for a PLC program, 'plantbench tags MACHINE --match FILE' writes a map"
    )


def read_sdf(path: str) -> TagTable:
    entries = _symbols(path, read_tia_tags(path) or [])
    return TagTable(path, "a Siemens symbol table (SDF)", entries, _FIELDS, modicon=False)


def read_asc(path: str, text: str) -> TagTable:
    entries = []
    for row, line in enumerate(text.rstrip("\x1a").split("\n"), start=1):
        if line.strip():
            if not line.startswith("126,"):
                raise InputError(f"{path}:{row}: each line of a STEP 7 symbol table starts with 126,")
            entries.append(_symbol(f"{path}:{row}", line[4:28], line[28:40], line[40:50], line[50:]))
    return TagTable(path, "a STEP 7 symbol table", entries, _FIELDS, modicon=False)


def siemens_address(written: str) -> str:
    """`%I0.0`, and STEP 7's `E       0.0`, as I0.0."""
    address = "".join(written.split()).upper().removeprefix("%")
    return re.sub(r"^(P?)([EA])(?=[BWD]?[0-9])", lambda area: area[1] + "IQ"[area[2] == "A"], address)


def _symbols(path: str, tags: list[TiaTag]) -> list[Entry]:
    return [_symbol(f"{path}:{tag.row}", tag.name, tag.address, tag.type, tag.comment) for tag in tags]


def _symbol(origin: str, name: str, address: str, kind: str, comment: str) -> Entry:
    address = siemens_address(address)
    cells = filled(tag=name.strip(), type=kind.strip(), comment=comment.strip())
    if address and not _BLOCK.fullmatch(address):
        return Entry(origin, cells | {"address": address})
    return Entry(origin, cells | {"type": "block" if address else "constant"})


class _Xsy(XmlTable[Entry]):
    def __init__(self, path: str) -> None:
        super().__init__(path)
        self.open: list[str] = []

    def start(self, element: str, attributes: dict[str, str]) -> None:
        self.open.append(element)
        self.pieces.clear()
        if self.open[-2:] == ["dataBlock", "variables"]:  # the others are members of types and blocks
            if len(self.rows) >= MOST_ROWS:
                self.refuse(f"more than the limit of {MOST_ROWS} variables")
            name, place = attributes.get("name", ""), attributes.get("topologicalAddress", "")
            cells = filled(tag=name, type=attributes.get("typeName", ""), address=place)
            if (on_modbus := modicon(cells)) is cells:  # a module's channel has no Modbus address
                on_modbus = filled(tag=name, type=cells.get("type", ""), wired=place, variable=name)
            self.rows.append(Entry(f"{self.path}:{self.parser.CurrentLineNumber}", on_modbus))

    def end(self, element: str) -> None:
        if self.open[-3:] == ["dataBlock", "variables", "comment"]:
            self.rows[-1].cells |= filled(comment="".join(self.pieces).strip())
        self.open.pop()
