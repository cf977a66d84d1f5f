"""Permits in one SQLite file that only its owner can read. Every save is one transaction."""

import hashlib
import json
import os
import shutil
import sqlite3
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from frpcheck.permits.keeping import schema
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Event, Permit
from frpcheck.reading.files.source import refusal

PERMITS_A_PAGE = 20
_OWNER_ONLY = 0o600
_SECONDS_TO_WAIT = 30
_LISTED = ("id", "name", "number", "address", "stage", "deleted", "verdict", "cycle", "received", "changed")


class StoreError(Exception):
    """The store cannot be read or written just now, as when the disk is full. What was asked can be asked again."""


def usual_path() -> Path:
    return user_data_path("frpcheck", appauthor=False) / "permits.sqlite"


class Store:
    def __init__(self, path: Path | None) -> None:
        """With no path it is held in memory. Raises InputError, and changes nothing, if the file is not a store."""
        self.path, self._lock = path, threading.RLock()
        try:
            if path:
                path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
                os.close(os.open(path, os.O_CREAT | os.O_RDWR, _OWNER_ONLY))
            self._connection = sqlite3.connect(
                path or ":memory:", timeout=_SECONDS_TO_WAIT, isolation_level=None, check_same_thread=False
            )
            self._connection.execute("PRAGMA synchronous = EXTRA")
            self._bring_up_to_date()
            if path:
                path.chmod(_OWNER_ONLY)
        except (OSError, sqlite3.Error, StoreError) as error:
            reason = getattr(error, "strerror", None) or error.__cause__ or error
            message = f"this cannot be used as the store of permits ({reason}). Name another file with --store."
            raise refusal(str(path), message) from None

    def _bring_up_to_date(self) -> None:
        with self.transaction() as connection:
            version, name = schema.version_of(connection), str(self.path)
            if version is None:
                raise refusal(name, "this is another program's database. Name another file with --store.")
            if version > len(schema.MIGRATIONS):
                raise refusal(name, "a newer frpcheck wrote this store. Upgrade, or name another file with --store.")
            if version < len(schema.MIGRATIONS):
                if version and self.path:
                    # The earlier release can still open this copy.
                    copy = self.path.with_name(f"{self.path.name}.version-{version}")
                    copy.touch(_OWNER_ONLY)
                    shutil.copyfile(self.path, copy)
                schema.migrate(connection, version)

    def close(self) -> None:
        self._connection.close()

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All that is written within it is kept, or none. Other threads and processes wait their turn."""
        with self._connected() as connection:
            if connection.in_transaction:
                yield connection
                return
            connection.execute("BEGIN IMMEDIATE")
            try:
                yield connection
                connection.commit()
            finally:
                connection.rollback()

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        with self._lock:
            try:
                yield self._connection
            except sqlite3.Error as error:
                raise StoreError(f"The store of permits cannot be used just now ({error}).") from error

    def _rows(self, query: str, *values: object) -> list[Any]:
        with self._connected() as connection:
            return connection.execute(query, values).fetchall()

    def find(self, permit_id: str) -> Permit | None:
        rows = self._rows(
            "SELECT key, at, by, kind, text, data FROM events WHERE permit = ? ORDER BY number", permit_id
        )
        events = [Event._make([*row[:-1], json.loads(row[-1])]) for row in rows]
        return Permit(permit_id, events, self.read) if events else None

    def save(self, permit: Permit) -> None:
        """Adds the events that the store lacks. Find the permit and save it within one transaction."""
        with self.transaction() as connection:
            ((kept,),) = self._rows("SELECT count(*) FROM events WHERE permit = ?", permit.id)
            if kept == permit.revision:
                return
            for number, event in enumerate(permit.events[kept:], kept + 1):
                row = (permit.id, number, *event[:-1], json.dumps(event.data))
                connection.execute("INSERT INTO events VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)
            project, cycle, verdict = permit.project, permit.cycle, permit.verdict
            if verdict is None and permit.altered_at <= kept:
                ((verdict,),) = self._rows("SELECT verdict FROM permits WHERE id = ?", permit.id)
            summary = (
                *(permit.id, permit.name, project.get("permit", ""), project.get("address", "")),
                *(permit.stage, permit.is_deleted, verdict, permit.letter.get("cycle", cycle.number)),
                *(cycle.opening.at, permit.events[-1].at, permit.revision),
                " ".join([permit.name, *project.values()]).casefold(),
            )
            connection.execute(f"REPLACE INTO permits VALUES ({', '.join('?' * len(summary))})", summary)

    def note_verdict(self, permit_id: str, revision: int, verdict: str) -> None:
        """For the list alone. It is no part of the history, and approval never rests on it."""
        self._rows("UPDATE permits SET verdict = ? WHERE id = ? AND revision = ?", verdict, permit_id, revision)

    def listing(self, search: str = "", shelf: str = "", page: int = 0) -> Json:
        """A page of permits, the last changed first. `shelf` is a stage, or `deleted`."""
        words = search.casefold().split()[:20]
        found = " AND ".join(["1", *["instr(words, ?)"] * len(words)])
        groups = self._rows(f"SELECT deleted, stage, count(*) FROM permits WHERE {found} GROUP BY 1, 2", *words)
        counts = {stage: count for deleted, stage, count in groups if not deleted}
        counts |= {"": sum(counts.values()), "deleted": sum(count for deleted, _, count in groups if deleted)}
        stages = [shelf] if shelf not in ("", "deleted") else []
        query = (
            f"SELECT {', '.join(_LISTED)} FROM permits WHERE {found} AND deleted = ? {'AND stage = ?' * len(stages)} "
            "ORDER BY changed DESC LIMIT ? OFFSET ?"
        )
        rows = self._rows(query, *words, shelf == "deleted", *stages, PERMITS_A_PAGE, page * PERMITS_A_PAGE)
        permits = [dict(zip(_LISTED, row, strict=True)) for row in rows]
        return {"permits": permits, "counts": counts, "page_size": PERMITS_A_PAGE}

    def keep(self, data: bytes) -> str:
        """Returns the SHA-256 by which to read it."""
        sha256 = hashlib.sha256(data).hexdigest()
        level = 0 if data.startswith(b"%PDF") else 1  # A PDF is compressed already.
        self._rows("INSERT OR IGNORE INTO files VALUES (?, ?)", sha256, zlib.compress(data, level))
        return sha256

    def read(self, sha256: str) -> bytes:
        rows = self._rows("SELECT deflated FROM files WHERE sha256 = ?", sha256)
        try:
            return zlib.decompress(rows[0][0])
        except (IndexError, zlib.error):
            raise StoreError("A file in the store of permits is damaged. Restore the store from a backup.") from None

    def setting(self, name: str) -> Json:
        """What the page remembers between permits."""
        rows = self._rows("SELECT value FROM settings WHERE name = ?", name)
        return dict(json.loads(rows[0][0])) if rows else {}

    def remember(self, name: str, entries: Json) -> None:
        with self.transaction():
            self._rows("REPLACE INTO settings VALUES (?, ?)", name, json.dumps(self.setting(name) | entries))
