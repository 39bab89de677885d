"""A PLC program under each command."""

import json
import re
import shutil
from pathlib import Path

import pytest
from places import EXAMPLES, ROOT

from plantbench.plant.built_in import BUILT_IN
from plantbench.scenarios import run
from plantbench.scenarios.shipped import scenarios_of

PROGRAMS = EXAMPLES / "plc"
LATCH = """\
PROGRAM Main
  VAR S1, stop_pb, elevator_run : BOOL; starts : SINT := 127; edge : R_TRIG; a : ARRAY[1..2] OF INT := [5, 6]; END_VAR
  VAR RETAIN wanted : BOOL; END_VAR
  edge(CLK := S1);
  IF edge.Q THEN
    starts := starts + 1;
    wanted := TRUE;
  END_IF;
  elevator_run := wanted AND stop_pb;
END_PROGRAM
"""


@pytest.fixture
def latch(write):
    write(LATCH, "plc/main.st")
    write("tag,variable\nstart_pb,S1\n", "io.csv")
    return "--controller", "plc", "--map", "io.csv"


@pytest.mark.parametrize("machine", BUILT_IN)
def test_each_example_passes_its_machines_scenarios(machine):
    results = [run(each, PROGRAMS / f"{machine}.st") for each in scenarios_of(machine) if each.controller != "none"]
    assert len(results) > 20
    assert [result.explain() for result in results if not result.passed] == []


def test_a_stricter_program_with_no_packml_fails_none_of_the_machines_scenarios(command):
    status, said = command("test", "elevator", "--controller", ROOT / "tests" / "cases" / "elevator" / "elevator.st")
    assert (status, "passed  In manual the belt jogs" in said, "are skipped, since" in said) == (0, True, True), said


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_a_failure_names_the_statement_and_an_overflow_is_said_once(command, write, latch, jobs):
    scenario = """
        machine: elevator
        steps:
          - press: start_pb
          - expect: plc.STARTS == -128 and plc.a[2] == 6 and not plc.edge.Q
          - power_cycle
          - expect: {that: not elevator_run, for: 1 s}
        """
    status, said = command("test", write(scenario), write(scenario, "again.yaml"), *latch, "-j", jobs)
    assert (status, said.count("FAILED"), said.count("step 4")) == (1, 2, 2)
    assert "main.st:9: elevator_run := wanted AND stop_pb;\n" in said
    assert "with wanted = TRUE, stop_pb = TRUE" in said
    assert len(re.findall(r"main\.st:6: overflow: 128 does not fit SINT", said)) == 1


def test_a_scenario_names_its_program_from_beside_itself(command, write, latch):
    steps = "machine: elevator\nsteps: [press: start_pb, expect: elevator_run]\n"
    own = write(steps + "controller: {program: ..\\plc\\main.st:Main, map: ../io.csv}", "tests/own.yaml")
    bare = write(steps + "controller: ../plc", "tests/bare.yaml")
    assert (command("test", own)[0], command("test", bare)[0], command("test", bare, "--map", "io.csv")[0]) == (0, 1, 0)
    assert "(codesys, a scan every 10 ms)" in command("test", own, "--dialect", "CODESYS")[1]


def test_variables_need_a_program_that_has_them(command, write, latch):
    scenario = write("machine: elevator\nsteps:\n  - expect: plc.wantd")
    status, said = command("test", scenario, *latch)
    assert status == 2 and "s.yaml:3: unknown variable 'wantd'; did you mean 'wanted'?" in said
    status, said = command("test", scenario)
    assert status == 2 and "it reads plc.wantd, and no PLC program runs" in said


def test_what_stops_the_plc_is_the_programs_error(command, write, latch):
    write(LATCH.replace("wanted := TRUE", "a[starts] := 0"), "plc/main.st")
    status, said = command("test", write("machine: elevator\nsteps: [press: start_pb, expect: estop_ok]"), *latch)
    assert status == 1
    assert re.search(r"stopped at 0.01 s: \S+main.st:7: the index -128 is out of range: a runs from 1 to 2", said)


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (["test", "elevator", "--controller", "gone.st"], "gone.st: No such file"),
        (["test", "shredder", "--controller", "plc"], "drives no actuator of shredder"),
        (["test", "elevator", "--dialect", "codesys"], "need a PLC program"),
        (["test", "elevator", "--controller", "plc", "--dialect", "codsys"], "did you mean 'codesys'"),
        (["test", "elevator", "--controller", "plc", "--stub", "logic.py"], "no class here is a subclass"),
        (["sweep", "elevator", "--map", "io.csv"], "go with a --controller"),
        (["program", "plc", "--map", "io.csv"], "--map goes with --machine"),
        (["program", "plc:Mian"], "did you mean 'Main'"),
        (["program", "io.csv"], "expected PROGRAM"),
    ],
)
def test_bad_input(command, latch, args, words):
    status, said = command(*args)
    assert status == 2 and words in said


def test_a_recording_names_the_program_by_its_hash(command, write, latch):
    scenario = write("machine: elevator\nsteps: [press: start_pb, power_cycle, wait: 2 s, expect: elevator_run]")
    assert command("test", scenario, *latch, "--record", "takes")[0] == 0
    [recording] = Path("takes").iterdir()
    recorded = json.loads(recording.read_text().splitlines()[1])["start"]["program_hash"]
    assert f"SHA-256  {recorded}" in command("program", "plc")[1]
    assert f"PLC program plc (SHA-256 {recorded[:12]})" in command("replay", recording)[1]
    status, said = command("replay", recording, *latch, "--scenario", "out/again.yaml")
    assert (status, "which reproduces the run" in said, "not the program" in said) == (0, True, False)
    assert 'controller: {program: "../plc", map: "../io.csv"}' in Path("out/again.yaml").read_text()
    write(LATCH.replace("RETAIN", ""), "plc/main.st")
    status, said = command("replay", recording, *latch)
    assert status == 1 and "This is not the program that was recorded" in said and "elevator_run: recorded on" in said


def test_sweep_and_duty_take_a_program(command):
    program = shutil.copy(PROGRAMS / "elevator.st", "mine.st")
    sweep = "sweep", "elevator", "--controller", program, "--fault", "slack_belt", "--production", "20", "--watch", "10"
    status, said = command(*sweep)
    assert status == 0 and re.search(r"slack_belt.* safe", said)
    assert command(*sweep, "-j", "2") == (status, said)
    own = command("size", "elevator", "--duty", "stop", "--controller", program)[1]
    assert "mine.st (openplc" in own and "the scenario failed" not in own


def test_program_lists_units_tasks_bindings_and_warnings(command, write):
    variables = "VAR_INPUT valve, zso, zsc : BOOL; END_VAR VAR_OUTPUT mismatch : BOOL; END_VAR"
    write(f"from plantbench.plc import Stub\nclass FB_Gate(Stub):\n  variables = {variables!r}", "stubs.py")
    status, said = command(
        "program", ROOT / "tests/cases/elevator/elevator.st", "--machine", "elevator", "--stub", "stubs.py"
    )
    assert status == 0
    for line in (
        r"FB_LinkWatch +FUNCTION_BLOCK +ST +\S+elevator.st:5",
        r"FB_Gate +FUNCTION_BLOCK +Python +\S+stubs.py:2 +stub",
        r"Main +T#10ms +Inst0 +Elevator",
        r"tail_speed +-> +tail_speed +UINT +address %IW101 +rpm \* 10",
        r"Sensors that the program does not read: sim_time",
        r"warning: \S+ FB_Gate is a stub.*",
    ):
        assert re.search(f"^{line}$", said, re.MULTILINE), line
