"""The public names and the parts are as the manual lists them, and the built-in machines use nothing else."""

import ast
import inspect
import re
from importlib import import_module
from pathlib import Path

import pytest
from manual.pages import text

import plantbench
from plantbench.plant import parts
from plantbench.plant.built_in import BUILT_IN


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
        for line in text("docs/reference/python-parts.md").splitlines()
        if line.startswith(f"| `{written_signature(part)}`")
    ]
    source = "".join(map(inspect.getsource, getattr(part, "__mro__", (part, object))[:-1]))
    for member, call in re.findall(r"`(\w+)(\([^`]*\))?`", row.split("|", 2)[2]):
        if call:
            assert written_signature(getattr(part, member)) == member + call
        else:
            assert re.search(rf"(self\.|def ){member}\b", source), member


def public():
    rows = re.findall(r"^- `(plantbench[\w.]*)`: (.*(?:\n  .*)*)", text("docs/reference/python.md"), re.MULTILINE)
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
