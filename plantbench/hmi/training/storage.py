"""Results and starting conditions, in the history's database. Its retention limit does not apply to them."""

import json
import sqlite3
from contextlib import suppress
from typing import Any, NamedTuple

from plantbench.bench.conditions import Condition
from plantbench.errors import InputError
from plantbench.hmi.history import History
from plantbench.hmi.history.export import csv_bytes, iso_time
from plantbench.hmi.training.record import Record
from plantbench.hmi.training.scoring import PARTS
from plantbench.hmi.training.tape import Tape
from plantbench.hmi.words import phrase


class Result(NamedTuple):
    key: str
    stamp: float  # s since 1970
    trainee: str
    account: str  # the login, if there is one
    exercise: str  # its key in the library
    name: str
    machine: str  # its title
    record: Record

    @property
    def owner(self) -> tuple[str, str]:
        """A trainee is a name, in any letter case, under a login."""
        return self.trainee.casefold(), self.account


_SUMMARY = "key, stamp, trainee, account, exercise, name, machine, json_remove(record, '$.timeline', '$.curves')"


class Results:
    """What a full disk refuses stays here, is shown like the rest, and is offered to the disk again."""

    def __init__(self, history: History) -> None:
        self._history = history
        self._unsaved: dict[str, Result] = {}
        self._tapes: dict[str, Tape] = {}  # of those
        self.added = 0

    def add(self, result: Result, tape: Tape | None = None) -> None:
        self._unsaved[result.key] = result
        if tape:
            self._tapes[result.key] = tape
        self.added += 1

    @property
    def unsaved(self) -> bool:
        return bool(self._unsaved)

    async def save(self) -> None:
        if waiting := list(self._unsaved.values()):
            rows = [(*each[:-1], each.record.to_json()) for each in waiting]
            tapes = [(key, tape.to_json()) for key, tape in self._tapes.items()]

            def write(database: sqlite3.Connection) -> None:
                database.executemany("INSERT OR REPLACE INTO results VALUES (?, ?, ?, ?, ?, ?, ?, ?)", rows)
                database.executemany("INSERT OR REPLACE INTO tapes VALUES (?, ?)", tapes)

            try:
                await self._history.run(write)
            except sqlite3.Error:
                return
            for each in waiting:
                self._unsaved.pop(each.key, None)
                self._tapes.pop(each.key, None)

    async def tape(self, key: str) -> Tape | None:
        """A result of the first release has none."""
        if key in self._tapes:
            return self._tapes[key]
        sql = "SELECT content FROM tapes WHERE key = ?"
        row = await self._history.run(lambda database: database.execute(sql, (key,)).fetchone())
        return Tape.from_json(row[0]) if row else None

    async def get(self, key: str) -> Result | None:
        return self._unsaved.get(key) or next(iter(await self._select("* FROM results WHERE key = ?", key)), None)

    async def listed(self) -> list[Result]:
        """The newest first, without timelines and curves."""
        unsaved = dict(self._unsaved)
        found = {each.key: each for each in await self._select(f"{_SUMMARY} FROM results")} | unsaved
        return sorted(found.values(), key=lambda each: -each.stamp)

    async def _select(self, sql: str, *values: str) -> list[Result]:
        rows = await self._history.run(lambda database: database.execute(f"SELECT {sql}", values).fetchall())
        return [Result._make([*row[:-1], Record.from_json(row[-1])]) for row in rows]


def by_exercise(results: list[Result]) -> dict[str, list[Result]]:
    keys = sorted({each.exercise for each in results})
    return {key: [each for each in results if each.exercise == key] for key in keys}


def best_of(attempts: list[Result]) -> Result:
    """A pass stands above any attempt that failed, whatever its points."""
    return max(attempts, key=lambda each: (each.record.passed, each.record.score))


def results_csv(results: list[Result]) -> bytes:
    """Oldest first. The points of a part that did not apply are empty."""
    header = ["time", "trainee", "account", "exercise", "name", "outcome", "passed", "score", "duration_s", *PARTS]
    rows = []
    for each in reversed(results):
        record = each.record
        points = {mark.part: mark.points for mark in record.marks}
        who = [iso_time(each.stamp), each.trainee, each.account, each.exercise, each.name]
        how = [record.outcome, "yes" if record.passed else "no", record.score, round(record.duration, 1)]
        rows.append([*who, *how, *(points.get(part) for part in PARTS), _why_failed(record)])
    return csv_bytes([*header, "why_failed"], rows)


def _why_failed(record: Record) -> str:
    if record.passed:
        return ""
    endings = {"unsafe": ["Unsafe access."], "out_of_time": ["Out of time."], "ended": ["Ended early."]}
    reasons = endings.get(record.outcome, []) + [each.in_english() for each in record.mistakes if each.fatal]
    return " ".join(reasons) or f"Below the pass mark of {record.pass_mark}."


class KeptSeat(NamedTuple):
    key: str
    trainee: str
    account: str
    machine: str
    tape: str  # of the exercise under way, if one is


class KeptSeats:
    """The class as it last stood, for a process that follows a killed one."""

    def __init__(self, history: History) -> None:
        self._history = history
        self._stored: set[KeptSeat] = set()

    async def read(self) -> list[KeptSeat]:
        rows = await self._history.run(lambda database: database.execute("SELECT * FROM seats").fetchall())
        self._stored = set(map(KeptSeat._make, rows))
        return sorted(self._stored)

    async def keep(self, seats: set[KeptSeat]) -> None:
        """Writes what has changed. What a full disk refuses is offered again by the next call."""

        def write(database: sqlite3.Connection) -> None:
            database.executemany("DELETE FROM seats WHERE key = ?", [(each.key,) for each in self._stored - seats])
            database.executemany("INSERT OR REPLACE INTO seats VALUES (?, ?, ?, ?, ?)", seats - self._stored)

        if seats != self._stored:
            with suppress(sqlite3.Error):
                await self._history.run(write)
                self._stored = seats


class SavedConditions:
    def __init__(self, history: History) -> None:
        self._history = history

    async def names(self) -> list[tuple[str, str]]:
        """Each with its machine first."""
        return await self._run("SELECT machine, name FROM conditions ORDER BY machine, name")

    async def add(self, machine: str, name: str, condition: Condition) -> None:
        if (machine, name) in await self.names():
            raise InputError(phrase("A starting condition of this name exists. Delete it, or choose another name."))
        await self._run("INSERT INTO conditions VALUES (?, ?, ?)", machine, name, json.dumps(condition))

    async def get(self, machine: str, name: str) -> Condition:
        for (content,) in await self._run(
            "SELECT content FROM conditions WHERE machine = ? AND name = ?", machine, name
        ):
            condition: Condition = json.loads(content)
            return condition
        raise InputError(phrase("There is no such starting condition."))

    async def delete(self, machine: str, name: str) -> None:
        await self._run("DELETE FROM conditions WHERE machine = ? AND name = ?", machine, name)

    async def _run(self, sql: str, *values: str) -> list[Any]:
        try:
            return await self._history.run(lambda database: database.execute(sql, values).fetchall())
        except sqlite3.Error as error:
            raise InputError(str(error)) from None
