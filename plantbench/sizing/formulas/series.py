"""Standard sizes, and the next one that will do. In an equation, `table` is a look-up in these."""

from collections.abc import Sequence

from ._formula import formula, require
from .constants import INCH, MECHANICAL_HP

IEC_MOTORS = tuple(round(1000.0 * kilowatts, 3) for kilowatts in (
    0.06, 0.09, 0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55,
    75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500,
))  # fmt: skip
NEMA_MOTORS = tuple(MECHANICAL_HP * horsepower for horsepower in (
    1 / 8, 1 / 6, 1 / 4, 1 / 3, 1 / 2, 3 / 4, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150,
    200, 250, 300, 350, 400, 450, 500,
))  # fmt: skip
CYLINDER_BORES = tuple(mm / 1000 for mm in (8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320))
GEAR_RATIOS = (
    1.0, 1.12, 1.25, 1.4, 1.6, 1.8, 2.0, 2.24, 2.5, 2.8, 3.15, 3.55, 4.0, 4.5, 5.0, 5.6, 6.3, 7.1, 8.0, 9.0, 10.0, 11.2,
    12.5, 14.0, 16.0, 18.0, 20.0, 22.4, 25.0, 28.0, 31.5, 35.5, 40.0, 45.0, 50.0, 56.0, 63.0, 71.0, 80.0, 90.0, 100.0,
)  # fmt: skip
METRIC_BARS = tuple(mm / 1000 for mm in (6, 8, 10, 12, 14, 16, 18, 20, 22, *range(25, 100, 5), *range(100, 251, 10)))
INCH_BARS = tuple(round(quarters * INCH / 4, 5) for quarters in range(2, 25))
METRIC_BOLTS = tuple(mm / 1000 for mm in (3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30, 36, 42, 48, 56, 64))
HOSE_BORES = tuple(round(inches * INCH, 7) for inches in (1 / 4, 5 / 16, 3 / 8, 1 / 2, 3 / 4, 1, 1.25, 1.5, 2))


def _next(needed: float, sizes: Sequence[float]) -> float:
    enough = [size for size in sizes if size >= needed * (1 - 1e-12)]  # an exact fit must not step up
    require(bool(enough), f"{needed:.5g} is more than the largest size, {max(sizes):.5g}")
    return min(enough)


@formula
def next_size(needed: float, sizes: Sequence[float]) -> float:
    """Least of any list of sizes that is enough.

    xn = table(x)

    needed: x > 0 [-] in the unit of the sizes
    sizes: xs > 0 [-] in any order
    return: xn [-]

    Limits: refused beyond the largest size.

    >>> round(next_size(needed=20.97, sizes=[14.67, 17.55, 20, 23.06, 27]), 2)
    23.06
    """
    return _next(needed, sizes)


@formula
def next_iec_motor(power: float) -> float:
    """Least IEC motor rating that is enough.

    Pn = table(P)

    power: P > 0 [W]
    return: Pn [W]

    Limits: 0.06 to 500 kW, before any derating for altitude or heat.

    >>> round(next_iec_motor(power=2105))
    2200
    """
    return _next(power, IEC_MOTORS)


@formula
def next_nema_motor(power: float) -> float:
    """Least NEMA motor rating that is enough.

    Pn = table(P)

    power: P > 0 [W]
    return: Pn [W]

    Limits: 1/8 to 500 hp, before any derating for altitude or heat.

    >>> round(next_nema_motor(power=2105) / MECHANICAL_HP, 1)
    3.0
    """
    return _next(power, NEMA_MOTORS)


@formula
def next_cylinder_bore(bore: float) -> float:
    """Least ISO cylinder bore that is enough.

    Dn = table(D)

    bore: D > 0 [m]
    return: Dn [m]

    Limits: 8 to 320 mm. A larger bore has a thicker rod, so check the retracting force again.

    >>> round(next_cylinder_bore(bore=0.0433), 2)
    0.05
    """
    return _next(bore, CYLINDER_BORES)


@formula
def next_gear_ratio(ratio: float) -> float:
    """Least nominal gear ratio (series R20) that is enough.

    iN = table(i)

    ratio: i > 0 [-]
    return: iN [-]

    Limits: 1 to 100. A maker's exact ratios differ a little: pass them to `next_size`.

    >>> round(next_gear_ratio(ratio=20.97), 1)
    22.4
    """
    return _next(ratio, GEAR_RATIOS)


@formula
def next_metric_bar(diameter: float) -> float:
    """Least metric round bar that is enough.

    dn = table(d)

    diameter: d > 0 [m]
    return: dn [m]

    Limits: 6 to 250 mm, with no allowance for machining.

    >>> round(next_metric_bar(diameter=0.0601), 3)
    0.065
    """
    return _next(diameter, METRIC_BARS)


@formula
def next_inch_bar(diameter: float) -> float:
    """Least round bar in quarter inches that is enough.

    dn = table(d)

    diameter: d > 0 [m]
    return: dn [m]

    Limits: 1/2 to 6 in, with no allowance for machining.

    >>> round(next_inch_bar(diameter=0.0297), 5)
    0.03175
    """
    return _next(diameter, INCH_BARS)


@formula
def next_metric_bolt(diameter: float) -> float:
    """Least first-choice metric bolt that is enough.

    dn = table(d)

    diameter: d > 0 [m]
    return: dn [m]

    Limits: M3 to M64, by the diameter of the shank.

    >>> round(next_metric_bolt(diameter=0.013), 3)
    0.016
    """
    return _next(diameter, METRIC_BOLTS)


@formula
def next_hose_bore(bore: float) -> float:
    """Least air hose that is enough.

    dn = table(d)

    bore: d > 0 [m]
    return: dn [m]

    Limits: 1/4 to 2 in.

    >>> round(next_hose_bore(bore=0.009), 6)
    0.009525
    """
    return _next(bore, HOSE_BORES)


@formula
def interpolate(at: float, low: float, high: float, low_value: float, high_value: float) -> float:
    """Value between two rows of a catalogue table.

    y = y1 + (y2 - y1)·(x - x1)/(x2 - x1)

    at: x [-]
    low: x1 <= x [-]
    high: x2 >= x [-]
    low_value: y1 [-]
    high_value: y2 [-]
    return: y [-]

    Limits: a straight line, in the table's own units; refused outside the two rows.

    >>> round(interpolate(at=180, low=175, high=190, low_value=4.53, high_value=5.39), 2)
    4.82
    """
    require(low < high, "the two rows are the same")
    return low_value + (high_value - low_value) * (at - low) / (high - low)
