"""The shipped exercises, the score, and trainers' own files, all in virtual time."""

from dataclasses import replace
from pathlib import Path

import pytest
from trainee import Trainee

from plantbench.bench.bench import Bench
from plantbench.cli import main
from plantbench.errors import InputError
from plantbench.hmi.training import scoring
from plantbench.hmi.training.exercise import load_exercise
from plantbench.hmi.training.library import Library, shipped
from plantbench.hmi.training.logbook import Response
from plantbench.hmi.training.pages.field import in_words
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.rehearsal import rehearse, seeds
from plantbench.hmi.words import load_languages
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.declarations import Remedy

SHIPPED = {key: exercise for machine in BUILT_IN for key, exercise in shipped(machine).items()}
BELTS = load_exercise(Path(__file__).parents[2] / "released" / "exercise-1-belts.yaml")
OWN = """\
machine: shredder
briefing: Start it.
steps:
  - wait: 1 s
goals:
  - {text: Run, that: feed_run}
time_limit: 15 s
"""


def test_every_machine_has_a_start_up_a_diagnosis_and_a_recovery():
    for machine in BUILT_IN:
        start_up, diagnosis, recovery, *_ = shipped(machine).values()
        assert "start_pb" in start_up.procedure and diagnosis.diagnosis and recovery.procedure
    assert all(exercise.hints and exercise.briefing for exercise in SHIPPED.values())


@pytest.mark.parametrize("key", SHIPPED)
def test_a_shipped_exercise_can_be_won_and_is_not_won_by_doing_nothing(key):
    for seed in seeds(SHIPPED[key]):
        won = rehearse(SHIPPED[key], seed=seed)
        assert (won.outcome, won.score, won.passed, won.mistakes) == ("completed", 100, True, [])
    # `plantbench exercise` waits out the whole limit; here, twice what the solution took.
    idle = rehearse(replace(SHIPPED[key], time_limit=2 * won.duration), idle=True)
    assert (idle.outcome, idle.score) == ("out_of_time", 0)


def test_a_slow_and_muddled_trainee_loses_the_points_that_the_guide_says():
    trainee = Trainee(BELTS)
    bench = trainee.bench
    bench.run_until(trainee.alarms.listed, within=20)
    bench.run_for(30)
    trainee.alarms.acknowledge(trainee.alarms.listed()[0])
    trainee.attempt.take_hint()
    bench.press("reset_pb")
    bench.act("lock_out")
    assert "pulleys are bare" in bench.act("look_at_belts")
    at_rest = trainee.attempt.log.now
    trainee.attempt.report("broken_belts")
    bench.act("call_maintenance")
    bench.act("unlock")
    trainee.restart()
    # Twice the 15 s allowed is a third of the way to nothing; four of five steps are in order.
    expected = {
        "goals": 25,
        "acknowledge": 10,
        "diagnosis": 10,
        "order": 12,
        "incidents": 15,
        "product": 10,
        "hints": -5,
    }
    assert trainee.points == expected
    record = trainee.attempt.record
    assert (record.outcome, record.score, record.passed) == ("completed", 77, True)
    assert [(each.kind, each.event) for each in record.timeline[:3]] == [
        ("fault", "Fault"),
        ("alarm", "Alarm"),
        ("action", "Acknowledged"),
    ]
    assert record.timeline[0].time == pytest.approx(10, abs=0.02)
    # 1000 kg/h, from when the motor came to rest until the feed ran again 10 s before the end.
    lost = next(mark.values["lost"] for mark in record.marks if mark.part == "product")
    assert lost == pytest.approx((record.duration - at_rest - 10) / 3.6, abs=1)
    stored = Record.from_json(record.to_json())
    assert (stored.marks, stored.timeline) == (record.marks, record.timeline)


def test_reaching_in_without_a_lock_out_fails_at_once():
    trainee = Trainee(SHIPPED["shredder/3_recovery"])
    trainee.bench.act("clear_jam")
    record = trainee.attempt.record
    assert (record.outcome, record.score, record.marks[-1].part) == ("unsafe", 0, "safety")


def test_running_on_before_the_fault_wins_nothing_and_a_guess_earns_nothing():
    trainee = Trainee(BELTS)
    trainee.attempt.report("broken_belts")
    with pytest.raises(InputError, match="already been reported"):
        trainee.attempt.report("steel_object")
    trainee.bench.run_for(20)
    trainee.attempt.finish("ended")
    assert [met for _, met in trainee.attempt.goals] == [True, False, False]
    assert trainee.points["diagnosis"] == 0


def test_the_exercise_is_not_over_until_the_cause_is_reported():
    trainee = Trainee(BELTS)
    trainee.bench.run_for(15)
    trainee.bench.repair()  # by the instructor
    trainee.restart()
    assert trainee.attempt.record is None
    trainee.attempt.report("lost_phase")
    trainee.bench.run_for(0.1)
    record = trainee.attempt.record
    assert (record.outcome, record.passed) == ("completed", False)
    assert (trainee.points["diagnosis"], trainee.points["acknowledge"]) == (0, 0)


@pytest.mark.parametrize(
    ("facts", "part", "points"),
    [
        ({"lost": 35}, "product", 10),
        ({"lost": 87.5}, "product", 5),
        ({"lost": 140}, "product", 0),
        ({"incidents": ["plugging"]}, "incidents", 0),
        ({"responses": [Response(0, 5), Response(10), Response(20, 21)]}, "acknowledge", 10),
        ({"responses": [Response(0, 5), Response(95)]}, "acknowledge", 15),
        ({"actions": BELTS.procedure[::-1] * 5}, "order", 3),
    ],
)
def test_a_part_of_the_score(facts, part, points):
    given = scoring.marks(BELTS, scoring.Facts("completed", 100, 3, 3, **{"responses": [Response(0, 1)]} | facts))
    assert {mark.part: mark.points for mark in given}[part] == points
    assert sum(mark.most for mark in given) == 100


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("briefing", "breifing", r":2: unknown key 'breifing'; did you mean 'briefing'"),
        ("briefing: Start it.", "", r"'briefing' is missing"),
        ("that: feed_run", "that: feed_ran", r":6: .*feed_run"),
        ("that: feed_run", "act: lockout", r":6: .*did you mean 'lock_out'"),
        ("that: feed_run", "cleared: soft_jam", r":6: neither 'steps' nor 'events' injects soft_jam"),
        (", that: feed_run", "", r":6: a goal has one of"),
        ("time_limit: 15 s", "time_limit: 0 s", r":7: expected a time"),
        ("time_limit: 15 s", "version: 3", r":7: .*newer plantbench"),
        ("time_limit: 15 s", "procedure: [reset_pb, km_star]", r":7: unknown field action or panel input"),
        ("time_limit: 15 s", "product: {unit: kg, allowed: 0, wasted: mass_lost}", r":7: expected a number above 0"),
        ("time_limit: 15 s", "never: [km_reverse]", r":7: an exercise has goals"),
        ("time_limit: 15 s", "controller: none", r"needs a controller"),
    ],
)
def test_a_mistake_in_a_file_is_named_with_its_line(tmp_path, old, new, message):
    (path := tmp_path / "mine.yaml").write_text(OWN.replace(old, new))
    with pytest.raises(InputError, match=message):
        load_exercise(path)


@pytest.mark.parametrize(
    ("text", "status", "said"),
    [
        (OWN + "solution: [press: reset_pb, press: start_pb]", 0, "1 of 1"),
        (OWN, 1, "no 'solution'"),
        (OWN + "solution: [press: start_pb]", 1, "does not pass: out of time"),
        (OWN.replace("feed_run", "guard_closed") + "solution: [wait: 1 s]", 1, "won by doing nothing"),
        (
            OWN.replace("wait: 1 s", "expect: feed_run") + "solution: [wait: 1 s]",
            1,
            ":4: the exercise could not be set up",
        ),
    ],
)
def test_the_command_checks_a_trainers_exercise(tmp_path, capsys, text, status, said):
    (tmp_path / "mine.yaml").write_text(text)
    assert main(["exercise", str(tmp_path)]) == status
    assert said in capsys.readouterr().out


def test_a_broken_file_keeps_no_other_exercise_off_the_shelf(tmp_path):
    (tmp_path / "good.yaml").write_text(OWN)
    (tmp_path / "bad.yaml").write_text("machine: shreder\nsteps: [wait: 1 s]")
    library = Library(["mixer"], tmp_path)
    assert list(library.read()) == [*shipped("mixer"), "good"]
    assert len(library.problems) == 1 and "bad.yaml:1" in library.problems[0]


@pytest.mark.parametrize("machine", BUILT_IN)
def test_what_field_actions_find_is_said_in_spanish(machine):
    spanish, kind = load_languages()["es"], Bench(machine).machine_type
    for fault in [*kind.faults, "stop_pb.stuck"]:
        bench = Bench(machine, tick=0.05)
        bench.inject(fault)
        last = (*(name for name, job in kind.actions.items() if isinstance(job, Remedy)), "call_maintenance", "unlock")
        for action in dict.fromkeys([*(name for name in kind.actions if name not in last), *last]):
            found = bench.act(action)
            assert not {"the", "is", "are", "was", "held", "of", "and"} & set(
                in_words(spanish, found).lower().split()
            ), found
