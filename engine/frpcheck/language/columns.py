"""A quantity over many rows, with the reasons for the rows in which it is unknown.

Whatever is the same in every row is held as one scalar, so that rules which concern no row cost almost nothing.
"""

from collections.abc import Hashable, Mapping
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Mask = bool | NDArray[np.bool_]


class Gap(NamedTuple):
    """Why a value is unknown."""

    kind: Literal["missing", "no_rule", "no_answer"]
    subject: str
    """The field that is missing, the quantity that no rule gives, or what went wrong."""


Gaps = Mapping[Gap, Mask]
NO_GAPS: Gaps = {}


class Column(NamedTuple):
    data: Any
    """Floats, a Mask, or codes from a Pool; meaningless in the rows that have gaps."""
    gaps: Gaps = NO_GAPS


class Pool:
    """Gives each distinct choice, text, callout and table an integer, so that every column is numeric."""

    def __init__(self) -> None:
        self.items: list[Any] = [None]
        self._codes: dict[Hashable, int] = {None: 0}

    def code(self, item: Hashable) -> int:
        if item not in self._codes:
            self._codes[item] = len(self.items)
            self.items.append(item)
        return self._codes[item]


def settle(mask: Any) -> Mask:
    """The mask, as a plain bool if it is the same in every row."""
    if not isinstance(mask, np.ndarray) or mask.ndim == 0:
        return bool(mask)
    count = np.count_nonzero(mask)
    return mask if 0 < count < mask.size else bool(count)


def both(first: Mask, second: Mask) -> Mask:
    if isinstance(first, bool):
        return first and second
    if isinstance(second, bool):
        return second and first
    return settle(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if isinstance(first, bool):
        return first or second
    if isinstance(second, bool):
        return second or first
    return settle(first | second)


def negate(mask: Mask) -> Mask:
    return not mask if isinstance(mask, bool) else ~mask


def without(mask: Mask, excluded: Mask) -> Mask:
    return mask is not False and both(mask, negate(excluded))


def unknown(gaps: Gaps) -> Mask:
    rows: Mask = False
    for mask in gaps.values():
        rows = either(rows, mask)
    return rows


def merged(first: Gaps, second: Gaps) -> Gaps:
    if not first or not second:
        return first or second
    gaps = dict(first)
    for gap, mask in second.items():
        gaps[gap] = mask if gaps.get(gap, mask) is mask else either(gaps[gap], mask)
    return gaps


def limited(gaps: Gaps, rows: Mask) -> Gaps:
    """The gaps that fall in these rows."""
    if rows is True or not gaps:
        return gaps
    return {gap: kept for gap, mask in gaps.items() if (kept := both(mask, rows)) is not False}


def holds(condition: Column) -> Mask:
    """The rows in which a condition is known to be true."""
    return without(settle(condition.data), unknown(condition.gaps))


def choose(rows: Mask, chosen: Any, otherwise: Any) -> Any:
    if isinstance(rows, bool):
        return chosen if rows else otherwise
    return np.where(rows, chosen, otherwise)


def overlaid(base: Column, rows: Mask, over: Column) -> Column:
    gaps = merged(limited(base.gaps, negate(rows)), limited(over.gaps, rows))
    return Column(choose(rows, over.data, base.data), gaps)


def at(data: Any, rows: Any) -> Any:
    """Some rows of an array, or the scalar that stands for them all."""
    return data[rows] if isinstance(data, np.ndarray) and data.ndim else data


def gaps_at(gaps: Gaps, row: int) -> list[Gap]:
    return [gap for gap, mask in gaps.items() if mask is True or at(mask, row)]


def spread(data: Any, size: int) -> NDArray[Any]:
    """A read-only array with a value for every row."""
    return data if isinstance(data, np.ndarray) and data.ndim else np.broadcast_to(data, size)
