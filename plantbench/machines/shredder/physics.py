"""A twin-shaft plastics shredder: a reversing star-delta motor, V-belts and two rotors."""

from plantbench.plant import Cause, Incident, Machine, inlet, outlet
from plantbench.plant.parts import (
    BeltDrive,
    CuttingChamber,
    InductionMotor,
    Obstacle,
    OverloadRelay,
    StarDeltaStarter,
    TorqueTransmitter,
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


class ShredderPhysics(Machine[ShredderIO, ShredderParameters]):
    """What moves and what comes to harm. The jobs, faults and probes are in model.py."""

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
                self.clear("soft_jam")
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
