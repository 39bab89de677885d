"""What each of a machine's tags is, as far as the rules care. Where a tag does not say, its words are gone by."""

import re
from dataclasses import replace

from plantbench.plant.machine import MachineType
from plantbench.plant.tags import MachineIO, Role, Tag

_SHOWS = re.compile(r"lamp|light|horn|alarm|beacon|buzzer|indicat|siren|\bhl?\d")
_PROTECTS = re.compile(r"overload|breaker|trip|thermal|thermistor|no fault|healthy")
_GUARDS = re.compile(r"guard|door|\blid\b|cover\b|curtain|hatch")
_HELD = re.compile(r"dead.?man|hold.to.run|enabling")
_COMMON_WORDS = {"ok", "run", "pb", "jog", "open", "on", "overload", "closed", "motor"}


class Roles:
    def __init__(self, machine: MachineType) -> None:
        own = [tag for name, tag in machine.io_type.tags.items() if name not in MachineIO.tags and not tag.stands_for]
        switched = any(tag.kind == "actuator" and tag.type is bool and _role(tag, True) != "passive" for tag in own)
        tags = [replace(tag, role=_role(tag, switched)) for tag in own]
        self.movers = [tag.name for tag in tags if tag.role == "moves"]
        self.services = [tag.name for tag in tags if tag.role == "serves"]
        self.outputs = self.movers + self.services
        self.tags = {tag.name: replace(tag, acts_on=self._acts_on(tag)) for tag in tags}
        self.inferred = [
            _in_words(tag)
            for tag, declared in zip(self.tags.values(), own, strict=True)
            if tag.role and not declared.role and (tag.role != "passive" or tag.type is bool)
        ]

    def of(self, role: Role) -> list[Tag]:
        return [tag for tag in self.tags.values() if tag.role == role]

    def _acts_on(self, tag: Tag) -> tuple[str, ...]:
        """`pump1_ok` is taken to protect `pump1_run` alone."""
        if tag.acts_on:
            return tuple(name for name in tag.acts_on if name in self.outputs)
        words = set(tag.name.split("_")) - _COMMON_WORDS
        named = [name for name in self.movers if words & set(name.split("_"))]
        return tuple(named if named and tag.role == "protection" and not words - _words(named) else self.movers)


def _words(names: list[str]) -> set[str]:
    return {word for name in names for word in name.split("_")}


def _role(tag: Tag, switched: bool) -> Role:
    """`switched` says that on/off outputs move the machine, so that an analog one is only their set point."""
    words = f"{tag.name.replace('_', ' ')} {tag.description} {tag.label}".lower()
    if tag.role:
        return tag.role
    if tag.kind == "actuator":
        return "passive" if _SHOWS.search(words) or (switched and tag.type is not bool) else "moves"
    if tag.type is not bool:
        return ""
    if tag.panel and not tag.rest:
        return "hold_to_run" if _HELD.search(words) else "jog" if re.search(r"\b(jog|inch)", words) else ""
    if tag.rest and tag.panel == "switch" and _GUARDS.search(words):
        return "guard"
    return "protection" if tag.rest and not tag.panel and _PROTECTS.search(words) else ""


def _in_words(tag: Tag) -> str:
    outputs = ", ".join(tag.acts_on)
    return {
        "moves": f"{tag.name} moves something",
        "passive": f"{tag.name} moves nothing",
        "protection": f"{tag.name} protects {outputs}",
        "guard": f"{tag.name} guards {outputs}",
        "jog": f"{tag.name} jogs {outputs}",
    }.get(tag.role, f"{tag.name} must be held for {outputs}")
