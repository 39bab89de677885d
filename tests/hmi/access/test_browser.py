import re

import pytest
from playwright.sync_api import expect, sync_playwright
from waiting import KEEP_WHAT_WAS_SAID

PATIENCE = 60_000  # ms


@pytest.fixture(scope="module")
def browser(need):
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=need("chromium"))


@pytest.fixture
def tab(browser, plant):
    expect.set_options(timeout=PATIENCE)
    with browser.new_context(base_url=plant.ready["hmi"]) as context:
        context.set_default_timeout(PATIENCE)
        context.add_init_script(KEEP_WHAT_WAS_SAID)
        yield context.new_page()


def log_in(tab, name, password):
    expect(tab.locator("input[name=name]")).to_be_focused()
    tab.keyboard.type(name)
    tab.keyboard.press("Tab")
    tab.keyboard.type(f"{password}\n")
    tab.wait_for_function("window.did_handshake")


def test_a_viewer_logs_in_in_spanish_presses_nothing_and_logs_out(tab, plant, journal):
    tab.goto("/machine/shredder")
    expect(tab.get_by_role("heading")).to_have_text("Log in")
    tab.get_by_role("link", name="ES").click()
    expect(tab.get_by_role("heading")).to_have_text("Iniciar sesión")
    log_in(tab, "vera", plant.password)
    expect(tab.locator(".user")).to_contain_text("veraObservador")

    expect(tab.locator(".estop")).to_be_disabled()
    tab.locator(".estop").evaluate("button => { button.ariaDisabled = 'false'; button.click(); }")
    expect(tab.locator(".said")).to_have_attribute("data-last", re.compile("Su rol"))
    assert journal("action") == []

    tab.get_by_role("button", name="Cerrar sesión").click()
    expect(tab.get_by_role("heading")).to_have_text("Iniciar sesión")


def test_a_trainee_stays_a_trainee_and_their_name_stays_text(tab, plant, visit):
    name = "<img src=x>{{1+1}}${1+1}`';--"
    plant.accounts.add("tomás", "operator", plant.password)
    tab.goto("/training")
    log_in(tab, "tomás", plant.password)
    expect(tab.get_by_label("Your name")).to_have_value("tomás")
    tab.get_by_label("Your name").fill(name)
    tab.get_by_role("button", name="Join").click()
    expect(tab.locator(".strip .chip")).to_have_text(name)
    assert tab.goto("/instructor").status == 403
    expect(tab.locator(".screen")).to_have_text("Your role does not allow this.")
    expect(tab.locator("a[href^='/instructor'], a[href='/class']")).to_have_count(0)

    # The key of a seat opens it neither to another trainee nor to a viewer, and an instructor can step in with it.
    [seat] = [each for each in tab.context.cookies() if "_seat_" in each["name"]]
    keys = f"; {seat['name']}={seat['value']}; {seat['name'].replace('seat', 'visit')}={seat['value']}"
    for user, welcome in {"vera": False, "otto": False, "inés": True}.items():
        other = visit(user)
        other.cookie += keys
        assert any(name in each.get("text", "") for each in other.open("/alarms").elements.values()) == welcome, user

    plant.accounts.remove("tomás")
    expect(tab.get_by_role("heading")).to_have_text("Log in")
