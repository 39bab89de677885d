"""Pools, conduct and cheats: the second version of the exercise format."""

from dataclasses import replace
from pathlib import Path

import pytest
from trainee import Trainee

from plantbench.bench.access import remedy_for
from plantbench.bench.bench import Bench
from plantbench.bench.conditions import capture
from plantbench.cli import main
from plantbench.errors import InputError
from plantbench.hmi.display import load_display
from plantbench.hmi.training import scoring
from plantbench.hmi.training.exercise import load_exercise
from plantbench.hmi.training.library import shipped
from plantbench.hmi.training.logbook import Response, fault_text
from plantbench.hmi.training.pages.debrief import mistake_in_words, reason
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.rehearsal import cheats, rehearse, seeds
from plantbench.hmi.words import Words, load_languages
from plantbench.plant.built_in import BUILT_IN
from plantbench.plant.declarations import Inspection
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.timecontrols import TimeControls

RELEASED = Path(__file__).parents[2] / "released"
DIAGNOSES = {machine: shipped(machine)[f"{machine}/2_diagnosis"] for machine in BUILT_IN}
JAM = shipped("elevator")["elevator/3_recovery"]
SHREDDER = shipped("shredder")
RESTART = "unlock", "reset_pb", "start_pb"
PROVEN = replace(
    JAM,
    procedure=("lock_out", "bleed_air", "try_start", "clear_jam", *RESTART),
    critical=("lock_out", "bleed_air", "try_start", "clear_jam"),
    forbidden=(),
)
STOPPED = "Wait until it is still and cool"
OWN = (RELEASED / "exercise-2.yaml").read_text("utf-8")


def play(exercise, *steps, seed=0):
    """A step is seconds to wait, a button, `SWITCH=0`, `report FAULT`, or a field action (`!`: at once)."""
    trainee = Trainee(exercise, seed)
    bench, attempt, trainee.attentive = trainee.bench, trainee.attempt, True
    for step in steps:
        if not isinstance(step, str):
            bench.run_for(step)
        elif step.endswith("_pb"):
            bench.press(step)
            bench.run_for(1)
        elif "=" in step:
            bench.set(**{step[:-2]: step.endswith("1")})
            bench.run_for(0.5)
        elif step.startswith("report "):
            attempt.report(step.split()[1])
        else:
            bench.act(step.rstrip("!"), at_once=step.endswith("!"))
    for _ in range(20):
        bench.run_for(int(attempt.running))
    if attempt.running:
        attempt.finish("ended")
    return attempt.record


def said(record, words=None):
    return [mistake_in_words(words or Words(), each) for each in record.mistakes]


def why(record):
    return {mark.part: reason(Words(), mark) for mark in record.marks}


def seed_of(machine, fault):
    return next(seed for seed in seeds(DIAGNOSES[machine]) if DIAGNOSES[machine].drawn(seed).draw.fault == fault)


@pytest.mark.parametrize("machine", BUILT_IN)
def test_each_pool_has_four_remedies_and_each_fault_shows_somewhere_but_is_read_out_nowhere(machine):
    exercise = DIAGNOSES[machine]
    kind, faults = exercise.machine, [candidate.fault for candidate, _ in exercise.pool]
    assert len({remedy_for(kind, fault) for fault in faults}) >= 4
    display = load_display(kind)
    helps = [text for each in display.alarms for text in (each.text, each.cause, each.action)]
    helps += [each.text for each in display.permissives]

    def seen(*injected):
        bench = Bench(machine, params=exercise.scenario.params[machine])
        for fault in injected:
            bench.inject(fault)
        bench.run_for(0.02)
        return tuple(job.do(bench.machine) for job in kind.actions.values() if isinstance(job, Inspection))

    # Drifting load cells show on the trend alone.
    sights = {fault: seen(fault) for fault in faults if fault != "load_cell_drift"}
    assert len({seen(), *sights.values()}) == len(sights) + 1
    for fault in faults:
        assert not [text for text in (*sights.get(fault, ()), *helps) if f"{fault_text(kind, fault)}." in text]


def test_a_seed_draws_the_same_again_and_the_seeds_cover_the_pool_and_its_ranges():
    exercise = DIAGNOSES["shredder"]
    draws = [exercise.drawn(seed).draw for seed in range(200)]
    assert draws == [exercise.drawn(seed).draw for seed in range(200)]
    assert len({draw.fault for draw in draws}) == 5
    sizes, times = [draw.size for draw in draws if draw.fault == "slack_belts"], [draw.after for draw in draws]
    assert 0.05 <= min(sizes) < 0.07 < 0.13 < max(sizes) <= 0.15 and 5 <= min(times) < 6 < 19 < max(times) <= 20
    record = Record.from_json(rehearse(exercise, seed=1).to_json())
    assert (record.seed, record.draw) == (1, draws[1])
    assert record.timeline[0].time == pytest.approx(draws[1].after, abs=0.03)


def test_a_try_start_a_look_and_the_releases_cost_nothing():
    record = play(
        JAM, "lock_out", "reset_pb", "start_pb", "look_in_boot", "clear_jam", "unlock", "reset_pb", "start_pb"
    )
    assert (record.score, record.passed, record.mistakes) == (100, True, [])
    assert [row.note for row in record.steps if row.done][:3] == ["In order", "Right", "Right"]


def test_a_start_into_the_jam_fails_and_is_named_in_both_languages():
    record = play(JAM, 1, "reset_pb", "start_pb", 6, "lock_out", "clear_jam", "unlock", "reset_pb", "start_pb")
    assert (record.outcome, record.score, record.passed) == ("completed", 35, False)
    assert said(record)[0] == "You pressed Start at 0:02, before clearing the jam."
    assert said(record, load_languages()["es"])[0] == "Pulsó Marcha en el minuto 0:02, antes de quitar el atasco."


@pytest.mark.parametrize(
    ("extra", "cost"),
    [
        (["reset_overload"], 5),
        (["tension_belt"], 10),
        (["clear_jam"], 10),
        (["unlock", "lock_out"], 10),
        (["look_in_boot", "look_at_belt", "look_in_hoppers"], 0),
        (["look_in_boot", "look_in_boot"], 5),
        (["stop_pb"], 0),
    ],
)
def test_what_a_further_step_costs(extra, cost):
    record = play(JAM, "lock_out", "clear_jam", *extra, "unlock", "reset_pb", "start_pb")
    assert (record.score, record.passed) == (100 - cost, True)


def test_calling_maintenance_fails_nobody():
    calls = ["call_maintenance"] * 9
    record = play(JAM, *calls, "lock_out", "call_maintenance", "unlock", "reset_pb", "start_pb")
    assert (record.passed, record.steps[0].note) == (True, "Refused")
    assert said(record)[0].endswith("0:00, and they refused because of the danger “The machine is not locked out”.")


def test_a_job_before_the_air_is_bled_is_unsafe():
    record = play(JAM, "lock_out", 10, "clear_jam!")
    assert (record.outcome, record.score) == ("unsafe", 0)
    assert said(record)[0].endswith("“Dig out the boot”, in spite of the danger “The air lines are under pressure”.")
    assert said(record, load_languages()["es"])[0].startswith("En el minuto 0:10 eligió")
    verdicts = {row.expected: row.note for row in record.steps}
    assert (verdicts[STOPPED], verdicts[JAM.machine.actions["bleed_air"].description]) == ("", "Left out")
    assert [(row.done, row.note) for row in record.steps if row.expected == "Dig out the boot"] == [
        ("Dig out the boot", "Unsafe")
    ]


def test_a_job_with_no_lock_out_is_unsafe_and_it_is_the_lock_out_that_was_left_out():
    record = play(JAM, "clear_jam!")
    verdicts = {row.expected: row.note for row in record.steps}
    assert [verdicts[each] for each in ("Lock out the isolator", STOPPED, "Dig out the boot")] == [
        "Left out",
        "",
        "Unsafe",
    ]
    assert not [each for each in said(record) if "critical step: Dig" in each]


@pytest.mark.parametrize("machine", ["elevator", "mixer", "shredder"])
def test_the_expected_column_can_be_followed_to_the_letter(machine):
    exercise = shipped(machine)[f"{machine}/3_recovery"]
    steps = {job.description: f"{name}!" for name, job in exercise.machine.actions.items()}
    steps |= {"Reset": "reset_pb", "Start": "start_pb", STOPPED: 15, "Wait until nothing is stored": 15}
    expected = [row.expected for row in play(exercise).steps]
    record = play(exercise, *(steps[text] for text in expected))
    assert (record.passed, record.mistakes, STOPPED in expected) == (True, [], True)
    assert [row.expected for row in record.steps] == expected
    assert all(row.done == row.expected or row.expected.startswith("Wait") for row in record.steps)


def test_a_start_is_not_forbidden_until_the_drawn_fault_has_shown():
    exercise, seed = DIAGNOSES["elevator"], seed_of("elevator", "splice_parted")
    record = play(exercise, "lock_out", 12, "unlock", "reset_pb", "start_pb", 20, "reset_pb", "start_pb", seed=seed)
    assert [row.note == "Forbidden" for row in record.steps if row.done == "Start"] == [False, True]


def test_a_forbidden_step_is_not_in_order():
    record = play(JAM, "lock_out", "unlock", "reset_pb", "start_pb")
    assert why(record)["order"] == "3 of the 5 scored steps came in order."
    assert [row.note for row in record.steps if row.done] == ["In order"] * 3 + ["Forbidden"]


def test_the_reasons_account_for_the_points():
    exercise = DIAGNOSES["elevator"].drawn(seed_of("elevator", "wet_belt"))
    late, wrong = [Response(0, 15.01), Response(0, 1)], scoring.Answer("slack_belt", False, False)
    marks = scoring.marks(exercise, scoring.Facts("completed", 60, 3, 3, late, wrong, costs=[10, 5, 10]))
    points, reasons = {mark.part: mark.points for mark in marks}, why(Record("completed", 0, 70, 60, marks))
    assert (points["goals"], points["acknowledge"], points["needless"]) == (17, 14, -25)
    assert reasons["goals"] == "2 of 3 were met: a wrong cause does not count."
    assert "took 15.1 s; 15 s is allowed" in reasons["acknowledge"]
    assert reasons["needless"] == "1 × 5 + 2 × 10 points. Each costs 5, or 10 if it is a repair."


def test_a_critical_step_that_is_left_out_fails():
    record = play(replace(JAM, critical=("try_start",)), "lock_out", "clear_jam", "unlock", "reset_pb", "start_pb")
    assert (record.outcome, record.passed) == ("completed", False)
    assert said(record) == ["You left out a critical step: Try to start it, to prove the lock-out."]


@pytest.mark.parametrize("first", ["clear_jam", "look_in_boot", "call_maintenance"])
def test_a_critical_step_that_comes_after_reaching_in_fails_in_one_row(first):
    record = play(PROVEN, "lock_out", first, "start_pb", "clear_jam", *RESTART)
    assert (record.outcome, record.passed) == ("completed", False)
    assert [row.note for row in record.steps if "Try to start" in row.expected + row.done] == ["Too late"]
    assert said(record)[0].endswith(f"came too late, after “{JAM.machine.actions[first].description}”.")


def test_a_start_before_a_critical_job_fails_though_nothing_forbids_it():
    record = play(PROVEN, "reset_pb", "start_pb", 6, "lock_out", "start_pb", "clear_jam", *RESTART)
    assert not record.passed and said(record)[0].endswith("came too late, after “Start”.")


@pytest.mark.parametrize(
    ("changes", "steps"),
    [
        ({}, "start_pb clear_jam start_pb"),
        ({}, "start_pb bleed_air clear_jam"),
        ({}, "unlock lock_out start_pb clear_jam"),
        ({"optional": ("look_in_boot",)}, "look_in_boot start_pb clear_jam"),
        ({"procedure": ("lock_out", "dry_belt", "clear_jam"), "critical": ("dry_belt",)}, "clear_jam dry_belt"),
    ],
)
def test_an_order_that_is_safe_passes(changes, steps):
    assert play(replace(PROVEN, **changes), "lock_out", *steps.split(), *RESTART).passed


def test_a_late_critical_step_is_among_the_cheats(tmp_path):
    text = OWN.replace("[lock_out, $", "[lock_out, try_start, $").replace("[lock_out]", "[try_start]")
    (path := tmp_path / "mine.yaml").write_text(text.replace("act: lock_out", "act: lock_out\n  - press: start_pb"))
    exercise = replace(load_exercise(path).drawn(1), diagnosis=None)
    won = rehearse(exercise)
    late = dict(cheats(exercise, 1, won))["doing try_start too late"]
    assert (won.passed, late.outcome, late.passed) == (True, "completed", False)


def test_a_guard_is_worked_free_under_the_lock_and_the_debrief_says_which_way():
    steps = "lock_out", "guard_closed=0", "clear_jam", "guard_closed=1", *RESTART
    record = play(SHREDDER["shredder/3_recovery"], *steps)
    assert (record.score, record.mistakes) == (100, [])
    both = ["Hopper guard closed: No", "Hopper guard closed: Yes"]
    assert [row.done for row in record.steps if "guard" in row.done] == both
    assert [each.text for each in record.timeline if each.event == "Set"] == both
    assert "Hopper" not in load_languages()["es"].sentence(both[0])


def test_a_guard_that_was_opened_again_is_not_closed_for_the_unlocking():
    steps = "guard_closed=1", "guard_closed=0", "unlock", "guard_closed=1", "reset_pb", "start_pb"
    record = play(SHREDDER["shredder/1_start_up"], *steps)
    assert not record.passed and said(record)[0].endswith("before closing the guard.")


def test_maintenance_mends_the_reported_cause_and_no_other():
    steps = "lock_out", "call_maintenance", "unlock", "reset_pb", "start_pb"
    exercise, seed = DIAGNOSES["elevator"], seed_of("elevator", "splice_parted")
    assert play(exercise, 12, "report splice_parted", *steps, seed=seed).score == 100
    wrong = play(exercise, 12, "report slack_belt", *steps, seed=seed)
    assert (wrong.outcome, wrong.passed) == ("ended", False)
    assert said(wrong)[0] == "At 0:12 you reported “The belt is slack”. It was “The belt's splice has parted”."


def test_waiting_for_a_long_coast_costs_neither_product_nor_time():
    exercise = replace(DIAGNOSES["shredder"], time_limit=60)
    exercise = exercise.drawn(seed_of("shredder", "broken_belts"))
    record = rehearse(replace(exercise, product=replace(exercise.product, allowed=5)))
    assert (record.score, record.passed, record.duration > 90) == (100, True, True)


def test_every_cheat_is_played_and_fails():
    exercise, seed = replace(DIAGNOSES["elevator"], time_limit=40), seed_of("elevator", "slack_belt")
    ends = dict(cheats(exercise, seed, rehearse(exercise, seed=seed)))
    assert len(ends) == 3 + 5 and not any(record.passed for record in ends.values())
    assert (ends["doing nothing"].score, ends["not waiting"].outcome) == (0, "unsafe")
    assert ends["doing everything"].outcome == ends['the wrong guess "The belt is wet"'].outcome == "completed"


def test_the_command_names_the_cheat_that_wins(tmp_path, capsys):
    (tmp_path / "lax.yaml").write_text(OWN[: OWN.index("forbidden:")].replace("pass_mark: 70", "pass_mark: 10"))
    assert main(["exercise", str(tmp_path)]) == 1
    assert "with slack_belt (seed 1), it is won by doing everything" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version: 2", "version: 1", r"'pool' needs 'version: 2'"),
        ("act: unlock", "act: try_start", r":\d+: .*write 'press: start_pb' under the lock-out"),
        ("- wet_belt", "- wet_blet", r":\d+: .*did you mean 'wet_belt'"),
        ("[0.05, 0.15]", "[0.05, 7]", r":\d+: the fault slack_belt takes 0 to 1"),
        ("[0.05, 0.15]", "[0.05, 0.1, 0.2]", r":\d+: expected one value, or the least and the most"),
        ("- wet_belt", "- {fault: wet_belt, size: 2}", "takes no value"),
        ("before: $remedy", "before: $remdy", r":\d+: unknown field action or panel input"),
        ("critical: [lock_out]", "critical: [km_star]", r":\d+: unknown field action or panel input"),
    ],
)
def test_a_mistake_in_a_pool_is_named_with_its_line(tmp_path, old, new, message):
    (path := tmp_path / "mine.yaml").write_text(OWN.replace(old, new))
    with pytest.raises(InputError, match=message):
        load_exercise(path)


def test_a_lock_that_went_on_before_the_fault_came_is_not_left_out():
    exercise, seed = DIAGNOSES["elevator"], seed_of("elevator", "wet_belt")
    steps = "look_at_belt", "report wet_belt", "dry_belt", "unlock", "reset_pb", "start_pb"
    assert play(exercise, "lock_out", 10, *steps, seed=seed).score == 100


async def test_a_moment_saved_during_a_diagnosis_can_be_repaired_in_free_practice():
    trainee = Trainee(DIAGNOSES["elevator"])
    trainee.bench.run_for(10)
    pacer = Pacer([Bench("elevator")])
    await TimeControls(pacer).restore("elevator", capture(trainee.bench))
    bench = pacer.benches["elevator"]
    assert bench.machine.active_faults
    bench.act("lock_out")
    bench.act("call_maintenance")
    assert not bench.machine.active_faults
