"""Exercises and results of each version keep their scores."""

from pathlib import Path

import pytest

from plantbench.hmi.training.exercise import load_exercise
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.rehearsal import rehearse

HERE = Path(__file__).parent


@pytest.mark.parametrize("file", ["exercise-1.yaml", "exercise-1-belts.yaml", "exercise-2.yaml"])
def test_a_solution_still_gets_full_marks(file):
    assert rehearse(load_exercise(HERE / file)).score == 100


def test_a_result_with_a_draw_and_a_mistake_opens():
    record = Record.from_json((HERE / "result-2.json").read_text(encoding="utf-8"))
    assert (record.outcome, record.score, record.passed) == ("completed", 35, False)
    assert (record.seed, record.draw.fault, record.mistakes[0].fatal) == (1, "slack_belt", True)
    assert [row.note for row in record.steps].count("Forbidden") == 1
