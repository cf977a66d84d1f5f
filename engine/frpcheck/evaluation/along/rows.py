"""Makes a row of the table for each critical section of the members that are analyzed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from frpcheck.basics.combinations import factors_in
from frpcheck.basics.figures import format_figure
from frpcheck.basics.text import listed
from frpcheck.evaluation.along.analysis import Analysis, Loads, case_of_rows
from frpcheck.evaluation.along.critical import CriticalSections
from frpcheck.evaluation.along.facts import typed_codes, typed_figures, typed_items
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Input, Rows, Table, joined
from frpcheck.language.columns import Mask, both, either, negate, settle, spread, unknown, without
from frpcheck.language.functions import Floats
from frpcheck.rulebook.model import Rule
from frpcheck.solvers.statics.beams import DEFLECTION, MOMENT, SHEAR
from frpcheck.solvers.statics.extremes import Extreme
from frpcheck.solvers.statics.positions import Ints

_WHAT = {
    "shear": "shear with the {face} in tension",
    "deflection": "deflection",
    "cut-off": "cut-off of {face} bars",
    "anchorage": "anchorage of {face} bars",
}


def with_critical_sections(evaluator: Evaluator, rule: Rule, rows: Mask) -> Table:
    """A case with typed effects, or a load that the analysis leaves out, keeps its own rows too, to be checked."""
    table, quantities = evaluator.table, evaluator.book.vocabulary.quantities
    loads = Loads(evaluator, rule.forms[table.system])
    lacking = loads.lacking(rows)
    effects = [
        name for name in table.inputs if quantities[name].is_load and name not in evaluator.book.upstream(rule.node)
    ]
    keeps_its_rows: Mask = settle(loads.fact("leaves_a_load_out") != 0)
    for name in effects:
        keeps_its_rows = either(keeps_its_rows, table.inputs[name].present)
    bare = replace(table, inputs={name: given for name, given in table.inputs.items() if name not in effects})
    parts = [_of_sections(bare, analysis) for analysis in loads.batches(without(rows, unknown(lacking)))]
    if lacking:
        unsolved = np.flatnonzero(spread(unknown(lacking), table.size))
        waiting = _with_a_span(replace(bare, lacking=lacking).take(unsolved), True)
        for name, choice in (("purpose", "any"), ("span_kind", "span")):
            waiting = waiting.with_input(name, table.pool.code(choice))
        parts.append((waiting, unsolved))
    if (kept := np.flatnonzero(spread(either(negate(rows), keeps_its_rows), table.size))).size:
        parts.append((_with_a_span(table, rows).take(kept), kept))
    return joined(table, parts, case_of_rows(table))


def _with_a_span(table: Table, rows: Mask) -> Table:
    """Rules ask for a span and a support, which a design with span_lengths cannot give."""
    if "span_lengths" not in table.inputs:
        return table
    rows = both(rows, table.inputs["span_lengths"].present)
    longest = np.array([max(spans.lengths) if spans else np.nan for spans in typed_items(table, "span_lengths")])
    return table.with_input("span", longest, rows).with_input("support", table.pool.code("simple"), rows)


def _of_sections(table: Table, analysis: Analysis) -> tuple[Table, Rows]:
    critical, beams, pool = CriticalSections(analysis), analysis.beams, table.pool
    sets = list(critical)
    counts = [each.side.size for each in sets]
    side, place = np.concatenate([each.side for each in sets]), np.concatenate([each.place for each in sets])
    order = np.argsort(critical.segment[place], kind="stable")
    side, found = (
        side[order],
        Extreme._make(np.concatenate(parts)[order] for parts in zip(*(each.found for each in sets), strict=True)),
    )
    spare = np.concatenate([critical.is_spare(each) for each in sets])[order]
    purpose = np.where(spare, pool.code("zone"), np.repeat([pool.code(each.purpose) for each in sets], counts)[order])
    at_service = np.repeat([each.at_service for each in sets], counts)[order]
    place = place[order]
    member, segment = critical.member[place], critical.segment[place]
    source = analysis.rows[member, found.combination]

    state = beams.by_kind(found.piece, found.x, found.arrangement)
    factors = analysis.strength.factors[member, found.combination]
    # The sign of shear is immaterial, and one sign lets a claimed shear be held to the greatest.
    sense = np.where((state[..., SHEAR] * factors).sum(axis=1) < 0, -1, 1)
    solved: dict[str, Any] = {"embedment_available": critical.bar_length(side, found.x)}
    solved |= {name: by_segment[segment] for name, by_segment in _forces_at_supports(analysis).items()}
    stiffness = analysis.stretches.fact("stiffness")[side]
    flexibility = 1 / np.where(stiffness > 0, stiffness, np.nan)
    for index, kind in enumerate(analysis.kinds):
        solved[f"M_{kind.symbol}"] = state[:, index, MOMENT].copy()
        solved[f"V_{kind.symbol}"] = state[:, index, SHEAR] * sense
        solved[f"delta_gross_{kind.symbol}"] = -state[:, index, DEFLECTION] * flexibility
    if "zones" in table.inputs:
        solved |= _areas_at_supports(analysis, side, segment)
    loaded = beams.loaded_segments(found.piece, found.arrangement, factors != 0)
    rows = analysis.stretches.with_section(replace(table.take(source), member=member), side, place)
    rows = rows.with_input("purpose", purpose).with_input("station", found.x)
    rows = rows.with_input("section_name", _names(analysis, rows, segment, side % 2, at_service, side != place, loaded))
    results = {name: Input(data, True) for name, data in solved.items()}
    if "zones" in table.inputs:
        nearest = np.minimum(*(distance for distance, _ in analysis.stretches.to_cutoffs(side, found.x)))
        results["l_to_cutoff"] = Input(nearest, settle(np.isfinite(nearest)))
    return replace(rows, solved=results, spans=segment + 1, naming={"section_name": True}), source


def _forces_at_supports(analysis: Analysis) -> dict[str, Floats]:
    """For each segment, the greatest shear where it ends on a support with no span beyond, and its supports' uplift."""
    pushes, free = analysis.strength.support_forces(), analysis.segments.free_end
    is_simple = (np.array(analysis.held_ends) < 2) & (free == 0)
    left, right = pushes.min(axis=-1)
    goes_on = [held > 0 for held in analysis.held_ends]
    reactions = left + np.roll(right, 1) * goes_on[0], right + np.roll(left, -1) * goes_on[1]
    least = np.minimum(np.where(free < 0, 0, reactions[0]), np.where(free > 0, 0, reactions[1]))
    return {"V_simple_end": (pushes.max(axis=-1) * is_simple).max(axis=0), "R_uplift": np.maximum(-least, 0)}


def _areas_at_supports(analysis: Analysis, side: Ints, segment: Ints) -> dict[str, Any]:
    """The least area on this face at either end of the span, for ends that are simply supported and for others."""
    stretches, area = analysis.stretches, analysis.stretches.fact("area")
    ends = (np.searchsorted(stretches.segment, segment), np.searchsorted(stretches.segment, segment, "right") - 1)
    at_ends = np.array([area[2 * stretch + side % 2] for stretch in ends])
    is_held = np.array([held[segment] > 0 for held in analysis.held_ends])
    return {
        name: np.where(counted, at_ends, area[side]).min(axis=0)
        for name, counted in (("A_simple_end", ~is_held), ("A_continuous_end", is_held))
    }


def _names(analysis: Analysis, rows: Table, segment: Ints, *of_sections: Any) -> Ints:
    """Codes for names such as `span 1, bottom: 1.2D + 1.6L with live load on span 1`, no two alike in a member."""
    segments, member = analysis.segments, analysis.segments.member[segment]
    first = np.searchsorted(segments.member, np.arange(len(analysis.rows) + 1))
    shape = (np.diff(first) * 4 + (segments.free_end[first[:-1]] < 0) * 2 + (segments.free_end[first[1:] - 1] > 0))[
        member
    ]
    traits = [
        typed_codes(rows, "combination"),
        typed_codes(rows, "purpose"),
        segment - first[member],
        shape,
        *of_sections,
    ]
    kind = np.zeros(segment.size, np.int64)
    for trait in traits:
        values, codes = (
            (np.arange(trait.max() + 1), trait) if trait.max() < 1 << 12 else np.unique(trait, return_inverse=True)
        )
        kind = kind * values.size + codes
        kind = np.unique(kind, return_inverse=True)[1] if kind.max() > 1 << 40 else kind
    _, examples, kind = np.unique(kind, return_index=True, return_inverse=True)
    names = [_name(analysis, rows, *(int(trait[row]) for trait in traits)) for row in examples]
    codes = np.array([rows.pool.code(name.replace("{}", "")) for name in names])[kind]
    alike = _repeated(member, codes)
    stations, station = np.unique(typed_figures(rows, "station")[alike], return_inverse=True)
    places = [f" at {format_figure(x, 'distance', rows.system)}" for x in stations.tolist()]
    pairs, pair = np.unique(kind[alike] * len(places) + station, return_inverse=True)
    placed = (names[each // len(places)].replace("{}", places[each % len(places)]) for each in pairs.tolist())
    codes[alike] = np.fromiter(map(rows.pool.code, placed), np.int64)[pair]
    seen: Counter[tuple[int, int]] = Counter()
    for row in alike[_repeated(member[alike], codes[alike])].tolist():
        seen[key := (member[row], codes[row])] += 1
        if seen[key] > 1:
            codes[row] = rows.pool.code(f"{rows.pool.items[codes[row]]} ({seen[key]})")
    return codes


def _repeated(member: Ints, codes: Ints) -> Ints:
    """The rows that share their code with another of the same member."""
    _, alike, counts = np.unique(member * (codes.max(initial=0) + 1) + codes, return_inverse=True, return_counts=True)
    return np.flatnonzero(counts[alike] > 1)


def _name(
    analysis: Analysis,
    rows: Table,
    combination: int,
    purpose: int,
    number: int,
    shape: int,
    is_top: int,
    at_service: int,
    without_short_bars: int,
    loaded: int,
) -> str:
    """With `{}` where the distance goes, if another section would have the same name."""
    count, has_left, has_right = shape // 4, bool(shape & 2), bool(shape & 1)
    parts = [*["left"] * has_left, *map(str, range(1, count - has_left - has_right + 1)), *["right"] * has_right]
    loads = rows.pool.items[combination]
    if at_service:
        loads = "service " + " + ".join(symbol for symbol in factors_in(loads) if symbol in analysis.service_kinds)
    what = _WHAT.get(rows.pool.items[purpose], "{face}").format(face="top" if is_top else "bottom")
    what += " without the bars cut off nearby" * without_short_bars
    if count == 1:
        return f"{what}{{}}: {loads}"
    arranged = [
        kind.label
        for kind in analysis.kinds
        if kind.by_span and kind.symbol in factors_in(rows.pool.items[combination])
    ]
    on = [part for at, part in enumerate(parts) if loaded >> at & 1]
    arrangement = f" with {listed(arranged)} on {_places(on)}" if arranged and on else ""
    return f"{_places([parts[number]]).removeprefix('the ')}, {what}{{}}: {loads}{arrangement}"


def _places(parts: Sequence[str]) -> str:
    spans = [part for part in parts if part.isdigit()]
    named = [f"span{'s' * (len(spans) > 1)} {listed(spans)}"] if spans else []
    return listed([*named, *(f"the {part} overhang" for part in parts if not part.isdigit())])
