"""What a machine model is declared with. The parts to build it from are in `plantbench.plant.parts`."""

from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.derived import follows, motor_size, sizing_only
from plantbench.plant.machine import Machine
from plantbench.plant.motor_parameters import nameplate
from plantbench.plant.parameters import Parameters, assumed, design
from plantbench.plant.ports import Item, Port, inlet, outlet
from plantbench.plant.tags import MachineIO, TripCode, actuator, button, counter, dial, sensor, switch

__all__ = [
    "Cause",
    "Incident",
    "Item",
    "Machine",
    "MachineIO",
    "Parameters",
    "Port",
    "TripCode",
    "action",
    "actuator",
    "assumed",
    "button",
    "counter",
    "design",
    "dial",
    "fault",
    "follows",
    "inlet",
    "inspection",
    "motor_size",
    "nameplate",
    "outlet",
    "probe",
    "remedy",
    "sensor",
    "sizing_only",
    "stored_energy",
    "switch",
]
