"""A thermal overload relay with hand reset."""

import math


class OverloadRelay:
    """One thermal mass, placed in the middle of the IEC 60947-4-1 bands.

    It holds 1.05 times its setting and trips at 1.2 times. From cold, 7.2 times trips it after 80 % of its class in
    seconds. It remembers its heat, so a second overload trips it sooner and it cannot be reset at once.
    """

    TRIP_HEAT = 1.125**2
    RESET_HEAT = 1.0

    def __init__(self, setting: float, trip_class: float = 10) -> None:
        self.setting = setting  # A
        self.time_constant = 0.8 * trip_class / math.log(7.2**2 / (7.2**2 - self.TRIP_HEAT))
        self._trip_heat = self.TRIP_HEAT
        self.heat = 0.0  # 1 after carrying its setting for ever
        self.ok = True  # the normally closed contact, 95-96

    def step(self, current: float, dt: float) -> None:
        load, heat = current / self.setting, self.heat
        self.heat = heat = heat + (load * load - heat) * dt / self.time_constant
        if heat > self._trip_heat:
            self.ok = False

    def reset(self) -> str:
        """Press the reset button; returns what the person finds."""
        if self.ok:
            return "The overload relay had not tripped."
        self.ok = self.heat < self.RESET_HEAT
        return "The overload relay is reset." if self.ok else "The overload relay is still too hot to reset."

    def cool(self) -> None:
        self.heat, self.ok = 0.0, True
