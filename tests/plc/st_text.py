"""Short ways to try a piece of Structured Text, and to scan any program."""

import pytest

from plantbench.plc import LoadError, Program


def program(variables, body="", before=""):
    """The body starts on line 3, if nothing comes before."""
    return f"{before}PROGRAM main\nVAR {variables} END_VAR\n{body}\nEND_PROGRAM\n"


def loaded(folder, text, dialect=None, **options):
    path = folder / "main.st"
    path.write_text(text, encoding="utf-8")
    return Program.load(path, dialect=dialect, **options)


def scanned(folder, text, dialect=None, scans=1):
    plc = loaded(folder, text, dialect)
    for _ in range(scans):
        plc.scan()
    return plc


def problems(folder, text, dialect=None):
    with pytest.raises(LoadError) as caught:
        loaded(folder, text, dialect)
    return caught.value.problems


def scan(plc, **values):
    """One scan of a program in any language, after these variables have been set."""
    for name, value in values.items():
        plc[name] = value
    plc.scan()
    return plc
