"""Items, and the run of belts on which they travel and queue."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from operator import attrgetter
from typing import Protocol

from plantbench.plant.ports import Item

TOUCHING = 1e-9  # m; what rounding may leave between two things that touch
JAMMED = "jammed"  # the holder of an item that only a person can free
_FRONT = attrgetter("front")


class Belt(Protocol):
    """What a lane asks of a conveyor."""

    length: float
    start: float  # m along the lane
    velocity: float

    def touch(self) -> None: ...

    def discharge(self, item: Item, forwards: bool) -> bool: ...


class Lane:
    """Belts that stand end to end. An item leaves when its middle passes either end."""

    def __init__(self, belts: Sequence[Belt]) -> None:
        self.belts, self.length = belts, 0.0
        for belt in belts:
            belt.start, self.length = self.length, self.length + belt.length
        self.items: list[Item] = []  # the last in the queue comes first
        self.driver = belts[-1]  # the one that steps it
        self._barriers: list[float] = []
        self._barred: dict[object, tuple[float, ...]] = {}

    def between(self, low: float, high: float) -> Iterator[Item]:
        """Those that reach into this stretch."""
        items = self.items
        for at in range(bisect_right(items, low + TOUCHING, key=_FRONT), len(items)):
            if items[at].front - items[at].length >= high - TOUCHING:
                return
            yield items[at]

    def over(self, place: float) -> Item | None:
        items = self.items
        at = bisect_left(items, place, key=_FRONT)
        return items[at] if at < len(items) and items[at].front - items[at].length <= place else None

    def put(self, item: Item, back: float, gap: float = 0.0) -> bool:
        """Set it down, if there is that much clear belt on both sides of it."""
        front = back + item.length
        if any(self.between(back - gap, front + gap)):
            return False
        item.front, item.aside = front, 0.0
        self.items.insert(bisect_left(self.items, front, key=_FRONT), item)
        return True

    def bar(self, owner: object, places: tuple[float, ...]) -> None:
        """No item gets past these places, until the same owner names others or none."""
        if self._barred.get(owner, ()) != places:
            self._barred[owner] = places
            self._barriers = sorted(place for each in self._barred.values() for place in each)

    def step(self, dt: float) -> None:
        items, belts, barriers = self.items, self.belts, self._barriers
        if not items:
            return
        first, at = items[-1], len(belts) - 1
        belt = belts[at]
        end = limit = self.length + first.length / 2
        for index in range(len(items) - 1, -1, -1):
            item = items[index]
            front = item.front
            while at and front <= belt.start:
                at -= 1
                belt = belts[at]
            velocity = self._pull(item, at) if at and front - item.length < belt.start else belt.velocity
            if velocity > 0.0 and not item.holder:
                goal = front + velocity * dt
                if barriers and (next_one := bisect_left(barriers, front - TOUCHING)) < len(barriers):
                    goal = min(goal, barriers[next_one])
                if goal > limit:
                    goal = limit
                    if item is not first:
                        belt.touch()
                if goal > front:
                    item.front = front = goal
            elif velocity and not item.holder:
                item.front = front = self._backed(index, velocity * dt, belt)
            limit = front - item.length
        if first.front >= end - TOUCHING and not first.holder and not belts[-1].discharge(items.pop(), True):
            items.append(first)
        if items and items[0].middle < 0.0 and belts[0].discharge(items[0], False):
            del items[0]

    def _pull(self, item: Item, at: int) -> float:
        """An item on several belts goes with the fastest, and stands where two pull it apart."""
        back = item.front - item.length
        speeds = [self.belts[at].velocity]
        while at and back < self.belts[at].start:
            at -= 1
            speeds.append(self.belts[at].velocity)
        return max(0.0, *speeds) + min(0.0, *speeds)

    def _backed(self, index: int, distance: float, belt: Belt) -> float:
        item = self.items[index]
        back = item.front - item.length
        behind = self.items[index - 1].front if index else -math.inf
        if back + distance < behind:
            belt.touch()
        barrier = bisect_right(self._barriers, back + TOUCHING)
        stop = max(behind, self._barriers[barrier - 1] if barrier else -math.inf)
        return min(max(back + distance, stop), back) + item.length
