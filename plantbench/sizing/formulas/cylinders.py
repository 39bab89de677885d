"""Pneumatic cylinders. Pressures are gauge unless a row says otherwise."""

from math import cbrt, pi, sqrt

from ._formula import formula
from .constants import ATMOSPHERE, GRAVITY


@formula
def gate_load(normal_force: float, friction: float, mass: float) -> float:
    """Force to lift a vertical slide gate.

    W = μ·N + m·g

    normal_force: N >= 0 [N] of the material on the plate
    friction: 0 <= μ <= 2 [-]
    mass: m >= 0 [kg] of the plate
    return: W [N]

    Limits: grit in the guides can raise the friction severalfold.

    >>> round(gate_load(normal_force=3678.75, friction=0.15, mass=0.462), 1)
    556.3
    """
    return friction * normal_force + mass * GRAVITY


@formula
def required_force(load: float, efficiency: float, load_factor: float) -> float:
    """Theoretical cylinder force to select for a load.

    Ft = W/(η·λ)

    load: W >= 0 [N]
    efficiency: 0 < η <= 1 [-]
    load_factor: 0 < λ <= 1 [-] share of the force that the load may take
    return: Ft [N]

    Limits: a load factor of 0.7 suits ordinary speeds; fast strokes need 0.5 or less.

    >>> round(required_force(load=556.3, efficiency=0.9, load_factor=0.7))
    883
    """
    return load / (efficiency * load_factor)


@formula
def required_bore(force: float, pressure: float, rod: float = 0.0) -> float:
    """Least bore that gives a force.

    D = √(4·Ft/(π·p) + d²)

    force: Ft > 0 [N] theoretical
    pressure: p > 0 [Pa]
    rod: d >= 0 [m] zero if the working stroke extends
    return: D [m]

    Limits: no back pressure.

    >>> round(required_bore(force=883, pressure=6e5), 4)
    0.0433
    """
    return sqrt(4 * force / (pi * pressure) + rod**2)


@formula
def extend_force(bore: float, pressure: float, efficiency: float = 1.0) -> float:
    """Force of a cylinder as it extends.

    F = η·p·π·D²/4

    bore: D > 0 [m]
    pressure: p >= 0 [Pa]
    efficiency: 0 < η <= 1 [-] 1 gives the catalogue's theoretical force
    return: F [N]

    Limits: at rest or slow, with no back pressure.

    >>> round(extend_force(bore=0.05, pressure=6e5))
    1178
    """
    return efficiency * pressure * pi * bore**2 / 4


@formula
def retract_force(bore: float, rod: float, pressure: float, efficiency: float = 1.0) -> float:
    """Force of a cylinder as it retracts.

    F = η·p·π·(D² - d²)/4

    bore: D > 0 [m]
    rod: 0 < d < D [m]
    pressure: p >= 0 [Pa]
    efficiency: 0 < η <= 1 [-] 1 gives the catalogue's theoretical force
    return: F [N]

    Limits: at rest or slow, with no back pressure.

    >>> round(retract_force(bore=0.05, rod=0.016, pressure=6e5))
    1057
    """
    return efficiency * pressure * pi * (bore**2 - rod**2) / 4


@formula
def required_pressure(force: float, bore: float, rod: float = 0.0) -> float:
    """Least pressure that gives a force.

    p = 4·Ft/(π·(D² - d²))

    force: Ft >= 0 [N] theoretical
    bore: D > 0 [m]
    rod: 0 <= d < D [m] zero if the working stroke extends
    return: p [Pa]

    Limits: measured at the cylinder, with no back pressure.

    >>> round(required_pressure(force=883, bore=0.05, rod=0.016) / 1e5, 1)
    5.0
    """
    return 4 * force / (pi * (bore**2 - rod**2))


@formula
def moving_mass(piston_mass: float, rod_mass: float, stroke: float, load_mass: float) -> float:
    """Mass that hits the end of the stroke.

    m = m0 + q·s + mL

    piston_mass: m0 > 0 [kg] at zero stroke
    rod_mass: q >= 0 [kg/m]
    stroke: s > 0 [m]
    load_mass: mL >= 0 [kg]
    return: m [kg]

    Limits: only what moves counts, not friction or the cylinder's body.

    >>> round(moving_mass(piston_mass=0.14, rod_mass=1.6, stroke=0.1, load_mass=0.462), 3)
    0.762
    """
    return piston_mass + rod_mass * stroke + load_mass


@formula
def impact_energy(mass: float, speed: float) -> float:
    """Energy that the end cushion must absorb.

    E = m·v²/2

    mass: m > 0 [kg]
    speed: v >= 0 [m/s] at impact
    return: E [J]

    Limits: the speed at impact can be twice the mean speed of the stroke.

    >>> round(impact_energy(mass=0.762, speed=0.4), 3)
    0.061
    """
    return mass * speed**2 / 2


@formula
def allowed_impact_speed(energy: float, mass: float) -> float:
    """Fastest that a piston may hit the end of its stroke.

    v = √(2·E/m)

    energy: E > 0 [J] the catalogue's limit
    mass: m > 0 [kg]
    return: v [m/s]

    Limits: the catalogue's own speed limit applies as well.

    >>> round(allowed_impact_speed(energy=2.8, mass=0.762), 2)
    2.71
    """
    return sqrt(2 * energy / mass)


@formula
def air_per_cycle(bore: float, rod: float, stroke: float, pressure: float, ambient: float = ATMOSPHERE) -> float:
    """Standard air used by one stroke out and one back.

    V = π·(2·D² - d²)/4·s·(p + pa)/(101325·pascal)

    bore: D > 0 [m]
    rod: 0 < d < D [m]
    stroke: s > 0 [m]
    pressure: p >= 0 [Pa]
    ambient: pa > 0 [Pa] absolute
    return: V [m³]

    Limits: double acting, at constant temperature; hoses and dead space are extra.

    >>> round(air_per_cycle(bore=0.05, rod=0.016, stroke=0.1, pressure=6e5), 4)
    0.0026
    """
    return pi * (2 * bore**2 - rod**2) / 4 * stroke * (pressure + ambient) / ATMOSPHERE


@formula
def hose_exhaust(bore: float, length: float) -> float:
    """Volume of a cylinder that a hose alone lets out in a second.

    qh = 2938.4·metre/second·d²/√(L/d·(metre/d)^(1/4) + 510)

    bore: d > 0 [m]
    length: L >= 0 [m]
    return: qh [m³/s]

    Limits: smooth tube, choked, so that the flow does not depend on the pressure.

    >>> round(hose_exhaust(bore=0.006, length=2) * 1000, 2)
    2.56
    """
    return 2938.4 * bore**2 / sqrt(length / bore**1.25 + 510)


@formula
def exhaust_flow(valve_flow: float, hose_flow: float) -> float:
    """Volume of a cylinder that its valve and hose let out in a second.

    q = 1/((4/Qn)³ + 1/qh³)^(1/3)

    valve_flow: Qn > 0 [m³/s] nominal, from 6 to 5 bar
    hose_flow: qh > 0 [m³/s]
    return: q [m³/s]

    Limits: the exhaust is choked. Fittings and silencers are left out.

    >>> round(exhaust_flow(valve_flow=0.01, hose_flow=0.00256) * 1000, 2)
    2.01
    """
    return cbrt(1 / ((4 / valve_flow) ** 3 + 1 / hose_flow**3))


@formula
def stroke_time(bore: float, stroke: float, flow: float, delay: float = 0.0) -> float:
    """Shortest time of a retracting stroke, which lets out the full bore.

    t = t0 + π·D²·s/(4·q)

    bore: D > 0 [m]
    stroke: s > 0 [m]
    flow: q > 0 [m³/s] of the exhaust
    delay: t0 >= 0 [s] of the valve
    return: t [s]

    Limits: the throttles are open, and the load leaves at least 1 bar of back pressure. Accelerating is left out.

    >>> round(stroke_time(bore=0.1, stroke=0.2, flow=0.002, delay=0.05), 2)
    0.84
    """
    return delay + pi * bore**2 * stroke / (4 * flow)
