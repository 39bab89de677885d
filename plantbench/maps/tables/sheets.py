"""A table with headings, in CSV or XLSX: a map of ours, a tool's export, an I/O list or a vendor's register map."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from unicodedata import normalize

from plantbench.errors import InputError, unknown
from plantbench.maps.tables import headings
from plantbench.maps.tables.headings import key, own
from plantbench.maps.tables.iolist import check_offsets, tidy
from plantbench.maps.tables.layouts import layout_of
from plantbench.maps.tables.options import Options
from plantbench.maps.tables.table import UNMARKED, Entry, TagTable, listed, signal
from plantbench.spreadsheet import MOST_ROWS, Row, Sheet, read_sheets

_ONLY_OURS = {"table", "reference", "variable", "machine", "word_order", "match"}
_DESCRIBING = {"match", "comment", "label", "direction", "unit", "low", "high", "range"}


def read(path: str, options: Options) -> TagTable:
    def is_header(cells: list[str]) -> bool:
        return bool(layout_of(cells)) or headings.is_header(cells, options.columns)

    sheets, rows = [], 0
    for sheet in read_sheets(path, is_header):
        sheets.append(sheet)
        if (rows := rows + len(sheet.rows)) > 2 * MOST_ROWS:
            raise InputError(f"{path}: more than the limit of {2 * MOST_ROWS} rows in all sheets")
    if wanted := options.settings.get("sheet"):
        titles = [sheet.title for sheet in sheets]
        if not (sheets := [sheet for sheet in sheets if sheet.title.lower() == wanted.lower()]):
            raise InputError(f"{path}: {unknown('sheet', wanted, filter(None, titles))}")
    starts = [next((at for at, (_, cells) in enumerate(sheet.rows) if is_header(cells)), None) for sheet in sheets]
    found = [Sheet(sheet.title, sheet.rows[at:]) for sheet, at in zip(sheets, starts, strict=True) if at is not None]
    tops = [sheet.rows[0] for sheet in found] or [_likely_header(sheet) for sheet in sheets if sheet.rows]
    try:
        headings.check_choice(options.columns, [cell for _, cells in tops for cell in cells if cell])
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if not found:
        raise _no_header(path, tops)

    table = TagTable(path, "", [], own=True, only_tags=True)
    for sheet in found:
        _read_sheet(sheet, f"{path}[{sheet.title}]" if len(found) > 1 else path, options, table)
    table.unused = [heading for heading in table.unused if heading not in table.used]
    if len(found) > 1:
        table.notes.insert(0, f"sheets: {listed(sheet.title for sheet in found)}")
    if others := [sheet.title for sheet, at in zip(sheets, starts, strict=True) if at is None and sheet.rows]:
        table.notes.append(f"sheets with no known headings, and so not read: {listed(others)}")
    return table


def _likely_header(sheet: Sheet) -> Row:
    """The first of the top rows that has about as many words as any."""
    counts = [sum(bool(re.search(r"[^\W\d]", cell)) for cell in cells) for _, cells in sheet.rows[:30]]
    return next(row for row, count in zip(sheet.rows, counts, strict=False) if count >= 0.7 * max(counts))


def _no_header(path: str, tops: list[Row]) -> InputError:
    message = f"{path}: no header row; a map has the columns tag, table and address, or tag and variable"
    if Path(path).suffix.lower() in (".st", ".scl", ".l5x"):
        return InputError(f"{message}. For a PLC program, 'plantbench tags MACHINE --match FILE' writes one")
    if not (found := [cell for _, cells in tops for cell in cells if cell]):
        return InputError(message)
    name, address = (
        next((" ".join(cell.split())[:60] for cell in found if re.search(word, cell, re.IGNORECASE)), "HEADING")
        for word in ("tag|name|sym|sign", "add?r|reg|offs")
    )
    return InputError(
        f"{message}. The headings found, in row {tops[0][0]}, are: {listed(found)}. Say which is which, as in "
        f'--map-column tag="{name}" --map-column address="{address}"; likewise type, table, scale and comment'
    )


def _read_sheet(sheet: Sheet, place: str, options: Options, table: TagTable) -> None:
    (line, header), *rows = sheet.rows
    chosen, layout = options.columns, layout_of(header)
    try:
        if layout:
            known = {layout.columns.get(key(cell), ""): at for at, cell in enumerate(header)}
            columns = {column: at for column, at in known.items() if column and column not in chosen}
            columns |= headings.chosen_columns(header, chosen)
        else:
            columns = headings.columns_of(header, [cells for _, cells in rows], chosen)
    except InputError as error:
        raise InputError(f"{place}:{line}: {error}") from None
    ours = {column for column, at in columns.items() if own(header[at]) == column and not layout}
    is_ours = "tag" in ours and (
        bool(_ONLY_OURS & {*ours, *(columns.keys() & {"match", "variable"})})
        or (key(header[columns["tag"]]) == "tag" and len(ours) == sum(map(bool, header)))
    )
    entries = list(_entries(rows, header, columns, place, lenient=not is_ours or len(ours) < sum(map(bool, header))))
    for entry in entries:
        if "match" in columns:
            entry.cells.setdefault("match", UNMARKED)
        if "word_order" in options.settings:  # before a layout's own default
            entry.cells.setdefault("word_order", options.settings["word_order"])
    if layout:
        layout.translate(entries, table)
        table.modicon = False
    else:
        as_ours = "table" in ours or {"tag", "offset"} <= {*header}  # spelled as in the manual
        if "offset" in columns and "offset" not in chosen and check_offsets(entries, as_ours, table):
            del columns["offset"]
        names = {column: header[at] for column, at in columns.items()}
        for entry in entries:
            tidy(entry, names, ours, options.settings, table)
            if direction := signal(sheet.title)[0]:
                entry.cells.setdefault("direction", direction)
    name = layout.name if layout else "a plantbench map" if is_ours else "an I/O list"
    table.layout = table.layout or name
    table.own &= is_ours
    table.only_tags &= is_ours and bool(_ONLY_OURS & ours) and columns.keys() <= ours | _DESCRIBING
    table.entries += [entry for entry in entries if entry.cells]
    meanings = {at: column for column, at in columns.items()}
    for at, cell in enumerate(header):
        if at in meanings:
            plain = layout or key(cell) == key(meanings[at])
            table.used.append(cell if plain else f"{cell} as {meanings[at]}")
        elif cell:
            table.unused.append(cell)


def _entries(
    rows: list[Row], header: list[str], columns: Mapping[str, int], place: str, *, lenient: bool
) -> Iterator[Entry]:
    for line, row in rows:
        cells = {column: row[at] for column, at in columns.items() if at < len(row) and row[at]}
        numbered = columns.get("tag") != 0 and re.fullmatch(r"#\s*[0-9]+\.?", row[0])
        if not cells or (row[0].startswith("#") and not numbered) or row == header:
            continue
        for column in cells.keys() & {"address", "reference", "variable"}:
            cells[column] = _plain(cells[column])
        entry = Entry(f"{place}:{line}", cells)
        if any(row[len(header) :]):
            entry.problem = "more cells than the header has; put a cell that holds the delimiter in quotes"
        elif "tag" not in cells and not lenient and "variable" not in columns:
            entry.problem = "this row has no tag"
        yield entry


def _plain(cell: str) -> str:
    """8.193E+03 is an address, but 4.01E+04 has lost digits."""
    if (number := re.fullmatch(r"([1-9])[.,]([0-9]{1,5})0*[eE]\+?0?([1-5])", cell)) and (places := int(number[3])):
        whole = len(number[2]) >= places and not number[2][places:].strip("0")
        return number[1] + number[2][:places] if whole else cell
    return cell if cell.isascii() else normalize("NFKC" if cell[0].isdigit() else "NFC", cell)
