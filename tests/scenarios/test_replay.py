import json
import random
import re
from pathlib import Path

import pytest
from places import KIT

from plantbench import Bench, InputError
from plantbench.bench.journal import Input
from plantbench.realtime.pacer import Pacer
from plantbench.scenarios import load, recording, regression, run
from plantbench.scenarios.export import Story, scenario_text
from plantbench.scenarios.recording import record

ODD = f"{KIT / 'odd_machine.py'}:Odd"


def jam(bench):
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_for(4)
    bench.inject("soft_jam")
    bench.run_for(8)


@pytest.fixture
def lines(write):
    """Records a run in r.jsonl, and gives its lines."""
    bench = Bench("shredder", seed=7, params={"motor_power": "28 kW"})
    with record(bench, "r.jsonl"):
        jam(bench)
    return Path("r.jsonl").read_text().splitlines(keepends=True)


def test_a_run_replays_to_the_same_trace_with_reports(command, lines):
    status, said = command("replay", "r.jsonl", "--html", "out", "--trace", "out", "--scenario", "s.yaml")
    assert status == 0
    assert said.startswith("Take 1, shredder: 12.62 s and 3 inputs replay to the same trace\n")
    assert sorted(path.suffix for path in Path("out").iterdir()) == [".csv", ".html", ".vcd"]
    assert command("test", "s.yaml")[0] == 0
    assert command("replay", "r.jsonl", "--scenario", "s.yaml")[0] == 2


def test_a_difference_is_placed_in_time_and_named(command, lines):
    status, said = command("replay", "r.jsonl", "--controller", "logic.py:LongStar")
    assert status == 1
    assert "at 4.00 s the trace differs from the recording; they agree up to 3.00 s" in said
    assert "state: recorded 6 EXECUTE, now 3 STARTING" in said


def test_a_difference_of_one_tick_between_two_checkpoints_is_noticed(command, lines):
    blink = {"take": 0, "tick": 150, "input": ["press", "jog_forward_pb", 0.01]}
    at = next(index for index, line in enumerate(lines) if '"tick":200' in line)
    Path("r.jsonl").write_text("".join([*lines[:at], json.dumps(blink) + "\n", *lines[at:]]))
    status, said = command("replay", "r.jsonl")
    assert (status, "they agree up to 1.00 s" in said) == (1, True)


@pytest.mark.parametrize("tail", ["", '{"take":0,"ti', "\0" * 50])
def test_a_recording_cut_short_opens_up_to_its_last_whole_entry(command, lines, tail):
    at = next(index for index, line in enumerate(lines) if '"tick":600' in line)
    Path("r.jsonl").write_text("".join(lines[:at]) + tail)
    status, said = command("replay", "r.jsonl")
    assert (status, "cut short" in said, "5.00 s and 3 inputs" in said) == (0, True, True)


def test_the_file_is_whole_while_the_run_goes_on(command):
    bench = Bench("shredder", controller=None)
    with record(bench, "r.jsonl"):
        bench.set(km_forward=True, km_reverse=True)
        bench.run_until(lambda: bench.incidents, within=1)
        status, said = command("replay", "r.jsonl")
    assert (status, "phase_short at" in said) == (0, True)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version":2', '"version":3', ":1: the recording has format version 3"),
        ("plantbench-recording", "other", ":1: not a recording"),
        ('"machine":"shredder"', '"machine":"trap.py:Trap"', ":2: the recording is damaged: start.machine"),
        ('"controller":"reference"', '"controller":"trap.py:Trap"', ":2: the recording is damaged: start.controller"),
        ('"seed":7', '"seed":', ":2: the recording is damaged"),
        ('"motor_power"', '"motor_powr"', ":2: unknown parameter"),
        ('"press","reset_pb"', '"press","km_star"', ":3: km_star is not a button"),
        ('"tick":0,', '"tick":999999999999,', ":3: the time is past the limit"),
        ('"take":0,"tick":0', '"take":5,"tick":0', ":3: the recording is damaged"),
    ],
)
def test_a_damaged_recording_is_refused_and_loads_no_python(command, lines, old, new, words):
    Path("trap.py").write_text("open('sprung', 'w')")
    Path("r.jsonl").write_text("".join(lines).replace(old, new, 1))
    status, said = command("replay", "r.jsonl")
    assert (status, f"r.jsonl{words}" in said) == (2, True), said
    assert not Path("sprung").exists()


def test_the_users_own_classes_must_be_named_again_and_a_regression_test_tells_right_from_wrong(command):
    bench = Bench("shredder", controller="logic.py:ShortCoast", params={"clearing_chance": 1})
    with record(bench, "r.jsonl"):
        jam(bench)
    status, said = command("replay", "r.jsonl")
    assert (status, "--controller PATH.py:ShortCoast" in said) == (2, True)
    flags = ["--controller", "logic.py:ShortCoast", "--scenario", "out/again.yaml", "--regression", "out/guard.yaml"]
    assert command("replay", "r.jsonl", *flags)[0] == 0
    assert command("test", "out")[0] == 0
    for wrong, reason in {"ShortCoast": "incident plugging", "Asleep": "never came true"}.items():
        assert reason in command("test", "out/guard.yaml", "--controller", f"logic.py:{wrong}")[1]


def test_a_users_own_machine(command):
    bench = Bench(ODD, controller=None)
    with record(bench, "r.jsonl"):
        bench.set(demand=12.5, valve=1e-5)
        bench.run_for(1)
    assert "--machine PATH.py:Odd" in command("replay", "r.jsonl")[1]
    reports = ["--scenario", "s.yaml", "--html", "out", "--trace", "out"]
    assert command("replay", "r.jsonl", "--machine", ODD, *reports)[0] == 0


def test_a_rewind_begins_a_new_take(command):
    pacer = Pacer([Bench("shredder", controller=None), Bench("elevator")])

    def run_for(ticks):
        for _ in range(ticks):
            pacer.step()

    with record(pacer, "r.jsonl"):
        old = pacer.benches["shredder"]
        old.set(km_forward=True, km_star=True)
        run_for(300)
        pacer.benches["shredder"] = new = old.fresh()
        list(new.replay(old.journal, 150))
        new.set(km_delta=True)
        run_for(100)
    status, said = command("replay", "r.jsonl", "--scenario", "s.yaml")
    assert status == 0
    assert [line.partition(" and")[0] for line in said.splitlines()[:3]] == [
        "Take 1, shredder: 3.00 s",
        "Take 2, elevator: 4.00 s",
        "Take 3, shredder: 2.50 s",
    ]
    assert "reproduces phase_short" in said


def test_recording_spares_other_files_and_an_old_recording_until_the_first_tick(lines):
    with pytest.raises(InputError, match="will not be overwritten"), record(Bench("shredder"), "logic.py"):
        pass
    with record(Bench("shredder"), "r.jsonl"):
        pass
    assert Path("r.jsonl").read_text() == "".join(lines)
    with record(bench := Bench("shredder"), "r.jsonl"):
        bench.step()
    assert len(Path("r.jsonl").read_text().splitlines()) == 4


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_ends_the_recording_and_not_the_run():
    with record(bench := Bench("shredder"), "/dev/full"):
        bench.run_for(2)
    assert bench.time == 2


@pytest.mark.parametrize("seed", range(8))
def test_an_exported_scenario_gives_the_same_trace_however_the_inputs_overlap(write, seed):
    choose = random.Random(seed)
    choices = [
        *(Input("press", button, hold) for button in ("reset_pb", "start_pb", "stop_pb") for hold in (None, 0.05)),
        *(Input("set", name, value) for name in ("start_pb", "estop_ok") for value in (True, False)),
        *(Input("inject", "undervoltage", 0.9), Input("force", "torque_high", True), Input("release", "torque_high")),
        *(Input("act", "unlock"), Input("repair")),
    ]
    bench, seen = Bench("shredder"), []
    bench.after_tick.append(lambda: seen.append(dict(bench.values)))
    for _ in range(25):
        bench.submit([choose.choice(choices)])
        bench.run_for(choose.choice([0.01, 0.05, 0.3, 0.31, 0.7]))
    story = Story(
        "Fuzz", "shredder", "reference", 0, {}, bench.journal, bench.ticks, bench.tick, eventually=["heartbeat"]
    )
    result = run(load(write(scenario_text(story, bench.machine_type, Path())))[0], trace_all=True)
    signals = result.machines["shredder"].trace.signals
    assert [{name: signals[name].at(tick + 1) for name in bench.values} for tick in range(len(seen))] == seen


def test_a_run_with_no_tick_leaves_no_file_and_one_that_was_killed_is_explained(command):
    with record(Bench("shredder"), "r.jsonl"):
        status, said = command("replay", "r.jsonl")
    assert (status, "the file is empty" in said) == (2, True)
    assert not Path("r.jsonl").exists()


@pytest.fixture
def parts(write, monkeypatch):
    """Two machines in r.jsonl, in parts that hold a few lines each."""
    monkeypatch.setattr(recording, "PART_SIZE", 6000)
    pacer = Pacer([Bench("agitator", controller=None), Bench("elevator")])
    with record(pacer, "r.jsonl"):
        for tick in range(1, 501):
            pacer.bench("agitator").set(speed_reference=tick / 10)
            pacer.step()
    return sorted(path.name for path in Path().glob("r.*"))


def test_a_long_recording_is_split_and_replays_as_one(command, parts):
    assert parts[:4] == ["r.jsonl", "r.part2.jsonl", "r.part3.jsonl", "r.part4.jsonl"]
    assert max(Path(part).stat().st_size for part in parts) < 7000
    assert command("replay", "r.jsonl") == (
        0,
        "Take 1, agitator: 5.00 s and 500 inputs replay to the same trace\n"
        "Take 2, elevator: 5.00 s and 0 inputs replay to the same trace\n",
    )
    assert command("replay", "r.jsonl", "--take", 1, "--scenario", "s.yaml")[0] == 0


def test_a_part_that_is_changed_missing_or_out_of_place_is_named(command, parts, caplog):
    third = Path("r.part3.jsonl")
    text = third.read_text()
    third.write_text(text.replace("speed_reference", "sped", 1))
    assert "r.part3.jsonl:2: unknown tag 'sped'" in command("replay", "r.jsonl")[1]
    third.write_text(re.sub(r'"speed_reference",[\d.]+', '"speed_reference",1.0', text, count=1))
    assert command("replay", "r.jsonl")[0] == 1
    assert "name the first file" in command("replay", third)[1]
    third.unlink()
    assert "cut short" in command("replay", "r.jsonl")[1]
    assert "goes on in r.part3.jsonl, which is missing" in caplog.text
    Path("r.part4.jsonl").rename(third)
    assert "r.part3.jsonl:1: this is part 4 of a recording; part 3 belongs here" in command("replay", "r.jsonl")[1]


def test_a_new_recording_removes_the_parts_of_the_old_and_no_other_file(parts):
    Path("r.part4.jsonl").write_text("my notes")
    with record(bench := Bench("shredder"), "r.jsonl"):
        bench.step()
    assert not Path("r.part2.jsonl").exists()
    assert not Path("r.part3.jsonl").exists()
    assert Path("r.part4.jsonl").read_text() == "my notes"


def test_checksums_thin_out_after_the_first_hour(command):
    with record(bench := Bench(ODD, controller=None, tick=0.1), "r.jsonl"):
        bench.run_for("62 min")
    assert Path("r.jsonl").read_text().count("digest") == 3600 + 12
    assert command("replay", "r.jsonl", "--machine", ODD)[0] == 0


def test_a_run_too_long_for_a_scenario_is_refused_and_its_operators_part_is_still_written(command, parts, monkeypatch):
    monkeypatch.setattr(regression, "MOST_INPUTS", 100)
    status, said = command("replay", "r.jsonl", "--take", 1, "--scenario", "s.yaml", "--regression", "guard.yaml")
    assert (status, "s.yaml: a scenario is written of at most 24 h and 100 inputs" in said) == (2, True)
    assert [path.name for path in Path().glob("*.yaml")] == ["guard.yaml"]
