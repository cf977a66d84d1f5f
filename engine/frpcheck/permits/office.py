"""Everything that is done to a permit. Each act is one transaction, and adds to the history."""

import datetime
import json
import uuid
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import counted, listed
from frpcheck.permits.arrival import Arrival, decisions_in, responses_in
from frpcheck.permits.keeping.changes import DESIGN, Change, Json
from frpcheck.permits.keeping.record import Event, Kind, Permit, clash_in
from frpcheck.permits.keeping.store import Store
from frpcheck.permits.reviewing.appraisal import Appraisal
from frpcheck.permits.reviewing.documents import cycle_of, file_name, report_options
from frpcheck.permits.reviewing.history import described
from frpcheck.permits.reviewing.items import entries_of, recorded
from frpcheck.permits.reviewing.standing import CHANGED, standing_of
from frpcheck.reading.files.source import Upload, fingerprint, refusal
from frpcheck.reporting.options import Format
from frpcheck.reporting.render import render
from frpcheck.review.diff.snapshot import as_stored, snapshot_of
from frpcheck.review.suggest.least_change import for_corrections
from frpcheck.rulebook.book import Rulebook

LETTERS = (Format.PDF, Format.DOCX, Format.XLSX)
_REMEMBERED = ("reviewer", "letterhead")


@dataclass(frozen=True, slots=True)
class Office:
    store: Store
    book: Rulebook
    templates: Path | None = None

    def permit(self, permit_id: str) -> Permit:
        if permit := self.store.find(permit_id):
            return permit
        raise refusal("", "this store holds no such permit. Choose one from the list of permits.")

    @contextmanager
    def editing(self, permit_id: str) -> Iterator[Permit]:
        with self.store.transaction():
            permit = self.permit(permit_id)
            yield permit
            self.store.save(permit)

    def submittal(self, permit_id: str) -> Upload | None:
        """The present cycle's calculations, as a PDF."""
        return self.file(self.permit(permit_id), "submittal")

    def file(self, permit: Permit, role: str) -> Upload | None:
        file = permit.cycle.latest(role)
        return file and Upload(file.name, self.store.read(file.sha256))

    def record(
        self,
        permit: Permit,
        kind: Kind,
        text: str,
        *,
        key: str = "",
        files: Iterable[tuple[str, Upload]] = (),
        **data: Any,
    ) -> None:
        data["files"] = [(role, fingerprint(file, role).name, self.store.keep(file.data)) for role, file in files]
        at = datetime.datetime.now().astimezone().isoformat(timespec="milliseconds")
        by = self.store.setting("letter").get("reviewer") or permit.letter.get("reviewer", "")
        # Through JSON, so that the permit holds just what it will hold when it is next read.
        kept = json.loads(json.dumps({name: value for name, value in data.items() if value}))
        permit.add(Event(key or uuid.uuid4().hex, at, by, kind, text, kept))

    def open_permit(self, arrival: Arrival, permit_id: str) -> None:
        """Opening it twice opens it once."""
        with self.store.transaction():
            if not self.store.find(permit_id):
                permit = Permit(permit_id, (), self.store.read)
                remembered = [Change(("letter", name), text) for name, text in self.store.setting("letter").items()]
                self._submit(permit, arrival, remembered, "")
                self.store.save(permit)

    def resubmit(self, permit: Permit, arrival: Arrival, key: str = "") -> None:
        if any(event.key == key for event in permit.events):
            return
        with suppress(InputError):
            review = self.review(permit)
            self._store_result(
                permit, review, "closed", f"Cycle {cycle_of(permit)} closed.", items=recorded(review.entries)
            )
        self._submit(permit, arrival, [], key)

    def _submit(self, permit: Permit, arrival: Arrival, changes: list[Change], key: str) -> None:
        project, notices = dict(arrival.design["project"]), list(arrival.notices)
        if CHANGED.items() <= project.items():
            notices.insert(0, f"The file says of itself: {project.pop('design').lower()}.")
        if (number := project.get("permit")) and number != permit.project.get("permit", number):
            notices.insert(0, f"The file gives the permit number {number}, and this is {permit.project['permit']}.")
        changes += [Change(("project", name), text) for name, text in project.items() if name not in permit.project]
        changes += _additions(arrival.decisions, permit)
        names = listed(dict.fromkeys(file.name for role, file in arrival.files.items() if role != "mapping"))
        source = f"{names} received" if names else "to be entered by the reviewer"
        text = f"Cycle {cycle_of(permit) + 1 if permit.cycles else 1} opened: {source}."
        files = [*arrival.files.items(), ("as read", _as_read(arrival))]
        data = {"changes": changes, "notices": notices, "typed": arrival.is_typed}
        self.record(permit, "submitted", text, key=key, files=files, **data)
        if not arrival.is_typed:
            with suppress(InputError):
                self._store_result(permit, self.review(permit), "checked", "Checked as submitted.")

    def _store_result(
        self,
        permit: Permit,
        review: Appraisal,
        kind: Kind,
        text: str,
        files: Sequence[tuple[str, Upload]] = (),
        **data: Any,
    ) -> None:
        result = review.standing.result
        if result.members:
            name = file_name(permit, f"-cycle-{cycle_of(permit)}-result.json")
            files = [*files, ("result", Upload(name, as_stored(snapshot_of(result, name))))]
        self.record(permit, kind, text, files=files, verdict=result.verdict, **data)

    def change(self, permit: Permit, changes: Sequence[Change], reason: str = "", key: str = "", cycle: int = 0) -> str:
        """Returns why they were not applied, if they were not. The history keeps them even so."""
        if any(event.key == key for event in permit.events):
            return ""
        if permit.stage == "approved":
            obstacle = "the permit is approved. Reopen it first"
        elif cycle not in (0, permit.cycle.number) and any(change.path[0] in DESIGN for change in changes):
            obstacle = "a resubmittal was opened meanwhile"
        else:
            obstacle = clash_in(changes, permit)
        is_stale = cycle not in (0, permit.cycle.number) and 0 < cycle <= len(permit.cycles)
        then = Permit(permit.id, _until(permit, cycle), permit.read) if is_stale else permit
        text = described(changes, then, self.book)
        if obstacle:
            obstacle = f"Not applied, since {obstacle}."
            self.record(permit, "unapplied", f"{obstacle}\n{text}", key=key, changes=changes, reason=reason)
            return obstacle
        details = {path[1]: value or "" for path, value in changes if path[0] == "letter" and path[1] in _REMEMBERED}
        if details:
            self.store.remember("letter", details)
        self.record(permit, "changed", text, key=key, changes=changes, reason=reason)
        if any(path[0] == "items" and path[2] == "settled" for path, _ in changes):
            # This notes what was resolved, before anything else can change.
            with suppress(InputError):
                self.review(permit)
        return ""

    def add_forces(self, permit: Permit, arrival: Arrival) -> None:
        """`arrival` is the present design, read again with a table of forces."""
        _require_open(permit)
        cycle, files = permit.cycle, [each for each in arrival.files.items() if each[0] in ("forces", "mapping")]
        if cycle.latest("forces") or cycle.is_issued:
            raise refusal("", "this cycle has its forces, or its letter was issued. Open them as a resubmittal.")
        text, members = f"{arrival.files['forces'].name} received.", arrival.design["members"]
        if cycle.is_typed:
            changes = [
                Change(("members", slot), each) for slot, each in zip(cycle.design["members"], members, strict=True)
            ]
        else:
            files.append(("as read", _as_read(arrival)))
            # A corrected list of loads would hide the forces.
            loads = {"loads", *(name for name, each in self.book.vocabulary.quantities.items() if each.is_load)}
            read = {f"m{index}": fields for index, fields in enumerate(members)}
            paths = {path for (path, _), _ in cycle.edits if path[0] == "members" and path[1] in read}
            changes = [Change(path, read[path[1]].get(path[2])) for path in paths if loads.intersection(path[2:])]
            text += " Your corrections to loads gave way to it." if changes else ""
        self.record(permit, "attached", text, files=files, changes=changes, notices=list(arrival.notices))

    def attach(self, permit: Permit, files: Mapping[str, Upload]) -> None:
        """Calculations, decisions or the designer's responses, for the present cycle."""
        _require_open(permit)
        for role in ("submittal", "decisions", "responses"):
            if file := files.get(role):
                notices: list[str] = []
                changes = responses_in(file, permit) if role == "responses" else []
                changes += _additions(decisions_in(file, notices), permit) if role == "decisions" else []
                changes += _sightings_in_another(file, permit) if role == "submittal" else []
                text = f"{file.name} received.\n{described(changes, permit, self.book)}".strip()
                self.record(permit, "attached", text, files=[(role, file)], changes=changes, notices=notices)

    def review(self, permit: Permit, *, suggest: bool = False) -> Appraisal:
        """Checks the whole design, and fixes the number of any item that is new."""
        standing = standing_of(permit, self.book)
        entries, numbering = entries_of(permit, standing, self.book)
        if numbering:
            lapsed = {path[1] for path, _ in numbering if path[2] == "settled" and permit.value_at(path)}
            lines = (
                f"Item {each.number} changed after it was resolved, and is open again."
                for each in entries
                if each.key in lapsed
            )
            self.record(permit, "numbered", "\n".join(lines), changes=numbering)
        fixes = for_corrections(standing.evaluation) if suggest and standing.evaluation else {}
        options = replace(report_options(permit, entries), templates=self.templates, suggestions=fixes)
        return Appraisal(standing, entries, options)

    def renumber(self, permit: Permit) -> None:
        """In the letter's order, until the designer has seen a number."""
        if any(cycle.is_issued or cycle.items for cycle in permit.cycles):
            raise refusal("", "a letter has gone out with these numbers, so they stay as they are.")
        entries = sorted(self.review(permit).entries, key=lambda entry: entry.edits.get("withheld", False))
        numbers = dict.fromkeys(permit.items) | {entry.key: number for number, entry in enumerate(entries, 1)}
        changes = [Change(("items", key, "number"), number) for key, number in numbers.items()]
        self.record(permit, "numbered", "The items were numbered in order.", changes=changes)

    def letters(self, permit: Permit, review: Appraisal, formats: Sequence[Format]) -> list[tuple[str, Upload]]:
        options, name = replace(review.options, letter=True), file_name(permit, f"-cycle-{cycle_of(permit)}-letter")
        return [("letter", Upload(f"{name}.{kind}", render(review.standing.result, kind, options))) for kind in formats]

    def draft(self, permit: Permit, kind: Format, *, suggest: bool = False) -> Upload:
        """A letter that is downloaded may be sent, so the permit keeps it."""
        files = self.letters(permit, self.review(permit, suggest=suggest), [kind])
        ((_, letter),) = files
        if all(kept.sha256 != fingerprint(letter, "").sha256 for kept in permit.cycle.files):
            self.record(permit, "drafted", "A draft of the letter was downloaded.", files=files)
        return letter

    def issue(self, permit: Permit, *, suggest: bool = False) -> None:
        _require_open(permit)
        review = self.review(permit, suggest=suggest)
        sent = [entry for entry in review.entries if entry.is_open and not entry.edits.get("withheld")]
        text = f"The letter was issued, with {counted(len(sent), 'open item')}."
        self._store_result(permit, review, "issued", text, self.letters(permit, review, LETTERS), items=recorded(sent))

    def approve(self, permit: Permit, reason: str = "") -> None:
        _require_open(permit)
        review = self.review(permit)
        if review.obstacles:
            raise InputError(Problem(Place(""), f"it cannot be approved yet. {each}") for each in review.obstacles)
        result = review.standing.result
        report = Upload(file_name(permit, "-approved.pdf"), render(result, Format.PDF, review.options))
        text = f"Approved{', with waivers' * result.rests_on_waivers}."
        self._store_result(permit, review, "approved", text, [("report", report)], reason=reason)

    def reopen(self, permit: Permit, reason: str = "") -> None:
        if permit.stage != "review":
            self.record(permit, "reopened", "Reopened for review.", reason=reason)

    def delete(self, permit: Permit) -> None:
        if not permit.is_deleted:
            self.record(permit, "deleted", "Deleted.")

    def restore(self, permit: Permit) -> None:
        if permit.is_deleted:
            self.record(permit, "restored", "Restored.")


def _require_open(permit: Permit) -> None:
    if permit.stage == "approved":
        raise refusal("", "this permit is approved. Reopen it first.")


def _as_read(arrival: Arrival) -> Upload:
    return Upload("design-as-read.json", json.dumps(arrival.design).encode())


def _additions(decisions: Sequence[Json], permit: Permit) -> list[Change]:
    fresh = [each for each in decisions if each not in permit.decisions.values()]
    return [Change(("decisions", f"d{uuid.uuid4().hex[:12]}"), each) for each in fresh]


def _sightings_in_another(submittal: Upload, permit: Permit) -> list[Change]:
    """Clears them, since the same place in this PDF may hold any other figure."""
    earlier, members = permit.cycle.latest("submittal"), permit.cycle.design["members"]
    if not earlier or earlier.sha256 == fingerprint(submittal, "").sha256:
        return []
    return [Change(("members", slot, "seen_on"), None) for slot, fields in members.items() if "seen_on" in fields]


def _until(permit: Permit, cycle: int) -> list[Event]:
    return permit.events[: permit.events.index(permit.cycles[cycle].opening)]
