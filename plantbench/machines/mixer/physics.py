"""A horizontal paddle mixer for salt: a geared drive, two choppers, and a gate above and below."""

from plantbench.plant import Cause, Incident, Machine, inlet, outlet
from plantbench.plant.parts import Bearing, BleedValve, Cylinder, GearedDrive, Hopper, ProductBin, Vfd, accelerate
from plantbench.plant.units import MM, RPM, TURN

from .chopper import Chopper
from .drum import Drum
from .io import MixerIO
from .parameters import MixerParameters

OVERSPEED = 1.5  # the drive's top speed, of the working speed
CHUTE_CAPACITY = 40.0  # kg between the feed screw and the inlet gate
INLET_MARGIN = 3.0  # the open inlet passes this many times the screw's flow
STILL_DISCHARGE = 0.1  # share of the discharge rate that falls out of a bed at rest
OFF_SPEC_MASS = 20.0  # kg of bad salt in a row that spoil the product bin
SCORCHING_TIME = 10.0  # s for one chopper in a bed at rest
WEDGE_STIFFNESS = 25e3  # N·m/rad
ARM_SHARE = 0.04  # of a jam's work that bends the arm; the rest crushes the object
SCRAPING_ANGLE = 0.35  # rad by which an arm has to bend for its paddle to meet the wall
SCRAPING_TORQUE = 300.0  # N·m from a bent arm's paddle on the wall
BEARING_FRICTION = 5.0  # N·m each, which is part of the empty rotor's friction
BEARING_COOLING = 3.0  # W/K
SEIZING_TEMPERATURE, TOUCH_TEMPERATURE = 150.0, 60.0  # °C
STUCK = 1e6  # N or N·m: more than any gate cylinder or drive can give
PADDLE_VIBRATION = 1.0  # mm/s at the working speed


class MixerPhysics(Machine[MixerIO, MixerParameters]):
    """What moves and what comes to harm. The jobs, faults and probes are in model.py."""

    off_spec_product = Incident("Unmixed, lumpy or spoilt salt left the drum", "The product bin is contaminated")
    drum_overflow = Incident("The drum was charged past its brim", "Salt lies around the lid and packs the inlet")
    inlet_choked = Incident("The screw fed against a shut inlet gate", "The inlet chute is packed solid")
    batch_scorched = Incident("A chopper ran in a bed at rest", "The batch holds fused, scorched salt")
    arm_bent = Incident("Work on a wedged object bent a paddle's arm", "A paddle scrapes the wall")
    key_sheared = Incident("The coupling carried more torque than its key", "The motor turns without the paddles")
    bearing_seized = Incident("A hot bearing was run until it seized", "The paddle shaft is locked")
    motor_overheat = Incident("A motor's winding passed its thermal limit", "The winding is burnt out")

    salt_port = inlet("feed", "bulk", holds=50)
    product_port = outlet("discharge", "bulk", holds=20)

    def build(self) -> None:
        p, io = self.p, self.io
        self.drive = Vfd.of(
            p.motor_plate,
            max_speed=OVERSPEED * p.working_speed * p.gear_ratio,
            ramp_time=OVERSPEED * p.ramp_time,
            torque_limit=p.torque_limit,
            overload_time=p.overload_time,
        )
        self.gearbox = GearedDrive(
            self.drive, ratio=p.gear_ratio, efficiency=p.gear_efficiency, motor_inertia=p.motor_inertia
        )
        self.drum = Drum(p)
        self.product = ProductBin(tolerance=OFF_SPEC_MASS)
        self.chute = Hopper(capacity=CHUTE_CAPACITY)
        self.choppers = Chopper(self.env, p), Chopper(self.env, p)
        self.inlet, self.outlet = (
            Cylinder(
                bore=p.gate_bore,
                rod=20 * MM,
                stroke=300 * MM,
                stroke_time=p.gate_time,
                valve_flow=p.gate_valve_flow,
                hose_bore=p.gate_hose_bore,
                hose_length=p.gate_hose_length,
            )
            for _ in range(2)
        )
        self.drive_bearing, self.tail_bearing = (
            Bearing(friction=BEARING_FRICTION, cooling=BEARING_COOLING, time_constant=p.bearing_time) for _ in range(2)
        )
        self.speed = self.angle = self.coupling_torque = 0.0  # of the paddle shaft
        self.wedge: float | None = None  # rad by which an object is squeezed; negative before a paddle meets it
        self.bending = 0.0  # J that the object has put into the arm that meets it
        self.arm_moment = p.arm_moment
        # Read on every tick, and a parameter takes ten times as long to read as an attribute.
        self._air_pressure, self._gate_friction, self._charge_rate = p.air_pressure, p.gate_friction, p.charge_rate
        self._working_speed, self._rotor_inertia, self._key_torque = p.working_speed, p.rotor_inertia, p.key_torque
        self.scorching = 0.0  # s
        self.charged = p.initial_mass
        self.lost = 0.0  # kg
        self.supplied = self.silo_flows = True
        self.air, self.bleed_valve = 1.0, BleedValve()
        self.inlet_drag = self.outlet_drag = self.leak = self.weight_error = self.weight_drift = 0.0

        io.weight_setpoint, io.speed_setpoint = p.batch_mass, round(p.working_speed / RPM, 6)
        io.mix_time, io.chop_time = p.mixing_time, p.chopper_time
        io.batch_weight = p.initial_mass
        io.drive_bearing_temperature = io.tail_bearing_temperature = Bearing.AMBIENT

    def step(self, dt: float) -> None:
        io, drive, gearbox, drum, inlet, outlet = self.io, self.drive, self.gearbox, self.drum, self.inlet, self.outlet
        first, second = self.choppers

        # Hard wiring: the emergency stop and the lid switch take the torque off every motor and let both gates shut.
        safe = self.live and io.lid_closed and self.supplied
        drive.enabled, drive.run = safe, io.mixer_run
        drive.reference = io.speed_reference * RPM * gearbox.ratio
        self._turn_paddles(dt)
        first.step(safe and io.chopper1_run, self.supplied, drum, dt)
        second.step(safe and io.chopper2_run, self.supplied, drum, dt)
        if first.motor.winding.burnt or second.motor.winding.burnt:
            self._burn_out()
        speed, chopping = self.speed, first.cutting + second.cutting
        drum.stir(speed * dt, chopping, dt)
        if chopping or self.scorching:
            self._scorch(chopping, dt)
        if second.blade_lost and drum.mass:
            drum.spoilt = "pieces of a chopper blade"

        air = self._air_pressure * self.air * self.bleed_valve.step(self.locked_out, dt)
        inlet.step(safe and io.inlet_open, air, self._gate_friction + self.inlet_drag, dt)
        outlet.step(safe and io.outlet_open, air, self._gate_friction + self.outlet_drag, dt)
        if safe and io.feed_run and self.silo_flows:
            self._feed(self._charge_rate * dt)
        if self.chute.mass:
            self._tip_in(self.chute.take(INLET_MARGIN * (self._charge_rate * dt) * inlet.position))
        if outlet.position or self.leak:
            self._discharge(max(outlet.position, self.leak), dt)

        if self.weight_drift:
            self.weight_error = min(max(self.weight_error + self.weight_drift * dt, -drum.capacity), drum.capacity)
        io.batch_weight = drum.mass + self.weight_error
        io.paddle_speed = speed / RPM
        io.paddle_turns = int(self.angle / TURN)
        io.drive_speed = gearbox.speed / RPM
        io.drive_torque = gearbox.torque
        io.motor_current = drive.current
        io.drive_ok, io.drive_running = drive.ok, drive.running
        io.drive_at_speed, io.drive_limiting = drive.at_speed, drive.limiting
        io.supply_ok = self.supplied and not self.locked_out
        io.chopper1_aux, io.chopper2_aux = first.drive.contactor.closed, second.drive.contactor.closed
        io.chopper1_ok, io.chopper2_ok = first.drive.overload.ok, second.drive.overload.ok
        io.chopper1_current, io.chopper2_current = first.motor.current, second.motor.current
        io.inlet_opened, io.inlet_closed = inlet.extended, inlet.retracted
        io.outlet_opened, io.outlet_closed = outlet.extended, outlet.retracted
        io.drive_bearing_temperature = self.drive_bearing.step(speed, dt)
        io.tail_bearing_temperature = hot = self.tail_bearing.step(speed, dt)
        io.vibration = PADDLE_VIBRATION * speed / self._working_speed + first.vibration + second.vibration
        if hot > SEIZING_TEMPERATURE:
            self.report(self.bearing_seized, Cause("The shaft ran on with the far bearing at {heat:.0f} °C", heat=hot))

    def _turn_paddles(self, dt: float) -> None:
        gearbox, damage, before = self.gearbox, self.damage, self.speed
        load = self.drum.torque(before) + self.tail_bearing.friction - BEARING_FRICTION
        if self.wedge is not None:
            load += self._squeeze(self.wedge, before * dt)
        if damage and self.arm_bent.name in damage:
            load += SCRAPING_TORQUE
            self.drum.spoilt = "steel scraped from the wall"
        if damage and self.bearing_seized.name in damage:
            load = STUCK
        inertia = self._rotor_inertia + self.drum.inertia
        gearbox.turn(load, inertia, dt)
        if gearbox.coupled:
            self.speed = gearbox.speed
            # A sudden stop adds the motor's own momentum, which no torque limit holds back.
            braking = gearbox.motor_inertia * gearbox.ratio * (before - self.speed) / dt
            self.coupling_torque = torque = (self.drive.torque + braking) * gearbox.gain
            if torque > self._key_torque:
                self.report(self.key_sheared, Cause("The coupling carried {torque:.0f} N·m", torque=torque))
                self._couple(False)
        else:
            self.speed, self.coupling_torque = accelerate(before, 0.0, load, inertia, dt), 0.0
        self.angle += self.speed * dt

    def _squeeze(self, wedge: float, angle: float) -> float:
        if (torque := WEDGE_STIFFNESS * (wedge + angle / 2)) > self.arm_moment:
            self.bending += ARM_SHARE * torque * angle
            if self.bending > self.arm_moment * SCRAPING_ANGLE:
                work = self.bending / ARM_SHARE / 1e3
                self.report(self.arm_bent, Cause("A paddle did {work:.1f} kJ of work on the object", work=work))
        # With the torque off, the arm springs back and lets go of the object.
        self.wedge = wedge + angle if angle or self.drive.running else min(wedge, 0.0)
        return WEDGE_STIFFNESS * max(self.wedge, 0.0)

    def _burn_out(self) -> None:
        for chopper in self.choppers:
            if chopper.motor.winding.burnt and not chopper.motor.open_circuit:
                self.report(self.motor_overheat, chopper.motor.burn_out())

    def _scorch(self, chopping: float, dt: float) -> None:
        self.scorching = 0.0 if self.speed else self.scorching + chopping * dt
        if self.scorching > SCORCHING_TIME:
            self.report(self.batch_scorched, "A chopper ran on in salt that the paddles were not moving")
            self.drum.spoilt = "scorched lumps"

    def _feed(self, wanted: float) -> None:
        chute = self.chute
        self.charged += (fed := self.salt_port.take(wanted))
        if over := chute.add(fed):
            self.lost += over
            if not chute.bridged:
                cause = Cause("The feed screw packed {mass:.0f} kg onto the inlet gate", mass=chute.mass)
                self.report(self.inlet_choked, cause)
            chute.bridged = True

    def _tip_in(self, mass: float) -> None:
        if over := self.drum.charge(mass):
            self.lost += over
            cause = Cause("Salt still came with {mass:.0f} kg in the drum", mass=self.drum.mass)
            self.report(self.drum_overflow, cause)
            self.chute.bridged = True

    def _discharge(self, opening: float, dt: float) -> None:
        p = self.p
        sweep = max(min(self.speed / p.working_speed, 1.0), STILL_DISCHARGE)
        wanted = min(p.discharge_rate * opening * sweep * dt, self.product_port.room)
        if not (mass := self.product_port.give(self.drum.discharge(wanted))):
            return
        defect = self.drum.defect()
        if self.product.add(mass, bool(defect)):
            cause = Cause("{mass:.0f} kg of salt left the drum with {defect}", mass=self.product.bad_run, defect=defect)
            self.report(self.off_spec_product, cause)

    def mend(self) -> None:
        self.drive.cool()
        for chopper in self.choppers:
            chopper.drive.cool()
        self.tail_bearing.cool()
        self._couple("broken_coupling" not in self.active_faults)
        self.product.clean()
        self.scorching = 0.0
        self._clear_chute()
        if self.drum.spoilt:
            self.lost += self.drum.empty()

    def _couple(self, whole: bool) -> None:
        self.gearbox.couple(whole and self.key_sheared.name not in self.damage, self.speed)

    def _clear_chute(self) -> None:
        self.lost += self.chute.empty()
        self.chute.bridged = False
