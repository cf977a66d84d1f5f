"""One side of a comparison: what `diff` needs of a result, whether it is fresh or was stored as JSON."""

import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any, NamedTuple, get_args

from frpcheck.basics.dimensions import SYSTEMS, System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.reading.files.source import Upload, decode, refusal
from frpcheck.results.model import FORMAT, VERDICTS, Decision, Result, Status

Datum = float | bool | str

_LOOKS_LIKE_A_RESULT = re.compile(r'\s*\{.{0,2000}?"verdict"\s*:', re.DOTALL)
_REMEDY = "Store it again with frpcheck check DESIGN -o result.json, or name the design itself."
_MOST_PROBLEMS = 50


class Outcome(NamedTuple):
    status: str
    ratio: float | None
    title: str
    missing: Sequence[str]


class MemberSnapshot(NamedTuple):
    type: str | None
    verdict: str
    basis: Sequence[str]
    inputs: Mapping[str, Mapping[str, Datum]]
    checks: Mapping[str, Outcome]


@dataclass(frozen=True, slots=True)
class Snapshot:
    name: str
    units: System
    verdict: str
    strict: bool
    version: str
    documents: Mapping[str, str]
    """The SHA-256 of each rule pack."""
    decisions: Sequence[Decision]
    members: Mapping[str, MemberSnapshot]


def snapshot_of(result: Result, name: str) -> Snapshot:
    members = {
        member.id: MemberSnapshot(
            member.type,
            member.verdict,
            member.basis,
            member.inputs,
            {name: Outcome(c.status, c.ratio, c.title, c.missing) for name, c in member.checks.items()},
        )
        for member in result.members
    }
    documents = {name: document.sha256 for name, document in result.documents.items()}
    return Snapshot(
        name, result.units, result.verdict, result.strict, result.version, documents, result.decisions, members
    )


def as_stored(snapshot: Snapshot) -> bytes:
    """A stored result cut down to inputs, statuses and ratios, which is all that `stored_snapshot` reads."""
    members = [
        {"id": name, **member._asdict(), "checks": {check: each._asdict() for check, each in member.checks.items()}}
        for name, member in snapshot.members.items()
    ]
    root = {
        "format": FORMAT,
        "verdict": _worst([member.verdict for member in snapshot.members.values()], None),
        **{name: getattr(snapshot, name) for name in ("units", "strict", "version")},
        "documents": [{"id": name, "sha256": sha256} for name, sha256 in snapshot.documents.items()],
        "decisions": list(map(asdict, snapshot.decisions)),
        "members": members,
    }
    return json.dumps(root).encode()


def stored_snapshot(file: Upload) -> Snapshot | None:
    """None if the file is not a stored result, and so may be a design."""
    if file.is_workbook or not (text := decode(file, [])).lstrip().startswith("{"):
        return None
    try:
        root = json.loads(text)
    except (ValueError, RecursionError) as error:
        if not _LOOKS_LIKE_A_RESULT.match(text):
            return None
        line = getattr(error, "lineno", None)
        raise refusal(file.name, f"this stored result is cut short or damaged. {_REMEDY}", line) from None
    listed = root.get("members")
    has_checks = isinstance(listed, list) and any(isinstance(each, dict) and "checks" in each for each in listed)
    if "verdict" not in root and not has_checks:
        return None
    if isinstance(root.get("format"), bool) or root.get("format") != FORMAT:
        message = f"this release reads stored results of format {FORMAT} only. {_REMEDY}"
        raise InputError(Problem(Place(file.name), message, field="format"))
    return _Reader(file.name).snapshot(root)


class _Reader:
    """Takes only what has the right shape, and notes the rest."""

    def __init__(self, file: str) -> None:
        self.file, self.problems = file, list[Problem]()
        self.member: str | None = None

    def fault(self, field: str, what: str) -> None:
        self.problems.append(Problem(Place(self.file), f"{what}. {_REMEDY}", self.member, field))
        if len(self.problems) >= _MOST_PROBLEMS:
            raise InputError(self.problems)

    def get(self, record: dict[str, Any], key: str, kind: type, *, within: str = "", optional: bool = False) -> Any:
        value = record.get(key)
        if isinstance(value, kind) or (optional and value is None):
            return value
        self.fault(within + key, "this is missing or is not what a stored result holds")
        return kind()

    def one_of(self, record: dict[str, Any], key: str, choices: Sequence[str], within: str = "") -> Any:
        if record.get(key) not in choices:
            self.fault(within + key, f"this must be one of {', '.join(choices)}")
        return record.get(key)

    def list_of(self, record: dict[str, Any], key: str, kind: type, within: str = "") -> list[Any]:
        items = self.get(record, key, list, within=within)
        if not all(isinstance(item, kind) for item in items):
            self.fault(within + key, "this list holds something that a stored result does not")
        return [item for item in items if isinstance(item, kind)]

    def snapshot(self, root: dict[str, Any]) -> Snapshot:
        units, verdict = self.one_of(root, "units", SYSTEMS), self.one_of(root, "verdict", VERDICTS)
        strict, version = self.get(root, "strict", bool), self.get(root, "version", str)
        documents = {
            self.get(each, "id", str, within="documents."): self.get(each, "sha256", str, within="documents.")
            for each in self.list_of(root, "documents", dict)
        }
        decisions = [self.decision(each) for each in self.list_of(root, "decisions", dict)]
        members: dict[str, MemberSnapshot] = {}
        for record in self.list_of(root, "members", dict):
            self.member = None
            self.member = member_id = self.get(record, "id", str, within="members.")
            if member_id in members:
                self.fault("id", "two members have this id")
            members[member_id] = self.member_snapshot(record)
        self.member = None
        if not self.problems and verdict != _worst([member.verdict for member in members.values()], None):
            self.fault("verdict", "this is not the worst of the members' verdicts")
        if self.problems:
            raise InputError(self.problems)
        return Snapshot(self.file, units, verdict, strict, version, documents, decisions, members)

    def decision(self, record: dict[str, Any]) -> Decision:
        within = "decisions."
        subject, by, reason = (self.get(record, key, str, within=within) for key in ("subject", "by", "reason"))
        use, clause = (self.get(record, key, str, within=within, optional=True) for key in ("use", "clause"))
        members = tuple(self.list_of(record, "members", str, within))
        return Decision(
            self.one_of(record, "kind", ("ruling", "waiver"), within), subject, by, reason, members, use, clause
        )

    def member_snapshot(self, record: dict[str, Any]) -> MemberSnapshot:
        earlier = len(self.problems)
        cases, checks = self.get(record, "inputs", dict), self.get(record, "checks", dict)
        member = MemberSnapshot(
            type=self.get(record, "type", str, optional=True),
            verdict=self.one_of(record, "verdict", VERDICTS),
            basis=self.list_of(record, "basis", str),
            inputs={case: self.fields(self.get(cases, case, dict, within="inputs.")) for case in cases},
            checks={name: self.outcome(name, self.get(checks, name, dict, within="checks.")) for name in checks},
        )
        statuses = [check.status for check in member.checks.values()]
        if len(self.problems) == earlier and member.verdict != _worst(statuses, "pass"):
            self.fault("verdict", "this is not the worst of the member's checks")
        return member

    def fields(self, fields: dict[str, Any]) -> dict[str, Datum]:
        return {
            name: value if isinstance(value, bool | str) else self.number(value, f"inputs.{name}")
            for name, value in fields.items()
        }

    def number(self, value: Any, field: str) -> float:
        if isinstance(value, int | float) and abs(value) < 1e300 and math.isfinite(value):
            return float(value)
        self.fault(field, "this is not a number")
        return 0.0

    def outcome(self, name: str, record: dict[str, Any]) -> Outcome:
        within, ratio = f"checks.{name}.", record.get("ratio")
        return Outcome(
            status=self.one_of(record, "status", get_args(Status), within),
            ratio=None if ratio is None else self.number(ratio, f"{within}ratio"),
            title=self.get(record, "title", str, within=within),
            missing=self.list_of(record, "missing", str, within),
        )


def _worst(statuses: Sequence[str], default: str | None) -> str | None:
    return next((verdict for verdict in reversed(VERDICTS) if verdict in statuses), default)
