"""Our programs, with the inputs and results of a run under matiec; docs/explanation/figures.md has the method."""

import json
from pathlib import Path

import pytest

from plantbench.plc import Program


def comparable(values):
    return [each if each == each else "not a number" for each in values]


@pytest.mark.parametrize("traced", [False, True])
@pytest.mark.parametrize("name", ["expressions", "statements", "blocks", "charts"])
def test_each_scan_gives_what_matiec_gave(name, traced):
    path = Path(__file__).parent / "matiec" / name
    run = json.loads(path.with_suffix(".json").read_text())
    plc = Program.load(path.with_suffix(".st"), traced=traced)
    got = {variable: [] for variable in run["expected"]}
    for values in zip(*run["given"].values(), strict=True):
        for variable, value in zip(run["given"], values, strict=True):
            reference = plc.variables.find(variable)
            reference.container[reference.key] = value
        plc.scan()
        for variable, column in got.items():
            column.append(plc.variables.find(variable).raw)
    for variable, column in run["expected"].items():
        assert comparable(got[variable]) == comparable(column), variable
