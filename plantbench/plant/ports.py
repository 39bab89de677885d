"""Where material enters or leaves a machine, so that a line can join it to others."""

import math
from collections import deque
from dataclasses import dataclass
from typing import Any, Literal

Material = Literal["", "items", "liquid", "bulk"]
ROOM = 20.0  # °C


@dataclass(eq=False, slots=True)
class Item:
    kind: str
    length: float
    height: float
    mass: float
    strength: float  # N that crush it
    number: int = 0  # tells it from the others on a mimic
    aside: float = 0.0  # share of the belt's width by which it has been pushed across
    front: float = 0.0  # m along its lane
    holder: object = None  # what grips it, so that no belt moves it

    @property
    def middle(self) -> float:
        return self.front - self.length / 2


class Port:
    """The chute, pipe or transfer plate at a machine's edge. It holds up to `size` items, m³ or kg on their way.

    A model uses it only while it is `joined`: at an inlet it takes from it, and at an outlet it gives to it.
    """

    def __init__(self, size: float) -> None:
        self.size, self.joined = size, False
        self.amount, self.temperature = 0.0, ROOM
        self.items = deque[Item]()

    @property
    def room(self) -> float:
        return max(self.size - self.amount - len(self.items), 0.0) if self.joined else math.inf

    def take(self, wanted: float) -> float:
        """As much of it as there is. With nothing joined, the supply is the machine's own and has no end."""
        if self.joined:
            wanted = min(wanted, self.amount)
            self.amount -= wanted
        return wanted

    def give(self, amount: float) -> float:
        """No more than its `room`. Returns the amount."""
        if self.joined:
            self.amount += amount
        return amount

    def take_item(self) -> Item | None:
        return self.items.popleft() if self.items else None

    def give_item(self, item: Item) -> bool:
        if fits := self.joined and self.room >= 1:
            self.items.append(item)
        return fits or not self.joined


@dataclass
class Connection:
    """Declares a `Port` in a machine's class."""

    name: str  # in a line file
    carries: Material
    size: float
    is_inlet: bool
    attribute: str = ""

    def __set_name__(self, owner: type, attribute: str) -> None:
        self.attribute = attribute

    def __get__(self, machine: object, owner: type) -> Any:
        if machine is None:
            return self
        setattr(machine, self.attribute, port := Port(self.size))  # which hides this declaration from now on
        return port


def inlet(name: str, carries: Material, holds: float) -> Port:
    """In a machine's class, `scrap_in = inlet("scrap", "bulk", holds=20)`. It holds items, m³ or kg."""
    return Connection(name, carries, holds, True)  # type: ignore[return-value]


def outlet(name: str, carries: Material, holds: float) -> Port:
    """As `inlet`, for what leaves."""
    return Connection(name, carries, holds, False)  # type: ignore[return-value]
