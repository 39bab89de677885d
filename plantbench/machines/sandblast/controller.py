"""The sandblast station's reference logic: the lift's, with air, extraction and the wheel or the gun."""

from plantbench.controllers import R_TRIG, RS, TON, State, rated
from plantbench.machines.lift.controller import LiftController

from .io import SandblastIO, Trip

EXECUTE, STOPPING = State.EXECUTE, State.STOPPING
RUNNING = {State.STARTING, EXECUTE, State.SUSPENDING, State.SUSPENDED, State.UNSUSPENDING}


class SandblastController(LiftController):
    io: SandblastIO

    CUT_IN, CUT_OUT = 6.5, 8.0  # bar
    CHARGE_TIME = 90.0  # s to raise air from an empty receiver, which takes 55 s
    LOW_AIR_TIME = 1.0  # s
    MIN_AIRFLOW = 2000.0  # m³/h, the least that the hood is rated for
    AIRFLOW_TIME = 8.0  # s; covers the fan's run-up
    PURGE_TIME = 5.0  # s of extraction after a stop
    WHEEL_SPEED = 450.0  # rpm, 90 %
    WHEEL_TIME = 6.0  # s; covers the wheel's run-up
    IDLE_CURRENT = rated(3.2, lambda p: p.wheel_idle_limit)  # A; the wheel takes 2.8 A without grit and 5 A with it
    NO_GRIT_TIME = 10.0  # s

    def setup(self) -> None:
        super().setup()
        clock = self.clock
        self.charging, self.trigger = RS(), RS()
        self.squeeze = R_TRIG()
        self.charge_timer = TON(clock, self.CHARGE_TIME)
        self.low_air_timer = TON(clock, self.LOW_AIR_TIME)
        self.airflow_timer = TON(clock, self.AIRFLOW_TIME)
        self.purge_timer = TON(clock, self.PURGE_TIME)
        self.wheel_timer = TON(clock, self.WHEEL_TIME)
        self.no_grit_timer = TON(clock, self.NO_GRIT_TIME)

    def gate_has_air(self) -> bool:
        return self.io.air_ok

    def supervise(self) -> int:
        io, state = self.io, self.packml.state
        lift = super().supervise()
        running = state in RUNNING
        no_air = running and not io.air_ok
        # A start waits for the receiver to fill; with a full receiver, low air is a fault at once.
        low_air = self.low_air_timer(no_air and (state is EXECUTE or io.receiver_pressure > self.CUT_IN))
        low_air |= self.charge_timer(no_air)
        extraction = self.airflow_timer(running and io.airflow < self.MIN_AIRFLOW)
        wheel_slow = self.wheel_timer(io.wheel_run and io.wheel_speed < self.WHEEL_SPEED)
        fed = io.wheel_run and io.grit_valve and not io.below_low
        no_grit = self.no_grit_timer(fed and io.wheel_current < self.IDLE_CURRENT)
        if not io.door_closed and running and not io.gun_selected:
            return Trip.DOOR_OPEN
        if not io.compressor_ok:
            return Trip.COMPRESSOR_OVERLOAD
        if not io.fan_ok:
            return Trip.FAN_OVERLOAD
        if not io.wheel_ok:
            return Trip.WHEEL_OVERLOAD
        if low_air:
            return Trip.LOW_AIR
        if extraction:
            return Trip.EXTRACTION
        if wheel_slow:
            return Trip.WHEEL_SLOW
        return Trip.NO_GRIT if no_grit else lift

    def done(self, state: State) -> bool:
        io = self.io
        if state is State.STARTING:
            return (
                io.air_ok and io.airflow > self.MIN_AIRFLOW and (io.gun_selected or io.wheel_speed > self.WHEEL_SPEED)
            )
        return self.purge_timer.q or not io.fan_run if state is STOPPING else True

    def control(self, state: State) -> None:
        super().control(state)
        io = self.io
        running, jog = state in RUNNING, self.jogging
        extracting = io.airflow > self.MIN_AIRFLOW

        full = io.receiver_pressure >= self.CUT_OUT
        charge = self.charging(io.receiver_pressure < self.CUT_IN, full)
        io.compressor_run = (running and charge) or (jog and io.jog_compressor_pb and not full)
        self.purge_timer(state is STOPPING)
        io.fan_run = running or (state is STOPPING and io.fan_run) or (jog and io.jog_fan_pb)
        io.wheel_run = io.door_closed and (
            (running and extracting and not io.gun_selected) or (jog and io.jog_wheel_pb)
        )

        # The handle must be squeezed afresh, so that one tied down starts nothing.
        blast = state is EXECUTE and extracting
        may_blow = blast and io.gun_selected and io.deadman_held and io.air_ok
        io.gun_air = self.trigger(self.squeeze(io.deadman_held), not may_blow)
        io.grit_valve = io.gun_air or (blast and io.wheel_run and io.wheel_speed > self.WHEEL_SPEED)
        io.door_lamp = not io.wheel_run and io.wheel_speed < self.REST_SPEED
