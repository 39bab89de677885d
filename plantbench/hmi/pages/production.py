"""Production counts and OEE."""

from dataclasses import astuple

from nicegui import ui

from plantbench.hmi.display import Display
from plantbench.hmi.history import Output, queries
from plantbench.hmi.history.export import csv_bytes
from plantbench.hmi.pages.journal import PERIODS, period_start
from plantbench.hmi.screen import Screen
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words


async def build(screen: Screen, _name: str) -> None:
    _, plant = screen.words, screen.plant

    async def outputs() -> list[tuple[Display, Output]]:
        start = period_start(period.value)
        return [
            (display, await plant.history.run(queries.output, plant.name, name, start))
            for name, display in plant.displays.items()
        ]

    async def refresh() -> None:
        rows.set_rows([_cells(_, display, output) for display, output in await outputs()])

    async def export() -> None:
        header = ["machine", "running_s", "down_s", "good", "rejected", "unit"]
        header += ["availability", "performance", "quality", "oee"]
        lines = [
            (each.machine.name, *astuple(made), each.production.unit, *_ratios(each, made))
            for each, made in await outputs()
        ]
        ui.download.content(csv_bytes(header, lines), "production.csv")

    with w.box("tools"):
        w.text(_("Production"), tag="h1")
        period = w.choice(
            _("Period"), {key: _(title) for key, title in PERIODS.items()}, 8 * 3600, lambda _span: refresh()
        )
        w.button(_("Export CSV"), export)
    with w.card():
        headings = [_("Machine"), _("Run time"), _("Down time"), _("Made"), _("Rejected")]
        rows = w.Rows([*headings, _("Availability"), _("Performance"), _("Quality"), _("OEE")]).classes("figures live")
        w.text(
            _("Times are simulated. A stop on purpose is not down time. ≈ marks an estimate from run time."),
            "quiet",
            "p",
        )
        w.text(
            _("OEE is availability × performance × quality; quality counts as 100 % where nothing measures it."),
            "quiet",
            "p",
        )
    await refresh()
    ui.timer(2, refresh)


def _ratios(display: Display, output: Output) -> list[float | None]:
    production = display.production
    quality = output.quality if production.rejected else None
    return [output.availability, output.performance(production.ideal), quality, output.oee(production.ideal)]


def _cells(_: Words, display: Display, output: Output) -> list[str]:
    production = display.production
    made = "≈ " * bool(production.rate) + _.number(output.good, 0, production.unit) if production.counted else "–"
    rejected = _.number(output.rejected, 0, production.unit) if production.rejected else "–"
    ratios = ["–" if ratio is None else _.number(100 * ratio, 1, "%") for ratio in _ratios(display, output)]
    return [_(display.machine.title), w.duration(output.running), w.duration(output.down), made, rejected, *ratios]
