"""The buckets on an elevator's belt, and what they carry."""

import math
from collections import deque

from plantbench.plant.parts.hopper import Hopper
from plantbench.plant.units import GRAVITY

BEST_THROW = 0.98  # share that reaches the outlet once the load flies from the bucket
NO_THROW = 0.74  # share of that speed below which all of it falls short


class Buckets:
    """Each bucket scoops the boot as it passes and is thrown out at the head. Nothing is done between two buckets.

    They cannot reach the `heel` of the boot. What they throw short, or carry back down, returns to the boot.
    """

    def __init__(
        self, boot: Hopper, *, heel: float, capacity: float, pitch: float, lift: float, pulley_radius: float
    ) -> None:
        self.boot = boot
        self.heel = heel
        self.capacity = capacity  # kg in one bucket
        self.pitch = pitch
        self.pulley_radius = pulley_radius
        self.count = math.ceil((2 * lift + 2 * math.pi * pulley_radius) / pitch)
        self.missing = 0  # torn off, evenly round the belt
        self.carried = 0.0  # kg on the rising leg
        self.spilled = 0.0  # kg in all that a full boot could not take back
        self.passed = 0  # buckets that have gone by, less those that ran back
        self._rising = deque([0.0] * max(round(lift / pitch), 1))  # from the boot upwards
        self._travel = 0.0  # pitches since the last bucket
        self._throw_speed = math.sqrt(GRAVITY / pulley_radius)  # rad/s at which a load weighs nothing at the top

    @property
    def scooped(self) -> float:
        """Kilograms a metre of belt, as the last bucket left the boot."""
        return self._rising[0] / self.pitch

    def throw_share(self, speed: float) -> float:
        return BEST_THROW * min(max((speed / self._throw_speed - NO_THROW) / (1 - NO_THROW), 0.0), 1.0)

    def move(self, speed: float, dt: float) -> float:
        """Move the belt with its pulleys at `speed` rad/s; returns the kilograms thrown into the outlet."""
        self._travel += speed * self.pulley_radius * dt / self.pitch
        if 0.0 <= self._travel < 1.0:
            return 0.0
        rising, thrown = self._rising, 0.0
        while self._travel >= 1:
            self._travel -= 1
            self.passed += 1
            there = self.passed * self.missing % self.count >= self.missing
            rising.appendleft(self.boot.take(min(max(self.boot.mass - self.heel, 0.0), self.capacity * there)))
            load = rising.pop()
            caught = load * self.throw_share(speed)
            thrown += caught
            self.fall_back(load - caught)
        while self._travel < 0:
            self._travel += 1
            self.passed -= 1
            rising.append(0.0)
            self.fall_back(rising.popleft())
        self.carried = sum(rising)
        return thrown

    def fall_back(self, mass: float) -> None:
        self.spilled += self.boot.add(mass)

    def drop(self) -> None:
        """The belt has parted, and its load goes down with it."""
        self.spilled += self.carried
        self.carried = 0.0
        self._rising = deque([0.0] * len(self._rising))
