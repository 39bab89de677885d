"""Reads the variables that the source names, and remembers which statement last wrote each."""

from collections.abc import Callable
from itertools import compress, count
from operator import is_not, ne
from types import FunctionType
from typing import Any, NamedTuple

from plantbench.plc import model as m
from plantbench.plc import runtime
from plantbench.plc.compiler import python as py
from plantbench.plc.compiler.output import Compiled, Site, Term
from plantbench.plc.problems import ProgramError
from plantbench.plc.spelling import shown, written
from plantbench.plc.types import SECOND, Elementary, clone, copy_into

Location = tuple[int, int]  # a list's id, and an index into it


class Reading(NamedTuple):
    term: Term
    location: Location
    value: Any

    def __str__(self) -> str:
        return f"{written(self.term.node)} = {shown(self.value, self.term.type)}"


class Write(NamedTuple):
    time: float  # s
    site: Site
    value: Any
    readings: list[Reading]  # of the statement, as it ran
    guards: list[tuple[Site, list[Reading]]]  # of the conditions around it, as they were tested

    def explained(self) -> list[str]:
        """The statement, and under it the conditions that led to it, each with its values."""
        shown_lines: dict[str, list[Reading]] = {}  # an IF may stand on one line with its statement
        for site, readings in [(self.site, self.readings), *reversed(self.guards)]:
            text = site.place.text.strip()[:160] if site.place.column else ""
            shown_lines.setdefault(f"{site.place}: {text}" if text else str(site.place), []).extend(readings)
        lines = []
        for line, readings in shown_lines.items():
            lines.append(line)
            if values := ", ".join(dict.fromkeys(map(str, readings))):
                lines.append(f"    with {values}")
        return lines


_ByBits = list[tuple[int, Write]]  # each with a mask of the bits that it still answers for


def _note_bits(known: dict[Location, _ByBits], location: Location, mask: int, write: Write) -> None:
    known[location] = [(mask, write), *((bits & ~mask, each) for bits, each in known.get(location, ()) if bits & ~mask)]


class Reader:
    """Evaluates terms in a frame, outside the scan."""

    def __init__(self, namespace: dict[str, Any]) -> None:
        self._namespace = namespace
        self._finders: dict[int, Callable[[list[Any]], tuple[list[Any], int]] | None] = {}

    def read(self, terms: list[Term], frame: list[Any]) -> list[Reading]:
        """Leaves out arrays and structures, and what an index out of range or a call in an index stands before."""
        readings = []
        for term in terms:
            if id(term) not in self._finders:
                self._finders[id(term)] = self._finder(term)
            if finder := self._finders[id(term)]:
                try:
                    container, key = finder(frame)
                except ProgramError:
                    continue
                value = container[key] if term.bit is None else bool(container[key] >> term.bit & 1)
                readings.append(Reading(term, (id(container), key), value))
        return readings

    def _finder(self, term: Term) -> Callable[[list[Any]], tuple[list[Any], int]] | None:
        if not isinstance(term.type, Elementary) or any(isinstance(each, m.Call) for each in m.walk(term.node)):
            return None
        code = py.compiled(py.function("term", [py.giving(py.row(term.container, term.key))]))
        return FunctionType(code, self._namespace)


class Trace:
    """What traced code reports to."""

    def __init__(self, compiled: Compiled, memory: runtime.Memory, reader: Reader) -> None:
        self._sites, self._memory, self._reader = compiled.sites, memory, reader
        self.asleep = False  # while it is, the code runs as ever and nothing is remembered
        self.tested: dict[Site, list[Reading]] = {}  # each condition, as it was last tested
        self.last: dict[Location, Write] = {}
        self.changed: dict[Location, Write] = {}  # the last write that gave it another value
        self._bits_last: dict[Location, _ByBits] = {}  # the same two for the bits of an integer
        self._bits_changed: dict[Location, _ByBits] = {}

    def writes_of(self, location: Location, bit: int | None = None) -> tuple[Write | None, Write | None]:
        """The last write of a value or of one of its bits, and the last that changed it."""
        if bit is None:
            return self.last.get(location), self.changed.get(location)
        last, changed = (
            next((write for mask, write in each.get(location, ()) if mask >> bit & 1), None)
            for each in (self._bits_last, self._bits_changed)
        )
        return last, changed

    def guard(self, number: int, frame: list[Any]) -> None:
        if self.asleep:
            return
        site = self._sites[number]
        self.tested[site] = self._reader.read(site.reads, frame)

    def write(self, number: int, frame: list[Any], container: list[Any], key: int, value: Any, mask: int) -> None:
        if type(value) is list:
            if not self.asleep:
                self._record_all(self._write(number, frame, value), container[key], value)
            copy_into(container[key], value)
        else:
            if not self.asleep:
                self._record(self._write(number, frame, value), (id(container), key), container[key], mask)
            container[key] = value

    def called(self, number: int, frame: list[Any], instance: list[Any], outputs: tuple[int, ...]) -> None:
        """The outputs of a standard block or a stub count as written by its call."""
        if self.asleep:
            return
        write = self._write(number, frame, None)
        for key in outputs:
            before = self.last.get((id(instance), key))
            self._record(write._replace(value=instance[key]), (id(instance), key), before and before.value)

    def around(self, number: int, frame: list[Any], function: Callable[..., Any], *arguments: Any) -> Any:
        """Calls an instruction in Python. What it changes in its outputs counts as written by the statement."""
        if self.asleep:
            return function(self._memory, *arguments)
        outputs = [(*each, clone(each[0][each[1]])) for each in arguments if type(each) is tuple]
        result = function(self._memory, *arguments)
        write = None
        while outputs:
            container, key, before = outputs.pop()
            if type(before) is list and container[key] != before:
                outputs += [(container[key], at, each) for at, each in enumerate(before)]
            elif type(before) is not tuple and container[key] != before:
                write = write or self._write(number, frame, None)
                self._record(write._replace(value=container[key]), (id(container), key), before)
        return result

    def passed(self, number: int, target: tuple[list[Any], int], output: tuple[list[Any], int], lasts: bool) -> None:
        """What `output => target` has just stored counts as written where the block wrote its output."""
        location, call = (id(target[0]), target[1]), self._sites[number]
        copy, inner = self.last.get(location), self.last.get((id(output[0]), output[1]))
        # A function's frame is new on each call, and may have the id of an old one.
        if copy and inner and copy.site is call and (lasts or (inner.time, inner.value) == (copy.time, copy.value)):
            self.last[location] = write = inner._replace(
                value=copy.value, guards=[*copy.guards, (call, []), *inner.guards]
            )
            if self.changed.get(location) is copy:
                self.changed[location] = write._replace(time=copy.time)

    def _write(self, number: int, frame: list[Any], value: Any) -> Write:
        site = self._sites[number]
        guards = [(each, self.tested.get(each, [])) for each in site.guards]
        return Write(self._memory[runtime.CLOCK] / SECOND, site, value, self._reader.read(site.reads, frame), guards)

    def _record(self, write: Write, location: Location, before: Any, mask: int = -1) -> None:
        self.last[location] = write
        if write.value != before:
            self.changed[location] = write
        if type(write.value) is type(before) is int:
            _note_bits(self._bits_last, location, mask, write)
            if write.value != before:
                _note_bits(self._bits_changed, location, write.value ^ before, write)

    def _record_all(self, write: Write, target: list[Any], values: list[Any]) -> None:
        for key, value in enumerate(values):
            if type(value) is list:
                self._record_all(write, target[key], value)
            else:
                self._record(write._replace(value=value), (id(target), key), target[key])


class LastChanges:
    """Finds the moments that are worth tracing, since a trace keeps only the last change of each value."""

    def __init__(self, memory: runtime.Memory) -> None:
        self._lists, seen = [memory], {id(memory)}
        for each in self._lists:
            inner = {id(part): part for part in each if type(part) is list and id(part) not in seen}
            seen.update(inner)
            self._lists += inner.values()
        self._copies = [each.copy() for each in self._lists]  # shallow, so an inner list is equal to itself at once
        self._at: dict[tuple[int, int, int], int] = {}  # by list, index and bits

    def look(self, moment: int) -> None:
        for number in compress(count(), map(ne, self._lists, self._copies)):
            now, before = self._lists[number], self._copies[number]
            for key in compress(count(), map(is_not, now, before)):
                if now[key] != before[key]:
                    self._at[number, key, 0] = moment
                    if type(now[key]) is type(before[key]) is int:  # a word may be a set of relays
                        flipped = now[key] ^ before[key]
                        self._at[number, key, flipped if flipped.bit_count() <= 3 else 0] = moment
            before[:] = now

    @property
    def moments(self) -> set[int]:
        return set(self._at.values())
