"""The SQL. Each function takes the connection first, and is run on the history's thread by `History.run`."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import astuple
from sqlite3 import Connection

from plantbench.hmi.history.records import Entry, Output, Pen, Point

_ENTRY = ", ".join(Entry._fields)
_PEN = "(SELECT id FROM pens WHERE station = ? AND machine = ? AND tag = ?)"


def write(
    database: Connection,
    entries: Iterable[Entry],
    samples: Mapping[Pen, list[Point]],
    outputs: Mapping[tuple[str, str, int], Output],
) -> None:
    database.executemany(f"INSERT INTO journal ({_ENTRY}) VALUES ({_marks(Entry._fields)})", entries)
    database.executemany("INSERT OR IGNORE INTO pens (station, machine, tag) VALUES (?, ?, ?)", samples)
    rows = ((*pen, *point) for pen, points in samples.items() for point in points)
    database.executemany(f"INSERT OR REPLACE INTO samples VALUES ({_PEN}, ?, ?)", rows)
    database.executemany(
        "INSERT INTO production VALUES (?, ?, ?, ?, ?, ?, ?)"
        " ON CONFLICT (station, machine, minute) DO UPDATE SET"
        " running = running + excluded.running, down = down + excluded.down,"
        " good = good + excluded.good, rejected = rejected + excluded.rejected",
        ((*key, *astuple(output)) for key, output in outputs.items()),
    )


def lift_pens(database: Connection, station: str, machine: str) -> None:
    """End each line after its last sample, so that a trend shows a gap where nothing was running."""
    for (pen,) in database.execute("SELECT id FROM pens WHERE station = ? AND machine = ?", (station, machine)):
        last = "SELECT stamp, value FROM samples WHERE pen = ? ORDER BY stamp DESC LIMIT 1"
        database.execute(
            f"INSERT INTO samples SELECT ?, stamp + 1, NULL FROM ({last}) WHERE value IS NOT NULL", (pen, pen)
        )


def points(database: Connection, pen: Pen, start: int, end: int, slices: int) -> list[Point]:
    """Samples from `start` to `end` (ms) and one on each side. Of each slice of time, the extremes, gaps and last."""
    source = f"FROM samples WHERE pen = {_PEN} AND"
    found = database.execute(f"SELECT stamp, value {source} stamp < ? ORDER BY stamp DESC LIMIT 1", (*pen, start))
    kept = dict(found)
    kept.update(database.execute(f"SELECT stamp, value {source} stamp > ? ORDER BY stamp LIMIT 1", (*pen, end)))
    inside, width = f"{source} stamp BETWEEN ? AND ?", max((end - start) // slices, 1)
    for columns in ("stamp, min(value)", "stamp, max(value)", "max(stamp), value"):
        kept.update(database.execute(f"SELECT {columns} {inside} GROUP BY stamp / ?", (*pen, start, end, width)))
    kept.update(database.execute(f"SELECT stamp, value {inside} AND value IS NULL", (*pen, start, end)))
    return sorted(kept.items())


def samples(database: Connection, pen: Pen, start: int, end: int, limit: int) -> list[Point]:
    sql = f"SELECT stamp, value FROM samples WHERE pen = {_PEN} AND stamp BETWEEN ? AND ? ORDER BY stamp LIMIT ?"
    return database.execute(sql, (*pen, start, end, limit)).fetchall()


def entries(
    database: Connection, station: str, kinds: Collection[str], machine: str = "", start: float = 0, limit: int = -1
) -> list[Entry]:
    """The newest first."""
    rows = database.execute(
        f"SELECT {_ENTRY} FROM journal WHERE station = ? AND stamp >= ? AND ? IN ('', machine)"
        f" AND kind IN ({_marks(kinds)}) ORDER BY stamp DESC, id DESC LIMIT ?",
        (station, start, machine, *kinds, limit),
    )
    return [Entry(*row) for row in rows]


def events(
    database: Connection, station: str, machine: str, event: str, span: tuple[int, int], limit: int
) -> list[Entry]:
    """The entries of one event within a span of ms, the newest first."""
    rows = database.execute(
        f"SELECT {_ENTRY} FROM journal WHERE station = ? AND stamp BETWEEN ? AND ? AND machine = ? AND event = ?"
        " ORDER BY stamp DESC LIMIT ?",
        (station, span[0] / 1000, span[1] / 1000, machine, event, limit),
    )
    return [Entry(*row) for row in rows]


def output(database: Connection, station: str, machine: str, start: float = 0) -> Output:
    sums = "SELECT total(running), total(down), total(good), total(rejected) FROM production"
    where = "WHERE station = ? AND machine = ? AND minute >= ?"
    return Output(*database.execute(f"{sums} {where}", (station, machine, start // 60)).fetchone())


def prune(database: Connection, before: float, largest: int) -> None:
    """Drop all that is older than `before`, then the oldest samples while the data is over `largest` bytes."""
    database.execute("DELETE FROM journal WHERE stamp < ?", (before,))
    database.execute("DELETE FROM production WHERE minute < ?", (before // 60,))
    old_samples = "DELETE FROM samples WHERE pen IN (SELECT id FROM pens) AND stamp < ?"
    database.execute(old_samples, (before * 1000,))
    used = "SELECT (page_count - freelist_count) * page_size"
    used += " FROM pragma_page_count, pragma_freelist_count, pragma_page_size"
    ends = "SELECT min((SELECT min(stamp) FROM samples WHERE pen = id)),"
    ends += " max((SELECT max(stamp) FROM samples WHERE pen = id)) FROM pens"
    while database.execute(used).fetchone()[0] > largest:
        oldest, newest = database.execute(ends).fetchone()
        if oldest is None:
            return
        database.execute(old_samples, (oldest + (newest - oldest) // 10 + 1,))


def _marks(values: Collection[object]) -> str:
    return ", ".join("?" * len(values))
