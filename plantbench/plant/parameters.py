"""A machine's parameters: SI inside, units converted at load, each marked as design data or an assumption."""

import logging
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from plantbench.errors import InputError, unknown
from plantbench.plant.derived import Followed, work_out
from plantbench.plant.source import mistake
from plantbench.plant.units import convert, parse_quantity

_TRUTHS = {"true": True, "on": True, "yes": True, "1": True, "false": False, "off": False, "no": False, "0": False}


@lru_cache(maxsize=256)
def _warn_once(message: str) -> None:
    logging.getLogger(__name__).warning("%s", message)


@dataclass(frozen=True)
class Parameter:
    default: float
    unit: str  # SI
    description: str
    range: tuple[float, float]
    basis: Literal["design", "assumed"]
    shown: str = ""  # the unit that the trade would write it in
    words: tuple[tuple[str, float], ...] = ()  # if it is one of a few things: their names, and the number of each

    def show(self, value: float) -> str:
        if self.words:
            return next((word for word, number in self.words if number == value), f"{value:g}")
        unit = self.shown or self.unit
        return f"{convert(value, self.unit, unit):.6g} {unit}".strip()

    def surprise(self, given: object) -> str:
        """A warning, if a bare number was perhaps meant in the unit shown. It has been read already."""
        try:
            value = float(str(given))
        except ValueError:
            return ""
        if not (self.shown and value) or math.isclose(convert(value, self.unit, self.shown), value):
            return ""
        taken = f"{given} has no unit, so it is in {self.unit or 'parts of 1'}, which makes {self.show(value)}"
        return f"{taken}; if you mean {value:g} {self.shown}, write that"

    def read(self, given: object, kind: object) -> float:
        """A user's number or text as a value of this parameter."""
        if kind is bool:
            if (truth := _TRUTHS.get(str(given).strip().lower())) is None:
                raise InputError(f"{given!r} is neither true nor false")
            return truth
        if isinstance(given, bool) or not isinstance(given, str | int | float):
            raise InputError(f"{given!r} is not a number")
        if self.words:
            return self._chosen(str(given))
        value = parse_quantity(given, self.unit) if isinstance(given, str) else given
        if not self._allows(value):
            low, high = self.range
            allowed = f"{low:.6g} to {high:.6g} {self.unit}".strip()
            if self.shown:
                allowed = f"{self.show(low)} to {self.show(high)} (a bare number is in {self.unit or 'parts of 1'})"
                with suppress(ValueError):  # it is no bare number
                    if self._allows(convert(float(given), self.shown, self.unit)):
                        allowed += f"; if you mean {given} {self.shown}, write that"
            raise InputError(f"{given} is outside the allowed range, {allowed}")
        if kind is int and not math.isclose(value, round(value)):
            raise InputError(f"{given} is not a whole number")
        return round(value) if kind is int else float(value)

    def _allows(self, value: float) -> bool:
        low, high = self.range
        # A limit given in another unit may land a rounding error outside.
        return low - 1e-9 * abs(low) <= value <= high + 1e-9 * abs(high)

    def _chosen(self, text: str) -> float:
        spelled = text.strip().lower().replace("_", "-").replace(" ", "-").removesuffix(".0")
        for word, number in self.words:
            if spelled in (word.lower(), f"{number:g}"):
                return number
        raise InputError(
            f"{text[:60]!r} is outside the allowed range, which is {', '.join(word for word, _ in self.words)}"
        )


def design(default: float, unit: str, description: str, range: tuple[float, float], shown: str = "") -> Any:
    """A value from the machine's design data. `default` and `range` are in the SI `unit`."""
    return as_field(Parameter(default, unit, description, range, "design", shown))


def assumed(default: float, unit: str, description: str, range: tuple[float, float], shown: str = "") -> Any:
    """A value that the design data lacks. `default` and `range` are in the SI `unit`."""
    return as_field(Parameter(default, unit, description, range, "assumed", shown))


def one_of(words: Mapping[str, int], description: str) -> Any:
    """A choice, which is written as a word and kept as that word's number. The first is the default."""
    numbers = [int(number) for number in words.values()]
    pairs = tuple(zip(words, numbers, strict=True))
    return as_field(Parameter(numbers[0], "", description, (min(numbers), max(numbers)), "design", words=pairs))


def as_field(parameter: Parameter) -> Any:
    match parameter:
        case Parameter(int() | float(), str(), str(), (int() | float() as low, int() | float() as high)):
            pass
        case _:
            raise InputError('give an SI number, its unit, a description and a range, as (1.5, "m", "Height", (0, 9))')
    if not low <= parameter.default <= high:
        raise InputError(f"{parameter.description}: the default {parameter.default} is outside its range")
    field: Any = Field(default=parameter.default, description=parameter.description)
    field.metadata.append(parameter)
    return field


def _without_followed(values: Mapping[str, object]) -> dict[str, object]:
    return {name: value for name, value in values.items() if not isinstance(value, Followed)}


class Parameters(BaseModel):
    """Base for a parameter set. Rules between parameters go in a pydantic `model_validator` that raises ValueError."""

    model_config = ConfigDict(frozen=True, extra="forbid", validate_default=True, defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _leave_out_what_follows(cls, given: Any) -> Any:
        return _without_followed(given) if isinstance(given, Mapping) else given

    @model_validator(mode="after")
    def _work_out_what_follows(self) -> Self:
        work_out(self)
        return self

    @classmethod
    def declared(cls) -> dict[str, Parameter]:
        return dict(_declarations(cls))

    @classmethod
    def _declaration(cls, name: str) -> Parameter:
        for mark in cls.model_fields[name].metadata:
            if isinstance(mark, Parameter):
                return mark
        raise mistake(cls, name, "declare a parameter with design(...) or assumed(...)")

    @classmethod
    def read(cls, name: str, given: object) -> float:
        """One parameter's SI value, from an SI number or text with a unit."""
        if name not in cls.model_fields:
            raise unknown("parameter", name, cls.model_fields)
        declaration = cls._declaration(name)
        try:
            return declaration.read(given, cls.model_fields[name].annotation)
        except InputError as error:
            raise InputError(f"parameter {name}: {error}") from None

    @classmethod
    def load(cls, given: Mapping[str, object] | None = None) -> Self:
        """The defaults, changed by SI numbers or text with units."""
        values = {name: cls.read(name, value) for name, value in _without_followed(given or {}).items()}
        try:
            return cls(**values)
        except ValidationError as error:
            raise InputError(error.errors()[0]["msg"].removeprefix("Value error, ")) from None


@lru_cache(maxsize=64)  # the search for advice makes thousands of parameter sets
def _declarations(kind: type[Parameters]) -> dict[str, Parameter]:
    return {name: kind._declaration(name) for name in kind.model_fields}


def read_written(kind: type[Parameters], name: str, text: str, place: str) -> float:
    """As `Parameters.read`, for what a person wrote in a file or on the command line."""
    value = kind.read(name, text)
    if surprise := kind._declaration(name).surprise(text):
        _warn_once(f"warning: {place}: {name}: {surprise}")
    return value
