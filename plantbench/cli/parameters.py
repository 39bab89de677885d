"""`plantbench parameters`: what `--set` can change in a machine."""

import argparse

from plantbench.bench.loading import load_machine
from plantbench.cli.options import add_machine_argument, add_parameter_options, load_parameters
from plantbench.columns import aligned
from plantbench.plant.derived import only_sized, sources
from plantbench.plant.parameters import Parameters

HEADER = ("Parameter", "Value", "Basis", "Description")


def add_options(parser: argparse.ArgumentParser) -> None:
    add_machine_argument(parser)
    add_parameter_options(parser)


def main(args: argparse.Namespace) -> int:
    machine = load_machine(args.machine)
    print("\n".join(aligned([HEADER, *rows(load_parameters(args, [machine])[machine.name])])))
    return 0


def rows(parameters: Parameters) -> list[tuple[str, str, str, str]]:
    kind = type(parameters)
    sized, followed = only_sized(kind), sources(kind)
    return [
        (
            name,
            each.show(getattr(parameters, name)),
            each.basis + (", sizing only" if name in sized else ""),
            each.description + (f"; follows {', '.join(followed[name])}" if name in followed else ""),
        )
        for name, each in kind.declared().items()
    ]
