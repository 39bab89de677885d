"""`plantbench test`: scenarios in virtual time, or in real time against a PLC."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from importlib.resources import files
from pathlib import Path
from textwrap import indent

from plantbench.bench.loading import ControllerType, has_reference, load_controller
from plantbench.bench.reference import ProgramFile, describes_a_machine
from plantbench.cli import plctest
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller, program_options
from plantbench.cli.options import add_jobs_option, add_parameter_options, clear_the_way, given_parameters, seed
from plantbench.cli.progress import Progress, progress, say
from plantbench.cli.selection import chosen_scenarios
from plantbench.cli.stale import COVERAGE_FOLDER
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.scenarios import habits, parallel
from plantbench.scenarios.coverage import Coverage
from plantbench.scenarios.loader import Scenario, load_file
from plantbench.scenarios.reports import file_stem, html, writing
from plantbench.scenarios.reports.junit import junit, refusal
from plantbench.scenarios.reports.programs import ProgramMarks, write_coverage
from plantbench.scenarios.reports.traces import write_traces
from plantbench.scenarios.results import Result, tally
from plantbench.scenarios.runner import (
    GivenParameters,
    as_given_to,
    fitting,
    gives_way,
    need_controllers,
    run,
    stand_ins,
    unreadable,
)

_STYLES = {"failed": "bold red", "error": "bold red", "skipped": "yellow", "passed": ""}


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "paths",
        nargs="*",
        metavar="PATH",
        help="a scenario file, a folder of them, or a machine for those that come with it (default: the built-"
        "in machines)",
    )
    add_controller_options(parser, "the controller to try, in place of the machine's own", with_map=False)
    add(
        "-k",
        metavar="TEXT",
        default="",
        help="run only scenarios that have this text in their name or their file's name",
    )
    add("--tag", action="append", default=[], help="run only scenarios that carry this tag; may be repeated")
    add(
        "--skip-tag",
        action="append",
        default=[],
        metavar="TAG",
        help="leave out scenarios that carry this tag; may be repeated",
    )
    add("--seed", type=seed, help="use this seed in place of each scenario's own")
    add_parameter_options(parser)
    add_jobs_option(parser)
    add("--schema", action="store_true", help="print the JSON Schema of scenario files, and run nothing")
    add = parser.add_argument_group("reports").add_argument
    add("--junit", metavar="FILE", help="write JUnit XML, with a test case for each scenario")
    add("--html", metavar="DIR", help="write the steps, timing diagrams and plots to DIR/index.html")
    add("--trace", metavar="DIR", help="write each scenario's tags to this folder, as CSV and VCD")
    add("--record", metavar="DIR", help="write a recording of each scenario to this folder, for 'plantbench replay'")
    add("--coverage", action="store_true", help="list what no scenario exercised, in a PLC program too")
    plctest.add_options(parser)


def main(args: argparse.Namespace) -> int:
    if args.schema:
        print(files("plantbench.scenarios").joinpath("scenario.schema.json").read_text(encoding="utf-8"), end="")
        return 0
    external = plctest.wanted(args)
    options, controller = (
        replace(program_options(args), path=args.controller or ""),
        chosen_controller(args, elsewhere=True),
    )
    scenarios = chosen_scenarios(args, options)
    machines = list({name: each for scenario in scenarios for name, each in scenario.machines.items()}.values())
    controllers = _controllers(scenarios, controller, external)
    programs = [each for each in dict.fromkeys(controllers) if each and issubclass(each, ProgramController)]
    if not programs and (args.dialect or args.stub):
        raise InputError("--dialect and --stub need a PLC program, as --controller or in a scenario")
    if args.map and not (programs or external):
        raise InputError("for --map you need --plc external, --connect, or a PLC program as --controller")
    announce(programs)
    params = given_parameters(args, machines)
    paths = {flag: getattr(args, flag) for flag in ("junit", "html", "trace", "record")}
    clear_the_way(paths | {"coverage": COVERAGE_FOLDER if args.coverage and programs and not args.html else None})

    settings = controller, options, params, args.seed, bool(args.html)
    jobs = [
        Job(each.path, each.index, each.found_for, *settings, stem, args.trace, args.record)
        for each, stem in zip(scenarios, _stems(scenarios), strict=True)
    ]
    with progress("Scenarios", len(jobs)) as bar:
        report = _Report(machines, ProgramMarks(programs if args.coverage else ()), bar)
        if external:
            for_plc = [(each, job.recording) for each, job in zip(scenarios, jobs, strict=True)]
            waiting = iter(jobs)
            plctest.run_all(for_plc, params, args, lambda result: report.add(*next(waiting).written_up(result)))
        elif args.jobs > 1 and len(jobs) > 1:
            with parallel.local(min(args.jobs, len(jobs))) as mapper:
                for outcome in mapper(Job.run, jobs):
                    report.add(*outcome)
        else:
            for job, scenario in zip(jobs, scenarios, strict=True):
                report.add(*job.run(scenario))
    return report.finish(args, "" if external or controller else _under_reference(scenarios, report.results))


def _controllers(
    scenarios: Sequence[Scenario], given: str | ProgramFile | None, external: bool
) -> list[ControllerType | None]:
    """All that will run. What would stop the run half way is refused here."""
    own = _own(scenarios, given) if given else []
    for scenario in scenarios:
        controllers = dict(scenario.controllers)
        if given and gives_way(scenario):
            if not (found := stand_ins(scenario, given)):
                continue
            controllers |= found
        if not external:
            need_controllers(scenario, [name for name, each in controllers.items() if each])
            unreadable(scenario, controllers)
        own += controllers.values()
    return own


def _own(scenarios: Sequence[Scenario], controller: str | ProgramFile) -> list[ControllerType | None]:
    """The user's controller, for each machine that it fits."""
    scenarios = [each for each in scenarios if gives_way(each)] or scenarios
    uses = dict.fromkeys((as_given_to(each, controller), kind) for each in scenarios for kind in each.machines.values())
    found = [each for named, machine in uses for each in fitting(named, [machine]).values()]
    if not found and load_controller(*next(iter(uses))):  # of a PLC program, this says what is not bound
        names = ", ".join(dict.fromkeys(machine.name for _, machine in uses))
        raise InputError(f"--controller {controller} is not written for {names}, so nothing was tried")
    if None in found:
        raise InputError("--controller names a file; a scenario with no controller says 'controller: none' itself")
    return found


def _under_reference(scenarios: Sequence[Scenario], results: Sequence[Result]) -> str:
    """For whoever forgot --controller, and would take the verdict for one on their program."""
    count = sum(
        scenario.controller == "reference"
        and result.status != "skipped"
        and any(has_reference(each) and not describes_a_machine(each.__module__) for each in scenario.machines.values())
        for scenario, result in zip(scenarios, results, strict=True)
    )
    return f"{count} ran under the reference controller. To try your own program, give --controller." if count else ""


@dataclass(frozen=True)
class Job:
    """A worker reads the scenario from its file again, since users' classes cannot be sent to it."""

    path: Path
    index: int
    machine: str | None  # that it was found for
    controller: str | ProgramFile | None
    programs: ProgramFile  # options for those that the scenario names
    params: GivenParameters
    seed: int | None
    html: bool
    stem: str
    trace_folder: str | None
    record_folder: str | None

    @property
    def recording(self) -> Path | None:
        return Path(self.record_folder, f"{self.stem}.jsonl") if self.record_folder else None

    def run(self, scenario: Scenario | None = None) -> tuple[Result, str]:
        scenario = scenario or _loaded(self.path, self.machine, self.programs)[self.index]
        trace_all = bool(self.html or self.trace_folder)
        result = run(
            scenario, self.controller, params=self.params, seed=self.seed, trace_all=trace_all, recording=self.recording
        )
        return self.written_up(result)

    def written_up(self, result: Result) -> tuple[Result, str]:
        if self.trace_folder:
            write_traces(result, Path(self.trace_folder, self.stem))
        return result, html.section(result) if self.html else ""


@lru_cache(maxsize=1)
def _loaded(path: Path, machine: str | None, programs: ProgramFile) -> list[Scenario]:
    return load_file(path, machine=machine, programs=programs)


class _Report:
    def __init__(self, machines: Sequence[MachineType], marks: ProgramMarks, bar: Progress) -> None:
        self._bar, self._marks = bar, marks
        self._coverage = Coverage(machines)
        self._sections: list[tuple[Result, str]] = []
        self._notices: dict[str, str] = {}  # of PLC programs, by place

    def add(self, result: Result, section: str) -> None:
        self._coverage.add(result)
        for program in filter(None, (each.program for each in result.machines.values())):
            self._marks.add(program)
            for place, notice in program.notices.items():
                self._notices.setdefault(place, f"warning: {notice} of {result.name!r}")
        result.machines = {}  # the traces are done with, and they are large
        self._sections.append((result, section))
        took = "" if result.status == "skipped" else f" ({result.time:.2f} s)"
        line = f"{result.status if result.passed else result.status.upper():8}{result.name}{took}"
        if result.skipped_because == habits.NO_PACKML:  # said once, at the end
            return self._bar.advance("")
        details = "\n".join([result.explain(), *(f"warning: {each}" for each in result.remarks)]).strip()
        text = f"{line}\n{indent(details, ' ' * 8)}".rstrip()
        return self._bar.advance(text, keep=bool(details), style=_STYLES[result.status])

    @property
    def results(self) -> list[Result]:
        return [result for result, _ in self._sections]

    def finish(self, args: argparse.Namespace, remark: str) -> int:
        results = self.results
        if self._notices:
            say("\n".join(["", *self._notices.values()]))
        programs = self._marks.measured()
        if args.coverage:
            of_programs = (f"Coverage of {name}\n{covered.text()}" for name, covered in programs)
            say("\n".join(["", self._coverage.text(), *of_programs]))
        if count := sum(result.skipped_because == habits.NO_PACKML for result in results):
            say(f"\n{count} are skipped, since {habits.NO_PACKML}. 'plantbench check' tries any program.")
        if remark:
            say(f"\n{remark}")
        own = bool(args.controller) or plctest.wanted(args)
        untried = _why_untried(results, own)
        say(f"\n{tally(results, apart=own)}; {sum(result.time for result in results):.0f} s simulated")
        if args.junit:
            with writing(args.junit) as file:
                file.write(junit([*results, refusal("test", untried)] if untried else results))
        if args.html:
            with writing(Path(args.html, "index.html")) as file:
                file.write(html.report("Scenario report", self._sections, self._coverage, programs))
            say(f"Report: {Path(args.html, 'index.html')}")
        if programs:
            say("Coverage: {} and {}".format(*write_coverage(programs, Path(args.html or COVERAGE_FOLDER))))
        if untried:
            raise InputError(untried)
        return int(any(result.failure for result in results))


def _why_untried(results: Sequence[Result], own: bool) -> str:
    if all(result.status == "skipped" for result in results):
        return "every scenario was skipped, so nothing was tried"
    if own and not any(result.failure or (result.passed and result.controlled) for result in results):
        return "no scenario that ran calls the controller, so nothing was tried"
    return ""


def _stems(scenarios: Sequence[Scenario]) -> Iterator[str]:
    """A name for each scenario's own files."""
    taken: set[str] = set()
    for scenario in scenarios:
        stem = base = file_stem(f"{'-'.join(scenario.machines)}-{scenario.path.stem}")
        number = scenario.index
        while stem in taken or number == scenario.index > 0:
            number += 1
            stem = f"{base}-{number}"
        taken.add(stem)
        yield stem
