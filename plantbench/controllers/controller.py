"""What a control program is: an image of the I/O, a clock, and a scan."""

from typing import Generic, TypeVar

from plantbench.controllers.blocks import Clock
from plantbench.controllers.packml import ACTING, Command, PackML, State
from plantbench.plant.tags import MachineIO

IOType = TypeVar("IOType", bound=MachineIO)

EMERGENCY_STOP = 1  # the trip code, on every machine


class Controller(Generic[IOType]):
    """Make timers and latches in `setup`; in `scan`, read sensors from `self.io` and write actuators to it.

    `self.io` holds exactly what a PLC would have. An output keeps its value until it is written again.
    """

    def __init__(self, io: IOType, clock: Clock) -> None:
        self.io = io
        self.clock = clock
        self.setup()

    def setup(self) -> None:
        """Called once, at power-up."""

    def scan(self) -> None:
        """Called once a tick, after the sensors have been read."""
        raise NotImplementedError(f"{type(self).__name__} has no scan(self) method")


class PackMLController(Controller[IOType]):
    """The frame that the reference controllers share: the panel, trips, and the `state` and `trip_code` outputs.

    A trip aborts the machine and keeps its first cause. Reset leads from Aborted or Stopped to Idle once no cause is
    left, and only a fresh press of start leads on from there. The mode selector at manual stops the machine.
    """

    def __init__(self, io: IOType, clock: Clock) -> None:
        self.packml = PackML()
        self._reset_held = self._start_held = self._clearing = False
        super().__init__(io, clock)

    def supervise(self) -> int:
        """The trip code of a cause that is present now, or 0. Called on every scan."""
        return 0

    def control(self, state: State) -> None:
        """Set the outputs."""
        raise NotImplementedError(f"{type(self).__name__} has no control(self, state) method")

    def done(self, state: State) -> bool:
        """Whether the work of this acting state (Starting, Stopping ...) is finished."""
        return True

    def trip(self, code: int) -> None:
        if self.packml.command(Command.ABORT):
            self.io.trip_code = int(code)
            self._clearing = False

    @property
    def jogging(self) -> bool:
        """Whether the jog buttons may act: in manual, stopped, and with the stop button out."""
        return self.io.manual_mode and self.io.stop_pb and self.packml.state is State.STOPPED

    def scan(self) -> None:
        io, packml = self.io, self.packml
        if packml.state in ACTING and self.done(packml.state):
            packml.complete()
        reset, self._reset_held = io.reset_pb and not self._reset_held, io.reset_pb
        start, self._start_held = io.start_pb and not self._start_held, io.start_pb
        cause = self.supervise()
        if not io.estop_ok:
            cause = EMERGENCY_STOP
        if cause:
            self.trip(cause)
        elif reset and packml.command(Command.CLEAR):
            io.trip_code = 0
            self._clearing = True
        elif not io.stop_pb or io.manual_mode:
            packml.command(Command.STOP)
            self._clearing = False
        elif reset or self._clearing:
            packml.command(Command.RESET)
            self._clearing = packml.state is State.CLEARING
        elif start:
            packml.command(Command.START)
        self.control(packml.state)
        io.state = int(packml.state)
