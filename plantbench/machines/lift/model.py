"""Feed hopper, gate, elevator and discharge hopper: all that the elevator and the sandblast station share."""

from collections.abc import Generator

import simpy

from plantbench.clock import micros
from plantbench.plant import Cause, Incident, Machine, action, inlet, inspection, probe, stored_energy
from plantbench.plant.parts import (
    BleedValve,
    Buckets,
    Cylinder,
    Hopper,
    InductionMotor,
    PaddleSwitch,
    SlideGate,
    motor_probes,
)
from plantbench.plant.units import GRAVITY, LITRE, MM, RPM

from .drive import HeadDrive
from .io import LiftIO
from .parameters import LiftParameters

FEED_LOW = 0.1  # share of the feed hopper under its paddle
FLOODED_PULL = 200.0  # N on the belt from a boot that is about to jam
JAMMED_PULL = 1e6  # N; more than any drive can give
HARMLESS_LOAD = 2.0  # kg on the rising leg, which the belt's own friction holds
BELT_BURN_ENERGY = 10e3 / 0.153  # J for each metre of the pulley's diameter: its lagging and the belt on it, by 150 K


class Lift(Machine[LiftIO, LiftParameters]):
    """A machine built on this calls `step_lift` from its `step`, and takes grit from `hopper`."""

    hopper_overflow = Incident(
        "The discharge hopper was filled past its brim", "Grit has run down the return leg into the boot"
    )
    boot_jam = Incident("The boot was fed faster than the buckets emptied it", "The boot is packed solid")
    belt_burnt = Incident("The head pulley turned in a slipping belt until it burnt", "The belt has parted")
    motor_overheat = Incident("A motor's winding passed its thermal limit", "The winding is burnt out")

    grit_port = inlet("feed", "bulk", holds=20)

    def build(self) -> None:
        p, density = self.p, self.p.bulk_density
        self.feed = Hopper(capacity=p.feed_volume * density, mass=p.feed_volume * density)
        self.boot = Hopper(capacity=p.boot_capacity, mass=p.boot_heel)
        self.hopper = Hopper(capacity=p.hopper_volume * density, mass=p.hopper_volume * density * p.initial_fill)
        self.low_paddle, self.high_paddle, self.feed_paddle = (
            PaddleSwitch(level=volume * density, cover_delay=p.cover_delay, uncover_delay=p.uncover_delay, contents=kg)
            for volume, kg in (
                (p.low_level, self.hopper.mass),
                (p.high_level, self.hopper.mass),
                (p.feed_volume * FEED_LOW, self.feed.mass),
            )
        )
        self.gate = SlideGate(
            Cylinder(
                bore=p.cylinder_bore,
                rod=p.rod_diameter,
                stroke=p.cylinder_stroke,
                stroke_time=p.stroke_time,
                valve_flow=p.gate_valve_flow,
                hose_bore=p.gate_hose_bore,
                hose_length=p.gate_hose_length,
                efficiency=p.cylinder_efficiency,
                ambient=p.ambient_pressure,
                extended=True,
            ),
            plate_mass=p.plate_mass,
            friction=p.gate_friction,
            width=p.gate_width,
            opening=p.gate_opening,
            density=density,
            grain=p.grain_size,
        )
        self.drive = HeadDrive(self.env, p)
        self.buckets = Buckets(
            self.boot,
            heel=p.boot_heel,
            capacity=p.bucket_volume * density,
            pitch=p.bucket_pitch,
            lift=p.lift_height,
            pulley_radius=p.pulley_diameter / 2,
        )
        self.supplied = self.feed.mass + self.boot.mass + self.hopper.mass  # kg in all, as are the next two
        self.lifted = self.removed = 0.0
        self.bleed_valve = BleedValve()
        self.burning_heat = BELT_BURN_ENERGY * p.pulley_diameter
        self._gate_load = p.gate_load
        self.topping_up = True
        self.packed = self.wedged = self.parted = False
        self.tension, self.belt_friction = 1.0, p.belt_friction
        self.io.below_low, self.io.below_high = not self.low_paddle.covered, not self.high_paddle.covered
        self.env.process(self._rounds())

    def step_lift(self, open_gate: bool, pressure: float, dt: float) -> float:
        """`open_gate` and `pressure` are what reaches the gate's cylinder. Returns the standard m³ of air drawn."""
        io, gate, drive, buckets, hopper = self.io, self.gate, self.drive, self.buckets, self.hopper
        feed, locked_out = self.feed, self.locked_out
        pressure *= self.bleed_valve.step(locked_out, dt)
        if not locked_out:
            drive.clamped = False
        if self.grit_port.joined and self.topping_up:
            self.supplied += (new := self.grit_port.take(feed.capacity - feed.mass))
            feed.add(new)
        air = gate.step(open_gate, pressure, self._gate_load * (feed.mass / feed.capacity), dt)
        if gate.flow and not self.packed:
            buckets.fall_back(feed.take(gate.flow * dt))

        radius = buckets.pulley_radius
        drive.starter.isolated = locked_out
        drive.step(io.elevator_run and self.live, buckets.carried * GRAVITY * radius, self._boot_pull() * radius, dt)
        if drive.speed and (thrown := buckets.move(drive.speed, dt)):
            self.lifted += thrown
            if over := hopper.add(thrown):
                buckets.fall_back(over)
                cause = Cause("The elevator ran on with {mass:.0f} kg in the hopper", mass=hopper.mass)
                self.report(self.hopper_overflow, cause)
        self._look_for_harm()

        io.below_low = not self.low_paddle.step(hopper.mass, dt)
        io.below_high = not self.high_paddle.step(hopper.mass, dt)
        io.feed_ok = self.feed_paddle.step(feed.mass, dt)
        if air:
            io.gate_is_open, io.gate_is_shut = gate.cylinder.retracted, gate.cylinder.extended
        io.elevator_aux = drive.starter.contactor.closed
        io.overload_ok = drive.starter.overload.ok
        io.tail_speed = abs(drive.speed) / RPM
        io.motor_current = drive.motor.current
        return air

    def _boot_pull(self) -> float:
        """Newtons that it takes to drag the buckets through the boot."""
        if self.packed or self.wedged:
            return JAMMED_PULL
        if self.drive.speed <= 0.0:
            return 0.0
        p, drive = self.p, self.drive
        flooded = max(self.boot.mass - p.boot_heel, 0.0) / (p.boot_capacity - p.boot_heel)
        digging = self.buckets.scooped * GRAVITY * p.digging_height
        return (digging + FLOODED_PULL * flooded * flooded) * drive.speed / drive.full_speed

    def _look_for_harm(self) -> None:
        drive = self.drive
        if self.boot.mass >= self.boot.capacity and not self.packed:
            self.packed = True
            cause = Cause(
                "The boot filled to {mass:.0f} kg: {reason}", mass=self.boot.mass, reason=self._why_the_boot_filled()
            )
            self.report(self.boot_jam, cause)
        if drive.slip_heat > self.burning_heat and self.report(self.belt_burnt, "The motor ran on in a slipping belt"):
            self.set_belt()
        if drive.motor.winding.burnt:
            self._burn_out(drive.motor)

    def _burn_out(self, motor: InductionMotor) -> None:
        if not motor.open_circuit:
            self.report(self.motor_overheat, motor.burn_out())

    def _why_the_boot_filled(self) -> str:
        speed = self.drive.speed
        if speed < 0:
            return "the loaded belt ran backwards"
        if speed == 0:
            return "the gate was open on a stopped belt"
        if self.hopper_overflow.name in self.damage:
            return "the hopper overflowed down the return leg"
        if self.buckets.throw_share(speed) < 0.9:
            return Cause("at {speed:.0f} rpm the throw fell short", speed=speed / RPM)
        return "the gate passed more than the buckets could carry"

    def set_belt(self) -> None:
        parted = self.parted or self.belt_burnt.name in self.damage
        self.drive.belt.slip_torque = 0.0 if parted else self.p.belt_grip(self.belt_friction) * self.tension
        if parted:
            self.buckets.drop()

    def _rounds(self) -> Generator[simpy.Event, None, None]:
        while True:
            yield self.env.timeout(micros(self.p.top_up_time))
            if self.topping_up:
                self.top_up()

    def top_up(self) -> None:
        """Somebody looks into the feed hopper, and tops it up if there is room. In a line they bring no new grit."""
        at_hand = self.grit_to_reuse() if self.grit_port.joined else self.p.top_up_mass
        self.load_feed(min(at_hand, self.feed.capacity - self.feed.mass))

    def grit_to_reuse(self) -> float:
        return 0.0

    def load_feed(self, mass: float) -> None:
        self.supplied += mass - self.feed.add(mass)

    def mend(self) -> None:
        self.drive.starter.cool()
        self.drive.slip_heat = 0.0
        self.dig_out()
        self.set_belt()

    def dig_out(self) -> None:
        self.removed += self.boot.take(max(self.boot.mass - self.p.boot_heel, 0.0))
        self.packed = False
        self.damage -= {self.boot_jam.name, self.hopper_overflow.name}

    def grit_held(self) -> float:
        return self.feed.mass + self.boot.mass + self.buckets.carried + self.hopper.mass

    def grit_lost(self) -> float:
        return self.buckets.spilled + self.removed

    def air_drawn(self) -> float:
        return self.gate.cylinder.air_used

    # Field actions

    @action("Dig out the boot", reaches_in=True)
    def clear_jam(self) -> str:
        found = "a foreign object" if self.wedged else f"{self.boot.mass:.0f} kg of grit"
        self.dig_out()
        return f"The boot held {found}. It is clear now."

    @action("Reset the elevator's overload relay")
    def reset_overload(self) -> str:
        return self.drive.starter.overload.reset()

    @action("Fill the feed hopper")
    def refill(self) -> str:
        found = self.feed.mass
        self.load_feed(self.feed.capacity - found)
        return f"The feed hopper held {found:.0f} kg. It is full now."

    @action("Shut off the air and bleed the lines")
    def bleed_air(self) -> str:
        return self.bleed_valve.open()

    @action("Clamp the belt")
    def clamp_belt(self) -> str:
        self.drive.clamped = not self.drive.speed
        return "The belt is clamped until the lock comes off." if self.drive.clamped else "The belt is still moving."

    # What can be seen

    @inspection("Look in the boot")
    def look_in_boot(self) -> str:
        if self.wedged:
            return "A steel bar stands between a bucket and the casing."
        return "Grit buries the tail pulley." if self.packed else "The buckets hang clear of the casing."

    @inspection("Look at the belt and the head pulley")
    def look_at_belt(self) -> str:
        if self.parted or self.belt_burnt.name in self.damage:
            return "The head pulley is bare."
        sag = "The belt gives under one hand" if self.tension < 1 else "The belt is taut"
        wet = self.belt_friction < self.p.belt_friction
        lagging = "Water shines on the lagging" if wet else "The lagging is dry"
        return f"{sag}. {lagging}." + (" There are gaps between the buckets." if self.buckets.missing else "")

    @inspection("Look into the hoppers", reaches_in=False)
    def look_in_hoppers(self) -> str:
        found = f"The feed hopper holds {self.feed.mass:.0f} kg, and the discharge hopper {self.hopper.mass:.0f} kg."
        if self.feed.bridged:
            found += " There is a hollow over the feed gate."
        return found + (" Dark, clinging grit arches over the outlet." if self.hopper.bridged else "")

    # Stored energy

    @stored_energy("The belt is still moving")
    def belt_coasting(self) -> bool:
        return bool(self.drive.speed or self.drive.belt.motor_speed)

    @stored_energy("The air lines are under pressure", release="bleed_air")
    def air_in_lines(self) -> bool:
        return self.bleed_valve.share > 0

    @stored_energy("The loaded buckets hang on the backstop", release="clamp_belt")
    def buckets_raised(self) -> bool:
        return self.buckets.carried > HARMLESS_LOAD and not self.drive.clamped

    # Probes

    @probe("Grit in the discharge hopper", unit="kg")
    def hopper_mass(self) -> float:
        return self.hopper.mass

    @probe("Grit in the feed hopper", unit="kg")
    def feed_mass(self) -> float:
        return self.feed.mass

    @probe("Grit in the boot", unit="kg")
    def boot_mass(self) -> float:
        return self.boot.mass

    @probe("Grit in the buckets", unit="kg")
    def belt_mass(self) -> float:
        return self.buckets.carried

    @probe("New grit in all, with what the machine held at power-up", unit="kg")
    def mass_fed(self) -> float:
        return self.supplied

    @probe("Grit anywhere in the machine", unit="kg")
    def mass_held(self) -> float:
        return self.grit_held()

    @probe("Grit thrown into the discharge hopper in all", unit="kg")
    def mass_lifted(self) -> float:
        return self.lifted

    @probe("Grit spilled or thrown away in all", unit="kg")
    def mass_lost(self) -> float:
        return self.grit_lost()

    @probe("Lift of the gate's plate", unit="mm")
    def gate_lift(self) -> float:
        return self.gate.lift / MM

    @probe("Belt speed, negative when it runs back", unit="m/s")
    def belt_speed(self) -> float:
        return self.drive.speed * self.buckets.pulley_radius

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.drive.motor,
        lambda self: self.drive.belt.motor_speed,
        torque_text="Torque that the elevator motor develops",
        speed_text="Elevator motor speed",
        winding_text="Elevator motor winding temperature",
    )

    @probe("Standard air used in all", unit="L")
    def air_used(self) -> float:
        return self.air_drawn() / LITRE

    @probe("The boot is packed, or something is wedged in it")
    def jammed(self) -> bool:
        return self.packed or self.wedged
