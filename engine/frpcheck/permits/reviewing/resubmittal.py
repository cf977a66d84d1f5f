"""What changed since the cycle before, as that cycle stood when it closed."""

from dataclasses import replace
from typing import NamedTuple

from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.standing import Standing
from frpcheck.reading.files.source import Upload
from frpcheck.review.diff.compare import MemberChange, compare
from frpcheck.review.diff.snapshot import snapshot_of, stored_snapshot
from frpcheck.rulebook.book import Rulebook


class Resubmittal(NamedTuple):
    lighter: list[MemberChange]
    """Members with a load that fell, reversed or was removed."""
    removed: list[MemberChange]
    added: list[MemberChange]
    changed: list[MemberChange]
    """The others whose inputs differ."""
    uncompared: list[str]
    """Members of both cycles that could not be checked in one of them."""
    unchanged: int
    notes: list[str]


def resubmittal_of(permit: Permit, standing: Standing, book: Rulebook) -> Resubmittal | None:
    """None in the first cycle."""
    if len(permit.cycles) < 2:
        return None
    earlier, new = permit.cycles[-2], snapshot_of(standing.result, "")
    file = earlier.latest("result")
    old = (file and stored_snapshot(Upload(file.name, permit.read(file.sha256)))) or replace(new, members={})
    before = dict.fromkeys(member["id"] for member in earlier.design["members"].values())
    now = dict.fromkeys(standing.submission.ids)
    # Decisions last through the cycles, so that one made since is no difference between the submittals.
    comparison = compare(replace(old, decisions=new.decisions), new, book)
    found = {member.id: member for member in comparison.members}

    def only_in(ids: dict[str, None], others: dict[str, None]) -> list[MemberChange]:
        return [found.get(name) or MemberChange(name, None, None, [], []) for name in ids if name not in others]

    both = [name for name in now if name in before]
    uncompared = [name for name in both if name not in old.members or name not in new.members]
    edited = [found[name] for name in both if name in found and found[name].inputs]
    return Resubmittal(
        lighter=[member for member in edited if member.is_lighter],
        removed=only_in(before, now),
        added=only_in(now, before),
        changed=[member for member in edited if not member.is_lighter],
        uncompared=uncompared,
        unchanged=len(both) - len(edited) - len(uncompared),
        notes=list(comparison.notes),
    )
