"""The filler's checks: its drive, valves and line, then the parts that carry the tank."""

import math

from plantbench.sizing.checks import Calculation, Checks, Drive, counted, given, greatest, least, remedies
from plantbench.sizing.common import drive_plot, geared_torque, inverter_drive, inverter_limit, stated
from plantbench.sizing.formulas import conveyors, drives, filling, hoppers, loads, motors, sections
from plantbench.sizing.formulas.constants import FOOT, LBF, MM, POUND

from . import frame_checks as frame
from .controller import FillerController as Logic
from .frame_checks import VALVES
from .load import BOTTLE_ON_CHAIN, BOTTLE_ON_DECK, BOTTLE_ON_GUIDE, BREAKAWAY, CHAIN_MASS, CHAIN_ON_STRIP, Star
from .parameters import RING_RATIO, TOP_SPEED
from .parameters import FillerParameters as Design

RING = given(RING_RATIO, "", "Ratio from the gearmotor's pinion to the carousel")
TOP = given(TOP_SPEED, "rad/s", "Carousel speed at the top of the ramp")
LOW = given(Logic.LOW_LEVEL * MM, "m", "Level at which the controller stops the carousel")
FULL = given(Logic.REFILL_TO * MM, "m", "Level at which the controller shuts the supply")
CHAIN = given(CHAIN_MASS, "kg/m", "Mass of the slat chain")
ON_STRIP = given(CHAIN_ON_STRIP, "", "Friction of the chain on its strips")
ON_CHAIN = given(BOTTLE_ON_CHAIN, "", "Friction of a bottle on the chain")
ON_DECK = given(BOTTLE_ON_DECK, "", "Friction of a bottle on the deck")
ON_GUIDE = given(BOTTLE_ON_GUIDE, "", "Friction of a bottle on the guide")
STARS = {
    name: (counted(bottles, f"Bottles in the {name} star"), given(radius, "m", f"Radius of the reference {name} star"))
    for name, bottles, radius in (("transfer", 7, 0.20905), ("capper", 5, 0.16), ("exit", 3, 0.16))
}
MOTORS = remedies.motors("motor_power")
LARGER_VALVES = remedies.value("valve_area", "larger valves")
SHORTER_RAMP = remedies.value("ramp_time", "a shorter ramp")
SLOWER = remedies.value("rated_speed", "a lower setting of the speed dial")

checks = Checks()


def _pitch_speed(calc: Calculation, p: Design) -> float:
    calc.assume("Carousel, stars and conveyor share one pitch-line speed, so their drags add as forces.")
    return calc("Pitch-line speed", drives.surface_speed, p.rated_speed, p.carousel_radius)


def _bottle(calc: Calculation, p: Design) -> float:
    return calc.let("Mass of a filled bottle", p.bottle_mass + p.bottle_volume * p.product_density, "kg")


def _star_drags(calc: Calculation, p: Design, mass: float, case: str) -> list[float]:
    drags = []
    for name, (bottles, reference) in STARS.items():
        radius = reference * frame.scale(calc, p)
        speed = calc(f"Speed of the {name} star", drives.angular_speed, _pitch_speed(calc, p), radius)
        drags.append(
            calc(
                f"Drag of the {name} star, {case}",
                conveyors.star_wheel_drag,
                bottles,
                mass,
                radius,
                speed,
                ON_DECK,
                ON_GUIDE,
            )
        )
    return drags


def _design_bottle(calc: Calculation, p: Design) -> float:
    return calc.let("Mass of the design bottle", greatest(p.heaviest_bottle, _bottle(calc, p)), "kg")


def _design_cam_load(calc: Calculation, p: Design) -> float:
    calc.assume("The design case has the heaviest bottle on every lift, every spring compressed, and a worn cam.")
    mass, factor = _design_bottle(calc, p) + p.lift_mass, given(1.5, "", "Safety factor on the cam's load")
    return calc("Load on the cam, design case", conveyors.cam_load, VALVES, mass, p.spring_force, factor)


def _design_cam_drag(calc: Calculation, p: Design) -> float:
    friction = greatest(p.worn_cam_friction, p.cam_friction)
    return calc("Drag of the cam, design case", loads.friction_force, _design_cam_load(calc, p), friction)


def _chain_pull(calc: Calculation, p: Design) -> float:
    calc.assume("The conveyor is full of the heaviest bottles, and slides under all of them.")
    heavier = _design_bottle(calc, p) / given(4.05, "kg", "Mass of the reference design's heaviest bottle")
    length, touching = p.conveyor_length, given(18 * POUND / FOOT, "kg/m", "Mass of those bottles, touching")
    product = calc.let("Mass of the design bottles, touching", touching * heavier ** (2 / 3), "kg/m")
    back = calc("Pull of the return run", conveyors.sliding_pull, length, CHAIN, ON_STRIP)
    carrying = calc("Pull of the carrying run", conveyors.sliding_pull, length, CHAIN + product, ON_STRIP)
    slipping = calc("Pull under held bottles", conveyors.sliding_pull, length, product, ON_CHAIN)
    factors = given(1.1, "", "Start factor"), given(0.9, "", "Slip factor")
    return calc("Pull in the chain", conveyors.chain_pull, back, carrying, slipping, *factors)


def _filling(calc: Calculation, p: Design, level: float) -> tuple[float, float]:
    flow = calc("Flow of one valve", filling.valve_flow, p.discharge_coefficient, p.valve_area, level + p.valve_head)
    time = calc("Time to fill", filling.fill_time, p.bottle_volume, flow)
    arc = given(math.radians(240), "rad", "Arc over which a valve is open")
    return time, calc("Time for which a valve is open", filling.fill_window, arc, p.rated_speed)


def _rate(calc: Calculation, p: Design) -> float:
    return calc("Bottles filled", filling.container_rate, VALVES, p.rated_speed)


def _draw(calc: Calculation, p: Design) -> float:
    return calc("Product drawn", filling.product_demand, _rate(calc, p), p.bottle_volume)


def _tank_area(calc: Calculation, p: Design) -> float:
    return calc("Section of the tank", sections.round_area, p.tank_diameter)


def _inertia(calc: Calculation, p: Design) -> float:
    """At the motor."""
    volume = calc("Product in the tank", hoppers.cylinder_volume, p.tank_diameter, p.working_level)
    liquid = volume * p.product_density * p.tank_diameter**2 / 8
    bottles = VALVES * _bottle(calc, p) * p.carousel_radius**2
    inertia = calc.let("Inertia of the carousel, product and bottles", p.carousel_inertia + liquid + bottles, "kg·m²")
    return p.motor_inertia + calc("That inertia at the motor", motors.reflected_inertia, inertia, _ratio(calc, p))


def _ratio(calc: Calculation, p: Design) -> float:
    return calc.let("Ratio from the motor to the carousel", p.gear_ratio * RING, "")


def _limit(calc: Calculation, p: Design) -> float:
    """At the rated speed of the carousel, where a motor above its base speed has the least torque."""
    return inverter_limit(calc, p.motor_plate, p.torque_limit, p.rated_speed * _ratio(calc, p))


def _stopping_time(calc: Calculation, p: Design, ramp: float) -> float:
    calc.assume("The drive follows its ramp down, unless that takes more than its torque limit. Friction is left out.")
    at_limit = _inertia(calc, p) * p.rated_speed * _ratio(calc, p) / _limit(calc, p)
    return calc.let("Time to stop", greatest(ramp * p.rated_speed / TOP, at_limit), "s")


def _running_torque(calc: Calculation, p: Design) -> float:
    """At the gearmotor's pinion."""
    calc.assume(
        "The running case has the chosen bottle on 18 raised lifts and all along the conveyor, with no safety factor."
    )
    mass, raised = _bottle(calc, p), counted(18, "Lifts that are raised at once")
    load = calc("Load on the cam, running", conveyors.cam_load, raised, mass + p.lift_mass, p.spring_force)
    cam = calc("Drag of the cam, running", loads.friction_force, load, p.cam_friction)
    riding = calc.let("Bottles' mass on a metre of conveyor", mass * VALVES / (2 * math.pi * p.carousel_radius), "kg/m")
    conveyor = calc(
        "Pull of the conveyor, running", conveyors.sliding_pull, p.conveyor_length, 2 * CHAIN + riding, ON_STRIP
    )
    force = calc(
        "Force at the pitch line, running", loads.total_force, [cam, conveyor, *_star_drags(calc, p, mass, "running")]
    )
    carousel = calc("Running torque at the carousel", drives.torque_of_force, force, p.carousel_radius)
    return calc("Running torque at the pinion", drives.input_torque, carousel, RING)


@checks.add("Power of the motor", MOTORS)
def motor_power(calc: Calculation, p: Design) -> tuple[float, float]:
    cam, mass = _design_cam_drag(calc, p), _design_bottle(calc, p)
    calc.assume(
        "This is the reference design's own criterion: it is far above the running load, and has no gear losses."
    )
    speed = _pitch_speed(calc, p)
    conveyor = calc("Force set aside for the conveyor", drives.linear_force, p.conveyor_power, speed)
    forces = [cam, greatest(conveyor, _chain_pull(calc, p)), *_star_drags(calc, p, mass, "design case")]
    force = calc("Force at the pitch line, design case", loads.total_force, forces)
    return calc("Power needed", drives.linear_power, force, speed), p.motor_power


@checks.add("Running torque at the gearbox output", MOTORS, remedies.gear_ratios("gear_ratio"))
def drive_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    demand = _running_torque(calc, p)
    speed = calc("Speed of the pinion", drives.input_speed, p.rated_speed, RING)
    rated = p.motor_power / stated(p.motor_plate, "speed") * p.gear_ratio * p.drive_efficiency
    calc.plot(lambda: drive_plot(rated, stated(p.motor_plate, "speed") / p.gear_ratio, p.torque_limit, speed, demand))
    return (
        demand,
        geared_torque(calc, p.motor_power, stated(p.motor_plate, "speed"), speed, p.gear_ratio, p.drive_efficiency),
    )


@checks.add("Torque to break away and follow the ramp", MOTORS, remedies.value("ramp_time", "a longer ramp"))
def start_torque(calc: Calculation, p: Design) -> tuple[float, float]:
    running = calc(
        "Running torque at the motor", drives.input_torque, _running_torque(calc, p), p.gear_ratio, p.drive_efficiency
    )
    ramping = calc.let("Torque to follow the ramp", _inertia(calc, p) * TOP * _ratio(calc, p) / p.ramp_time, "N·m")
    breakaway = given(1 + BREAKAWAY, "", "Friction at rest, of running friction")
    demand = calc.let("Starting torque at the motor", breakaway * running + ramping, "N·m")
    return demand, _limit(calc, p)


@checks.add("Time to fill a bottle", SLOWER, LARGER_VALVES)
def fill_time(calc: Calculation, p: Design) -> tuple[float, float]:
    held = Logic.REFILL_FROM * MM <= p.working_level <= FULL
    calc.flag_unless(held, "working_level is not the level that the reference controller holds")
    return _filling(calc, p, p.working_level)


@checks.add("Time to fill at the lowest level that the controller allows", SLOWER, LARGER_VALVES)
def low_level_fill(calc: Calculation, p: Design) -> tuple[float, float]:
    return _filling(calc, p, LOW)


@checks.add("Scatter of the fill", remedies.value("fill_scatter", "a sharper cut-off"))
def short_bottles(calc: Calculation, p: Design) -> tuple[float, float]:
    return calc.let("Greatest shortfall", given(3, "", "Standard deviations") * p.fill_scatter, ""), p.fill_tolerance


@checks.add("Supply to the tank", remedies.value("supply_flow", "a larger supply"), SLOWER)
def tank_supply(calc: Calculation, p: Design) -> tuple[float, float]:
    return _draw(calc, p), p.supply_flow


@checks.add(
    "Refill below the high-level switch",
    remedies.value("high_level", "a higher switch"),
    remedies.value("supply_flow", "a smaller supply"),
)
def freeboard(calc: Calculation, p: Design) -> tuple[float, float]:
    late = p.supply_stroke_time / 2 + given(0.3, "s", "Lag of the level transmitter and the controller")
    rise = calc.let(
        "Rise while the supply shuts, with the carousel at rest", p.supply_flow * late / _tank_area(calc, p), "m"
    )
    return calc.let("Highest level", FULL + rise, "m"), p.high_level


@checks.add("Product left for a stop at low level", remedies.value("tank_diameter", "a wider tank"), SHORTER_RAMP)
def tank_reserve(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The supply is lost. The carousel ramps to rest, and the 16 bottles under open valves go on filling.")
    drawn = _draw(calc, p) * _stopping_time(calc, p, p.ramp_time) / 2 + counted(16, "Open valves") * p.bottle_volume
    left = calc.let("Product at the low level", LOW * _tank_area(calc, p), "m³")
    return calc.let("Product drawn after the stop is asked for", drawn, "m³"), left


@checks.add("Stroke of the supply valve", remedies.value("supply_stroke_time", "a faster valve"), limit=0.9)
def valve_stroke(calc: Calculation, p: Design) -> tuple[float, float]:
    return p.supply_stroke_time, given(Logic.VALVE_TIME, "s", "Time that the controller allows the valve")


@checks.add("Room for a bottle at each station", remedies.value("carousel_radius", "a larger carousel"))
def bottle_pitch(calc: Calculation, p: Design) -> tuple[float, float]:
    share = p.bottle_volume / given(0.004, "m³", "Content of the reference design's largest bottle")
    diameter = calc.let("Diameter of a bottle", given(0.15, "m", "Diameter of that one") * share ** (1 / 3), "m")
    return diameter, calc.let("Pitch of the stations", 2 * math.pi * p.carousel_radius / VALVES, "m")


@checks.add("Output against the rest of the line", SLOWER)
def line_rate(calc: Calculation, p: Design) -> tuple[float, float]:
    return _rate(calc, p), least(p.infeed_rate, p.cap_rate, p.outfeed_rate)


@checks.add(
    "Caps and room left for a stop",
    SHORTER_RAMP,
    remedies.value("cap_reserve", "a longer cap chute"),
    remedies.value("discharge_reserve", "a longer discharge"),
)
def line_reserve(calc: Calculation, p: Design) -> tuple[float, float]:
    time = given(Logic.SWITCH_FILTER, "s", "Filter on the line's switches") + _stopping_time(calc, p, p.ramp_time) / 2
    passed = calc.let("Bottles that pass after a switch opens", _rate(calc, p) * time + 2, "")
    return passed, least(p.cap_reserve, p.discharge_reserve)


@checks.add(
    "Work on a jammed star before the quick stop ends",
    remedies.value("limiter_torque", "limiter setting"),
    remedies.value("quick_stop_time", "a quicker stop"),
)
def star_jam(calc: Calculation, p: Design) -> tuple[float, float]:
    stiffness = given(Star.STIFFNESS, "N·m/rad", "Stiffness of a jam")
    drag = given(Star.RATCHETING, "", "Drag of a released limiter, of its setting") * p.limiter_torque
    overrun = p.rated_speed * (_stopping_time(calc, p, p.quick_stop_time) / 2 + given(0.05, "s", "Time to react"))
    work = calc.let("Work on the jam", p.limiter_torque**2 / (2 * stiffness) + drag * overrun, "J")
    return work, given(Star.TOUGHNESS, "J", "Work that bends a star")


@checks.add("Pull in the conveyor's chain", remedies.value("conveyor_length", "a shorter conveyor"))
def conveyor_chain(calc: Calculation, p: Design) -> tuple[float, float]:
    limit = given(195 * LBF, "N", "The lower of the two catalogue limits that the reference design gives")
    return _chain_pull(calc, p), limit


@checks.add("Fatigue of the pinion's teeth", remedies.value("pinion_face", "a wider face"))
def pinion(calc: Calculation, p: Design) -> tuple[float, float]:
    speed = calc("Speed of the pinion", drives.input_speed, p.rated_speed, RING)
    return given(2, "", "Safety factor wanted"), frame.pinion_safety(calc, p, speed)


@checks.add("Lifting shaft in compression and bending", remedies.bars("lifting_shaft"))
def lifting_shaft(calc: Calculation, p: Design) -> tuple[float, float]:
    return frame.shaft_usage(calc, p), given(1, "", "The rule's limit")


@checks.add("Stress in the column tube", remedies.bars("column_diameter"))
def column_tube(calc: Calculation, p: Design) -> tuple[float, float]:
    torque = calc("Torque in the column", drives.torque_of_force, _design_cam_drag(calc, p), p.carousel_radius)
    return frame.column_stress(calc, p, torque)


@checks.add("Thrust bearing under the tank", remedies.value("thrust_bearing_rating", "a bearing rated at least"))
def thrust_bearing(calc: Calculation, p: Design) -> tuple[float, float]:
    return frame.thrust_rating(calc, p), p.thrust_bearing_rating


@checks.add("Thickness of the tank's floor", remedies.plates("tank_floor"))
def tank_floor(calc: Calculation, p: Design) -> tuple[float, float]:
    return frame.floor_thickness(calc, p), p.tank_floor


@checks.add("Thickness of the lift plate", remedies.plates("lift_plate"))
def lift_plate(calc: Calculation, p: Design) -> tuple[float, float]:
    return frame.lift_plate_thickness(calc, p, _design_cam_load(calc, p)), p.lift_plate


@checks.add("Bending of the conveyor's channels", remedies.plates("channel_wall"))
def conveyor_frame(calc: Calculation, p: Design) -> tuple[float, float]:
    return frame.channel_stress(calc, p)


@checks.drive(MOTORS)
def drive(calc: Calculation, p: Design) -> Drive:
    return inverter_drive(calc, p.motor_plate, p.torque_limit, p.starts_per_hour)
