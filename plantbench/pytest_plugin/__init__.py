"""Scenario files as pytest tests, and fixtures for tests in Python.

pytest loads this in every project, so the rest of plantbench is imported only once something here is used.
"""

import re
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from _pytest.terminal import TerminalReporter

    from plantbench.bench.bench import Bench
    from plantbench.bench.reference import ProgramFile

APART = "plantbench", "never calls the controller"  # a property of the test, which reaches us from xdist's workers too
_TOP_LEVEL_KEY = re.compile(r"""^["']?(\w+)["']? *:""", re.MULTILINE)
_LARGEST_LOOK = 1 << 20  # bytes
_SETTINGS = {
    "controller": "a PLC file or folder, or path.py:Class, in place of the machine's own or a scenario's program",
    "dialect": "of that PLC program",
    "map": "the I/O map that binds that PLC program",
    "stub": "a file, or a folder of Structured Text, that stands in for its missing blocks",
}


def pytest_addoption(parser: pytest.Parser) -> None:
    for name, what in _SETTINGS.items():
        parser.getgroup("plantbench").addoption(f"--plantbench-{name}", metavar=name.upper(), help=what)
        parser.addini(f"plantbench_{name}", f"{what}; a path is taken from the root folder")
    parser.addini("plantbench_scenarios", "folders in which every YAML file must be a scenario", type="paths")


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "plantbench(machine, **options): what the bench and served_plant fixtures run")
    if config.pluginmanager.hasplugin("asyncio"):
        config.pluginmanager.import_plugin(f"{__name__}.served")


def pytest_sessionfinish(session: pytest.Session) -> None:
    """Scenarios that never call the chosen controller cannot make a run pass by themselves."""
    apart, passed = _apart(session.config)
    if session.exitstatus == pytest.ExitCode.OK and apart == passed > 0:
        session.exitstatus = pytest.ExitCode.NO_TESTS_COLLECTED


def pytest_terminal_summary(terminalreporter: "TerminalReporter", config: pytest.Config) -> None:
    apart, passed = _apart(config)
    if apart:
        ending = ", so nothing was tried" if apart == passed else ""
        terminalreporter.write_line(
            f"plantbench: {apart} of the {passed} that passed never call the controller{ending}"
        )


def _apart(config: pytest.Config) -> tuple[int, int]:
    """How many tests passed without calling the chosen controller, and how many passed in all."""
    passed = getattr(config.pluginmanager.get_plugin("terminalreporter"), "stats", {}).get("passed", [])
    return sum(APART in map(tuple, getattr(report, "user_properties", ())) for report in passed), len(passed)


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    if file_path.suffix.lower() not in (".yaml", ".yml") or file_path.name[0] in "._":
        return None
    folders = parent.config.getini("plantbench_scenarios")
    if not (any(map(file_path.is_relative_to, folders)) or _looks_like_a_scenario(file_path)):
        return None
    from plantbench.pytest_plugin.items import ScenarioFile

    return ScenarioFile.from_parent(parent, path=file_path)


def _looks_like_a_scenario(path: Path) -> bool:
    """By its keys and without parsing it, so that a scenario with a mistake is still collected, and reported."""
    try:
        with path.open("rb") as file:
            text = file.read(_LARGEST_LOOK).decode("ascii", "ignore")  # drops a byte-order mark too
    except OSError:
        return False
    keys = {key.lower() for key in _TOP_LEVEL_KEY.findall(text.replace("\0", "").replace("\r", "\n"))}
    if keys & {"briefing", "goals"}:  # a training exercise
        return False
    return bool(keys & {"machine", "include"}) and bool(keys & {"steps", "always", "never", "eventually", "incidents"})


def chosen_controller(config: pytest.Config) -> "str | ProgramFile | None":
    from plantbench.bench.reference import ProgramFile, from_folder, names_a_program

    def setting(name: str) -> tuple[Path, str]:
        """With the folder that it is taken from, if it is a path."""
        given = config.getoption(f"plantbench_{name}")
        return (
            (config.invocation_params.dir, given) if given else (config.rootpath, config.getini(f"plantbench_{name}"))
        )

    folder, controller = setting("controller")
    if not names_a_program(controller, folder):
        return from_folder(folder, controller) or None
    map_file, stub = (path and str(home / path) for home, path in map(setting, ("map", "stub")))
    return ProgramFile(
        str(folder / controller), setting("dialect")[1] or None, map_file or None, (stub,) if stub else ()
    )


def warn_of(remarks: Iterable[str]) -> None:
    """In pytest's summary of warnings, which it shows even for tests that pass."""
    for remark in remarks:
        warnings.warn(remark, stacklevel=1)


def marked_bench(request: pytest.FixtureRequest, controller: "str | ProgramFile | None") -> "Bench":
    """The marker's arguments are those of `Bench`."""
    from plantbench.bench.bench import Bench
    from plantbench.scenarios.results import ProgramRun

    marker = request.node.get_closest_marker("plantbench")
    if marker is None:
        pytest.fail('name the machine with @pytest.mark.plantbench("shredder")', pytrace=False)
    bench = Bench(*marker.args, **{"controller": controller, **marker.kwargs})
    request.addfinalizer(lambda: warn_of(run.warnings if (run := ProgramRun.of(bench)) else ()))
    return bench


@pytest.fixture
def bench(request: pytest.FixtureRequest) -> "Bench":
    """The machine of the test's plantbench marker, in virtual time."""
    return marked_bench(request, chosen_controller(request.config) or "reference")
