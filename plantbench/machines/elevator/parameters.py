"""The bucket elevator's data sheet: the lift's, and what is drawn from it."""

from plantbench.machines.lift.parameters import KG_PER_MINUTE, LiftParameters
from plantbench.plant import design

from .structure import ElevatorStructure


class ElevatorParameters(ElevatorStructure, LiftParameters):
    draw_rate: float = design(
        20 * KG_PER_MINUTE, "kg/s", "Draw from the discharge hopper", (0, 600 * KG_PER_MINUTE), "kg/min"
    )

    @property
    def draw(self) -> float:
        return self.draw_rate
