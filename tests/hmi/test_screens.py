"""The pages, worked in Chromium as an operator would."""

import re

from browsing import button, exported
from odd_machine import Odd
from playwright.async_api import expect

from plantbench.bench.bench import Bench
from plantbench.hmi.alarms import AlarmState
from plantbench.hmi.history import queries
from plantbench.hmi.visitor import Visitor
from plantbench.plant.built_in import BUILT_IN

# Every colour that an element or its ::before or ::after is painted in, shadow roots included, that is strongly warm.
WARM_COLOURS = """() => {
  const all = (root) => [...root.querySelectorAll("*")].flatMap((e) => [e, ...(e.shadowRoot ? all(e.shadowRoot) : [])]);
  const styles = all(document.body).filter((e) => e.checkVisibility())
    .flatMap((e) => [null, "::before", "::after"].map((part) => getComputedStyle(e, part)));
  const paints = styles.flatMap((s) => [s.color, s.backgroundColor, s.fill, s.stroke, s.borderColor, s.boxShadow]);
  return [...new Set(paints)].filter((paint) =>
    [...paint.matchAll(/rgba?\\((\\d+), (\\d+), (\\d+)/g)].some(([, r, g, b]) => Math.max(r, g) - b > 40));
}"""
ROTOR_ANGLE = "rotor => Number(/rotate\\((\\S+)/.exec(rotor.getAttribute('transform'))[1])"


def producing(name):
    bench = Bench(name)
    bench.press("reset_pb")
    bench.run_for("1 s")
    bench.press("start_pb")
    bench.run_until(lambda: bench["state"] == 6, within="30 s")
    return bench


async def test_reset_start_a_jam_reverses_the_rotors_and_the_trend_shows_it(hmi):
    bench = Bench("shredder")
    plant = await hmi(bench, speed=5)
    page = await plant.open("/")
    await page.locator(".tile-title").click()
    await page.wait_for_selector("html[lang] .panel")
    await button(page, "Reset").click()
    await expect(page.locator(".machine-state")).to_have_text("Idle")
    await button(page, "Start").click()
    await expect(page.locator(".machine-state")).to_have_text("Execute")
    await expect(page.locator("#km_delta")).to_have_class("on")
    await expect(page.get_by_text("Cutting", exact=True)).to_be_visible()

    def slow_down_in_reverse():
        if bench["motor_speed"] < -600 and plant.pacer.speed > 1:
            plant.pacer.set_pace(speed=0.05)

    plant.pacer.after_tick.append(slow_down_in_reverse)
    bench.inject("soft_jam")
    await expect(page.get_by_text("Reversing", exact=True)).to_be_visible()
    await expect(page.locator("#km_reverse")).to_have_class("on")
    await expect(page.locator(".trend-legend [data-tag=motor_speed] .value")).to_have_text(re.compile(r"−[6-9]\d\d"))
    rotor = page.locator("[data-faceplate=rotor_speed] [data-spin]").first
    before = await rotor.evaluate(ROTOR_ANGLE)
    await page.wait_for_function(f"r => ({ROTOR_ANGLE})(r) !== {before}", arg=await rotor.element_handle())
    assert 0 < (before - await rotor.evaluate(ROTOR_ANGLE)) % 360 < 180  # anticlockwise; it cuts clockwise

    # A page opened afterwards draws the same reversal from the history, and exports it.
    plant.pacer.set_pace(paused=True)
    await plant.go(page, "/trends?pens=shredder.motor_speed")
    drawn = """async () => (await import("nicegui-echart")).echarts
        .getInstanceByDom(document.querySelector(".trend-plot > div")).getOption()?.series[0].data.map((p) => p[1])"""

    async def up_to_speed():
        return max(await page.evaluate(drawn) or [0]) >= 850

    await plant.until(up_to_speed)
    assert min(await page.evaluate(drawn)) < -550
    speeds = [float(row["value"]) for row in await exported(page) if row["tag"] == "motor_speed"]
    assert min(speeds) < -550 < 850 < max(speeds)

    await button(page, "Earlier").click(click_count=10)  # a minute each; a loaded computer takes some
    await expect(button(page, "Now")).to_have_attribute("aria-pressed", "false")
    await expect(page.locator(".trend-legend .value")).to_have_text("–")  # nothing was running then


async def test_the_keyboard_skips_to_the_panel_and_keeps_its_place_in_the_mimic(hmi):
    bench = producing("shredder")
    bench.force(motor_current=30)
    page = await (await hmi(bench)).open("/machine/shredder")
    await expect(page.locator(".trend-legend [data-tag=motor_current] .forced")).to_be_visible()
    for key in ("Tab", "Enter", *["Tab"] * 5):
        await page.keyboard.press(key)
    await expect(button(page, "Emergency stop")).to_be_focused()

    motor = page.locator("[data-faceplate=motor]")
    await motor.press("Enter")
    await expect(page.locator(".q-dialog:focus-within .faceplate")).to_be_visible()
    await page.keyboard.press("Escape")
    await expect(motor).to_be_focused()


async def test_an_alarm_goes_through_its_states(hmi):
    bench = Bench("shredder", controller=None)  # as with a PLC that writes no trip code
    plant = await hmi(bench)
    page = await plant.open("/alarms")
    row, body = page.locator("main [data-alarm='shredder.guard_open']"), page.locator("body")

    bench.set(guard_closed=False)
    await expect(row).to_contain_text("Active, unacknowledged")
    await expect(page.locator(".banner")).to_contain_text("Hopper guard open")
    await expect(body).to_contain_class("horn")
    assert await page.evaluate(WARM_COLOURS)
    await button(page, "Silence").click()
    await expect(body).not_to_contain_class("horn")
    await expect(row).to_contain_text("Active, unacknowledged")
    await button(row, "Acknowledge").press("Enter")
    await expect(row).to_contain_text("Active, acknowledged")
    bench.set(guard_closed=True)
    await expect(row).to_have_count(0)

    bench.set(guard_closed=False)
    await expect(row).to_contain_text("Active, unacknowledged")
    bench.set(guard_closed=True)
    await expect(row).to_contain_text("Cleared, unacknowledged")
    await button(row, "Hopper guard open").click()
    await expect(page.locator(".dialog")).to_contain_text("Keep clear of the rotors")
    await button(page, "Shelve").click()
    await expect(row).to_contain_text(re.compile(r"Shelved 0:2\d:\d\d"))  # of 30 min, for as long as a test may run
    await button(page, "Close window").click()
    bench.set(guard_closed=False)
    await plant.until(lambda: plant.web_app.plant.alarms.alarms["shredder.guard_open"].active)
    await expect(page.locator(".banner")).to_contain_text("No alarms")
    await button(row, "Unshelve").click()
    await expect(row).to_contain_text("Active, unacknowledged")

    await plant.go(page, "/journal")
    states = [line["event"] for line in await exported(page) if line["kind"] == "alarm"]
    expected = ["UNACK", "ACKED", "NORM", "UNACK", "RTNUN", "SHLVD", "UNACK"]
    assert states == [AlarmState[name].value for name in expected]


async def test_a_healthy_plant_shows_no_alarm_colour_and_fits_a_laptop_in_spanish(hmi):
    plant = await hmi(*map(producing, BUILT_IN))
    page = await plant.open("/", locale="es-MX")
    cut_off = """[document.documentElement, ...document.querySelectorAll(".screen, .panel, .keys, .top nav")]
        .filter((e) => e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 1)
        .map((e) => e.className)"""
    for path in ["/", *(f"/machine/{name}" for name in BUILT_IN), "/production"]:
        await plant.go(page, path)
        await expect(page.locator(".banner")).to_contain_text("Sin alarmas")
        assert await page.evaluate(WARM_COLOURS) == [], path
        assert await page.evaluate(cut_off) == [], path
    await button(page, "EN").click()
    await expect(page.locator(".banner")).to_contain_text("No alarms")
    await page.wait_for_selector("html[lang=en]")
    await plant.go(page, "/alarms")
    await expect(page.locator("h1")).to_have_text("Alarms")  # the choice outlasts the page


async def test_stop_trip_explanation_manual_mode_and_marks(hmi):
    bench = producing("shredder")
    plant = await hmi(bench, speed=5)
    page = await plant.open("/machine/shredder")
    await page.locator("#km_delta").press("Enter")
    await expect(page.locator(".signals [data-tag=km_delta_aux] .value")).to_have_text("On")
    await expect(page.locator(".faceplate")).to_contain_text(re.compile(r"Run time(?!0:00:00)0:\d\d:\d\d"))

    await button(page.locator(".panel"), "Emergency stop").click()  # with the faceplate still open
    await expect(page.locator(".machine-state")).to_have_text("Aborted")
    await button(page, "Why won't it start?").click()
    await expect(page.locator(".cause")).to_contain_text("Emergency stop")
    await expect(page.locator(".unmet").first).to_contain_text("Emergency stop released")
    await button(page, "Release emergency stop").click()
    assert not bench["estop_ok"]
    await button(page, "Release").click()
    await plant.until(lambda: bench["estop_ok"])
    await button(page, "Manual").click()
    await button(page, "Change").click()
    await plant.until(lambda: bench["manual_mode"])
    await button(page, "Reset").click()

    jog = button(page, "Jog in reverse")
    await expect(jog).to_be_enabled()
    await jog.hover()
    await page.mouse.down()
    await plant.until(lambda: bench["motor_speed"] < -500)
    await page.mouse.up()
    await plant.until(lambda: not bench["km_reverse"])

    bench.force(motor_current=12.0)
    await expect(page.locator(".mimic .forced[data-marks=motor_current]")).to_be_visible()
    await expect(page.locator(".key[data-tag=motor_current] .forced")).to_be_visible()

    # A connection that drops in the middle of a jog lets the button go, and greys the screen.
    await page.mouse.down()
    await plant.until(lambda: bench["km_reverse"])
    await page.evaluate("socket.disconnect() && null")
    await plant.until(lambda: not bench["jog_reverse_pb"])
    await expect(page.get_by_text("The values shown are stale")).to_be_visible()


async def test_incidents_are_for_the_engineer_and_roles_are_checked_on_the_server(hmi):
    bench = Bench("shredder", controller=None)
    plant = await hmi(bench)
    page = await plant.open("/machine/shredder")
    bench.set(km_forward=True, km_star=True, km_delta=True)
    await expect(page.locator(".incident")).to_contain_text("phase_short · The star and delta contactors were closed")
    await plant.go(page, "/machine/shredder?lang=es")
    await expect(page.locator(".incident")).to_contain_text("Los contactores Estrella y Triángulo estuvieron cerrados")

    station = plant.web_app.plant
    plant.web_app.identify = lambda request: Visitor("<b>Ana</b>", "operator", station)
    bench.inject("welded_star")
    secrets = [*bench.machine_type.probes, *bench.machine_type.faults, "phase_short"]
    for path in ("/journal?lang=en", "/trends", "/machine/shredder"):
        source = await (await plant.go(page, path)).text()
        assert [name for name in secrets if name in source and "_" in name] == [], path
    await button(page, "Stop").click()
    await expect(page.locator(".said")).to_have_attribute("data-last", re.compile("Pressed"))

    plant.web_app.identify = lambda request: Visitor("Ana", "viewer", station)  # the page still shows live buttons
    await button(page, "Acknowledge").click()
    await expect(page.locator(".said")).to_have_attribute("data-last", "Your role does not allow this.")
    assert station.alarms.alarms["shredder.breaker"].unacknowledged
    assert [entry.name for entry in await station.history.run(queries.entries, "", ["action"])] == ["stop_pb"]
    await plant.go(page, "/journal")
    await expect(page.get_by_role("cell", name="<b>Ana</b>")).to_be_visible()

    assert (await plant.go(page, "/machine/shreder")).status == 404
    await expect(page.locator("main")).to_contain_text("did you mean 'shredder'?")


async def test_a_machine_with_no_files_gets_a_working_page(hmi, rig):
    bench, belt = Bench(Odd, controller=None), rig("m1: {type: motor, run: go, running: not still}")
    plant = await hmi(bench, belt)
    page = await plant.open("/machine/odd")
    level = page.locator(".mimic [data-tag=level]")
    await expect(level).to_contain_text("10.0\u00a0m")
    await expect(page.locator(".mimic [data-tag=step]")).to_contain_text("<opens>")

    await button(page, "10.0\u00a0furlongs").click()
    entry = page.get_by_label("New value")
    for wrong in ("51", "nan", "1,000"):
        await entry.fill(wrong)
        await entry.press("Enter")
        await expect(page.locator(".q-field--error")).to_contain_text("From −5.0")
    await entry.fill("12,5")
    await entry.press("Enter")
    await expect(level).to_contain_text("12.5\u00a0m")
    assert [entry.input.value for entry in bench.journal] == [12.5]

    await plant.go(page, f"/machine/{belt.name}")
    await page.locator("[data-faceplate='part.m1']").first.click()
    await expect(page.locator(".signals dt").nth(1)).to_have_text("M1: running")
    await expect(page.locator(".signals [data-tag=still] .value")).to_have_text("Off (wire 1)")
