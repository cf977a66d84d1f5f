"""Any accepted source, read into a design."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.columns.build import build_design
from frpcheck.reading.draft import JOINED
from frpcheck.reading.files.source import FileSource
from frpcheck.reading.intake import DesignSource, take_in
from frpcheck.reading.model import Coded, Design

if TYPE_CHECKING:
    from frpcheck.reading.forces.join import JoinedForces


def read_design(
    source: DesignSource,
    vocabulary: Vocabulary,
    *,
    forces: FileSource | None = None,
    settings: Mapping[str, str] | None = None,
    units: System | None = None,
    mapping: FileSource | None = None,
) -> Design:
    """Raises InputError with every problem found."""
    with _collector_paused():
        draft, system, glossary, joined = take_in(source, vocabulary, forces, settings, units, mapping)
        design = build_design(draft, vocabulary, glossary, system)
        if draft.problems:
            raise in_file_order(draft.problems)
        design = _with_forces(design, joined) if joined and joined.cases else design
        return replace(design, sources=draft.sources, notices=list(dict.fromkeys(draft.notices)))


def in_file_order(problems: list[Problem]) -> InputError:
    def part(problem: Problem) -> tuple[str, str]:
        return problem.place.file, (problem.place.cell or "").rpartition("!")[0]

    def position(problem: Problem) -> tuple[int, int, int, str]:
        cell = problem.place.cell or ""
        return order[part(problem)], problem.place.line or 0, len(cell), cell

    order = {key: index for index, key in enumerate(dict.fromkeys(map(part, problems)))}
    return InputError(sorted(problems, key=position))


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Reading makes many small objects and no garbage, and the collector would double its time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _with_forces(design: Design, joined: "JoinedForces") -> Design:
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
