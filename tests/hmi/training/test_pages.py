"""The training pages in a real browser."""

import re
import shutil
import socket
from contextlib import suppress
from pathlib import Path

import pytest
from browsing import arrive, button, exported
from playwright.async_api import async_playwright, expect

from plantbench.bench.bench import Bench
from plantbench.hmi.training.service import open_training
from plantbench.hmi.visitor import Visitor
from plantbench.realtime.plans import Plans
from plantbench.realtime.timecontrols import TimeControls

RELEASED = Path(__file__).parents[2] / "released"
LOCK, UNLOCK = "Lock out the isolator", "Remove the lock and switch the isolator on"


@pytest.fixture
async def school(hmi, tmp_path):
    running = await hmi(Bench("shredder"))
    TimeControls(running.pacer)
    Plans(running.pacer)
    async with open_training(running.web_app, tmp_path) as running.room:
        yield running


async def join(school, name):
    page = await school.open("/training", reduced_motion="reduce")
    await page.get_by_label("Your name").fill(name)
    await page.keyboard.press("Enter")
    await arrive(page, ".shelves")
    return page, next(seat for seat in school.room.seats.values() if seat.name == name)


async def choose(page, label, option):
    await page.get_by_label(label, exact=True).fill(option)
    await page.get_by_role("option", name=option).first.click()


async def field_actions(page, *names):
    await button(page, "Field actions").click()
    for name in names:
        await button(page, name).click()
        await expect(page.locator(".findings li").first).to_contain_text(name)
    await button(page, "Close window").click()


async def test_the_class_shows_the_account_beside_a_typed_name(school):
    await school.room.join("Ana", "otto")
    teacher = await school.open("/class")
    await expect(teacher.locator(".seats .trainee p")).to_have_text(["Ana", "otto"])


async def test_giving_to_all_says_whose_exercises_end_and_the_debrief_counts_no_zero_mistakes(school):
    seats, key = [await school.room.join(name, "") for name in ("Luis", "Ana", "Eva")], "shredder/3_recovery"
    for seat in seats[:2]:
        await seat.load(key, school.room.library.read()[key])
        seat.begin()
    teacher = await school.open("/class")
    await button(teacher, "Give to all").click()
    await expect(teacher.locator(".dialog")).to_contain_text(re.compile(r"2 \(Ana, Luis\).*blade change” follows"))
    await button(teacher, "End and give").click()
    await teacher.get_by_role("link", name="Debrief").first.click()
    await expect(teacher.locator("[data-part=critical] .value")).to_have_text("Fails the attempt")


async def test_a_class_plays_an_exercise_well_and_badly(school, tmp_path):
    (tmp_path / "exercises/shredder").mkdir(parents=True)  # the trainer has kept the first release's
    shutil.copy(RELEASED / "exercise-1-belts.yaml", tmp_path / "exercises/shredder/2_diagnosis.yaml")
    (good, ana), (bad, luis) = await join(school, "Ana"), await join(school, "<b>Luis</b>")
    await bad.goto("about:blank")  # Luis is away while the exercise is handed out
    teacher = await school.open("/class")
    await choose(teacher, "Exercise", "stops by itself")
    await button(teacher, "Give to all").click()
    await arrive(good, ".goals")
    frames = []
    good.on("websocket", lambda websocket: websocket.on("framereceived", frames.append))
    await button(good, "Begin").click()
    await school.until(lambda: ana.attempt.running)

    # A reload loses nothing, and neither the page nor its socket tells of the fault.
    attempt = ana.attempt
    frames.append(await (await school.go(good, "/machine/shredder")).text())
    ana.pacer.set_pace(speed=10)
    await school.until(ana.plant.alarms.listed)
    ana.pacer.set_pace(speed=0.2)  # a loaded computer must not make a slow trainee
    await button(good, "Acknowledge").click()
    await expect(good.locator(".banner")).to_contain_text("Active, acknowledged")
    assert ana.attempt is attempt and len(frames) > 3
    assert not [secret for secret in ("broken_belts", "belts are broken", "chamber_mass") if secret in str(frames)]
    await expect(teacher.locator(".seats")).to_contain_text("The rotor is slower than the motor")

    await button(good, "Report the cause").click()
    await good.get_by_text("The belts are broken").click()
    await button(good, "Report").click()
    await field_actions(good, LOCK)
    attempt.bench.run_until(lambda: attempt.bench["motor_speed"] == 0, within=120)
    await field_actions(good, "Have maintenance repair the machine", UNLOCK)
    ana.pacer.set_pace(speed=3)
    await button(good, "Reset").click()
    await expect(good.locator(".status .machine-state")).to_have_text("Idle")
    await button(good, "Start").click()
    await school.until(lambda: ana.pacer.benches["shredder"]["feed_run"])
    ana.pacer.set_pace(speed=20)
    await expect(good.locator(".score")).to_contain_text("100Passed")
    await expect(good.locator("[data-part=diagnosis]")).to_contain_text("20 / 20Right, from the symptoms alone")
    await expect(good.locator(".moments tbody tr").first).to_contain_text("0:10FaultThe belts are broken")
    await expect(good.locator(".curve polyline")).to_have_count(4)

    await good.close()
    await school.go(bad, "/machine/shredder")
    await button(bad, "Begin").click()
    await school.until(lambda: luis.attempt.running)
    luis.pacer.set_pace(speed=20)
    await school.until(lambda: luis.attempt.log.now > 30)
    luis.pacer.set_pace(speed=1)
    await button(bad, "Report the cause").click()
    await bad.get_by_text("A steel object is in the chamber").click()
    await button(bad, "Report").click()
    await button(bad, "Field actions").click()
    await button(bad, "Dig out the cutting chamber").click()
    await expect(bad.locator(".score")).to_contain_text("0Not passedUnsafe access")
    await expect(bad.locator("[data-part=acknowledge]")).to_contain_text("0 / 15Alarms never acknowledged")
    await expect(bad.locator("[data-part=diagnosis]")).to_contain_text("It was “The belts are broken”")
    await school.go(bad, f"/debrief/{luis.result.key}?lang=es")
    await expect(bad.locator("[data-part=safety]")).to_contain_text("antes de que sea segura, suspende el ejercicio")

    # Luis can reach neither the instructor's pages nor Ana's result.
    for path in ("/instructor", "/class"):
        assert (await bad.request.get(path)).status == 403
    await school.go(bad, f"/debrief/{ana.result.key}?lang=en")
    await expect(bad.locator(".screen")).to_have_text("There is no such result of yours.")
    await expect(teacher.locator(".results tbody tr").first).to_contain_text("<b>Luis</b>")
    scores = [(row["trainee"], row["score"]) for row in await exported(teacher)]
    assert scores == [("Ana", "100"), ("<b>Luis</b>", "0")]
    assert school.pacer.benches["shredder"].journal == []


async def test_the_instructor_steps_in_and_works_the_station_unseen(school):
    trainee, seat = await join(school, "Ana")
    await school.go(trainee, "/journal")
    page = await school.open("/class")
    await button(page, "Step in").click()
    await arrive(page, ".machine")
    await school.go(page, "/instructor")

    def bench():
        return seat.pacer.benches["shredder"]

    await choose(page, "Fault", "The blades are blunt")
    await page.get_by_label("Size").fill("2,5")
    await page.get_by_label("On a condition").fill("motor_curent > 10")
    await button(page, "Inject").click()
    await expect(page.locator(".said")).to_have_attribute("data-last", re.compile("motor_current"))
    await page.get_by_label("On a condition").fill("motor_current > 10")
    await button(page, "Inject").click()
    await expect(page.locator(".faults .standing")).to_contain_text("To be injected: The blades are blunt")
    await page.get_by_label("Value").fill("20")
    await button(page, "Force").click()
    await school.until(lambda: bench().machine.active_faults == {"blunt_blades": 2.5})
    await expect(page.locator(".wires tr", has_text="motor_current")).to_contain_text("F 20")
    await expect(page.locator(".probes")).to_contain_text("chamber_mass")
    await expect(trainee.locator(".screen")).to_contain_text("Forced")
    await expect(trainee.locator("body")).not_to_contain_text("blunt")

    await button(page, "Starting conditions").click()
    await page.get_by_label("Name for the present moment").fill("Blunt")
    await button(page, "Save").click()
    await expect(button(page, "Restore")).to_be_visible()
    await button(page, "Close window").click()
    await button(page, "Pause").click()
    await expect(button(page, "Resume")).to_be_visible()
    await button(page, "Repair the machine").click()
    await school.until(lambda: not bench().machine.active_faults)
    ticks = bench().ticks
    await button(page, "Step or rewind").click()
    await button(page, "+1 s").click()
    await school.until(lambda: bench().ticks == ticks + 100)
    await button(page, "−300 s").click()
    await school.until(lambda: bench().ticks == 0)
    await button(page, "Close window").click()
    await button(page, "Starting conditions").click()
    await button(page, "Restore").click()
    await school.until(lambda: bench().machine.active_faults == {"blunt_blades": 2.5})
    assert school.pacer.benches["shredder"].journal == [] and not school.pacer.paused

    # The server refuses the buttons of a page that is already open, once its visitor is no instructor.
    await button(page, "Close window").click()
    school.web_app.identify = lambda request: Visitor("", "operator", school.web_app.plant)
    await button(page, "Resume").click()
    await expect(page.locator(".said")).to_have_attribute("data-last", "Your role does not allow this.")
    assert seat.pacer.paused


async def test_with_a_real_plc_the_time_controls_say_why_they_are_off_and_the_link_can_be_cut(need, plantbench_run):
    served = plantbench_run("shredder", "--plc", "external", "--no-opcua")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=need("chromium"))
        page = await browser.new_page()
        await page.goto(f"{served.ready['hmi']}/instructor")
        await arrive(page, ".why-off")
        assert "A real PLC is attached" in await page.inner_text(".why-off")
        assert await button(page, "Pause").is_disabled()
        with socket.create_connection(("127.0.0.1", served.ready["modbus"]["port"]), 30) as plc:
            plc.sendall(bytes.fromhex("000100000006010400000001"))
            assert plc.recv(260)[7] == 4
            await page.locator("[data-link-fault=disconnect] button").click()
            await page.wait_for_selector("[data-link-fault=disconnect] .active")
            with suppress(ConnectionResetError):
                assert plc.recv(260) == b""
        await browser.close()
