"""An on/off process valve, and the flow through an opening under a head of liquid."""

import math

from plantbench.plant.units import GRAVITY


def gravity_flow(area: float, head: float) -> float:
    """Torricelli's law, in m³/s. `area` is the opening times its discharge coefficient."""
    return area * math.sqrt(2.0 * GRAVITY * head) if head > 0.0 else 0.0


class Valve:
    """Opens when energised and is closed by its spring, at a steady rate. Its flow is in proportion to its travel."""

    def __init__(self, *, stroke_time: float) -> None:
        self.stroke_time = stroke_time
        self.position = 0.0  # 0 shut, 1 open
        self.stuck_at: float | None = None  # a seized valve goes to this position and stays, whatever its solenoid does
        self.leak = 0.0  # share of the full flow that passes a shut valve

    def step(self, energised: bool, dt: float) -> float:
        """Move for `dt`; returns the share of the full flow that passed, as a mean over the step."""
        goal = self.stuck_at if self.stuck_at is not None else 1.0 if energised else 0.0
        mean = before = self.position
        if before != goal:
            reach = dt / self.stroke_time
            self.position = (
                goal if abs(goal - before) <= reach + 1e-12 else before + math.copysign(reach, goal - before)
            )
            mean = (before + self.position) / 2
        return mean if mean > self.leak else self.leak

    @property
    def is_open(self) -> bool:
        """The limit switch at the open end."""
        return self.position >= 0.95

    @property
    def is_closed(self) -> bool:
        """The limit switch at the shut end."""
        return self.position <= 0.05
