"""A rectangle and its bars, cut by an inclined neutral axis. Sums are in closed form, so many bars cost nothing.

Places are fractions of the sides: `u` across the width, and `v` down the depth.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats
from frpcheck.solvers.column_sections import Columns

CAGE = {
    "b": "length",
    "h": "length",
    "d": "length",
    "d_near": "length",
    "b_cage": "length",
    "area": "area",
    "count": "count",
    "per_face": "count",
}
"""The parameters that describe it to a solver. `per_face` of the bars lie at each depth, and the rest on the sides."""

_LEAST_SLOPE = 1e-12


class Sums(NamedTuple):
    """An area as a share of the rectangle's, and its moments about the corner."""

    area: Floats
    u: Floats
    v: Floats
    uu: Floats
    uv: Floats
    vv: Floats


@dataclass(frozen=True, slots=True)
class Cage(Columns):
    """Bars lie from `near` to `far` in depth, and from `side` to 1 - `side` across. `bar` is one bar's share."""

    near: Floats
    far: Floats
    side: Floats
    bar: Floats
    per_face: Floats
    per_side: Floats

    @classmethod
    def described(cls, arguments: Mapping[str, Any]) -> "Cage":
        b, h, count, per_face = (arguments[name] for name in ("b", "h", "count", "per_face"))
        fits = (arguments["b_cage"] > 0) & (arguments["b_cage"] < b) & (per_face >= 2) & (count >= 2 * per_face)
        bar = np.where(fits, arguments["area"] / (count * b * h), np.nan)
        side = (1 - arguments["b_cage"] / b) / 2
        return cls(arguments["d_near"] / h, arguments["d"] / h, side, bar, per_face, count / 2 - per_face)

    def turned(self, over: Any) -> "Cage":
        """Seen from the other face, in the rows that are turned `over`."""
        near, far = np.where(over, 1 - self.far, self.near), np.where(over, 1 - self.near, self.far)
        return Cage(near, far, self.side, self.bar, self.per_face, self.per_side)

    def deepest(self, across: Floats, down: Floats) -> Floats:
        return across * (1 - self.side) + down * self.far

    def bars_beyond(self, across: Floats, down: Floats, depth: Floats) -> Sums:
        """The bars where `across` u + `down` v exceeds the depth. Neither slope is negative."""
        pitch, end = (1 - 2 * self.side) / (self.per_face - 1), 1 - self.side
        levels = np.array([self.near, self.far])
        count, middle, square = _last_of_line(end, pitch, self.per_face, across, down * levels - depth)
        sums = np.array([count, count * middle, count * levels, count * square, count * middle * levels])
        sums = np.concatenate([sums, [count * levels**2]]).sum(axis=1)
        if self.per_side.any():
            pitch, sides = (self.far - self.near) / (self.per_side + 1), np.array([self.side, end])
            count, middle, square = _last_of_line(self.far - pitch, pitch, self.per_side, down, across * sides - depth)
            moment = count * middle
            sums += np.array([count, count * sides, moment, count * sides**2, moment * sides, count * square]).sum(1)
        return Sums(*(self.bar * sums))


def _last_of_line(
    end: Floats, pitch: Floats, bars: Floats, slope: Floats, offset: Floats
) -> tuple[Floats, Floats, Floats]:
    """The number, mean place and mean squared place of the bars of a line for which slope × place + offset > 0."""
    count = np.clip(np.ceil((slope * end + offset) / np.maximum(slope * pitch, _LEAST_SLOPE**2)), 0, bars)
    middle = end - pitch * (count - 1) / 2
    return count, middle, middle**2 + pitch**2 * (count**2 - 1) / 12


def concrete_within(across: Floats, down: Floats, depth: Floats) -> Sums:
    """The concrete where `across` u + `down` v is under the depth: a band of full depth, and then a trapezoid."""
    across, down = np.maximum(across, _LEAST_SLOPE), np.maximum(down, _LEAST_SLOPE)
    start, end = np.clip((depth - down) / across, 0, 1), np.clip(depth / across, 0, 1)
    first, last = np.clip(depth / down, 0, 1), np.clip((depth - across) / down, 0, 1)
    sums = [start, start**2 / 2, start / 2, start**2 * start / 3, start**2 / 4, start / 3]
    for share in (0.5 - 12**-0.5, 0.5 + 12**-0.5):  # two Gauss points are exact for these cubics
        u, v = start + share * (end - start), first + share * (last - first)
        area = (end - start) * v / 2
        about_u, about_v = area * u, area * v / 2
        parts = (area, about_u, about_v, about_u * u, about_v * u, about_v * v * (2 / 3))
        sums = [total + part for total, part in zip(sums, parts, strict=True)]
    return Sums(*sums)
