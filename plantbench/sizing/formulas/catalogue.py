"""Stock parts that advice can name, in SI, each table from small to large. Confirm with the maker before ordering."""

from dataclasses import dataclass

from .bearings import BALL, ROLLER


@dataclass(frozen=True)
class Cylinder:
    bore: float  # m
    rod: float  # m
    impact_energy: float  # J, with plain buffers
    cushioned_energy: float | None  # J, with self-adjusting cushions, where they are offered
    piston_mass: float  # kg that move, at zero stroke
    rod_mass: float  # kg for each metre of stroke


@dataclass(frozen=True)
class Bearing:
    name: str
    kind: str
    bore: float  # m
    rating: float  # N, dynamic
    exponent: float  # of the life law


@dataclass(frozen=True)
class Pipe:
    size: float  # nominal, in inches
    schedule: int
    diameter: float  # m, outside
    wall: float  # m

    @property
    def bore(self) -> float:
        return self.diameter - 2 * self.wall


# Festo ADN, to ISO 21287.
COMPACT_CYLINDERS = (
    Cylinder(0.025, 0.010, 0.3, None, 0.05, 0.6),
    Cylinder(0.032, 0.012, 0.4, 1.0, 0.06, 0.9),
    Cylinder(0.040, 0.012, 0.7, 1.7, 0.08, 0.9),
    Cylinder(0.050, 0.016, 1.0, 2.8, 0.14, 1.6),
    Cylinder(0.063, 0.016, 1.3, 4.8, 0.18, 1.6),
    Cylinder(0.080, 0.020, 1.8, 8.0, 0.40, 2.5),
    Cylinder(0.100, 0.020, 2.5, None, 0.57, 2.5),
)

# The bearings of the reference designs.
BEARINGS = (
    Bearing("61806", "deep-groove ball", 0.030, 4_490.0, BALL),
    Bearing("61904", "deep-groove ball", 0.020, 6_370.0, BALL),
    Bearing("UC205", "self-aligning", 0.025, 14_900.0, BALL),
    Bearing("32205 B", "tapered roller", 0.025, 35_800.0, ROLLER),
    Bearing("33205", "tapered roller", 0.025, 47_300.0, ROLLER),
    Bearing("51407", "thrust ball", 0.035, 87_000.0, BALL),
    Bearing("SYJ 100 TF", "self-aligning", 0.100, 124_000.0, BALL),
    Bearing("51313", "thrust ball", 0.065, 128_000.0, BALL),
)

# SITI NHL 70/2, the paddle mixer's gearbox.
HELICAL_GEARBOX_RATIOS = (14.67, 17.55, 20.0, 23.06, 27.0, 32.25)

PIPES = tuple(
    Pipe(size, schedule, diameter / 1000, wall / 1000)
    for size, diameter, *walls in (  # inches; then mm outside, and the walls of schedules 10, 40 and 80
        (1, 33.4, 2.77, 3.38, 4.55),
        (1.5, 48.3, 2.77, 3.68, 5.08),
        (2, 60.3, 2.77, 3.91, 5.54),
        (2.5, 73.0, 3.05, 5.16, 7.01),
        (3, 88.9, 3.05, 5.49, 7.62),
        (3.5, 101.6, 3.05, 5.74, 8.08),
        (4, 114.3, 3.05, 6.02, 8.56),
        (5, 141.3, 3.40, 6.55, 9.53),
        (6, 168.3, 3.40, 7.11, 10.97),
        (8, 219.1, 3.76, 8.18, 12.70),
        (10, 273.0, 4.19, 9.27, 15.09),
        (12, 323.8, 4.57, 10.31, 17.48),
        (14, 355.6, 6.35, 11.13, 19.05),
        (16, 406.4, 6.35, 12.70, 21.44),
        (18, 457.0, 6.35, 14.27, 23.83),
    )
    for schedule, wall in zip((10, 40, 80), walls, strict=True)
)
