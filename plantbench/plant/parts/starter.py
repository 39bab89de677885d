"""A reversing star-delta starter with no interlock of any kind."""

from collections.abc import Callable

import simpy

from plantbench.plant.cause import Cause
from plantbench.plant.parts.contactor import HOLDING_VOLTAGE, Contactor
from plantbench.plant.parts.motor import InductionMotor

TOGETHER = "The {first} and {second} contactors were closed together"
ARCING = "The {second} contactor closed while the {first} contactor was still arcing"


class StarDeltaStarter:
    """Four contactors behind a breaker. Two that oppose each other short the phases, if only through an arc.

    The coils are fed from behind the breaker, so they drop out with it, with the isolator, and with the supply.
    """

    def __init__(
        self,
        env: simpy.Environment,
        motor: InductionMotor,
        on_short: Callable[[str], object],
        *,
        pick_up: float,
        drop_out: float,
        arc: float,
    ) -> None:
        self.motor = motor
        self._on_short = on_short
        self.forward, self.reverse, self.star, self.delta = (
            Contactor(env, pick_up=pick_up, drop_out=drop_out, arc=arc, loaded=self._loaded, on_make=self._made)
            for _ in range(4)
        )
        self.breaker_closed = True
        self.isolated = False
        self._was_supplied = True

    def step(self, forward: bool, reverse: bool, star: bool, delta: bool) -> None:
        """Energise the coils, and connect the motor as the poles stand now."""
        supplied = self.breaker_closed and not self.isolated
        fed = supplied and self.motor.voltage >= HOLDING_VOLTAGE
        forwards, backwards = self.forward.energise(forward and fed), self.reverse.energise(reverse and fed)
        in_star, in_delta = self.star.energise(star and fed), self.delta.energise(delta and fed)
        if supplied and not self._was_supplied:
            self._made()  # the supply has come back on whatever the contactors hold
            supplied = self.breaker_closed
        self._was_supplied = supplied
        motor = self.motor
        motor.star = in_star and not in_delta
        if supplied and (in_star or in_delta):
            motor.direction = 1 if forwards else -1 if backwards else 0
        else:
            motor.direction = 0

    def _loaded(self) -> bool:
        return self.motor.direction != 0

    def _made(self) -> None:
        if not self.breaker_closed or self.isolated:
            return
        for pair in ({"forward": self.forward, "reverse": self.reverse}, {"star": self.star, "delta": self.delta}):
            if all(contactor.conducting for contactor in pair.values()):
                self.breaker_closed = self._was_supplied = False
                first, second = sorted(pair, key=lambda name: pair[name].closed)
                if pair[first].closed:
                    self._on_short(Cause(TOGETHER, first=first, second=second))
                else:
                    self._on_short(Cause(ARCING, first=first, second=second))
                return
