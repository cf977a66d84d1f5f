"""The greatest moment, shear and deflection between two places, over every combination and arrangement of load."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from frpcheck.language.functions import Floats
from frpcheck.solvers.statics.beams import DEFLECTION, MOMENT, SLOPE, Beams
from frpcheck.solvers.statics.positions import Flags, Ints, best_of_each, each_between

_TRIAL_POINTS = np.linspace(0, 1, 13)
_REFINEMENTS = 3
_JUST_INSIDE = 1e-6


class Extreme(NamedTuple):
    value: Floats
    """Minus infinity where there is none."""
    x: Floats
    piece: Ints
    arrangement: Ints
    combination: Ints

    def some(self, items: Ints | Flags) -> "Extreme":
        return Extreme._make(part[items] for part in self)


class Loading:
    def __init__(self, beams: Beams, factors: Floats) -> None:
        """`factors` is by member, combination and kind."""
        self.beams, self.pieces, self.factors = beams, beams.pieces, factors

    def _cases(self, states: Floats, member: Ints) -> Floats:
        """From states by place, kind and group, to the same by derivative, place and case."""
        arrangements = self.beams.arrangements
        spread_out = arrangements[..., None] * np.eye(arrangements.shape[1])[:, None]
        weights = spread_out.transpose(1, 2, 0, 3).reshape(states.shape[1] * states.shape[2], -1)
        by_kind = np.moveaxis(states, -1, 1).reshape(-1, weights.shape[0]) @ weights
        combined = by_kind.reshape(member.size, -1, states.shape[1]) @ self.factors[member].transpose(0, 2, 1)
        return np.ascontiguousarray(np.moveaxis(combined.reshape(member.size, states.shape[-1], -1), 1, 0))

    @cached_property
    def _bending(self) -> Floats:
        return self._cases(self.beams.states[..., MOMENT:], self.pieces.member)

    def _within(
        self, member: Ints, start: Floats, end: Floats, segment: Ints | None
    ) -> tuple[Ints, Ints, Floats, Floats]:
        """Each piece between each pair of places, with those places measured from its start."""
        first, last = self.pieces.covering(member, start, end)
        if segment is not None:
            first = np.clip(first, self.pieces.first[segment], self.pieces.last[segment])
        asked, piece = each_between(first, np.maximum(first, last))
        left, right = self.pieces.start[piece], self.pieces.end[piece]
        low, high = (np.clip(x[asked], left, right)[:, None] - left[:, None] for x in (start, end))
        return asked, piece, low, high

    def _best(self, asked: Ints, piece: Ints, candidates: list[tuple[Floats, Floats]]) -> Extreme:
        """Each candidate is a value and a distance into the piece, for every case."""
        items = np.arange(piece.size)
        value, t, case = np.full(piece.size, -np.inf), np.zeros(piece.size), np.zeros(piece.size, np.int64)
        for values, distances in candidates:
            leading = values.argmax(axis=1)
            greatest = values[items, leading]
            wins = greatest > value
            value, case = np.where(wins, greatest, value), np.where(wins, leading, case)
            t = np.where(wins, distances[items, leading], t)
        found = Extreme(value, self.pieces.start[piece] + t, piece, *np.divmod(case, self.factors.shape[1]))
        return found.some(best_of_each(asked, value))

    def greatest_moment(self, member: Ints, start: Floats, end: Floats, face: Ints) -> Extreme:
        """Its size, on the bottom where `face` is 1 and on the top where it is -1."""
        asked, piece, low, high = self._within(member, start, end, None)
        moment, shear, load = self._bending[:, piece] * face[asked, None]
        with np.errstate(all="ignore"):
            higher_end = np.where(shear + (low + high) / 2 * load > 0, high, low)
            t = np.where(load < 0, np.clip(-shear / load, low, high), higher_end)
        return self._best(asked, piece, [(moment + t * (shear + t / 2 * load), t)])

    def greatest_shear(self, segment: Ints, start: Floats, end: Floats, face: Ints, sense: int) -> Extreme:
        """Its size in one sense, wherever some arrangement of the same combination puts that face in tension."""
        asked, piece, low, high = self._within(self.beams.segments.member[segment], start, end, segment)
        moment, shear, load = self._bending[:, piece] * face[asked, None]
        inside = (high - low) * _JUST_INSIDE
        at_low, at_high = (moment + t * (shear + t / 2 * load) > 0 for t in (low + inside, high - inside))
        with np.errstate(all="ignore"):
            steepness = np.sqrt(shear**2 - 2 * load * moment)
            rises, falls = (
                np.where(sign * shear > 0, -2 * moment / (shear + sign * steepness), (sign * steepness - shear) / load)
                for sign in (1, -1)
            )
        first = np.where(at_low, low, np.where((rises > low + inside) & (rises < high - inside), rises, np.inf))
        last = np.where(at_high, high, np.where((falls > low + inside) & (falls < high - inside), falls, -np.inf))
        by_arrangement = piece.size, len(self.beams.arrangements), self.factors.shape[1]
        candidates = []
        for reach in (first.reshape(by_arrangement).min(axis=1), last.reshape(by_arrangement).max(axis=1)):
            in_tension, t = (
                np.tile(each, by_arrangement[1])
                for each in (np.isfinite(reach), np.nan_to_num(reach, posinf=0, neginf=0))
            )
            candidates.append((np.where(in_tension, sense * face[asked, None] * (shear + t * load), -np.inf), t))
        return self._best(asked, piece, candidates)

    def support_forces(self) -> Floats:
        """How hard each segment bears down at its left and right: by end, segment and case.

        A load that stands on a support is left out, since it goes straight into it.
        """
        first, last = self.pieces.first, self.pieces.last
        _, shear, load = self._bending
        return np.array([shear[first], -shear[last] - load[last] * (self.pieces.end - self.pieces.start)[last, None]])

    def greatest_deflection(self) -> Extreme:
        """Downward and times EI, in each segment."""
        segments, count = self.beams.segments, _TRIAL_POINTS.size
        every = np.arange(segments.member.size)
        step = (segments.end - segments.start) / (count - 1)
        trials = (segments.start[:, None] + (segments.end - segments.start)[:, None] * _TRIAL_POINTS).ravel()
        piece = self._piece_at(np.repeat(every, count), trials)
        t = (trials - self.pieces.start[piece])[:, None] ** np.arange(5) / (1, 1, 2, 6, 24)
        sag = -np.einsum("pkgd,pd->pkg", self.beams.states[piece], t)[..., None]
        by_case = self._cases(sag, self.pieces.member[piece])[0].reshape(every.size, -1)
        trial, case = np.divmod(by_case.argmax(axis=1), by_case.shape[1] // count)
        arrangement, combination = np.divmod(case, self.factors.shape[1])
        factors = self.factors[segments.member, combination][..., None]
        x = first = trials[every * count + trial]
        for refinement in range(_REFINEMENTS + 1):
            piece = self._piece_at(every, x)
            state = (self.beams.by_kind(piece, x, arrangement) * factors).sum(axis=1)
            if refinement < _REFINEMENTS:
                with np.errstate(all="ignore"):
                    level = np.where(state[:, MOMENT] > 0, x - state[:, SLOPE] / state[:, MOMENT], x)
                x = np.clip(level, np.maximum(first - step, segments.start), np.minimum(first + step, segments.end))
        return Extreme(-state[:, DEFLECTION], x, piece, arrangement, combination)

    def _piece_at(self, segment: Ints, x: Floats) -> Ints:
        piece = self.pieces.after(self.beams.segments.member[segment], x)
        return np.clip(piece, self.pieces.first[segment], self.pieces.last[segment])
