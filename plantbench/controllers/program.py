"""A PLC program as a machine's controller: it reads its inputs, scans at its own interval, and writes its outputs."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

from plantbench.controllers.controller import Controller
from plantbench.errors import InputError
from plantbench.maps.point import LIMITS, Point
from plantbench.plant.tags import Tag, Value

if TYPE_CHECKING:  # a run with no PLC program need not import the compiler
    from plantbench.controllers.binding import Bindings
    from plantbench.plc import Program
    from plantbench.plc.access import Reference

PREFIX = "plc."  # before a program's own variable, where a tag could stand


class ProgramController(Controller[Any]):
    """`bench.programs` makes a subclass for each program, machine and map."""

    pattern: ClassVar[Program]  # never scanned; each controller runs another like it
    bindings: ClassVar[Bindings]
    traced: ClassVar[bool] = False

    def setup(self) -> None:
        self.program = program = type(self.pattern)(self.pattern.loaded, traced=self.traced)
        self._image: dict[str, Any] = vars(self.io)
        self._shown: dict[str, Reference] = {}
        self._timers: list[tuple[Reference, Reference]] | None = None
        # On/off values go straight across, which most do; the others through a function.
        self._bits_in: list[tuple[list[Any], int, str]] = []
        self._bits_out: list[tuple[list[Any], int, str]] = []
        self._inputs: list[tuple[list[Any], int, str, Callable[[Any], Any]]] = []
        self._outputs: list[tuple[list[Any], int, str, Callable[[Any], Any]]] = []
        for point, variable, _ in self.bindings.bound:
            variable, is_input = variable.within(program.memory), point.tag.kind == "sensor"
            ends = variable.container, variable.key, point.tag.name
            if variable.type.kind == "bool" and not (point.invert or variable.bit_of):
                (self._bits_in if is_input else self._bits_out).append(ends)
            elif is_input:
                self._inputs.append((*ends, _reader(point, variable)))
            else:
                self._outputs.append((*ends, _writer(point, variable)))

    def scan(self) -> None:
        program, image, now = self.program, self._image, self.clock.now * 1000
        if program.due > now:
            return
        while program.due <= now:
            for container, key, name in self._bits_in:
                container[key] = image[name]
            for container, key, name, convert in self._inputs:
                container[key] = convert(image[name])
            program.scan()
        for container, key, name in self._bits_out:
            image[name] = container[key]
        for container, key, name, convert in self._outputs:
            image[name] = convert(container[key])

    def variable(self, name: str) -> Reference:
        """For `plc.NAME`."""
        if name not in self._shown:
            self._shown[name] = readable(self.program, name)
        return self._shown[name]

    def tag(self, name: str) -> Tag:
        """A variable, described as a probe."""
        variable = self.variable(name)
        kind = type(value) if type(value := variable.get()) in (bool, float) else int
        unit = "s" if variable.type.kind == "duration" else ""
        return Tag("probe", variable.field.variable.comment, name=name, type=kind, unit=unit)

    def timers(self) -> list[tuple[float, float]]:
        """The seconds elapsed and preset of each of the program's timers."""
        if self._timers is None:
            self._timers = self.program.variables.timers()
        return [(elapsed.get(), preset.get()) for elapsed, preset in self._timers]

    def why(self, name: str) -> list[str]:
        """What last wrote a tag's variable, or `plc.NAME`. Only a traced controller knows."""
        if name.startswith(PREFIX):
            return self.program.why(self.variable(name))
        for point, variable, _ in self.bindings.bound:
            if point.tag.name == name:
                heading, *rest = self.program.why(variable.within(self.program.memory))
                return [heading if variable.name.lower() == name else f"{name}: {heading}", *rest]
        return [f"no variable of the program is bound to {name}"]

    @classmethod
    def binds(cls, tag: str) -> bool:
        return any(each.point.tag.name == tag for each in cls.bindings.bound)

    @classmethod
    def remarks(cls) -> list[str]:
        """What a user should know before trusting a run: stubs, warnings, and what is not bound."""
        warnings = [f"warning: {each}" for each in (*cls.pattern.warnings, *cls.bindings.warnings)]
        return [*filter(None, [cls.bindings.reading]), *warnings, *cls.bindings.gaps()]


def readable(program: Program, name: str) -> Reference:
    """The variable that `plc.NAME` stands for."""
    found = program.variables.find(name[len(PREFIX) :])
    if found.type.kind in ("array", "struct", "string"):
        raise InputError(f"{name} is {found.type.name}; name a number, a time or a BOOL")
    return found


def _on_wire(point: Point, variable: Reference) -> Point:
    """With the variable's own type where the map gives none, or one that the variable is too narrow for."""
    kind: Any = variable.type
    own = f"{'' if kind.signed else 'u'}int{kind.bits}"
    bits = int(point.type.rpartition("int")[2]) if "int" in point.type else 128
    return replace(point, type=own) if bits > kind.bits else point


def _reader(point: Point, variable: Reference) -> Callable[[Any], Any]:
    """From a tag's value to what the variable's slot then holds."""
    kind: Any = variable.type
    if point.tag.type is bool and (word := variable.bit_of):
        container, key, invert = variable.container, variable.key, point.invert
        mask = word.low if 1 << variable.bit > word.high else 1 << variable.bit  # the sign's bit is negative
        return lambda value: container[key] | mask if value != invert else container[key] & ~mask
    if point.tag.type is bool:
        as_kind = bool if kind.kind == "bool" else int
        return lambda value: as_kind(value != point.invert)
    if kind.kind == "real":
        return variable.rounding
    wire = _on_wire(point, variable)
    scale, offset = wire.scale, wire.offset
    low, high = max(LIMITS[wire.type][0], kind.low), min(LIMITS[wire.type][1], kind.high)
    last_value, last_raw = math.nan, 0

    def read(value: Value) -> int:
        nonlocal last_value, last_raw
        if value != last_value:  # a dial or a steady reading is converted once
            last_value, last_raw = value, convert(value)
        return last_raw

    def convert(value: Value) -> int:
        raw = value * scale + offset
        if low <= raw <= high:
            return round(raw)
        # Saturated or wrapped as on the wire, and then the same bits under the variable's sign.
        return int((int(wire.to_raw(value)[0]) - kind.low) % (kind.high - kind.low + 1) + kind.low)

    return read


def _writer(point: Point, variable: Reference) -> Callable[[Any], Any]:
    """From what the variable's slot holds to the tag's value."""
    if point.tag.type is bool:
        return lambda _: bool(variable.raw) != point.invert
    if variable.type.kind == "real":
        return lambda value: value if value == value else _not_a_number(variable)
    wire = _on_wire(point, variable)
    low, high = map(int, LIMITS[wire.type])
    last: tuple[Any, Value] = (None, 0)

    def write(raw: int) -> Value:
        nonlocal last
        if raw != last[0]:
            last = raw, wire.from_raw((raw - low) % (high - low + 1) + low)[0]
        return last[1]

    return write


def _not_a_number(variable: Reference) -> float:
    raise InputError(f"{variable.name} is not a number (NaN), as after 0.0 / 0.0, and no output can carry that")
