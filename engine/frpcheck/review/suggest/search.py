"""The search for one member's least change.

A candidate takes one option in each slot. More reinforcement can break a check that less passes, so nothing is
bisected: each round tries every option of one slot with the others held, from a few of the most promising candidates
so far, until no round finds anything new.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE
from frpcheck.evaluation.status import NOT_APPLICABLE, PASS
from frpcheck.evaluation.table import Input, Rows
from frpcheck.review.suggest.bench import UNKNOWN, Bench, Findings, Search, Trials
from frpcheck.review.suggest.options import Slot

Flags = NDArray[np.bool_]
Candidates = NDArray[np.int64]
"""A row for each candidate, and in it the number of the option taken in each slot."""

_MOST_ROUNDS = 30
_MOST_WAYS = 4
_DEPTH, _BLAMELESS, _ADDED, _CHANGED, _TOTAL, _PIECES = range(6)
"""The columns of a cost, in order of weight."""


class Goal(NamedTuple):
    """Flags over the bench's checks."""

    failures: Flags
    waived: Flags
    """Those that the reviewer would set aside if they came to apply."""


class Tried(NamedTuple):
    candidates: Candidates
    cost: NDArray[np.float64]
    broken: Flags
    """Checks that are worse off than in the design as submitted."""
    unmet: Flags
    """Checks that do not pass, unless only in the load cases that could not be worked out before."""
    excess: NDArray[np.float32]
    ratio: NDArray[np.float64]
    """Of the failures only."""
    refused: Flags


class Found(NamedTuple):
    candidates: Candidates
    """The least, and if that is deeper than submitted, perhaps one that is deeper still and takes less bar."""
    clears: Flags
    obstacles: Mapping[str, Sequence[str]]
    """For each failure left that some candidate cleared, the checks that the nearest such candidate fell short of."""


class MemberSearch:
    def __init__(self, bench: Bench, rows: Rows, slots: Sequence[Slot], goal: Goal) -> None:
        self.bench, self.rows, self.slots, self.goal = bench, rows, slots, goal
        self.reaches = np.array([slot.reaches for slot in slots], bool).reshape(len(slots), len(bench.checks))
        self.is_depth = np.array([slot.is_depth for slot in slots], bool)
        self.seen: set[bytes] = set()
        self.hopeless: list[Flags] = []
        self.may_add_layers = False
        # A failure that stirrups or ties bear on is theirs to mend, though heavier main bars might also do it.
        leads = np.array([slot.leads for slot in slots], bool)
        others = goal.failures & ~self.reaches[leads].any(axis=0)
        self.at_fault = np.where(leads, (self.reaches & goal.failures).any(axis=1), (self.reaches & others).any(axis=1))

    def run(self) -> Search[Found]:
        wanted = self.goal.failures & self.reaches.any(axis=0)
        submitted = np.zeros((1, len(self.slots)), np.int64)
        if not wanted.any():
            return Found(submitted[:0], wanted, {})
        useful = np.flatnonzero(self.reaches[:, wanted].any(axis=1))
        first = self._unseen(np.concatenate([submitted, *(self._line(submitted[0], slot) for slot in useful)]))
        findings = yield self.trials(first)
        self.before = findings.part(0, 1)
        self.tried = self.judged(first, findings)
        # A failure that no single change so much as moves is not about the reinforcement or the depth.
        wanted &= np.any((findings.status != findings.status[0]) | (findings.ratio != findings.ratio[0]), axis=0)
        if wanted.any():
            # Layers are slow to evaluate, and most are ruled out by their cost once an answer without them is known.
            yield from self._descend(wanted, may_deepen=False)
            self.may_add_layers = True
        best = None
        while wanted.any() and (best := (yield from self._least(wanted))) is None:
            wanted = self._most_cleared(wanted)
        # Settling for fewer may have let go of a failure that can be cleared after all.
        for failure in np.flatnonzero(self.goal.failures & self._ever_met()):
            more = wanted | (np.arange(wanted.size) == failure)
            if not wanted[failure] and (better := (yield from self._least(more))) is not None:
                best, wanted = better, more
        return Found(submitted[:0], wanted, self._obstacles(wanted)) if best is None else self._found(best)

    def _least(self, wanted: Flags) -> Search[int | None]:
        if any(np.all(wanted >= hopeless) for hopeless in self.hopeless):
            return None
        for may_deepen in (False, True):
            if (best := (yield from self._descend(wanted, may_deepen))) is not None:
                return best
        self.hopeless.append(wanted)
        return None

    def trials(self, candidates: Candidates) -> Trials:
        values = {
            slot.field: Input(
                *(np.repeat(part, self.rows.size) for part in (slot.options.data[taken], slot.is_given | (taken > 0)))
            )
            for slot, taken in zip(self.slots, candidates.T, strict=True)
        }
        return Trials(self.rows, len(candidates), values)

    def _descend(self, wanted: Flags, may_deepen: bool) -> Search[int | None]:
        """The place in `tried` of the least candidate that clears these failures and breaks nothing."""
        for _ in range(_MOST_ROUNDS):
            best, faults = self._best(wanted, may_deepen)
            lines = list(self._next_lines(best, faults, wanted, may_deepen))
            candidates = np.concatenate([self.tried.candidates[:0], *lines])
            if best is not None:
                candidates = candidates[_no_dearer(self.cost(candidates), self.tried.cost[best])]
            if not (candidates := self._unseen(candidates)).size:
                break
            more = self.judged(candidates, (yield self.trials(candidates)))
            self.tried = Tried._make(
                np.concatenate([getattr(self.tried, part), getattr(more, part)]) for part in Tried._fields
            )
        return self._best(wanted, may_deepen)[0]

    def _best(self, wanted: Flags, may_deepen: bool) -> tuple[int | None, Flags]:
        tried = self.tried
        faults = tried.broken | (tried.unmet & wanted)
        sound = np.flatnonzero(~faults.any(axis=1) & ~tried.refused & (may_deepen | (tried.cost[:, _DEPTH] == 0)))
        return (int(sound[_first(*tried.cost[sound].T)]) if sound.size else None), faults

    def _found(self, best: int) -> Found:
        tried, places = self.tried, [best]
        clears = self.goal.failures & tried.unmet[0] & ~tried.unmet[best]
        if tried.cost[best, _DEPTH]:
            # The least depth tends to be crowded with bars, which a designer may not want.
            sound = np.flatnonzero(~(tried.broken | (tried.unmet & clears)).any(axis=1) & ~tried.refused)
            lightest = int(sound[_first(tried.cost[sound, _ADDED], *tried.cost[sound].T)])
            places += [lightest] if tried.cost[lightest, _ADDED] < tried.cost[best, _ADDED] else []
        return Found(tried.candidates[places], clears, self._obstacles(clears))

    def _obstacles(self, clears: Flags) -> dict[str, list[str]]:
        tried, checks, obstacles = self.tried, self.bench.checks, {}
        for failure in np.flatnonzero(self.goal.failures & self._ever_met() & ~clears):
            faults = (tried.broken | (tried.unmet & clears))[~tried.unmet[:, failure] & ~tried.refused]
            if (nearest := faults[faults.sum(axis=1).argmin()]).any():
                obstacles[checks[failure]] = [checks[check] for check in np.flatnonzero(nearest)]
        return obstacles

    def _next_lines(self, best: int | None, faults: Flags, wanted: Flags, may_deepen: bool) -> Iterator[Candidates]:
        tried, free = self.tried, may_deepen | ~self.is_depth
        usable = ~tried.refused & (may_deepen | (tried.cost[:, _DEPTH] == 0))
        starts = self._promising(np.flatnonzero(usable & faults.any(axis=1)), faults, wanted, best)
        if best is not None:
            candidate = tried.candidates[best]
            yield from (self._line(candidate, slot) for slot in np.flatnonzero(candidate))
            for slot in np.flatnonzero(self.is_depth & (candidate > 0)):
                # Other reinforcement may do with less depth, or may be less at this depth.
                shallower, as_submitted = candidate.copy(), candidate * self.is_depth
                shallower[slot] -= 1
                for start in (shallower, as_submitted):
                    yield from (self._line(start, other) for other in np.flatnonzero(~self.is_depth))
                sound = np.flatnonzero(
                    usable & ~faults.any(axis=1) & (tried.cost[:, _DEPTH] <= tried.cost[best, _DEPTH])
                )
                strongest = sound[_first(tried.ratio[sound][:, wanted[self.goal.failures]].max(axis=1))]
                yield self._line(tried.candidates[strongest], slot)
        for start in (0, *starts):
            for slot in np.flatnonzero(free & self.reaches[:, faults[start]].any(axis=1)):
                yield self._line(tried.candidates[start], slot)

    def _promising(self, places: Rows, faults: Flags, wanted: Flags, best: int | None) -> list[int]:
        """Of the candidates that fall short and could still beat the best, those to carry on from."""
        tried, pools = self.tried, [places]
        if best is not None:
            cost, limit = tried.cost[places], tried.cost[best]
            pools = [places[cost[:, _DEPTH] < limit[_DEPTH]]]
            pools += [places[(cost[:, _DEPTH] == limit[_DEPTH]) & _no_dearer(cost, limit)]]
        chosen: list[np.int64] = []
        for pool in filter(len, pools):
            count, cost = faults[pool].sum(axis=1), tried.cost[pool].T
            excess = np.round((tried.excess[pool] * faults[pool]).sum(axis=1), 5)
            # The cheapest may be a dead end, so each different way of falling short by as little has its turn.
            nearest = pool[count == count.min()]
            nearest = nearest[np.lexsort(tried.cost[nearest].T[::-1])]
            _, firsts = np.unique(np.packbits(faults[nearest], axis=1), axis=0, return_index=True)
            chosen += list(nearest[np.sort(firsts)[:_MOST_WAYS]])
            chosen += [pool[_first(excess, *cost)], pool[_first(count, excess, *cost)]]
            # A change that mends the failures may break checks that another change then mends, as more depth does.
            left = (tried.unmet[pool] & wanted).sum(axis=1)
            chosen += [pool[_first(left, count, *cost)], pool[_first(left, excess, *cost)]]
            # Each callout's own best effort, since what mends one check may be no help with another.
            for alone in (tried.candidates[pool] > 0).T & (cost[_CHANGED] == 1):
                if alone.any():
                    chosen.append(pool[_first(~alone, count, *cost)])
        return list(dict.fromkeys(map(int, chosen)))

    def _ever_met(self) -> Flags:
        met: Flags = np.any(~self.tried.unmet[~self.tried.refused], axis=0) & self.tried.unmet[0]
        return met

    def _most_cleared(self, wanted: Flags) -> Flags:
        """The failures to settle for, when nothing clears all of these."""
        tried = self.tried
        ever = self._ever_met() & wanted
        if ever.sum() < wanted.sum():
            return ever
        cleared = ~tried.unmet & wanted & ~(tried.broken.any(axis=1) | tried.refused)[:, None]
        most: Flags = cleared[_first(-cleared.sum(axis=1), *tried.cost.T)]
        return most if most.sum() < wanted.sum() else np.zeros_like(most)

    def _line(self, start: Candidates, slot: int | np.integer) -> Candidates:
        taken = np.flatnonzero(self.may_add_layers | ~self.slots[int(slot)].options.adds_layers)
        line = np.tile(start, (taken.size, 1))
        line[:, slot] = taken
        return line

    def _unseen(self, candidates: Candidates) -> Candidates:
        keys = np.ascontiguousarray(candidates).view(f"V{candidates.itemsize * len(self.slots)}").ravel().tolist()
        new = {key: place for place, key in reversed(list(enumerate(keys))) if key not in self.seen}
        self.seen.update(new)
        return candidates[sorted(new.values())]

    def cost(self, candidates: Candidates) -> NDArray[np.float64]:
        cost = np.zeros((len(candidates), _PIECES + 1))
        for slot, at_fault, taken in zip(self.slots, self.at_fault, candidates.T, strict=True):
            amount = slot.options.amount
            cost[:, _DEPTH if slot.is_depth else _ADDED] += np.maximum(amount[taken] - amount[0], 0)
            cost[:, _BLAMELESS] += (taken > 0) & ~(at_fault | slot.is_depth)
            cost[:, _CHANGED:] += np.column_stack([taken > 0, amount[taken], slot.options.pieces[taken]])
        return cost.round(6)

    def judged(self, candidates: Candidates, found: Findings) -> Tried:
        before = self.before
        # Shares are summed from the worst way down, so that a case may move from failing to review and no further.
        grew = found.shares.cumsum(axis=2) > before.shares.cumsum(axis=2) + 1e-6
        obscured = found.shares[..., UNKNOWN] > before.shares[..., UNKNOWN] + 1e-6
        worse = (found.status > PASS) & (found.ratio > np.maximum(before.ratio, 1) * (1 + RELATIVE_TOLERANCE))
        excused = self.goal.waived & (before.status == NOT_APPLICABLE) & ~grew[..., 0]
        broken = (grew.any(axis=2) | obscured | worse) & ~excused
        # A load case that could not be worked out before, for want of its own bars, does not hide the others' mending.
        is_partly_known = before.shares[..., :UNKNOWN].any(axis=2)
        mended = is_partly_known & ~found.shares[..., :UNKNOWN].any(axis=2) & ~obscured
        unmet, ratio = (found.status > PASS) & ~mended, found.ratio[:, self.goal.failures]
        return Tried(candidates, self.cost(candidates), broken, unmet, found.excess, ratio, found.refused)


def _first(*keys: NDArray[np.generic]) -> int:
    """The place of the least, by the first key and then the next."""
    return int(np.lexsort(keys[::-1])[0])


def _no_dearer(cost: NDArray[np.float64], limit: NDArray[np.float64]) -> Flags:
    keep: Flags = cost[:, _ADDED] <= limit[_ADDED]
    for column in (_BLAMELESS, _DEPTH):
        keep = np.where(cost[:, column] == limit[column], keep, cost[:, column] < limit[column])
    return keep
