"""Field actions: what a person does at the machine and not at its panel."""

import re
from functools import partial

from plantbench.bench.access import MAINTENANCE, energies_of, releases_of
from plantbench.bench.journal import Input
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words, phrase
from plantbench.plant.declarations import Inspection
from plantbench.plant.machine import Machine, MachineType

FINDINGS_SHOWN = 5


def show_field_button(screen: Screen, machine: str) -> None:
    w.command(screen, screen.words("Field actions"), partial(_open, screen, machine))


def _open(screen: Screen, machine: str) -> None:
    _, plant = screen.words, screen.plant
    view = plant.proxy.machines[machine]
    actions = view.type.actions

    async def act(name: str) -> None:
        entry = plant.entry(machine, "action", name, phrase("Field action"), actions[name].description)
        await screen.perform("operator", [entry], lambda: plant.work(machine, Input("act", name)), urgent=True)

    def draw_findings() -> None:
        for finding in reversed(view.findings[-FINDINGS_SHOWN:]):
            with w.box(tag="li"):
                w.text(_(actions[finding.action].description), "quiet")
                w.text(in_words(_, finding.text))
        if not view.findings:
            w.text(_("Nothing has been done yet."), "quiet", "li")

    def draw_dangers() -> None:
        w.text(_("Locked out") if view.locked_out else _("Isolator on"), "word live", "li")
        for danger in view.dangers:
            w.text(_(danger), "danger", "li")
        if view.locked_out and not view.dangers:
            w.text(_("All is at rest, and nothing is stored."), tag="li")

    with w.dialog(screen, _("Field actions"), "wide field-work"):
        with w.box("at-hand"):
            # With room for every danger, so that no button moves under a finger as they pass.
            dangers = w.box("dangers", "ul", aria_live="polite").style(
                f"--lines: {max(len(energies_of(view.type)), 1) + 1}"
            )
            w.redrawn(screen, dangers, lambda: (view.locked_out, view.dangers), draw_dangers)
            findings = w.box("findings", "ul", aria_live="polite", tabindex=0, aria_label=_("What was found"))
            w.redrawn(screen, findings, lambda: view.findings, draw_findings)
        # Nothing stops a person from reaching into a live machine, so nothing is greyed here either.
        with w.box("jobs"):
            for title, names in _offered(view.type).items():
                w.text(_(title), tag="h3")
                with w.box("field-actions"):
                    for name in names:
                        w.command(screen, _(actions[name].description), partial(act, name), key=name)


def _offered(machine: MachineType) -> dict[str, list[str]]:
    """By heading, each with its looks first. The built-in `inspect` reads out the faults, so it is left to tests."""
    actions = {name: job for name, job in machine.actions.items() if job is not Machine.inspect}
    isolating = ["lock_out", "unlock", *(name for name in actions if name in releases_of(machine))]
    others = sorted(
        (name for name in actions if name not in (*isolating, MAINTENANCE)),
        key=lambda name: not isinstance(actions[name], Inspection),
    )
    groups = {
        phrase("Isolation"): isolating,
        phrase("From outside"): [*(name for name in others if not actions[name].reaches_in), MAINTENANCE],
        phrase("Inside the machine"): [name for name in others if actions[name].reaches_in],
    }
    return {title: names for title, names in groups.items() if names}


def in_words(_: Words, finding: str) -> str:
    """A finding is put together from sentences, and from descriptions that have no full stop of their own."""
    return " ".join(f"{_.sentence(each)}." for each in re.split(r"\.(?: |$)", finding) if each)
