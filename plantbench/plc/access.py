"""Gives and takes the values of a running program's variables, as Python has them."""

import datetime
import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from operator import getitem
from typing import Any, Self

from plantbench.clock import micros
from plantbench.errors import InputError, unknown
from plantbench.plc import runtime
from plantbench.plc.compiler.calls import parameter
from plantbench.plc.spelling import shown
from plantbench.plc.types import BOOL, REAL, SECOND, TIMES, Array, Elementary, Field, Struct, Type


class EnumValue(int):
    """Equal to its number, and to its name in any letter case."""

    name: str

    def __new__(cls, number: int, name: str = "") -> Self:
        made = super().__new__(cls, number)
        made.name = name
        return made

    def __eq__(self, other: object) -> bool:
        return _last_word(other) == self.name.upper() if isinstance(other, str) else int(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = int.__hash__

    def __repr__(self) -> str:
        return self.name


def _last_word(text: str) -> str:
    return re.split(r"[#.]", text)[-1].upper()


@dataclass(frozen=True, eq=False)
class Reference:
    """A variable of one running program, or a member, an element or a bit of one."""

    name: str
    type: Type
    container: list[Any]
    key: int
    field: Field  # the variable, or the last member on the way
    memory: runtime.Memory
    path: tuple[int, ...] = ()  # the indices that lead from the memory to the container
    bit_of: Elementary | None = None
    bit: int = 0
    outermost: Field | None = None  # if this is a part of a variable of a program

    @property
    def raw(self) -> Any:
        """The value as the compiled code keeps it."""
        value = self.container[self.key]
        return bool(value >> self.bit & 1) if self.bit_of else value

    @property
    def root(self) -> Field:
        """The variable that a statement would name first."""
        return self.outermost or self.field

    @property
    def location(self) -> tuple[int, int, int | None]:
        """The same for two names of one value."""
        return id(self.container), self.key, self.bit if self.bit_of else None

    @property
    def is_constant(self) -> bool:
        return self.field.variable.constant and self.field.variable.section != "INPUT"

    @property
    def rounding(self) -> Callable[[float], float]:
        """Makes a number one that this REAL or LREAL can hold."""
        return runtime.single if self.type is REAL else float

    def merged(self, raw: Any) -> Any:
        """What the slot holds once this has a new value; a bit shares its slot with others."""
        if self.bit_of:
            return runtime.wrapped(self.container[self.key] & ~(1 << self.bit) | raw << self.bit, self.bit_of)
        return raw

    def within(self, memory: runtime.Memory) -> "Reference":
        """The same variable in another run of the program."""
        return replace(self, container=reduce(getitem, self.path, memory), memory=memory)

    def __str__(self) -> str:
        return shown(self.raw, self.type)

    def get(self) -> Any:
        """A time is in seconds; an array is a list, and a structure or an instance a dict."""
        kind = self.type
        if isinstance(kind, Array):
            return [each.get() for each in self.parts()]
        if isinstance(kind, Struct):
            return {each.field.variable.name: each.get() for each in self.parts()}
        if kind.kind == "enum":
            return EnumValue(self.raw, str(self))
        return self.raw * kind.resolution / SECOND if kind.kind in TIMES else self.raw

    def set(self, value: Any) -> None:
        """All of a list or a dict is stored, or none of it."""
        for reference, raw in list(self._checked(value)):
            reference.container[reference.key] = reference.merged(raw)

    def _checked(self, value: Any) -> Iterator[tuple["Reference", Any]]:
        kind = self.type
        if self.is_constant:
            raise InputError(f"{self.name} is a constant")
        if isinstance(kind, Array) and isinstance(value, list | tuple) and len(value) == len(self.raw):
            for part, each in zip(self.parts(), value, strict=True):
                yield from part._checked(each)
        elif isinstance(kind, Struct) and isinstance(value, Mapping):
            for name, each in value.items():
                yield from self.member(name)._checked(each)
        elif isinstance(kind, Elementary) and (raw := _as_raw(value, kind)) is not None:
            yield self, raw
        else:
            raise InputError(f"{self.name} is {kind.name}, so it cannot be {value!r:.80}")

    def parts(self) -> list["Reference"]:
        """Its elements, or the members that its programmer declared."""
        if isinstance(self.type, Array):
            return [self.element(index) for index in range(self.type.low, self.type.low + len(self.raw))]
        fields = self.type.fields.values() if isinstance(self.type, Struct) else ()
        return [self.of(each) for each in fields if each.variable.section != "WIRE"]

    def of(self, field: Field) -> "Reference":
        container, key = self.memory if field.shared else self.raw, field.slot
        path = () if field.shared else (*self.path, self.key)
        if field.variable.section == "IN_OUT":
            path, (container, key) = (*path, key, 0), container[key]
        unit = getattr(self.type, "unit", None)
        inside = len(self.path) > 1 or (self.name and not unit)
        name = f"{self.name}.{field.variable.name}" if self.name else field.variable.name
        return Reference(
            name, field.type, container, key, field, self.memory, path, outermost=self.root if inside else None
        )

    def member(self, name: str) -> "Reference":
        kind = self.type
        if isinstance(kind, Struct):
            if found := parameter(kind, name):
                return self.of(found)
            raise unknown(f"member of {self.name}", name, [each.field.variable.name for each in self.parts()])
        bit = name.upper().removeprefix("%X")
        if not (isinstance(kind, Elementary) and kind.kind in ("integer", "bits") and bit.isdecimal()):
            raise InputError(f"{self.name} is {kind.name}, which has no {name}")
        if int(bit[:9]) >= kind.bits:
            raise InputError(f"{self.name} is {kind.name}, whose bits run from 0 to {kind.bits - 1}")
        return replace(self, name=f"{self.name}.{bit}", type=BOOL, bit_of=kind, bit=int(bit))

    def element(self, index: int) -> "Reference":
        kind = self.type
        if not (isinstance(kind, Array) and 0 <= index - kind.low < len(self.raw)):
            raise InputError(f"{self.name} is {kind.name}, which has no element {index}")
        name, path = f"{self.name}[{index}]", (*self.path, self.key)
        return Reference(
            name, kind.element, self.raw, index - kind.low, self.field, self.memory, path, outermost=self.root
        )


def short_name(field: Field) -> str:
    """Without the name of its list, which a global has before it if another list has one of that name."""
    variable = field.variable
    return variable.name.removeprefix(f"{variable.group}.") if variable.group else variable.name


def _as_raw(value: Any, kind: Elementary) -> Any:
    """None if the type cannot hold the value."""
    if kind.kind == "string":
        return value[: kind.length] if isinstance(value, str) else None
    if kind.kind == "enum" and isinstance(value, str):
        return next((number for name, number in kind.values.items() if name.upper() == _last_word(value)), None)
    if kind.kind in TIMES:
        if isinstance(value, str | datetime.timedelta):
            value = micros(value) / 1e6 if isinstance(value, str) else value.total_seconds()
        if not (isinstance(value, int | float) and math.isfinite(value)):
            return None
        value = round(value * 1e6) * 1000 // kind.resolution
    if not isinstance(value, int | float):
        return None
    if kind.kind == "real":
        return runtime.single(value) if kind is REAL else float(value)
    if not (kind.low <= value <= kind.high and value == int(value)):
        return None
    return bool(value) if kind is BOOL else int(value)
