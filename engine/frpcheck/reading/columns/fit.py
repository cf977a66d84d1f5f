"""Whether what is placed along a member lies on it."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.figures import format_figure
from frpcheck.basics.spans import AppliedLoads, Lengths, Zone, Zones
from frpcheck.reading.model import Design

SPAN, SPAN_LENGTHS = "span", "span_lengths"
ONE_SPAN = (SPAN, "clear_span", "support", "spans", "end_support")
"""What `span_lengths` takes the place of."""
_ROUNDING = 1e-3
"""Of the length: 20.67 ft is the end of a member that is 20'-8" long."""


class Misfit(NamedTuple):
    row: int
    field: str
    message: str
    item: int | None = None
    """Which of the field's loads or zones."""
    key: str = ""


def misfits(design: Design) -> Iterator[Misfit]:
    span, spans = _numbers(design, SPAN), _by_row(design, SPAN_LENGTHS)
    firsts = np.diff(design.member_of_row, prepend=-1) > 0
    for row in np.flatnonzero(firsts & ~np.isnan(span) & ~np.isnan(spans)).tolist():
        yield Misfit(row, SPAN, f"{SPAN_LENGTHS} gives the spans too. Keep one of the two.")
    between = np.fmax(span, spans)
    left, right = (np.nan_to_num(_numbers(design, f"overhang_{side}")) for side in ("left", "right"))
    length = left + between + right
    reach = length * (1 + _ROUNDING)

    def off(row: int, distance: float) -> str:
        typed, whole = (format_figure(each, "distance", design.units) for each in (distance, length[row]))
        return f"{typed} is off the member, which is {whole} long. Measure from its left end, with any overhang."

    for name, column in design.coded.items():
        if not isinstance(column.items[0], AppliedLoads | Zones):
            continue
        for row in np.flatnonzero(firsts & (_by_row(design, name) > reach)).tolist():
            for index, item in enumerate(_placed(column.items[column.codes[row]])):
                if (end := _end_of(item)) > reach[row]:
                    key = "at" if item.start == item.end else "to" if end == item.end else "from"
                    yield Misfit(row, name, off(row, end), index, key)
    station = _numbers(design, "station")
    for row in np.flatnonzero((station > reach) & (design.series < 0)).tolist():
        yield Misfit(row, "station", off(row, station[row]))
    ends = {side: _numbers(design, f"{side}_length") for side in ("left", "right")}
    too_long = np.nansum(list(ends.values()), axis=0) > between * (1 + _ROUNDING)
    for row in np.flatnonzero(firsts & too_long).tolist():
        side = "left" if np.isnan(ends["right"][row]) else "right"
        yield Misfit(row, f"{side}_length", "the left and right zones are together longer than the span. Shorten them.")
    if (zones := design.coded.get("zones")) is not None:
        has_ends = ~np.isnan(np.fmax(*ends.values()))
        for row in np.flatnonzero(firsts & (zones.codes >= 0) & has_ends).tolist():
            inner = left[row] + ends["left"][row], left[row] + between[row] - ends["right"][row]
            yield from _under_an_end_zone(row, _placed(zones.items[zones.codes[row]]), *inner)


def _under_an_end_zone(row: int, zones: tuple[Zone, ...], left_to: float, right_from: float) -> Iterator[Misfit]:
    parts = {(zone.field, zone.part) for zone in zones}
    for index, zone in enumerate(zones):
        reaches = {"left": zone.start < left_to * (1 - _ROUNDING), "right": zone.end > right_from * (1 + _ROUNDING)}
        for side in reaches if not zone.part else ():
            if reaches[side] and (zone.field, side) in parts:
                message = f"this overlaps the {side} zone. End one where the other starts."
                yield Misfit(row, "zones", message, index, zone.field)


def _numbers(design: Design, name: str) -> NDArray[np.float64]:
    return design.numbers.get(name, np.full(len(design.cases), np.nan))


def _by_row(design: Design, name: str) -> NDArray[np.float64]:
    """How far the spans, loads or zones of each row reach."""
    if name not in design.coded:
        return np.full(len(design.cases), np.nan)
    column = design.coded[name]
    reaches = [
        sum(value.lengths) if isinstance(value, Lengths) else max(map(_end_of, _placed(value)), default=0)
        for value in column.items
    ]
    return np.array([*reaches, np.nan])[column.codes]


def _placed(value: Any) -> tuple[Any, ...]:
    return value.loads if isinstance(value, AppliedLoads) else tuple(value.zones)


def _end_of(item: Any) -> float:
    return float(item.end if math.isfinite(item.end) else item.start)
