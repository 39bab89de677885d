"""`plantbench new`: a small project that runs at once, to be turned into the user's own machine."""

import argparse
import json
import keyword
import re
import sys
from importlib.util import find_spec
from pathlib import Path
from string import Template

from plantbench.bench.reference import ProgramFile
from plantbench.cli.controller_options import add_program_options
from plantbench.cli.map_options import add_table_options
from plantbench.errors import InputError
from plantbench.maps.tables.options import with_options
from plantbench.plant.built_in import BUILT_IN
from plantbench.windows import shell_word

TEMPLATE = Path(__file__).parent / "template"  # each file ends in .tmpl, so that no tool takes it for our own


def add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "name", nargs="?", metavar="NAME", help="the name of the machine and of its new folder, as lift_station"
    )
    what = "make a machine file from this tag table or PLC program; without it, the project is in Python"
    parser.add_argument("--from", dest="source", metavar="FILE", help=what)
    add_table_options(parser.add_argument)
    add_program_options(parser, with_map=False)
    parser.add_argument(
        "--schema", action="store_true", help="print the JSON Schema of machine files, and write nothing"
    )


def main(args: argparse.Namespace) -> int:
    if args.schema:
        from plantbench.plant.machinefile.schema import machine_schema

        print(json.dumps(machine_schema(), indent=1))
        return 0
    if args.name is None:
        raise InputError("give the new machine a name, as in 'plantbench new lift_station'")
    folder = Path(args.name)
    _check_spelling(folder.name)
    if args.source:
        from plantbench.cli.draft import drafted  # with the compiler and the readers of tag tables

        path = with_options(args.source, args.map_column, args.map_set)
        files, steps = drafted(folder, ProgramFile(path, args.dialect, None, tuple(args.stub)))
    elif args.dialect or args.stub or args.map_column or args.map_set:
        raise InputError("--dialect, --stub, --map-column and --map-set go with --from")
    else:
        files, steps = _from_template(folder.name)
    try:
        if folder.exists() and not (folder.is_dir() and not any(folder.iterdir())):
            raise InputError(f"{folder} already exists; choose another name, or move it away")
        for path, text in files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_text(text, encoding="utf-8")
    except OSError as error:
        raise InputError(f"{folder}: {error.strerror}") from None
    print(f"Wrote {', '.join(files)} in {folder}. Next:\n")
    print("\n".join(f"  {step}" for step in (f"cd {shell_word(folder)}", "plantbench test scenarios", *steps)))
    return 0


def _from_template(name: str) -> tuple[dict[str, str], list[str]]:
    """The files of a project in Python, and the commands to try on it."""
    words = {"name": name, "Class": name.title().replace("_", ""), "title": name.replace("_", " ").capitalize()}
    files = {
        str(file.relative_to(TEMPLATE).with_suffix("")).replace("NAME", name): file.read_text(encoding="utf-8")
        for file in sorted(TEMPLATE.rglob("*.tmpl"))
    }
    _check_name(name, words["Class"], files[f"{name}.py"])
    filled = {path: Template(text).substitute(words) for path, text in files.items()}
    return filled, [f"plantbench run {name}.py:{words['Class']}"]


def _check_spelling(name: str) -> None:
    """It becomes the name of files, and a part of every OPC UA node's name."""
    if not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", name) or len(name) > 40:
        nearest = "_".join(re.findall(r"[a-z0-9]+", re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower()))
        example = nearest if re.fullmatch(r"[a-z]\w{0,39}", nearest) else "lift_station"
        raise InputError(f"{name[:80]!r} cannot be a name: use up to 40 of a-z, 0-9 and _, as {example}")
    if name in BUILT_IN:
        raise InputError(f"the name {name} is taken by a built-in machine; choose another, as my_{name}")


def _check_name(name: str, class_name: str, code: str) -> None:
    """In Python it becomes a module, a class and a package too."""
    imported = re.findall(r"\w+", " ".join(re.findall(r"^from \S+ import (\([^)]*|.*)", code, re.MULTILINE)))
    if keyword.iskeyword(name) or keyword.iskeyword(class_name) or name in sys.stdlib_module_names:
        taken = "Python"
    elif (spec := find_spec(name)) and spec.origin:  # a mere folder has none
        taken = "an installed module"
    elif {class_name, f"{class_name}IO"} & {*imported, "Trip"}:
        taken = "a class that the project uses"
    else:
        return
    raise InputError(f"the name {name} is taken by {taken}; choose another, as my_{name}")
