"""Gives a machine's parameters the entries of a motor's nameplate."""

import inspect
import math
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from pydantic import model_validator

from plantbench.errors import InputError, unknown
from plantbench.plant.declarations import declared
from plantbench.plant.parameters import Parameters, as_field
from plantbench.plant.parts.nameplate import ENTRIES, Nameplate

# Each motor has a parameter for these. The other entries are fixed, unless the machine names a parameter for one.
SETTABLE = (
    "power", "voltage", "frequency", "poles", "speed", "rated_current", "starting_current", "starting_torque",
    "pull_up_torque", "breakdown_torque", "stall_time", "cold_stall_time", "trip_class", "insulation_class",
)  # fmt: skip
_SPEEDS = ("frequency", "poles", "synchronous_speed", "speed", "slip")


class nameplate(property):
    """In a parameters class, `pump_plate = nameplate("Pump motor", power=1500, speed=1430 * RPM)`.

    That declares `pump_power`, `pump_voltage` and the rest, and `p.pump_plate` is the `Nameplate` that they make. A
    number is the design's value, in SI. A text names the parameter for that entry, which may be declared already.
    """

    def __init__(self, title: str, **entries: float | str) -> None:
        for entry in entries.keys() - ENTRIES.keys():
            raise unknown("entry of a nameplate", entry, ENTRIES)
        self.title = title
        self.names = {entry: name for entry, name in entries.items() if isinstance(name, str)}
        self._design: dict[str, Any] = {entry: value for entry, value in entries.items() if entry not in self.names}

    def __set_name__(self, owner: type[Parameters], name: str) -> None:
        prefix, taken = name.removesuffix("_plate"), {each for base in owner.__mro__ for each in _annotated(base)}
        annotations = _annotated(owner)
        self.names = {
            entry: f"{prefix}_{'rated_speed' if entry == 'speed' else entry}" for entry in SETTABLE
        } | self.names
        for entry, parameter in self.names.items():
            if parameter not in taken:
                usual = ENTRIES[entry]
                # The design's speed stays out of the parameters, so that any one of them can be entered alone.
                default = 0 if entry in _SPEEDS else self._design.get(entry, usual.default)
                text = f"{self.title}: {usual.description}" + ("" if default else "; 0 works it out")
                annotations[parameter] = int if entry in ("poles", "phases") else float
                setattr(owner, parameter, as_field(replace(usual, default=default, description=text)))
        owner.__annotations__ = annotations

        def possible(parameters: Parameters) -> Parameters:
            getattr(parameters, name)
            return parameters

        setattr(owner, f"_{name}_is_possible", model_validator(mode="after")(possible))

    def __get__(self, parameters: Any, owner: type | None = None) -> Nameplate:  # type: ignore[override]
        if parameters is None:
            return self  # type: ignore[return-value]
        values = {entry: getattr(parameters, name) for entry, name in self.names.items()}
        defaults = {entry: type(parameters).model_fields[name].default for entry, name in self.names.items()}
        entered = {
            key: values[key] for key in _SPEEDS if key in values and not math.isclose(values[key], defaults[key])
        }
        designed = {key: values[key] for key in _SPEEDS if defaults.get(key) and key not in entered}
        designed = {key: self._design[key] for key in _SPEEDS if key in self._design} | designed
        rest: dict[str, Any] = self._design | values | dict.fromkeys(_SPEEDS, 0) | {"names": self.names}
        if not entered:
            return Nameplate(**rest | designed)
        # What has been entered stands, and the design gives what it leaves open.
        design = Nameplate(power=values["power"], starting_current=2, **designed)
        kept = {"slip": designed.get("slip", float(design.slip))}
        if "speed" not in entered:
            if "synchronous_speed" not in entered:
                kept |= {"frequency": float(design.frequency), "poles": design.poles}
            return Nameplate(**rest | kept | entered)
        if defaults["speed"] and len(entered) == 1:  # a design may name any speed: a motor can be wound for it
            with suppress(InputError):
                return Nameplate(**rest | entered)
            return Nameplate(**rest | kept | entered)
        return Nameplate(**rest | entered)


def plates_of(kind: type[Parameters]) -> Mapping[str, nameplate]:
    """The motors of a parameter set, by the name of their plates."""
    return declared(kind, nameplate)


def _annotated(cls: type) -> dict[str, Any]:
    return dict(inspect.get_annotations(cls))
