"""The checks of one pneumatic cylinder. Each is `function(calc, job) -> (demand, capacity)`."""

import warnings
from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields
from typing import Any, Self

from pydantic import model_validator

from plantbench.plant import Parameters, assumed, design
from plantbench.plant.units import BAR, LITRE, MINUTE, MM
from plantbench.sizing.checks import Calculation, Checks, given, greatest, remedies
from plantbench.sizing.common import LOAD_FACTOR, STEEL_MODULUS
from plantbench.sizing.formulas import columns, cylinders, sections
from plantbench.sizing.report import Part

Figures = tuple[float, float]
L_PER_MIN = LITRE / MINUTE


@dataclass(frozen=True, kw_only=True)
class CylinderJob:
    """A cylinder and what is asked of it, in SI. A rod, valve or hose left at 0 is the usual one for the bore."""

    load: float
    pressure: float
    bore: float
    stroke: float
    rod: float = 0.0
    return_share: float = given(1, "", "Load on the retracting stroke, of the load")
    efficiency: float = given(0.9, "", "Share of the force that the seals leave")
    load_ratio: float = LOAD_FACTOR
    valve_flow: float = 0.0
    hose_bore: float = 0.0
    hose_length: float = given(2, "m", "Hose from the valve to the cylinder")
    # Each of the rest serves one check, which `add_cylinder` leaves out unless it is asked for.
    stroke_time: float = 0.0
    moving_mass: float = 0.0
    cushion_energy: float = 0.0
    cycle_rate: float = 0.0
    air_supply: float = 0.0


def _rod(job: CylinderJob) -> float:
    return job.rod or given(remedies.standard_rod(job.bore), "m", "Rod of the standard cylinder of this bore")


def extend_force(calc: Calculation, job: CylinderJob) -> Figures:
    needed = calc("Theoretical force needed", cylinders.required_force, job.load, job.efficiency, job.load_ratio)
    return needed, calc("Theoretical force, extending", cylinders.extend_force, job.bore, job.pressure)


def retract_force(calc: Calculation, job: CylinderJob) -> Figures:
    load = job.load * job.return_share
    needed = calc("Theoretical force needed to retract", cylinders.required_force, load, job.efficiency, job.load_ratio)
    return needed, calc("Theoretical force, retracting", cylinders.retract_force, job.bore, _rod(job), job.pressure)


def rod_buckling(calc: Calculation, job: CylinderJob) -> Figures:
    calc.assume("Both ends swivel, so the column is twice the stroke long. A guided rod bears more.")
    rod, strength = _rod(job), given(350e6, "Pa", "Yield strength of the rod")
    slender = calc("Slenderness of the rod", columns.slenderness, 2 * job.stroke, rod / 4, given(1, "", "Pinned ends"))
    area = calc("Area of the rod", sections.round_area, rod)
    buckles = calc("Load that buckles it", columns.critical_load, area, slender, STEEL_MODULUS, strength)
    return job.load, calc.let("Load allowed", buckles / given(5, "", "Safety against buckling"), "N")


def stroke_time(calc: Calculation, job: CylinderJob) -> Figures:
    valve = job.valve_flow or calc.let(
        "Usual valve for the bore", given(4, "m/s", "Nominal flow over the square of the bore") * job.bore**2, "m³/s"
    )
    hose = job.hose_bore or calc.let(
        "Usual hose for the bore", greatest(job.bore / 10, given(0.003, "m", "Least")), "m"
    )
    in_hose = calc("Flow of the hose", cylinders.hose_exhaust, hose, job.hose_length)
    flow = calc("Flow of the exhaust", cylinders.exhaust_flow, valve, in_hose)
    delay = given(0.05, "s", "Time in which the valve shifts")
    return calc("Shortest stroke", cylinders.stroke_time, job.bore, job.stroke, flow, delay), job.stroke_time


def cushioning(calc: Calculation, job: CylinderJob) -> Figures:
    calc.assume("The throttles are set to the time allowed, and the piston arrives at twice its mean speed.")
    speed = 2 * job.stroke / job.stroke_time
    return calc("Energy of the impact", cylinders.impact_energy, job.moving_mass, speed), job.cushion_energy


def air_use(calc: Calculation, job: CylinderJob) -> Figures:
    air = calc("Air for one cycle", cylinders.air_per_cycle, job.bore, _rod(job), job.stroke, job.pressure)
    return calc.let("Mean use of air", air * job.cycle_rate, "m³/s"), job.air_supply


def add_cylinder(
    checks: Checks, job: Callable[[Any], CylinderJob], names: Mapping[str, str], prefix: str = "", title: str = ""
) -> None:
    """`job` is given the parameters. `names` has the parameter behind each field of the job that advice may change."""

    def add(function: Callable[..., Figures], text: str, *settable: str, sized: bool = False) -> None:
        mends = [remedies.value(names[each], _ADVICE[each]) for each in settable if each in names]
        if sized and "bore" in names:
            mends.insert(0, remedies.cylinders(names["bore"], names.get("rod", "")))
        checks.add_for(job, function, text, *mends, prefix=prefix, title=title)

    add(extend_force, "Force as it extends", "pressure", sized=True)
    add(retract_force, "Force as it retracts", "pressure", sized=True)
    add(rod_buckling, "Buckling of the rod", sized=True)
    if "stroke_time" in names:
        add(stroke_time, "Time of a stroke", "valve_flow", "hose_bore", "stroke_time")
    if "cushion_energy" in names:
        add(cushioning, "Impact at the end of the stroke", "stroke_time", "cushion_energy")
    if "air_supply" in names:
        add(air_use, "Air used", "air_supply")


_ADVICE = {
    "pressure": "air pressure",
    "valve_flow": "a larger valve",
    "hose_bore": "a wider hose",
    "stroke_time": "a slower stroke",
    "cushion_energy": "a shock absorber",
    "air_supply": "a larger supply",
}


# `load` is the trade's word, and the class keeps its method of that name.
with warnings.catch_warnings(action="ignore"):

    class CylinderParameters(Parameters):
        load: float = design(500, "N", "Load on the rod, with its friction", (0, 100e3))  # type: ignore[assignment]
        return_share: float = assumed(1, "", "Load on the retracting stroke, of the load", (0, 100), "%")
        pressure: float = design(6 * BAR, "Pa", "Gauge pressure at the valve", (0.5 * BAR, 12 * BAR), "bar")
        bore: float = design(50 * MM, "m", "Bore of the cylinder", (8 * MM, 320 * MM), "mm")
        rod: float = design(0, "m", "Rod; 0 for the standard one", (0, 100 * MM), "mm")
        stroke: float = design(100 * MM, "m", "Stroke", (1 * MM, 3), "mm")
        efficiency: float = assumed(0.9, "", "Share of the force that the seals leave", (0.3, 1))
        load_ratio: float = assumed(0.7, "", "Share of the force that the load may take", (0.1, 1))
        stroke_time: float = assumed(2, "s", "Time allowed for a stroke", (0.06, 120))
        valve_flow: float = assumed(0, "m^3/s", "Nominal flow of the valve; 0 for the usual one", (0, 1), "L/min")
        hose_bore: float = assumed(0, "m", "Bore of the hoses; 0 for the usual one", (0, 50 * MM), "mm")
        hose_length: float = assumed(2, "m", "Hose from the valve to the cylinder", (0, 100))
        moving_mass: float = assumed(1, "kg", "Mass that moves, with the piston and rod", (0.001, 20e3))
        cushion_energy: float = assumed(1, "J", "Impact that the end cushion is rated for", (0.001, 10e3))
        cycle_rate: float = assumed(6 / MINUTE, "1/s", "Cycles out and back", (0, 10), "1/min")
        air_supply: float = assumed(1000 * L_PER_MIN, "m^3/s", "Standard air to spare", (L_PER_MIN, 2), "L/min")

        @model_validator(mode="after")
        def _rod_fits(self) -> Self:
            if self.rod >= self.bore:
                raise ValueError(f"rod must be less than the bore, {self.bore / MM:g} mm")
            return self


_NAMES = {each.name: each.name for each in fields(CylinderJob)}
CYLINDER = Part("cylinder", "Pneumatic cylinder", CylinderParameters, Checks())
add_cylinder(CYLINDER.sizing, lambda p: CylinderJob(**vars(p)), _NAMES)
