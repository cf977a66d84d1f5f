"""Finds the other readings of each node, and evaluates what each would change."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator, Preferred
from frpcheck.evaluation.outcome import UNDECIDED, Outcome, Taken, rows_of
from frpcheck.evaluation.status import PASS, status_of
from frpcheck.language.columns import Mask, both, choose, either, limited, negate, settle, unknown, without
from frpcheck.language.interpret import equal
from frpcheck.rulebook.model import Rule, as_typed

Effects = Mapping[str, Outcome]
"""The checks that come out differently."""


@dataclass(slots=True, eq=False)
class OtherReading:
    rule: Rule
    binds: bool
    outcome: Outcome
    open_rows: Mask
    """Where it would be a reading if it applied."""
    differs: Mask
    effects: Effects = field(default_factory=dict)
    is_firm: bool = False
    """It is what a bound or an amendment displaced and may not loosen, so what fails under it fails."""


class Contest(NamedTuple):
    """A node that more than one rule gives."""

    node: str
    readings: Sequence[OtherReading]
    settled: Mapping[Literal["ruling", "amendment"], Mask]

    @property
    def unsettled(self) -> Mask:
        return negate(either(*self.settled.values()))


class Together(NamedTuple):
    """Several binding readings taken at once."""

    readings: Sequence[OtherReading]
    effects: Effects


def find_contests(base: Evaluator) -> dict[str, Contest]:
    basis, book = base.basis, base.book
    lenders = [
        Evaluator(base.table, replace(basis, borrowed=manual.id), base.preferred) for manual in basis.other_manuals
    ]
    contests = {}
    for node in book.in_order(basis.candidates.keys() & base.outcomes.keys()):
        rules = book.rules_of[node]
        if (len(rules) < 2 and node not in base.table.inputs) or rules[0].kind not in ("gives", "check"):
            continue
        if readings := [*_displaced(base, node), *_other_readings(base, lenders, node)]:
            governing = (base.outcome(node).untightened or base.outcome(node)).taken
            ruled = [rule for rule, _ in base.preferred.get(node, ())]
            by_ruling = rows_of([part for part in governing if part.rule in ruled])
            by_amendment = rows_of([part for part in governing if book.packs[part.rule.pack].kind == "amendment"])
            contests[node] = Contest(node, readings, {"ruling": by_ruling, "amendment": by_amendment})
    return contests


def _is_reading(rule: Rule, base: Evaluator) -> bool:
    return not rule.is_default and base.book.packs[rule.pack].kind != "mechanics"


def _displaced(base: Evaluator, node: str) -> Iterator[OtherReading]:
    """What a bound moved, and what the design typed where an amendment speaks."""
    final = base.outcome(node)
    if node not in base.book.vocabulary.quantities or (final.untightened is None and node not in base.table.inputs):
        return
    before, ruled = final.untightened or final, [rule for rule, _ in base.preferred.get(node, ())]
    moved = rows_of([part for part in final.taken if part.rule.bounds])
    amending = [part for part in before.taken if base.book.packs[part.rule.pack].kind == "amendment"]
    amended = rows_of([part for part in amending if part.rule not in ruled])
    sides = [(Taken(rule, branch, both(rows, moved)), before.column) for rule, branch, rows in before.taken]
    if (typed := either(both(before.given, moved), both(base.given(node), amended))) is not False:
        sides.append((Taken(as_typed(node), 0, typed), base.as_typed(node)))
    for part, (data, gaps) in sides:
        outcome = Outcome(data, limited(gaps, part.rows), [part], covered=part.rows)
        if (differs := _differences(final, outcome, is_check=False, binds=True)) is not False:
            yield OtherReading(part.rule, True, outcome, False, differs, is_firm=True)


def _contested_rows(rule: Rule, governing: Outcome, base: Evaluator) -> Mask:
    """Where something that this rule may dispute governs."""
    packs = base.book.packs
    parts = [part for part in governing.taken if part.branch != UNDECIDED and part.rule is not rule]
    if rule.is_default or rule.bounds:
        return False
    if packs[rule.pack].kind == "mechanics":
        # Geometry and statics yield to the shipped documents, which are tested against them, and to no other.
        return rows_of([part for part in parts if not (packs[part.rule.pack].shipped or part.rule.is_default)])
    rows = rows_of([part for part in parts if rule.stands_beside or _is_reading(part.rule, base)])
    return either(rows, governing.given) if rule.binds_if_typed else rows


def _other_readings(base: Evaluator, lenders: Sequence[Evaluator], node: str) -> Iterator[OtherReading]:
    governing = base.outcome(node)
    if node in base.book.vocabulary.quantities:
        governing = governing.untightened or governing
    for source in (base, *lenders):
        for rule in source.basis.candidates[node]:
            if source is not base and (rule.pack != source.basis.borrowed or rule.tightens):
                continue
            if (rows := _contested_rows(rule, governing, base)) is False:
                continue
            if source is not base:
                _borrow(source, base, rule)
            # An amendment's override is still shown, as a conflict that it settles.
            exceptions = source.basis.exceptions_to(rule)
            rows = source.not_set_aside((e for e in exceptions if base.book.packs[e.pack].kind != "amendment"), rows)
            if rows is not False and (outcome := source.reading(rule, rows)).covered is not False:
                differs = _differences(governing, outcome, rule.kind == "check", binds=source is base)
                yield OtherReading(rule, source is base, outcome, rows, differs)


def _borrow(lender: Evaluator, base: Evaluator, rule: Rule) -> None:
    """Readies the lender for one of its rules, sharing whatever the other manual has no say in."""
    for name in base.book.in_order(base.book.upstream(rule.node) - lender.outcomes.keys()):
        own = base.outcome(name)
        borrowed = any(other.pack == lender.basis.borrowed for other in lender.basis.candidates.get(name, ()))
        if (borrowed and own.covered is not True) or not lender.changed.isdisjoint(lender.basis.uses.get(name, ())):
            with np.errstate(all="ignore"):
                if not lender.outcome(name).same_as(own):
                    lender.changed.add(name)
        else:
            lender.outcomes[name] = own


def _differences(governing: Outcome, other: Outcome, is_check: bool, binds: bool) -> Mask:
    with np.errstate(all="ignore"):
        if is_check:
            statuses = (np.maximum(status_of(side.column), PASS) for side in (governing, other))
            both_numeric = settle(np.isfinite(governing.ratio + other.ratio))
            unlike = either(negate(equal(*statuses)), without(both_numeric, equal(governing.ratio, other.ratio)))
        else:
            unlike = negate(equal(other.data, governing.data))
    # A binding reading that cannot be evaluated may differ, and so must keep what depends on it from passing.
    unsure = unknown(other.gaps)
    unlike = either(unlike, unsure) if binds else without(unlike, unsure)
    return without(both(unlike, other.covered), unknown(governing.gaps))


def try_each_alone(base: Evaluator, contests: Mapping[str, Contest]) -> None:
    for contest in contests.values():
        for reading in contest.readings:
            if reading.differs is False:
                continue
            if reading.binds and not reading.is_firm:
                variation = base.variation(preferred={contest.node: [(reading.rule, reading.differs)]})
            else:
                variation = base.variation(pins={contest.node: (reading.differs, reading.outcome.column)})
            reading.effects = _effects(variation)


def firm_status(check: str, status: Any, contests: Mapping[str, Contest]) -> Any:
    """A check's status by row, made no better than it is under any firm reading."""
    for reading in (reading for contest in contests.values() for reading in contest.readings):
        if reading.is_firm and check in reading.effects:
            other = status_of(reading.effects[check].column)
            status = choose(settle(other > np.maximum(status, PASS)), other, status)
    return status


def try_together(base: Evaluator, contests: Mapping[str, Contest]) -> list[Together]:
    """All the open binding readings at once, and those of each document at once."""
    binding = [
        reading
        for contest in contests.values()
        for reading in contest.readings
        if reading.binds and both(reading.open_rows, contest.unsettled) is not False
    ]
    groups = [binding, binding[::-1]] if len({r.rule.node for r in binding}) < len(binding) else [binding]
    documents = sorted({reading.rule.pack for reading in binding})
    groups += [[r for r in binding if r.rule.pack == pack] for pack in documents if len(documents) > 1]
    found = []
    for group in groups:
        if len(group) > 1 and any(reading.differs is not False for reading in group):
            found.append(Together(group, _effects(base.variation(preferred=_preferring(group, contests)))))
    return found


def _preferring(readings: Sequence[OtherReading], contests: Mapping[str, Contest]) -> Preferred:
    preferred: dict[str, list[Any]] = {}
    for reading in readings:
        rows = both(reading.open_rows, contests[reading.rule.node].unsettled)
        preferred.setdefault(reading.rule.node, []).append((reading.rule, rows))
    return preferred


def _effects(variation: Evaluator) -> Effects:
    return {node: variation.outcome(node) for node in variation.book.checks if node in variation.changed}
