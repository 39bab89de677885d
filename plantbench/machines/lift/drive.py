"""The elevator's gearmotor, backstop and belt."""

import simpy

from plantbench.plant.parts import BeltDrive, DirectOnLineStarter, InductionMotor
from plantbench.plant.units import RPM

from .parameters import INERTIA_PER_WATT, LiftParameters

SYNCHRONOUS_SPEED = 1800 * RPM  # of the design's motor; a released name
MOTOR_DRAG = 0.2  # share of the empty torque that is the gearmotor's own
COOLING_TIME = 120.0  # s, of the belt where it slips


class HeadDrive:
    """Torques are at the head shaft, and `speed` is the belt's, in rad/s of its pulleys."""

    def __init__(self, env: simpy.Environment, p: LiftParameters) -> None:
        self.motor = InductionMotor.of(p.motor_plate)
        self.starter = DirectOnLineStarter(env, self.motor, overload_setting=p.overload_setting)
        self.belt = BeltDrive(
            ratio=p.gear_ratio,
            motor_inertia=p.motor_power * INERTIA_PER_WATT,
            load_inertia=p.belt_inertia,
            slip_torque=p.belt_grip(p.belt_friction),
        )
        self.full_speed = p.motor_plate.speed / p.gear_ratio
        self.backstop_holds = True
        self.clamped = False
        self.speed = 0.0
        self.slip_heat = 0.0  # J
        self._efficiency = p.gear_efficiency
        self._belt_drag = p.empty_torque * (1 - MOTOR_DRAG)
        self._motor_drag = p.empty_torque * MOTOR_DRAG / p.gear_ratio

    def step(self, run: bool, weight: float, drag: float, dt: float) -> None:
        """`weight` is the torque of the load on the rising leg; `drag` resists either way."""
        motor, belt = self.motor, self.belt
        self.starter.step(run, belt.motor_speed, dt)
        if motor.direction or self.backstop_holds or self.clamped:
            # Held against running back, the weight can only ever resist, just as friction does.
            torque, drag = motor.torque * self._efficiency, drag + weight
        else:
            torque = -weight / belt.ratio
        if torque or belt.motor_speed or self.speed:
            belt.step(torque, motor.stiffness * self._efficiency, drag + self._belt_drag, dt, self._motor_drag)
            self.speed = belt.load_speed
            self.slip_heat += belt.slip_power * dt
        self.slip_heat -= self.slip_heat * dt / COOLING_TIME
