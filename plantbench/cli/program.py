"""`plantbench program`: what plantbench makes of a PLC program."""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import replace

from plantbench.bench.loading import load_machine, load_program, wired_to
from plantbench.bench.programs import as_controller, bindings_of, naming_the_map
from plantbench.cli.controller_options import add_program_options, program_options
from plantbench.cli.progress import say
from plantbench.columns import aligned
from plantbench.controllers.binding import Binding
from plantbench.errors import InputError
from plantbench.plc import Program
from plantbench.plc.spelling import duration


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path", metavar="PATH", help="a PLC file or a folder of them; PATH:NAME picks the program or block that runs"
    )
    parser.add_argument("--machine", metavar="MACHINE", help="show how the program binds to this machine")
    add_program_options(parser)


def main(args: argparse.Namespace) -> int:
    if args.map and not args.machine:
        raise InputError("--map goes with --machine")
    machine = load_machine(args.machine) if args.machine else None
    named = replace(program_options(args), path=args.path)
    named = wired_to(machine, named) if machine else named
    program = Program(load_program(named))
    loaded, warnings = program.loaded, program.warnings
    how = "as given" if named.dialect else "as its files show" if loaded.sure else "the default"
    say(f"{args.path}\nDialect  {program.compiled.dialect.name}, {how}\nSHA-256  {loaded.hash}")
    _table(["Unit", "Kind", "Language", "Where", ""], list(_units(program)))
    tasks = [(task.name or "-", duration(task.interval), task.instance) for task in program.compiled.tasks]
    _table(["Task", "Interval", "Instance", "Of"], [[*row, each.variable.name, each.type.name] for *row, each in tasks])
    if machine:
        with naming_the_map(named):
            bindings = bindings_of(program, machine, named.map)
            _table(["Tag", "", "Variable", "Type", "Bound by", "Holds"], [_row(each) for each in bindings.bound])
            as_controller(loaded, machine, named.map)  # refuses one that drives nothing
        say("\n".join(["", *filter(None, [bindings.reading]), *bindings.gaps()]).rstrip())
        warnings += bindings.warnings
    else:
        located = program.variables.located().items()
        _table(["Address", "Variable", "Type"], [[address, each.name, each.type.name] for address, each in located])
    say("\n" + ("\n".join(f"warning: {each}" for each in warnings) or "No warnings."))
    return 0


def _table(headings: list[str], rows: Sequence[Sequence[str]]) -> None:
    if rows:
        say("\n".join(["", *aligned([headings, *rows])]))


def _units(program: Program) -> Iterator[list[str]]:
    running = {id(each.unit.place) for each in program.compiled.units.values() if each.unit}
    for unit in program.compiled.project.units:
        remark = "not used" if id(unit.place) not in running else "stub" if unit.stub else ""
        yield [unit.name, unit.kind, unit.language, f"{unit.place.file}:{unit.place.line}", remark]


def _row(binding: Binding) -> list[str]:
    point, variable, by = binding
    tag = point.tag
    if tag.type is bool:
        holds = "inverted" if point.invert else ""
    elif variable.type.kind == "real" or (point.scale, point.offset) == (1, 0):
        holds = tag.unit
    else:
        holds = f"{tag.unit or 'value'} * {point.scale:g}" + (f" {point.offset:+g}" if point.offset else "")
    how = f"{by} {variable.field.variable.address}" if by == "address" else by
    return [tag.name, "->" if tag.kind == "sensor" else "<-", variable.name, variable.type.name, how, holds]
