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
    both,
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
    data, wanted, place = _distinct(function, [column.data for column in columns], size, known)
    answer = np.full(max(map(np.size, data), default=1), blank)
    failures: dict[Gap, NDArray[np.bool_]] = {}
    codes = [values for values, kind in zip(data, function.parameters.values(), strict=True) if _is_pooled(kind)]
    for group in _groups(codes, wanted):
        try:
            answer[group] = function.compute(**arguments_for(function, data, pool, group))
        except (MissingPartError, NoAnswerError) as error:
            gap = Gap("missing", error.field) if isinstance(error, MissingPartError) else Gap("no_answer", str(error))
            failures.setdefault(gap, np.zeros(answer.size, bool))[group] = True
    gaps = merged(gaps, {gap: both(known, settle(mask[place])) for gap, mask in failures.items()})
    is_uniform = (answer[wanted] == answer[wanted[0]]).all()
    return Column(answer[wanted[0] if is_uniform else place], gaps)


def _distinct(function: Function, data: list[Any], size: int, known: Mask) -> tuple[list[Any], NDArray[np.int64], Any]:
    """A table of arguments, the entries of it that are wanted, and each row's entry.

    Where one callout or choice is all that varies, the table has an entry for each code, and no rows are sorted.
    """
    varying = [
        (values, kind) for values, kind in zip(data, function.parameters.values(), strict=True) if np.ndim(values)
    ]
    if not varying:
        return data, np.arange(1), 0
    (codes, kind), *others = varying
    if others or not _is_pooled(kind) or (count := codes.max() + 1) > size:
        return data, np.flatnonzero(spread(known, size)), slice(None)
    occurs = np.zeros(count, bool)
    occurs[codes if known is True else codes[known]] = True
    return [np.arange(count) if np.ndim(values) else values for values in data], np.flatnonzero(occurs), codes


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
