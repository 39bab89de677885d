"""`plantbench test --coverage` with a PLC program, and its stubs and notices in the reports."""

from pathlib import Path

import pytest
from lxml import etree, html
from places import EXAMPLES, KIT
from pycobertura import Cobertura

LADDER = EXAMPLES / "plc/elevator-ladder"
PROGRAM = """\
PROGRAM main
  VAR start_pb, reset_pb, manual_mode, elevator_run : BOOL; n : SINT; drive : vendor_drive; END_VAR
  drive();
  IF start_pb THEN
    elevator_run := TRUE;
  ELSIF reset_pb THEN
    n := n + 100;
  ELSIF manual_mode THEN
    elevator_run := FALSE;
  END_IF;
END_PROGRAM
"""


@pytest.fixture
def options(write):
    write("FUNCTION_BLOCK vendor_drive VAR_OUTPUT ok : BOOL; END_VAR ok := TRUE; END_FUNCTION_BLOCK", "plc/a.stub.st")
    write(PROGRAM, "plc/main.st")
    for button in ("start_pb", "reset_pb"):
        write(
            f"{{name: {button}, machine: elevator, steps: [press: {button}, expect: estop_ok]}}", f"suite/{button}.yaml"
        )
    return "test", "suite", "--controller", "plc"


@pytest.mark.parametrize("jobs", [1, 2])
def test_all_scenarios_add_up_and_a_consumer_reads_the_xml(command, options, jobs):
    status, said = command(*options, "--coverage", "-j", jobs)
    assert status == 0
    assert "Coverage of plc\n  lines run          6 of  7\n  branches taken     3 of  4\n" in said
    assert "main, not run: line 9\n  main, partly taken: line 8\n  stubs, which are not counted: vendor_drive" in said
    assert f"Coverage: {Path('plc-coverage/coverage.html')} and {Path('plc-coverage/coverage.xml')}" in said
    read = Cobertura("plc-coverage/coverage.xml")
    assert read.files() == ["plc/main.st"]
    assert read.missed_lines("plc/main.st") == [(8, "partial"), (9, "miss")]
    assert (read.line_rate(), read.branch_rate()) == pytest.approx((6 / 7, 3 / 4), abs=1e-4)


def test_the_report_links_to_it_and_names_stubs_and_notices(command, options):
    assert command(*options, "--coverage", "--html", "out", "--junit", "junit.xml")[0] == 0
    index = html.parse("out/index.html")
    assert index.xpath("//a/@href") == ["coverage.html#program-1", "coverage.xml"]
    assert html.parse("out/coverage.html").xpath("//*[@id='program-1']/text()") == ["plc"]
    assert Path("out/coverage.xml").is_file() and not Path("plc-coverage").exists()
    stub, notice = index.xpath("//body/p[@class='warning']/text()")
    assert stub.startswith("vendor_drive is a stub") and "main.st:7" in notice and "SINT" in notice

    junit = etree.parse("junit.xml")
    etree.XMLSchema(file=KIT / "junit.xsd").assertValid(junit)
    said = {case.get("name"): case.findtext("system-out") for case in junit.iter("testcase")}
    assert said["start_pb"] == f"warning: {stub}"
    assert said["reset_pb"].startswith(f"warning: {stub}\nwarning: {notice}, first at ")


def test_nothing_is_written_unless_asked_and_a_file_in_the_way_is_named_first(command, options):
    assert command(*options)[0] == command("test", "suite", "--coverage")[0] == 0
    assert not Path("plc-coverage").exists()
    Path("plc-coverage").write_text("mine")
    status, said = command(*options, "--coverage")
    assert status == 2 and "plc-coverage: this must be a folder" in said and "passed" not in said


def test_the_ladder_examples_rungs_are_drawn(command, options):
    status, said = command("test", "suite", "--controller", LADDER, "--coverage")
    drawn = len(html.parse("plc-coverage/coverage.html").xpath("//svg"))
    assert status == 0 and f"rungs run         {drawn} of {drawn}" in said
    assert Cobertura("plc-coverage/coverage.xml").total_statements() == drawn > 20
