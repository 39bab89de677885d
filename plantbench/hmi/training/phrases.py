"""What training shows of a machine, for translators."""

from collections.abc import Iterator

from plantbench.bench.access import energies_of
from plantbench.hmi.training.library import shipped
from plantbench.plant.machine import MachineType


def training_phrases(machine: MachineType) -> Iterator[str]:
    yield from (fault.description for fault in machine.faults.values())
    yield from (action.description for action in machine.actions.values())
    yield from (probe.tag.description for probe in machine.probes.values())
    yield from (energy.description for energy in energies_of(machine))
    for exercise in shipped(machine).values():
        yield from (exercise.name, *exercise.briefing, *(goal.text for goal in exercise.goals), *exercise.hints)
        yield from (rule.why for rule in exercise.forbidden if rule.why)
