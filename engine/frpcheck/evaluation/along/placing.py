"""Gives effects that were typed, or read from a force table, the bars of the zone that they act in.

A case with a station has that station's bars, and cases are added between the stations of one combination wherever a
zone ends or bars are cut off. Where nothing says what acts in a zone, the nearest case is tried there as a guess,
and so is what acts as far from the span's other end.
"""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from frpcheck.basics.figures import format_figure
from frpcheck.evaluation.along.analysis import segments_of
from frpcheck.evaluation.along.facts import figures, typed_codes, typed_figures, typed_items, worked_out
from frpcheck.evaluation.along.stretches import FACES, PART_LENGTHS, Stretches
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Input, Rows, Table, joined
from frpcheck.language.columns import Gap, Mask, at, settle, spread
from frpcheck.language.functions import Floats
from frpcheck.rulebook.model import Rule
from frpcheck.solvers.statics.positions import Flags, Ints, each_between

_NEAR = 1e-6
_ANY_LENGTH = 1e6
"""Stands in for a length that is not given. The zones are then told apart, and no case is placed in one."""


class _Cases(NamedTuple):
    source: Rows
    stretch: Ints
    x: Floats
    """NaN for a case as it was given."""
    is_guess: Flags
    cut_face: Ints
    """The face whose bars are cut off, or -1."""

    def some(self, items: Ints | Flags) -> "_Cases":
        return _Cases._make(part[items] for part in self)


def _cases(
    source: Rows, stretch: Ints, x: Floats | float = np.nan, is_guess: Flags | bool = False, cut_face: Ints | int = -1
) -> _Cases:
    return _Cases(source, stretch, *(np.broadcast_to(each, source.size) for each in (x, is_guess, cut_face)))


def placed_in_zones(evaluator: Evaluator, rule: Rule, rows: Mask) -> Table:
    wanted = spread(rows, evaluator.size)
    placing = _Placing(evaluator, rule, np.flatnonzero(wanted))
    others = np.flatnonzero(~wanted)
    parts = [placing.table_of_cases(), *([(evaluator.table.take(others), others)] if others.size else [])]
    return joined(evaluator.table, parts, np.arange(evaluator.size))


class _Placing:
    def __init__(self, evaluator: Evaluator, rule: Rule, rows: Rows) -> None:
        self.evaluator, whole, form = evaluator, evaluator.table, rule.forms[evaluator.system]
        table, self.unplaced_by = _with_lengths(whole.take(rows))
        station = np.where(self.unplaced_by == "station", typed_figures(table, "station"), np.nan)
        facts = worked_out(form.facts, evaluator)
        self.unplaced_by[figures(facts["is_by_coefficients"], whole.size)[rows] != 0] = "span_lengths"
        run = _runs(table, station)
        order = np.lexsort((station, run))
        self.rows, self.run, self.x, self.unplaced_by = rows[order], run[order], station[order], self.unplaced_by[order]
        self.first = np.flatnonzero(np.diff(self.run, prepend=-1))
        self.last = np.append(self.first[1:], rows.size) - 1
        runs = replace(table.take(order[self.first]), member=np.arange(self.first.size))
        self.stretches = Stretches(
            Evaluator(runs, evaluator.basis, evaluator.preferred), segments_of(runs), form.section_facts
        )
        self.moment = figures(facts["moment"], whole.size)[self.rows]

    def cases(self) -> _Cases:
        stretches = self.stretches
        own = (np.searchsorted(stretches.member, self.run), np.searchsorted(stretches.member, self.run, "right") - 1)
        row, stretch = each_between(*own)
        x, near = self.x[row], _NEAR * stretches.segments.member_lengths[self.run[row]]
        start, end = (
            stretches.start[stretch] - near,
            np.where(stretch == own[1][row], np.inf, stretches.end[stretch] + near),
        )
        is_there = (x >= start) & (x <= end)
        is_nearest = (
            np.isnan(x)
            | ((row == self.first[self.run[row]]) & (x > end))
            | ((row == self.last[self.run[row]]) & (x < start))
        )
        image = self._image(self.run[row], x)
        is_nearest |= (image >= start) & (image <= end) & ~is_there & self._is_unreached(self.run[row], image)
        found = [_cases(row[is_there], stretch[is_there]), _cases(row[is_nearest], stretch[is_nearest], is_guess=True)]
        found.append(self._without_short_bars(found[0]))
        inner = np.flatnonzero(np.diff(stretches.member, prepend=-1) == 0)
        for side in (inner - 1, inner):
            found.append(self._between(stretches.member[inner], stretches.start[inner], side, np.full(inner.size, -1)))
        cutoffs = stretches.cutoffs
        found.append(
            self._between(
                stretches.member[cutoffs.going_on // 2], cutoffs.inward, cutoffs.going_on // 2, cutoffs.going_on % 2
            )
        )
        return _Cases._make(map(np.concatenate, zip(*found, strict=True)))

    def _without_short_bars(self, cases: _Cases) -> _Cases:
        """A peak again, on the bars that go on, if they can carry it and the others are cut off too near to count."""
        peaks = cases.some(self._is_peak[cases.source])
        moment = self.moment[peaks.source]
        short, going_on = self.stretches.unanchored(2 * peaks.stretch + (moment < 0), self.x[peaks.source], abs(moment))
        can_carry = abs(moment[short]) <= self.stretches.fact("strength")[going_on] if short.size else short
        row = peaks.source[short[can_carry]]
        return _cases(row, going_on[can_carry] // 2, self.x[row])

    @cached_property
    def _is_peak(self) -> Flags:
        every, is_peak = np.arange(self.rows.size), ~np.isnan(self.x)
        for other in (np.maximum(every - 1, self.first[self.run]), np.minimum(every + 1, self.last[self.run])):
            is_peak &= np.sign(self.moment) * self.moment[other] <= abs(self.moment)
        return is_peak

    def _image(self, run: Ints, x: Floats) -> Floats:
        """As far from the other end of a single span, and NaN in any other member."""
        segments = self.stretches.segments
        is_one_span = np.bincount(segments.member, 1 + abs(segments.free_end)) == 1
        return np.where(is_one_span[run], segments.member_lengths[run] - x, np.nan)

    def _is_unreached(self, run: Ints, x: Floats) -> Flags:
        near = _NEAR * self.stretches.segments.member_lengths[run]
        is_beyond: Flags = (x < self.x[self.first[run]] - near) | (x > self.x[self.last[run]] + near)
        return is_beyond

    def _between(self, run: Ints, x: Floats, stretch: Ints, cut_face: Ints) -> _Cases:
        """Each from the last station before it. One that falls on a station is needed only for a cut-off."""
        is_guess = self._is_unreached(run, x)
        x = np.where(is_guess, self._image(run, x), x)
        asked, row = each_between(self.first[run], self.last[run] - 1)
        near = _NEAR * self.stretches.segments.member_lengths[run[asked]] * np.where(cut_face[asked] < 0, 1, 0)
        holds = (self.x[row] + near < x[asked]) & (x[asked] <= self.x[row + 1] - near)
        asked = asked[holds]
        return _cases(row[holds], stretch[asked], x[asked], is_guess[asked], cut_face[asked])

    def table_of_cases(self) -> tuple[Table, Rows]:
        cases, whole = self.cases(), self.evaluator.table
        cases = cases.some(np.lexsort((cases.stretch, self.rows[cases.source])))
        source, is_added, is_cut = self.rows[cases.source], ~np.isnan(cases.x), cases.cut_face >= 0
        table = self.stretches.with_bars(whole.take(source), self.stretches.callouts[cases.stretch])
        for name in whole.inputs if is_added.any() else ():
            if self.evaluator.book.vocabulary.quantities[name].is_load:
                values = self._interpolated(typed_figures(whole, name)[self.rows], cases)
                table = table.with_input(name, values, settle(is_added & ~np.isnan(values)))
        if is_added.any():
            table = table.with_input("station", cases.x, settle(is_added))
        if is_cut.any():
            faces = np.array([whole.pool.code(face) for face in FACES])[cases.cut_face]
            table = table.with_input("face", faces, settle(is_cut)).with_input(
                "purpose", whole.pool.code("cut-off"), settle(is_cut)
            )
        is_named = settle(np.bincount(cases.source)[cases.source] > 1)
        table = table.with_input("zone", self._names(cases))
        has_guesses = np.bincount(cases.source, cases.is_guess)[cases.source] > 0
        wanted = {
            Gap("missing", name): settle(self.unplaced_by[cases.source] == name)
            for name in set(self.unplaced_by.tolist())
        }
        solved = {
            **table.solved,
            "l_to_cutoff": self._bar_lengths(cases),
            "interpolated": Input(is_added * 1.0, True),
        }
        guesses = (source + 1) * (has_guesses & (cases.is_guess | ~is_added))
        return replace(
            table, naming={**table.naming, "zone": is_named}, solved=solved, guesses=guesses, wanted=wanted
        ), source

    def _interpolated(self, values: Floats, cases: _Cases) -> Floats:
        """The greater in size of the straight line and the parabolas through the stations on either side."""
        row, x, run = cases.source, cases.x, self.run[cases.source]
        after = np.minimum(row + 1, self.last[run])
        with np.errstate(all="ignore"):
            slope = (values[after] - values[row]) / (self.x[after] - self.x[row])
            straight = values[row] + slope * (x - self.x[row])
            best: Floats = straight
            for third in (np.maximum(row - 1, self.first[run]), np.minimum(row + 2, self.last[run])):
                bend = ((values[third] - values[row]) / (self.x[third] - self.x[row]) - slope) / (
                    self.x[third] - self.x[after]
                )
                curved = straight + bend * (x - self.x[row]) * (x - self.x[after])
                best = np.where(np.isfinite(curved) & (abs(curved) > abs(best)), curved, best)
        return best

    def _bar_lengths(self, cases: _Cases) -> Input:
        """From each peak of moment to the nearest cut-off, where the bars that go on could not carry it alone."""
        moment = self.moment[cases.source]
        length = np.full(moment.size, np.inf)
        for distance, beyond in self.stretches.to_cutoffs(2 * cases.stretch + (moment < 0), self.x[cases.source]):
            if (beyond >= 0).any():
                is_needed = abs(moment) > self.stretches.fact("strength")[beyond]
                length = np.where(is_needed, np.minimum(length, distance), length)
        is_as_given = np.isnan(cases.x) & ~cases.is_guess
        return Input(length, settle(self._is_peak[cases.source] & is_as_given & np.isfinite(length)))

    def _names(self, cases: _Cases) -> Ints:
        stretches, table = self.stretches, self.evaluator.table
        traits = np.column_stack(
            [
                stretches.callouts[cases.stretch],
                cases.cut_face,
                np.nan_to_num(cases.x, nan=-1),
                cases.stretch - np.searchsorted(stretches.member, stretches.member[cases.stretch]),
            ]
        )
        distinct, kind = np.unique(traits, axis=0, return_inverse=True)
        names = []
        for *callouts, cut_face, x, number in distinct.tolist():
            bars = ", ".join(str(table.pool.items[int(code)]) for code in callouts if code)
            place = f"at {format_figure(x, 'distance', table.system)} " if x >= 0 else ""
            cut = f"cut-off of {FACES[int(cut_face)]} bars " if cut_face >= 0 else ""
            names.append(table.pool.code(f"{cut}{place}in length {number + 1:.0f} ({bars})"))
        codes: Ints = at(np.array(names), kind.ravel())
        return codes


def _with_lengths(table: Table) -> tuple[Table, np.ndarray]:
    """With a stand-in for each length that is missing, and for each row the field that would place its case."""
    wanted = np.full(table.size, "station", object)
    zones = [each.zones for each in typed_items(table, "zones")]
    span = np.fmin(typed_figures(table, "frame_length"), np.inf)
    span = np.where(np.isinf(span), typed_figures(table, "span"), span)
    is_open = np.isnan(span) & (typed_codes(table, "span_lengths") == 0)
    span = np.where(np.isnan(span), _ANY_LENGTH, span)
    for part, name in PART_LENGTHS.items():
        has_part = np.array([any(zone.part == part for zone in each) for each in zones])
        is_absent = has_part & np.isnan(typed_figures(table, name))
        wanted[has_part & is_open & (part == "right")] = "span"
        wanted[is_absent] = name
        table = table.with_input(name, span / 4, settle(is_absent)) if is_absent.any() else table
    return table.with_input("span", span), wanted


def _runs(table: Table, station: Floats) -> Ints:
    """A number for each set of cases that are one loading at several stations. Any other case is a set of its own."""
    series = np.nan_to_num(typed_figures(table, "series"), nan=-1)
    traits = [
        table.member,
        series,
        typed_codes(table, "combination"),
        np.where(np.isnan(station), np.arange(table.size), -1),
    ]
    run = np.unique(np.column_stack(traits), axis=0, return_inverse=True)[1].ravel()
    # Typed cases that share a station are several loadings, and nothing says which goes with which.
    _, place, counts = np.unique(
        np.column_stack([run, np.nan_to_num(station)]), axis=0, return_inverse=True, return_counts=True
    )
    is_mixed = np.isin(run, run[(counts[place.ravel()] > 1) & (series < 0)])
    runs: Ints = np.unique(np.where(is_mixed, -1 - np.arange(table.size), run), return_inverse=True)[1]
    return runs
