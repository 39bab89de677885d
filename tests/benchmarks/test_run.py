"""The benchmarks' arithmetic and verdicts. Nothing is timed here."""

import pytest
import run


def test_ratios_are_taken_within_each_round():
    rounds = [run.Reading("Tick", ours, "s", bare, 10, 4) for ours, bare in ((2e-5, 4e-6), (3e-5, 1e-5), (6e-5, 5e-6))]
    assert run.cells(rounds) == ["Tick", "30 µs", "5 µs", "5.00x", "3.00 to 12.00", "10x", "4x", "must met"]


@pytest.mark.parametrize(
    ("ratio", "limits", "result"),
    [
        (1.0, (1.3, 1.0, False), "aim met"),
        (1.31, (1.3, 1.0, False), "MISSED"),
        (1.95, (1.6, 1.9, True), "aim met"),
        (1.7, (1.6, 1.9, True), "must met"),
        (1.5, (1.6, 1.9, True), "MISSED"),
    ],
)
def test_a_cost_is_bounded_from_above_and_a_gain_from_below(monkeypatch, capsys, ratio, limits, result):
    monkeypatch.setitem(run.ROWS, "row", run.Row(lambda: [run.Reading("Row", ratio, "s", 1.0, *limits)], 2))
    assert run.report("row", None) == (result != "MISSED")
    assert capsys.readouterr().out.endswith(f"| {result} |\n")


def test_a_machine_that_trips_fails_its_row(monkeypatch, capsys):
    def tripping():
        bench = run.ticks.in_production("elevator")
        run.ticks.check_producing(bench)
        bench.set(estop_ok=False)
        bench.run_for(0.1)
        run.ticks.check_producing(bench)
        return []

    monkeypatch.setitem(run.ROWS, "row", run.Row(tripping, 1))
    assert not run.report("row", None)
    assert "elevator: state 9 and trip 1" in capsys.readouterr().out
