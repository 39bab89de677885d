"""`plantbench parts`: the types of part that a machine file can name, and the keys of each."""

import argparse
import inspect

from plantbench.columns import aligned
from plantbench.plant.catalogue import TYPES, Part, part_type
from plantbench.plant.catalogue.part import MEASURED
from plantbench.plant.declarations import Fault, Incident, Probe, declared
from plantbench.plant.machinefile.settings import Entry

UNLIMITED = 1e9  # a default above this stands for none


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("type", nargs="?", metavar="TYPE", help="the type to describe; with none, all are listed")


def main(args: argparse.Namespace) -> int:
    if args.type is None:
        print("\n".join(aligned([(name, about(kind).partition("\n")[0]) for name, kind in TYPES.items()])))
        return 0
    kind = part_type(args.type)
    print(about(kind))
    for title, rows in keys(kind).items():
        print("\n  ".join([f"\n{title}", *aligned(rows)]))
    return 0


def about(kind: type[Part]) -> str:
    return inspect.getdoc(kind) or ""


def keys(kind: type[Part]) -> dict[str, list[tuple[str, str, str]]]:
    """By heading: each key's name, its default or unit, and its description."""

    def pins(way: str, *, hard_wired: bool = False) -> list[tuple[str, str, str]]:
        return [
            (name, pin.unit, pin.description)
            for name, pin in kind.pins.items()
            if pin.kind == way and (name in Entry.hard_wired) == hard_wired
        ]

    found = {
        "Joins": [(name, "", each.description) for name, each in kind.links.items()],
        "Settings": [
            *((name, _default(kind, name), each.description) for name, each in kind.settings.items()),
            *((name, " or ".join(each.choices), each.description) for name, each in kind.options.items()),
        ],
        "Pins from other parts": pins("actuator", hard_wired=True),
        "Pins from the PLC": pins("actuator"),
        "Pins to the PLC": pins("sensor"),
        "Probes": [(name, each.tag.unit, each.tag.description) for name, each in declared(kind, Probe).items()],
        "Faults": [(name, each.size, each.description) for name, each in declared(kind, Fault).items()],
        "Incidents": [(name, "", each.description) for name, each in declared(kind, Incident).items()],
    }
    return {title: rows for title, rows in found.items() if rows}


def _default(kind: type[Part], name: str) -> str:
    setting = kind.settings[name]
    if kind.types.get(name) is bool:
        return "yes" if setting.default else "no"
    if 0 < abs(setting.default) < UNLIMITED and not setting.unit.startswith(MEASURED):
        return setting.show(setting.default)
    return ""
