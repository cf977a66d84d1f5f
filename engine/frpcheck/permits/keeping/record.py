"""A permit is its history. What it holds today is found by going through its events in order."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal, NamedTuple

from frpcheck.permits.keeping.changes import DESIGN, Change, Json, apply, value_at

Stage = Literal["review", "returned", "approved"]
Kind = Literal[
    "submitted",
    "changed",
    "unapplied",
    "numbered",
    "checked",
    "attached",
    "drafted",
    "issued",
    "closed",
    "approved",
    "reopened",
    "deleted",
    "restored",
]
_STAGES: dict[str, Stage] = {"submitted": "review", "issued": "returned", "approved": "approved", "reopened": "review"}


class Event(NamedTuple):
    key: str
    """Chosen by whoever sends it, so that sending it twice adds it once."""
    at: str
    by: str
    kind: Kind
    text: str
    """What happened, a sentence to a line."""
    data: Json
    """Any of `changes`, `reason`, `files`, `verdict`, `items`, and for a submittal `notices` and `typed`."""


class StoredFile(NamedTuple):
    role: str
    """As on the command line, or `as read`, `result`, `letter`, `report` or `responses`."""
    name: str
    sha256: str


def files_of(event: Event) -> list[StoredFile]:
    return [StoredFile(*file) for file in event.data.get("files", ())]


@dataclass
class Cycle:
    number: int
    opening: Event
    read: Callable[[str], bytes]
    files: list[StoredFile] = field(default_factory=list)
    edits: list[tuple[Change, Event]] = field(default_factory=list)
    items: Json = field(default_factory=dict)
    """By key, what its letters asked for and what was open when it closed."""
    notices: list[str] = field(default_factory=list)
    """What reading had to say of its files."""
    is_issued: bool = False
    is_closed: bool = False
    """It was checked as the next cycle opened. A fault in the shared values or the decisions prevents that."""

    @property
    def is_typed(self) -> bool:
        """The reviewer enters this design from the drawings, so that an edit corrects no file."""
        return bool(self.opening.data.get("typed"))

    def latest(self, role: str) -> StoredFile | None:
        return next((file for file in reversed(self.files) if file.role == role), None)

    @cached_property
    def submitted(self) -> Json:
        """`units`, `defaults`, and `members` by slot: a name for a member that outlasts a change of its id."""
        *_, file = (file for file in self.files if file.role == "as read")
        design = json.loads(self.read(file.sha256))
        members = {f"m{index}": fields for index, fields in enumerate(design["members"])}
        return {name: design[name] for name in ("units", "defaults", "coverage") if name in design} | {
            "members": members
        }

    @cached_property
    def design(self) -> Json:
        """As `submitted`, with the reviewer's corrections."""
        design = {name: dict(part) if isinstance(part, dict) else part for name, part in self.submitted.items()}
        for change, _ in self.edits:
            apply(design, change)
        return design

    def add_files(self, event: Event) -> None:
        self.files += files_of(event)
        if any(file.role == "as read" for file in files_of(event)):
            self.notices = []
            for name in ("submitted", "design"):
                self.__dict__.pop(name, None)
        self.notices += event.data.get("notices", ())

    def edit(self, change: Change, event: Event) -> None:
        self.edits.append((change, event))
        if "design" in self.__dict__:
            apply(self.design, change)


class Permit:
    def __init__(self, permit_id: str, events: Iterable[Event], read: Callable[[str], bytes]) -> None:
        """`read` gives a stored file's bytes from its SHA-256."""
        self.id, self.read = permit_id, read
        self.events: list[Event] = []
        self.cycles: list[Cycle] = []
        self.stage: Stage = "review"
        self.is_deleted = False
        self.verdict: str | None = None
        """As last stored, unless something that it depends on has changed since."""
        self.altered_at = 0
        """The last revision that could change the verdict."""
        self.project: Json = {}
        self.options: Json = {}
        self.decisions: Json = {}
        self.letter: Json = {}
        self.items: Json = {}
        for event in events:
            self.add(event)

    @property
    def cycle(self) -> Cycle:
        return self.cycles[-1]

    @property
    def earlier(self) -> Cycle:
        """What a resubmittal is compared with. A cycle that could not be checked would drop the open items."""
        return next((cycle for cycle in reversed(self.cycles[:-1]) if cycle.is_closed), self.cycles[-2])

    @property
    def revision(self) -> int:
        return len(self.events)

    @property
    def name(self) -> str:
        first = self.cycles[0].latest("design") or self.cycles[0].latest("submittal")
        return str(self.project.get("name") or (first.name if first else "New permit"))

    def value_at(self, path: tuple[str, ...]) -> Any:
        return value_at(self.cycle.design if path[0] in DESIGN else self._lasting, path)

    @property
    def _lasting(self) -> Json:
        return {name: getattr(self, name) for name in ("project", "options", "decisions", "letter", "items")}

    def add(self, event: Event) -> None:
        self.events.append(event)
        if event.kind == "submitted":
            self.cycles.append(Cycle(len(self.cycles) + 1, event, self.read))
            self.letter.pop("date", None)
            if "cycle" in self.letter:
                self.letter["cycle"] += 1
        if any(file.role == "as read" for file in files_of(event)):
            self.verdict, self.altered_at = None, self.revision
        self.stage = _STAGES.get(event.kind, self.stage)
        self.is_deleted = {"deleted": True, "restored": False}.get(event.kind, self.is_deleted)
        self.cycle.add_files(event)
        self.cycle.items |= event.data.get("items", {})
        self.cycle.is_issued |= event.kind == "issued"
        self.cycle.is_closed |= event.kind == "closed"
        changes: Sequence[Any] = () if event.kind == "unapplied" else event.data.get("changes", ())
        for change in (Change(tuple(path), value) for path, value in changes):
            if change.path[0] in DESIGN:
                self.cycle.edit(change, event)
            else:
                apply(self._lasting, change)
            if change.path[0] in (*DESIGN, "options", "decisions"):
                self.verdict, self.altered_at = None, self.revision
        self.verdict = event.data.get("verdict", self.verdict)


def clash_in(changes: Sequence[Change], permit: Permit) -> str:
    """What another tab has done that leaves these changes no place."""
    if not any(change.path[0] == "members" for change in changes):
        return ""
    ids = {slot: fields["id"] for slot, fields in permit.cycle.design["members"].items()}
    for path, value in changes:
        match path:
            case ("members", slot) if value is None:
                ids.pop(slot, None)
            case ("members", slot):
                ids[slot] = value["id"]
            case ("members", slot, _) if slot not in ids:
                return "the member was removed meanwhile"
            case ("members", slot, "id"):
                ids[slot] = value
    return "another member has that name" if len(set(ids.values())) < len(ids) else ""
