"""What a machine's motors really went through in a run of the simulation."""

import math
from array import array
from dataclasses import dataclass
from typing import Any

import numpy as np

from plantbench.bench.bench import Bench
from plantbench.clock import SECOND
from plantbench.controllers.controller import EMERGENCY_STOP
from plantbench.errors import InputError
from plantbench.plant.machine import MachineType
from plantbench.plant.parts import OverloadRelay, Vfd, Winding
from plantbench.plant.units import convert
from plantbench.sizing.motors_found import Found, motors_of

PROBES = {  # with the unit in which each is kept
    "shaft_torque": "N·m",
    "shaft_speed": "rad/s",
    "winding_temperature": "°C",
    "overload_heat": "",
    "air_used": "m³",
}
UP_TO_SPEED = 0.9  # of the highest speed of the run
STARTED = 2.0  # of rated current, below which a start is over
PAUSE = 0.25  # s without torque after which more torque is a new start; a star-delta changeover is shorter
REPAIR_COOLING = 1.0  # K in one tick, which only a repair can do
PLOTTED = 300  # stretches of the run, each drawn as its lowest and highest torque


@dataclass(frozen=True)
class Heating:
    """Over the cycle. The rises are above ambient."""

    warming: float  # K gained
    turning_rise: float  # K·s while the motor turned fast enough for its fan
    still_rise: float  # K·s while it did not
    turning_time: float  # s
    cycle_time: float  # s
    insulation_class: float  # °C


@dataclass(frozen=True)
class MotorDuty:
    """Of a motor that the probes do not cover."""

    name: str
    power: str  # the parameter that sizes it, if that is known
    thermal_time: float  # s
    own_fan: bool
    heating: Heating
    overload: float | None


@dataclass(frozen=True)
class Duty:
    """The cycle is the run from the moment that the motor is first up to speed, and is taken to repeat for ever."""

    time: float  # s, of the whole run
    cycle_time: float  # s
    running_time: float  # s with torque on, in the whole run
    squared_torque: float  # N²·m²·s over the cycle
    peak_torque: float  # N·m
    peak_load: float  # N·m, while the motor was not gaining speed
    top_speed: float  # rad/s
    starts: int  # in the cycle
    torques: list[tuple[float, float]]  # (s, N·m), thinned for a plot
    heating: Heating | None
    overload: float | None  # the protection's highest heat, of its trip level
    air: float | None  # standard m³ in the whole run
    cut_short: str = ""  # why the run ended early, if it did
    others: tuple[MotorDuty, ...] = ()
    trip: str = ""  # the first, in words
    tripped: str = ""  # the parameter that sizes the motor whose protection that was


class DutyMeter:
    """Reads a bench's probes and its motors after every tick."""

    def __init__(self, bench: Bench) -> None:
        kind = bench.machine_type
        self._dt = bench.tick / SECOND
        self._factors = probe_factors(kind)
        self._series = {name: array("d") for name in self._factors}
        readers = [(self._series[name].append, kind.probes[name].read) for name in self._factors]
        machine = bench.machine
        self._motors = [_MotorMeter(found) for found in motors_of(machine)]
        self._trip = self._tripped = ""
        trips = {int(trip): trip.text for trip in kind.io_type.trips}

        def sample() -> None:
            for append, read in readers:
                append(read(machine))
            for meter in self._motors:
                if not meter.sample() and not self._trip:
                    self._trip = f"the protection of {meter.found.name} tripped at {bench.time:.1f} s"
                    self._tripped = meter.power
            code = int(bench.values["trip_code"])
            if code > EMERGENCY_STOP and not self._trip:
                self._trip = f"the controller tripped at {bench.time:.1f} s: {trips.get(code, f'code {code}')}"

        sample()
        bench.after_tick.append(sample)

    def duty(self, cut_short: str = "") -> Duty:
        series = {name: np.array(values) * self._factors[name] for name, values in self._series.items()}
        torque, speed, dt = series["shaft_torque"], series["shaft_speed"], self._dt
        pace = np.abs(speed)
        top = float(pace.max())
        first = int(np.argmax(pace >= UP_TO_SPEED * top))
        first = first if first < len(pace) - 1 else 0
        loaded = np.abs(torque[1:][np.diff(pace) <= 0])
        temperature, air = series.get("winding_temperature"), series.get("air_used")
        others, insulation = list(self._motors), 155.0
        for meter in self._motors if temperature is not None else ():
            if math.isclose(meter.found.motor.winding.temperature, series["winding_temperature"][-1]):
                temperature, insulation = meter.frame_temperature(), meter.insulation_class
                others.remove(meter)
                break
        turning = pace[first:] > top / 2
        return Duty(
            time=(len(torque) - 1) * dt,
            cycle_time=(len(torque) - 1 - first) * dt,
            running_time=int(np.count_nonzero(torque)) * dt,
            squared_torque=float(np.sum(torque[first + 1 :] ** 2)) * dt,
            peak_torque=float(np.abs(torque).max()),
            peak_load=float(loaded.max(initial=0)),
            top_speed=top,
            starts=_starts(torque[first:], speed[first:], dt),
            torques=_thinned(torque, dt),
            heating=None if temperature is None else _heating(temperature[first:], turning, dt, insulation),
            overload=float(series["overload_heat"].max()) if "overload_heat" in series else None,
            air=None if air is None else float(air[-1] - air[0]),
            cut_short=cut_short,
            others=tuple(meter.duty(dt) for meter in others if any(meter.currents[:-1])),
            trip=self._trip,
            tripped=self._tripped,
        )


class _MotorMeter:
    def __init__(self, found: Found) -> None:
        self.found, winding = found, found.motor.winding
        self.power = found.motor.plate.names.get("power", "") if found.motor.plate else ""
        self.insulation_class = winding.AMBIENT + winding.RATED_RISE * winding.class_heat
        self.currents, self._heats, self._overload = array("d"), array("d"), 0.0

    def sample(self) -> bool:
        """False once its protection has tripped."""
        _, motor, protection = self.found
        self.currents.append(motor.current)
        self._heats.append(motor.winding.slow)
        if protection is None:
            return True
        self._overload = max(self._overload, protection.heat)
        return protection.ok

    def frame_temperature(self) -> Any:
        """The slow mass alone tells where a repeated cycle settles."""
        return Winding.AMBIENT + Winding.RATED_RISE * np.array(self._heats)

    def duty(self, dt: float) -> MotorDuty:
        name, motor, protection = self.found
        current = np.array(self.currents)
        running = (current > 0) & (current < STARTED * motor.rated_current)
        first = int(np.argmax(running[:-1]))
        heating = _heating(self.frame_temperature()[first:], running[first:], dt, self.insulation_class)
        level = OverloadRelay.TRIP_HEAT if isinstance(protection, OverloadRelay) else 1.0
        overload = self._overload / level if protection else None
        return MotorDuty(name, self.power, motor.winding.time_constant, isinstance(motor, Vfd), heating, overload)


def probe_factors(machine: MachineType) -> dict[str, float]:
    """The duty's probes that the machine has, each with the factor from its declared unit."""
    if missing := [name for name in ("shaft_torque", "shaft_speed") if name not in machine.probes]:
        raise InputError(f"{machine.name} has no probe {missing[0]}, which a duty is measured from")
    factors = {}
    for name in PROBES.keys() & machine.probes.keys():
        declared, wanted = machine.tags[name].unit, PROBES[name]
        try:
            factors[name] = convert(1.0, declared, wanted)
            if convert(0.0, declared, wanted):
                raise InputError(f"declare it in {wanted}")
        except InputError as error:
            raise InputError(f"{machine.name}: the probe {name}: {error}") from None
    return factors


def _starts(torque: Any, speed: Any, dt: float) -> int:
    """Torque after a pause, and reversals that had none."""
    driven = np.flatnonzero(torque)
    paused = np.diff(driven) * dt > PAUSE
    spell = np.concatenate([[0], np.cumsum(paused)])[: len(driven)]
    moving = speed[driven] != 0
    way, spell = np.sign(speed[driven][moving]), spell[moving]
    return int(np.sum(paused) + np.sum((np.diff(way) != 0) & (np.diff(spell) == 0)))


def _heating(temperature: Any, turning: Any, dt: float, insulation_class: float) -> Heating:
    changes, rise, turning = np.diff(temperature), temperature[1:] - Winding.AMBIENT, turning[1:]
    return Heating(
        warming=float(changes[changes > -REPAIR_COOLING].sum()),
        turning_rise=float(rise[turning].sum()) * dt,
        still_rise=float(rise[~turning].sum()) * dt,
        turning_time=int(turning.sum()) * dt,
        cycle_time=len(changes) * dt,
        insulation_class=insulation_class,
    )


def _thinned(torque: Any, dt: float) -> list[tuple[float, float]]:
    width = math.ceil(len(torque) / PLOTTED)
    points = []
    for start in range(0, len(torque), width):
        stretch = torque[start : start + width]
        for index in sorted({int(stretch.argmin()), int(stretch.argmax())}):
            points.append(((start + index) * dt, float(stretch[index])))
    return points
