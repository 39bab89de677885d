"""The lockable valve that shuts off a machine's air and bleeds its lines."""


class BleedValve:
    """It takes the isolator's padlock, so the air comes back when the lock comes off."""

    BLEED_TIME = 3.0  # s

    def __init__(self) -> None:
        self.share = 1.0  # of the supply's pressure that is in the lines
        self._bleeding = False

    def open(self) -> str:
        """Returns what the person finds."""
        self._bleeding = True
        return "The air hisses out. The valve stays shut until the lock comes off."

    def step(self, locked_out: bool, dt: float) -> float:
        if self._bleeding:
            self._bleeding = locked_out
            self.share = max(self.share - dt / self.BLEED_TIME, 0.0) if locked_out else 1.0
        return self.share
