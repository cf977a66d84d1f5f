"""What changed since the cycle before, as that cycle stood when it closed."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from frpcheck.basics.errors import Problem
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Cycle, Permit
from frpcheck.permits.reviewing.corrections import uncorrected
from frpcheck.permits.reviewing.standing import Standing
from frpcheck.permits.reviewing.submission import DECISION_KINDS, UNREADABLE, Attempt, Submission, attempt
from frpcheck.reading.files.source import Upload
from frpcheck.results.build import build_result
from frpcheck.review.diff.compare import MemberChange, compare
from frpcheck.review.diff.input_changes import InputChange
from frpcheck.review.diff.snapshot import Snapshot, snapshot_of, stored_snapshot
from frpcheck.rulebook.book import Rulebook


class Resubmittal(NamedTuple):
    lighter: list[MemberChange]
    """Members with a load that fell, reversed or was removed."""
    removed: list[MemberChange]
    added: list[MemberChange]
    changed: list[MemberChange]
    """The others whose inputs differ."""
    uncompared: list[str]
    """Members of both cycles that could not be read at all in one of them."""
    unchanged: int
    notes: list[str]
    uncorrected: dict[str, list[str]]
    """By member, the reviewer's corrections to entries that were sent again as they were."""


def resubmittal_of(permit: Permit, standing: Standing, book: Rulebook) -> Resubmittal | None:
    """None in the first cycle."""
    if len(permit.cycles) < 2:
        return None
    earlier, new = permit.earlier, snapshot_of(standing.result, "")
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
    if uncompared:
        # One bad cell must not hide a load that went down beside it.
        was, now_read = (
            _readable_part(cycle, set(uncompared), book) or replace(new, members={})
            for cycle in (earlier, permit.cycle)
        )
        compared = [name for name in uncompared if name in was.members and name in now_read.members]
        partial = {member.id: member for member in compare(was, now_read, book).members}
        found |= {name: replace(partial[name], old=None, new=None) for name in compared if name in partial}
        uncompared = [name for name in uncompared if name not in compared]
    for name in standing.held.keys() & found.keys():
        found[name] = replace(
            found[name], inputs=[_unless_unread(each, standing.held[name]) for each in found[name].inputs]
        )
    # A cycle in which a load was blank or unreadable, or its member was missing, must not hide that it fell.
    gaps: dict[str, set[str] | None] = {name: None for name in now if name not in before or name in uncompared}
    for name in found.keys() & both:
        if fields := {each.field for each in found[name].inputs if each.old is None}:
            gaps[name] = fields
    for name, falls in _falls_across(gaps, permit, book):
        member, fields = found.get(name) or MemberChange(name, None, None, [], []), {each.field for each in falls}
        rest = [each for each in member.inputs if each.old is not None or each.field not in fields]
        found[name] = replace(member, inputs=[*falls, *rest])
    edited = [found[name] for name in now if name in found and found[name].inputs]
    skipped = "The last cycle could not be checked, so this is compared with the last one that could."
    return Resubmittal(
        lighter=[member for member in edited if member.is_lighter],
        removed=only_in(before, now),
        added=only_in(now, before),
        changed=[member for member in edited if not member.is_lighter],
        uncompared=uncompared,
        unchanged=len(set(both).difference(uncompared, (member.id for member in edited))),
        notes=[*comparison.notes, *([] if earlier is permit.cycles[-2] else [skipped])],
        uncorrected=uncorrected(earlier, permit.cycle, book),
    )


def _unless_unread(change: InputChange, faults: Sequence[Problem]) -> InputChange:
    """A load that cannot be read was not removed."""
    if change.new is not None or all(problem.field != change.field for problem in faults):
        return change
    return replace(change, notice=None, text=f"{change.text.partition(' → ')[0]} → cannot be read")


def _falls_across(
    gaps: dict[str, set[str] | None], permit: Permit, book: Rulebook
) -> Iterator[tuple[str, list[InputChange]]]:
    """Loads that are less than when last given. `gaps` has the fields that the cycle before lacked, or None for all."""
    for cycle in reversed(permit.cycles[: permit.earlier.number - 1]):
        ids = gaps.keys() & {fields["id"] for fields in cycle.design["members"].values()}
        was, now = (_readable_part(each, ids, book) if ids else None for each in (cycle, permit.cycle))
        if not was or not now:
            continue
        for member in compare(was, now, book).members:
            wanted = gaps[member.id]
            given = (each for each in member.inputs if wanted is None or each.field in wanted)
            if falls := [
                replace(each, text=f"{each.text}, since cycle {cycle.number}") for each in given if each.notice
            ]:
                yield member.id, falls
        for name in was.members.keys() & now.members.keys():
            sought = gaps.pop(name) or {field for case in now.members[name].inputs.values() for field in case}
            if lacking := sought.difference(*was.members[name].inputs.values()):
                gaps[name] = lacking


def _readable_part(cycle: Cycle, ids: Collection[str], book: Rulebook) -> Snapshot | None:
    """Of these members, less the entries that cannot be read."""

    def tried(members: list[Json]) -> Attempt:
        design = {**cycle.design, "members": members}
        return attempt(Submission(design, {kind: [] for kind in DECISION_KINDS}, frozenset()), book)

    def without(fields: Json, names: Collection[str | None]) -> Json:
        kept = {name: value for name, value in fields.items() if name == "id" or name not in names}
        if isinstance(cases := kept.get("loads"), list):
            kept["loads"] = [without(case, names) if isinstance(case, dict) else case for case in cases]
        return kept

    members = [without(each, (UNREADABLE, "claimed")) for each in cycle.design["members"].values() if each["id"] in ids]
    faults = tried(members).faults
    second = tried([without(each, [problem.field for problem in faults.get(each["id"], ())]) for each in members])
    return snapshot_of(build_result(second.evaluation), "") if second.evaluation else None
