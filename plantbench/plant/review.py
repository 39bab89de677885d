"""Looks a finished machine class over, once, for the mistakes that Python itself would let pass."""

import inspect
from collections.abc import Iterator
from weakref import WeakSet

from plantbench.errors import unknown
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.declarations import Action, Fault, Incident, Probe, Remedy, StoredEnergy
from plantbench.plant.machine import GATHERED, Machine, MachineType
from plantbench.plant.source import DeclarationError, Use, declared_twice, declaring, file_of, mistake, place, uses
from plantbench.plant.tags import Tag

_TAKEN = {name for name in (*vars(Machine), *inspect.get_annotations(Machine)) if not name.startswith("__")}
_TAKEN |= {"__init__"}
_METHODS = {"build": "self", "step": "self, dt", "mend": "self"}
_SETTINGS = {"name", "title", "controller", "sizing", "mimic", "io_type", "parameters_type", "live", *_METHODS}
_reviewed: WeakSet[MachineType] = WeakSet()


def lineage(machine: MachineType) -> list[type]:
    """The class and its bases, short of `Machine`."""
    return [cls for cls in machine.__mro__ if cls not in Machine.__mro__]


def review(machine: MachineType) -> None:
    """Raises the first mistake found."""
    if machine in _reviewed:
        return
    if machine.step is Machine.step:
        raise mistake(machine, "", "it has no step(self, dt) method, which moves the parts and sets the sensors")
    homes = {f"{cls.__module__}:{cls.__name__}" for cls in machine.__mro__}
    if machine.name.lower() in BUILT_IN and BUILT_IN[machine.name.lower()] not in homes:
        raise mistake(machine, "name", f'{machine.name.lower()} is a built-in machine; set name = "my_{machine.name}"')
    for cls in (machine, machine.io_type, machine.parameters_type):
        for name in declared_twice(cls):
            raise mistake(cls, name, "it is declared twice")
    _review_parameters(machine)
    for cls in lineage(machine):
        for name, member in vars(cls).items():
            for problem in (*_member_problems(cls, name, member), *_name_problems(machine, member)):
                raise mistake(cls, name, problem)
        for use in uses(cls):
            for problem in _use_problems(machine, use):
                raise DeclarationError(f"{place(cls, line=use.line)}: {problem}")
    _reviewed.add(machine)


def _review_parameters(machine: MachineType) -> None:
    parameters = machine.parameters_type
    for name, parameter in parameters.declared().items():
        kind = parameters.model_fields[name].annotation
        if kind not in (bool, int, float):
            raise mistake(parameters, name, "annotate the parameter as bool, int or float")
        if name != name.lower():
            raise mistake(parameters, name, "a parameter's name is in lower case")
        with declaring(parameters, name):
            parameter.read(parameter.default, kind)


def _member_problems(cls: type, name: str, member: object) -> Iterator[str]:
    declaration = isinstance(member, Probe | Fault | Incident | Action | StoredEnergy)
    if isinstance(member, Tag):
        yield "a tag belongs in the machine's MachineIO class"
    elif name == "__init__":
        yield "make the parts in build(self) instead"
    elif name in _TAKEN and (declaration or name not in _SETTINGS | GATHERED):
        if not (declaration and type(member) is type(vars(Machine).get(name))):  # an action may replace an action
            yield f"Machine uses the name {name} itself; choose another"
    elif name in _METHODS:
        yield from _takes(member, name, _METHODS[name])
    elif isinstance(member, Probe):
        yield from _takes(member.read, name, "self")
    elif isinstance(member, Action):
        yield from _takes(member.do, name, "self")
    elif isinstance(member, StoredEnergy):
        yield from _takes(member.present, name, "self")
    elif isinstance(member, Fault):
        yield from _takes(member.apply, name, "self, present" if member.value is None else "self, size")
    elif name == "mimic" and member is not None and not (drawing := file_of(cls).parent / str(member)).is_file():
        yield f"there is no file {drawing}"


def _name_problems(machine: MachineType, member: object) -> Iterator[str]:
    """Of the other declarations that this one names."""
    if isinstance(member, StoredEnergy) and member.release:
        if member.release not in machine.actions:
            yield str(unknown("action", member.release, machine.actions))
        elif machine.actions[member.release].reaches_in:
            yield f"{member.release} makes it safe to reach in, so it must be done from outside"
    elif isinstance(member, Remedy):
        for name in set(member.mends) - machine.faults.keys() - machine.sensor_faults.keys():
            yield str(unknown("fault", name, machine.faults))


def _takes(method: object, name: str, arguments: str) -> Iterator[str]:
    try:
        inspect.signature(method).bind(*arguments.split(","))  # type: ignore[arg-type]
    except TypeError:
        yield f"write it as def {name}({arguments})"
    if inspect.isgeneratorfunction(method) or inspect.iscoroutinefunction(method):
        yield "with yield or async it would never run; start what takes time with self.env.process"


def _use_problems(machine: MachineType, use: Use) -> Iterator[str]:
    name, tags, parameters = use.name, machine.io_type.tags, machine.parameters_type
    if use.of == "io":
        if name not in tags and (use.written or not hasattr(machine.io_type, name)):
            yield str(unknown("tag", name, tags))
        elif use.written and tags[name].kind == "actuator":
            yield f"{name} is an actuator, which the controller writes; the model only reads it"
    elif use.of == "p":
        if name not in parameters.model_fields and not hasattr(parameters, name):
            yield str(unknown("parameter", name, parameters.model_fields))
        elif use.written:
            yield f"the parameter {name} cannot change in a run; copy it to an attribute in build"
    elif use.written and not use.in_place:
        if name in _TAKEN and name != "locked_out":
            yield f"Machine uses self.{name} itself; choose another name"
        elif any(name in each for each in (machine.probes, machine.faults, machine.incidents, machine.actions)):
            yield f"self.{name} hides the declaration of the same name"
