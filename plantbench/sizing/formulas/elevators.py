"""Belt-and-bucket elevators. Belt length and shaft load are in `belts`."""

from math import acos, ceil, sqrt

from ._formula import flag_unless, formula
from .constants import GRAVITY, HOUR, MECHANICAL_HP


@formula
def pulley_face(belt_width: float, belt_thickness: float) -> float:
    """Face width of the pulleys.

    F = 1.2·(w + e)

    belt_width: w > 0 [m]
    belt_thickness: 0 < e < w [m]
    return: F [m]

    Limits: a rule of proportion for small elevators.

    >>> round(pulley_face(belt_width=0.16, belt_thickness=0.01016), 3)
    0.204
    """
    return 1.2 * (belt_width + belt_thickness)


@formula
def pulley_diameter(face: float) -> float:
    """First choice of the pulleys' diameter.

    D = 0.75·F

    face: F > 0 [m]
    return: D [m]

    Limits: a rule of proportion; the belt maker's least diameter for the plies applies as well.

    >>> round(pulley_diameter(face=0.204), 3)
    0.153
    """
    return 0.75 * face


@formula
def bucket_count(belt_length: float, pitch: float) -> int:
    """Buckets on a belt.

    N = ceil(L/s)

    belt_length: L > 0 [m]
    pitch: 0 < s < L [m]
    return: N [-]

    Limits: rounded up, so one gap is short.

    >>> bucket_count(belt_length=6.481, pitch=0.1778)
    37
    """
    return ceil(belt_length / pitch * (1 - 1e-12))  # an exact fit must not round up


@formula
def throw_speed(diameter: float) -> float:
    """Least head-pulley speed for centrifugal discharge.

    ω = √(2·g/D)

    diameter: D > 0 [m]
    return: ω [rad/s]

    Limits: the load is taken at the pulley's rim, which is on the safe side.

    >>> round(throw_speed(diameter=0.153), 2)
    11.32
    """
    return sqrt(2 * GRAVITY / diameter)


@formula
def throw_ratio(speed: float, diameter: float) -> float:
    """Centrifugal force on a bucket's load over its weight.

    c = ω²·D/(2·g)

    speed: ω >= 0 [rad/s]
    diameter: D > 0 [m]
    return: c [-]

    Limits: the load is taken at the pulley's rim. From 1 up the discharge is centrifugal.

    >>> round(throw_ratio(speed=11.519, diameter=0.153), 3)
    1.035
    """
    return speed**2 * diameter / (2 * GRAVITY)


@formula
def release_angle(throw_ratio: float) -> float:
    """Angle past the top of the head pulley at which the load leaves.

    β = acos(min(c, 1))

    throw_ratio: c >= 0 [-]
    return: β [rad]

    Limits: zero stands for centrifugal discharge, at or before the top.

    >>> round(release_angle(throw_ratio=0.5), 3)
    1.047
    """
    return acos(min(throw_ratio, 1))


@formula
def bucket_load(volume: float, fill: float, bulk_density: float) -> float:
    """Mass in one bucket.

    m = Vb·φ·ρ

    volume: Vb > 0 [m³]
    fill: 0 < φ <= 1 [-]
    bulk_density: ρ > 0 [kg/m³]
    return: m [kg]

    Limits: bulk density, not the density of a grain.

    >>> round(bucket_load(volume=0.6456e-3, fill=0.75, bulk_density=1535), 3)
    0.743
    """
    return volume * fill * bulk_density


@formula
def capacity(bucket_load: float, belt_speed: float, pitch: float) -> float:
    """Mass flow of an elevator.

    Q = m·v/s

    bucket_load: m >= 0 [kg]
    belt_speed: v >= 0 [m/s]
    pitch: s > 0 [m]
    return: Q [kg/s]

    Limits: every bucket fills alike and none spills.

    >>> round(capacity(bucket_load=0.7433, belt_speed=0.8812, pitch=0.1778), 3)
    3.684
    """
    return bucket_load * belt_speed / pitch


@formula
def lifting_power(flow: float, height: float, line_load: float) -> float:
    """Power to lift the flow, with an allowance for losses.

    P = 1.6·Q·g·H·(1 + 0.4·q·H/tonne)

    flow: Q >= 0 [kg/s]
    height: H > 0 [m]
    line_load: q >= 0 [kg/m] of material on the belt
    return: P [W]

    Limits: empirical. It leaves out digging, which dominates a short elevator: check `effective_pull` too.

    >>> round(lifting_power(flow=3.684, height=3, line_load=4.18))
    174
    """
    return 1.6 * flow * GRAVITY * height * (1 + 0.4 * line_load * height / 1000)


@formula
def quick_power(flow: float, height: float) -> float:
    """Power of an elevator by rule of thumb.

    P = (H/metre)·(Q·hour/tonne)/170·hp

    flow: Q >= 0 [kg/s]
    height: H > 0 [m]
    return: P [W]

    Limits: stated for more than 20 t/h, and flagged below that.

    >>> round(quick_power(flow=13.4, height=3))
    635
    """
    tonnes_an_hour = flow * HOUR / 1000
    flag_unless(tonnes_an_hour > 20, "the rule of thumb for elevator power is stated for more than 20 t/h")
    return height * tonnes_an_hour / 170 * MECHANICAL_HP


@formula
def hanging_weight(belt_mass: float, bucket_mass: float, pitch: float, height: float) -> float:
    """Tension from the belt and empty buckets of one leg.

    T0 = (B + b/s)·g·H

    belt_mass: B >= 0 [kg/m]
    bucket_mass: b >= 0 [kg]
    pitch: s > 0 [m]
    height: H > 0 [m]
    return: T0 [N]

    Limits: a vertical elevator.

    >>> round(hanging_weight(belt_mass=1.637, bucket_mass=0.2087, pitch=0.1778, height=3), 1)
    82.7
    """
    return (belt_mass + bucket_mass / pitch) * GRAVITY * height


@formula
def effective_pull(bucket_load: float, pitch: float, height: float, digging_height: float) -> float:
    """Pull that lifts the load and digs it out of the boot.

    Te = m·g·(H + H0)/s

    bucket_load: m >= 0 [kg]
    pitch: s > 0 [m]
    height: H > 0 [m]
    digging_height: H0 >= 0 [m] 6.1 for close buckets, 9.1 for spaced ones
    return: Te [N]

    Limits: a vertical elevator. Working from the flow gives the same, since m/s is flow over belt speed.

    >>> round(effective_pull(bucket_load=0.743, pitch=0.1778, height=3, digging_height=6.096))
    373
    """
    return bucket_load * GRAVITY * (height + digging_height) / pitch


@formula
def peak_tension(effective_pull: float, hanging_weight: float, drive_factor: float) -> float:
    """Tight-side tension at the head pulley.

    Tm = max(T0 + Te, (1 + K)·Te)

    effective_pull: Te >= 0 [N]
    hanging_weight: T0 >= 0 [N]
    drive_factor: K > 0 [-] 0.97 for a bare pulley, 0.80 for a lagged one
    return: Tm [N]

    Limits: steady running with half a turn of wrap. The slack side has Tm - Te.

    >>> round(peak_tension(effective_pull=373, hanging_weight=82.7, drive_factor=0.97))
    735
    """
    return max(hanging_weight + effective_pull, (1 + drive_factor) * effective_pull)


@formula
def unit_tension(tension: float, belt_width: float) -> float:
    """Tension for each metre of belt width.

    t = Tm/w

    tension: Tm >= 0 [N]
    belt_width: w > 0 [m]
    return: t [N/m]

    Limits: compare it with the working tension of the belt and of its splice.

    >>> round(unit_tension(tension=735, belt_width=0.16))
    4594
    """
    return tension / belt_width
