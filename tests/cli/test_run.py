import json
import os
import re
import signal
import socket
import subprocess
import sys
import urllib.request
from urllib.parse import urlsplit

import psutil
import pytest
from served import Served
from waiting import wait_for

from plantbench.cli import main

LOCAL = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def mbpoll(need, served, *args, unit=1):
    command = [need("mbpoll"), "-1", "-0", "-o", "10", "-a", unit, "-p", served.ready["modbus"]["port"], *args]
    result = subprocess.run(list(map(str, command)), capture_output=True, text=True, timeout=60)
    assert result.returncode == 0, result.stdout + result.stderr
    return [int(value) for value in re.findall(r"^\[\d+\]:\s+(\d+)", result.stdout, re.MULTILINE)]


def page_answers(url):
    try:
        return LOCAL.open(url, timeout=30).status == 200
    except OSError:
        return False


def gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_all_six_on_loopback_and_a_killed_hmi_comes_back_and_ctrl_c_leaves_nothing(plantbench_run, need):
    served = plantbench_run()
    parent = psutil.Process(served.process.pid)
    [child] = parent.children(recursive=True)
    listening = {c.laddr for p in (parent, child) for c in p.net_connections() if c.status == psutil.CONN_LISTEN}
    ports = [served.ready["modbus"]["port"], *(urlsplit(served.ready[key]).port for key in ("opcua", "hmi"))]
    assert listening == {("127.0.0.1", port) for port in ports}
    assert all(str(port) in served.output for port in ports)

    def states():
        return [mbpoll(need, served, "-t", "4", "-r", 0, "127.0.0.1", unit=unit)[0] for unit in range(1, 7)]

    def press(coil):
        for unit in range(1, 7):
            for level in (1, 0):
                mbpoll(need, served, "-t", "0", "-r", coil, "127.0.0.1", level, unit=unit)

    child.kill()
    press(1002)
    wait_for(lambda: states() == [4] * 6, "Idle")
    press(1000)
    wait_for(lambda: states() == [6] * 6, "Execute")
    for name in ("shredder", "filler", "elevator", "sandblast", "mixer", "agitator"):
        wait_for(lambda name=name: page_answers(f"{served.ready['hmi'].rstrip('/')}/machine/{name}"), name)

    [child] = parent.children(recursive=True)
    child.send_signal(signal.SIGINT)  # a terminal signals the whole group
    assert served.stop(signal.SIGINT) == 0
    assert gone(child)
    assert not served.ready_file.exists()
    assert "No incidents" in served.output
    assert "Traceback" not in served.output


def test_a_killed_main_process_leaves_no_child(plantbench_run):
    served = plantbench_run("shredder", "--no-opcua")
    [child] = psutil.Process(served.process.pid).children()
    served.process.kill()
    wait_for(lambda: gone(child), "the child to end")


def test_mbpoll_starts_the_shredder_and_shorts_it(plantbench_run, need):
    served = plantbench_run("shredder", "--plc", "external", "--no-hmi", "--no-opcua", "--set", "motor_inertia=4")

    def coils(*levels):
        mbpoll(need, served, "-t", "0", "-r", 0, "127.0.0.1", *levels)

    def amps_and_rpm():
        amps, rpm = mbpoll(need, served, "-t", "3", "-r", 1, "-c", 2, "127.0.0.1")
        return amps / 10, rpm / 10

    coils(1, 0, 1, 0)
    wait_for(lambda: 100 < amps_and_rpm()[0] < 102, "the starting current")
    wait_for(lambda: amps_and_rpm()[1] > 850, "speed")
    coils(1, 0, 0, 0)
    wait_for(lambda: amps_and_rpm()[0] == 0, "the gap")
    coils(1, 0, 0, 1)
    wait_for(lambda: 19 < amps_and_rpm()[0] < 22 and 885 < amps_and_rpm()[1] < 900, "delta")
    coils(1, 0, 1, 1)
    wait_for(lambda: "incident phase_short" in served.output, "the incident in the log")
    assert served.stop() == 0
    assert re.search(r"phase_short at .*km_delta on\n.*km_star on", served.output, re.DOTALL)


def test_a_suspended_process_catches_up_and_says_so(plantbench_run, need):
    served = plantbench_run("shredder", "--no-hmi", "--no-opcua")
    served.process.send_signal(signal.SIGSTOP)
    with pytest.raises(subprocess.TimeoutExpired):
        served.process.wait(1)
    served.process.send_signal(signal.SIGCONT)
    wait_for(lambda: "overrun" in served.output, "the overrun")
    wait_for(lambda: mbpoll(need, served, "-t", "3", "-r", 0, "127.0.0.1")[0] > 1000, "simulated time")


@pytest.mark.parametrize("flag", ["--modbus-port", "--opcua-port", "--hmi-port"])
def test_a_port_in_use_is_one_line_that_names_the_flag(tmp_path, flag):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        served = Served(tmp_path, "shredder", flag, taken.getsockname()[1])
        assert served.process.wait(90) == 2
    [line] = served.output.splitlines()
    assert flag in line
    assert not served.ready_file.exists()
    with pytest.raises(ProcessLookupError):
        os.killpg(served.process.pid, 0)  # the child is gone too


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("rnu", "did you mean 'run'"),
        ("run shreder", "did you mean 'shredder'"),
        ("run shredder shredder", "named twice"),
        ("run shredder --speed 0", "speed must be"),
        ("run shredder --seed -1", "seed"),
        ("run shredder --set motor_powr=1", "did you mean 'motor_power'"),
        ("run shredder --set motor_power=4bar", "motor_power: bar cannot be converted to W"),
        ("run shredder --modbus-port 70000", "--modbus-port"),
        ("faults missing.py:Pump", "missing.py: no such file"),
    ],
)
def test_bad_input_is_one_line_and_status_2(capsys, words, message):
    before = psutil.Process().children()
    assert main(words.split()) == 2
    [line] = capsys.readouterr().err.splitlines()
    assert message in line
    assert set(psutil.Process().children()) <= set(before)  # the HMI's process, which was launched ahead, is gone


def test_a_ready_file_that_cannot_be_written_is_one_line_and_status_2(tmp_path):
    served = Served(tmp_path, "shredder", "--ready-file", tmp_path / "no/such/folder/ready.json")
    assert served.process.wait(90) == 2
    [line] = served.output.splitlines()
    assert "--ready-file" in line


def test_faults_as_json(capsys):
    assert main(["faults", "shredder", "--format", "json"]) == 0
    listing = json.loads(capsys.readouterr().out)
    assert "soft_jam" in [fault["name"] for fault in listing["faults"]]
    assert {"phase_short", "plugging"} <= {incident["name"] for incident in listing["incidents"]}
    remedies = {fault["name"]: fault["remedy"] for fault in listing["faults"]}
    assert (remedies["blocked_discharge"], remedies["broken_belts"]) == ("clear_discharge", "call_maintenance")


@pytest.mark.parametrize(
    ("words", "heavy"),
    [
        ("--help", "nicegui asyncua pymodbus numpy pydantic"),
        ("run --help", "nicegui asyncua"),
        ("tags shredder", "nicegui asyncua pint"),
        ("test --help", "nicegui asyncua"),
    ],
)
def test_headless_commands_import_nothing_heavy(words, heavy):
    command = [sys.executable, "-X", "importtime", "-m", "plantbench", *words.split()]
    result = subprocess.run(command, capture_output=True, text=True, timeout=60, check=True)
    imported = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "plantbench.cli" in imported
    assert not imported & set(heavy.split())
