"""Motors behind their starters and inverters, and the base of what they drive."""

from dataclasses import replace
from typing import Any, ClassVar

from plantbench.errors import InputError
from plantbench.plant import parts
from plantbench.plant.catalogue.part import Powered, Stage, link
from plantbench.plant.cause import Cause
from plantbench.plant.declarations import Incident, fault, probe, remedy, stored_energy
from plantbench.plant.parameters import assumed, design
from plantbench.plant.parts.nameplate import ENTRIES, Nameplate
from plantbench.plant.tags import actuator, sensor
from plantbench.plant.units import RPM

JAMMED_POWER = 1e9  # W; more than any drive can give
IDLE = 0.03  # share of the rated torque that a motor and its gearbox take by themselves
PLATE = {name: entry for name, entry in ENTRIES.items() if name not in ("synchronous_speed", "slip")}
PLATE["power"] = replace(PLATE["power"], default=750.0)


def rotor_inertia(plate: Nameplate) -> float:
    """In kg·m², as is usual for a standard motor of that torque."""
    return float(1.55e-4 * plate.rated_torque**1.4)


_Nameplated: Any = type("Nameplated", (Powered,), PLATE | {"__annotations__": {"poles": int, "phases": int}})


class Drive(_Nameplated):  # type: ignore[misc]
    """A motor, by its nameplate. `share` is its speed against the rated one, negative in reverse."""

    stage = Stage.DRIVE
    sized = True
    shown = ("spins",)

    load: float = assumed(0.5, "", "Its load, against the rated torque, if it drives no part", (0, 10), "%")
    starts_per_hour: float = assumed(6.0, "1/h", "Starts an hour, for its sizing", (0, 3600))

    shaft_speed: float = sensor("Speed", unit="rpm", range=(0, 1))
    current: float = sensor("Current", unit="A", range=(0, 1))

    burnt = Incident("Its winding passed its thermal limit", "The winding is burnt out")

    def build(self) -> None:
        try:
            self.plate = Nameplate(**{name: getattr(self, name) for name in PLATE})
        except InputError as error:
            raise self.refusal(str(error).split()[0].rstrip(":"), error) from None
        self.driven: list[Driven] = []
        self.share, self._rotor, self._seized = 0.0, rotor_inertia(self.plate), False

    def span(self, pin: str) -> tuple[float, float] | None:
        tops = {
            "shaft_speed": 2 * self.plate.rpm,
            "current": 1.5 * self.plate.starting_current * self.plate.rated_current,
        }
        return (0.0, float(f"{tops[pin]:.2g}")) if pin in tops else super().span(pin)

    @property
    def cycles(self) -> bool:
        return bool(self.driven) and all(each.cycles for each in self.driven)

    @property
    def spins(self) -> bool:
        return self.current > 0.0

    def burden(self) -> tuple[float, float]:
        """The torque that resists it, and the inertia that it turns."""
        plate = self.plate
        power, energy = plate.power * (IDLE if self.driven else self.load), 0.0
        for each in self.driven:
            power += each.power
            energy += each.energy
        return (JAMMED_POWER if self._seized else power) / plate.speed, self._rotor + 2 * energy / plate.speed**2

    def show(self, speed: float, current: float, winding: parts.Winding) -> bool:
        """Returns whether the winding has burnt."""
        self.share, self.shaft_speed, self.current = speed / self.plate.speed, abs(speed) / RPM, current
        return winding.burnt and self.report(
            self.burnt, Cause("The winding of {part} reached {heat:.0f} °C", part=self.name, heat=winding.temperature)
        )

    @fault("Its bearing has seized")
    def seized(self, present: bool) -> None:
        self._seized = present

    @stored_energy("It is still turning")
    def turning(self) -> bool:
        return abs(self.share) > 0.001

    @probe("True speed, negative in reverse", unit="rpm")
    def true_speed(self) -> float:
        return self.share * self.plate.rpm


class Motor(Drive):
    """Started direct on line, behind an overload relay. Nothing interlocks its contactors.

    Wire `reverse` too for a reversing starter, and `star` and `delta` for a star-delta one; or give it a `star_time`.
    With `start` and `stop` in place of `run`, the contactor holds itself in.
    """

    signs = {"welded": "Its contactor is in, and cannot be pulled out.", "seized": "Its shaft cannot be turned."}
    alarms = {"overload_ok": "Overload relay tripped"}

    overload_setting: float = design(1.0, "", "Its overload relay's setting, against the rated current", (0.1, 5), "%")
    star_time: float = design(0.0, "s", "Time in star, if the starter has a timer of its own", (0, 120))

    run: bool = actuator("Run", role="moves", feedback="running")
    reverse: bool = actuator("Run in reverse", role="moves", feedback="reversing")
    start: bool = actuator("Start pulse", role="moves")
    stop: bool = actuator("Stop pulse", role="passive")
    star: bool = actuator("Star contactor", role="moves")
    delta: bool = actuator("Delta contactor", role="moves")
    running: bool = sensor("Running")
    reversing: bool = sensor("Running in reverse")
    overload_ok: bool = sensor("Overload relay not tripped", rest=True, role="protection", acts_on="run reverse start")

    short = Incident("Two contactors shorted the phases", "Its breaker has tripped")
    plugging = Incident("It was reversed while it still turned fast", "Its coupling has sheared")

    CHANGE_OVER = 0.1  # s between star and delta, of a starter with its own timer

    def build(self) -> None:
        super().build()
        if ("star" in self.given) != ("delta" in self.given):
            raise self.refusal("", "wire both 'star' and 'delta', or neither")
        self.motor = motor = parts.InductionMotor.of(self.plate)
        self.starter = parts.StarDeltaStarter(
            self.machine.env, motor, lambda cause: self.report(self.short, cause), pick_up=0.04, drop_out=0.03, arc=0.02
        )
        self.relay = parts.OverloadRelay(self.overload_setting * motor.rated_current, self.plate.trip_class)
        self._turning = self._on_for = 0.0
        self._held_in = self._sheared = False
        self._switched = "star" in self.given

    def step(self, dt: float) -> None:
        starter, motor = self.starter, self.motor
        fed = self.supply and self.machine.energised and self.relay.ok
        self._held_in = fed and not self.stop and (self.start or self._held_in)
        forward, reverse = fed and (self.run or self._held_in), fed and self.reverse
        self._on_for = self._on_for + dt if forward or reverse else 0.0
        if self._switched:
            star, delta = fed and self.star, fed and self.delta
        else:
            star = 0 < self._on_for < self.star_time
            delta = not self.star_time or self._on_for > self.star_time + self.CHANGE_OVER
        starter.isolated = self.machine.locked_out
        starter.step(forward, reverse, star, delta)
        speed = self._turning
        if motor.direction * speed < -0.5 * self.plate.speed:
            cause = Cause("{part} was reversed at {speed:.0f} rpm", part=self.name, speed=abs(speed) / RPM)
            self._sheared |= self.report(self.plugging, cause)
        motor.step(speed, dt)
        self.relay.step(motor.current, dt)
        if speed or motor.direction or self.current:
            load, inertia = self.burden() if not self._sheared else (IDLE * motor.rated_torque, self._rotor)
            self._turning = speed = parts.accelerate(speed, motor.torque, load, inertia, dt, motor.stiffness)
            if self.show(0.0 if self._sheared else speed, motor.current, motor.winding):
                motor.open_circuit = True
        self.running, self.reversing, self.overload_ok = starter.forward.closed, starter.reverse.closed, self.relay.ok

    def mend(self) -> None:
        self.relay.cool()
        self.motor.winding.heat, self.motor.open_circuit = 0.0, False
        self.starter.breaker_closed, self._sheared = True, False

    @fault("Its contactor is welded shut")
    def welded(self, present: bool) -> None:
        self.starter.forward.weld(present)

    @fault("The coil of its contactor is open")
    def no_start(self, present: bool) -> None:
        self.starter.forward.break_coil(present)

    @fault("It has lost a phase")
    def lost_phase(self, present: bool) -> None:
        self.motor.phase_lost = present

    @fault("Its overload relay has tripped")
    def overload(self, present: bool) -> None:
        self.relay.ok = self.relay.ok and not present

    @remedy("Reset its overload relay", mends="overload", reaches_in=False)
    def reset_overload(self) -> str:
        return self.relay.reset()


class Vfd(Drive):
    """A motor behind an inverter. With `reference` not wired it runs at full speed."""

    signs = {"seized": "Its shaft cannot be turned.", "trip": "Its display shows a fault."}
    alarms = {"ready": "Drive fault"}

    ramp_time: float = design(2.0, "s", "Time from rest to full speed", (0.01, 3600))
    top_speed: float = design(1.0, "", "Full speed, against the motor's rated speed", (0.05, 4), "%")
    least_speed: float = design(0.0, "", "Least speed, against full speed", (0, 1), "%")
    torque_limit: float = design(1.5, "", "Torque limit, against the rated torque", (0.1, 3), "%")

    run: bool = actuator("Run", role="moves")
    reverse: bool = actuator("Turn the other way", role="passive")
    reference: float = actuator("Speed wanted", unit="%", range=(0, 100), role="passive")
    reset: bool = actuator("Reset its fault", role="passive")
    ready: bool = sensor("Drive has no fault", rest=True, role="protection", acts_on="run")
    running: bool = sensor("Running")
    at_speed: bool = sensor("At speed")

    def build(self) -> None:
        super().build()
        top = self.top_speed * self.plate.speed
        self.drive = parts.Vfd.of(self.plate, max_speed=top, ramp_time=self.ramp_time, torque_limit=self.torque_limit)
        self.reference = self.reference if "reference" in self.given else 100.0
        self._was_reset = self._faulty = self._burnt = False

    def step(self, dt: float) -> None:
        drive = self.drive
        if self.reset and not self._was_reset:
            drive.reset()
        self._was_reset = self.reset
        drive.ok = drive.ok and not (self._faulty or self._burnt)
        drive.enabled, drive.run = self.supply and self.machine.energised, self.run
        drive.reference = max(self.reference / 100, self.least_speed) * drive.max_speed * (-1 if self.reverse else 1)
        drive.step(*self.burden(), dt)
        self._burnt |= self.show(drive.speed, drive.current, drive.winding)
        self.ready, self.running, self.at_speed = drive.ok, drive.running, drive.at_speed

    def mend(self) -> None:
        self.drive.cool()
        self._burnt = False

    @fault("The drive has a fault of its own")
    def trip(self, present: bool) -> None:
        self._faulty = present

    @remedy("Reset the drive at its keypad", mends="trip", reaches_in=False)
    def reset_drive(self) -> str:
        return self.drive.reset()


class Driven(Powered):
    """Turned by a motor, or with none by its pin `run`, at once. It tells its motor what it takes at full speed."""

    shown: ClassVar[tuple[str, ...]] = ("spins",)

    motor: Any = link("The motor or inverter that drives it", Drive)

    run: bool = actuator("Run", role="moves")
    reverse: bool = actuator("Run in reverse", role="moves")

    power = energy = 0.0  # W and J

    def build(self) -> None:
        super().build()
        wired = sorted({"run", "reverse", "supply"} & self.given.keys())
        if self.motor and wired:
            raise self.refusal(wired[0], f"its motor {self.motor.name} drives it, so wire '{wired[0]}' there")
        if not (self.motor or {"run", "reverse"} & self.given.keys()):
            raise self.refusal("", "nothing drives it; name its 'motor', or wire its pin 'run'")
        if self.motor:
            self.motor.driven.append(self)

    @property
    def spins(self) -> bool:
        return self.pace() != 0.0

    def heaviest(self) -> tuple[float, float]:
        """The most power that it takes at full speed, and the energy of its motion then. For its motor's sizing."""
        return self.power, self.energy

    def pace(self) -> float:
        """Its speed against its full speed, negative in reverse."""
        if self.motor:
            return float(self.motor.share)
        return float(self.run - self.reverse) if self.supply and self.machine.energised else 0.0


class Belted(Driven):
    """A conveyor's belt, which can slip and jam. It carries items or bulk."""

    def build(self) -> None:
        super().build()
        self._grip, self._jammed = 1.0, False

    def carrying(self, load: float) -> tuple[float, float]:
        """Its power and energy at full speed, with `load` kg on it."""
        raise NotImplementedError

    def on_belt(self) -> float:
        """Kilograms."""
        raise NotImplementedError

    def weigh(self) -> None:
        """Tell its motor what it takes now."""
        power, self.energy = self.carrying(self.on_belt())
        self.power = JAMMED_POWER if self._jammed else power

    @fault("The belt slips", value=0.5, unit="of its speed", range=(0, 1))
    def slip(self, share: float) -> None:
        self._grip = 1 - share

    @fault("The belt is jammed")
    def jam(self, present: bool) -> None:
        self._jammed = present
        self.weigh()
