"""Compressed air. Pressures are gauge, and quantities of air are m³ at standard pressure."""

import math

from plantbench.plant.units import ATMOSPHERE

JET_SPEED = 200.0  # m/s: choked air passes this many m³ a second through each m², at the pressure upstream
EXPONENT = 0.4 / 1.4  # (k - 1) / k for air


def jet_flow(bore: float, pressure: float, ambient: float) -> float:
    """Standard m³/s through a round jet. It is choked above about twice the ambient pressure, and fades below."""
    upstream = pressure + ambient
    flow = JET_SPEED * math.pi / 4 * bore * bore * upstream / ATMOSPHERE
    return flow if pressure > ambient else flow * math.sqrt(pressure / ambient)


def compression_work(pressure: float, ambient: float) -> float:
    """Joules to compress a standard m³ from the ambient pressure, with no loss and no cooling."""
    return ATMOSPHERE / EXPONENT * (math.pow(1.0 + pressure / ambient, EXPONENT) - 1.0)


class Receiver:
    """An air receiver at room temperature, with its safety valve."""

    def __init__(self, *, volume: float, pressure: float, relief: float) -> None:
        self.volume = volume
        self.pressure = pressure
        self.relief = relief

    def exchange(self, air: float) -> bool:
        """Put air in, or take it out; says whether the safety valve lifted."""
        pressure = self.pressure + air * ATMOSPHERE / self.volume
        lifted = pressure > self.relief
        self.pressure = self.relief if lifted else pressure if pressure > 0.0 else 0.0
        return lifted
