"""A display file, once read. Every expression is over sensors and actuators."""

import math
from dataclasses import dataclass
from enum import IntEnum
from pathlib import Path

from plantbench.expressions import Evaluate, Expression
from plantbench.plant.machine import MachineType
from plantbench.plant.tags import Tag


class Priority(IntEnum):
    HIGH = 1
    MEDIUM = 2
    LOW = 3


@dataclass(frozen=True)
class Limit:
    value: Expression
    limit: float
    high: bool
    deadband: float


@dataclass(frozen=True)
class AlarmSpec:
    name: str
    text: str
    priority: Priority
    cause: str
    consequence: str
    action: str
    when: Expression | None = None
    limit: Limit | None = None
    trip: int = 0  # the controller's trip code that raises it too
    suppress: Expression | None = None
    on_delay: float = 0.0  # simulated s
    off_delay: float = 0.0
    latch: bool = False
    respond: float = 0.0  # s that the operator has; 0 if not given
    at: str = ""  # the tag or device that is marked on the mimic
    of_link: bool = False  # its condition is the loss of the PLC, which no wire shows


@dataclass(frozen=True)
class Permissive:
    text: str
    holds: Evaluate


@dataclass(frozen=True)
class KeyValue:
    tag: Tag
    text: str
    scale: tuple[float, float]
    normal: tuple[float, float] | None = None

    def __post_init__(self) -> None:
        """An end that was worked out from a rating is printed, so 5996.91 becomes 6000."""
        digits = 2 - math.floor(math.log10(self.scale[1] - self.scale[0]))
        ends = (end if float(f"{end:.4g}") == end else round(end, digits) for end in self.scale)
        object.__setattr__(self, "scale", tuple(ends))


@dataclass(frozen=True)
class Device:
    """What one faceplate shows."""

    name: str
    text: str
    label: str
    tags: tuple[Tag, ...]
    running: Evaluate | None = None


@dataclass(frozen=True)
class Production:
    running: Evaluate
    unit: str = ""
    good: Evaluate | None = None  # a count that only rises
    rejected: Evaluate | None = None
    rate: Evaluate | None = None  # an hour, where nothing counts the product
    emptied: Evaluate | None = None  # a vessel's content, whose fall is product ...
    through: Evaluate | None = None  # ... while this holds
    ideal: float = 0.0  # an hour

    @property
    def counted(self) -> bool:
        return bool(self.good or self.rate or self.emptied)


@dataclass(frozen=True)
class Display:
    machine: MachineType
    mimic: Path | None
    alarms: tuple[AlarmSpec, ...]
    permissives: tuple[Permissive, ...]
    keys: tuple[KeyValue, ...]
    trend: tuple[str, ...]
    devices: dict[str, Device]  # by name; every sensor and actuator has an entry
    production: Production
    waiting: tuple[Permissive, ...]  # each reason for a started machine to stand still, and when it applies
    interlocks: dict[str, tuple[Permissive, ...]]  # by actuator
    movers: tuple[str, ...]  # the actuators that move something
