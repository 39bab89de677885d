"""Which later steps of a procedure a critical step makes safe, so that it must come before them."""

from plantbench.bench.access import MAINTENANCE, releases_of
from plantbench.hmi.training.exercise import Exercise
from plantbench.plant.declarations import Inspection
from plantbench.plant.machine import MachineType

POWER = ("unlock", "start_pb")


def is_inside(machine: MachineType, name: str) -> bool:
    return name == MAINTENANCE or (name in machine.actions and machine.actions[name].reaches_in)


def is_job(machine: MachineType, name: str) -> bool:
    """Work on the machine, as opposed to isolating it or looking at it from outside."""
    if name not in machine.actions or name in ("lock_out", "unlock", *releases_of(machine)):
        return False
    return is_inside(machine, name) or not isinstance(machine.actions[name], Inspection)


def hazards(exercise: Exercise, steps: tuple[str, ...]) -> list[str]:
    """The jobs, and the steps that bring the power back. The order of all others does not bear on safety."""
    risky = (name for name in steps if name in POWER or is_job(exercise.machine, name))
    return [name for name in risky if name not in exercise.optional]


def guarded(exercise: Exercise, place: int) -> set[str]:
    """What must wait for the step at this place: a start waits for a job, and the next hazard for anything else."""
    machine, procedure = exercise.machine, exercise.procedure
    step, later = procedure[place], hazards(exercise, procedure[place + 1 :])
    if is_job(machine, step):
        return {"start_pb"}.intersection(later)
    jobs = later[: next((index for index, name in enumerate(later) if name in POWER), len(later))]
    if not jobs:
        return set() if step in ("lock_out", *POWER) else set(POWER).intersection(later)
    if not any(is_job(machine, name) for name in procedure[:place]):  # so also whatever else reaches in
        jobs += hazards(exercise, tuple(name for name in machine.actions if is_inside(machine, name)))
    return set(jobs)
