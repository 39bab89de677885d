"""What one server offers, and to whom."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from starlette.requests import HTTPConnection, Request
from starlette.types import ASGIApp

from plantbench.accounts import Role
from plantbench.hmi.screen import Screen
from plantbench.hmi.supervision import SupervisedPlant
from plantbench.hmi.visitor import Visitor
from plantbench.hmi.words import Words


class Page(NamedTuple):
    """Served at `/SECTION` and `/SECTION/NAME`. `build` gets NAME or "", and raises InputError if there is no such."""

    section: str
    title: str
    build: Callable[[Screen, str], Awaitable[None] | None]
    role: Role = "viewer"
    listed: bool = True  # in the navigation
    for_trainees: bool = True
    live: bool = True  # under the plant's alarm banner and tabs, which would mislead on a page that replays the past

    def open_to(self, visitor: Visitor) -> bool:
        seated = bool(visitor.plant.name) and not visitor.has("instructor")
        return visitor.has(self.role) and (self.for_trainees or not seated)


@dataclass
class WebApp:
    plant: SupervisedPlant
    languages: dict[str, Words]
    pages: list[Page]
    # Asked for each page, and again for each action, so that a role taken away is gone at once.
    identify: Callable[[HTTPConnection], Visitor] | None = None
    middleware: list[Callable[[ASGIApp], ASGIApp]] = field(default_factory=list)  # sees the websocket too
    header: list[Callable[[Screen], None]] = field(default_factory=list)  # each adds to the end of the top bar
    strips: list[Callable[[Screen], None]] = field(default_factory=list)  # each adds a line under the machines' tabs
    beside_panel: list[Callable[[Screen, str], None]] = field(default_factory=list)  # on a machine's page
    place: Callable[[HTTPConnection, Visitor], Visitor] | None = None  # may move a visitor to a trainee's plant

    def visitor(self, request: HTTPConnection) -> Visitor:
        visitor = self.identify(request) if self.identify else Visitor("", "instructor", self.plant)
        return self.place(request, visitor) if self.place else visitor

    def open_screen(self, request: Request) -> Screen:
        return Screen(request, self.visitor, self.words(request), self.beside_panel)

    def words(self, request: HTTPConnection) -> Words:
        """The language of the address, or else of the cookie, or else of the browser."""
        accepted = [part.split(";")[0].strip() for part in request.headers.get("accept-language", "").split(",")]
        for wish in (request.query_params.get("lang", ""), request.cookies.get("plantbench_language", ""), *accepted):
            for code in (wish.lower(), wish.lower().split("-")[0]):
                if code in self.languages:
                    return self.languages[code]
        return self.languages["en"]
