"""`NAME.machine.yaml`: a machine as a list of parts and their wires. docs/reference/machine-files.md has the format."""

from plantbench.plant.machinefile.model import FileMachine
from plantbench.plant.machinefile.reader import read_machine

__all__ = ["FileMachine", "read_machine"]
