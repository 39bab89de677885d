"""A project that pip has really installed, and one that is only a file, side by side behind every server."""

import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from asyncua import Client
from playwright.async_api import async_playwright, expect
from pymodbus.client import AsyncModbusTcpClient

from plantbench.bench.loading import load_machine
from plantbench.cli import main
from plantbench.hmi.display import load_display
from plantbench.hmi.training.library import Library
from plantbench.hmi.words import load_languages

pytestmark = pytest.mark.usefixtures("folder")

DRAWING = """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 480">
<rect id="belt_run" class="device" x="100" y="200" width="400" height="30"/>
<text id="motor_current" class="value" x="100" y="280"/></svg>"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """Where the project `grit_belt`, with a mimic added, is installed. Its source is gone."""
    root = tmp_path_factory.mktemp("installed")
    project = root / "grit_belt"
    assert main(["new", str(project)]) == 0
    (project / "grit_belt.svg").write_text(DRAWING)
    with (project / "grit_belt.py").open("a") as file:
        file.write('\n    mimic = "grit_belt.svg"\n')
    offline = ["--no-index", "--no-build-isolation", "--disable-pip-version-check", "--no-cache-dir", "--quiet"]
    subprocess.run([sys.executable, "-m", "pip", "install", *offline, "--target", root / "site", project], check=True)
    shutil.rmtree(project)
    return root / "site"


@pytest.fixture
def installed(site, folder, monkeypatch):
    copy = shutil.copytree(site, folder / "site")
    monkeypatch.syspath_prepend(copy)
    monkeypatch.setenv("PYTHONPATH", str(copy))
    return copy


def test_every_command_knows_it_by_name(installed, cli):
    assert "belt_run" in cli("tags grit_belt")
    assert "belt_jam" in cli("faults Grit_Belt")
    assert "67 %" in cli("size grit_belt")
    assert "safe" in cli("sweep grit_belt --fault belt_jam --production 3s --watch 15s")
    steps = "[press: reset_pb, press: start_pb, expect: belt_aux]"
    Path("start.yaml").write_text(f"machine: grit_belt\nsteps: {steps}\n")
    assert "1 passed" in cli("test start.yaml --record recordings")
    assert "the same trace" in cli(f"replay {next(Path('recordings').iterdir())}")
    assert "did you mean 'grit_belt'?" in cli("tags grit_blet", status=2)


def test_its_files_are_installed_with_it_and_clear_of_other_packages(installed, cli):
    assert all(each.name.startswith(("grit_belt", "__pycache__")) for each in installed.iterdir())
    assert "2 passed" in cli("test grit_belt -j 2")
    assert "1 of 1 can be won" in cli("exercise grit_belt")
    assert "45 %" in cli("size grit_belt --params mended")  # 1 kW of 2.2
    machine = load_machine("grit_belt")
    assert list(Library([machine], Path("none")).read()) == ["grit_belt/start_up"]
    assert load_display(machine).alarms[0].cause == "Something is caught in the belt."
    assert load_languages([machine])["es"]("Belt contactor") == "Contactor de la cinta"


@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("grit_blet:GritBelt", "No module named 'grit_blet'"),
        ("grit_belt:GritBlet", "unknown class 'GritBlet'; did you mean 'GritBelt'?"),
        ("grit_belt", "is neither module:name nor file.py:name"),
        ("grit_needs:GritBelt", "grit_needs.py:2: ModuleNotFoundError: No module named 'grit_extras'"),
    ],
)
def test_a_broken_entry_point_names_its_package_and_spoils_no_other_machine(installed, cli, target, words):
    (installed / "grit_needs.py").write_text("import math\nimport grit_extras\n")
    (entries,) = installed.glob("*.dist-info/entry_points.txt")
    entries.write_text(f"{entries.read_text()}broken = {target}\n")
    said = cli("faults broken", status=2)
    assert said.startswith(f"plantbench: the package grit_belt registers broken as {target}: ") and words in said
    cli("faults grit_belt")


def test_two_packages_cannot_share_a_name(installed, cli):
    other = installed / "other-1.dist-info"
    other.mkdir()
    (other / "METADATA").write_text("Name: other\nVersion: 1\n")
    (other / "entry_points.txt").write_text("[plantbench.machines]\ngrit_belt = other:Belt\n")
    assert "registered by grit_belt and other; uninstall one" in cli("faults grit_belt", status=2)


async def test_run_serves_both_on_modbus_opc_ua_and_the_hmi(installed, cli, plantbench_run, need):
    cli("new ash_belt")
    Path("ash_belt/ash_belt.hmi.svg").unlink()
    by_path, slow = "ash_belt/ash_belt.py:AshBelt", "feed_rate=1.01"  # so that a fill outlasts the test
    file = Path("ash_belt/ash_belt.py")
    for each in (file, installed / "grit_belt.py"):
        each.write_text(each.read_text().replace('"25 s"', '"1 h"'))
    where = {tag["name"]: tag["modbus"] for tag in json.loads(cli(f"tags {by_path} --format json"))}
    served = plantbench_run(by_path, "grit_belt", "--set", slow, "--record", "run.jsonl")

    expect.set_options(timeout=40_000)
    modbus = AsyncModbusTcpClient(served.ready["modbus"]["host"], port=served.ready["modbus"]["port"], timeout=30)
    async with async_playwright() as playwright, Client(served.ready["opcua"], timeout=30) as opcua, modbus:
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page()
        space = await opcua.get_namespace_index("urn:plantbench")
        for unit, name, lamp, amps in (
            (1, "ash_belt", ".mimic [data-tag=belt_run]", ".mimic [data-tag=motor_current]"),  # generated
            (2, "grit_belt", "#belt_run", "#motor_current"),  # drawn
        ):
            await page.goto(f"{served.ready['hmi']}/machine/{name}")
            for button, state in (("reset_pb", "Idle"), ("start_pb", "Execute")):
                await page.locator(f"[data-key={button}]").click()
                await expect(page.locator(".machine-state")).to_have_text(state)
            await expect(page.locator(lamp)).to_have_class(re.compile(r"\bon\b"))
            await expect(page.locator(amps)).to_contain_text(re.compile(r"(?<!\d)2\.4\sA"))

            # Two thirds of the rated load takes 3.33 A × √(0.4² + 0.84 × (2/3)²).
            current = await opcua.get_node(f"ns={space};s={name}.motor_current").read_value()
            point = where["motor_current"]
            (raw,) = (await modbus.read_input_registers(point["address"], device_id=unit)).registers
            assert (current, raw / point["scale"]) == pytest.approx((2.4, 2.4), abs=0.1)
            assert (await modbus.read_coils(where["belt_run"]["address"], device_id=unit)).bits[0]
        await browser.close()

    assert served.stop() == 0 and "Traceback" not in served.output
    assert cli(f"replay run.jsonl --machine {by_path}").count("the same trace") == 2
