"""One rule applied to a table."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from frpcheck.basics.bars import BarSizes
from frpcheck.evaluation.status import FAIL, NOT_APPLICABLE, PASS, REVIEW, status_of
from frpcheck.language.columns import (
    NO_GAPS,
    Column,
    Gap,
    Gaps,
    Mask,
    at,
    both,
    choose,
    either,
    holds,
    limited,
    merged,
    overlaid,
    settle,
    unknown,
    without,
)
from frpcheck.language.interpret import Scope, at_most, interpret, not_finite
from frpcheck.language.syntax import Node
from frpcheck.rulebook.model import Form, Rule

NAN = np.float64("nan")
UNDECIDED = -1


class Taken(NamedTuple):
    rule: Rule
    branch: int
    """UNDECIDED where it is unknown whether the rule applies, or which of its cases does."""
    rows: Mask


@dataclass(slots=True)
class Outcome:
    """A node's value, filled in a set of rows at a time, and where each part came from."""

    data: Any = None
    gaps: Gaps = field(default_factory=dict)
    taken: list[Taken] = field(default_factory=list)
    given: Mask = False
    covered: Mask = False
    """The rows that are filled in, even if with a gap."""
    demand: Any = NAN
    capacity: Any = NAN
    untightened: "Outcome | None" = None
    """What it was before a rule that tightens changed it."""

    @property
    def column(self) -> Column:
        return Column(self.data, self.gaps)

    @property
    def ratio(self) -> Any:
        return self.ratio_at(slice(None))

    def ratio_at(self, rows: Any) -> Any:
        demand, capacity = at(self.demand, rows), at(self.capacity, rows)
        with np.errstate(all="ignore"):
            return np.where(capacity > 0, demand / capacity, NAN)

    @property
    def undecided(self) -> Mask:
        return rows_of([part for part in self.taken if part.branch == UNDECIDED])

    def fill(self, rows: Mask, value: Column) -> None:
        self.data = value.data if self.data is None else choose(rows, value.data, self.data)
        self.leave_unknown(rows, limited(value.gaps, rows))

    def leave_unknown(self, rows: Mask, gaps: Gaps) -> None:
        self.gaps = merged(self.gaps, gaps)
        self.covered = either(self.covered, rows)

    def overlaid(self, rows: Mask, other: "Outcome") -> "Outcome":
        """This, but for some rows that are the other's."""
        data, gaps = overlaid(self.column, rows, other.column)
        parts = [part._replace(rows=without(part.rows, rows)) for part in self.taken]
        parts += [part._replace(rows=both(part.rows, rows)) for part in other.taken]
        taken = [part for part in parts if part.rows is not False]
        figures = {side: choose(rows, getattr(other, side), getattr(self, side)) for side in ("demand", "capacity")}
        covered = either(self.covered, rows)
        return Outcome(data, gaps, taken, without(self.given, rows), covered, **figures)

    def same_as(self, other: "Outcome") -> bool:
        if self.gaps.keys() != other.gaps.keys():
            return False
        pairs = [(getattr(self, part), getattr(other, part)) for part in ("data", "demand", "capacity", "covered")]
        pairs += [(rows, other.gaps[gap]) for gap, rows in self.gaps.items()]
        return all(old is new or np.all((old == new) | ((old != old) & (new != new))) for old, new in pairs)

    def taken_at(self, row: int) -> Taken | None:
        return next((part for part in self.taken if at(part.rows, row)), None)


def rows_of(parts: Sequence[Taken]) -> Mask:
    rows: Mask = False
    for part in parts:
        rows = either(rows, part.rows)
    return rows


def blank_outcome(rule_kind: str) -> Outcome:
    return Outcome() if rule_kind == "gives" else Outcome(NOT_APPLICABLE)


def apply_rule(rule: Rule, scope: Scope, rows: Mask, outcome: Outcome) -> None:
    """Fills in those of `rows` in which the rule applies, or may."""
    form = rule.forms[scope.system]
    applies, unsure, gaps = _test(form.when, scope, rows)
    if unsure is not False:
        if rule.kind == "check":
            gaps = merged(gaps, _look_ahead(form, scope, unsure, outcome))
        _leave_undecided(rule, unsure, gaps, outcome)
    if applies is False:
        return
    if rule.kind == "gives":
        _give(rule, form, scope, applies, outcome)
        return
    outcome.taken.append(Taken(rule, 0, applies))
    outcome.fill(applies, _judge(rule, form, scope, applies, outcome) if rule.kind == "check" else Column(PASS))


def tightened(rule: Rule, scope: Scope, rows: Mask, outcome: Outcome) -> Outcome:
    """The outcome with a bound applied to it, or with the worse of it and a check that stands beside it."""
    if rule.bounds:
        after = _bounded(rule, scope, both(rows, outcome.covered), outcome)
    else:
        own = blank_outcome(rule.kind)
        apply_rule(rule, scope, rows, own)
        mine, theirs = status_of(own.column), status_of(outcome.column)
        # A tie goes to the check that had the id first.
        is_shown = mine >= theirs if rule.stands_beside == "namesake" else mine > theirs
        after = outcome.overlaid(both(own.covered, settle(is_shown)), own)
    return replace(after, untightened=outcome.untightened or outcome)


def _bounded(rule: Rule, scope: Scope, rows: Mask, outcome: Outcome) -> Outcome:
    form = rule.forms[scope.system]
    applies, _, gaps = _test(form.when, scope, rows)
    for index, (bound, branch) in enumerate(zip(rule.bounds, form.branches, strict=True)):
        assert not isinstance(branch.value, BarSizes)
        limit = _finite(branch.value, scope, applies, rule.target)
        gaps = merged(gaps, limited(limit.gaps, applies))
        is_met = at_most(limit.data, outcome.data) if bound == "at_least" else at_most(outcome.data, limit.data)
        moved = without(applies, either(is_met, unknown(merged(gaps, outcome.gaps))))
        outcome = outcome.overlaid(moved, Outcome(limit.data, taken=[Taken(rule, index, moved)]))
    return replace(outcome, gaps=merged(outcome.gaps, gaps))


def _test(condition: Node, scope: Scope, rows: Mask) -> tuple[Mask, Mask, Gaps]:
    """Where a condition holds, where it is unknown, and why."""
    answer = interpret(condition, scope, rows)
    gaps = limited(answer.gaps, rows)
    return both(rows, holds(answer)), unknown(gaps), gaps


def _leave_undecided(rule: Rule, rows: Mask, gaps: Gaps, outcome: Outcome) -> None:
    outcome.taken.append(Taken(rule, UNDECIDED, rows))
    outcome.leave_unknown(rows, gaps)


def _look_ahead(form: Form, scope: Scope, rows: Mask, outcome: Outcome) -> Gaps:
    """What a check that may apply would go on to need, so that the user is asked for everything at once."""
    sides = [interpret(formula, scope, rows) for formula in filter(None, (form.demand, form.capacity, form.require))]
    if form.demand and form.capacity:
        # Only a side that is known alone is shown: both would give a ratio that may mean nothing.
        demand, capacity = sides
        no_demand, no_capacity = both(rows, unknown(demand.gaps)), both(rows, unknown(capacity.gaps))
        outcome.demand = choose(without(no_capacity, no_demand), demand.data, outcome.demand)
        outcome.capacity = choose(without(no_demand, no_capacity), capacity.data, outcome.capacity)
    gaps = NO_GAPS
    for side in sides:
        gaps = merged(gaps, limited({gap: mask for gap, mask in side.gaps.items() if gap.kind == "missing"}, rows))
    return gaps


def _give(rule: Rule, form: Form, scope: Scope, rows: Mask, outcome: Outcome) -> None:
    for index, branch in enumerate(form.branches):
        chosen, unsure, gaps = _test(branch.when, scope, rows)
        if unsure is not False:
            _leave_undecided(rule, unsure, gaps, outcome)
        if chosen is not False:
            outcome.taken.append(Taken(rule, index, chosen))
            if isinstance(branch.value, BarSizes):
                outcome.fill(chosen, Column(scope.pool.code(branch.value)))
            else:
                outcome.fill(chosen, _finite(branch.value, scope, chosen, rule.target))
        rows = without(rows, either(chosen, unsure))
        if rows is False:
            return


def _finite(formula: Node, scope: Scope, rows: Mask, what: str) -> Column:
    data, gaps = interpret(formula, scope, rows)
    known = without(rows, unknown(gaps))
    broken = known is not False and both(known, not_finite(data))
    if broken is not False:
        gaps = merged(gaps, {Gap("no_answer", f"the formula for {what} has no answer for these inputs"): broken})
    return Column(data, gaps)


def _judge(rule: Rule, form: Form, scope: Scope, rows: Mask, outcome: Outcome) -> Column:
    if form.demand and form.capacity:
        demand = _finite(form.demand, scope, rows, "the demand")
        capacity = _finite(form.capacity, scope, rows, "the capacity")
        outcome.demand = choose(without(rows, unknown(demand.gaps)), demand.data, outcome.demand)
        outcome.capacity = choose(without(rows, unknown(capacity.gaps)), capacity.data, outcome.capacity)
        satisfied = both(settle(capacity.data > 0), at_most(demand.data, capacity.data))
        gaps = merged(demand.gaps, capacity.gaps)
    elif form.require:
        met, gaps = interpret(form.require, scope, rows)
        satisfied = settle(met)
    else:
        return Column(NOT_APPLICABLE)  # built in, and decided once the other checks are known
    failure: Any = REVIEW if rule.otherwise == "review" else FAIL
    failing = without(rows, either(satisfied, unknown(gaps)))
    if form.review_if and failing is not False:
        excused, _, unsure = _test(form.review_if, scope, failing)
        failure, gaps = choose(excused, REVIEW, failure), merged(gaps, unsure)
    return Column(choose(satisfied, REVIEW if rule.at_best == "review" else PASS, failure), gaps)
