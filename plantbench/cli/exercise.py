"""`plantbench exercise`: does each exercise's solution pass, and does every cheat fail?"""

import argparse
import os

from plantbench.bench.loading import machine_names
from plantbench.bench.reference import names_a_file
from plantbench.errors import InputError
from plantbench.hmi.training.exercise import Exercise, load_exercise
from plantbench.hmi.training.library import shipped
from plantbench.hmi.training.rehearsal import flaw
from plantbench.plant.built_in import BUILT_IN
from plantbench.scenarios.loader import find


def add_options(parser: argparse.ArgumentParser) -> None:
    what = "an exercise, a folder of them, or a machine for its own (default: the built-in machines)"
    parser.add_argument("paths", nargs="*", metavar="PATH", help=what)


def _named(path: str) -> list[Exercise]:
    if not names_a_file(path) and (os.path.exists(path) or path.lower() not in map(str.lower, machine_names())):
        return [load_exercise(file) for file in find(path)]
    if not (exercises := shipped(path)):
        raise InputError(f"{path}: no exercise comes with this machine; they go in a folder 'exercises' beside it")
    return list(exercises.values())


def main(args: argparse.Namespace) -> int:
    exercises = [each for path in args.paths for each in _named(path)]
    exercises = exercises or [each for name in sorted(BUILT_IN) for each in shipped(name).values()]
    flawed = 0
    for exercise in exercises:
        cheats: list[str] = []
        found = flaw(exercise, cheats.append)
        flawed += bool(found)
        line = f"{exercise.machine.name}: {exercise.name}"
        if not found:
            faults = f"faults: {len(exercise.pool)}, " if exercise.pool else ""
            line += f" ({faults}cheats that fail: {len(cheats)})"
        print(f"FAILED  {line}\n        {exercise.scenario.path}: {found}" if found else f"ok      {line}", flush=True)
    print(f"{len(exercises) - flawed} of {len(exercises)} can be won, and are not won by cheating.")
    return 1 if flawed else 0
