"""Switches and transmitters, and what `check` makes of a trip and of a standby pump."""

import pytest
from pytest import approx

from plantbench.errors import InputError

PUMPS = """
    tank: {type: tank, diameter: 3 m, height: 2 m, first_level: 1 m, to: [pa, pb]}
    ma: {type: motor, run: a_run, overload_ok: a_ok}
    mb: {type: motor, run: b_run, overload_ok: b_ok}
    pa: {type: pump, motor: ma, rated_flow: 3 m3/h, to: out}
    pb: {type: pump, motor: mb, rated_flow: 3 m3/h, to: out}
    out: {type: drain}
"""
STANDBY = """
    PROGRAM P
      VAR_INPUT a_ok, b_ok, low : BOOL; END_VAR VAR_OUTPUT a_run, b_run : BOOL; END_VAR VAR duty : TON; END_VAR
      duty(IN := TRUE, PT := T#160s);
      a_run := NOT duty.Q AND a_ok AND NOT low;
      b_run := duty.Q AND b_ok AND NOT low;
    END_PROGRAM
"""
LOW = "    lsl: {type: switch, measures: tank.level, below: 0.1 m, made: {tag: low, role: trip}}\n"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("duty.Q AND b_ok", "duty.Q AND a_ok", "b_run was still on"),
        ("a_ok AND NOT low", "a_ok", "after the protection low tripped"),
    ],
)
def test_check_finds_a_late_pumps_wrong_overload_and_an_ignored_trip(rig, write, cli, old, new, said):
    rig(PUMPS + LOW, "panel: none")
    write(STANDBY.replace(old, new), "p.st")
    report = cli("check rig.machine.yaml --controller p.st -x", 1)
    assert "ERROR protection" in report and said in report


def test_check_names_an_output_that_it_never_saw_on(rig, write, cli):
    rig("belt: {type: conveyor, run: a_run}\nspare: {type: conveyor, run: b_run}", "panel: none")
    write("PROGRAM P VAR_OUTPUT a_run, b_run : BOOL; END_VAR a_run := TRUE; b_run := FALSE; END_PROGRAM", "p.st")
    said = cli("check rig.machine.yaml --controller p.st")
    assert "WARNING idle_output: b_run never stayed on in 15 min" in said and "0 errors and 1 warning" in said


def test_check_says_which_switches_it_does_not_judge_and_that_guesses_remain(rig, write, cli):
    rig("b: {type: conveyor, run: run}  # guess\neye: {type: eye, belt: b, at: 1 m, blocked: seen}", "panel: none")
    write("PROGRAM P VAR seen, run : BOOL; END_VAR run := NOT seen; END_PROGRAM", "p.st")
    said = cli("check rig.machine.yaml --controller p.st")
    assert "No rule says what seen must do" in said and "still marked 'guess'" in said


def test_a_sum_of_pins_keeps_their_unit(rig):
    meter = "    ft: {type: transmitter, measures: pa.flow + pb.flow, reading: {tag: ft, unit: m3/h, range: [0, 30]}}"
    bench = rig(PUMPS + meter)
    bench.set(a_run=True, b_run=True)
    bench.run_for(5)
    litres_a_minute = bench.machine.part["pa"].flow + bench.machine.part["pb"].flow
    assert bench["ft"] == approx(0.06 * litres_a_minute, rel=0.01) and 3 < bench["ft"] < 30


def test_a_switch_that_can_never_be_made_is_refused(rig):
    with pytest.raises(InputError, match="level only goes from 0 to 2 m"):
        rig(PUMPS + "    lsh: {type: switch, measures: tank.level, above: 185, made: high}")


def test_a_slip_that_makes_a_new_output_is_pointed_out(rig, caplog):
    rig("a: {type: cylinder, extend: do_clamp, extended: di_clamp}\nb: {type: lamp, on: di_clmp}")
    assert [record.getMessage().split(": ")[-1] for record in caplog.records] == [
        "di_clmp is a new output of the PLC; did you mean di_clamp?"
    ]
