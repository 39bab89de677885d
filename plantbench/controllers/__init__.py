"""Scan-cycle control logic: IEC 61131-3 blocks, PackML, and the base of a controller."""

from plantbench.controllers.blocks import CTU, F_TRIG, R_TRIG, RS, SR, TOF, TON, TP, Clock
from plantbench.controllers.controller import Controller, PackMLController
from plantbench.controllers.limits import rated
from plantbench.controllers.packml import Command, PackML, State

__all__ = [
    "CTU",
    "F_TRIG",
    "RS",
    "R_TRIG",
    "SR",
    "TOF",
    "TON",
    "TP",
    "Clock",
    "Command",
    "Controller",
    "PackML",
    "PackMLController",
    "State",
    "rated",
]
