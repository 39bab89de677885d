"""A machine that is made of parts from the catalogue, whose faults, harm, jobs and probes become its own."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any, ClassVar

from plantbench.errors import unknown
from plantbench.plant.catalogue.part import MATERIALS, Fitted, Link, Part, PartError
from plantbench.plant.declarations import Action, Fault, Incident, Inspection, Probe, Remedy, StoredEnergy, declared
from plantbench.plant.machine import Machine
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import MachineIO, Tag


class Assembly(Machine[MachineIO, Parameters]):
    """List `parts`, and name an `io_type`. In `step`, set their pins from `self.io`, call `step_parts`, and set the
    sensors from their pins.

    A parameter named `PART_SETTING` takes the place of that setting.
    """

    parts: ClassVar[Mapping[str, Fitted]] = {}
    # For its mimic, each by the part's name.
    pin_tags: ClassVar[Mapping[str, Mapping[str, Tag]]] = {}  # the tag on each pin
    measured: ClassVar[Mapping[str, tuple[str, str]]] = {}  # the part and pin that an instrument measures
    titles: ClassVar[Mapping[str, str]] = {}
    positions: ClassVar[Mapping[str, tuple[float, float]]] = {}

    def __init_subclass__(cls) -> None:
        owners: dict[str, str] = {}
        for part, fitted in vars(cls).get("parts", {}).items():
            for key, member in _declarations(part, fitted.kind):
                name = key if key in fitted.kind.common else f"{part}_{key}"
                name = f"true_{name}" if isinstance(member, Probe) and name in cls.io_type.tags else name
                if owners.setdefault(name, part) == part:
                    setattr(cls, name, replace(member, name=name) if hasattr(member, "name") else member)
                elif name != key:
                    raise PartError(part, "", f"it and {owners[name]} would both have a {name}; rename one")
        if cls.sizing is None and any(fitted.kind.sized for fitted in cls.parts.values()):
            cls.sizing = "plantbench.sizing.assembly:checks_of_parts"
        super().__init_subclass__()

    def build(self) -> None:
        self.energised = self.live  # as `live`, worked out once a tick
        self.part: dict[str, Any] = {}
        changed = vars(self.p)
        for name, fitted in self.parts.items():
            settings = {key: changed[f"{name}_{key}"] for key in fitted.kind.settings if f"{name}_{key}" in changed}
            self.part[name] = fitted.kind(self, name, {**fitted.given, **settings})
        self.numbers = count()  # for the items
        made = (kind for part in self.part.values() for key in ("kinds", "makes") for kind in getattr(part, key, ()))
        self.kinds = list(dict.fromkeys(made))
        for part in self.part.values():
            for key, link in part.links.items():
                setattr(part, key, self._linked(part, key, link))
        in_order = sorted(self.part.values(), key=lambda part: part.stage)
        for part in in_order:
            part.build()
        for part in in_order:
            part.connect()
        self._steps = [part.step for part in in_order if type(part).step is not Part.step]

    def _linked(self, part: Part, key: str, link: Link) -> Part | list[Part] | None:
        given = part.given.get(key, ())
        names = [given] if isinstance(given, str) else list(dict.fromkeys(given))
        if link.needed and not names:
            raise part.refusal("", f"it needs '{key}': {link.description[0].lower()}{link.description[1:]}")
        if len(names) > 1 and not link.several:
            raise part.refusal(key, f"'{key}' names one part")
        for name in names:
            other = self.part.get(name)
            if other is None or other is part or not _fits(part, link, other):
                fitting = [each.name for each in self.part.values() if each is not part and _fits(part, link, each)]
                raise part.refusal(key, _misfit(part, key, link, name, other, fitting))
            if link.kind is None:
                other.fed_by.append(part)
        found = [self.part[name] for name in names]
        return found if link.several else next(iter(found), None)

    def step_parts(self, dt: float) -> None:
        self.energised = self.live
        for step in self._steps:
            step(dt)

    def scene(self) -> dict[str, Any]:
        """What its mimic moves by, beyond the tags."""
        shown = (
            (f"scene.{name}.{key}", value) for name, part in self.part.items() for key, value in part.scene().items()
        )
        return {name: round(value, 2) if isinstance(value, float) else value for name, value in shown}

    @classmethod
    def tags_of(cls, part: str) -> list[Tag]:
        """Those of the part, of its motor, and of the instruments that measure it."""
        motor = cls.parts[part].given.get("motor", ())
        instruments = (name for name, (measured, _) in cls.measured.items() if measured == part)
        owners = (part, *([motor] if isinstance(motor, str) else motor), *instruments)
        return [tag for owner in owners for tag in cls.pin_tags.get(owner, {}).values()]

    def mend(self) -> None:
        for part in self.part.values():
            part.mend()


def _fits(part: Part, link: Link, other: Part) -> bool:
    return isinstance(other, link.kind) if link.kind else other.takes == part.gives


def _misfit(part: Part, key: str, link: Link, name: str, other: Part | None, fitting: list[str]) -> str:
    if other is None:
        return str(unknown("part", name, fitting))
    hint = str(unknown("part", name, fitting)).partition("; ")[2] if fitting else "the machine has no part that fits"
    if other is part:
        return f"'{key}' names the part itself; {hint}"
    if link.kind:
        return f"{name} cannot be its '{key}'; {hint}"
    return f"it gives {MATERIALS[part.gives]}, and {name} takes {MATERIALS[other.takes]}; {hint}"


def _declarations(part: str, kind: type[Part]) -> Iterator[tuple[str, Any]]:
    members: dict[str, Any] = declared(kind, (Probe, Fault, Action, Incident, StoredEnergy))  # type: ignore[arg-type]
    if kind.signs or any(isinstance(member, Incident) for member in members.values()):
        members["look"] = Inspection("Look at it", Part.look, True)
    return adopted(members, part, label_of(part), lambda machine: machine.part[part], kind.common)


def adopted(
    members: Mapping[str, Any], owner: str, title: str, find: Callable[[Any], object], common: Sequence[str] = ()
) -> Iterator[tuple[str, Any]]:
    """The declarations of something within a machine, made over so that they are called with that machine."""

    def through(method: Any) -> Any:
        return lambda machine, *arguments: method(find(machine), *arguments)

    for name, member in members.items():
        if isinstance(member, Probe):
            read = through(member.read)
            read.__annotations__["return"] = member.read.__annotations__["return"]
            yield name, Probe(replace(member.tag, description=titled(title, member.tag.description)), read)
            continue
        changes = {key: through(getattr(member, key)) for key in ("apply", "do", "present") if hasattr(member, key)}
        if name not in common:
            changes["description"] = titled(title, member.description)
        if isinstance(member, Remedy):
            changes["mends"] = tuple(f"{owner}_{fault}" for fault in member.mends)
        if isinstance(member, StoredEnergy) and member.release and member.release not in common:
            changes["release"] = f"{owner}_{member.release}"
        yield name, replace(member, **changes)


def label_of(part: str) -> str:
    """`m101` is M101 on a drawing, and `low_bin` is Low bin."""
    words = [word.upper() if any(map(str.isdigit, word)) and len(word) <= 7 else word for word in part.split("_")]
    text = " ".join(words)
    return text[0].upper() + text[1:]


def titled(title: str, text: str) -> str:
    return f"{title}: {text[:1].lower() + text[1:] if text.partition(' ')[0][1:].islower() else text}"
