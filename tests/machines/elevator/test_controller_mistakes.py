import pytest
from mutants import caught

MISTAKES = {
    "no speed interlock on the gate": ("foreign_object", "boot_jam", (" and io.tail_speed > self.RUN_SPEED", "")),
    "no latch": ("level_latch", "elevator_run", ("self.filling(io.below_low, ", "self.filling(io.below_high, ")),
    "a short fill timeout": ("level_latch", "elevator_run", ("lambda p: p.fill_timeout", "lambda p: 25.0")),
    "a long fill timeout": ("feed_bridged", "ABORTED", ("lambda p: p.fill_timeout", "lambda p: 600.0")),
    "an inverted high switch": ("level_latch", "gate_is_open", ("not io.below_high or", "io.below_high or")),
    "no check that the switches agree": ("low_paddle_broken", "ABORTED", ("if disagree:", "if False:")),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_the_shipped_scenarios_catch(tmp_path, mistake):
    first, symptom, *edits = MISTAKES[mistake]
    assert symptom in caught(tmp_path, "elevator", *edits, first=first)
