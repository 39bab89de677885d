"""A lock-out in a recording, as each version of the format holds it."""

from pathlib import Path

import pytest

from plantbench.scenarios import replay


@pytest.mark.parametrize(
    ("file", "estop_ok", "incidents"),
    [("recording-1-lock-out.jsonl", True, []), ("recording-2.jsonl", False, ["unsafe_access"])],
)
def test_a_job_straight_after_the_lock_ends_as_it_did(file, estop_ok, incidents):
    [take] = replay.read(Path(__file__).with_name(file)).takes
    bench = replay.make_bench(take, None, None)
    for _ in bench.replay(take.journal, take.ticks):
        pass
    assert (bench["estop_ok"], [each.name for each in bench.incidents]) == (estop_ok, incidents)
