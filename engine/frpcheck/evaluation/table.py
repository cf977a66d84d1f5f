"""The inputs of members that share a type and a basis, a row per load case."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import System
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.language.columns import Gaps, Mask, Pool, at, choose, either, settle, spread
from frpcheck.reading.model import Design

Rows = NDArray[np.int64]


class Input(NamedTuple):
    data: Any
    present: Mask


@dataclass(frozen=True, eq=False)
class Table:
    system: System
    pool: Pool
    inputs: Mapping[str, Input]
    member: Rows
    """Each row's member, numbered from 0 in order."""
    design_row: Rows
    naming: Mapping[str, Mask] = field(default_factory=dict)
    """For each choice that split the rows, where it is needed to tell a case from its siblings."""
    solved: Mapping[str, Input] = field(default_factory=dict)
    """What statics found at each section, for the rules that ask with `by_statics`."""
    lacking: Gaps = field(default_factory=dict)
    """Why statics could not be solved."""
    spans: Rows | None = None
    """Tells the rows of one span from those of the next."""
    guesses: Rows | None = None
    """Where a case does not say which zone it acts in, the rows that try it in each share a number above zero."""
    wanted: Gaps = field(default_factory=dict)
    """What would settle each guess."""

    @property
    def size(self) -> int:
        return self.member.size

    @cached_property
    def starts(self) -> Rows:
        """Each member's first row."""
        return np.flatnonzero(np.diff(self.member, prepend=-1))

    @cached_property
    def by_span(self) -> "Table":
        """With each span as a member of its own."""
        if self.spans is None:
            return self
        is_new = (np.diff(self.member, prepend=-1) != 0) | (np.diff(self.spans, prepend=-1) != 0)
        return replace(self, member=np.cumsum(is_new) - 1)

    def rows_of(self, member: int) -> range:
        return range(self.starts[member], self.starts[member + 1] if member + 1 < self.starts.size else self.size)

    def per_member(self, data: Any, reduce: np.ufunc = np.maximum) -> NDArray[Any]:
        """One value for each member: the greatest, or for a mask whether any row has it."""
        if not np.ndim(data) or self.starts.size == self.size:
            return spread(data, self.starts.size)
        return reduce.reduceat(data, self.starts)

    def in_any_case(self, rows: Mask) -> Mask:
        """All the rows of each member that has one of these."""
        return rows if isinstance(rows, bool) else settle(self.per_member(rows)[self.member])

    def best_rows(self, *keys: Any) -> Rows:
        """Each member's first row among those that are greatest in the first key, then the second, and so on."""
        leading = np.ones(self.size, bool)
        for key in keys if self.starts.size < self.size else ():
            if np.ndim(key):
                values = np.where(leading & ~np.isnan(key), key, -np.inf)
                leading &= values == self.per_member(values)[self.member]
        return self.per_member(np.where(leading, np.arange(self.size), self.size), np.minimum)

    def take(self, rows: Rows) -> "Table":
        """These rows, which are in order and may repeat."""
        inputs, solved = (
            {name: Input(at(data, rows), settle(at(mask, rows))) for name, (data, mask) in columns.items()}
            for columns in (self.inputs, self.solved)
        )
        lacking, wanted = (
            {gap: kept for gap, mask in gaps.items() if (kept := settle(at(mask, rows))) is not False}
            for gaps in (self.lacking, self.wanted)
        )
        member = np.cumsum(np.diff(self.member[rows], prepend=-1) > 0) - 1
        naming = {name: settle(at(mask, rows)) for name, mask in self.naming.items()}
        spans, guesses = at(self.spans, rows), at(self.guesses, rows)
        return Table(
            self.system,
            self.pool,
            inputs,
            member,
            self.design_row[rows],
            naming,
            solved,
            lacking,
            spans,
            guesses,
            wanted,
        )

    def with_input(self, name: str, data: Any, present: Mask = True) -> "Table":
        """Rows that are not `present` keep what they had."""
        if name in self.inputs and present is not True:
            data, present = choose(present, data, self.inputs[name].data), either(present, self.inputs[name].present)
        return replace(self, inputs={**self.inputs, name: Input(_uniform(data, present), present)})


def table_of(design: Design, vocabulary: Vocabulary) -> Table:
    pool = Pool()
    inputs = {name: Input(values, ~np.isnan(values)) for name, values in design.numbers.items()}
    for name, column in design.coded.items():
        is_flag = vocabulary.quantities[name].dimension == "flag"
        # An absent row's -1 picks the last entry.
        items = [*map(bool, column.items), False] if is_flag else [*map(pool.code, column.items), 0]
        inputs[name] = Input(np.array(items)[column.codes], column.codes >= 0)
    return Table(design.units, pool, inputs, design.member_of_row, np.arange(design.member_of_row.size))


def simplified(table: Table) -> Table:
    """Without the inputs that no row gives, and with those that all rows share as scalars."""
    kept = {
        name: Input(_uniform(*given), given.present) for name, given in table.inputs.items() if np.any(given.present)
    }
    return replace(table, inputs=kept)


def joined(whole: Table, parts: Sequence[tuple[Table, Rows]], place: Rows) -> Table:
    """One table from several, each given with the rows of `whole` that it came from, in order of their `place`."""
    source = np.concatenate([rows for _, rows in parts])
    order = np.argsort(place[source], kind="stable")
    tables = [table for table, _ in parts]

    def column(pieces: Sequence[Any]) -> Any:
        if not any(map(np.ndim, pieces)) and all(piece == pieces[0] for piece in pieces):
            return pieces[0]
        return np.concatenate([spread(piece, table.size) for piece, table in zip(pieces, tables, strict=True)])[order]

    def columns(sets: Sequence[Mapping[str, Input]]) -> dict[str, Input]:
        any_of = {name: given for each in sets for name, given in each.items()}
        filled = {
            name: [each.get(name, Input(at(given.data, 0), False)) for each in sets] for name, given in any_of.items()
        }
        return {
            name: Input(column([piece.data for piece in pieces]), settle(column([piece.present for piece in pieces])))
            for name, pieces in filled.items()
        }

    def masks(sets: Sequence[Mapping[Any, Mask]]) -> dict[Any, Mask]:
        return {
            key: settle(column([each.get(key, False) for each in sets]))
            for key in {key: None for each in sets for key in each}
        }

    def numbers(sets: Sequence[Rows | None]) -> Rows | None:
        return None if all(each is None for each in sets) else column([0 if each is None else each for each in sets])

    return Table(
        whole.system,
        whole.pool,
        columns([table.inputs for table in tables]),
        whole.member[source[order]],
        whole.design_row[source[order]],
        masks([table.naming for table in tables]),
        columns([table.solved for table in tables]),
        masks([table.lacking for table in tables]),
        numbers([table.spans for table in tables]),
        numbers([table.guesses for table in tables]),
        masks([table.wanted for table in tables]),
    )


def single_case(values: Mapping[str, object], system: System) -> Table:
    pool = Pool()
    inputs = {}
    for name, value in values.items():
        data = value if isinstance(value, bool) else np.float64(value) if isinstance(value, float) else pool.code(value)
        inputs[name] = Input(data, True)
    return Table(system, pool, inputs, np.zeros(1, np.int64), np.zeros(1, np.int64))


def _uniform(data: Any, present: Mask) -> Any:
    if not np.ndim(data):
        return data
    given = data if present is True else data[spread(present, data.size)]
    return given[0] if given.size and (given == given[0]).all() else data
