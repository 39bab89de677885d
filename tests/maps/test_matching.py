import csv
import shutil
from collections import Counter
from pathlib import Path

import pytest
from named import verdicts

from plantbench.bench.loading import load_machine, load_program
from plantbench.bench.programs import bindings_of
from plantbench.bench.reference import ProgramFile
from plantbench.cli import main
from plantbench.maps.mapfile import load_map
from plantbench.plc import Program

EXAMPLES = Path(__file__).parents[2] / "examples" / "plc"
TABLE = """Name,Data Type,Logical Address,Comment
K1_Rechts,Bool,%Q0.0,=1+1
Motorschutz ausgelöst,Bool,%I0.1,
Motorstrom,Int,%IW64,
Hupe,Bool,%Q0.7,
"""


def matched(machine, source, output):
    assert main(["tags", machine, "--match", str(source), "--output", str(output)]) == 0
    with open(output, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("names", ["first.txt", "second.txt", "third.txt"])
def test_sure_is_right_and_most_rows_are_found(names):
    found = list(verdicts(names))
    assert [each for each in found if each[0] == "sure wrong"] == []
    counts = Counter(verdict for verdict, *_ in found)
    assert counts["sure right"] > counts["doubtful right"] + counts["missed"]


def test_a_doubtful_match_is_not_used_until_it_is_confirmed(tmp_path, capsys, caplog):
    (source := tmp_path / "tags.csv").write_text(TABLE, encoding="utf-8")
    rows = matched("shredder", source, path := tmp_path / "map.csv")
    marks = {row["tag"]: row["match"] for row in rows if row["match"]}
    assert marks == {"km_forward": "sure", "overload_ok": "doubtful", "motor_current": "doubtful"}
    assert [row["variable"] for row in rows if not row["tag"]] == ["Hupe"]
    assert rows[0]["comment"] == "'=1+1"
    said = capsys.readouterr().err
    for words in ("needs invert", "give its scale", "Tags with no match (26): state", "no tag (1): Hupe"):
        assert words in said

    def places():
        return [point.place for point in load_map([load_machine("shredder")], path, connect="s7://plc").named]

    assert places() == ["Q0.0"]
    assert "confirmed: overload_ok, motor_current" in caplog.text
    written = path.read_bytes()
    for word in (b"not sure", b"maybe", b"unconfirmed"):
        path.write_bytes(written.replace(b"overload_ok,doubtful", b"overload_ok," + word))
        assert places() == ["Q0.0"]
    path.write_bytes(written.replace(b"overload_ok,doubtful", b"overload_ok,Confirmed"))
    assert places() == ["Q0.0", "I0.1"]
    assert main(["tags", "shredder", "--match", str(source), "--output", str(path)]) == 2
    assert "would overwrite the matches that you confirmed" in capsys.readouterr().err


def test_the_map_can_be_a_workbook(tmp_path):
    (source := tmp_path / "tags.csv").write_text(TABLE, encoding="utf-8")
    assert main(["tags", "shredder", "--match", str(source), "-o", str(tmp_path / "map.xlsx")]) == 0
    (point,) = load_map([load_machine("shredder")], tmp_path / "map.xlsx", connect=True).named
    assert (point.place, point.variable) == ("Q0.0", "K1_Rechts")


@pytest.mark.parametrize(
    ("folder", "source", "connect"),
    [
        ("elevator-scl", "", "s7://plc"),
        ("elevator-scl", "PLCTags.xml", "s7://plc"),
        ("elevator-logix", "", "enip://plc"),
    ],
)
def test_one_map_serves_the_program_and_the_live_plc(tmp_path, folder, source, connect):
    machine = load_machine("elevator")
    program = Program(load_program(ProgramFile(str(EXAMPLES / folder))))
    rows = matched("elevator", EXAMPLES / folder / source, path := tmp_path / "map.csv")
    sure = {row["tag"] for row in rows if row["match"] == "sure"}
    assert len(sure) >= 15

    def bound(map_file):
        return {
            each.point.tag.name: each.variable.location for each in bindings_of(program, machine, str(map_file)).bound
        }

    assert bound(path) == {tag: place for tag, place in bound(EXAMPLES / folder / "map.csv").items() if tag in sure}
    live = load_map([machine], path, connect=connect).named
    assert {point.tag.name for point in live if point.origin.startswith(str(path))} == sure


def test_a_program_written_for_the_default_map_keeps_its_scales(tmp_path):
    machine, source = load_machine("elevator"), shutil.copy(EXAMPLES / "elevator.st", tmp_path)
    matched("elevator", source, path := tmp_path / "map.csv")
    program = Program(load_program(ProgramFile(str(source))))
    before, after = (
        [
            (each.point.tag.name, each.point.scale, each.variable.location)
            for each in bindings_of(program, machine, file).bound
        ]
        for file in (None, str(path))
    )
    assert before == after
