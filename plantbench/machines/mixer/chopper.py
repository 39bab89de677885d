"""One of the fast knives in the mixer's wall, with its motor and starter."""

import simpy

from plantbench.plant import motor_size
from plantbench.plant.parts import DirectDrive, InductionMotor

from .drum import Drum
from .parameters import CHOPPER_DRAG, MixerParameters

BURYING_FILL = 0.3  # share of the drum that covers the blades
JAM_TORQUE = 1e6  # N·m; more than any motor can give
BLADES_INERTIA, MOTOR_INERTIA = 0.0146, 0.0104  # kg·m²; the second is that of the 3 kW motor
MOTOR_TORQUE = 16.6  # N·m, of that motor
BALANCED = 0.8  # mm/s of vibration at full speed
BLADE_UNBALANCE = 12.0  # mm/s more with the blade gone and its clamp left


class Chopper:
    def __init__(self, env: simpy.Environment, p: MixerParameters) -> None:
        self._torque, self._start_torque = p.chopper_torque, p.chopper_start_torque
        self.motor = InductionMotor.of(p.chopper_plate)
        inertia = BLADES_INERTIA + MOTOR_INERTIA * motor_size(self.motor.rated_torque / MOTOR_TORQUE)
        self.drive = DirectDrive(env, self.motor, inertia=inertia)
        self.jammed = self.blade_lost = False
        self.cutting = 0.0  # 1 when buried and at speed
        self.vibration = 0.0  # mm/s

    def step(self, run: bool, supplied: bool, drum: Drum, dt: float) -> None:
        drive = self.drive
        drive.isolated = not supplied
        if drive.dead and not drive.speed:  # no load acts before its contactor has closed
            drive.step(run, 0.0, dt)
            self.cutting = self.vibration = 0.0
            return
        fill = drum.fill
        buried = 0.0 if self.blade_lost else 1.0 if fill > BURYING_FILL else fill / BURYING_FILL
        pace = drive.speed / self.motor.synchronous_speed
        # The blades throw the salt clear as they gain speed; by half speed they run in a loose bed.
        salt = self._torque
        if pace < 0.5:
            salt += (self._start_torque - salt) * (1.0 - 2.0 * pace)
        load = JAM_TORQUE if self.jammed else CHOPPER_DRAG + (salt * drum.dampness - CHOPPER_DRAG) * buried
        drive.turn(run, load, dt)
        self.cutting = buried if pace > 0.9 else buried * pace / 0.9
        self.vibration = (BALANCED + BLADE_UNBALANCE if self.blade_lost else BALANCED) * pace * pace
