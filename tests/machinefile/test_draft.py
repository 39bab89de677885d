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
ROOT = HERE.parents[1]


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
