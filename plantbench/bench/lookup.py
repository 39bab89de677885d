"""Finds a machine's files, beside its class and its bases. docs/how-to/python-machine.md has the names."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from plantbench.bench.reference import describes_a_machine
from plantbench.plant.machine import Machine, MachineType
from plantbench.plant.source import file_of

Collection = Literal["scenarios", "exercises"]


def folder_of(machine: type) -> Path:
    return file_of(machine).absolute().parent


def family(machine: MachineType) -> list[MachineType]:
    """The class, and then the machines that it derives from."""
    return [kind for kind in machine.__mro__ if issubclass(kind, Machine) and kind is not Machine]


def display_file(machine: MachineType) -> Path | None:
    return next(_named(machine, "hmi.yaml"), None)


def mended_file(machine: MachineType) -> Path | None:
    return next(_named(machine, "mended.yaml"), None)


def mimic_file(machine: MachineType) -> Path | None:
    for kind in family(machine):
        if named := vars(kind).get("mimic"):
            return folder_of(kind) / str(named)
        if (file := folder_of(kind) / f"{kind.name}.hmi.svg").is_file():
            return file
    return None


def phrase_files(machine: MachineType) -> list[tuple[str, Path]]:
    """Each with its language's code. A base's come first, so that the class can override them."""
    files = [file for kind in family(machine) for file in folder_of(kind).glob(f"{kind.name}.hmi.*.yaml")]
    return [(file.suffixes[-2][1:], file) for file in reversed(files)]


def rule_files(machine: MachineType) -> list[Path]:
    """A base's come first, so that the class can add to them."""
    return list(dict.fromkeys(reversed(list(_named(machine, "rules.yaml")))))


def folders(machine: MachineType, of: Collection) -> list[Path]:
    """The class's own first. A module that is installed among others has `NAME.scenarios` for `scenarios`."""
    found = []
    for kind in family(machine):
        choices = folder_of(kind) / f"{kind.name}.{of}", folder_of(kind) / of
        found += [folder for folder in choices if folder.is_dir()][:1]
    return list(dict.fromkeys(found))


def inherited(machine: MachineType, file: Path, name: str) -> Path:
    """What one of the machine's files means by `name`: the file beside it, or else beside one of the classes."""
    choices = [file.parent / name, *(folder_of(kind) / name for kind in family(machine))]
    return next((each for each in choices if os.path.isfile(each) and not each.samefile(file)), choices[0])


def other_files(folder: Path, names: list[str]) -> set[str]:
    """If these names are the contents of a machine's folder, those that a search for scenarios must pass over."""
    described = [name for name in names if describes_a_machine(name)]
    machines = [name.rsplit(".", 2)[0] for name in described]
    if (folder / "scenarios").is_dir():
        machines += [name.removesuffix(".hmi.yaml") for name in names if name.endswith(".hmi.yaml")]
    starts = tuple(f"{machine}.{kind}" for machine in machines for kind in ("hmi.", "mended.", "rules.", "exercises"))
    return {"exercises", *described, *(name for name in names if name.startswith(starts))} if machines else set()


def _named(machine: MachineType, ending: str) -> Iterator[Path]:
    files = (folder_of(kind) / f"{kind.name}.{ending}" for kind in family(machine))
    return (file for file in files if file.is_file())
