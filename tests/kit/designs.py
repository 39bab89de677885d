"""Seeded designs from across the allowed ranges, and what they do in the simulation. The benchmark uses them too."""

import math
import random

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.controllers.packml import State
from plantbench.plant.derived import sources
from plantbench.sizing.advice import applied
from plantbench.sizing.mended import mended_values
from plantbench.sizing.report import advice_for, checks_of
from plantbench.sizing.result import evaluate

PRODUCTS = {
    "shredder": "mass_shredded",
    "filler": "bottles_good",
    "elevator": "mass_lifted",
    "sandblast": "mass_blasted",
    "mixer": "mass_good",
    "agitator": "volume_good",
}
MODES = {  # how else the panel can be set
    "sandblast": {"gun_selected": True},
    "mixer": {"speed_setpoint": 90},
    "agitator": {"speed_setpoint": 600},
}
AT_LOAD = {  # these checks allow for more than a plain run meets, so the two loads are made the same
    "shredder": lambda p: {"blade_force": 10},
    "elevator": lambda p: {"bucket_fill": 0.1},
    "mixer": lambda p: {"batch_factor": 1, "initial_mass": p.batch_mass, "chopper_start_torque": p.chopper_torque},
    "agitator": lambda p: {"start_factor": 1},
}
WEAK = {  # the checks of a motor or a cylinder, with the parameter that weakens each
    "shredder": {"drive_torque": "motor_power"},
    "filler": {"drive_torque": "motor_power"},
    "elevator": {"drive_torque": "motor_power", "gate_cylinder": "air_pressure"},
    "sandblast": {"fan_power": "fan_power", "wheel_power": "wheel_power", "compressor_power": "compressor_power"},
    "mixer": {"gate_cylinder": "air_pressure", "drive_torque": "motor_power", "chopper_power": "chopper_power"},
    "agitator": {"drive_torque": "motor_power"},
}


def mended(machine):
    return {name.text(): value.text() for name, value in mended_values(load_machine(machine))}


def worked(machine, name, parameters):
    return evaluate(next(each for each in checks_of(load_machine(machine)).design if each.id == name), parameters)


def drawn(machine, rng):
    """The mended design with a quarter of its parameters anywhere in their ranges. The state at power-up stays."""
    kind = load_machine(machine).parameters_type
    parameters = kind.load(mended(machine))
    for name, declared in kind.declared().items():
        if name.startswith("initial_") or rng.random() > (0.05 if name in sources(kind) else 0.25):
            continue
        low, high = declared.range
        value = math.exp(rng.uniform(math.log(low), math.log(high))) if low > 0 else rng.uniform(low, high)
        whole = kind.model_fields[name].annotation is int
        parameters = applied(parameters, {name: repr(round(value) if whole else value)}) or parameters
    return parameters


def sound(machine, seed):
    """A drawn design after taking advice until every check passes, unflagged; None if the advice does not get there."""
    rng = random.Random(f"{machine} {seed}")
    parameters, checks = drawn(machine, rng), checks_of(load_machine(machine)).design
    for _ in range(6):
        results = []
        for check in checks:
            results.append(result := evaluate(check, parameters))
            if not result.passed:
                if not (found := advice_for(result, parameters)):
                    return None
                parameters = applied(parameters, rng.choice(found).settings)
        if all(result.passed for result in results):
            return None if any(result.flags for result in results) else parameters
    return None


def weaknesses(machine, parameters):
    """Each motor and cylinder is weakened until its check fails three times over. Yields the check, and the trouble."""
    if machine in AT_LOAD:
        parameters = type(parameters).load(vars(parameters) | AT_LOAD[machine](parameters))
    for check, name in WEAK[machine].items():
        if check == "chopper_power" and parameters.batch_mass < 0.3 * parameters.drum_capacity:
            continue  # it is checked buried, and this batch does not bury it
        weak = parameters
        while weak and worked(machine, check, weak).utilisation < 3:
            weak = applied(weak, {name: repr(getattr(weak, name) * 0.8)})
        if weak:
            yield check, next(filter(None, (trouble(machine, weak, panel, 600) for panel in panels(machine))), "")


def panels(machine):
    return [{}, *([MODES[machine]] if machine in MODES else [])]


def trouble(machine, parameters, panel, seconds):
    """What goes wrong in `seconds` of production, or in the time to the first product; nothing if all is well."""
    bench = Bench(machine, params=parameters)
    bench.set(**panel)
    bench.press("reset_pb")
    bench.run_for(1)
    bench.press("start_pb")
    while bench.time < seconds or not (bench[PRODUCTS[machine]] or bench.time > 20 * seconds):
        bench.run_for(1)
        if "gun_selected" in panel:
            bench.set(deadman_held=bench["state"] == State.EXECUTE)
        if bench.incidents:
            return f"{bench.incidents[0].name} at {bench.time:.0f} s"
        if bench["trip_code"]:
            return f"{bench.machine.io_type.trips(bench['trip_code']).name} at {bench.time:.0f} s"
    return "" if bench[PRODUCTS[machine]] else "no product"
