"""The paddle mixer's reference logic: charge by weight, mix and chop by time, discharge."""

from enum import IntEnum

from plantbench.clock import SECOND
from plantbench.controllers import TON, PackMLController, State, rated

from .io import MixerIO, Trip


class Step(IntEnum):
    CHARGE = 1
    MIX = 2
    DISCHARGE = 3
    FINISH = 4


CHARGE, MIX, DISCHARGE, FINISH = Step
EXECUTE = State.EXECUTE


class MixerController(PackMLController[MixerIO]):
    """A stop or a trip keeps the step and the time mixed, so the next start goes on with the same batch."""

    EMPTY_WEIGHT = 10.0  # kg
    OVERWEIGHT = 1.15  # of the weight dial
    WEIGHT_BAND = 15.0  # kg that the batch may gain or lose while it mixes
    WEIGHT_TIME = 1.0  # s outside that band
    LEAST_FLOW = 5.0  # kg in FLOW_TIME, in or out
    FLOW_TIME = 10.0  # s
    GATE_TIME = 8.0  # s
    STALL_TIME = 3.0  # s at the torque limit and all but still
    TURNING = 5.0  # rpm
    SLIP_LIMIT = 5.0  # rpm between the drive and the paddles
    SLIP_TIME = 2.0  # s
    CHOPPER_STAGGER = 1.0  # s between the two starting currents
    CHOPPER_IDLE = rated(2.8, lambda p: p.chopper_idle_limit)  # A; 2.6 in air and 3.5 buried
    BURIED_WEIGHT = rated(500.0, lambda p: 0.296 * p.drum_capacity)  # kg that cover the choppers
    IDLE_TIME = 3.0  # s below CHOPPER_IDLE while buried
    BEARING_LIMIT = 80.0  # °C
    VIBRATION_LIMIT = 7.1  # mm/s
    VIBRATION_TIME = 2.0  # s
    JOG_SPEED = 15.0  # rpm

    def setup(self) -> None:
        clock = self.clock
        self.step = CHARGE
        self.mixed = 0.0  # s
        self.last_scan = clock.now
        self.mix_weight: float | None = None  # the batch as weighed once the inlet had shut
        self.flow_mark = 0.0
        self.flow_timer = TON(clock, self.FLOW_TIME)
        self.inlet_timer = TON(clock, self.GATE_TIME)
        self.outlet_timer = TON(clock, self.GATE_TIME)
        self.stall_timer = TON(clock, self.STALL_TIME)
        self.slip_timer = TON(clock, self.SLIP_TIME)
        self.stagger = TON(clock, self.CHOPPER_STAGGER)
        self.idle_timer = TON(clock, self.IDLE_TIME)
        self.vibration_timer = TON(clock, self.VIBRATION_TIME)
        self.weight_timer = TON(clock, self.WEIGHT_TIME)

    def supervise(self) -> int:
        io, weight = self.io, self.io.batch_weight
        inlet = self.inlet_timer(not (io.inlet_opened if io.inlet_open else io.inlet_closed))
        outlet = self.outlet_timer(not (io.outlet_opened if io.outlet_open else io.outlet_closed))
        stall = self.stall_timer(io.drive_limiting and io.drive_speed < self.TURNING)
        slip = self.slip_timer(io.drive_running and abs(io.drive_speed - io.paddle_speed) > self.SLIP_LIMIT)
        in_air = io.chopper1_current < self.CHOPPER_IDLE or io.chopper2_current < self.CHOPPER_IDLE
        idle = self.idle_timer(io.chopper2_run and weight > self.BURIED_WEIGHT and in_air)
        vibration = self.vibration_timer(io.vibration > self.VIBRATION_LIMIT)
        changed = self.weight_timer(self.mix_weight is not None and abs(weight - self.mix_weight) > self.WEIGHT_BAND)
        if not io.lid_closed:
            return Trip.LID_OPEN
        if not io.supply_ok:
            return Trip.POWER_LOSS
        if not io.drive_ok:
            return Trip.DRIVE_FAULT
        if not (io.chopper1_ok and io.chopper2_ok):
            return Trip.CHOPPER_OVERLOAD
        if io.drive_bearing_temperature > self.BEARING_LIMIT or io.tail_bearing_temperature > self.BEARING_LIMIT:
            return Trip.BEARING_HOT
        if stall or slip:
            return Trip.STALL if stall else Trip.COUPLING
        if idle or vibration:
            return Trip.CHOPPER_IDLE if idle else Trip.VIBRATION
        if inlet or outlet:
            return Trip.INLET_GATE if inlet else Trip.OUTLET_GATE
        if self.packml.state is not EXECUTE:
            return 0
        if self.step <= MIX and weight > self.OVERWEIGHT * io.weight_setpoint:
            return Trip.OVERWEIGHT
        if self.flow_timer.q:
            return Trip.NO_CHARGE if io.feed_run else Trip.NOT_EMPTY
        return Trip.WEIGHT_CHANGED if changed else 0

    def done(self, state: State) -> bool:
        if state is State.STARTING:
            return self.io.drive_running and self.io.paddle_speed > self.TURNING
        return not self.io.drive_running if state is State.STOPPING else True

    def control(self, state: State) -> None:
        io = self.io
        elapsed, self.last_scan = (self.clock.now - self.last_scan) / SECOND, self.clock.now
        turning = io.paddle_speed > self.TURNING
        producing = state is EXECUTE
        if producing:
            self.sequence(elapsed)
            step = self.step
            run = step is not FINISH or not io.outlet_closed
            charge = step is CHARGE and turning and io.drive_at_speed
            chop = step is MIX and self.mixed < io.chop_time
            discharge = step is DISCHARGE and turning
        else:
            self.mix_weight = None
            jog = self.jogging
            run = state is State.STARTING or (jog and (io.jog_mixer_pb or io.jog_choppers_pb))
            charge = jog and io.jog_charge_pb and io.batch_weight < io.weight_setpoint
            chop = jog and io.jog_choppers_pb
            discharge = jog and io.jog_outlet_pb and not io.jog_charge_pb
            if io.feed_run or io.batch_weight < self.EMPTY_WEIGHT:
                self.step, self.mixed = CHARGE, 0.0  # topped up by hand, or emptied: a new batch

        io.mixer_run = run
        io.speed_reference = 0.0 if not run else self.JOG_SPEED if io.manual_mode else io.speed_setpoint
        io.inlet_open = charge and io.outlet_closed and not io.outlet_open
        io.feed_run = io.inlet_open and io.inlet_opened
        io.outlet_open = discharge and io.inlet_closed
        io.chopper1_run = chop and turning
        io.chopper2_run = self.stagger(io.chopper1_run)
        io.batch_step = int(self.step) if producing else 0
        io.mix_remaining = round(io.mix_time - self.mixed) if self.mixed < io.mix_time else 0

        moved = abs(io.batch_weight - self.flow_mark) > self.LEAST_FLOW
        if moved:
            self.flow_mark = io.batch_weight
        self.flow_timer(producing and (io.feed_run or (io.outlet_open and io.outlet_opened)) and not moved)

    def sequence(self, elapsed: float) -> None:
        io, step = self.io, self.step
        if step is CHARGE:
            if io.batch_weight >= io.weight_setpoint:
                self.step, self.mixed = MIX, 0.0
        elif step is MIX:
            if io.inlet_closed and self.mix_weight is None:
                self.mix_weight = io.batch_weight
            if io.inlet_closed and io.drive_at_speed:
                self.mixed += elapsed
            if self.mixed >= io.mix_time:
                self.step, self.mix_weight = DISCHARGE, None
        elif step is DISCHARGE:
            if io.batch_weight < self.EMPTY_WEIGHT:
                self.step = FINISH
        elif io.outlet_closed and not io.drive_running:
            self.step, self.mixed = CHARGE, 0.0
