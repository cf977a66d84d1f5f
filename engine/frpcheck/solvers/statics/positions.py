"""Places along many members, kept in flat arrays that are sorted by member and then by distance."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpcheck.language.functions import Floats

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

NEAR = 1e-8
"""Places closer than this share of a member's length are one."""


class Segments(NamedTuple):
    """The spans and overhangs of every member, in order."""

    member: Ints
    start: Floats
    end: Floats
    free_end: Ints
    """-1 for an overhang at the left, 1 for one at the right or a cantilever, and 0 for a span."""

    @property
    def member_lengths(self) -> Floats:
        return self.end[np.flatnonzero(np.diff(self.member, append=-1))]


class Division:
    """Members cut into lengths at the ends of their segments and at other given places."""

    def __init__(self, segments: Segments, member: Ints, x: Floats) -> None:
        self.lengths = segments.member_lengths
        member = np.concatenate([segments.member, member])
        x = np.concatenate([segments.start, np.clip(x, 0, self.lengths[member[segments.member.size :]])])
        keys = self._keys(member, x)
        order = np.argsort(keys, kind="stable")
        kept = order[(np.diff(keys[order], prepend=-1) > NEAR) & (x[order] < self.lengths[member[order]] * (1 - NEAR))]
        self.member, self.start, self._starts = member[kept], x[kept], keys[kept]
        is_last = np.diff(self.member, append=-1) != 0
        self.end = np.where(is_last, self.lengths[self.member], np.roll(self.start, -1))
        self.first = self.after(segments.member, segments.start)
        self.last = np.append(self.first[1:], self.member.size) - 1
        """Each segment's first and last length."""
        self.segment = np.repeat(np.arange(self.first.size), self.last - self.first + 1)

    def _keys(self, member: Ints, x: Floats) -> Floats:
        keys: Floats = np.clip(x / self.lengths[member], 0, 1) + 2.0 * member
        return keys

    def after(self, member: Ints, x: Floats) -> Ints:
        """The length that runs on from each place, or the member's last."""
        return np.searchsorted(self._starts, self._keys(member, x) + 2 * NEAR) - 1

    def covering(self, member: Ints, start: Floats, end: Floats) -> tuple[Ints, Ints]:
        """The first and last length that lies between two places. The last comes before the first if none does."""
        first = np.searchsorted(self._starts, self._keys(member, start) + 2 * NEAR) - 1
        last = np.searchsorted(self._starts, self._keys(member, end) - 2 * NEAR) - 1
        return first, np.where(end - start > 2 * NEAR * self.lengths[member], last, first - 1)


def each_between(first: Ints, last: Ints) -> tuple[Ints, Ints]:
    """Every index from each `first` to its `last`, and which pair it came from."""
    counts = np.maximum(last - first + 1, 0)
    owner = np.repeat(np.arange(first.size), counts)
    return owner, first[owner] + np.arange(owner.size) - (np.cumsum(counts) - counts)[owner]


def in_step(group: Ints) -> Iterator[Ints]:
    """The second item of every group, then the third, and so on, so that each can be worked from the one before."""
    is_first = np.diff(group, prepend=-1) != 0
    items = np.flatnonzero(is_first)
    is_first = np.append(is_first, True)
    while (items := (items + 1)[~is_first[items + 1]]).size:
        yield items


def best_of_each(group: Ints, value: Floats) -> Ints:
    """The first item with the greatest value in each group, in order of group."""
    groups, group = np.unique(group, return_inverse=True)
    greatest, first = np.full(groups.size, -np.inf), np.full(groups.size, value.size)
    np.maximum.at(greatest, group, value)
    leading = np.flatnonzero(value == greatest[group])
    np.minimum.at(first, group[leading], leading)
    return first
