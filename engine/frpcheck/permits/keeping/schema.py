"""The store's tables, and how a store of an earlier release is brought up to them."""

import sqlite3
from collections.abc import Sequence

APPLICATION_ID = int.from_bytes(b"FRPC")


def _only_added_to(table: str) -> list[str]:
    return [
        f"CREATE TRIGGER {table}_no_{verb} BEFORE {verb} ON {table} BEGIN SELECT RAISE(ABORT, 'only added to'); END"
        for verb in ("update", "delete")
    ]


MIGRATIONS: Sequence[Sequence[str]] = (
    (
        """CREATE TABLE events (
            permit TEXT NOT NULL, number INTEGER NOT NULL, key TEXT NOT NULL, at TEXT NOT NULL, by TEXT NOT NULL,
            kind TEXT NOT NULL, text TEXT NOT NULL, data TEXT NOT NULL,
            PRIMARY KEY (permit, number), UNIQUE (permit, key))""",
        "CREATE TABLE files (sha256 TEXT PRIMARY KEY, deflated BLOB NOT NULL)",
        *_only_added_to("events"),
        *_only_added_to("files"),
        # The list is drawn from this summary alone, so that its speed does not depend on what the permits hold.
        """CREATE TABLE permits (
            id TEXT PRIMARY KEY, name TEXT NOT NULL, number TEXT NOT NULL, address TEXT NOT NULL,
            stage TEXT NOT NULL, deleted INTEGER NOT NULL, verdict TEXT, cycle INTEGER NOT NULL,
            received TEXT NOT NULL, changed TEXT NOT NULL, revision INTEGER NOT NULL, words TEXT NOT NULL)""",
        "CREATE INDEX permits_by_date ON permits (deleted, changed)",
        "CREATE INDEX permits_by_stage ON permits (deleted, stage, changed)",
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
    ),
)
"""The statements that lead to each version, from the first. One that has been released is never edited."""


def version_of(connection: sqlite3.Connection) -> int | None:
    """0 for an empty database, and None for another program's."""
    if connection.execute("PRAGMA application_id").fetchone()[0] == APPLICATION_ID:
        return int(connection.execute("PRAGMA user_version").fetchone()[0])
    return None if connection.execute("SELECT 1 FROM sqlite_master").fetchone() else 0


def migrate(connection: sqlite3.Connection, version: int) -> None:
    """Within the caller's transaction, so that a store has all of an upgrade or none."""
    for statements in MIGRATIONS[version:]:
        for statement in statements:
            connection.execute(statement)
    connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
    connection.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
