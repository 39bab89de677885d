"""The wire as the plant sees it: who is connected, what they ask, and every value raw and scaled."""

from functools import partial
from typing import Literal

from plantbench.hmi.pages.machine import chosen_whole
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.status import controller_of
from plantbench.hmi.words import Words
from plantbench.realtime.status import LinkStatus, PeerStatus, PointStatus


def build(screen: Screen, name: str) -> None:
    _, plant, machine = screen.words, screen.plant, chosen_whole(screen, name)
    view = plant.proxy.machines[machine]

    def link() -> LinkStatus:
        return plant.proxy.status["link"]

    def unused(part: Literal["never_written", "never_read"]) -> str:
        names = [each.partition(".")[2] for each in link()[part] if each.startswith(f"{machine}.")]
        return ", ".join(names) or _("None")

    def io_cells(row: PointStatus) -> list[str]:
        tag = view.type.tags[row["tag"]]
        idle = _("never written") if tag.kind == "actuator" else _("never read")
        notes = {_("forced"): tag.name in view.forces, _("saturated"): row["saturated"]}
        notes[idle] = not row["used"] and view.external
        place = [tag.name, _(tag.description), row["address"], row["reference"]]
        return [*place, f"{row['raw']:.10g}", _.reading(tag, row["value"]), ", ".join(filter(notes.get, notes))]

    def refresh() -> None:
        peers.set_rows([_peer_cells(_, peer) for peer in link()["peers"]])
        io.set_rows([io_cells(row) for row in link()["io"] if row["machine"] == machine])

    with w.box("tools"):
        w.text(_("Diagnostics"), tag="h1")
        w.reading(screen, partial(controller_of, screen, machine), "value")
        w.reading(screen, lambda: _("Late ticks: {count}", count=plant.proxy.pace["overruns"]), "quiet", 1.0)
        w.machine_choice(screen, "diagnostics", machine)
    with w.card(_("Peers"), "aside"):
        headings = [_("Address"), _("Protocol"), _("State"), _("Poll period"), _("Requests")]
        peers = w.Rows([*headings, _("Last request"), _("Last exception")], _("No peer has connected")).classes("live")
        w.redrawn(
            screen,
            w.box(),
            lambda: link()["warnings"],
            lambda: [w.text(each, "notice", "p") for each in link()["warnings"]],
            1.0,
        )
        if view.external:
            with w.box("facts", "dl"):
                for title, names in (
                    (_("Actuators never written"), partial(unused, "never_written")),
                    (_("Sensors never read"), partial(unused, "never_read")),
                ):
                    w.text(title, tag="dt")
                    with w.box(tag="dd"):
                        w.reading(screen, names, period=1.0)
    with w.card(_("Inputs and outputs"), "grow"):
        headings = [_("Tag"), _("Description"), _("Address (from 0)"), _("Reference"), _("Raw"), _("Value"), _("Notes")]
        io = w.Rows(headings, _("This machine is on no wire")).classes("io live")
    screen.every(0.5, refresh)


def _peer_cells(_: Words, peer: PeerStatus) -> list[str]:
    state = _("Connected") if peer["connected"] else _("Not connected")
    poll = "–" if peer["poll_ms"] is None else _.number(peer["poll_ms"], 1, "ms")
    exception = f"{peer['last_exception']} ({peer['exceptions']})" if peer["exceptions"] else "–"
    return [peer["address"], peer["protocol"], state, poll, str(peer["requests"]), peer["last_request"], exception]
