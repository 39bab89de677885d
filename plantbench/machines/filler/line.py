"""The bottles' way to and from the carousel: the infeed, the star wheels, the capper and the discharge."""

from collections import Counter, deque
from collections.abc import Callable

import simpy
from simpy.events import ProcessGenerator

from plantbench.clock import micros
from plantbench.plant import Item, Port

from .carousel import Bottle
from .parameters import FillerParameters

STAR_POCKETS = 7 + 5 + 3  # that carry a bottle: in the transfer star, the capper's star and the exit star
CAPPER = 9  # the pocket under the capping head
INFEED_SWITCH = 20  # bottles queued up to the infeed switch
DISCHARGE_SWITCH = 10  # bottles backed up to the discharge switch
BOTTLE_SIZE, BOTTLE_STRENGTH = (0.07, 0.24), 500.0  # m across and high, and N, for the conveyors of a line
EMPTY = 0.01  # of the content


class Queue:
    """Things that a neighbouring machine brings one at a time, for as long as there is room."""

    def __init__(self, env: simpy.Environment, *, rate: float, capacity: int) -> None:
        self.count = self.capacity = capacity
        self.supplied = True
        self.comes: Callable[[], object] = lambda: True
        env.process(self._supply(env, micros(1 / rate)))

    def _supply(self, env: simpy.Environment, interval: int) -> ProcessGenerator:
        while True:
            yield env.timeout(interval)
            if self.supplied and self.count < self.capacity and self.comes():
                self.count += 1

    def take(self) -> bool:
        if not self.count:
            return False
        self.count -= 1
        return True


class Line:
    def __init__(self, env: simpy.Environment, p: FillerParameters) -> None:
        self.bottles = Queue(env, rate=p.infeed_rate, capacity=2 * INFEED_SWITCH)
        self.caps = Queue(env, rate=p.cap_rate, capacity=p.cap_reserve + 10)
        # What the next machine brings is free places on the discharge conveyor.
        self.room = Queue(env, rate=p.outfeed_rate, capacity=p.discharge_reserve + DISCHARGE_SWITCH)
        self.pockets: deque[Bottle | None] = deque([None] * STAR_POCKETS)
        self._least = 1 - p.fill_tolerance

        self.fed = self.delivered = 0
        self.tally: Counter[str] = Counter()  # good, short, empty, uncapped, broken
        self.bottled = self.spilled = 0.0  # m³ in all
        self.last_fill = 0.0  # m³

    def join(self, empties: Port, filled: Port, volume: float) -> None:
        """In a line, a bottle comes only if one is brought, and a place is freed only if one is taken away."""
        self.bottles.comes = lambda: not empties.joined or empties.take_item()
        self.room.comes = lambda: filled.give_item(Item("bottle", *BOTTLE_SIZE, 1000 * volume, BOTTLE_STRENGTH))

    def advance(self, arriving: Bottle | None) -> Bottle | None:
        """Turn the stars by a pocket; returns the bottle that reaches the discharge."""
        self.pockets.appendleft(arriving)
        if bottle := self.pockets[CAPPER]:
            bottle.capped = self.caps.take()
        return self.pockets.pop()

    def deliver(self, bottle: Bottle) -> None:
        """Count a bottle out, under the first thing that is wrong with it."""
        share = bottle.volume / bottle.size
        grade = (
            "empty" if share < EMPTY else "short" if share < self._least else "good" if bottle.capped else "uncapped"
        )
        self.tally[grade] += 1
        self.delivered += 1
        self.bottled += bottle.volume
        self.last_fill = bottle.volume

    def smash(self, bottle: Bottle | None) -> None:
        if bottle:
            self.tally["broken"] += 1
            self.spilled += bottle.volume
