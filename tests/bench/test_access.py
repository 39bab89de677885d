"""The isolator, the energy that outlasts it, and jobs that wait."""

import pytest

from plantbench.bench.bench import Bench
from plantbench.bench.journal import Input
from plantbench.controllers import PackMLController, State
from plantbench.errors import InputError
from plantbench.plant import (
    Machine,
    MachineIO,
    Parameters,
    action,
    actuator,
    fault,
    inspection,
    remedy,
    sensor,
    stored_energy,
)
from plantbench.scenarios import load, run


class FanIO(MachineIO):
    fan_run: bool = actuator("Fan")
    fan_speed: float = sensor("Speed", unit="rpm", range=(0, 1000))


class FanLogic(PackMLController[FanIO]):
    def control(self, state):
        self.io.fan_run = state is State.EXECUTE


class Fan(Machine[FanIO, Parameters]):
    """As the first release allowed: it declares no energy and no place, and never asks whether it is live."""

    controller = FanLogic

    def step(self, dt):
        self.io.fan_speed = 1000.0 if self.io.fan_run else max(self.io.fan_speed - 100 * dt, 0.0)

    @action("Wipe the blades", reaches_in=True)
    def wipe(self):
        return "Clean."


class Press(Fan):
    def build(self):
        self.charged, self.dirty = True, False

    @stored_energy("The flywheel is still turning")
    def flywheel(self):
        return self.io.fan_speed > 0

    @stored_energy("The accumulator is charged", release="discharge")
    def accumulator(self):
        return self.charged

    @action("Discharge the accumulator")
    def discharge(self):
        self.charged = False

    @fault("The filter is blocked")
    def blocked_filter(self, blocked):
        self.dirty = blocked

    @fault("The seal is worn")
    def worn_seal(self, worn):
        pass

    @inspection("Look at the filter")
    def look_at_filter(self):
        return "It is black." if self.dirty else "It is white."

    @remedy("Change the filter", mends="blocked_filter")
    def change_filter(self):
        return "A new filter is in."


def running(machine):
    bench = Bench(machine)
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.run_until("fan_speed", within=1)
    return bench


def test_the_isolator_stops_a_machine_that_never_asks_and_its_program_can_tell():
    bench = running(Fan)
    bench.force(fan_run=True)
    bench.act("lock_out")
    bench.run_for(11)
    assert (bench["fan_speed"], bench["estop_ok"], bench["fan_run"]) == (0, False, True)
    bench.release("fan_run")
    bench.act("unlock")
    bench.run_for(5)
    assert (bench["fan_speed"], bench["estop_ok"], bench["state"]) == (0, True, State.ABORTED)


@pytest.mark.parametrize("machine", [Fan, Press])
def test_a_job_waits_for_the_coast_and_one_done_at_once_is_unsafe(machine):
    patient, hasty = running(machine), running(machine)
    patient.act("lock_out")
    locked = patient.time
    assert patient.act("wipe") == "Clean."
    assert (patient.time - locked, patient.incidents) == (pytest.approx(10, abs=0.1), [])
    hasty.act("lock_out")
    assert "not done" in hasty.act("wipe", at_once=True)
    assert [each.name for each in hasty.incidents] == ["unsafe_access"]


def test_pressure_stays_until_it_is_released_under_the_lock():
    bench = Bench(Press)
    assert "Lock out first" in bench.act("discharge")
    bench.act("lock_out")
    bench.run_for(60)
    bench.act("wipe", at_once=True)
    assert bench.incidents[0].cause == "Wipe the blades, too soon: The accumulator is charged"
    bench.act("wipe")
    assert [each.action for each in bench.findings][-2:] == ["discharge", "wipe"]


def test_maintenance_refuses_a_live_machine_and_nobody_is_hurt():
    bench = running(Press)
    bench.inject("worn_seal")
    assert "not locked out. Maintenance will not start" in bench.act("call_maintenance")
    bench.act("lock_out")
    assert "still turning. Maintenance will not start" in bench.act("call_maintenance", at_once=True)
    assert (list(bench.machine.active_faults), bench.incidents) == (["worn_seal"], [])
    bench.act("call_maintenance")
    assert not bench.machine.active_faults


def test_a_remedy_and_a_work_order_each_mend_their_own_fault():
    bench = Bench(Press)
    bench.submit([Input("inject", "worn_seal"), Input("inject", "blocked_filter"), Input("work_order")])
    bench.act("lock_out")
    assert (bench.act("look_at_filter"), bench.act("change_filter")) == ("It is black.", "A new filter is in.")
    assert "Report the cause first" in bench.act("call_maintenance")
    bench.submit([Input("work_order", "blocked_filter")])
    assert "found nothing wrong" in bench.act("call_maintenance")
    assert list(bench.machine.active_faults) == ["worn_seal"]
    bench.submit([Input("work_order", "worn_seal")])
    bench.act("call_maintenance")
    assert not bench.machine.active_faults


def test_only_a_machine_with_no_place_of_its_own_gets_the_default():
    assert ("look_inside" in Fan.actions, "look_inside" in Press.actions) == (True, False)


@pytest.mark.parametrize(("how", "incidents"), [("wipe", "[]"), ("{action: wipe, at_once: true}", "[unsafe_access]")])
def test_a_scenarios_job_waits_unless_told_not_to(tmp_path, how, incidents):
    steps = f"[press: reset_pb, press: start_pb, act: lock_out, act: {how}, expect: not fan_run]"
    (tmp_path / "job.yaml").write_text(f"machine: '{__file__}:Press'\nsteps: {steps}\nincidents: {incidents}")
    result = run(load(tmp_path / "job.yaml")[0])
    assert result.passed, result.explain()


@pytest.mark.parametrize(
    ("member", "message"),
    [
        (stored_energy("Hot", release="dischage")(lambda self: True), "did you mean 'discharge'"),
        (stored_energy("Hot", release="wipe")(lambda self: True), "must be done from outside"),
        (remedy("Mend", mends="worn_seel")(lambda self: ""), "did you mean 'worn_seal'"),
    ],
)
def test_a_declaration_that_names_the_wrong_thing_is_refused(member, message):
    with pytest.raises(InputError, match=message):
        Bench(type("Made", (Press,), {"extra": member, "__module__": __name__}))
