"""Parameters on the left, and on the right what they do to each check."""

import asyncio
from collections.abc import Mapping
from functools import partial

from nicegui import ui

from plantbench.bench.lookup import mended_file
from plantbench.errors import InputError, unknown
from plantbench.hmi.screen import Screen
from plantbench.hmi.sizing.draft import Draft, mended
from plantbench.hmi.sizing.phrases import field_names, meaning
from plantbench.hmi.sizing.results import show_results
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import phrase
from plantbench.plant.derived import Followed, only_sized
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.realtime.calls import Restart
from plantbench.realtime.snapshots import MachineView
from plantbench.sizing.output.display import Units
from plantbench.sizing.output.sheet import as_sheet
from plantbench.sizing.report import Part, Report
from plantbench.sizing.single import PARTS

TYPING_PAUSE = 400  # ms before a field's text is taken


def build(screen: Screen, name: str) -> None:
    _, machines = screen.words, screen.plant.proxy.machines
    name = name or next(iter(machines))
    choices = {key: view.type for key, view in machines.items()}
    subjects: dict[str, MachineType | Part] = {
        **choices,
        **{key: part for key, part in PARTS.items() if key not in choices},
    }
    if name not in subjects:
        raise unknown("machine", name, subjects)
    w.stylesheet("sizing")
    subject = subjects[name]
    with w.box("tools") as tools:
        w.text(f"{_('Sizing')}: {_(subject.title)}", tag="h1")
        titles = {key: _(each.title) for key, each in subjects.items()}
        w.choice(_("Machine or part"), titles, name, lambda chosen: ui.navigate.to(f"/sizing/{chosen}"))
    if subject.sizing is None:
        w.text(_("This machine declares no sizing checks."), "notice", "p")
        return
    view = machines.get(name)
    draft = Draft(subject, view.params if view and view.params else subject.parameters_type())
    page = ui.context.slot.parent

    async def fill() -> None:
        """The checks can take seconds, so the page is sent before them."""
        try:
            report = await asyncio.to_thread(draft.size)
        except InputError as error:
            waiting.set_text(str(error))
            return
        if not page.is_deleted:
            waiting.delete()
            with page:
                _Page(screen, view, draft, report, tools)

    waiting = w.text(_("Working out the checks…"), "notice", "p")
    waiting.props["role"] = "status"
    ui.timer(0, fill, once=True)


class _Page:
    def __init__(
        self, screen: Screen, view: MachineView | None, draft: Draft, report: Report, tools: ui.element
    ) -> None:
        """A part alone has no `view`: nothing runs it."""
        self.screen, self.view, self.draft, self.report = screen, view, draft, report
        self.fields: dict[str, ui.input | ui.select] = {}
        self.written: dict[str, str] = {}  # what each field last stood for, so that filling it is not typing
        self.refused: set[str] = set()
        _ = screen.words
        with tools:
            w.choice(_("Units"), {"si": _("Metric"), "us": _("US")}, "si", self.set_units)
            w.button(_("Calculation sheet"), self.download_sheet, key="sheet")
            w.button(_("Parameter file"), self.download_file, key="file")
            if view:
                w.command(
                    screen, _("Start the plant with these values"), self.ask_to_start, "main", "start", "instructor"
                )
        with w.box("sizing"):
            with w.card(_("Parameters"), "inputs"):
                if not isinstance(draft.machine, Part):
                    self._presets(draft.machine)
                self.inputs = w.box("fields")
            with w.card(_("Checks"), "checks"):
                self.results = w.box("results")
        self._show()

    def _presets(self, machine: MachineType) -> None:
        _ = self.screen.words
        with w.box("presets"):
            w.button(_("As running"), lambda: self.take(vars(self.running)), key="running")
            w.button(_("As designed"), lambda: self.take(vars(machine.parameters_type())), key="designed")
            if mended_file(machine):
                w.button(_("Mended"), lambda: self.take(vars(mended(machine))), key="mended")
        w.reading(self.screen, self._unsaved, "quiet", 0.5)

    @property
    def running(self) -> Parameters:
        assert self.view and self.view.params is not None
        return self.view.params

    def _unsaved(self) -> str:
        count, _ = len(self.draft.differences(self.running)), self.screen.words
        return _("Values that differ from the running plant: {count}", count=count)

    def _field(self, name: str) -> None:
        _, declared = self.screen.words, self.draft.declared[name]
        text = meaning(_, declared.description)
        with w.box("field", "label"):
            with w.box("meaning"):
                w.text(text)
                marks = [_("assumed")] * (declared.basis == "assumed")
                marks += [_("sizing only")] * (name in only_sized(type(self.draft.parameters)))
                w.text(" · ".join([name, *marks]), "quiet")
            field: ui.input | ui.select
            if declared.words:
                field = ui.select({word: _(word) for word, number in declared.words})
            else:
                field = ui.input()
            self.fields[name] = field
            field.on_value_change(lambda event: self.typed(name, event.value or ""))
            field.props(f"outlined dense hide-bottom-space no-error-icon debounce={TYPING_PAUSE}")
            field.props.update({"data-parameter": name, "aria-label": text})
        self._fill(name)

    def _fill(self, name: str) -> None:
        number, unit = self.draft.shown(name)
        field = self.fields[name]
        self.written[name] = number.replace(".", self.screen.words.point)
        field.props["suffix"] = unit
        field.set_value(self.written[name])
        self._refuse(name, None)

    def _refuse(self, name: str, reason: str | None) -> None:
        (self.refused.add if reason else self.refused.discard)(name)
        self.fields[name].props.update({"error": bool(reason), "error-message": reason or ""})

    async def typed(self, name: str, text: str) -> None:
        if text == self.written[name]:
            return
        self.written[name] = text
        own_unit = any(letter.isalpha() for letter in text.replace("e", ""))
        self.fields[name].props["suffix"] = "" if own_unit else self.draft.shown(name)[1]
        try:
            self.draft.change({name: self.draft.typed(name, text, self.screen.words.point)})
        except InputError as error:
            self._refuse(name, self.screen.words.sentence(str(error).removeprefix(f"parameter {name}: ")))
            return
        self._refuse(name, None)
        await self._size()

    async def take(self, settings: Mapping[str, object]) -> None:
        try:
            self.draft.change(settings)
        except InputError as error:  # advice for values that have changed since
            self.screen.say(str(error))
            return
        for name in settings.keys() & self.fields.keys():
            self._fill(name)
        await self._size()

    def set_units(self, units: Units) -> None:
        self.draft.units = units
        for name in self.fields:
            self._fill(name)
        self._show()

    async def _size(self) -> None:
        try:
            report = await asyncio.to_thread(self.draft.size)
        except InputError as error:  # a mistake in a user's own check
            self.screen.say(str(error))
            return
        if report.parameters is self.draft.parameters and not self.results.is_deleted:
            self.report = report
            self._show()

    def _show(self) -> None:
        with self.inputs:
            for name in field_names(self.report):
                if name not in self.fields:
                    self._field(name)
        for name in self.fields.keys() - self.refused:
            if isinstance(getattr(self.draft.parameters, name), Followed):
                self._fill(name)
        self.results.clear()
        with self.results:
            show_results(self.screen.words, self.report, self.draft.units, self.take)

    async def download_sheet(self) -> None:
        sheet = await asyncio.to_thread(as_sheet, self.report, self.draft.units)
        ui.download.content(sheet, f"{self.draft.machine.name}-calculation.html", "text/html")

    def download_file(self) -> None:
        ui.download.content(self.draft.as_file(), f"{self.draft.machine.name}.yaml", "application/yaml")

    def ask_to_start(self) -> None:
        screen, _ = self.screen, self.screen.words
        if self.refused:
            screen.say(_("Correct the marked values first: {names}", names=", ".join(sorted(self.refused))))
            return
        question = _(
            "The machine goes back to power-up with these values. Its contents, faults and incidents are lost."
        )
        w.confirm(screen, _(self.draft.machine.title), question, _("Start"), partial(self.start, self.draft.parameters))

    async def start(self, parameters: Parameters) -> None:
        plant, name = self.screen.plant, self.draft.machine.name
        changes = ", ".join(f"{key}={text}" for key, text in self.draft.differences(self.running).items())
        entry = plant.entry(name, "action", "parameters", phrase("Started again"), phrase("Parameters"), changes)
        call = partial(plant.proxy.call, Restart(name, vars(parameters)))
        # Urgent, so that the journal says nothing of a start that the plant refuses.
        await self.screen.perform("instructor", [entry], call, urgent=True)
