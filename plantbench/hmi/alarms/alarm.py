"""One alarm: its condition, with deadband, delays and latch, and its state."""

import time
from enum import Enum

from plantbench.expressions import Values
from plantbench.hmi.display import AlarmSpec
from plantbench.hmi.words import phrase

_ROUNDING = 1e-9  # s


class AlarmState(Enum):
    NORM = phrase("Normal")
    UNACK = phrase("Active, unacknowledged")
    ACKED = phrase("Active, acknowledged")
    RTNUN = phrase("Cleared, unacknowledged")
    SHLVD = phrase("Shelved")
    DSUPR = phrase("Suppressed")
    OOSRV = phrase("Out of service")


class Alarm:
    """Change it through its Annunciator, which tells the listeners."""

    def __init__(self, machine: str, spec: AlarmSpec) -> None:
        self.machine = machine
        self.state = AlarmState.NORM
        self.active = False
        self.suppressed = False
        self.unacknowledged = False
        self.sounding = False
        self.first_out = False
        self.shelved_until: float | None = None  # on the monotonic clock
        self.out_of_service = False
        self.raised = 0.0  # wall-clock time at which it last became active
        self.onset = 0.0  # simulated time at which the condition last changed, before any delay

        self.specify(spec)
        self._beyond = False  # the limit, with its deadband
        self._condition = False
        self._delayed = False
        self._annunciated = False

    def specify(self, spec: AlarmSpec) -> None:
        """Its state stays, so that new limits lose no alarm."""
        self.spec = spec
        self._when = spec.when and spec.when.compile()
        self._value = spec.limit and spec.limit.value.compile()
        self._suppress = spec.suppress and spec.suppress.compile()

    @property
    def key(self) -> str:
        return f"{self.machine}.{self.spec.name}"

    @property
    def shown(self) -> bool:
        """Whether it belongs in the operator's list."""
        return self.state in (AlarmState.UNACK, AlarmState.ACKED, AlarmState.RTNUN)

    def look(self, values: Values, now: float, plc_lost: bool) -> None:
        spec = self.spec
        tripped = spec.trip != 0 and values["trip_code"] == spec.trip
        condition = plc_lost if spec.of_link else self._holds(values)
        suppressed = bool(self._suppress and self._suppress(values)) and not tripped
        if self.suppressed and not suppressed and spec.on_delay and not self.unacknowledged:
            self._delayed = self.active = False  # the plant gets its delay to recover in
            self.onset = now
        self.suppressed = suppressed
        if condition != self._condition or now < self.onset:  # time runs back on a rewind
            self._condition, self.onset = condition, now
        if now - self.onset + _ROUNDING >= (spec.on_delay if condition else spec.off_delay):
            self._delayed = condition
        latched = spec.latch and self._annunciated and not values["reset_pb"]
        active = self._delayed or tripped or latched
        if active and not self.active:
            self.raised = time.time()
            if not condition:
                self.onset = now
        self.active = active

    def _holds(self, values: Values) -> bool:
        limit = self.spec.limit
        if self._when and not self._when(values):
            self._beyond = False
            return False
        if not (limit and self._value):
            return self._when is not None
        excess: float = (self._value(values) - limit.limit) * (1 if limit.high else -1)
        self._beyond = excess > (-limit.deadband if self._beyond else 0)
        return self._beyond

    def impose(self, state: AlarmState, shelved_until: float) -> None:
        """Take a state that it once had, whatever the condition says."""
        self.state = state
        self.unacknowledged = self.sounding = state in (AlarmState.UNACK, AlarmState.RTNUN)
        self.active = self._annunciated = state in (AlarmState.UNACK, AlarmState.ACKED)
        self.shelved_until = shelved_until if state is AlarmState.SHLVD else None
        self.out_of_service = state is AlarmState.OOSRV
        self.raised = self.raised or time.time()

    def settle(self) -> AlarmState:
        """Work out the state. Suppression holds back a new alarm, and never takes an unacknowledged one away."""
        hidden = self.out_of_service or self.shelved_until is not None
        annunciated = self.active and not hidden and (not self.suppressed or self.state is AlarmState.UNACK)
        if annunciated and not self._annunciated:
            self.unacknowledged = self.sounding = True
        if hidden or not self.unacknowledged:
            self.unacknowledged = self.sounding = False
            annunciated &= not self.suppressed
        self._annunciated = annunciated
        if hidden:
            self.state = AlarmState.OOSRV if self.out_of_service else AlarmState.SHLVD
        elif self.unacknowledged:
            self.state = AlarmState.UNACK if annunciated else AlarmState.RTNUN
        elif self.active:
            self.state = AlarmState.DSUPR if self.suppressed else AlarmState.ACKED
        else:
            self.state = AlarmState.NORM
        return self.state
