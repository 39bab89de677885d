"""A top-entry tank agitator: a gearmotor on a drive, an overhung shaft and a pitched-blade turbine."""

import math

from plantbench.plant import Cause, Incident, Machine, inlet, outlet
from plantbench.plant.parts import Bearing, GearedDrive, ProductBin, Valve, Vfd
from plantbench.plant.units import LITRE, MM, RPM, TURN

from .io import AgitatorIO
from .liquid import Liquid
from .parameters import AgitatorParameters
from .shaft import Shaft

BEARING_COOLING = 0.8  # W/K
TOUCH_TEMPERATURE = 60.0  # °C
BLADE_SHARE = 0.1  # of the turbine's mass in each of its four blades
BLADE_RADIUS = 0.375  # of the turbine's diameter: where a blade's mass, and a jam's force, act
SURGE = 0.25  # of the side force, swinging, with the turbine half covered
SPLASH = 5e-6  # m³ thrown out for each joule that the turbine puts into the surface
SPLASH_LIMIT = 0.5 * LITRE
OFF_SPEC_VOLUME = 10 * LITRE  # of bad liquid in a row that spoil the product line
SETTLING_RATE = 10.0  # N·m/s by which solids take hold of the turbine
HARMFUL_VIBRATION = 7.1 * MM  # m/s
GEAR_ENDURANCE = 1.0  # m: vibration above the harmful level, times the time spent there
CRACK_TURNS = 400.0  # in which a crack grows e times, with the turbine covered
POUNDED_RUNOUT = 2.0  # times the eccentricity, after running in the surface
BENT_RUNOUT = 10.0


class AgitatorPhysics(Machine[AgitatorIO, AgitatorParameters]):
    """What moves and what comes to harm. The jobs, faults and probes are in model.py."""

    tank_overflow = Incident("The tank was filled past its brim", "Liquid has washed the grease out of the bearing")
    off_spec_product = Incident("Weak, unmixed or aerated liquid was drained", "The product line is contaminated")
    surface_running = Incident("The turbine ran in the liquid's surface", "The pounding has doubled the run-out")
    gear_damage = Incident("The shaft ran on with heavy vibration", "The gear teeth are stripped")
    shaft_bent = Incident("The shaft was stressed past its yield point", "The shaft is bent")
    shaft_broken = Incident("A cracked shaft was run until it broke", "Shaft and turbine lie in the tank")

    water_port = inlet("water", "liquid", holds=10 * LITRE)
    product_port = outlet("drain", "liquid", holds=10 * LITRE)

    def build(self) -> None:
        p, io = self.p, self.io
        self.drive = Vfd.of(
            p.motor_plate, max_speed=p.top_speed * p.gear_ratio, ramp_time=p.ramp_time, torque_limit=p.torque_limit
        )
        self.gearbox = GearedDrive(
            self.drive, ratio=p.gear_ratio, efficiency=p.gear_efficiency, motor_inertia=p.motor_inertia
        )
        self.shaft = Shaft(p)
        self.liquid = Liquid(p)
        self.product = ProductBin(tolerance=OFF_SPEC_VOLUME)
        self.inlet, self.drain = Valve(stroke_time=p.valve_time), Valve(stroke_time=p.valve_time)
        self.bearing = Bearing(friction=p.friction_torque, cooling=BEARING_COOLING, time_constant=p.bearing_time)
        self.speed = self.torque = self.stress = 0.0  # of the shaft, the turbine, and the shaft at its bearing
        self.solids: float | None = None  # N·m with which settled solids hold the turbine
        self.gear_wear = 0.0
        self.lost = self.splashed = 0.0  # m³
        self.blades = 1.0  # share of the turbine that is there
        self.slipping = self.dropped = self.blade_gone = False
        self.fouling, self.wear = 0.0, 1.0
        self.level_frozen = False

        io.level_setpoint, io.speed_setpoint = p.batch_level, round(p.working_speed / RPM, 6)
        io.dose_time, io.mix_time = p.dosing_time, p.mixing_time
        io.skip_speed = io.tags["skip_speed"].limited(round(self.shaft.critical_speed / RPM))
        io.level, io.below_high = p.initial_level, p.initial_level < p.high_level
        io.bearing_temperature = Bearing.AMBIENT

    def step(self, dt: float) -> None:
        io, p, drive, inlet, drain = self.io, self.p, self.drive, self.inlet, self.drain

        # Hard wiring: the emergency stop takes the torque off, stops the pump and lets both valves shut.
        live = self.live
        drive.enabled, drive.run = live, io.agitator_run
        drive.reference = io.speed_reference * RPM * p.gear_ratio
        self._turn(dt)
        water = self.water_port.take(p.fill_rate * inlet.step(live and io.inlet_open, dt) * dt)
        concentrate = p.dose_rate * dt if live and io.dose_run else 0.0
        overflowing = (water or concentrate) and self.liquid.add(water, concentrate)
        if overflowing and self.report(self.tank_overflow, "Liquid still came with the tank full to its brim"):
            self._refit()
        if opening := drain.step(live and io.drain_open, dt):
            wanted = min(p.drain_rate * opening * dt, self.product_port.room)
            self._deliver(self.product_port.give(self.liquid.tank.draw(wanted)))

        level = self.liquid.tank.level
        if not self.level_frozen:
            io.level = level
        io.below_high = level < p.high_level
        io.impeller_speed = self.speed / RPM
        io.drive_speed = self.gearbox.speed / RPM
        io.drive_torque = self.gearbox.torque
        io.motor_current = drive.current
        io.drive_ok, io.drive_running = drive.ok, drive.running
        io.drive_at_speed, io.drive_limiting = drive.at_speed, drive.limiting
        io.inlet_opened, io.inlet_closed = inlet.is_open, inlet.is_closed
        io.drain_opened, io.drain_closed = drain.is_open, drain.is_closed
        io.vibration = self.shaft.vibration / MM
        io.bearing_temperature = self.bearing.step(self.speed, dt)

    def _turn(self, dt: float) -> None:
        p, gearbox, shaft, before = self.p, self.gearbox, self.shaft, self.speed
        wet = self.liquid.immersion if self.blades else 0.0
        covered = self.liquid.stir(before, wet, dt) * self.blades
        self.torque = covered * wet
        load = self.torque + self.bearing.friction
        held = 0.0
        if self.solids is not None and self.blades:
            self.solids = held = self.solids + SETTLING_RATE * dt

        # The liquid's drag rises with speed. Counting that slope as inertia keeps a thick liquid from making it swing.
        inertia = p.rotor_inertia + (2 * self.torque / before * dt if before else 0.0)
        gearbox.turn(load + held, inertia, dt)
        self.speed = gearbox.speed if gearbox.coupled else max(before - (load + held) * dt / inertia, 0.0)
        if held and not self.speed:
            held = min(held, self.drive.torque * gearbox.gain) if gearbox.coupled else 0.0

        # The design's cautious load: the whole torque as one force at a blade's tip.
        force = 2 / p.impeller_diameter
        breaking = 4 * wet * (1 - wet)  # how far the blades break the surface
        shaft.step(self.speed, wet, self.torque * force, SURGE * breaking * covered * force, dt)
        side_force = self.torque * force + held / (BLADE_RADIUS * p.impeller_diameter)
        self.stress = shaft.stress(side_force, self.torque + held)
        self._wear(breaking * covered, wet, dt)

    def _wear(self, surface_torque: float, wet: float, dt: float) -> None:
        shaft, speed, harmed = self.shaft, self.speed, False
        if surface_torque and speed:
            thrown = self.liquid.tank.draw(SPLASH * surface_torque * speed * dt)
            self.lost += thrown
            self.splashed += thrown
            if self.splashed > SPLASH_LIMIT:
                cause = Cause(
                    "The turbine ran at {speed:.0f} rpm with the level at {level:.2f} m",
                    speed=speed / RPM,
                    level=self.liquid.tank.level,
                )
                harmed |= self.report(self.surface_running, cause)
        elif wet == 1:
            self.splashed = 0.0
        if shaft.vibration > HARMFUL_VIBRATION:
            self.gear_wear += (shaft.vibration - HARMFUL_VIBRATION) * dt / GEAR_ENDURANCE
            if self.gear_wear > 1:
                cause = Cause(
                    "The shaft shook at {vibration:.0f} mm/s at {speed:.0f} rpm; "
                    "its critical speed is {critical:.0f} rpm",
                    vibration=shaft.vibration / MM,
                    speed=speed / RPM,
                    critical=shaft.critical_speed / RPM,
                )
                harmed |= self.report(self.gear_damage, cause)
        if self.stress > self.p.yield_strength:
            cause = Cause("The stress at the lower bearing was {stress:.0f} MPa", stress=self.stress / 1e6)
            harmed |= self.report(self.shaft_bent, cause)
        if shaft.crack and speed:
            shaft.crack = min(shaft.crack * math.exp(wet * speed * dt / TURN / CRACK_TURNS), 1.0)
            shaft.refit()
            if shaft.crack == 1:
                harmed |= self.report(self.shaft_broken, "The crack at the lower bearing grew right through")
        if harmed:
            self._refit()

    def _deliver(self, volume: float) -> None:
        if not volume:
            return
        defect = self.liquid.defect()
        if self.product.add(volume, bool(defect)):
            cause = Cause(
                "{volume:.0f} L was drained with {defect}", volume=self.product.bad_run / LITRE, defect=defect
            )
            self.report(self.off_spec_product, cause)

    def _refit(self) -> None:
        """Put together the rotor that the faults and the damage have left."""
        p, shaft, damage = self.p, self.shaft, self.damage
        broken = self.shaft_broken.name in damage
        blade = BLADE_SHARE * p.impeller_mass * self.blade_gone
        self.blades = 0.0 if self.dropped or broken else 0.75 if self.blade_gone else 1.0
        shaft.tip_mass = p.impeller_mass - blade + self.fouling if self.blades else 0.0
        # A tenth of any fouling is taken to sit on one side.
        shaft.unbalance = (blade + 0.1 * self.fouling) * BLADE_RADIUS * p.impeller_diameter if self.blades else 0.0
        shaft.runout = self.wear * (POUNDED_RUNOUT if self.surface_running.name in damage else 1.0)
        shaft.runout += BENT_RUNOUT if self.shaft_bent.name in damage else 0.0
        if broken:
            shaft.runout = shaft.crack = shaft.whirl = 0.0
        shaft.support = 1 / (1 + (self.wear - 1) / 16)
        shaft.refit()
        self.bearing.friction = p.friction_torque * self.wear * (3.0 if self.tank_overflow.name in damage else 1.0)
        self.gearbox.couple(not self.slipping and self.gear_damage.name not in damage, self.speed)

    def mend(self) -> None:
        self.drive.cool()
        self.bearing.cool()
        self.product.clean()
        self.gear_wear = self.splashed = self.shaft.whirl = 0.0
        self._refit()
