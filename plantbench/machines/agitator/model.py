"""A top-entry tank agitator: a gearmotor on a drive, an overhung shaft and a pitched-blade turbine."""

import math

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
from plantbench.plant.parts import Bearing, GearedDrive, ProductBin, Valve, Vfd, motor_probes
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


class Agitator(Machine[AgitatorIO, AgitatorParameters]):
    name = "agitator"
    title = "Tank agitator"
    controller = f"{__package__}.controller:AgitatorController"
    sizing = f"{__package__}.checks:checks"
    mimic = "agitator.svg"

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

    # Field actions

    @action("Pump the tank out to waste")
    def dump_batch(self) -> str:
        volume = self.liquid.tank.draw(math.inf)
        self.lost += volume
        return f"{volume / LITRE:.0f} L went to waste. The tank is empty."

    @remedy("Dig the solids out from around the turbine", mends="impeller_jammed")
    def clear_jam(self) -> str:
        jammed = self.solids is not None
        return "The turbine was buried in solids. It is free now." if jammed else "The turbine was free."

    @action("Reset the drive")
    def reset_drive(self) -> str:
        return self.drive.reset()

    @remedy("Tighten the coupling", mends="coupling_slips")
    def tighten_coupling(self) -> str:
        return "The clamp bolts are tight."

    @remedy("Wash the turbine down", mends="fouled_impeller")
    def wash_turbine(self) -> str:
        return "The blades are bright."

    # What can be seen

    @inspection("Look at the turbine")
    def look_at_turbine(self) -> str:
        if not self.blades:
            return "There is nothing on the end of the shaft."
        if self.solids is not None:
            return "The shaft disappears into a bed of sludge."
        blades = "Three blades and a stub are on the hub" if self.blade_gone else "Four blades are on the hub"
        return f"{blades}. {'A thick crust covers them' if self.fouling else 'The blades are bright'}."

    @inspection("Look under the coupling guard")
    def look_at_coupling(self) -> str:
        return "The shaft is scored where it enters the hub." if self.slipping else "The clamp bolts are tight."

    @inspection("Look at the shaft and its lower bearing")
    def look_at_shaft(self) -> str:
        bearing = "The shaft rocks in the bearing" if self.wear > 1 else "The shaft has no play"
        return f"{bearing}." + (" A fine line runs round it, just below." if self.shaft.crack else "")

    @inspection("Look at the drain", reaches_in=False)
    def look_at_drain(self) -> str:
        running = self.liquid.tank.level > 0 and (self.drain.leak or self.drain.position)
        return "Liquid runs in the sight glass." if running else "Nothing runs in the sight glass."

    # Stored energy

    @stored_energy("The turbine is still turning")
    def turbine_coasting(self) -> bool:
        return self.speed != 0

    @stored_energy("The motor is still turning")
    def motor_coasting(self) -> bool:
        return self.drive.speed != 0

    @stored_energy("A bearing is too hot to touch")
    def bearing_too_hot(self) -> bool:
        return self.bearing.temperature > TOUCH_TEMPERATURE

    # Faults

    @fault("A thinner shaft has been fitted", value=0.5, healthy=1, unit="of the diameter", range=(0.2, 1))
    def thin_shaft(self, share: float) -> None:
        self.shaft.diameter = self.p.shaft_diameter * share
        self.shaft.refit()

    @fault("A longer shaft has been fitted", value=1.8, healthy=1, unit="times the overhang", range=(1, 3))
    def long_shaft(self, factor: float) -> None:
        self.shaft.length = self.p.shaft_length * factor
        self.shaft.refit()

    @fault("The drain leaks, so the level sinks past the turbine", value=0.2, unit="of the open flow", range=(0, 1))
    def drain_leak(self, share: float) -> None:
        self.drain.leak = share

    @fault("The turbine has lost a blade")
    def blade_lost(self, lost: bool) -> None:
        self.blade_gone = lost
        self._refit()

    @fault("The turbine is fouled", value=1.5, unit="kg", range=(0, 20))
    def fouled_impeller(self, mass: float) -> None:
        self.fouling = mass
        self._refit()

    @fault("The batch is viscous", value=5, unit="Pa·s more", range=(0, 200))
    def viscous_batch(self, extra: float) -> None:
        self.liquid.viscosity = self.p.viscosity + extra

    @fault("The batch is dense", value=1.8, healthy=1, unit="times the density", range=(1, 3))
    def dense_batch(self, factor: float) -> None:
        self.liquid.density = self.p.liquid_density * factor

    @fault("Solids have settled around the turbine")
    def impeller_jammed(self, jammed: bool) -> None:
        self.solids = 0.0 if jammed else None

    @fault("The coupling slips on the shaft")
    def coupling_slips(self, slips: bool) -> None:
        self.slipping = slips
        self._refit()

    @fault("The turbine has dropped off the shaft")
    def impeller_lost(self, lost: bool) -> None:
        self.dropped = lost
        self._refit()

    @fault("The baffles are missing")
    def baffles_missing(self, missing: bool) -> None:
        self.liquid.baffled = not missing

    @fault("The lower bearing is worn", value=5, healthy=1, unit="times its run-out and friction", range=(1, 20))
    def worn_bearing(self, factor: float) -> None:
        self.wear = factor
        self._refit()

    @fault("The shaft has a fatigue crack at the lower bearing", value=0.25, unit="of the section", range=(0, 0.99))
    def shaft_crack(self, depth: float) -> None:
        self.shaft.crack = depth
        self._refit()

    @fault("The level transmitter is stuck at its last reading")
    def level_stuck(self, stuck: bool) -> None:
        self.level_frozen = stuck

    @fault("The inlet valve is stuck where it stands")
    def inlet_stuck(self, stuck: bool) -> None:
        self.inlet.stuck_at = self.inlet.position if stuck else None

    # Probes

    @probe("True level of the liquid", unit="m")
    def true_level(self) -> float:
        return self.liquid.tank.level

    @probe("Liquid in the tank", unit="L")
    def tank_volume(self) -> float:
        return self.liquid.tank.volume / LITRE

    @probe("Liquid and concentrate put in, with what the tank held at power-up", unit="L")
    def volume_filled(self) -> float:
        return (self.liquid.tank.initial + self.liquid.tank.filled) / LITRE

    @probe("Good product in all", unit="L")
    def volume_good(self) -> float:
        return self.product.good / LITRE

    @probe("Product drained off specification, or into a contaminated line, in all", unit="L")
    def volume_off_spec(self) -> float:
        return self.product.bad / LITRE

    @probe("Liquid spilled, splashed out or dumped in all", unit="L")
    def volume_lost(self) -> float:
        return (self.lost + self.liquid.tank.spilled) / LITRE

    @probe("How well the batch is blended; 95 is good enough", unit="%")
    def blend(self) -> float:
        return 100 * (1 - self.liquid.unmixed)

    @probe("Concentrate in the batch, by volume", unit="%")
    def strength(self) -> float:
        return 100 * self.liquid.strength

    @probe("Power that the turbine puts into the liquid", unit="W")
    def impeller_power(self) -> float:
        return self.torque * self.speed

    @probe("Reynolds number of the turbine")
    def reynolds(self) -> float:
        return self.liquid.reynolds(self.speed)

    @probe("First critical speed of the shaft as it now is", unit="rpm")
    def critical_speed(self) -> float:
        return self.shaft.critical_speed / RPM

    @probe("Whirl amplitude at the turbine", unit="mm")
    def whirl(self) -> float:
        return self.shaft.whirl / MM

    @probe("Stress in the shaft at the lower bearing", unit="MPa")
    def shaft_stress(self) -> float:
        return self.stress / 1e6

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.drive, lambda self: self.drive.speed
    )

    @probe("The drive's I²t store, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.drive.heat
