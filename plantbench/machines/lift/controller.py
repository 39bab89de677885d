"""The lift's reference logic: a level latch, with the gate held shut until the belt is at speed."""

from plantbench.controllers import RS, TON, Command, PackMLController, State, rated

from .io import LiftIO, Trip

EXECUTE, SUSPENDED = State.EXECUTE, State.SUSPENDED


class LiftController(PackMLController[LiftIO]):
    FILL_TIMEOUT = rated(60.0, lambda p: p.fill_timeout)  # s; a fill takes 22 to 30 s
    RUN_SPEED = rated(88.0, lambda p: 0.8 * p.belt_rpm)  # rpm
    REST_SPEED = 5.0  # rpm
    START_BLANKING = 3.0  # s in which underspeed is ignored
    UNDERSPEED_TIME = 2.0  # s
    COAST_TIME = rated(3.5, lambda p: p.coast_time)  # s; an empty belt takes 2.4 s
    FEEDBACK_TIME = 0.5  # s for the contactor to follow its coil
    GATE_TIME = 2.0  # s for a stroke
    DISAGREE_TIME = 1.0  # s

    def setup(self) -> None:
        clock = self.clock
        self.filling = RS()
        self.fill_timer = TON(clock, self.FILL_TIMEOUT)
        self.blanking = TON(clock, self.START_BLANKING)
        self.underspeed_timer = TON(clock, self.UNDERSPEED_TIME)
        self.coast_timer = TON(clock, self.COAST_TIME)
        self.feedback_timer = TON(clock, self.FEEDBACK_TIME)
        self.gate_timer = TON(clock, self.GATE_TIME)
        self.disagree_timer = TON(clock, self.DISAGREE_TIME)

    def gate_has_air(self) -> bool:
        """The elevator alone runs on shop air, and has no pressure switch."""
        return True

    def supervise(self) -> int:
        io = self.io
        run = io.elevator_run
        contactor = self.feedback_timer(run != io.elevator_aux)
        underspeed = self.underspeed_timer(self.blanking(run) and io.tail_speed < self.RUN_SPEED)
        run_back = self.coast_timer(not run and io.tail_speed > self.REST_SPEED)
        in_place = io.gate_is_open == io.gate_open != io.gate_is_shut
        gate = self.gate_timer(not in_place and self.gate_has_air())
        disagree = self.disagree_timer(io.below_low and not io.below_high)
        timeout = self.fill_timer(run)
        if not io.overload_ok:
            return Trip.OVERLOAD
        if contactor:
            return Trip.CONTACTOR
        if underspeed:
            return Trip.UNDERSPEED
        if run_back:
            return Trip.RUN_BACK
        if gate:
            return Trip.GATE
        if disagree:
            return Trip.LEVEL_SWITCHES
        return Trip.FILL_TIMEOUT if timeout else 0

    def control(self, state: State) -> None:
        io = self.io
        if state is EXECUTE and not io.feed_ok:
            self.packml.command(Command.SUSPEND)
        elif state is SUSPENDED and io.feed_ok:
            self.packml.command(Command.UNSUSPEND)

        # The belt and the gate stop together, with the buckets loaded: they hold twice the room above the high switch.
        fill = self.filling(io.below_low, not io.below_high or state is not EXECUTE)
        jog = self.jogging and io.below_high
        feed = fill or (jog and io.jog_feed_pb)
        io.elevator_run = feed or (jog and io.jog_belt_pb)
        io.gate_open = feed and io.elevator_aux and io.tail_speed > self.RUN_SPEED and self.gate_has_air()
