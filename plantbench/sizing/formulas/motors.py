"""Induction motors: torque at the working speed, starting, current and protection."""

from collections.abc import Sequence
from math import pi, pow, sqrt

from ._formula import flag_unless, formula, require


@formula
def synchronous_speed(frequency: float, poles: int) -> float:
    """Speed of the rotating field.

    ωs = 4·π·f/p

    frequency: f > 0 [Hz]
    poles: p >= 2 [-] poles, not pairs
    return: ωs [rad/s]

    Limits: the loaded rotor runs slower by its slip, some 1 to 5 %.

    >>> round(synchronous_speed(frequency=60, poles=8), 2)
    94.25
    """
    require(poles % 2 == 0, f"poles come in pairs, so there cannot be {poles:g}")
    return 4 * pi * frequency / poles


@formula
def available_torque(rated_torque: float, base_speed: float, speed: float) -> float:
    """Continuous torque on a variable-frequency drive.

    T = Tn·min(1, ωb/ω)

    rated_torque: Tn > 0 [N·m]
    base_speed: ωb > 0 [rad/s]
    speed: ω > 0 [rad/s] of the motor
    return: T [N·m]

    Limits: constant torque below base speed, constant power above. Flagged above twice base speed, where breakdown
    torque sets the limit. A self-cooled motor needs derating or a separate fan for long runs at low speed.

    >>> round(available_torque(rated_torque=163.5, base_speed=152.9, speed=92.2), 1)
    163.5
    >>> round(available_torque(rated_torque=163.5, base_speed=152.9, speed=229.35), 1)
    109.0
    """
    flag_unless(speed <= 2 * base_speed, "above twice its base speed a motor may not hold constant power")
    return rated_torque * min(1, base_speed / speed)


@formula
def reflected_inertia(inertia: float, ratio: float) -> float:
    """Inertia of a load as the motor feels it through a reduction.

    J1 = J2/i²

    inertia: J2 >= 0 [kg·m²]
    ratio: i > 0 [-]
    return: J1 [kg·m²]

    Limits: a stiff drive without losses.

    >>> round(reflected_inertia(inertia=16.4, ratio=3), 2)
    1.82
    """
    return inertia / ratio**2


@formula
def starting_time(inertia: float, speed: float, motor_torque: float, load_torque: float = 0.0) -> float:
    """Time to run up from rest.

    t = J·ω/(Tm - TL)

    inertia: J > 0 [kg·m²]
    speed: ω > 0 [rad/s]
    motor_torque: Tm > 0 [N·m] mean over the start
    load_torque: 0 <= TL < Tm [N·m] mean over the start
    return: t [s]

    Limits: all at one shaft. Means hide a stall at the dip of the torque curve, so check pull-up torque as well.

    >>> round(starting_time(inertia=1.82, speed=92.7, motor_torque=170, load_torque=15), 1)
    1.1
    """
    return inertia * speed / (motor_torque - load_torque)


@formula
def star_torque(delta_torque: float, voltage_ratio: float = 1.0) -> float:
    """Torque in star of a motor wound to run in delta.

    Ty = Td·u²/3

    delta_torque: Td >= 0 [N·m]
    voltage_ratio: 0 < u <= 1.1 [-] supply over rated voltage
    return: Ty [N·m]

    Limits: both torques at the same speed; saturation is ignored.

    >>> round(star_torque(delta_torque=483))
    161
    """
    return delta_torque * voltage_ratio**2 / 3


@formula
def star_current(delta_current: float) -> float:
    """Line current in star of a motor wound to run in delta.

    Iy = Id/3

    delta_current: Id >= 0 [A] line current
    return: Iy [A]

    Limits: both currents at the same speed and supply voltage.

    >>> round(star_current(delta_current=304))
    101
    """
    return delta_current / 3


@formula
def star_delta_margin(
    rated_torque: float, pull_up_ratio: float, load_torque: float, voltage_ratio: float = 1.0
) -> float:
    """Weakest torque in star over the load that it must accelerate.

    n = kp·Tn·u²/(3·TL)

    rated_torque: Tn > 0 [N·m]
    pull_up_ratio: kp > 0 [-] least torque of the run-up over rated torque
    load_torque: TL > 0 [N·m] greatest during the start, at the motor
    voltage_ratio: 0 < u <= 1.1 [-] supply over rated voltage
    return: n [-]

    Limits: at 1 or less the motor hangs in star and the changeover is a direct start. Check `starting_time` against the
    star time too.

    >>> round(star_delta_margin(rated_torque=322, pull_up_ratio=1.3, load_torque=15), 1)
    9.3
    """
    return star_torque(pull_up_ratio * rated_torque, voltage_ratio) / load_torque


@formula
def three_phase_current(power: float, voltage: float, power_factor: float, efficiency: float) -> float:
    """Line current of a three-phase motor.

    I = P/(√(3)·U·pf·η)

    power: P > 0 [W] at the shaft
    voltage: U > 0 [V] line to line
    power_factor: 0 < pf <= 1 [-]
    efficiency: 0 < η <= 1 [-]
    return: I [A]

    Limits: a balanced supply. Power factor and efficiency fall at part load, so use those of the load in question.

    >>> round(three_phase_current(power=29_840, voltage=440, power_factor=0.85, efficiency=0.91), 1)
    50.6
    """
    return power / (sqrt(3) * voltage * power_factor * efficiency)


@formula
def single_phase_current(power: float, voltage: float, power_factor: float, efficiency: float) -> float:
    """Current of a single-phase motor.

    I = P/(U·pf·η)

    power: P > 0 [W] at the shaft
    voltage: U > 0 [V]
    power_factor: 0 < pf <= 1 [-]
    efficiency: 0 < η <= 1 [-]
    return: I [A]

    Limits: power factor and efficiency are those of the load in question.

    >>> round(single_phase_current(power=746, voltage=220, power_factor=0.78, efficiency=0.72), 1)
    6.0
    """
    return power / (voltage * power_factor * efficiency)


@formula
def overload_setting_in_delta(rated_current: float) -> float:
    """Setting of an overload relay wired inside the delta.

    Ir = In/√(3)

    rated_current: In > 0 [A] line current
    return: Ir [A]

    Limits: the relay is in series with the windings. One in the supply line is set to the rated current itself.

    >>> round(overload_setting_in_delta(rated_current=50.6), 1)
    29.2
    """
    return rated_current / sqrt(3)


@formula
def rms_torque(torques: Sequence[float], durations: Sequence[float]) -> float:
    """Steady torque that heats a motor as much as a duty cycle does.

    Trms = √(Σ(T²·t)/Σ(t))

    torques: T [N·m]
    durations: t > 0 [s]
    return: Trms [N·m]

    Limits: current follows torque, cooling is constant, and the cycle is short against the thermal time constant. A
    start across the line draws far more current than its torque suggests.

    >>> round(rms_torque(torques=[200, 100, 0], durations=[2, 10, 6]), 1)
    100.0
    """
    return sqrt(sum(torque**2 * time for torque, time in zip(torques, durations, strict=True)) / sum(durations))


@formula
def rotor_inertia(rated_torque: float) -> float:
    """Usual inertia of a cage motor.

    J = 0.000155·second²·Tn·(Tn/(pascal·metre³))^0.4

    rated_torque: Tn > 0 [N·m]
    return: J [kg·m²]

    Limits: fitted to catalogue motors of 3 and 25 kW with four poles. Enter the data sheet's figure if you have it.

    >>> round(rotor_inertia(rated_torque=163.5), 2)
    0.19
    """
    return 0.000155 * pow(rated_torque, 1.4)
