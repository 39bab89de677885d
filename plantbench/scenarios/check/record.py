"""A check's result as text, JSON, JUnit XML and a printable acceptance record."""

import datetime
import re
from collections import Counter
from collections.abc import Iterator
from importlib.metadata import version
from typing import Any

from markupsafe import Markup

from plantbench.bench.bench import Bench
from plantbench.bench.reference import describes_a_line, describes_a_machine
from plantbench.columns import aligned
from plantbench.errors import ControllerError
from plantbench.scenarios.check.campaign import Campaign
from plantbench.scenarios.check.findings import Finding
from plantbench.scenarios.reports import html
from plantbench.scenarios.reports.charts import Chart, Mark
from plantbench.scenarios.reports.junit import junit
from plantbench.scenarios.results import Failure, Result, Status
from plantbench.scenarios.trace import follow
from plantbench.textfile import read_text
from plantbench.yamlfile import LARGEST_FILE

VERSION = 1
LIMIT = "This is a test of logic against a model. It validates no safety function."
WINDOW = 60.0  # s of a finding's run that its diagram shows


def title(campaign: Campaign) -> str:
    controller = campaign.controller
    name = "an external PLC" if controller is None else controller.__name__
    return "the reference controller" if campaign.subject.controller == "reference" else name


def tally(campaign: Campaign) -> str:
    verdicts = Counter(verdict for _, verdict in campaign.verdicts())
    found = Counter(finding.severity for finding in campaign.findings.all)
    counts = [f"{found[each]} {each}{'s' * (found[each] != 1)}" for each in ("error", "warning")]
    rules = ", ".join(
        f"{verdicts[each]} {each}" for each in ("held", "broken", "not tried", "waived") if verdicts[each]
    )
    return f"{'PASSED' if campaign.passed else 'FAILED'}: {' and '.join(counts)}. Rules: {rules}."


def covered(campaign: Campaign) -> Any:
    """A PLC program's coverage, or None."""
    if not (campaign.program and campaign.marks):
        return None
    from plantbench.plc.coverage import measure  # with the compiler

    return measure(campaign.program.pattern.compiled, campaign.marks)


def cautions(campaign: Campaign) -> list[str]:
    """What a pass does not show, on a machine with no reference controller."""
    if campaign.subject.reference:
        return []
    book, file = campaign.book, campaign.book.machine.__module__
    lines = ["The machine has no reference controller, so what follows a fault was compared with nothing."]
    if describes_a_machine(file) and not describes_a_line(file):
        tags = book.roles.tags.values()
        judged = book.read | {name for tag in tags for name in (tag.feedback, tag.feedback_off)}
        contacts = [tag for tag in tags if tag.kind == "sensor" and tag.type is bool and not (tag.panel or tag.role)]
        if unjudged := [tag.name for tag in contacts if tag.name not in judged]:
            lines.append(
                f"No rule says what {', '.join(unjudged)} must do, so only harm can show a mistake there. "
                "Give a switch that must stop the machine 'role: trip'."
            )
        if re.search(r"# .*\bguess(:|$)", read_text(file, LARGEST_FILE), re.MULTILINE):
            lines.append("Lines of the machine file are still marked 'guess', so the model may not be your machine.")
    return lines


def closing(campaign: Campaign) -> str:
    """What follows the findings in a terminal. Rules that held are only counted."""
    book, lines = campaign.book, [f"warning: {each}" for each in campaign.notices.values()]
    untried = [rule.name for rule, verdict in campaign.verdicts() if verdict == "not tried"]
    lines += [f"Not tried: {', '.join(untried)}."] if untried else []
    lines += aligned([[f"Waived: {name}:", reason] for name, reason in book.waived.items()])
    lines += cautions(campaign)
    if campaign.excused:
        compared = "Not held against the program, since the reference controller cannot prevent it either"
        why = compared if campaign.subject.reference else "Not held against the program, since a fault caused it"
        lines.append(f"{why}: {'; '.join(campaign.excused)}.")
    if any(finding.scenario for finding in campaign.findings.all):
        lines.append(
            "To see a finding again, give its scenario to 'plantbench test', with this --controller and --map."
        )
    if not campaign.has_enough and (coverage := covered(campaign)):
        lines.append(f"Coverage\n{coverage.text()}")
    lines.append(f"{campaign.tests} tests, {campaign.ticks * campaign.tick / 60:.0f} min of the machine's time.")
    return "\n".join([*lines, tally(campaign)])


def as_json(campaign: Campaign) -> dict[str, Any]:
    program = campaign.program.pattern if campaign.program else None
    return {
        "version": VERSION,
        "machine": campaign.book.machine.name,
        "controller": title(campaign),
        "hash": program and program.loaded.hash,
        "stubs": program.stubs if program else [],
        "seed": campaign.subject.seed,
        "rules": [
            {"name": rule.name, "severity": rule.severity, "verdict": verdict} for rule, verdict in campaign.verdicts()
        ],
        "findings": [
            {
                "rule": finding.breach.rule,
                "severity": finding.severity,
                "time": round(finding.breach.time, 3),
                "message": finding.breach.message,
                "steps": finding.steps,
                "scenario": finding.scenario and finding.scenario.as_posix(),
                "source": [
                    {"file": place.file, "line": place.line, "part": place.source.part} for place in finding.places
                ],
            }
            for finding in campaign.findings.all
        ],
        "inferred": campaign.book.roles.inferred,
        "design": list(campaign.excused),
    }


def as_junit(campaign: Campaign) -> str:
    """A case for each rule. A warning does not fail its case, and stands in its output."""
    results = []
    for rule, verdict in campaign.verdicts():
        found = [finding for finding in campaign.findings.all if finding.breach.rule == rule.name]
        fails = verdict == "broken" and rule.severity == "error"
        status: Status = "failed" if fails else "skipped" if verdict in ("not tried", "waived") else "passed"
        result = Result(rule.name, f"check/{campaign.book.machine.name}", 0, rule.says, status=status)
        result.skipped_because = f"waived: {campaign.book.waived[rule.name]}" if verdict == "waived" else verdict
        if fails:
            result.failure = Failure(found[0].breach.message, found[0].breach.time, None)
            result.failure.circumstances = [finding.text() for finding in found]
        else:
            result.remarks = [finding.text() for finding in found]
        results.append(result)
    return junit(results)


def as_html(campaign: Campaign) -> str:
    machine = campaign.book.machine
    declared = machine.parameters_type.declared()
    return html.page(
        "scenarios/check/record.html",
        f"Acceptance record: {machine.title}",
        campaign=campaign,
        name=title(campaign),
        program=campaign.program,
        params=[f"{name} {declared[name].show(value)}" for name, value in campaign.subject.params.items()],
        made=f"{datetime.date.today()}, plantbench {version('plantbench')}",
        tally=tally(campaign),
        findings=[(finding, _diagram(campaign, finding)) for finding in campaign.findings.all],
        covered=covered(campaign),
        cautions=cautions(campaign),
        limit=LIMIT,
    )


def _diagram(campaign: Campaign, finding: Finding) -> Markup | None:
    """The finding's run again, a little past the failure."""
    subject, breach = campaign.subject, finding.breach
    if not breach.time:
        return None
    bench = Bench(campaign.book.machine, controller=campaign.controller, params=subject.params, seed=subject.seed)
    trace = follow(bench, [name for name, tag in bench.tags.items() if tag.kind != "probe"])
    try:
        for _ in bench.replay(finding.journal, finding.ticks):
            pass
    except ControllerError:
        trace.end = bench.ticks
    first, stressed = max(trace.end - bench.ticks_in(WINDOW), 0), {*breach.outputs, *breach.inputs}
    signals = [
        signal
        for name, signal in trace.signals.items()
        if name in stressed or (signal.tag.type is bool and name != "heartbeat" and signal.changes_in(first, trace.end))
    ]
    marks = [mark for mark in _marks(finding, bench) if mark.tick >= first]
    return Chart(trace, first, trace.end).svg(sorted(signals, key=lambda each: each.analog), marks, stressed)


def _marks(finding: Finding, bench: Bench) -> Iterator[Mark]:
    for tick, (op, name, _) in finding.journal:
        if op not in ("set", "press"):  # which the signals show
            yield Mark(tick, "fault", f"{op} {name}".strip())
    yield Mark(bench.ticks_in(finding.breach.time), "failure", finding.breach.rule)
