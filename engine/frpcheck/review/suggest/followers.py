"""Keeps figures that were given in place of derived ones, such as `d` and `A_f`, in step with a change."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.splits import split_cases
from frpcheck.evaluation.table import Input, Table
from frpcheck.language.columns import choose, settle, spread, unknown
from frpcheck.review.suggest.bench import Bench
from frpcheck.review.suggest.ranges import Ranges

_ROUNDING_SLACK = 1e-6


def with_followers(bench: Bench, ranges: Ranges, varied: Collection[str], trials: Table) -> Table:
    followers = [name for name in (*ranges.areas, *ranges.moved) if name in trials.inputs]
    if not followers:
        return trials
    after = split_cases(trials, bench.basis, bench.group.base.preferred)
    submitted = {name: bench.given(name, np.searchsorted(bench.table.design_row, after.design_row)) for name in varied}
    before = _with(after, {name: Input(data, settle(present)) for name, (data, present) in submitted.items()})
    stand_ins = {
        name: Input(choose(given.present, given.data, np.float64(value)), True)
        for name, value in ranges.stand_ins.items()
        for given in [after.inputs.get(name, Input(np.nan, False))]
    }

    def derived(name: str, table: Table) -> NDArray[np.float64]:
        """NaN where it is unknown."""
        bare = replace(table, inputs={key: given for key, given in table.inputs.items() if key not in followers})
        outcome = Evaluator(bare, bench.basis, bench.group.base.preferred).evaluate([name]).outcome(name)
        return spread(choose(unknown(outcome.gaps), np.nan, outcome.data), table.size)

    def over_cases(reduce: np.ufunc, values: Any) -> NDArray[Any]:
        """One value for each member, in each of its rows before they were split."""
        return after.per_member(values, reduce)[trials.member]

    adjusted = {}
    for name in followers:
        data, present = trials.inputs[name]
        if name in ranges.areas:
            watched = [(derived(each, before), derived(each, after)) for each in (name, ranges.areas_follow)]
            same = np.all([np.isclose(*pair, rtol=RELATIVE_TOLERANCE, atol=0, equal_nan=True) for pair in watched], 0)
            adjusted[name] = Input(data, settle(present & over_cases(np.logical_and, same)))
            continue
        old, new = (derived(name, _with(table, stand_ins)) for table in (before, after))
        deeper = sum(
            np.nan_to_num(after.inputs[each].data - submitted[each].data)
            for each in ranges.depths
            if each in after.inputs
        )
        shift = np.where(np.isnan(new - old), deeper, new - old)
        # Bars that the design never called out may not reach the figure that it gave.
        ceiling = np.where(np.isnan(old), derived(name, after), np.nan)
        # One figure serves every face, so it follows the face that gains least.
        moved = np.fmin(data + over_cases(np.minimum, shift), over_cases(np.fmin, ceiling))
        step = ranges.moved[name]
        rounded = np.round(np.floor(moved / step + _ROUNDING_SLACK) * step, 6)
        adjusted[name] = Input(np.where(abs(moved - data) < _ROUNDING_SLACK, data, rounded), present)
    return _with(trials, adjusted)


def _with(table: Table, inputs: Mapping[str, Input]) -> Table:
    return replace(table, inputs={**table.inputs, **inputs})
