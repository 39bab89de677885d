"""What a whole check of each example program costs, in processor time."""

import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import simpy
from harness import EXAMPLES, Failed, Reading
from ticks import TICK, baseline, cost

from plantbench.bench.reference import ProgramFile
from plantbench.plant.built_in import BUILT_IN
from plantbench.scenarios.check import trials
from plantbench.scenarios.check.campaign import Campaign
from plantbench.scenarios.check.directed import Test
from plantbench.scenarios.parallel import fingerprint

BUDGET = 12_000_000  # baseline ticks
TURN = 2000  # of them after each test, so that both sides meet the same load


def campaign_of(machine: str, program: Path) -> Campaign:
    named = ProgramFile(str(program))
    return Campaign(trials.Subject(machine, named, {}, 0, None, fingerprint(machine, named)), program.parent)


def each_machine() -> Iterator[Reading]:
    env = simpy.Environment()
    env.process(baseline(env))
    for name in BUILT_IN:
        yield _timed(name, env)


def _timed(name: str, env: simpy.Environment) -> Reading:
    bare: list[float] = []

    def play(tests: Sequence[Test]) -> Iterator[trials.Outcome]:
        for test in tests:
            yield trials.run((campaign.subject, test))
            bare.append(cost(env.run, env.now + TURN * TICK))

    with tempfile.TemporaryDirectory() as folder:
        started, program = time.process_time(), Path(folder, f"{name}.st")
        program.write_bytes((EXAMPLES / program.name).read_bytes())
        campaign = campaign_of(name, program)
        campaign.run(play)
    if not campaign.passed:
        raise Failed(f"{program.name} does not pass")
    spent, allowed = time.process_time() - started - sum(bare), sum(bare) / (len(bare) * TURN) * BUDGET
    return Reading(f"Check of {program.name}, against 12 million baseline ticks", spent, "s", allowed, must=1, aim=1)
