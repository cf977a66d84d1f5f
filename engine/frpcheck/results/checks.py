"""A check's result for each member of a group."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from frpcheck.evaluation.checks import JudgedCheck, Shift, moved_by_loads
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.status import FAIL, INCOMPLETE, NOT_APPLICABLE, REVIEW, STATUS_NAMES, status_of
from frpcheck.language.columns import at, gaps_at, spread, unknown, without
from frpcheck.results.model import Check, CheckColumn, Cite, Status
from frpcheck.rulebook.model import Rule

STATUSES = cast(tuple[Status, ...], STATUS_NAMES)
_Item = TypeVar("_Item")
_EFFECTS = {FAIL: "fails", REVIEW: "needs review", INCOMPLETE: "lacks information"}
_GUESSED = "The design does not say what acts in this zone, and the nearest case that it gives would not pass there."


def figure_or_none(number: float) -> float | None:
    return number if math.isfinite(number) else None


def _figures_or_none(numbers: NDArray[np.float64]) -> list[float | None]:
    figures: list[float | None] = np.where(np.isfinite(numbers), numbers.astype(object), np.array(None)).tolist()
    return figures


def checks_of(group: Group, name: str, case_names: list[str]) -> CheckColumn:
    judged, count = group.checks[name], len(group.members)
    rows, outcome = judged.worst_row, judged.outcome
    sides = at(outcome.demand, rows), at(outcome.capacity, rows), outcome.ratio_at(rows)
    demand, capacity, ratio = (_figures_or_none(spread(side, count)) for side in sides)
    rules, cited = _cited_rules(group, name, judged)
    reasons = _reasons(group, judged)
    for member, reason in judged.reasons.items():
        reasons[member] = reason
    for member, lapse in judged.lapses.items():
        reasons[member] = f"{reasons[member]} {lapse}".strip()
    fields: dict[str, Sequence[Any]] = {
        "status": _picked(STATUSES, judged.status),
        "demand": demand,
        "capacity": capacity,
        "ratio": ratio,
        "case": _picked(case_names, rows),
        "cite": _picked([Cite(rule.pack, rule.clause) for rule in rules], cited),
        "missing": _missing(group, judged),
        "rule": _picked([rule.id for rule in rules], cited),
        "title": _picked([rule.title or group.book.title_of(name) for rule in rules], cited),
        "dimension": _picked([rule.forms[group.base.system].dimension for rule in rules], cited),
        "reason": reasons,
        "at": _places(group, name, rules, cited),
        "follows": list(map(judged.doubted_by.get, range(count))),
        "conflicts": _names_where([(shift.reading.rule.node, shift.changes) for shift in judged.shifts], count),
    }
    return CheckColumn(name, group.members, {field: fields[field] for field in Check._fields})


def _places(group: Group, name: str, rules: Sequence[Rule], cited: NDArray[np.int64]) -> list[float | None]:
    """A detail is the same all along a member, and so has no place unless zones change it."""
    rows, places = group.checks[name].worst_row, np.full(cited.size, np.nan)
    has_place = name in moved_by_loads(group.book) or group.base.given("zones")
    for index, rule in enumerate(rules if has_place is not False else ()):
        data, gaps = group.base.column(rule.at)
        known = spread(at(without(has_place, unknown(gaps)), rows), cited.size) & (cited == index) & (not rule.built_in)
        places = np.where(known, at(data, rows), places)
    return _figures_or_none(places)


def _picked(items: Sequence[_Item], indices: NDArray[Any]) -> list[_Item]:
    if len(items) > indices.size:
        return list(map(items.__getitem__, indices.tolist()))
    picked: list[_Item] = np.fromiter(items, object, len(items))[indices].tolist()
    return picked


def _once_for_each_kind(traits: Sequence[Any], count: int, describe: Callable[[int], _Item]) -> list[_Item]:
    """Members that agree in every trait share one description. A trait is a flag or a status."""
    kinds = np.zeros(count, np.int64)
    for trait in traits:
        kinds = kinds * len(STATUSES) + spread(trait, count)
        if kinds.max() > count:
            kinds = np.unique(kinds, return_inverse=True)[1]
    _, firsts, kinds = np.unique(kinds, return_index=True, return_inverse=True)
    return _picked([describe(member) for member in firsts.tolist()], kinds)


def _names_where(masks: Sequence[tuple[str, NDArray[np.bool_]]], count: int) -> list[tuple[str, ...]]:
    def names(member: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for name, mask in masks if mask[member]))

    return _once_for_each_kind([mask for _, mask in masks], count, names)


def _cited_rules(group: Group, name: str, judged: JudgedCheck) -> tuple[list[Rule], NDArray[np.int64]]:
    """Each member's governing rule, or where none applies, the one that applies under another reading."""
    rules, cited = [group.book.rules_of[name][0]], np.zeros(len(group.members), np.int64)
    for outcome in (*(shift.outcome for shift in judged.shifts), judged.outcome):
        for part in outcome.taken:
            cited[spread(at(part.rows, judged.worst_row), cited.size)] = len(rules)
            rules.append(part.rule)
    return rules, cited


def _missing(group: Group, judged: JudgedCheck) -> list[tuple[str, ...]]:
    gaps = sorted(gap for gap in judged.gaps if gap.kind == "missing")
    return _names_where([(gap.subject, group.table.per_member(judged.gaps[gap])) for gap in gaps], len(group.members))


def _reasons(group: Group, judged: JudgedCheck) -> list[str]:
    """Why a check is referred to a person, where its own rule does not say."""
    rows, count = judged.worst_row, len(group.members)
    final = spread(at(judged.row_status, rows), count)
    governing = spread(at(status_of(judged.outcome.column), rows), count)
    sentences = {shift.reading: _under(group, shift) for shift in judged.shifts}

    def reason(member: int) -> str:
        row = rows[member]
        said = list(_gap_sentences(group, judged, row)) if judged.gaps and final[member] == REVIEW else []
        if final[member] == INCOMPLETE and governing[member] in (FAIL, REVIEW) and group.table.guesses is not None:
            said.insert(0, _GUESSED)
        elif final[member] != governing[member]:
            shifts = [s for s in judged.shifts if s.changes[member] and _is_open(group, s, row)]
            others = dict.fromkeys(f"{_EFFECTS[s.status[member]]} under {sentences[s.reading]}" for s in shifts)
            jointly = ", taken together" if shifts and all(shift.together for shift in shifts) else ""
            verb = "does not apply" if governing[member] == NOT_APPLICABLE else "passes"
            but = " and ".join(others) or "is not satisfied under another that binds"
            said.insert(0, f"It {verb} under the governing reading, but {but}{jointly}.")
        return " ".join(said)

    traits = [final, governing, *(at(mask, rows) for mask in judged.gaps.values())]
    for shift in judged.shifts:
        unsettled = group.contests[shift.reading.rule.node].unsettled
        traits += [shift.changes, shift.status * shift.changes, at(unsettled, rows)]
    return _once_for_each_kind(traits, count, reason)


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
