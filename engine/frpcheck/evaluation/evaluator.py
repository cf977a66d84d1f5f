"""Evaluates the graph over a table, under one reading."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from frpcheck.evaluation.outcome import NAN, Outcome, Taken, apply_rule, blank_outcome, tightened
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import (
    Column,
    Gap,
    Mask,
    at,
    both,
    choose,
    either,
    gaps_at,
    limited,
    merged,
    negate,
    overlaid,
    unknown,
    without,
)
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.model import Rule

Preferred = Mapping[str, Sequence[tuple[Rule, Mask]]]
"""For some nodes, rules to try first in some rows."""
Pins = Mapping[str, tuple[Mask, Column]]
"""For some nodes, a value to use in some rows whatever the rules give."""


class Evaluator:
    def __init__(
        self, table: Table, basis: Basis, preferred: Preferred | None = None, pins: Pins | None = None
    ) -> None:
        self.table, self.basis, self.book = table, basis, basis.book
        self.system, self.size, self.pool = table.system, table.size, table.pool
        self.preferred, self.pins = preferred or {}, pins or {}
        self.outcomes: dict[str, Outcome] = {}
        self.changed: set[str] = set()
        """In a variation, the nodes that differ from the original."""

    def evaluate(self, nodes: Iterable[str] | None = None) -> "Evaluator":
        """Computes these nodes and all they use, or everything. Going in graph order keeps the recursion shallow."""
        living = self.basis.candidates.keys() - self.book.retired
        wanted = living if nodes is None else {up for node in nodes for up in (node, *self.book.upstream(node))}
        with np.errstate(all="ignore"):
            for node in self.book.in_order(wanted):
                self.outcome(node)
        return self

    def variation(self, preferred: Preferred | None = None, pins: Pins | None = None) -> "Evaluator":
        """The same table under another reading. Only what a change reaches is computed again."""
        preferred, pins = preferred or {}, pins or {}
        first = {node: [*rules, *self.preferred.get(node, ())] for node, rules in preferred.items()}
        other = Evaluator(self.table, self.basis, {**self.preferred, **first}, {**self.pins, **pins})
        other.outcomes = dict(self.outcomes)
        roots = {*preferred, *pins}
        with np.errstate(all="ignore"):
            for node in self.book.in_order(roots.union(*map(self.book.downstream, roots))):
                if node in self.book.retired and node not in self.outcomes:
                    continue
                if node in roots or not other.changed.isdisjoint(self.basis.uses.get(node, ())):
                    before = self.outcome(node)
                    after = other.outcomes[node] = other.pinned(node, other.derive(node))
                    if not after.same_as(before):
                        other.changed.add(node)
        return other

    def restricted_to(self, row: int) -> "Evaluator":
        """One row as a table of its own, which takes its values from this evaluator."""
        return _OneRow(self, row)

    def outcome(self, node: str) -> Outcome:
        if node not in self.outcomes:
            self.outcomes[node] = self.pinned(node, self.derive(node))
        return self.outcomes[node]

    def derive(self, node: str) -> Outcome:
        outcome = self.governing(node)
        for rule in self.basis.candidates.get(node, ()):
            if rule.tightens:
                outcome = tightened(rule, self, self.not_set_aside(self.basis.exceptions_to(rule), True), outcome)
        return outcome

    def governing(self, node: str) -> Outcome:
        """The node from the design and the rules: the first source that covers a row governs it."""
        quantity = self.book.vocabulary.quantities.get(node)
        outcome = blank_outcome("gives" if quantity else "check")
        typed = self.given(node) if quantity else False
        sources = [*self.preferred.get(node, ()), *((rule, True) for rule in self.basis.candidates.get(node, ()))]
        for rule, rows in sources:
            if typed is not False and not self._outranks_the_design(rule):
                rows = without(rows, typed)
            if not rule.tightens and (rows := without(rows, outcome.covered)) is not False:
                apply_rule(rule, self, rows, outcome)
        if (typed := without(typed, outcome.covered)) is not False:
            outcome.given = typed
            outcome.fill(typed, self.as_typed(node))
        if quantity:
            absent = Gap("missing" if quantity.is_input else "no_rule", quantity.typed_as or node)
            outcome.gaps = merged(outcome.gaps, limited({absent: True}, negate(outcome.covered)))
        return self.with_data(node, outcome)

    def _outranks_the_design(self, rule: Rule) -> bool:
        if rule.is_default:
            return False
        if self.book.packs[rule.pack].kind == "amendment" or self.book.vocabulary.quantities[rule.target].is_property:
            return True
        return rule.binds_if_typed and any(rule is chosen for chosen, _ in self.preferred.get(rule.node, ()))

    def as_typed(self, name: str) -> Column:
        data = self.table.inputs[name].data
        if self.book.vocabulary.quantities[name].dimension != "date":
            return Column(data)
        # Dates are typed as text, and compared as day numbers.
        days = np.full(len(self.pool.items), NAN)
        for code in np.unique(at(data, self.table.inputs[name].present) if np.ndim(data) else data).tolist():
            days[code] = date.fromisoformat(self.pool.items[code]).toordinal()
        return Column(days[data])

    def not_set_aside(self, exceptions: Iterable[Rule], rows: Mask) -> Mask:
        for exception in exceptions:
            excepted = self.reading(exception, rows)
            rows = without(rows, without(excepted.covered, excepted.undecided))
        return rows

    def with_data(self, node: str, outcome: Outcome) -> Outcome:
        if outcome.data is None:
            quantity = self.book.vocabulary.quantities[node]
            outcome.data = {"flag": False, "date": NAN}.get(quantity.dimension, NAN if quantity.is_numeric else 0)
        return outcome

    def pinned(self, node: str, outcome: Outcome) -> Outcome:
        if node not in self.pins:
            return outcome
        rows, column = self.pins[node]
        data, gaps = overlaid(outcome.column, rows, column)
        taken = [Taken(rule, branch, without(mask, rows)) for rule, branch, mask in outcome.taken]
        figures = {side: choose(rows, NAN, getattr(outcome, side)) for side in ("demand", "capacity")}
        return replace(outcome, data=data, gaps=gaps, taken=taken, covered=either(outcome.covered, rows), **figures)

    def reading(self, rule: Rule, rows: Mask = True) -> Outcome:
        """What one rule gives in these rows, whether or not it governs."""
        outcome = blank_outcome(rule.kind)
        with np.errstate(all="ignore"):
            apply_rule(rule, self, rows, outcome)
        return self.with_data(rule.node, outcome)

    def plain(self, name: str, data: Any) -> Any:
        """One row's datum as a float, a bool, or the choice, callout or table that it stands for."""
        quantity = self.book.vocabulary.quantities[name]
        if quantity.is_numeric:
            return float(data)
        if quantity.dimension == "date" and isinstance(data, float):
            return date.fromordinal(int(data)).isoformat()
        return bool(data) if quantity.dimension == "flag" else self.pool.items[data]

    def value_at(self, name: str, row: int) -> Any:
        """None where it is unknown."""
        outcome = self.outcome(name)
        return None if outcome.gaps and gaps_at(outcome.gaps, row) else self.plain(name, at(outcome.data, row))

    def column(self, name: str) -> Column:
        return self.outcome(name).column

    def given(self, name: str) -> Mask:
        return name in self.table.inputs and self.table.inputs[name].present

    def applies(self, name: str) -> Column:
        outcome = self.outcome(name)
        return Column(outcome.covered, limited(outcome.gaps, outcome.undecided))

    def typed(self, name: str) -> Column:
        data, present = self.table.inputs.get(name, (0.0, False))
        return Column(choose(present, data, np.float64(0)))

    def solved(self, name: str) -> Column:
        data, present = self.table.solved.get(name, (NAN, False))
        absent = without(negate(present), unknown(self.table.lacking))
        return Column(data, merged(self.table.lacking, limited({Gap("no_rule", name): True}, absent)))

    def over_cases(self, name: str, reduce: np.ufunc, by_span: bool = False) -> Column:
        outcome, table = self.outcome(name), self.table.by_span if by_span else self.table
        counted = either(outcome.covered, negate(table.in_any_case(outcome.covered)))
        gaps = {gap: table.in_any_case(rows) for gap, rows in limited(outcome.gaps, counted).items()}
        data = choose(both(counted, outcome.covered), outcome.data, -np.inf if reduce is np.maximum else np.inf)
        return Column(table.per_member(data, reduce)[table.member] if np.ndim(data) else data, gaps)


class _OneRow(Evaluator):
    def __init__(self, whole: Evaluator, row: int) -> None:
        super().__init__(whole.table.take(np.array([row])), whole.basis)
        self.whole, self.row = whole, row

    def _cut(self, column: Column) -> Column:
        return Column(at(column.data, self.row), dict.fromkeys(gaps_at(column.gaps, self.row), True))

    def column(self, name: str) -> Column:
        return self._cut(self.whole.column(name))

    def applies(self, name: str) -> Column:
        return self._cut(self.whole.applies(name))

    def over_cases(self, name: str, reduce: np.ufunc, by_span: bool = False) -> Column:
        return self._cut(self.whole.over_cases(name, reduce, by_span))
