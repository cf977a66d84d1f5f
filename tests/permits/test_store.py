import json
import os
import sqlite3
import stat
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import pytest

from frpcheck import InputError
from frpcheck.permits.arrival import read_arrival
from frpcheck.permits.keeping import schema
from frpcheck.permits.keeping.changes import change_of
from frpcheck.permits.keeping.store import PERMITS_A_PAGE, Store, StoreError
from frpcheck.permits.office import Office
from support.permits import Case, as_upload, book, loaded

VERSION_1 = Path(__file__).with_name("store-version-1.sql")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "data" / "permits.sqlite"


@pytest.fixture
def first_version(tmp_path):
    """A store as the first version of its schema wrote it. The dump is never edited."""
    with closing(sqlite3.connect(path := tmp_path / "old.sqlite")) as connection:
        connection.executescript(VERSION_1.read_text("utf-8"))
    return path


def pragma(path, name):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(f"PRAGMA {name}").fetchall()


def test_the_submitted_file_and_its_result_are_kept_byte_for_byte(path):
    Case(loaded("B1", 2), path=path).store.close()
    permit = Store(path).find("p1")
    assert permit.read(permit.cycle.latest("design").sha256) == as_upload(loaded("B1", 2)).data
    (member,) = json.loads(permit.read(permit.cycle.latest("result").sha256))["members"]
    assert member["checks"]["flexure.strength"]["ratio"] == pytest.approx((19.6 + 39.2 * 2) / 70.48, rel=1e-3)


@pytest.mark.skipif(os.name == "nt", reason="Windows keeps a user's data folder private by other means")
def test_only_its_owner_can_read_it(path):
    Store(path).close()
    assert [stat.S_IMODE(each.stat().st_mode) for each in (path, path.parent)] == [0o600, 0o700]
    path.chmod(0o644)
    Store(path).close()
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


@pytest.mark.parametrize(
    "statement",
    ["DELETE FROM events", "UPDATE events SET by = 'x'", "DELETE FROM files", "UPDATE files SET deflated = ''"],
)
def test_the_history_cannot_be_altered(statement):
    with pytest.raises(StoreError, match="only added to"), Case(loaded("B1")).store.transaction() as connection:
        connection.execute(statement)


def test_a_store_of_the_first_version_opens_whole(first_version):
    office = Office(Store(first_version), book())
    permit = office.permit("p1")
    assert (permit.name, permit.cycle.number, permit.letter["reviewer"]) == ("Pier shed", 2, "Plan review")
    assert permit.cycle.design["members"]["m0"]["h"] == "18 in" and len(permit.decisions) == 1
    assert {entry.key: entry.number for entry in office.review(permit).entries}["own:1"] == permit.items["own:1"][
        "number"
    ]
    assert [each["name"] for each in office.store.listing("b-7")["permits"]] == ["Pier shed"]


def test_a_migration_keeps_the_permits_and_a_copy_for_the_earlier_release(first_version, monkeypatch):
    monkeypatch.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, ["ALTER TABLE settings ADD COLUMN note TEXT"]))
    before = first_version.read_bytes()
    assert Store(first_version).find("p1").name == "Pier shed"
    assert pragma(first_version, "user_version") == [(len(schema.MIGRATIONS),)]
    assert "note" in [column[1] for column in pragma(first_version, "table_info(settings)")]
    assert first_version.with_name("old.sqlite.version-1").read_bytes() == before


def test_a_migration_that_fails_changes_nothing(first_version, monkeypatch):
    monkeypatch.setattr(schema, "MIGRATIONS", (*schema.MIGRATIONS, ["DROP TABLE permits", "NOT SQL"]))
    before = first_version.read_bytes()
    with pytest.raises(InputError, match="cannot be used as the store"):
        Store(first_version)
    assert first_version.read_bytes() == before


@pytest.mark.parametrize(
    ("script", "said"),
    [
        (f"PRAGMA application_id = {schema.APPLICATION_ID}; PRAGMA user_version = 99", "newer frpcheck"),
        ("CREATE TABLE recipes (name)", "another program"),
        (None, "cannot be used as the store"),
    ],
)
def test_what_is_not_this_versions_store_is_refused_and_left_alone(tmp_path, script, said):
    path = tmp_path / "other"
    if script:
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(script)
    else:
        path.write_text("members: [{id: B1}]\n" * 20)
    before = path.read_bytes(), path.stat().st_mode
    with pytest.raises(InputError, match=said):
        Store(path)
    assert (path.read_bytes(), path.stat().st_mode) == before


def test_a_process_that_dies_in_a_save_leaves_the_permit_as_it_was(path):
    case = Case(loaded("B1"), path=path)
    before = case.permit.events
    # With a cache of one page, the save is partly in the file itself when the process ends.
    code = f"""if 1:
        import os, pathlib
        from frpcheck.permits.keeping.store import Store
        store = Store(pathlib.Path({str(path)!r}))
        with store.transaction() as connection:
            connection.execute("PRAGMA cache_size = 1")
            permit = store.find("p1")
            permit.add(permit.events[-1]._replace(key="lost", kind="deleted"))
            store.save(permit)
            store.keep(os.urandom(500_000))
            os._exit(9)"""
    size = path.stat().st_size
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2] / "engine").returncode == 9
    assert path.stat().st_size > size
    assert Store(path).find("p1").events == before and pragma(path, "integrity_check") == [("ok",)]


def test_two_servers_on_one_store_lose_none_of_each_others_changes(path):
    Case(loaded("B1"), path=path)

    def write(prefix):
        office = Office(Store(path), book())
        for number in range(10):
            with office.editing("p1") as permit:
                office.change(permit, [change_of([["project", f"{prefix}{number}"], "x"])])

    threads = [threading.Thread(target=write, args=(prefix,)) for prefix in "ab"]
    [thread.start() for thread in threads]
    [thread.join() for thread in threads]
    assert len(Store(path).find("p1").project) == 2 + 20


def test_the_list_is_searched_shelved_and_paged_without_opening_a_permit(monkeypatch):
    office = Office(Store(None), book())
    for number in range(PERMITS_A_PAGE + 3):
        office.open_permit(read_arrival({}, book().vocabulary), f"p{number}")
        with office.editing(f"p{number}") as permit:
            office.change(permit, [change_of([["project", "address"], f"{number}% Façade Road"])])
            if number == 4:
                office.delete(permit)
    monkeypatch.setattr(Store, "find", None)

    def ids(*asked):
        return [each["id"] for each in office.store.listing(*asked)["permits"]]

    assert (
        ids("road FAÇADE 17") == ["p17"]
        and ids("_") == []
        and ids("", "deleted") == ["p4"]
        and ids("", "approved") == []
    )
    assert (len(ids()), len(ids("", "", 1))) == (PERMITS_A_PAGE, 2) and "p0" in ids("", "", 1)
    assert office.store.listing()["counts"] == {"": PERMITS_A_PAGE + 2, "review": PERMITS_A_PAGE + 2, "deleted": 1}
