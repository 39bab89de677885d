"""What the tests of the machines share."""

import math

from plantbench import Bench, InputError
from plantbench.bench.loading import load_machine


def started(machine, **params):
    bench = Bench(machine, params=params)
    bench.press("reset_pb")
    bench.press("start_pb")
    return bench


def incidents(bench):
    return [incident.name for incident in bench.incidents]


def extreme_parameters(machine, rng):
    """The defaults with about a third of them at an end of their range, where the rules between them allow it."""
    parameters, given = load_machine(machine).parameters_type, {}
    for name, declared in parameters.declared().items():
        if rng.random() < 0.35:
            trial = given | {name: rng.choice(declared.range)}
            try:
                parameters.load(trial)
            except InputError:
                continue
            given = trial
    return given


def abuse(bench, rng, rounds):
    """Random commands, faults, field actions and repairs; yields all values after each round."""
    kind = bench.machine_type
    outputs = [tag for tag in bench.tags.values() if tag.kind == "actuator"]
    for _ in range(rounds):
        bench.set(**{tag.name: rng.random() < 0.7 for tag in outputs if tag.type is bool}, estop_ok=True)
        bench.set(speed_reference=rng.uniform(*bench.tag("speed_reference").range))
        if rng.random() < 0.4:
            fault = rng.choice(list(kind.faults.values()))
            bench.inject(fault.name, None if fault.value is None else rng.choice([None, *fault.range]))
        if rng.random() < 0.15:
            bench.repair()
        if rng.random() < 0.1:
            for action in ("lock_out", rng.choice(list(kind.actions)), "unlock"):
                bench.act(action)
        bench.run_for(rng.uniform(0.01, 4))
        values = bench.read_all()
        assert all(math.isfinite(value) for value in values.values())
        assert [name for name in kind.probes if values[name] < 0 and not name.endswith("torque")] == []
        yield values
