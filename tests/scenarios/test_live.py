"""Scenarios and recordings with a PLC in another process."""

import json
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from places import PEERS
from waiting import wait_for

PLC = PEERS / "modbus_plc.py"
RUNS = """
    name: Left running
    machine: shredder
    steps:
      - expect: state == STOPPED and trip_code == 0 and not km_forward
      - press: reset_pb
      - press: start_pb
      - expect: {that: km_delta and motor_speed > 850, within: 8 s}
"""
TRIPS = """
    name: Left tripped
    machine: shredder
    steps:
      - expect: state == STOPPED and trip_code == 0 and not km_forward
      - force: {overload_ok: off}
      - expect: {that: trip_code == OVERLOAD, within: 2 s}
"""


@pytest.fixture
def start(write):
    """Starts Python with these arguments, and ends it after the test."""
    started = []

    def start(*args):
        words = [sys.executable, *map(str, args)]
        started.append(subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True))
        return started[-1]

    yield start
    for process in started:
        process.kill()
        process.communicate()


@pytest.fixture
def waiting_test(start):
    """Starts `plantbench test --plc external`; gives the process and its Modbus port."""

    def waiting_test(*args, command="test"):
        flags = ["--plc", "external", "--modbus-port", "0", "--ready-file", "ready.json"]
        process = start("-m", "plantbench", command, *args, *flags)
        wait_for(lambda: Path("ready.json").exists() or process.poll() is not None, "the ready file")
        assert process.poll() is None, process.stdout.read()
        return process, json.loads(Path("ready.json").read_text())["modbus"]["port"]

    return waiting_test


def outcome(process):
    said = process.communicate(timeout=90)[0]
    return process.returncode, said


def test_scenarios_pass_over_modbus_whatever_state_the_last_one_left(write, start, waiting_test, command):
    for name, text in {"1": RUNS, "2": TRIPS, "3": RUNS}.items():
        write(text, f"suite/{name}.yaml")
    write("machine: shredder\ncontroller: none\nsteps: [expect: estop_ok]", "suite/4.yaml")
    test, port = waiting_test("suite", "--lockstep", "20ms", "--record", "recordings")
    start(PLC, "client", port, "reference")
    status, said = outcome(test)
    assert (status, "3 passed, 1 skipped" in said) == (0, True), said
    assert "drives the actuators itself" in said
    assert command("replay", "recordings/shredder-3.jsonl")[0] == 0


def test_a_scenario_passes_in_real_time_with_a_cold_start(write, start, waiting_test):
    path = write(
        "machine: shredder\nsteps: [press: {button: reset_pb, for: 2 s}, expect: {that: state == 4, within: 30 s}]"
    )
    test, port = waiting_test(path, "--speed", "2", "--restart-plc", "echo cold > restarted")
    start(PLC, "client", port, "reference")
    status, said = outcome(test)
    assert (status, Path("restarted").exists()) == (0, True), said


def test_a_press_is_held_long_enough_for_a_slow_poll(write, start, waiting_test):
    steps = "[press: reset_pb, expect: {that: state == IDLE, within: 5 s}]"
    test, port = waiting_test(write(f"machine: shredder\nsteps: {steps}"), "--lockstep", "1s", "--restart-plc", "true")
    start(PLC, "client", port, "reference")
    status, said = outcome(test)
    assert status == 0, said


def test_connect_finds_the_mistake_of_a_plc_that_is_the_server(write, start, command):
    write(RUNS, "suite/1.yaml")
    write(RUNS.replace("8 s", "3 s"), "suite/2.yaml")
    port = start(PLC, "server", "io.csv", "logic.py:LongStar").stdout.readline().strip()
    flags = ["--connect", f"modbus://127.0.0.1:{port}", "--map", "io.csv", "--lockstep", "20ms", "--modbus-port", "0"]
    status, said = outcome(start("-m", "plantbench", "test", "suite", *flags))
    assert (status, "1 passed, 1 failed" in said) == (1, True), said


@pytest.mark.parametrize("dials", [False, True])
def test_with_no_plc_it_times_out_with_a_reason(write, start, dials):
    write("tag,table,address\nkm_star,coil,0", "io.csv")
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        url = f"modbus://127.0.0.1:{closed.getsockname()[1]}"
        how = ["--connect", url, "--map", "io.csv"] if dials else ["--plc", "external"]
        flags = [*how, "--modbus-port", "0", "--link-timeout", "0.5", "--junit", "junit.xml"]
        status, said = outcome(start("-m", "plantbench", "test", write(RUNS), *flags))
    assert status == 1
    assert "no PLC exchanged data within 0.5 s" in said
    assert ("refused" if dials else "nothing has connected") in said
    assert 'errors="1"' in Path("junit.xml").read_text()


def test_a_plc_that_dies_cannot_pass_by_doing_nothing(write, start, waiting_test):
    test, port = waiting_test(
        write("machine: shredder\nsteps: [expect: {that: not km_star, for: 1 h}]"), "--watchdog", "1"
    )
    plc = start(PLC, "client", port, "reference")
    assert any("is driving the actuators" in line for line in test.stdout)
    plc.kill()
    status, said = outcome(test)
    assert (status, "the link to the PLC was lost" in said) == (1, True), said


def test_a_sweep_takes_a_plc_on_the_wire(start, waiting_test):
    flags = ["--fault=broken_belts", "--production=5", "--watch=6", "--lockstep=100ms", "--speed=50", "--json=out.json"]
    sweep, port = waiting_test("shredder", *flags, command="sweep")
    start(PLC, "client", port, "reference")
    status, said = outcome(sweep)
    assert (status, "runs will take about" in said) == (0, True), said
    cells = {cell["phase"]: cell["runs"][0] for cell in json.loads(Path("out.json").read_text())["cells"]}
    assert (cells["EXECUTE"]["verdict"], cells["EXECUTE"]["sign"]) == ("safe", "trip_code = 8 BELT_SLIP")


def test_a_check_takes_a_plc_on_the_wire(start, waiting_test):
    check, port = waiting_test("shredder", "-x", "--lockstep=50ms", "--speed=50", command="check")
    start(PLC, "client", port, "logic.py:FeedsEarly")
    status, said = outcome(check)
    assert (status, "ERROR feed_needs_delta" in said, "min left: a healthy run" in said) == (1, True, True), said


def test_the_rules_watch_a_plc_on_the_wire(start, plantbench_run):
    served = plantbench_run("shredder", "--no-hmi", "--no-opcua", "--lockstep", "50ms", "--speed", "20")
    start(PLC, "client", served.ready["modbus"]["port"], "logic.py:StartsByItself")
    wait_for(lambda: "shredder: error unexpected_start at 20." in served.output, "the breach")
    assert (served.stop(), "1 rule broken (unexpected_start)" in served.output) == (0, True), served.output


def test_a_live_incident_replays_and_becomes_a_scenario(start, plantbench_run, command):
    flags = ["--plc", "external", "--no-hmi", "--no-opcua", "--record", Path("live.jsonl").resolve()]
    served = plantbench_run("shredder", *flags)
    with socket.create_connection(("127.0.0.1", served.ready["modbus"]["port"])) as wire:
        # The panel's reset and start; then forward with star, and delta on top of them.
        for coil in (1002, 1000, 0, 2, 3):
            wire.sendall(bytes([0, 0, 0, 0, 0, 6, 1, 5]) + coil.to_bytes(2) + b"\xff\0")
            assert wire.recv(12)[7] == 5
    wait_for(lambda: "phase_short" in served.output, "the incident")
    assert served.stop() == 0

    status, said = command("replay", "live.jsonl", "--scenario", "again.yaml", "--regression", "guard.yaml")
    assert (status, "replay to the same trace" in said, "reproduces phase_short" in said) == (0, True, True), said
    assert "incidents: [phase_short]" in Path("again.yaml").read_text()
    assert command("test", "again.yaml")[0] == 0
    assert "km_delta: true" not in Path("guard.yaml").read_text()
