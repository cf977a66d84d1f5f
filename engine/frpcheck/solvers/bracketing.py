"""A bracketed root for each of many rows at once (Chandrupatla's method)."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from frpcheck.language.functions import Floats

Rows = NDArray[np.intp]

_TOLERANCE = 1e-11
_MOST_STEPS = 100


def rising_root(
    residual: Callable[[Floats, Rows], Floats], low: Floats, high: Floats, within: float = _TOLERANCE
) -> Floats:
    """Where a rising function crosses zero, or the end of the bracket that it crosses beyond.

    `residual` gets trial values and the rows they belong to. Rows drop out as they converge,
    to `within` of their bracket.
    """
    rows = np.arange(low.size)
    at_low, at_high = residual(low, rows), residual(high, rows)
    root = np.where(at_low >= 0, low, np.where(at_high <= 0, high, np.nan))
    rows = np.flatnonzero((at_low < 0) & (at_high > 0))
    newest, other, f_newest, f_other = low[rows], high[rows], at_low[rows], at_high[rows]
    tolerance = within * (other - newest)
    step = np.full(rows.size, 0.5)
    for _ in range(_MOST_STEPS):
        if not rows.size:
            break
        trial = newest + step * (other - newest)
        f_trial = residual(trial, rows)
        same_side = np.sign(f_trial) == np.sign(f_newest)
        oldest, f_oldest = np.where(same_side, newest, other), np.where(same_side, f_newest, f_other)
        other, f_other = np.where(same_side, other, newest), np.where(same_side, f_other, f_newest)
        newest, f_newest = trial, f_trial
        with np.errstate(all="ignore"):
            least = tolerance / abs(other - newest)
            step = np.clip(_next_step((newest, other, oldest), (f_newest, f_other, f_oldest)), least, 1 - least)
        done = (least > 0.5) | (f_newest == 0)
        if done.any():
            root[rows[done]] = np.where(abs(f_newest) <= abs(f_other), newest, other)[done]
            rows = rows[~done]
            newest, other, f_newest, f_other, tolerance, step = (
                values[~done] for values in (newest, other, f_newest, f_other, tolerance, step)
            )
    return root


def _next_step(points: tuple[Floats, Floats, Floats], residuals: tuple[Floats, Floats, Floats]) -> Floats:
    """Inverse quadratic interpolation where it stays inside the bracket, and bisection elsewhere."""
    (a, b, c), (f_a, f_b, f_c) = points, residuals
    position, level = (a - b) / (c - b), (f_a - f_b) / (f_c - f_b)
    quadratic = f_a / (f_b - f_a) * f_c / (f_b - f_c) + (c - a) / (b - a) * f_a / (f_c - f_a) * f_b / (f_c - f_b)
    return np.where((level**2 < position) & ((1 - level) ** 2 < 1 - position), quadratic, 0.5)
