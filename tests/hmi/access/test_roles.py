"""Walks all that is registered, so that a new route, page or button is covered without being named here."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager

import pytest
from waiting import wait_for

from plantbench.hmi import server

REFUSAL = "Your role does not allow this."
LEAST_ROLE = {
    **dict.fromkeys(["", "machine", "alarms", "trends", "journal", "production", "sizing", "diagnostics"], "viewer"),
    **dict.fromkeys(["training", "debrief", "playback", "record", "field"], "operator"),
    **dict.fromkeys(["instructor", "class", "grid"], "instructor"),
}
ALLOWED = {"vera": ["viewer"], "otto": ["viewer", "operator"], "inés": ["viewer", "operator", "instructor"]}


@pytest.fixture(scope="module")
def sections(tmp_path_factory, hmi_with):
    """Those of the web app that `run` puts together."""

    @asynccontextmanager
    async def instead_of_serving(web_app, *_, **__):
        yield [page.section for page in web_app.pages]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(server, "serve_web_app", instead_of_serving)
        with hmi_with(tmp_path_factory.mktemp("site")) as served:
            return served.ready["hmi"]


def every_path(routes, prefix=""):
    for route in routes:
        path = prefix + re.sub(r"\{.*?\}", "x", route.path)
        yield path or "/"
        if not hasattr(route, "methods"):  # a mount
            yield from every_path(route.routes, path) if route.routes else [f"{path}/x"]


def test_no_route_answers_a_stranger(visit, sections):
    stranger = visit()
    paths = {*every_path(server._application().routes), *(f"/{section}" for section in sections)}
    assert {"/x/x", "/_nicegui_ws/x"} <= paths
    for path in paths | {"/static/hmi.js", "/static/hmi.css/../hmi.js", "/login/x", "/_nicegui_ws/socket.io/"}:
        read, written = stranger.get(path), stranger.request("POST", path)
        assert read.status == 401 or read.getheader("Location", "").startswith("/login?"), path
        assert written.status == 401, path


def test_each_page_is_served_to_its_role_and_no_lower(visit, sections):
    assert set(sections) == set(LEAST_ROLE)
    for name, roles in ALLOWED.items():
        visitor = visit(name)
        for section, role in LEAST_ROLE.items():
            if role not in roles:
                for path in (f"/{section}", f"/{section}/shredder"):
                    response = visitor.get(path)
                    assert (response.status, REFUSAL in response.text) == (403, True), (name, path)
            elif role == roles[-1] and section not in ("debrief", "playback", "record"):  # which need a result
                assert visitor.get(f"/{section}").status == 200, (name, section)


def press_everything(visitor, sections):
    """Every button of every page, greyed or not, then those of the dialogs that opened. Gives the pages."""
    pages, pressed = {section: visitor.open(f"/{section}") for section in sections}, set()
    while fresh := [
        (page, name, control)
        for page in pages.values()
        for name, control in page.controls().items()
        if (page, name) not in pressed
    ]:
        for page, name, control in fresh:
            page.send(control)
            pressed.add((page, name))
        with ThreadPoolExecutor(len(pages)) as pool:
            list(pool.map(lambda page: page.catch_up(), {page for page, _, _ in fresh}))
    return pages


def plant_inputs(plant):
    """All that has been done to the plant, by its own recording, up to a moment after this call."""

    def lines():
        return [json.loads(line) for line in (plant.folder / "recording").read_text().split("\n")[:-1]]

    known = len(lines())
    wait_for(lambda: any("digest" in line for line in lines()[known:]), "the recording")
    return [line for line in lines() if "input" in line or "start" in line]


def test_a_viewer_changes_nothing_whatever_event_is_sent(visit, plant, sections, journal):
    before = plant_inputs(plant)
    pages = press_everything(visit("vera"), sections)
    assert (plant_inputs(plant), journal("action")) == (before, [])
    assert sum(REFUSAL in script for script in pages["machine"].scripts) >= 10  # the panel, and its confirmations
    wait_for(lambda: pages["journal"].downloads, "the journal's export")

    panel = visit("otto").open("/machine/shredder")
    panel.send(panel.controls()["stop_pb", "click"])
    panel.until("Pressed")
    assert [line["input"][:2] for line in plant_inputs(plant)[len(before) :]] == [["press", "stop_pb"]]
    assert journal("action") == [("otto", "Pressed")]


def test_an_operator_does_nothing_of_the_instructors_whatever_event_is_sent(visit, plant, sections, journal):
    before = plant_inputs(plant)
    press_everything(visit("otto"), sections)
    done = {line.get("input", ["restart"])[0] for line in plant_inputs(plant)[len(before) :]}
    assert (done, journal("instructor")) == ({"press", "set", "act"}, [])


def test_a_page_that_outlives_its_session_is_empty_and_deaf(visit, journal):
    instructor = visit("inés")
    page = instructor.open("/instructor")
    for name in ("Step or rewind", "Repair the machine"):
        page.send(page.controls()[name, "click"])
    page.until("Repaired")
    controls = page.controls()
    assert ("+1 s", "click") in controls  # in a dialog
    instructor.request("POST", "/logout")
    for control in controls.values():
        page.send(control)
    page.until("location.reload")
    assert (page.controls(), journal("instructor")) == ({}, [("inés", "Repaired")])
