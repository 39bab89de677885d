"""The options with which a command takes a controller, and what it says about a PLC program."""

import argparse
import sys
from collections.abc import Iterable
from dataclasses import replace

from plantbench.bench.loading import ControllerType
from plantbench.bench.reference import ProgramFile, names_a_program
from plantbench.cli.map_options import add_map_options, chosen_map
from plantbench.cli.progress import say
from plantbench.controllers.program import ProgramController
from plantbench.errors import InputError


def add_controller_options(parser: argparse.ArgumentParser, what: str, *, with_map: bool = True) -> None:
    """`with_map` is false where the command has a --map already."""
    help_text = f"{what}: a PLC file or folder, where PATH:NAME picks what runs, or path.py:Class"
    parser.add_argument("--controller", metavar="PATH", help=help_text)
    add_program_options(parser, with_map=with_map)


def add_program_options(parser: argparse.ArgumentParser, *, with_map: bool = True) -> None:
    add = parser.add_argument_group("PLC programs").add_argument
    add(
        "--dialect",
        metavar="NAME",
        help="whose PLC the program is written for, such as codesys or siemens (default: as its files show)",
    )
    what = "Structured Text or Python that stands in for blocks that the program lacks; may be repeated"
    add("--stub", action="append", default=[], metavar="FILE", help=what)
    if with_map:
        add_map_options(add, "bind the program by the column 'variable' of this I/O map, or by the PLC's tag table")


def program_options(args: argparse.Namespace) -> ProgramFile:
    """With no path yet."""
    return ProgramFile("", args.dialect, chosen_map(args), tuple(args.stub))


def chosen_controller(args: argparse.Namespace, *, elsewhere: bool = False) -> str | ProgramFile | None:
    """`elsewhere` says that the options have a use even if --controller names no PLC program."""
    if args.controller and names_a_program(args.controller):
        return replace(program_options(args), path=args.controller)
    if not elsewhere and program_options(args) != ProgramFile(""):
        raise InputError("--dialect, --stub and --map go with a --controller that is a PLC program")
    return str(args.controller) if args.controller else None


def announce(controllers: Iterable[ControllerType | None]) -> None:
    """On standard error, since some commands print JSON."""
    for controller in dict.fromkeys(controllers):
        if controller and issubclass(controller, ProgramController):
            program = controller.pattern
            facts = f"{program.compiled.dialect.name}, a scan every {program.interval * 1000:g} ms"
            heading = f"{controller.__name__} ({facts}): {len(controller.bindings.bound)} variables are bound."
            say("\n  ".join([heading, *controller.remarks()]), sys.stderr)
