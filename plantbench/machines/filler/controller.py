"""The filler's reference logic: run while there are bottles, caps, product and room, and keep the tank topped up."""

from plantbench.controllers import RS, TON, Command, PackMLController, State

from .io import FillerIO, Trip

COMPLETING, SUSPENDED = State.COMPLETING, State.SUSPENDED
FEEDING = frozenset({State.STARTING, State.EXECUTE, State.UNSUSPENDING})
IN_PRODUCTION = FEEDING | {State.SUSPENDING, State.SUSPENDED, State.COMPLETING}
TRIPPED = frozenset({State.ABORTING, State.ABORTED})


class FillerController(PackMLController[FillerIO]):
    REFILL_FROM = 265.0  # mm
    REFILL_TO = 295.0  # mm
    LOW_LEVEL = 150.0  # mm
    RESUME_LEVEL = 200.0  # mm
    SWITCH_FILTER = 0.5  # s; the line's switches flicker as bottles and caps pass
    RESUME_DELAY = 2.0  # s with the line ready
    VALVE_TIME = 3.0  # s for the supply valve to follow its solenoid
    PULSE_TIME = 5.0  # s; a station takes 2.5 s at the lowest speed
    STOP_TIME = 8.0  # s; covers the ramp, should the drive never report rest
    JOG_SPEED = 1.0  # rpm
    RUN_OUT = 38  # stations; a bottle is inside for 36

    def setup(self) -> None:
        clock = self.clock
        self.refill, self.level_low, self.line_waiting = RS(), RS(), RS()
        self.switch_filter = TON(clock, self.SWITCH_FILTER)
        self.resume_timer = TON(clock, self.RESUME_DELAY)
        self.valve_timer = TON(clock, self.VALVE_TIME)
        self.pulse_timer = TON(clock, self.PULSE_TIME)
        self.stop_timer = TON(clock, self.STOP_TIME)
        self.waiting = False
        self.last_count = 0
        self.stations_since_feed = 0

    def supervise(self) -> int:
        io = self.io
        stations = (io.station_count - self.last_count) % 65536  # on Modbus the counter wraps
        self.last_count = io.station_count
        self.stations_since_feed = 0 if io.infeed_open else min(self.stations_since_feed + stations, self.RUN_OUT)
        no_motion = self.pulse_timer(io.drive_run and not stations)
        valve = self.valve_timer(io.supply_valve != io.supply_valve_open)
        if not io.guard_closed:
            return Trip.GUARD_OPEN
        if not io.drive_ok:
            return Trip.DRIVE
        if not io.limiter_ok:
            return Trip.STAR_JAM
        if not io.below_high:
            return Trip.HIGH_LEVEL
        if valve:
            return Trip.SUPPLY_VALVE
        return Trip.NO_MOTION if no_motion else 0

    def done(self, state: State) -> bool:
        if state in (State.STARTING, State.UNSUSPENDING):
            return self.io.drive_at_speed or self.waiting
        if state is COMPLETING and self.stations_since_feed < self.RUN_OUT:
            return False
        return not self.io.drive_running or self.stop_timer.q

    def control(self, state: State) -> None:
        io = self.io
        running_out = state is COMPLETING
        way_clear = io.caps_present and io.discharge_clear
        line_ready = way_clear and (io.bottles_present or running_out)
        line_waiting = self.line_waiting(self.switch_filter(not line_ready), self.resume_timer(line_ready))
        level_low = self.level_low(io.tank_level < self.LOW_LEVEL, io.tank_level > self.RESUME_LEVEL)
        self.waiting = line_waiting or level_low

        if self.waiting:
            self.packml.command(Command.SUSPEND)
        elif state is SUSPENDED:
            self.packml.command(Command.UNSUSPEND)
        elif io.run_out_pb:
            self.packml.command(Command.COMPLETE)
        state = self.packml.state

        in_production, feeding, jogging = state in IN_PRODUCTION, state in FEEDING, self.jogging
        emptying = state is COMPLETING and self.stations_since_feed < self.RUN_OUT
        jog = jogging and io.jog_drive_pb and way_clear and not level_low
        io.drive_run = ((feeding or emptying) and not self.waiting) or jog
        io.speed_reference = self.JOG_SPEED if jog else io.speed_setpoint if io.drive_run else 0.0
        io.quick_stop = (state in TRIPPED) or (io.manual_mode and not jog)
        io.infeed_open = feeding and io.drive_run
        self.stop_timer(not io.drive_run)

        # The pump stands behind the valve as a second means of shutting off the supply.
        refill = self.refill(io.tank_level < self.REFILL_FROM, io.tank_level > self.REFILL_TO)
        by_hand = jogging and io.jog_supply_pb and io.tank_level < self.REFILL_TO
        io.supply_pump = (in_production and io.auto_refill) or by_hand
        io.supply_valve = (io.supply_pump and refill) or by_hand
        io.run_lamp = in_production
        io.fault_lamp = state in TRIPPED
