"""A machine's state, why it will not start, and the harm that it has come to."""

from collections.abc import Callable
from functools import partial

from plantbench.bench.engine import IncidentRecord
from plantbench.controllers.packml import State
from plantbench.hmi.alarms import Alarm
from plantbench.hmi.display.defaults import RESET_DONE
from plantbench.hmi.screen import Screen
from plantbench.hmi.signals import state_name
from plantbench.hmi.supervision import SupervisedPlant
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import alarm_line, facts, priority_mark, show_help
from plantbench.hmi.views.bars import show_forced
from plantbench.hmi.words import phrase

PLC_LINK = {
    "internal": phrase("Built-in controller"),
    "unknown": phrase("External PLC"),
    "up": phrase("External PLC"),
    "waiting": phrase("Waiting for the PLC"),
    "lost": phrase("PLC link lost: its outputs are stale"),
}


def controller_of(screen: Screen, machine: str) -> str:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    program = view.program or view.own_program
    return _("PLC program: {name}", name=program) if program else _(PLC_LINK[screen.plant.plc(machine)])


def plain_state(plant: SupervisedPlant, machine: str) -> str:
    if plant.plc(machine) in ("waiting", "lost"):
        return phrase("No PLC")
    return plant.standing[machine].word


def state_of(screen: Screen, machine: str) -> str:
    return screen.words.agreeing(plain_state(screen.plant, machine), screen.plant.displays[machine].machine.title)


def show_state(screen: Screen, machine: str) -> None:
    """The plain word and the PackML one; or one word alone, where they agree or the controller writes no state."""
    _, plant = screen.words, screen.plant

    def packml() -> str:
        state = plant.proxy.machines[machine].values["state"]
        known = state != State.UNDEFINED and plant.plc(machine) not in ("waiting", "lost")
        title = plant.displays[machine].machine.title
        return _.agreeing(state_name(state), title) if known else state_of(screen, machine)

    def plain() -> str:
        return "" if (word := state_of(screen, machine)) == packml() else word

    with w.box("states live", role="status"):
        w.reading(screen, plain, "plain-state", 0.1)
        w.reading(screen, packml, "machine-state", 0.1)


def show_worst_alarm(screen: Screen, machine: str) -> None:
    def worst() -> list[Alarm]:
        return sorted(screen.plant.alarms.listed(machine), key=lambda alarm: alarm.spec.priority)[:1]

    def draw() -> None:
        for alarm in worst():
            priority_mark(screen, alarm)

    w.redrawn(screen, w.box("marks"), lambda: facts(worst()), draw)


def permissives(screen: Screen, machine: str) -> list[tuple[str, bool]]:
    plant = screen.plant
    values, plc = plant.proxy.machines[machine].values, plant.plc(machine)
    linked = [] if plc in ("internal", "unknown") else [(phrase("The PLC is connected"), plc == "up")]
    return linked + [(each.text, bool(each.holds(values))) for each in plant.displays[machine].permissives]


def show_status(screen: Screen, machine: str) -> None:
    _, plant = screen.words, screen.plant

    standing = plant.standing[machine]

    def summary() -> str:
        if standing.reason:
            return _(standing.reason)
        return f"{_('Start refused.')} {hindrance()}" if standing.refused else hindrance()

    def hindrance() -> str:
        first = plant.alarms.first_out(machine)
        missing = [text for text, holds in permissives(screen, machine) if not holds]
        if first:
            return f"{_('First out')}: {_(first.spec.text)}"
        if missing == [RESET_DONE]:
            return _("Press Reset, then Start")
        if missing:
            return f"{_('Not met')}: {_(missing[0])}"
        idle = plant.proxy.machines[machine].values["state"] == State.IDLE
        if standing.refused and not idle:
            return _("Every permissive is met. Press Reset, then Start")
        return _("Ready: press Start") if idle else controller_of(screen, machine)

    with w.card(classes="status"):
        with w.box("state-line"):
            show_state(screen, machine)
            show_forced(screen, machine, "state")
            w.button(_("Why won't it start?"), partial(open_why, screen, machine))
        line = w.reading(screen, summary, "summary")
        line.props["role"] = "status"
        screen.every(0.2, lambda: w.set_attribute(line, "data-refused", str(standing.refused).lower()))


def open_why(screen: Screen, machine: str) -> None:
    _, alarms = screen.words, screen.plant.alarms

    def draw_cause() -> None:
        if first := alarms.first_out(machine):
            w.text(_("First cause of the trip"), tag="h3")
            alarm_line(screen, first)
            show_help(screen, first)

    with w.dialog(screen, _("Why won't it start?"), "wide"):
        w.redrawn(screen, w.box("cause"), lambda: (first := alarms.first_out(machine)) and facts([first]), draw_cause)
        w.text(_("Permissives"), tag="h3")
        show_conditions(screen, partial(permissives, screen, machine))


def show_conditions(screen: Screen, conditions: Callable[[], list[tuple[str, bool]]]) -> None:
    _ = screen.words

    def draw() -> None:
        for text, holds in sorted(conditions(), key=lambda each: each[1]):  # those unmet first
            with w.box("met" if holds else "unmet", "li"):
                w.text(_(text))
                w.text(_("Yes") if holds else _("No"), "verdict")

    w.redrawn(screen, w.box("permissives live", "ul"), conditions, draw)


def show_incidents(screen: Screen, machine: str) -> None:
    """For the engineer. An incident tells more than any sensor could, so an operator is not shown it."""
    _, view = screen.words, screen.plant.proxy.machines[machine]

    def draw() -> None:
        for incident in view.incidents[-1:]:
            with w.box("incident", role="alert"):
                w.text(_("Incident"), "chip")
                w.text(_in_words(screen, machine, incident))
                w.button(_("Details ({count})", count=len(view.incidents)), open_all)

    def open_all() -> None:
        with w.dialog(screen, _("Incidents"), "wide"):
            for incident in reversed(view.incidents[-50:]):
                w.text(_(view.type.incidents[incident.name].description), tag="h3")
                w.text(_in_words(screen, machine, incident), tag="p")
                changes = [[_.number(at, 2, "s"), tag, _("On") if on else _("Off")] for at, tag, on in incident.outputs]
                w.Rows([_("Plant time"), _("Outputs that led to it"), _("Value")], _("None")).set_rows(changes)

    if screen.visitor.has("instructor"):
        w.redrawn(screen, w.box("incidents"), lambda: (view.incidents, view.damage), draw)


def show_breaches(screen: Screen, machine: str) -> None:
    """The rules of `check` that the controller has broken, which are the engineer's business too."""
    _, view = screen.words, screen.plant.proxy.machines[machine]

    def draw() -> None:
        for rule, at, message in view.breaches[-1:]:
            with w.box("breach", role="alert"):
                w.text(_("Rule broken"), "chip")
                w.text(f"{_.number(at, 2, 's')} · {rule} · {message}")
                w.button(_("Details ({count})", count=len(view.breaches)), open_all)

    def open_all() -> None:
        with w.dialog(screen, _("Rule broken"), "wide"):
            for rule, at, message in reversed(view.breaches):
                w.text(f"{_.number(at, 2, 's')} · {rule}", tag="h3")
                w.text(message, tag="p")

    if screen.visitor.has("instructor"):
        w.redrawn(screen, w.box("breaches"), lambda: view.breaches, draw)


def _in_words(screen: Screen, machine: str, incident: IncidentRecord) -> str:
    _, view = screen.words, screen.plant.proxy.machines[machine]
    outcome = _(view.type.incidents[incident.name].effect) if incident.name in view.damage else _("Repaired")
    return f"{_.number(incident.time, 2, 's')} · {incident.name} · {_.sentence(incident.cause)}. {outcome}."
