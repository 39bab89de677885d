"""The agitator's reference logic: fill, dose, mix, stop, drain."""

from enum import IntEnum

from plantbench.clock import SECOND
from plantbench.controllers import TON, PackMLController, State, rated

from .io import AgitatorIO, Trip


class Step(IntEnum):
    FILL = 1
    DOSE = 2
    MIX = 3
    DRAIN = 4


FILL, DOSE, MIX, DRAIN = Step
EXECUTE = State.EXECUTE


class AgitatorController(PackMLController[AgitatorIO]):
    """A stop or a trip keeps the step and its time, so the next start goes on with the same batch."""

    STIR_LEVEL = rated(0.40, lambda p: p.stir_level)  # m; below it the turbine draws air
    EMPTY_LEVEL = 0.01  # m
    LEVEL_BAND = 0.025  # m that the batch may gain or lose while it mixes
    LEVEL_TIME = 1.0  # s outside that band
    LEAST_RISE = 0.005  # m in FLOW_TIME, up or down
    FLOW_TIME = 10.0  # s
    VALVE_TIME = 5.0  # s
    SEATING_TIME = 0.5  # s; a limit switch makes just before its valve is tight
    SKIP_BAND = 0.2  # of the critical speed, either side
    VIBRATION_ALARM = 4.5  # mm/s
    VIBRATION_TRIP = 7.1  # mm/s
    VIBRATION_TIME = 2.0  # s; long enough for a sound shaft to run through its critical speed
    STALL_TIME = 2.0  # s at the torque limit
    SLIP_LIMIT = 30.0  # rpm between the drive and the shaft
    SLIP_TIME = 2.0  # s
    # N·m at RATED_SPEED, where water takes 2.2 and a bare shaft 0.3
    LEAST_TORQUE = rated(1.0, lambda p: 0.526 * p.turbine_torque)
    RATED_SPEED = 300.0  # rpm
    NO_LOAD_TIME = 3.0  # s below LEAST_TORQUE
    BEARING_LIMIT = 80.0  # °C

    def setup(self) -> None:
        clock = self.clock
        self.step = FILL
        self.spent = 0.0  # s of dosing or mixing in this step
        self.last_scan = clock.now
        self.mix_level: float | None = None
        self.flow_mark = 0.0
        self.flow_timer = TON(clock, self.FLOW_TIME)
        self.inlet_timer = TON(clock, self.VALVE_TIME)
        self.drain_timer = TON(clock, self.VALVE_TIME)
        self.drain_seated = TON(clock, self.SEATING_TIME)
        self.vibration_timer = TON(clock, self.VIBRATION_TIME)
        self.stall_timer = TON(clock, self.STALL_TIME)
        self.slip_timer = TON(clock, self.SLIP_TIME)
        self.no_load_timer = TON(clock, self.NO_LOAD_TIME)
        self.level_timer = TON(clock, self.LEVEL_TIME)

    def supervise(self) -> int:
        io = self.io
        inlet = self.inlet_timer(not (io.inlet_opened if io.inlet_open else io.inlet_closed))
        drain = self.drain_timer(not (io.drain_opened if io.drain_open else io.drain_closed))
        vibration = self.vibration_timer(io.vibration > self.VIBRATION_TRIP)
        stall = self.stall_timer(io.drive_limiting)
        slip = self.slip_timer(io.drive_running and abs(io.drive_speed - io.impeller_speed) > self.SLIP_LIMIT)
        # The current hardly notices the liquid, so a lost turbine shows only in the drive's torque.
        least = self.LEAST_TORQUE * (io.drive_speed / self.RATED_SPEED) ** 2
        no_load = self.no_load_timer(io.drive_at_speed and io.drive_torque < least)
        changed = self.level_timer(self.mix_level is not None and abs(io.level - self.mix_level) > self.LEVEL_BAND)
        if not io.drive_ok:
            return Trip.DRIVE_FAULT
        if vibration:
            return Trip.VIBRATION
        if stall or slip:
            return Trip.STALL if stall else Trip.COUPLING
        if no_load:
            return Trip.NO_LOAD
        if io.bearing_temperature > self.BEARING_LIMIT:
            return Trip.BEARING_HOT
        if inlet or drain:
            return Trip.VALVE
        if self.packml.state is not EXECUTE:
            return 0
        if self.step is not DRAIN and not io.below_high:
            return Trip.HIGH_LEVEL
        if DOSE <= self.step <= MIX and io.level < self.STIR_LEVEL:
            return Trip.LOW_LEVEL
        if self.flow_timer.q:
            return Trip.LEVEL_STILL
        return Trip.LEVEL_CHANGED if changed else 0

    def done(self, state: State) -> bool:
        return not self.io.drive_running if state is State.STOPPING else True

    def control(self, state: State) -> None:
        io = self.io
        elapsed, self.last_scan = (self.clock.now - self.last_scan) / SECOND, self.clock.now
        producing = state is EXECUTE
        if producing:
            self.sequence(elapsed)
            step = self.step
            fill, drain = step is FILL, step is DRAIN
            stir = step is DOSE or step is MIX
            dose = step is DOSE and io.drive_at_speed
        else:
            self.mix_level = None
            jog = self.jogging
            fill, drain = jog and io.jog_inlet_pb, jog and io.jog_drain_pb and not io.jog_inlet_pb
            stir, dose = jog and io.jog_agitator_pb, jog and io.jog_dose_pb
            if io.inlet_open or io.level < self.EMPTY_LEVEL:
                self.go(FILL)  # topped up by hand, or emptied: a new batch
            elif io.dose_run and self.step >= MIX:
                self.go(MIX)

        io.agitator_run = stir and io.level >= self.STIR_LEVEL
        io.speed_reference = self.outside_the_band(io.speed_setpoint) if io.agitator_run else 0.0
        io.inlet_open = self.drain_seated(io.drain_closed) and fill and io.below_high
        io.dose_run = dose and io.below_high
        io.drain_open = drain and io.inlet_closed and not io.drive_running
        io.vibration_lamp = io.vibration > self.VIBRATION_ALARM
        io.batch_step = int(self.step) if producing else 0
        left = io.mix_time if self.step < MIX else io.mix_time - self.spent if self.step is MIX else 0
        io.mix_remaining = round(left) if left > 0 else 0

        moved = abs(io.level - self.flow_mark) > self.LEAST_RISE
        if moved:
            self.flow_mark = io.level
        self.flow_timer(producing and (io.inlet_open or io.drain_open) and not moved)

    def outside_the_band(self, speed: float) -> float:
        """A speed inside the band drops to its lower edge, which the shaft reaches without crossing the resonance."""
        low, high = self.io.skip_speed * (1 - self.SKIP_BAND), self.io.skip_speed * (1 + self.SKIP_BAND)
        return low if low < speed < high else speed

    def go(self, step: Step) -> None:
        self.step, self.spent, self.mix_level = step, 0.0, None

    def sequence(self, elapsed: float) -> None:
        io, step = self.io, self.step
        if step is FILL:
            if io.level >= io.level_setpoint:
                self.go(DOSE)
        elif step is DOSE:
            if io.dose_run:
                self.spent += elapsed
            if self.spent >= io.dose_time:
                self.go(MIX)
        elif step is MIX:
            if self.mix_level is None and io.inlet_closed:
                self.mix_level = io.level
            if io.drive_at_speed:
                self.spent += elapsed
            if self.spent >= io.mix_time:
                self.go(DRAIN)
        elif io.level < self.EMPTY_LEVEL:
            self.go(FILL)
