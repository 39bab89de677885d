"""Matches as the rows of a map, for the user to check and keep."""

from collections.abc import Collection

from plantbench.errors import InputError
from plantbench.maps.iomap import default_type
from plantbench.maps.maprow import read_row
from plantbench.maps.matching import Match, Matches
from plantbench.maps.matching.scoring import BY_PLACE, SAME_NAME
from plantbench.maps.tables import Entry
from plantbench.maps.tables.addresses import modicon

_ALWAYS = ["tag", "match", "variable", "table", "address", "type", "scale", "invert", "why", "comment"]
_IF_GIVEN = ["reference", "bit", "resolution", "offset", "raw_min", "raw_max", "eng_min", "eng_max", "word_order"]
_IF_GIVEN += ["unit_id"]
_COPIED = [*_ALWAYS[3:8], *_IF_GIVEN, "comment"]


def as_rows(machine: str, matches: Matches) -> list[list[str]]:
    """The header, the matches, the tags that have none, and the PLC's rows that are left, each with an empty tag."""
    rows = [_matched(machine, each) for each in matches.found]
    rows += [{"tag": tag.name, "why": "no match", "comment": tag.description} for tag in matches.free_tags]
    rows += [row_of(entry) | {"why": "no tag"} for entry in matches.free_entries if entry.type != "other"]
    return map_rows(rows)


def map_rows(rows: list[dict[str, str]], without: Collection[str] = ()) -> list[list[str]]:
    """Under a header."""
    given = {column for row in rows for column in row}
    header = [*_ALWAYS[:8], *(column for column in _IF_GIVEN if column in given), *_ALWAYS[8:]]
    header = [column for column in header if column not in without]
    return [header, *([row.get(column, "") for column in header] for row in rows)]


def row_of(entry: Entry) -> dict[str, str]:
    name = entry.cells.get("variable") or entry.name
    if "variable" not in entry.cells and any(mark in name for mark in " []"):
        name = f'"{name}"'
    return {column: entry.cells[column] for column in _COPIED if column in entry.cells} | {"variable": name}


def _matched(machine: str, match: Match) -> dict[str, str]:
    tag, entry, sure, why = match
    cells = row_of(entry)
    bound_anyway = why == BY_PLACE or (entry.name.lower() == tag.name and not cells.keys() & {"address", "reference"})
    if bound_anyway and tag.type is not bool and "int" in entry.type:  # so it was written for the default scale
        cells.setdefault("scale", f"{default_type(tag)[1]:g}")
    problem = entry.problem or _problem(machine, match, cells)
    unscaled = tag.type is float and "int" in entry.type and not cells.keys() & {"scale", "resolution", "raw_max"}
    if unscaled and why != SAME_NAME:
        problem = problem or f"it is a whole number, so give its scale: counts for 1 {tag.unit}, or as 0..27648"
    if problem:
        sure, why = False, f"{why}; {problem}"
    return cells | {"tag": tag.name, "match": "sure" if sure else "doubtful", "why": why}


def _problem(machine: str, match: Match, cells: dict[str, str]) -> str:
    """Why the row would not load, so that it cannot spoil the others."""
    try:
        read_row(machine, match.tag, cells if match.entry.direction else modicon(cells), match.entry.origin)
    except InputError as error:
        return str(error)
    return ""
