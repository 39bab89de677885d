"""A Python controller that never returns. Each case has a process of its own, since the limit is read once."""

import json
import os
import subprocess
import sys
import textwrap

import pytest
from served import FREE_PORTS

SCENARIO = "machine: elevator\nsteps:\n  - wait: 1 s\n  - expect: estop_ok\n"
HEAD = "import time\nfrom plantbench.controllers import Controller\nclass Logic(Controller):\n"


def in_scan(body):
    return f"    def scan(self):\n        if self.io.sim_time < 500: return\n{textwrap.indent(body, ' ' * 8)}\n"


WAITS_FOR_START = in_scan("while not self.io.start_pb: pass")


@pytest.fixture
def with_logic(tmp_path):
    def run(logic, *words, limit="0.4", typed=""):
        (tmp_path / "logic.py").write_text(HEAD + logic)
        (tmp_path / "s.yaml").write_text(SCENARIO)
        return subprocess.run(
            [sys.executable, "-m", "plantbench", *words, "--controller", "logic.py:Logic"],
            cwd=tmp_path,
            env=os.environ | {"PLANTBENCH_SCAN_LIMIT": limit},
            input=typed,
            capture_output=True,
            text=True,
            timeout=300,
        )

    return run


@pytest.mark.parametrize(
    ("logic", "status", "place"),
    [
        (WAITS_FOR_START, 1, "failed at 0.50 s: {folder}logic.py:6: NeverReturns"),
        (in_scan("time.sleep(86400)"), 1, "logic.py:6: NeverReturns"),
        (in_scan("while True:\n    try: time.sleep(100)\n    except Exception: pass"), 1, "logic.py:7: NeverReturns"),
        (in_scan("while True:\n    try: time.sleep(100)\n    except: pass"), 1, 'logic.py", line 7, in scan'),
        ("    def setup(self):\n        while True: time.sleep(100)\n", 1, "logic.py:5: NeverReturns"),
        ("    pass\nwhile True: time.sleep(100)\n", 2, "logic.py:5: NeverReturns"),
    ],
    ids=["loop", "sleep", "catches exceptions", "catches everything", "setup", "import"],
)
def test_it_is_reported_with_its_line(with_logic, tmp_path, logic, status, place):
    done = with_logic(logic, "test", "s.yaml")
    said = done.stdout + done.stderr
    assert (done.returncode, place.format(folder=f"{tmp_path}{os.sep}") in said) == (status, True), said
    assert "wait with a timer" in said


def test_a_run_in_real_time_ends(with_logic):
    done = with_logic(WAITS_FOR_START, "run", "elevator", "--no-hmi", "--no-opcua", *FREE_PORTS, "--data-dir", "data")
    assert (done.returncode, "logic.py:6: NeverReturns" in done.stderr) == (1, True), done.stderr


def test_a_check_ends_with_a_finding(with_logic):
    done = with_logic(WAITS_FOR_START, "check", "elevator", "--format", "json", "-j", "1")
    [finding] = json.loads(done.stdout)["findings"]
    assert (finding["rule"], "logic.py:6: NeverReturns" in finding["message"]) == ("program_error", True)


def test_a_debugger_may_take_its_time(with_logic):
    logic = in_scan("if self.io.sim_time == 500: breakpoint(); pass")
    done = with_logic(logic, "test", "s.yaml", typed="time.sleep(1.5)\ncontinue\n")
    assert (done.returncode, "NeverReturns" in done.stdout) == (0, False), done.stdout


def test_a_limit_that_is_no_number_is_refused(with_logic):
    done = with_logic(WAITS_FOR_START, "test", "s.yaml", limit="long")
    assert (done.returncode, "PLANTBENCH_SCAN_LIMIT is a number of seconds" in done.stderr) == (2, True)
