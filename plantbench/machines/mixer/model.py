"""The mixer as people meet it: the jobs on it, what can be seen, its faults and its probes."""

from plantbench.plant import action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.parts import motor_probes
from plantbench.plant.units import LITRE

from .physics import BEARING_FRICTION, STUCK, TOUCH_TEMPERATURE, MixerPhysics


class Mixer(MixerPhysics):
    name = "mixer"
    title = "Paddle mixer"
    controller = f"{__package__}.controller:MixerController"
    sizing = f"{__package__}.checks:checks"
    mimic = "mixer.svg"

    # Field actions

    @remedy("Dig out the drum and the inlet chute", mends="wedged_object wall_build_up chopper_jammed overfill")
    def dig_out(self) -> str:
        found = f"{self.drum.mass:.0f} kg of salt" + ("" if self.wedge is None else " and a wedged object")
        self.lost += self.drum.empty()
        self._clear_chute()
        self.damage -= {self.drum_overflow.name, self.inlet_choked.name, self.batch_scorched.name}
        return f"The drum held {found}. It is empty now."

    @action("Reset the main drive")
    def reset_drive(self) -> str:
        return self.drive.reset()

    @action("Reset the choppers' overload relays")
    def reset_overload(self) -> str:
        return " ".join(f"Chopper {n}: {each.drive.overload.reset()}" for n, each in enumerate(self.choppers, 1))

    @action("Shut off the air and bleed the lines")
    def bleed_air(self) -> str:
        return self.bleed_valve.open()

    @remedy("Fit a new seal to the outlet gate", mends="outlet_leak")
    def seal_outlet(self) -> str:
        return "The gate shuts tight."

    @remedy("Calibrate the load cells", mends="load_cell_drift", reaches_in=False)
    def calibrate_cells(self) -> str:
        return "The load cells read the test weight."

    @remedy("Wash out and grease the far bearing", mends="salt_in_bearing")
    def grease_bearing(self) -> str:
        return "The grease is clean."

    # What can be seen

    @inspection("Look in the drum")
    def look_in_drum(self) -> str:
        paddles = "The paddles clear the wall" if self.wedge is None else "The end of a steel bar shows under a paddle"
        salt = "The salt holds together in the hand" if self.drum.dampness > 1 else "The salt is loose"
        found = f"{paddles}. {salt}."
        if self.choppers[0].jammed:
            found += " A hard lump sits on chopper 1."
        return found + (" The shaft of chopper 2 is bare." if self.choppers[1].blade_lost else "")

    @inspection("Look under the coupling guard")
    def look_at_coupling(self) -> str:
        if self.broken_coupling.name in self.active_faults:
            return "The sprockets are bare, and links lie in the guard."
        return "The chain is on both sprockets." + ("" if self.gearbox.coupled else " The hub has turned on its shaft.")

    @inspection("Look at the bearings", reaches_in=False)
    def look_at_bearings(self) -> str:
        gritty = self.tail_bearing.friction > BEARING_FRICTION
        return "A white crust rings the seal of the far bearing." if gritty else "The grease is clean."

    @inspection("Look under the outlet gate", reaches_in=False)
    def look_at_outlet(self) -> str:
        falling = self.drum.mass and (self.leak or self.outlet.position)
        return "A thread of salt runs from the gate." if falling else "Nothing falls from the gate."

    # Stored energy

    @stored_energy("The paddles are still turning")
    def paddles_coasting(self) -> bool:
        return self.speed != 0

    @stored_energy("The motor is still turning")
    def motors_coasting(self) -> bool:
        return bool(self.drive.speed or self.choppers[0].drive.speed or self.choppers[1].drive.speed)

    @stored_energy("A bearing is too hot to touch")
    def bearing_too_hot(self) -> bool:
        return max(self.drive_bearing.temperature, self.tail_bearing.temperature) > TOUCH_TEMPERATURE

    @stored_energy("The air lines are under pressure", release="bleed_air")
    def air_in_lines(self) -> bool:
        return self.bleed_valve.share > 0

    # Faults

    @fault("Extra salt has been tipped into the drum", value=250, unit="kg", range=(0, 2500))
    def overfill(self, mass: float) -> None:
        self.charged += mass
        self._tip_in(mass)

    @fault("The salt is damp and caked", value=2, healthy=1, unit="times the torque and lumps", range=(1, 3))
    def damp_salt(self, factor: float) -> None:
        self.drum.lumps = min(self.drum.lumps * factor / self.drum.dampness, 1.0)
        self.drum.dampness = factor

    @fault("The motor supply has failed")
    def power_loss(self, lost: bool) -> None:
        self.supplied = not lost

    @fault("An object is wedged between a paddle and the wall")
    def wedged_object(self, present: bool) -> None:
        self.wedge, self.bending = 0.0 if present else None, 0.0

    @fault("The chain coupling has parted")
    def broken_coupling(self, broken: bool) -> None:
        self._couple(not broken)

    @fault("Chopper 1 is jammed")
    def chopper_jammed(self, jammed: bool) -> None:
        self.choppers[0].jammed = jammed

    @fault("Chopper 2 has lost its blade into the batch")
    def chopper_blade_lost(self, lost: bool) -> None:
        self.choppers[1].blade_lost = lost

    @fault("The outlet gate leaks", value=0.05, unit="of the open flow", range=(0, 1))
    def outlet_leak(self, share: float) -> None:
        self.leak = share

    @fault("The outlet gate is stuck where it stands")
    def outlet_stuck(self, stuck: bool) -> None:
        self.outlet_drag = STUCK * stuck

    @fault("The inlet gate is stuck where it stands")
    def inlet_stuck(self, stuck: bool) -> None:
        self.inlet_drag = STUCK * stuck

    @fault("Salt has got into the far bearing", value=40, healthy=1, unit="times its friction", range=(1, 200))
    def salt_in_bearing(self, factor: float) -> None:
        self.tail_bearing.friction = BEARING_FRICTION * factor

    @fault("The load cells drift", value=1, unit="kg/s", range=(-20, 20))
    def load_cell_drift(self, rate: float) -> None:
        self.weight_drift, self.weight_error = rate, 0.0

    @fault("Salt builds up on the wall", value=40, unit="kg", range=(0, 500))
    def wall_build_up(self, mass: float) -> None:
        self.drum.clinging = mass

    @fault("The air pressure is low", value=0.15, healthy=1, unit="of normal", range=(0, 1))
    def low_air(self, share: float) -> None:
        self.air = share

    @fault("The silo is empty or bridged")
    def no_salt(self, empty: bool) -> None:
        self.silo_flows = not empty

    # Probes

    @probe("Salt in the drum", unit="kg")
    def drum_mass(self) -> float:
        return self.drum.mass

    @probe("Salt in the inlet chute", unit="kg")
    def chute_mass(self) -> float:
        return self.chute.mass

    @probe("Salt charged in all, with what the drum held at power-up", unit="kg")
    def mass_charged(self) -> float:
        return self.charged

    @probe("Good product in all", unit="kg")
    def mass_good(self) -> float:
        return self.product.good

    @probe("Product discharged off specification, or into a contaminated bin, in all", unit="kg")
    def mass_off_spec(self) -> float:
        return self.product.bad

    @probe("Salt spilled or dug out in all", unit="kg")
    def mass_lost(self) -> float:
        return self.lost

    @probe("Relative standard deviation of the blend: 1 unmixed, 0.02 at best")
    def blend_rsd(self) -> float:
        return self.drum.rsd

    @probe("Lumps in the batch", unit="%")
    def lumps(self) -> float:
        return 100 * self.drum.lumps

    @probe("Torque that the coupling passes to the paddle shaft", unit="N·m")
    def paddle_torque(self) -> float:
        return self.coupling_torque

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.drive,
        lambda self: self.drive.speed,
        torque_text="Torque that the main motor develops",
        speed_text="True speed of the main motor",
        winding_text="Main motor winding temperature",
    )

    @probe("The drive's I²t store, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.drive.heat

    @probe("Standard air used by the gates in all", unit="L")
    def air_used(self) -> float:
        return (self.inlet.air_used + self.outlet.air_used) / LITRE
