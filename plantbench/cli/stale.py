"""Keeps a CI server from showing an earlier run's reports when `test` or `check` ends without writing its own."""

import argparse
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from plantbench.errors import ControllerError, InputError

COVERAGE_FOLDER = "plc-coverage"  # where there is no --html
_SIGNS = (b"<testsuite", b"<coverage", b"default-src 'none'; style-src 'unsafe-inline'\"")  # JUnit, Cobertura, our HTML


@contextmanager
def no_stale_reports(command: str, words: Sequence[str]) -> Iterator[None]:
    """Removes those that the command would write, and puts an error that ends it into the JUnit file.

    It reads the options itself, since the mistake may be in another of them.
    """
    if command not in ("test", "check"):
        yield
        return
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    for flag in ("--junit", "--html", "--coverage"):
        parser.add_argument(flag, nargs="?", const="")
    asked = parser.parse_known_args(words)[0]
    old = [Path(asked.html, "index.html")] if asked.html else []
    if asked.coverage is not None:
        old += [Path(asked.html or COVERAGE_FOLDER, f"coverage.{kind}") for kind in ("html", "xml")]
    if asked.junit:
        old.append(Path(asked.junit))
    for file in filter(_is_a_report, old):
        with suppress(OSError):  # if it cannot be replaced either, the command says so
            file.resolve().unlink()
    try:
        yield
    except (InputError, ControllerError) as error:
        if asked.junit and not os.path.exists(asked.junit):
            from plantbench.scenarios.reports import writing  # not before it is needed: other commands start here too
            from plantbench.scenarios.reports.junit import junit, refusal

            with suppress(InputError), writing(asked.junit) as report:
                report.write(junit([refusal(command, str(error))]))
        raise


def _is_a_report(path: Path) -> bool:
    """A slip such as `--junit logic.st` or `--html docs` must not cost a file."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                start = file.read(1000)
            return any(sign in start for sign in _SIGNS)
    return False
