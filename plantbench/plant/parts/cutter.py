"""The cutting chamber of a shredder: what is in it, and the torque that it takes to turn."""

import math

import numpy as np

from plantbench.plant.units import TURN


class Obstacle:
    """Something that the blades cannot cut. Forward they wedge it ever tighter; backwards they let it go."""

    FALL_BACK = 15 * TURN  # how far the rotor runs forward before it meets again what a reversal threw clear

    def __init__(self, stiffness: float) -> None:
        self.stiffness = stiffness  # N·m per rad of wedging
        self.wedged = 0.0  # rad; negative while it is clear of the blades
        self.backed_off = 0.0  # rad of the present reversal

    def turn(self, angle: float) -> float:
        """Turn the rotor by `angle`; returns the torque that resists turning on forwards."""
        self.wedged = max(self.wedged + angle, -self.FALL_BACK)
        if angle:
            self.backed_off = self.backed_off - angle if angle < 0 else 0.0
        return self.stiffness * max(self.wedged, 0.0)


class CuttingChamber:
    """Scrap is cut in proportion to the mass in the chamber and to the rotor's turning, at a set energy a kilogram.

    So the mean torque follows the feed: `energy * feed / speed`. Part of the feed comes as lumps at seeded times.
    """

    RESIDENCE = 15 * TURN  # rad in which the blades cut their way through what is in the chamber
    BITE = 15 * TURN  # rad in which they get a grip after a start
    RELAX_TIME = 0.5  # s in which the scrap springs free of a rotor that has stopped or reversed
    RUBBING = 0.15  # share of the cutting torque that loose scrap takes from a rotor running backwards

    def __init__(self, rng: np.random.Generator, *, energy: float, capacity: float, lump_mass: float) -> None:
        self._rng = rng
        self.energy = energy  # J/kg
        self.capacity = capacity
        self.lump_mass = lump_mass
        self.lump_share = 0.2 if lump_mass else 0.0
        self.discharge = 1.0  # share of the outlet that is open
        self.mass = 0.0
        self.bridged = False  # heaped past the brim, the scrap arches and keeps the feed from the blades
        self.unswept = 0.0  # kg that fell on a rotor which was not cutting
        self.fed = self.cut = self.spilled = self.dug_out = 0.0  # kg in all
        self._grip = 0.0
        self._to_next_lump = self._lump_spacing()

    def _lump_spacing(self) -> float:
        """Kilograms of feed until the next lump."""
        return self._rng.exponential(self.lump_mass / self.lump_share) if self.lump_mass else math.inf

    def add(self, mass: float) -> None:
        self.fed += mass
        self.mass += mass
        if self.mass > self.capacity:
            self.spilled += self.mass - self.capacity
            self.mass, self.bridged = self.capacity, True

    def feed(self, mass: float, cutting: bool, lumpy: bool = True) -> None:
        """Lumps make `mass` a mean; without them it is exactly what arrives."""
        if self.bridged:
            self.fed += mass
            self.spilled += mass
            return
        self._to_next_lump -= mass * lumpy
        arrived = mass * (1 - self.lump_share * lumpy)
        while self._to_next_lump < 0:
            arrived += self.lump_mass * self._rng.uniform(0.5, 1.5)
            self._to_next_lump += self._lump_spacing()
        self.add(arrived)
        if not cutting:
            self.unswept += mass

    def turn(self, angle: float, dt: float, room: float = math.inf) -> float:
        """Turn the rotor by `angle` in `dt`, with `room` kg free under it; returns the torque that resists it."""
        full = self.energy * self.mass / self.RESIDENCE
        if angle <= 0:
            self._grip -= self._grip * min(dt / self.RELAX_TIME, 1.0)
            return full * (self.RUBBING if angle else self._grip)
        self._grip += (1 - self._grip) * angle / self.BITE
        # What cannot fall out is cut again: it takes the same torque and yields nothing.
        share = self._grip * self.discharge * angle / self.RESIDENCE
        share = room / self.mass if self.mass * share > room else share
        self.cut += self.mass * share
        self.mass -= self.mass * share
        self.unswept -= self.unswept * share
        return full * self._grip

    def empty(self) -> None:
        self.dug_out += self.mass
        self.mass = self.unswept = 0.0
        self.bridged = False
