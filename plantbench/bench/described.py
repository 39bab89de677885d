"""Loads a machine or a line that a YAML file describes. It is the same class for as long as its files are the same."""

from pathlib import Path

from plantbench.bench.lines.members import members_of
from plantbench.bench.lines.reader import read_line
from plantbench.bench.reference import ProgramFile, describes_a_line, describes_a_machine, program_named
from plantbench.plant.machine import MachineType
from plantbench.plant.machinefile import read_machine
from plantbench.textfile import read_bytes
from plantbench.yamlfile import LARGEST_FILE, Node

_loaded: dict[Path, tuple[MachineType, list[bytes]]] = {}


def load_described(path: Path) -> MachineType:
    known = _loaded.get(path.resolve())
    if not known or known[1] != _contents(path, known[0]):
        machine = (read_line if describes_a_line(path.name) else read_machine)(path, _program)
        known = _loaded[path.resolve()] = machine, _contents(path, machine)
    return known[0]


def _contents(path: Path, machine: MachineType) -> list[bytes]:
    within = [Path(file) for each in members_of(machine) if describes_a_machine(file := each.kind.__module__)]
    return [read_bytes(file, LARGEST_FILE) for file in (path, *within)]


def _program(node: Node) -> ProgramFile:
    if not (program := program_named(node)):
        raise node.error(f"{node.text()[:60]!r} is no PLC program; name its file or folder, as in 'program: main.st'")
    return program.from_folder(Path.cwd())
