"""Loads on the shredder's driven shaft: flywheel A, bearing B, blades C, bearing D, gear E and pulley F."""

from plantbench.sizing.checks import Calculation, Plot, given
from plantbench.sizing.common import Plane, goodman, moment_plot, stated
from plantbench.sizing.formulas import bearings, belts, drives, fatigue, gears, loads, sections, shafts

from . import physics
from .parameters import SHAFT_LENGTH, STEEL_DENSITY
from .parameters import ShredderParameters as Design

AT = {
    station: given(position, "m", f"Position of {station}, {what}")
    for station, position, what in (
        ("A", 0, "the flywheel"),
        ("B", 0.12, "the flywheel-side bearing"),
        ("C", 0.67088, "the blades"),
        ("D", 1.14697, "the gear-side bearing"),
    )
}
REFERENCE_BLADE = given(physics.REFERENCE_BLADE, "m", "Diameter of the reference design's blades")
NOTCHES = given(1.55, "", "Notch factor in bending"), given(1.38, "", "Notch factor in torsion")
THRUST_FACTOR = given(1.5, "", "Radial over thrust rating of a taper roller bearing")


def ratio(calc: Calculation, p: Design) -> float:
    return calc.let("Belt ratio", p.belt_ratio, "")


def speed(calc: Calculation, p: Design) -> float:
    return calc(
        "Rotor speed, without slip", drives.output_speed, stated(p.motor_plate, "synchronous_speed"), ratio(calc, p)
    )


def torque(calc: Calculation, p: Design) -> float:
    return calc("Torque at the pulley at rated power", drives.shaft_torque, p.motor_power, speed(calc, p))


def wrap(calc: Calculation, p: Design) -> float:
    centres = p.rotor_pulley  # the rule for ratios above 3
    if p.belt_ratio <= 3:
        centres = calc("Distance between the pulleys", belts.centre_distance, p.rotor_pulley, p.motor_pulley)
    return calc("Wrap on the motor's pulley", belts.wrap_angle, p.rotor_pulley, p.motor_pulley, centres)


def _overhangs(calc: Calculation, p: Design) -> tuple[float, float]:
    """Where E and F are. The gear and the pulley each take room for their width."""
    gear = calc.let(
        "Position of E, the gear", AT["D"] + given(0.18, "m", "Room for the housing") + p.gear_face / 2, "m"
    )
    grooves = p.belt_count * given(0.0255, "m", "Pitch of the pulley's grooves")
    return (
        gear,
        calc.let(
            "Position of F, the pulley", gear + given(0.127, "m", "Gap between them") + (p.gear_face + grooves) / 2, "m"
        ),
    )


def _rotor_mass(calc: Calculation, p: Design) -> float:
    steel = given(STEEL_DENSITY, "kg/m³", "Density of the steel") * given(SHAFT_LENGTH, "m", "Length of the shaft")
    bar = steel * calc("Section of the shaft", sections.round_area, p.shaft_diameter)
    blades = given(54.25, "kg", "Mass of the reference blades and spacers") * (p.blade_diameter / REFERENCE_BLADE) ** 2
    return calc.let("Mass of the shaft, blades and spacers", bar + blades, "kg")


def _belt_load(calc: Calculation, p: Design) -> float:
    pull = calc("Effective pull of the belts", drives.tangential_force, torque(calc, p), p.rotor_pulley / 2)
    grip = calc(
        "Tension ratio", belts.tension_ratio, given(0.25, "", "Friction of the belts"), wrap(calc, p), p.belt_groove
    )
    tight, slack = (
        calc("Tight side", belts.tight_tension, pull, grip),
        calc("Slack side", belts.slack_tension, pull, grip),
    )
    return calc("Load of the belts at F", belts.shaft_load, tight, slack)


def _planes(calc: Calculation, p: Design) -> dict[str, Plane]:
    calc.assume(
        "The motor gives its rated power, half to each shaft. The second shaft has no pulley, so this one governs."
    )
    calc.assume("Along the shaft: flywheel A, bearing B, blades C, bearing D, gear E, pulley F. Plane y is vertical.")
    half = torque(calc, p) / 2
    cutting = calc("Cutting force at C", drives.tangential_force, half, p.blade_diameter / 2)
    tangential = calc("Tangential force of the gear at E", drives.tangential_force, half, p.gear_diameter / 2)
    radial = calc(
        "Radial force of the gear at E", gears.radial_force, tangential, given(0.349066, "rad", "Pressure angle")
    )
    flywheel = calc("Weight of the flywheel at A", loads.weight, p.flywheel_mass)
    rotor = calc("Weight of the rotor at C", loads.weight, _rotor_mass(calc, p))
    gear, pulley = _overhangs(calc, p)
    return {
        "Plane y": ([-flywheel, cutting - rotor, -radial], [AT["A"], AT["C"], gear]),
        "Plane z": ([-tangential, -_belt_load(calc, p)], [gear, pulley]),
    }


def moment(calc: Calculation, p: Design, station: str) -> float:
    parts = [
        calc(f"Moment at {station}, {name.lower()}", shafts.bending_moment, *plane, AT["B"], AT["D"], AT[station])
        for name, plane in _planes(calc, p).items()
    ]
    return calc(f"Bending moment at {station}", shafts.resultant_moment, *parts)


def reaction(calc: Calculation, p: Design, bearing: str) -> float:
    other = "B" if bearing == "D" else "D"
    parts = [
        calc(f"Reaction at {bearing}, {name.lower()}", shafts.reaction, *plane, AT[bearing], AT[other])
        for name, plane in _planes(calc, p).items()
    ]
    return calc(f"Radial load on bearing {bearing}", loads.resultant_force, *parts)


def diagram(p: Design) -> Plot:
    return moment_plot(_planes(Calculation(), p), AT["B"], AT["D"])


def safety(calc: Calculation, p: Design, part: str, diameter: float, bending: float) -> float:
    limit = calc(
        f"Endurance limit of {part}",
        fatigue.endurance_limit,
        p.ultimate_strength,
        calc("Surface factor", fatigue.ground_surface_factor, p.ultimate_strength),
        calc(f"Size factor of {part}", fatigue.size_factor, diameter),
        reliability=calc("Reliability factor", fatigue.reliability_factor, given(0.99, "", "Reliability wanted")),
        other=given(0.9, "", "Factor for other effects"),
    )
    return goodman(calc, part, diameter, (bending, torque(calc, p)), NOTCHES, (limit, p.ultimate_strength))


def squeezed_load(calc: Calculation, p: Design) -> float:
    calc.assume("The pair is mounted indirectly, with an outside thrust of half the radial load on D, which B takes.")
    radial, other = reaction(calc, p, "B"), reaction(calc, p, "D")
    thrust = calc("Thrust on bearing B", bearings.taper_thrust, other, THRUST_FACTOR, other / 2)
    return calc("Equivalent load on bearing B", bearings.taper_load, radial, thrust, THRUST_FACTOR)


def rating(calc: Calculation, p: Design, bearing: str, load: float) -> float:
    at_90 = calc(
        f"Rating that bearing {bearing} needs, at 90 million turns",
        bearings.taper_rating_90,
        load,
        speed(calc, p),
        p.bearing_life,
        given(0.995, "", "Reliability of each bearing, for 99 % of the pair"),
        viscosity_factor=given(1.01, "", "Viscosity factor"),
    )
    return calc(f"Catalogue rating that bearing {bearing} needs", bearings.rating_from_90, at_90)
