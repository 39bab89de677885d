"""Options that several commands share."""

import argparse
import logging
import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from plantbench.clock import SECOND, micros
from plantbench.datafolder import data_folder
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.plant.parameters import Parameters
from plantbench.sizing.parameter_files import read_parameters

T = TypeVar("T")

log = logging.getLogger(__name__)


def with_own_message(read: Callable[[str], T]) -> Callable[[str], T]:
    """argparse replaces the message of any other error by its own."""

    def checked(text: str) -> T:
        try:
            return read(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return checked


def port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"{text!r} is not a port number from 0 to 65535")
    return int(text)


def seed(text: str) -> int:
    if not (text.isdecimal() and len(text) <= 18):
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 0 up")
    return int(text)


def duration(text: str) -> float:
    """In seconds, which a bare number is taken to be."""
    try:
        return micros(f"{text} s" if text.replace(".", "", 1).isdecimal() else text) / SECOND
    except InputError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def seconds(text: str) -> float:
    if not 0 < (time := duration(text)) <= 86400:
        raise argparse.ArgumentTypeError(f"{text!r} must be more than 0, and at most 24 h")
    return time


def period(text: str) -> float:
    if not 0.001 <= (time := duration(text)) <= 3600:
        raise argparse.ArgumentTypeError(f"{text!r} is not from 1 ms to 1 h")
    if text.isdecimal() and time >= 10:  # PLC tools count in milliseconds
        log.warning("%s with no unit is taken as %s seconds; for milliseconds, write %sms", text, text, text)
    return time


def _jobs(text: str) -> int:
    if text in ("auto", "0"):
        return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not (text.isdecimal() and len(text) <= 3):
        raise argparse.ArgumentTypeError(f"{text!r} is neither a number of processes nor 'auto'")
    return int(text)


def add_machine_argument(parser: argparse.ArgumentParser) -> None:
    what = "a built-in machine, a machine or line file, or path.py:Class"
    parser.add_argument("machine", metavar="MACHINE", help=what)


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", metavar="FILE", help="read your own rules, and those that you waive, from this file")


def add_scheduler_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--scheduler", metavar="ADDRESS", help="run on the Dask cluster whose scheduler is there")


def add_jobs_option(parser: argparse.ArgumentParser) -> None:
    what = "run in N processes, or with no N in one for each core (default: 1)"
    parser.add_argument("-j", "--jobs", type=_jobs, nargs="?", const="auto", default=1, metavar="N", help=what)


def add_data_dir_option(parser: argparse.ArgumentParser) -> None:
    what = "the folder of the history, certificates and accounts (default: plantbench in your data folder)"
    parser.add_argument("--data-dir", metavar="DIR", help=what)


def data_dir(args: argparse.Namespace) -> str:
    return data_folder(args.data_dir)


def add_parameter_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help='change a parameter, as motor_power="30 kW"; MACHINE.NAME picks one machine of several; may be repeated',
    )
    parser.add_argument(
        "--params",
        metavar="FILE",
        help="read parameters from a YAML file, or with 'mended' take the machine's own mended values; --set "
        "overrides them",
    )


def given_parameters(args: argparse.Namespace, machines: Sequence[MachineType]) -> dict[str, dict[str, object]]:
    return read_parameters(machines, args.params, args.set)


def load_parameters(args: argparse.Namespace, machines: Sequence[MachineType]) -> dict[str, Parameters]:
    given = given_parameters(args, machines)
    return {machine.name: machine.parameters_type.load(given[machine.name]) for machine in machines}


def clear_the_way(paths: Mapping[str, str | None]) -> None:
    """Learn now, and not after an hour, that a report cannot be written. All are folders but --junit and --json."""
    for flag, path in paths.items():
        if path:
            is_file = flag in ("junit", "json")
            try:
                with suppress(FileExistsError):
                    (Path(path).parent if is_file else Path(path)).mkdir(parents=True)
                if os.path.isdir(path) == is_file:
                    raise InputError(f"--{flag} {path}: this must be a {'file' if is_file else 'folder'}")
            except OSError as error:
                raise InputError(f"--{flag} {path}: {error.strerror}") from None
