"""The parts that machines are built from. docs/reference/python-parts.md describes them."""

from plantbench.plant.parts.air import Receiver, compression_work, jet_flow
from plantbench.plant.parts.bearing import Bearing
from plantbench.plant.parts.bleed import BleedValve
from plantbench.plant.parts.buckets import Buckets
from plantbench.plant.parts.contactor import Contactor
from plantbench.plant.parts.cutter import CuttingChamber, Obstacle
from plantbench.plant.parts.cylinder import Cylinder
from plantbench.plant.parts.direct_on_line import DirectDrive, DirectOnLineStarter
from plantbench.plant.parts.drivetrain import BeltDrive, accelerate
from plantbench.plant.parts.extractor import Extractor
from plantbench.plant.parts.gate import SlideGate
from plantbench.plant.parts.geared_drive import GearedDrive
from plantbench.plant.parts.hopper import Hopper, outlet_flow
from plantbench.plant.parts.motor import InductionMotor
from plantbench.plant.parts.nameplate import Nameplate
from plantbench.plant.parts.overload import OverloadRelay
from plantbench.plant.parts.paddle import PaddleSwitch
from plantbench.plant.parts.probes import motor_probes
from plantbench.plant.parts.product_bin import ProductBin
from plantbench.plant.parts.starter import StarDeltaStarter
from plantbench.plant.parts.tank import Tank
from plantbench.plant.parts.torque_transmitter import TorqueTransmitter
from plantbench.plant.parts.valve import Valve, gravity_flow
from plantbench.plant.parts.vfd import Vfd
from plantbench.plant.parts.winding import Winding

__all__ = [
    "Bearing",
    "BeltDrive",
    "BleedValve",
    "Buckets",
    "Contactor",
    "CuttingChamber",
    "Cylinder",
    "DirectDrive",
    "DirectOnLineStarter",
    "Extractor",
    "GearedDrive",
    "Hopper",
    "InductionMotor",
    "Nameplate",
    "Obstacle",
    "OverloadRelay",
    "PaddleSwitch",
    "ProductBin",
    "Receiver",
    "SlideGate",
    "StarDeltaStarter",
    "Tank",
    "TorqueTransmitter",
    "Valve",
    "Vfd",
    "Winding",
    "accelerate",
    "compression_work",
    "gravity_flow",
    "jet_flow",
    "motor_probes",
    "outlet_flow",
]
