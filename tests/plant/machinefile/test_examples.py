"""The shipped machine files: each has a program that passes, and a mistake that `check` finds."""

import json
import shutil
from pathlib import Path

import jsonschema
import pytest
import yaml
from rigs import EVERYTHING

from plantbench.sizing.report import size

EXAMPLES = Path(__file__).parents[3] / "examples"
MISTAKES = {
    "sorter": ("IF tall AND at_pusher THEN", "IF at_pusher THEN", "incident", "tall_bin_wrong_item"),
    "heated_tank": ("running AND heater_covered, setPoint", "running, setPoint", "incident", "e1_overheat"),
    "grit_line": ("running AND NOT blocked.Q;", "running;", "incident", "blast_feed_inlet_spill"),
}


@pytest.fixture(params=MISTAKES)
def example(request, write):
    shutil.copytree(EXAMPLES / request.param, ".", dirs_exist_ok=True)
    return next(file.name for file in Path().glob("*.yaml") if file.name.endswith((".machine.yaml", ".line.yaml")))


def test_its_program_passes_its_scenarios_and_every_rule(example, cli):
    assert "1 passed" in cli(f"test {example}")
    said = cli(f"check {example}")
    assert "PASSED: 0 errors and 0 warnings" in said and "Not tried" not in said
    assert "compared with nothing" in said


def test_check_finds_its_mistake(example, cli, request):
    old, new, rule, words = MISTAKES[request.node.callspec.params["example"]]
    [program] = Path().glob("*.st")
    assert old in program.read_text() and new in Path("README.md").read_text()
    program.write_text(program.read_text().replace(old, new))
    assert f"ERROR {rule}: {words}" in cli(f"check {example} -x", 1)
    cli(f"test check-scenarios/{rule}.yaml", 1)


@pytest.mark.parametrize("name", ["sorter", "heated_tank"])
def test_its_motors_and_cylinders_are_large_enough(name):
    assert size(str(EXAMPLES / name / f"{name}.machine.yaml")).passed


def test_the_sorter_is_short():
    assert len((EXAMPLES / "sorter/sorter.machine.yaml").read_text().splitlines()) < 60


def test_a_motor_is_sized_for_a_belt_that_is_full_of_items():
    report = size(str(EXAMPLES / "sorter/sorter.machine.yaml"), {"belt_length": "30 m"})
    pull = 0.3 * 9.81 * 30 * (10 + 2 / 0.3)  # N: friction on 10 kg of belt a metre, and boxes of 2 kg and 0.3 m
    assert report["m1_motor_power"].demand == pytest.approx(0.4 * pull + 0.03 * 370, rel=1e-3)
    assert report.advice["m1_motor_power"][0].settings == {"m1_power": "0.75 kW"}


def test_the_schema_takes_the_examples_and_refuses_a_wrong_pin(cli):
    schema = json.loads(cli("new --schema"))
    jsonschema.Draft202012Validator.check_schema(schema)
    texts = [file.read_text(encoding="utf-8") for file in EXAMPLES.glob("*/*.machine.yaml")]
    for text in (*texts, "version: 1\nparts:" + EVERYTHING.replace("\n", "\n  ")):
        file = yaml.safe_load(text.replace(" on:", ' "on":'))  # a word in YAML 1.2, which editors read
        jsonschema.validate(file, schema)
    with pytest.raises(jsonschema.ValidationError, match="runing"):
        jsonschema.validate({"version": 1, "parts": {"m": {"type": "motor", "runing": "x"}}}, schema)
