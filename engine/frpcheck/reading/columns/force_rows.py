"""The rows of a table of forces, put in the place that the draft kept for them."""

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from frpcheck.basics.errors import Place
from frpcheck.reading.draft import JOINED
from frpcheck.reading.model import Coded, Design

if TYPE_CHECKING:
    from frpcheck.reading.forces.join import JoinedForces


def with_force_rows(design: Design, joined: "JoinedForces") -> Design:
    """Repeats each JOINED row for its member's force rows, and fills those in."""
    stands_in = np.array([case == JOINED for case in design.cases])
    counts = np.bincount(joined.members, minlength=len(design.ids))
    origin = np.repeat(np.arange(len(design.cases)), np.where(stands_in, counts[design.member_of_row], 1))
    targets = np.flatnonzero(stands_in[origin])
    numbers = {name: values[origin] for name, values in design.numbers.items()}
    from_defaults = {name: rows[origin] for name, rows in design.from_defaults.items()}
    for name, values in joined.numbers.items():
        given = ~np.isnan(values)
        numbers.setdefault(name, np.full(len(origin), np.nan))[targets[given]] = values[given]
        if name in from_defaults:
            from_defaults[name][targets[given]] = False
    cases = np.array(design.cases, dtype=object)[origin]
    cases[targets] = joined.cases

    def locate(row: int, name: str) -> Place:
        index = int(np.searchsorted(targets, row))
        if stands_in[origin[row]] and name in joined.numbers and not np.isnan(joined.numbers[name][index]):
            return joined.place(index, name)
        return design.locate(int(origin[row]), name)

    return replace(
        design,
        member_of_row=design.member_of_row[origin],
        cases=cases.tolist(),
        numbers=numbers,
        coded={name: Coded(column.codes[origin], column.items) for name, column in design.coded.items()},
        locate=locate,
        from_defaults={name: rows for name, rows in from_defaults.items() if rows.any()},
    )
