"""Motors, liquids, heat and bulk solids, against closed-form solutions."""

import math

import pytest
from benches import incidents
from pytest import approx

# The level scene of Factory I/O, with its 0 to 10 V.
SCENE = """
mains: {type: supply, to: fill}
fill: {type: control_valve, rated_flow: 0.25 m3/s, stroke_time: 0.01, to: t,
  demand: {tag: v_in, unit: V, range: [0, 10]}}
t: {type: tank, diameter: 2 m, height: 3 m, first_level: %s, to: out, level: {tag: volts, unit: V, range: [0, 10]}}
out: {type: control_valve, rated_flow: 354 l/s, stroke_time: 0.01, to: sewer,
  demand: {tag: v_out, unit: V, range: [0, 10]}}
sewer: {type: drain}
"""
PUMPED = """
t: {type: tank, diameter: 10 m, first_level: %s, to: p}
p: {type: pump, rated_flow: 6 m3/h, rated_head: 40 m, run: run, flow: flow, pressure: bar, to: [a, b]}
a: {type: valve, open: open_a, flow: flow_a, to: sewer}
b: {type: valve, open: open_b, flow: flow_b, to: sewer}
sewer: {type: drain}
"""


def test_a_tank_fills_at_its_valves_flow_and_overflows(rig):
    bench = rig(SCENE % 0)
    bench.set(v_in=5)
    bench.run_for(20)
    assert bench["volts"] == approx(0.125 * 20 / math.pi / 3 * 10, rel=2e-3)
    assert bench.run_until(lambda: bench.incidents, 99) + 20 == approx(3 * math.pi / 0.125, rel=2e-3)


def test_a_tank_drains_by_torricellis_law_and_settles_where_the_flows_meet(rig):
    bench = rig(SCENE % 3)
    bench.set(v_out=10)
    assert bench.run_until(lambda: bench["volts"] < 2.5, 99) == approx(3 * math.pi / 0.354, rel=3e-3)
    bench.set(v_in=10)
    bench.run_for(300)
    assert bench["volts"] == approx(10 * (0.25 / 0.354) ** 2, rel=2e-3)


def test_a_pump_works_at_its_duty_point_and_two_valves_share_its_flow(rig):
    bench = rig(PUMPED % "0.5 m")
    bench.set(run=True, open_a=True)
    bench.run_for(3)
    assert (bench["flow"], bench["bar"]) == (approx(100, rel=0.01), approx(40 * 0.0981, rel=0.01))
    bench.set(open_b=True)
    bench.run_for(30)
    assert bench["flow_a"] == approx(bench["flow_b"], rel=0.01) == approx(bench["flow"] / 2, rel=0.01)


@pytest.mark.parametrize(
    ("level", "valve", "incident", "after"), [(0, True, "dry_run", 30), (0.5, False, "dead_head", 120)]
)
def test_a_pump_is_harmed_by_running_dry_or_shut_in(rig, level, valve, incident, after):
    bench = rig(PUMPED % level)
    bench.set(run=True, open_a=valve)
    assert bench.run_until(lambda: bench.incidents, 200) == approx(after, abs=1)
    assert incidents(bench) == [f"p_{incident}"]


def test_a_heater_warms_a_tank_by_its_power_and_burns_out_in_an_empty_one(rig):
    text = """
        t: {type: tank, diameter: 0.5, first_level: %s, heat_loss: 0, temperature: heat}
        e: {type: heater, tank: t, power: 10 kW, lag: 5 s, dead_time: 3 s, on: on_e}
    """
    bench = rig(text % 1)
    bench.set(on_e=True)
    bench.run_for(108)
    assert bench["heat"] - 20 == approx(10e3 * 100 / (196.35 * 4186), rel=0.015)
    dry = rig(text % 0)
    dry.set(on_e=True)
    assert dry.run_until(lambda: dry.incidents, 60) == approx(3 - 5 * math.log(1 - 230 / 400), abs=0.05)


def test_a_lag_answers_a_step_after_its_dead_time(rig):
    bench = rig("g: {type: lag, gain: 2, offset: 20, lag: 10 s, dead_time: 4 s, input: u, output: y}")
    bench.set(u=50)
    bench.run_for(4)
    assert bench["y"] == 20
    bench.run_for(10)
    assert bench["y"] == approx(20 + 100 * (1 - 1 / math.e), rel=2e-3)


def test_a_switch_has_hysteresis_and_a_transmitter_its_raw_range(rig):
    bench = rig("""
        g: {type: lag, lag: 0, input: u}
        s: {type: switch, measures: g.output, above: 60, hysteresis: 10, made: high}
        t: {type: transmitter, measures: g.output, low: 20, high: 70, reading: {tag: word, raw: [0, 27648]}}
    """)
    seen = []
    for value in (10, 45, 61, 55, 49, 90):
        bench.set(u=value)
        bench.run_for(0.05)
        seen.append((bench["high"], bench["word"]))
    assert seen == [(False, 0), (False, 13824), (True, 22671), (True, 19354), (False, 16036), (True, 27648)]


def test_bulk_takes_the_belts_time_and_spills_from_a_standing_belt(rig):
    bench = rig("""
        h: {type: hopper, first_mass: 400, to: f, mass: left}
        f: {type: feeder, rate: 3.6 t/h, run: feed, to: c}
        c: {type: bulk_conveyor, length: 8 m, speed: 2 m/s, chute: 20 kg, run: carry, to: heap}
        heap: {type: bulk_sink}
    """)
    bench.set(feed=True, carry=True)
    bench.run_for(10)
    assert (bench["left"], bench["heap_received"]) == (approx(390, abs=0.03), approx(6, abs=0.06))
    bench.set(carry=False)
    assert bench.run_until(lambda: bench.incidents, 60) == approx(20, abs=0.05)


MOTOR = "m: {type: motor, power: 4 kW, speed: 1440 rpm, load: 100 %, shaft_speed: rpm, current: amps, overload_ok: ok, "


def test_a_motor_runs_at_its_nameplate_and_a_seized_one_trips_within_its_class(rig):
    bench = rig(MOTOR + "rated_current: 8.2 A, run: run}")
    bench.set(run=True)
    bench.run_for(3)
    assert (bench["rpm"], bench["amps"]) == (approx(1440, abs=1), approx(8.2, rel=0.01))
    bench.inject("m_seized")
    assert 4 < bench.run_until(lambda: not bench["ok"], 30) < 15


def test_pulses_start_and_stop_a_motor_and_the_emergency_stop_breaks_its_seal(rig):
    bench = rig(MOTOR + "start: go, stop: halt, running: turns}")
    seen = []
    for change in ({"go": 1}, {"go": 0}, {"halt": 1}, {"halt": 0, "go": 1}, {"go": 0, "estop_ok": 0}, {"estop_ok": 1}):
        bench.set(**change)
        bench.run_for(0.2)
        seen.append(bench["turns"])
    assert seen == [True, True, False, True, False, False]


@pytest.mark.parametrize(("gap", "incident"), [(0, "m_short"), (0.07, "m_plugging"), (2, None)])
def test_reversing_needs_a_pause(rig, gap, incident):
    bench = rig(MOTOR.replace("100 %", "10 %") + "run: forward, reverse: back}")
    bench.set(forward=True)
    bench.run_for(2)
    bench.set(forward=False)
    bench.run_for(gap)
    bench.set(back=True)
    bench.run_for(2)
    assert incidents(bench) == [incident] * bool(incident)


def test_a_belt_follows_its_inverters_ramp(rig):
    bench = rig("""
        m: {type: vfd, ramp_time: 4 s, run: run, reference: want, at_speed: there, ready: ok, reset: clear}
        a: {type: conveyor, speed: 60 m/min, motor: m, belt_speed: v}
    """)
    bench.set(run=True, want=50)
    assert (bench.run_until("there", 9), bench["v"]) == (approx(2, abs=0.06), approx(0.5, abs=0.011))
    bench.inject("m_trip")
    bench.run_for(1)
    bench.clear("m_trip")
    bench.run_for(1)
    assert not bench["ok"]
    bench.set(clear=True)
    bench.run_until("ok", 0.1)
