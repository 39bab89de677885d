"""The sandblast station's checks: the elevator's drive and gate, then air, wheel and extraction."""

from plantbench.machines.lift import checks as lift
from plantbench.sizing.checks import Calculation, Checks, given, greatest, least, remedies
from plantbench.sizing.common import rated_torque, relay_load, run_up_torque, start_allowed
from plantbench.sizing.formulas import air, cyclones, cylinders, drives, extraction, loads, motors, plates, stresses
from plantbench.sizing.formulas.constants import ATMOSPHERE, BAR, HOUR, INCH, PSI, RPM
from plantbench.sizing.formulas.series import HOSE_BORES

from . import model, parameters
from .controller import SandblastController as Logic
from .parameters import SandblastParameters as Design

SEA_LEVEL = given(ATMOSPHERE, "Pa", "Pressure of standard air")
CUT_IN = given(Logic.CUT_IN * BAR, "Pa", "Pressure at which the controller starts the compressor")
CUT_OUT = given(Logic.CUT_OUT * BAR, "Pa", "Pressure at which the controller stops the compressor")
LEAST_AIRFLOW = given(Logic.MIN_AIRFLOW / HOUR, "m³/s", "Extraction below which the controller trips")
WHEEL_DRAG = given(parameters.WHEEL_DRAG, "N·m", "Drag of the empty wheel")
WHEEL_SPEED = given(parameters.WHEEL_SPEED, "rad/s", "Speed of the wheel")
GRAIN, VISCOSITY = given(3600, "kg/m³", "Density of a grain"), given(1.861e-5, "Pa·s", "Viscosity of air")
DUST = {15: 0.125, 47.5: 0.18, 90: 0.315, 117.5: 0.12, 137.5: 0.155, 165: 0.105}  # share of its mass, by size in µm
DELIVERY = remedies.value("compressor_delivery", "a larger compressor")
EXTRACTION = remedies.value("extraction_flow", "flow of the extraction")
FAN_MOTORS, WHEEL_MOTORS = remedies.motors("fan_power"), remedies.motors("wheel_power")
FAN_RELAY = remedies.value("fan_overload_setting", "relay setting")
LESS_GRIT = remedies.value("wheel_flow", "less grit")
LOW_AIR = remedies.value("low_air_pressure", "setting of the low-air switch")

checks = Checks()
lift.add_drive_and_gate(checks, CUT_IN)


def _gun_pressure(p: Design) -> float:
    return least(p.gun_pressure, CUT_OUT)


def _gun_air(calc: Calculation, p: Design) -> float:
    return calc("Air that the gun takes", air.jet_flow, p.jet_bore, _gun_pressure(p), p.ambient_pressure)


def _fan(calc: Calculation, p: Design) -> float:
    calc.assume("The motor must cover the fan's own losses as well as the power in the air.")
    return calc(
        "Power at the fan's shaft", extraction.fan_power, p.extraction_flow, p.extraction_pressure, p.fan_efficiency
    )


def _stroke_loss(calc: Calculation, p: Design) -> float:
    """How far the gate's air pulls the receiver down."""
    cylinder = p.cylinder_bore, p.rod_diameter, p.cylinder_stroke, least(p.air_pressure, CUT_OUT), p.ambient_pressure
    stroke = calc("Air for the gate to open and shut", cylinders.air_per_cycle, *cylinder) / 2
    return calc.let("Fall of the receiver in a stroke", stroke * SEA_LEVEL / p.receiver_volume, "Pa")


def _cyclone(calc: Calculation, p: Design) -> float:
    """The share of the dust that it catches."""
    vortex = calc(
        "Vortex exponent", cyclones.vortex_exponent, p.cyclone_diameter, given(298.15, "K", "Temperature of the air")
    )
    shape, loading = (
        given(381.79, "", "Configuration factor"),
        given(0.0036, "kg/m³", "Dust in the air at the design point"),
    )
    caught = []
    for size in DUST:
        time = calc(
            f"Relaxation time at {size} µm", cyclones.relaxation_time, GRAIN, given(size * 1e-6, "m", "Size"), VISCOSITY
        )
        clean = calc(
            f"Efficiency at {size} µm",
            cyclones.grade_efficiency,
            shape,
            time,
            p.extraction_flow,
            p.cyclone_diameter,
            vortex,
        )
        caught.append(calc(f"With the dust's loading, at {size} µm", cyclones.loaded_efficiency, clean, loading))
    shares = [given(share, "", f"Share of the dust at {size} µm") for size, share in DUST.items()]
    return calc("Efficiency of the cyclone", cyclones.overall_efficiency, caught, shares)


@checks.add("Power of the fan's motor", FAN_MOTORS, remedies.value("duct_bore", "a wider duct"))
def fan_power(calc: Calculation, p: Design) -> tuple[float, float]:
    return _fan(calc, p), p.fan_power


@checks.add("Setting of the fan's overload relay", FAN_RELAY)
def fan_relay(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("A relay that is turned up to keep an overloaded motor running no longer protects it.")
    return p.fan_overload_setting, lift.HIGHEST_RELAY


@checks.add("Fan's relay above the running current", FAN_RELAY, FAN_MOTORS)
def fan_current(calc: Calculation, p: Design) -> tuple[float, float]:
    return relay_load(calc, p.fan_plate, _fan(calc, p) / p.fan_power), p.fan_overload_setting


@checks.add("Run-up time of the fan", FAN_MOTORS)
def fan_start(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("It must reach the least extraction in time. Its torque grows with the square of its speed.")
    speed = given(model.FAN_SPEED, "rad/s", "Speed of the fan")
    share = calc.let("Share of that speed to reach", least(LEAST_AIRFLOW / p.extraction_flow, 1), "")
    torque = run_up_torque(calc, p.fan_plate, rated_torque(calc, p.fan_power, speed))
    load = calc("Torque of the fan", drives.shaft_torque, _fan(calc, p), speed) * share**2 / 2
    time = calc("Run-up time", motors.starting_time, p.fan_inertia, share * speed, torque, load)
    watched = given(Logic.AIRFLOW_TIME, "s", "Time that the controller allows")
    return time, start_allowed(calc, p.fan_plate, watched, p.fan_overload_setting)


@checks.add("Extraction above the controller's limit", EXTRACTION, limit=0.95)
def least_flow(calc: Calculation, p: Design) -> tuple[float, float]:
    return LEAST_AIRFLOW, p.extraction_flow


@checks.add("Power of the compressor's motor", remedies.motors("compressor_power"))
def compressor_power(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("One uncooled stage, at the cut-out. It dwells there when the gun takes nearly all that it delivers.")
    thin = calc.let("Intake for each volume of standard air", SEA_LEVEL / p.ambient_pressure, "")
    intake = calc("Flow at the intake", air.intake_flow, p.compressor_delivery, thin)
    duty = intake, CUT_OUT, p.ambient_pressure, p.compressor_efficiency
    return calc("Power at the compressor's shaft", air.compressor_power, *duty), p.compressor_power


@checks.add(
    "Safety valve above the cut-out",
    remedies.value("relief_pressure", "setting of the safety valve"),
    remedies.value("receiver_volume", "a larger receiver"),
)
def safety_valve(calc: Calculation, p: Design) -> tuple[float, float]:
    coast = given(0.6, "s", "Seconds' worth of delivery while the compressor coasts")
    rise = calc.let("Rise after the cut-out", p.compressor_delivery * coast * SEA_LEVEL / p.receiver_volume, "Pa")
    return calc.let("Highest pressure", CUT_OUT + rise, "Pa"), p.relief_pressure


@checks.add("Starts of the compressor's motor", remedies.value("receiver_volume", "a larger receiver"))
def compressor_starts(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The gun blows without a break. The compressor starts against its unloader.")
    swing = calc.let("Air between cut-in and cut-out", p.receiver_volume * (CUT_OUT - CUT_IN) / SEA_LEVEL, "m³")
    gun = _gun_air(calc, p)
    cycles = gun * greatest(p.compressor_delivery - gun, 0) / (p.compressor_delivery * swing)
    return calc.let("Starts an hour", 3600 * cycles, "1/h"), given(60, "1/h", "Starts an hour that a compressor stands")


@checks.add(
    "Time to raise air from an empty receiver",
    DELIVERY,
    remedies.value("receiver_volume", "a smaller receiver"),
    limit=0.9,
)
def charge_time(calc: Calculation, p: Design) -> tuple[float, float]:
    time = p.receiver_volume * p.low_air_pressure / (SEA_LEVEL * p.compressor_delivery)
    return (
        calc.let("Time to reach the low-air switch", time, "s"),
        given(Logic.CHARGE_TIME, "s", "Time that the controller allows"),
    )


@checks.add("Low-air switch below the working pressure", LOW_AIR, remedies.value("air_pressure", "air pressure"))
def low_air_switch(calc: Calculation, p: Design) -> tuple[float, float]:
    return (
        p.low_air_pressure,
        calc.let("Least pressure at the gate", least(p.air_pressure, CUT_IN - _stroke_loss(calc, p)), "Pa"),
    )


@checks.add(
    "Gate at the lowest pressure that the controller allows",
    LOW_AIR,
    remedies.cylinders("cylinder_bore", "rod_diameter"),
)
def gate_at_low_air(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("There the gate must still move, if only slowly.")
    force = lift.plate_force(calc, p) / p.cylinder_efficiency
    return (
        calc("Pressure at which it stalls", cylinders.required_pressure, force, p.cylinder_bore, p.rod_diameter),
        p.low_air_pressure,
    )


@checks.add("Delivery of the compressor", DELIVERY, remedies.value("jet_bore", "a smaller jet"))
def air_delivery(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The gun blows without a break. The gate's few litres an hour come out of the receiver.")
    return _gun_air(calc, p), p.compressor_delivery


@checks.add("Suction of the gun", remedies.value("gun_pressure", "air pressure"), limit=0.8)
def gun_suction(calc: Calculation, p: Design) -> tuple[float, float]:
    return given(model.NO_SUCTION, "Pa", "Pressure below which the gun sucks no grit"), p.gun_pressure


@checks.add("Power of the wheel's motor", WHEEL_MOTORS, LESS_GRIT)
def wheel_power(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Sliding up the blades wastes as much energy as the grit carries away.")
    idle = calc("Power of the empty wheel", drives.shaft_power, WHEEL_DRAG, WHEEL_SPEED)
    return calc.let("Power of the wheel", p.wheel_flow * p.throw_velocity**2 + idle, "W"), p.wheel_power


@checks.add("Run-up time of the wheel", WHEEL_MOTORS, limit=0.9)
def wheel_start(calc: Calculation, p: Design) -> tuple[float, float]:
    torque = run_up_torque(calc, p.wheel_plate, rated_torque(calc, p.wheel_power, WHEEL_SPEED))
    speed = given(Logic.WHEEL_SPEED * RPM, "rad/s", "Speed that it must reach")
    time = calc("Run-up time", motors.starting_time, p.wheel_inertia, speed, torque, WHEEL_DRAG)
    return time, start_allowed(calc, p.wheel_plate, given(Logic.WHEEL_TIME, "s", "Time that the controller allows"))


@checks.add(
    "Impact at the end of the gate's stroke",
    remedies.value("stroke_time", "a slower stroke"),
    remedies.value("impact_energy", "cushions that take"),
)
def gate_impact(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The piston arrives at twice its mean speed. Its masses grow from those of the 50 mm cylinder.")
    piston = given(0.14 / 0.05**2, "kg/m²", "Moving mass at zero stroke, for the bore squared") * p.cylinder_bore**2
    rod = given(1.6 / 0.016**2, "kg/m³", "Mass of a metre of rod, for its diameter squared") * p.rod_diameter**2
    mass = calc("Moving mass", cylinders.moving_mass, piston, rod, p.cylinder_stroke, p.plate_mass)
    return (
        calc(
            "Energy of the impact",
            cylinders.impact_energy,
            mass,
            2 * p.cylinder_stroke / lift.gate_stroke_time(calc, p),
        ),
        p.impact_energy,
    )


@checks.add("Bending of the gate plate", remedies.plates("plate_thickness"))
def gate_plate(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("The plate is as high as its stroke.")
    height, strength = p.cylinder_stroke, given(310e6, "Pa", "Yield strength of hot-rolled 1045")
    stress = calc(
        "Bending stress in the plate", plates.strip_stress, p.gate_load, p.gate_width, height, p.plate_thickness
    )
    return (
        stress,
        calc("Allowed stress in the plate", stresses.allowed_stress, strength, given(0.6, "", "Share of yield")),
    )


@checks.add("Loss in the gun's hose", remedies.sizes("hose_bore", "hose", (bore / INCH for bore in HOSE_BORES), "in"))
def hose_loss(calc: Calculation, p: Design) -> tuple[float, float]:
    loss = calc("Loss in the hose", air.hose_loss, _gun_air(calc, p), p.hose_length, p.hose_bore, _gun_pressure(p))
    return loss, given(10 * PSI, "Pa", "Loss that the reference design allows")


@checks.add("Draught at the work", remedies.value("hood_distance", "a nearer hood"))
def hood_capture(calc: Calculation, p: Design) -> tuple[float, float]:
    mouth = given(0.54, "m", "Width of the hood's mouth"), given(0.74, "m", "Length of the hood's mouth")
    return (
        calc("Flow that the hood needs", extraction.hood_flow, p.capture_velocity, p.hood_distance, *mouth),
        p.extraction_flow,
    )


@checks.add("Inlet velocity of the cyclone", remedies.value("cyclone_diameter", "a larger cyclone"), EXTRACTION)
def cyclone_inlet(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("Above 1.35 times the saltation velocity the cyclone picks its dust up again.")
    inlet = calc.let("Area of the inlet, half by a quarter of the body", p.cyclone_diameter**2 / 8, "m²")
    velocity = calc("Inlet velocity", extraction.mean_velocity, p.extraction_flow, inlet)
    usual = 15.2 <= velocity <= 27.4 and p.cyclone_diameter <= 1
    calc.flag_unless(usual, "a cyclone of this type is for 15.2 to 27.4 m/s at its inlet, and up to 1 m across")
    thin = (
        given(0.9355 / 71e3, "kg/(m³·Pa)", "Density of the air for its pressure, as the reference design has it")
        * p.ambient_pressure
    )
    equivalent = calc("Equivalent velocity", cyclones.equivalent_velocity, GRAIN, thin, VISCOSITY)
    saltation = calc("Saltation velocity", cyclones.saltation_velocity, equivalent, p.cyclone_diameter, velocity)
    return (
        velocity,
        calc.let("Highest inlet velocity", given(1.35, "", "Highest inlet over saltation velocity") * saltation, "m/s"),
    )


@checks.add("Dust in the air at the work", EXTRACTION, LESS_GRIT, limit=0.9)
def dust_level(calc: Calculation, p: Design) -> tuple[float, float]:
    calc.assume("What the cyclone misses comes back. No dust is taken to settle.")
    worked = _cyclone(calc, p)
    calc.flag_unless(p.cyclone_efficiency <= worked + 0.01, "cyclone_efficiency is more than this cyclone can catch")
    dust = calc.let("Dust made", greatest(p.wheel_flow, 1.5 * p.gun_flow) * p.breakage * p.airborne_share, "kg/s")
    level = calc.let("Dust in the air", dust / (p.extraction_flow * least(p.cyclone_efficiency, worked)), "kg/m³")
    return level, given(model.DUST_LIMIT, "kg/m³", "Dust that cakes the duct")


@checks.add("Room in the cyclone's bin", remedies.value("top_up_time", "more frequent rounds"), LESS_GRIT)
def dust_bin(calc: Calculation, p: Design) -> tuple[float, float]:
    dust = calc.let("Dust between two rounds", p.draw * p.breakage * p.airborne_share * p.top_up_time, "kg")
    return dust, given(model.DUST_BIN, "kg", "What the bin holds")


@checks.add("Main beam of the extractor's frame", lift.TUBES)
def extractor_frame(calc: Calculation, p: Design) -> tuple[float, float]:
    size = calc.let("Size of the cyclone", p.cyclone_diameter / given(0.609, "m", "Diameter of the reference one"), "")
    mass = given(134.79, "kg", "Mass of that cyclone") * size**2 + given(model.DUST_BIN + 9, "kg", "Its full bin")
    load = calc("Weight of the cyclone", loads.weight, mass) / 2
    return lift.frame_beam(calc, p, load, given(0.978, "m", "Span of the reference beam") * size)


@checks.air_supply(DELIVERY)
def air_supply(calc: Calculation, p: Design) -> float:
    return p.compressor_delivery
