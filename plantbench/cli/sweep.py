"""`plantbench sweep`: every fault in every operating phase."""

import argparse
import itertools
import math
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

from plantbench.bench.loading import has_reference, load_controller, load_machine, wired_to
from plantbench.bench.reference import ProgramFile, absolute
from plantbench.cli import plctest
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller
from plantbench.cli.options import (
    add_jobs_option,
    add_machine_argument,
    add_parameter_options,
    add_scheduler_option,
    clear_the_way,
    given_parameters,
    seconds,
    seed,
)
from plantbench.cli.progress import progress, say
from plantbench.errors import InputError, unknown
from plantbench.plant.derived import changes
from plantbench.plant.machine import MachineType
from plantbench.scenarios import parallel
from plantbench.scenarios.reports import link_to, writing
from plantbench.scenarios.runner import fits
from plantbench.scenarios.sweep.live import sweep_live
from plantbench.scenarios.sweep.matrix import Matrix
from plantbench.scenarios.sweep.phases import RUN_DOWN, Play, Survey, Variant, virtually
from plantbench.scenarios.sweep.trials import Job, Outcome, find_phases, inject

MOST_VARIANTS = 10_000
RANGE_POINTS = 3


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_machine_argument(parser)
    add_controller_options(parser, "the controller to try, in place of the machine's own", with_map=False)
    add(
        "--fault",
        action="append",
        default=[],
        metavar="NAME",
        help="inject only this fault, or those that match a pattern such as '*.stuck'; may be repeated",
    )
    add("--sensor-faults", action="store_true", help="also inject the five faults of every sensor")
    add("--seed", type=seed, default=0, help="the first seed (default: 0)")
    add("--seeds", type=int, default=1, metavar="N", help="repeat every run with this many seeds (default: 1)")
    add(
        "--vary",
        action="append",
        default=[],
        metavar="NAME=VALUES",
        help="repeat every run with each of a parameter's values: 'A,B,C', 'LOW..HIGH:N' for N values, or "
        "'LOW..HIGH' for three; may be repeated",
    )
    add_parameter_options(parser)
    add(
        "--production",
        type=seconds,
        default=600.0,
        metavar="TIME",
        help="how long the healthy run lasts in which the phases are found (default: 10 min)",
    )
    add(
        "--watch",
        type=seconds,
        default=60.0,
        metavar="TIME",
        help="how long the machine is watched after each fault (default: 60 s)",
    )
    add_jobs_option(parser)
    add_scheduler_option(parser)
    add("--html", metavar="DIR", help="write the matrix of faults and phases to DIR/index.html")
    add("--json", metavar="FILE", help="write every run's outcome to this file")
    add(
        "--scenarios",
        metavar="DIR",
        default="sweep-scenarios",
        help="write a scenario for each harmful cell of the matrix to this folder (default: %(default)s)",
    )
    plctest.add_options(parser)


def main(args: argparse.Namespace) -> int:
    machine, external = load_machine(args.machine), plctest.wanted(args)
    named = None if external else chosen_controller(args) or "reference"
    named = wired_to(machine, named) if isinstance(named, ProgramFile) else named
    controller = load_controller(named, machine)
    if not external and (controller is None or not fits(controller, machine)):
        raise InputError(f"--controller {args.controller}: a sweep needs a controller for {machine.name}")
    announce([controller])
    if args.scheduler and (external or args.jobs > 1):
        raise InputError("-j and an external PLC do not go with --scheduler; the cluster has its own workers")
    faults, variants = _faults(machine, args), list(_variants(machine, named, args))
    clear_the_way({"json": args.json, "html": args.html})
    compared = has_reference(machine) and controller is not machine.controller
    outcomes: list[Outcome] = []

    def campaign(play: Play) -> None:
        if external:
            say(f"First comes a healthy run of {args.production / args.speed / 60:.1f} min, to find the phases.")
        surveys = list(mapper(partial(find_phases, play=play), variants))
        outcomes.extend(found for found in surveys if isinstance(found, Outcome))
        sound = [pair for pair in zip(variants, surveys, strict=True) if isinstance(pair[1], Survey)]
        references = list(mapper(find_phases, [each.with_reference() for each, _ in sound])) if compared else []
        jobs = [
            Job(variant, healthy, fault, phase, reference if isinstance(reference, Survey) else None)
            for fault in faults
            for (variant, healthy), reference in itertools.zip_longest(sound, references)
            if isinstance(healthy, Survey)
            for phase in healthy.phases
        ]
        if external and jobs:
            lengths = (job.phase.tick / 100 + args.watch + RUN_DOWN for job in jobs)
            say(f"{len(jobs)} runs will take about {sum(lengths) / args.speed / 60:.0f} min.")
        with progress("Runs", len(jobs)) as bar:
            for number, outcome in enumerate(mapper(partial(inject, play=play), jobs), 1):
                outcomes.append(outcome)
                last_of_fault = number == len(jobs) or jobs[number].fault != outcome.fault
                bar.advance(f"{number} of {len(jobs)} runs: {outcome.fault} done" if last_of_fault else "")

    with parallel.workers(args.jobs, args.scheduler) as mapper:
        if external:
            plctest.with_plc([machine], args, lambda runner: sweep_live(runner, campaign))
        else:
            campaign(virtually)

    matrix = Matrix(machine, controller.__name__ if controller else "an external PLC", outcomes)
    say(matrix.text())
    if written := matrix.write_scenarios(Path(args.scenarios)):
        say(f"A scenario for each harmful cell is in {args.scenarios}")
    if args.json:
        with writing(args.json) as file:
            file.write(matrix.json())
    if args.html:
        links = {cell: link_to(path, args.html) for cell, path in written.items()}
        with writing(Path(args.html, "index.html")) as file:
            file.write(matrix.html(links))
    return int(bool(matrix.failed))


def _faults(machine: MachineType, args: argparse.Namespace) -> list[str]:
    every = [*machine.faults, *machine.sensor_faults]
    chosen = [] if args.fault else list(machine.faults)
    for pattern in args.fault:
        if not (matches := [name for name in every if fnmatchcase(name, pattern.lower())]):
            raise unknown("fault", pattern, every if "." in pattern else machine.faults)
        chosen += matches
    if args.sensor_faults or not chosen:
        chosen += machine.sensor_faults
    return list(dict.fromkeys(chosen))


def _variants(machine: MachineType, named: str | ProgramFile | None, args: argparse.Namespace) -> Iterator[Variant]:
    fixed = given_parameters(args, [machine])[machine.name]
    declared = machine.parameters_type.declared()
    varied = dict(_values(machine, text) for text in args.vary)
    if len(varied) < len(args.vary):
        raise InputError("--vary names a parameter twice; give all its values in one")
    if not 1 <= args.seeds * math.prod(map(len, varied.values())) <= MOST_VARIANTS:
        raise InputError(f"--seeds times the combinations of --vary must be from 1 to {MOST_VARIANTS}")
    far = absolute(named) if isinstance(named, str) else named and named.from_folder(Path.cwd())
    references = absolute(args.machine), far
    code = parallel.fingerprint(*references)
    for values in itertools.product(*varied.values()):
        changed = dict(zip(varied, values, strict=True))
        params = changes(machine.parameters_type.load(fixed | changed))  # refused now, and not in a worker
        for number in range(args.seed, args.seed + args.seeds):
            words = [f"{name} {declared[name].show(value)}" for name, value in changed.items()]
            label = ", ".join([f"seed {number}", *words])
            yield Variant(references[0], references[1], number, params, label, args.production, args.watch, code)


def _values(machine: MachineType, text: str) -> tuple[str, list[float]]:
    name, equals, values = text.partition("=")
    name, parameters = name.strip().lower(), machine.parameters_type
    try:
        if not equals:
            raise InputError("write it as name=A,B,C or name=LOW..HIGH:N")
        if ".." not in values:
            return name, list(dict.fromkeys(parameters.read(name, value) for value in values.split(",")))
        span, colon, count = values.partition(":")
        if colon and not (count.strip().isdecimal() and len(count) < 9 and 2 <= int(count) <= MOST_VARIANTS):
            raise InputError(f"the number of steps is from 2 to {MOST_VARIANTS}")
        low, high = (parameters.read(name, end) for end in span.split("..", 1))
        last = (int(count) if colon else RANGE_POINTS) - 1
        points = [low + (high - low) * step / last for step in range(last)] + [high]
        return name, list(dict.fromkeys(type(low)(round(each)) if isinstance(low, int) else each for each in points))
    except InputError as error:
        raise InputError(f"--vary {text}: {error}") from None
