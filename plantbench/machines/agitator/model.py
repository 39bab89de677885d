"""The agitator as people meet it: the jobs on it, what can be seen, its faults and its probes."""

import math

from plantbench.plant import action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.parts import motor_probes
from plantbench.plant.units import LITRE, MM, RPM

from .physics import TOUCH_TEMPERATURE, AgitatorPhysics


class Agitator(AgitatorPhysics):
    name = "agitator"
    title = "Tank agitator"
    controller = f"{__package__}.controller:AgitatorController"
    sizing = f"{__package__}.checks:checks"
    mimic = "agitator.svg"

    # Field actions

    @action("Pump the tank out to waste")
    def dump_batch(self) -> str:
        volume = self.liquid.tank.draw(math.inf)
        self.lost += volume
        return f"{volume / LITRE:.0f} L went to waste. The tank is empty."

    @remedy("Dig the solids out from around the turbine", mends="impeller_jammed")
    def clear_jam(self) -> str:
        jammed = self.solids is not None
        return "The turbine was buried in solids. It is free now." if jammed else "The turbine was free."

    @action("Reset the drive")
    def reset_drive(self) -> str:
        return self.drive.reset()

    @remedy("Tighten the coupling", mends="coupling_slips")
    def tighten_coupling(self) -> str:
        return "The clamp bolts are tight."

    @remedy("Wash the turbine down", mends="fouled_impeller")
    def wash_turbine(self) -> str:
        return "The blades are bright."

    # What can be seen

    @inspection("Look at the turbine")
    def look_at_turbine(self) -> str:
        if not self.blades:
            return "There is nothing on the end of the shaft."
        if self.solids is not None:
            return "The shaft disappears into a bed of sludge."
        blades = "Three blades and a stub are on the hub" if self.blade_gone else "Four blades are on the hub"
        return f"{blades}. {'A thick crust covers them' if self.fouling else 'The blades are bright'}."

    @inspection("Look under the coupling guard")
    def look_at_coupling(self) -> str:
        return "The shaft is scored where it enters the hub." if self.slipping else "The clamp bolts are tight."

    @inspection("Look at the shaft and its lower bearing")
    def look_at_shaft(self) -> str:
        bearing = "The shaft rocks in the bearing" if self.wear > 1 else "The shaft has no play"
        return f"{bearing}." + (" A fine line runs round it, just below." if self.shaft.crack else "")

    @inspection("Look at the drain", reaches_in=False)
    def look_at_drain(self) -> str:
        running = self.liquid.tank.level > 0 and (self.drain.leak or self.drain.position)
        return "Liquid runs in the sight glass." if running else "Nothing runs in the sight glass."

    # Stored energy

    @stored_energy("The turbine is still turning")
    def turbine_coasting(self) -> bool:
        return self.speed != 0

    @stored_energy("The motor is still turning")
    def motor_coasting(self) -> bool:
        return self.drive.speed != 0

    @stored_energy("A bearing is too hot to touch")
    def bearing_too_hot(self) -> bool:
        return self.bearing.temperature > TOUCH_TEMPERATURE

    # Faults

    @fault("A thinner shaft has been fitted", value=0.5, healthy=1, unit="of the diameter", range=(0.2, 1))
    def thin_shaft(self, share: float) -> None:
        self.shaft.diameter = self.p.shaft_diameter * share
        self.shaft.refit()

    @fault("A longer shaft has been fitted", value=1.8, healthy=1, unit="times the overhang", range=(1, 3))
    def long_shaft(self, factor: float) -> None:
        self.shaft.length = self.p.shaft_length * factor
        self.shaft.refit()

    @fault("The drain leaks, so the level sinks past the turbine", value=0.2, unit="of the open flow", range=(0, 1))
    def drain_leak(self, share: float) -> None:
        self.drain.leak = share

    @fault("The turbine has lost a blade")
    def blade_lost(self, lost: bool) -> None:
        self.blade_gone = lost
        self._refit()

    @fault("The turbine is fouled", value=1.5, unit="kg", range=(0, 20))
    def fouled_impeller(self, mass: float) -> None:
        self.fouling = mass
        self._refit()

    @fault("The batch is viscous", value=5, unit="Pa·s more", range=(0, 200))
    def viscous_batch(self, extra: float) -> None:
        self.liquid.viscosity = self.p.viscosity + extra

    @fault("The batch is dense", value=1.8, healthy=1, unit="times the density", range=(1, 3))
    def dense_batch(self, factor: float) -> None:
        self.liquid.density = self.p.liquid_density * factor

    @fault("Solids have settled around the turbine")
    def impeller_jammed(self, jammed: bool) -> None:
        self.solids = 0.0 if jammed else None

    @fault("The coupling slips on the shaft")
    def coupling_slips(self, slips: bool) -> None:
        self.slipping = slips
        self._refit()

    @fault("The turbine has dropped off the shaft")
    def impeller_lost(self, lost: bool) -> None:
        self.dropped = lost
        self._refit()

    @fault("The baffles are missing")
    def baffles_missing(self, missing: bool) -> None:
        self.liquid.baffled = not missing

    @fault("The lower bearing is worn", value=5, healthy=1, unit="times its run-out and friction", range=(1, 20))
    def worn_bearing(self, factor: float) -> None:
        self.wear = factor
        self._refit()

    @fault("The shaft has a fatigue crack at the lower bearing", value=0.25, unit="of the section", range=(0, 0.99))
    def shaft_crack(self, depth: float) -> None:
        self.shaft.crack = depth
        self._refit()

    @fault("The level transmitter is stuck at its last reading")
    def level_stuck(self, stuck: bool) -> None:
        self.level_frozen = stuck

    @fault("The inlet valve is stuck where it stands")
    def inlet_stuck(self, stuck: bool) -> None:
        self.inlet.stuck_at = self.inlet.position if stuck else None

    # Probes

    @probe("True level of the liquid", unit="m")
    def true_level(self) -> float:
        return self.liquid.tank.level

    @probe("Liquid in the tank", unit="L")
    def tank_volume(self) -> float:
        return self.liquid.tank.volume / LITRE

    @probe("Liquid and concentrate put in, with what the tank held at power-up", unit="L")
    def volume_filled(self) -> float:
        return (self.liquid.tank.initial + self.liquid.tank.filled) / LITRE

    @probe("Good product in all", unit="L")
    def volume_good(self) -> float:
        return self.product.good / LITRE

    @probe("Product drained off specification, or into a contaminated line, in all", unit="L")
    def volume_off_spec(self) -> float:
        return self.product.bad / LITRE

    @probe("Liquid spilled, splashed out or dumped in all", unit="L")
    def volume_lost(self) -> float:
        return (self.lost + self.liquid.tank.spilled) / LITRE

    @probe("How well the batch is blended; 95 is good enough", unit="%")
    def blend(self) -> float:
        return 100 * (1 - self.liquid.unmixed)

    @probe("Concentrate in the batch, by volume", unit="%")
    def strength(self) -> float:
        return 100 * self.liquid.strength

    @probe("Power that the turbine puts into the liquid", unit="W")
    def impeller_power(self) -> float:
        return self.torque * self.speed

    @probe("Reynolds number of the turbine")
    def reynolds(self) -> float:
        return self.liquid.reynolds(self.speed)

    @probe("First critical speed of the shaft as it now is", unit="rpm")
    def critical_speed(self) -> float:
        return self.shaft.critical_speed / RPM

    @probe("Whirl amplitude at the turbine", unit="mm")
    def whirl(self) -> float:
        return self.shaft.whirl / MM

    @probe("Stress in the shaft at the lower bearing", unit="MPa")
    def shaft_stress(self) -> float:
        return self.stress / 1e6

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.drive, lambda self: self.drive.speed
    )

    @probe("The drive's I²t store, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.drive.heat
