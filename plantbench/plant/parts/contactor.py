"""A contactor, timed by SimPy so that an overlap shorter than a tick is still seen."""

from collections.abc import Callable

import simpy

from plantbench.clock import micros

HOLDING_VOLTAGE = 0.5  # of rated, below which a coil lets go


class Contactor:
    """`closed` is what the auxiliary contact shows. The main poles go on `conducting` while their arc burns.

    `loaded` says whether current flows as the poles part, and `on_make` is called at the instant that they touch.
    """

    def __init__(
        self,
        env: simpy.Environment,
        *,
        pick_up: float = 0.04,
        drop_out: float = 0.03,
        arc: float = 0.02,
        loaded: Callable[[], bool] = lambda: True,
        on_make: Callable[[], None] = lambda: None,
    ) -> None:
        self._env = env
        self._pick_up, self._drop_out, self._arc = micros(pick_up), micros(drop_out), micros(arc)
        self._loaded = loaded
        self._on_make = on_make
        self._coil = False
        self._welded = False
        self._coil_open = False
        self._move: simpy.Event | None = None
        self._arc_end: float = 0  # until it is seen to have passed
        self.closed = False

    @property
    def conducting(self) -> bool:
        if self._arc_end:
            if self._env.now < self._arc_end:
                return True
            self._arc_end = 0
        return self.closed

    def energise(self, coil: bool) -> bool:
        """Returns `conducting`."""
        if coil != self._coil:
            self._coil = coil
            self._start_moving()
        return self.conducting if self._arc_end else self.closed

    def weld(self, welded: bool) -> None:
        """Welded poles stay shut. An open contactor welds the next time that it closes."""
        self._welded = welded
        self._start_moving()

    def break_coil(self, broken: bool) -> None:
        self._coil_open = broken
        self._start_moving()

    def _start_moving(self) -> None:
        wanted = (self._coil and not self._coil_open) or (self._welded and self.closed)
        if wanted == self.closed:
            self._move = None  # too short a pulse: the armature falls back
        elif self._move is None:
            self._move = self._env.timeout(self._pick_up if wanted else self._drop_out)
            self._move.callbacks.append(self._arrive)

    def _arrive(self, move: simpy.Event) -> None:
        if move is not self._move:
            return
        self._move = None
        self.closed = not self.closed
        if self.closed:
            self._on_make()
        elif self._loaded():
            self._arc_end = self._env.now + self._arc
