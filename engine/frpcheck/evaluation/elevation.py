"""One member along its length, for drawing: its supports, loads and bars, and its envelopes against its strength."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Literal, NamedTuple

import numpy as np

from frpcheck.basics.spans import AppliedLoad
from frpcheck.evaluation.along.analysis import Analysis, Loads
from frpcheck.evaluation.along.facts import typed_figures
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.group import Group
from frpcheck.evaluation.splits import split_cases
from frpcheck.language.columns import at, holds, spread, unknown, without
from frpcheck.language.functions import Floats
from frpcheck.language.interpret import interpret
from frpcheck.solvers.statics.positions import NEAR

_POINTS_IN_A_SEGMENT = 33


class Support(NamedTuple):
    x: float
    width: float
    kind: Literal["pinned", "fixed"]


class BarRun(NamedTuple):
    field: str
    start: float
    end: float
    callout: str


class Envelope(NamedTuple):
    """Factored effects at each `x`, which repeats where they jump. A strength has its effect's sign, or is 0."""

    x: Sequence[float]
    greatest: Sequence[float]
    least: Sequence[float]
    positive_strength: Sequence[float]
    negative_strength: Sequence[float]


class Elevation(NamedTuple):
    length: float
    supports: Sequence[Support]
    loads: Sequence[AppliedLoad]
    """Unfactored. The uniform dead load includes self-weight."""
    bars: Sequence[BarRun]
    moment: Envelope
    """Sagging is positive."""
    shear: Envelope
    """Between a support and its critical section it is held at the value that is checked."""


def elevation_of(group: Group, member: int) -> Elevation | None:
    """None for a member whose effects come from neither its own loads nor a table of stations."""
    rule = next((rule for rules in group.basis.candidates.values() for rule in rules if rule.along == "statics"), None)
    row = int(group.worst_row[member])
    if rule is None:
        return None
    form, base = rule.forms[group.table.system], group.base
    case = np.flatnonzero(group.typed.design_row == group.table.design_row[row])[:1]
    with np.errstate(all="ignore"):
        if not at(holds(interpret(dict(form.section_facts)["is_drawn"], base.restricted_to(row))), 0):
            return _from_stations(group, member, row)
    table = split_cases(group.typed.take(case), group.basis, base.preferred, before=rule.node)
    loads = Loads(Evaluator(table, group.basis, base.preferred), form)
    return None if loads.lacking(True) else _from_analysis(next(loads.batches(True)))


def _from_analysis(analysis: Analysis) -> Elevation:
    segments, stretches, strength = analysis.segments, analysis.stretches, analysis.strength
    length = float(segments.end[-1])
    beside = 8 * NEAR * length
    even = np.linspace(segments.start, segments.end, _POINTS_IN_A_SEGMENT)[1:-1].ravel()
    jumps = np.concatenate([analysis.beams.pieces.start, stretches.start, [length]])
    x = np.unique(np.concatenate([even, jumps - beside, jumps + beside]))
    x = x[(x > 0) & (x < length)]
    member = np.zeros(x.size, np.int64)
    bottom = 2 * stretches.at(member, x)
    sagging, hogging = (strength.greatest_moment(member, x, x, member + face).value for face in (1, -1))
    moment = _envelope(x, sagging, -hogging, *(stretches.fact("strength")[side] for side in (bottom, bottom + 1)))

    left_face, left, right, right_face = analysis.shear_limits
    shears, strengths = np.full((2, x.size), -np.inf), np.full((2, x.size), np.inf)
    for index, (sense, first, last) in enumerate(((1, left, right_face), (-1, left_face, right))):
        for side in (bottom, bottom + 1):
            checked = np.clip(x, first[side], last[side])
            checked += np.where(checked == x, 0, np.where(checked > x, beside, -beside))
            found = strength.greatest_shear(
                stretches.segment[side // 2], checked, checked, stretches.face_sign[side], sense
            )
            shears[index] = np.maximum(shears[index], found.value)
            available = np.where(np.isfinite(found.value), stretches.fact("shear_strength")[side], np.inf)
            strengths[index] = np.minimum(strengths[index], available)
    shear = _envelope(x, shears[0], -shears[1], *strengths)
    return Elevation(
        length, list(_supports(analysis)), list(_loads(analysis, length)), list(_bars(analysis)), moment, shear
    )


def _envelope(x: Floats, *curves: Floats) -> Envelope:
    greatest, least, positive, negative = (np.nan_to_num(curve, posinf=0, neginf=0) for curve in curves)
    return Envelope(*(curve.tolist() for curve in (x, greatest, least, positive, -negative)))


def _supports(analysis: Analysis) -> Iterator[Support]:
    segments, width = analysis.segments, 2 * float(analysis.fact("support_face")[0])
    spans = segments.free_end == 0
    for x in np.unique([segments.start[spans], segments.end[spans]]).tolist():
        yield Support(x, width, "pinned")
    if not spans.any():
        yield Support(0, width, "fixed")


def _loads(analysis: Analysis, length: float) -> Iterator[AppliedLoad]:
    for kind in analysis.kinds:
        if line := float(analysis.fact(f"{kind.symbol}_uniform")[0]):
            yield AppliedLoad(kind.symbol, 0, length, line=line)
    for load in applied.loads if (applied := analysis.members.value_at("applied", 0)) else ():
        yield AppliedLoad(load.kind, min(load.start, length), min(load.end, length), load.force, load.line)


def _bars(analysis: Analysis) -> Iterator[BarRun]:
    stretches = analysis.stretches
    for field in stretches.fields:
        along = zip(stretches.callouts_in(field), stretches.start.tolist(), stretches.end.tolist(), strict=True)
        for callout, run in groupby(along, key=lambda stretch: stretch[0]):
            parts = list(run)
            if callout and callout.layers:
                yield BarRun(field, parts[0][1], parts[-1][2], str(callout))


def _from_stations(group: Group, member: int, worst: int) -> Elevation | None:
    """The frames of the member that are as long as the one that governs, at the stations of the force table."""
    rows = np.array(group.table.rows_of(member))
    table = group.table.take(np.append(rows, worst))
    x, frame = typed_figures(table, "station")[:-1], np.nan_to_num(typed_figures(table, "frame_length"))
    places, place = np.unique(x, return_inverse=True)
    is_shown = (frame[:-1] == frame[-1]) & ~np.isnan(x)
    if np.unique(x[is_shown]).size < 3 or not spread(at(group.base.applies("face_sign").data, rows), rows.size).all():
        return None

    def along(name: str, reduce: np.ufunc, where: str, face: int = 0) -> Floats:
        (data, gaps), flag = group.base.column(name), group.base.column(where)
        counted = spread(at(without(holds(flag), unknown(gaps)), rows), rows.size) & is_shown
        if face:
            counted &= spread(at(group.base.column("face_sign").data, rows), rows.size) == face
        found = np.full(places.size, np.nan)
        reduce.at(found, place[counted], spread(at(data, rows), rows.size)[counted])
        return found[np.isin(places, x[is_shown])]

    def filled(values: Floats) -> Floats:
        known = ~np.isnan(values)
        return np.interp(shown, shown[known], values[known]) if known.any() else values

    shown = np.unique(x[is_shown])
    moments = (along("M_u", reduce, "at_strength") for reduce in (np.fmax, np.fmin))
    strengths = (filled(along("phi_M_n", np.fmin, "at_strength", face)) for face in (1, -1))
    shears = (along("V_u", reduce, "at_shear") for reduce in (np.fmax, np.fmin))
    shear_strength = filled(along("phi_V_n", np.fmin, "at_shear"))
    length = max(float(frame[-1]), float(shown[-1]))
    return Elevation(
        length,
        [],
        [],
        [],
        _envelope(shown, *moments, *strengths),
        _envelope(shown, *shears, shear_strength, shear_strength),
    )
