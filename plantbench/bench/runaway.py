"""Ends a user's Python that never returns, by raising an exception in it.

A thread glances at the other threads' stacks, so a tick pays nothing. It counts glances and not time, and so
is not misled when the process has been suspended.
"""

import os
import signal
import sys
import threading
import time
import traceback
from collections.abc import Callable
from types import CodeType, FrameType

from plantbench.errors import InputError

VARIABLE = "PLANTBENCH_SCAN_LIMIT"  # s; 0 for no limit
SCAN_LIMIT = 10.0  # s
AT_START = 3  # times that limit, for an import or a `setup`
GLANCES = 20  # in the limit
DEBUGGERS = ("bdb", "pdb", "pydevd", "_pydevd_bundle", "debugpy")

_patience: dict[CodeType, int] = {}  # glances, for each function that is watched


class NeverReturns(SystemExit):
    """As a SystemExit it passes the user's `except Exception`, and is reported wherever a `sys.exit()` would be."""

    def __str__(self) -> str:
        return (
            "it was still here when its time ran out. A controller must return from each scan, and the machine "
            f"moves only between scans, so wait with a timer and not a loop or a sleep. {VARIABLE} sets the seconds."
        )


def is_a_users(kind: type) -> bool:
    return not kind.__module__.startswith("plantbench.")


def watch(function: Callable[..., object], limits: int = 1) -> None:
    """From now on, no call of this function of ours may last longer than so many scan limits."""
    if function.__code__ in _patience or not (limit := _limit()):
        return
    if not _patience:
        threading.Thread(target=_keep_watch, args=[limit / GLANCES], name="runaway watch", daemon=True).start()
    _patience[function.__code__] = limits * GLANCES
    in_main = threading.current_thread() is threading.main_thread()
    if sys.platform != "win32" and in_main and signal.getsignal(signal.SIGURG) == signal.SIG_DFL:
        signal.signal(signal.SIGURG, lambda *_: None)  # which wakes it from a sleep or a read


def _limit() -> float:
    given = os.environ.get(VARIABLE) or str(SCAN_LIMIT)
    if not given.replace(".", "", 1).isdecimal():
        raise InputError(f"{VARIABLE} is a number of seconds, or 0 for no limit, not {given[:40]!r}")
    return min(float(given), 86400)


def _keep_watch(period: float) -> None:
    seen: dict[FrameType, int] = {}  # how often each call has been found under way
    caught: set[CodeType] = set()
    while True:
        time.sleep(period)
        seen = _glance(seen, caught)


def _glance(before: dict[FrameType, int], caught: set[CodeType]) -> dict[FrameType, int]:
    seen = {}
    for thread, top in sys._current_frames().items():
        stack = [frame for frame, _ in traceback.walk_stack(top)]
        depth = next((at for at, frame in enumerate(stack) if frame.f_code in _patience), None)
        if depth is None or any(map(_is_a_debuggers, stack[:depth])):
            continue
        call, inside = stack[depth], stack[:depth]
        patience = _patience[call.f_code]
        seen[call] = glances = before.get(call, 0) + 1
        # The next test meets the same loop, and need not wait as long for it.
        if glances == patience // 10 + 1 and inside and inside[0].f_code in caught:
            seen[call] = glances = patience + 1
        if glances == patience + 1:
            caught.update(frame.f_code for frame in inside[:1])
            _interrupt(thread)
        elif glances > patience + GLANCES:
            _give_up(inside)
    return seen


def _is_a_debuggers(frame: FrameType) -> bool:
    return str(frame.f_globals.get("__name__")).partition(".")[0] in DEBUGGERS


def _interrupt(thread: int) -> None:
    import ctypes

    ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(thread), ctypes.py_object(NeverReturns))
    if sys.platform != "win32":
        signal.pthread_kill(thread, signal.SIGURG)


def _give_up(inside: list[FrameType]) -> None:
    """It has caught the exception, or waits where none can reach it."""
    where = traceback.StackSummary.extract((frame, frame.f_lineno) for frame in reversed(inside))
    print(f"plantbench: a controller could not be stopped:\n{''.join(where.format())}{NeverReturns()}", file=sys.stderr)
    sys.stderr.flush()
    os._exit(1)
