"""What the screens say is happening: the field view, the plain state, and interlocks. No browser is needed."""

import dataclasses
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.hmi.display import load_display
from plantbench.hmi.display.reader import read_display
from plantbench.hmi.mimic import load_mimic
from plantbench.hmi.mimic.sights import sights
from plantbench.hmi.standing import Standing
from plantbench.hmi.words import Words, load_languages
from plantbench.realtime.snapshots import view_of

EXAMPLES = Path(__file__).parents[2] / "examples" / "plc"


def started(name, seconds, **options):
    bench = Bench(name, **options)
    bench.press("reset_pb")
    bench.run_for("1 s")
    bench.press("start_pb")
    bench.run_for(seconds)
    return bench


def written(bench, kind, field=True, words=None):
    """The texts of a class that are on show."""
    mimic, view = load_mimic(load_display(bench.machine_type), words or Words(), field=field), view_of(bench)
    values = mimic.values(sights(view) if field else view.values)

    def texts(element):
        if "data-show" not in element.attrib or values[int(element.get("data-show"))]:
            if kind in element.get("class", "").split():
                yield values[int(element.get("data-text"))] if "data-text" in element.attrib else element.text
            for child in element:
                yield from texts(child)

    return list(texts(fromstring(mimic.svg)))


@pytest.mark.parametrize(
    ("name", "fault", "seen"),
    [
        ("shredder", "broken_belts", "The belts hang in pieces"),
        ("shredder", "steel_object", "The rotors are jammed"),
        ("filler", "fallen_bottle", "A star wheel is jammed with bottles"),
        ("filler", "broken_spring", "Product on the floor"),
        ("elevator", "splice_parted", "The belt lies in the boot"),
        ("sandblast", "hose_burst", "Air hisses from a hose"),
        ("mixer", "broken_coupling", "The coupling's halves turn apart"),
        ("agitator", "drain_leak", "The drain drips"),
    ],
)
def test_trouble_is_seen_in_the_field_and_not_on_the_display(name, fault, seen):
    bench = started(name, 12)
    assert written(bench, "sight") == []
    bench.inject(fault)
    bench.run_for("1 s")
    assert seen in written(bench, "sight")
    assert written(bench, "value") == written(bench, "sight", field=False) == []


def test_bottles_fill_along_the_arc_and_the_field_sees_through_a_failed_sensor():
    bench = started("filler", 15)
    assert 0 < bench["fill_early"] < bench["fill_middle"] < bench["fill_late"] <= bench["fill_done"]
    assert bench["fill_done"] == pytest.approx(100, abs=2)
    bench.inject("carousel_speed.wire_break")
    bench.force(bottles_present=False)
    bench.step()
    seen = sights(view_of(bench))
    assert (bench["carousel_speed"], seen["bottles_present"]) == (0, True)
    assert seen["carousel_speed"] == pytest.approx(10, abs=0.5)


@pytest.mark.parametrize(
    ("element", "problem"),
    [
        ('<g data-show="jammed"/>', "is a probe"),
        ('<g data-show="fault.soft_jam"/>', "unknown tag"),
        ('<g data-view="field"><g data-show="fault.soft_jamm"/></g>', "did you mean 'fault.soft_jam'"),
        ('<g data-view="feild"/>', "did you mean 'field'"),
    ],
)
def test_mistakes_in_a_field_view_are_named(tmp_path, element, problem):
    (tmp_path / "m.svg").write_text(f'<svg viewBox="0 0 9 9">\n{element}</svg>')
    display = dataclasses.replace(load_display(load_machine("shredder")), mimic=tmp_path / "m.svg")
    with pytest.raises(InputError, match=f"m.svg:2: .*{problem}"):
        load_mimic(display, Words(), field=True)


def test_a_coasting_shredder_is_not_cutting_and_spanish_words_agree():
    bench = started("shredder", 8)
    assert "Cutting" in written(bench, "word", field=False)
    bench.set(estop_ok=False)
    bench.run_for("0.5 s")
    words = written(bench, "word", field=False)
    assert bench["rotor_speed"] > 100 and "Cutting" not in words and words.count("Coasting") == 2
    spanish = written(Bench("mixer"), "word", field=False, words=load_languages()["es"])
    assert spanish.count("Cerrada") == 3 and "Cerrado" not in spanish  # two gates and a lid


def followed(bench, stateless):
    standing = Standing(load_display(bench.machine_type))
    hidden = {"state": 0, "trip_code": 0} if stateless else {}
    bench.after_tick.append(lambda: standing.look(bench.values | hidden, bench.time, not bench["estop_ok"]))
    return standing


@pytest.mark.parametrize("stateless", [False, True])
@pytest.mark.parametrize("controller", ["reference", str(EXAMPLES / "elevator.st")])
def test_the_plain_state_follows_an_elevator_under_any_program(controller, stateless):
    bench = Bench("elevator", controller=controller)
    standing = followed(bench, stateless)
    bench.set(estop_ok=False)
    bench.press("start_pb")
    bench.run_for("1 s")
    assert (standing.word, standing.refused) == ("Tripped", True)
    bench.set(estop_ok=True)
    bench.run_for("0.1 s")
    bench.press("reset_pb")
    bench.run_for("1 s")
    assert not standing.refused
    bench.press("start_pb")
    bench.run_for("2 s")
    assert (standing.word, standing.refused) == ("Running", False)
    bench.run_until(lambda: not bench["elevator_aux"] and not bench["gate_open"], within="1 min")
    assert (standing.word, standing.reason) == ("Waiting", "Waiting because the hopper is full")
    bench.press("stop_pb")
    bench.run_for("1 s")
    assert (standing.word, standing.reason) == ("Stopped", "")


def test_interlocks_come_from_roles_and_from_the_display_file(tmp_path):
    mixer = load_machine("mixer")
    (tmp_path / "d.yaml").write_text("interlocks: {chopper1_run: {Turning: paddle_speed > 5}}")
    texts = [each.text for each in read_display(mixer, tmp_path / "d.yaml").interlocks["chopper1_run"]]
    assert {"Emergency stop released", "Lid closed", "Chopper 1 overload relay not tripped", "Turning"} <= set(texts)
    assert "Chopper 2 overload relay not tripped" not in texts
    (tmp_path / "d.yaml").write_text("interlocks: {lid_closed: {Turning: paddle_speed > 5}}")
    with pytest.raises(InputError, match=":1: lid_closed is not an actuator"):
        read_display(mixer, tmp_path / "d.yaml")


def test_a_scale_that_follows_a_rating_has_round_ends():
    scales = {key.tag.name: key.scale for key in load_display(load_machine("mixer")).keys}
    assert (scales["drive_torque"], scales["batch_weight"]) == ((0, 6000), (0, 1500))
