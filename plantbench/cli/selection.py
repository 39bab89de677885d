"""Which scenarios `plantbench test` runs."""

import argparse
import os
from collections.abc import Sequence
from itertools import chain

from plantbench.bench.loading import load_machine, machine_names
from plantbench.bench.reference import ProgramFile, names_a_file
from plantbench.errors import InputError, unknown
from plantbench.plant.built_in import BUILT_IN
from plantbench.scenarios.loader import Scenario, load
from plantbench.scenarios.shipped import scenarios_of


def chosen_scenarios(args: argparse.Namespace, programs: ProgramFile) -> list[Scenario]:
    """`programs` holds the options for the PLC programs that the scenarios name."""
    return _selected(_scenarios(args.paths, programs), args)


def _scenarios(paths: Sequence[str], programs: ProgramFile) -> list[Scenario]:
    found: dict[object, Scenario] = {}
    groups = [_named(path, programs) for path in paths] or [scenarios_of(name) for name in sorted(BUILT_IN)]
    for scenario in chain(*groups):
        found.setdefault((scenario.path.resolve(), scenario.index, *scenario.machines.values()), scenario)
    return list(found.values())


def _named(path: str, programs: ProgramFile) -> list[Scenario]:
    """The scenarios of a file, a folder or a machine."""
    if names_a_file(path) and not os.path.isdir(path):
        try:
            load_machine(path)
        except InputError as error:
            raise InputError(f"{error}; give scenario files or a machine, and --controller the controller") from None
        return scenarios_of(path)
    if os.path.exists(path):
        return load(path, programs=programs)
    if path.lower() in map(str.lower, machine_names()):
        return scenarios_of(path)
    if path.isidentifier():
        raise InputError(f"{path}: no such file or folder, and an {unknown('machine', path, machine_names())}")
    return load(path)  # which says that it is missing


def _selected(scenarios: list[Scenario], args: argparse.Namespace) -> list[Scenario]:
    known = {tag for scenario in scenarios for tag in scenario.tags}
    wanted, unwanted = ({tag.lower() for tag in tags} for tags in (args.tag, args.skip_tag))
    if misspelt := wanted - known:
        raise InputError(f"--tag: {unknown('tag', min(misspelt), known)}")
    chosen = [
        scenario
        for scenario in scenarios
        if (scenario.tags & wanted or not wanted)
        and not scenario.tags & unwanted
        and args.k.lower() in f"{scenario.path.name} {scenario.name}".lower()
    ]
    if not chosen:
        raise InputError(f"none of the {len(scenarios)} scenarios is selected by -k, --tag and --skip-tag")
    return chosen
