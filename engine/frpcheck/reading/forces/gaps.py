"""Signs that an export leaves something out, measured for the rules of the analysis model to judge."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence

from frpcheck.reading.forces.case_kinds import UNKNOWN, CaseKinds
from frpcheck.reading.forces.exports import M3, V2, P
from frpcheck.reading.forces.stations import Output
from frpcheck.reading.values.glossary import FACTORED, SERVICE, SUSTAINED, model_figures

UNEXPLAINED, LOAD_FACTOR, REACH = "model_unexplained", "model_load_factor", "model_reach"

_ROUNDING = 1.001

_Sizes = Mapping[tuple[str, str], float]
"""One effect, by case and kind."""


def frame_gaps(stations: Sequence[Sequence[Output]], is_beam: bool, kinds: CaseKinds) -> dict[str, float]:
    """A frame's combinations against its other cases, by a beam's moment or by the axial force of anything else."""
    present = {output.kind for outputs in stations for output in outputs}
    if FACTORED not in present:
        return {}
    gaps, component = {}, M3 if is_beam else P
    if serves_from_cases(present):
        peak = max(stations, key=lambda outputs: abs(_total(outputs, "dead", component)))
        ratios = [_unexplained(_sizes(peak, component), kinds, only_gravity=True)]
        if is_beam:
            ratios.append(_unexplained(_load_between_ends(stations), kinds, only_gravity=False))
        if max(ratios) > _ROUNDING:
            gaps[UNEXPLAINED] = max(ratios)
    # Otherwise the rules combine the unfactored cases themselves.
    if UNKNOWN in present or (SERVICE in present and "dead" not in present):
        factored = max(abs(each.forces[component]) for outputs in stations for each in outputs if each.kind == FACTORED)
        service = max(_at_service(outputs, component, kinds) for outputs in stations)
        if factored > 0 and service > 0:
            gaps[LOAD_FACTOR] = factored / service
    return gaps


def serves_from_cases(present: Collection[str | None]) -> bool:
    """Whether the service loads of a frame with these kinds of case are made of its unfactored ones."""
    has_own_service = SERVICE in present and (SUSTAINED in present or "live" not in present)
    return "dead" in present and not has_own_service


def _total(outputs: Sequence[Output], kind: str, component: int) -> float:
    return sum(each.forces[component] for each in outputs if each.kind == kind)


def _sizes(outputs: Sequence[Output], component: int) -> _Sizes:
    """Of an envelope, one side. The load between its ends is then no more than that of its heaviest combination."""
    return {(each.case, each.kind): each.forces[component] for each in outputs}


def _load_between_ends(stations: Sequence[Sequence[Output]]) -> _Sizes:
    """Sway adds the same shear at both ends of a beam, so what is left is gravity."""
    loaded = [outputs for outputs in stations if any(each.kind == "dead" for each in outputs)]
    first, last = _sizes(loaded[0], V2), _sizes(loaded[-1], V2)
    sizes = {key: last[key] - first[key] for key in first if key in last}
    dead = sum(size for (_, kind), size in sizes.items() if kind == "dead")
    return sizes if abs(dead) > model_figures().least_load_between_ends * max(map(abs, first.values())) else {}


def _unexplained(sizes: _Sizes, kinds: CaseKinds, *, only_gravity: bool) -> float:
    """The greatest ratio of a combination to the most that the unfactored cases can make of it."""
    dead = sum(size for (_, kind), size in sizes.items() if kind == "dead")
    if not abs(dead) > 0:
        return 0
    adding: dict[str, float] = defaultdict(float)
    for (_, kind), size in sizes.items():
        if kind != "dead" and (kind == UNKNOWN or kind in kinds.loads):
            # Wind may press on a roof, and either sign of it may be meant.
            adding[kind] += abs(size / dead) if kind in kinds.lateral else max(size / dead, 0)
    ratios, figures = [0.0], model_figures()
    heaviest = figures.greatest_dead_factor + figures.greatest_other_factor * sum(adding.values())
    for (case, kind), size in sizes.items():
        if kind != FACTORED:
            continue
        if factors := kinds.gravity_factors(case):
            most = max(factors.values())
            others = (factors.get(each, most) * share for each, share in adding.items() if each not in kinds.lateral)
            ratios.append(size / dead / (factors["dead"] + sum(others)))
        elif not only_gravity:
            ratios.append(size / dead / heaviest)
    return max(ratios)


def _at_service(outputs: Sequence[Output], component: int, kinds: CaseKinds) -> float:
    gravity = {UNKNOWN, *kinds.loads} - kinds.lateral
    together = sum(value for (_, kind), value in _sizes(outputs, component).items() if kind in gravity)
    return max([abs(together), *(abs(each.forces[component]) for each in outputs if each.kind == SERVICE)])
