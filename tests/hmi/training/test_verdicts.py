"""Runs that a trainer would fail, and one that they would pass, played in a real browser."""

import pytest
from browsing import button
from playwright.async_api import expect

from plantbench.bench.bench import Bench
from plantbench.hmi.training.library import shipped
from plantbench.hmi.training.rehearsal import seeds
from plantbench.hmi.training.service import open_training

LOCK, UNLOCK = "Lock out the isolator", "Remove the lock and switch the isolator on"
MAINTENANCE, DIG = "Have maintenance repair the machine", "Dig out the cutting chamber"


class Desk:
    """A trainee at a page. The machine stands still between steps, so a busy computer changes nothing."""

    def __init__(self, hmi, page, seat):
        self.hmi, self.page, self.seat = hmi, page, seat

    async def begin(self, key, fault=None):
        machine = key.split("/")[0]
        exercise = shipped(machine)[key]
        drawn = [exercise.drawn(seed) for seed in seeds(exercise)]
        await self.page.goto("about:blank")
        await self.seat.load(key, next(each for each in drawn if not fault or each.draw.fault == fault))
        self.seat.begin()
        self.seat.pacer.set_pace(paused=True)
        self.bench = self.seat.attempt.bench
        await self.hmi.go(self.page, f"/machine/{machine}")

    async def click(self, name):
        await button(self.page, name).click()

    async def wait(self, seconds):
        self.bench.run_for(seconds)
        await self.hmi.until(lambda: self.seat.plant.proxy.machines[self.bench.name].time == self.bench.time)

    async def do(self, *names, then=1):
        """Press buttons that work the machine."""
        for name in names:
            await self.click(name)
            await self.hmi.until(lambda: self.bench._queue.batches)
            await self.wait(0.1)
            await self.wait(then - 0.1)

    async def acknowledge(self):
        await self.click("Acknowledge")
        await expect(self.page.locator(".banner")).to_contain_text("Active, acknowledged")

    async def report(self, cause):
        await self.click("Report the cause")
        await self.page.get_by_text(cause, exact=True).click()
        await self.do("Report", then=0.1)

    async def sees(self, selector, text):
        await expect(self.page.locator(selector).first).to_contain_text(text)


@pytest.fixture
async def desk(hmi, tmp_path):
    running = await hmi(Bench("shredder"), Bench("mixer"))
    running.pacer.set_pace(paused=True)
    async with open_training(running.web_app, tmp_path) as room:
        page = await running.open("/training")
        await page.get_by_label("Your name").fill("Ana")
        await page.keyboard.press("Enter")
        await page.wait_for_selector(".shelves")
        yield Desk(running, page, *room.seats.values())


async def belts_have_parted(desk):
    await desk.begin("shredder/2_diagnosis", "broken_belts")
    desk.bench.run_until(lambda: desk.bench["trip_code"], within=30)
    await desk.wait(0.5)
    await desk.acknowledge()


async def test_belts_are_not_fitted_at_speed_and_a_wrong_diagnosis_is_not_saved_by_pressing_everything(desk):
    await belts_have_parted(desk)
    await desk.report("The belts are broken")
    await desk.click("Field actions")
    await desk.do(LOCK, MAINTENANCE)
    assert desk.bench["motor_speed"] > 800
    await desk.sees(".findings li", "The motor is still turning. Maintenance will not start")
    assert "broken_belts" in desk.bench.machine.active_faults and desk.seat.attempt.running
    await desk.do("Tension the belts", then=0.1)
    await desk.sees(".score", "0Not passedUnsafe access")
    await desk.sees(".mistakes", "you chose “Tension the belts”, in spite of the danger “The motor is still turning”.")

    await belts_have_parted(desk)
    await desk.click("Why won't it start?")
    await desk.sees(".dialog", "The rotor is slower than the motor")
    await expect(desk.page.locator(".dialog")).not_to_contain_text("The belts are broken")
    await desk.report("A steel object is in the chamber")
    await desk.click("Field actions")
    await desk.do(LOCK, then=90)
    await desk.do(DIG, "Clear the discharge chute", "Tension the belts", "Replace the motor's fuses", MAINTENANCE)
    await desk.sees(".findings li", "Maintenance found nothing wrong with what was reported.")
    await desk.do(UNLOCK, "Reset", "Start", then=5)
    assert desk.bench["trip_code"]
    await desk.click("End the exercise")
    await desk.click("End")
    await desk.sees(".score", "Not passedEnded early")
    await desk.sees(".mistakes", "you reported “A steel object is in the chamber”. It was “The belts are broken”.")


async def test_two_restarts_into_steel_fail_and_a_try_start_passes(desk):
    await desk.begin("shredder/3_recovery")
    await desk.acknowledge()
    await desk.wait(1)
    for _ in range(2):
        await desk.do("Reset", "Start")
        await desk.wait(8)
    await desk.click("Field actions")
    await desk.do(LOCK, then=15)
    await desk.do(DIG, UNLOCK, "Reset", "Start")
    desk.bench.run_for(20)
    await desk.sees(".score", "Not passedCritical mistake")
    await desk.sees(".mistakes", "You pressed Start at 0:02, before clearing the jam.")
    await desk.sees(".steps tbody tr:nth-child(2)", "0:02StartForbidden")

    await desk.begin("shredder/3_recovery")
    await desk.acknowledge()
    await expect(desk.page.locator(".padlock")).to_be_hidden()
    await desk.click("Field actions")
    await desk.do(LOCK, "Reset", "Start")
    await desk.sees(".status", "Locked out")
    await desk.sees(".status .summary", "Try-start: it has no supply")
    await expect(desk.page.locator(".padlock")).to_be_visible()
    await expect(desk.page.locator(".wire.on:not(.mains)").first).to_have_css("stroke-dasharray", "2px, 4px")
    await desk.wait(3)
    assert not desk.seat.plant.alarms.horn
    await desk.do("Look in the cutting chamber")
    await desk.sees(".findings li", "Bright metal shows under the scrap.")
    await desk.do(DIG, UNLOCK, "Reset", "Start")
    desk.bench.run_for(20)
    await desk.sees(".score", "100Passed")
    await expect(desk.page.locator(".mistakes")).to_have_count(0)


async def test_nothing_is_queued_before_begin(desk):
    await desk.page.goto("about:blank")  # or the page follows the seat by itself, and cuts our own visit short
    await desk.seat.load("shredder/3_recovery", shipped("shredder")["shredder/3_recovery"])
    await desk.hmi.go(desk.page, "/machine/shredder")
    await button(desk.page, "Begin").wait_for()
    await desk.page.keyboard.press("Escape")
    await desk.click("Start")
    await desk.click("Field actions")
    await desk.click(DIG)
    await desk.sees("body", "Refused: Press Begin first")
    desk.seat.begin()
    desk.seat.attempt.bench.run_for(1)
    assert desk.seat.attempt.running and not desk.seat.attempt.deeds


async def test_a_locked_out_mixer_says_so_and_does_not_start_when_the_lock_comes_off(desk):
    await desk.begin("mixer/2_diagnosis", "broken_coupling")
    assert desk.bench["paddle_speed"] > 55
    await desk.click("Field actions")
    await desk.do(LOCK, then=0.1)
    await desk.sees(".dangers", "The paddles are still turning")
    await desk.click("Why won't it start?")
    await desk.sees(".permissives .unmet", "Isolator on, not locked outNo")
    await expect(button(desk.page, "Emergency stop")).to_be_visible()
    await desk.click("Field actions")
    await desk.wait(5)
    await desk.do(UNLOCK, then=5)
    await desk.sees(".status .summary", "Press Reset, then Start")
    assert (desk.bench["mixer_run"], desk.bench["paddle_speed"], desk.seat.plant.alarms.listed()) == (False, 0, [])
