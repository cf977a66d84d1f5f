"""Finds the other readings of each node, and evaluates what each would change."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator, Preferred
from frpcheck.evaluation.outcome import UNDECIDED, Outcome, rows_of
from frpcheck.evaluation.status import PASS, status_of
from frpcheck.language.columns import Mask, both, either, negate, settle, unknown, without
from frpcheck.language.interpret import equal
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.model import Rule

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
        Evaluator(base.table, Basis(book, basis.product, basis.chosen, manual.id), base.preferred)
        for manual in basis.other_manuals
    ]
    contests = {}
    for node in book.in_order(basis.candidates.keys() & base.outcomes.keys()):
        if len(book.rules_of[node]) < 2 or book.rules_of[node][0].kind not in ("gives", "check"):
            continue
        if readings := list(_other_readings(base, lenders, node)):
            governing = base.outcome(node).taken
            ruled = [rule for rule, _ in base.preferred.get(node, ())]
            by_ruling = rows_of([part for part in governing if part.rule in ruled])
            by_amendment = rows_of([part for part in governing if book.packs[part.rule.pack].kind == "amendment"])
            contests[node] = Contest(node, readings, {"ruling": by_ruling, "amendment": by_amendment})
    return contests


def _is_reading(rule: Rule, base: Evaluator) -> bool:
    return not rule.is_default and base.book.packs[rule.pack].kind != "mechanics"


def _other_readings(base: Evaluator, lenders: Sequence[Evaluator], node: str) -> Iterator[OtherReading]:
    governing = base.outcome(node)
    decided = [part for part in governing.taken if part.branch != UNDECIDED and _is_reading(part.rule, base)]
    if not decided:
        return
    for source in (base, *lenders):
        rules = source.basis.candidates[node]
        for rule in rules:
            if not _is_reading(rule, base) or (source is not base and rule.pack != source.basis.borrowed):
                continue
            rows = rows_of([part for part in decided if part.rule is not rule])
            if rows is not False and source is not base:
                _borrow(source, base, rule)
            for exception in rules:
                # An amendment's override is still shown, as a conflict that it settles.
                if rule.id in exception.overrides and base.book.packs[exception.pack].kind != "amendment":
                    excepted = source.reading(exception, rows)
                    rows = without(rows, without(excepted.covered, excepted.undecided))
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
            if reading.binds:
                variation = base.variation(preferred={contest.node: [(reading.rule, reading.differs)]})
            else:
                variation = base.variation(pins={contest.node: (reading.differs, reading.outcome.column)})
            reading.effects = _effects(variation)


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
