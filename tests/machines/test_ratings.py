"""A healthy machine with another motor runs, raises no alarm and breaks no rule; and its faults are still found."""

import asyncio

import pytest
from pytest import approx
from waiting import until

from plantbench import Bench, InputError
from plantbench.bench.loading import load_machine
from plantbench.bench.rules.monitor import Monitor
from plantbench.bench.rules.rulebook import load_rulebook
from plantbench.controllers import rated
from plantbench.hmi.alarms import Annunciator
from plantbench.hmi.display import load_display
from plantbench.hmi.server import open_web_app
from plantbench.maps.iomap import default_type
from plantbench.plant.built_in import BUILT_IN
from plantbench.realtime.calls import Restart
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.realtime.restart import offer_restart


def started(machine, params, time):
    """The bench, the names of the alarms that have stood, and its display."""
    bench, raised = Bench(machine, params=params), set()
    Monitor(bench)
    display = load_display(bench.machine_type, bench.params)
    alarms = Annunciator([display])
    bench.press("reset_pb")
    bench.press("start_pb")
    for _ in range(4 * time):
        bench.run_for(0.25)
        alarms.look(machine, bench.values, bench.time)
        raised |= {alarm.spec.name for alarm in alarms.listed()}
    return bench, raised, display


@pytest.mark.parametrize(
    ("machine", "params", "fault", "trip"),
    [
        ("shredder", {"supply_voltage": "230 V"}, "lost_phase", "OVERCURRENT"),
        ("shredder", {"motor_power": "75 kW"}, "broken_belts", "BELT_SLIP"),
        ("shredder", {"supply_frequency": "50 Hz", "rotor_pulley": "450 mm"}, "lost_phase", "OVERCURRENT"),
        ("elevator", {"motor_poles": 6, "gear_ratio": 10, "supply_voltage": 400, "motor_phases": 3}, "", ""),
        ("sandblast", {"supply_voltage": "460 V", "wheel_power": "5 hp"}, "", ""),
        ("mixer", {"supply_voltage": 690, "motor_power": "75 kW", "initial_mass": 1000}, "", ""),
    ],
)
def test_a_healthy_machine_with_other_ratings_runs(machine, params, fault, trip):
    bench, raised, display = started(machine, params, 25)
    assert (bench["trip_code"], raised, bench.monitor.breaches, bench.incidents) == (0, set(), [], [])
    assert all(key.scale[0] <= bench[key.tag.name] <= key.scale[1] for key in display.keys)
    if fault:
        bench.inject(fault)
        bench.run_for(12)
        assert bench["trip_code"] == bench.machine_type.io_type.trips[trip]


@pytest.mark.parametrize("name", BUILT_IN)
def test_a_controllers_numbers_are_those_of_the_reference_design(name):
    bench = Bench(name)
    kind = type(bench.controller)
    for limit in (each for key in dir(kind) if isinstance(each := getattr(kind, key), rated)):
        assert limit.rule(bench.params) == approx(limit, rel=0.02)


def test_a_subclass_keeps_its_own_limit():
    class Own(type(Bench("shredder").controller)):
        RUN_SPEED = 500.0

    controller = Bench("shredder", controller=Own, params={"motor_poles": 4}).controller
    assert approx((500, 90)) == (controller.RUN_SPEED, controller.REST_SPEED)


def test_a_heavier_motor_is_left_to_coast_before_it_is_reversed():
    bench, _, _ = started("shredder", {"motor_power": "75 kW", "feed_rate": 0}, 5)
    bench.force(torque_high=True)
    bench.run_for(0.1)
    bench.release("torque_high")
    bench.run_until("km_reverse_aux", within=60)
    assert abs(bench["shaft_speed"]) < 45 and bench.time > 25
    assert (8 + bench.params.coast_time) == approx(bench.monitor.book.requirements["jam_is_reversed"].within)


async def test_alarms_and_bars_follow_a_machine_that_is_started_again_with_other_ratings(tmp_path):
    offer_restart(pacer := Pacer([Bench("shredder")]))
    running = asyncio.create_task(pacer.run())
    async with local_proxy(pacer) as proxy, open_web_app(proxy, tmp_path, 30) as web_app:
        plant = web_app.plant
        alarm = plant.alarms.alarms["shredder.current_high"]
        assert (alarm.spec.limit.limit, plant.displays["shredder"].keys[0].scale) == (approx(54, abs=0.2), (0, 120))
        await proxy.call(Restart("shredder", {"supply_voltage": 220}))
        await until(lambda: alarm.spec.limit.limit > 100)
        assert plant.displays["shredder"].keys[0].scale == (0, 240)
    running.cancel()


def test_a_larger_motors_coast_is_not_taken_for_a_belt_that_runs_back():
    bench = Bench("elevator", params={"motor_power": "5 hp"})
    bench.set(manual_mode=True)
    bench.press("jog_belt_pb", hold=2)
    bench.run_for(4)
    assert bench["tail_speed"] > 5
    bench.run_for(12)
    assert (bench["tail_speed"], bench["trip_code"]) == (0, 0)


def test_a_sensors_range_grows_with_the_motor_and_keeps_its_scale_on_the_wire():
    released = load_machine("shredder").tags["motor_current"]
    bench = Bench("shredder", controller=None, params={"motor_power": "200 hp", "supply_voltage": 200})
    assert (bench.tags["motor_current"].range, Bench("shredder").tags["motor_current"].range) == ((0, 3276), (0, 650))
    assert default_type(bench.tags["motor_current"]) == default_type(released)
    bench.inject("motor_current.noise", 0.1)
    bench.set(km_forward=True, km_star=True)
    bench.run_for(0.2)
    assert bench["motor_current"] > 1000


@pytest.mark.parametrize(
    ("name", "said"), [("motor_powr", "motor_power"), ("motor_plate", "not a number"), ("load", "unknown")]
)
def test_a_rule_names_only_the_parameters_figures(tmp_path, name, said):
    path = tmp_path / "team.yaml"
    path.write_text(f"version: 1\nwaits_when: motor_current > params.{name}\n")
    with pytest.raises(InputError, match=f"team.yaml:2: .*{said}"):
        load_rulebook(load_machine("shredder"), path)
