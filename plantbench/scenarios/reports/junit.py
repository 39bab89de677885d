"""JUnit XML, one test suite a file."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from plantbench.scenarios.reports import printable
from plantbench.scenarios.results import Failure, Result


def junit(results: Sequence[Result]) -> str:
    root = Element("testsuites", _counts(results), name="plantbench")
    for file, group in groupby(results, key=lambda result: printable(result.file)):
        members = list(group)
        skipped = sum(result.status == "skipped" for result in members)
        suite = SubElement(root, "testsuite", _counts(members), name=file, skipped=str(skipped))
        classname = ".".join(Path(file).with_suffix("").parts[-2:])
        for result in members:
            case = SubElement(suite, "testcase", name=printable(result.name), classname=classname)
            case.set("time", f"{result.wall_time:.3f}")
            if result.failure:
                kind = "error" if result.status == "error" else "failure"
                problem = SubElement(case, kind, message=printable(result.failure.reason), type=result.status)
                problem.text = printable(result.explain() if result.line else result.failure.reason)
            elif result.status == "skipped":
                SubElement(case, "skipped").text = printable(result.skipped_because)
            if said := [*result.warnings, *result.remarks]:
                SubElement(case, "system-out").text = printable("\n".join(f"warning: {each}" for each in said))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def refusal(command: str, reason: str) -> Result:
    """The case that stands for a command which could not try anything."""
    return Result(f"plantbench {command}", "plantbench", 0, status="error", failure=Failure(reason, 0.0, None))


def _counts(results: Sequence[Result]) -> dict[str, str]:
    return {
        "tests": str(len(results)),
        "failures": str(sum(result.status == "failed" for result in results)),
        "errors": str(sum(result.status == "error" for result in results)),
        "time": f"{sum(result.wall_time for result in results):.3f}",
    }
