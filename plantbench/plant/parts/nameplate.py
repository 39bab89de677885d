"""What a motor's nameplate and data sheet say, and what follows from it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Self

from plantbench.errors import InputError, unknown
from plantbench.plant.parameters import Parameter
from plantbench.plant.parts.winding import COLD_STALL
from plantbench.plant.units import MINUTE, RPM, SQRT3

PULL_UP = 1.3 / 1.5  # of the starting torque; nine catalogue motors of ABB and WEG have 0.77 to 1
MAINS = (50, 60)  # Hz
MOST_POLES = 16
LEAST_SLIP, MOST_SLIP = 0.002, 0.15


def _entry(default: float, unit: str, description: str, span: tuple[float, float], shown: str = "") -> Parameter:
    return Parameter(default, unit, description, span, "assumed", shown)


ENTRIES = {  # a default of 0 means that the value follows from the others
    "power": _entry(7500, "W", "rated power", (10, 2e6), "kW"),
    "voltage": _entry(400, "V", "rated voltage", (100, 13800)),
    "phases": _entry(3, "", "phases, 1 or 3", (1, 3)),
    "frequency": _entry(0, "Hz", "rated frequency", (0, 400)),
    "poles": _entry(0, "", "poles", (0, MOST_POLES)),
    "synchronous_speed": _entry(0, "rad/s", "synchronous speed", (0, 24000 * RPM), "rpm"),
    "speed": _entry(0, "rad/s", "rated speed", (0, 24000 * RPM), "rpm"),
    "slip": _entry(0, "", "slip at full load", (0, MOST_SLIP), "%"),
    "rated_current": _entry(0, "A", "rated current", (0, 5000)),
    "power_factor": _entry(0, "", "power factor at full load", (0, 1)),
    "efficiency": _entry(0, "", "efficiency at full load", (0, 1)),
    "no_load_current": _entry(0.4, "", "no-load current, times rated", (0.05, 0.98)),
    "starting_current": _entry(6, "", "starting current, times rated", (2, 14)),
    "starting_torque": _entry(1.5, "", "starting torque, times rated", (0.3, 5)),
    "pull_up_torque": _entry(0, "", "pull-up torque, times rated", (0, 5)),
    "breakdown_torque": _entry(2.1, "", "breakdown torque, times rated", (1.3, 6)),
    "stall_time": _entry(15, "s", "stall time from hot", (2, 60)),
    "cold_stall_time": _entry(0, "s", "stall time from cold", (0, 200)),
    "thermal_time": _entry(30 * MINUTE, "s", "thermal time constant", (MINUTE, 240 * MINUTE), "min"),
    "trip_class": _entry(10, "", "trip class of its overload protection", (5, 40)),
    "insulation_class": Parameter(
        155, "", "insulation class", (130, 180), "assumed", words=(("B", 130), ("F", 155), ("H", 180))
    ),
}


@dataclass(frozen=True, kw_only=True)
class Nameplate:
    """A cage induction motor, in SI. Whatever is left at 0 is worked out; a value that cannot be is refused by name.

    >>> plate = Nameplate.load({"power": "7.5 kW", "voltage": "400 V", "speed": "1460 rpm", "starting_current": 8.3})
    >>> plate.poles, round(plate.frequency), round(plate.rated_torque, 1)
    (4, 50, 49.1)
    """

    power: float
    voltage: float = 400.0  # between lines
    phases: int = 3
    frequency: float = 0.0
    poles: int = 0
    synchronous_speed: float = 0.0
    speed: float = 0.0  # at full load
    slip: float = 0.0
    rated_current: float = 0.0
    power_factor: float = 0.0
    efficiency: float = 0.0
    no_load_current: float = 0.4  # this and the next four are multiples of rated
    starting_current: float = 6.0
    starting_torque: float = 1.5
    pull_up_torque: float = 0.0
    breakdown_torque: float = 2.1
    stall_time: float = 15.0  # from hot
    cold_stall_time: float = 0.0
    thermal_time: float = 30 * MINUTE
    trip_class: float = 10
    insulation_class: float = 155  # °C
    names: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)  # what a refusal calls each

    @classmethod
    def load(cls, given: Mapping[str, object]) -> Self:
        """From SI numbers or text with units, as a file has them."""
        if "power" not in given:
            raise InputError("a nameplate needs the motor's power")
        return cls(**{name: _read(name, value, name) for name, value in given.items()})

    def __post_init__(self) -> None:
        for name, entry in ENTRIES.items():
            if not entry.range[0] <= getattr(self, name) <= entry.range[1]:
                _read(name, getattr(self, name), self._called(name))
        self._require(self.phases in (1, 3), "phases", "a motor has 1 or 3")
        self._require(self.poles % 2 == 0, "poles", "they come in pairs")
        self._fill_speeds()
        self._fill_current()
        least = min(self.starting_torque, self.breakdown_torque)
        self._fill(pull_up_torque=PULL_UP * least, cold_stall_time=COLD_STALL * self.stall_time)
        self._require(self.pull_up_torque <= least, "pull_up_torque", "it is above the starting or breakdown torque")
        hot = f"{self._called('stall_time')}, {self.stall_time:g} s"
        self._require(self.cold_stall_time > self.stall_time, "cold_stall_time", f"it must be longer than {hot}")
        most = most_starting_current(self.slip, self.no_load_current)
        why = f"at a slip of {100 * self.slip:.3g} % a rotor draws less than {most:.3g} times its rated current"
        self._require(self.starting_current < most, "starting_current", why)

    @property
    def rated_torque(self) -> float:
        return self.power / self.speed

    @property
    def peak_current(self) -> float:
        """Amperes: the starting current, and a tenth for plugging."""
        return 1.1 * self.starting_current * self.rated_current

    @property
    def rpm(self) -> float:
        return self.speed / RPM

    @property
    def synchronous_rpm(self) -> float:
        return self.synchronous_speed / RPM

    def current_at(self, load: float) -> float:
        """Amperes at a share of the rated torque, up to about the whole of it."""
        idle = self.no_load_current
        return self.rated_current * math.sqrt(idle**2 + (1 - idle**2) * load**2)

    def _fill_speeds(self) -> None:
        entered = "speed" if self.speed else "synchronous_speed" if self.synchronous_speed else "frequency"
        usual = min(0.06 * math.pow(self.power / 1000, -1 / 3), 0.08)  # slip falls with size
        if self.speed and not self.synchronous_speed:
            aim = self.speed / (1 - (self.slip or usual))
            self._fill(synchronous_speed=aim if self.slip else self._nearest_field(aim, self.speed)[0])
        self._fill(synchronous_speed=4 * math.pi * (self.frequency or MAINS[0]) / (self.poles or 4))
        field = self.synchronous_speed
        poles = self._nearest_field(field)[1]
        self._fill(poles=poles, frequency=float(field) * poles / (4 * math.pi))
        motor = f"{self.poles:g} poles at {self.frequency:.4g} Hz"
        turns = 4 * math.pi * self.frequency / self.poles
        hint = f"the field of {motor} turns at {turns / RPM:.0f} rpm"
        hint += f"; look at {self._called('frequency')} and {self._called('poles')}"
        self._require(math.isclose(field, turns, rel_tol=0.005), entered, hint)
        self._fill(slip=1 - self.speed / field if self.speed else usual)
        self._fill(speed=field * (1 - self.slip))
        self._require(LEAST_SLIP <= self.slip <= MOST_SLIP, "speed" if entered == "speed" else "slip", hint)
        self._require(math.isclose(self.speed, field * (1 - self.slip), rel_tol=0.005), "slip", "the speeds disagree")

    def _nearest_field(self, aim: float, above: float = 0.0) -> tuple[float, int]:
        """The synchronous speed nearest to `aim`, with its poles."""
        fields = [
            (4 * math.pi * float(frequency) / int(poles), poles)
            for frequency in ([self.frequency] if self.frequency else MAINS)
            for poles in ([self.poles] if self.poles else range(2, MOST_POLES + 1, 2))
        ]
        return min(fields, key=lambda each: (each[0] <= above, round(abs(each[0] - aim), 6)))

    def _fill_current(self) -> None:
        kilowatts = max(float(self.power) / 1000, 0.06)  # both rise with size; fitted to annex G of IEC 60947-4-1
        self._fill(efficiency=1 - 0.2 * kilowatts**-0.27, power_factor=0.87 - 0.11 * kilowatts**-0.35)
        volts = SQRT3 * self.voltage if self.phases == 3 else self.voltage
        if self.rated_current:
            least = self.power / volts
            motor = f"{self._called('power')} {self.power / 1000:.4g} kW at {self.voltage:g} V"
            why = f"{motor} takes more than {least:.3g} A, and at most four times that"
            self._require(least < self.rated_current <= 4 * least, "rated_current", why)
        self._fill(rated_current=self.power / (volts * self.power_factor * self.efficiency))

    def _fill(self, **values: float) -> None:
        for name, value in values.items():
            if not getattr(self, name):
                object.__setattr__(self, name, value)

    def _called(self, name: str) -> str:
        return self.names.get(name, name)

    def _require(self, holds: bool, name: str, why: str) -> None:
        if not holds:
            raise InputError(f"{self._called(name)} cannot be {ENTRIES[name].show(float(getattr(self, name)))}: {why}")


def most_starting_current(slip: float, no_load_current: float) -> float:
    """Times rated: what a rotor with no leakage at all would draw."""
    return math.hypot(no_load_current, math.sqrt(1 - no_load_current**2) / slip)


def _read(name: str, given: object, called: str) -> Any:
    if name not in ENTRIES:
        raise unknown("entry of a nameplate", name, ENTRIES)
    try:
        return ENTRIES[name].read(given, int if name in ("poles", "phases") else float)
    except InputError as error:
        share = ". It is a multiple of the rated value" if "times rated" in ENTRIES[name].description else ""
        raise InputError(f"{called}: {error}{share}") from None
