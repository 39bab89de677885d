"""The shredder as people meet it: the jobs on it, what can be seen, its faults and its probes."""

from plantbench.plant import action, fault, inspection, probe, remedy, stored_energy
from plantbench.plant.parts import Obstacle, motor_probes

from .physics import STEEL_STIFFNESS, TOO_HOT, WAD_MASS, WAD_STIFFNESS, ShredderPhysics


class Shredder(ShredderPhysics):
    name = "shredder"
    title = "Twin-shaft shredder"
    controller = f"{__package__}.controller:ShredderController"
    sizing = f"{__package__}.checks:checks"
    mimic = "shredder.svg"

    # Field actions

    @remedy("Dig out the cutting chamber", mends="soft_jam steel_object full_chamber")
    def clear_jam(self) -> str:
        found = "a steel object" if self.steel else "a plug of scrap" if self.wad or self.packed else "loose scrap"
        self._dig_out()
        return f"The chamber held {found}. It is empty now."

    @action("Reset the overload relay")
    def reset_overload(self) -> str:
        return self.overload.reset()

    @remedy("Clear the discharge chute", mends="blocked_discharge")
    def clear_discharge(self) -> str:
        self._dig_out()
        return "The chute is clear, and so is the chamber above it."

    @remedy("Tension the belts", mends="slack_belts")
    def tension_belts(self) -> str:
        return (
            "The belts are tight." if self.belts.slip_torque or not self.tension else "There are no belts to tension."
        )

    @remedy("Replace the motor's fuses", mends="lost_phase")
    def replace_fuses(self) -> str:
        return "Three new fuses are in."

    # What can be seen

    @inspection("Look in the cutting chamber")
    def look_in_chamber(self) -> str:
        load = "Scrap is packed between the rotors" if self.wad or self.packed else "Loose scrap lies on the rotors"
        edges = "Their edges are rounded" if self.bluntness > 1 else "Their edges are sharp"
        teeth = "Teeth are missing from the blades" if self.blade_broken.name in self.damage else "The blades are whole"
        return f"{'Bright metal shows under the scrap' if self.steel else load}. {teeth}. {edges}."

    @inspection("Look under the belt guard")
    def look_at_belts(self) -> str:
        if self.belts_parted or self.belts_burnt.name in self.damage:
            return "The pulleys are bare, and strips of rubber lie in the guard."
        return "The belts sag between the pulleys." if self.tension < 1 else "The belts are tight."

    @inspection("Look up the discharge chute")
    def look_at_discharge(self) -> str:
        return "Flakes are heaped up to the rotors." if self.chamber.discharge < 1 else "The chute is empty."

    @inspection("Look in the starter cabinet")
    def look_at_starter(self) -> str:
        fuses = "The striker of one fuse stands out" if self.motor.phase_lost else "The three fuses look alike"
        stuck = self.active_faults.keys() & {self.welded_forward.name, self.welded_star.name}
        return f"{fuses}. {'One contactor is blackened' if stuck else 'The contactors are clean'}."

    # Stored energy

    @stored_energy("The rotors are still turning")
    def rotors_coasting(self) -> bool:
        return self.belts.load_speed != 0

    @stored_energy("The motor is still turning")
    def motor_coasting(self) -> bool:
        return self.belts.motor_speed != 0

    @stored_energy("The belts and their pulleys are too hot to touch")
    def belts_too_hot(self) -> bool:
        return self.belt_heat > TOO_HOT * self.burning_heat

    # Faults

    @fault("A wad of scrap is wedged between the blades")
    def soft_jam(self, present: bool) -> None:
        self.wad = Obstacle(WAD_STIFFNESS) if present else None
        self.wad_loosened = False
        self.chamber.add(WAD_MASS if present else 0.0)

    @fault("The conveyor brings too much", value=3.5, healthy=1, unit="times the feed rate", range=(0, 20))
    def overfeed(self, factor: float) -> None:
        self.feed_factor = factor

    @fault("A steel object is in the chamber")
    def steel_object(self, present: bool) -> None:
        self.steel = Obstacle(STEEL_STIFFNESS) if present else None
        self.yielded = 0.0  # another object meets other teeth

    @fault("The chamber was left packed full")
    def full_chamber(self, present: bool) -> None:
        self.packed = present or self.chamber_packed.name in self.damage

    @fault("The torque sensor reads zero, and its switch never closes")
    def torque_sensor_stuck_low(self, stuck: bool) -> None:
        self.transmitter.gain = 0.0 if stuck else 1.0

    @fault("The torque sensor drifts high, and its switch with it", value=5, unit="N·m/s", range=(0, 100))
    def torque_sensor_drift(self, rate: float) -> None:
        self.transmitter.drift(rate)

    @fault("The belts are slack", value=0.15, healthy=1, unit="of their grip", range=(0, 1))
    def slack_belts(self, grip: float) -> None:
        self.tension = grip
        self._set_belts()

    @fault("The belts are broken")
    def broken_belts(self, broken: bool) -> None:
        self.belts_parted = broken
        self._set_belts()

    @fault("The forward contactor is welded shut")
    def welded_forward(self, welded: bool) -> None:
        self.starter.forward.weld(welded)

    @fault("The star contactor is welded shut")
    def welded_star(self, welded: bool) -> None:
        self.starter.star.weld(welded)

    @fault("The delta contactor's coil is open")
    def delta_fails_to_close(self, broken: bool) -> None:
        self.starter.delta.break_coil(broken)

    @fault("One supply phase is lost")
    def lost_phase(self, lost: bool) -> None:
        self.motor.phase_lost = lost

    @fault("The supply voltage is low", value=0.7, healthy=1, unit="of rated", range=(0, 1))
    def undervoltage(self, share: float) -> None:
        self.motor.voltage = share

    @fault("The blades are blunt", value=3, healthy=1, unit="times the cutting energy", range=(1, 10))
    def blunt_blades(self, factor: float) -> None:
        self.bluntness = factor
        self._set_blades()

    @fault("The discharge is blocked", value=0.9, unit="of the outlet", range=(0, 1))
    def blocked_discharge(self, share: float) -> None:
        self.chamber.discharge = 1 - share

    # Probes

    @probe("Scrap in the hopper and the chamber", unit="kg")
    def chamber_mass(self) -> float:
        return self.chamber.mass

    @probe("Scrap fed in all", unit="kg")
    def mass_fed(self) -> float:
        return self.chamber.fed

    @probe("Scrap shredded in all", unit="kg")
    def mass_shredded(self) -> float:
        return self.chamber.cut

    @probe("Scrap spilled or dug out in all", unit="kg")
    def mass_lost(self) -> float:
        return self.chamber.spilled + self.chamber.dug_out

    shaft_torque, shaft_speed, winding_temperature = motor_probes(
        lambda self: self.motor,
        lambda self: self.belts.motor_speed,
        torque_text="Torque that the motor develops, unfiltered",
    )

    @probe("Overload relay's heat, of its trip level", unit="%")
    def overload_heat(self) -> float:
        return 100 * self.overload.heat / self.overload.TRIP_HEAT

    @probe("The belts are sliding on their pulleys")
    def belts_slipping(self) -> bool:
        return self.belts.slipping

    @probe("Something is wedged or packed in the chamber")
    def jammed(self) -> bool:
        return bool(self.wad or self.steel or self.packed)
