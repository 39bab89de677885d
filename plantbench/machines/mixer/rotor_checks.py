"""Loads on the mixer's rotor. Its six arms share the drum's length, and its paddles follow the wall."""

import math
from typing import NamedTuple

from plantbench.sizing.checks import Calculation, given, least
from plantbench.sizing.common import Plane, inverter_limit
from plantbench.sizing.formulas import drives, loads, mixers, sections, shafts

from . import physics
from .drum import BED_INERTIA
from .parameters import MixerParameters as Design

ORIGIN = given(0, "m", "Position of the first bearing")
DRUM = given(0.964, "m", "Diameter of the reference design's drum")
PADDLE_ANGLE = given(math.radians(40), "rad", "Angle of the paddles")
WALL_GAP = given(0.005, "m", "Gap between a paddle and the wall")
MODULUS = given(193e9, "Pa", "Elastic modulus")
WORST_INSTANT = given(4.5, "", "Paddles' worth of force: three fully loaded, and three half loaded")


def span(calc: Calculation, p: Design) -> float:
    ends = given(0.574, "m", "Room for the end plates, seals and bearings")
    return calc.let("Distance between the bearings", p.drum_length + ends, "m")


def mass(calc: Calculation, p: Design) -> float:
    return calc.let("Mass of the tube and paddles", p.tube_mass + p.paddles_mass, "kg")


def bore(calc: Calculation, p: Design) -> float:
    return calc.let("Bore of the shaft's pipe", p.tube_diameter - 2 * p.tube_wall, "m")


def _displaced(calc: Calculation, p: Design) -> float:
    ring = p.drum_length * p.paddle_depth * (p.drum_diameter - p.paddle_depth)
    reference = given(1.93 * 0.2 * 0.764, "m³", "The same product for the reference design")
    return calc.let("Ring that the paddles sweep, of the reference design's", ring / reference, "")


def paddle_force(calc: Calculation, p: Design) -> float:
    volume = given(0.093, "m³", "Salt that one of the reference design's paddles displaces") * _displaced(calc, p)
    tips = p.drum_diameter / 2 - WALL_GAP
    return calc("Force on one paddle", mixers.paddle_force, volume, p.bulk_density, p.working_speed, tips)


def arm_force(calc: Calculation, p: Design) -> float:
    volume = given(0.0462, "m³", "Salt displaced up to the end of a reference arm") * _displaced(calc, p)
    end = given(0.4, "m", "Radius of a reference arm's end") * p.drum_diameter / DRUM
    whole = calc("Force on one arm", mixers.paddle_force, volume, p.bulk_density, p.working_speed, end)
    return calc("Tangential force on one arm", loads.component, whole, PADDLE_ANGLE)


def planes(calc: Calculation, p: Design, weight: float = 0.0) -> dict[str, Plane]:
    """`weight` is shared among the loaded arms."""
    calc.assume("Arms 1, 3 and 5 are fully loaded in one plane, and the others half loaded in the other.")
    force, middle = (
        calc("Tangential force on one paddle", loads.component, paddle_force(calc, p), PADDLE_ANGLE),
        span(calc, p) / 2,
    )
    arms = [middle + p.drum_length * (arm - 3.5) / 6 for arm in range(1, 7)]
    loaded = force + weight / 3 if weight else force
    return {"Plane y": ([loaded] * 3, arms[::2]), "Plane z": ([force / 2] * 3, arms[1::2])}


def deflection(calc: Calculation, p: Design, loaded: dict[str, Plane]) -> float:
    second_moment = calc("Second moment of the pipe", sections.round_second_moment, p.tube_diameter, bore(calc, p))
    length = span(calc, p)
    beam = ORIGIN, length, length / 2, MODULUS, second_moment
    parts = [calc(f"Deflection, {name.lower()}", shafts.deflection, *plane, *beam) for name, plane in loaded.items()]
    return calc("Deflection at mid-span", shafts.resultant_deflection, *parts)


def bearing_load(calc: Calculation, p: Design) -> float:
    loaded = planes(calc, p, calc("Weight of the tube and paddles", loads.weight, mass(calc, p)))
    parts = [
        calc(f"Reaction, {name.lower()}", shafts.reaction, *plane, ORIGIN, span(calc, p))
        for name, plane in loaded.items()
    ]
    return calc("Load on the nearer bearing", loads.resultant_force, *parts)


class Jam(NamedTuple):
    coupling: float  # N·m at the peak
    work: float  # J done on the object


def jam(calc: Calculation, p: Design, salt: float) -> Jam:
    """A paddle meets an object at the working speed, with `salt` kg in the drum."""
    calc.assume("The object is a spring. It takes up the momentum of rotor and motor while the drive gives its limit.")
    spring = given(physics.WEDGE_STIFFNESS, "N·m/rad", "Stiffness of a wedged object")
    limit = inverter_limit(calc, p.motor_plate, p.torque_limit)
    pushing = calc("That limit at the coupling", drives.output_torque, limit, p.gear_ratio, p.gear_efficiency)
    motor = calc.let(
        "Inertia of the motor, at the coupling", p.motor_inertia * p.gear_ratio**2 * p.gear_efficiency, "kg·m²"
    )
    bed = given(BED_INERTIA, "", "Inertia of the bed, of its mass at the wall") * salt * p.drum_diameter**2 / 4
    inertia = calc.let("Inertia of all that turns", motor + p.rotor_inertia + bed, "kg·m²")
    spare = calc.let("Torque left from friction", pushing - least(p.friction_torque, pushing), "N·m")
    braking = calc.let("Greatest braking torque", (spare**2 + spring * inertia * p.working_speed**2) ** 0.5, "N·m")
    return Jam(
        calc.let("Peak torque on the coupling", pushing + braking * motor / inertia, "N·m"),
        calc.let("Work done on the object", (spare + braking) ** 2 / (2 * spring), "J"),
    )
