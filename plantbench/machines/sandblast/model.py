"""A sandblast station: the elevator's grit loop, feeding a blast wheel or a suction gun, with air and extraction."""

from plantbench.machines.lift.model import Lift
from plantbench.plant import Cause, Incident, action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.parts import (
    DirectDrive,
    Extractor,
    InductionMotor,
    Nameplate,
    Receiver,
    compression_work,
    jet_flow,
)
from plantbench.plant.units import BAR, ELECTRICAL_HP, HOUR, MM, RPM

from .io import SandblastIO
from .parameters import WHEEL_DRAG, WHEEL_SPEED, SandblastParameters
from .recovery import Recovery

FAN_SPEED, COMPRESSOR_SPEED = 1500 * RPM, 1750 * RPM  # at rated load
COMPRESSOR_INERTIA = 0.02 / ELECTRICAL_HP  # kg·m² a watt, with its flywheel
COMPRESSOR_DRAG = 0.1  # share of rated torque that it takes unloaded
SEIZED = 1e4  # N·m; more than any of the motors can give
THROWING = 0.3  # share of the wheel's speed below which grit only falls through it
CHOKING_MASS = 3.0  # kg that pack the housing of a wheel which is not throwing
NO_SUCTION, FULL_SUCTION = 2.07 * BAR, 6.2 * BAR  # at the gun: 30 and 90 psi
PLUGGING_FINES = 0.03  # share of fines at which the oversize that came with them plugs the gun
BURST_BORE, WEEP_BORE = 6 * MM, 0.7 * MM
DOOR_GRIT = 0.3  # kg through the open door; about a second's throw
LOOSE_GUN_TIME = 1.0  # s
DUST_LIMIT = 0.01  # kg/m³, nearly three times the design loading
DUST_BIN = 60.0  # kg


class Sandblast(Lift):
    name = "sandblast"
    title = "Sandblast station"
    controller = f"{__package__}.controller:SandblastController"
    sizing = f"{__package__}.checks:checks"
    mimic = "sandblast.svg"
    io_type, parameters_type = SandblastIO, SandblastParameters
    io: SandblastIO
    p: SandblastParameters

    grit_thrown = Incident("The wheel threw grit through the open door", "The emergency stop is pressed")
    loose_gun = Incident("The gun blew with nobody holding its dead-man handle", "The whipping hose has burst")
    wheel_choked = Incident("Grit was fed to a wheel that was not turning", "The wheel's housing is packed solid")
    dust_escape = Incident("Dust was made faster than it was extracted", "Dust has caked the duct half shut")
    relief_lifted = Incident("The compressor ran until the safety valve lifted", "The safety valve's seat leaks")

    def build(self) -> None:
        super().build()
        p = self.p
        self.compressor = self._drive(p.compressor_plate, COMPRESSOR_SPEED, p.compressor_power * COMPRESSOR_INERTIA)
        self.wheel = self._drive(p.wheel_plate, WHEEL_SPEED, p.wheel_inertia)
        self.fan = self._drive(p.fan_plate, FAN_SPEED, p.fan_inertia, p.fan_overload_setting)
        self._motors = self.compressor.motor, self.wheel.motor, self.fan.motor
        # Read on every tick, and a parameter takes ten times as long to read as an attribute.
        self._low_air, self._wheel_flow, self._throw = p.low_air_pressure, p.wheel_flow, p.throw_velocity**2
        self.receiver = Receiver(volume=p.receiver_volume, pressure=p.initial_pressure, relief=p.relief_pressure)
        self.extractor = Extractor(
            self.fan,
            duty_speed=FAN_SPEED,
            duty_flow=p.extraction_flow,
            duty_power=p.extraction_flow * p.extraction_pressure / p.fan_efficiency,
            efficiency=p.cyclone_efficiency,
            bin_capacity=DUST_BIN,
            workspace=p.workspace_volume,
        )
        self.recovery = Recovery(breakage=p.breakage, airborne_share=p.airborne_share)
        self.regulator, self.jet, self.duct = p.air_pressure, p.jet_bore, 1.0
        self.coil_burnt = self.swapped = self.seized = self.burst = self.hose_blocked = self.valve_open = False
        self.bin_forgotten = False
        self.leak = 0.0  # m, as the bore of one jet
        self.blown = 0.0  # standard m³ in all, through the gun and leaks
        self.blasted = 0.0  # kg in all
        self.in_wheel = self.through_door = self.loose_time = 0.0
        self.io.receiver_pressure = p.initial_pressure / BAR

    def _drive(self, plate: Nameplate, speed: float, inertia: float, relay: float = 1.0) -> DirectDrive:
        """Its belts are chosen to give `speed` at the motor's rated speed."""
        motor = InductionMotor.of(plate, ratio=plate.speed / speed)
        return DirectDrive(self.env, motor, inertia=inertia, overload_setting=relay)

    def step(self, dt: float) -> None:
        io, live, receiver, extractor = self.io, self.live, self.receiver, self.extractor
        # Hard wiring: the emergency stop cuts every coil and valve. The door and the dead-man handle cut nothing.
        pressure = receiver.pressure
        at_gate = pressure if pressure < self.regulator else self.regulator
        air = self.step_lift((live and io.gate_open and not self.coil_burnt) != self.swapped, at_gate, dt)

        grit = self.valve_open or (live and io.grit_valve)
        struck = self._turn_wheel(live and io.wheel_run, grit and not io.gun_selected, dt)
        blown = jet_flow(self.leak, pressure, self.p.ambient_pressure) * dt if self.leak else 0.0
        if live and io.gun_air:
            at_gun = min(pressure, self.p.gun_pressure)
            blown += jet_flow(self.jet, at_gun, self.p.ambient_pressure) * dt
            struck += self._blow_gun(at_gun, grit and io.gun_selected, dt)
        else:
            self.loose_time = 0.0
        self.blown += blown
        if receiver.exchange(self._compress(live and io.compressor_run, dt) - air - blown):
            cause = Cause("The compressor ran on at {pressure:.1f} bar", pressure=receiver.pressure / BAR)
            self.report(self.relief_lifted, cause)
            self._set_air_paths()

        self.blasted += struck * (1.0 - self.recovery.fines)
        extractor.step(live and io.fan_run, self.recovery.blast(struck) if struck else 0.0, dt)
        if extractor.haze > DUST_LIMIT * extractor.workspace and self.dust_escape.name not in self.damage:
            draught = Cause("{flow:.0f} m³/h of extraction", flow=extractor.flow * HOUR)
            way = "a full cyclone bin" if extractor.bin.fill > 0.99 else draught
            self.report(self.dust_escape, Cause("Blasting went on with {reason}", reason=way))
            self._set_air_paths()

        for motor in self._motors:
            if motor.winding.burnt:
                self._burn_out(motor)

        io.air_ok = at_gate * self.bleed_valve.share >= self._low_air
        io.receiver_pressure = receiver.pressure / BAR
        io.airflow = extractor.flow * HOUR
        io.wheel_speed = self.wheel.speed / RPM
        io.wheel_current = self.wheel.motor.current
        io.compressor_ok, io.fan_ok = self.compressor.overload.ok, self.fan.overload.ok
        io.wheel_ok = self.wheel.overload.ok

    def _compress(self, run: bool, dt: float) -> float:
        """Returns the standard m³ delivered."""
        compressor = self.compressor
        load = SEIZED if self.seized else COMPRESSOR_DRAG * compressor.motor.rated_torque
        if not compressor.speed:
            compressor.turn(run, load, dt)
            return 0.0
        p, share = self.p, compressor.speed / COMPRESSOR_SPEED
        work = compression_work(self.receiver.pressure, p.ambient_pressure) / p.compressor_efficiency
        # The unloader lets it start against a full receiver.
        pumping = work * p.compressor_delivery / COMPRESSOR_SPEED * (share if share < 1.0 else 1.0)
        compressor.turn(run, max(load, pumping), dt)
        return p.compressor_delivery * share * dt

    def _turn_wheel(self, run: bool, fed: bool, dt: float) -> float:
        """Returns the kilograms thrown."""
        wheel = self.wheel
        share = wheel.speed / WHEEL_SPEED
        grit = self.hopper.take(self._wheel_flow * dt) if fed else 0.0
        # Sliding up the blades wastes as much energy as the grit carries away.
        load = WHEEL_DRAG + grit / dt * self._throw / WHEEL_SPEED * share
        wheel.turn(run, SEIZED if self.in_wheel >= CHOKING_MASS else load, dt)
        if share < THROWING:
            self.recovery.drain(grit)
            self.in_wheel += grit
            if grit and self.in_wheel >= CHOKING_MASS:
                words = "{mass:.0f} kg ran into the wheel at {speed:.0f} rpm"
                self.report(self.wheel_choked, Cause(words, mass=CHOKING_MASS, speed=wheel.speed / RPM))
            return 0.0
        if self.in_wheel < CHOKING_MASS:
            self.in_wheel = 0.0
        self.through_door = 0.0 if self.io.door_closed else self.through_door + grit
        if grit and self.through_door > DOOR_GRIT:
            cause = Cause("The wheel was fed at {speed:.0f} rpm with the door open", speed=wheel.speed / RPM)
            self.report(self.grit_thrown, cause)
            self.io.estop_ok = False
        return grit

    def _blow_gun(self, pressure: float, fed: bool, dt: float) -> float:
        """Returns the kilograms that the jet sucks along."""
        suction = max(pressure - NO_SUCTION, 0.0) / (FULL_SUCTION - NO_SUCTION)
        self.loose_time = self.loose_time + dt if suction and not self.io.deadman_held else 0.0
        cause = "The gun's air stayed on for a second without the dead-man handle"
        if self.loose_time > LOOSE_GUN_TIME and self.report(self.loose_gun, cause):
            self._set_air_paths()
        plugged = self.hose_blocked or self.recovery.fines > PLUGGING_FINES
        return self.hopper.take(self.p.gun_flow * suction * dt) if fed and not plugged else 0.0

    def _set_air_paths(self) -> None:
        burst = self.burst or self.loose_gun.name in self.damage
        self.leak = BURST_BORE if burst else WEEP_BORE if self.relief_lifted.name in self.damage else 0.0
        self.extractor.throttle(self.duct * (0.5 if self.dust_escape.name in self.damage else 1.0))

    def top_up(self) -> None:
        self.recovery.screen()
        if not self.bin_forgotten:
            self.removed += self.extractor.bin.empty()
        super().top_up()

    def grit_to_reuse(self) -> float:
        return self.recovery.screened

    def load_feed(self, mass: float) -> None:
        super().load_feed(mass)
        self.supplied -= self.recovery.take(mass, super().grit_held() - mass)

    def mend(self) -> None:
        super().mend()
        for drive in (self.compressor, self.wheel, self.fan):
            drive.cool()
        self.in_wheel = self.through_door = self.recovery.fines = 0.0
        self.removed += self.extractor.haze
        self.extractor.haze = 0.0
        self._set_air_paths()

    def grit_held(self) -> float:
        recovery, extractor = self.recovery, self.extractor
        return super().grit_held() + recovery.spent + recovery.screened + extractor.haze + extractor.bin.mass

    def grit_lost(self) -> float:
        return super().grit_lost() + self.recovery.discarded + self.extractor.settled

    def air_drawn(self) -> float:
        return super().air_drawn() + self.blown

    # Field actions

    @action("Dig out the blast wheel", reaches_in=True)
    def clear_wheel(self) -> str:
        found = "packed with grit. It is clear now" if self.in_wheel >= CHOKING_MASS else "clear"
        self.in_wheel = 0.0
        self.damage.discard(self.wheel_choked.name)
        return f"The wheel was {found}."

    @remedy("Empty the cyclone's bin", mends="dust_bin_full", reaches_in=False)
    def empty_dust_bin(self) -> str:
        found = self.extractor.bin.mass
        self.removed += self.extractor.bin.empty()
        return f"The bin held {found:.0f} kg of dust. It is empty now."

    @action("Reset the overload relays")
    def reset_overload(self) -> str:
        starters = {"Elevator": self.drive.starter, "Compressor": self.compressor, "Fan": self.fan, "Wheel": self.wheel}
        found = [f"{name}: {starter.overload.reset()}" for name, starter in starters.items() if not starter.overload.ok]
        return " ".join(found) or "No overload relay had tripped."

    @remedy("Rod out the discharge hopper", mends="damp_grit")
    def rod_hopper(self) -> str:
        return "The grit runs freely."

    @remedy("Clean out the extraction duct", mends="duct_blocked")
    def clean_duct(self) -> str:
        self.damage.discard(self.dust_escape.name)
        self._set_air_paths()
        return "The duct is clear."

    @remedy("Replace the air hose", mends="hose_burst")
    def replace_hose(self) -> str:
        self.damage.discard(self.loose_gun.name)
        self._set_air_paths()
        return "A new hose is on."

    @remedy("Set the gate's air regulator", mends="low_air", reaches_in=False)
    def set_regulator(self) -> str:
        return "The regulator is at its mark."

    # What can be seen

    @inspection("Look at the air lines", reaches_in=False)
    def look_at_air(self) -> str:
        hose = "One hose is split along its side" if self.leak == BURST_BORE else "The hoses are whole"
        sagged = self.regulator < self.p.air_pressure
        return f"{hose}. {'The regulator is below its mark' if sagged else 'The regulator is at its mark'}."

    @inspection("Look into the extraction duct")
    def look_in_duct(self) -> str:
        caked = self.duct < 1 or self.dust_escape.name in self.damage
        return "A cake of dust fills much of the duct." if caked else "The duct is clear."

    @inspection("Look in the starter cabinet")
    def look_at_starter(self) -> str:
        burnt = self.fan_stopped.name in self.active_faults
        return "The coil of KM3 is scorched." if burnt else "The contactors are clean."

    # Stored energy

    @stored_energy("The blast wheel is still turning")
    def wheel_coasting(self) -> bool:
        return self.wheel.speed != 0

    @stored_energy("The fan or the compressor is still turning")
    def services_coasting(self) -> bool:
        return bool(self.fan.speed or self.compressor.speed)

    # Faults

    @fault("Grit is in the gate's guides", value=0.45, unit="as a friction coefficient", range=(0, 5))
    def gritty_guides(self, friction: float) -> None:
        self.gate.friction = max(friction, self.p.gate_friction)

    @fault("The coil of the gate's valve is burnt out")
    def gate_coil_burnt(self, burnt: bool) -> None:
        self.coil_burnt = burnt

    @fault("The gate seizes when it is fully open")
    def gate_stuck_open(self, stuck: bool) -> None:
        self.gate.seizes_open = stuck

    @fault("Something lodges under the gate when it next opens", value=10, unit="mm", range=(0, 100))
    def gate_not_seated(self, gap: float) -> None:
        self.gate.obstruction = gap * MM

    @fault("The gate's air regulator has sagged", value=0.5, healthy=1, unit="of its setting", range=(0, 1))
    def low_air(self, share: float) -> None:
        self.regulator = self.p.air_pressure * share

    @fault("The two hoses of the gate's cylinder are swapped")
    def hoses_swapped(self, swapped: bool) -> None:
        self.swapped = swapped

    @fault("The compressor has seized")
    def compressor_seized(self, seized: bool) -> None:
        self.seized = seized

    @fault("An air hose has burst")
    def hose_burst(self, burst: bool) -> None:
        self.burst = burst
        self._set_air_paths()

    @fault("The gun's air jet is worn", value=1.4, healthy=1, unit="times its bore", range=(1, 3))
    def worn_jet(self, factor: float) -> None:
        self.jet = self.p.jet_bore * factor

    @fault("Damp grit has bridged in the discharge hopper")
    def damp_grit(self, damp: bool) -> None:
        self.hopper.bridged = damp

    @fault("The gun's grit hose is blocked")
    def grit_hose_blocked(self, blocked: bool) -> None:
        self.hose_blocked = blocked

    @fault("The way from the hopper through the diverter is stuck open")
    def diverter_open(self, stuck: bool) -> None:
        self.valve_open = stuck

    @fault("The coil of the fan's contactor is open")
    def fan_stopped(self, broken: bool) -> None:
        self.fan.contactor.break_coil(broken)

    @fault("The duct is blocked", value=0.7, unit="of its area", range=(0, 1))
    def duct_blocked(self, share: float) -> None:
        self.duct = 1 - share
        self._set_air_paths()

    @fault("The cyclone's bin is full, and nobody empties it")
    def dust_bin_full(self, full: bool) -> None:
        self.bin_forgotten = full
        if full:
            self.supplied += DUST_BIN - self.extractor.bin.add(DUST_BIN)
        else:
            self.removed += self.extractor.bin.empty()

    @fault("The screen is torn, and passes fines and oversize")
    def screen_torn(self, torn: bool) -> None:
        self.recovery.torn = torn

    # Probes

    @probe("Sound grit that has struck the work in all", unit="kg")
    def mass_blasted(self) -> float:
        return self.blasted

    @probe("Fines in the grit in circulation", unit="%")
    def fines_share(self) -> float:
        return 100 * self.recovery.fines

    @probe("Dust in the air at the work", unit="g/m³")
    def dust_level(self) -> float:
        return 1000 * self.extractor.haze / self.extractor.workspace
