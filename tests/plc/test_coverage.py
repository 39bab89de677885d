"""What is counted as run. Each expected figure is counted from the program's text."""

import pytest
from lxml import html
from plc.st_text import loaded, scan
from plcopen_text import Sheet, declare, load, project, tag, text, unit

from plantbench.plc.coverage import measure, merged
from plantbench.templates import render

TEXT = """\
FUNCTION_BLOCK spare VAR a : BOOL; END_VAR
  IF a THEN a := FALSE; END_IF;
END_FUNCTION_BLOCK
PROGRAM main VAR a, b : BOOL; n, k : INT; t : TON; END_VAR
  t(IN := a, PT := T#1s); (* <script>alert(1)</script> *)
  IF a THEN
    n := 1;
  ELSIF b THEN
    n := 2;
  END_IF;
  CASE n OF
    0: k := 0;
    1, 3..4: k := 1;
  END_CASE;
  WHILE k > 5 DO
    k := k - 1;
  END_WHILE;
  IF a THEN RETURN; END_IF;
  k := 2;
END_PROGRAM
"""


def verdicts(covered):
    return {line.name or line.place.source.part or line.place.line: line.note or line.verdict for line in covered.lines}


def page(covered):
    return html.fromstring(f"<div>{render('plc/coverage.html', covered=covered)}</div>")


@pytest.mark.parametrize("traced", [False, True])
def test_lines_and_branches_of_text(tmp_path, traced):
    plc = loaded(tmp_path, TEXT, traced=traced)
    covered = measure(plc.loaded.compiled, scan(plc, a=True).marks)
    assert verdicts(covered) == {
        **dict.fromkeys([2, 8, 9, 12, 16, 19], "not run"),
        **dict.fromkeys([5, 6, 7, 13, 15], "run"),
        11: "never 0; never another value",
        18: "never false",
    }
    assert (covered.text_lines, covered.branches, covered.rungs) == ((7, 13), (3, 10), (0, 0))
    assert "spare: not run, since nothing calls it" in covered.text()
    assert "main, not run: line 8; line 9; line 12; line 16; line 19" in covered.text()


def test_runs_add_up_and_none_is_nothing(tmp_path):
    runs = [scan(loaded(tmp_path, TEXT), **inputs).marks for inputs in ({"a": True}, {"b": True}, {})]
    compiled = loaded(tmp_path, TEXT).compiled
    covered = measure(compiled, merged(runs))
    assert {key: each for key, each in verdicts(covered).items() if each != "run"} == {2: "not run", 16: "not run"}
    assert covered.branches == (8, 10)
    assert measure(compiled, merged([])).text_lines == (0, 13)


def test_the_fragment_marks_each_line_and_keeps_text_as_text(tmp_path):
    plc = loaded(tmp_path, TEXT)
    shown = page(measure(plc.compiled, scan(plc, a=True).marks))
    rows = shown.xpath("//table[@class='source']/tr")
    assert [row[1].text_content() for row in rows] == TEXT.splitlines()
    assert [rows[line - 1].get("class") for line in (4, 5, 9, 11)] == ["", "run", "not-run", "partly"]
    assert not shown.xpath("//script")


def test_an_action_after_its_unit_is_shown(tmp_path):
    source = (
        "PROGRAM main VAR n : INT; END_VAR\nIF n > 0 THEN up(); END_IF;\nEND_PROGRAM\nACTION up:\nn := 2;\nEND_ACTION"
    )
    plc = loaded(tmp_path, source)
    rows = page(measure(plc.compiled, scan(plc).marks)).xpath("//table[@class='source']/tr")
    assert [row.get("class") for row in rows] == ["", "partly", "", "", "not-run", ""]


def test_rungs_count_each_coils_on_and_off_and_may_stand_in_an_action(tmp_path):
    sheet, action = Sheet(), Sheet()
    sheet.coil("lamp", sheet.contact("a"))
    sheet.coil("latch", sheet.contact("b"), storage="set")
    action.coil("b", action.contact("a"))
    actions = tag("actions", tag("action", tag("body", str(action)), name="idle"))
    plc = load(tmp_path, project(unit(sheet, declare(BOOL="a b lamp latch"), more=actions)))
    covered = measure(plc.compiled, scan(plc, a=True).marks)
    assert list(verdicts(covered).values()) == ["lamp never off", "latch never set", "not run"]
    assert (covered.rungs, covered.branches, covered.text_lines) == ((2, 3), (2, 6), (0, 0))
    assert len(page(covered).xpath("//svg")) == 3
    assert verdicts(measure(plc.compiled, scan(plc, a=False).marks))["main, rung 1"] == "run"


def test_text_inside_a_project_file_has_the_files_line_numbers(tmp_path):
    xml = project(unit("\n\n" + text("ST", "IF n > 0 THEN\n  n := 0;\nEND_IF;"), declare(INT="n")))
    plc = load(tmp_path, xml)
    rows = page(measure(plc.compiled, scan(plc).marks)).xpath("//table[@class='source']/tr")
    assert [(row[0].text, row.get("class")) for row in rows] == [("4", "partly"), ("5", "not-run"), ("6", "")]
    assert xml.splitlines()[4] == rows[1][1].text_content()


def test_a_chart_counts_steps_that_were_active_and_transitions_that_fired(tmp_path):
    sheet = Sheet("SFC")
    second = sheet.step("second", sheet.transition(sheet.step("first", initial=True), "n = 0"))
    third = sheet.step("third", sheet.transition(second, "n > 5"), ("N", "n := 1;"))
    sheet.step("last", sheet.transition(third, "TRUE"))
    plc = load(tmp_path, project(unit(sheet, declare(INT="n"))))
    plc.run_for("1 s")
    covered = measure(plc.compiled, plc.marks)
    assert verdicts(covered) == {
        **dict.fromkeys(["step first", "step second", "transition from first to second"], "run"),
        "transition from second to third": "never fired",
        **dict.fromkeys(["step third", "step last", "transition from third to last", "main, step third"], "not run"),
    }
    assert covered.branches == (1, 3)
    assert "step third not run" in page(covered).text_content()
