"""The command line. Each command is a module with `add_options(parser)` and `main(args)`, imported when chosen."""

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from typing import NoReturn

from plantbench.cli.stale import no_stale_reports
from plantbench.errors import ControllerError, InputError, unknown
from plantbench.serve.launch import Child, launch
from plantbench.windows import print_in_any_code_page

COMMANDS = {
    "check": "find the mistakes in a control program",
    "run": "run machines in real time behind Modbus, OPC UA and the HMI",
    "tags": "list or export a machine's I/O",
    "faults": "list a machine's faults, incidents, trips and field actions",
    "parameters": "list a machine's parameters",
    "parts": "describe the parts that a machine file can name",
    "program": "load a PLC program, and list its units, tasks and bindings",
    "test": "run scenarios, in virtual time or against a real PLC",
    "sweep": "inject every fault in every operating phase",
    "replay": "run a recording again, or turn it into a scenario",
    "size": "check a machine's motors, actuators and parts",
    "exercise": "check that training exercises can be won",
    "new": "start a project for a machine of your own",
    "user": "add, remove or list the logins for OPC UA and the HMI",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message} (see {self.prog} --help)")


def main(argv: Sequence[str] | None = None) -> int:
    """Exit status: 0 fine, 1 a test or check failed, 2 bad input."""
    print_in_any_code_page()
    try:
        return _dispatch(list(sys.argv[1:] if argv is None else argv))
    except (InputError, ControllerError) as error:
        print(f"plantbench: {error}", file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader, `head` say, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141


def _dispatch(words: list[str]) -> int:
    if not words or words[0] in ("-h", "--help"):
        print("usage: plantbench COMMAND [options]\n\nVirtual machines for rehearsing PLC programs.\n")
        print("\n".join(f"  {name:12}{summary}" for name, summary in COMMANDS.items()))
        print("\n'plantbench COMMAND --help' lists a command's options; --version prints the version.")
        return 0 if words else 2
    if words[0] == "--version":
        from importlib.metadata import version

        print(f"plantbench {version('plantbench')}")
        return 0
    if words[0] not in COMMANDS:
        raise unknown("command", words[0], COMMANDS)
    with _head_start(words) as child, no_stale_reports(words[0], words[1:]):
        command = import_module(f"plantbench.cli.{words[0]}")
        # No abbreviations: a flag added later would break a script that had shortened another.
        parser = _Parser(prog=f"plantbench {words[0]}", description=COMMANDS[words[0]], allow_abbrev=False)
        command.add_options(parser)
        status: int = command.main(parser.parse_intermixed_args(words[1:], argparse.Namespace(child=child)))
        return status


@contextmanager
def _head_start(words: list[str]) -> Iterator[Child | None]:
    """The HMI's process is launched before `run` is even imported, so that the two do their imports side by side."""
    if words[0] != "run" or {"--no-hmi", "--help", "-h"} & set(words):
        yield None
        return
    with launch(hmi=True) as child:
        try:
            yield child
        finally:
            child.kill()  # if bad input has left it waiting
