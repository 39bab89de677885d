"""A PLC program bound to a machine. The elevator's default map has tail_speed at %IW101, in tenths of an rpm."""

from pathlib import Path

import pytest

from plantbench import Bench, ControllerError, InputError, ProgramFile


@pytest.fixture
def bound(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def bound(variables, body="", rows=None, machine="elevator", more=""):
        Path("logic.st").write_text(f"PROGRAM Main VAR {variables} END_VAR\n{body}\nEND_PROGRAM {more}")
        if rows:
            Path("io.csv").write_text(rows)
        return Bench(machine, controller=ProgramFile("logic.st", map="io.csv" if rows else None))

    return bound


def bindings(bench):
    return {each.point.tag.name: (each.variable.name, each.by) for each in bench.controller.bindings.bound}


def test_the_map_comes_before_the_address_and_the_address_before_the_name(bound):
    variables = "S1 AT %I0.0 : BOOL; a AT %IX100.0 : BOOL; b AT %IX100.1 : BOOL; stop_pb, RESET_PB, gate_open : BOOL;"
    bench = bound(variables, rows="tag,variable\nstart_pb,%IX0.0\n")
    assert bindings(bench) == {
        "start_pb": ("S1", "map"),
        "stop_pb": ("b", "address"),
        "reset_pb": ("RESET_PB", "name"),
        "gate_open": ("gate_open", "name"),
    }
    remarks = "\n".join(bench.controller.remarks())
    assert "Its inputs with no tag, which keep their initial values: a\n" in remarks + "\n"
    assert "Actuators that it does not drive: state, trip_code, elevator_run" in remarks


def test_an_address_and_a_name_that_disagree_are_warned_of(bound):
    bench = bound("start_pb AT %IX100.1 : BOOL; reset_pb AT %IX107.0 : BOOL; gate_open : BOOL;")
    assert bindings(bench)["stop_pb"] == ("start_pb", "address") and "start_pb" not in bindings(bench)
    first, second = bench.controller.bindings.warnings
    assert "start_pb is at %IX100.1, which is stop_pb" in first and "start_pb is at %IX100.0" in first
    assert "reset_pb is at %IX107.0, and the default map has it at %IX100.2" in second


@pytest.mark.parametrize(
    ("kind", "row", "expected"),
    [
        ("INT", "", 1235),
        ("LREAL", "", 123.46),
        ("REAL", "100,,", pytest.approx(123.46, rel=1e-7)),
        ("INT", "100,,", 12346),
        ("INT", "2,-400,int16", -153),
        ("USINT", "", 255),
        ("INT", "400,,", 49384 - 65536),  # the bits of a register that the program takes for signed
        ("DINT", "1000,,", 65535),
        ("DINT", "1000,,int32", 123460),
    ],
)
def test_a_number_holds_what_the_wire_would(bound, kind, row, expected):
    bench = bound(f"speed : {kind}; gate_open : BOOL;", rows=f"tag,variable,scale,offset,type\ntail_speed,speed,{row}")
    bench.force(tail_speed=123.46)
    bench.step()
    assert bench["plc.speed"] == expected


def test_an_analog_output_is_scaled_back_and_held_in_its_range(bound):
    rows = "tag,variable,scale\nspeed_reference,out,0..27648\n"
    assert bound("out : INT := 13824;", rows=rows, machine="mixer")["speed_reference"] == pytest.approx(
        60
    )  # of 120 rpm
    assert bound("out : REAL := 1.0E6;", rows=rows, machine="mixer")["speed_reference"] == 120
    with pytest.raises(ControllerError, match="out is not a number"):
        bound("out, zero : REAL;", "out := zero / zero;", rows=rows, machine="mixer")


def test_members_elements_and_bits_are_bound_and_inverted(bound):
    rows = "tag,variable,invert\nstop_pb,status.3,\nstart_pb,status.0,yes\ngate_open,io.q[2],yes\nelevator_run,w.9,\n"
    bench = bound("status, w : WORD; io : STRUCT q : ARRAY[1..2] OF BOOL; END_STRUCT;", "w := 512;", rows)
    assert (bench["plc.status"], bench["gate_open"], bench["elevator_run"]) == (9, True, True)


def test_the_address_of_a_live_map_binds_too(bound):
    bench = bound("k AT %QX4.1 : BOOL := TRUE;", rows="tag,address\nelevator_run,Q4.1\nstart_pb,DB1.DBX0.0\n")
    assert bench["elevator_run"] is True


@pytest.mark.parametrize(
    ("variables", "rows", "words"),
    [
        ("motor : BOOL; state : INT;", None, "drives no actuator of elevator"),
        ("elevator_run : TON;", None, "elevator_run is not bound to the tag of that name: it is TON"),
        ("elevator_run AT %IX0.0 : BOOL;", None, "it is an input, and the tag an actuator"),
        ("motor : BOOL;", "tag,variable\nelevator_run,motr\n", "io.csv:2: unknown variable 'motr'; did you mean"),
        ("x : BOOL;", "tag,variable\ntail_speed,x\n", "io.csv:2: x cannot stand for tail_speed: it is BOOL"),
        ("x : BOOL;", "tag,variable\nstart_pb,x\ngate_open,x\n", "stands for gate_open already|stands for start_pb"),
        ("x AT %IW101 : STRING;", None, "logic.st:1: x cannot stand for tail_speed"),
    ],
)
def test_a_binding_that_cannot_work_is_refused(bound, variables, rows, words):
    with pytest.raises(InputError, match=words):
        bound(variables, rows=rows)


@pytest.mark.parametrize(("interval", "scans"), [("1ms", 1001), ("10ms", 101), ("25ms", 41), ("300ms", 4)])
def test_it_scans_at_its_own_interval(bound, interval, scans):
    task = f"CONFIGURATION C TASK T(INTERVAL := T#{interval}); PROGRAM I WITH T : Main; END_CONFIGURATION"
    bench = bound("n : INT; gate_open : BOOL;", "n := n + 1;", more=task)
    bench.run_for(1)
    assert bench["plc.n"] == scans


def test_a_power_cycle_drops_the_outputs_of_either_kind_of_controller(bound):
    program = bound("start_pb, reset_pb, elevator_run : BOOL;", "elevator_run := elevator_run OR start_pb;")
    for bench in (program, Bench("elevator")):
        bench.press("reset_pb")
        bench.press("start_pb")
        bench.run_until("elevator_run", within=2)
        bench.power_cycle()
        bench.run_for(2)
        assert not bench["elevator_run"] and not bench["elevator_aux"]
