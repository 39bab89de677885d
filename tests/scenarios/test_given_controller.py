"""Which program runs under --controller, with which map, and what is said and left behind."""

import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from plantbench import Bench, InputError, ProgramFile
from plantbench.scenarios import load, run

GOOD = """\
PROGRAM Main
  VAR S1, elevator_run, xLatch : BOOL; END_VAR
  IF S1 THEN xLatch := TRUE; END_IF
  elevator_run := xLatch;
END_PROGRAM
"""
STARTS = "machine: elevator\nsteps: [press: start_pb, expect: elevator_run]\n"
SHREDS = "machine: shredder\nsteps: [press: reset_pb, press: start_pb, expect: {that: km_star, within: 1 s}]\n"
MACHINE = """\
version: 1
program: {program: fan.st, map: fan.csv, dialect: codesys}
parts:
  pot: {type: dial, value: {tag: pot, range: [0, 100], rest: 50}}
  m1: {type: motor, run: run}
"""
FAN = "PROGRAM Main VAR pot : INT; run : BOOL; END_VAR run := pot = 13824; END_PROGRAM"


@pytest.fixture(autouse=True)
def project(write):
    write(GOOD, "good.st")
    write(GOOD.replace(":= xLatch", ":= FALSE"), "broken.st")
    write(GOOD.replace("S1", "S2"), "renamed.st")
    write("tag,variable\nstart_pb,S1\n", "map.csv")
    write("controller: {program: ../good.st, map: ../map.csv}", "suite/_common.yaml")
    write(STARTS + "include: _common.yaml", "suite/a.yaml")


@pytest.fixture
def fan(write):
    write(FAN, "fan.st")
    write(FAN, "other.st")
    write("tag,variable,scale\npot,pot,276.48\n", "fan.csv")
    return write(MACHINE, "fan.machine.yaml")


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_the_given_program_runs_in_place_of_the_scenarios(command, write, jobs):
    write(STARTS + "include: _common.yaml", "suite/b.yaml")
    status, said = command("test", "suite", "--controller", "broken.st", "-j", jobs)
    assert (status, said.count("FAILED"), said.count("are bound"), "good.st" in said) == (1, 2, 1, False)


def test_it_keeps_the_scenarios_map_unless_it_has_its_own(command, write):
    [scenario] = load("suite")
    assert [run(scenario, each).status for each in (None, "broken.st", Path("good.st"))] == [
        "passed",
        "failed",
        "passed",
    ]
    status, said = command("test", "suite", "--controller", "renamed.st")
    assert status == 2 and "unknown variable 'S1'" in said and "comes from _common.yaml:1" in said
    write("tag,variable\nstart_pb,S2\n", "other.csv")
    assert command("test", "suite", "--controller", "renamed.st", "--map", "other.csv")[0] == 0


def test_a_python_controller_takes_the_place_of_a_program(command, write):
    write("from plantbench.controllers import Controller\nclass Idle(Controller):\n  def scan(self): pass", "idle.py")
    assert command("test", "suite", "--controller", "idle.py:Idle")[0] == 1


def test_a_scenario_keeps_its_python_controller_and_is_counted_apart(command, write):
    own = write(SHREDS + "controller: logic.py:LongStar")
    status, said = command("test", own, "--controller", "logic.py:Asleep")
    assert status == 2 and "none passed; 1 more never call" in said and "own controller, logic.py:LongStar" in said
    status, said = command("test", own, "suite", "--controller", "good.st")
    assert status == 0 and "1 passed; 1 more never call" in said
    assert command("test", own, "--controller", "logic.py:LongStar")[0] == 0


@pytest.mark.parametrize(("program", "path", "status"), [("broken.st", "suite", 1), ("good.st", "s.yaml", 5)])
def test_pytest_is_no_greener(write, capsys, program, path, status):
    write(SHREDS + "controller: logic.py:LongStar")
    options = ["-p", "no:asyncio", "-p", "no:cacheprovider", "-p", "no:timeout", f"--plantbench-controller={program}"]
    assert pytest.main([path, *options]) == status
    assert ("never call the controller" in capsys.readouterr().out) == (status == 5)


def test_only_the_reference_controller_is_called_so(command, write):
    assert "1 ran under the reference controller" in command("test", "suite", write(SHREDS))[1]
    assert "reference" not in command("test", "suite")[1]


def test_a_machine_files_map_binds_any_program(command, write, fan):
    def runs(controller):
        bench = Bench(fan, controller=controller)
        bench.run_for(0.1)
        return bench["run"]

    write("tag,variable,scale\npot,pot,1\n", "plain.csv")
    assert [runs(each) for each in ("fan.st", "other.st", ProgramFile("fan.st", map="plain.csv"))] == [
        True,
        True,
        False,
    ]
    same, other = (command("program", each, "--machine", fan)[1] for each in ("fan.st", "other.st"))
    assert "Bound with the map fan.csv" in other and "* 276.48" in other and "columns" not in other
    assert ("Dialect  codesys" in same, "Dialect  codesys" in other) == (True, False)


@pytest.mark.parametrize(
    "words", ["program other.st --machine", "check --controller other.st", "sweep --controller other.st"]
)
def test_a_map_that_does_not_fit_says_where_it_came_from(command, write, fan, words):
    write(FAN.replace("pot", "knob"), "other.st")
    status, said = command(*words.split(), fan)
    assert status == 2 and "The map fan.csv comes from fan.machine.yaml:2" in said
    with pytest.raises(InputError, match="comes from"):
        Bench(fan, controller="other.st")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("test suite --controller syntax.st", "syntax.st:1"),
        ("check elevator --controller syntax.st", "syntax.st:1"),
        ("test suite --seed x", "--seed"),
        ("test s.yaml", "nothing was tried"),
    ],
)
def test_bad_input_leaves_no_green_report(command, write, words, cause):
    write("PROGRAM ;", "syntax.st")
    write("machine: elevator\nsteps: [expect: plc.xLatch]")
    reports = "--junit", "out/junit.xml", "--html", "out"
    assert command("test", "suite", *reports)[0] == 0
    with open("out/index.html", "a", encoding="utf-8") as page:
        page.write("of an earlier run")
    assert command(*words.split(), *reports)[0] == 2
    root = ElementTree.parse("out/junit.xml").getroot()
    assert root.get("errors") == "1" and cause in root.find(".//error").get("message")
    assert not any("of an earlier run" in page.read_text("utf-8") for page in Path("out").glob("*.html"))


def test_a_file_that_is_no_report_survives_a_slip(command, write):
    write("my own page", "index.html")
    assert command("test", "gone.yaml", "--junit", "good.st", "--html", ".")[0] == 2
    assert (Path("good.st").read_text(), Path("index.html").read_text()) == (GOOD, "my own page")


def test_an_unknown_variable_is_found_before_anything_runs(command, write):
    write("machine: elevator\ninclude: _common.yaml\nsteps: [expect: plc.xFault]", "suite/b.yaml")
    status, said = command("test", "suite")
    assert status == 2 and "b.yaml:3: unknown variable 'xFault'" in said and "passed" not in said


def test_a_failure_says_each_thing_once_and_nothing_of_packml(command, write):
    steps = "steps: [press: start_pb, order: {events: [elevator_run, plc.xLatch], within: 1 s}]"
    write("machine: elevator\ninclude: _common.yaml\n" + steps, "suite/a.yaml")
    status, said = command("test", "suite", "--coverage")
    assert status == 1 and re.search("in the same tick as .* 'expect' with 'within'", said)
    assert said.count("IF S1 THEN") == 1 and "plc.xLatch = on" in said
    assert "UNDEFINED" not in said and "states reached" not in said and "actuators moved" in said


def test_replay_asks_for_the_map_again(command, write):
    write(GOOD.replace("elevator_run", "K1"), "good.st")
    write("tag,variable\nstart_pb,S1\nelevator_run,K1\n", "map.csv")
    assert command("test", "suite", "--record", "takes")[0] == 0
    [recording] = Path("takes").iterdir()
    for words in ((), ("--controller", "good.st")):
        status, said = command("replay", recording, *words)
        assert status == 2 and "the same --map" in said and "--match" not in said
