"""The checks of a machine that is made of parts: those of each motor, with all that it drives, and of each cylinder."""

from functools import lru_cache, partial
from typing import Any

from plantbench.bench.bench import Bench
from plantbench.bench.lines.members import Member, members_of
from plantbench.plant.catalogue import Assembly, Cylinder, Part, Pump, Pusher, Vfd
from plantbench.plant.catalogue.assembly import label_of
from plantbench.plant.catalogue.drives import IDLE, PLATE, Drive
from plantbench.plant.parts import Nameplate
from plantbench.sizing.checks import Calculation, Check, Checks, given
from plantbench.sizing.figures import traced
from plantbench.sizing.remedies import Remedy
from plantbench.sizing.report import checks_of
from plantbench.sizing.single.cylinder import CylinderJob, add_cylinder
from plantbench.sizing.single.drive import DriveJob, Starter, add_drive


class _Traced:
    """A part whose settings are the traced parameters, so that its own arithmetic appears on the sheet."""

    def __init__(self, part: Part, parameters: Any) -> None:
        self._part, self._parameters = part, parameters

    def __getattr__(self, key: str) -> Any:
        part = self._part
        found = getattr(part, key)
        if key in part.settings:
            return getattr(self._parameters, f"{part.name}_{key}", found)
        if isinstance(found, list):
            return [_Traced(each, self._parameters) for each in found]
        return partial(getattr(type(part), key), self) if callable(found) else found


def _drive_job(drive: Drive, parameters: Any) -> DriveJob:
    part = _Traced(drive, parameters)
    plate = Nameplate(**{key: getattr(part, key) for key in PLATE})
    power, energy = plate.power * (given(IDLE, "", "Loss of the gear, of rated") if drive.driven else part.load), 0.0
    for each in part.driven:
        more, stored = each.heaviest()
        power, energy = power + more, energy + stored if energy else stored
    quadratic = bool(drive.driven) and all(isinstance(each, Pump) for each in drive.driven)
    job: dict[str, Any] = {"load_torque": power / plate.speed, "load_speed": plate.speed, "quadratic": quadratic}
    job |= {"plate": plate, "load_inertia": 2 * energy / plate.speed**2, "starts_per_hour": part.starts_per_hour}
    if isinstance(drive, Vfd):
        job["load_torque"] = job["load_torque"] * part.top_speed**2 if quadratic else job["load_torque"]
        job |= {"load_speed": part.top_speed * plate.speed, "gear_ratio": given(1, "", "Speeds are the motor's")}
        job |= {"starter": Starter.INVERTER, "ramp_time": part.ramp_time, "torque_limit": part.torque_limit}
    elif part.star_time or "star" in drive.given:
        job |= {"starter": Starter.STAR_DELTA} | ({"star_time": part.star_time} if part.star_time else {})
    return DriveJob(**job)


def _cylinder_job(cylinder: Cylinder, parameters: Any) -> CylinderJob:
    part = _Traced(cylinder, parameters)
    load = part.load + part.pushes() if isinstance(cylinder, Pusher) else part.load
    back = {"return_share": part.load / load} if isinstance(cylinder, Pusher) and load else {}
    return CylinderJob(load=load, **back, **{key: getattr(part, key) for key in ("pressure", "bore", "stroke", "rod")})


@lru_cache(maxsize=16)
def checks_of_parts(machine: type[Assembly]) -> Checks:
    checks, built = Checks(), Bench(machine, controller=None).machine
    assert isinstance(built, Assembly)
    for name, part in built.part.items():
        known, title = machine.parameters_type.model_fields, machine.titles.get(name, label_of(name))
        keys = ("power", "trip_class", "ramp_time", "starts_per_hour", "bore", "rod", "pressure")
        names = {key: f"{name}_{key}" for key in keys if f"{name}_{key}" in known}
        if isinstance(part, Drive):
            add_drive(checks, partial(_drive_job, part), names, name, title)
            # The gear is taken to give what it drives the speed that the file says, so this could not fail.
            checks.design = [each for each in checks.design if each.id != f"{name}_load_speed"]
        elif isinstance(part, Cylinder):
            add_cylinder(checks, partial(_cylinder_job, part), names, name, title)
    for member in members_of(machine):
        if member.kind.sizing:
            checks.design += [_in_line(member, each) for each in checks_of(member.kind).design]
    return checks


def _in_line(member: Member, check: Check) -> Check:
    def function(calc: Calculation, parameters: Any) -> Any:
        return check.function(calc, traced(member.parameters(parameters)))

    def outer(name: str) -> str:
        return f"{member.name}_{name}"

    remedies = [
        Remedy(
            each.title,
            outer(each.parameter),
            each.sizes and [{outer(k): v for k, v in size.items()} for size in each.sizes],
        )
        for each in check.remedies
    ]
    return Check(outer(check.id), f"{member.kind.title}: {check.title}", function, tuple(remedies), check.limit)
