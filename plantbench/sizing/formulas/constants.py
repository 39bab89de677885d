"""Physical constants, and the SI value of the trade's other units: ``6 * BAR`` is in Pa, ``speed / RPM`` in rpm."""

from math import pi

GRAVITY = 9.80665  # m/s²
ATMOSPHERE = 101_325.0  # Pa

RPM = pi / 30
MM = 1e-3
INCH = 0.0254
FOOT = 12 * INCH
HOUR = 3600.0
POUND = 0.45359237
LBF = POUND * GRAVITY
MECHANICAL_HP = 550 * FOOT * LBF  # 745.7 W; a nameplate's is `plant.units.ELECTRICAL_HP`, 746 W
HP = MECHANICAL_HP  # its released name
MPA = 1e6
BAR = 1e5
PSI = LBF / INCH**2
CFM = FOOT**3 / 60
