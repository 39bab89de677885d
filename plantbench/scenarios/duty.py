"""The duty that a drive is sized for: a scenario or a recording that can be played with any parameters."""

import os
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_controller, load_machine
from plantbench.bench.reference import ProgramFile
from plantbench.clock import SECOND
from plantbench.errors import InputError, unknown
from plantbench.plant.parameters import Parameters
from plantbench.scenarios import replay, takes
from plantbench.scenarios.loader import load_file
from plantbench.scenarios.recording import FORMAT
from plantbench.scenarios.runner import Trial, as_given_to, make_benches
from plantbench.scenarios.shipped import files_of
from plantbench.sizing.duty import Duty, DutyMeter

T = TypeVar("T")


class Source(NamedTuple):
    title: str
    params: Mapping[str, object]  # its own, which the command line's override
    run: Callable[[Parameters], Duty]


def open_duty(
    reference: str, duty: str, *, take: int | None = None, controller: str | ProgramFile | None = None
) -> Source:
    """For the machine of that reference. `duty` is a file or one of its own scenarios; `take` picks one run of it."""
    path = Path(duty)
    if not os.path.lexists(path) and duty.isidentifier():
        shipped = files_of(load_machine(reference), "scenarios")
        if duty not in shipped:
            raise InputError(f"--duty: no such file, and {unknown('shipped scenario', duty, shipped)}")
        path = shipped[duty]
    return (_recording if _is_recording(path) else _scenario)(path, reference, take, controller)


def _is_recording(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            first_line = file.read(400).replace(b"\0", b"").partition(b"\n")[0]  # UTF-16 too
            return f'"{FORMAT}"'.encode() in first_line
    except OSError:
        return False  # the scenario reader says why


def _chosen(found: Sequence[T], names: Sequence[str], path: Path, take: int | None, machine: str) -> T:
    if not found:
        raise InputError(f"{path}: nothing in it runs {machine}")
    if (take is None and len(found) > 1) or (take is not None and not 1 <= take <= len(found)):
        listed = "; ".join(f"{number}: {name}" for number, name in enumerate(names[:20], 1))
        raise InputError(f"{path}: choose a run of {machine} with --take, from {listed}")
    return found[(take or 1) - 1]


def _scenario(path: Path, reference: str, number: int | None, controller: str | ProgramFile | None) -> Source:
    machine = load_machine(reference)
    found = [each for each in load_file(path, must_check=False, machine=machine) if machine.name in each.machines]
    scenario = _chosen(found, [each.name for each in found], path, number, machine.name)
    controllers = dict(scenario.controllers)
    if controller:
        controllers[machine.name] = load_controller(as_given_to(scenario, controller), machine)

    def run(parameters: Parameters) -> Duty:
        benches = make_benches(scenario, controllers, {machine.name: vars(parameters)})
        meter, trial = DutyMeter(benches[machine.name]), Trial(scenario, benches)
        while trial.advance():
            for bench in benches.values():
                bench.step()
        failure = trial.result.failure
        return meter.duty(f"the scenario failed at {failure.time:.2f} s: {failure.reason}" if failure else "")

    return Source(f"the scenario {scenario.name!r}", scenario.params[machine.name], run)


def _recording(path: Path, reference: str, number: int | None, controller: str | ProgramFile | None) -> Source:
    machine = load_machine(reference)
    found = [take for take in takes.read(path).takes if take.start.machine == machine.name]
    lengths = [f"{take.ticks * take.start.tick_us / SECOND:.0f} s" for take in found]
    take = _chosen(found, lengths, path, number, machine.name)
    recorded = replay.make_bench(take, reference, controller)

    def run(parameters: Parameters) -> Duty:
        tick = recorded.tick / SECOND
        bench = Bench(machine, controller=recorded.controller_type, params=parameters, seed=recorded.seed, tick=tick)
        meter = DutyMeter(bench)
        for _ in bench.replay(take.entries(), take.ticks):
            pass
        return meter.duty()

    return Source(f"the recording {path.name}", take.start.params, run)
