"""The greatest live load that each member carries, found by trying loads."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.figures import USUAL_DIGITS
from frpcheck.basics.text import listed
from frpcheck.evaluation.run import Evaluation
from frpcheck.evaluation.status import INCOMPLETE, PASS, REVIEW
from frpcheck.evaluation.table import Input
from frpcheck.results.members import GroupResult, MemberResult
from frpcheck.review.phrases import check_names, figure_of, with_safe_figure
from frpcheck.review.selection import members_by_group
from frpcheck.review.suggest.bench import Bench, Findings, Search, Trials
from frpcheck.review.suggest.model import Limit, LiveLoad
from frpcheck.review.suggest.ranges import load_ranges

Floats = NDArray[np.float64]

_LADDER = np.array([0, *2.0 ** np.arange(-8, -3), *2 ** np.arange(-3, 4, 1 / 3), *2.0 ** np.arange(4, 21)])
"""Multiples of the load given. It is climbed from the bottom, since a check that fails may pass again higher up."""
_DIVISIONS, _NARROWINGS = 12, 6
"""Each step of the ladder is narrowed to one part in 12 ** 6."""


def live_loads(evaluation: Evaluation, members: Iterable[str] | None = None) -> list[LiveLoad]:
    """One for each member, passing or not, that gives a live load or the dead load that goes with one."""
    found: dict[int, LiveLoad] = {}
    for group, chosen in members_by_group(evaluation, members):
        bench, shared = Bench(group), GroupResult(group)
        loaded = [search for member in chosen if (search := _LoadSearch(bench, shared, member)).pattern]
        answers = bench.run([search.run() for search in loaded])
        found |= {group.members[search.member]: answer for search, answer in zip(loaded, answers, strict=True)}
    return [found[place] for place in sorted(found)]


class _LoadSearch:
    def __init__(self, bench: Bench, shared: GroupResult, member: int) -> None:
        self.own = MemberResult(shared, member).checks
        self.bench, self.member, self.system = bench, member, bench.table.system
        self.ranges, self.rows = load_ranges(self.system), np.array(bench.table.rows_of(member))
        self.quantities = bench.book.vocabulary.quantities
        self.pattern = self._pattern()
        """The live loads that are scaled, each by load case and NaN where absent. The first is the one reported."""

    def _given(self, name: str) -> Floats:
        data, present = self.bench.given(name, self.rows)
        return np.where(present, data, np.nan)

    def _pattern(self) -> dict[str, Floats]:
        pairs = [pair for pair in self.ranges.live_loads.items() if pair[0] in self.bench.table.inputs]
        if given := {live: loads for live, _ in pairs if np.nan_to_num(loads := self._given(live)).any()}:
            return given
        for live, dead in self.ranges.live_loads.items():
            present = np.isfinite(self._given(live))
            present = present if present.any() else np.isfinite(self._given(dead))
            if present.any():
                unit = DIMENSIONS[self.quantities[live].dimension].shown[self.system].size
                return {live: np.where(present, np.where(self._given(dead) < 0, -unit, unit), np.nan)}
        return {}

    def _trials(self, factors: Floats) -> Trials:
        scaled = {name: factors[:, None] * loads for name, loads in self.pattern.items()}
        return Trials(self.rows, factors.size, {name: Input(data, np.isfinite(data)) for name, data in scaled.items()})

    def run(self) -> Search[LiveLoad]:
        checks, field = self.bench.checks, next(iter(self.pattern))
        found = yield self._trials(_LADDER)
        moves = np.any((found.status != found.status[0]) | (found.ratio != found.ratio[0]), axis=0)
        waived = np.isin(checks, [name for name, check in self.own.items() if check.status == "waived"])
        is_flexure, is_strength = np.isin(checks, [self.ranges.flexure]), np.isin(checks, self.ranges.strength)
        # A check that lacks inputs sets no limit and is owned up to, except that strength must be shown.
        self.allowed = np.where(
            waived, REVIEW, np.where(is_strength & (found.status[0] != INCOMPLETE), PASS, INCOMPLETE)
        )
        is_known = np.any(is_strength & moves & (found.status[0] != INCOMPLETE))
        flexure, overall = (yield from self._limits(found, [is_flexure & moves, moves])) if is_known else (None, None)
        downstream = frozenset().union(*map(self.bench.book.downstream, self.pattern))
        lacking = np.any(found.status[: max(self._step(found, moves), 1)] == INCOMPLETE, axis=0) & ~waived
        unchecked = tuple(name for name, lacks in zip(checks, lacking, strict=True) if lacks and name in downstream)
        held = self._held()
        submitted = abs(self._given(field))
        return LiveLoad(
            member=self.bench.design.ids[self.bench.group.members[self.member]],
            field=field,
            given=float(np.nanmax(submitted)) if np.isfinite(submitted).any() else None,
            unit=DIMENSIONS[self.quantities[field].dimension].base[self.system],
            flexure=flexure,
            all_checks=overall,
            unchecked=unchecked,
            held=held,
            sentence=self._sentence(field, flexure, overall, unchecked, held),
        )

    def _held(self) -> tuple[str, ...]:
        """The loads that the member gives directly, and that would otherwise have a live part."""
        book, live = self.bench.book, self.ranges.live_loads
        derived = frozenset().union(*(book.downstream(name) for name in live if name in self.quantities))
        given = (derived & self.bench.table.inputs.keys()) - {*live, *live.values()}
        loads = (name for name in sorted(given) if self.quantities[name].is_load)
        return tuple(name for name in loads if np.nan_to_num(self._given(name)).any())

    def _exceeded(self, found: Findings, checks: NDArray[np.bool_]) -> NDArray[np.bool_]:
        exceeded: NDArray[np.bool_] = (found.status > self.allowed) & checks
        return exceeded

    def _step(self, found: Findings, checks: NDArray[np.bool_]) -> int:
        """The first trial that one of the checks does not allow, or one past the last."""
        return int(np.argmax(np.append(self._exceeded(found, checks).any(axis=1), True)))

    def _limits(self, ladder: Findings, wanted: Sequence[NDArray[np.bool_]]) -> Search[list[Limit | None]]:
        """For each set of checks. They are narrowed side by side, so that they share each run."""
        steps = [self._step(ladder, checks) for checks in wanted]
        scale = float(np.nanmax(abs(next(iter(self.pattern.values())))))
        limits = [
            None if step == _LADDER.size else Limit(None, self._limiting(ladder, step, checks))
            for step, checks in zip(steps, wanted, strict=True)
        ]
        spans = {at: _LADDER[step - 1 : step + 1] for at, step in enumerate(steps) if 0 < step < _LADDER.size}
        for _ in range(_NARROWINGS if spans else 0):
            factors = np.array([np.linspace(low, high, _DIVISIONS + 1) for low, high in spans.values()])
            found = yield self._trials(factors.ravel())
            for order, at in enumerate(spans):
                part = found.part(order * (_DIVISIONS + 1), (order + 1) * (_DIVISIONS + 1))
                step = self._step(part, wanted[at])
                spans[at] = factors[order, step - 1 : step + 1]
                limits[at] = Limit(float(spans[at][0]) * scale, self._limiting(part, step, wanted[at]))
        return limits

    def _limiting(self, found: Findings, step: int, checks: NDArray[np.bool_]) -> str:
        return self.bench.checks[int(np.argmax(np.where(self._exceeded(found, checks)[step], found.ratio[step], -1)))]

    def _sentence(
        self, field: str, flexure: Limit | None, overall: Limit | None, unchecked: Sequence[str], held: Sequence[str]
    ) -> str:
        book, member_type = self.bench.book, self.bench.group.base.value_at("type", 0)
        directly = f"{listed(held)} {'is' if len(held) == 1 else 'are'} given directly" if held else ""
        if overall is None:
            lacks = not set(unchecked).isdisjoint(self.ranges.strength)
            why = "its strength check lacks inputs" if lacks else directly or "no strength check depends on it"
            return f"The greatest live load cannot be found: {why}."

        def shown(load: float) -> str:
            nearest, exact = (
                figure_of(book.vocabulary, field, load, member_type, self.system, digits)
                for digits in (USUAL_DIGITS, 12)
            )
            return with_safe_figure(nearest, exact)

        others = f", with {listed(list(self.pattern)[1:])} in proportion," if len(self.pattern) > 1 else ""
        lead, limiting = f"The greatest live load {field}{others} is", check_names(book, self.own, [overall.check])
        if flexure and flexure.load is None:
            return "It carries no live load: flexure is not satisfied even with none."
        alone = f"{shown(flexure.load)} in flexure alone" if flexure and flexure.load and flexure != overall else ""
        if overall.load is None:
            unmet = f"{limiting} is not satisfied even with none."
            said = [f"{lead} {alone}, but {unmet}" if alone else f"It carries no live load: {unmet}"]
        else:
            figures = f"{alone}, and {shown(overall.load)} for all checks" if alone else shown(overall.load)
            said = [f"{lead} {figures}, limited by {limiting}."]
        if overall.load is None:
            return said[0]
        if unchecked:
            fields = sorted({name for check in unchecked if check in self.own for name in self.own[check].missing})
            wanted = listed(fields) if fields else f"inputs to {check_names(book, self.own, unchecked)}"
            said.append(f"It may be lower, since some checks are incomplete for want of {wanted}.")
        if np.any(self.bench.given("applied", self.rows).present):
            said.append("The point and partial loads were kept as they are.")
        if held:
            said.append(f"{directly}, and did not grow with it.")
        return " ".join(said)
