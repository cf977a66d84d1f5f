"""Members set up for statics: their spans, their loads by kind, and the factors of their combinations."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from frpcheck.evaluation.along.facts import figures, typed_figures, typed_items, worked_out
from frpcheck.evaluation.along.stretches import PART_LENGTHS, Stretches
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Rows, Table
from frpcheck.language.columns import Column, Gap, Gaps, Mask, both, limited, merged, settle, spread
from frpcheck.language.functions import Floats
from frpcheck.rulebook.model import Form
from frpcheck.solvers.statics.beams import Beams, PlacedLoads
from frpcheck.solvers.statics.extremes import Loading
from frpcheck.solvers.statics.positions import NEAR, Ints, Segments

_CASES_AT_A_TIME = 500_000
"""Pieces times arrangements times combinations, which bounds the memory."""
_SUPPORTS = ("simple", "one_end_continuous", "both_ends_continuous", "cantilever")


class Loads:
    """The facts that a statics rule gives, for a table that is already split into its combinations."""

    def __init__(self, evaluator: Evaluator, form: Form) -> None:
        self.evaluator, self.table, self.form = evaluator, evaluator.table, form
        self.columns: Mapping[str, Column] = worked_out(form.facts, evaluator)
        self.kinds = evaluator.book.vocabulary.load_kinds

    def fact(self, name: str) -> Floats:
        return figures(self.columns[name], self.table.size)

    def lacking(self, rows: Mask) -> Gaps:
        """What keeps a load case from being analyzed, in all the rows of its combinations."""
        gaps = self.columns["is_described"].gaps
        for symbol in self.kinds:
            acts = settle(self.fact(f"{symbol}_factor") != 0)
            gaps = merged(gaps, limited(self.columns[f"{symbol}_uniform"].gaps, acts))
        for part, name in PART_LENGTHS.items() if "zones" in self.table.inputs else ():
            has_part = [
                bool(zones) and any(zone.part == part for zone in zones.zones)
                for zones in typed_items(self.table, "zones")
            ]
            gaps = merged(gaps, {Gap("missing", name): settle(has_part & np.isnan(typed_figures(self.table, name)))})
        cases = replace(self.table, member=case_of_rows(self.table))
        return {gap: cases.in_any_case(some) for gap, mask in gaps.items() if (some := both(mask, rows)) is not False}

    def batches(self, rows: Mask) -> Iterator["Analysis"]:
        """The load cases in these rows, as many at a time as there is room for."""
        wanted = np.flatnonzero(spread(rows, self.table.size))
        _, first, counts = np.unique(case_of_rows(self.table)[wanted], return_index=True, return_counts=True)
        first = wanted[first]
        lengths, applied = (typed_items(self.table.take(first), name) for name in ("span_lengths", "applied"))
        pieces = [
            2 * len(spans.lengths if spans else "1") + 2 * len(placed.loads if placed else ())
            for spans, placed in zip(lengths, applied, strict=True)
        ]
        order = np.argsort(counts, kind="stable")
        arrangements = 8
        batch = np.cumsum((counts * pieces * arrangements)[order]) // _CASES_AT_A_TIME + counts[order] * order.size
        for some in np.split(order, np.flatnonzero(np.diff(batch)) + 1) if order.size else ():
            yield Analysis(self, first[some, None] + np.arange(counts[some[0]]))


def case_of_rows(table: Table) -> Rows:
    """A number for each load case of the design, which its combinations share."""
    case: Rows = np.cumsum((np.diff(table.member, prepend=-1) != 0) | (np.diff(table.design_row, prepend=-1) != 0)) - 1
    return case


class Analysis:
    def __init__(self, loads: Loads, rows: Rows) -> None:
        """`rows` is by member and combination."""
        self.loads, self.rows = loads, rows
        table = replace(loads.table.take(rows[:, 0]), member=np.arange(len(rows)))
        self.members = Evaluator(table, loads.evaluator.basis, loads.evaluator.preferred)
        self.kinds = [kind for kind in loads.kinds.values() if loads.fact(f"{kind.symbol}_factor")[rows].any()]
        self.segments = segments_of(table)
        self.stretches = Stretches(self.members, self.segments, loads.form.section_facts, self.in_segment)

    def fact(self, name: str) -> Floats:
        """For each member."""
        return self.loads.fact(name)[self.rows[:, 0]]

    @cached_property
    def beams(self) -> Beams:
        symbols = [kind.symbol for kind in self.kinds]
        placed = [
            (member, symbols.index(load.kind), load.start, load.end, load.force, load.line)
            for member, applied in enumerate(typed_items(self.members.table, "applied"))
            for load in (applied.loads if applied else ())
            if load.kind in symbols
        ]
        member, kind, start, end, force, line = np.array(placed, np.float64).reshape(-1, 6).T
        length = self.segments.member_lengths[member.astype(np.int64)]
        loads = PlacedLoads(
            member.astype(np.int64),
            kind.astype(np.int64),
            np.minimum(start, length),
            np.minimum(end, length),
            force,
            line,
        )
        uniform = np.column_stack([self.fact(f"{symbol}_uniform") for symbol in symbols])
        segments = self.segments
        # An overhang that lies wholly on its support puts its load straight into it.
        is_borne = (segments.free_end != 0) & (
            segments.end - segments.start <= self.fact("support_face")[segments.member]
        )
        return Beams(
            segments,
            uniform[segments.member] * ~is_borne[:, None],
            loads,
            np.array([kind.by_span for kind in self.kinds]),
        )

    def factors(self, use: str) -> Floats:
        """By member, combination and kind."""
        return np.stack([self.loads.fact(f"{kind.symbol}_{use}")[self.rows] for kind in self.kinds], axis=-1)

    @cached_property
    def service_kinds(self) -> list[str]:
        factors = self.factors("service")
        return [kind.symbol for index, kind in enumerate(self.kinds) if factors[..., index].any()]

    @cached_property
    def strength(self) -> Loading:
        return Loading(self.beams, self.factors("factor"))

    @cached_property
    def held_ends(self) -> tuple[Ints, Ints]:
        """At each segment's left and right: 0 if nothing goes on from it, 1 for an overhang and 2 for a span."""
        segments = self.segments
        follows = np.diff(segments.member, prepend=-1) == 0
        kind = np.where(segments.free_end == 0, 2, 1)
        return np.roll(kind, 1) * follows, np.roll(kind * follows, -1)

    def in_segment(self, table: Table, segment: Ints) -> Table:
        """Each span or overhang is to the rules what a member of one span is. An overhang gives no continuity."""
        left, right = (ends[segment] for ends in self.held_ends)
        is_free = self.segments.free_end[segment] != 0
        support = np.where(is_free, 3, left // 2 + right // 2)
        length = (self.segments.end - self.segments.start)[segment]
        faces = self.fact("support_face")[self.segments.member[segment]] * np.where(is_free, 1, 2)
        kinds = np.array([table.pool.code(kind) for kind in ("span", "overhang")])
        table = table.with_input("span", length).with_input("span_kind", kinds[(is_free & (left + right > 0)) * 1])
        table = table.with_input("support", np.array([table.pool.code(name) for name in _SUPPORTS])[support])
        return table.with_input("clear_span", length - faces, settle(faces > 0)) if faces.any() else table

    @cached_property
    def shear_limits(self) -> tuple[Floats, Floats, Floats, Floats]:
        """For each side: its segment's left support face, the critical sections left and right, and the right face."""
        stretches, segments, beams = self.stretches, self.segments, self.beams
        segment = stretches.segment[stretches.sides // 2]
        member, free, start, end = (
            part[segment] for part in (segments.member, segments.free_end, segments.start, segments.end)
        )
        middle = np.where(free == 0, (start + end) / 2, np.where(free > 0, end, start))
        sits = self.fact("sits_on_supports")[member]
        # A load at the very face is borne by a support under it, and not by one that the member hangs from.
        face = np.maximum(
            self.fact("support_face")[member] - (1 - sits) * 8 * NEAR * segments.member_lengths[member], 0
        )
        depth = stretches.fact("depth") * sits
        left_face, right_face = (
            np.minimum(start + face * (free >= 0), middle),
            np.maximum(end - face * (free <= 0), middle),
        )
        left, right = (
            np.minimum(left_face + depth * (free >= 0), middle),
            np.maximum(right_face - depth * (free <= 0), middle),
        )
        return (
            left_face,
            np.where(beams.is_even(segment, left_face, left), left, left_face),
            np.where(beams.is_even(segment, right_face, right), right, right_face),
            right_face,
        )


def segments_of(table: Table) -> Segments:
    one_span, left, right = (
        np.nan_to_num(typed_figures(table, name)).tolist() for name in ("span", "overhang_left", "overhang_right")
    )
    found = []
    for member, (spans, support) in enumerate(
        zip(typed_items(table, "span_lengths"), typed_items(table, "support"), strict=True)
    ):
        free_end = int(not spans and support == "cantilever")
        parts = [
            (left[member], -1),
            *((span, free_end) for span in (spans.lengths if spans else [one_span[member]])),
            (right[member], 1),
        ]
        parts = [part for part in parts if part[0] > 0]
        bounds = pairwise(accumulate((length for length, _ in parts), initial=0.0))
        found += [(member, *ends, free) for ends, (_, free) in zip(bounds, parts, strict=True)]
    member_of, start, end, free_ends = np.array(found).T
    return Segments(member_of.astype(np.int64), start, end, free_ends.astype(np.int64))
