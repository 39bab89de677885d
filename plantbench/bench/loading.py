"""Finds machines and controllers by name. Python is loaded only from where the user points."""

import os
import re
from dataclasses import replace
from importlib.metadata import entry_points
from pathlib import Path
from typing import TYPE_CHECKING, Any

from plantbench.bench import runaway
from plantbench.bench.importing import import_file, load_from_file, load_member, load_object
from plantbench.bench.lookup import family, folder_of
from plantbench.bench.reference import (
    ProgramFile,
    describes_a_line,
    describes_a_machine,
    names_a_file,
    names_a_program,
    parse,
    split_instance,
)
from plantbench.controllers.controller import Controller
from plantbench.errors import InputError, unknown
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.machine import Machine, MachineType
from plantbench.plant.review import review
from plantbench.plant.source import mistake
from plantbench.textfile import split_entry

if TYPE_CHECKING:
    from plantbench.plc.loading import Loaded

ControllerType = type[Controller[Any]]
ControllerSource = str | Path | ProgramFile | ControllerType


def load_machine(machine: str | Path | MachineType) -> MachineType:
    """A built-in machine, one that a package registers under `plantbench.machines`, `path.py:Class`, or a YAML file."""
    found: object = machine
    if isinstance(machine, Path):
        machine = str(machine)
    if isinstance(machine, str):
        instance, rest = split_instance(machine)
        if instance:
            found = named_instance(instance[:-1].lower(), load_machine(rest))
        elif machine.lower() in BUILT_IN:
            found = load_object(BUILT_IN[machine.lower()])
        elif describes_a_machine(machine):
            from plantbench.bench.described import load_described  # with the catalogue of parts

            found = load_described(Path(machine))
        elif machine.lower().endswith((".yaml", ".yml")):
            raise InputError(f"{machine}: the name of a machine file ends in .machine.yaml, and a line's in .line.yaml")
        elif names_a_file(machine):
            found = load_from_file(machine)
        else:
            found = _load_installed(machine)
    if not (isinstance(found, type) and issubclass(found, Machine)) or found is Machine:
        raise InputError(f"{machine} is not a subclass of Machine")
    review(found)
    return found


_instances: dict[tuple[str, MachineType, str], MachineType] = {}


def named_instance(name: str, kind: MachineType, title: str = "") -> MachineType:
    """The same machine under another name, with all its files."""
    if name == kind.name and not title:
        return kind
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", name):
        raise InputError(f"{name[:60]!r} cannot be a machine's name; use up to 40 letters, digits and underscores")
    if name in BUILT_IN and not issubclass(kind, load_machine(name)):
        raise InputError(f"{name} is a built-in machine, and cannot name another")
    if (name, kind, title) not in _instances:
        own = {"name": name, "title": title or name.replace("_", " ").capitalize(), "__module__": kind.__module__}
        _instances[name, kind, title] = type(kind.__name__, (kind,), own)
    return _instances[name, kind, title]


def instance_of(machine: MachineType) -> MachineType | None:
    """The machine that it is a named instance of, if it is one."""
    return next((kind for (_, kind, _), each in _instances.items() if each is machine), None)


def machine_names() -> list[str]:
    """Of the built-in machines and the installed ones."""
    return [*BUILT_IN, *entry_points(group="plantbench.machines").names]


def _load_installed(name: str) -> object:
    installed = entry_points(group="plantbench.machines")
    entries = {entry.value: entry for entry in installed if entry.name.lower() == name.lower()}
    if not entries:
        raise unknown("machine", name, machine_names())
    packages = " and ".join(sorted(entry.dist.name for entry in entries.values() if entry.dist))
    if len(entries) > 1:
        raise InputError(f"the machine {name} is registered by {packages}; uninstall one")
    try:
        return load_object(*entries)
    except InputError as error:
        raise InputError(f"the package {packages} registers {name} as {min(entries)}: {error}") from error


def load_controller(controller: ControllerSource | None, machine: MachineType) -> ControllerType | None:
    """`reference` for the machine's own, `none`, `path.py:Class`, or a PLC program."""
    if isinstance(controller, Path):
        controller = str(controller if names_a_file(str(controller)) else controller.absolute())
    found: object = controller
    if controller is None or (isinstance(controller, str) and controller.lower() == "none"):
        return None
    if isinstance(controller, str) and controller.lower() == "reference":
        if machine.controller is None:
            raise InputError(no_controller(machine))
        if isinstance(machine.controller, ProgramFile):
            return load_controller(machine.controller.from_here(), machine)
        found = load_attached(machine, machine.controller)
    elif isinstance(controller, str) and not names_a_program(controller):
        if not names_a_file(controller):
            raise unknown("controller", controller, ["reference", "none", "path.py:Class", "path.st"])
        runaway.watch(_load_controller_file, runaway.AT_START)
        found = _load_controller_file(controller)
    elif isinstance(controller, str | ProgramFile):
        from plantbench.bench.programs import as_controller, naming_the_map  # the compiler is slow to import

        named = wired_to(machine, ProgramFile(controller) if isinstance(controller, str) else controller)
        loaded = load_program(named)
        with naming_the_map(named):
            return as_controller(loaded, machine, named.map)
    if not (isinstance(found, type) and issubclass(found, Controller)):
        raise InputError(f"{controller} is not a subclass of plantbench.controllers.Controller")
    return found


def wired_to(machine: MachineType, program: ProgramFile) -> ProgramFile:
    """A machine file's map is the machine's wiring, and binds any program. Its dialect and stubs are its program's."""
    if not isinstance(machine.controller, ProgramFile):
        return program
    own = machine.controller.from_here()
    same = os.path.realpath(split_entry(own.path)[0]) == os.path.realpath(split_entry(program.path)[0])
    return program.or_else(own if same else replace(own, dialect=None, stubs=()))


def _load_controller_file(reference: str) -> object:
    """A function of its own, so that the watch passes over other imports."""
    return load_from_file(reference)


def no_controller(machine: MachineType) -> str:
    """For a machine that is to run under its own controller, and has none."""
    if not describes_a_machine(machine.__module__):
        return f"{machine.name} has no reference controller; name one, or none"
    each = ", or one for each of its machines" * describes_a_line(machine.__module__)
    return f"the file of {machine.name} names no 'program'; give it one{each}, or name a controller, or none"


def has_reference(machine: MachineType) -> bool:
    """Whether it has a controller to compare others with. The program that a machine file names is itself on trial."""
    return machine.controller is not None and not isinstance(machine.controller, ProgramFile)


def load_program(named: ProgramFile) -> "Loaded":
    from plantbench.plc import Stub, loading

    stubs: list[Any] = []
    for each in named.stubs:
        if each.lower().endswith(".py"):
            members = vars(import_file(Path(each))).values()
            found = [kind for kind in members if isinstance(kind, type) and issubclass(kind, Stub) and kind is not Stub]
            if not found:
                raise InputError(f"{each}: no class here is a subclass of plantbench.plc.Stub")
            stubs += found
        else:
            stubs.append(load_from_file(each) if names_a_file(each) else each)
    return loading.load(named.path, named.dialect, stubs)


def load_attached(machine: MachineType, reference: object) -> Any:
    """What a machine class names as its controller or sizing: itself, `module:name`, or `file.py:name` beside it."""
    if not isinstance(reference, str):
        return reference
    try:
        if names_a_file(reference):
            file, name = parse(reference)
            beside = [folder_of(kind) / file for kind in family(machine)]
            return load_member(next(filter(Path.is_file, beside), beside[0]), name)
        found = load_object(reference)
        return found(machine) if callable(found) and not isinstance(found, type) else found  # it makes them to order
    except InputError as error:
        raise mistake(machine, "controller" if reference == machine.controller else "sizing", error) from error
