"""The login page, which is plain HTML so that a stranger gets no websocket, and the user's corner of the top bar."""

from urllib.parse import urlencode

from nicegui import __version__ as nicegui_version
from starlette.requests import Request
from starlette.responses import HTMLResponse

from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.webapp import WebApp
from plantbench.hmi.words import phrase
from plantbench.templates import render

ROLE_NAMES = {"viewer": phrase("Viewer"), "operator": phrase("Operator"), "instructor": phrase("Instructor")}
_PAGE = "hmi/access/login.html"
_YEAR = 365 * 86400  # s


def login_page(
    web_app: WebApp, request: Request, destination: str, name: str = "", problem: str = "", status: int = 200
) -> HTMLResponse:
    _ = web_app.words(request)

    def address(language: str) -> str:
        return f"/login?{urlencode({'next': destination, 'lang': language})}"

    texts = {
        "log_in": _("Log in"),
        "name": _("User name"),
        "password": _("Password"),
        "help": _("Your instructor can give you an account."),
    }
    form = {"address": address, "name": name, "problem": problem}
    page = render(_PAGE, nicegui=nicegui_version, languages=web_app.languages, language=_.code, texts=texts, **form)
    response = HTMLResponse(page, status, {"Cache-Control": "no-store"})
    if "lang" in request.query_params:
        response.set_cookie("plantbench_language", _.code, max_age=_YEAR, samesite="strict")
    return response


def show_user(screen: Screen, name: str) -> None:
    _ = screen.words
    w.stylesheet("access")
    with w.box("user", "form", method="post", action="/logout"):
        with w.box("who", title=name):
            w.text(name, "name")
            w.text(_(ROLE_NAMES[screen.visitor.role]), "role")
        w.button(_("Log out"), None).props["type"] = "submit"
