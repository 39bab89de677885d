"""`plantbench size`: will the motors, actuators and parts do, and what would?"""

import argparse
import json
from pathlib import Path

from plantbench.bench.loading import load_controller, load_machine, machine_names
from plantbench.cli.controller_options import add_controller_options, announce, chosen_controller
from plantbench.cli.options import add_parameter_options, given_parameters
from plantbench.errors import InputError
from plantbench.sizing.duty_checks import size_with_duty
from plantbench.sizing.output.sheet import as_sheet
from plantbench.sizing.output.table import as_json, as_table
from plantbench.sizing.parameter_files import read_parameters
from plantbench.sizing.report import Report, size
from plantbench.sizing.single import PARTS


def add_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "machine",
        metavar="MACHINE",
        help="a built-in machine, a machine or line file, or path.py:Class; or cylinder or drive, to size that"
        " part alone",
    )
    add(
        "--format",
        choices=["table", "json", "html"],
        default="table",
        help="how the result is printed; html is the calculation sheet (default: table)",
    )
    add("--html", metavar="FILE", help="also write the calculation sheet to this file")
    add("--units", choices=["si", "us"], default="si", help="the units of the table and the sheet (default: si)")
    add("--duty", metavar="FILE", help="check the drive against a scenario, a shipped scenario's name, or a recording")
    add("--take", type=int, metavar="N", help="which of the machine's runs is the duty, if its file holds several")
    add_controller_options(parser, "the controller that runs the duty")
    add_parameter_options(parser)


def main(args: argparse.Namespace) -> int:
    report = _report(args)
    if args.html:
        try:
            Path(args.html).parent.mkdir(parents=True, exist_ok=True)
            Path(args.html).write_text(as_sheet(report, args.units), encoding="utf-8")
        except OSError as error:
            raise InputError(f"--html {args.html}: {error.strerror}") from None
    if args.format == "json":
        print(json.dumps(as_json(report), indent=2))
    elif args.format == "html":
        print(as_sheet(report, args.units).encode("ascii", "xmlcharrefreplace").decode())
    else:
        print(as_table(report, args.units))
    return 0 if report.passed else 1


def _report(args: argparse.Namespace) -> Report:
    if (part := PARTS.get(args.machine.lower())) and part.name not in machine_names():
        if args.duty or args.take is not None or chosen_controller(args) or args.params == "mended":
            raise InputError(f"a {part.name} alone has no duty, controller or mended values")
        return size(part, read_parameters([part], args.params, args.set)[part.name])  # type: ignore[list-item]
    machine = load_machine(args.machine)
    given = given_parameters(args, [machine])[machine.name]
    controller = chosen_controller(args)
    if args.duty is None:
        if controller or args.take is not None:
            raise InputError("--controller and --take go with --duty")
        return size(machine, given)
    from plantbench.scenarios.duty import open_duty  # the scenario reader is slow to import

    announce([load_controller(controller, machine)])
    source = open_duty(args.machine, args.duty, take=args.take, controller=controller)
    return size_with_duty(machine, machine.parameters_type.load({**source.params, **given}), source.run, source.title)
