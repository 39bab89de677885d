"""`plantbench replay`: run a recording again, and turn it into a scenario."""

import argparse
import os
from pathlib import Path

from plantbench.bench.bench import Bench
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller
from plantbench.cli.progress import say
from plantbench.errors import InputError
from plantbench.scenarios.regression import story_of, write_regression, write_reproduction
from plantbench.scenarios.replay import CORRECTED, make_bench, other_program, own_machine, replay
from plantbench.scenarios.reports import html, writing
from plantbench.scenarios.reports.traces import write_traces
from plantbench.scenarios.takes import Take, read


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("recording", metavar="FILE", help="a recording, as --record writes it")
    add(
        "--take",
        type=int,
        metavar="N",
        help="replay only this take; there is one for each machine, and one more for each rewind",
    )
    add(
        "--machine",
        action="append",
        default=[],
        metavar="PATH.PY:CLASS",
        help="the machine of your own that was recorded; may be repeated",
    )
    add_controller_options(parser, "the controller of your own that ran inside plantbench")
    add("--scenario", metavar="FILE", help="write a scenario that reproduces the run, the PLC's outputs included")
    add("--regression", metavar="FILE", help="write a scenario of the operator's part alone, to test a controller with")
    add("--html", metavar="DIR", help="write timing diagrams and plots to DIR/index.html")
    add("--trace", metavar="DIR", help="write each take's tags to this folder, as CSV and VCD")


def main(args: argparse.Namespace) -> int:
    recording = read(args.recording)
    takes = dict(enumerate(recording.takes, 1))
    if args.take is not None:
        if args.take not in takes:
            raise InputError(f"--take {args.take}: the recording has takes 1 to {len(takes)}")
        takes = {args.take: takes[args.take]}
    for path in filter(None, (args.scenario, args.regression)):
        if os.path.lexists(path):
            raise InputError(f"{path}: this file exists; give a new name")
    exported = _take_to_export(takes) if args.scenario or args.regression else None
    benches = {
        number: make_bench(take, own_machine(take, args.machine), chosen_controller(args))
        for number, take in takes.items()
    }
    announce(bench.controller_type for bench in benches.values())
    if recording.cut_short:
        say("The recording was cut short; it is replayed up to its last whole entry.")

    sections = []
    for number, take in takes.items():
        bench = benches[number]
        if remark := other_program(take, bench):
            say(remark)
        result = replay(take, bench, f"Take {number}, {bench.name}", trace_all=bool(args.html or args.trace))
        if result.failure:
            if recording.other_models:
                result.failure.circumstances.append(f"  {CORRECTED}")
            if take.start.program_hash and args.controller and not args.map:
                result.failure.circumstances.append("  If the program was recorded with a --map, give that again.")
            say(f"{result.name}: at {result.failure.time:.2f} s {result.failure.reason}")
            say("\n".join([*result.failure.circumstances, f"  (recorded by plantbench {recording.written_by})"]))
        else:
            say(f"{result.name}: {result.time:.2f} s and {take.inputs} inputs replay to the same trace")
        for incident in bench.incidents:
            say(f"  {incident.name} at {incident.time:.2f} s: {incident.cause}")
        if args.trace:
            write_traces(result, Path(args.trace, f"take-{number}-{bench.name}"))
        sections.append((result, html.section(result) if args.html else ""))
    if args.html:
        with writing(Path(args.html, "index.html")) as file:
            file.write(html.report(f"Replay of {Path(args.recording).name}", sections))
    reproduced = exported is None or _export(takes[exported], benches[exported], args)
    return int(not reproduced or any(result.failure for result, _ in sections))


def _take_to_export(takes: dict[int, Take]) -> int:
    chosen = [number for number, take in takes.items() if take.incidents] or list(takes)
    if len(chosen) > 1:
        listed = ", ".join(f"{number} ({takes[number].start.machine})" for number in chosen)
        raise InputError(f"a scenario is written from one take; choose with --take from {listed}")
    return chosen[0]


def _export(take: Take, bench: Bench, args: argparse.Namespace) -> bool:
    """False if the scenario that should reproduce the run does not."""
    named = own_machine(take, args.machine), chosen_controller(args)
    if args.regression:
        write_regression(story_of(take, bench, *named), bench, Path(args.regression))
        say(f"Wrote {args.regression}; run it with --controller or --plc external")
    if not args.scenario:
        return True
    story = story_of(take, bench, *named)
    result = write_reproduction(story, bench, Path(args.scenario))
    reproduced = f"reproduces {', '.join(story.incidents) or 'the run'}"
    outcome = reproduced if result.passed else f"fails:\n{result.explain()}"
    say(f"Wrote {args.scenario}, which {outcome}")
    return result.passed
