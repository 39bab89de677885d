import doctest
import random
from pathlib import Path

import pytest

import plantbench.bench.bench
from plantbench import Bench, ControllerError, InputError, NeverHappened
from plantbench.bench.journal import Input
from plantbench.controllers import Controller


def history(bench, tag, ticks):
    return [(bench.step(), bench[tag])[1] for _ in range(ticks)]


def test_the_docstring_runs():
    result = doctest.testmod(plantbench.bench.bench)
    assert result.attempted
    assert not result.failed


def test_one_then_zero_inside_a_tick_acts_once():
    bench = Bench("shredder")
    bench.set(reset_pb=True)
    bench.set(reset_pb=False)
    assert bench.latest("reset_pb") is False
    assert history(bench, "reset_pb", 3) == [True, False, False]
    assert bench["state"] == 4


def test_a_flood_of_toggles_is_never_torn_and_leaves_no_backlog():
    bench = Bench("shredder", controller=None)
    for count in range(1001):
        bench.set(jam_lamp=count % 2 == 0, feed_run=count % 2 == 1)
    for _ in range(4):
        bench.step()
        assert bench["jam_lamp"] != bench["feed_run"]
    assert history(bench, "jam_lamp", 3) == [True] * 3


def test_a_refused_request_changes_nothing():
    bench = Bench("shredder")
    with pytest.raises(InputError, match="written by the controller"):
        bench.set(estop_ok=False, km_star=True)
    bench.step()
    assert bench["estop_ok"]
    assert bench.journal == []


def test_a_force_sits_above_a_plc_that_rewrites_its_outputs():
    bench = Bench("shredder", controller=None)
    bench.force(km_star=False)
    for _ in range(10):
        bench.set(km_star=True)
        bench.step()
    assert not bench["km_star_aux"]
    assert len(bench.journal) == 2
    bench.release("km_star")
    bench.run_until("km_star_aux", within=0.05)


def test_a_press_lasts_its_time_and_opens_a_normally_closed_button():
    bench = Bench("shredder")
    bench.submit([Input("press", "stop_pb", 0.03)])
    assert history(bench, "stop_pb", 5) == [False, False, False, True, True]


def test_two_presses_in_a_row_are_two_edges():
    bench, seen = Bench("shredder"), []
    bench.after_tick.append(lambda: seen.append(bench["reset_pb"]))
    bench.press("reset_pb", 0.02)
    bench.press("reset_pb", 0.02)
    assert seen == [True, True, False] * 2


def eventful(seed):
    bench, rng, trace = Bench("shredder", seed=seed), random.Random(3), []
    bench.after_tick.append(lambda: trace.append(bench.read_all()))
    bench.press("reset_pb")
    bench.press("start_pb")
    bench.inject("motor_current.noise")
    bench.run_for(8)
    for _ in range(12):
        rng.choice(
            [
                lambda: bench.inject("soft_jam"),
                lambda: bench.force(km_star=True),
                lambda: bench.release("km_star"),
                lambda: bench.submit([Input("press", "reset_pb")]),
                lambda: bench.act("reset_overload"),
                bench.repair,
            ]
        )()
        bench.run_for(rng.random())
    return bench, trace


def test_the_same_seed_gives_the_same_trace():
    assert eventful(1)[1] == eventful(1)[1] != eventful(2)[1]


def test_seed_plus_journal_is_the_state():
    bench, trace = eventful(1)
    again = bench.fresh()
    assert [again.read_all() for _ in again.replay(bench.journal, bench.ticks)] == trace
    assert (again.journal, again.incidents) == (bench.journal, bench.incidents)


def test_an_incident_keeps_the_outputs_that_led_to_it():
    bench = Bench("shredder", controller=None)
    bench.set(km_star=True)
    bench.run_for(1)
    bench.set(km_delta=True)
    bench.run_for(1)
    [incident] = bench.incidents
    assert (incident.name, incident.time) == ("phase_short", 1.04)
    assert incident.outputs == ((0, "km_star", True), (1, "km_delta", True))


def test_reaching_in_needs_a_lock_out():
    bench = Bench("shredder")
    bench.inject("steel_object")
    assert "not locked out" in bench.act("clear_jam")
    assert (bench.incidents[0].name, bench["jammed"], bench["estop_ok"]) == ("unsafe_access", True, False)
    bench.act("lock_out")
    assert "steel" in bench.act("inspect")
    bench.act("clear_jam")
    assert not bench["jammed"]


def test_run_until_gives_up():
    bench = Bench("shredder")
    with pytest.raises(NeverHappened, match="km_delta did not come true within 2 s"):
        bench.run_until("km_delta", within="2 s")
    assert bench.time == 2


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda bench: bench["motor_sped"], "did you mean 'motor_speed'"),
        (lambda bench: bench.inject("softjam"), "did you mean 'soft_jam'"),
        (lambda bench: bench.inject("undervoltage", 7), "takes 0 to 1"),
        (lambda bench: bench.force(jammed=True), "is a probe"),
        (lambda bench: bench.force(motor_speed=float("nan")), "cannot be nan"),
        (lambda bench: bench.set(start_pb=2), "true or false"),
        (lambda bench: bench.press("km_star"), "not a button"),
        (lambda bench: bench.run_for("soon"), "not a length of time"),
        (lambda bench: Bench("shreder"), "did you mean 'shredder'"),
    ],
)
def test_mistakes_are_named(mistake, words):
    with pytest.raises(InputError, match=words):
        mistake(Bench("shredder"))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("self.io.km_star = 1 / 0", r"logic.py:6: ZeroDivisionError"),
        ("self.io.km_star = self.io.chamber_mass", r"logic.py:6: AttributeError"),
        ("self.io.km_foward = True", "did you mean 'km_forward'"),
        ("self.io.km_star = None", "set km_star to None"),
    ],
)
def test_a_controllers_mistake_is_reported_as_its_own(tmp_path, line, words):
    (tmp_path / "logic.py").write_text(
        "from plantbench.controllers import Controller\n\nclass Logic(Controller):\n"
        f"    def scan(self):\n        if self.io.start_pb:\n            {line}\n"
    )
    bench = Bench("shredder", controller=f"{tmp_path / 'logic.py'}:Logic")
    with pytest.raises(ControllerError, match=words):
        bench.press("start_pb")


def test_a_misspelt_output_is_named_when_only_setup_writes_it():
    class Logic(Controller):
        def setup(self):
            self.io.km_foward = False

        def scan(self):
            pass

    with pytest.raises(ControllerError, match="did you mean 'km_forward'"):
        Bench("shredder", controller=Logic)


def test_a_controllers_file_may_be_named_in_capitals(tmp_path):
    (tmp_path / "LOGIC.PY").write_text(
        "from plantbench.controllers import Controller\n\nclass Logic(Controller):\n"
        "    def scan(self):\n        self.io.jam_lamp = True\n"
    )
    assert Bench("shredder", controller=f"{tmp_path / 'LOGIC.PY'}:Logic")["jam_lamp"]


def test_a_controllers_file_that_cannot_be_read_is_bad_input(tmp_path, monkeypatch):
    def refuse(path):
        raise PermissionError(13, "Permission denied")

    machine = Bench("shredder").machine_type
    (tmp_path / "logic.py").touch()
    monkeypatch.setattr(Path, "read_bytes", refuse)  # a file's mode does not stop root
    with pytest.raises(InputError, match=r"logic[.]py: Permission denied"):
        Bench(machine, controller=f"{tmp_path / 'logic.py'}:Logic")
