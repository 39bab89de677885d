"""TIA Portal's tag tables, as it exports them: XLSX, XML and SDF, or the workbook's sheet saved as CSV."""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterator
from pathlib import Path
from typing import Generic, NamedTuple, TypeVar
from xml.parsers import expat

from plantbench.errors import InputError
from plantbench.spreadsheet import LARGEST_UNPACKED, MOST_ROWS, read_tables
from plantbench.textfile import read_text

Row = TypeVar("Row")

SUFFIXES = (".xlsx", ".xml", ".sdf", ".csv")
_HEADINGS = {"name": "name", "datatype": "type", "logicaladdress": "address", "comment": "comment", "value": "value"}
_SDF = ("name", "address", "type", "", "", "retain", "comment")  # it has no header
_STEP_7_SDF = ("name", "address", "type", "comment")
_ATTRIBUTES = {"type": "type", "addr": "address", "remark": "comment", "value": "value", "retain": "retain"}
_ELEMENTS = {"Name": "name", "DataTypeName": "type", "LogicalAddress": "address", "Text": "comment", "Value": "value"}
_TABLE = re.compile(r"<(Tagtable|SW\.Tags\.PlcTagTable)[\s>/]")  # from the tag table's editor, and through Openness
_TAGS = ("Tag", "Constant", "SW.Tags.PlcTag", "SW.Tags.PlcUserConstant")


class TiaTag(NamedTuple):
    """A tag, which has an address, or a user constant, which has a value. All is as written, and nothing is checked."""

    row: int  # of its sheet, or the line of its file
    name: str = ""
    type: str = ""  # "Bool", or '"Motor"' for a user's type
    address: str = ""  # "%I0.3"
    comment: str = ""
    value: str = ""
    retain: bool = False  # XML and SDF say so; a workbook does not


def read_tia_tags(path: str | Path) -> list[TiaTag] | None:
    """The tags and constants of a file, or None if it is not one of TIA Portal's tag tables."""
    suffix = Path(path).suffix.lower()
    if suffix == ".xml":
        return read_tia_xml(path, read_text(path, LARGEST_UNPACKED))
    tables = list(read_tables(path, _is_sdf_row if suffix == ".sdf" else _is_header))
    if not tables:
        return None
    if suffix == ".sdf":
        return [
            _tag(row, dict(zip(_SDF if cells[4:] else _STEP_7_SDF, cells, strict=False)))
            for row, cells in tables[0]
            if _is_sdf_row(cells)
        ]
    return [
        _tag(row, dict(zip(fields, cells, strict=False)))
        for table in tables
        for fields in [list(_fields(table[0][1]))]
        for row, cells in table[1:]
    ]


def read_tia_xml(path: str | Path, text: str) -> list[TiaTag] | None:
    return _Xml(path).read(text) if _TABLE.search(text) else None


def _fields(headings: list[str]) -> Iterator[str]:
    return (_HEADINGS.get(heading.lower().replace(" ", ""), "") for heading in headings)


def _is_header(cells: list[str]) -> bool:
    fields = set(_fields(cells))
    return {"name", "type"} <= fields and ("address" in fields or ("value" in fields and "Path" in cells))


def _is_sdf_row(cells: list[str]) -> bool:
    return len(cells) >= 3


def _tag(row: int, fields: dict[str, str]) -> TiaTag:
    texts = (str(fields.get(field, "")).strip() for field in ("name", "type", "address", "comment", "value"))
    name, kind, address, comment, value = texts
    if len(name) > 2 and name[0] == name[-1] == '"':
        name = name[1:-1]
    return TiaTag(row, name, kind, address, comment, value, fields.get("retain", "").lower() == "true")


class XmlTable(ABC, Generic[Row]):
    """Reads a tag table in XML element by element, so that no tree is built."""

    def __init__(self, path: str | Path) -> None:
        self.path = path
        self.parser = expat.ParserCreate()
        self.rows: list[Row] = []
        self.pieces: list[str] = []  # of text

    @abstractmethod
    def start(self, element: str, attributes: dict[str, str]) -> None: ...

    @abstractmethod
    def end(self, element: str) -> None: ...

    def read(self, text: str) -> list[Row]:
        parser = self.parser
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler = self.pieces.append
        parser.StartDoctypeDeclHandler = lambda *_: self.refuse("a tag table has no DOCTYPE and no entities")
        try:
            parser.Parse(text, True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise InputError(f"{self.path}:{error.lineno}: this is not well-formed XML: {cause}") from None
        return self.rows

    def refuse(self, message: str) -> None:
        raise InputError(f"{self.path}:{self.parser.CurrentLineNumber}: {message}")


class _Xml(XmlTable[TiaTag]):
    def __init__(self, path: str | Path) -> None:
        super().__init__(path)
        self.line = 0  # on which the open tag starts
        self.fields: dict[str, str] = {}

    def start(self, element: str, attributes: dict[str, str]) -> None:
        self.pieces.clear()
        if element in _TAGS:
            if len(self.rows) >= MOST_ROWS:
                self.refuse(f"more than the limit of {MOST_ROWS} tags")
            self.line = self.parser.CurrentLineNumber
            self.fields = {_ATTRIBUTES[key]: value for key, value in attributes.items() if key in _ATTRIBUTES}

    def end(self, element: str) -> None:
        text = "".join(self.pieces).strip()
        self.pieces.clear()
        if element in _TAGS:
            self.rows.append(_tag(self.line, {"name": text} | self.fields))
        elif element in _ELEMENTS and text:
            self.fields.setdefault(_ELEMENTS[element], text)  # of comments in several languages, the first
