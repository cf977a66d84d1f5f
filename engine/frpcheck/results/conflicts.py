"""One member's conflicts, with the readings side by side."""

from collections.abc import Iterator, Sequence
from typing import Literal

from frpcheck.evaluation.checks import Shift
from frpcheck.evaluation.conflicts import Contest, OtherReading
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import Outcome, Taken
from frpcheck.evaluation.status import PASS, status_of
from frpcheck.language.columns import at, gaps_at
from frpcheck.results.checks import STATUSES, figure_or_none
from frpcheck.results.model import Conflict, Reading
from frpcheck.results.working import as_reported, cite_of
from frpcheck.rulebook.model import as_typed


def conflicts_of(group: Group, member: int, case_names: Sequence[str]) -> Iterator[Conflict]:
    shifts: dict[OtherReading, dict[str, Shift]] = {}
    for name, check in group.checks.items():
        for shift in check.shifts:
            if shift.changes[member]:
                shifts.setdefault(shift.reading, {}).setdefault(name, shift)
    for contest in group.contests.values():
        differing = [reading for reading in contest.readings if reading.differs is not False]
        changed = {name: shift for reading in differing for name, shift in shifts.get(reading, {}).items()}
        # The readings are shown in the case where they matter most.
        changes = [change for reading in differing for change in shifts.get(reading, {}).items()]
        changes.sort(key=lambda change: (not change[1].reading.binds, change[1].together))
        rows = [*(_row_changed(group, *change, member) for change in changes), group.worst_row[member]]
        rows += group.table.rows_of(member) if differing else ()
        showing = [r for r in differing if r in shifts], [r for r in differing if r.binds], differing
        row = next((row for some in showing for row in rows if any(at(r.differs, row) for r in some)), None)
        if row is None:
            continue
        readings = tuple(_readings(group, contest, member, row, shifts))
        only_unknown = all(reading.value in (None, readings[0].value) for reading in readings)
        if only_unknown and not changed and contest.node in group.book.vocabulary.quantities:
            continue
        yield Conflict(
            quantity=contest.node,
            binding=any(reading.binds and at(reading.differs, case) for reading in differing for case in rows),
            changes_verdict=bool(changed),
            checks=tuple(sorted(changed)),
            readings=readings,
            case=case_names[row],
            settled_by=_settled_by(group, contest, member, row, shifts),
            only_together=any(shift.together for shift in changed.values()),
        )


def _settled_by(
    group: Group, contest: Contest, member: int, row: int, shifts: dict[OtherReading, dict[str, Shift]]
) -> Literal["ruling", "amendment"] | None:
    """An amendment's bound settles nothing, but leaves nothing to decide unless a reading that binds does worse."""
    how = next((how for how, where in contest.settled.items() if at(where, row)), None)
    binding = [reading for reading in contest.readings if reading.is_firm or (reading.binds and not how)]
    if any(shift.status[member] > PASS for reading in binding for shift in shifts.get(reading, {}).values()):
        return None
    part = group.base.outcome(contest.node).taken_at(row)
    return how or (
        "amendment" if part and part.rule.bounds and group.book.packs[part.rule.pack].kind == "amendment" else None
    )


def _row_changed(group: Group, check: str, shift: Shift, member: int) -> int:
    """The check's worst case if the other reading changes its status there, or else the first in which it does."""
    judged = group.checks[check]
    rows = [int(judged.worst_row[member]), *group.table.rows_of(member)]
    sides = [status_of(outcome.column) for outcome in (judged.outcome, shift.outcome)]
    return next((row for row in rows if len({max(int(at(side, row)), PASS) for side in sides}) > 1), rows[0])


def _readings(
    group: Group, contest: Contest, member: int, row: int, shifts: dict[OtherReading, dict[str, Shift]]
) -> Iterator[Reading]:
    sides: list[tuple[Outcome, OtherReading | None]] = [(group.base.outcome(contest.node), None)]
    sides += [(reading.outcome, reading) for reading in contest.readings]
    for outcome, other in sides:
        part = Taken(as_typed(contest.node), 0, True) if at(outcome.given, row) else outcome.taken_at(row)
        value = _value(group, contest.node, outcome, row)
        if part is None or (value is None and other and not other.binds):
            continue
        effects = shifts.get(other, {}) if other else {}
        yield Reading(
            *cite_of(part.rule, part.branch, group.base),
            value=value,
            governs=other is None,
            binds=other is None or other.binds,
            rule=part.rule.id,
            statuses={name: STATUSES[shift.status[member]] for name, shift in effects.items()},
            ratios={name: figure_or_none(float(shift.ratio[member])) for name, shift in effects.items()},
        )


def _value(group: Group, node: str, outcome: Outcome, row: int) -> float | bool | str | None:
    if node not in group.book.vocabulary.quantities:
        return STATUSES[int(at(status_of(outcome.column), row))]
    return None if gaps_at(outcome.gaps, row) else as_reported(group.base.plain(node, at(outcome.data, row)))
