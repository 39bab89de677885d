"""`/debrief/KEY`: the score with its reasons, and a timeline of fault, alarms and actions over the trends."""

from plantbench.hmi.screen import Screen
from plantbench.hmi.training.classroom import Classroom
from plantbench.hmi.training.logbook import has_moved
from plantbench.hmi.training.pages.common import ending, minutes, own_result, table, terms, verdict
from plantbench.hmi.training.record import Curve, Mark, Mistake, Record
from plantbench.hmi.training.scoring import PARTS
from plantbench.hmi.views import widgets as w
from plantbench.hmi.words import Words, phrase

ROWS = {"fault": phrase("Faults"), "alarm": phrase("Alarms"), "action": phrase("Actions")}
MOST_MOMENTS = 200
MOST_MISTAKES = 3  # in words; the table of steps marks them all
MOST_LEVELS = 4  # of numbered flags, stacked where they would cover each other
FLAG_WIDTH = 4.5  # % of the narrowest plot
TIME_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800)  # s


async def build(room: Classroom, screen: Screen, key: str) -> None:
    _, result = screen.words, await own_result(room, screen, key)
    record = result.record
    await room.results.save()
    with w.box("tools"):
        w.text(f"{_('Debrief')}: {_(result.name)}", tag="h1")
        w.text(f"{result.trainee} · {_(result.machine)} · {w.clock_time(result.stamp)}", "quiet")
        if await room.results.tape(key):
            w.link(_("Playback"), f"/playback/{key}", "button")
        w.link(_("Training record"), f"/record/{key}", "button")
        if screen.visitor.has("instructor"):
            w.link(_("Class"), "/class", "button")
        else:
            w.link(_("Exercises"), "/training", "button")
    if room.results.unsaved:
        w.text(_("This result is not saved yet: the disk refuses it."), "notice", "p")
    with w.box("debrief with-steps" if record.steps else "debrief"):
        with w.card(classes="marks-card"):
            _show_score(_, record)
        if record.steps:
            with w.card(classes="steps-card"):
                _show_steps(_, record)
        with w.card(_("Timeline"), "timeline-card"):
            _show_plot(_, record)
        with w.card(classes="moments-card"), table(["", "min:s", _("Event"), _("Subject")], "moments"):
            for number, moment in enumerate(record.timeline[:MOST_MOMENTS], 1):
                with w.box(tag="tr"):
                    with w.box(tag="td"):
                        w.text(str(number), f"flag {moment.kind}")
                    for cell in (minutes(moment.time), _(moment.event), _.sentence(moment.text)):
                        w.text(cell, tag="td")


def _show_score(_: Words, record: Record) -> None:
    with w.box("score"):
        w.text(str(record.score), "points")
        with w.box():
            w.text(verdict(_, record), "machine-state", "p")
            w.text(f"{ending(_, record)} · {terms(_, record)}", "quiet", "p")
    if record.mistakes:
        with w.box("mistakes", "ul", aria_label=_("Mistakes")):
            for mistake in record.mistakes[:MOST_MISTAKES]:
                w.text(mistake_in_words(_, mistake), "fatal" if mistake.fatal else "", "li")
            if (more := len(record.mistakes) - MOST_MISTAKES) > 0:
                w.text(_("Further mistakes, among the steps below: {count}", count=more), tag="li")
    with table([_("Part"), _("Points"), _("Why")], "parts"):
        for mark in record.marks:
            with w.box("short" if mark.points < mark.most else "", "tr", data_part=mark.part):
                w.text(_(PARTS[mark.part]), tag="td")
                w.text(_points(_, mark), "value", "td")
                w.text(reason(_, mark), tag="td")


def _points(_: Words, mark: Mark) -> str:
    """A penalty that found nothing left to take must not read as a count of none."""
    if mark.most:
        return f"{mark.points} / {mark.most}"
    if mark.points:
        return _.number(mark.points)
    return _("Fails the attempt") if mark.part in ("critical", "safety") else "–"


def mistake_in_words(_: Words, mistake: Mistake) -> str:
    values = {name: _.sentence(text) for name, text in mistake.values.items()}
    return _(mistake.words, time=minutes(mistake.time or 0), **values)


def _show_steps(_: Words, record: Record) -> None:
    with table([_("Expected"), "min:s", _("What you did"), _("Verdict")], "steps"):
        for row in record.steps:
            with w.box("short" if row.wrong else "", "tr"):
                at = "" if row.time is None else minutes(row.time)
                for cell in (_(row.expected), at, _.sentence(row.done), _(row.note)):
                    w.text(cell, tag="td")


def reason(_: Words, mark: Mark) -> str:
    def shown(value: float | str | list[str]) -> str:
        if isinstance(value, list):
            return " → ".join(map(shown, value))
        return _.sentence(value) if isinstance(value, str) else _.number(value, 1 if value % 1 else 0)

    values = {name: shown(value) for name, value in mark.values.items()}
    if {"allowed", "unit"} <= values.keys():  # the stored phrase names the unit of the loss alone
        values["allowed"] += f" {values['unit']}"
    return _(mark.reason, **values)


def _show_plot(_: Words, record: Record) -> None:
    span, moments = max(record.duration, 1.0), record.timeline[:MOST_MOMENTS]
    with w.box("plot", role="img", aria_label=_("Timeline")):
        for kind, title in ROWS.items():
            ends: list[float] = []  # where the last flag of each level stands
            with w.box("row"):
                w.text(_(title), "name")
                with w.box("flags") as flags:
                    for number, moment in enumerate(moments, 1):
                        if moment.kind == kind:
                            at = 100 * moment.time / span
                            flag = w.text(str(number), f"flag {kind}").style(
                                f"left: {at:.2f}%; --level: {_level(ends, at)}"
                            )
                            flag.props["title"] = f"{_(moment.event)}: {_.sentence(moment.text)}"
                flags.style(f"--levels: {max(len(ends), 1)}")
        with w.box("lanes"):
            for curve in filter(has_moved, record.curves):
                _show_curve(_, curve, span)
            with w.box("rules"):
                for moment in moments:
                    w.box(moment.kind).style(f"left: {100 * moment.time / span:.2f}%")
        step = next((step for step in TIME_STEPS if span / step <= 8), TIME_STEPS[-1])
        with w.box("row"):
            w.text("min:s", "name")
            with w.box("times"):
                for second in range(0, int(span) + 1, step):
                    w.text(minutes(second)).style(f"left: {100 * second / span:.2f}%")


def _level(ends: list[float], at: float) -> int:
    level = next((index for index, end in enumerate(ends) if at - end >= FLAG_WIDTH), len(ends))
    if level == MOST_LEVELS:
        level = ends.index(min(ends))
    ends[level : level + 1] = [at]
    return level


def _show_curve(_: Words, curve: Curve, span: float) -> None:
    values = [value for _time, value in curve.points]
    low, high = min(values), max(values)
    digits = 0 if high - low >= 20 or all(value % 1 == 0 for value in values) else 1 if high - low >= 2 else 2
    points = " ".join(
        f"{1000 * at / span:.1f},{95 - 90 * (value - low) / (high - low):.1f}" for at, value in curve.points
    )
    with w.box("row lane"):
        with w.box("name"):
            w.text(_(curve.name), tag="p")
            w.text(f"{_.number(low, digits, curve.unit)} … {_.number(high, digits, curve.unit)}", "word", "p")
        with w.box("curve"), w.box(tag="svg", viewBox="0 0 1000 100", preserveAspectRatio="none"):
            w.box(tag="polyline", points=points)
