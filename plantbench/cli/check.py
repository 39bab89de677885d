"""`plantbench check`: finds the mistakes in a control program."""

import argparse
import json
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from plantbench.bench.lines.reader import NoProgram
from plantbench.bench.loading import load_controller, load_machine, wired_to
from plantbench.bench.reference import ProgramFile, absolute
from plantbench.cli import plctest
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller
from plantbench.cli.options import (
    add_jobs_option,
    add_machine_argument,
    add_parameter_options,
    add_rules_option,
    add_scheduler_option,
    clear_the_way,
    given_parameters,
    seed,
)
from plantbench.cli.progress import progress, say
from plantbench.errors import InputError
from plantbench.plant.derived import changes
from plantbench.scenarios import parallel
from plantbench.scenarios.check import record, trials
from plantbench.scenarios.check.campaign import Campaign
from plantbench.scenarios.check.directed import Test
from plantbench.scenarios.check.live import check_live
from plantbench.scenarios.parallel import fingerprint
from plantbench.scenarios.reports import writing
from plantbench.scenarios.runner import fits


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add_machine_argument(parser)
    add_controller_options(parser, "the controller to try, in place of the machine's own", with_map=False)
    add_rules_option(parser)
    add("-x", "--first", action="store_true", help="stop at the first rule that is broken with an error")
    add("--seed", type=seed, default=0, help="the seed of the machine and of the search (default: 0)")
    add_parameter_options(parser)
    add_jobs_option(parser)
    add_scheduler_option(parser)
    add = parser.add_argument_group("reports").add_argument
    add("--format", choices=["text", "json"], default="text", help="how the result is printed (default: text)")
    add("--html", metavar="DIR", help="write the acceptance record to DIR/index.html")
    add("--junit", metavar="FILE", help="write JUnit XML, with a test case for each rule")
    add(
        "--scenarios",
        metavar="DIR",
        default="check-scenarios",
        help="write a scenario that reproduces each finding to this folder (default: %(default)s)",
    )
    plctest.add_options(parser)


def main(args: argparse.Namespace) -> int:
    external = plctest.wanted(args)
    if args.scheduler and (external or args.jobs > 1):
        raise InputError("--scheduler does not go with -j or an external PLC")
    out = sys.stderr if args.format == "json" else sys.stdout
    campaign = Campaign(_subject(args, external), Path(args.scenarios), args.first)
    clear_the_way({"junit": args.junit, "html": args.html})
    say(f"Checking {record.title(campaign)} on {campaign.book.machine.name}.", out)
    announce([campaign.controller])
    if inferred := campaign.book.roles.inferred:
        say(f"The tags do not say what they are, so it is inferred that {'; '.join(inferred)}.", out)

    with progress("Tests", 0, out) as bar:
        campaign.findings.tell = lambda finding: bar.say(
            f"\n{finding.text()}", "bold red" if finding.severity == "error" else "yellow"
        )
        if external:
            plctest.with_plc([campaign.book.machine], args, lambda runner: check_live(campaign, runner, bar.say), out)
        else:
            with parallel.workers(args.jobs, args.scheduler) as mapper:

                def play(tests: Sequence[Test]) -> Iterator[trials.Outcome]:
                    bar.expect(len(tests))
                    for outcome in mapper(trials.run, [(campaign.subject, test) for test in tests]):
                        yield outcome
                        bar.advance("")

                campaign.run(play)

    say(f"\n{record.closing(campaign)}", out)
    if args.junit:
        with writing(args.junit) as file:
            file.write(record.as_junit(campaign))
    if args.html:
        with writing(Path(args.html, "index.html")) as file:
            file.write(record.as_html(campaign))
        say(f"Record: {Path(args.html, 'index.html')}", out)
    if args.format == "json":
        print(json.dumps(record.as_json(campaign), indent=2))
    return int(not campaign.passed)


def _subject(args: argparse.Namespace, external: bool) -> trials.Subject:
    machine = load_machine(args.machine)
    named = chosen_controller(args, elsewhere=external and not (args.dialect or args.stub)) or "reference"
    if named == "reference" and isinstance(machine.controller, ProgramFile):
        named = machine.controller.from_here()
    elif isinstance(named, ProgramFile):
        named = wired_to(machine, named)
    if not external:
        controller = load_controller(named, machine)
        if controller is None or not fits(controller, machine):
            raise InputError(f"--controller {named}: a check needs a controller for {machine.name}")
        if controller is NoProgram:
            raise InputError(f"{machine.name} has no program of its own to check; check each member on its machine")
    params = changes(machine.parameters_type.load(given_parameters(args, [machine])[machine.name]))
    rules = args.rules
    if args.scheduler:  # its workers have another folder; here, paths stay as short as they were given
        named = absolute(named) if isinstance(named, str) else named.from_folder(Path.cwd())
        rules = rules and str(Path(rules).absolute())
    references = absolute(args.machine), None if external else named
    return trials.Subject(*references, params, args.seed, rules, fingerprint(*references))
