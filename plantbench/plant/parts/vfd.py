"""A variable-frequency drive with its motor and shaft."""

import math
from typing import Self

from plantbench.plant.parts.drivetrain import accelerate
from plantbench.plant.parts.motor import require_between
from plantbench.plant.parts.nameplate import Nameplate
from plantbench.plant.parts.winding import Winding


class Vfd:
    """A vector drive: it follows its ramp exactly while it has the torque, and gives its limit when it has not.

    Rated torque is there from rest to `base_speed`, and rated power above. Speeds are rad/s and torques N·m, all at
    the motor. Set `enabled` (supply and safe torque off), `run` and `reference`; call `step`; read the rest.

    The I²t store fills above rated torque and empties below it: `overload_time` at 150 % trips the drive, which then
    coasts until it is reset. The motor is taken to have a fan of its own, so it cools as well at any speed.
    """

    OVERLOAD = 1.5  # of rated torque; the point at which `overload_time` is quoted
    RESET_HEAT = 0.9

    plate: Nameplate | None = None  # if it was made from one

    def __init__(
        self,
        *,
        power: float,
        base_speed: float,
        max_speed: float,
        rated_current: float,
        ramp_time: float,
        quick_stop_time: float = 1.0,
        torque_limit: float = 1.5,
        overload_time: float = 60.0,
        no_load_current: float = 0.4,
        thermal_time: float = 1800.0,
        breakdown_torque: float = math.inf,
    ) -> None:
        """The ramp times are between rest and `max_speed`. The torques and `no_load_current` are per unit."""
        require_between("power", power, 0)
        require_between("base_speed", base_speed, 0)
        require_between("rated_current", rated_current, 0)
        require_between("torque_limit", torque_limit, 0, 8, "a multiple of the rated torque")
        require_between("no_load_current", no_load_current, -1e-9, 1, "a multiple of the rated current")
        self.rated_torque = power / base_speed
        self.rated_current = rated_current
        self.base_speed = base_speed
        self.max_speed = max_speed
        self.torque_limit = torque_limit
        self.breakdown_torque = breakdown_torque
        self.winding = Winding(thermal_time, stall_time=15.0, stall_current=6.0)
        self._ramp = max_speed / ramp_time
        self._quick_ramp = max_speed / quick_stop_time
        self._store = (self.OVERLOAD**2 - 1) * overload_time
        self._magnetising = no_load_current**2

        self.enabled = True  # False takes the torque off at once
        self.run = False  # False ramps to rest and then takes the torque off
        self.quick_stop = False  # the same on the quick ramp, whatever `run` says
        self.reference = 0.0  # negative for reverse

        self.ok = True  # the fault relay
        self.running = False  # the output stage is on
        self.at_speed = False
        self.limiting = False
        self.speed = 0.0
        self.torque = 0.0  # signed
        self.current = 0.0  # A
        self.heat = 0.0  # of the I²t store; 1 trips

    @classmethod
    def of(
        cls,
        plate: Nameplate,
        *,
        max_speed: float,
        ramp_time: float,
        quick_stop_time: float = 1.0,
        torque_limit: float = 1.5,
        overload_time: float = 60.0,
    ) -> Self:
        """`overload_time` is that of trip class 10. Behind a drive the starting torque plays no part."""
        drive = cls(
            power=plate.power,
            base_speed=plate.speed,
            max_speed=max_speed,
            rated_current=plate.rated_current,
            ramp_time=ramp_time,
            quick_stop_time=quick_stop_time,
            torque_limit=torque_limit,
            overload_time=overload_time * plate.trip_class / 10,
            no_load_current=plate.no_load_current,
            breakdown_torque=plate.breakdown_torque,
        )
        drive.plate = plate
        drive.winding = Winding(
            plate.thermal_time, plate.stall_time, plate.starting_current, plate.cold_stall_time, plate.insulation_class
        )
        return drive

    def step(self, load: float, inertia: float, dt: float) -> None:
        """Turn the shaft for `dt` against `load`, which acts as dry friction does. Both are referred to the motor."""
        wanted = self.run and not self.quick_stop
        self.running = self.enabled and self.ok and (wanted or (self.running and self.speed != 0.0))
        if self.running:
            top = self.max_speed
            goal = self.reference if wanted else 0.0
            goal = top if goal > top else -top if goal < -top else goal
            share = self._drive(goal, self._quick_ramp if self.quick_stop else self._ramp, load, inertia, dt)
            self.at_speed = wanted and abs(self.speed - goal) <= 0.01 * top
            current = math.sqrt(self._magnetising + (1.0 - self._magnetising) * share * share)
        else:
            share = current = self.torque = 0.0
            self.at_speed = self.limiting = False
            if self.speed:
                self.speed = accelerate(self.speed, 0.0, load, inertia, dt)
        self.current = current * self.rated_current
        self.winding.step(current, 1.0, dt)
        heat = self.heat + (share * share - 1.0) * dt / self._store
        self.heat = heat if heat > 0.0 else 0.0
        if heat >= 1.0:
            self.ok = False

    def _drive(self, goal: float, ramp: float, load: float, inertia: float, dt: float) -> float:
        """Move towards `goal`; returns the torque as a share of what the motor can give for ever at this speed."""
        speed = self.speed
        if goal == speed > 0.0:
            target, torque = goal, math.fabs(load)
        else:
            reach = ramp * dt
            target = speed + reach if goal > speed + reach else speed - reach if goal < speed - reach else goal
            way = target or speed
            torque = inertia * (target - speed) / dt + (math.copysign(load, way) if way else 0.0)
        continuous, breakdown = self.rated_torque, self.breakdown_torque
        if abs(speed) > self.base_speed:  # the field weakens, and the breakdown torque falls with its square
            field = self.base_speed / abs(speed)
            continuous, breakdown = continuous * field, breakdown * field
        limit = (self.torque_limit if self.torque_limit < breakdown else breakdown) * continuous
        self.limiting = abs(torque) > limit
        if self.limiting:
            torque = math.copysign(limit, torque)
            target = accelerate(speed, torque, load, inertia, dt)
        self.speed, self.torque = target, torque
        return torque / continuous

    def reset(self) -> str:
        """Press the reset key; returns what the person finds."""
        if self.ok:
            return "The drive had not tripped."
        self.ok = self.heat < self.RESET_HEAT
        return "The drive is reset." if self.ok else "The drive is still too hot to reset."

    def cool(self) -> None:
        self.heat, self.winding.heat, self.ok = 0.0, 0.0, True
