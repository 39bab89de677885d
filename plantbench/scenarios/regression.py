"""Turns a replayed take into scenarios: one that reproduces the run, and one that tests a controller against it."""

from dataclasses import replace
from itertools import islice, takewhile
from pathlib import Path

from plantbench.bench.bench import Bench
from plantbench.bench.reference import ProgramFile
from plantbench.clock import SECOND
from plantbench.errors import InputError
from plantbench.scenarios.export import AFTERMATH, Story, scenario_text
from plantbench.scenarios.loader import LONGEST_RUN, load_file
from plantbench.scenarios.reports import writing
from plantbench.scenarios.results import Result
from plantbench.scenarios.runner import run
from plantbench.scenarios.takes import Take

MOST_INPUTS = 100_000  # more could never fit the largest scenario file
GRACE = 5.0  # s that a regression test runs on, for a controller that is slower than the recorded one


def story_of(
    take: Take, replayed: Bench, machine: str | None = None, controller: str | ProgramFile | None = None
) -> Story:
    """`machine` and `controller` name the user's own."""
    incidents = list(dict.fromkeys(name for _, name in take.incidents))
    same_end = f"state == {replayed['state']} and sim_time >= {take.ticks * replayed.tick // 1000}"
    return Story(
        name=f"{replayed.name} as recorded" + (f", with {' and '.join(incidents)}" if incidents else ""),
        machine=machine or replayed.name,
        controller="none" if replayed.controller_type is None else controller or "reference",
        seed=replayed.seed,
        params=take.start.params,
        journal=take.entries(),
        ticks=take.incidents[-1][0] + replayed.ticks_in(AFTERMATH) if incidents else take.ticks,
        tick=replayed.tick,
        incidents=incidents,
        eventually=() if incidents else [same_end],
    )


def write_reproduction(story: Story, replayed: Bench, path: Path) -> Result:
    """The whole run, the PLC's outputs included. Returns the result of playing what was written."""
    _write(story, replayed, path)
    return run(load_file(path)[0])


def write_regression(story: Story, replayed: Bench, path: Path) -> None:
    """The operator's part alone, with a check that a controller which does nothing would fail."""
    actuators = [tag for tag in replayed.tags.values() if tag.kind == "actuator"]
    outputs = {("set", tag.name) for tag in actuators}
    switched = " or ".join(f"changed({tag.name})" for tag in actuators if tag.type is bool)
    operators_part = replace(
        story,
        name="The recorded operation does no harm"
        + "".join(f"; it once caused {name}" for name in story.incidents[:1]),
        controller="reference",
        journal=(entry for entry in story.journal if entry.input[:2] not in outputs),
        ticks=story.ticks + replayed.ticks_in(GRACE),
        incidents=(),
        eventually=[switched or "changed(state)"],
    )
    _write(operators_part, replayed, path)


def _write(story: Story, bench: Bench, path: Path) -> None:
    journal = list(islice(takewhile(lambda entry: entry.tick < story.ticks, story.journal), MOST_INPUTS + 1))
    if len(journal) > MOST_INPUTS or story.ticks * story.tick > LONGEST_RUN * 3600 * SECOND:
        raise InputError(f"{path}: a scenario is written of at most {LONGEST_RUN} h and {MOST_INPUTS} inputs")
    with writing(path) as file:
        file.write(scenario_text(replace(story, journal=journal), bench.machine_type, path.parent))
