"""--map, and the options that say how to read it."""

import argparse
from collections.abc import Callable

from plantbench.errors import InputError
from plantbench.maps.tables.options import with_options


def add_map_options(add: Callable[..., object], what: str) -> None:
    add("--map", metavar="FILE", help=what)
    add_table_options(add)


def add_table_options(add: Callable[..., object]) -> None:
    add(
        "--map-column",
        type=_pair,
        action="append",
        default=[],
        metavar="COLUMN=HEADING",
        help='say which heading of the table is which column, as address="PLC Address"; an empty HEADING says '
        "that there is no such column; may be repeated",
    )
    add(
        "--map-set",
        type=_pair,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="supply what the table does not say: db=5, table=holding, word_order=CDAB, unit_id=2, group=NAME "
        "or sheet=NAME; may be repeated",
    )


def chosen_map(args: argparse.Namespace) -> str | None:
    """The path, with the options in it."""
    if args.map:
        return with_options(args.map, args.map_column, args.map_set)
    if args.map_column or args.map_set:
        raise InputError("--map-column and --map-set go with --map")
    return None


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (name and equals):
        raise argparse.ArgumentTypeError(f"{text!r} has no name and =, as in address=Register or db=5")
    return name, value
