"""A cage induction motor on the mains, from its nameplate."""

import math
from bisect import bisect_right
from itertools import pairwise
from typing import Self

from plantbench.errors import InputError
from plantbench.plant.cause import Cause
from plantbench.plant.parts.nameplate import PULL_UP, Nameplate, most_starting_current
from plantbench.plant.parts.winding import Winding
from plantbench.plant.units import SQRT3


def require_between(name: str, value: float, low: float, high: float = math.inf, what: str = "") -> None:
    if not low < value < high:
        span = f"more than {low:.3g}" + (f" and less than {high:.3g}" if high < math.inf else "")
        raise InputError(f"{name} cannot be {value:g}: it is {what}{', ' if what else ''}{span}")


class InductionMotor:
    """Torque and current against slip. Currents and torques of the curve are multiples of rated; speeds are rad/s.

    Set `direction` (1, -1, or 0 for off), `star`, `voltage` and `phase_lost`; call `step` with the shaft's speed;
    read `torque`, `stiffness` and `current`.
    """

    plate: Nameplate | None = None  # if it was made from one

    def __init__(
        self,
        *,
        power: float,
        synchronous_speed: float,
        rated_slip: float,
        rated_current: float,
        no_load_current: float = 0.4,
        locked_current: float = 6.0,
        locked_torque: float = 1.5,
        pull_up_torque: float = 0.0,
        breakdown_torque: float = 2.1,
        thermal_time: float = 1800.0,
        stall_time: float = 15.0,
        cold_stall_time: float = 0.0,
        insulation_class: float = 155,
        trip_class: float = 10,
    ) -> None:
        """The pull-up torque and the cold stall time follow from the others if they are left at 0."""
        pull_up_torque = pull_up_torque or PULL_UP * min(locked_torque, breakdown_torque)
        require_between("power", power, 0)
        require_between("synchronous_speed", synchronous_speed, 0)
        require_between("rated_current", rated_current, 0)
        require_between("thermal_time", thermal_time, 0)
        require_between("stall_time", stall_time, 0, cold_stall_time or math.inf, "the time from hot")
        require_between("rated_slip", rated_slip, 0, 0.3, "a share of the synchronous speed")
        current, torque = "a multiple of the rated current", "a multiple of the rated torque"
        require_between("no_load_current", no_load_current, -1e-9, 1, current)
        most = min(most_starting_current(rated_slip, no_load_current), 20)
        require_between("locked_current", locked_current, 1, most, current)
        require_between("breakdown_torque", breakdown_torque, 1, 8, torque)
        require_between("locked_torque", locked_torque, 0, 8, torque)
        require_between("pull_up_torque", pull_up_torque, 0, breakdown_torque * 1.001, torque)

        self.synchronous_speed = synchronous_speed
        self.rated_torque = power / (synchronous_speed * (1 - rated_slip))
        self.rated_current = rated_current
        self.winding = Winding(thermal_time, stall_time, locked_current, cold_stall_time, insulation_class)
        self.trip_class = trip_class  # of the relay that its starter is given

        # The catalogue's four points, joined in the shape of a deep-bar rotor. Slip 2 is full speed backwards.
        peak = min(6 * rated_slip, 0.3)
        rise, fall = breakdown_torque - 1, breakdown_torque - pull_up_torque
        curve = [
            (0.0, 0.0),
            (rated_slip, 1.0),
            (rated_slip + 0.2 * (peak - rated_slip), 1 + 0.55 * rise),
            (rated_slip + 0.5 * (peak - rated_slip), 1 + 0.9 * rise),
            (peak, breakdown_torque),
            (peak + 0.12 * (1 - peak), pull_up_torque + 0.7 * fall),
            (peak + 0.33 * (1 - peak), pull_up_torque + 0.25 * fall),
            (peak + 0.67 * (1 - peak), pull_up_torque),
            (1.0, locked_torque),
            (2.0, 1.1 * locked_torque),
        ]
        self._slips = [slip for slip, _ in curve[:-1]]
        self._lines = [(s0, t0, (t1 - t0) / (s1 - s0)) for (s0, t0), (s1, t1) in pairwise(curve)]

        # The equivalent circuit's rotor current, I² = A s² / (s² + k), through the rated and locked points.
        self._magnetising = no_load_current**2
        ratio = (locked_current**2 - self._magnetising) / (1 - self._magnetising)
        self._knee = rated_slip**2 * (ratio - 1) / (1 - ratio * rated_slip**2)
        self._rotor = (locked_current**2 - self._magnetising) * (1 + self._knee)

        self._duty: tuple[float, ...] | None = None  # what the torque and the currents were last worked out for
        self._unit_current = 0.0  # of rated

        self.direction = 0
        self.star = False
        self.voltage = 1.0  # per unit
        self.phase_lost = False
        self.open_circuit = False  # as after a burn-out: it draws nothing, whatever its starter does
        self.torque = 0.0  # N·m, signed
        self.stiffness = 0.0  # N·m per rad/s by which the torque falls as the shaft gains speed
        self.current = 0.0  # A in a supply line
        self.winding_current = 0.0  # A, which a relay inside the delta carries

    @classmethod
    def of(cls, plate: Nameplate, ratio: float = 1.0) -> Self:
        """With a `ratio`, its speeds and torques are those behind a reduction that has no loss."""
        figures = {
            "power": plate.power,
            "synchronous_speed": plate.synchronous_speed / ratio,
            "rated_slip": plate.slip,
            "rated_current": plate.rated_current,
            "no_load_current": plate.no_load_current,
            "locked_current": plate.starting_current,
            "locked_torque": plate.starting_torque,
            "pull_up_torque": plate.pull_up_torque,
            "breakdown_torque": plate.breakdown_torque,
            "thermal_time": plate.thermal_time,
            "stall_time": plate.stall_time,
            "cold_stall_time": plate.cold_stall_time,
            "insulation_class": plate.insulation_class,
            "trip_class": plate.trip_class,
        }
        motor = cls(**{name: float(value) for name, value in figures.items()})  # a check's figures keep a trail
        motor.plate = plate
        return motor

    def step(self, speed: float, dt: float) -> None:
        field = self.synchronous_speed
        if self.direction and not self.open_circuit:
            # A steady load holds the speed to its last digit, so most ticks of a running motor have nothing new.
            duty = speed, field, self.direction, self.voltage, self.star, self.phase_lost, self.rated_torque
            if duty != self._duty:
                self._duty = duty
                self._run_at(1.0 - self.direction * (speed / field))
        elif self._duty:
            self._duty = None
            self._unit_current = self.torque = self.stiffness = self.current = self.winding_current = 0.0
        self.winding.step(self._unit_current, speed / field, dt)

    def _run_at(self, slip: float) -> None:
        torque, slope, current = self._single_phased(slip) if self.phase_lost else self._at(slip)
        # In star each winding has 1/√3 of the voltage, and the line carries one winding's current, not √3 times.
        voltage = self.voltage / SQRT3 if self.star else self.voltage
        scale = self.rated_torque * voltage * voltage
        self.torque = self.direction * torque * scale
        self.stiffness = slope * scale / self.synchronous_speed if slope > 0.0 else 0.0
        self._unit_current = current * voltage
        amperes = self._unit_current * self.rated_current
        self.winding_current = amperes / SQRT3
        self.current = self.winding_current if self.star else amperes

    def burn_out(self) -> Cause:
        """Leaves it an open circuit, and says why."""
        self.open_circuit = True
        return Cause("The winding reached {heat:.0f} °C", heat=self.winding.temperature)

    def _at(self, slip: float) -> tuple[float, float, float]:
        """Torque, its slope and current, all per unit. Above synchronous speed the motor brakes."""
        size = abs(slip)
        start, torque, slope = self._lines[bisect_right(self._slips, size) - 1]
        torque += slope * (size - start)
        current = math.sqrt(self._magnetising + self._rotor * size * size / (size * size + self._knee))
        return (torque if slip >= 0.0 else -torque), slope, current

    def _single_phased(self, slip: float) -> tuple[float, float, float]:
        """With a line open, a forward and a backward field share the voltage as impedances in series."""
        forward, slope, forward_current = self._at(slip)
        backward, back_slope, backward_current = self._at(2 - slip)
        share = backward_current / (forward_current + backward_current)
        torque = forward * share**2 - backward * (1 - share) ** 2
        return torque, slope * share**2 + back_slope * (1 - share) ** 2, SQRT3 * share * forward_current
