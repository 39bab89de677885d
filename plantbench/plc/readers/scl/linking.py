"""Makes one program of a PLC's sources and tag tables, with what TIA Portal provides and does not export."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import TypeVar

from plantbench.plc import model as m
from plantbench.plc.addresses import scl_address
from plantbench.plc.problems import Place, Problem
from plantbench.plc.readers.scl import cpu

Declared = TypeVar("Declared", m.Unit, m.DataType, m.Variable)

_TYPES = {"X": "BOOL", "B": "BYTE", "W": "WORD", "D": "DWORD"}
_OPERATIONS = dict.fromkeys(("TON", "TOF", "TP", "TONR"), "IEC_TIMER")
_OPERATIONS |= dict.fromkeys(("CTU", "CTD", "CTUD"), "IEC_COUNTER")
_INSTANCE = re.compile(r"(.+)_DB(?:_\d+)?")  # as the editor names one


def link(project: m.Project) -> None:
    project.units, project.types = _once(project.units), _once(project.types)
    project.globals = _once(project.globals)
    _shorten_calls(project)
    used = dict(_used_globals(project))
    _drop_idle_rows(project, used)
    _declare_addresses(project, used)
    _declare_instances(project)
    cpu.add_system_bits(project, used)
    cpu.schedule(project)


def _drop_idle_rows(project: m.Project, used: Mapping[str, object]) -> None:
    """A tag that cannot be read, or that the tables give twice, does no harm unless the program uses it."""
    names = Counter(each.name.upper() for each in project.globals)
    spoiled = {each.name.upper().removeprefix("THE TAG ") for each in project.types if each.name.startswith("the tag ")}
    idle = {key for key, times in names.items() if (times > 1 or key in spoiled) and key not in used}
    theirs = {f"THE TAG {key}" for key in idle}
    project.types = [each for each in project.types if each.name.upper() not in theirs]
    project.globals = [each for each in project.globals if each.name.upper() not in idle or each.place.source.text]


def _once(declared: list[Declared]) -> list[Declared]:
    """A source that is generated with its dependent blocks repeats what other files have."""
    first: dict[tuple[str, bool], Declared] = {}
    kept = []
    for each in declared:
        other = first.setdefault((each.name.upper(), getattr(each, "stub", False)), each)
        if other is each or _contents(other) != _contents(each):
            kept.append(each)
    return kept


def _contents(declared: Declared) -> list[object]:
    parts = (declared.variables, declared.body, declared.returns) if isinstance(declared, m.Unit) else declared
    comments = {each.comment for each in m.walk(parts) if isinstance(each, m.Variable)} | {""}
    nodes = (each for each in m.walk(parts) if not (isinstance(each, str) and each in comments))
    return [str(each).upper() if isinstance(each, str | int | float) else type(each) for each in nodes]


def _shorten_calls(project: m.Project) -> None:
    """STEP 7 names the block before its instance, as FB1.DB1(...), and needs no source of that data block."""
    blocks = {each.name.upper() for each in project.units if each.kind == "FUNCTION_BLOCK"} | {*_OPERATIONS}
    names = {each.name.upper() for each in project.globals}
    for unit in project.units:
        own = {each.name.upper() for each in unit.variables}
        for call in (node for node in m.walk(unit.body) if isinstance(node, m.Call)):
            if not (isinstance(call.callee, m.Member) and isinstance(block := call.callee.base, m.Name)):
                continue
            if (key := block.name.upper()) in blocks and key not in own and key not in names:
                call.callee = m.Global(block.place, name := call.callee.name)
                if name.upper() not in names:
                    names.add(name.upper())
                    project.globals.append(_instance(block.place, name, block.name))


def _instance(place: Place, name: str, kind: str) -> m.Variable:
    return m.Variable(place, name, m.NamedType(place, kind), "GLOBAL", m.StartValues(place, [], []))


def _used_globals(project: m.Project) -> Iterator[tuple[str, m.Name | m.Address]]:
    """The names in capitals that may be those of globals, and the addresses, each with a place that has it."""
    for unit in project.units:
        own = {each.name.upper() for each in unit.variables}
        for node in m.walk([unit.variables, unit.body]):
            if isinstance(node, m.Address) and scl_address(node.address):
                yield scl_address(node.address), node
            elif isinstance(node, m.Global) or (type(node) is m.Name and node.name.upper() not in own):
                yield node.name.upper(), node
    for node in m.walk([project.types, [each for each in project.globals if not each.address]]):
        if isinstance(node, m.Name):
            yield node.name.upper(), node


def _declare_addresses(project: m.Project, used: dict[str, m.Name | m.Address]) -> None:
    """An address means the tag that is there. One with no tag is a global of its own, as is STEP 7's MW10."""
    known, names = {each.address for each in project.globals}, {each.name.upper() for each in project.globals}
    for key, node in used.items():
        address = scl_address(key) if not isinstance(node, m.Global) and key not in names else ""
        if address and (address not in known or isinstance(node, m.Name)):
            name = node.name if isinstance(node, m.Name) else address.replace("X", "")
            kind = m.NamedType(node.place, _TYPES[address[2]])
            project.globals.append(m.Variable(node.place, name, kind, "GLOBAL", address=address))


def _declare_instances(project: m.Project) -> None:
    """The editor makes the data block of a timer, a counter or a block's call, and they are seldom exported."""
    names = {each.name.upper() for each in project.globals} | {each.name.upper() for each in project.units}
    blocks = {each.name.upper(): each.name for each in project.units if each.kind == "FUNCTION_BLOCK"}

    def declare(place: Place, name: str, kind: str) -> None:
        names.add(name.upper())
        project.globals.append(_instance(place, name, kind))

    for call in (node for unit in project.units for node in m.walk(unit.body) if isinstance(node, m.Call)):
        callee = call.callee
        owner = callee.base if isinstance(callee, m.Member) else callee
        if not isinstance(owner, m.Global) or owner.name.upper() in names:
            continue
        if isinstance(callee, m.Member):
            if kind := _OPERATIONS.get(callee.name.upper()):
                declare(owner.place, owner.name, kind)
        elif named := _INSTANCE.fullmatch(owner.name.upper()):
            if named[1] in ("R_TRIG", "F_TRIG"):
                declare(owner.place, owner.name, named[1])
            elif kind := blocks.get(named[1]):
                declare(owner.place, owner.name, kind)
                message = f'"{owner.name}" is not in these files, and is taken as an instance of "{kind}"'
                project.warnings.append(Problem(owner.place, f"{message} with the block's own start values"))
