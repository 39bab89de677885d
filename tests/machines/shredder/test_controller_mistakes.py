import pytest
from mutants import caught

MISTAKES = {
    "no changeover gap": ("start", "km_delta", ("CHANGEOVER_GAP = 0.05", "CHANGEOVER_GAP = 0.0")),
    "star and delta in one scan": (
        "start",
        "km_delta",
        ("self.step = GAP", "self.step = DELTA"),
        (" and not io.km_star_aux\n", "\n"),
    ),
    "no coast wait": ("soft_jam", "plugging", ("elif ready:", "elif True:")),
    "a short coast timer": ("soft_jam", "plugging", ("lambda p: p.coast_time", "lambda p: 1.2")),
    "a wrong reverse timer": ("soft_jam", "km_reverse", ("REVERSE_TIME = 4.0", "REVERSE_TIME = 0.4")),
    "a missing feed interlock": ("start", "feed_run", ("io.feed_run = self", "io.feed_run = state in RUNNING or self")),
    "an inverted overload contact": ("start", "IDLE", ("if not io.overload_ok", "if io.overload_ok")),
    "no lock-out": ("steel_object", "ABORTED", ("REVERSAL_WINDOW = 120.0", "REVERSAL_WINDOW = 12.0")),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_the_shipped_scenarios_catch(tmp_path, mistake):
    first, symptom, *edits = MISTAKES[mistake]
    assert symptom in caught(tmp_path, "shredder", *edits, first=first)


def test_a_faithful_copy_passes(tmp_path):
    assert caught(tmp_path, "shredder") is None
