"""Exercises on a machine that a file describes."""

from plantbench.hmi.training.exercise import load_exercise
from plantbench.hmi.training.library import shipped
from plantbench.hmi.training.rehearsal import flaw, rehearse

MACHINE = """
    version: 1
    program: rig.st
    panel: {start: Go, stop: Halt, reset: Ack, emergency_stop: Safe}
    parts:
      m1: {type: motor, run: Drive}
      belt: {type: conveyor, length: 2 m, speed: 0.5 m/s, motor: m1}
"""
PROGRAM = """
    PROGRAM Main
    VAR Go, Halt, Safe, Drive : BOOL; END_VAR
    Drive := (Go OR Drive) AND Halt AND Safe;
    END_PROGRAM
"""


def test_a_machine_with_a_program_has_an_exercise_that_is_fit_for_a_class(write):
    write(PROGRAM, "rig.st")
    (exercise,) = shipped(write(MACHINE)).values()
    assert exercise.diagnosis.choices == ("belt_slip", "m1_welded")
    assert flaw(exercise) == ""


def test_an_exercise_may_name_the_panels_own_buttons_and_takes_the_usual_ones_place(write):
    write(PROGRAM, "rig.st")
    machine = write(MACHINE)
    text = """
        version: 2
        machine: ../rig.machine.yaml
        briefing: Start the belt.
        steps: [{wait: 1 s}]
        goals: [{text: It runs, that: Drive}]
        procedure: [Ack, Go]
        critical: [Go]
        solution: [{press: reset_pb}, {wait: 2 s}, {press: Go}]
    """
    record = rehearse(load_exercise(write(text, "exercises/start.yaml")))
    assert (record.score, record.mistakes) == (100, [])
    assert list(shipped(machine)) == ["rig/start"]


def test_a_short_name_for_the_emergency_stop_is_not_taken_for_stop(write, cli):
    machine = write(MACHINE.replace("emergency_stop", "E-Stop"))
    assert "unknown key 'E-Stop'; did you mean 'emergency_stop'?" in cli(f"exercise {machine}", 2)
