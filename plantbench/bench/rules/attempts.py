"""Whether a program has been given a fair chance to start."""

ATTEMPTS = 3  # of Reset and Start, since a strict program may want the machine at rest first, or two resets
ATTEMPTS_TIME = 60.0  # s after the first
START_HOLD = 3.0  # s for which a program may want Start held


class Attempts:
    """The tries of Reset and Start that have moved nothing so far."""

    def __init__(self) -> None:
        self.times: list[float] = []
        self._pressed_at = self._last_hold = self._longest_hold = 0.0  # the longest is that of these tries
        self._fair_hold = START_HOLD  # until a shorter press has been seen to start it

    def add(self, now: float) -> None:
        self.times = [*self.times[-ATTEMPTS:], now]

    def hold(self, now: float, fresh: bool) -> None:
        """Start is in, or has just been let go. `fresh` says that it has only now been pressed."""
        if fresh:
            self._pressed_at = now
        self._last_hold = now - self._pressed_at
        self._longest_hold = max(self._last_hold, self._longest_hold) if self.times else self._last_hold

    def worked(self, slack: float) -> None:
        """The last press has started the machine, so one that is `slack` seconds longer is always enough."""
        self._fair_hold = min(self._fair_hold, self._last_hold + slack)

    def exhausted(self, now: float, patience: float) -> bool:
        """Whether there have been enough, Start was held long enough, and the last was `patience` seconds ago."""
        return (
            len(self.times) >= ATTEMPTS
            and self._longest_hold >= self._fair_hold
            and now >= max(self.times[-1] + patience, self.times[0] + ATTEMPTS_TIME)
        )
