"""The parts of `soak.py`."""

import time

PATIENCE = 30.0  # s for any answer; the soak judges right and wrong, and reports how slow


class Unsound(Exception):
    """Something that the soak found wrong."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise Unsound(complaint)


def say(text: str) -> None:
    print(time.strftime("%H:%M:%S"), text, flush=True)
