"""Released files under the models that have been corrected since."""

from pathlib import Path

import pytest

from plantbench.bench.loading import load_machine
from plantbench.cli import main

HERE = Path(__file__).parent
CORRECTED = "have been corrected since this was recorded"


def test_a_recording_that_a_corrected_model_parts_from_says_so(capsys):
    """Its contactors stayed in after the breaker had tripped."""
    assert main(["replay", str(HERE / "recording-1.jsonl")]) == 1
    said = capsys.readouterr().out
    assert "km_delta_aux: recorded on, now off" in said and CORRECTED in said


def test_a_recording_of_today_has_no_such_excuse(capsys, tmp_path):
    assert main(["test", str(HERE / "scenario-1.yaml"), "--record", str(tmp_path)]) == 0
    [path] = tmp_path.iterdir()
    path.write_text(path.read_text(encoding="utf-8").replace('"supply_voltage":440', '"supply_voltage":400'))
    assert main(["replay", str(path)]) == 1
    assert CORRECTED not in capsys.readouterr().out


@pytest.mark.parametrize(
    ("machine", "name", "low", "high"),
    [
        ("shredder", "synchronous_speed", 600, 1800),
        ("mixer", "chopper_speed", 900, 3600),
        *((machine, "motor_speed", 700, 3600) for machine in ("mixer", "filler", "agitator")),
    ],
)
def test_every_speed_that_was_allowed_still_is_and_is_the_motors(machine, name, low, high):
    for rpm in range(low, high + 1, 50):
        p = load_machine(machine).parameters_type.load({name: f"{rpm} rpm"})
        plate = p.chopper_plate if name == "chopper_speed" else p.motor_plate
        assert (plate.rpm if name == "motor_speed" else plate.synchronous_rpm) == pytest.approx(rpm)
