"""`plantbench new --from`. The I/O list is model-written, and what each row is was decided before it was tried."""

import shutil
from pathlib import Path

import pytest
import yaml
from pytest import approx

from plantbench import Bench
from plantbench.bench.loading import load_machine
from plantbench.maps.fitting import fit

HERE = Path(__file__).parent
ROOT = HERE.parents[2]


def pins(machine):
    return {
        part: (
            fitted.kind.__name__,
            {pin: "not " * tag.inverted + tag.name for pin, tag in machine.pin_tags[part].items()},
        )
        for part, fitted in machine.parts.items()
    }


def test_an_io_list_becomes_devices_that_answer(write, cli):
    shutil.copy(HERE / "lists/packer.csv", ".")
    assert "Spare_1, Clock_1Hz" in cli("new packer --from packer.csv")
    assert "1 passed" in cli("test packer/scenarios")
    machine = load_machine("packer/packer.machine.yaml")
    found = pins(machine)
    assert found["m101"] == ("Motor", {"run": "m101_run", "running": "m101_fb", "overload_ok": "not m101_ovl"})
    assert found["xv201"] == ("Valve", {"open": "xv201_open", "opened": "xv201_zso", "closed": "xv201_zsc"})
    assert (found["pusher"][0], found["fan"][0], found["door1_closed"][0]) == ("Cylinder", "Vfd", "Guard")
    tags = machine.tags
    assert (tags["pb_stop"].stands_for, tags["reset_pb"].wired, tags["airpressure_ok"].rest) == ("stop_pb", False, True)
    assert tags["lamp_green"].description == 'Running lamp, green: "all is well" # {x}'
    point = next(each for each in fit("packer/map.csv", [machine]).points if each.tag.name == "tt401")
    assert (point.peer_address, point.tag.unit, point.scale) == ("IW64", "°C", approx(27648 / 200))


def test_every_part_and_every_number_that_was_made_up_is_marked(write, cli):
    cli(f"new packer --from {(HERE / 'lists/packer.csv').as_posix()}")
    text = Path("packer/packer.machine.yaml").read_text(encoding="utf-8")
    wired = {pin for fitted in load_machine("packer/packer.machine.yaml").parts.values() for pin in fitted.kind.pins}
    stated = [line for line in text.splitlines() if line.startswith("    ") and "# guess" not in line]
    assert {line.split(":")[0].strip() for line in stated} <= {"title", "motor", *wired}
    assert len(yaml.safe_load(text)["parts"]) == text.count("type: ") == 11


@pytest.mark.parametrize("program", ["elevator.st", "elevator-ladder", "elevator-scl", "elevator-logix"])
def test_a_program_runs_the_machine_that_was_made_from_it(write, cli, program):
    cli(f"new mine --from {(ROOT / 'examples/plc' / program).as_posix()}")
    cli("test mine/scenarios")
    bench = Bench("mine/mine.machine.yaml")
    bench.run_for(1)
    assert [tag.name for tag in bench.controller.bindings.free_tags if tag.kind == "actuator"] in (
        [],
        ["state", "trip_code"],
    )
    assert {"Motor", "Cylinder"} <= {kind for kind, _ in pins(bench.machine_type).values()}


def test_bare_labels_are_known_by_their_comments(write, cli):
    rows = "S1;E0.0;Start\nS2;E0.1;Stopp\nF1;E0.2;Motorschutz Pumpe 1\nK1;A0.0;Schütz Pumpe 1\nH1;A0.1;Leuchte"
    write("Symbol;Adresse;Kommentar\n" + rows, "liste.csv")
    cli("new pumpe --from liste.csv")
    machine = load_machine("pumpe/pumpe.machine.yaml")
    assert list(pins(machine).values()) == [("Motor", {"overload_ok": "not f1", "run": "k1"}), ("Lamp", {"on": "h1"})]
    assert (machine.tags["s1"].stands_for, machine.tags["s2"].stands_for) == ("start_pb", "stop_pb")


def test_a_list_with_no_wires_writes_nothing(write, cli):
    write("Tag,Address\n", "empty.csv")
    assert "no inputs or outputs" in cli("new mine --from empty.csv", 2)
    assert not Path("mine").exists()


@pytest.fixture
def draft(write, cli):
    """The machine that some rows become, the text of its file, and what the command said."""

    def draft(*rows):
        write("\n".join(["Tag,Address,Description,Unit,Min,Max", *rows]), "io.csv")
        said = cli("new cell --from io.csv")
        return load_machine("cell/cell.machine.yaml"), Path("cell/cell.machine.yaml").read_text("utf-8"), said

    return draft


@pytest.mark.parametrize("names", ["HS100_START HS100_STOP HS100_RST", "HS-1001A HS-1001B HS-1002", "HS-1 HS-2 HS-3"])
def test_hand_switches_are_the_panel_unless_they_are_a_devices(draft, names):
    start, stop, reset = names.split()
    rows = f"{start},I0.1,Station start", f"{stop},I0.2,Station stop", f"{reset},I0.3,Fault reset"
    machine, text, _ = draft("HS200_START,I0.0,Sump pump start", *rows, "P200_CMD,Q0.0,Sump pump")
    panel = yaml.safe_load(text)["panel"]
    assert [machine.tags[panel[role]].stands_for for role in panel] == ["start_pb", "stop_pb", "reset_pb"]
    assert all(f"{panel[role]}  # {name} " in text for role, name in zip(panel, names.split(), strict=True))


@pytest.mark.parametrize(
    ("name", "wires"),
    [
        ("stopper", {"extend": "Stopper_Raise", "extended": "Stopper_Up", "retracted": "Stopper_Dn"}),
        ("stopper", {"extend": "Stopper_Lower", "extended": "Stopper_Lowered", "retracted": "Stopper_Raised"}),
        ("quill", {"extend": "Quill_Feed", "extended": "Quill_Dn", "retracted": "Quill_Up"}),
        ("lift", {"retract": "LiftLower", "extend": "LiftRaise", "extended": "LiftUp", "retracted": "LiftDown"}),
        ("clamp", {"retract": "Clamp_Open", "extend": "Clamp_Close", "extended": "Clamp_Closed"}),
        ("gate", {"retract": "Gate_Close", "extend": "Gate_Open", "retracted": "Gate_Closed"}),
    ],
)
def test_a_cylinders_ends_are_found_by_other_words_and_marked(draft, name, wires):
    rows = [f"{tag},{'I' if pin.endswith('ed') else 'Q'}0.{bit}" for bit, (pin, tag) in enumerate(wires.items())]
    machine, text, _ = draft(*rows)
    assert pins(machine) == {name: ("Cylinder", {pin: tag.lower() for pin, tag in wires.items()})}
    assert text.count("when extended") == len(wires)


def test_a_hoist_with_a_contactor_is_no_cylinder(draft):
    machine, _, _ = draft("Hoist_Raise,Q0.0,Hoist motor contactor", "Hoist_Up,I0.0", "Hoist_Down,I0.1")
    assert [kind for kind, _ in pins(machine).values()] == ["Motor", "Selector", "Selector"]


@pytest.mark.parametrize(
    ("tag", "part"), [("P101{}_", "p101{}"), ("Pump{}", "pump_{}"), ("Motor_{}_", "motor_{}"), ("P-70{}_", "p70{}")]
)
def test_twins_keep_their_letters_and_their_own_wires(draft, tag, part):
    a, b = tag.format("A"), tag.format("B")
    machine, _, _ = draft(f"{b}Running,I0.0", f"{a}Running,I0.1", f"{a}Cmd,Q0.0,Pump", f"{b}Cmd,Q0.1,Pump")
    found = pins(machine)
    assert list(found) == [part.format("b"), part.format("a")]
    assert all(wires["running"] == wires["run"].replace("cmd", "running") for _, wires in found.values())


@pytest.mark.parametrize(("low", "high"), [("0", "about 1.5"), ("0", "#DIV/0!"), ("", "1.5"), ("2", "1")])
def test_a_range_that_cannot_be_read_is_named(draft, low, high):
    _, text, said = draft(f"LT100,IW64,Level,m,{low},{high}", "LT200,IW66,Level,m,0,2", "LT300,IW68,Level")
    assert f"guessed for: LT100 ('{low}' to '{high}' m)." in said
    assert f"the list's '{low}' to '{high}' m could not be read" in text
    assert text.count("could not be read") == 1
