"""Each parameter, doubled and halved, moves the checks that it should and no others, and moves them the right way."""

from collections import defaultdict
from pathlib import Path

import pytest
import yaml
from designs import mended

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.plant.built_in import BUILT_IN
from plantbench.sizing.report import checks_of
from plantbench.sizing.result import evaluate

TABLE = yaml.safe_load(Path(__file__).with_name("moves.yaml").read_text(encoding="utf-8"))
SIGNS = {"-": {-1}, "?": {-1, 0, 1}}


def expected(text, groups):
    """For each parameter, the ways that it may move the check: 1, -1, and 0 for not at all."""
    ways = defaultdict(set)
    for word in text.split():
        name = word.lstrip("-?")
        for parameter, signs in expected(groups[name], groups).items() if name.isupper() else [(name, {1})]:
            ways[parameter] |= {outer * inner for outer in SIGNS.get(word[0], {1}) for inner in signs}
    return ways


def changed(base, name, factor):
    """As far towards `factor` as the range and the other parameters allow; None if they allow nothing."""
    kind, value = type(base), getattr(base, name)
    low, high = kind.declared()[name].range
    for step in (factor, factor**0.25, factor**0.05):
        other = min(max(value * step, low), high)
        other = round(other) if isinstance(value, int) else other
        try:
            return kind.load(vars(base) | {name: other}) if other != value else None
        except InputError:
            continue
    return None


def moved(machine):
    kind = load_machine(machine)
    base, checks = kind.parameters_type.load(mended(machine)), checks_of(kind).design
    before = {check.id: evaluate(check, base).utilisation for check in checks}
    ways = {check.id: defaultdict(set) for check in checks}
    for name in vars(base):
        for factor, way in ((2, 1), (0.5, -1)):
            for check in checks if (other := changed(base, name, factor)) else ():
                result = evaluate(check, other)
                rise = 1 if result.problem else result.utilisation / before[check.id] - 1
                if abs(rise) > 1e-9:
                    ways[check.id][name].add(way if rise > 0 else -way)
    return ways


@pytest.mark.parametrize("machine", BUILT_IN)
def test_a_parameter_moves_the_checks_that_the_physics_says(machine):
    shared = TABLE["lift"] if machine in ("elevator", "sandblast") else {}
    table, wrong = shared | TABLE[machine], []
    for check, found in moved(machine).items():
        wanted = expected(table[check], table | {"LIFT": shared.get(check) or table.get("LIFT")})
        for name in sorted(wanted.keys() | found.keys()):
            if not (found[name] or {0}) <= (wanted[name] or {0}):
                wrong.append(f"{check}: {name} moves it by {sorted(found[name])}, not {sorted(wanted[name])}")
    assert not wrong, "\n".join(wrong)
