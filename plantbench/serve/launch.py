"""Launches the child process, and is what that process runs. It imports little, so that `run` can do this first."""

import gc
import signal
import subprocess
import sys
from importlib import import_module

STANDARD_ERROR = 2

Child = subprocess.Popen[bytes]


def launch(*, hmi: bool) -> Child:
    """The child does its slow imports, and then waits for its orders on standard input."""
    ahead = ["plantbench.hmi.server", "plantbench.hmi.training.service"] if hmi else []
    # -P keeps the working folder off the import path, where a user's own files could shadow a library.
    command = [sys.executable, "-P", "-m", __name__, *ahead]
    log = STANDARD_ERROR if sys.stdout is sys.stderr else None  # standard output may be kept for JSON
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=log)


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the whole process group; the parent decides
    gc.disable()  # until the servers are up: what starting makes is not garbage, and looking through it is slow
    for module in sys.argv[1:]:
        import_module(module)
    import_module("plantbench.serve.child_main").main()
