"""The choice of unit and instance, the listing, and beside it the variables, the bindings and the warnings."""

from contextlib import suppress
from functools import partial

from nicegui import ui

from plantbench.accounts import Role
from plantbench.hmi.pages.machine import chosen_whole
from plantbench.hmi.program.watching import Pieces, Watcher
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import phrase
from plantbench.plc.online import PIECE
from plantbench.realtime.online import OpenProgram, OpenUnit, Outline, PieceRow, UnitRow

ROLE: Role = "instructor"  # the logic would give an exercise away
PERIOD = 0.2  # s
_BOUND_BY = {"name": phrase("its name"), "map": phrase("the map")}
_PARTS = {
    each.split()[0]: each
    for each in (phrase("rung {name}"), phrase("network {name}"), phrase("action {name}"), phrase("step {name}"))
}


async def build(screen: Screen, name: str) -> None:
    _, views = screen.words, screen.plant.proxy.machines
    machine = chosen_whole(screen, name or next((each for each, view in views.items() if view.program), ""))
    w.stylesheet("program")
    if views[machine].program:
        with w.box("program") as root:
            await _Page(screen, machine, await screen.plant.proxy.call(OpenProgram(machine)), root).open(0)
        return
    with w.box("tools"):
        w.text(_("Program"), tag="h1")
        w.machine_choice(screen, "program", machine)
    w.text(_("This machine runs no PLC program."), "notice", "p")


class _Page:
    def __init__(self, screen: Screen, machine: str, outline: Outline, root: ui.element) -> None:
        self._screen, self._machine, self._outline, self._root = screen, machine, outline, root
        self._watcher: Watcher | None = None
        self._notices: list[str] = []
        self._unit = 0
        _ = screen.words
        with w.box("tools"):
            w.text(screen.plant.proxy.machines[machine].program, tag="h1")
            interval = f"{outline['interval'] * 1000:g}".replace(".", _.point)
            dialect = _(outline["dialect"])
            w.text(_("{dialect}, a scan every {interval} ms", dialect=dialect, interval=interval), "quiet")
            w.machine_choice(screen, "program", machine)
            units = {at: self._label(each) for at, each in enumerate(outline["units"])}
            w.choice(_("Program unit"), units, 0, self.open).classes("unit")
            self._instances = w.box("instance")
        if stubs := [each["name"] for each in outline["units"] if each["stub"] and each["used"]]:
            w.text(_("Stubs, so what they stand for is not tried: {names}", names=", ".join(stubs)), "notice", "p")
        with w.box("panes"):
            with w.card(classes="listing"):
                self._remark = w.text("", "remark", "p")
                self._code = w.box("holder")
            with w.card(classes="beside"):
                self._side()
        ui.timer(PERIOD, self._refresh)

    def _label(self, unit: UnitRow) -> str:
        _ = self._screen.words
        remark = _("not called") if not unit["used"] else _("stub") if unit["stub"] else unit["language"]
        return f"{unit['name']} ({remark})"

    def _title(self, title: str) -> str:
        parts = (part.partition(" ") for part in title.split(", "))
        return ", ".join(
            self._screen.words(_PARTS[kind], name=name) if kind in _PARTS and name else kind + space + name
            for kind, space, name in parts
        )

    def _side(self) -> None:
        _, outline = self._screen.words, self._outline

        def choose(chosen: int) -> None:
            for at, (button, pane) in enumerate(zip(buttons, panes, strict=True)):
                w.set_attribute(button, "aria-pressed", str(at == chosen).lower())
                pane.set_visibility(at == chosen)

        def warnings() -> list[str]:
            return self._notices + outline["warnings"]

        def draw_warnings() -> None:
            for each in warnings() or [_("None")]:
                w.text(each, "warning", "p")

        with w.box("tabs"):
            titles = {"variables": _("Variables"), "bindings": _("Bindings"), "warnings": ""}
            buttons = [w.button(text, partial(choose, at), key=key) for at, (key, text) in enumerate(titles.items())]
        self._screen.every(PERIOD, lambda: buttons[2].set_text(_("Warnings ({count})", count=len(warnings()))))
        panes = [w.box("holder variables"), w.box("scroller bindings"), w.box("scroller warnings")]
        self._variables = panes[0]
        with panes[1]:
            free = {_("Tags with no variable"): outline["free_tags"]}
            free[_("Inputs and outputs with no tag")] = outline["free_variables"]
            for title, names in free.items():
                w.text(title, tag="h3")
                w.text(", ".join(names) or _("None"), tag="p")
            rows = [[tag, variable, _(_BOUND_BY.get(by, by))] for tag, variable, by in outline["bound"]]
            w.Rows([_("Tag"), _("In the program"), _("Bound by")]).set_rows(rows)
        w.redrawn(self._screen, panes[2], warnings, draw_warnings)
        choose(0)

    def _allowed(self) -> bool:
        """Asked before each call, since a page outlives a role, and its visitor may have taken a trainee's seat."""
        if self._screen.still_has(ROLE):
            return True
        self._root.clear()
        with self._root:
            w.text(self._screen.words("Your role does not allow this."), "notice", "p")
        return False

    async def open(self, unit: int) -> None:
        if not self._allowed():
            return
        _, proxy, self._unit = self._screen.words, self._screen.plant.proxy, unit
        opened = await proxy.call(OpenUnit(self._machine, unit))
        if unit != self._unit or self._code.is_deleted:
            return
        count = opened["variables"]
        listed = [PieceRow(title="", lines=min(PIECE, count - at), drawn=False) for at in range(0, count, PIECE)]
        with self._code.clear():
            code = Pieces([piece | {"title": self._title(piece["title"])} for piece in opened["pieces"]])
        with self._variables.clear():
            watcher = self._watcher = Watcher(proxy, self._machine, unit, code, Pieces(listed))
        with self._instances.clear():
            if instances := dict(enumerate(opened["instances"])):
                w.choice(_("Instance"), instances, 0, partial(setattr, watcher, "instance"))
        self._remark.text = ""
        if not self._outline["units"][unit]["used"]:
            self._remark.text = _("Nothing calls this, so it does not run.")
        elif not instances:
            self._remark.text = _("This keeps no values from one call to the next, so it has none to show.")

    async def _refresh(self) -> None:
        _, watcher = self._screen.words, self._watcher
        if watcher and self._screen.client.has_socket_connection and self._allowed():
            with suppress(ConnectionError):  # the frame says that the plant has stopped
                sight = await watcher.refresh()
                self._notices = sight["notices"]
                if sight["steps"] is not None and watcher is self._watcher:
                    self._remark.text = _("Active steps: {names}", names=", ".join(sight["steps"]) or _("None"))
