"""The bucket elevator's checks: its drive and gate, its belt, head shaft and frame, and the screen beside it."""

from plantbench.machines.lift import checks as lift
from plantbench.sizing.checks import Calculation, Checks, counted, given, greatest, least, remedies
from plantbench.sizing.common import STEEL_MODULUS, ball_rating, goodman, moment_plot
from plantbench.sizing.formulas import beams, belts, columns, elevators, fatigue, loads, sections, welds
from plantbench.sizing.formulas.constants import FOOT, INCH, LBF, POUND

from . import screen_checks as screen
from .parameters import ElevatorParameters as Design

checks = Checks()
lift.add_drive_and_gate(checks)


def _width(calc: Calculation, p: Design) -> float:
    return calc.let(
        "Width of the belt, of the reference design's", p.belt_width / given(6.3 * INCH, "m", "That width"), ""
    )


def _belt(calc: Calculation, p: Design) -> tuple[float, float]:
    """The mass of a metre of belt, and of a bucket."""
    size = p.bucket_volume / given(0.6456e-3, "m³", "Volume of a reference bucket")
    return (
        given(1.1 * POUND / FOOT, "kg/m", "Mass of the reference belt") * _width(calc, p),
        given(0.46 * POUND, "kg", "Mass of a reference bucket") * size ** (2 / 3),
    )


def _feed_beam(calc: Calculation, p: Design) -> tuple[float, float]:
    """The load on one of the two beams under the feed hopper, and its span."""
    size = p.feed_volume / given(0.104, "m³", "Volume of the reference feed hopper")
    steel = calc(
        "Weight of the empty feed hopper", loads.weight, given(32, "kg", "Mass of the reference one") * size ** (2 / 3)
    )
    span = calc.let("Span of a beam", given(0.37, "m", "That of the reference design") * size ** (1 / 3), "m")
    return calc.let("Load on a beam", (p.gate_load + steel) / 2, "N"), span


def _tensions(calc: Calculation, p: Design) -> tuple[float, float]:
    """Tight and slack. The simulation's take-ups may pull harder than the handbook's least tension."""
    pull, (belt, bucket) = lift.pull(calc, p), _belt(calc, p)
    hanging = calc("Weight of one leg", elevators.hanging_weight, belt, bucket, p.bucket_pitch, p.lift_height)
    needed = calc("Least tight-side tension", elevators.peak_tension, pull, hanging, given(0.97, "", "Drive factor"))
    tight = calc.let("Tight side, with the take-ups as set", greatest(needed, p.take_up_tension + pull), "N")
    return tight, calc.let("Slack side", tight - pull, "N")


def _shaft_load(calc: Calculation, p: Design) -> float:
    size = p.pulley_diameter / given(0.153, "m", "Diameter of the reference pulley") * _width(calc, p)
    mass = given(10, "kg", "Mass of that pulley and its shaft") * size
    weight = calc("Weight of the head pulley", loads.weight, mass)
    return calc("Load on the head shaft", belts.shaft_load, *_tensions(calc, p), weight)


@checks.add(
    "Capacity against the draw",
    remedies.value("bucket_volume", "larger buckets"),
    remedies.value("draw_rate", "a lower draw"),
)
def throughput(calc: Calculation, p: Design) -> tuple[float, float]:
    return p.draw_rate, lift.capacity(calc, p)


@checks.add("Tension in the belt", remedies.value("belt_width", "a wider belt"))
def belt_tension(calc: Calculation, p: Design) -> tuple[float, float]:
    tension = calc("Tension for each unit of width", elevators.unit_tension, _tensions(calc, p)[0], p.belt_width)
    return tension, given(240 * LBF / INCH, "N/m", "Allowed tension of the three-ply belt")


@checks.add(
    "Fatigue of the head shaft", remedies.bars("head_shaft"), remedies.value("take_up_tension", "slacker take-ups")
)
def shaft_fatigue(calc: Calculation, p: Design) -> tuple[float, float]:
    load, strength = _shaft_load(calc, p), given(469e6, "Pa", "Tensile strength of cold-drawn 1020")
    span = calc.let("Distance between the head bearings", p.belt_width + given(0.14, "m", "Room beside the belt"), "m")
    moment = calc("Moment under the pulley", beams.point_load_moment, load, span)
    calc.plot(lambda: moment_plot({"Load of the belt": ([-load], [span / 2])}, 0, span))
    limit = calc(
        "Endurance limit of the head shaft",
        fatigue.endurance_limit,
        strength,
        calc("Surface factor of the head shaft", fatigue.machined_surface_factor, strength),
        calc.let(
            "Size factor",
            given(0.9, "", "That of the 38.1 mm reference shaft") * least(0.0381 / p.head_shaft, 1) ** 0.107,
            "",
        ),
        reliability=given(0.753, "", "Reliability factor, for 99.9 %"),
    )
    notches = given(2.2, "", "Notch factor of the keyseat in bending"), given(3, "", "Notch factor in torsion")
    acting = moment, greatest(lift.geared_rating(calc, p), lift.head_torque(calc, p))
    safety = goodman(calc, "the head shaft", p.head_shaft, acting, notches, (limit, strength))
    return given(2.25, "", "Safety factor wanted"), safety


@checks.add("Bearings of the head shaft", remedies.value("head_bearing_rating", "a bearing rated at least"))
def head_bearings(calc: Calculation, p: Design) -> tuple[float, float]:
    duty = _shaft_load(calc, p) / 2, lift.head_speed(calc, p), p.bearing_life
    return ball_rating(calc, "Rating that a head bearing needs", *duty), p.head_bearing_rating


@checks.add("Beam under the feed hopper", lift.TUBES)
def frame_beam(calc: Calculation, p: Design) -> tuple[float, float]:
    return lift.frame_beam(calc, p, *_feed_beam(calc, p))


@checks.add("Welds of that beam", remedies.value("frame_weld", "a larger weld"), lift.TUBES)
def frame_welds(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A weld all round the tube takes the beam's greatest moment.")
    load, span = _feed_beam(calc, p)
    moment = calc("Moment in the beam", beams.point_load_moment, load, span)
    electrode = given(482.6e6, "Pa", "Strength of an E70 electrode")
    side = p.frame_tube
    pattern = calc("Unit second moment of the weld", welds.box_second_moment, side, side)
    stress = calc("Stress in the weld", welds.weld_stress, load / 2, moment, p.frame_weld, 4 * side, pattern, side / 2)
    return stress, calc("Allowed stress in a weld", welds.allowed_weld_stress, electrode)


@checks.add("Buckling of the frame's columns", lift.TUBES)
def frame_columns(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Four unbraced columns share the head, the belt and the full discharge hopper.")
    belt, bucket = _belt(calc, p)
    hanging = 2 * (belt + bucket / p.bucket_pitch) * p.lift_height
    head = given(60, "kg", "Mass of the reference head and hopper") * _width(calc, p)
    weight = calc("Weight on the columns", loads.weight, head + hanging + p.hopper_volume * p.bulk_density)
    load = (weight + lift.pull(calc, p)) / counted(4, "Columns")
    area = calc("Section of the tube", sections.box_area, p.frame_tube, p.frame_tube, p.frame_wall)
    gyration = calc("Radius of gyration", sections.gyration_radius, lift.frame_second_moment(calc, p), area)
    length = p.lift_height + p.pulley_diameter
    slenderness = calc("Slenderness", columns.slenderness, length, gyration, given(1.5, "", "Length factor"))
    return (
        calc.let("Design load on a column", given(23 / 12, "", "Safety factor against buckling") * load, "N"),
        calc("Buckling load", columns.critical_load, area, slenderness, STEEL_MODULUS, lift.FRAME_YIELD),
    )


screen.add_screen(checks)


@checks.air_supply(remedies.value("air_supply", "a larger supply"))
def air(calc: Calculation, p: Design) -> float:
    return p.air_supply
