"""The I/O list for people and for scripts: a table, JSON, CSV and XLSX. The last two read back as a map file."""

import csv
import io
import json
from collections.abc import Iterable, Sequence
from typing import Any

from plantbench.columns import aligned
from plantbench.maps.iomap import IOMap
from plantbench.maps.maprow import written_row
from plantbench.maps.point import Point
from plantbench.plant.tags import Tag
from plantbench.protocols.exports.text import inert, one_line
from plantbench.protocols.opcua.model import NAMESPACE, variable

COLUMNS = ["tag", "kind", "table", "address", "reference", "bit", "type", "scale", "offset", "word_order", "invert"]
COLUMNS += ["unit_id", "unit", "low", "high", "label", "description", "panel", "opcua"]

Cell = str | int | float | None


def as_table(io_map: IOMap) -> str:
    (machine,) = io_map.machines
    rows = [["Tag", "Kind", "Table", "Address", "Reference", "Type", "Scale", "Range", "Panel", "Description"]]
    rows.append(["", "", "", "(0-based)", "(1-based)", "", "", "", "", ""])
    for tag, point, panel in _entries(io_map):
        wire = [""] * 5
        if point:
            address = point.place.removeprefix(f"{point.table} ") if point.table else point.place
            order = "" if point.word_order == "ABCD" else f" {point.word_order}"
            scale = "inverted" if point.invert else "" if tag.type is bool else f"{point.scale:g}"
            scale += f" {point.offset:+g}" if point.offset else ""
            wire = [point.table, address, point.reference if point.table else "", point.type + order, scale]
        span = f"{tag.range[0]:g} to {tag.range[1]:g} {tag.unit}" if tag.range else tag.unit
        described = variable(machine.name, tag).description
        rows.append([tag.name, tag.kind, *wire, span.strip(), panel.place if panel else "", one_line(described)])
    notes = f"Raw value = value x scale. In OPC UA each tag is nsu={NAMESPACE};s={machine.name}.TAG"
    return "\n".join([*aligned(rows), "", notes, ""])


def as_json(io_map: IOMap) -> str:
    (machine,) = io_map.machines
    entries = [
        {
            "name": tag.name,
            "kind": tag.kind,
            "type": tag.type.__name__,
            "unit": tag.unit,
            "description": tag.description,
            "opcua": variable(machine.name, tag).identifier,
            "modbus": _modbus(point) if point and point.table else None,
        }
        | ({"peer_address": point.peer_address} if point and point.peer_address else {})
        | ({"variable": point.variable} if point and point.variable else {})
        for tag, point, _ in _entries(io_map)
    ]
    return json.dumps(entries, indent=2) + "\n"


def as_csv(io_map: IOMap) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows([_columns(io_map), *map(inert, _rows(io_map))])
    return out.getvalue()


def as_xlsx(io_map: IOMap) -> bytes:
    return workbook(io_map.machines[0].name, [_columns(io_map), *_rows(io_map)])


def workbook(title: str, rows: Iterable[Sequence[Cell]]) -> bytes:
    """The first row is the header."""
    from openpyxl import Workbook  # slow to import
    from openpyxl.styles import Font

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = title[:31]
    for row in rows:
        sheet.append(list(row))
    for column in sheet.columns:
        for cell in column:
            if isinstance(cell.value, str):
                cell.data_type, cell.number_format = "s", "@"  # never a formula, also after an edit
            elif isinstance(cell.value, float) and float(f"{cell.value:.15g}") != cell.value:
                cell.value = repr(cell.value)  # a cell would round away the last digits of the scale
        column[0].font = Font(bold=True)
        longest = max(len(str(cell.value or "")) for cell in column)
        sheet.column_dimensions[chr(ord("A") - 1 + (column[0].column or 1))].width = min(longest, 60) + 3
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()


def _entries(io_map: IOMap) -> list[tuple[Tag, Point | None, Point | None]]:
    """Each tag, its point, and its place in the panel block."""
    points, panel = ({point.tag.name: point for point in block} for block in (io_map.points, io_map.panel))
    return [(tag, points.get(name), panel.get(name)) for name, tag in io_map.machines[0].tags.items() if tag.wired]


def _modbus(point: Point) -> dict[str, Any]:
    """Four keys always, and others where a map file asks for something that the default map never does."""
    usual = Point(point.machine, point.tag)
    rare = ("offset", "word_order", "bit", "invert", "unit_id")
    entry = {"table": point.table, "address": point.address, "type": point.type, "scale": _tidy(point.scale)}
    return entry | {key: getattr(point, key) for key in rare if getattr(point, key) != getattr(usual, key)}


def _columns(io_map: IOMap) -> list[str]:
    return [*COLUMNS, "variable"] if any(point.variable for point in io_map.points) else COLUMNS


def _rows(io_map: IOMap) -> list[list[Cell]]:
    rows, columns = [], _columns(io_map)
    for tag, point, panel in _entries(io_map):
        low, high = tag.range or (None, None)
        cells: dict[str, Cell] = {"tag": tag.name, "kind": tag.kind, "table": None if tag.kind == "probe" else "none"}
        cells |= written_row(point) if point else {}
        cells |= {"unit": tag.unit, "low": low, "high": high, "label": one_line(tag.label)}
        cells |= {"description": one_line(tag.description), "panel": panel.place if panel else None}
        cells["opcua"] = variable(io_map.machines[0].name, tag).identifier
        rows.append([_tidy(cells.get(column)) for column in columns])
    return rows


def _tidy(cell: Cell) -> Cell:
    return int(cell) if isinstance(cell, float) and cell.is_integer() else None if cell == "" else cell
