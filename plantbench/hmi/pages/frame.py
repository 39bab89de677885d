"""What every page has: the navigation, the alarm banner, and word of anything that makes the screen untrue."""

import inspect
import time
from functools import partial

from nicegui import ui
from starlette.requests import Request

from plantbench.errors import InputError, unknown
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import show_banner
from plantbench.hmi.views.status import PLC_LINK, show_worst_alarm, state_of
from plantbench.hmi.webapp import WebApp


async def show_page(web_app: WebApp, request: Request, section: str, name: str) -> None:
    w.stylesheet("hmi")
    ui.add_head_html('<script src="/static/hmi.js"></script>')
    screen = web_app.open_screen(request)
    _, pages = screen.words, {page.section: page for page in web_app.pages}
    live = section not in pages or pages[section].live
    screen.call("start", _.code)
    skip = w.link(_("Skip to the page's content"), "", "skip")
    with w.box("top", "header"):
        _navigation(web_app, screen, section)
        if live:
            show_banner(screen)
        # The browser shows this by itself, over the banner, since a dead server cannot tell it to.
        w.text(_("No data from the plant. The values shown are stale."), "when-stale", "p").props["role"] = "alert"
        if live:
            _machine_tabs(screen, name if section in ("machine", "field") else "")
        for add in web_app.strips:
            add(screen)
    w.box("said", role="status")
    with w.box(f"screen page-{section or 'overview'}" if section in pages else "screen") as main:
        skip.props["href"] = f"#{main.html_id}"
        try:
            if section not in pages:
                raise unknown("page", section, filter(None, pages))
            ui.page_title(f"{_(pages[section].title)} · plantbench")
            if not pages[section].open_to(screen.visitor):
                screen.client.status_code = 403
                w.text(_("Your role does not allow this."), "notice", "p")
            elif inspect.isawaitable(building := pages[section].build(screen, name)):
                await building
        except InputError as error:
            screen.client.status_code = 404
            main.clear()
            w.text(str(error), "notice", "p")
    _status_bar(screen)


def _navigation(web_app: WebApp, screen: Screen, section: str) -> None:
    _ = screen.words
    with w.box("top-bar"):
        w.text("plantbench", "brand")
        with w.box(tag="nav", aria_label=_("Pages")):
            for page in web_app.pages:
                if page.listed and page.open_to(screen.visitor):
                    w.link(_(page.title), f"/{page.section}", current=page.section == section)
        for add in web_app.header:
            add(screen)
        with w.box("languages"):
            for code, language in web_app.languages.items():
                choice = w.button(code.upper(), None, "language")
                choice.props.update({"lang": code, "title": language.name, "aria-pressed": str(language is _).lower()})


def _machine_tabs(screen: Screen, current: str) -> None:
    _, plant = screen.words, screen.plant

    with w.box("tab-bar"), w.box(tag="nav", aria_label=_("Machines")):
        for name, display in plant.displays.items():
            with w.link("", f"/machine/{name}", current=name == current):
                with w.box():
                    w.text(_(display.machine.title), "name")
                    w.reading(screen, partial(state_of, screen, name), "word live")
                show_worst_alarm(screen, name)


def _status_bar(screen: Screen) -> None:
    """Always there, so that a notice never moves a button from under a finger."""
    _, plant = screen.words, screen.plant

    def pace() -> str:
        pace = plant.proxy.pace
        speed = "" if pace["speed"] == 1 else f" ×{pace['speed']:g}"
        return f"{_('Simulation paused') if pace['paused'] else _('Simulation') + speed} · {time.strftime('%H:%M:%S')}"

    def notices() -> list[str]:
        said = []
        for state in ("waiting", "lost"):
            if names := [_(each.machine.title) for name, each in plant.displays.items() if plant.plc(name) == state]:
                said.append(f"{_(PLC_LINK[state])} ({', '.join(names)})")
        if forced := sum(len(view.forces) for view in plant.proxy.machines.values() if not view.line):
            said.append(_("Forced values, marked F: {count}", count=forced))
        if plant.history.problem:
            said.append(_("The history is not being saved: {reason}", reason=_.sentence(plant.history.problem)))
        return said

    def draw() -> None:
        for notice in notices():
            w.text(notice, "notice", "p")

    with w.box("status-bar", "footer"):
        w.redrawn(screen, w.box("notices", role="status"), notices, draw, 0.5)
        w.reading(screen, pace, "clock")
    screen.every(0.5, lambda: screen.call("beat", plant.stale))
