"""A long run keeps only a bounded journal in memory, and its recording misses nothing."""

import pytest

from plantbench.bench.bench import Bench
from plantbench.errors import InputError
from plantbench.realtime import timecontrols
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.timecontrols import TimeControls
from plantbench.scenarios import replay, takes
from plantbench.scenarios.recording import record


def turn(pacer, tag, values):
    """One value a tick. Returns the longest that the journal was."""
    longest = 0
    for value in values:
        pacer.bench("agitator").set(**{tag: value})
        pacer.step()
        longest = max(longest, len(pacer.bench("agitator").journal))
    return longest


def replayed(take):
    assert replay.replay(take, replay.make_bench(take, None, None), "take").status == "passed"
    return [entry.input.value for entry in take.journal]


def test_with_a_real_plc_nothing_is_kept_but_the_recording(tmp_path):
    pacer = Pacer([Bench("agitator", controller=None)])
    TimeControls(pacer)
    with record(pacer, tmp_path / "run.jsonl"):
        assert turn(pacer, "speed_reference", range(1, 500)) == 0
    [take] = takes.read(tmp_path / "run.jsonl").takes
    assert replayed(take) == list(range(1, 500))


async def test_past_the_cap_rewind_says_why_it_is_off_and_a_restore_starts_afresh(tmp_path, monkeypatch):
    monkeypatch.setattr(timecontrols, "LONGEST_JOURNAL", 50)
    pacer = Pacer([Bench("agitator"), Bench("elevator")])
    controls = TimeControls(pacer)
    with record(pacer, tmp_path / "run.jsonl"):
        assert turn(pacer, "dose_time", range(100, 150)) == 50
        at_the_cap = controls.capture("agitator")
        assert turn(pacer, "dose_time", range(150, 300)) == 0
        with pytest.raises(InputError, match="too many inputs"):
            await controls.rewind("agitator", 1)
        with pytest.raises(InputError, match="too many inputs"):
            controls.capture("agitator")
        await controls.rewind("elevator", 1)
        assert await controls.restore("agitator", at_the_cap)
        turn(pacer, "dose_time", range(400, 410))  # past the cap in its very first tick
    first, second = (take for take in takes.read(tmp_path / "run.jsonl").takes if take.start.machine == "agitator")
    assert replayed(first) == list(range(100, 300))
    assert replayed(second) == [*range(100, 150), *range(400, 410)]
