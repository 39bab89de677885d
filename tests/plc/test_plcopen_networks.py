"""What ladder and block diagrams do."""

import json
from pathlib import Path

import pytest
from plc import random_sheets
from plc.st_text import scan
from plcopen_text import Sheet, declare, load, project, tag, text, unit

from plantbench.plc.problems import LoadError

BITS = declare(BOOL="a b c x y z", INT="n k")
# Checksums of each random program's outputs over 200 scans, translated by the OpenPLC Editor and compiled by matiec.
EDITOR = json.loads(Path(__file__).with_name("editor_traces.json").read_text())


def run(tmp_path, sheet, *more, units=(), **inputs):
    plc = load(tmp_path, project(unit(sheet, BITS, *more), *units))
    return scan(plc, **inputs)


@pytest.mark.parametrize("name", EDITOR)
def test_random_programs_agree_with_the_editor(tmp_path, name):
    kind, seed = name.split()
    plc = load(tmp_path, getattr(random_sheets, kind)(int(seed)))
    assert random_sheets.checksum(random_sheets.trace(plc, int(seed))) == EDITOR[name]


def test_a_motor_seals_itself_in(tmp_path):
    sheet = Sheet()
    sheet.coil("x", sheet.contact("b", [sheet.contact("a"), sheet.contact("x")], negated=True))
    plc = run(tmp_path, sheet)
    steps = [{"a": True}, {"a": False}, {"b": True}, {"b": False}]
    assert [scan(plc, **each)["x"] for each in steps] == [True, True, False, False]
    assert not plc.warnings


def test_a_second_coil_sees_what_the_first_wrote(tmp_path):
    sheet = Sheet()
    shared = sheet.contact("x", negated=True)
    sheet.coil("x", shared)
    sheet.coil("y", shared)
    plc = run(tmp_path, sheet)
    assert (plc["x"], plc["y"]) == (True, False)


@pytest.mark.parametrize(("second", "warned"), [("x", True), ("b", False)])
def test_position_decides_and_a_file_order_that_matters_is_warned_of(tmp_path, second, warned):
    sheet = Sheet()
    sheet.coil("y", sheet.contact(second, at=(100, 200)), at=(300, 200))
    sheet.coil("x", sheet.contact("a", at=(100, 100)), at=(300, 100))
    plc = run(tmp_path, sheet, a=True, b=True)
    assert plc["y"]
    assert ["(main, rung 2): the coil y depends on the order" in each for each in plc.warnings] == [True] * warned


def test_a_coil_after_a_coil_with_branches_is_the_editors_and(tmp_path):
    sheet = Sheet()
    sheet.coil("y", sheet.coil("x", [sheet.contact("a"), sheet.contact("b")]))
    plc = run(tmp_path, sheet, a=True)
    assert (plc["x"], plc["y"]) == (True, False)
    assert "with AND" in plc.warnings[0]
    assert scan(load(tmp_path, project(unit(sheet, BITS)), dialect="codesys"), a=True)["y"]


def test_literals_take_their_type_from_where_they_go(tmp_path):
    sheet = Sheet("FBD")
    chosen = sheet.block("SEL", {"G": "a", "IN0": "1", "IN1": "5000000000"})["OUT"]
    sheet.store("long", sheet.block("MOVE", {"IN": chosen})["OUT"])
    sheet.store("byte", sheet.block("NOT", {"IN": "16#0F"})["OUT"])
    sheet.store("real", sheet.block("DIV", {"IN1": "1.0", "IN2": "3.0"})["OUT"])
    sheet.store("n", sheet.block("TRUNC", {"IN": "real"})["OUT"])
    plc = run(tmp_path, sheet, declare(LINT="long", WORD="byte", LREAL="real"), a=True)
    assert (plc["long"], plc["byte"], plc["real"], plc["n"]) == (5_000_000_000, 0xFFF0, 1 / 3, 0)


def test_a_loop_through_a_function_reads_the_last_scan(tmp_path):
    sheet = Sheet("FBD")
    step = sheet.value("k")
    sheet.store("n", sheet.block("ADD", {"IN1": sheet.following("OUT"), "IN2": step})["OUT"])
    assert scan(run(tmp_path, sheet, k=2))["n"] == 4


def test_in_outs_and_further_outputs(tmp_path):
    bump = unit(text("ST", "v := v + 1;"), declare("inOutVars", INT="v"), name="Bump", kind="functionBlock")
    interface = tag("returnType", tag("INT")), declare("inputVars", INT="v"), declare("outputVars", BOOL="odd")
    half = unit(text("ST", "Half := v / 2; odd := v MOD 2 = 1;"), *interface, name="Half", kind="function")
    sheet = Sheet("FBD")
    twice = sheet.block("Bump", {"v": sheet.block("Bump", {"v": "n"}, "v", "one")["v"]}, "v", "two")
    outputs = sheet.block("Half", {"v": twice["v"]}, "OUT odd")
    sheet.store("k", outputs["OUT"])
    sheet.store("x", outputs["odd"])
    plc = run(tmp_path, sheet, declare(Bump="one two"), units=[bump, half], n=5)
    assert (plc["n"], plc["k"], plc["x"]) == (7, 3, True)


def test_a_function_may_be_drawn(tmp_path):
    inner = Sheet("FBD")
    inner.store("Twice", inner.block("ADD", {"IN1": "v", "IN2": "v"})["OUT"])
    twice = unit(inner, tag("returnType", tag("INT")), declare("inputVars", INT="v"), name="Twice", kind="function")
    assert run(tmp_path, text("ST", "n := Twice(21);"), units=[twice])["n"] == 42


def test_jumps_and_returns(tmp_path):
    sheet = Sheet()
    sheet.sink("jump", sheet.contact("a"), label="past")
    sheet.block("CTU", {"CU": sheet.rail}, "Q CV", "counter")
    sheet.coil("x", sheet.rail)
    sheet.add("label", None, (40, 20), label="past")
    sheet.coil("y", sheet.rail)
    sheet.sink("return", sheet.contact("b"))
    sheet.coil("z", sheet.rail)
    plc = run(tmp_path, sheet, declare(CTU="counter"), a=True, b=True)
    assert [plc[name] for name in ("counter.CV", "x", "y", "z")] == [0, False, True, False]
    scan(plc, a=False, b=False)
    assert [plc[name] for name in ("counter.CV", "x", "y", "z")] == [1, True, True, True]


def test_shared_branches_and_long_rungs_stay_small(tmp_path):
    """2 ** 1500 paths lead to the coils."""
    sheet = Sheet()
    after = sheet.rail
    for _ in range(1500):
        after = [sheet.contact("a", after), sheet.contact("b", after)]
    for _ in range(100):
        sheet.coil("x", after)
    plc = run(tmp_path, sheet, b=True)
    assert plc["x"]
    [rung] = plc.compiled.project.units[0].body
    assert len(rung.body) <= 3200


def test_a_network_that_would_grow_with_the_square_of_its_size_is_refused(tmp_path):
    sheet = Sheet()
    after = sheet.rail
    for _ in range(400):
        after = sheet.coil("a", sheet.contact("a", after))
    with pytest.raises(LoadError, match="split it up"):
        run(tmp_path, sheet)


@pytest.mark.parametrize(
    ("draw", "words"),
    [
        (lambda s: s.coil("x", s.contact("missing")), r"plc.xml:6 \(main, rung 2\): missing is not declared"),
        (lambda s: s.coil("x", s.contact("n")), r"rung 2\): .*INT"),
        (lambda s: s.coil("x", s.contact("")), "a variable or a value is missing"),
        (lambda s: s.coil("x", s.contact("a", [])), "nothing is wired to the left of the contact a"),
        (lambda s: s.coil("x", s.contact("a", s.following())), "from the contact a back to itself"),
        (lambda s: s.coil("x", s.rail._replace(id=99)), "an element that is not there"),
        (lambda s: s.coil("x", s.block("NOT", {"IN": "a"})["OUT"]._replace(pin="Q")), "no output of the block NOT"),
        (lambda s: s.coil("x", s.block("NOT", {"IN": []})["OUT"]), "nothing is wired to the inputs"),
        (lambda s: s.coil("x", s.block("Vendor", {"IN": "a"})["OUT"]), "unknown function or instance Vendor"),
        (lambda s: s.coil("x", s.add("continuation", None, (9, 9), name="far")), "no connector called far"),
        (lambda s: s.coil("x", s.rail, storage="keep"), "set or reset, not keep"),
        (lambda s: s.sink("jump", s.rail, label="away"), "no label away"),
    ],
)
def test_one_mistake_gives_one_message(tmp_path, draw, words):
    sheet = Sheet()
    sheet.coil("y", sheet.contact("a"))
    draw(sheet)
    with pytest.raises(LoadError, match=words) as caught:
        run(tmp_path, sheet)
    assert len(caught.value.problems) == 1


def test_loose_ends_are_warned_of(tmp_path):
    sheet = Sheet()
    sheet.contact("a")
    sheet.coil("x", [])
    sheet.value("")
    sheet.store("n", sheet.block("MOVE", {"IN": "1"})["OUT"])
    warnings = "\n".join(run(tmp_path, sheet).warnings)
    assert "the contact a leads to no coil" in warnings
    assert "nothing is wired to the coil x" in warnings
