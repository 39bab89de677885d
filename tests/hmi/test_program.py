"""The Program page, in a real browser."""

import re
from pathlib import Path
from urllib.request import HTTPCookieProcessor, HTTPErrorProcessor, ProxyHandler, build_opener

from browsing import check_access
from playwright.async_api import expect
from plcopen_text import Sheet, declare, project, unit
from pymodbus.client import ModbusTcpClient

from plantbench.accounts import ROLES, Accounts
from plantbench.bench.bench import Bench
from plantbench.hmi.visitor import Visitor
from plantbench.realtime.online import OnlinePrograms, Watch

LADDER = Path(__file__).parents[2] / "examples/plc/elevator-ladder"
NASTY = "<img src=x onerror=alert(1)> {{ 1 + 1 }}"
TEXT = f"""\
FUNCTION_BLOCK holder VAR_INPUT given : INT; END_VAR VAR kept : INT; END_VAR
  kept := given;
END_FUNCTION_BLOCK
FUNCTION_BLOCK spare VAR n : INT; END_VAR n := 1; END_FUNCTION_BLOCK
PROGRAM main
  VAR manual_mode, gate_open : BOOL; words : STRING := '{NASTY}'; n : SINT; one, two : holder; drive : vendor; END_VAR
  gate_open := manual_mode; (* {NASTY} *)
  one(given := 11); two(given := 22); drive();
  IF manual_mode THEN n := n + 100; END_IF;
END_PROGRAM
"""


async def running(hmi, controller, *others):
    served = await hmi(*others, Bench("elevator", controller=str(controller)))
    served.online = OnlinePrograms(served.pacer)
    return served


def saved(folder, name, source):
    (folder / "plc").mkdir(exist_ok=True)
    (folder / "plc" / name).write_text(source)
    return folder / "plc"


def line(page, number):
    return page.locator(".listing .row").filter(has=page.locator(".label").get_by_text(str(number), exact=True))


async def choose(page, label, option):
    await page.locator(".choice", has_text=label).click()
    await page.get_by_role("option", name=option).click()


def watched(served):
    """The pieces that each call asks for from now on."""
    asked = []

    def watch(**fields):
        asked.append(fields["pieces"])
        return served.online.watch(**fields)

    served.pacer.offer(Watch)(watch)
    return asked


async def test_text_with_live_values_units_instances_bindings_and_warnings(hmi, need, tmp_path):
    saved(tmp_path, "a.stub.st", "FUNCTION_BLOCK vendor VAR ok : BOOL; END_VAR ok := TRUE; END_FUNCTION_BLOCK")
    served = await running(hmi, saved(tmp_path, "main.st", TEXT), Bench("mixer"))
    page = await served.open("/diagnostics/elevator")
    await expect(page.locator(".tools")).to_contain_text("PLC program: plc")
    await page.get_by_role("link", name="Program", exact=True).click()
    await expect(line(page, 7).locator(".off")).to_have_text(["FALSE", "FALSE"])
    served.pacer.benches["elevator"].set(manual_mode=True)
    await expect(line(page, 7).locator(".on")).to_have_text(["TRUE", "TRUE"])
    await expect(line(page, 7).locator(".comment")).to_have_text(f"(* {NASTY} *)")
    await expect(page.locator(".variables .row", has_text="words").locator(".value")).to_have_text(f"'{NASTY}'")
    await expect(page.locator(".program img")).to_have_count(0)
    await expect(page.locator(".program .notice")).to_contain_text("is not tried: vendor")

    await page.get_by_role("button", name="Warnings (2)").click()
    await expect(page.locator(".warning")).to_have_text([re.compile("main.st:9: .*SINT"), re.compile("is a stub")])
    await page.get_by_role("button", name="Bindings").click()
    await expect(page.locator(".bindings tbody td:first-child")).to_have_text(["manual_mode", "gate_open"])
    await expect(page.locator(".bindings > p").first).to_contain_text("elevator_run")
    await check_access(page, need("axe-core"))

    await choose(page, "Program unit", "holder (ST)")
    await expect(line(page, 2).locator(".value")).to_have_text(["11", "11"])
    await choose(page, "Instance", "main.two")
    await expect(line(page, 2).locator(".value")).to_have_text(["22", "22"])
    await choose(page, "Program unit", "spare (not called)")
    await expect(page.locator(".remark")).to_have_text("Nothing calls this, so it does not run.")
    await expect(line(page, 4)).to_contain_text("n := 1;")

    await served.go(page, "/program/mixer?lang=es")
    await expect(page.locator(".screen .notice")).to_have_text("Esta máquina no ejecuta ningún programa de PLC.")


async def test_ladder_shows_its_power_flow(hmi, need, tmp_path):
    sheet = Sheet()
    sheet.coil("gate_open", sheet.contact("manual_mode", at=(100, 20)), at=(300, 20))
    served = await running(hmi, saved(tmp_path, "plc.xml", project(unit(sheet, declare(BOOL="manual_mode gate_open")))))
    page = await served.open("/program")
    await expect(page.locator(".piece h2")).to_have_text(["rung 1"])
    await expect(page.locator("svg.plc .wire.off")).to_have_count(1)  # from the contact to the coil
    served.pacer.benches["elevator"].set(manual_mode=True)
    await expect(page.locator("svg.plc .wire.on")).to_have_count(2)
    await expect(page.locator("svg.plc .closed")).to_have_count(2)
    await check_access(page, need("axe-core"))


async def test_a_chart_shows_its_active_step_and_its_actions_text(hmi, tmp_path):
    sheet = Sheet("SFC")
    sheet.step(
        "second", sheet.transition(sheet.step("first", initial=True), "manual_mode"), ("N", "gate_open := TRUE;")
    )
    served = await running(hmi, saved(tmp_path, "plc.xml", project(unit(sheet, declare(BOOL="manual_mode gate_open")))))
    page = await served.open("/program")
    await expect(page.locator("svg.plc .inverse")).to_have_text("first")
    served.pacer.benches["elevator"].set(manual_mode=True)
    await expect(page.locator("svg.plc .inverse")).to_have_text("second")
    await expect(page.locator(".remark")).to_have_text("Active steps: second")
    await expect(page.locator(".listing code .on")).to_have_text("TRUE")


async def test_of_ten_thousand_lines_only_those_in_sight_are_asked_for(hmi, tmp_path):
    body = "".join(f"IF FALSE THEN n := {number}; END_IF;\n" for number in range(2, 10_000))
    source = f"PROGRAM main VAR gate_open : BOOL; n : INT := 7; END_VAR\n{body}gate_open := TRUE; END_PROGRAM"
    served = await running(hmi, saved(tmp_path, "main.st", source))
    asked = watched(served)
    page = await served.open("/program")
    await expect(line(page, 2).locator(".value")).to_have_text("7")
    await page.locator(".listing .pieces").press("End")
    await expect(line(page, 10_000).locator(".on")).to_be_in_viewport()
    await expect(line(page, 2)).to_have_count(0)
    assert max(map(len, asked)) <= 5

    await served.go(page, "/")
    clock = page.locator(".clock")
    for _ in range(3):  # the page that was left may have had a call under way
        asked.clear()
        await expect(clock).not_to_have_text(await clock.text_content())
    assert asked == []


async def test_a_trainee_gets_no_link_no_page_and_nothing_more_on_a_page_that_was_open(hmi):
    served = await running(hmi, LADDER)
    page = await served.open("/program")
    await expect(page.locator("svg.plc").first).to_be_visible()
    served.web_app.identify = lambda request: Visitor("otto", "operator", served.web_app.plant)
    await expect(page.locator(".program")).to_have_text("Your role does not allow this.")
    asked = watched(served)
    response = await served.go(page, "/program/elevator")
    assert response.status == 403 and "rung" not in await response.text()
    await expect(page.get_by_role("link", name="Program", exact=True)).to_have_count(0)
    assert asked == []


async def test_with_no_program_there_is_no_page(hmi):
    served = await hmi(Bench("elevator"))
    page = await served.open("/diagnostics")
    await expect(page.locator(".tools")).to_contain_text("Built-in controller")
    await expect(page.get_by_role("link", name="Program", exact=True)).to_have_count(0)


class AnyStatus(HTTPErrorProcessor):
    def http_response(self, request, response):
        return response


def test_under_a_login_only_an_instructor_sees_it_and_an_error_ends_the_run_with_its_line(plantbench_run, tmp_path):
    accounts = Accounts(tmp_path / "accounts")
    for role in ROLES:
        accounts.add(role, role, "correct horse")
    source = """PROGRAM main VAR gate_open, manual_mode : BOOL; n : INT; END_VAR
        IF manual_mode THEN
            n := 1 / n;
        END_IF; END_PROGRAM"""
    options = "--controller", saved(tmp_path, "main.st", source), "--data-dir", tmp_path / "accounts"
    served = plantbench_run("elevator", "--no-opcua", "--hmi-login", *options)
    answers = {}
    for role in ROLES:
        visitor = build_opener(ProxyHandler({}), HTTPCookieProcessor(), AnyStatus())
        visitor.open(f"{served.ready['hmi']}/login", f"name={role}&password=correct+horse".encode(), 60).close()
        with visitor.open(f"{served.ready['hmi']}/program/elevator", timeout=60) as answer:
            answers[role] = answer.status, b'"/program"' in answer.read()  # the link
    assert answers == {"viewer": (403, False), "operator": (403, False), "instructor": (200, True)}

    with ModbusTcpClient("127.0.0.1", port=served.ready["modbus"]["port"]) as panel:
        panel.write_coil(1004, True)  # the panel's manual_mode
    assert served.process.wait(60) != 0
    assert re.search(r"main.st:3: .*zero\n +n := 1 / n", served.output) and "Traceback" not in served.output
