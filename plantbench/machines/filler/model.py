"""The filler as people meet it: the jobs on it, what can be seen, its faults and its probes."""

from plantbench.plant import action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.parts import motor_probes
from plantbench.plant.units import LITRE, MM

from .load import Star
from .physics import FillerPhysics


class Filler(FillerPhysics):
    name = "filler"
    title = "Rotary gravity filler"
    controller = f"{__package__}.controller:FillerController"
    sizing = f"{__package__}.checks:checks"
    mimic = "filler.svg"

    # Field actions

    @remedy("Clear the star wheels and engage their limiters", mends="fallen_bottle")
    def clear_jam(self) -> str:
        if self.star_wrecked.name in self.damage:
            return "A star wheel is bent, and its limiter will not engage. Maintenance must replace it."
        jammed = " and the ".join(star.name for star in (self.infeed_star, self.exit_star) if star.jammed)
        self._free_stars()
        return f"The {jammed} had jammed. The limiters are engaged again." if jammed else "The star wheels are clear."

    @action("Reset the drive")
    def reset_drive(self) -> str:
        return self.drive.reset()

    @action("Drain the tank to its working level")
    def drain_tank(self) -> str:
        volume = self._drain()
        return f"{volume / LITRE:.0f} L went to the drain." if volume else "The tank is not above its working level."

    @remedy("Time the screw to the infeed star", mends="screw_out_of_time")
    def time_screw(self) -> str:
        return f"The timing marks line up. {self._free(self.infeed_star)}"

    @remedy("Free and grease the lifts", mends="lift_stuck_up lift_stuck_down")
    def free_lifts(self) -> str:
        return f"Every lift follows the cam. {self._free(self.exit_star)}"

    def _free(self, star: Star) -> str:
        if self.star_wrecked.name in self.damage:
            return "A star wheel is bent, and its limiter will not engage."
        star.free()
        return "The star wheel beside it is clear."

    # What can be seen

    @inspection("Look at the screw and the infeed star")
    def look_at_infeed(self) -> str:
        star = "Broken glass is caught in the star" if self.infeed_star.jammed else "The star is clear"
        bottles = "One bottle lies on its side" if self.bottle_down else "The bottles stand upright"
        return (
            f"{star}. {bottles}. {'The timing marks are apart' if self.screw_offset else 'The timing marks line up'}."
        )

    @inspection("Look at the lifts and the exit star")
    def look_at_carousel(self) -> str:
        star = "Broken glass is caught in the star" if self.exit_star.jammed else "The star is clear"
        stuck = self.lift_up or self.carousel.lift_down
        lifts = "The roller of one lift is off the cam" if stuck else "Every lift follows the cam"
        drips = self.spring_broken or self.seal_leak
        return f"{star}. {lifts}." + (" Product drips from one valve." if drips else "")

    @inspection("Look at the supply valve", reaches_in=False)
    def look_at_supply(self) -> str:
        stem = "Its stem is crusted with dried product" if self.valve.stuck_at is not None else "Its stem is clean"
        glass = "The sight glass is full" if self.supply_flow else "The sight glass is empty"
        return f"{'The valve stands open' if self.valve.is_open else 'The valve stands shut'}. {stem}. {glass}."

    # Stored energy

    @stored_energy("The carousel is still turning")
    def carousel_coasting(self) -> bool:
        return self.drive.speed != 0

    # Faults

    @fault("No product reaches the supply pump")
    def supply_lost(self, lost: bool) -> None:
        self.supply_flow = 0.0 if lost else self.p.supply_flow

    @fault("The supply valve is stuck shut")
    def supply_valve_stuck_shut(self, stuck: bool) -> None:
        self.valve.stuck_at = 0.0 if stuck else 1.0 if "supply_valve_stuck_open" in self.active_faults else None

    @fault("The supply valve is stuck open")
    def supply_valve_stuck_open(self, stuck: bool) -> None:
        self.valve.stuck_at = 1.0 if stuck else 0.0 if "supply_valve_stuck_shut" in self.active_faults else None

    @fault("The level transmitter is frozen at its last reading")
    def level_sensor_frozen(self, frozen: bool) -> None:
        self.level_frozen = frozen

    @fault("The level transmitter drifts", value=-2, unit="mm/s", range=(-20, 20))
    def level_sensor_drift(self, rate: float) -> None:
        self.level_drift, self.level_error = rate, 0.0

    @fault("One filling valve or its vent tube is clogged", value=0.4, healthy=1, unit="of its flow", range=(0, 1))
    def clogged_valve(self, share: float) -> None:
        self.carousel.bore = share
        self._set_condition()

    @fault("One filling valve's spring is broken, so that it never shuts")
    def broken_spring(self, broken: bool) -> None:
        self.spring_broken = broken
        self._set_condition()

    @fault("One filling valve's seal leaks", value=0.1, unit="of its flow", range=(0, 1))
    def leaking_seal(self, share: float) -> None:
        self.seal_leak = share
        self._set_condition()

    @fault("One lift does not rise")
    def lift_stuck_down(self, stuck: bool) -> None:
        self.carousel.lift_down = stuck
        self._set_condition()

    @fault("One lift does not come down")
    def lift_stuck_up(self, stuck: bool) -> None:
        self.lift_up = stuck

    @fault("A bottle has fallen over at the screw")
    def fallen_bottle(self, present: bool) -> None:
        self.bottle_down = present

    @fault("The screw is out of time with the infeed star", value=0.2, unit="of a pitch", range=(0, 0.5))
    def screw_out_of_time(self, offset: float) -> None:
        self.screw_offset = offset

    @fault("The cam is dry or dirty", value=0.7, unit="as a coefficient of friction", range=(0, 2))
    def dry_cam(self, friction: float) -> None:
        self.dry_friction = friction
        self._set_condition()

    @fault("The next machine takes no bottles")
    def discharge_blocked(self, blocked: bool) -> None:
        self.line.room.supplied = not blocked

    @fault("The cap feeder is empty")
    def caps_run_out(self, empty: bool) -> None:
        self.line.caps.supplied = not empty

    @fault("No bottles come to the infeed")
    def bottles_run_out(self, empty: bool) -> None:
        self.line.bottles.supplied = not empty

    @fault("The bottles are too large for the speed", value=2, healthy=1, unit="times the content", range=(1, 8))
    def oversize_bottles(self, factor: float) -> None:
        self.bottle_size = self.p.bottle_volume * factor

    # Probes

    @probe("Bottles delivered full and capped", counter=True)
    def bottles_good(self) -> int:
        return self.line.tally["good"]

    @probe("Bottles delivered short", counter=True)
    def bottles_short(self) -> int:
        return self.line.tally["short"]

    @probe("Bottles delivered empty", counter=True)
    def bottles_empty(self) -> int:
        return self.line.tally["empty"]

    @probe("Bottles delivered full but uncapped", counter=True)
    def bottles_uncapped(self) -> int:
        return self.line.tally["uncapped"]

    @probe("Bottles broken", counter=True)
    def bottles_broken(self) -> int:
        return self.line.tally["broken"]

    @probe("Bottles taken from the infeed", counter=True)
    def bottles_fed(self) -> int:
        return self.line.fed

    @probe("Bottles on the carousel and in the stars")
    def bottles_inside(self) -> int:
        return sum(1 for bottle in (*self.carousel.places, *self.line.pockets) if bottle)

    @probe("Content of the last bottle delivered", unit="L")
    def last_fill(self) -> float:
        return self.line.last_fill / LITRE

    @probe("Fill of the bottle that has just begun to fill", unit="%")
    def fill_early(self) -> float:
        return self._fill(5)

    @probe("Fill of the bottle three stations on", unit="%")
    def fill_middle(self) -> float:
        return self._fill(8)

    @probe("Fill of the bottle five stations on", unit="%")
    def fill_late(self) -> float:
        return self._fill(10)

    @probe("Fill of the bottle after the filling arc", unit="%")
    def fill_done(self) -> float:
        return self._fill(19)

    def _fill(self, place: int) -> float:
        bottle = self.carousel.places[place]
        return 100 * bottle.volume / bottle.size if bottle else 0.0

    @probe("True tank level", unit="mm")
    def true_level(self) -> float:
        return self.tank.level / MM

    @probe("Product supplied in all, with what the tank held at power-up", unit="L")
    def volume_supplied(self) -> float:
        return (self.tank.initial + self.tank.filled) / LITRE

    @probe("Product in the tank and in the bottles inside", unit="L")
    def volume_inside(self) -> float:
        in_stars = sum(bottle.volume for bottle in self.line.pockets if bottle)
        return (self.tank.volume + self.carousel.volume + in_stars) / LITRE

    @probe("Product delivered in bottles in all", unit="L")
    def volume_bottled(self) -> float:
        return self.line.bottled / LITRE

    @probe("Product leaked, spilled or drained in all", unit="L")
    def volume_lost(self) -> float:
        return (self.tank.spilled + self.carousel.leaked + self.line.spilled + self.drained) / LITRE

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.drive, lambda self: self.drive.speed
    )

    @probe("Drive's I²t store, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.drive.heat

    @probe("A star wheel is jammed")
    def jammed(self) -> bool:
        return self.infeed_star.jammed or self.exit_star.jammed
