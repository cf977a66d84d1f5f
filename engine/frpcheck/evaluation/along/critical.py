"""Finds the sections of analyzed members at which each check can govern.

Strength is constant along a stretch, so only the extremes of each stretch matter, and only the worst of those
that have one section. Development is worked at every peak, under every point load and wherever bars end.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from frpcheck.evaluation.along.analysis import Analysis
from frpcheck.language.functions import Floats
from frpcheck.solvers.statics.beams import DEFLECTION, SLOPE
from frpcheck.solvers.statics.extremes import Extreme, Loading
from frpcheck.solvers.statics.positions import NEAR, Flags, Ints, best_of_each

_TIE = 1 + 1e-9
_DEFLECTS_MORE = 1.001


class Sections(NamedTuple):
    purpose: str
    """A choice of the quantity `purpose`."""
    side: Ints
    """Whose bars are counted."""
    place: Ints
    """The side that gives the span and all else."""
    found: Extreme
    at_service: bool = False

    def some(self, items: Ints | Flags) -> "Sections":
        return self._replace(side=self.side[items], place=self.place[items], found=self.found.some(items))


class CriticalSections:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.stretches, self.segments = analysis, analysis.stretches, analysis.segments
        stretch = self.stretches.sides // 2
        self.member, self.segment = self.stretches.member[stretch], self.stretches.segment[stretch]
        self.start, self.end = self.stretches.start[stretch], self.stretches.end[stretch]
        self.near = 4 * NEAR * self.segments.member_lengths[self.member]
        self.nil = analysis.fact("least_moment")[self.member]

    def __iter__(self) -> Iterator[Sections]:
        peaks, others = self._peaks()
        yield peaks
        yield others
        yield from self._anchorages(peaks)
        yield from self._shears()
        yield from self._service()

    def _moments(self, purpose: str, loading: Loading, side: Ints, start: Floats, end: Floats) -> Sections:
        found = loading.greatest_moment(self.member[side], start, end, self.stretches.face_sign[side])
        return Sections(purpose, side, side, found, purpose == "service")

    def _pulled(self, sections: Sections) -> Sections:
        return sections.some(sections.found.value > self.nil[sections.side])

    def _peaks(self) -> tuple[Sections, Sections]:
        """The local peaks of the factored envelope, and the greatest moment on any bars that have no greater peak."""
        sides = self.stretches.sides
        # A span hogs at both ends, so a stretch that crosses its middle is searched in two halves.
        middle = np.clip(((self.segments.start + self.segments.end) / 2)[self.segment], self.start, self.end)
        side = np.repeat(np.append(sides[::2], sides[1::2]), 2)
        is_second = np.arange(side.size) % 2 == 1
        start, end = (
            np.where(is_second, middle[side], self.start[side]),
            np.where(is_second, self.end[side], middle[side]),
        )
        side, start, end = (part[end - start > self.near[side]] for part in (side, start, end))
        halves = self._moments("peak", self.analysis.strength, side, start, end)
        value, x = halves.found.value, halves.found.x
        follows = np.append(False, (np.diff(self.member[side]) == 0) & (np.diff(side % 2) == 0))
        rises_left = follows & (x <= start + self.near[side]) & (np.roll(value, 1) > value * _TIE)
        rises_right = np.roll(follows, -1) & (x >= end - self.near[side]) & (np.roll(value, -1) > value * _TIE)
        section, is_peak = self.stretches.section[side], ~(rises_left | rises_right)
        repeats = (
            follows & np.roll(is_peak, 1) & (section == np.roll(section, 1)) & (x - np.roll(x, 1) <= self.near[side])
        )
        greatest = best_of_each(section, value * np.where(is_peak, _TIE**2, 1))
        others = halves.some(greatest[~is_peak[greatest]])._replace(purpose="zone")
        return self._pulled(halves.some(is_peak & ~repeats)), self._pulled(others)

    def bar_ends(self, side: Ints) -> tuple[Floats, Floats]:
        """Where a side's bars end. Those that run into a cantilever's support have no end that is known."""
        analysis, segments = self.analysis, self.segments
        ends = []
        for step, (x, beyond) in zip((-1, 1), self.stretches.bar_ends, strict=True):
            member = self.member[side]
            outermost = np.searchsorted(segments.member, member, "left" if step < 0 else "right") - (step > 0)
            free = segments.free_end[outermost]
            past = np.where(free == -step, np.inf, analysis.fact("support_face")[member] * (free == 0))
            ends.append(x[side] + step * (past - analysis.fact("end_cover")[member]) * (beyond[side] < 0))
        return ends[0], ends[1]

    def bar_length(self, side: Ints, x: Floats) -> Floats:
        left, right = self.bar_ends(side)
        return np.maximum(np.minimum(x - left, right - x), 0)

    def _anchorages(self, peaks: Sections) -> Iterator[Sections]:
        strength, cutoffs = self.analysis.strength, self.stretches.cutoffs
        reach = np.minimum(cutoffs.x, cutoffs.inward), np.maximum(cutoffs.x, cutoffs.inward)
        cut = self._moments("cut-off", strength, cutoffs.going_on, *reach)
        inner = self._moments("cut-off", strength, cutoffs.going_on, cutoffs.inward, cutoffs.inward)
        # Bars that end on the way up to a peak were never needed there, and the others are checked nearer to it.
        is_rising = (abs(cut.found.x - cutoffs.x) <= self.near[cut.side]) & (cut.found.value > inner.found.value * _TIE)
        yield self._pulled(cut.some(~is_rising))
        yield self._on_bars_that_go_on(peaks)._replace(purpose="anchorage")
        # Under a point load the moment may have risen faster than bond can follow.
        pieces = self.analysis.beams.pieces
        loaded = self.analysis.beams.force.any(axis=1) & (pieces.start > 0)
        if loaded.any():
            member, x = pieces.member[loaded], pieces.start[loaded]
            # A load at the end of a zone bears on the bars to each side of it.
            after = self.stretches.at(member, x)
            before = np.flatnonzero(x <= self.start[2 * after] + self.near[2 * after])
            side = (2 * np.append(after, after[before] - 1)[:, None] + np.arange(2)).ravel()
            x = np.append(x, x[before]).repeat(2)
            (left, right), least = self.bar_ends(side), self.stretches.fact("least_embedment")[side]
            x = np.clip(x, left + least, right - least)
            fits = (right - left > 2 * least) & (x >= self.start[side]) & (x <= self.end[side])
            under = self._pulled(self._moments("anchorage", strength, side[fits], x[fits], x[fits]))
            yield under.some(~self._need_not_end_here(under)[0])

    def _need_not_end_here(self, sections: Sections) -> tuple[Flags, Ints]:
        """Whether the bars that go on past the nearest end could carry the moment alone, and their side."""
        (left, left_beyond), (right, right_beyond) = self.stretches.bar_ends
        side, x = sections.side, sections.found.x
        nearer_left = (right[side] - x) - (x - left[side])
        beyond = np.where(nearer_left > 0, left_beyond[side], right_beyond[side])
        if (
            (is_midway := abs(nearer_left) <= self.near[side]) & (np.maximum(left_beyond, right_beyond)[side] >= 0)
        ).any():
            strength = np.append(self.stretches.fact("strength"), -np.inf)
            weaker = np.where(strength[left_beyond] <= strength[right_beyond], left_beyond, right_beyond)
            beyond = np.where(is_midway, weaker[side], beyond)
        if not (beyond >= 0).any():
            return beyond >= 0, beyond
        is_short = self.bar_length(side, x) < self.stretches.fact("development")[side]
        return (beyond >= 0) & is_short & (sections.found.value <= self.stretches.fact("strength")[beyond]), beyond

    def _on_bars_that_go_on(self, peaks: Sections) -> Sections:
        spare, beyond = self._need_not_end_here(peaks)
        return peaks._replace(side=beyond).some(spare)

    def is_spare(self, sections: Sections) -> Flags:
        """The peaks whose development is worked on other bars."""
        if sections.purpose != "peak":
            return np.zeros(sections.side.size, bool)
        return self._need_not_end_here(sections)[0]

    def _shears(self) -> Iterator[Sections]:
        left_face, left, right, right_face = self.analysis.shear_limits
        side = np.flatnonzero((self.end > left_face + self.near) & (self.start < right_face - self.near))
        found = []
        # Only the shear that a reaction pushes up against is relieved near it.
        for sense, first, last in ((1, left, right_face), (-1, left_face, right)):
            start, end = (np.clip(x[side], first[side], last[side]) for x in (self.start, self.end))
            found.append(
                self.analysis.strength.greatest_shear(
                    self.segment[side], start, end, self.stretches.face_sign[side], sense
                )
            )
        side, both_senses = np.tile(side, 2), Extreme._make(map(np.concatenate, zip(*found, strict=True)))
        shears = Sections("shear", side, side, both_senses).some(both_senses.value >= 0)
        yield shears.some(best_of_each(self.stretches.section[shears.side], shears.found.value))
        # A shear crack pulls on the bars as a moment of the shear times the depth would.
        yield self._without_short_bars(shears, shears.found.value * self.stretches.fact("depth")[shears.side])

    def _service(self) -> Iterator[Sections]:
        analysis, sides, section = self.analysis, self.stretches.sides, self.stretches.section
        service = Loading(analysis.beams, analysis.factors("service"))
        full = self._moments("service", service, sides, self.start, self.end)
        lasting = self._moments(
            "service", Loading(analysis.beams, analysis.factors("sustained")), sides, self.start, self.end
        )
        # Each span has its own, since its stiffness follows from them.
        kept = best_of_each(self.segment * section.size + section, full.found.value)
        yield self._pulled(full.some(kept))
        same = abs(full.found.x - lasting.found.x) <= self.near
        same &= (full.found.combination == lasting.found.combination) & (
            full.found.arrangement == lasting.found.arrangement
        )
        worst = best_of_each(section, lasting.found.value)
        yield self._pulled(lasting.some(worst[~(same[worst] & np.isin(worst, kept))]))
        for peaks in map(self._local_peaks, (full, lasting)):
            yield self._without_short_bars(peaks, peaks.found.value)
        yield from self._deflections(service, np.unique(self.segment[self._pulled(full).side]))

    def _local_peaks(self, moments: Sections) -> Sections:
        """Of the greatest moments on every side, those that do not rise on into the next."""
        value, x = moments.found.value, moments.found.x
        is_peak = value > self.nil
        for step, end in ((-1, self.start), (1, self.end)):
            other, exists = self.stretches.neighbor(moments.side, step)
            is_peak &= ~(exists & (abs(x - end) <= self.near) & (value[other] > value * _TIE))
        return moments.some(is_peak)

    def _without_short_bars(self, sections: Sections, moment: Floats) -> Sections:
        """Those again, on the bars that go on, where the others are cut off too near to count."""
        short, going_on = self.stretches.unanchored(sections.side, sections.found.x, moment)
        found, section = sections.some(short)._replace(side=going_on), self.stretches.section
        alike = (self.segment[found.place] * section.size + section[found.place]) * section.size + section[going_on]
        return found.some(best_of_each(alike, found.found.value))

    def _deflections(self, service: Loading, bent: Ints) -> Iterator[Sections]:
        """In the segments that a service moment bends. Any other has no stiffness to speak of, and only turns."""
        analysis, member = self.analysis, self.segments.member
        variable = service.factors * [kind.is_variable for kind in analysis.kinds]
        total, added = service.greatest_deflection(), Loading(analysis.beams, variable).greatest_deflection()
        there = analysis.beams.by_kind(total.piece, total.x, total.arrangement)[..., DEFLECTION]
        added_there = -(there * variable[member, total.combination]).sum(axis=1)
        steepest = abs(analysis.beams.states[total.piece, ..., SLOPE]).max(axis=(1, 2))
        nil, every = NEAR * steepest * self.segments.member_lengths[member], np.arange(member.size)
        for found, least in ((total, nil), (added, np.maximum(added_there * _DEFLECTS_MORE, nil))):
            side = 2 * self.stretches.at(member, found.x, every) + (self.segments.free_end != 0)
            yield Sections("deflection", side, side, found, at_service=True).some(bent[(found.value > least)[bent]])
