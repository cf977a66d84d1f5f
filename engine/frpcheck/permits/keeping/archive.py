"""A permit as one ZIP file: its history in permit.json, and every file byte for byte."""

import hashlib
import io
import json
import re
import uuid
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any, Literal, get_args

from frpcheck.basics.dimensions import SYSTEMS
from frpcheck.basics.version import VERSION
from frpcheck.permits.keeping.changes import change_of, is_member
from frpcheck.permits.keeping.record import Event, Kind, Permit, StoredFile, files_of
from frpcheck.permits.keeping.store import Store
from frpcheck.reading.files.source import MAX_UNPACKED_BYTES, MEGABYTE, Upload, refusal
from frpcheck.results.model import VERDICTS

FORMAT = 1
ENDING = ".permit.zip"
_HISTORY = "permit.json"
_DAMAGED = "this exported permit is cut short or damaged, and nothing was taken from it. Export it again."

Outcome = Literal["new", "updated", "known", "copied"]


def _path(file: StoredFile) -> str:
    return f"files/{file.sha256[:16]}/{re.sub(r'[^-.A-Za-z0-9_]+', '_', file.name).lstrip('.')[-100:] or 'file'}"


def exported(permit: Permit) -> bytes:
    """The same history always gives the same bytes."""
    events = [event._asdict() for event in permit.events]
    history = json.dumps({"format": FORMAT, "version": VERSION, "id": permit.id, "events": events}, indent=1)
    files = {_path(file): file.sha256 for event in permit.events for file in files_of(event)}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(zipfile.ZipInfo(_HISTORY), history, zipfile.ZIP_DEFLATED)
        for path, sha256 in files.items():
            archive.writestr(zipfile.ZipInfo(path), permit.read(sha256), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def is_exported_permit(file: Upload) -> bool:
    """By its first entry, so that one which is cut short is still known for what it is."""
    return file.data.startswith(b"PK\x03\x04") and file.data[30:].startswith(_HISTORY.encode())


def take_in(file: Upload, store: Store) -> tuple[str, Outcome]:
    """Returns its id in the store. Nothing is overwritten: where both histories have moved on, both are kept."""
    permit, files = _read(file)
    with store.transaction():
        outcome: Outcome = "new"
        if known := store.find(permit.id):
            shared = min(known.revision, permit.revision)
            if known.events[:shared] != permit.events[:shared]:
                twin = uuid.uuid5(uuid.NAMESPACE_OID, permit.id + permit.events[-1].key).hex
                permit.id, outcome = twin, "copied"
                known = store.find(twin)
            else:
                outcome = "updated"
        if known and known.revision >= permit.revision:
            return permit.id, "known"
        for data in files.values():
            store.keep(data)
        store.save(permit)
    return permit.id, outcome


def _read(file: Upload) -> tuple[Permit, Mapping[str, bytes]]:
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise refusal(
                    file.name, f"this unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE:,} MB, and is not read."
                )
            root = json.loads(archive.read(_HISTORY))
            if root["format"] != FORMAT:
                raise refusal(file.name, "a newer frpcheck exported this permit. Upgrade frpcheck to open it.")
            events = [_event(raw) for raw in root["events"]]
            named = {stored.sha256: _path(stored) for event in events for stored in files_of(event)}
            files = {sha256: archive.read(path) for sha256, path in named.items()}
        _require(all(hashlib.sha256(data).hexdigest() == sha256 for sha256, data in files.items()))
        _require(len({event.key for event in events}) == len(events) and bool(re.fullmatch(r"[\w-]{1,64}", root["id"])))
        permit = Permit(root["id"], events, files.__getitem__)
        for cycle in [*permit.cycles[:-1], permit.cycle]:
            for design in (cycle.submitted, cycle.design):
                _require(design["units"] in SYSTEMS and isinstance(design["defaults"], dict))
                _require(all(map(is_member, design["members"].values())))
    except (
        *(zipfile.BadZipFile, zlib.error, EOFError, RuntimeError),
        *(LookupError, TypeError, ValueError, AttributeError),
    ):
        if is_exported_permit(file):
            raise refusal(file.name, _DAMAGED) from None
        raise refusal(file.name, f"this is not an exported permit. Name a {ENDING} file from the page.") from None
    return permit, files


def _require(holds: bool) -> None:
    if not holds:
        raise ValueError


def _are_texts(*values: object) -> bool:
    return all(isinstance(value, str) and value.encode() is not None for value in values)


def _event(raw: Any) -> Event:
    event = Event(**raw)
    data = event.data
    _require(_are_texts(*event[:-1], data.get("reason", ""), *data.get("notices", ())) and event.kind in get_args(Kind))
    _require(all(_are_texts(*file) for file in files_of(event)) and data.get("verdict", "pass") in VERDICTS)
    for change in data.get("changes", ()):
        change_of(change)
    for item in data.get("items", {}).values():
        ratios = item["ratios"].values()
        _require(len(item) == 5 and _are_texts(item["status"], item["title"], item["text"], item["check"]))
        _require(all(ratio is None or isinstance(ratio, float) for ratio in ratios))
    return event
