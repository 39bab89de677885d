"""A double-acting pneumatic cylinder with its 5/2 valve, exhaust throttles and two reed switches."""

import math

from plantbench.plant.units import ATMOSPHERE

CHOKED = 0.528  # ratio of pressures below which air leaves a throttle at the speed of sound


def exhaust_flow(valve_flow: float, hose_bore: float, hose_length: float) -> float:
    """The m³/s of a cylinder's volume that a valve and its hose let out while they are choked, at any pressure.

    A valve's nominal flow, from 6 to 5 bar, is four times its own. Conductances in series add by their inverse cubes.
    """
    hose = 0.029 * ATMOSPHERE * hose_bore**2 / math.sqrt(hose_length / hose_bore**1.25 + 510)
    return float(((valve_flow / 4) ** -3 + hose**-3) ** (-1 / 3))


class Cylinder:
    """`position` runs from 0, retracted, to 1, extended. Pressures are gauge.

    The force left over from the load stands as back pressure on the exhaust throttle. While that is choked the piston
    takes `stroke_time`, whatever the pressure; nearer the stall it creeps; with nothing left over it stays where it is.
    A throttle can only slow it: given `valve_flow`, a stroke takes at least as long as the valve and the hose need.
    """

    REED_BAND = 0.03  # share of the stroke in which a reed switch sees the piston's magnet

    def __init__(
        self,
        *,
        bore: float,
        rod: float,
        stroke: float,
        stroke_time: float = 0.5,
        valve_delay: float = 0.05,
        efficiency: float = 0.9,
        ambient: float = ATMOSPHERE,
        extended: bool = False,
        valve_flow: float = 0.0,
        hose_bore: float = 0.006,
        hose_length: float = 2.0,
    ) -> None:
        """`valve_flow` is the valve's nominal flow, in standard m³/s; 0 for a valve and hose that never limit."""
        self.extend_area = math.pi / 4 * bore**2
        self.retract_area = self.extend_area - math.pi / 4 * rod**2
        self.stroke = stroke
        self.stroke_time = stroke_time
        self.exhaust = exhaust_flow(valve_flow, hose_bore, hose_length) if valve_flow else math.inf
        self.valve_delay = valve_delay
        self.efficiency = efficiency
        self.ambient = ambient
        self.position = float(extended)
        self.extending = extended  # where the valve's spool stands
        self.stalled = False
        self.air_used = 0.0  # m³ of standard air in all
        self._shifting = 0.0  # s for which the spool has been on its way

    @property
    def extended(self) -> bool:
        return self.position >= 1.0 - self.REED_BAND

    @property
    def retracted(self) -> bool:
        return self.position <= self.REED_BAND

    def step(self, extend: bool, pressure: float, friction: float, dt: float, weight: float = 0.0) -> float:
        """Returns the standard m³ of air drawn. `friction` (N) resists both ways; `weight` (N) pulls the rod out."""
        if extend == self.extending:
            self._shifting = 0.0
        else:
            self._shifting += dt
            if self._shifting > self.valve_delay + dt / 2:
                self.extending, self._shifting = extend, 0.0
        extending = self.extending
        left = 1.0 - self.position if extending else self.position
        if not left:
            self.stalled = False
            return 0.0

        driven, exhausted = self.extend_area, self.retract_area
        if not extending:
            driven, exhausted, weight = exhausted, driven, -weight
        spare = self.efficiency * pressure * driven + weight - friction
        self.stalled = spare <= 0
        if self.stalled:
            return 0.0
        ratio = self.ambient / (self.ambient + spare / exhausted)
        flow = 1.0 if ratio <= CHOKED else math.sqrt(1 - ((ratio - CHOKED) / (1 - CHOKED)) ** 2)  # ISO 6358
        moved = min(flow * dt / max(self.stroke_time, exhausted * self.stroke / self.exhaust), left)
        self.position = float(extending) if moved == left else self.position + (moved if extending else -moved)
        air = moved * self.stroke * driven * (pressure + self.ambient) / ATMOSPHERE
        self.air_used += air
        return air
