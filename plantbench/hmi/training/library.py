"""The exercises on offer: those that come with the running machines, and the trainer's own."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.hmi.training.exercise import Exercise, load_exercise
from plantbench.hmi.training.usual import usual_exercise
from plantbench.plant.machine import MachineType
from plantbench.scenarios.shipped import files_in, files_of, gathered, key_of


def _read(machine: MachineType) -> tuple[dict[str, Exercise], dict[Path, str]]:
    """The machine's exercises by key, and the mistake in each file that cannot be read."""
    exercises, problems = {}, {}
    for key, path in files_of(machine, "exercises").items():
        try:
            if (exercise := load_exercise(path, machine)).machine is machine:  # others may share the folder
                exercises[f"{machine.name}/{key}"] = exercise
        except InputError as error:
            problems[path] = str(error)
    try:
        if not (exercises or problems) and (usual := usual_exercise(machine)):
            exercises[f"{machine.name}/find_the_fault"] = usual
    except InputError as error:
        problems[Path(machine.__module__)] = str(error)
    return exercises, problems


def shipped(machine: str | MachineType) -> dict[str, Exercise]:
    """Those beside the class and its bases, each set to run on this machine."""
    exercises, problems = _read(load_machine(machine))
    for problem in problems.values():
        raise InputError(problem)
    return exercises


class Library:
    """A machine's exercise has the key `MACHINE/FILE`, and a trainer's file at that path in `folder` replaces it."""

    def __init__(self, machines: Iterable[str | MachineType], folder: Path) -> None:
        self._machines, self.folder = [load_machine(machine) for machine in machines], folder
        self.problems: list[str] = []  # why some files are not on offer

    @cached_property
    def _shipped(self) -> list[tuple[dict[str, Exercise], dict[Path, str]]]:
        return [_read(machine) for machine in self._machines]

    def read(self) -> dict[str, Exercise]:
        """The trainer's files are read each time, so that an edit needs no restart."""
        exercises: dict[str, Exercise] = {}
        own, self.problems = files_in(self.folder), []
        taken = {path.resolve() for path in own}  # the data folder may be a machine's folder too
        for found, problems in self._shipped:
            exercises |= {key: each for key, each in found.items() if each.scenario.path.resolve() not in taken}
            self.problems += [problem for path, problem in problems.items() if path.resolve() not in taken]
        for path in own:
            try:
                exercises[key_of(path, self.folder)] = load_exercise(path)
            except InputError as error:
                self.problems.append(str(error))
        return exercises


def __getattr__(name: str) -> Path:
    if name != "SHIPPED":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return gathered("exercises")
