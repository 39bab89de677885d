"""Errors that are the user's to mend, as opposed to our own bugs."""

import os
import re
import traceback
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path

# Windows has one number for an error of its sockets, and another for the same from its event loop.
_WINDOWS_ERRORS = {
    number: words
    for words, numbers in {
        "connection refused": (10061, 1225),
        "connection reset by peer": (10054, 64),
        "no answer in time": (10060, 121),
        "address already in use": (10048,),
        "cannot assign requested address": (10049, 1214),
        "network is unreachable": (10051, 1231),
        "no route to host": (10065, 1232),
        "permission denied; Windows has reserved that port, or another program holds it": (10013,),
        "name or service not known": (11001,),
    }.items()
    for number in numbers
}
_KINDS: dict[type, str] = {
    ConnectionRefusedError: "connection refused",
    ConnectionResetError: "connection reset by peer",
}


class InputError(ValueError):
    """Bad input. The message names the cause; the command line prints it alone and exits with 2."""


class NotForThisMachine(InputError):
    """A PLC program that drives none of a machine's actuators."""


class ControllerError(RuntimeError):
    """The control program under test raised an exception or wrote something impossible."""


def unknown(what: str, name: object, valid: Iterable[str]) -> InputError:
    """An error for a name that does not exist, with the nearest one that does."""
    names = sorted(valid)
    shown = str(name)[:80]
    spelled = {each.lower(): each for each in names}
    close = _shortened(shown.lower(), spelled) or get_close_matches(shown.lower(), spelled, n=1, cutoff=0.6)
    if close:
        hint = f"did you mean {spelled[close[0]]!r}?"
    elif names:
        hint = f"choose from {', '.join(names[:20])}{', ...' if len(names) > 20 else ''}"
    else:
        hint = "there are none"
    return InputError(f"unknown {what} {shown!r}; {hint}")


def _shortened(typed: str, names: Iterable[str]) -> list[str]:
    """The names that were typed with their first word cut to a letter. By spelling, `estop` is nearest to `stop`."""
    letters = re.sub(r"[\W_]", "", typed)
    two_words = (re.fullmatch(r"([a-z])[a-z]{3,}_([a-z]{4,})", name) for name in names)
    return [each[0] for each in two_words if each and letters.startswith(each[1] + each[2])]


def blame(error: BaseException, path: str | Path) -> str:
    """An exception in one line, placed at the last line of the user's file that it passed through."""
    frames = traceback.extract_tb(error.__traceback__)
    lines = [frame.lineno for frame in frames if Path(frame.filename).resolve() == Path(path).resolve()]
    if isinstance(error, SyntaxError):
        return f"{error.filename or path}:{error.lineno}: SyntaxError: {error.msg}"
    place = f"{path}:{lines[-1]}" if lines else str(path)
    return f"{place}: {error}" if isinstance(error, InputError) else f"{place}: {type(error).__name__}: {error}"


def in_words(error: Exception) -> str:
    """What a socket or a library raised, as the end of a sentence for the user."""
    if isinstance(error, TimeoutError):
        return str(error) or "no answer in time"
    if isinstance(error, OSError):
        own = getattr(error, "winerror", None)
        number = own or error.errno or 0
        if words := _WINDOWS_ERRORS.get(number if own or number >= 10000 else 0):
            return words
        if number and type(error) in _KINDS:
            return _KINDS[type(error)]
        if own or number >= 10000:  # Windows' own, which `os.strerror` does not know
            return str(error.strerror or error).rstrip(".")
        if number > 0:
            return os.strerror(number).lower()
    return str(error) or type(error).__name__
