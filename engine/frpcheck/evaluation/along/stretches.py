"""Members cut into stretches that lie in one span and have one set of bars, and what the rules make of each."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from frpcheck.basics.bars import Callout
from frpcheck.basics.spans import Zone
from frpcheck.evaluation.along.facts import figures, typed_codes, typed_figures, typed_items, worked_out
from frpcheck.evaluation.evaluator import Evaluator
from frpcheck.evaluation.table import Table
from frpcheck.language.columns import settle
from frpcheck.language.functions import Floats
from frpcheck.language.syntax import Node
from frpcheck.solvers.statics.positions import Division, Flags, Ints, Segments, each_between

FACES = ("bottom", "top")
_BARS_OF_FACES = ("bars", "top_bars")
PART_LENGTHS = {"left": "left_length", "right": "right_length"}
_SAME_AREA = 1e-9


class Cutoffs(NamedTuple):
    """Places where some bars end, each as the sides of the bars that go on and of those that end."""

    going_on: Ints
    ending: Ints
    x: Floats
    inward: Floats
    """Where the ending bars begin to count, which is their extension back from `x`."""


class Stretches:
    """A side is one face of one stretch. Stretch n has the sides 2n, its bottom, and 2n + 1, its top."""

    def __init__(
        self,
        members: Evaluator,
        segments: Segments,
        section_facts: Sequence[tuple[str, Node]],
        in_segment: Callable[[Table, Ints], Table] = lambda table, _: table,
    ) -> None:
        """`members` has a row for each. `in_segment` tells rows about the segment that they lie in."""
        self.members, self.segments, self.section_facts, self.in_segment = members, segments, section_facts, in_segment
        table = members.table
        self.fields = [name for name, quantity in members.book.vocabulary.quantities.items() if quantity.in_zones]
        zoned = [
            (member, self.fields.index(zone.field), table.pool.code(zone.callout), *extent)
            for member, zone, extent in _zones(table, segments)
        ]
        member, field, callout = (np.array([zone[at] for zone in zoned], np.int64) for at in range(3))
        start, end = (np.array([zone[at] for zone in zoned], np.float64) for at in (3, 4))
        cut = Division(segments, np.tile(member, 2), np.append(start, end))
        callouts = np.column_stack([typed_codes(table, name)[cut.member] for name in self.fields])
        zone, length = each_between(*cut.covering(member, start, end))
        callouts[length, field[zone]] = callout[zone]
        # A zone that changes nothing, or that goes on in the next, makes no new stretch.
        is_new = np.append(True, (np.diff(callouts, axis=0) != 0).any(axis=1) | (np.diff(cut.segment) != 0))
        self.callouts, self.segment = callouts[is_new], cut.segment[is_new]
        self.member, self.start, self.end = cut.member[is_new], cut.start[is_new], cut.end[np.roll(is_new, -1)]
        self._cut, self._stretch_of = cut, np.cumsum(is_new) - 1
        self.sides = np.arange(2 * self.member.size)
        self.face_sign = 1 - 2 * (self.sides % 2)

    def at(self, member: Ints, x: Floats, segment: Ints | None = None) -> Ints:
        """The stretch that runs on from each place, kept within a segment if one is named."""
        stretch: Ints = self._stretch_of[self._cut.after(member, x)]
        if segment is None:
            return stretch
        return np.clip(
            stretch, np.searchsorted(self.segment, segment), np.searchsorted(self.segment, segment, "right") - 1
        )

    def with_bars(self, table: Table, callouts: Ints) -> Table:
        for name, codes in zip(self.fields, callouts.T, strict=True):
            table = table.with_input(name, codes, settle(codes > 0)) if codes.any() else table
        return table

    def with_section(self, table: Table, side: Ints, place: Ints) -> Table:
        """Rows of the members' inputs, made those of the side `place`, with the tension bars of `side`."""
        callouts, other = self.callouts[place // 2], np.flatnonzero(side != place)
        field = np.array([self.fields.index(name) for name in _BARS_OF_FACES])[side[other] % 2]
        callouts[other, field] = self.callouts[side[other] // 2, field]
        faces = np.array([table.pool.code(face) for face in FACES])[side % 2]
        return self.in_segment(self.with_bars(table, callouts).with_input("face", faces), self.segment[place // 2])

    def callouts_in(self, field: str) -> list[Callout | None]:
        """For each stretch, those that rules supply included."""
        sections = self._sections.evaluate([field])
        return [sections.value_at(field, side) for side in range(0, self.sides.size, 2)]

    def fact(self, name: str) -> Floats:
        """For each side, and zero where it is unknown."""
        if name not in self._facts:
            formula = [(name, dict(self.section_facts)[name])]
            self._facts[name] = figures(worked_out(formula, self._sections)[name], self.sides.size)
        return self._facts[name]

    @cached_property
    def _facts(self) -> dict[str, Floats]:
        return {}

    @cached_property
    def _sections(self) -> Evaluator:
        table = replace(self.members.table.take(self.member[self.sides // 2]), member=self.sides)
        table = self.with_section(table, self.sides, self.sides)
        return Evaluator(table, self.members.basis, self.members.preferred)

    @cached_property
    def section(self) -> Ints:
        """A number for each side, shared by those of a member that no rule could tell apart."""
        traits = [self.member[self.sides // 2], self.face_sign, *self.callouts[self.sides // 2].T, self.fact("width")]
        order = np.lexsort(traits[::-1])
        is_new = np.append(True, np.any([np.diff(trait[order]) != 0 for trait in traits], axis=0))
        section = np.empty_like(self.sides)
        section[order] = np.cumsum(is_new) - 1
        return section

    def neighbor(self, side: Ints, step: int) -> tuple[Ints, Flags]:
        """The same face of the next stretch to the left or right, and whether the member has one."""
        other = np.clip(side + 2 * step, 0, self.sides.size - 1)
        return other, (other == side + 2 * step) & (self.member[other // 2] == self.member[side // 2])

    def _is_lighter(self, side: Ints, than: Ints) -> Flags:
        area = self.fact("area")
        return area[side] < area[than] * (1 - _SAME_AREA)

    @cached_property
    def bar_ends(self) -> tuple[tuple[Floats, Ints], ...]:
        """Left and right of each side: where its bars end, and the side beyond, or -1 at the member's end.

        Bars go on through any stretch that has at least their area, lapped there if the size differs.
        """
        found = []
        for step, ends in ((-1, self.start), (1, self.end)):
            reached, beyond, going = self.sides.copy(), np.full(self.sides.size, -1), self.sides
            while going.size:
                other, exists = self.neighbor(reached[going], step)
                stops = exists & self._is_lighter(other, going)
                beyond[going[stops]] = other[stops]
                going, other = going[exists & ~stops], other[exists & ~stops]
                reached[going] = other
            found.append((ends[reached // 2], beyond))
        return tuple(found)

    def to_cutoffs(self, side: Ints, x: Floats) -> Iterator[tuple[Floats, Ints]]:
        """To the left and right: how far these bars run to a cut-off, or infinity, and the side beyond it."""
        for end, beyond in self.bar_ends:
            yield np.where(beyond[side] >= 0, abs(x - end[side]), np.inf), beyond[side]

    def unanchored(self, side: Ints, x: Floats, moment: Floats) -> tuple[Ints, Ints]:
        """The sections whose bars are cut off too near to take this moment's stress, and the bars that go on."""
        section, found = np.arange(side.size if self.cutoffs.x.size else 0), np.empty((2, 0), np.int64)
        # Those that go on may be short too, where zones step down.
        while section.size:
            strength = self.fact("strength")[side]
            share = np.divide(moment[section], strength, out=np.ones(side.size), where=strength > moment[section])
            needed = np.maximum(self.fact("least_embedment")[side], self.fact("development")[side] * share)
            distance, beyond = map(np.array, zip(*self.to_cutoffs(side, x[section]), strict=True))
            end, short = np.nonzero((distance < needed) & (self.fact("area")[beyond] > 0))
            section, side = np.unique([section[short], beyond[end, short]], axis=1)
            found = np.hstack([found, [section, side]])
        section, side = np.unique(found, axis=1)
        return section, side

    @cached_property
    def cutoffs(self) -> Cutoffs:
        found = []
        for step, ends in ((-1, self.start), (1, self.end)):
            other, exists = self.neighbor(self.sides, step)
            ending = self.sides[exists & self._is_lighter(other, self.sides)]
            x = ends[ending // 2]
            extension = self.fact("extension")[ending] if ending.size else x
            inward = np.clip(x - step * extension, 0, self.segments.member_lengths[self.member[ending // 2]])
            found.append((other[ending], ending, x, inward))
        return Cutoffs._make(np.concatenate(parts) for parts in zip(*found, strict=True))


def _zones(table: Table, segments: Segments) -> list[tuple[int, Zone, tuple[float, float]]]:
    """Each member's zones, with where they start and end. A left or right zone lies at that end of every span."""
    reach = {part: typed_figures(table, name) for part, name in PART_LENGTHS.items()}
    firsts = np.searchsorted(segments.member, np.arange(table.size + 1))
    found = []
    for member, zones in enumerate(typed_items(table, "zones")):
        for zone in zones.zones if zones else ():
            if not zone.part:
                found.append((member, zone, (zone.start, zone.end)))
                continue
            own = range(firsts[member], firsts[member + 1])
            for segment in [each for each in own if not segments.free_end[each]] or own:
                start, end, length = segments.start[segment], segments.end[segment], reach[zone.part][member]
                extent = (start, min(start + length, end)) if zone.part == "left" else (max(end - length, start), end)
                found.append((member, zone, extent))
    return found
