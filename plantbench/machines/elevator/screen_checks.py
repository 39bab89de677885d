"""The checks of the three-deck screen that cleans the elevator's grit. It is sized, but not simulated."""

import math
from functools import lru_cache

from plantbench.sizing.checks import Calculation, Checks, given, remedies
from plantbench.sizing.common import ball_rating
from plantbench.sizing.formulas import belts, drives, fatigue, keys, screens, stresses, work
from plantbench.sizing.formulas.constants import MECHANICAL_HP, RPM

from .parameters import ElevatorParameters as Design

CAM = given(0.02, "m", "Lift of a cam"), given(math.pi / 4, "rad", "Angle of its rise")
DECK, SPRINGS = given(10, "kg", "Mass that one cam lifts"), given(26_222, "N/m", "Stiffness of a deck's springs")
DAMPING_RATIO, PRELOAD = given(0.06, "", "Damping ratio of a deck"), given(262, "N", "Preload of a deck's springs")
STATED = "The loads are those that the reference design states for 100 rpm; they are scaled by the cams' peak torque."
STRENGTH = given(365e6, "Pa", "Tensile strength of the camshaft")


@lru_cache(maxsize=8)
def _worst_angle(speed: float) -> float:
    damping = screens.damping(DECK, SPRINGS, DAMPING_RATIO)

    def torque(angle: float) -> float:
        motion = [law(*CAM, angle) for law in (screens.cam_lift, screens.cam_slope, screens.cam_acceleration)]
        lift, slope, acceleration = motion
        return (
            work(screens.contact_force, lift, slope, acceleration, speed, DECK, damping, SPRINGS, PRELOAD).result
            * slope
        )

    return max((math.radians(degrees) for degrees in range(1, 45)), key=torque)


def _cam_torque(calc: Calculation, speed: float) -> float:
    angle = given(_worst_angle(float(speed)), "rad", "Angle of the greatest torque, searched by whole degrees")
    lift = calc("Lift at that angle", screens.cam_lift, *CAM, angle)
    slope = calc("Slope at that angle", screens.cam_slope, *CAM, angle)
    acceleration = calc("Acceleration at that angle", screens.cam_acceleration, *CAM, angle)
    damping = calc("Damping of a deck", screens.damping, DECK, SPRINGS, DAMPING_RATIO)
    force = calc(
        "Force on a cam",
        screens.contact_force,
        lift,
        slope,
        acceleration,
        speed,
        DECK,
        damping,
        SPRINGS,
        PRELOAD,
    )
    return calc("Torque of one cam", screens.cam_torque, force, slope)


def _scale(calc: Calculation, p: Design) -> float:
    calc.assume(STATED)
    stated = given(_cam_torque(Calculation(), 100 * RPM), "N·m", "Torque of one cam at 100 rpm")
    return calc.let("Loads, of the stated ones", _cam_torque(calc, p.screen_speed) / stated, "")


def screen_motor(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("All three cams reach their peak torque at once, and the motor must give that peak.")
    torque = _cam_torque(calc, p.screen_speed)
    return calc("Power of three cams", drives.shaft_power, 3 * torque, p.screen_speed), p.screen_power


def screen_belts(calc: Calculation, p: Design) -> tuple[float, float]:
    base, supplement = (
        given(0.4 * MECHANICAL_HP, "W", "Catalogue power of one Z belt"),
        given(0, "W", "Ratio supplement"),
    )
    factors = given(0.86, "", "Length factor"), given(0.985, "", "Wrap factor")
    rating = calc("Power of one belt", belts.belt_rating, base, supplement, *factors)
    calc.assume("A slow belt's rating grows with its speed, as the power does, so only the torque counts.")
    power = given(1.1 * MECHANICAL_HP, "W", "Design power that the reference design states for the belts") * _scale(
        calc, p
    )
    return calc("Belts needed", belts.belt_count, power, rating), p.screen_belts


def screen_shaft(calc: Calculation, p: Design) -> tuple[float, float]:
    scale = _scale(calc, p)
    limit = calc(
        "Endurance limit of the camshaft",
        fatigue.endurance_limit,
        STRENGTH,
        calc("Surface factor of the camshaft", fatigue.machined_surface_factor, STRENGTH),
        given(0.9, "", "Size factor"),
        reliability=given(0.85, "", "Reliability factor"),
    )
    needed = calc(
        "Diameter that the camshaft needs",
        fatigue.shaft_diameter,
        given(40.08, "N·m", "Alternating moment") * scale,
        given(31.75, "N·m", "Mean torque") * scale,
        limit,
        STRENGTH,
        given(1.5, "", "Safety factor wanted"),
        given(1.25, "", "Notch factor in bending"),
        given(2.2, "", "Notch factor in torsion"),
        mean_moment=given(131.3, "N·m", "Mean moment") * scale,
        alternating_torque=given(29.36, "N·m", "Alternating torque") * scale,
    )
    return needed, p.screen_shaft


def screen_key(calc: Calculation, p: Design) -> tuple[float, float]:
    side, strength = (
        given(0.005, "m", "Side of the square key"),
        given(300e6, "Pa", "Tensile strength of hot-rolled 1006"),
    )

    def stress(case: str, torque: float) -> float:
        key = given(torque, "N·m", f"{case} torque") * _scale(calc, p), p.screen_shaft, side, p.screen_key
        crushing = calc(f"{case} crushing stress in the key", keys.key_crushing, *key)
        shear = calc(f"{case} shear stress in the key", keys.key_shear, *key)
        return calc(f"{case} equivalent stress in the key", stresses.von_mises, crushing, shear)

    limit = calc(
        "Endurance limit of the key",
        fatigue.endurance_limit,
        strength,
        calc("Surface factor of the key", fatigue.hot_rolled_surface_factor, strength),
        given(0.996, "", "Size factor of a 5 mm key"),
        given(0.58, "", "Load factor in shear"),
        given(0.753, "", "Reliability factor, for 99.9 %"),
    )
    acting = stress("Alternating", 29.36), stress("Mean", 31.75)
    safety = calc("Fatigue safety factor of the key", fatigue.goodman_safety, *acting, limit, strength)
    return given(1, "", "Safety factor wanted"), safety


def screen_bearings(calc: Calculation, p: Design) -> tuple[float, float]:
    duty = given(2226, "N", "Radial load on a camshaft bearing") * _scale(calc, p), p.screen_speed, p.bearing_life
    return ball_rating(calc, "Rating that a camshaft bearing needs", *duty), p.screen_bearing_rating


def add_screen(checks: Checks) -> None:
    checks.add("Power of the screen's motor", remedies.motors("screen_power"))(screen_motor)
    checks.add("Number of the screen's V-belts", remedies.value("screen_belts", "more belts"))(screen_belts)
    checks.add("Fatigue of the screen's camshaft", remedies.bars("screen_shaft"))(screen_shaft)
    checks.add("Fatigue of the camshaft's key", remedies.value("screen_key", "a longer key"))(screen_key)
    checks.add("Bearings of the camshaft", remedies.value("screen_bearing_rating", "a bearing rated at least"))(
        screen_bearings
    )
