"""The heat in a motor."""

import math

COLD_STALL = 12 / 7  # of the hot stall time, as on the data sheet of a WEG W22 of 7.5 kW


class Winding:
    """Two thermal masses: the slow frame, and the copper, which runs ahead of it under an overload.

    `heat` is the copper's rise, and is 1 after running for ever at rated current. It is `burnt` while that is over
    `limit`: when the whole motor has passed its insulation class, or the copper the peak that the stall times allow.
    """

    AMBIENT = 40.0  # °C
    RATED_RISE = 80.0  # K, class B
    STILL_COOLING = 1 / 3  # share of the cooling left when the shaft's fan stands still

    def __init__(
        self,
        time_constant: float,
        stall_time: float,
        stall_current: float,
        cold_stall_time: float = 0.0,
        insulation_class: float = 155,
    ) -> None:
        """It stands `stall_current` (per unit) for `stall_time` seconds from hot. `insulation_class` is in °C."""
        cold_stall_time = cold_stall_time or COLD_STALL * stall_time
        self.time_constant = time_constant
        self.class_heat = (insulation_class - self.AMBIENT) / self.RATED_RISE
        self._copper_time = 5 * cold_stall_time  # so that the copper keeps nearly all the heat of a stall
        self._still_cooling = self.STILL_COOLING
        self.slow = self._fast = 0.0
        self.burnt = False

        def stalled(start: float, time: float) -> tuple[float, float]:
            """The slow and the fast heat after a stall."""
            loss, still = stall_current**2, self.STILL_COOLING
            return (
                start - (loss / still - start) * math.expm1(-still * time / time_constant),
                start - (loss - start) * math.expm1(-time / self._copper_time),
            )

        # The copper's share of the rise is that with which both stalls end at one peak, at or above the class.
        (hot_slow, hot_fast), (cold_slow, cold_fast) = stalled(1, stall_time), stalled(0, cold_stall_time)
        lead, cold_lead = hot_fast - hot_slow, cold_fast - cold_slow
        share = 0.0
        if cold_lead > lead > 0:
            share = max((hot_slow - cold_slow) / (cold_lead - lead), (self.class_heat - hot_slow) / lead)
        self._share = min(max(share, 0.0), 1.0)
        self._peak = max(hot_slow + self._share * lead, self.class_heat)

    def step(self, current: float, speed: float, dt: float) -> None:
        """`current` and `speed` are per unit of rated."""
        loss, slow, fast = current * current, self.slow, self._fast
        cooling = slow if speed > 0.5 or speed < -0.5 else self._still_cooling * slow
        self.slow = slow = slow + (loss - cooling) * dt / self.time_constant
        self._fast = fast = fast + (loss - fast) * dt / (self._copper_time + dt)
        if fast > self._peak or slow > self.class_heat or self.burnt:  # a cool motor is spared the sum
            self.burnt = self.heat > self.limit

    @property
    def heat(self) -> float:
        """Setting it gives both masses that heat. The copper is never cooler than the frame around it."""
        lead = self._fast - self.slow
        return self.slow + self._share * lead if lead > 0.0 else self.slow

    @heat.setter
    def heat(self, heat: float) -> None:
        self.slow = self._fast = heat
        self.burnt = heat > self.limit

    @property
    def limit(self) -> float:
        return self.class_heat if self.slow > self.class_heat else self._peak

    @limit.setter
    def limit(self, limit: float) -> None:
        self.class_heat = self._peak = limit
        self.burnt = self.heat > limit

    @property
    def temperature(self) -> float:
        return self.AMBIENT + self.RATED_RISE * self.heat
