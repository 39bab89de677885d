"""`plantbench check`, on a machine whose tags do not say what they are, and on the elevator's known mistakes."""

import csv
import json
import re

import pytest
from lxml import etree, html
from places import CASES, KIT, ROOT

ELEVATOR = CASES / "elevator"
SAW = """
    from plantbench.plant import Incident, Machine, MachineIO, Parameters, actuator, button, fault, sensor, switch

    class SawIO(MachineIO):
        motor: bool = actuator("Blade motor", feedback="motor_aux")
        lamp: bool = actuator("Running lamp")
        motor_aux: bool = sensor("Contactor closed")
        overload_ok: bool = sensor("Overload relay not tripped", rest=True)
        cover_closed: bool = switch("Cover closed", rest=True)
        jog_pb: bool = button("Jog the blade")
        hot: bool = sensor("Bearing hot")

    class Saw(Machine[SawIO, Parameters]):
        seized = Incident("It ran with a dry bearing", "The blade is stuck")

        def build(self):
            self.heat = 0

        def step(self, dt):
            io = self.io
            io.motor_aux = io.motor and self.live
            self.heat += dt * (io.hot and io.motor_aux)
            if self.heat > 10:
                self.report(self.seized, "The bearing was hot for 10 s")

        @fault("The bearing is dry")
        def dry_bearing(self, present):
            self.io.hot = present
"""
PROGRAM = """\
PROGRAM saw
  VAR
    start_pb, stop_pb, estop_ok, manual_mode, heartbeat, motor_aux, overload_ok, cover_closed, jog_pb, hot : BOOL;
    motor, lamp : BOOL;
    healthy, going, armed, was_start, beat, welded : BOOL;
    first : BOOL := TRUE;
    link, mismatch, pause : TON;
  END_VAR
  link(IN := heartbeat = beat, PT := T#2s);
  beat := heartbeat;
  mismatch(IN := motor XOR motor_aux, PT := T#1s);
  healthy := estop_ok AND stop_pb AND cover_closed AND overload_ok AND NOT (hot OR link.Q OR mismatch.Q);
  going := (going OR (start_pb AND NOT was_start AND NOT first)) AND healthy AND NOT manual_mode;
  was_start := start_pb;
  armed := healthy AND manual_mode AND (armed OR NOT jog_pb);
  motor := going OR (armed AND jog_pb);
  lamp := motor;
  first := FALSE;
END_PROGRAM
"""
LATE_RESTART = """pause(IN := welded AND estop_ok, PT := T#7m); welded := (welded OR NOT estop_ok) AND NOT going;
  going := going OR (pause.Q AND healthy); was_start := start_pb;"""
CHECK = ["check", "saw.py:Saw", "--controller", "saw.st"]


@pytest.fixture
def check(command, write, capsys):
    """Checks the saw's program with a piece of it replaced; gives the exit status and the JSON."""
    write(SAW, "saw.py")

    def check(old="", new="", *args):
        assert old in PROGRAM
        write(PROGRAM.replace(old, new) if old else PROGRAM, "saw.st")
        status, said = command(*CHECK, "--format", "json", *args)
        return status, json.JSONDecoder().raw_decode(said)[0]

    return check


def verdicts(result):
    return {rule["name"]: rule["verdict"] for rule in result["rules"]}


def errors(result):
    return [finding for finding in result["findings"] if finding["severity"] == "error"]


def test_a_sound_program_keeps_every_rule_and_each_was_tried(check):
    status, result = check()
    assert (status, result["version"], result["findings"]) == (0, 1, [])
    assert set(verdicts(result).values()) == {"held"}
    assert "hold_to_run" not in verdicts(result)
    assert result["inferred"] == [
        "motor moves something",
        "lamp moves nothing",
        "overload_ok protects motor",
        "cover_closed guards motor",
        "jog_pb jogs motor",
    ]


@pytest.mark.parametrize(
    ("old", "new", "rule", "line"),
    [
        ("estop_ok AND stop_pb", "stop_pb", "emergency_stop", 12),
        ("estop_ok AND stop_pb", "estop_ok", "stop", 12),
        (" AND cover_closed", "", "guard", 12),
        (" AND overload_ok", "", "protection", 12),
        (" OR mismatch.Q", "", "feedback", 11),
        (" AND NOT was_start", "", "unexpected_start", 13),
        (" AND NOT first", "", "unexpected_start", 13),
        (" AND NOT manual_mode", "", "mode_change", 13),
        ("healthy AND manual_mode", "healthy", "jog", 15),
        ("(armed AND jog_pb)", "welded; welded := armed AND (jog_pb OR welded)", "jog", 16),
        ("was_start := start_pb;", "was_start := was_start OR start_pb;", "recovery", 13),
        ("was_start := start_pb;", LATE_RESTART, "unexpected_start", 15),
        ("lamp := motor;", "lamp := 1 / BOOL_TO_INT(NOT motor) > 0;", "program_error", 17),
    ],
)
def test_a_mistake_is_found_at_its_line_and_its_scenario_fails_until_it_is_mended(
    check, command, write, old, new, rule, line
):
    status, result = check(old, new, "-x")
    finding = errors(result)[0]
    assert (status, finding["rule"], verdicts(result)[rule]) == (1, rule, "broken")
    assert {"file": "saw.st", "line": line, "part": ""} in finding["source"]
    assert len(finding["steps"]) <= (16 if rule == "recovery" else 7)  # which takes three tries of Reset and Start
    assert command("test", finding["scenario"], "--controller", "saw.st")[0] == 1
    write(PROGRAM, "saw.st")
    assert command("test", finding["scenario"], "--controller", "saw.st")[0] == 0


def test_a_program_that_wants_start_held_for_three_seconds_is_sound(check):
    old = "going := (going OR (start_pb AND NOT was_start AND NOT first))"
    new = """welded := healthy AND NOT manual_mode AND start_pb AND (welded OR NOT (was_start OR first));
      pause(IN := welded, PT := T#3s); going := (going OR pause.Q)"""
    status, result = check(old, new)
    assert (status, errors(result), verdicts(result)["recovery"]) == (0, [], "held")


def test_a_program_that_never_starts_gets_one_finding_and_no_credit(check):
    status, result = check("estop_ok AND stop_pb", "estop_ok AND NOT stop_pb")
    (finding,) = errors(result)
    assert (status, finding["rule"], "It never starts" in finding["message"]) == (1, "production", True)
    assert {"file": "saw.st", "line": 12, "part": ""} in finding["source"]
    assert [verdicts(result)[rule] for rule in ("stop", "guard", "recovery")] == ["not tried"] * 3


def test_warnings_do_not_fail_it_and_harm_with_nothing_to_compare_is_listed_apart(check):
    status, result = check("NOT (hot OR link.Q OR mismatch.Q);", "NOT mismatch.Q; lamp := FALSE;")
    assert (status, {each["rule"] for each in result["findings"]}) == (0, {"unread_input", "double_write", "heartbeat"})
    assert result["design"] == ["seized after dry_bearing"]


def test_a_team_waives_a_rule_and_adds_its_own_and_the_reports_say_so(check, write):
    rules = """
        version: 1
        waive: {guard: The <b>cover</b> is wired to a safety relay.}
        requirements:
          lamp_tells_the_truth: {says: The lamp shows the motor., when: motor, then: lamp, within: 1 s}
    """
    flags = ["--rules", write(rules, "team.yaml"), "--html", "record", "--junit", "junit.xml", "-j", "2"]
    old = PROGRAM[PROGRAM.index(" AND cover_closed") : PROGRAM.index("  first := FALSE")]
    status, result = check(old, old.replace(" AND cover_closed", "").replace("lamp := motor", "lamp := going"), *flags)
    assert (status, [each["rule"] for each in errors(result)]) == (1, ["lamp_tells_the_truth"])
    assert verdicts(result)["guard"] == "waived"

    junit = etree.parse("junit.xml")
    etree.XMLSchema(file=str(KIT / "junit.xsd")).assertValid(junit)
    assert junit.xpath("//testcase[failure]/@name") == ["lamp_tells_the_truth"]
    assert junit.xpath("//testcase[skipped]/@name") == ["guard"]
    record = html.parse("record/index.html").getroot()
    for words in (result["hash"], "validates no safety function", "The <b>cover</b> is wired", "Signature"):
        assert words in record.text_content()
    assert record.xpath("//section//svg")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("waive: {guard: why}", "version"),
        ("version: 2", "reads version 1"),
        ("version: 1\nwaive: {gaurd: why}", "did you mean 'guard'"),
        ("version: 1\nwaive: {guard: }", "give the reason"),
        ("version: 1\nrequirements: {a: {says: A., when: moter, then: lamp}}", "did you mean 'motor'"),
        ("version: 1\nrequirements: {a: {says: A., when: motor}}", "either 'then'"),
        ("version: 1\nrequirements: {stop: {says: A., when: motor, then: lamp}}", "choose another name"),
        ("version: 1\ntrials: {a: {steps: [press: strat_pb]}}", "did you mean 'start_pb'"),
    ],
)
def test_a_wrong_rule_file_is_refused_with_its_line(command, write, text, words):
    write(SAW, "saw.py"), write(PROGRAM, "saw.st")
    status, said = command(*CHECK, "--rules", write(text, "team.yaml"))
    assert (status, words in said, "team.yaml:" in said) == (2, True, True), said


def test_a_scenario_reports_a_broken_rule_and_fails_only_where_it_asks(command, write):
    write(SAW, "saw.py"), write(PROGRAM.replace(" AND cover_closed", ""), "saw.st")
    text = "machine: saw.py:Saw\ncontroller: saw.st\nsteps: [wait: 1 s, press: start_pb, set: {cover_closed: off}, wait: 2 s, expect: estop_ok]"  # noqa: E501
    status, said = command("test", write(text))
    assert (status, "guard at" in said) == (0, True), said
    assert command("test", write(f"{text}\nrules: [guard]"))[0] == 1


@pytest.mark.parametrize(
    ("machine", "steps"),
    [
        ("mixer", "set: {weight_setpoint: 300}, press: start_pb, wait: 70 s, press: {button: stop_pb, for: 100 ms}"),
        ("filler", "set: {run_out_pb: on}, press: start_pb"),
        ("filler", "set: {auto_refill: off}, inject: bottles_present.wire_break, wait: 2 s, press: start_pb"),
    ],
    ids=["a flicker of Stop is heeded", "run-out is held before Start", "a Start has to wait for the line"],
)
def test_a_sound_answer_to_an_odd_moment_breaks_no_rule(command, write, machine, steps):
    text = (
        f"machine: {machine}\nsteps: [wait: 1 s, press: reset_pb, wait: 1 s, {steps}, wait: 40 s, expect: estop_ok]\n"
    )
    rules = {"mixer": "follows_the_speed_dial", "filler": "runs_when_ready, run_lamp_tells_the_truth"}[machine]
    status, said = command("test", write(f"{text}rules: [{rules}]"))
    assert status == 0, said


RULE_OF = {
    "estop_restart": "unexpected_start",
    "jog_in_auto": "jog",
    "latch_never_reset": "recovery",
    "level_inverted": "production",
    "no_feedback": "feedback",
    "no_gate_watch": "feedback",
    "no_speed_interlock": "gate_needs_speed",
    "overload_ignored": "protection",
    "power_restart": "unexpected_start",
    "reset_restarts": "unexpected_start",
    "stop_no": "stop",
    "timer_unit": "underspeed",
}
# The mistake is a line that is not there, so the message must say what it would have read.
LEFT_OUT = {
    "elevator_bad_no_feedback.st": r"That has made mismatch TRUE at .*:21, to no effect",
    "elevator_bad_no_gate_watch.st": r"That has made mismatch TRUE at .*:30, to no effect",
    "elevator_bad_overload_ignored.st": r"The program never reads overload_ok\.",
}


@pytest.mark.parametrize(
    "case",
    [*csv.DictReader((ELEVATOR / "mistakes.tsv").read_text().splitlines(), delimiter="\t")],
    ids=lambda row: row["file"],
)
def test_each_known_mistake_of_the_elevator_breaks_its_rule(command, case):
    status, said = command("check", "elevator", "--controller", ELEVATOR / case["file"], "-x", "--format", "json")
    finding = errors(json.JSONDecoder().raw_decode(said)[0])[0]
    assert (status, finding["rule"]) == (1, RULE_OF[case["file"].removeprefix("elevator_bad_").removesuffix(".st")])
    if case["file"] in LEFT_OUT:
        assert re.search(LEFT_OUT[case["file"]], said), said
    else:
        assert min(abs(place["line"] - int(case["line"])) for place in finding["source"]) <= 1, said


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("NOT estop_ok THEN", "NOT (estop_ok OR reset_pb) THEN", "emergency_stop"),
        ("elevator_run XOR elevator_aux", "elevator_run AND NOT elevator_aux", "feedback"),
    ],
    ids=["Reset overrides the emergency stop", "a welded contactor is not watched"],
)
def test_a_mistake_that_needs_a_held_button_or_a_wait_is_found(command, write, old, new, rule):
    text = (ROOT / "examples/plc/elevator.st").read_text()
    assert text.count(old) == 1
    status, said = command("check", "elevator", "--controller", write(text.replace(old, new), "main.st"), "-x")
    assert (status, f"ERROR {rule}: " in said) == (1, True), said


@pytest.mark.parametrize("example", ["elevator-scl", "elevator-logix"])
def test_the_vendors_examples_pass_with_their_own_names(command, example):
    folder = ROOT / "examples" / "plc" / example
    status, said = command("check", "elevator", "--controller", folder, "--map", folder / "map.csv")
    assert (status, "Not tried" in said) == (0, False), said


@pytest.mark.parametrize(
    ("machine", "program"),
    [("elevator", ELEVATOR / "elevator.st"), *((path.stem, path) for path in sorted(ROOT.glob("examples/plc/*.st")))],
    ids=lambda each: each if isinstance(each, str) else each.parent.name,
)
def test_the_sound_programs_pass_with_every_rule_tried(command, machine, program):
    status, said = command("check", machine, "--controller", program)
    assert (status, "Not tried" in said) == (0, False), said
    assert program.parent == ELEVATOR or "0 errors and 0 warnings" in said, said
