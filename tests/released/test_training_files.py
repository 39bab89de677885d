"""Version 3 of the history with a tape in it, and version 2 of the display file."""

import sqlite3
from contextlib import closing
from pathlib import Path

from classrooms import classroom

from plantbench.bench.bench import Bench
from plantbench.bench.loading import load_machine
from plantbench.hmi.display.reader import read_display
from plantbench.hmi.training.film import Film
from plantbench.hmi.words import Words

HERE = Path(__file__).parent


async def test_a_history_opens_with_its_seat_and_its_tape_plays(tmp_path):
    with closing(sqlite3.connect(tmp_path / "history.sqlite")) as database:
        database.executescript((HERE / "history-3.sql").read_text(encoding="utf-8"))
    async with classroom(tmp_path) as room:
        [result] = await room.results.listed()
        assert room.seats["5eat"].owns(result) and result.record.score == 40
        film = Film(await room.results.tape(result.key), Bench("shredder"), Words())
    list(film.develop())
    assert [film.frames[number].word for number in (10, -1)] == ["Running", "Tripped"]


def test_a_display_file_opens_with_its_waits_and_interlocks():
    display = read_display(load_machine("shredder"), HERE / "display-2.yaml")
    assert [each.text for each in display.waiting] == ["Waiting because a jam is being cleared"]
    assert display.interlocks["feed_run"][-1].text == "Running in delta"
