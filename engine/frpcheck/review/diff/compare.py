"""A resubmittal against the submittal before it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from frpcheck.basics.dimensions import System
from frpcheck.basics.text import listed
from frpcheck.results.model import VERDICTS, Decision
from frpcheck.review.diff.input_changes import InputChange, InputComparer
from frpcheck.review.diff.snapshot import MemberSnapshot, Outcome, Snapshot
from frpcheck.rulebook.book import Rulebook

Movement = Literal["broken", "unproven", "open", "cleared", "dropped"]
OPEN = VERDICTS[1:]
"""The statuses that ask something of someone, from the mildest."""
_ABSENT = Outcome("not_applicable", None, "", ())
_MOST_COMPARISONS = 40_000


@dataclass(frozen=True, slots=True)
class CheckChange:
    check: str
    title: str
    change: Movement
    old: str
    new: str
    old_ratio: float | None
    new_ratio: float | None
    missing: Sequence[str]


@dataclass(frozen=True, slots=True)
class MemberChange:
    id: str
    old: str | None
    """Its verdict. None if it is new."""
    new: str | None
    """None if it disappeared."""
    inputs: Sequence[InputChange]
    checks: Sequence[CheckChange]
    same_as: str | None = None
    """For a member that disappeared, a new one with the same inputs."""

    @property
    def is_lighter(self) -> bool:
        return any(change.notice for change in self.inputs)


@dataclass(frozen=True, slots=True)
class Side:
    name: str
    units: System
    verdict: str


@dataclass(frozen=True, slots=True)
class Comparison:
    old: Side
    new: Side
    notes: Sequence[str]
    """Whatever, besides the designs, differs between the two checks."""
    members: Sequence[MemberChange]
    unchanged: int
    """The members left out, since nothing in them changed or is open."""


def compare(old: Snapshot, new: Snapshot, book: Rulebook, notes: Sequence[str] = ()) -> Comparison:
    inputs, members = InputComparer(book, old.units, new.units), []
    for name, after in new.members.items():
        before = old.members.get(name)
        changed, checks = inputs.changes(before, after) if before else [], list(_check_changes(before, after))
        if changed or checks or not before:
            members.append(MemberChange(name, before.verdict if before else None, after.verdict, changed, checks))
    unchanged = len(new.members) - len(members)
    gone = [name for name in old.members if name not in new.members]
    added = [name for name in new.members if name not in old.members]
    if len(gone) * len(added) > _MOST_COMPARISONS:
        added = []
    for name in gone:
        before = old.members[name]
        twin = next((other for other in added if not inputs.changes(before, new.members[other])), None)
        added = [other for other in added if other != twin]
        checks = [check for check in _check_changes(before, None) if check.old in OPEN]
        members.append(MemberChange(name, before.verdict, None, [], checks, twin))
    sides = (Side(side.name, side.units, side.verdict) for side in (old, new))
    return Comparison(next(sides), next(sides), [*notes, *_notes(old, new)], members, unchanged)


def _check_changes(old: MemberSnapshot | None, new: MemberSnapshot | None) -> Iterator[CheckChange]:
    before, after = (member.checks if member else {} for member in (old, new))
    for name in sorted({*before, *after}):
        was, now = before.get(name, _ABSENT), after.get(name, _ABSENT)
        if change := _movement(was.status, now.status):
            yield CheckChange(
                name, now.title or was.title, change, was.status, now.status, was.ratio, now.ratio, now.missing
            )


def _movement(old: str, new: str) -> Movement | None:
    if old not in OPEN:
        if new in OPEN:
            return "broken"
        return "dropped" if old == "pass" != new or (old, new) == ("not_applicable", "waived") else None
    if new == "pass":
        return "cleared"
    if new not in OPEN or new == "incomplete" != old:
        return "unproven"
    return "broken" if OPEN.index(new) > OPEN.index(old) else "open"


def _notes(old: Snapshot, new: Snapshot) -> Iterator[str]:
    if old.units != new.units:
        yield (
            f"The old side is in {old.units} units and the new in {new.units}, and the equations differ between them. "
            f"Old figures are converted to {new.units}."
        )
    packs = sorted(
        name for name in {*old.documents, *new.documents} if old.documents.get(name) != new.documents.get(name)
    )
    if packs:
        yield f"The rule packs differ ({', '.join(packs)}), so a status may have changed with no change in the design."
    if old.version != new.version:
        yield f"The old side was checked by frpcheck {old.version} and the new by {new.version}."
    if old.strict != new.strict:
        yield f"Only the {'old' if old.strict else 'new'} side was checked with --strict, which makes review fail."
    bases = defaultdict(list)
    for name, member in new.members.items():
        if name in old.members and list(old.members[name].basis) != list(member.basis):
            bases[", ".join(old.members[name].basis), ", ".join(member.basis)].append(name)
    for (was, now), names in bases.items():
        yield f"The documents that bind {listed(names, 6)} were {was} and are now {now}."
    decided = [{_gist(decision): None for decision in side.decisions} for side in (old, new)]
    for side, own, others in (("old", *decided), ("new", *reversed(decided))):
        if only := [gist for gist in own if gist not in others]:
            yield f"The decisions differ. Only the {side} side has {listed(only)}."


def _gist(decision: Decision) -> str:
    use = " ".join(filter(None, (decision.use, decision.clause)))
    what = f"the ruling for {use} on" if decision.kind == "ruling" else "the waiver of"
    return f"{what} {decision.subject} ({decision.by}: {decision.reason})"
