"""The plugin and the example project, as a user's own repository meets them."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from asyncua import Client
from places import EXAMPLES
from pymodbus.client import AsyncModbusTcpClient

from plantbench import NeverHappened
from plantbench.cli import main

EXAMPLE = EXAMPLES / "project"
GOOD = "machine: shredder\nsteps: [expect: estop_ok]\n"


def tool(*words):
    environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST_")}
    done = subprocess.run([sys.executable, "-m", *words], capture_output=True, text=True, env=environment)
    return done.returncode, done.stdout + done.stderr


def test_scenario_files_are_tests_under_xdist_and_other_yaml_is_left_alone(write):
    write(GOOD + "table: {seed: [1, 2]}\ntags: [smoke]", "good.yaml")
    Path("wide.yml").write_text(GOOD, encoding="utf-16")
    write(GOOD.replace("estop_ok", "km_star"), "bad.yaml")
    write(GOOD.replace("estop_ok", "km_str"), "typo.yaml")
    write("machine: shredder\nstep: []", "strict/typo.yaml")
    write("[pytest]\nplantbench_scenarios = strict", "pytest.ini")
    write(GOOD, "_shared.yaml")
    write(GOOD + "briefing: Start it.\ngoals: [{text: Feed, that: feed_run}]", "exercise.yaml")
    write("steps:\n  - script: make", "azure-pipelines.yml")
    write("machine: web-1\nname: an inventory\n{{ not yaml", "hosts.yaml")
    status, said = tool("pytest", "-n", "1", "-q")
    assert (status, "1 failed, 3 passed, 2 errors" in said) == (1, True), said
    assert "at 0.00 s: 'km_star' is false" in said
    assert "typo.yaml:2: unknown tag 'km_str'; did you mean 'km_star'?" in said


def test_a_project_that_does_not_use_it_imports_next_to_nothing(write):
    write("steps: [make]", "ci.yaml")
    write(
        """
        import sys

        def test_imports():
            ours = {name for name in sys.modules if name.startswith(("plantbench", "simpy", "numpy", "pydantic"))}
            assert ours == {f"plantbench{part}" for part in ("", ".moved", ".pytest_plugin", ".pytest_plugin.served")}
        """,
        "test_other.py",
    )
    status, said = tool("pytest", "-q")
    assert (status, "1 passed" in said) == (0, True), said


@pytest.mark.plantbench("shredder", seed=3)
def test_the_bench_fixture(bench):
    bench.press("reset_pb")
    assert (bench["state"], bench.seed) == (4, 3)


@pytest.mark.plantbench("shredder")
async def test_the_served_plant_fixture(served_plant):
    async with AsyncModbusTcpClient(served_plant.host, port=served_plant.modbus_port) as modbus:
        await modbus.write_coils(0, [True, False, True])
        await served_plant.until(lambda: served_plant.bench["motor_current"] > 90, within="20 s")
    with pytest.raises(NeverHappened):
        await served_plant.until("km_delta", within="50 ms")
    async with Client(await served_plant.opcua_url(), timeout=30) as opcua:
        namespace = await opcua.get_namespace_index("urn:plantbench")
        assert await opcua.get_node(f"ns={namespace};s=shredder.km_star").read_value() is True


@pytest.fixture
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(EXAMPLE, tmp_path / "project"))


def test_the_example_projects_ci_passes(project):
    gitlab = yaml.safe_load(Path(".gitlab-ci.yml").read_text())["scenarios"]
    github = yaml.safe_load(Path(".github/workflows/scenarios.yml").read_text())["jobs"]["scenarios"]
    assert [step["run"] for step in github["steps"] if "run" in step] == gitlab["script"]
    for command in gitlab["script"][1:]:  # the first installs plantbench
        status, said = tool(*shlex.split(command))
        assert status == 0, said
    assert Path(gitlab["artifacts"]["reports"]["junit"]).is_file()
    assert Path("reports/index.html").is_file()


@pytest.mark.parametrize(
    ("controller", "gap", "none"), [("logic.st", "T#100ms", "T#0ms"), ("logic.py:MyShredder", "GAP = 0.1", "GAP = 0")]
)
def test_the_example_projects_scenarios_catch_a_mistake_in_its_logic(project, controller, gap, none):
    assert main(["test", "scenarios", "--controller", controller]) == 0
    file = Path(controller.partition(":")[0])
    file.write_text(file.read_text().replace(gap, none))
    status, said = tool("pytest", "-q", "-k", "smoke", "--plantbench-controller", controller)
    assert (status, "1 failed, 6 deselected" in said) == (1, True), said


def test_a_programs_map_and_stub_are_taken_and_the_stub_is_reported(project):
    Path("logic.st").write_text(Path("logic.st").read_text().replace("start_pb", "S1"))
    Path("io.csv").write_text("tag,variable\nstart_pb,S1\n")
    block = Path("logic.st").read_text().partition("PROGRAM Shredder")[0]
    Path("starter.st").write_text(block)
    status, said = tool("pytest", "-q", "-k", "smoke", "--plantbench-map", "io.csv", "--plantbench-stub", "starter.st")
    assert (status, "FB_StarDelta is a stub" in said) == (0, True), said
