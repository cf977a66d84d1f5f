"""Evaluates many altered copies of a group's members in one run of the engine."""

from collections.abc import Callable, Generator, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from frpcheck.evaluation.along.analysis import case_of_rows
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.outcome import UNDECIDED, rows_of
from frpcheck.evaluation.run import ROWS_AT_A_TIME
from frpcheck.evaluation.status import FAIL, INCOMPLETE, REVIEW
from frpcheck.evaluation.table import Input, Rows, Table, simplified
from frpcheck.language.columns import at, settle, spread, unknown
from frpcheck.rulebook.basis import Basis
from frpcheck.rulebook.model import Pack

FAILING, REFERRED, UNKNOWN = range(3)
"""The ways in which a load case can fall short of a check: it fails, needs a person, or cannot be worked out."""


class Trials(NamedTuple):
    """Copies of one member."""

    rows: Rows
    """Its load cases, as rows of the bench's table."""
    copies: int
    values: Mapping[str, Input]
    """What differs from the design, for each load case of each copy in turn."""


class Findings(NamedTuple):
    """A row for each copy and a column for each of the bench's checks. Waivers and strictness are not applied."""

    shares: NDArray[np.float32]
    """A third axis holds the share of the load cases that fall short in each way."""
    status: NDArray[np.int8]
    ratio: NDArray[np.float64]
    """The greatest under any binding reading that matters; 0 where there is none."""
    excess: NDArray[np.float32]
    """How far the load cases that fall short are from passing, on average: from 0 to 1."""
    worst: Rows
    """The row of the design that governs, or -1."""
    refused: NDArray[np.bool_]

    def part(self, start: int, end: int) -> "Findings":
        return Findings._make(array[start:end] for array in self)


Answer = TypeVar("Answer")
Search = Generator[Trials, Findings, Answer]
"""Asks for trials until it has its answer, so that the searches of many members can share each run."""


class _BindingOnly(Basis):
    """The other manuals change no status, so trials do without them."""

    @cached_property
    def other_manuals(self) -> Sequence[Pack]:
        return ()


class Bench:
    def __init__(self, group: Group) -> None:
        self.group, self.book = group, group.book
        self.basis: Basis = _BindingOnly(group.book, group.basis.product, group.basis.chosen)
        # Claimed figures belong to the design as submitted, and any change would contradict them.
        self.design = replace(group.design, claims={})
        self.checks = [check for check in group.book.checks if check in self.basis.candidates]
        self.table = group.typed
        """As the design gives it, before any load case is split."""

    def given(self, name: str, rows: Rows) -> Input:
        """Arrays, with a value for each of the rows."""
        quantity = self.book.vocabulary.quantities.get(name)
        blank = np.nan if quantity and quantity.is_numeric else 0
        data, present = self.table.inputs.get(name, (blank, False))
        return Input(spread(at(data, rows), rows.size), spread(at(present, rows), rows.size))

    def likeness(self, member: int) -> bytes:
        """The same for members whose inputs are the same."""
        rows = np.array(self.table.rows_of(member))
        parts = (part for given in self.table.inputs.values() for part in given if np.ndim(part))
        return b"".join(at(part, rows).tobytes() for part in parts) + rows.size.to_bytes(8)

    def run(
        self, searches: Sequence[Search[Answer]], adjust: Callable[[Table], Table] = lambda table: table
    ) -> list[Answer]:
        """Takes every search to its end. `adjust` has the last word on each table of trials."""
        answers: dict[int, Answer] = {}
        asked: dict[int, Trials] = {}

        def advance(index: int, findings: Any) -> None:
            try:
                asked[index] = searches[index].send(findings)
            except StopIteration as end:
                answers[index] = end.value

        waiting = iter(range(len(searches)))
        while len(answers) < len(searches):
            # Searches start only as there is room, which bounds the memory whatever the number of members.
            while _size(asked) < ROWS_AT_A_TIME and (index := next(waiting, None)) is not None:
                advance(index, None)
            for batch in list(_batches(asked)):
                trials = [asked.pop(index) for index in batch]
                findings, start = self.judge(adjust(self.table_of(trials))), 0
                for index, each in zip(batch, trials, strict=True):
                    advance(index, findings.part(start, start + each.copies))
                    start += each.copies
        return [answers[index] for index in range(len(searches))]

    def table_of(self, trials: Sequence[Trials]) -> Table:
        """Each copy is a member of its own."""
        rows = np.concatenate([np.tile(each.rows, each.copies) for each in trials])
        cases = np.concatenate([np.full(each.copies, each.rows.size) for each in trials])
        inputs = {
            name: Input(at(data, rows), settle(at(mask, rows))) for name, (data, mask) in self.table.inputs.items()
        }
        for name in {name for each in trials for name in each.values}:
            data, present = map(np.array, self.given(name, rows))
            start = 0
            for each in trials:
                end = start + each.copies * each.rows.size
                if name in each.values:
                    data[start:end], present[start:end] = map(np.ravel, each.values[name])
                start = end
            inputs[name] = Input(data, settle(present))
        member = np.repeat(np.arange(cases.size), cases)
        return simplified(Table(self.table.system, self.table.pool, inputs, member, self.table.design_row[rows]))

    def judge(self, table: Table) -> Findings:
        group = Group(self.design, table, self.basis, self.group.rulings)
        table, shape = group.table, (len(group.members), len(self.checks))
        cases = table.per_member(np.ones(table.size), np.add)
        # How many sections an analyzed member has depends on its bars, so each of its load cases counts as a whole.
        whole_cases = replace(table, member=case_of_rows(table)) if table.solved else None
        found = Findings(
            np.zeros((*shape, 3), np.float32),
            np.zeros(shape, np.int8),
            np.zeros(shape),
            np.zeros(shape, np.float32),
            np.full(shape, -1),
            np.zeros(shape[0], bool),
        )
        for column, name in enumerate(self.checks):
            if not (check := group.checks.get(name)):
                continue
            status, ratio = spread(check.row_status, table.size), spread(check.outcome.ratio, table.size)
            for shift in check.shifts:
                if shift.reading.binds:
                    matters = shift.changes[table.member] & group.contests[shift.reading.rule.node].unsettled
                    ratio = np.where(matters, np.fmax(ratio, shift.outcome.ratio), ratio)
            found.status[:, column] = check.status
            found.worst[:, column] = np.where(check.status > 0, table.design_row[check.worst_row], -1)
            found.ratio[:, column] = np.nan_to_num(table.per_member(ratio, np.fmax))
            if check.status.max() < INCOMPLETE:
                continue
            open_question = (status == INCOMPLETE) | ((status == REVIEW) & unknown(check.gaps))
            for way, rows in enumerate((status == FAIL, (status == REVIEW) & ~open_question, open_question)):
                counted = spread(whole_cases.in_any_case(settle(rows)), table.size) if whole_cases else rows
                found.shares[:, column, way] = table.per_member(counted.astype(float), np.add) / cases
            excess = np.where(ratio > 1, 1 - 1 / np.fmax(ratio, 1), 1) * (status >= INCOMPLETE)
            found.excess[:, column] = table.per_member(excess, np.add) / cases
        for node in self.book.nodes_of_kind("refuses"):
            refused = rows_of([part for part in group.base.outcome(node).taken if part.branch != UNDECIDED])
            found.refused[table.per_member(refused)] = True
        return found


def _size(asked: Mapping[int, Trials]) -> int:
    return sum(trials.copies * trials.rows.size for trials in asked.values())


def _batches(asked: Mapping[int, Trials]) -> Iterator[list[int]]:
    batch, rows = [], 0
    for index, trials in asked.items():
        batch.append(index)
        rows += trials.copies * trials.rows.size
        if rows >= 2 * ROWS_AT_A_TIME:
            yield batch
            batch, rows = [], 0
    if batch:
        yield batch
