"""What the rules tell the engine about a member, and what its own inputs say of its shape."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import Column, choose, spread, unknown
from frpcheck.language.functions import Floats
from frpcheck.language.interpret import interpret
from frpcheck.language.syntax import Node, names_in
from frpcheck.solvers.statics.positions import Ints


def worked_out(formulas: Iterable[tuple[str, Node]], evaluator: Evaluator) -> Mapping[str, Column]:
    named = dict(formulas)
    evaluator.evaluate(names_in(*named.values()))
    with np.errstate(all="ignore"):
        return {name: interpret(formula, evaluator) for name, formula in named.items()}


def figures(column: Column, size: int) -> Floats:
    """Zero where it is unknown."""
    return spread(np.asarray(choose(unknown(column.gaps), 0.0, column.data), np.float64), size)


def typed_figures(table: Table, name: str) -> Floats:
    """NaN where the design gives none."""
    data, present = table.inputs.get(name, (np.nan, False))
    return spread(np.asarray(choose(present, data, np.nan), np.float64), table.size)


def typed_codes(table: Table, name: str) -> Ints:
    data, present = table.inputs.get(name, (0, False))
    return spread(np.asarray(choose(present, data, 0)), table.size)


def typed_items(table: Table, name: str) -> list[Any]:
    """Each row's spans, loads, zones or choice, or None."""
    return list(map(table.pool.items.__getitem__, typed_codes(table, name).tolist()))
