"""The format: wires, signals, the panel, and what is said of mistakes."""

import json
import sys
from pathlib import Path

import pytest
from pytest import approx

from plantbench import Bench
from plantbench.bench.loading import load_machine
from plantbench.errors import InputError

BELT = "belt: {type: conveyor, run: go}"
MISTAKES = [
    ("belt: {type: convayor}", 3, "unknown type of part 'convayor'; did you mean 'conveyor'?"),
    ("belt: {type: belt}", 3, "did you mean 'conveyor'?"),
    ("belt: {length: 3}", 3, "belt needs a type"),
    ("m:\n  type: motor\n  runing: fb", 5, "unknown setting or pin of the motor m: 'runing'; did you mean 'running'?"),
    ("belt:\n  type: conveyor\n  length: 3 kg", 5, "belt: length: kg cannot be converted to m; choose from cm, ft, in"),
    ("belt: {type: conveyor, speed: 3 m/mn}", 3, "unknown unit 'm/mn'; did you mean 'm/min'?"),
    ("c: {type: cylinder, bore: 50}", 3, "outside the allowed range, 4 mm to 500 mm (a bare number is in m)"),
    ("m: {type: motor, speed: 2850}", 3, "if you mean 2850 rpm, write that"),
    ("t: {type: tank, level: {tag: lt, unit: mA, range: 4-20}}", 3, "a range is written [4, 20]"),
    ("t: {type: tank, level: {tag: lt, unit: V, range: -10..10 V}}", 3, "a range is written [-10 V, 10 V]"),
    ("belt: {type: conveyor, length:3 m}", 3, "put a space after the colon, as in 'length: 3 m'"),
    ("belt: {type:conveyor}", 3, "as in 'type: conveyor'"),
    ("m:\n  type: motor\n  power:4 kW\n  run: go", 5, "as in 'power: 4 kW'"),
    ("m:\n  type: motor\n  power:4 kW", 5, "as in 'power: 4 kW'"),
    ("m:\n  type:motor\n  # wires\n  run: go", 4, "as in 'type: motor'"),
    ("belt: {type: conveyor, length: 1,55 m}", 3, "'1,55 m' is split at its comma; write a decimal point"),
    ("d: {type: guard, title: Door 1, 2 and 3}", 3, "quote text with a comma"),
    ('d: {type: guard, title: "C:\\Users\\me"}', 3, "in single quotes, or with forward slashes"),
    ('d: {type: guard, title: "plc\\main.st"}', 3, "in single quotes, or with forward slashes"),
    ("m:\n  type: motor\n  run: %Q0.0", 5, "%Q0.0 is an address, which belongs in the map"),
    ("t: {type: tank, fill: {tag: lt, unit: %}}", 3, "put quotes around text that starts with %"),
    ("m:\n  type: motor\n  title: M2: Spindle", 5, "put quotes around text with a colon"),
    ("m: {type: motor run: go}", 3, "two keys by a comma"),
    ("d: {type: guard, title: Door #1}\n" + BELT, 3, "put quotes around text with a #"),
    ("d: {type: guard,\n  title: Door #1}", 4, "put quotes around text with a #"),
    ("d: {type: guard, # or {type: eye}\n  title: Door", 4, "from line 3"),
    ("m:\n  type: motor\n    run: go", 5, "indent this line as far as"),
    ("m:\n    type: motor\n  run: go", 5, "indent this line as far as"),
    ("m: {type: motor,\n    starting_current: 48}", 4, "starting_current"),
    ("m: {type: motor, power: 4 kW,\n    rated_current: 1 A}", 4, "rated_current cannot be 1 A"),
    (BELT + "\nfeed: {type: source, to: blet}", 4, "unknown part 'blet'; did you mean 'belt'?"),
    (
        "tank: {type: tank}\ntray: {type: sink}\nfeed: {type: source, to: tank}",
        5,
        "feed: it gives items, and tank takes liquid; choose from tray",
    ),
    (BELT + "\nb: {type: conveyor, motor: belt}", 4, "belt cannot be its 'motor'"),
    ("belt: {type: conveyor}", 3, "nothing drives it"),
    (BELT + "\ne: {type: eye, belt: belt, at: 5 m}", 4, "belt is only 2 m long"),
    (BELT + "\ne: {type: eye}", 4, "it needs 'belt'"),
    (BELT + "\nb: {type: conveyor, run: go}", 4, "used twice: it is on belt.run too, on line 3; to wire one output"),
    ("a: {type: motor, running: fb}\nb: {type: motor, running: FB}", 4, "the tag fb is used twice"),
    ("a: {type: motor, running: start_pb}", 3, "every machine has the tag start_pb"),
    ("a: {type: motor, running: 1fb}", 3, "cannot be the name of a tag"),
    ("a: {type: motor, supply: dor}\nd: {type: guard, closed: door}", 3, "unknown tag 'dor'; did you mean 'door'?"),
    (
        "a: {type: motor, run: b.run}\nb: {type: motor, run: a.run}",
        3,
        "a loop of signals: a.run reads b.run reads a.run",
    ),
    ("s: {type: supply, to: t}\nt: {type: tank}", 3, "put a valve or a pump between"),
    ("s: {type: supply, to: v}\nv: {type: valve}", 4, "its outlet leads nowhere"),
    ("f: {type: source, kinds: [tall], to: b}\nb: {type: sink, accepts: tal}", 4, "did you mean 'tall'?"),
    ("t: {type: tank, level: {tag: lt, unit: V}}", 3, "to scale it to V, give its 'range' too"),
    ("m: {type: motor, overload_ok: {tag: ok, acts_on: rn}, run: run}", 3, "unknown output 'rn'; did you mean 'run'?"),
]


@pytest.mark.parametrize(("parts", "line", "words"), MISTAKES, ids=[each[2][:30] for each in MISTAKES])
def test_a_mistake_is_named_at_its_line(rig, parts, line, words):
    with pytest.raises(InputError) as refusal:
        rig(parts)
    assert str(refusal.value).startswith(f"rig.machine.yaml:{line}: ")
    assert words in str(refusal.value)


def test_a_loop_among_signals_and_a_wrong_version_are_refused(rig, write):
    with pytest.raises(InputError, match=r"yaml:5: a loop of signals: a reads b reads a"):
        rig(BELT, "signals:\n  a: b and go\n  b: not a")
    with pytest.raises(InputError, match=r"yaml:1: this plantbench reads version 1"):
        load_machine(write("version: 2\nparts: {}"))


@pytest.mark.parametrize(("head", "line"), [("```yaml\n", 1), ("", 3)])
def test_a_code_fence_that_was_pasted_too_is_named(write, head, line):
    with pytest.raises(InputError, match=rf"yaml:{line}: .*Markdown; delete this line"):
        load_machine(write(f"{head}version: 1\nparts: {{{BELT}}}\n```"))


def test_a_signal_can_be_inverted_delayed_scaled_and_stuck(rig):
    bench = rig("""
        a: {type: tieback, input: not idle, output: {tag: not resting, delay: 2 s}}
        b: {type: tieback, input: a.input, output: {tag: dead, stuck: off}}
        t: {type: tank, first_level: 0.25, level: {tag: mm, unit: mm}, fill: {tag: ma, unit: mA, range: [4, 20]}}
        u: {type: tank, first_level: 0.25, level: {tag: ullage, invert: yes}, temperature: {tag: f, unit: degF}}
    """)
    assert [bench[name] for name in ("idle", "resting", "mm", "ma", "ullage", "f")] == approx([1, 1, 250, 8, 0.75, 68])
    bench.set(idle=False)
    assert bench.run_until(lambda: not bench["resting"], 5) == approx(2, abs=0.02)
    assert (bench.machine.part["b"].output, bench["dead"]) == (True, False)


def test_hard_wiring_and_derived_signals(rig):
    bench = rig(
        """
        door: {type: guard, closed: door_shut, lock: lock}
        m: {type: motor, run: slow or fast, supply: door_shut, running: turns}
        """,
        """
        outputs: {slow: Slow, fast: }
        signals:
          safe: not busy and door_shut
          busy: turns or m.shaft_speed > 1
          half: {is: m.shaft_speed / 2, unit: rpm, range: [0, 1000]}
        """,
    )
    assert bench["safe"]
    bench.set(fast=True, lock=True)
    bench.run_for(2)
    bench.set(door_shut=False)
    bench.run_for(1)
    assert (bench["door_shut"], bench["safe"], 700 < bench["half"] < 750) == (True, False, True)
    bench.set(lock=False, door_shut=False)
    bench.run_until(lambda: not bench["turns"], 0.2)


def test_every_setting_is_a_parameter(rig):
    bench = rig("belt: {type: conveyor, speed: 1 m/s, run: on, belt_speed: v}", params={"belt_speed": "30 m/min"})
    bench.step()
    assert (bench["v"], bench.machine_type.parameters_type.declared()["belt_speed"].basis) == (0.5, "design")


PANEL = "panel: {start: S1, stop: {tag: s0, normally: open}, emergency_stop: not_aus}\n"
OWN = """
PROGRAM P
  VAR_INPUT s1, s0, not_aus : BOOL; END_VAR VAR_OUTPUT go : BOOL; END_VAR VAR seen : BOOL; END_VAR
  go := (go OR (s1 AND seen)) AND NOT s0 AND not_aus;
  seen := NOT s1 AND NOT s0 AND not_aus;
END_PROGRAM
"""


def test_a_panel_has_its_own_names_and_contacts(rig, cli):
    bench = rig(BELT, PANEL)
    bench.set(stop_pb=False, not_aus=False, go=True)
    bench.step()
    assert (bench["s0"], bench["stop_pb"], bench["estop_ok"], bench.machine.live) == (True, False, False, False)
    bench.inject("stop_pb.wire_break")
    bench.step()
    assert (bench["s0"], bench["stop_pb"]) == (False, True)  # which is why Stop should be normally closed
    listed = cli("tags rig.machine.yaml")
    assert "s0 " in listed and "_pb" not in listed


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("", "", ""),
        ("AND NOT s0 AND not_aus;\n  seen", "AND not_aus;\n  seen", "stop"),
        (" AND seen", "", "unexpected_start"),
    ],
)
def test_check_judges_a_program_on_a_panel_with_no_reset(rig, write, cli, old, new, rule):
    rig(BELT, PANEL)
    write(OWN.replace(old, new), "p.st")
    said = cli("check rig.machine.yaml --controller p.st -x", status=bool(rule))
    assert (f"ERROR {rule}:" if rule else "PASSED") in said
    assert "_pb" not in said


@pytest.mark.parametrize("wired", [False, True])
def test_only_a_program_that_is_wired_to_the_heartbeat_is_asked_to_heed_it(rig, write, cli, wired):
    rig(BELT, PANEL)
    write(OWN.replace("s1, s0,", "heartbeat, s1, s0,") if wired else OWN, "p.st")
    result, _ = json.JSONDecoder().raw_decode(cli("check rig.machine.yaml --controller p.st --format json"))
    verdicts = {rule["name"]: rule["verdict"] for rule in result["rules"]}
    assert verdicts.get("heartbeat") == ("broken" if wired else None)


def test_the_files_own_program_is_no_reference_to_excuse_itself(rig, write, cli):
    write(OWN, "p.st")
    rig("feed: {type: source, to: belt}\n" + BELT, PANEL + "program: p.st")
    assert "ERROR incident: belt_dropped" in cli("check rig.machine.yaml --controller p.st -x", 1)


def test_a_part_can_come_from_an_installed_package(write, monkeypatch):
    write(
        """
        from plantbench.plant import actuator, design, fault, sensor
        from plantbench.plant.catalogue import Part

        class Winder(Part):
            speed: float = design(2.0, "m/s", "Speed", (0, 9))
            run: bool = actuator("Run")
            wound: float = sensor("Wound", unit="m", range=(0, 1000))

            def step(self, dt):
                self.wound += self.run * self.speed * dt

            @fault("The web has broken")
            def broken(self, present):
                self.speed = 0.0 if present else 2.0
        """,
        "winders.py",
    )
    write("Name: winders\nVersion: 1\n", "winders-1.dist-info/METADATA")
    write("[plantbench.parts]\nwinder = winders:Winder\n", "winders-1.dist-info/entry_points.txt")
    monkeypatch.syspath_prepend(Path.cwd())
    monkeypatch.delitem(sys.modules, "winders", raising=False)
    bench = Bench(write("version: 1\nparts: {w: {type: winder, speed: 60 m/min, run: go, wound: m}}"), controller=None)
    bench.set(go=True)
    bench.run_for(3)
    bench.inject("w_broken")
    bench.run_for(3)
    assert bench["m"] == approx(3)
