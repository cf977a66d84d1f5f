"""Each check's status under every reading that binds, and its worst load case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpcheck.evaluation.conflicts import Contest, OtherReading, Together, firm_status
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.outcome import Outcome
from frpcheck.evaluation.status import INCOMPLETE, NOT_APPLICABLE, PASS, REVIEW, status_of
from frpcheck.evaluation.table import Rows, Table
from frpcheck.language.columns import Gaps, Mask, at, both, choose, limited, merged, settle, spread
from frpcheck.rulebook.book import Rulebook


class Shift(NamedTuple):
    """What another reading does to a check, member by member."""

    reading: OtherReading
    together: bool
    outcome: Outcome
    changes: NDArray[np.bool_]
    status: NDArray[np.int8]
    ratio: NDArray[np.float64]


@dataclass(slots=True, eq=False)
class JudgedCheck:
    outcome: Outcome
    """Under the governing reading."""
    row_status: Any
    gaps: Gaps
    """With those of binding readings that could not be evaluated."""
    shifts: Sequence[Shift]
    worst_row: Rows
    status: NDArray[np.int8]
    """For each member. Waivers and strictness are applied to it last."""
    reasons: dict[int, str] = field(default_factory=dict)
    """By member, for built-in checks, doubts and waivers."""
    doubted_by: dict[int, str] = field(default_factory=dict)
    """By member, the check that alone keeps this one from passing."""
    lapses: dict[int, str] = field(default_factory=dict)
    """By member, why a waiver no longer covers it."""


def judge_check(
    check: str, base: Evaluator, contests: Mapping[str, Contest], together: Sequence[Together]
) -> JudgedCheck | None:
    """None if the check concerns no member under any reading that binds."""
    outcome, table = base.outcome(check), base.table
    governing = status = status_of(outcome.column)
    gaps = outcome.gaps
    alone = [(reading, contest) for contest in contests.values() for reading in contest.readings]
    alone = [(reading, contest) for reading, contest in alone if check in reading.effects]
    binding: list[tuple[Outcome, Mask]] = [(r.effects[check], contest.unsettled) for r, contest in alone if r.binds]
    binding += [(group.effects[check], True) for group in together if check in group.effects]
    for other, rows in binding:
        other_status = status_of(other.column)
        doubted = both(rows, settle((governing <= PASS) & (other_status >= INCOMPLETE)))
        status = choose(doubted, np.maximum(status, np.minimum(other_status, REVIEW)), status)
        gaps = merged(gaps, limited(other.gaps, doubted))
    if table.guesses is not None and np.ndim(status) and check in moved_by_loads(base.book):
        status, gaps = _unless_it_matters_where(status, gaps, table)
    status = firm_status(check, status, contests)
    if not alone and np.all(status == NOT_APPLICABLE):
        return None
    before = table.per_member(governing)
    shifts = [_shift(reading, False, reading.effects[check], before, table) for reading, _ in alone]
    shifts += _joint_shifts(check, together, shifts, before, table)
    # A review that comes from another reading is worst where the governing ratio is highest.
    worst_row = table.best_rows(status, np.where(outcome.capacity <= 0, np.inf, outcome.ratio), outcome.demand)
    shifts = [shift for shift in shifts if shift.changes.any()]
    return JudgedCheck(outcome, status, gaps, shifts, worst_row, np.array(table.per_member(status), np.int8))


@lru_cache(maxsize=8)
def moved_by_loads(book: Rulebook) -> frozenset[str]:
    """What a load reaches by arithmetic, and not just by deciding which face or case is checked."""
    quantities = book.vocabulary.quantities
    reached = {name for name, quantity in quantities.items() if quantity.is_load}
    for node in book.in_order(book.rules_of):
        is_a_label = node in quantities and (not quantities[node].is_numeric or quantities[node].dimension == "count")
        if not is_a_label and not reached.isdisjoint(book.uses[node]):
            reached.add(node)
    return frozenset(reached)


def _unless_it_matters_where(status: Any, gaps: Gaps, table: Table) -> tuple[Any, Gaps]:
    """A case that fails in some of the zones where it may act, and passes in another, asks where it acts."""
    guesses = spread(table.guesses, table.size)
    passes_somewhere = np.isin(guesses, guesses[(status == PASS) | (status == NOT_APPLICABLE)]) & (guesses > 0)
    open_rows = settle(passes_somewhere & (status > INCOMPLETE))
    return choose(open_rows, INCOMPLETE, status), merged(gaps, limited(table.wanted, open_rows))


def _shift(reading: OtherReading, together: bool, other: Outcome, before: NDArray[np.int8], table: Table) -> Shift:
    status = table.per_member(status_of(other.column))
    # Passing and not applying are the same to the reader: neither asks for anything.
    changes = (np.maximum(status, PASS) != np.maximum(before, PASS)) & table.per_member(reading.differs)
    return Shift(reading, together, other, changes, status, table.per_member(other.ratio, np.fmax))


def _joint_shifts(
    check: str, together: Sequence[Together], alone: Sequence[Shift], before: NDArray[np.int8], table: Table
) -> Iterator[Shift]:
    """Changes for the worse that no binding reading makes alone, laid to each reading that has a part in them."""
    for group in together:
        if check not in group.effects:
            continue
        unexplained = (before <= PASS) & (table.per_member(status_of(group.effects[check].column)) > PASS)
        for shift in alone:
            unexplained &= ~(shift.changes & shift.reading.binds)
        differing = [reading for reading in group.readings if reading.differs is not False]
        for reading in [reading for reading in differing if check in reading.effects] or differing:
            shift = _shift(reading, True, group.effects[check], before, table)
            yield shift._replace(changes=shift.changes & unexplained)


def worst_cases(checks: Mapping[str, JudgedCheck], table: Table) -> Rows:
    """Each member's worst load case, judged on the checks that tell its cases apart."""
    if table.size == table.starts.size:
        return table.starts
    status, ratio, load, all_ratios = np.zeros((4, table.size))
    for check in checks.values():
        row_status = spread(check.row_status, table.size)
        row_ratio = np.nan_to_num(spread(check.outcome.ratio, table.size))
        status = np.maximum(status, row_status * (_varies(row_status, table) & (row_status > INCOMPLETE)))
        ratio = np.maximum(ratio, row_ratio * _varies(row_ratio, table))
        demand = np.nan_to_num(spread(check.outcome.demand, table.size))
        load += demand == at(demand, check.worst_row)[table.member]
        all_ratios += np.minimum(row_ratio, 1e9)
    return table.best_rows(status, ratio, load, all_ratios)


def _varies(values: NDArray[Any], table: Table) -> NDArray[np.bool_]:
    varies: NDArray[np.bool_] = table.per_member(values) != table.per_member(values, np.minimum)
    return varies[table.member]
