"""What the drive has to turn. All parts share one pitch-line speed, so their drags add as forces."""

from plantbench.plant.units import GRAVITY, RPM

from .carousel import PITCH, RAISED, Carousel
from .line import STAR_POCKETS, Line
from .parameters import FillerParameters

CHAIN_MASS = 3.185  # kg/m
CHAIN_ON_STRIP, BOTTLE_ON_CHAIN, BOTTLE_ON_DECK, BOTTLE_ON_GUIDE = 0.40, 0.35, 0.30, 0.25
STAR_CURVATURE = 0.6129 * (7 / 0.20905 + 8 / 0.160) / STAR_POCKETS  # of the carousel's; the mean over loaded pockets
BREAKAWAY = 0.5  # more friction at rest than in motion
BREAKAWAY_SPEED = 0.5 * RPM  # by which that has faded


class Load:
    """Friction and inertia at the carousel's shaft. `weigh` takes stock of the bottles, once a station."""

    def __init__(self, p: FillerParameters, carousel: Carousel, line: Line) -> None:
        self._p, self._carousel, self._line = p, carousel, line
        self.cam_friction = p.cam_friction
        self.strip_friction = CHAIN_ON_STRIP
        self.weigh()

    def weigh(self) -> None:
        p, carousel, line = self._p, self._carousel, self._line
        lifted = [bottle.volume for place in RAISED if (bottle := carousel.places[place])]
        on_lifts = len(lifted) * p.bottle_mass + sum(lifted) * p.product_density
        on_cam = (len(RAISED) * p.lift_mass + on_lifts) * GRAVITY + len(lifted) * p.spring_force

        carried = [bottle.volume for bottle in line.pockets if bottle]
        in_stars = len(carried) * p.bottle_mass + sum(carried) * p.product_density

        # The conveyor is as full as the stars that feed it, and slides under the bottles that are held back.
        places = p.conveyor_length / (PITCH * p.carousel_radius)
        riding = in_stars / STAR_POCKETS * places
        held = riding * min((line.room.capacity - line.room.count) / places, 1.0)
        conveyor = (2 * CHAIN_MASS * p.conveyor_length + riding) * self.strip_friction + held * BOTTLE_ON_CHAIN

        radius = p.carousel_radius
        self._sliding = (on_cam * self.cam_friction + (in_stars * BOTTLE_ON_DECK + conveyor) * GRAVITY) * radius
        self._centrifugal = in_stars * BOTTLE_ON_GUIDE * STAR_CURVATURE * radius**2
        liquid = carousel.tank.volume * p.product_density * p.tank_diameter**2 / 8
        self.inertia = p.carousel_inertia + liquid + on_lifts * radius**2

    def torque(self, speed: float) -> float:
        if speed < BREAKAWAY_SPEED:
            return self._sliding * (1 + BREAKAWAY * (1 - speed / BREAKAWAY_SPEED))
        return self._sliding + self._centrifugal * speed * speed


class Star:
    """A star wheel on its torque limiter. A jam wedges ever tighter, until the limiter lets go or the drive stalls."""

    STIFFNESS = 5000.0  # N·m at the carousel for each radian that it turns into a jam
    RATCHETING = 0.2  # share of its setting that a released limiter still drags
    TOUGHNESS = 210.0  # J of work on a jam that bend the star

    def __init__(self, name: str, limiter_torque: float) -> None:
        self.name = name
        self._release_angle = limiter_torque / self.STIFFNESS
        self.free()

    def free(self) -> None:
        self.jammed = self.released = False
        self.overrun = 0.0  # rad that the carousel has turned since the jam
        self.work = 0.0  # J

    def turn(self, angle: float) -> float:
        """Turn the carousel by `angle` against the jam; returns the torque that resists."""
        self.overrun += angle
        self.released = self.overrun >= self._release_angle
        torque = self.STIFFNESS * (self.RATCHETING * self._release_angle if self.released else self.overrun)
        self.work += torque * angle
        return torque
