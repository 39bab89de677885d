"""`plantbench test` and its reports."""

import csv
import os
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
from lxml import etree, html
from places import KIT

NASTY = '<img src=x onerror=alert(1)> & "[red]" ]]>'
GOOD = "name: Starts\ntags: [smoke]\nmachine: shredder\nsteps:\n  START\n  - expect: {that: km_delta, within: 3 s}\n"
BAD = f"""\
name: '{NASTY}'
description: "<script>\\e[2J</script>"
machine: shredder
controller: ../logic.py:ShortCoast
steps:
  START
  - wait: 4 s
  - inject: soft_jam
  - expect: {{that: estop_ok, for: 20 s}}
"""


@pytest.fixture
def suite(write):
    write(GOOD, "suite/good.yaml")
    write(BAD, "suite/bad.yml")
    write(GOOD + "controller: ../logic.py:Crashes", "suite/crash.yaml")
    write("not: [yaml", "suite/_ignored.yaml")
    return "suite"


def test_exit_status(command, suite):
    under = "1 ran under the reference controller. To try your own program, give --controller."
    assert command("test", "suite/good.yaml") == (0, f"passed  Starts (3.37 s)\n\n{under}\n\n1 passed; 3 s simulated\n")
    status, said = command("test", suite)
    assert status == 1
    assert "1 passed, 1 failed, 1 with an error" in said
    assert command("test", "suite/good.yaml", "--controller", "logic.py:LongStar")[0] == 1
    assert command("test", "suite/good.yaml", "--set", "overload_setting=30 %", "--set", "rotor_inertia=100")[0] == 1


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (["empty"], "no scenario here"),
        (["gone.yaml"], "No such file"),
        (["shreder"], "did you mean 'shredder'"),
        (["suite", "--tag", "smok"], "did you mean 'smoke'"),
        (["suite", "-k", "nothing"], "none of the 3 scenarios"),
        (["suite", "--controller", "logic.py:ShortCost"], "did you mean 'ShortCoast'"),
        (["suite", "--html", "logic.py"], "must be a folder"),
        (["suite", "--junit", "suite"], "must be a file"),
        (["suite", "--plc", "external", "-j", "2"], "does not go with"),
        (["suite", "--map", "io.csv"], "need --plc external"),
        (["elevator.yaml", "--controller", "logic.py:LongStar"], "nothing was tried"),
        (["elevator", "--controller", "logic.py:LongStar"], "is not written for elevator"),
        (["logic.py"], "give scenario files"),
        (["machine.py:Machine"], "give scenario files"),
    ],
)
def test_bad_input(command, write, suite, args, words):
    Path("empty").mkdir()
    write("machine: elevator\nsteps: [expect: estop_ok]", "elevator.yaml")
    status, said = command("test", *args)
    assert status == 2
    assert words in said


def test_selection(command, suite):
    assert "\n1 passed, 1 with an error;" in command("test", suite, "--tag", "SMOKE")[1]
    assert "\n1 failed;" in command("test", suite, "--skip-tag", "smoke")[1]
    assert "\n1 passed;" in command("test", suite, "suite/good.yaml", "-k", "good")[1]
    assert command("test", "shredder", "-k", "start.yaml")[0] == 0


def test_two_processes_give_the_same_report(command, suite):
    def report(*more):
        return command("test", suite, "--coverage", "--html", "out", *more), Path("out/index.html").read_text()

    assert report() == report("-j", "2")


def test_junit_is_valid_and_keeps_text_as_text(command, write, suite):
    write("machine: elevator\nsteps: [expect: estop_ok]", "suite/other.yaml")
    command("test", suite, "--junit", "out/junit.xml", "--controller", "logic.py:LongStar", "-k", ".y")
    root = etree.parse("out/junit.xml").getroot()
    etree.XMLSchema(etree.parse(KIT / "junit.xsd")).assertValid(root)
    assert [root.get(key) for key in ("tests", "failures", "errors")] == ["4", "2", "1"]
    assert [child.tag for case in root.iter("testcase") for child in case] == ["failure", "error", "failure", "skipped"]
    assert root.find(".//testcase").get("name") == NASTY
    assert "km_reverse = off" in root.find(".//failure").text


def test_the_html_report_stands_alone_and_marks_what_happened(command, suite):
    command("test", suite, "--html", "out")
    text = Path("out/index.html").read_text(encoding="utf-8")
    page = html.fromstring(text)
    assert not page.xpath("//script | //img | //link | //*[@src or @href or @onerror]")
    assert "\x1b" not in text
    failure = page.xpath("//details")[0]
    assert failure.get("open") is not None
    assert NASTY in failure.find("summary").text_content()
    assert "expect" in failure.xpath(".//tr[@class='stopped']")[0].text_content()
    close_up, whole = ({label.text for label in chart.iter("text")} for chart in failure.iter("svg"))
    assert {"km_reverse", "motor_speed", "EXECUTE", "inject soft_jam", "incident plugging", "failure"} <= whole
    assert {"km_reverse", "incident plugging"} <= close_up
    assert "inject soft_jam" not in close_up


def test_a_pulse_of_one_tick_shows_in_a_long_timing_diagram(command, write):
    steps = "[wait: 20 s, set: {jam_lamp: on}, set: {jam_lamp: off}, wait: 20 s]"
    command("test", write(f"machine: shredder\ncontroller: none\nalways: estop_ok\nsteps: {steps}"), "--html", "out")
    (line,) = html.parse("out/index.html").xpath("//g[text='jam_lamp']/path[@class='line']/@d")
    assert line == "M200 16H610V4V16H1020"


def test_csv_and_vcd_tell_the_same_story(command, suite):
    command("test", "suite/good.yaml", "--trace", "out")
    with open("out/shredder-good.csv", newline="") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) == 338
    assert [row["time_s"] for row in rows if row["km_star"] == "1"][::299] == ["0.32", "3.31"]

    head, _, body = Path("out/shredder-good.vcd").read_text().partition("$enddefinitions $end\n")
    assert "$timescale 1 us $end" in head
    names = {words[3]: words[4] for words in map(str.split, head.splitlines()) if words[0] == "$var"}
    states, now = {}, {}
    for line in body.splitlines():
        if line[0] == "#":
            now = states[int(line[1:]) / 1e6] = dict(now)
        elif line[0] in "01":
            now[names[line[1:]]] = int(line[0])
        elif line[0] in "br":
            number, code = line[1:].split()
            now[names[code]] = int(number, 2) if line[0] == "b" else float(number)
    assert states == {float(row.pop("time_s")): {name: float(text) for name, text in row.items()} for row in rows}


def test_coverage_lists_what_was_never_exercised(command, write, suite):
    write("machine: shredder\ncontroller: none\nalways: estop_ok\nsteps: [set: {feed_run: on}, inject: overfeed]")
    said = command("test", "suite/good.yaml", "s.yaml", "--coverage")[1]
    never = {line.split()[0]: line.partition("never: ")[2].split(", ") for line in said.splitlines() if "never" in line}
    assert never["actuators"] == ["km_reverse", "feed_run", "jam_lamp"]
    assert "soft_jam" in never["faults"] and "overfeed" not in never["faults"]
    assert "EXECUTE" in never["states"] and "STARTING" not in never["states"]
    assert "plugging" in never["incidents"]


def test_a_terminal_gets_a_progress_bar_and_the_failures(suite):
    ours, theirs = pytest.importorskip("pty").openpty()
    command = [sys.executable, "-m", "plantbench", "test", suite]
    shown = b""
    with subprocess.Popen(command, stdout=theirs, stderr=theirs, env=os.environ | {"TERM": "xterm"}):
        os.close(theirs)
        with suppress(OSError):
            while chunk := os.read(ours, 4096):
                shown += chunk
    os.close(ours)
    assert "━" in shown.decode()
    assert NASTY in shown.decode()
    assert b"passed  Starts" not in shown


def test_a_controller_that_exits_cannot_turn_the_run_green(command, suite):
    status, said = command("test", "suite/good.yaml", "--controller", "logic.py:Quits")
    assert (status, "logic.py:21: SystemExit" in said) == (1, True), said
