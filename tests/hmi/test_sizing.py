"""The sizing page, in a real browser."""

import re
from pathlib import Path

import yaml
from odd_machine import Odd
from playwright.async_api import expect

from plantbench.bench.bench import Bench
from plantbench.hmi.history import queries
from plantbench.hmi.visitor import Visitor
from plantbench.realtime.restart import offer_restart


async def start(page, answer="Start"):
    await page.locator("[data-key=start]").click(force=True)
    await page.get_by_role("dialog").get_by_role("button", name=answer, exact=True).click()


async def test_change_a_parameter_see_the_margin_move_and_start_the_plant(hmi):
    first, under_a_plc = Bench("mixer"), Bench("agitator", controller=None)
    served = await hmi(first, under_a_plc, Bench(Odd, controller=None), speed=0.1)
    offer_restart(served.pacer)
    page = await served.open("/sizing")
    margin, power = page.locator("[data-check=drive_torque] .margin"), page.locator("input[data-parameter=motor_power]")
    await expect(margin).to_have_text("-30 %")
    await power.fill("37")  # in the kW that the field shows
    await expect(margin).to_have_text("+4 %")

    await power.fill("37 kg")
    await expect(page.get_by_text("kg cannot be converted to W")).to_be_visible()
    await page.locator("[data-key=start]").click()
    await expect(page.locator(".said")).to_have_attribute(
        "data-last", re.compile("Correct the marked values first: motor_power")
    )

    await page.get_by_role("button", name="As designed").click()
    await expect(power).to_have_value("25")
    await page.get_by_role("button", name="gear ratio: 23.06").click()
    await expect(margin).to_have_text("+10 %")
    async with page.expect_download() as download:
        await page.get_by_role("button", name="Parameter file").click()
    assert yaml.safe_load(Path(await (await download.value).path()).read_text()) == {"mixer": {"gear_ratio": 23.06}}
    async with page.expect_download() as download:
        await page.get_by_role("button", name="Calculation sheet").click()
    assert "4 of 22 checks fail" in Path(await (await download.value).path()).read_text(encoding="utf-8")

    served.web_app.identify = lambda request: Visitor("olga", "operator", served.web_app.plant)
    await start(page)
    await expect(page.locator(".said")).to_have_attribute("data-last", re.compile("Your role does not allow this."))
    await expect(page.get_by_role("dialog")).to_have_count(0)
    assert served.pacer.benches["mixer"] is first

    served.web_app.identify = None
    await start(page)
    await expect(page.get_by_text("Values that differ from the running plant: 0")).to_be_visible()
    assert served.pacer.benches["mixer"].params.gear_ratio == 23.06
    await expect(page.locator(".said")).to_have_attribute("data-last", re.compile("Started again"))
    (entry,) = await served.web_app.plant.history.run(queries.entries, "", ["action"], "mixer")
    assert entry.value == "gear_ratio=23.06"

    await served.go(page, "/sizing/odd?lang=es")
    await expect(page.get_by_text("Esta máquina no declara")).to_be_visible()
    await served.go(page, "/sizing/agitator?lang=es")
    await page.locator("input[data-parameter=shaft_diameter]").fill("12,7")
    await expect(page.locator("[data-check=critical_speed]")).to_contain_text("No cumple")
    await page.get_by_role("button", name="Corregidos").click()
    await expect(page.locator(".tally")).to_have_text("Todas las comprobaciones cumplen.")
    await start(page, "Marcha")
    await expect(page.locator(".said")).to_have_attribute("data-last", re.compile("Hay un PLC conectado"))
    assert served.pacer.benches["agitator"] is under_a_plc


async def test_a_value_follows_the_sizes_and_is_flagged_when_it_is_set_against_them(hmi):
    page = await (await hmi(Bench("agitator"), speed=0.1)).open("/sizing")
    mass = page.locator("input[data-parameter=impeller_mass]")
    await page.locator("input[data-parameter=impeller_diameter]").fill("160")
    await expect(mass).to_have_value("0.6656")  # 1.3 kg, by the cube
    await expect(page.locator(".tally")).to_have_text("Every check passes.")
    await mass.fill("0.1")
    await expect(page.locator(".tally")).to_contain_text("cannot be relied on")
    await expect(page.get_by_text("service_factor · sizing only")).to_be_visible()


async def test_size_a_part_with_no_machine(hmi):
    served = await hmi(Bench("elevator"), speed=0.1)
    page = await served.open("/sizing/cylinder")
    await page.locator("input[data-parameter=load]").fill("900")
    await page.locator("[data-check=retract_force]").get_by_role("button", name="cylinder: 63 mm × 20 mm").click()
    await expect(page.locator(".tally")).to_have_text("Every check passes.")
    await expect(page.locator("[data-key=start]")).to_have_count(0)

    await page.locator(".choice").first.click()
    await page.get_by_role("option", name="Motor and its starter").click()
    await page.locator(".field", has_text="How the motor is started").locator(".q-select").click()
    await page.get_by_role("option", name="star-delta").click()
    advice = page.locator("[data-check=starting_torque]").get_by_role("button", name="starter: direct")
    await expect(advice).to_be_visible()
    await advice.click()
    await expect(page.locator(".tally")).to_have_text("Every check passes.")
