"""A subclass has its base's files, until it brings its own."""

from pathlib import Path

import pytest

from plantbench.bench.loading import load_machine
from plantbench.hmi.display import load_display
from plantbench.hmi.training.library import Library
from plantbench.hmi.words import load_languages
from plantbench.scenarios import scenarios_of

pytestmark = pytest.mark.usefixtures("folder")

MILL = "mill.py:Mill"


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, "utf-8")


@pytest.fixture(autouse=True)
def mill(folder):
    write(
        "mill.py",
        "from plantbench.machines.shredder.model import Shredder\n"
        "class Mill(Shredder):\n    name = 'mill'\n"
        "class Seized(Mill):\n    name = 'seized'\n    def step(self, dt): pass\n",
    )


@pytest.mark.parametrize("jobs", [1, 2])
def test_inherited_scenarios_run_on_the_subclass(cli, jobs):
    assert "2 passed" in cli(f"test {MILL} shredder -k start.yaml -j {jobs}")
    assert "1 failed" in cli(f"test {MILL} mill.py:Seized -k start.yaml -j {jobs}", status=1)


def test_a_subclass_that_keeps_the_name_is_tried_too_and_can_extend_the_display(cli):
    write("mine.py", "from plantbench.machines.shredder.model import Shredder\nclass Mine(Shredder): pass")
    assert "2 passed" in cli("test shredder mine.py:Mine -k start.yaml")
    write("shredder.hmi.yaml", "extends: shredder.hmi.yaml\ntrend: [rotor_speed]")
    mine, its = (load_display(load_machine(each)) for each in ("mine.py:Mine", "shredder"))
    assert (mine.trend, len(mine.alarms)) == (("rotor_speed",), len(its.alarms))


def test_its_own_scenario_replaces_the_one_of_that_name_and_is_not_its_bases(cli):
    count = len(scenarios_of("shredder"))
    write("scenarios/start.yaml", "name: Mine\nmachine: ../mill.py:Mill\nsteps: [expect: estop_ok]")
    write("scenarios/other.yaml", "name: Seized\nmachine: ../mill.py:Seized\nsteps: [expect: estop_ok]")
    found = scenarios_of(MILL)
    assert len(found) == count and [each.name for each in found if each.path.stem == "start"] == ["Mine"]
    assert len(scenarios_of("mill.py:Seized")) == count + 1


def test_mended_values(cli):
    cli(f"size {MILL} --params mended")
    write("mill.mended.yaml", "mill: {shaft_diameter: 100 mm}")
    cli(f"size {MILL} --params mended", status=1)
    write("mill.mended.yaml", "mil: {shaft_diameter: 100 mm}")
    assert "mill.mended.yaml:1: unknown machine 'mil'" in cli(f"size {MILL} --params mended", status=2)


def test_its_display_and_phrases_build_on_the_bases():
    write("mill.hmi.yaml", "extends: shredder.hmi.yaml\npermissives: {Mine: guard_closed}")
    write("mill.hmi.es.yaml", "Twin-shaft shredder: Molino")
    machine, base = load_machine(MILL), load_machine("shredder")
    mine, its = ({each.text for each in load_display(kind).permissives} for kind in (machine, base))
    assert mine == its | {"Mine"}
    assert load_languages([machine, base])["es"](machine.title) == "Molino"


def test_exercises_are_filed_under_its_name_and_a_broken_one_hides_no_other(folder):
    write("exercises/2_diagnosis.yaml", "machine: ../mill.py:Mill\nsteps: [wait: 1 s]")
    for data in ("elsewhere", "exercises"):  # the data folder may be the machine's too
        library = Library([MILL], folder / data)
        found = library.read()
        assert list(found) == ["mill/1_start_up", "mill/3_recovery"]
        assert {each.machine for each in found.values()} == {load_machine(MILL)}
        assert len(library.problems) == 1 and "'briefing' is missing" in library.problems[0]


def test_a_controller_in_a_file_beside_the_base(cli):
    cli("new belt")
    write("belt/logic.py", "from belt import BeltLogic as Logic")
    code = Path("belt/belt.py").read_text("utf-8")
    write("belt/belt.py", code.replace("controller = BeltLogic", 'controller = "logic.py:Logic"'))
    write("long.py", "import sys\nsys.path.append('belt')\nfrom belt import Belt\nclass Long(Belt):\n    name = 'long'")
    assert "2 passed" in cli("test long.py:Long")
