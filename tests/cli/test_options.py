import argparse
import subprocess
import sys
from importlib import import_module

import pytest

from plantbench.cli import COMMANDS
from plantbench.cli.options import period


@pytest.mark.parametrize(("text", "time", "warns"), [("500", 500, True), ("500s", 500, False), ("2", 2, False)])
def test_a_bare_number_is_seconds_with_a_warning_where_it_looks_like_milliseconds(monkeypatch, text, time, warns):
    warnings = []
    monkeypatch.setattr("plantbench.cli.options.log.warning", lambda form, *values: warnings.append(form % values))
    assert period(text) == time
    assert any(f"write {text}ms" in each for each in warnings) == warns


@pytest.mark.parametrize("command", COMMANDS)
def test_every_option_says_what_it_does(command):
    parser = argparse.ArgumentParser()
    import_module(f"plantbench.cli.{command}").add_options(parser)
    unsaid = [each.dest for each in parser._actions if len((each.help or "").partition("(default")[0].split()) < 3]
    assert unsaid == [] and "%(" not in parser.format_help()


def test_an_option_that_would_do_nothing_or_fail_only_at_the_end_is_refused_at_once(cli, tmp_path):
    assert "go with --from" in cli(f"new {tmp_path}/belt --dialect siemens", 2)
    assert "this must be a file" in cli(f"sweep shredder --json {tmp_path}", 2)


def test_nothing_but_json_goes_to_standard_output_while_a_check_waits_for_a_plc(tmp_path):
    words = "check elevator --plc external --format json --modbus-port 0 --link-fault frozen --link-timeout 0.2"
    command = [sys.executable, "-m", "plantbench", *words.split()]
    done = subprocess.run(command, capture_output=True, text=True, cwd=tmp_path)
    assert "frozen" in done.stderr and done.stdout == ""
