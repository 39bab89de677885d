"""How commands, scenarios and machine classes name code in a file: `path.py:Class`, or a PLC program."""

import os
import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from plantbench.errors import InputError
from plantbench.textfile import split_entry
from plantbench.yamlfile import Node


class FileReference(NamedTuple):
    file: Path
    name: str

    def __str__(self) -> str:
        return f"{self.file}:{self.name}" if self.name else str(self.file)


@dataclass(frozen=True)
class ProgramFile:
    """A PLC program, with what it takes to load it and bind it."""

    path: str  # a file or a folder, with :NAME to pick what runs
    dialect: str | None = None
    map: str | None = None
    stubs: tuple[str, ...] = ()  # files of Structured Text, `path.py` or `path.py:Class`
    map_from: str = field(default="", compare=False)  # the file and line that name the map, if a file does

    def __str__(self) -> str:
        return self.path

    def or_else(self, other: "ProgramFile") -> "ProgramFile":
        """With the other's dialect, map and stubs, where it has none of its own."""
        wired = self if self.map else other
        return ProgramFile(
            self.path, self.dialect or other.dialect, wired.map, self.stubs or other.stubs, wired.map_from
        )

    def from_folder(self, folder: Path) -> "ProgramFile":
        """With relative paths taken from this folder."""
        stubs = tuple(str(folder / each) for each in self.stubs)
        return replace(self, path=str(folder / self.path), map=self.map and str(folder / self.map), stubs=stubs)

    def from_here(self) -> "ProgramFile":
        """With the paths that are in the working folder made short, as messages should show them."""
        here = f"{Path.cwd()}{os.sep}"
        stubs = tuple(each.removeprefix(here) for each in self.stubs)
        return replace(
            self, path=self.path.removeprefix(here), map=self.map and self.map.removeprefix(here), stubs=stubs
        )


def names_a_program(reference: str, folder: Path = Path()) -> bool:
    """Rather than Python or a word such as `reference`. A bare word does only if it names a folder."""
    if names_a_file(reference) or reference.lower() in ("reference", "none", ""):
        return False
    path = split_entry(reference)[0]
    return bool(path.suffix) or len(path.parts) > 1 or os.path.exists(folder / path)


def program_named(node: Node) -> ProgramFile | None:
    """The PLC program that a YAML file names, alone or with its options, with paths taken from beside that file."""
    folder = Path(node.file).parent
    given = node.fields(("program", "map", "dialect", "stubs"), ("program",)) if node.kind == "mapping" else {}
    texts = {
        key: each.text().replace("\\", "/") for key, each in (given or {"program": node}).items() if key != "stubs"
    }
    if not (given or names_a_program(texts["program"], folder)):
        return None
    stubs = tuple(each.text().replace("\\", "/") for each in given["stubs"].items()) if "stubs" in given else ()
    map_from = f"{Path(node.file).name}:{given['map'].line}" if "map" in given else ""
    return ProgramFile(texts["program"], texts.get("dialect"), texts.get("map"), stubs, map_from).from_folder(folder)


def split_instance(reference: str) -> tuple[str, str]:
    """`north=shredder` as `north=` and `shredder`. The first is empty if the reference names no instance."""
    named = re.match(r"\w+=", reference)
    return (named[0], reference[named.end() :]) if named and not os.path.exists(reference) else ("", reference)


def describes_a_line(reference: str) -> bool:
    return reference.lower().endswith((".line.yaml", ".line.yml"))


def describes_a_machine(reference: str) -> bool:
    """Whether it names a machine file or a line file."""
    return reference.lower().endswith((".machine.yaml", ".machine.yml")) or describes_a_line(reference)


def names_a_file(reference: str) -> bool:
    """Rather than a machine, a module or a word such as `reference`. The class may be missing."""
    file = reference.lower().rpartition(":")[0]
    return file.endswith(".py") or reference.lower().endswith(".py") or describes_a_machine(reference)


def parse(reference: str) -> FileReference:
    reference = split_instance(reference)[1]
    if describes_a_machine(reference):
        return FileReference(Path(reference), "")
    file, _, name = reference.rpartition(":")  # the last colon, since a Windows path has one too
    if not file.lower().endswith(".py"):
        raise InputError(f"{reference}: name a class in the file too, as path.py:Class")
    return FileReference(Path(file), name)


def from_folder(folder: Path, reference: str) -> str:
    """With a relative path taken from this folder. What names no file stays as it is."""
    instance, rest = split_instance(reference)
    return f"{instance}{folder / rest}" if names_a_file(reference) else reference


def absolute(reference: str) -> str:
    """For a process with another working folder. What names no file is put in lower case."""
    if not names_a_file(reference):
        return reference.lower()
    file, name = parse(reference)
    return f"{split_instance(reference)[0]}{FileReference(file.resolve(), name)}"
