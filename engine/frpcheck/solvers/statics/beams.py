"""The exact response of continuous beams to each kind of load, and to every arrangement of it that can govern.

A member is cut into pieces in which the load is uniform. A state is, at the start of a piece, the deflection times EI
(up is positive) and its four derivatives: the slope, the moment, the shear and minus the load.

Within one segment, all the loads to its left bend it in one shape, and so do all those to its right. So however many
spans there are, the loads fall into five groups: the segment's own, and those on each side that add to that shape or
take from it. The worst arrangement takes the segment's own load or not, and one group from each side.
"""

from itertools import product
from typing import NamedTuple

import numpy as np

from frpcheck.language.functions import Floats
from frpcheck.solvers.statics.positions import NEAR, Division, Flags, Ints, Segments, each_between, in_step

DEFLECTION, SLOPE, MOMENT, SHEAR, LOAD = range(5)
_OWN, _LEFT, _RIGHT = 0, slice(1, 3), slice(3, 5)


class PlacedLoads(NamedTuple):
    """Down is positive. A point load starts and ends at one place."""

    member: Ints
    kind: Ints
    start: Floats
    end: Floats
    force: Floats
    line: Floats


def advanced(state: Floats, distance: Floats) -> Floats:
    """The state further along its piece. The distance has the state's first axis."""
    t = distance.reshape(-1, *[1] * (state.ndim - 2))
    y, slope, moment, shear, load = np.moveaxis(state, -1, 0)
    moved = [
        y + t * (slope + t / 2 * (moment + t / 3 * (shear + t / 4 * load))),
        slope + t * (moment + t / 2 * (shear + t / 3 * load)),
        moment + t * (shear + t / 2 * load),
        shear + t * load,
        load,
    ]
    return np.stack(moved, axis=-1)


class Beams:
    def __init__(self, segments: Segments, uniform: Floats, placed: PlacedLoads, by_span: Flags) -> None:
        """`uniform` is by segment and kind. `by_span` marks the kinds that are arranged."""
        self.segments = segments
        self.pieces = pieces = Division(segments, np.tile(placed.member, 2), np.append(placed.start, placed.end))
        self.line = uniform[pieces.segment]
        load, piece = each_between(*pieces.covering(placed.member, placed.start, placed.end))
        np.add.at(self.line, (piece, placed.kind[load]), placed.line[load])
        self.force, tips = np.zeros_like(self.line), np.zeros((segments.member.size, by_span.size))
        """The point loads at the start of each piece."""
        piece = pieces.after(placed.member, placed.start)
        at_tip = placed.start >= pieces.lengths[placed.member] * (1 - 2 * NEAR)
        np.add.at(self.force, (piece[~at_tip], placed.kind[~at_tip]), placed.force[~at_tip])
        np.add.at(tips, (pieces.segment[piece[at_tip]], placed.kind[at_tip]), placed.force[at_tip])
        self.has_tip_load = np.count_nonzero(tips, axis=1) > 0

        loose = self._unsupported()
        ends = advanced(loose[pieces.last], (pieces.end - pieces.start)[pieces.last])
        starts, self._segments_in_group = _supported(segments, ends, tips)
        self.states = advanced(starts[pieces.segment], pieces.start - segments.start[pieces.segment])
        """By piece, kind and group."""
        self.states[:, :, _OWN] += loose
        self.by_span = by_span
        self.arrangements = _arrangements(by_span)
        """By arrangement, kind and group: 1 where that group is loaded."""

    def _unsupported(self) -> Floats:
        """Each segment under its own loads, with nothing acting at its start."""
        pieces = self.pieces
        states = np.zeros((*self.line.shape, 5))
        states[..., SHEAR], states[..., LOAD] = -self.force, -self.line
        for items in in_step(pieces.segment):
            before = advanced(states[items - 1], (pieces.end - pieces.start)[items - 1])
            states[items, :, :LOAD] += before[..., :LOAD]
        return states

    def by_kind(self, piece: Ints, x: Floats, arrangement: Ints) -> Floats:
        """The state that each kind of load causes at these places."""
        state = np.einsum("pkgd,pkg->pkd", self.states[piece], self.arrangements[arrangement])
        return advanced(state, x - self.pieces.start[piece])

    def is_even(self, segment: Ints, start: Floats, end: Floats) -> Flags:
        """Whether the load is uniform from one place to another: with no point load or change, but at the first."""
        pieces, member = self.pieces, self.segments.member[segment]
        changes = np.cumsum(
            self.force.any(axis=1) | ~np.isclose(self.line, np.roll(self.line, 1, axis=0), atol=0).all(axis=1)
        )
        nudge = np.sign(end - start) * 4 * NEAR * pieces.lengths[member]
        first, last = (
            np.clip(pieces.after(member, x + nudge), pieces.first[segment], pieces.last[segment]) for x in (start, end)
        )
        at_tip = (
            (end + nudge >= self.segments.end[segment])
            & self.has_tip_load[segment]
            & (self.segments.free_end[segment] > 0)
        )
        at_tip |= (
            (end + nudge <= self.segments.start[segment])
            & self.force[last].any(axis=1)
            & (self.segments.free_end[segment] < 0)
        )
        even: Flags = (changes[first] == changes[last]) & ~at_tip
        return even

    def loaded_segments(self, piece: Ints, arrangement: Ints, acts: Flags) -> Ints:
        """A bit for each segment, from the left, that carries an arranged load among those that act."""
        counted = (self.arrangements[arrangement] > 0) & (acts & self.by_span)[..., None]
        loaded: Ints = np.bitwise_or.reduce(self._segments_in_group[self.pieces.segment[piece]] * counted, axis=(1, 2))
        return loaded


def _arrangements(by_span: Flags) -> Floats:
    arranged = np.flatnonzero(by_span)
    choices = list(product((1.0, 0.0), repeat=arranged.size + 2 * bool(arranged.size)))
    weights = np.ones((len(choices), by_span.size, 5))
    for index, (*own, left, right) in enumerate(choices if arranged.size else ()):
        weights[index, arranged, _OWN] = own
        weights[index, arranged, _LEFT] = left, 1 - left
        weights[index, arranged, _RIGHT] = right, 1 - right
    return weights


def _supported(segments: Segments, ends: Floats, tips: Floats) -> tuple[Floats, Ints]:
    """What the supports and the other segments add at each segment's start, and the segments in each group."""
    length, free = (segments.end - segments.start)[:, None], segments.free_end[:, None]
    is_span, count = free == 0, segments.member.size
    follows = np.diff(segments.member, prepend=-1) == 0
    precedes = np.append(follows[1:], False)
    forward = [(items, items - 1) for items in in_step(segments.member)]
    backward = [(count - 1 - items, count - items) for items in in_step(segments.member[::-1])]
    to_left, to_right = (_carry_over(length, is_span, steps) for steps in (forward, backward))

    # The segment's own load: first on simple supports, then with the end moments that keep the slopes continuous.
    shear = np.where(is_span, -ends[..., MOMENT] / length, np.where(free > 0, tips - ends[..., SHEAR], 0))
    slope = -(ends[..., DEFLECTION] + shear * length**3 / 6) / length
    left_term = 6 * to_left * slope / length
    right_term = -6 * to_right * (slope + ends[..., SLOPE] + shear * length**2 / 2) / length
    at_left = (left_term - to_left * right_term) / (1 - to_left * to_right)
    at_right = right_term - to_right * at_left
    shear += (at_right - at_left) / length
    at_left = np.where(free > 0, -ends[..., MOMENT] - shear * length, at_left)
    at_right = np.where(free < 0, ends[..., MOMENT], at_right)

    number = np.arange(count) - np.flatnonzero(~follows)[segments.member]
    own_bit = np.broadcast_to((1 << number)[:, None], tips.shape)
    from_left, left_bits = _passed_on(at_right, to_right, own_bit, forward)
    from_right, right_bits = _passed_on(at_left, to_left, own_bit, backward)
    from_left, from_right = from_left * is_span[..., None], from_right * is_span[..., None]
    starts = np.zeros((*tips.shape, 5, 5))
    starts[..., MOMENT] = np.dstack([at_left, from_left, -to_left[..., None] * from_right])
    far_left = -(1 + to_right[..., None]) * from_left / length[..., None]
    starts[..., SHEAR] = np.dstack([shear, far_left, (1 + to_left[..., None]) * from_right / length[..., None]])

    def at_end() -> Floats:
        state = advanced(starts, length[:, 0])
        state[:, :, _OWN] += ends
        return state

    starts[..., SLOPE] = -at_end()[..., DEFLECTION] / length[..., None] * is_span[..., None]
    bits = np.dstack([own_bit * (ends != 0).any(axis=-1) | own_bit * (tips != 0), left_bits, right_bits])
    # An overhang turns with the span that holds it.
    right, left = np.flatnonzero((free[:, 0] > 0) & follows), np.flatnonzero((free[:, 0] < 0) & precedes)
    if right.size or left.size:
        turned = at_end()
        for overhang, slopes, near, far, step in (
            (right, turned[right - 1, ..., SLOPE], _RIGHT, _LEFT, -1),
            (left, starts[left + 1, ..., SLOPE], _LEFT, _RIGHT, 1),
        ):
            others = np.dstack([slopes[..., _OWN], slopes[..., far]])
            their_bits = np.dstack([bits[overhang + step][..., _OWN], bits[overhang + step][..., far]])
            starts[overhang, :, _OWN, SLOPE] = slopes[..., near].sum(axis=-1)
            starts[overhang, :, far, SLOPE] = np.dstack([np.fmax(others, 0).sum(-1), np.fmin(others, 0).sum(-1)])
            sides = [np.bitwise_or.reduce(their_bits * (sign * others > 0), axis=-1) for sign in (1, -1)]
            bits[overhang, :, far] = np.dstack(sides)
        starts[left, :, _OWN, SLOPE] -= ends[left, :, SLOPE]
        starts[left, ..., DEFLECTION] = -at_end()[left, ..., DEFLECTION]
    return starts, bits


def _carry_over(length: Floats, is_span: Flags, steps: list[tuple[Ints, Ints]]) -> Floats:
    """The share of a moment at one end of an unloaded span that the spans beyond hold at its other end."""
    share = np.zeros_like(length)
    for items, beyond in steps:
        held = length[items] / (2 * length[items] + length[beyond] * (2 - share[beyond]))
        share[items] = held * is_span[items] * is_span[beyond]
    return share


def _passed_on(own: Floats, share: Floats, bit: Ints, steps: list[tuple[Ints, Ints]]) -> tuple[Floats, Ints]:
    """At one end of each segment, the moments of the loads beyond it that sag and of those that hog."""
    moments, bits = np.zeros((*own.shape, 2)), np.zeros((*own.shape, 2), np.int64)
    for items, beyond in steps:
        nearest = np.dstack([np.maximum(own[beyond], 0), np.minimum(own[beyond], 0)])
        moments[items] = nearest - share[beyond, None] * moments[beyond, :, ::-1]
        bits[items] = bit[beyond, :, None] * (nearest != 0) | bits[beyond, :, ::-1]
    return moments, bits
