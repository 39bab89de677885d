"""A built-in machine's folder, copied out and renamed as the manual says, is a user's machine like any other."""

import json
import re
import shutil
from pathlib import Path

import pytest
from playwright.async_api import async_playwright, expect

import plantbench.machines
from plantbench.bench.loading import load_machine
from plantbench.hmi import phrases
from plantbench.hmi.display import load_display
from plantbench.hmi.training.library import shipped
from plantbench.hmi.words import load_languages
from plantbench.plant.built_in import BUILT_IN
from plantbench.scenarios import scenarios_of

pytestmark = pytest.mark.usefixtures("folder")

MACHINE = "chipper/model.py:Chipper"


def copy_out(name):
    shutil.copytree(Path(plantbench.machines.__file__).with_name(name), "chipper", ignore=lambda *_: ["__pycache__"])

    def renamed(text):
        return re.sub(rf"\b{name.title()}\b", "Chipper", re.sub(rf"\b{name}\b", "chipper", text))

    for file in [file for file in Path("chipper").rglob("*") if file.is_file()]:
        file.write_text(renamed(file.read_text("utf-8")), "utf-8")
        file.rename(file.with_name(renamed(file.name)))


def edit(file, old, new):
    text = Path(file).read_text("utf-8")
    assert old in text
    Path(file).write_text(text.replace(old, new), "utf-8")


@pytest.mark.parametrize("name", BUILT_IN)
def test_each_folder_brings_all_that_its_machine_has(name, cli, folder):
    copy_out(name)
    machine = load_machine(MACHINE)
    assert len(scenarios_of(MACHINE)) == len(scenarios_of(name))
    assert [key.replace("chipper", name) for key in shipped(machine)] == list(shipped(name))
    display = load_display(machine)
    assert display.mimic == folder / "chipper" / "chipper.svg"
    assert len(display.alarms) == len(load_display(load_machine(name)).alarms)
    cli(f"size {MACHINE} --params mended")
    assert " passed" in cli(f"test {MACHINE} -k stop.yaml")


def test_every_command(cli, monkeypatch):
    copy_out("shredder")
    assert f"{len(scenarios_of('shredder'))} passed" in cli(f"test {MACHINE} -j 2")
    Path("chipper/exercises/2_diagnosis.yaml").unlink()  # every cheat on each of its faults would take a minute
    assert "2 of 2 can be won" in cli(f"exercise {MACHINE}")
    assert cli(f"faults {MACHINE} --format json") == cli("faults shredder --format json").replace("shredder", "chipper")
    assert json.loads(cli(f"tags {MACHINE} --format json"))[0]["opcua"].startswith("chipper.")
    cli(f"size {MACHINE}", status=1)
    assert "A start goes through star" in cli(f"size {MACHINE} --params mended --duty start")
    assert "safe" in cli(f"sweep {MACHINE} --fault broken_belts --production 3s --watch 20s -j 2")
    cli(f"test {MACHINE} -k soft_jam.yaml --record recordings")
    assert "the same trace" in cli(f"replay {min(Path('recordings').iterdir())} --machine {MACHINE}")

    monkeypatch.setattr("plantbench.hmi.words.BUILT_IN", ())
    machines = [load_machine(MACHINE)]
    assert phrases.missing(load_languages(machines)["es"], machines) == []

    edit("chipper/controller.py", "STAR_TIME = ", "STAR_TIME = 0.1 * ")  # it is the copy's logic that is tried
    cli(f"test {MACHINE} -k start.yaml", status=1)
    cli("test shredder -k start.yaml")


def test_scenarios_that_still_name_the_original_give_no_green(cli):
    copy_out("shredder")
    for file in Path("chipper/scenarios").iterdir():
        file.write_text(file.read_text("utf-8").replace("chipper\n", "shredder\n"), "utf-8")
    assert "is for the machine chipper" in cli(f"test {MACHINE}", status=2)


async def test_the_hmi_and_training(plantbench_run, need):
    copy_out("shredder")
    edit("chipper/chipper.svg", "</svg>", '<text id="mine" x="20" y="20">Hopper guard closed</text></svg>')
    edit("chipper/chipper.hmi.es.yaml", "Twin-shaft chipper: ", "Twin-shaft chipper: Mi ")
    served = plantbench_run(MACHINE, "--no-opcua", "--params", "mended")
    expect.set_options(timeout=40_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page(base_url=served.ready["hmi"], reduced_motion="reduce")

        async def go(path):
            await page.goto(path)
            await page.wait_for_selector("html[lang]")

        await go("/machine/chipper")
        await expect(page.locator("#mine")).to_have_text("Hopper guard closed")
        await page.locator("[data-key=reset_pb]").click()
        await expect(page.locator(".machine-state")).to_have_text("Idle")
        await go("/sizing/chipper")
        await expect(page.locator("[data-key=mended]")).to_be_visible()

        await go("/training")
        await page.get_by_label("Your name").fill("Ana")
        await page.keyboard.press("Enter")
        await page.wait_for_selector("html[lang] .shelves")
        await page.locator('[data-key="chipper/1_start_up"]').click()
        await page.wait_for_selector("html[lang] .goals", state="attached")
        await expect(page.locator("body")).to_contain_text("The night shift changed the blades")

        await go("/machine/chipper?lang=es")
        await expect(page.locator("body")).to_contain_text("Mi Trituradora")
        await browser.close()
    assert served.stop() == 0 and "Traceback" not in served.output
