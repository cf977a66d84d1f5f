"""A check's result for each member of a group."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import cast

import numpy as np

from frpcheck.evaluation.checks import JudgedCheck, Shift
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.status import FAIL, INCOMPLETE, NOT_APPLICABLE, REVIEW, STATUS_NAMES, status_of
from frpcheck.language.columns import at, gaps_at, spread
from frpcheck.results.model import Check, Cite, Status
from frpcheck.rulebook.model import Rule

STATUSES = cast(tuple[Status, ...], STATUS_NAMES)
_EFFECTS = {FAIL: "fails", REVIEW: "needs review", INCOMPLETE: "lacks information"}


def figure_or_none(number: float) -> float | None:
    return number if math.isfinite(number) else None


def checks_of(group: Group, name: str, case_names: list[str]) -> list[Check | None]:
    """None for the members to which it does not apply."""
    judged, count = group.checks[name], len(group.members)
    rows, outcome, title = judged.worst_row, judged.outcome, group.book.title_of(name)
    demand, capacity, ratio = (
        map(figure_or_none, spread(at(figures, rows), count).tolist())
        for figures in (outcome.demand, outcome.capacity, outcome.ratio)
    )
    missing, conflicts = _missing(group, judged), _conflicts(judged)
    rules = _cited_rules(group, name, judged)
    cites = {rule: (Cite(rule.pack, rule.clause), rule.forms[group.base.system].dimension) for rule in set(rules)}
    reasons = {**_reasons(group, judged), **judged.reasons}
    columns = zip(judged.status.tolist(), demand, capacity, ratio, rows.tolist(), rules, strict=True)
    return [
        Check(
            STATUSES[status],
            demand,
            capacity,
            ratio,
            case_names[row],
            cites[rule][0],
            missing.get(member, ()),
            rule.id,
            title,
            cites[rule][1],
            reasons.get(member, ""),
            conflicts.get(member, ()),
        )
        if status
        else None
        for member, (status, demand, capacity, ratio, row, rule) in enumerate(columns)
    ]


def _cited_rules(group: Group, name: str, judged: JudgedCheck) -> list[Rule]:
    """The governing rule, or where none applies, the one that applies under another reading."""
    rules = np.full(len(group.members), group.book.rules_of[name][0])
    for outcome in (*(shift.outcome for shift in judged.shifts), judged.outcome):
        for part in outcome.taken:
            rules[spread(at(part.rows, judged.worst_row), rules.size)] = part.rule
    return list(rules)


def _missing(group: Group, judged: JudgedCheck) -> dict[int, tuple[str, ...]]:
    missing: dict[int, tuple[str, ...]] = defaultdict(tuple)
    for gap in sorted(gap for gap in judged.gaps if gap.kind == "missing"):
        for member in np.flatnonzero(group.table.per_member(judged.gaps[gap])).tolist():
            missing[member] += (gap.subject,)
    return missing


def _conflicts(judged: JudgedCheck) -> dict[int, tuple[str, ...]]:
    conflicts: dict[int, tuple[str, ...]] = defaultdict(tuple)
    for shift in judged.shifts:
        node = shift.reading.rule.node
        for member in np.flatnonzero(shift.changes).tolist():
            if node not in conflicts[member]:
                conflicts[member] += (node,)
    return conflicts


def _reasons(group: Group, judged: JudgedCheck) -> dict[int, str]:
    """Why a check is referred to a person, where its own rule does not say."""
    rows, count = judged.worst_row, len(group.members)
    final = spread(at(judged.row_status, rows), count)
    governing = spread(at(status_of(judged.outcome.column), rows), count)
    sentences = {shift.reading: _under(group, shift) for shift in judged.shifts}
    reasons = {}
    for member in np.flatnonzero((final == REVIEW) | (final != governing)).tolist():
        row = rows[member]
        said = list(_gap_sentences(group, judged, row)) if judged.gaps and final[member] == REVIEW else []
        if final[member] != governing[member]:
            shifts = [s for s in judged.shifts if s.changes[member] and _is_open(group, s, row)]
            others = dict.fromkeys(f"{_EFFECTS[s.status[member]]} under {sentences[s.reading]}" for s in shifts)
            jointly = ", taken together" if shifts and all(shift.together for shift in shifts) else ""
            verb = "does not apply" if governing[member] == NOT_APPLICABLE else "passes"
            but = " and ".join(others) or "is not satisfied under another that binds"
            said.insert(0, f"It {verb} under the governing reading, but {but}{jointly}.")
        reasons[member] = " ".join(said)
    return reasons


def _is_open(group: Group, shift: Shift, row: int) -> bool:
    return shift.reading.binds and bool(at(group.contests[shift.reading.rule.node].unsettled, row))


def _under(group: Group, shift: Shift) -> str:
    rule = shift.reading.rule
    return f"{group.book.packs[rule.pack].short_title} {rule.clause}"


def _gap_sentences(group: Group, judged: JudgedCheck, row: int) -> Iterator[str]:
    for gap in gaps_at(judged.gaps, row):
        if gap.kind == "no_rule":
            yield f"No provision gives {gap.subject} ({group.book.title_of(gap.subject).lower()}) for this member."
        elif gap.kind == "no_answer":
            yield f"It cannot be computed: {gap.subject}."
