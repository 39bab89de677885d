"""The database's tables, and how a file is opened without harming one that is not sound."""

import re
import sqlite3
from contextlib import closing
from pathlib import Path, PurePath

APPLICATION_ID = 0x504C4254  # "PLBT"
CHECKED_SIZE = 64 << 20  # bytes; a larger file takes too long to check at start, so its damage is found on use

# The schema's version is the length of this list. A released step never changes: add a new one at the end.
MIGRATIONS = [
    """
    CREATE TABLE journal (
        id INTEGER PRIMARY KEY, stamp REAL NOT NULL, station TEXT NOT NULL, machine TEXT NOT NULL, time REAL NOT NULL,
        kind TEXT NOT NULL, name TEXT NOT NULL, event TEXT NOT NULL, text TEXT NOT NULL, value TEXT NOT NULL,
        user TEXT NOT NULL, priority INTEGER NOT NULL
    );
    CREATE INDEX journal_by_time ON journal (station, stamp);
    CREATE TABLE pens (
        id INTEGER PRIMARY KEY, station TEXT NOT NULL, machine TEXT NOT NULL, tag TEXT NOT NULL,
        UNIQUE (station, machine, tag)
    );
    CREATE TABLE samples (
        pen INTEGER NOT NULL, stamp INTEGER NOT NULL, value REAL, PRIMARY KEY (pen, stamp)
    ) WITHOUT ROWID;
    CREATE TABLE production (
        station TEXT NOT NULL, machine TEXT NOT NULL, minute INTEGER NOT NULL,
        running REAL NOT NULL, down REAL NOT NULL, good REAL NOT NULL, rejected REAL NOT NULL,
        PRIMARY KEY (station, machine, minute)
    ) WITHOUT ROWID
    """,
    """
    CREATE TABLE results (
        key TEXT PRIMARY KEY, stamp REAL NOT NULL, trainee TEXT NOT NULL, account TEXT NOT NULL,
        exercise TEXT NOT NULL, name TEXT NOT NULL, machine TEXT NOT NULL, record TEXT NOT NULL
    );
    CREATE TABLE conditions (
        machine TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL, PRIMARY KEY (machine, name)
    )
    """,
    """
    CREATE TABLE tapes (key TEXT PRIMARY KEY, content TEXT NOT NULL);
    CREATE TABLE seats (
        key TEXT PRIMARY KEY, trainee TEXT NOT NULL, account TEXT NOT NULL, machine TEXT NOT NULL, tape TEXT NOT NULL
    )
    """,
]


def connect(path: Path | None) -> sqlite3.Connection:
    """The file at the newest version, or a database in memory. Raises sqlite3.Error or OSError if it cannot be used."""
    if path:
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists():
            _inspect(path)
    database = sqlite3.connect(path or ":memory:", timeout=2)
    try:
        database.execute("PRAGMA journal_mode = WAL")
        database.execute("PRAGMA synchronous = FULL")
        database.execute("PRAGMA journal_size_limit = 16000000")
        _migrate(database)
    except sqlite3.Error:
        database.close()
        raise
    return database


def read_only_uri(path: PurePath) -> str:
    """SQLite refuses a host in a URI, so the server of a Windows share goes into the path."""
    return re.sub("^file://(?!/)", "file:////", path.as_uri()) + "?mode=ro"


def _inspect(path: Path) -> None:
    with closing(sqlite3.connect(read_only_uri(path.resolve()), uri=True)) as database:
        facts = "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
        owner, version, tables = database.execute(facts).fetchone()
        # SQLite takes a file of a byte or so for an empty database, and would write over it.
        if (tables and owner != APPLICATION_ID) or 0 < path.stat().st_size < 512:
            raise sqlite3.DatabaseError("it is not a plantbench history")
        if version > len(MIGRATIONS):
            raise sqlite3.DatabaseError(f"its version, {version}, needs a newer plantbench")
        if path.stat().st_size <= CHECKED_SIZE and database.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise sqlite3.DatabaseError("the file is damaged")


def _migrate(database: sqlite3.Connection) -> None:
    with database:
        database.execute("BEGIN IMMEDIATE")  # all steps or none, and one process at a time
        for script in MIGRATIONS[database.execute("PRAGMA user_version").fetchone()[0] :]:
            for statement in script.split(";"):
                database.execute(statement)
        database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
