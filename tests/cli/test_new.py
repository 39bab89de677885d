"""The project that `plantbench new` writes, through the commands that need no server."""

import json
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook

from plantbench import Bench
from plantbench.bench.loading import load_machine
from plantbench.hmi.display import load_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.words import load_languages

pytestmark = pytest.mark.usefixtures("folder")

MACHINE = "ash_belt/ash_belt.py:AshBelt"


@pytest.fixture
def project(cli):
    assert "plantbench run ash_belt.py:AshBelt" in cli("new ash_belt")


def test_its_physics_follow_its_parameters(project):
    bench = Bench(MACHINE, params={"feed_rate": "540 kg/min", "belt_pull": "1.5 kN"})
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_for(3)
    before = bench["bin_mass"]
    bench.run_for(5)
    assert bench["bin_mass"] - before == pytest.approx(5 * (9 - 1), rel=0.01)
    assert bench["motor_current"] == pytest.approx(1500 / 450, rel=0.01)  # 1.5 kN at 1 m/s is the rated load


def test_its_scenarios_pass_and_catch_a_wrong_controller(project, cli):
    assert "2 passed" in cli("test ash_belt/scenarios")
    file = Path("ash_belt/ash_belt.py")
    file.write_text(file.read_text().replace("not io.below_high or ", ""))
    assert "bin_mass < 90" in cli("test ash_belt/scenarios -k paddles", status=1)


def test_it_has_every_file_of_a_machines_folder(project, cli):
    assert "2 passed" in cli(f"test {MACHINE}") and "2 passed" in cli("test ash_belt")
    assert "1 of 1 can be won" in cli("exercise ash_belt/exercises")
    assert "91 %" in cli(f"size {MACHINE} --params mended --set belt_pull=2kN")  # of 2.2 kW
    machine = load_machine(MACHINE)
    mimic = load_mimic(load_display(machine), load_languages([machine])["es"])
    assert {"belt_run", "below_high"} <= set(mimic.faceplates) and "Corriente del motor" in mimic.svg


def test_with_no_controller_it_can_be_harmed(project):
    bench = Bench(MACHINE, controller=None, params={"feed_rate": 41})
    bench.set(belt_run=True)
    assert bench.run_until(lambda: bench.incidents, within=10) == pytest.approx(200 / 40, abs=0.5)


def test_tags_in_every_format(project, cli):
    listed = {tag["name"]: tag for tag in json.loads(cli(f"tags {MACHINE} --format json"))}
    assert (listed["belt_run"]["opcua"], listed["bin_mass"]["modbus"]) == ("ash_belt.belt_run", None)
    for form in ("table", "csv", "st", "plcopen", "nodeset"):
        assert "motor_current" in cli(f"tags {MACHINE} --format {form}")
    assert "ash_belt" in cli(f"tags {MACHINE} --format mbconfig")
    cli(f"tags {MACHINE} -o io.xlsx")
    assert any("motor_current" in row for row in load_workbook("io.xlsx").active.values)


def test_faults(project, cli):
    listed = json.loads(cli(f"faults {MACHINE} --format json"))
    names = {key: [each["name"] for each in found] for key, found in listed.items()}
    assert names["faults"] == ["belt_jam", "high_paddle_broken"]
    assert "motor_current.drift" in names["sensor_faults"] and "bin_overflow" in names["incidents"]


def test_size_passes_and_then_advises_the_next_motor(project, cli):
    assert "67 %" in cli(f"size {MACHINE}")
    assert "2.2 kW" in cli(f"size {MACHINE} --set belt_pull=2kN --html sheet.html", status=1)
    assert "Power at the belt" in Path("sheet.html").read_text()


def test_sweep_in_other_processes(project, cli):
    said = cli(f"sweep {MACHINE} --fault belt_jam --fault below_high.stuck --production 30s --watch 30s -j 2")
    rows = {line.split()[0]: line for line in said.splitlines() if line}
    assert "safe" in rows["belt_jam"] and "safe" in rows["below_high.stuck"]


def test_replay_notices_that_the_model_has_changed(project, cli):
    cli("test ash_belt/scenarios -k trips --record recordings")
    (recording,) = Path("recordings").iterdir()
    assert "--machine PATH.py:AshBelt" in cli(f"replay {recording}", status=2)
    assert "the same trace" in cli(f"replay {recording} --machine {MACHINE}")
    file = Path("ash_belt/ash_belt.py")
    file.write_text(file.read_text().replace("inertia=0.05", "inertia=0.06"))
    assert "differs" in cli(f"replay {recording} --machine {MACHINE}", status=1)


def test_it_is_tidy_python(project):
    for command in (["check", "--select", "E,F,I"], ["format", "--check"]):
        subprocess.run([sys.executable, "-m", "ruff", *command, "--no-cache", "ash_belt"], check=True)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("lift-station", "as lift_station"),
        ("PumpSkid", "as pump_skid"),
        ("2pumps", "cannot be a name"),
        ("bomba_ñ", "cannot be a name"),
        ("..", "cannot be a name"),
        ("a" * 41, "up to 40"),
        ("mixer", "taken by a built-in machine"),
        ("class", "taken by Python"),
        ("none", "taken by Python"),
        ("queue", "taken by Python"),
        ("simpy", "taken by an installed module"),
        ("hopper", "taken by a class that the project uses; choose another, as my_hopper"),
        ("machine", "taken by a class"),
    ],
)
def test_a_name_that_would_not_work_is_refused(cli, folder, name, words):
    assert words in cli(f"new {name}", status=2)
    assert list(folder.iterdir()) == []


def test_nothing_is_overwritten(cli):
    Path("plant/belt").mkdir(parents=True)
    cli("new plant/belt")  # an empty folder will do
    Path("plant/belt/belt.py").write_text("mine")
    assert "already exists" in cli("new plant/belt", status=2)
    assert Path("plant/belt/belt.py").read_text() == "mine"
    assert "Not a directory" in cli("new plant/belt/belt.py/screw", status=2)
