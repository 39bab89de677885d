"""Puts a mistake into a copy of a reference controller, to see whether the shipped scenarios catch it."""

from importlib.resources import files

from plantbench.scenarios import run, scenarios_of


def caught(folder, machine, *edits, first=""):
    """Why the first of the machine's shipped scenarios to fail does so, with each `(old, new)` made to its controller.

    `first` names the scenario file to try before the others, which only saves time.
    """
    home = "lift" if machine == "elevator" else machine  # the elevator adds nothing to the lift's logic
    source = files(f"plantbench.machines.{home}").joinpath("controller.py").read_text(encoding="utf-8")
    source = source.replace("from .", f"from plantbench.machines.{home}.")
    for old, new in edits:
        assert old in source, f"the controller no longer has {old!r}"
        source = source.replace(old, new)
    copy = folder / f"mistaken_{machine}.py"
    copy.write_text(source, encoding="utf-8")
    scenarios = scenarios_of(machine)
    assert not first or first in {each.path.stem for each in scenarios}, f"no shipped scenario is called {first}"
    for scenario in sorted(scenarios, key=lambda each: each.path.stem != first):
        if scenario.controller == "reference":
            result = run(scenario, f"{copy}:{home.title()}Controller")
            assert result.status in ("passed", "failed"), result.explain()  # a crash is not a catch
            if not result.passed:
                return result.failure.reason
    return None
