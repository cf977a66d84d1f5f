"""Audits a submittal's own figures: which agree, which are slips, and which only follow from a slip."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, NamedTuple

import numpy as np

from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE, System
from frpcheck.evaluation.conflicts import Contest
from frpcheck.evaluation.evaluator import Evaluator, Pins
from frpcheck.evaluation.outcome import NAN
from frpcheck.evaluation.table import Rows
from frpcheck.language.columns import Column, Mask, both, choose, holds, settle, spread, unknown, without
from frpcheck.language.interpret import interpret
from frpcheck.reading.model import ClaimedFigure
from frpcheck.rulebook.model import Rule

AGREEMENT = 0.01


class Lookalike(NamedTuple):
    kind: Literal["misprint", "reading"]
    rule: Rule


class Finding(NamedTuple):
    figure: ClaimedFigure
    computed: float | None
    status: Literal["agrees", "origin", "follows", "unchecked"]
    follows_from: tuple[str, ...]
    lookalikes: tuple[Lookalike, ...]


class _Claimed:
    """One quantity's claims, spread over the rows of the members that make them."""

    def __init__(self, name: str, figures: Mapping[int, ClaimedFigure], base: Evaluator) -> None:
        self.name, self.table = name, base.table
        self.is_load = base.book.vocabulary.quantities[name].is_load
        columns = np.full((2, self.table.starts.size), NAN)
        columns[:, list(figures)] = np.array([(figure.value, figure.rounding) for figure in figures.values()]).T
        self.value, self.rounding = columns[:, self.table.member]
        self.rows = settle(~np.isnan(self.value))

    def compared_with(self, column: Column) -> tuple[Any, Any, Any]:
        """The rows that may be what is claimed, how far each is from the claim, and how far it may be."""
        data = spread(choose(unknown(column.gaps), NAN, column.data), self.table.size)
        claimed, eligible = self.value, True
        if self.is_load:
            # A load is claimed by its size, and only the extreme of either sign is the design value.
            highest, lowest = (self.table.per_member(data, f)[self.table.member] for f in (np.fmax, np.fmin))
            eligible = ((data == highest) & (data >= 0)) | ((data == lowest) & (data <= 0))
            data, claimed = abs(data), abs(claimed)
        allowance = np.maximum(AGREEMENT * abs(data), self.rounding) * (1 + RELATIVE_TOLERANCE)
        return eligible, abs(claimed - data), allowance

    def matched_by(self, column: Column) -> Any:
        """The rows in which a column gives the claimed figure."""
        eligible, error, allowance = self.compared_with(column)
        return eligible & (error <= allowance)

    def matches(self, column: Column) -> Any:
        return self.table.per_member(self.matched_by(column))

    def pin(self, true: Column) -> tuple[Mask, Column]:
        return self.rows, Column(np.copysign(self.value, true.data) if self.is_load else self.value)


def audit(
    base: Evaluator, claims: Mapping[int, Sequence[ClaimedFigure]], contests: Mapping[str, Contest], worst: Rows
) -> dict[int, list[Finding]]:
    by_name: dict[str, dict[int, ClaimedFigure]] = defaultdict(dict)
    for member, figures in claims.items():
        for figure in figures:
            by_name[figure.quantity][member] = figure
    findings: dict[int, list[Finding]] = defaultdict(list)
    if not by_name:
        return findings
    claimed = {name: _Claimed(name, by_name[name], base) for name in base.book.in_order(by_name)}
    pins = {name: claim.pin(base.column(name)) for name, claim in claimed.items()}
    is_worst = np.isin(np.arange(base.size), worst)
    for name, claim in claimed.items():
        true, upstream = base.column(name), base.book.upstream(name)
        agrees, (eligible, error, _) = claim.matched_by(true), claim.compared_with(true)
        shown = base.table.best_rows(agrees, ~spread(unknown(true.gaps), base.size), eligible, is_worst, -error)
        their_pins = {other: pin for other, pin in pins.items() if other in upstream}
        theirs = base.variation(pins=their_pins)
        follows = claim.matches(theirs.column(name))
        slips = [member for member in by_name[name] if not (agrees[shown[member]] or follows[member])]
        lookalikes = list(_lookalikes(claim, base, theirs, their_pins, contests)) if slips else []
        # A figure that is printed in a document is the likelier source, where a reading gives it too.
        lookalikes.sort(key=lambda found: found[0].kind != "misprint")
        for member, figure in by_name[name].items():
            computed = base.value_at(name, shown[member])
            if computed is None or agrees[shown[member]]:
                finding = Finding(figure, computed, "unchecked" if computed is None else "agrees", (), ())
            elif follows[member]:
                earlier = [found for found in findings[member] if found.figure.quantity in upstream]
                sources = [found for found in earlier if found.status == "origin"] or earlier
                finding = Finding(figure, computed, "follows", tuple(found.figure.quantity for found in sources), ())
            else:
                alike = tuple(dict.fromkeys(lookalike for lookalike, members in lookalikes if members[member]))
                finding = Finding(figure, computed, "origin", (), alike)
            findings[member].append(finding)
    return findings


def _lookalikes(
    claim: _Claimed, base: Evaluator, theirs: Evaluator, their_pins: Pins, contests: Mapping[str, Contest]
) -> Iterator[tuple[Lookalike, Any]]:
    """Each misprint and other reading at or above the claim, and the members whose figure it gives."""
    for node in base.book.in_order({claim.name, *base.book.upstream(claim.name)}):
        variants: list[tuple[Lookalike, Mask, Column]] = []
        for reading in contests[node].readings if node in contests else ():
            column = theirs.reading(reading.rule).column if reading.binds else reading.outcome.column
            variants.append((Lookalike("reading", reading.rule), reading.differs, column))
        for rule in base.basis.candidates.get(node, ()):
            if rule.printed:
                variants.append((Lookalike("misprint", rule), *_as_printed(rule, theirs)))
        for lookalike, rows, column in variants:
            if node in their_pins:
                rows = without(rows, their_pins[node][0])
            if rows is not False:
                variation = theirs.variation(pins={node: (rows, column)})
                yield lookalike, claim.matches(variation.column(claim.name))


def _as_printed(rule: Rule, scope: Evaluator) -> tuple[Mask, Column]:
    assert rule.printed
    inch_pound = _InchPound(scope)
    with np.errstate(all="ignore"):
        rows = holds(interpret(rule.forms[scope.system].when, scope))
        data, gaps = interpret(rule.printed, inch_pound, rows)
    return both(rows, settle(np.isfinite(data))), Column(data * inch_pound.scale(rule.target), gaps)


class _InchPound:
    """An evaluator seen in lb and in., where a misprint of the wrong dimension gives the figure its readers get."""

    def __init__(self, scope: Evaluator) -> None:
        self.scope, self.size, self.pool = scope, scope.size, scope.pool
        self.system: System = "US"
        self.given, self.applies = scope.given, scope.applies

    def scale(self, name: str) -> float:
        dimension = DIMENSIONS.get(self.scope.book.vocabulary.quantities[name].dimension)
        return dimension.powers.si_per_us if dimension and self.scope.system == "SI" else 1

    def converted(self, name: str, column: Column) -> Column:
        return column if self.scale(name) == 1 else Column(column.data / self.scale(name), column.gaps)

    def column(self, name: str) -> Column:
        return self.converted(name, self.scope.column(name))

    def typed(self, name: str) -> Column:
        return self.converted(name, self.scope.typed(name))

    def solved(self, name: str) -> Column:
        return self.converted(name, self.scope.solved(name))

    def over_cases(self, name: str, reduce: np.ufunc, by_span: bool = False) -> Column:
        return self.converted(name, self.scope.over_cases(name, reduce, by_span))
