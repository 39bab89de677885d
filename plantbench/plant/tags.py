"""Tags: each signal of a machine, declared once."""

import inspect
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import Any, ClassVar, Literal, Self

from plantbench.errors import InputError, unknown
from plantbench.plant.source import declaring, mistake

Value = bool | int | float
Kind = Literal["actuator", "sensor", "probe"]
Panel = Literal["button", "switch", "dial"]
# An output that moves something; one that serves others by itself, as a compressor does; one that is neither.
# An input that opens to stop the machine, or that is held to move it.
Role = Literal["", "moves", "serves", "passive", "protection", "guard", "jog", "hold_to_run"]
_ROLES = {
    "actuator": ("", "moves", "serves", "passive"),
    "sensor": ("", "passive", "protection", "guard", "jog", "hold_to_run"),
}

REPORTS = ("state", "trip_code")  # the outputs that every machine has, and that move nothing
INVERTED = ", inverted"  # ends the description of a tag that is

_TYPES: dict[object, type[Value]] = {bool: bool, int: int, float: float, "bool": bool, "int": int, "float": float}


@dataclass(frozen=True)
class Tag:
    kind: Kind
    description: str
    name: str = ""
    type: "type[Value]" = bool
    unit: str = ""
    range: tuple[float, float] | None = None  # of the instrument, in `unit`
    rest: Value = 0  # with nothing running and nobody touching the panel
    label: str = ""  # the device on the drawings: KM1, LSH
    panel: Panel | None = None  # a sensor that a person works
    lag: float = 0.0  # s, time constant of an analog transmitter
    reach: str = ""  # what it must be able to read, from `params.NAME`, where that can be more than its range
    counter: bool = False  # only counts up, and wraps where a wire is too narrow for it
    counted_by: str = ""  # the counter that goes with a pulse too short for a slow poll
    feedback: str = ""  # the sensor that confirms an actuator
    feedback_off: str = ""  # the sensor that confirms that it is back at rest, if it has one of its own
    feedback_advised: bool = False  # a program that does not watch that feedback is only warned
    role: Role = ""  # for the rules of `check`, which guess where it is empty
    acts_on: tuple[str, ...] = ()  # the outputs that a sensor with a role stops or moves; by default all that move
    inverted: bool = False  # off is what on would be: an output that is active low, a guard that is open when true
    stands_for: str = ""  # the usual panel input whose place it takes, such as start_pb
    wired: bool = True  # False for a usual panel input that another stands for, or that this panel lacks
    cycles: bool = False  # an output that is meant to switch many times a minute, as a pusher's is
    alarm: str = ""  # the words of an alarm that stands while it is not at rest
    trips_when_made: bool = False  # a protection that is a limit switch, and not a contact that opens

    @property
    def tripped(self) -> bool:
        """The value with which a guard or a protection demands a stop."""
        return self.inverted != self.trips_when_made

    @property
    def drives(self) -> bool:
        """Whether it is an output to the machine, and not one of the two that only report."""
        return self.kind == "actuator" and self.name not in REPORTS

    def declared(self, name: str, annotation: object) -> Self:
        """This tag under its name and type, once the declaration is found sound."""
        if not isinstance(self.description, str):
            raise InputError("its first argument is a description, in quotes")
        if not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", name):
            raise InputError("a tag name is lower-case words joined by single underscores")
        if annotation not in _TYPES:
            example = f"def {name}(self) -> float" if self.kind == "probe" else f"{name}: bool = ..."
            raise InputError(f"annotate it as bool, int or float, as in `{example}`")
        kind = _TYPES[annotation]
        if self.counter and kind is not int:
            raise InputError("a counter is an int")
        if self.lag and kind is not float:
            raise InputError("only a float can have a lag")
        if self.panel and (self.panel == "dial") == (kind is bool):
            raise InputError("a button or switch is a bool, and a dial is a number")
        if self.role not in _ROLES.get(self.kind, ("",)):
            raise unknown(f"{self.kind}'s role", self.role, filter(None, _ROLES[self.kind]))
        if self.kind == "sensor" and self.role not in ("", "passive") and kind is not bool:
            raise InputError("only a bool can be a protection, a guard or a button")
        if self.range is None:
            if kind is not bool and self.kind != "probe" and not self.counter:
                raise InputError("a number on the wire needs range=(low, high), which sets its scaling")
        elif kind is bool:
            raise InputError("a bool has no range; annotate a number as int or float")
        elif not is_range(self.range) or not math.isfinite(self.range[1] - self.range[0]):
            raise InputError("write the range as two numbers, (low, high)")
        elif not self.range[0] <= self.rest <= self.range[1]:
            raise InputError(f"the range must hold the resting value, which is {self.rest}; set it with rest=")
        return replace(self, name=name, type=kind, rest=kind(self.rest))

    def checked(self, value: object) -> Value:
        """`value` as this tag's type, if it is one that the tag can hold."""
        if not isinstance(value, bool | int | float) or (isinstance(value, float) and not math.isfinite(value)):
            raise InputError(f"{self.name} cannot be {value!r}")
        if self.type is bool:
            if value not in (0, 1):
                raise InputError(f"{self.name} is true or false, not {value!r}")
        elif self.range and not self.range[0] <= value <= self.range[1]:
            span = f"{self.range[0]:g} to {self.range[1]:g} {self.unit}".strip()
            raise InputError(f"{self.name} runs from {span}, so it cannot be {value!r}")
        elif self.type is int and value != int(value):
            raise InputError(f"{self.name} is a whole number, not {value!r}")
        return self.type(value)

    def limited(self, value: float) -> Value:
        """`value` as this tag's type, held at the ends of its range as an I/O card would."""
        if self.range:
            value = min(max(value, self.range[0]), self.range[1])
        return round(value) if self.type is int else self.type(value)


def is_range(given: object) -> bool:
    match given:
        case (int() | float() as low, int() | float() as high):
            return low < high
    return False


def actuator(
    description: str,
    *,
    label: str = "",
    unit: str = "",
    range: tuple[float, float] | None = None,
    rest: Value = 0,
    feedback: str = "",
    feedback_off: str = "",
    role: Role = "",
) -> Any:
    """An output of the controller."""
    tag = Tag("actuator", description, label=label, unit=unit, range=range, rest=rest, role=role)
    return replace(tag, feedback=feedback, feedback_off=feedback_off)


def sensor(
    description: str,
    *,
    label: str = "",
    unit: str = "",
    range: tuple[float, float] | None = None,
    rest: Value = 0,
    lag: float = 0.0,
    counted_by: str = "",
    role: Role = "",
    acts_on: str = "",
    reach: str = "",
) -> Any:
    """An input of the controller, which the model writes. `acts_on` names outputs, with spaces between them."""
    tag = Tag("sensor", description, label=label, unit=unit, range=range, rest=rest, lag=lag, counted_by=counted_by)
    return replace(tag, reach=reach, role=role, acts_on=tuple(acts_on.split()))


def counter(description: str, *, label: str = "", unit: str = "") -> Any:
    """A sensor that counts up from zero."""
    return Tag("sensor", description, label=label, unit=unit, counter=True)


def button(description: str, *, label: str = "", rest: bool = False, role: Role = "", acts_on: str = "") -> Any:
    """A panel button that springs back to `rest`; a normally closed one rests at True."""
    return replace(sensor(description, label=label, rest=rest, role=role, acts_on=acts_on), panel="button")


def switch(description: str, *, label: str = "", rest: bool = False, role: Role = "", acts_on: str = "") -> Any:
    """A panel switch, or a guard, that stays where it is put."""
    return replace(sensor(description, label=label, rest=rest, role=role, acts_on=acts_on), panel="switch")


def dial(description: str, *, range: tuple[float, float], rest: float, label: str = "", unit: str = "") -> Any:
    """A set point on the panel."""
    return Tag("sensor", description, label=label, unit=unit, range=range, rest=rest, panel="dial")


class TripCode(IntEnum):
    """Base for a machine's causes of a trip, each written `NAME = code, "words for the operator"`."""

    text: str

    def __new__(cls, code: int, text: str = "") -> Self:
        if not (isinstance(code, int) and 0 < code <= 999 and text):
            raise InputError(f'{cls.__name__}: write each trip as NAME = code, "words", with a code from 1 to 999')
        member = int.__new__(cls, code)
        member._value_ = code
        member.text = text
        return member


class IO:
    """A machine's wires, as its controller sees them. An instance holds one value a tag, as plain attributes.

    Default Modbus addresses follow the order of declaration, so new tags go at the end of a subclass.
    """

    tags: ClassVar[Mapping[str, Tag]] = {}
    trips: ClassVar[type[TripCode]] = TripCode

    def __init_subclass__(cls) -> None:
        annotations = inspect.get_annotations(cls)
        own = {name: member for name, member in vars(cls).items() if isinstance(member, Tag)}
        for name, annotation in annotations.items():
            if name not in own and not hasattr(IO, name) and "ClassVar" not in str(annotation):
                comma = "; is there a comma at the end of the line?" if isinstance(vars(cls).get(name), tuple) else ""
                raise mistake(cls, name, f"declare it with actuator(...), sensor(...) or the like{comma}")
        tags = {} if "tags" in own else dict(cls.tags)
        for name, declared in own.items():
            with declaring(cls, name):
                if hasattr(IO, name):
                    raise InputError("this name is reserved")
                tag = declared.declared(name, annotations.get(name))
                if name in tags and (tags[name].kind, tags[name].type) != (tag.kind, tag.type):
                    raise InputError(f"the base class has this tag already, for: {tags[name].description}")
            tags[name] = tag
            delattr(cls, name)
        sensors = [name for name, tag in tags.items() if tag.kind == "sensor"]
        for tag in tags.values():
            for other in filter(None, (tag.feedback, tag.feedback_off, tag.counted_by)):
                if other not in sensors:
                    raise mistake(cls, tag.name, unknown("sensor", other, sensors))
            for other in tag.acts_on:
                if other not in tags or other in sensors:
                    raise mistake(cls, tag.name, unknown("actuator", other, tags.keys() - sensors))
        if not (isinstance(cls.trips, type) and issubclass(cls.trips, TripCode)):
            raise mistake(cls, "trips", "it must be a subclass of TripCode")
        cls.tags = tags

    def __init__(self) -> None:
        vars(self).update({name: tag.rest for name, tag in self.tags.items()})


class MachineIO(IO):
    """What every machine has. A tag added here would move every machine's default addresses."""

    state: int = actuator("PackML state number", range=(0, 17))
    trip_code: int = actuator("First cause of the present trip; 0 for none", range=(0, 999))

    start_pb: bool = button("Start button", label="SB1")
    stop_pb: bool = button("Stop button, normally closed", label="SB2", rest=True)
    reset_pb: bool = button("Reset button", label="SB3")
    estop_ok: bool = switch("Emergency stop circuit closed", label="SB0", rest=True)
    manual_mode: bool = switch("Mode selector at manual", label="SA1")
    heartbeat: bool = sensor("Changes every half second while the plant runs")
    sim_time: int = counter("Simulated time", unit="ms")


def on_panel(io: type[IO], usual: str) -> Tag | None:
    """The tag that a machine has for one of the usual panel inputs, such as `reset_pb`, if it has that input."""
    tags = io.tags
    return tags[usual] if tags[usual].wired else next((tag for tag in tags.values() if tag.stands_for == usual), None)
