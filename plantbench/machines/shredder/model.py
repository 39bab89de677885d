"""A twin-shaft plastics shredder: a reversing star-delta motor, V-belts and two rotors."""

from plantbench.plant import (
    Cause,
    Incident,
    Machine,
    action,
    fault,
    inlet,
    inspection,
    outlet,
    probe,
    remedy,
    stored_energy,
)
from plantbench.plant.parts import (
    BeltDrive,
    CuttingChamber,
    InductionMotor,
    Obstacle,
    OverloadRelay,
    StarDeltaStarter,
    TorqueTransmitter,
    motor_probes,
)
from plantbench.plant.units import RPM, SQRT3, TURN

from .io import ShredderIO
from .parameters import ShredderParameters

TURNING = 0.1  # share of full speed above which a reversal is plugging, and below which nothing is cut
GLAZED_GRIP = 0.85  # share of the belts' grip left after plugging
MOTOR_DRAG = 0.1  # share of the friction that is the motor's own, so that it stops without its belts too
BELT_COOLING_TIME = 120.0  # s
BELT_BURN_ENERGY = 12.5e3  # J for each belt; a third of a kilogram of belt and pulley rim warmed by 60 K
TOO_HOT = 0.6  # share of that heat which leaves them at 60 °C
BLADES = 40  # on both shafts; in a packed chamber all of them bite at once
COMPACTING_ANGLE = 1.0  # rad in which a plug's resistance grows by as much again
WAD_MASS = 1.0  # kg
WAD_STIFFNESS = 480 / TURN  # N·m/rad: stalls the motor in five turns
STEEL_STIFFNESS = 1e5  # N·m/rad: stops the rotor within part of a turn
FREEING_ANGLE = 3 * TURN  # a shorter reversal frees nothing
REFERENCE_BLADE = 0.185  # m; the next two grow with the cube of the blades' diameter
TOOTH_TORQUE = 10e3  # N·m at which the teeth on an obstacle yield
TOOTH_TOUGHNESS = 12e3  # J of yielding that tear them off


class Shredder(Machine[ShredderIO, ShredderParameters]):
    name = "shredder"
    title = "Twin-shaft shredder"
    controller = f"{__package__}.controller:ShredderController"
    sizing = f"{__package__}.checks:checks"
    mimic = "shredder.svg"

    phase_short = Incident("Star with delta, or forward with reverse", "The main breaker has tripped")
    plugging = Incident("The motor was reversed while it was turning", "The belts are glazed and slip sooner")
    motor_overheat = Incident("The winding passed its thermal limit", "The burnt winding has tripped the breaker")
    chamber_packed = Incident("Scrap was fed onto a rotor that was not cutting", "The chamber is packed solid")
    hopper_overflow = Incident("The hopper was fed past its brim", "Scrap has bridged the hopper, and the feed spills")
    belts_burnt = Incident("The belts slipped until they burnt", "The belts have parted")
    blade_broken = Incident(
        "The teeth took more energy or torque than they can bear", "Teeth are missing from the blades"
    )

    scrap_port = inlet("scrap", "bulk", holds=50)
    flakes_port = outlet("flakes", "bulk", holds=5)

    def build(self) -> None:
        p = self.p
        self.motor = InductionMotor.of(p.motor_plate)
        self.starter = StarDeltaStarter(
            self.env,
            self.motor,
            lambda cause: self.report(self.phase_short, cause),
            pick_up=p.pick_up_time,
            drop_out=p.drop_out_time,
            arc=p.arc_time,
        )
        self.overload = OverloadRelay(p.overload_setting * p.rated_current / SQRT3, self.motor.trip_class)
        self.belts = BeltDrive(
            ratio=p.belt_ratio,
            motor_inertia=p.motor_inertia,
            load_inertia=p.rotor_inertia,
            slip_torque=p.belt_slip_torque,
        )
        self.chamber = CuttingChamber(
            self.random("lumps"), energy=p.cutting_energy, capacity=p.hopper_capacity, lump_mass=p.lump_mass
        )
        self.luck = self.random("jams")
        self.wad: Obstacle | None = None
        self.steel: Obstacle | None = None
        self.wad_loosened = False
        self.tooth_scale = (p.blade_diameter / REFERENCE_BLADE) ** 3
        self.yielded = 0.0  # J, in the teeth that meet the steel
        self.packed = False
        self.compacted = 0.0  # rad that the rotor has been forced into the plug, either way
        self.belt_heat, self.burning_heat = 0.0, BELT_BURN_ENERGY * p.belt_count  # J
        self.feed_factor = self.bluntness = self.tension = 1.0
        self.belts_parted = False
        self.transmitter = TorqueTransmitter(time_constant=p.torque_filter)

    def step(self, dt: float) -> None:
        io, p, motor, belts, starter = self.io, self.p, self.motor, self.belts, self.starter

        # Hard wiring: the emergency stop, the guard and the overload contact are in series with the coils.
        safe = self.live and io.guard_closed
        coils = safe and self.overload.ok
        starter.isolated = self.locked_out
        starter.step(coils and io.km_forward, coils and io.km_reverse, coils and io.km_star, coils and io.km_delta)

        speed = belts.motor_speed
        motor.step(speed, dt)
        self.overload.step(motor.winding_current, dt)
        if safe and io.feed_run:
            scrap = self.scrap_port.take(p.feed_rate * self.feed_factor * dt)
            self.chamber.feed(scrap, cutting=self._rotor_share() > TURNING, lumpy=not self.scrap_port.joined)
        drag = p.friction_torque * MOTOR_DRAG
        load = self._rotor_load(belts.load_speed * dt, dt) + p.friction_torque - drag
        belts.step(motor.torque, motor.stiffness, load, dt, drag / belts.ratio)
        self.belt_heat += (belts.slip_power - self.belt_heat / BELT_COOLING_TIME) * dt
        self._look_for_harm(speed)

        io.motor_torque = torque = self.transmitter.step(motor.torque, dt)
        io.torque_high = abs(torque) > p.torque_limit
        io.motor_current = motor.current
        io.motor_speed = belts.motor_speed / RPM
        io.rotor_speed = belts.load_speed / RPM
        io.km_forward_aux = starter.forward.closed
        io.km_reverse_aux = starter.reverse.closed
        io.km_star_aux = starter.star.closed
        io.km_delta_aux = starter.delta.closed
        io.overload_ok = self.overload.ok
        io.breaker_ok = starter.breaker_closed

    def _rotor_share(self) -> float:
        return self.belts.load_speed * self.belts.ratio / self.motor.synchronous_speed

    def _rotor_load(self, angle: float, dt: float) -> float:
        cut = self.chamber.cut
        cutting = self.chamber.turn(angle, dt, self.flakes_port.room)
        self.flakes_port.give(self.chamber.cut - cut)
        wedged = 0.0
        if self.wad:
            wedged += self._turn_wad(self.wad, angle)
        if self.steel:
            wedged += self._turn_steel(self.steel, angle)
        if angle < 0 or (angle == 0 and self.motor.direction < 0):
            wedged = 0.0
        if self.packed:
            wedged += self._turn_plug(angle)
        if wedged and not angle:
            self._hold(min(wedged, abs(self.motor.torque) * self.belts.ratio, self.belts.slip_torque))
        return cutting + wedged

    def _turn_plug(self, angle: float) -> float:
        """Packed scrap has nowhere to go, so a stronger drive only packs it tighter."""
        self.compacted += abs(angle)
        return BLADES * self.p.blade_force * self.p.blade_diameter / 2 * (1 + self.compacted / COMPACTING_ANGLE)

    def _hold(self, torque: float) -> None:
        if torque > TOOTH_TORQUE * self.tooth_scale:
            self._break_teeth(Cause("The drive forced {torque:.0f} N·m on the jammed teeth", torque=torque))

    def _turn_wad(self, wad: Obstacle, angle: float) -> float:
        before = wad.backed_off
        torque = wad.turn(angle)
        if before < FREEING_ANGLE <= wad.backed_off:
            if self.wad_loosened or self.luck.random() < self.p.clearing_chance:
                self.clear(self.soft_jam.name)
            self.wad_loosened = True
        return torque

    def _turn_steel(self, steel: Obstacle, angle: float) -> float:
        was_clear = steel.wedged <= 0
        torque = steel.turn(angle)
        if was_clear and torque:
            # The belts slip, so the motor's momentum stays out of the blow. The teeth give back what is elastic.
            blow = self.p.rotor_inertia * self.belts.load_speed**2 / 2
            self.yielded += max(blow - (TOOTH_TORQUE * self.tooth_scale) ** 2 / (2 * STEEL_STIFFNESS), 0.0)
            if self.yielded > TOOTH_TOUGHNESS * self.tooth_scale:
                self._break_teeth(Cause("Blows on steel put {energy:.1f} kJ into the teeth", energy=self.yielded / 1e3))
        return torque

    def _break_teeth(self, cause: str) -> None:
        if self.report(self.blade_broken, cause):
            self._set_blades()

    def _look_for_harm(self, speed: float) -> None:
        motor, chamber = self.motor, self.chamber
        if motor.direction * speed < -TURNING * motor.synchronous_speed:
            way = "Forward" if motor.direction > 0 else "Reverse"
            cause = Cause(
                "{way} closed with the motor at {speed:.0f} rpm the other way", way=way, speed=abs(speed) / RPM
            )
            if self.report(self.plugging, cause):
                self._set_belts()
        if motor.winding.burnt:
            self.report(self.motor_overheat, Cause("The winding reached {heat:.0f} °C", heat=motor.winding.temperature))
            self.starter.breaker_closed = False
        if chamber.unswept > self.p.packing_mass and not self.packed:
            cause = Cause("{mass:.1f} kg was fed while the rotor was not cutting", mass=chamber.unswept)
            self.report(self.chamber_packed, cause)
            self.packed = True
        if chamber.bridged and self.hopper_overflow.name not in self.damage:
            cause = Cause("The feed ran on with {mass:.0f} kg in the hopper", mass=chamber.mass)
            self.report(self.hopper_overflow, cause)
        if self.belt_heat > self.burning_heat and self.report(self.belts_burnt, "The motor ran on in slipping belts"):
            self._set_belts()

    def _set_belts(self) -> None:
        glaze = GLAZED_GRIP if self.plugging.name in self.damage else 1.0
        parted = self.belts_parted or self.belts_burnt.name in self.damage
        self.belts.slip_torque = 0.0 if parted else self.p.belt_slip_torque * self.tension * glaze

    def _set_blades(self) -> None:
        toothless = 1.5 if self.blade_broken.name in self.damage else 1.0
        self.chamber.energy = self.p.cutting_energy * self.bluntness * toothless

    def mend(self) -> None:
        self.starter.breaker_closed = True
        self.overload.cool()
        self.motor.winding.heat = self.belt_heat = 0.0
        self._dig_out()
        self._set_belts()
        self._set_blades()

    def _dig_out(self) -> None:
        self.chamber.empty()
        self.packed, self.compacted = False, 0.0
        self.damage -= {self.chamber_packed.name, self.hopper_overflow.name}

    # Field actions

    @remedy("Dig out the cutting chamber", mends="soft_jam steel_object full_chamber")
    def clear_jam(self) -> str:
        found = "a steel object" if self.steel else "a plug of scrap" if self.wad or self.packed else "loose scrap"
        self._dig_out()
        return f"The chamber held {found}. It is empty now."

    @action("Reset the overload relay")
    def reset_overload(self) -> str:
        return self.overload.reset()

    @remedy("Clear the discharge chute", mends="blocked_discharge")
    def clear_discharge(self) -> str:
        self._dig_out()
        return "The chute is clear, and so is the chamber above it."

    @remedy("Tension the belts", mends="slack_belts")
    def tension_belts(self) -> str:
        return (
            "The belts are tight." if self.belts.slip_torque or not self.tension else "There are no belts to tension."
        )

    @remedy("Replace the motor's fuses", mends="lost_phase")
    def replace_fuses(self) -> str:
        return "Three new fuses are in."

    # What can be seen

    @inspection("Look in the cutting chamber")
    def look_in_chamber(self) -> str:
        load = "Scrap is packed between the rotors" if self.wad or self.packed else "Loose scrap lies on the rotors"
        edges = "Their edges are rounded" if self.bluntness > 1 else "Their edges are sharp"
        teeth = "Teeth are missing from the blades" if self.blade_broken.name in self.damage else "The blades are whole"
        return f"{'Bright metal shows under the scrap' if self.steel else load}. {teeth}. {edges}."

    @inspection("Look under the belt guard")
    def look_at_belts(self) -> str:
        if self.belts_parted or self.belts_burnt.name in self.damage:
            return "The pulleys are bare, and strips of rubber lie in the guard."
        return "The belts sag between the pulleys." if self.tension < 1 else "The belts are tight."

    @inspection("Look up the discharge chute")
    def look_at_discharge(self) -> str:
        return "Flakes are heaped up to the rotors." if self.chamber.discharge < 1 else "The chute is empty."

    @inspection("Look in the starter cabinet")
    def look_at_starter(self) -> str:
        fuses = "The striker of one fuse stands out" if self.motor.phase_lost else "The three fuses look alike"
        stuck = self.active_faults.keys() & {self.welded_forward.name, self.welded_star.name}
        return f"{fuses}. {'One contactor is blackened' if stuck else 'The contactors are clean'}."

    # Stored energy

    @stored_energy("The rotors are still turning")
    def rotors_coasting(self) -> bool:
        return self.belts.load_speed != 0

    @stored_energy("The motor is still turning")
    def motor_coasting(self) -> bool:
        return self.belts.motor_speed != 0

    @stored_energy("The belts and their pulleys are too hot to touch")
    def belts_too_hot(self) -> bool:
        return self.belt_heat > TOO_HOT * self.burning_heat

    # Faults

    @fault("A wad of scrap is wedged between the blades")
    def soft_jam(self, present: bool) -> None:
        self.wad = Obstacle(WAD_STIFFNESS) if present else None
        self.wad_loosened = False
        self.chamber.add(WAD_MASS if present else 0.0)

    @fault("The conveyor brings too much", value=3.5, healthy=1, unit="times the feed rate", range=(0, 20))
    def overfeed(self, factor: float) -> None:
        self.feed_factor = factor

    @fault("A steel object is in the chamber")
    def steel_object(self, present: bool) -> None:
        self.steel = Obstacle(STEEL_STIFFNESS) if present else None
        self.yielded = 0.0  # another object meets other teeth

    @fault("The chamber was left packed full")
    def full_chamber(self, present: bool) -> None:
        self.packed = present or self.chamber_packed.name in self.damage

    @fault("The torque sensor reads zero, and its switch never closes")
    def torque_sensor_stuck_low(self, stuck: bool) -> None:
        self.transmitter.gain = 0.0 if stuck else 1.0

    @fault("The torque sensor drifts high, and its switch with it", value=5, unit="N·m/s", range=(0, 100))
    def torque_sensor_drift(self, rate: float) -> None:
        self.transmitter.drift(rate)

    @fault("The belts are slack", value=0.15, healthy=1, unit="of their grip", range=(0, 1))
    def slack_belts(self, grip: float) -> None:
        self.tension = grip
        self._set_belts()

    @fault("The belts are broken")
    def broken_belts(self, broken: bool) -> None:
        self.belts_parted = broken
        self._set_belts()

    @fault("The forward contactor is welded shut")
    def welded_forward(self, welded: bool) -> None:
        self.starter.forward.weld(welded)

    @fault("The star contactor is welded shut")
    def welded_star(self, welded: bool) -> None:
        self.starter.star.weld(welded)

    @fault("The delta contactor's coil is open")
    def delta_fails_to_close(self, broken: bool) -> None:
        self.starter.delta.break_coil(broken)

    @fault("One supply phase is lost")
    def lost_phase(self, lost: bool) -> None:
        self.motor.phase_lost = lost

    @fault("The supply voltage is low", value=0.7, healthy=1, unit="of rated", range=(0, 1))
    def undervoltage(self, share: float) -> None:
        self.motor.voltage = share

    @fault("The blades are blunt", value=3, healthy=1, unit="times the cutting energy", range=(1, 10))
    def blunt_blades(self, factor: float) -> None:
        self.bluntness = factor
        self._set_blades()

    @fault("The discharge is blocked", value=0.9, unit="of the outlet", range=(0, 1))
    def blocked_discharge(self, share: float) -> None:
        self.chamber.discharge = 1 - share

    # Probes

    @probe("Scrap in the hopper and the chamber", unit="kg")
    def chamber_mass(self) -> float:
        return self.chamber.mass

    @probe("Scrap fed in all", unit="kg")
    def mass_fed(self) -> float:
        return self.chamber.fed

    @probe("Scrap shredded in all", unit="kg")
    def mass_shredded(self) -> float:
        return self.chamber.cut

    @probe("Scrap spilled or dug out in all", unit="kg")
    def mass_lost(self) -> float:
        return self.chamber.spilled + self.chamber.dug_out

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.motor,
        lambda self: self.belts.motor_speed,
        torque_text="Torque that the motor develops, unfiltered",
    )

    @probe("Overload relay's heat, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.overload.heat / self.overload.TRIP_HEAT

    @probe("The belts are sliding on their pulleys")
    def belts_slipping(self) -> bool:
        return self.belts.slipping

    @probe("Something is wedged or packed in the chamber")
    def jammed(self) -> bool:
        return bool(self.wad or self.steel or self.packed)
