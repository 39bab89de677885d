"""Probes, faults, incidents, field actions and stored energy, as a machine class declares them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import wraps
from typing import Any, Generic, TypeVar

from plantbench.errors import InputError
from plantbench.plant.tags import Tag, Value, is_range

V = TypeVar("V", bound=Value)
T = TypeVar("T")


def declared(cls: type, kind: type[T]) -> dict[str, T]:
    """The declarations of one kind in a class and its bases, by name."""
    members = {name: member for base in reversed(cls.__mro__) for name, member in vars(base).items()}
    return {name: member for name, member in members.items() if isinstance(member, kind)}


def _described(description: object, decorator: str) -> None:
    """Without its brackets a decorator would quietly declare nothing."""
    if not isinstance(description, str):
        raise InputError(f'give it a description, as @{decorator}("...")')


class Probe(Generic[V]):
    """The physical truth, worked out only when somebody looks."""

    def __init__(self, tag: Tag, read: Callable[[Any], V]) -> None:
        self.tag = tag
        self.read = read

    def __get__(self, machine: object, owner: type) -> V:
        return self.read(machine)


def probe(description: str, *, unit: str = "", counter: bool = False) -> Callable[[Callable[[Any], V]], Probe[V]]:
    """Makes a method a tag that tests and the instructor can read, and the controller cannot."""
    _described(description, "probe")
    return lambda read: Probe(Tag("probe", description, unit=unit, counter=counter), read)


@dataclass
class Fault:
    description: str
    apply: Callable[[Any, Any], None] = field(repr=False)
    value: float | None = None  # the default size; None for a fault that is simply there or not
    healthy: float = 0.0
    unit: str = ""
    range: tuple[float, float] = (-math.inf, math.inf)
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @property
    def size(self) -> str:
        """The default size in words, if it has one."""
        return "" if self.value is None or math.isnan(self.value) else f"{self.value:g} {self.unit}".strip()

    def check(self, value: object) -> None:
        if value is None:
            return
        if self.value is None:
            raise InputError(f"the fault {self.name} takes no value")
        low, high = self.range
        if not isinstance(value, int | float) or not low <= value <= high or abs(value) > 1e15:
            raise InputError(f"the fault {self.name} takes {low:g} to {high:g} {self.unit}".strip() + f", not {value}")


def fault(
    description: str,
    *,
    value: float | None = None,
    healthy: float = 0.0,
    unit: str = "",
    range: tuple[float, float] = (-math.inf, math.inf),
) -> Callable[[Callable[[Any, Any], None]], Fault]:
    """Makes a method a fault. It changes a physical quantity, and the symptoms follow from the model.

    The method is called with True on injection and False on clearing; or, for a fault with a size, with that size
    (`value` unless the user gives one) and then with `healthy`.
    """
    _described(description, "fault")
    if value is not None and not (is_range(range) and range[0] <= value <= range[1]):
        raise InputError(f"{description}: the range must be (low, high), and hold the default value {value}")
    return lambda apply: Fault(description, apply, value, healthy, unit, range)


@dataclass
class Incident:
    """A kind of harm, and the physical effect of it that lasts until repair."""

    description: str
    effect: str
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name


class Mishap(Incident):
    """Harm that an emergency stop or a power cut can bring about under the best of programs, such as a lost item."""


@dataclass
class Action:
    description: str
    do: Callable[[Any], str] = field(repr=False)
    reaches_in: bool = False
    name: str = ""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name


def action(description: str, *, reaches_in: bool = False) -> Callable[[Callable[[Any], str]], Action]:
    """Makes a method something that a person does at the machine. It returns what they find there.

    One that `reaches_in` is an `unsafe_access` incident unless the machine is locked out, with no stored energy left.
    """
    _described(description, "action")
    return lambda do: Action(description, do, reaches_in)


class Inspection(Action):
    """A look at one place."""


def inspection(description: str, *, reaches_in: bool = True) -> Callable[[Callable[[Any], str]], Inspection]:
    """Makes a method a look at one place. It changes nothing, and returns what can be seen there, not its cause."""
    _described(description, "inspection")
    return lambda look: Inspection(description, look, reaches_in)


@dataclass
class Remedy(Action):
    """A job that mends certain faults."""

    mends: tuple[str, ...] = ()


def remedy(description: str, *, mends: str, reaches_in: bool = True) -> Callable[[Callable[[Any], str]], Remedy]:
    """Makes a method the job that mends the faults named in `mends`, with spaces between them.

    The method returns what the person finds, and the faults are cleared after it. Maintenance mends all others.
    """
    _described(description, "remedy")
    faults = tuple(mends.split())

    def declare(do: Callable[[Any], str]) -> Remedy:
        @wraps(do)
        def job(machine: Any) -> str:
            found = do(machine)
            for name in faults:
                machine.clear(name)
            return found

        return Remedy(description, job, reaches_in, mends=faults)

    return declare


@dataclass
class StoredEnergy:
    description: str
    present: Callable[[Any], object] = field(repr=False)
    release: str = ""


def stored_energy(description: str, *, release: str = "") -> Callable[[Callable[[Any], object]], StoredEnergy]:
    """Makes a method say whether a danger outlasts the lock-out: a turning part, pressure, heat or a raised load.

    `description` says it as a sentence. `release` names the action that removes it; with none, it must pass by itself.
    """
    _described(description, "stored_energy")
    return lambda present: StoredEnergy(description, present, release)
