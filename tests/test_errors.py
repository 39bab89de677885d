import pytest

from plantbench.errors import unknown

PANEL = ["start", "stop", "reset", "emergency_stop"]


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("stpo", "did you mean 'stop'?"),
        ("E-Stop", "did you mean 'emergency_stop'?"),
        ("estop_ok", "did you mean 'emergency_stop'?"),
        ("lamp", "choose from emergency_stop, reset, start, stop"),
    ],
)
def test_an_unknown_name_gets_the_one_that_was_meant(typed, hint):
    assert str(unknown("key", typed, PANEL)) == f"unknown key {typed!r}; {hint}"
