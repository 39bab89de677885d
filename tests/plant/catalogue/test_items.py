"""Belts and what stands at them. Expected times and places are worked from lengths and speeds."""

import pytest
from benches import incidents
from pytest import approx

ONE = "feed: {type: source, total: 1, length: 400 mm, to: a}\n"
BELT = "a: {type: conveyor, length: 3 m, speed: 0.5 m/s, run: run_a, to: end}\nend: {type: sink, count: done}\n"
PUSHER = """
p: {type: pusher, belt: a, at: 1.5 m, bore: %s, to: side, extend: push, extended: is_out}
side: {type: sink, count: pushed, enable: side_free}
"""


def fronts(bench, belt="a"):
    return [item.front for item in bench.machine.part[belt].lane.items]


def test_an_item_blocks_a_beam_for_its_length_and_leaves_when_its_middle_passes_the_end(rig):
    bench = rig(ONE + BELT + "eye: {type: eye, belt: a, at: 1 m, blocked: seen, count: n}")
    bench.set(run_a=True)
    assert bench.run_until("seen", 5) == approx((1 - 0.4) / 0.5, abs=0.03)
    assert bench.run_until(lambda: not bench["seen"], 5) == approx(0.4 / 0.5, abs=0.02)
    bench.run_until("done", 9)
    assert (bench.time, bench["n"]) == (approx((3 - 0.2) / 0.5, abs=0.03), 1)


def test_an_eye_sees_by_height_and_by_kind_and_a_scale_weighs(rig):
    bench = rig(
        BELT
        + """
feed: {type: source, total: 2, order: in turn, to: a, kinds: {can: {height: 10 cm, mass: 1 lb}, box: {height: 30 cm}}}
high: {type: eye, belt: a, at: 1 m, height: 20 cm, count: tall}
metal: {type: eye, belt: a, at: 1 m, sees: can, count: cans}
scale: {type: scale, belt: a, at: 1 m, weight: kg}"""
    )
    bench.set(run_a=True)
    bench.run_for(1.7)
    assert (bench["tall"], bench["cans"], bench["kg"]) == (0, 1, approx(0.4536, abs=1e-3))
    bench.run_for(10)
    assert (bench["tall"], bench["cans"], bench["kg"]) == (1, 1, 0)


@pytest.mark.parametrize("puller", ["run_a", "run_b"])
def test_an_item_that_straddles_two_belts_moves_when_either_pulls(rig, puller):
    bench = rig(
        ONE + "a: {type: conveyor, length: 1 m, run: run_a, to: b}\nb: {type: conveyor, run: run_b, end_stop: yes}"
    )
    bench.set(run_a=True)
    bench.run_until(lambda: fronts(bench) > [1.05], 5)
    bench.set(**{"run_a": False, puller: True})
    bench.run_for(10)
    assert fronts(bench) == [approx(1.4 if puller == "run_a" else 3.0, abs=0.006)]  # clear of a, or at the end stop


def test_items_queue_at_a_stop_and_go_on_when_it_drops(rig):
    stop = "s: {type: stop, belt: a, at: 2 m, extend: hold}"
    bench = rig("feed: {type: source, total: 3, interval: 2 s, length: 0.4, to: a}\n" + BELT + stop)
    bench.set(run_a=True, hold=True)
    bench.run_for(12)
    assert (fronts(bench), incidents(bench)) == (approx([1.2, 1.6, 2.0]), [])
    bench.set(hold=False)
    bench.run_for(6)
    assert bench["done"] == 3


def test_items_collide_on_a_belt_that_does_not_accumulate(rig):
    bench = rig("feed: {type: source, to: a}\na: {type: conveyor, accumulates: no, end_stop: yes, run: run_a}")
    bench.set(run_a=True)
    bench.run_for(10)
    assert incidents(bench) == ["a_collision"]


@pytest.mark.parametrize("way", ["run_a", "back"])
def test_an_item_falls_off_an_open_end(rig, way):
    bench = rig(ONE + "a: {type: conveyor, run: run_a, reverse: back}")
    bench.set(**{way: True})
    bench.run_for(5)
    assert (incidents(bench), fronts(bench)) == (["a_dropped"], [])


def test_a_full_sink_blocks_the_belt_and_then_the_source(rig):
    bench = rig("feed: {type: source, interval: 1 s, length: 0.5, gap: 0.1, to: a, count: fed}\n" + BELT)
    bench.inject("end_backed_up")
    bench.set(run_a=True)
    bench.run_for(60)
    assert (bench["done"], bench["fed"], incidents(bench)) == (0, 6, [])  # 3.25 m of queue holds six


def pushing(rig, middle, bore="32 mm"):
    bench = rig(ONE + BELT + PUSHER.strip() % bore)
    bench.set(run_a=True, side_free=True)
    bench.run_until(lambda: fronts(bench) > [middle + 0.2], 9)
    bench.set(run_a=False, push=True)
    bench.run_for(2)
    return bench


def test_a_pusher_takes_off_an_item_that_is_before_its_plate(rig):
    bench = pushing(rig, middle=1.6)
    assert (bench["pushed"], bench["is_out"], incidents(bench)) == (1, True, [])


@pytest.mark.parametrize(("bore", "crushed"), [("32 mm", True), ("16 mm", False)])  # 434 N and 109 N, against 300 N
def test_a_pusher_that_meets_a_corner_stalls_and_crushes_with_enough_force(rig, bore, crushed):
    bench = pushing(rig, middle=1.2, bore=bore)
    assert (bench["is_out"], incidents(bench)) == (False, ["p_crushed"] * crushed)
    bench.set(push=False, run_a=True)
    bench.run_for(8)
    assert bench["done"] == (not crushed)
    bench.act("lock_out")
    bench.act("p_clear_jam")
    assert (fronts(bench), incidents(bench)) == ([], ["p_crushed"] * crushed)


def test_a_sink_knows_what_belongs_in_it(rig):
    bench = rig("feed: {type: source, kinds: [a, b], order: in turn, to: bin}\nbin: {type: sink, accepts: a}")
    bench.run_for(4)
    assert incidents(bench) == []
    bench.run_for(2)
    assert incidents(bench) == ["bin_wrong_item"]


@pytest.mark.parametrize(
    ("swing_at", "fault", "sent", "passed", "harmed"),
    [(0.1, "", 1, 0, []), (2.4, "", 0, 0, ["d_jam"]), (3.5, "", 0, 1, []), (0.1, "d_miss", 0, 1, [])],
)
def test_a_diverter_must_be_out_before_the_item_comes(rig, swing_at, fault, sent, passed, harmed):
    parts = "d: {type: diverter, belt: a, at: 1.5, to: side, divert: swing}\nside: {type: sink, count: sent}"
    bench = rig(ONE + BELT + parts)  # the item is alongside from 2.2 s to 3 s
    if fault:
        bench.inject(fault)
    bench.set(run_a=True)
    bench.run_for(swing_at)
    bench.set(swing=True)
    bench.run_for(8)
    assert (bench["sent"], bench["done"], incidents(bench)) == (sent, passed, harmed)


def test_a_station_holds_its_item_for_a_cycle_and_changes_it(rig):
    station = "s: {type: station, belt: a, at: 0.2, cycle_time: 3 s, makes: lid, start: go, done: made, error: failed}"
    bench = rig(ONE + BELT.replace("count:", "accepts: lid, count:") + station)
    bench.run_for(0.1)
    bench.set(run_a=True, go=True)
    assert bench.run_until("made", 9) == approx(3, abs=0.02)
    assert bench.run_until("done", 9) == approx(2.8 / 0.5, abs=0.03)
    bench.set(go=False)
    bench.run_for(0.1)
    bench.set(go=True)
    bench.run_for(0.1)
    assert (bench["failed"], incidents(bench)) == (True, [])


def test_a_station_changes_an_item_that_a_clamp_holds(rig):
    cell = (
        "c: {type: clamp, belt: a, at: 0.2, extend: hold}\ns: {type: station, belt: a, at: 0.2, makes: lid, start: go}"
    )
    bench = rig(ONE + BELT.replace("count:", "accepts: lid, count:") + cell)
    for outputs in ({"hold": True}, {"go": True}, {"hold": False, "run_a": True}):
        bench.set(**outputs)
        bench.run_for(7)
    assert (bench["done"], incidents(bench)) == (1, [])


def test_a_lift_carries_its_conveyor_and_overruns_a_failed_limit(rig):
    bench = rig(
        ONE
        + BELT.replace("length: 3 m", "length: 1 m, lift: z")
        + "z: {type: axis, travel: 2 m, speed: 1 m/s, run: up, reverse: down, at_end: top, at_start: bottom}"
    )
    bench.run_for(0.1)
    bench.set(up=True)
    assert bench.run_until("top", 5) == approx(2, abs=0.02)
    bench.set(up=False, run_a=True)
    bench.run_until("done", 5)
    bench.inject("z_start_limit_failed")
    bench.set(down=True)
    bench.run_for(3)
    assert (bench["bottom"], incidents(bench)) == (False, ["z_overtravel"])


def test_two_belts_merge_and_a_loop_goes_round(rig):
    bench = rig("""
        one: {type: source, total: 2, interval: 1 s, to: a}
        two: {type: source, total: 2, interval: 1 s, to: spur}
        spur: {type: conveyor, run: true, to: b, to_at: 1 m}
        a: {type: conveyor, run: true, to: b}
        b: {type: conveyor, run: true, to: a}
        eye: {type: eye, belt: b, at: 0.5, count: passes}
    """)
    bench.run_for(30)
    before = bench["passes"]
    bench.run_for(78)  # ten laps of 4 m less the half item that is set down ahead, at 0.5 m/s
    assert (len(fronts(bench)), incidents(bench)) == (4, [])
    assert bench["passes"] - before == approx(40, abs=2)
