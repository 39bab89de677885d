"""The filler's pinion, column, plates and conveyor frame."""

from plantbench.sizing.checks import Calculation, counted, given, greatest
from plantbench.sizing.common import STEEL_MODULUS, ball_rating, tooth_safety
from plantbench.sizing.formulas import (
    beams,
    columns,
    conveyors,
    drives,
    filling,
    plates,
    sections,
    stresses,
)
from plantbench.sizing.formulas.constants import INCH, PSI

from .parameters import STATIONS
from .parameters import FillerParameters as Design

VALVES = counted(STATIONS, "Stations, each with a valve and a lift")
STAINLESS_YIELD = given(242e6, "Pa", "Yield strength of stainless 304")
REFERENCE_RADIUS = given(0.6129, "m", "Radius of the reference design's valve circle")
COMPACT_SHARE = given(0.66, "", "Share of yield allowed in bending of a compact section")


def scale(calc: Calculation, p: Design) -> float:
    """Gears, stars and plates grow with the carousel, since they share its pitch."""
    return calc.let("Size of the carousel, of the reference design's", p.carousel_radius / REFERENCE_RADIUS, "")


def pinion_safety(calc: Calculation, p: Design, speed: float) -> float:
    calc.assume("The pinion carries the motor's rated power, and its teeth bend one way only.")
    radius = given(2 * INCH, "m", "Pitch radius of the reference pinion") * scale(calc, p)
    module = given(INCH / 10, "m", "Module of its 40 teeth") * scale(calc, p)
    rim = calc("Speed of the pinion's pitch line", drives.surface_speed, speed, radius)
    strength = given(76_000 * PSI, "Pa", "Tensile strength of hot-rolled 1040")
    return tooth_safety(calc, p.motor_power, rim, module, p.pinion_face, 0.44432, strength)


def _valve_moment(calc: Calculation, p: Design) -> float:
    calc.assume("The springs bend the column most with half the valves open, while the line fills or runs out.")
    return calc(
        "Moment of the valves' springs",
        conveyors.valve_moment,
        p.spring_force,
        p.carousel_radius,
        VALVES,
        counted(STATIONS // 2, "Valves open"),
    )


def shaft_usage(calc: Calculation, p: Design) -> float:
    strength, diameter = given(380e6, "Pa", "Yield strength of the lifting shaft"), p.lifting_shaft
    area = calc("Section of the lifting shaft", sections.round_area, diameter)
    axial = calc("Compressive stress", stresses.direct_stress, p.tank_load, area)
    bending = calc(
        "Bending stress in the lifting shaft", stresses.round_bending_stress, _valve_moment(calc, p), diameter
    )
    length, free_top = given(0.65, "m", "Free length of the lifting shaft"), given(2, "", "Length factor of a free top")
    slenderness = calc("Slenderness", columns.slenderness, length, diameter / 4, free_top)
    in_compression = calc(
        "Allowed compressive stress", columns.allowed_compression, slenderness, STEEL_MODULUS, strength
    )
    in_bending = calc("Allowed bending stress", stresses.allowed_stress, strength, COMPACT_SHARE)
    euler = calc("Euler stress", columns.euler_stress, slenderness, STEEL_MODULUS)
    stability = calc("Stability ratio", columns.stability_ratio, axial, bending, in_compression, in_bending, euler)
    return calc.let(
        "Governing ratio",
        greatest(stability, calc("Yield ratio", columns.yield_ratio, axial, bending, strength, in_bending)),
        "",
    )


def column_stress(calc: Calculation, p: Design, torque: float) -> tuple[float, float]:
    tube = p.column_diameter, p.lifting_shaft  # which slides in it
    bending = calc("Bending stress in the column", stresses.round_bending_stress, _valve_moment(calc, p), *tube)
    shear = calc("Shear stress in the column", stresses.torsion_stress, torque, *tube)
    stress = calc("Equivalent stress", stresses.von_mises, bending, shear)
    strength, share = given(441e6, "Pa", "Yield strength of the column tube"), given(0.5, "", "Share of yield")
    return stress, calc("Allowed stress in the column", stresses.allowed_stress, strength, share)


def thrust_rating(calc: Calculation, p: Design) -> float:
    return ball_rating(calc, "Rating needed", p.tank_load, p.rated_speed, p.bearing_life, given(1.8, "", "Load factor"))


def _plate(
    calc: Calculation, part: str, pressure: float, radius: float, hub: float, strength: float, modulus: float
) -> float:
    calc.assume("A flat ring clamped on its hub. Walls and ribs stiffen the real part, but nothing shows by how much.")
    stress = calc(f"Stress coefficient of {part}", plates.hub_stress_coefficient, radius / hub)
    sag = calc(f"Deflection coefficient of {part}", plates.hub_deflection_coefficient, radius / hub)
    allowed = calc.let(f"Allowed stress in {part}", strength / given(1.5, "", "Safety factor of a plate"), "Pa")
    limit = calc(
        f"Allowed deflection of {part}", beams.deflection_limit, 2 * radius, given(1000, "", "Diameter over deflection")
    )
    strong = calc(f"Thickness of {part} for strength", plates.thickness_for_strength, stress, pressure, radius, allowed)
    stiff = calc(
        f"Thickness of {part} for stiffness", plates.thickness_for_stiffness, sag, pressure, radius, modulus, limit
    )
    return calc.let(f"Thickness that {part} needs", greatest(strong, stiff), "m")


def floor_thickness(calc: Calculation, p: Design) -> float:
    radius = p.tank_diameter / 2
    rise = calc("Rise of the turning surface", filling.surface_rise, p.rated_speed, radius)
    liquid = calc("Pressure of the product", filling.floor_pressure, p.product_density, p.working_level, rise)
    brim = calc("Pressure of a brim-full tank", filling.floor_pressure, p.product_density, p.tank_height, rise)
    steel, allowance = given(1500, "Pa", "Pressure of the steel"), given(3200, "Pa", "Overload allowance")
    pressure = calc.let("Pressure on the floor", greatest(liquid + allowance, brim) + steel, "Pa")
    hub = given(0.3 / 0.6879, "", "Radius of the tank's seat, of the tank's") * radius
    modulus = given(190e9, "Pa", "Elastic modulus of stainless 304")
    return _plate(calc, "the floor", pressure, radius, hub, STAINLESS_YIELD, modulus)


def lift_plate_thickness(calc: Calculation, p: Design, lifts: float) -> float:
    """`lifts` is the design load of all the lifts, with their bottles and springs."""
    radius = given(0.6875, "m", "Radius of the reference lift plate") * scale(calc, p)
    hub = given(0.14, "m", "Radius of its hub") * scale(calc, p)
    area = calc("Area of the lift plate", sections.round_area, 2 * radius)
    allowance = given(6320, "Pa", "Pressure of the steel and the overload allowance")
    pressure = calc("Pressure of the lifts", stresses.direct_stress, lifts, area) + allowance
    strength = given(248e6, "Pa", "Yield strength of A36")
    return _plate(calc, "the lift plate", pressure, radius, hub, strength, STEEL_MODULUS)


def channel_stress(calc: Calculation, p: Design) -> tuple[float, float]:
    flange, depth = given(0.05, "m", "Flange of a channel"), given(0.15, "m", "Depth of a channel")
    load = given(9270, "N/m", "Design load on one channel, nearly all of it an overload allowance") * p.conveyor_length
    moment = calc("Moment at mid-span", beams.uniform_load_moment, load, p.conveyor_length)
    second_moment = calc("Second moment of a channel", sections.channel_second_moment, flange, depth, p.channel_wall)
    modulus = calc("Section modulus of a channel", sections.section_modulus, second_moment, depth)
    stress = calc("Bending stress in a channel", stresses.bending_stress, moment, modulus)
    calc.assume(
        "A channel's whole flange stands out from its web. It is compact if width over wall is within the limit."
    )
    outstand = calc.let("Flange width over wall", flange / p.channel_wall, "")
    compact = outstand <= calc("Limit for a compact flange", beams.compact_flange_limit, STAINLESS_YIELD)
    share = COMPACT_SHARE if compact else given(0.6, "", "Share of yield allowed, since the flange is not compact")
    return stress, calc("Allowed stress in a channel", stresses.allowed_stress, STAINLESS_YIELD, share)
