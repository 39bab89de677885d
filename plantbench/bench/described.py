"""Loads a machine that a YAML file describes. It is the same class for as long as the file is the same."""

from pathlib import Path

from plantbench.bench.reference import ProgramFile, program_named
from plantbench.plant.machine import MachineType
from plantbench.plant.machinefile import read_machine
from plantbench.textfile import read_bytes
from plantbench.yamlfile import LARGEST_FILE, Node

_loaded: dict[tuple[Path, bytes], MachineType] = {}


def load_described(path: Path) -> MachineType:
    key = path.resolve(), read_bytes(path, LARGEST_FILE)
    if key not in _loaded:
        _loaded[key] = read_machine(path, own_program)
    return _loaded[key]


def own_program(node: Node) -> ProgramFile:
    if not (program := program_named(node)):
        raise node.error(f"{node.text()[:60]!r} is no PLC program; name its file or folder, as in 'program: main.st'")
    return program.from_folder(Path.cwd())
