"""Lines, and instances of machines under names of their own."""

import asyncio
from pathlib import Path
from urllib.request import urlopen

import pytest
from pytest import approx

from plantbench import Bench
from plantbench.bench import conditions
from plantbench.bench.journal import Input
from plantbench.bench.loading import load_machine
from plantbench.bench.rules.monitor import Monitor
from plantbench.errors import InputError
from plantbench.hmi.display import load_display
from plantbench.realtime.pacer import Pacer
from plantbench.realtime.proxy import local_proxy
from plantbench.sizing.report import size

EXAMPLES = Path(__file__).parents[2] / "examples"
SORTER = (EXAMPLES / "sorter/sorter.machine.yaml").as_posix()
TWO_LIFTS = """
    machines:
      low: {machine: elevator, program: reference, set: {draw_rate: 60 kg/min}, to: belt}
      high: {machine: elevator, program: reference, set: {draw_rate: %s, feed_volume: 20 L}}
    parts:
      belt: {type: bulk_conveyor, length: 2 m, run: high_feed_has_room, to: high}
"""


@pytest.fixture
def line(write):
    def line(text, **options):
        write(text, "both.line.yaml")
        file = Path("both.line.yaml")
        file.write_text("version: 1\n" + file.read_text())
        return Bench(str(file), **options)

    return line


def started(bench):
    bench.run_for(1)
    bench.press("reset_pb")
    bench.run_for(1)
    bench.press("start_pb")
    return bench


@pytest.mark.parametrize(("name", "contact"), [("elevator", "overload_ok"), ("agitator", "below_high")])
def test_a_machine_that_nothing_joins_behaves_as_it_does_alone(line, name, contact):
    member, alone = started(line(f"machines: {{one: {{machine: {name}, program: reference}}}}")), started(Bench(name))
    sensors = [tag for tag in alone.tags.values() if tag.kind != "actuator" and f"one_{tag.name}" in member.tags]
    for tick in range(2500):
        if tick == 1500:
            member.inject(f"one_{contact}.wire_break"), alone.inject(f"{contact}.wire_break")
        member.step(), alone.step()
        if tick % 10 == 0:
            assert [member[f"one_{tag.name}"] for tag in sensors] == [alone[tag.name] for tag in sensors]
    assert member["one_trip_code"] == alone["trip_code"] != 0


def test_blocking_travels_upstream_and_nothing_is_lost_on_the_way(line):
    bench = started(line(TWO_LIFTS % 0))
    fed = bench["high_mass_fed"]
    bench.run_until(lambda: not (bench["low_discharge_has_room"] or bench["low_elevator_run"]), 300)
    bench.run_for(20)
    drawn = bench["low_mass_drawn"]
    bench.run_for(20)
    assert (bench["low_mass_drawn"], bench["low_elevator_run"], bench.incidents) == (drawn, False, [])
    on_the_way = bench["belt_load"] + sum(
        bench.machine.part[joint].port.amount for joint in bench.machine.part if "_" in joint
    )
    assert drawn == approx(bench["high_mass_fed"] - fed + on_the_way)


def test_starving_travels_downstream(line):
    bench = started(line(TWO_LIFTS % "40 kg/min"))
    bench.inject("low_feed_empty")
    bench.run_until(lambda: bench["low_hopper_mass"] == 0, 200)
    bench.run_until(lambda: bench["belt_load"] == 0 and not bench["high_feed_ok"], 200)
    assert bench["high_feed_inlet_received"] == approx(bench["low_mass_drawn"])


@pytest.mark.parametrize(
    ("first", "second", "gave", "got"),
    [
        ("shredder", "mixer", "a_flakes_outlet_delivered", "b_feed_inlet_received"),
        (
            "mixer, set: {batch_mass: 300, mixing_time: 20, chopper_time: 10}",
            "shredder",
            "a_discharge_outlet_delivered",
            "b_scrap_inlet_received",
        ),
        (
            "agitator, set: {batch_level: 0.46, dosing_time: 6, mixing_time: 15}",
            "filler",
            "a_drain_outlet_delivered",
            "b_product_inlet_received",
        ),
        ("filler", SORTER, "a_discharge_outlet_delivered", "b_feed_inlet_received"),
    ],
)
def test_each_kind_of_material_passes_from_one_machine_to_the_next(line, first, second, gave, got):
    text = "machines:\n  a: {program: reference, to: b, machine: %s}\n  b: {program: reference, machine: %s}"
    text %= first, second
    bench = started(line(text))
    bench.run_until(got, 200)
    bench.run_for(3)
    assert bench[gave] == approx(bench[got])


def test_a_signal_joins_two_machines_and_harm_is_the_lines(line):
    bench = started(
        line("""
        machines:
          a: {machine: shredder, program: reference}
          b: {machine: elevator, program: reference, wire: {stop_pb: stop_pb and a_guard_closed}}
        """)
    )
    bench.run_until("b_elevator_run", 5)
    bench.set(a_guard_closed=False)
    bench.run_until(lambda: not bench["b_elevator_run"], 5)
    bench.inject("a_soft_jam")
    bench.act("lock_out")
    assert "plug of scrap" in bench.act("a_clear_jam")  # after waiting for the rotor to stop
    bench.step()
    assert (bench.machine.active_faults, bench.incidents, abs(bench["a_rotor_speed"]) < 1) == ({}, [], True)


def test_one_program_drives_both_and_is_held_to_each_machines_rules(line):
    bench = line("machines: {north: shredder, south: shredder}", controller=None)
    monitor = Monitor(bench)
    bench.press("start_pb")
    bench.set(north_km_forward=True, north_km_star=True, south_feed_run=True, south_guard_closed=False)
    bench.run_for(2)
    assert (bench["north_motor_speed"] > 100, bench["south_motor_speed"]) == (True, 0)
    assert {each.rule: each.outputs[0] for each in monitor.breaches} == {
        "guard": "south_feed_run",
        "south_feed_needs_delta": "south_km_forward",
    }


def test_a_line_is_recorded_replayed_and_rewound_as_a_whole(line, write, cli):
    bench = started(line(TWO_LIFTS % 0))
    bench.inject("belt_slip")
    bench.run_for(12)
    again, journal, ticks = conditions.unpack(conditions.capture(bench), bench)
    list(again.replay(journal, ticks))
    assert again.read_all() == bench.read_all() and bench["high_feed_inlet_received"] > 0
    write(
        "machine: both.line.yaml\nsteps: [press: reset_pb, press: start_pb, expect: {that: low_gate_open, within: 9s}]",
        "s.yaml",
    )
    cli("test s.yaml --record takes")
    [take] = Path("takes").iterdir()
    assert "--machine both.line.yaml" in cli(f"replay {take.as_posix()}", 2)
    cli(f"replay {take.as_posix()} --machine both.line.yaml")


def test_a_line_runs_while_a_member_with_its_own_program_does(line, cli):
    bench = line(f"machines:\n  sort: {{machine: {SORTER}, program: reference}}")
    running = load_display(bench.machine_type).production.running
    assert not running(bench.values)
    started(bench).run_for(1)
    assert running(bench.values)
    assert "no program of its own to check" in cli("check both.line.yaml", 2)


def test_a_line_is_sized_with_its_members(line):
    kind = line("machines: {a: {machine: elevator, set: {motor_power: 0.25 hp}}}", controller=None).machine_type
    alone, report = size("elevator", {"motor_power": "0.25 hp"}), size(kind)
    assert [each.passed for each in report.results] == [each.passed for each in alone.results]
    assert any("a_motor_power" in advice.settings for each in report.advice.values() for advice in each)


async def test_each_member_is_seen_and_worked_as_a_machine_of_its_own(line):
    pacer = Pacer([line(TWO_LIFTS % 0)], speed=20)
    pacing = asyncio.create_task(pacer.run())
    async with local_proxy(pacer) as proxy:
        await proxy.submit("high", [Input("inject", "wet_belt"), Input("force", "feed_ok", False)])
        await proxy.submit("low", [Input("act", "lock_out")])
        high, low = proxy.machines["high"], proxy.machines["low"]
        while not (high.locked_out and high.faults):
            await asyncio.sleep(0.01)
    pacing.cancel()
    await asyncio.wait([pacing])
    assert (high.faults, high.values["feed_ok"], high.params.feed_volume) == ({"wet_belt": None}, False, approx(0.02))
    assert (low.faults, low.values["feed_ok"], low.values["estop_ok"]) == ({}, True, False)


@pytest.mark.parametrize(
    ("text", "at", "words"),
    [
        ("machines:\n  a: shreder", 3, "unknown machine 'shreder'; did you mean 'shredder'?"),
        ("machines:\n  a: {machine: mixer, to: b}\n  b: filler", 3, "gives bulk solids; b.product takes liquid"),
        ("machines:\n  a: {machine: mixer, to: mill}\n  mil: shredder", 3, "did you mean 'mil'?"),
        ("machines:\n  a: {machine: mixer, to: b.scarp}\n  b: shredder", 3, "did you mean 'scrap'?"),
        ("machines:\n  a: {machine: sandblast, to: b}\n  b: shredder", 3, "It has none"),
        ("machines:\n  a:\n    machine: mixer\n    set: {drum_length: 3 kg}", 5, "kg cannot be converted to m"),
        ("machines:\n  a: {machine: mixer, wire: {lid_closd: on}}", 3, "did you mean 'lid_closed'?"),
        ("machines:\n  a: mixer\nparts:\n  m: {type: motor, running: a_drive_ok}", 5, "a_drive_ok is used twice"),
        ("machines:\n  a: both.line.yaml", 3, "a line cannot hold another"),
    ],
)
def test_a_mistake_is_named_at_its_line(line, text, at, words):
    with pytest.raises(InputError) as refusal:
        line(text)
    assert str(refusal.value).startswith(f"both.line.yaml:{at}: ") and words in str(refusal.value)


def test_two_of_a_kind_run_under_their_own_names(write, cli, plantbench_run):
    assert load_machine("north=shredder") is load_machine("North=Shredder")
    write(
        """
        machine: [north=shredder, south=shredder]
        steps:
          - press: north.reset_pb
          - press: north.start_pb
          - expect: {that: north.km_delta and not south.km_forward, within: 9 s}
        """,
        "s.yaml",
    )
    cli("test s.yaml --record takes")
    cli(f"replay {next(Path('takes').iterdir()).as_posix()}")
    served = plantbench_run("north=shredder", "south=shredder", "--set", "south.feed_rate=1 t/h", "--no-opcua")
    assert "South" in urlopen(served.ready["hmi"] + "/machine/south", timeout=60).read().decode()
