"""`plantbench new --from`: a project with no Python in it, from a tag table or a PLC program."""

import json
import os
from pathlib import Path

from plantbench.bench.loading import load_program
from plantbench.bench.reference import ProgramFile
from plantbench.cli.match import as_csv, as_table
from plantbench.maps.draft.project import Draft
from plantbench.maps.matching.program import table_of
from plantbench.plc import Program
from plantbench.protocols.exports.text import one_line


def drafted(folder: Path, source: ProgramFile) -> tuple[dict[str, str], list[str]]:
    """The files, and the commands to try on them. A program stays where it is, and the machine file points to it."""
    machine, table = f"{folder.name}.machine.yaml", as_table(source.path)
    draft = Draft(folder.name, table or table_of(Program(load_program(source)), source.path))
    print("\n".join(draft.summary()))
    program = ["# program: {program: main.st, map: map.csv}  # name your PLC program here"]
    steps = [f"plantbench run {machine}"]
    if not table:
        program = ["program:", f"  program: {_from(folder, source.path)}", "  map: map.csv"]
        program += [f"  dialect: {json.dumps(source.dialect)}"] * bool(source.dialect)
        program += [f"  stubs: [{', '.join(_from(folder, each) for each in source.stubs)}]"] * bool(source.stubs)
        steps.append(f"plantbench check {machine}")
    files = {
        machine: draft.machine_file(program),
        "map.csv": as_csv([[one_line(cell) for cell in row] for row in draft.map_rows()]),
        "scenarios/first.yaml": draft.scenario(),
    }
    return files, steps


def _from(folder: Path, path: str) -> str:
    try:
        return json.dumps(Path(os.path.relpath(path, folder)).as_posix(), ensure_ascii=False)
    except ValueError:  # on another drive
        return json.dumps(Path(path).absolute().as_posix(), ensure_ascii=False)
