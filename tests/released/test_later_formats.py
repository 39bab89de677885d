"""A starting condition of version 2, a recording in parts, and a scenario that names a PLC program and its map."""

import json
from pathlib import Path

from plantbench import Bench
from plantbench.bench import conditions
from plantbench.scenarios import load, run, takes

HERE = Path(__file__).parent


def test_a_condition_with_a_lock_out_is_restored_with_the_supply_cut():
    saved = json.loads((HERE / "condition-2.json").read_text(encoding="utf-8"))
    bench, journal, ticks = conditions.unpack(saved, Bench("elevator"))
    list(bench.replay(journal, ticks))
    assert (bench.time, bench["estop_ok"], bench["elevator_run"]) == (6.63, False, False)


def test_a_split_recording_opens_whole():
    recording = takes.read(HERE / "recording-2-split.jsonl")
    [take] = recording.takes
    assert [entry.input.value for entry in take.journal] == list(range(1, 31))
    assert (take.ticks, recording.cut_short) == (300, False)


def test_a_scenario_runs_its_own_program():
    [scenario] = load(HERE / "scenario-2.yaml")
    result = run(scenario)
    assert result.passed, result.explain()
