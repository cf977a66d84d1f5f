"""Interaction diagrams, drawn by running the rules themselves over a range of one load."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.language.columns import at, gaps_at, holds
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Node
from frpcheck.rulebook.model import DiagramSpec

CURVE_POINTS = 121


class Plot(NamedTuple):
    spec: DiagramSpec
    curve: list[tuple[float, float]]
    """Strength and the swept load."""
    loads: dict[int, tuple[float, float]]
    """Demand and the swept load, by row."""


def plots(base: Evaluator, member: int, row: int) -> Iterator[Plot]:
    """The diagrams for a member, with the section as it is in `row`."""
    for spec in base.book.diagrams:
        with np.errstate(all="ignore"):
            if not at(holds(interpret(spec.when, base)), row):
                continue
        start, end = (_figures(limit, base, range(row, row + 1)).get(row) for limit in (spec.start, spec.end))
        if start is None or end is None:
            continue
        demands = _figures(spec.demand, base, base.table.rows_of(member))
        loads = {at: (demand, base.value_at(spec.sweep, at)) for at, demand in demands.items()}
        loads = {at: point for at, point in loads.items() if point[1] is not None}
        swept = np.unique(np.append(np.linspace(start, end, CURVE_POINTS), np.clip(0, start, end)))
        table = base.table.take(np.full(swept.size, row)).with_input(spec.sweep, swept)
        sweep = Evaluator(table, base.basis, base.preferred).evaluate([spec.strength])
        curve = [(sweep.value_at(spec.strength, at), load) for at, load in enumerate(swept.tolist())]
        if curve := [point for point in curve if point[0] is not None]:
            yield Plot(spec, curve, loads)


def _figures(formula: Node, base: Evaluator, rows: range) -> dict[int, float]:
    with np.errstate(all="ignore"):
        data, gaps = interpret(formula, base)
    return {row: float(at(data, row)) for row in rows if not gaps_at(gaps, row) and np.isfinite(at(data, row))}
