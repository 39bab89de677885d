"""In a real browser: walking out, the alarm list, and all that follows a run. axe-core looks at each page."""

import json
import sqlite3
from contextlib import closing
from itertools import takewhile

import psutil
from browsing import arrive, button, check_access
from playwright.async_api import async_playwright, expect
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.hmi.history import queries
from plantbench.hmi.history.records import Pen
from plantbench.hmi.training.service import open_training

EXERCISE = """
name: Belts
machine: shredder
briefing: Watch it.
steps: [press: reset_pb, press: start_pb, expect: {that: feed_run, within: 8 s}]
events: [wait: 2 s, inject: broken_belts]
goals: [{text: Have it repaired, cleared: broken_belts}]
hints: [Compare the speeds.]
"""


def offer_exercise(folder):
    (folder / "exercises").mkdir(parents=True)
    (folder / "exercises/belts.yaml").write_text(EXERCISE)


async def begin(page):
    await page.get_by_label("Your name").fill("Ana")
    await page.keyboard.press("Enter")
    await arrive(page, ".shelves")
    await page.click("[data-key=belts]")
    await arrive(page, ".goals")
    await button(page, "Begin").click()
    await expect(page.locator(".dialog")).to_have_count(0)


async def test_an_attempt_is_played_back_tried_again_and_put_on_record(hmi, need, tmp_path):
    axe, school = need("axe-core"), await hmi(Bench("shredder"))
    school.pacer.set_pace(paused=True)
    offer_exercise(tmp_path)
    async with open_training(school.web_app, tmp_path) as room:
        page = await school.open("/training")
        await begin(page)
        [seat] = room.seats.values()
        await expect(page.locator(".top-bar nav")).not_to_contain_text("Sizing")
        assert (await page.request.get("/diagnostics")).status == 403
        await expect(page.locator(".states")).to_have_text("TrippedAborted")
        await button(page, "Start").click()
        await expect(page.locator(".summary")).to_contain_text("Start refused. First out: The rotor is slower")
        await expect(page.locator(".trend-alarm .medium")).to_have_count(1)
        seat.pacer.set_pace(paused=True)

        await page.locator("#feed_run").click()
        await expect(page.locator(".faceplate .unmet")).to_have_text("Running forward in deltaNo")
        mimic, window = [await page.locator(each).bounding_box() for each in (".mimic", ".dialog")]
        assert mimic["width"] > 600 and mimic["x"] + mimic["width"] <= window["x"]
        await check_access(page, axe)
        await expect(page.get_by_text("The belts hang in pieces")).to_have_count(0)
        await page.get_by_role("link", name="Walk out to the machine").click()
        await arrive(page, ".outside")
        await expect(page.get_by_text("The belts hang in pieces")).to_be_visible()
        await button(page, "Field actions").click()
        await expect(page.locator(".findings")).to_be_visible()
        await check_access(page, axe)

        seat.end_exercise()
        await arrive(page, ".debrief")
        await check_access(page, axe)
        await page.get_by_role("link", name="Playback").click()
        await arrive(page, ".playback")
        await expect(page.locator(".banner")).to_have_text("No alarms")  # as it was then; the machine has one now
        await page.get_by_role("button", name="Alarm: The rotor is slower").click()
        await expect(page.locator(".banner")).to_contain_text("The rotor is slower than the motorActive, unack")
        await button(page, "Field view").click()
        await page.get_by_role("button", name="Fault: The belts are broken").click()
        await expect(page.get_by_text("The belts hang in pieces")).to_be_visible()
        await check_access(page, axe)
        for _ in range(5):
            await page.locator(".q-slider [tabindex='0']").press("ArrowLeft")
        await expect(page.locator(".transport .value")).to_contain_text("0:01 /")
        await expect(page.get_by_text("The belts hang in pieces")).to_be_hidden()
        await button(page, "Retry from here, unscored").click()
        await arrive(page, ".machine")
        assert seat.attempt.log.now < 2 and not seat.attempt.bench.machine.active_faults
        pen = Pen(seat.plant.name, "shredder", "motor_speed")
        trend = await seat.plant.history.run(queries.samples, pen, 0, 2**62, -1)
        replayed = list(takewhile(lambda point: point[1] is not None, trend))  # a gap parts it from the live trend
        assert replayed != trend and replayed[-1][0] - replayed[0][0] > 1000 and replayed[0][1] > 800
        await button(page, "Go on").click()
        await school.until(lambda: seat.attempt.bench.machine.active_faults)
        await page.close()

        teacher = await school.open("/grid")
        await expect(teacher.locator(".grid .failed")).to_contain_text("Not passedAttempts: 1")
        await check_access(teacher, axe)
        await teacher.get_by_role("link", name="Ana").click()
        await expect(teacher.locator(".attempts tbody tr")).to_contain_text(["Ended early"])
        await check_access(teacher, axe)
        await school.go(teacher, "/class")
        await button(teacher, "Export xAPI").click()
        await teacher.get_by_label("Address of your learning system").fill("https://lms.example.org")
        await check_access(teacher, axe)
        async with teacher.expect_download() as download:
            await button(teacher, "Export").click()
        [statement] = json.loads((await (await download.value).path()).read_text())
        assert (statement["actor"]["name"], statement["result"]["success"]) == ("Ana", False)


async def test_alarms_are_sorted_and_searched_and_the_other_pages_pass_axe(hmi, need, tmp_path):
    bench = Bench("shredder", controller=None)
    bench.force(guard_closed=False, breaker_ok=False, overload_ok=False)
    axe, plant = need("axe-core"), await hmi(bench)
    page = await plant.open("/alarms")
    card = page.locator(".card.grow")
    names = card.locator("tbody .plain")
    by_name = ["Hopper guard open", "Main breaker tripped", "Overload relay tripped"]
    await expect(names.first).to_have_text("Main breaker tripped")
    for expected in (by_name, by_name[::-1]):
        await button(card, "Alarm").click()
        await expect(names).to_have_text(expected)
    await page.get_by_label("Search").fill("TRIPPED relay")
    await expect(names).to_have_text(["Overload relay tripped"])
    await expect(card).to_contain_text("Hidden by the search: 2")
    await button(page, "Acknowledge all").click()
    alarms = plant.web_app.plant.alarms
    await plant.until(lambda: sum(alarm.unacknowledged for alarm in alarms.listed()) == 2)  # the hidden ones
    plant.pacer.set_pace(paused=True)
    await check_access(page, axe)
    async with open_training(plant.web_app, tmp_path):
        for path in ("/", "/trends", "/journal", "/production", "/diagnostics", "/instructor", "/training", "/sizing"):
            await plant.go(page, path)
            await arrive(page, ".card")
            await check_access(page, axe)


async def test_an_exercise_survives_a_kill_of_the_hmis_process(plantbench_run, need, tmp_path):
    offer_exercise(tmp_path / "class")
    served = plantbench_run("shredder", "--no-opcua", "--data-dir", tmp_path / "class")
    expect.set_options(timeout=60_000)
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page(base_url=served.ready["hmi"], reduced_motion="reduce")
        await page.goto("/training")
        await arrive(page, ".door")
        await begin(page)
        await button(page, "Acknowledge").click()

        def acknowledged_on_the_disk():
            with closing(sqlite3.connect(tmp_path / "class/history.sqlite")) as database:
                return database.execute("SELECT 1 FROM seats WHERE tape LIKE '%ACKED%'").fetchone()

        await until(acknowledged_on_the_disk)
        [child] = psutil.Process(served.process.pid).children(recursive=True)
        child.kill()
        await expect(button(page, "Go on")).to_be_visible()  # the page comes back by itself
        await expect(page.locator(".banner")).to_contain_text("Active, acknowledged")
        await button(page, "End the exercise").click()
        await button(page, "End").click()
        await expect(page.locator(".moments tbody tr")).to_contain_text(
            ["The belts are broken", "Alarm", "Acknowledged"]
        )
        await browser.close()
    assert served.stop() == 0 and "Traceback" not in served.output
