"""The parts of a request, held to their shapes. Above all, no text from a request may pass for a path."""

import base64
import binascii
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any, NoReturn, TypeVar

from frpcheck.basics.errors import InputError
from frpcheck.reading.files.source import MEGABYTE, Upload, refusal
from frpcheck.reading.files.trees import FORMAT
from frpcheck.reading.text import one_line
from frpcheck.web.guards import MOST_FILE_BYTES

Json = dict[str, Any]
Kind = TypeVar("Kind")
DECISION_KINDS = ("rulings", "waivers")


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


@dataclass(frozen=True, slots=True)
class Submission:
    """Some or all of the members, and every decision."""

    design: Json
    decisions: Mapping[str, list[Json]]
    others: frozenset[str]
    """Members that the design has and that are not here. A decision may name them."""

    @classmethod
    def of(cls, body: Mapping[str, Any]) -> "Submission":
        design, decided = part(body, "design", dict), part(body, "decisions", dict, {})
        members = parts(design, "members", dict)
        if not members or len({one_line(part(member, "id", str)) for member in members}) < len(members):
            malformed("members")
        decisions = {kind: parts(decided, kind, dict) for kind in DECISION_KINDS}
        for decision in (each for entries in decisions.values() for each in entries):
            parts(decision, "members", str)
        return cls(design, decisions, frozenset(parts(body, "others", str)))

    @property
    def ids(self) -> list[str]:
        return [one_line(member["id"]) for member in self.design["members"]]

    def without(self, ids: Collection[str]) -> "Submission":
        members = [member for member, name in zip(self.design["members"], self.ids, strict=True) if name not in ids]
        return replace(self, design={**self.design, "members": members}, others=self.others.union(ids))

    def narrowed_decisions(self) -> tuple[Json, list[int]]:
        """A decisions file for just these members, and the place of each of its entries among all the decisions."""
        narrowed: Json = {"format": FORMAT, **{kind: [] for kind in DECISION_KINDS}}
        places = []
        everything = ((kind, decision) for kind in DECISION_KINDS for decision in self.decisions[kind])
        for place, (kind, decision) in enumerate(everything):
            if named := decision.get("members"):
                decision = {**decision, "members": [name for name in named if name not in self.others]}
            if not named or decision["members"]:
                narrowed[kind].append(decision)
                places.append(place)
        return narrowed, places
