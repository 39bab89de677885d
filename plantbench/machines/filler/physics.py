"""A rotary gravity filler: 24 valves under a turning tank, with the screw, stars and conveyor on the same drive."""

from plantbench.plant import Cause, Incident, Machine, inlet, outlet
from plantbench.plant.parts import Tank, Valve, Vfd, gravity_flow
from plantbench.plant.units import LITRE, MM, RPM

from .carousel import EXIT, PITCH, Bottle, Carousel
from .io import FillerIO
from .line import INFEED_SWITCH, Line
from .load import CHAIN_ON_STRIP, Load, Star
from .parameters import TOP_SPEED, FillerParameters

POCKET_CLEARANCE, SCREW_SCATTER = 0.25, 0.05  # of a pitch
WASHED_CAM = 0.1  # friction added once product has washed the grease away
AIR_LOCKED = 0.5  # share of the flow left
STICKY_STRIPS = 2.0  # times the friction
LEVEL_SPAN = 600.0  # mm, of the level transmitter


class FillerPhysics(Machine[FillerIO, FillerParameters]):
    """What moves and what comes to harm. The jobs, faults and probes are in model.py."""

    tank_overflow = Incident("The tank was filled past its brim", "Product has washed the grease off the cam")
    tank_dry = Incident("The tank ran dry with valves open", "The valves are air-locked and give half their flow")
    discharge_crash = Incident("Bottles were driven into a full discharge", "Crushed bottles jam the exit star")
    star_wrecked = Incident("The carousel ran on against a jammed star", "The star is bent, and its limiter stays out")
    open_bottles = Incident("Filled bottles left without caps", "Slopped product makes the conveyor drag")

    product_port = inlet("product", "liquid", holds=10 * LITRE)
    empties_port = inlet("bottles", "items", holds=1)
    filled_port = outlet("discharge", "items", holds=1)

    def build(self) -> None:
        p = self.p
        self.ratio = p.total_ratio
        self.drive = Vfd.of(
            p.motor_plate,
            max_speed=TOP_SPEED * self.ratio,
            ramp_time=p.ramp_time,
            quick_stop_time=p.quick_stop_time,
            torque_limit=p.torque_limit,
        )
        self.tank = Tank(diameter=p.tank_diameter, height=p.tank_height, level=p.initial_level)
        self.valve = Valve(stroke_time=p.supply_stroke_time)
        self.carousel = Carousel(self.tank, p.faulty_station)
        self.line = Line(self.env, p)
        self.line.join(self.empties_port, self.filled_port, p.bottle_volume)
        self.load = Load(p, self.carousel, self.line)
        self.infeed_star = Star("infeed star", p.limiter_torque)
        self.exit_star = Star("exit star", p.limiter_torque)
        self.scatter = self.random("bottles")
        self.angle = PITCH / 2  # rad into the present station
        self.supply_flow, self.bottle_size = p.supply_flow, p.bottle_volume
        self.dry_friction = self.screw_offset = self.seal_leak = self.drained = 0.0
        self.level_error = self.level_drift = 0.0
        self.level_frozen = self.spring_broken = self.lift_up = self.bottle_down = False
        self._set_condition()
        self.io.speed_setpoint = round(p.rated_speed / RPM, 6)
        self.io.tank_level = p.initial_level / MM
        self.io.below_high = p.initial_level < p.high_level

    def step(self, dt: float) -> None:
        io, p, drive, tank, line = self.io, self.p, self.drive, self.tank, self.line

        # Hard wiring: the emergency stop and the guard stop the drive on its quick ramp, and then take its torque off.
        live = self.live
        drive.enabled = not self.locked_out
        drive.quick_stop = io.quick_stop or not (live and io.guard_closed)
        drive.run, drive.reference = io.drive_run, io.speed_reference * RPM * self.ratio

        passing = self.valve.step(live and io.supply_valve, dt)
        if passing and live and io.supply_pump and tank.fill(self.product_port.take(passing * self.supply_flow * dt)):
            cause = Cause("The supply ran on with the level at {level:.0f} mm", level=tank.level / MM)
            self._harm(self.tank_overflow, cause)
        self._move(self._turn(dt), gravity_flow(self.valve_opening, tank.level + p.valve_head) * dt)
        if self.carousel.sucked_air:
            self.carousel.sucked_air = False
            self._harm(self.tank_dry, "The valves drew the tank empty")

        level = tank.level
        if not self.level_frozen:
            self.level_error += self.level_drift * dt if abs(self.level_error) < LEVEL_SPAN else 0.0
            reading = level / MM + self.level_error
            io.tank_level = 0.0 if reading < 0 else LEVEL_SPAN if reading > LEVEL_SPAN else reading
        io.below_high = level < p.high_level
        io.supply_valve_open = self.valve.is_open
        io.drive_ok, io.drive_running, io.drive_at_speed = drive.ok, drive.running, drive.at_speed
        io.carousel_speed = drive.speed / self.ratio / RPM
        io.motor_current = drive.current
        io.motor_load = 100 * drive.torque / drive.rated_torque
        io.station_pulse = self.angle < PITCH / 2
        io.limiter_ok = not (self.infeed_star.released or self.exit_star.released)
        io.bottles_present = line.bottles.count >= INFEED_SWITCH
        io.caps_present = line.caps.count >= p.cap_reserve
        io.discharge_clear = line.room.count > p.discharge_reserve

    def _turn(self, dt: float) -> float:
        """Drive the carousel for `dt`; returns the angle that it turns through."""
        p, drive, ratio = self.p, self.drive, self.ratio
        speed = drive.speed / ratio
        torque = self.load.torque(speed)
        for star in (self.infeed_star, self.exit_star):
            if star.jammed:
                torque += star.turn(speed * dt)
                if star.work > star.TOUGHNESS:
                    cause = Cause("The drive put {work:.0f} J into the jammed {star}", work=star.work, star=star.name)
                    self._harm(self.star_wrecked, cause)
        drive.step(torque / (ratio * p.drive_efficiency), p.motor_inertia + self.load.inertia / (ratio * ratio), dt)
        return (speed + drive.speed / ratio) / 2 * dt

    def _move(self, angle: float, volume: float) -> None:
        """Turn by `angle` while an open valve gives `volume`. A valve opens and shuts part way through a tick."""
        self.angle += angle
        if self.angle >= PITCH:
            self.angle -= PITCH
            after = volume * min(self.angle / angle, 1.0)
            self.carousel.pour(volume - after)
            self._next_station()
            volume = after
        self.carousel.pour(volume)

    def _next_station(self) -> None:
        io, line, carousel = self.io, self.line, self.carousel
        filled = carousel.advance(self._feed())
        if self.lift_up and carousel.faulty_place == EXIT:
            self.exit_star.jammed = True
        if self.exit_star.jammed:
            line.smash(filled)
        elif bottle := line.advance(filled):
            self._discharge(bottle)
        self.load.weigh()
        io.station_count += 1
        io.infeed_count, io.outfeed_count = line.fed, line.delivered

    def _feed(self) -> Bottle | None:
        """The bottle, if any, that the screw and the infeed star put on the passing lift."""
        if self.infeed_star.jammed or not (self.live and self.io.infeed_open and self.line.bottles.take()):
            return None
        self.line.fed += 1
        spread = min(max(self.scatter.standard_normal(), -3.0), 3.0) * self.p.fill_scatter
        bottle = Bottle(self.bottle_size, self.bottle_size * (1 + spread))
        misses_pocket = self.screw_offset and self.scatter.normal(self.screw_offset, SCREW_SCATTER) > POCKET_CLEARANCE
        if self.bottle_down or misses_pocket:
            self.line.smash(bottle)
            self.infeed_star.jammed = True
            return None
        return bottle

    def _discharge(self, bottle: Bottle) -> None:
        line = self.line
        if not line.room.take():
            line.smash(bottle)
            self.exit_star.jammed = True
            cause = Cause("The drive ran on with {count} bottles backed up", count=line.room.capacity)
            self._harm(self.discharge_crash, cause)
            return
        line.deliver(bottle)
        if bottle.volume and not bottle.capped:
            self._harm(self.open_bottles, "The drive ran on with the cap chute empty")

    def _harm(self, incident: Incident, cause: str) -> None:
        if self.report(incident, cause):
            self._set_condition()

    def _set_condition(self) -> None:
        """Work out what the faults and the damage do to the valves, the cam and the conveyor."""
        p, load, damage = self.p, self.load, self.damage
        air = AIR_LOCKED if self.tank_dry.name in damage else 1.0
        self.valve_opening = p.discharge_coefficient * p.valve_area * air
        self.carousel.leak = 1.0 if self.spring_broken else self.seal_leak
        self.carousel.survey()
        washed = WASHED_CAM if self.tank_overflow.name in damage else 0.0
        load.cam_friction = max(p.cam_friction, self.dry_friction) + washed
        load.strip_friction = CHAIN_ON_STRIP * (STICKY_STRIPS if self.open_bottles.name in damage else 1.0)
        load.weigh()

    def _free_stars(self) -> None:
        self.infeed_star.free()
        self.exit_star.free()
        self.damage.discard(self.discharge_crash.name)

    def _drain(self) -> float:
        volume = self.tank.draw(max(self.tank.level - 0.8 * self.p.high_level, 0.0) * self.tank.area)
        self.drained += volume
        return volume

    def mend(self) -> None:
        self.drive.cool()
        self._free_stars()
        if self.tank.level >= self.p.high_level:
            self._drain()
        self._set_condition()
