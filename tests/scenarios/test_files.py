"""Scenario and parameter files as people save them, and as they get them wrong."""

import json
import re
from pathlib import Path

import jsonschema
import pytest
import yaml
from places import ROOT

from plantbench.bench.loading import load_machine
from plantbench.errors import InputError
from plantbench.scenarios import SHIPPED, load, loader, run, steps
from plantbench.sizing.parameter_files import read_parameters

CLEAN = """\
name: Arrêt d'urgence
machine: shredder
steps:
  - press: reset_pb
  - wait: 2 s
  - set: {estop_ok: false}
  - expect: {that: state == ABORTED, within: 0.5 s}
"""
HEAD = "machine: shredder\nsteps:\n  - expect: estop_ok\n"


@pytest.mark.parametrize(
    "data",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")),
        *(CLEAN.replace("\n", end).encode() for end in ("\r\n", "\r", "  \n\n")),
        *(CLEAN.replace("2 s", time).encode() for time in ("2s", "2000ms", "T#2s", "2 S", '"2.0 s"', "2\u00a0s")),
        *(CLEAN.replace("false", word).encode() for word in ("off", "FALSE", "No", "0", "'Off'")),
        (CLEAN[:22] + CLEAN[22:].upper()).encode(),
        f"---\n{CLEAN}---\n".encode(),
    ],
    ids=lambda data: "",
)
def test_a_file_means_the_same_however_it_was_saved(tmp_path, data):
    (tmp_path / "s.yaml").write_bytes(data)
    (scenario,) = load(tmp_path)
    result = run(scenario)
    assert (result.name, result.status, result.time) == ("Arrêt d'urgence", "passed", 2.33)


BOMB = "tags:\n - &a0 [x, x]\n" + "".join(f" - &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(20))
CALLS = "routines:\n  r0: [wait: 0 s]\n" + "".join(f"  r{n + 1}: [do: r{n}, do: r{n}]\n" for n in range(25))


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "holds no scenario"),
        ("motor_power: 40 hp", 1, "not a scenario"),
        ("- a\n- b", 1, "but found a list"),
        ("machine: shredder", 1, "'steps' is missing"),
        ("machine: shreder\nsteps: [wait: 1 s]", 1, "did you mean 'shredder'"),
        ("machine: shredder\nsteps: [press: start_pb]\nincidents: []", 1, "checks nothing"),
        ("machine: shredder\nsteps: []\nalways: [estop_ok]", 2, "expected a list of steps"),
        (HEAD + "alway: [estop_ok]", 4, "did you mean 'always'"),
        (HEAD + "Steps: []", 4, "already given on line 2"),
        (HEAD + "always: [1 < 2]", 4, "reads no tag"),
        (HEAD + "seed: 1.5", 4, "whole number"),
        (HEAD + "controller: missing.py:Logic", 4, "no such file"),
        (HEAD + "incidents: [pluging]", 4, "did you mean 'plugging'"),
        (HEAD + "params:\n  motor_power: 40 bar", 5, "cannot be converted"),
        (HEAD + "params:\n  motor_powr: 40 hp", 5, "did you mean 'motor_power'"),
        (HEAD + "table:\n  - {motor_powr: 40 hp}", 5, "not used as $motor_powr"),
        (HEAD + "table:\n  - {seed: 1}\n  - {feed_rate: 0}", 6, "not those of the first row"),
        (HEAD + "include: s.yaml", 4, "includes itself"),
        (HEAD + "include: _gone.yaml", 4, "No such file"),
        (HEAD + "  - pres: start_pb", 4, "did you mean 'press'"),
        (HEAD + "  - press: km_star", 4, "not a button"),
        (HEAD + "  - press: start_pb\n    wait: 1 s", 5, "start it with '- '"),
        (HEAD + "  - expect: km_star\n    within: 1 s", 5, "indent it under 'expect:'"),
        (HEAD + "  - expect: {that: km_detla}", 4, "did you mean 'km_delta'"),
        (HEAD + "  - expect: {that: max(state, 1) > 2}", 4, "quote text with a comma"),
        (HEAD + "  - expect: rising(km_star)", 4, "add 'within' or 'for'"),
        (HEAD + "  - expect: {that: km_star, within: }", 4, "found nothing"),
        (HEAD + "  - expect: !km_star", 4, "quote text that starts with '!'"),
        (HEAD + "  - wait: 2", 4, "write it like 2 s"),
        (HEAD + "  - wait: 1,5 s", 4, "not a length of time"),
        (HEAD + "  - set: {km_star: on}", 4, "written by the controller"),
        (HEAD + "  - set: {estop_ok: maybe}", 4, "expected a number, true or false"),
        (HEAD + "  - force: {chamber_mass: 1}", 4, "is a probe"),
        (HEAD + "  - inject: softjam", 4, "did you mean 'soft_jam'"),
        (HEAD + "  - inject: {fault: undervoltage, value: 60}", 4, "takes 0 to 1"),
        (HEAD + "  - act: lockout", 4, "did you mean 'lock_out'"),
        (HEAD + "  - interval: {from: km_star, to: km_delta, within: 1 s}", 4, "'min', 'max' or both"),
        (HEAD + "  - remember: {km_star: 1}", 4, "already the name"),
        (HEAD + "  - do: a\nroutines: {a: [do: a]}", 5, "calls itself"),
        (HEAD + "\t- wait: 1 s", 4, "indent with spaces"),
        (HEAD + "  - expect: {that: km_star\n  - wait: 1 s", 5, "from line 4"),
        (HEAD + "name: é\x07", 4, "U+0007"),
        (HEAD + "name: !!python/name:os.getcwd", 4, "YAML tags"),
        (HEAD.replace("shredder", "[shredder, elevator]"), 3, "write shredder.estop_ok or elevator.estop_ok"),
        (HEAD + "  - wait: 25 h", 4, "limit of 24 h"),
        (HEAD + "  - repeat: {times: 2000, steps: [wait: 1 min]}", 4, "limit of 24 h"),
        (HEAD + "  - repeat: {times: 9999, steps: [repeat: {times: 9999, steps: [repair]}]}", 4, "1000000 steps"),
        (HEAD + "tags: " + "[" * 100, 4, "limit of 32"),
        (HEAD + "tags: [&a x" + ", *a" * 1001 + "]", 4, "limit of 1000 aliases"),
        (HEAD + BOMB, 14, "limit of 50000 values"),
        (HEAD + "  - do: r25\n" + CALLS, r"\d+", "limit of 20000 steps"),
        (HEAD + "table: {seed: &n [" + "1, " * 99 + "1], a: *n, b: *n, c: *n, d: *n}", 4, "limit of 1000 rows"),
    ],
    ids=lambda each: str(each)[-30:],
)
def test_a_mistake_is_one_line_with_file_line_and_cause(command, text, line, words):
    Path("s.yaml").write_text(text, encoding="utf-8")
    status, said = command("test", "s.yaml")
    assert status == 2
    assert re.fullmatch(rf"plantbench: s.yaml:{line}: .*{re.escape(words)}.*\n", said), said


def test_a_file_past_the_size_limit_is_refused(write):
    with pytest.raises(InputError, match="limit of 512 KiB"):
        load(write(HEAD + "#" * 600_000))


def test_a_mistake_in_an_included_file_names_that_file(write):
    write("machine: shredder\nalways:\n  - km_detla", "shared/_base.yaml")
    with pytest.raises(InputError, match=r"^shared/_base.yaml:3: unknown tag"):
        load(write("include: shared/_base.yaml\nsteps: [wait: 1 s]"))


def test_anchors_and_merges(write):
    text = "  - expect: &soon {that: estop_ok, within: 1 s}\n  - expect: {<<: *soon, that: km_star}"
    assert "'km_star' did not come true within 1 s" in run(load(write(HEAD + text))[0]).explain()


def test_another_format_can_add_keys_and_do_without_checks(write):
    path = write("machine: shredder\nsteps: [inject: soft_jam]\nbriefing: Find it")
    (scenario,) = loader.load_file(path, extra_keys=["briefing", "hints"], must_check=False)
    assert {key: node.text() for key, node in scenario.extras.items()} == {"briefing": "Find it"}


def parameters(path, *settings):
    return read_parameters([load_machine("shredder")], path, settings)["shredder"]


def test_a_parameter_file_is_flat_or_in_sections_and_set_overrides_it(write):
    path = write("Shredder: {motor_power: 30 kW}\nmotor_power: 1 kW\narc_time: 10 ms\nfiller: {bottle_volume: 1 l}")
    assert parameters(path) == pytest.approx({"motor_power": 30e3, "arc_time": 0.01})
    assert parameters(path, "arc_time=0.1")["arc_time"] == 0.1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("motor_powr: 1", "did you mean 'motor_power'"),
        ("shreder: {motor_power: 30 kW}", "did you mean 'shredder'"),
        ("motor_power: 1,5 kW", "ambiguous"),
        ("motor_power: [1]", "found a list"),
        ("arc_time: 0", "already given on line 1"),
    ],
)
def test_a_mistake_in_a_parameter_file_has_its_line(write, text, words):
    with pytest.raises(InputError, match=rf"^s.yaml:2: .*{words}"):
        parameters(write(f"arc_time: 0\n{text}"))


@pytest.fixture
def schema(command):
    return json.loads(command("test", "--schema")[1])


def test_the_schema_has_the_loaders_keys_and_steps(schema):
    jsonschema.Draft202012Validator.check_schema(schema)
    verbs = schema["$defs"]["step"]["properties"]
    assert set(schema["properties"]) == set(loader.KEYS)
    assert set(verbs) == set(steps.VERBS)
    for verb, keys in steps.KEYS.items():
        forms = [form for form in [verbs[verb], *verbs[verb].get("anyOf", [])] if "properties" in form]
        assert [tuple(form["properties"]) for form in forms] == [keys]


def test_the_schema_takes_real_files_and_refuses_mistakes(schema):
    validator = jsonschema.Draft202012Validator(schema)
    for path in [*SHIPPED.rglob("*.yaml"), *ROOT.glob("examples/project/scenarios/*.yaml")]:
        for document in yaml.load_all(path.read_text(encoding="utf-8"), yaml.CSafeLoader):
            assert validator.is_valid(document), path
    for mistake in ("alway: []", "  - pres: start_pb", "  - wait: 2", "  - order: {events: [a, b]}"):
        assert not validator.is_valid(yaml.safe_load(HEAD + mistake))
