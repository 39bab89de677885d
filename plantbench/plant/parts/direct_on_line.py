"""A motor started straight from the mains."""

import simpy

from plantbench.plant.parts.contactor import HOLDING_VOLTAGE, Contactor
from plantbench.plant.parts.drivetrain import accelerate
from plantbench.plant.parts.motor import InductionMotor
from plantbench.plant.parts.overload import OverloadRelay


class DirectOnLineStarter:
    """One contactor, with the overload relay's contact wired in series with its coil.

    The coil drops out with the supply. The relay cannot open a welded contactor; only the isolator can: set `isolated`.
    """

    def __init__(
        self, env: simpy.Environment, motor: InductionMotor, *, overload_setting: float = 1.0, trip_class: float = 0
    ) -> None:
        """`overload_setting` is a multiple of the motor's rated current. The trip class is the motor's by default."""
        self.motor = motor
        self.contactor = Contactor(env)
        self.overload = OverloadRelay(overload_setting * motor.rated_current, trip_class or motor.trip_class)
        self.isolated = False
        self.dead = True  # at the last step the coil was off, and the poles were open with no arc

    def step(self, run: bool, speed: float, dt: float) -> None:
        """Energise the coil or not, and step the motor at its shaft's `speed`; then read the motor's `torque`."""
        motor, overload = self.motor, self.overload
        if self.dead and not run:  # it only cools
            motor.winding.step(0.0, speed / motor.synchronous_speed, dt)
            overload.step(0.0, dt)
            return
        coil = run and overload.ok and not self.isolated and motor.voltage >= HOLDING_VOLTAGE
        conducting = self.contactor.energise(coil)
        self.dead = not (coil or conducting)
        motor.direction = 1 if conducting and not self.isolated else 0
        motor.step(speed, dt)
        overload.step(motor.current, dt)

    def cool(self) -> None:
        """As after a repair: the winding is cold and whole, and the relay is reset."""
        self.overload.cool()
        self.motor.winding.heat, self.motor.open_circuit = 0.0, False


class DirectDrive(DirectOnLineStarter):
    """The starter and its motor with a load rigidly on the shaft: a fan, a pump, a chopper."""

    def __init__(
        self,
        env: simpy.Environment,
        motor: InductionMotor,
        *,
        inertia: float,
        overload_setting: float = 1.0,
        trip_class: float = 0,
    ) -> None:
        super().__init__(env, motor, overload_setting=overload_setting, trip_class=trip_class)
        self.inertia = inertia
        self.speed = 0.0  # rad/s
        self._balanced: tuple[float, float, float] | None = None  # a speed, and a torque and a load that keep it

    def turn(self, run: bool, load: float, dt: float) -> float:
        """Step against `load` N·m, which resists like dry friction; returns the speed."""
        speed, motor = self.speed, self.motor
        self.step(run, speed, dt)
        if (speed or motor.direction) and (forces := (speed, motor.torque, load)) != self._balanced:
            self.speed = accelerate(speed, motor.torque, load, self.inertia, dt, motor.stiffness)
            self._balanced = forces if self.speed == speed else None
        return self.speed
