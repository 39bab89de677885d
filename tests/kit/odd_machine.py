"""A user's machine with the awkward tags: a dial, a wide counter, and text that other programs might misread."""

from plantbench.plant.declarations import probe
from plantbench.plant.machine import Machine
from plantbench.plant.parameters import Parameters
from plantbench.plant.tags import MachineIO, actuator, counter, dial, sensor


class OddIO(MachineIO):
    valve: float = actuator("=HYPERLINK(A1)", unit="%", range=(0, 100), label="-Y1")
    step: bool = actuator("Ends a comment *) & <opens> a tag\nover two lines\x07")
    demand: float = dial("Demand", range=(-5, 50), rest=10, unit="furlongs")
    level: float = sensor("Follows the demand", range=(-10, 100), unit="m")
    parts: int = counter("Parts made")


class Odd(Machine[OddIO, Parameters]):
    def step(self, dt):
        self.io.level = self.io.demand
        self.io.parts = 2**32 + 7

    @probe("More than an Int32 holds")
    def huge(self) -> int:
        return 2**40
