import math

import pytest
from pytest import approx

from plantbench import InputError
from plantbench.bench.loading import load_machine
from plantbench.machines.shredder.parameters import ShredderParameters
from plantbench.plant.units import parse_quantity
from plantbench.sizing.parameter_files import read_parameters


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("40 hp", "W", 29840),
        ("30kW", "W", 30000),
        ("40 HP", "W", 29840),
        ("6 bar", "Pa", 6e5),
        ("90 psi", "Pa", 620528),
        ("60 rpm", "rad/s", 2 * math.pi),
        ("415 N·m", "N*m", 415),
        ("415 Nm", "N*m", 415),
        ("20 kg/min", "kg/s", 1 / 3),
        ("1 L", "m^3", 1e-3),
        ("2 m3/h", "m^3/s", 2 / 3600),
        ("1.5 kg m²", "kg*m^2", 1.5),
        ("25 %", "", 0.25),
        ("1e3", "W", 1000),
        *((time, "s", 90) for time in ("T#90000ms", "t#1m30s", "TIME#1.5m", "1 min 30 s")),
        ("T#90s", "min", 1.5),
        *((f"60 {speed}", "rad/s", 2 * math.pi) for speed in ("r/min", "1/min", "min^-1", "min⁻¹", "U/min", "r.p.m.")),
        ("60 1/min", "1/s", 1),
        *((f"100 {torque}", "N*m", 135.5818) for torque in ("lb-ft", "ft·lbf", "LB-FT", "ft-lbs")),
        ("10 lb-ft²", "kg*m^2", 0.421401),
        ("10 PS", "W", 7354.9875),
        ("10 CV", "W", 7354.9875),
        ("90 psig", "Pa", 620528),
        ("6 barg", "Pa", 6e5),
        ("6 bar(g)", "Pa", 6e5),
        ("300 Nl/min", "m^3/s", 0.005),
        ("18 Nm³/h", "m^3/s", 0.005),
        ("3.6 t/h", "kg/s", 1),
        ("30 kVA", "VA", 30000),
    ],
)
def test_quantities(text, unit, value):
    assert parse_quantity(text, unit) == approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"motor_power": "40 kg"}, "motor_power: kg cannot be converted to W"),
        ({"motor_power": 40}, r"motor_power: 40 is outside the allowed range, 1 hp to 200 hp \(a bare number is in W"),
        ({"motor_power": 40}, r"in W\); if you mean 40 hp, write that$"),
        ({"motor_power": 400}, r"in W\)$"),
        ({"motor_power": "400 hp"}, r"in W\)$"),
        ({"motor_power": "T#2s"}, "not a number with a unit"),
        ({"motor_power": "7,5 kW"}, "ambiguous"),
        ({"motor_power": "30 kVA"}, "ambiguous: apparent"),
        ({"required_output": "2.3 tons/hr"}, "ambiguous: a ton is"),
        ({"required_output": "2.3 mt/h"}, "ambiguous: a ton is"),
        ({"synchronous_speed": "25 1/s"}, "cannot be converted"),
        ({"motor_power": math.nan}, "outside the allowed range"),
        ({"motor_power": "9 W**9**9**9"}, "not a number with a unit"),
        ({"motor_power": "40 horses"}, "unknown unit"),
        ({"motor_power": [1]}, "not a number"),
        ({"synchronous_speed": "90 Hz"}, "cannot be converted"),
        ({"moter_power": 1}, "did you mean 'motor_power'"),
    ],
)
def test_refusals_name_the_cause(given, words):
    with pytest.raises(InputError, match=words):
        ShredderParameters.load(given)


def test_a_bare_number_is_si_with_a_warning_where_another_unit_is_shown(tmp_path, caplog):
    (path := tmp_path / "p.yaml").write_text("required_output: 2\nsupply_voltage: 400\nfeed_rate: 2 t/h\n")
    assert read_parameters([load_machine("shredder")], str(path), [])["shredder"]["required_output"] == 2
    (warning,) = caplog.messages
    assert "p.yaml:1" in warning
    assert "in kg/s, which makes 7.2 t/h; if you mean 2 t/h" in warning
