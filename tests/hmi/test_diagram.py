"""The mimic that draws itself."""

import re
from itertools import combinations, pairwise
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest
from rigs import EVERYTHING

from plantbench import Bench
from plantbench.hmi.display import load_display
from plantbench.hmi.mimic import diagram, load_mimic
from plantbench.hmi.mimic.sights import sights
from plantbench.hmi.words import Words
from plantbench.realtime.snapshots import view_of

SORTER = str(Path(__file__).parents[2] / "examples/sorter/sorter.machine.yaml")
LONG = "\n".join(
    f"c{n}: {{type: conveyor, length: 3, run: run{n}, to: c{(n + 1) % 12}}}\n"
    f"p{n}: {{type: pusher, belt: c{n}, at: 1, extend: push{n}, to: bin{n}}}\nbin{n}: {{type: sink}}"
    for n in range(12)
)


@pytest.mark.parametrize("parts", [EVERYTHING, LONG, "h: {type: lamp, title: '<b>&', on: lit}"])
def test_no_figure_lies_on_another_and_no_pipe_runs_through_one(rig, monkeypatch, parts):
    routers = []
    monkeypatch.setattr(
        diagram, "Router", lambda boxes, real=diagram.Router: routers.append((boxes, [])) or real(boxes)
    )
    connect = diagram._connect
    monkeypatch.setattr(diagram, "_connect", lambda *given: routers[0][1].append(given[-1]) or connect(*given))
    kind = rig(parts).machine_type
    mimic = load_mimic(load_display(kind), Words())
    [(boxes, ways)] = routers

    def overlap(a, b):
        return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]

    assert [pair for pair in combinations(boxes, 2) if overlap(*pair)] == []
    runs = [
        (min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])) for way in ways for a, b in pairwise(way)
    ]
    assert [run for run in runs if any(overlap(run, box) for box in boxes)] == []
    assert mimic.faceplates == {f"part.{name}" for name in kind.parts if kind.tags_of(name)}
    assert not fromstring(mimic.svg).findall(".//{*}b")


def test_a_stop_a_clamp_and_a_station_at_one_place_stand_side_by_side_with_the_stop_last(rig):
    bench = rig(
        """
        b: {type: conveyor, length: 3, run: run}
        stop: {type: stop, belt: b, at: 1.5, extend: hold}
        clamp: {type: clamp, belt: b, at: 1.5, extend: grip}
        drill: {type: station, belt: b, at: 1.5, start: go}
        """
    )
    svg = load_mimic(load_display(bench.machine_type), Words()).svg
    at = {name: float(x) for x, name in re.findall(r'translate\(([\d.]+) 0\)" data-faceplate="part.(\w+)"', svg)}
    assert at["clamp"] + 40 < at["drill"] < at["stop"] - 36  # they are 28, 52 and 20 wide


def test_a_part_stands_where_the_file_puts_it(rig):
    bench = rig("t: {type: tank, position: [600, 40]}\nh: {type: hopper, position: [100, 200]}")
    svg = load_mimic(load_display(bench.machine_type), Words()).svg
    assert re.findall(r'<g transform="translate\((\d+ \d+)\)"><g><path class="body"', svg) == ["670 40", "160 200"]


def test_boxes_are_shown_to_an_engineer_and_in_the_field_but_a_trainees_display_has_only_signals():
    bench = Bench(SORTER)
    bench.run_for(1)
    bench.press("start_pb")
    bench.run_for(2)
    bench.inject("b1_dirty")
    bench.step()
    view, display = view_of(bench), load_display(bench.machine_type)
    mimic, field = (load_mimic(display, Words(), field=each) for each in (False, True))

    def boxes(mimic, values):
        return mimic.values(values)[int(re.search(r'data-items="(\d+)"', mimic.svg)[1])]

    [[_, _, back, length, _]] = boxes(mimic, view.values | view.scene)
    assert (back * 4, length * 4) == (pytest.approx(2.2 * 0.42, rel=0.05), 0.3)
    assert (len(boxes(field, sights(view))), boxes(mimic, view.values)) == (1, [])
    assert "Dust covers its" in field.svg and "Dust" not in mimic.svg
