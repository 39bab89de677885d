"""The commands that list what a machine or a part has."""

import json
import re


def rows(text):
    return [re.split(r" {2,}", line.strip()) for line in text.splitlines()]


def test_parameters_are_listed_in_their_usual_units(cli):
    listed = rows(cli('parameters shredder --set feed_rate="500 kg/h"'))
    assert ["motor_power", "40 hp", "design", "Motor rated power"] in listed
    assert ["feed_rate", "0.5 t/h", "assumed", "Feed while the conveyor runs"] in listed
    by_name = {row[0]: row for row in listed}
    assert by_name["required_output"][2] == "design, sizing only"
    assert by_name["motor_inertia"][3].endswith("follows motor_power, synchronous_speed")


def test_trips_are_listed_with_their_codes(cli):
    assert ["7 JAM_LOCKOUT", "Still jammed after three reversals"] in rows(cli("faults shredder"))
    first = json.loads(cli("faults shredder --format json"))["trips"][0]
    assert first == {"code": 1, "name": "EMERGENCY_STOP", "description": "Emergency stop"}


def test_every_listed_part_can_be_described(cli):
    names = [row[0] for row in rows(cli("parts"))]
    assert {"motor", "conveyor", "tank", "lamp"} <= set(names)
    assert [name for name in names if "\n\n" not in cli(f"parts {name}")] == []
    assert ["length", "2 m", "Length"] in rows(cli("parts conveyor"))
    assert "did you mean 'conveyor'" in cli("parts conveyer", 2)


def test_a_switch_is_wired_to_what_it_measures_and_says_when_it_is_judged(cli):
    said = cli("parts switch")
    assert "Pins from other parts\n  measures" in said and "Pins from the PLC" not in said and "role: trip" in said
