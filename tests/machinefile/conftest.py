import textwrap
from pathlib import Path

import pytest

from plantbench import Bench


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def write(text, name="rig.machine.yaml"):
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return name

    return write


@pytest.fixture
def rig(write):
    """A bench with no controller, of the parts given, a line for each; further sections follow them."""

    def rig(parts, rest="", **options):
        text = "version: 1\nparts:\n" + textwrap.indent(textwrap.dedent(parts).strip(), "  ") + "\n"
        return Bench(write(text + textwrap.dedent(rest)), **{"controller": None} | options)

    return rig
