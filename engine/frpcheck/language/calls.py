"""Calls a registered function on columns: once for each distinct set of callouts and choices."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.language.columns import (
    NO_GAPS,
    Column,
    Gap,
    Mask,
    Pool,
    at,
    merged,
    settle,
    spread,
    unknown,
    without,
)
from frpcheck.language.functions import Function, MissingPartError, NoAnswerError


def call_function(function: Function, columns: Sequence[Column], pool: Pool, size: int, rows: Mask) -> Column:
    gaps = NO_GAPS
    for column in columns:
        gaps = merged(gaps, column.gaps)
    blank: Any = np.False_ if function.returns == "flag" else np.float64("nan")
    known = without(rows, unknown(gaps))
    if known is False:
        return Column(blank, gaps)
    data = [column.data for column in columns]
    uniform = not any(np.ndim(values) for values in data)
    answer = np.full(1 if uniform else size, blank)
    failures: dict[Gap, NDArray[np.bool_]] = {}
    wanted = np.arange(1) if uniform else np.flatnonzero(spread(known, size))
    codes = [values for values, kind in zip(data, function.parameters.values(), strict=True) if _is_pooled(kind)]
    for group in _groups(codes, wanted):
        try:
            answer[group] = function.compute(**arguments_for(function, data, pool, group))
        except (MissingPartError, NoAnswerError) as error:
            gap = Gap("missing", error.field) if isinstance(error, MissingPartError) else Gap("no_answer", str(error))
            failures.setdefault(gap, np.zeros(answer.size, bool))[group] = True
    gaps = merged(gaps, {gap: known if uniform else settle(mask) for gap, mask in failures.items()})
    return Column(answer[0] if uniform else answer, gaps)


def arguments_for(function: Function, data: Sequence[Any], pool: Pool, group: NDArray[np.int64]) -> dict[str, Any]:
    """The function's arguments for rows that share their callouts and choices."""
    arguments = {}
    for values, (name, kind) in zip(data, function.parameters.items(), strict=True):
        if _is_pooled(kind):
            arguments[name] = pool.items[at(values, group[0])]
        else:
            arguments[name] = values[group] if np.ndim(values) else np.full(group.size, values)
    return arguments


def _is_pooled(kind: str) -> bool:
    return kind not in DIMENSIONS and kind != "flag"


def _groups(codes: Sequence[Any], rows: NDArray[np.int64]) -> Iterator[NDArray[np.int64]]:
    keys = [values[rows] for values in codes if np.ndim(values)]
    if not keys:
        yield rows
        return
    order = np.lexsort(keys)
    changes = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
    yield from np.split(rows[order], np.flatnonzero(changes) + 1)
