"""The alarm list, those set aside, and all that are configured."""

from nicegui import ui

from plantbench.hmi.alarms import Alarm, AlarmState
from plantbench.hmi.pages.machine import chosen_machine
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.views.alarms import acknowledge_button, matching, show_alarm_table


def build(screen: Screen, name: str) -> None:
    _, alarms = screen.words, screen.plant.alarms
    machine = chosen_machine(screen, name) if name else None
    configured = alarms.machines[machine] if machine else list(alarms.alarms.values())

    def found(among: list[Alarm]) -> list[Alarm]:
        return matching(screen, among, search.value or "")

    def listed() -> list[Alarm]:
        return found(alarms.listed(machine))

    def set_aside() -> list[Alarm]:
        return [alarm for alarm in found(configured) if not alarm.shown and alarm.state is not AlarmState.NORM]

    def hidden() -> str:
        count = len(alarms.listed(machine)) - len(listed())
        return _("Hidden by the search: {count}", count=count) if count else ""

    def open_all() -> None:
        with w.dialog(screen, _("All configured alarms"), "widest"):
            show_alarm_table(screen, lambda: found(configured), "")

    with w.box("tools"):
        w.text(_("Alarms"), tag="h1")
        search = ui.input(_("Search")).props("outlined dense type=search").classes("choice")
        w.machine_choice(screen, "alarms", name, everything=True)
        w.button(_("All configured alarms"), open_all)
        acknowledge_button(screen, _("Acknowledge all"), listed)
    with w.card(classes="grow"):
        w.reading(screen, hidden, "quiet").props["role"] = "status"
        show_alarm_table(screen, listed, _("No alarms"))
    with w.card(_("Shelved, suppressed or out of service"), "aside"):
        show_alarm_table(screen, set_aside, _("None"))
