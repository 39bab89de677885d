"""A belt-and-bucket elevator that keeps a hopper of grit between two paddle switches."""

from plantbench.machines.lift.model import Lift
from plantbench.plant import fault, outlet, probe, remedy

from .io import ElevatorIO
from .parameters import ElevatorParameters

WET_FRICTION = 0.1


class Elevator(Lift):
    name = "elevator"
    title = "Bucket elevator"
    controller = f"{__package__}.controller:ElevatorController"
    sizing = f"{__package__}.checks:checks"
    mimic = "elevator.svg"
    io_type, parameters_type = ElevatorIO, ElevatorParameters
    io: ElevatorIO
    p: ElevatorParameters

    draw_port = outlet("discharge", "bulk", holds=5)

    def build(self) -> None:
        super().build()
        self.drawn = 0.0

    def step(self, dt: float) -> None:
        # The hopper's user is another machine, which draws whatever this one does.
        self.drawn += self.draw_port.give(self.hopper.take(min(self.p.draw_rate * dt, self.draw_port.room)))
        # Hard wiring: the emergency stop cuts the gate's valve here, and the contactor's coil in `step_lift`.
        self.step_lift(self.io.gate_open and self.live, self.p.air_pressure, dt)

    def dig_out(self) -> None:
        self.clear(self.foreign_object.name)
        super().dig_out()

    # Field actions

    clear_jam = remedy(Lift.clear_jam.description, mends="foreign_object")(Lift.clear_jam.do)

    @remedy("Tension the belt", mends="slack_belt")
    def tension_belt(self) -> str:
        return "The take-up is screwed down to its mark."

    @remedy("Dry the belt and the head pulley", mends="wet_belt")
    def dry_belt(self) -> str:
        return "The lagging is dry."

    # Faults

    @fault("The high switch has lost its paddle, and never reports covered")
    def high_paddle_broken(self, broken: bool) -> None:
        self.high_paddle.broken = broken

    @fault("The high switch's paddle is jammed, and reports covered")
    def high_paddle_jammed(self, jammed: bool) -> None:
        self.high_paddle.jammed = jammed

    @fault("The low switch has lost its paddle, and never reports covered")
    def low_paddle_broken(self, broken: bool) -> None:
        self.low_paddle.broken = broken

    @fault("The low switch's paddle is jammed, and reports covered")
    def low_paddle_jammed(self, jammed: bool) -> None:
        self.low_paddle.jammed = jammed

    @fault("The feed hopper is empty, and nobody tops it up")
    def feed_empty(self, empty: bool) -> None:
        self.topping_up = not empty
        self.removed += self.feed.empty() if empty else 0.0

    @fault("The grit has bridged in the feed hopper")
    def feed_bridged(self, bridged: bool) -> None:
        self.feed.bridged = bridged

    @fault("The belt is slack", value=0.15, healthy=1, unit="of its tension", range=(0, 1))
    def slack_belt(self, tension: float) -> None:
        self.tension = tension
        self.set_belt()

    @fault("The belt is wet")
    def wet_belt(self, wet: bool) -> None:
        self.belt_friction = min(WET_FRICTION, self.p.belt_friction) if wet else self.p.belt_friction
        self.set_belt()

    @fault("The gearmotor's speed is set too low", value=0.7, healthy=1, unit="of full speed", range=(0.3, 1))
    def low_speed(self, share: float) -> None:
        self.drive.motor.synchronous_speed = self.p.motor_plate.synchronous_speed * share

    @fault("A foreign object is wedged in the boot")
    def foreign_object(self, present: bool) -> None:
        self.wedged = present

    @fault("The backstop does not hold")
    def backstop_failed(self, failed: bool) -> None:
        self.drive.backstop_holds = not failed

    @fault("The belt's splice has parted")
    def splice_parted(self, parted: bool) -> None:
        self.parted = parted
        self.set_belt()

    @fault("Buckets have torn off", value=15, unit="buckets", range=(0, 500))
    def buckets_lost(self, count: float) -> None:
        self.buckets.missing = round(count)

    @fault("The elevator's contactor is welded shut")
    def welded_contactor(self, welded: bool) -> None:
        self.drive.starter.contactor.weld(welded)

    # Probes

    @probe("Grit drawn from the discharge hopper in all", unit="kg")
    def mass_drawn(self) -> float:
        return self.drawn
