"""`plantbench tags --match`: a map from the PLC's own names."""

import csv
import io
import sys
from contextlib import suppress
from pathlib import Path

from plantbench.bench.loading import load_program
from plantbench.bench.reference import ProgramFile
from plantbench.cli.progress import say
from plantbench.errors import InputError
from plantbench.maps import openplc
from plantbench.maps.iomap import default_map
from plantbench.maps.matching import Matches, match
from plantbench.maps.matching.output import as_rows
from plantbench.maps.matching.program import table_of
from plantbench.maps.tables import TagTable, read_tag_table, split_options
from plantbench.maps.tables.table import NotATagTable, listed
from plantbench.plant.machine import MachineType
from plantbench.plc import Program
from plantbench.protocols.exports import listing
from plantbench.protocols.exports.text import inert, one_line

_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".xml", ".sdf", ".asc", ".xsy", ".db")


def matched_map(machine: MachineType, source: ProgramFile, form: str) -> str | bytes:
    """The content of the map. What a user must know of it goes to standard error."""
    places = {}
    if not (table := as_table(source.path)):
        program = Program(load_program(source))
        table = table_of(program, source.path)
        if not program.compiled.dialect.scl:  # there %IW100 is a module's, and says nothing
            places = {point.tag.name: place for point, place in openplc.locations(default_map([machine])).items()}
    if not table.entries:
        raise InputError(f"{table.reading()} There are no rows to match")
    matches = match(list(machine.io_type.tags.values()), table.entries, places)
    rows = [[one_line(cell) for cell in row] for row in as_rows(machine.name, matches)]
    say("\n".join(_summary(table, matches, rows)), sys.stderr)
    if form == "xlsx":
        return listing.workbook(machine.name, [[cell or None for cell in row] for row in rows])
    return as_csv(rows)


def as_csv(rows: list[list[str]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(inert, rows))
    return out.getvalue()


def keep_confirmations(output: str) -> None:
    try:
        entries = read_tag_table(output).entries
    except InputError:
        return
    if any(entry.cells.get("match", "").lower().startswith("confirm") for entry in entries):
        raise InputError(
            f"--output {output} would overwrite the matches that you confirmed; delete it, or name another"
        )


def as_table(reference: str) -> TagTable | None:
    if Path(split_options(reference)[0]).suffix.lower() in _TABLES:
        with suppress(NotATagTable):
            return read_tag_table(reference)
    return None


def _summary(table: TagTable, matches: Matches, rows: list[list[str]]) -> list[str]:
    why = rows[0].index("why")
    doubtful = [f"  {row[0]} = {row[2]}: {row[why]}" for row in rows if row[1] == "doubtful"]
    lines = [table.reading(), f"{len(matches.found) - len(doubtful)} matches are sure, and {len(doubtful)} doubtful."]
    if doubtful:
        lines += ["These are not used until you change their 'doubtful' to 'confirmed':", *doubtful]
    if matches.free_tags:
        lines.append(f"Tags with no match ({len(matches.free_tags)}): {listed(tag.name for tag in matches.free_tags)}")
    if left := sorted(matches.free_entries, key=lambda entry: not entry.direction):
        lines.append(f"The PLC's names with no tag ({len(left)}): {listed((entry.name for entry in left), 30)}")
    if table.unaddressed:
        lines.append(f"The map has no addresses: {table.unaddressed}.")
    return lines
