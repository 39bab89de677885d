"""The salt in the mixer's drum: the torque that it takes, how well it is blended, and its lumps."""

import math

from plantbench.plant import Cause
from plantbench.plant.units import GRAVITY, RPM, TURN

from .parameters import MixerParameters

BEST_RSD = 0.02  # a random mixture; more mixing gains nothing
GOOD_FILL = (0.3, 0.7)  # outside it mixing slows, to half its pace in an empty or a brim-full drum
FRESH_SHARE = 0.01  # a charge of this share of the batch undoes half of the blend
LOOSENING_ANGLE = 2 * TURN
PADDLE_CRUSHING = 1 / 600  # of the lumps a turn, with no chopper
TORQUE_SPEED = 60 * RPM  # where the running torque is quoted
BED_INERTIA = 0.185  # of mass times radius squared: 43 kg·m² for the design batch


def blending_pace(fill: float) -> float:
    low, high = GOOD_FILL
    return 0.5 + 0.5 * (fill / low if fill < low else (1.0 - fill) / (1.0 - high) if fill > high else 1.0)


class Drum:
    def __init__(self, p: MixerParameters) -> None:
        self.p = p
        self.capacity = p.drum_capacity
        self.mass = p.initial_mass
        self.unmixed = 1.0
        self.lumps = p.lump_share  # share of the mass
        self.settled = 1.0
        self.dampness = 1.0  # times the torque and the lumps of dry salt
        self.clinging = 0.0  # kg that the wall holds back from the outlet
        self.spoilt = ""  # what is in the batch that should not be

        radius = p.drum_diameter / 2
        self._inertia = BED_INERTIA * radius**2
        self._half = self.capacity / 2
        # The paddles lift what lies in their ring, at the drum's radius: the lower half ring, then two strips above it.
        self._half_lift = self._half * (1 - (1 - p.paddle_depth / radius) ** 2) * GRAVITY * radius
        self._lift_slope = p.paddle_depth * GRAVITY
        self._friction, self._running_share = p.friction_torque, p.running_share
        self._blend_turns, self._chopping_time = p.blend_turns, p.chopping_time

    @property
    def fill(self) -> float:
        return self.mass / self.capacity

    @property
    def inertia(self) -> float:
        return self.mass * self._inertia

    @property
    def rsd(self) -> float:
        return BEST_RSD + (1 - BEST_RSD) * self.unmixed

    def torque(self, speed: float) -> float:
        """What resists the paddles. The figures for a drum half full or more include the empty rotor's friction."""
        halves = self.mass / self._half
        if halves < 1.0:
            lift, friction = self._half_lift * halves, self._friction * (1.0 - halves)
        else:
            lift, friction = self._half_lift + self._lift_slope * (self.mass - self._half), 0.0
        running = self._running_share * (0.8 + 0.2 * speed / TORQUE_SPEED)
        return friction + self.dampness * lift * (running + (1.0 - running) * self.settled)

    def stir(self, angle: float, choppers: float, dt: float) -> None:
        """`choppers` counts those at work. They cut only what the paddles bring them."""
        if not angle:
            if self.settled < 1.0:
                self.settled = min(self.settled + dt / self.p.settling_time, 1.0)
            return
        if self.settled:
            self.settled = max(self.settled - angle / LOOSENING_ANGLE, 0.0)
        turns = angle / TURN
        self.unmixed *= math.exp(-turns * blending_pace(self.mass / self.capacity) / self._blend_turns)
        crushed, chopped = turns * PADDLE_CRUSHING, choppers * dt / self._chopping_time
        self.lumps *= math.exp(-(chopped if chopped > crushed else crushed))

    def charge(self, mass: float) -> float:
        """Returns what does not fit."""
        taken = min(mass, self.capacity - self.mass)
        if taken > 0.0:
            self.mass += taken
            share = taken / self.mass
            self.lumps += (min(self.p.lump_share * self.dampness, 1.0) - self.lumps) * share
            self.unmixed += (1.0 - self.unmixed) * share / (share + FRESH_SHARE)
        return mass - taken

    def discharge(self, mass: float) -> float:
        """Returns what comes out."""
        mass = min(mass, max(self.mass - self.clinging, 0.0))
        self.mass -= mass
        return mass

    def defect(self) -> str:
        """Why this salt is not fit to sell, or nothing."""
        if self.spoilt:
            return self.spoilt
        if self.rsd > self.p.target_rsd:
            return Cause("a relative standard deviation of {figure:.3f}", figure=self.rsd)
        return Cause("{share:.1f} % of lumps", share=self.lumps * 100) if self.lumps > self.p.lump_limit else ""

    def empty(self) -> float:
        """Dig it out and wash it; returns what it held."""
        mass, self.mass, self.spoilt = self.mass, 0.0, ""
        return mass
