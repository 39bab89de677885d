"""The base of the parts that a machine file can name. A part is declared in the same words as a machine."""

import inspect
from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import TYPE_CHECKING, Any, ClassVar

from plantbench.errors import InputError, unknown
from plantbench.plant.declarations import Incident, declared
from plantbench.plant.parameters import Parameter
from plantbench.plant.ports import Material, Port
from plantbench.plant.tags import Tag, actuator
from plantbench.yamlfile import Node

if TYPE_CHECKING:
    from plantbench.plant.catalogue.assembly import Assembly

MATERIALS = {"items": "items", "liquid": "liquid", "bulk": "bulk solids", "": "nothing"}
MEASURED = "measured"  # in place of a unit: that of whatever the pin `measures` is wired to


class Stage(IntEnum):
    """When a part is stepped within a tick, so that a command reaches the material and the sensors in that tick."""

    DRIVE = 0
    ACTUATOR = 1
    CARRIER = 2
    SENSOR = 3


class PartError(InputError):
    """A part that cannot be as it is given. `key` is the setting, link or pin at fault."""

    def __init__(self, part: str, key: str, problem: object) -> None:
        super().__init__(f"{part}: {problem}")
        self.part, self.key = part, key


@dataclass(frozen=True)
class Option:
    """A setting that is no number. With no `choices` it is a list of names."""

    description: str
    choices: tuple[str, ...] = ()

    @property
    def default(self) -> object:
        return self.choices[0] if self.choices else ()

    def read(self, node: Node) -> object:
        if not self.choices:
            return tuple(item.name() for item in node.items())
        if node.name() not in self.choices:
            raise node.error(unknown("choice", node.text(), self.choices))
        return node.name()

    def schema(self) -> dict[str, object]:
        return {"enum": list(self.choices)} if self.choices else {"$ref": "#/$defs/names"}


@dataclass(frozen=True)
class Link:
    """Names another part. With no `kind` it is a port, and that part must take what this one gives."""

    description: str
    kind: "type[Part] | None" = None
    needed: bool = False
    several: bool = False


def option(description: str, *choices: str) -> Any:
    return Option(description, choices)


def link(description: str, kind: "type[Part]", *, needed: bool = False) -> Any:
    return Link(description, kind, needed)


def port(description: str, *, needed: bool = False, several: bool = False) -> Any:
    return Link(description, None, needed, several)


@dataclass(frozen=True)
class Fitted:
    """A part as one machine has it: its settings in SI, its links by name, and which pins are wired."""

    kind: "type[Part]"
    given: Mapping[str, Any]


class Part:
    """Declare settings with `design`, pins with `actuator` and `sensor`, and faults, probes and harm as in a machine.

    Each is a plain attribute of an instance. Settings are SI, and a pin is in its own unit, as a tag is.
    """

    stage: ClassVar[Stage] = Stage.ACTUATOR
    takes: ClassVar[Material] = ""
    gives: ClassVar[Material] = ""
    signs: ClassVar[Mapping[str, str]] = {}  # what a look at it shows of each fault that can be seen
    edge: ClassVar[float] = 0.0  # of a source or a sink: what its `port` holds, through which a line can join it
    sized: ClassVar[bool] = False  # whether `plantbench size` has checks for it
    shown: ClassVar[tuple[str, ...]] = ()  # the attributes that its symbol on a mimic moves by
    alarms: ClassVar[Mapping[str, str]] = {}  # by pin: the alarm that stands while it is not at rest
    common: ClassVar[tuple[str, ...]] = ()  # declarations that a machine has once, however many such parts it has

    # Gathered from the declarations.
    settings: ClassVar[Mapping[str, Parameter]] = {}
    options: ClassVar[Mapping[str, Option]] = {}
    links: ClassVar[Mapping[str, Link]] = {}
    pins: ClassVar[Mapping[str, Tag]] = {}
    types: ClassVar[Mapping[str, type]] = {}  # of the settings
    _declared: ClassVar[Mapping[str, Any]] = {}  # by this very class

    # Its books, in items, m³ or kg. Over all the parts of a machine, entered = held + left + lost.
    entered = left = lost = 0.0

    def __init_subclass__(cls) -> None:
        annotations, found = inspect.get_annotations(cls), dict[str, Any]()
        bases = [base for base in reversed(cls.__mro__) if issubclass(base, Part)]
        for name, member in vars(cls).items():
            marks = [mark for mark in getattr(member, "metadata", ()) if isinstance(mark, Parameter)]
            if isinstance(member, Tag):
                found[name] = member.declared(name, annotations.get(name))
            elif marks or isinstance(member, Parameter | Option | Link):
                found[name] = marks[0] if marks else member
        cls._declared = found
        found = {name: each for base in bases for name, each in base._declared.items()}
        kinds: tuple[Any, ...] = Parameter, Option, Link, Tag
        cls.settings, cls.options, cls.links, cls.pins = (
            {name: each for name, each in found.items() if isinstance(each, kind)} for kind in kinds
        )
        cls.shown = tuple(dict.fromkeys(name for base in bases for name in base.shown))
        cls.types = {name: kind for base in bases for name, kind in inspect.get_annotations(base).items()}

    @classmethod
    def of(cls, **given: object) -> Fitted:
        """For an `Assembly`. A pin counts as wired if it is given its first value here."""
        for key in given.keys() - cls.keys():
            raise unknown(f"setting or pin of a {cls.__name__}", key, cls.keys())
        return Fitted(cls, given)

    @classmethod
    def keys(cls) -> set[str]:
        return {*cls.settings, *cls.options, *cls.links, *cls.pins}

    def __init__(self, machine: "Assembly", name: str, given: Mapping[str, Any]) -> None:
        self.machine, self.name, self.given = machine, name, given
        self.fed_by: list[Part] = []
        self.port = Port(self.edge)
        defaults = {key: each.default for key, each in self.settings.items()}
        own = {key: each.default for key, each in self.options.items()}
        vars(self).update(defaults | own | {key: pin.rest for key, pin in self.pins.items()} | dict(given))

    def build(self) -> None:
        """Make what it needs, at rest and healthy. Its links are the parts by now, which may not be built yet."""

    def connect(self) -> None:
        """All parts are built. Set the pins to what they show at power-up."""

    def settle(self) -> None:
        """Its pins have their first values. Show what follows from them, as if they had always been so."""

    def step(self, dt: float) -> None:
        """Read the pins that come from the PLC, move for `dt` seconds, and set the others."""

    def mend(self) -> None:
        """Undo the lasting effect of its harm."""

    def span(self, pin: str) -> tuple[float, float] | None:
        """The range of an analog pin. Override it where that follows from the settings."""
        return self.pins[pin].range

    @property
    def held(self) -> float:
        return 0.0

    @property
    def cycles(self) -> bool:
        """Whether it is made to be switched many times a minute."""
        return True

    def scene(self) -> dict[str, Any]:
        return {key: getattr(self, key) for key in self.shown}

    def report(self, harm: Incident, cause: str) -> bool:
        return self.machine.report(self.machine.incidents[f"{self.name}_{harm.name}"], cause)

    def clear(self, name: str) -> None:
        """End one of its faults, or forget its harm, as a job at the machine does."""
        self.machine.clear(f"{self.name}_{name}")
        self.machine.damage.discard(f"{self.name}_{name}")

    def look(self) -> str:
        machine, own = self.machine, f"{self.name}_"
        seen = [sign for fault, sign in self.signs.items() if own + fault in machine.active_faults]
        harm = declared(type(self), Incident).items()
        seen += [f"{each.effect}." for name, each in harm if own + name in machine.damage]
        return " ".join(seen) or "Nothing is out of the ordinary."

    def refusal(self, key: str, problem: object) -> PartError:
        return PartError(self.name, key, problem)


class Powered(Part):
    """The emergency stop and the isolator cut its supply, and so does whatever is wired to `supply`."""

    supply: bool = actuator("Hard-wired contacts in its supply", rest=True, role="serves")
