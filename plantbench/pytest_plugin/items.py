"""A scenario file as a collector, and each scenario as a test."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pytest

from plantbench.errors import InputError
from plantbench.pytest_plugin import APART, chosen_controller, warn_of
from plantbench.scenarios.loader import Scenario, load_file
from plantbench.scenarios.reports import printable
from plantbench.scenarios.runner import run


class ScenarioFile(pytest.File):
    def collect(self) -> Iterator[pytest.Item]:
        try:
            scenarios = load_file(self.path)
        except InputError as error:
            raise self.CollectError(str(error)) from None
        names = [scenario.name for scenario in scenarios]
        for scenario in scenarios:
            number = f" ({scenario.index + 1})" if names.count(scenario.name) > 1 else ""
            yield ScenarioItem.from_parent(self, name=printable(scenario.name) + number, scenario=scenario)


class ScenarioItem(pytest.Item):
    def __init__(self, *, scenario: Scenario, **arguments: Any) -> None:
        super().__init__(**arguments)
        self.scenario = scenario
        self.extra_keyword_matches.update(scenario.tags)  # for -k; as markers, each would have to be registered

    def runtest(self) -> None:
        controller = chosen_controller(self.config)
        try:
            result = run(self.scenario, controller)
        except InputError as error:
            raise pytest.fail.Exception(str(error), pytrace=False) from None
        warn_of(result.warnings)
        if controller and not result.controlled:
            self.user_properties.append(APART)
        if result.status == "skipped":
            pytest.skip(result.skipped_because)
        if not result.passed:
            pytest.fail(printable(result.explain()), pytrace=False)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, self.scenario.line - 1, self.name
