"""Reads the parts of a machine file: their types, their settings in any unit, and their links."""

import logging
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from plantbench.errors import InputError, unknown
from plantbench.plant.catalogue import part_type
from plantbench.plant.catalogue.assembly import label_of
from plantbench.plant.catalogue.part import MEASURED, Fitted, Part
from plantbench.plant.parameters import Parameter
from plantbench.plant.units import convert, parse_quantity
from plantbench.yamlfile import Node

COMMON = ("type", "title", "position")
MOST_PARTS = 2000
RESERVED = {"and", "or", "xor", "not", "mod", "on", "off", "true", "false", "none", "tags", "trips"}
_UNITS = (
    "m mm cm in ft s ms min h kg g t lb N kN lbf W kW hp bar kPa psi m/s m/min ft/min l/min l/s m^3/h m^3/s gal/min "
    "t/h kg/h kg/min kg/s kg/m °C degF K rpm V A Hz % W/K J/kg"
)
_FROM_TO = re.compile(r"([-+]?\d+(?:\.\d+)?) *(?:[-–…]|\.{2,3}|to) *([-+]?\d+(?:\.\d+)?) *(.*)")
log = logging.getLogger(__name__)


def new_name(node: Node, what: str, text: str = "") -> str:
    """A name of a part or a tag, which becomes part of addresses and of OPC UA nodes."""
    name = (text or node.text()).lower()
    if not re.fullmatch(r"[a-z][a-z0-9]*(_[a-z0-9]+)*", name) or len(name) > 60 or name in RESERVED:
        nearest = "_".join(re.findall(r"[a-z0-9]+", name))[:50]
        nearest = nearest if re.match(r"[a-z]", nearest) and nearest not in RESERVED else f"{what}_{nearest or 1}"
        raise node.error(f"{name[:60]!r} cannot be the name of a {what}; use letters, digits and _, as in {nearest!r}")
    return name


def quantity(node: Node, unit: str) -> float:
    """In that unit. A wrong one is answered with those that fit."""
    text = _as_meant(node.text(), unit)
    try:
        return parse_quantity(text, unit)
    except InputError as error:
        if ends := _FROM_TO.fullmatch(text[:60]):
            low, high = (f"{number} {ends[3]}".strip() for number in ends.group(1, 2))
            raise node.error(f"{text[:60]!r} is not one number; a range is written [{low}, {high}]") from None
        raise node.error(f"{error}{_unit_hint(text, unit, error)}") from None


def _as_meant(text: str, unit: str) -> str:
    """A temperature is written C as often as °C, and a difference in °C is one in kelvins."""
    return re.sub(r"(?:[°º] ?|deg ?|\b)C$", unit, text) if unit in ("K", "degC", "°C") else text


def _unit_hint(text: str, unit: str, error: InputError) -> str:
    if not re.search("unknown unit|cannot be converted", str(error)):
        return ""
    fitting = []
    for each in _UNITS.split():
        with suppress(InputError):
            convert(1.0, each, unit)
            fitting.append(each)
    written = re.sub(r"^[-+.\d\s]*", "", text)
    return "; " + str(unknown("unit", written, fitting)).partition("; ")[2] if unit else "; write a plain number"


@dataclass
class Entry:
    """One part, as the file has it."""

    name: str
    key: Node
    kind: type[Part]
    keys: dict[str, Node]
    given: dict[str, Any] = field(default_factory=dict)
    settings: dict[str, Parameter] = field(default_factory=dict)  # with their units settled
    measured: tuple[str, str] | None = None  # the part and pin that it measures, or the first of them
    unit: str = ""  # of that
    terms: int = 0  # how many pins it works its value out from; none if it takes one as it is
    hard_wired: tuple[str, ...] = ("supply", "measures")  # pins that take an expression, and never make a PLC output

    @classmethod
    def read(cls, key: Node, node: Node) -> "Entry":
        name = new_name(key, "part")
        named = {each.name(): value for each, value in node.pairs()} if node.kind == "mapping" else {}
        if "type" not in named:
            raise key.error(f"{name} needs a type, as in '{name}: {{type: conveyor, length: 3 m}}'")
        with named["type"].blamed():
            kind = part_type(named["type"].text())
        for each, value in node.pairs():
            if each.name() not in {*COMMON, *kind.keys()}:
                comma = " (inside { }, quote text with a comma)" if value.kind == "empty" else ""
                what = f"setting or pin of the {named['type'].name()} {name}:"
                raise each.error(f"{unknown(what, each.text(), [*COMMON, *kind.keys()])}{comma}")
        return cls(name, key, kind, named)

    @property
    def fitted(self) -> Fitted:
        return Fitted(self.kind, self.given)

    @property
    def title(self) -> str:
        return " ".join(self.keys["title"].text().split()) if "title" in self.keys else label_of(self.name)

    @property
    def position(self) -> tuple[float, float]:
        items = self.keys["position"].items()
        if len(items) != 2 or any(isinstance(each.value(), bool) or abs(each.value()) > 1e5 for each in items):
            raise self.keys["position"].error("a position is two numbers, as in [120, 300]")
        return float(items[0].value()), float(items[1].value())

    def pin_unit(self, pin: str) -> str:
        return self.kind.pins[pin].unit or (self.unit if pin in ("measures", "reading") else "")

    def read_settings(self, entries: dict[str, "Entry"]) -> None:
        kind, node = self.kind, self.keys.get("measures")
        text = node.name() if node and node.kind == "text" else ""
        named = re.findall(r"(\w+)\.(\w+)", text)
        read = [(part, pin) for part, pin in named if part in entries and pin in entries[part].kind.pins]
        units = {entries[part].pin_unit(pin) for part, pin in read}
        if len(units) == 1 and not re.search("[*/<>=]", text):  # a sum or the greatest of them keeps their unit
            self.measured, self.unit, self.terms = read[0], units.pop(), len(read) * (text != ".".join(read[0]))
        for key, setting in kind.settings.items():
            if setting.unit.startswith(MEASURED):
                difference = setting.unit != MEASURED and self.unit == "°C"
                setting = replace(setting, unit="K" if difference else self.unit)
            self.settings[key] = setting
        for key, node in self.keys.items():
            if key in self.settings:
                self.given[key] = self._setting(key, node)
            elif key in kind.options:
                self.given[key] = kind.options[key].read(node)
            elif key in kind.links:
                self.given[key] = [item.name() for item in node.items()]
            elif key in kind.pins:
                self.given[key] = kind.pins[key].rest

    def _setting(self, key: str, node: Node) -> float:
        setting = self.settings[key]
        text = _as_meant(node.text(), setting.unit)
        try:
            value = setting.read(text, self.kind.types.get(key, float))
        except InputError as error:
            raise node.error(f"{self.name}: {key}: {error}{_unit_hint(text, setting.unit, error)}") from None
        if surprise := setting.surprise(text):
            log.warning("warning: %s: %s: %s: %s", node.place, self.name, key, surprise)
        return value


def read_parts(node: Node) -> dict[str, Entry]:
    if not 0 < len(node.pairs()) <= MOST_PARTS:
        raise node.error(f"a machine has from 1 to {MOST_PARTS} parts")
    entries = {entry.name: entry for entry in (Entry.read(key, value) for key, value in node.pairs())}
    for entry in sorted(entries.values(), key=lambda each: "measures" in each.keys):
        entry.read_settings(entries)
    return entries
