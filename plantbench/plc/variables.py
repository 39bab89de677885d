"""Finds a running program's variables by name or by address."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import replace
from functools import reduce

from plantbench.errors import InputError, unknown
from plantbench.plc import model as m
from plantbench.plc import runtime
from plantbench.plc.access import Reference, short_name
from plantbench.plc.addresses import normal_address, scl_address
from plantbench.plc.compiler.output import Compiled
from plantbench.plc.types import Array, Elementary, Struct

_ADDRESS = re.compile(r"%[IQM][XBWDL]?\d+(\.\d+)*", re.IGNORECASE)
_STEP = re.compile(r'\s*(?:\.?\s*(?:"([^"]+)"|([^\s.\[\]"]+(?: +[^\s.\[\]"]+)*))|\[([-+\d\s,]+)\])')


class Variables:
    """The names that mean something from outside: the entry's variables, the globals, and addresses."""

    def __init__(self, compiled: Compiled, memory: runtime.Memory) -> None:
        self.compiled = compiled
        self.root = Reference("", compiled.memory, [memory], 0, compiled.tasks[0].instance, memory)
        self.entries = [self.root.of(task.instance) for task in compiled.tasks]
        self._aliases = {(each.owner.upper(), each.variable.name.upper()): each for each in compiled.project.aliases}

    def outermost(self) -> list[Reference]:
        """The globals, and the variables of each program, under the shortest names that tell them apart."""
        programs = self.programs()
        instances = {each.field for each in programs}
        found = [each for each in self.root.parts() if each.field not in instances]
        known = {each.field for each in found}
        own = [(program, each) for program in programs for each in program.parts() if each.field not in known]
        owners = {"": self.root} | {each.type.name.upper(): each for each in programs}
        for (owner, name), alias in self._aliases.items():
            if owner in owners and (owner or name not in self.compiled.memory.fields):
                with suppress(InputError):  # it stands for something that is left out
                    aliased = self._aliased(owners[owner], alias)
                    if owner:
                        own.append((owners[owner], aliased))
                    else:
                        found.append(aliased)
        names = [each.field.variable.name.upper() for each in (*found, *(each for _, each in own))]
        twice = {name for name, times in Counter(names).items() if times > 1}
        for program, each in own:
            short = each.field.variable.name
            alone = short.upper() not in twice and any(program.field is entry.field for entry in self.entries)
            found.append(replace(each, name=short) if alone else each)
        return found

    def programs(self) -> list[Reference]:
        """The entries, and the programs that they call."""
        entries = {entry.field for entry in self.entries}
        others = [(each, each.type) for each in self.root.parts() if each.field not in entries]
        called = [
            each for each, kind in others if isinstance(kind, Struct) and kind.unit and kind.unit.kind == "PROGRAM"
        ]
        return self.entries + called

    def timers(self) -> list[tuple[Reference, Reference]]:
        """ET and PT of every instance that has both."""
        found, waiting = [], [self.root]
        while waiting:
            each = waiting.pop()
            kind = each.type
            if isinstance(kind, Struct) and all(
                name in kind.fields and kind.fields[name].type.kind == "duration" for name in ("ET", "PT")
            ):
                found.append((each.member("ET"), each.member("PT")))
            elif isinstance(kind, Struct) and "#SINCE" in kind.fields:  # Logix's, which count milliseconds
                time = self.compiled.dialect.types["TIME"]
                found.append((replace(each.member("ACC"), type=time), replace(each.member("PRE"), type=time)))
            elif isinstance(kind, Struct) or (isinstance(kind, Array) and not isinstance(kind.element, Elementary)):
                waiting += each.parts()
        return found

    def find(self, path: str) -> Reference:
        if self.compiled.dialect.scl and path.strip().upper() not in self.compiled.memory.fields:
            if address := scl_address(path):
                return self._at(address)
            if re.match(r"\s*%?DB\d+\.DB[XBWD]\d", path, re.IGNORECASE):
                raise InputError(f'{path[:80]}: a source has no data block\'s number; write the names, as "DB".member')
        if _ADDRESS.fullmatch(path.strip()):
            return self._at(normal_address(path.strip()))
        if (whole := self.compiled.memory.fields.get(path.strip().upper())) and re.search(r'[.\["#]', path):
            return self.root.of(whole)  # a Siemens tag can be called Clock_2.5Hz or Level [mm]
        steps: list[str | int] = []
        at = 0
        while at < len(path.rstrip()):
            step = _STEP.match(path, at)
            if not step or not all(re.fullmatch(r"\s*[-+]?\d{1,18}\s*", each) for each in (step[3] or "0").split(",")):
                raise InputError(f"{path[:80]!r} is no variable; write one like motor, timer.Q or level[3]")
            name = step[1] or (step[2] or "").removeprefix("#" * self.compiled.dialect.scl)  # elsewhere # marks a wire
            steps += [int(each) for each in step[3].split(",")] if step[3] else [name]
            at = step.end()
        found, rest = self._first(steps)
        return reduce(self._step, rest, found)

    def _step(self, owner: Reference, step: str | int) -> Reference:
        if isinstance(step, int):
            return owner.element(step)
        alias = self._aliases.get((owner.type.name.upper(), step.upper()))
        return self._aliased(owner, alias) if alias else owner.member(step)

    def _aliased(self, owner: Reference, alias: m.Alias) -> Reference:
        found = owner if alias.local else self.root
        for step in alias.path:
            program = [each for each in self.entries if found is self.root and each.type.name == step]
            found = program[0] if program else found.member(step) if isinstance(step, str) else found.element(step)
        name = f"{owner.name}.{alias.variable.name}".removeprefix(".")
        return replace(found, name=name, field=replace(found.field, variable=alias.variable), outermost=found.root)

    def located(self) -> dict[str, Reference]:
        """By address."""
        found = {address: self.root.of(field) for address, field in self.compiled.located.items()}
        return found | {each.address: self.find(each.name) for each in self.compiled.configured}

    def _at(self, address: str) -> Reference:
        located = self.located()
        if address not in located and self.compiled.dialect.scl and address[2] == "X":
            byte, bit = map(int, address[3:].split("."))
            for size, count in (("B", 1), ("W", 2), ("D", 4)):  # a word's first byte is its highest
                for first in range(byte - count + 1, byte + 1):
                    if (word := located.get(f"{address[:2]}{size}{first}")) and word.type.kind in ("integer", "bits"):
                        return word.member(str(8 * (first + count - 1 - byte) + bit))
        if address not in located:
            raise InputError(f"the program has no variable at {address}")
        return located[address]

    def _enum_value(self, steps: list[str | int]) -> Reference | None:
        """`Filling` or `E_Step.Filling`, as a constant to compare a variable with."""
        structs = (self.compiled.memory, *self.compiled.units.values())
        *owner, name = (str(step).upper() for step in steps)
        for field in (field for struct in structs for field in struct.fields.values()):
            kind = field.type
            if isinstance(kind, Elementary) and owner in ([], [kind.name.upper()]):
                for word in (word for word in kind.values if word.upper() == name):
                    constant = replace(field, variable=replace(field.variable, constant=True, section="VAR"))
                    return Reference(word, kind, [kind.values[word]], 0, constant, self.root.memory)
        return None

    def _first(self, steps: list[str | int]) -> tuple[Reference, list[str | int]]:
        name = str(steps[0]) if steps else ""
        key, memory = name.upper(), self.compiled.memory
        if alias := self._aliases.get(("", key)):
            return self._aliased(self.root, alias), steps[1:]
        found = [
            self._step(entry, name)
            for entry in self.entries
            if key in getattr(entry.type, "fields", ()) or (entry.type.name.upper(), key) in self._aliases
        ]
        if len({each.location for each in found}) > 1:
            raise InputError(f"several programs have {name}; write {' or '.join(each.name for each in found)}")
        if found and not (self.compiled.dialect.scl and key in memory.fields):
            return replace(found[0], name=found[0].field.variable.name), steps[1:]
        if key in memory.fields:
            return self.root.of(memory.fields[key]), steps[1:]
        for entry in self.entries:
            if entry.type.name.upper() in (key, f"PROGRAM:{key}"):  # as Logix calls it
                return entry, steps[1:]
        for count in range(2, min(len(steps), 4) + 1):  # List.name, of a name that several lists have
            if dotted := memory.fields.get(".".join(map(str, steps[:count])).upper()):
                return self.root.of(dotted), steps[count:]
        if lists := [each.variable.name for each in memory.fields.values() if short_name(each).upper() == key]:
            raise InputError(f"several lists have {name}; write {' or '.join(lists)}")
        listed = memory.fields.get(str(steps[1]).upper()) if len(steps) > 1 else None
        if listed and (listed.variable.group.upper() == key or key.startswith("GVL")):
            return self.root.of(listed), steps[2:]
        if steps and (value := self._enum_value(steps)):
            return value, []
        raise unknown("variable", name, [each.name for each in self.outermost()])
