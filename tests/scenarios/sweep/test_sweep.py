import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from lxml import html
from waiting import wait_for

# Small enough to work out by hand: the pump fills 1 m in 1 s, the drain takes 1 m in 2 s, and the tank is 3 m high.
TANK = """
    import os
    import time

    from plantbench.controllers import TON, Controller, PackMLController, State
    from plantbench.plant.declarations import Incident, fault
    from plantbench.plant.machine import Machine
    from plantbench.plant.parameters import Parameters, assumed
    from plantbench.plant.tags import MachineIO, actuator, sensor

    class TankIO(MachineIO):
        pump: bool = actuator("Pump")
        lamp: bool = actuator("Warning lamp")
        level: float = sensor("Level", range=(0, 5))
        hot: bool = sensor("Pump hot")
        dirty: bool = sensor("Filter dirty")

    class TankParameters(Parameters):
        height: float = assumed(3, "m", "Height", (0.5, 100))

    class Logic(PackMLController[TankIO]):
        def setup(self):
            self.hot = TON(self.clock, 2)

        def supervise(self):
            return 2 if self.hot(self.io.hot) else 0

        def control(self, state):
            io = self.io
            io.pump = state is State.EXECUTE and io.level < (2 if io.pump else 1)
            io.lamp = io.dirty

    class Crashes(Logic):
        def supervise(self):
            return 0 * (1 // (not self.io.hot))

    class Asleep(Logic):
        def scan(self):
            pass

    class OnlySaysSo(Logic):
        def control(self, state):
            self.going = getattr(self, "going", False) or state is State.EXECUTE
            super().control(State.EXECUTE if self.going and self.io.stop_pb else state)
            self.going &= self.io.stop_pb

    class Lamp(Logic):
        def scan(self):
            self.io.lamp |= self.io.start_pb

    class Plain(Controller[TankIO]):
        going = False

        def scan(self):
            io = self.io
            self.going = (self.going or io.start_pb) and io.stop_pb and not io.hot
            io.pump = self.going and io.level < (2 if io.pump else 1)

    class Tank(Machine[TankIO, TankParameters]):
        controller = Logic
        overflow = Incident("It ran over", "The floor is wet")

        def build(self):
            self.stuck = False

        def step(self, dt):
            io = self.io
            io.level = max(io.level + (1 if io.pump or self.stuck else -0.5) * dt, 0)
            if io.level > self.p.height:
                self.report(self.overflow, "The pump ran on")

        @fault("The pump cannot be stopped")
        def welded(self, present):
            self.stuck = present

        @fault("The pump is hot")
        def hot_pump(self, present):
            self.io.hot = present
            if trap := os.environ.get("HANG_ONCE"):
                try:
                    os.symlink(str(os.getpid()), trap)
                except FileExistsError:
                    return
                time.sleep(60)

        @fault("The filter is dirty")
        def dirty_filter(self, present):
            self.io.dirty = present

        @fault("The paint is flaking")
        def flaking(self, present):
            pass
"""
SWEEP = ["sweep", "tank.py:Tank", "--production", "10", "--watch", "5", "--json", "out.json"]
PHASES = ["STOPPED", "IDLE", "EXECUTE", "EXECUTE -pump", "after stop: STOPPED"]


@pytest.fixture(autouse=True)
def tank(write):
    write(TANK, "tank.py")


def cells():
    return {(cell["fault"], cell["phase"]): cell for cell in json.loads(Path("out.json").read_text())["cells"]}


def test_every_fault_in_every_phase_of_a_users_machine(command):
    status, said = command(*SWEEP, "--html", "report")
    assert status == 1
    verdicts = {"welded": "harm", "hot_pump": "safe", "dirty_filter": "noticed", "flaking": "unnoticed"}
    assert {key: cell["verdict"] for key, cell in cells().items()} == {
        (fault, phase): verdict for fault, verdict in verdicts.items() for phase in PHASES
    }
    hot, welded = cells()["hot_pump", "EXECUTE"]["runs"][0], cells()["welded", "STOPPED"]["runs"][0]
    assert (hot["noticed_after"], hot["sign"]) == (pytest.approx(2, abs=0.02), "trip_code = 2")
    assert (welded["harm_after"], welded["incident"]) == (pytest.approx(3, abs=0.02), "overflow")
    assert "20 cells from 20 runs: 5 harm, 5 unnoticed, 5 noticed, 5 safe" in said
    links = html.parse("report/index.html").xpath("//td[@class='harm']/a/@href")
    assert len(links) == 5
    assert all(Path("report", link).is_file() for link in links)


def test_each_harmful_cell_is_a_minimal_scenario_that_reproduces_it(command):
    command(*SWEEP, "--fault", "weld*", "--set", "height=3.5", "--scenarios", "found")
    status, said = command("test", "found")
    assert (status, "\n5 passed" in said) == (0, True)
    # A welded pump needs no start, and the default tank would have run over too.
    text = Path("found/welded--1-stopped.yaml").read_text()
    assert [line.split()[1] for line in text.splitlines() if line.startswith("  ")] == ["wait:", "inject:", "wait:"]


def test_a_cell_shows_the_worst_of_its_seeds_and_parameter_values(command):
    said = command(*SWEEP, "--fault", "welded", "--seeds", "2", "--vary", "height=3 m..0.1 km:2")[1]
    runs = cells()["welded", "IDLE"]["runs"]
    assert [(run["seed"], run["params"], run["verdict"]) for run in runs] == [
        (0, {}, "harm"),
        (1, {}, "harm"),
        (0, {"height": 100}, "unnoticed"),
        (1, {"height": 100}, "unnoticed"),
    ]
    assert "HARM 3.0 s 2/4" in said


@pytest.mark.parametrize(
    ("args", "status", "words"),
    [
        (["--fault", "flaking"], 0, "5 unnoticed"),
        (["--fault", "level.stuck"], 1, "level.stuck in EXECUTE: overflow"),
        (["--set", "height=1.5"], 1, "(no fault) in (whole run): overflow"),
        (["--controller", "tank.py:Asleep"], 1, "does nothing after reset_pb and start_pb"),
        (["--controller", "tank.py:Lamp"], 1, "does nothing after reset_pb and start_pb that moves the machine"),
        (["--controller", "tank.py:Crashes", "--fault", "hot_pump"], 1, "tank.py:34: ZeroDivisionError"),
        (["--controller", "logic.py:LongStar"], 2, "needs a controller for tank"),
        (["--fault", "weldd"], 2, "did you mean 'welded'"),
        (["--vary", "heigt=1,2"], 2, "did you mean 'height'"),
        (["--vary", "height=1..2:1"], 2, "number of steps"),
        (["--seeds", "0"], 2, "from 1 to 10000"),
    ],
)
def test_exit_status(command, args, status, words):
    found, said = command(*SWEEP, *args)
    assert (found, words in said) == (status, True), said


def test_a_state_word_does_not_make_it_safe(command):
    said = command(*SWEEP, "--fault", "hot_pump", "--controller", "tank.py:OnlySaysSo", "--watch", "6.5")[1]
    run = cells()["hot_pump", "EXECUTE -pump"]["runs"][0]
    assert (run["verdict"], run["sign"], run["worse"]) == ("noticed", "trip_code = 2", "is safe after 2.0 s")
    assert "is still running, where the reference controller is safe after 2.0 s" in said


def test_a_program_with_no_state_word_is_judged_by_its_outputs(command):
    status, said = command(
        *SWEEP, "--fault", "hot_pump", "--fault", "flaking", "--controller", "tank.py:Plain", "--watch=9"
    )
    assert (status, "worse" in said) == (0, False)
    assert (cells()["hot_pump", "running"]["verdict"], cells()["flaking", "running"]["verdict"]) == (
        "safe",
        "unnoticed",
    )
    assert cells()["hot_pump", "running"]["runs"][0]["safe_after"] < 0.05


def test_a_built_in_machine(command):
    flags = ["--fault=broken_belts", "--production=6", "--watch=6", "--json=out.json"]
    assert command("sweep", "shredder", *flags)[0] == 0
    assert cells()["broken_belts", "EXECUTE"]["runs"][0]["sign"] == "trip_code = 8 BELT_SLIP"
    assert cells()["broken_belts", "STARTING"]["verdict"] == "safe"


def test_results_are_identical_here_on_two_cores_and_on_a_cluster_that_loses_a_worker(command):
    def results(*args):
        outcome = command(*SWEEP, "--seeds", "2", *args)
        return outcome, {path: path.read_text() for path in [Path("out.json"), *Path("sweep-scenarios").iterdir()]}

    def dask(*args, **environment):
        command = [sys.executable, "-m", "dask", *args, "--host", "127.0.0.1", "--no-dashboard"]
        command += ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", "cluster.json"]
        started.append(subprocess.Popen(command, env=os.environ | environment, stderr=subprocess.DEVNULL))

    alone, started = results(), []
    assert results("-j", "2") == alone
    try:
        dask("scheduler", "--port", "0")
        for _ in range(2):
            dask("worker", "--nthreads", "1", "--no-nanny", HANG_ONCE=str(Path("hung").resolve()))
        address = wait_for(lambda: Path("cluster.json").exists() and Path("cluster.json").read_text(), "the scheduler")

        def kill_the_worker_that_is_in_the_middle_of_a_job():
            wait_for(Path("hung").is_symlink, "a job to hang")
            (victim,) = [worker for worker in started if worker.pid == int(os.readlink("hung"))]
            victim.kill()

        with ThreadPoolExecutor() as thread:
            killing = thread.submit(kill_the_worker_that_is_in_the_middle_of_a_job)
            assert results("--scheduler", json.loads(address)["address"]) == alone
            killing.result()
    finally:
        for process in started:
            process.kill()
            process.wait()
