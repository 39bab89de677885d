"""Nothing is made or lost unseen, whatever the outputs and the faults do."""

from random import Random

import pytest
from pytest import approx
from rigs import EVERYTHING

from plantbench.plant.catalogue import TYPES


@pytest.mark.parametrize("seed", range(6))
def test_material_is_conserved_and_items_never_overlap(rig, seed):
    bench, random = rig(EVERYTHING, seed=seed), Random(seed)
    parts, kind = bench.machine.part.values(), bench.machine_type
    outputs = [tag for tag in list(kind.io_type.tags.values())[2:] if tag.kind == "actuator"]
    for _ in range(300):
        tag = random.choice(outputs)
        rarely = tag.name in ("a_back", "up", "ram_out", "grip")
        bench.set(
            **{tag.name: random.random() < (0.2 if rarely else 0.7) if tag.type is bool else random.uniform(0, 100)}
        )
        if random.random() < 0.15:
            bench.inject(random.choice(list(kind.faults)))
        if random.random() < 0.1:
            bench.repair()
        bench.run_for(random.uniform(0.01, 0.6))
        for material in ("items", "liquid", "bulk"):
            books = [each for each in parts if material in (each.takes, each.gives)]
            entered = sum(each.entered for each in books)
            assert entered == approx(sum(each.held + each.left + each.lost for each in books), rel=1e-9)
        for lane in {each.lane for each in parts if isinstance(each, TYPES["conveyor"])}:
            assert all(a.front <= b.front - b.length + 1e-6 for a, b in zip(lane.items, lane.items[1:], strict=False))
    moved = bench.machine.part
    assert moved["feed"].entered > 3 and moved["sewer"].left > 0 and moved["heap"].left > 0
