"""An attempt run again from its tape: after a kill, as a retry, and as a film. And what is made of the results."""

import json
import shutil
import sqlite3
import uuid
from contextlib import closing
from pathlib import Path

import pytest
from classrooms import classroom
from waiting import until

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input
from plantbench.errors import InputError
from plantbench.hmi.history.schema import APPLICATION_ID, MIGRATIONS
from plantbench.hmi.training.exercise import load_exercise
from plantbench.hmi.training.film import Film
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.sitting import Sitting
from plantbench.hmi.training.storage import Result, best_of
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.training.xapi import statements_json
from plantbench.hmi.words import Words

RELEASED = Path(__file__).parents[2] / "released"
BELTS = """
name: Belts
machine: shredder
briefing: Watch it.
steps: [press: reset_pb, press: start_pb, expect: {that: feed_run, within: 8 s}]
events: [wait: 2 s, inject: broken_belts]
diagnosis: {fault: broken_belts, among: [steel_object]}
goals: [{text: Have it repaired, cleared: broken_belts}]
hints: [Compare the speeds.]
time_limit: 12 s
"""


@pytest.fixture
def belts(tmp_path):
    (tmp_path / "exercises").mkdir()
    (tmp_path / "exercises/belts.yaml").write_text(BELTS)
    return load_exercise(tmp_path / "exercises/belts.yaml")


def sit(sitting, until_time):
    """A trainee who takes a hint at 1 s, acknowledges at 7 s, reports at 8 s and presses Stop at 10 s."""
    attempt, bench = sitting.attempt, sitting.attempt.bench
    while not attempt.record and attempt.log.now < until_time:
        bench.step()
        sitting.alarms.look("shredder", bench.values, bench.time)
        match attempt.log.now:
            case 1:
                sitting.do("hint")
            case 7:
                for alarm in sitting.alarms.listed():
                    sitting.alarms.acknowledge(alarm)
            case 8:
                sitting.do("report", "broken_belts")
            case 10:
                bench.submit([Input("press", "stop_pb")])
    return sitting


def begun(exercise):
    sitting = Sitting("belts", exercise)
    list(sitting.attempt.set_up())
    sitting.do("begin")
    return sitting


@pytest.mark.parametrize("cut", [0, 1.5, 2, 3, 6, 8, 10.1])
def test_an_attempt_that_is_cut_and_taken_up_ends_with_the_same_record(belts, cut):
    whole = sit(begun(belts), cut)
    tape = Tape.from_json(whole.tape().to_json())
    again = Sitting("belts", belts, tape.seed)
    list(again.rerun(tape, tape.ended))
    assert again.attempt.bench.read_all() == whole.attempt.bench.read_all()
    record = sit(whole, 99).attempt.record
    assert {"Hint", "Fault", "Alarm", "Acknowledged", "Cause reported"} < {each.event for each in record.timeline}
    assert sit(again, 99).attempt.record == record


def test_a_changed_exercise_and_a_bad_tape_are_refused(belts, tmp_path):
    tape = sit(begun(belts), 1).tape()
    (tmp_path / "other.yaml").write_text(BELTS.replace("steps: [", "steps: [wait: 1 s, "))
    with pytest.raises(InputError, match="has changed"):
        list(Sitting("belts", load_exercise(tmp_path / "other.yaml")).rerun(tape, tape.ended))
    for text, problem in (("[]", "damaged"), ('{"version": 1}', "damaged"), ('{"version": 2}', "newer")):
        with pytest.raises(InputError, match=problem):
            Tape.from_json(text)


def test_a_film_shows_the_alarm_and_the_state_of_each_moment(belts):
    film = Film(sit(begun(belts), 12).tape(), Bench("shredder"), Words())
    list(film.develop())
    assert (len(film.frames), film.exact) == (121, True)
    shown = [(film.frames[n].word, film.frames[n].pictures[0]["marks"].get("rotor_speed")) for n in (10, 65)]
    assert shown[0] == ("Running", None)
    assert shown[1][0] == "Tripped" and "unacknowledged" in shown[1][1][0]
    assert "unacknowledged" not in str(film.frames[75].pictures[0]["marks"])


async def test_a_seat_and_its_exercise_outlast_the_process_and_a_retry_leaves_no_result(belts, tmp_path):
    killed = tmp_path / "killed"
    shutil.copytree(tmp_path / "exercises", killed / "exercises")
    async with classroom(tmp_path) as room:
        seat = await room.join("Ana", "pupils")
        await seat.load("belts", belts)
        seat.begin()
        seat.pacer.set_pace(paused=True)
        seat.attempt.bench.run_for("3 s")
        seat.take_hint()
        ticks = seat.attempt.bench.ticks

        async def hint_is_on_the_disk():
            return await room.plant.history.run(
                lambda db: db.execute("SELECT 1 FROM seats WHERE tape LIKE '%hint%'").fetchone()
            )

        await until(hint_is_on_the_disk)
        with (
            closing(sqlite3.connect(tmp_path / "history.sqlite")) as live,
            closing(sqlite3.connect(killed / "history.sqlite")) as copy,
        ):
            live.backup(copy)  # what a kill at this moment leaves

    async with classroom(killed) as room:
        back = room.seats[seat.key]
        await until(lambda: not back.interrupted)
        assert (back.name, back.account, back.held, back.pacer.paused) == ("Ana", "pupils", True, True)
        with pytest.raises(InputError, match="Press Go on first"):
            await back.plant.work(back.machine, Input("act", "clear_jam"))
        assert (back.attempt.bench.ticks, back.attempt.hints) == (ticks, 1)
        back.end_exercise()
        await room.results.save()
        tape = await room.results.tape(back.result.key)

        await back.retry(tape, belts, tape.began + 100)
        assert (back.attempt.log.now, back.attempt.hints, back.attempt.bench.machine.active_faults) == (1, 0, {})
        back.attempt.bench.run_for("24 s")
        assert "broken_belts" in back.attempt.bench.machine.active_faults and back.attempt.record
        back.look()
        assert (back.result, len(await room.results.listed())) == (None, 1)
    async with classroom(killed) as room:  # that one stopped in good order
        assert room.seats == {}


async def test_a_result_of_the_first_release_keeps_its_score_and_has_no_tape(tmp_path):
    with closing(sqlite3.connect(tmp_path / "history.sqlite")) as database, database:
        database.executescript(
            ";".join([*MIGRATIONS[:2], f"PRAGMA user_version = 2; PRAGMA application_id = {APPLICATION_ID}"])
        )
        database.execute(
            "INSERT INTO results VALUES ('k', 1, 'Ana', '', 'e', 'n', 'm', ?)",
            [(RELEASED / "result-1.json").read_text("utf-8")],
        )
    async with classroom(tmp_path) as room:
        [result] = await room.results.listed()
        assert (result.record.score, result.record.passed, await room.results.tape("k")) == (100, True, None)


def result(key, trainee, account, outcome, score):
    return Result(
        key, 1790000000.5, trainee, account, "mill/a b", "Jam", "Mill", Record(outcome, score, 70, 61.239, [])
    )


def test_a_pass_is_better_than_a_higher_score_that_failed():
    assert best_of([result("a", "Ana", "", "ended", 90), result("b", "Ana", "", "completed", 75)]).key == "b"


def test_xapi_statements():
    """By xAPI 1.0.3, part two: an account as the one identifier, ISO 8601 times, and a scaled score within 0 to 1."""
    results = [result("b", "José Gil", "pupils", "unsafe", 0), result("a", "Ana", "ana", "completed", 85)]
    passed, failed = json.loads(statements_json(results, "https://lms.example.org"))
    assert passed["actor"]["account"] == {"homePage": "https://lms.example.org", "name": "ana"}
    assert failed["actor"]["account"]["name"] == "pupils/josé gil"
    assert [each["verb"]["id"] for each in (passed, failed)] == [
        "http://adlnet.gov/expapi/verbs/passed",
        "http://adlnet.gov/expapi/verbs/failed",
    ]
    assert passed["object"]["id"] == "https://lms.example.org/plantbench/exercises/mill/a%20b"
    assert passed["result"]["score"] == {"scaled": 0.85, "raw": 85, "min": 0, "max": 100}
    assert (passed["result"]["duration"], passed["timestamp"]) == ("PT61.24S", "2026-09-21T14:13:20.500+00:00")
    assert uuid.UUID(passed["id"]).variant == uuid.RFC_4122 and passed["id"] != failed["id"]
    assert json.loads(statements_json(results[1:], "https://lms.example.org")) == [passed]
    for wrong in ("", "lms.example.org", "https://", "https://a b", "http://[", "https://a?b"):
        with pytest.raises(InputError, match="Give an address"):
            statements_json(results, wrong)
