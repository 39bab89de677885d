from pathlib import Path

import pytest

from plantbench.cli import main
from plantbench.scenarios import load, run

EXAMPLE = Path(__file__).parents[3] / "examples" / "lift_station"
SOURCE = EXAMPLE / "lift_station.py"


def test_it_takes_under_100_lines():
    assert len(SOURCE.read_text(encoding="utf-8").splitlines()) < 100


@pytest.mark.parametrize("scenario", load(EXAMPLE / "scenarios"), ids=lambda scenario: scenario.name)
def test_its_scenarios_pass(scenario):
    result = run(scenario)
    assert result.passed, result.explain()


# At worst, 20 l/s cycles a working volume of 707 l every 4 * 707 / 20 = 141 s: 12.7 starts an hour for each pump.
@pytest.mark.parametrize(
    ("flow", "status", "starts", "verdict"),
    [("20 l/s", 0, "12.7", "The check passes."), ("40 l/s", 1, "25.4", "The check fails.")],
)
def test_its_sizing_check(capsys, flow, status, starts, verdict):
    assert main(["size", f"{SOURCE}:LiftStation", "--set", f"pump_flow={flow}"]) == status
    said = capsys.readouterr().out
    assert starts in said
    assert verdict in said
