"""The JSON Schema of machine files, for an editor's completion. It follows from the parts' declarations."""

import inspect
from typing import Any

from plantbench.plant.catalogue import TYPES, Part
from plantbench.plant.machinefile.reader import VERSION
from plantbench.plant.machinefile.wiring import ABOUT, ALONG, PANEL

Schema = dict[str, Any]
_TEXT = {"type": "string"}
_SCALAR = {"type": ["string", "number", "boolean"]}
_PAIR = {"type": "array", "items": {"$ref": "#/$defs/quantity"}, "minItems": 2, "maxItems": 2}
_OF_A_WIRE = {"range": _PAIR, "raw": _PAIR, "span": _PAIR, "acts_on": {"$ref": "#/$defs/names"}}


def _only(properties: Schema, *required: str) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def _end(*keys: str) -> Schema:
    """The first key, if there is one, is all that a short form holds."""
    return {"anyOf": [_SCALAR, _only({key: _OF_A_WIRE.get(key, _SCALAR) for key in keys})]}


def _part(name: str, kind: type[Part]) -> Schema:
    properties: Schema = {"type": {"const": name}, "title": _TEXT, "position": _PAIR}
    for key, setting in kind.settings.items():
        unit = setting.shown or setting.unit
        properties[key] = {"$ref": "#/$defs/quantity", "description": setting.description + f" ({unit})" * bool(unit)}
    properties |= {key: each.schema() | {"description": each.description} for key, each in kind.options.items()}
    properties |= {key: {"$ref": "#/$defs/names", "description": each.description} for key, each in kind.links.items()}
    for key, pin in kind.pins.items():
        way = "From" if pin.kind == "actuator" else "To"
        properties[key] = {"$ref": "#/$defs/pin", "description": f"{way} the PLC: {pin.description}"}
    needed = [key for key, link in kind.links.items() if link.needed]
    then = _only(properties, *needed) | {"description": inspect.getdoc(kind) or ""}
    return {"if": {"properties": {"type": {"const": name}}}, "then": then}


def machine_schema() -> Schema:
    contact = {"anyOf": [_TEXT, _only({"tag": _TEXT, "normally": {"enum": ["open", "closed"]}}, "tag")]}
    program = _only({"program": _TEXT, "map": _TEXT, "dialect": _TEXT, "stubs": {"$ref": "#/$defs/names"}}, "program")
    any_type = {"type": {"anyOf": [{"enum": list(TYPES)}, _TEXT]}}  # a package may bring more
    part = {"type": "object", "required": ["type"], "properties": any_type}
    top = {
        "version": {"const": VERSION},
        "name": _TEXT,
        "title": _TEXT,
        "program": {"anyOf": [_TEXT, program]},
        "panel": {"anyOf": [{"const": "none"}, _only(dict.fromkeys(PANEL, contact))]},
        "parts": {"type": "object", "additionalProperties": {"$ref": "#/$defs/part"}},
        "signals": {"type": "object", "additionalProperties": _end("is", *ABOUT, *ALONG)},
        "outputs": {"type": "object", "additionalProperties": {"anyOf": [{"type": "null"}, _end(*ABOUT)]}},
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A plantbench machine file",
        **_only(top, "version", "parts"),
        "$defs": {
            "quantity": _SCALAR,
            "names": {"anyOf": [_TEXT, {"type": "array", "items": _TEXT}]},
            "pin": _end("tag", *ABOUT, *ALONG),
            "part": part | {"allOf": [_part(name, kind) for name, kind in TYPES.items()]},
        },
    }
