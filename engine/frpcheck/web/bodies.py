"""The parts of a request, held to their shapes. Above all, no text from a request may pass for a path."""

import base64
import binascii
import re
from collections.abc import Mapping
from typing import Any, NoReturn, TypeVar

from flask import request

from frpcheck.basics.errors import InputError
from frpcheck.permits.keeping.changes import Change, change_of
from frpcheck.permits.reviewing.submission import DECISION_KINDS, Submission
from frpcheck.reading.files.source import MEGABYTE, Upload, refusal
from frpcheck.reading.text import one_line
from frpcheck.web.guards import MOST_FILE_BYTES

Json = dict[str, Any]
Kind = TypeVar("Kind")


def malformed(key: str) -> NoReturn:
    raise refusal("", f"the request's {key} is not what the page sends. Reload the page.")


def part(body: Mapping[str, Any], key: str, kind: type[Kind], default: Kind | None = None) -> Kind:
    value = default if body.get(key) is None else body[key]
    return value if isinstance(value, kind) else malformed(key)


def parts(body: Mapping[str, Any], key: str, kind: type[Kind]) -> list[Kind]:
    values = part(body, key, list, [])
    return values if all(isinstance(value, kind) for value in values) else malformed(key)


def uploads(body: Mapping[str, Any]) -> list[Upload]:
    try:
        files = [
            Upload(one_line(part(file, "name", str)), base64.b64decode(part(file, "data", str), validate=True))
            for file in parts(body, "files", dict)
        ]
    except (binascii.Error, ValueError):
        malformed("files")
    if sum(len(file.data) for file in files) > MOST_FILE_BYTES:
        raise too_large()
    return files


def too_large() -> InputError:
    return refusal("", f"the page opens up to {MOST_FILE_BYTES // MEGABYTE} MB at once. Ask for a smaller export.")


def submission_in(body: Mapping[str, Any]) -> Submission:
    design, decided = part(body, "design", dict), part(body, "decisions", dict, {})
    members = parts(design, "members", dict)
    if not members or len({one_line(part(member, "id", str)) for member in members}) < len(members):
        malformed("members")
    decisions = {kind: parts(decided, kind, dict) for kind in DECISION_KINDS}
    for decision in (each for entries in decisions.values() for each in entries):
        parts(decision, "members", str)
    basis, strict = part(body, "basis", str, ""), part(body, "strict", bool, False)
    return Submission(design, decisions, frozenset(parts(body, "others", str)), basis or None, strict)


def changes_in(body: Mapping[str, Any]) -> list[Change]:
    try:
        return list(map(change_of, part(body, "changes", list, [])))
    except ValueError:
        malformed("changes")


def key_in(body: Mapping[str, Any]) -> str:
    """The page's name for a request, by which one that is sent twice is done once."""
    key = part(body, "key", str)
    return key if re.fullmatch(r"[-0-9A-Za-z]{1,64}", key) else malformed("key")


def request_body() -> Json:
    try:
        body = request.get_json()
    except RecursionError:
        body = None
    return body if isinstance(body, dict) else malformed("body")
