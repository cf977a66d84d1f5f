"""A rectangular section under moments about both axes: its strength, and its bar stress while cracked and elastic.

Forces are over the gross area, and moments over that and the side that they bend, so every section is a unit square.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from frpcheck.language.functions import Floats, WorkingTable, formula_function, working_of
from frpcheck.solvers.bracketing import Rows, rising_root
from frpcheck.solvers.column_cage import CAGE, Cage, concrete_within
from frpcheck.solvers.column_materials import MATERIALS, REDUCTION, Materials, Reduction
from frpcheck.solvers.column_sections import solve_rows

_CLOSE = 1e-9
_NUDGE = 1e-6
_MOST_SECANT_STEPS = 14
_MOST_CRACKINGS = 80


class _Strength(NamedTuple):
    """Design strengths, and the strain in the deepest bar."""

    axial: Floats
    major: Floats
    minor: Floats
    strain: Floats


@dataclass(frozen=True, slots=True)
class _Bending:
    """A section and its load. A `tilt` of 1 bends it across the depth, 0 across the width, and -1 the other way up."""

    cage: Cage
    materials: Materials
    reduction: Reduction
    axial: Floats
    center: Floats
    """A major moment that the section is sure to carry, from which the others are measured."""
    aim: Floats

    def take(self, rows: Rows) -> "_Bending":
        parts = self.cage.take(rows), self.materials.take(rows), self.reduction.take(rows)
        return _Bending(*parts, self.axial[rows], self.center[rows], self.aim[rows])

    def strength(self, tilt: Floats, stage: Floats) -> _Strength:
        cage, down, across = self.cage.turned(tilt < 0), abs(tilt), 1 - abs(tilt)
        deepest = cage.deepest(across, down)
        plane = self.materials.plane(stage, deepest)
        block = concrete_within(across, down, self.materials.beta_1 * plane.c)
        bars = cage.bars_beyond(across, down, plane.c)
        face, slope = self.materials.E_f * plane.face, self.materials.E_f * plane.curvature
        by_u, by_v = slope * across, slope * down
        axial = plane.stress * block.area + face * bars.area - by_u * bars.u - by_v * bars.v
        about_u = plane.stress * block.u + face * bars.u - by_u * bars.uu - by_v * bars.uv
        about_v = plane.stress * block.v + face * bars.v - by_u * bars.uv - by_v * bars.vv
        strain = plane.tension_at(deepest)
        phi = self.reduction.at(strain)
        major = np.where(tilt < 0, -phi, phi) * (axial / 2 - about_v)
        return _Strength(phi * axial, major - self.center, phi * (axial / 2 - about_u), strain)

    def misses(self, found: _Strength) -> Floats:
        """By how much a strength has too great an axial force, and turns too far toward the major axis."""
        turn = np.arctan2(found.major, abs(found.minor)) - self.aim
        return np.array([(found.axial - self.axial) / self.materials.block_stress, turn])

    def stages(self, tilt: Floats) -> tuple[Floats, Floats]:
        return self.materials.stages(self.cage.turned(tilt < 0).deepest(1 - abs(tilt), abs(tilt)), np.ones_like(tilt))

    def stage_at(self, tilt: Floats, within: float) -> Floats:
        def excess(stage: Floats, rows: Rows) -> Floats:
            return self.take(rows).strength(tilt[rows], stage).axial - self.axial[rows]

        return rising_root(excess, *self.stages(tilt), within)


def _by_secants(bending: _Bending) -> Floats:
    """The tilt and the stage by Broyden's method, or NaN where that does not settle."""
    tilt = np.sin(bending.aim) / (abs(np.sin(bending.aim)) + np.cos(bending.aim))
    tilt = np.clip(tilt, -0.99, 0.99)
    point, rows = np.array([tilt, bending.stage_at(tilt, 0.02)]), np.arange(tilt.size)
    miss = bending.misses(bending.strength(*point))
    nudged = [bending.misses(bending.strength(*(point + _NUDGE * np.eye(2)[:, [axis]]))) for axis in (0, 1)]
    slopes = np.stack([(each - miss) / _NUDGE for each in nudged], axis=1)
    found = np.full_like(point, np.nan)
    for _ in range(_MOST_SECANT_STEPS):
        (a, b), (c, d) = slopes
        step = np.array([b * miss[1] - d * miss[0], c * miss[0] - a * miss[1]]) / (a * d - b * c)
        # A step goes at most part of the way to either edge, where the section has no say in the direction.
        step *= np.minimum(1, 0.8 * (1 - np.sign(step[0]) * point[0]) / abs(step[0]))
        point = point + step
        after = bending.misses(bending.strength(*point))
        surprise = after - miss - (slopes * step).sum(axis=1)
        slopes, miss = slopes + surprise[:, None] * step / (step**2).sum(axis=0), after
        done = abs(miss).max(axis=0) < _CLOSE
        found[:, rows[done]] = point[:, done]
        going = np.flatnonzero(~done & np.isfinite(slopes).all(axis=(0, 1)))
        if not going.size:
            break
        bending, rows = bending.take(going), rows[going]
        point, miss, slopes = point[:, going], miss[:, going], slopes[..., going]
    return found


def _by_brackets(bending: _Bending) -> Floats:
    """The tilt and the stage by one bracketed root inside another, which is slow but sure."""

    def turn(tilt: Floats, rows: Rows) -> Floats:
        some = bending.take(rows)
        turns: Floats = some.misses(some.strength(tilt, some.stage_at(tilt, _CLOSE)))[1]
        return turns

    edge = np.ones_like(bending.aim)
    tilt = rising_root(turn, -edge, edge, _CLOSE)
    return np.array([tilt, bending.stage_at(tilt, _CLOSE)])


def _solved(arguments: Mapping[str, Any]) -> tuple[Floats, Floats, _Strength]:
    """The share of the strength that is used, the tilt, and the strength in the direction of the load."""
    cage, b, h = Cage.described(arguments), arguments["b"], arguments["h"]
    axial = arguments["P_u"] / (b * h)
    # Bars that are off center carry a pull only with the moment of their own offset.
    center = np.minimum(axial, 0) * (1 - cage.near - cage.far) / 2
    major, minor = arguments["M"] / (b * h**2) - center, abs(arguments["M_across"]) / (h * b**2)
    aim = np.arctan2(major, minor)
    bending = _Bending(cage, Materials.among(arguments), Reduction.among(arguments), axial, center, aim)
    point = _by_secants(bending)
    if (stubborn := np.flatnonzero(np.isnan(point[0]) & np.isfinite(cage.bar))).size:
        point[:, stubborn] = _by_brackets(bending.take(stubborn))
    found = bending.strength(*point)
    carried = abs(bending.misses(found)[0]) < 1e-6
    return np.where(carried, np.hypot(major, minor) / np.hypot(found.major, found.minor), np.nan), point[0], found


@formula_function("number", P_u="force", M="moment", M_across="moment", **CAGE, **MATERIALS, **REDUCTION)
def inclined_ratio(**arguments: Any) -> Floats:
    """Two moments over the design strength in their direction, at a factored axial force."""
    return solve_rows(lambda rows: _solved(rows)[0], arguments)


@working_of(inclined_ratio)
def _ratio_working(**arguments: Any) -> WorkingTable:
    with np.errstate(all="ignore"):
        _, tilt, found = _solved(arguments)
    b, h, axial, major, minor = (float(arguments[name][0]) for name in ("b", "h", "P_u", "M", "M_across"))
    center = min(axial, 0) * (h - float(arguments["d"][0] + arguments["d_near"][0])) / 2
    slope = float(np.degrees(np.arctan2((1 - abs(tilt[0])) / b, abs(tilt[0]) / h)))
    strengths = float(found.major[0]) * b * h**2 + center, float(found.minor[0]) * h * b**2
    headings = ("", "Neutral axis to the face", "Greatest bar strain", "Compression", "Moment across h", "Other moment")
    return WorkingTable(
        list(zip(headings, ("text", "angle", "number", "force", "moment", "moment"), strict=True)),
        [
            ("Factored load", "", "", axial, major, abs(minor)),
            ("Design strength", slope, float(found.strain[0]), axial, *strengths),
        ],
    )


def _cracked_stiffness(cage: Cage, n_f: Floats, plane: Floats) -> Floats:
    """Of the concrete that a plane of tension (at the center, by u, by v) compresses and the bars that it stretches."""
    across, down = abs(plane[1]), abs(plane[2])
    depth = (across + down) / 2 - plane[0]
    concrete, bars = concrete_within(across, down, depth), cage.turned(plane[2] < 0).bars_beyond(across, down, depth)
    area, u, v, uu, uv, vv = np.array(concrete) + n_f * np.array(bars)
    by_u, by_v = np.where(plane[1] < 0, -1, 1), np.where(plane[2] < 0, -1, 1)
    uu, uv, vv = uu - u + area / 4, by_u * by_v * (uv - (u + v) / 2 + area / 4), vv - v + area / 4
    u, v = by_u * (u - area / 2), by_v * (v - area / 2)
    # One line of bars has no stiffness across itself, so a trace of the concrete's is kept.
    trace = 1e-9 * n_f * cage.bar
    return np.array([[area + trace, u, v], [u, uu + trace, uv], [v, uv, vv + trace]])


def _answer(stiffness: Floats, load: Floats) -> Floats:
    """Solves symmetric systems of three equations by their cofactors."""
    (a, b, c), (_, d, e), (_, _, f) = stiffness
    first, second, third = d * f - e * e, c * e - b * f, b * e - c * d
    mixed = b * c - a * e
    cofactors = np.array([[first, second, third], [second, a * f - c * c, mixed], [third, mixed, a * d - b * b]])
    solution: Floats = (cofactors * load).sum(axis=1) / (a * first + b * second + c * third)
    return solution


def _elastic_stress(arguments: Mapping[str, Any]) -> Floats:
    """Cracks the concrete that is in tension and solves again, until the plane stays put."""
    cage, b, h, n_f = Cage.described(arguments), arguments["b"], arguments["h"], arguments["n_f"]
    load = np.array([-arguments["P"], abs(arguments["M_across"]) / b, arguments["M"] / h]) / (b * h)
    plane, rows = load * [[1], [12], [12]], np.arange(b.size)
    settled = np.full_like(plane, np.nan)
    for _ in range(_MOST_CRACKINGS):
        after = _answer(_cracked_stiffness(cage.take(rows), n_f[rows], plane), load[:, rows])
        change = abs(after - plane).max(axis=0)
        done = change <= 1e-5 * abs(after).max(axis=0)
        settled[:, rows[done]] = after[:, done]
        going = ~done & np.isfinite(change)
        if not (rows := rows[going]).size:
            break
        plane = after[:, going]
    at_bars = np.maximum(settled[2] * (cage.far - 0.5), settled[2] * (cage.near - 0.5))
    stress: Floats = n_f * np.maximum(settled[0] + abs(settled[1]) * (0.5 - cage.side) + at_bars, 0)
    return stress


@formula_function("stress", P="force", M="moment", M_across="moment", **CAGE, n_f="number")
def inclined_bar_stress(**arguments: Any) -> Floats:
    """The greatest tensile stress in any bar of the cracked elastic section."""
    return solve_rows(_elastic_stress, arguments)
