"""The manual's pages on modelling and on the API, run as they are written."""

import ast
import inspect
import os
import re
import shlex
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from waiting import wait_for

import plantbench
from plantbench.bench.loading import load_machine
from plantbench.controllers import State
from plantbench.hmi.display import load_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.words import Words
from plantbench.plant import parts
from plantbench.plant.built_in import BUILT_IN

pytestmark = pytest.mark.usefixtures("folder")

DOCS = Path(__file__).parents[2] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def blocks(name):
    return re.findall(r"^```(\w+)\n(.*?)^```", page(name), re.DOTALL | re.MULTILINE)


def test_the_tutorial(cli, plantbench_run, folder, monkeypatch):
    def carry_out(line):
        words = shlex.split(line, comments=True)
        if words[0] == "cd":
            monkeypatch.chdir(words[1])
        elif words[0] == "pip":
            offline = {"PIP_NO_INDEX": "1", "PIP_NO_BUILD_ISOLATION": "0", "PIP_DISABLE_PIP_VERSION_CHECK": "1"}
            target = {"PIP_TARGET": str(folder / "site")}
            subprocess.run([sys.executable, "-m", *words], env=os.environ | offline | target, check=True)
            monkeypatch.syspath_prepend(folder / "site")
        elif words[:2] == ["plantbench", "run"]:  # test_installed.py has the servers
            served = plantbench_run(*words[2:], "--no-hmi", "--no-opcua")
            wait_for(lambda: all(file.stat().st_size for file in Path().glob("*.jsonl")), "the first tick")
            assert served.stop() == 0
        else:
            assert words[0] == "plantbench"
            said.append(cli(shlex.join(words[1:]), status=1 if "# exits with 1" in line else 0))

    said = []
    for language, text in blocks("how-to/python-machine.md"):
        first, _, rest = text.partition("\n")
        if language == "sh":
            for line in text.splitlines():
                carry_out(line)
        elif language == "toml":
            assert text in Path("pyproject.toml").read_text()
        elif language == "text":
            machine = load_machine("day_tank.py:DayTank")
            assert {"level", "inlet_open"} <= set(load_mimic(load_display(machine), Words()).faceplates)
            Path("day_tank.py").write_text(Path("day_tank.py").read_text().replace("io.level =", "io.levle ="))
            assert cli("tags day_tank.py:DayTank", status=2) == text
        else:
            file = Path(first.split()[1])
            file.parent.mkdir(exist_ok=True)
            file.write_text(f"{file.read_text()}\n\n{rest}" if file.exists() else rest)
    assert "inflow=160" in "".join(said).replace('"', "").replace("'", "")  # twice the draw
    assert any("inlet_seized" in file.read_text() for file in Path("sweep-scenarios").glob("*.yaml"))


@pytest.mark.parametrize("name", ["reference/python.md", "reference/python-parts.md", "reference/serving.md"])
def test_the_code_of_a_page_runs(name):
    code = "\n".join(text for language, text in blocks(name) if language == "python")
    assert "assert " in code
    exec(compile(code, name, "exec"), {"__name__": "page"})  # noqa: S102


def test_the_table_of_states_is_true():
    assert dict(re.findall(r"\| (\d+) `([A-Z]+)`", page("reference/python.md"))) == {str(int(s)): s.name for s in State}


def written_signature(function):
    words = []
    for name, argument in inspect.signature(function).parameters.items():
        if argument.kind is argument.KEYWORD_ONLY and "*" not in words:
            words.append("*")
        words += [] if name == "self" else [name + "?" * (argument.default is not argument.empty)]
    return f"{function.__name__}({', '.join(words)})"


@pytest.mark.parametrize("name", parts.__all__)
def test_each_part_is_listed_as_it_is(name):
    part = getattr(parts, name)
    (row,) = [
        line
        for line in page("reference/python-parts.md").splitlines()
        if line.startswith(f"| `{written_signature(part)}`")
    ]
    source = "".join(map(inspect.getsource, getattr(part, "__mro__", (part, object))[:-1]))
    for member, call in re.findall(r"`(\w+)(\([^`]*\))?`", row.split("|", 2)[2]):
        if call:
            assert written_signature(getattr(part, member)) == member + call
        else:
            assert re.search(rf"(self\.|def ){member}\b", source), member


def public():
    rows = re.findall(r"^\| `(plantbench[\w.]*)` \| (.*) \|$", page("reference/python.md"), re.MULTILINE)
    return {module: set(re.findall(r"`(\w+)`", names)) for module, names in rows}


def test_the_public_names_are_those_that_the_modules_export():
    listed = {module: names for module, names in public().items() if names}
    assert len(listed) > 5
    for module, names in listed.items():
        found = import_module(module)
        assert names == set(getattr(found, "__all__", names & vars(found).keys())), module


def taken_from_plantbench(file):
    """Each (module, name) that a file imports from plantbench, or reads from a module that it has imported."""
    nodes = list(ast.walk(ast.parse(file.read_bytes())))
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from ((each.name, "") for each in node.names if each.name.startswith("plantbench"))
        elif isinstance(node, ast.ImportFrom) and node.level > 1:
            yield "..", ""
        elif isinstance(node, ast.ImportFrom) and not node.level and node.module.startswith("plantbench"):
            for each in node.names:
                if not inspect.ismodule(getattr(__import__(node.module, fromlist=[each.name]), each.name)):
                    yield node.module, each.name
                elif each.name not in public().get(node.module, ()):
                    reads = [n for n in nodes if isinstance(n, ast.Attribute) and isinstance(n.value, ast.Name)]
                    module, alias = f"{node.module}.{each.name}", each.asname or each.name
                    yield from ((module, n.attr) for n in reads if n.value.id == alias)


@pytest.mark.parametrize("folder", [*BUILT_IN, "lift"])
def test_a_built_in_machine_imports_nothing_private_and_nothing_of_another_machine(folder):
    allowed = public()
    files = list((Path(plantbench.__file__).parent / "machines" / folder).glob("*.py"))
    assert len(files) > 5
    for file in files:
        for module, name in taken_from_plantbench(file):
            listed = "plantbench.sizing.formulas" if module.startswith("plantbench.sizing.formulas.") else module
            assert listed in allowed and "._" not in f"{module}.{name}", (file, module)
            assert not allowed[listed] or name in allowed[listed], (file, module, name)
