"""Plain HTML elements with the classes of hmi.css. Whatever they are given is shown as text."""

from collections.abc import Awaitable, Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import date, datetime
from typing import Any

from nicegui import html, ui

from plantbench.accounts import Role
from plantbench.hmi.screen import Screen


def stylesheet(name: str) -> None:
    """Adds a file of static/ to the page."""
    ui.add_head_html(f'<link rel="stylesheet" href="/static/{name}.css">')


def box(classes: str = "", tag: str = "div", **attributes: object) -> ui.element:
    element = ui.element(tag).classes(classes)
    element.props.update({name.replace("_", "-"): value for name, value in attributes.items()})
    return element


def text(content: str = "", classes: str = "", tag: str = "span") -> ui.label:
    label = ui.label(content).classes(classes)
    label.tag = tag
    return label


def link(content: str, target: str, classes: str = "", *, current: bool = False) -> ui.element:
    anchor: ui.element = html.a(content, href=target).classes(classes)
    if current:
        anchor.props["aria-current"] = "page"
    return anchor


def button(content: str, on_click: Callable[[], Any] | None, classes: str = "", key: str = "") -> ui.label:
    """`key` names it, so that it keeps the keyboard's focus when it is drawn again."""
    element = text(content, f"button {classes}", "button")
    element.props.update({"type": "button", "data-key": key or content})
    return element.on("click", lambda: on_click(), []) if on_click else element


def command(
    screen: Screen, content: str, on_click: Callable[[], Any], classes: str = "", key: str = "", role: Role = "operator"
) -> ui.label:
    """A button that is greyed for a visitor without the role. `Screen.perform` is what refuses them."""
    element = button(content, on_click, classes, key)
    enable(element, screen.visitor.has(role))
    return element


def choice_button(screen: Screen, content: str, on_click: Callable[[], Any], chosen: Callable[[], bool]) -> None:
    """One of several, which stays in while it is the chosen one."""
    element = button(content, on_click)
    screen.every(0.2, lambda: set_attribute(element, "aria-pressed", str(chosen()).lower()))


def enable(element: ui.element, enabled: bool) -> None:
    set_attribute(element, "aria-disabled", "false" if enabled else "true")


def set_attribute(element: ui.element, name: str, value: str) -> None:
    if element.props.get(name) != value:
        element.props[name] = value


def reading(screen: Screen, read: Callable[[], str], classes: str = "", period: float = 0.2) -> ui.label:
    label = text("", classes)
    screen.every(period, lambda: label.set_text(read()))
    return label


def redrawn(
    screen: Screen, within: ui.element, facts: Callable[[], object], draw: Callable[[], object], period: float = 0.2
) -> None:
    """Keep `within` filled by `draw`, which is called again whenever `facts` gives something new."""
    drawn: list[object] = []

    def refresh() -> None:
        if drawn != (now := [facts()]):
            drawn[:] = now
            within.clear()
            with within:
                draw()

    screen.every(period, refresh)


def choice(label: str, options: Mapping[Any, str], chosen: object, on_change: Callable[[Any], Any]) -> ui.select:
    select = ui.select(dict(options), label=label, value=chosen, on_change=lambda event: on_change(event.value))
    return select.props("outlined dense options-dense").classes("choice")


@contextmanager
def card(title: str = "", classes: str = "") -> Iterator[ui.element]:
    with box(f"card {classes}", "section") as section:
        if title:
            text(title, tag="h2")
        yield section


class Rows(ui.element, component="rows.js"):
    """A table of text. `empty` stands in it while it has no rows."""

    def __init__(self, headings: Sequence[str], empty: str = "") -> None:
        super().__init__()
        self.props.update(headings=list(headings), rows=[], empty=empty)

    def set_rows(self, rows: list[list[str]]) -> None:
        if rows != self.props["rows"]:
            self.props["rows"] = rows


@contextmanager
def dialog(screen: Screen, title: str, classes: str = "") -> Iterator[ui.dialog]:
    """Opens at once in place of any other, and is deleted when it is closed. The page behind it still works."""
    for other in screen.client.layout.default_slot.children:
        if isinstance(other, ui.dialog):
            other.close()
    with screen.client.content, box("hidden") as anchor, ui.dialog(value=True) as window, box(f"dialog {classes}"):
        window.props.update({"aria-label": title, "transition-duration": 0})

        def remove() -> None:
            window.delete()
            anchor.delete()

        window.on("hide", remove)
        with box("dialog-title"):
            text(title, tag="h2")
            button("×", window.close, "close").props["aria-label"] = screen.words("Close window")
        yield window


def confirm(screen: Screen, title: str, question: str, answer: str, do: Callable[[], Awaitable[object]]) -> None:
    """The second action that a change to the process takes."""

    async def agreed() -> None:
        await do()
        window.close()

    with dialog(screen, title) as window:
        text(question, tag="p")
        with box("buttons"):
            button(screen.words("Cancel"), window.close)
            button(answer, agreed, "main")


def clock_time(stamp: float) -> str:
    moment = datetime.fromtimestamp(stamp)
    return f"{moment:%H:%M:%S}" if moment.date() == date.today() else f"{moment:%Y-%m-%d %H:%M:%S}"


def duration(seconds: float) -> str:
    whole = max(int(seconds), 0)
    return f"{whole // 3600}:{whole // 60 % 60:02}:{whole % 60:02}"


def machine_choice(screen: Screen, section: str, chosen: str, *, everything: bool = False) -> None:
    """Leads to the same page for another machine."""
    _ = screen.words
    options = {"": _("All machines")} if everything else {}
    options |= {name: _(display.machine.title) for name, display in screen.plant.displays.items()}
    if len(screen.plant.displays) > 1:
        choice(_("Machine"), options, chosen, lambda name: ui.navigate.to(f"/{section}/{name}".rstrip("/")))
