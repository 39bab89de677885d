"""The shredder's reference logic: a star-delta start, and a reversal to clear a jam."""

from collections import deque
from enum import Enum, auto

from plantbench.clock import SECOND
from plantbench.controllers import TON, PackMLController, State, rated

from .io import ShredderIO, Trip


class Step(Enum):
    OFF = auto()
    COAST = auto()
    STAR = auto()
    GAP = auto()
    DELTA = auto()


OFF, COAST, STAR, GAP, DELTA = Step
RUNNING = (State.STARTING, State.EXECUTE)


class ShredderController(PackMLController[ShredderIO]):
    STAR_TIME = 3.0  # s
    CHANGEOVER_GAP = 0.05  # s; the star contactor conducts for 50 ms after its coil drops
    TORQUE_BLANKING = 0.5  # s after the changeover
    REVERSE_TIME = 4.0  # s, the star period included
    COAST_TIME = rated(12.0, lambda p: p.coast_time)  # s, should the speed sensors never show rest
    REST_TIME = 0.3  # s below REST_SPEED
    FEEDBACK_TIME = 0.5  # s for a contactor to follow its coil
    MAX_REVERSALS = 3
    REVERSAL_WINDOW = 120.0  # s
    REST_SPEED = rated(45.0, lambda p: 0.05 * p.motor_plate.synchronous_rpm)  # rpm at the motor
    RUN_SPEED = rated(720.0, lambda p: 0.8 * p.motor_plate.synchronous_rpm)  # rpm at the motor
    STALL_TIME = 1.0  # s below RUN_SPEED in delta
    BELT_RATIO = rated(3.0, lambda p: p.belt_ratio)
    SLIP_LIMIT = rated(135.0, lambda p: 0.15 * p.motor_plate.synchronous_rpm)  # rpm at the motor
    SLIP_TIME = 1.5  # s
    RATED_CURRENT = rated(50.6, lambda p: p.rated_current)  # A
    RATED_TORQUE = rated(322.0, lambda p: p.motor_plate.rated_torque)  # N·m
    CURRENT_MARGIN = rated(25.0, lambda p: 0.494 * p.rated_current)  # A; the no-load current and a little
    OVERCURRENT_TIME = 3.0  # s

    def setup(self) -> None:
        clock = self.clock
        self.step = OFF
        self.reversing = False
        self.last_reversing = False  # the way that the motor was last driven
        self.reversals: deque[int] = deque(maxlen=self.MAX_REVERSALS)
        self.star_timer = TON(clock, self.STAR_TIME)
        self.gap_timer = TON(clock, self.CHANGEOVER_GAP)
        self.blanking = TON(clock, self.TORQUE_BLANKING)
        self.reverse_timer = TON(clock, self.REVERSE_TIME)
        self.coast_timer = TON(clock, self.COAST_TIME)
        self.rest_timer = TON(clock, self.REST_TIME)
        self.feedback_timer = TON(clock, self.FEEDBACK_TIME)
        self.slip_timer = TON(clock, self.SLIP_TIME)
        self.stall_timer = TON(clock, self.STALL_TIME)
        self.current_timer = TON(clock, self.OVERCURRENT_TIME)

    def supervise(self) -> int:
        io = self.io
        coils = (io.km_forward, io.km_reverse, io.km_star, io.km_delta)
        contacts = (io.km_forward_aux, io.km_reverse_aux, io.km_star_aux, io.km_delta_aux)
        contactor = self.feedback_timer(coils != contacts)
        in_delta, speed = self.step is DELTA, abs(io.motor_speed)
        slipping = abs(io.motor_speed - io.rotor_speed * self.BELT_RATIO) > self.SLIP_LIMIT
        slip = self.slip_timer(self.step is not OFF and slipping)
        stall = self.stall_timer(in_delta and speed < self.RUN_SPEED)
        # A lost phase, a low supply or a dead torque sensor: more current than the torque accounts for.
        expected = abs(io.motor_torque) / self.RATED_TORQUE * self.RATED_CURRENT + self.CURRENT_MARGIN
        overcurrent = self.current_timer(in_delta and io.motor_current > max(expected, self.RATED_CURRENT))
        if not io.guard_closed:
            return Trip.GUARD_OPEN
        if not io.breaker_ok:
            return Trip.BREAKER
        if not io.overload_ok:
            return Trip.OVERLOAD
        if contactor:
            return Trip.CONTACTOR
        if slip:
            return Trip.BELT_SLIP
        if stall:
            return Trip.STALL
        return Trip.OVERCURRENT if overcurrent else 0

    def done(self, state: State) -> bool:
        return self.blanking.q and not self.reversing if state is State.STARTING else True

    def control(self, state: State) -> None:
        io = self.io
        lines_open = not (io.km_forward or io.km_reverse or io.km_forward_aux or io.km_reverse_aux)
        slow = abs(io.motor_speed) < self.REST_SPEED and abs(io.rotor_speed) * self.BELT_RATIO < self.REST_SPEED
        at_rest = self.rest_timer(lines_open and slow) | self.coast_timer(lines_open)
        ready = at_rest or (lines_open and self.reversing == self.last_reversing and not io.jam_lamp)

        if state in RUNNING:
            self.sequence(ready)
        elif self.jogging and io.jog_forward_pb != io.jog_reverse_pb:
            self.jog(at_rest)
        else:
            self.step, self.reversing, io.jam_lamp = OFF, False, False
        if state is State.CLEARING:
            self.reversals.clear()

        step = self.step
        on = step is not OFF and step is not COAST
        if on:
            self.last_reversing = self.reversing
        io.km_forward = on and not self.reversing and not io.km_reverse_aux
        io.km_reverse = on and self.reversing and not io.km_forward_aux
        io.km_star = step is STAR and not io.km_delta_aux
        io.km_delta = step is DELTA and not io.km_star_aux
        self.star_timer(step is STAR)
        self.gap_timer(step is GAP)
        self.blanking(step is DELTA)
        self.reverse_timer(on and self.reversing)
        io.feed_run = self.blanking.q and io.km_forward and io.km_forward_aux and io.km_delta_aux
        io.jam_lamp = io.jam_lamp and not io.feed_run

    def sequence(self, ready: bool) -> None:
        io, step = self.io, self.step
        if self.reversing and step is not COAST and self.reverse_timer(True):
            self.step, self.reversing = COAST, False
        elif step is DELTA:
            if self.blanking.q and io.torque_high and not self.reversing:
                self.clear_jam()
        elif step is STAR:
            if self.star_timer(True):
                # A stall in star never reaches the torque switch's set point, so the speed must vouch for the start.
                if abs(io.motor_speed) > self.RUN_SPEED:
                    self.step = GAP
                else:
                    self.step = OFF
                    self.trip(Trip.START_FAILED)
        elif step is GAP:
            if self.gap_timer(True) and not io.km_star_aux:
                self.step = DELTA
        elif ready:
            self.step = STAR
        else:
            self.step = COAST

    def clear_jam(self) -> None:
        now = self.clock.now
        if len(self.reversals) == self.MAX_REVERSALS and now - self.reversals[0] < self.REVERSAL_WINDOW * SECOND:
            self.step = OFF
            self.trip(Trip.JAM_LOCKOUT)
        else:
            self.reversals.append(now)
            self.step, self.reversing, self.io.jam_lamp = COAST, True, True

    def jog(self, at_rest: bool) -> None:
        """Turn in star for as long as one jog button is held, starting from rest only."""
        if self.step is STAR and self.reversing == self.io.jog_reverse_pb:
            return
        self.reversing = self.io.jog_reverse_pb
        self.step = STAR if at_rest else OFF
