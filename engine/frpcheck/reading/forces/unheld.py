"""Loads of a model that no check would see: patterns that were not exported, and cases that no combination holds."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.text import listed
from frpcheck.reading.forces.case_kinds import SPARE, UNKNOWN, Case, CaseKinds
from frpcheck.reading.forces.exports import M2, M3, V2, P
from frpcheck.reading.forces.frames import Frame
from frpcheck.reading.forces.gaps import serves_from_cases
from frpcheck.reading.values.glossary import FACTORED, IGNORE, SERVICE, SUSTAINED, model_figures

LEFT_OUT, UNHELD = "model_left_out", "model_unheld"
_SIDES = ("Max", "Min")
_ALIKE = 1e-3
"""Cases whose forces are in proportion to within this share cannot be told apart, for the export's rounding."""

_ByCase = Mapping[Case, NDArray[np.float64]]
"""One frame's rows of forces."""


class UnseenLoads:
    """Frames with the same cases are judged together, since many tell more of a combination than one."""

    def __init__(self, kinds: CaseKinds) -> None:
        self.kinds = kinds
        self.groups: dict[frozenset[Case], list[tuple[int, Frame, Sequence[Case], bool]]] = defaultdict(list)
        self.patterns: set[str] = set()
        self.unheld: set[str] = set()

    def add(self, number: int, frame: Frame, cases: Sequence[Case], is_beam: bool) -> None:
        """Takes the case of each of the frame's rows."""
        self.groups[frozenset(cases)].append((number, frame, cases, is_beam))

    def measure(self) -> Iterator[tuple[int, str, float]]:
        """A frame's number, a field and its value."""
        for cases, frames in self.groups.items():
            if patterns := _patterns_left_out(cases, self.kinds):
                self.patterns.update(patterns)
                yield from ((number, LEFT_OUT, len(patterns)) for number, *_ in frames)
            present = {case.kind for case in cases}
            if FACTORED not in present or present.isdisjoint((SPARE, UNKNOWN)):
                continue
            forces = [_by_case(frame, of_rows) for _, frame, of_rows, _ in frames]
            unheld = _unheld_cases(forces, self.kinds)
            self.unheld.update(case.name for case in unheld)
            for (number, frame, _, is_beam), own in zip(frames, forces, strict=True) if unheld else ():
                if share := _unheld_share(own, unheld, is_beam, frame.length):
                    yield number, UNHELD, share

    def notices(self) -> Iterator[str]:
        factored = {case.name for cases in self.groups for case in cases if case.kind == FACTORED}
        undefined = {name for name in factored if not self.kinds.is_defined(name.lower())}
        for message, names in (
            (
                "Load patterns of the model that some frame's forces do not hold, in strength or at service",
                self.patterns,
            ),
            ("Force cases that no factored combination was found to hold", self.unheld),
            (
                "Combinations that the export does not define, so that a load missing from them, "
                "or from the exported cases, may go unnoticed",
                undefined,
            ),
        ):
            if names:
                yield f"{message}: {listed(sorted(names), 40)}."


def _patterns_left_out(cases: Collection[Case], kinds: CaseKinds) -> list[str]:
    """The model's load patterns that a frame with these cases lacks, in strength or at service."""
    names = {case.name.lower(): case.kind or "" for case in cases}
    lacking = dict.fromkeys([*_lacking_in_strength(names, kinds), *_lacking_at_service(names, kinds)])
    return [
        name
        for name in lacking
        if (kinds.of_pattern(name) or kinds.may_be_a_weight(name, "")) and kinds.kind_of(name, "LinStatic") != IGNORE
    ]


def _lacking_in_strength(names: Mapping[str, str], kinds: CaseKinds) -> list[str]:
    model, factored = kinds.model, [name for name, kind in names.items() if kind == FACTORED]
    if not all(map(kinds.is_defined, factored)):
        return []  # It may hold anything.
    wanted: Collection[str] = model.patterns
    if factored:
        strength = [name for name in model.combinations if kinds.kind_of(name, "Combination") == FACTORED]
        combined = {leaf for name in strength for leaf in kinds.leaves(name)}
        wanted = [name for name in model.patterns if name in combined or kinds.of_pattern(name) not in kinds.lateral]
    return _not_among(wanted, names, (SERVICE, SUSTAINED, SPARE), kinds)


def _lacking_at_service(names: Mapping[str, str], kinds: CaseKinds) -> list[str]:
    """A kind of load is passed over if a combination of known factors would show how much of it is missing."""
    factored = [name for name, kind in names.items() if kind == FACTORED]
    if not factored or not serves_from_cases(set(names.values())):
        return []
    measured = {kind for name in factored for kind in kinds.gravity_factors(name)}
    combined = [leaf for name in factored if kinds.is_defined(name) for leaf in kinds.leaves(name)]
    wanted = [
        name for name in kinds.model.patterns or combined if kinds.of_pattern(name) not in measured | kinds.lateral
    ]
    return _not_among(wanted, names, (SERVICE, SUSTAINED, SPARE, FACTORED), kinds)


def _not_among(wanted: Iterable[str], names: Mapping[str, str], but: Collection[str], kinds: CaseKinds) -> list[str]:
    """The patterns that no case holds, leaving aside the cases of some kinds."""
    patterns = kinds.model.patterns
    held = {leaf for name, kind in names.items() if kind not in but for leaf in kinds.leaves(name)}
    # A case whose patterns were not exported may stand for any of its kind, as may one of a spectrum.
    stood_for = {
        kind
        for name in held
        if (kind := names.get(name) or kinds.of_pattern(name) or UNKNOWN) in kinds.lateral
        or (patterns and name not in patterns)
    }
    return [name for name in wanted if name not in held and stood_for.isdisjoint((kinds.of_pattern(name), UNKNOWN))]


def _by_case(frame: Frame, cases: Sequence[Case]) -> _ByCase:
    """Rows are in the order of their stations' names, so that cases can be compared."""
    rows: dict[Case, list[NDArray[np.float64]]] = defaultdict(list)
    stations = [table.words["station"][row] for table, row in frame.rows]
    for index in sorted(range(len(cases)), key=stations.__getitem__):
        table, row = frame.rows[index]
        rows[cases[index]].append(table.forces[row])
    return {case: np.nan_to_num(np.array(forces)) for case, forces in rows.items()}


def _unheld_cases(frames: Sequence[_ByCase], kinds: CaseKinds) -> list[Case]:
    """Of frames with the same cases, those that rest on the combinations and are in none."""
    factored = [case for case in frames[0] if case.kind == FACTORED]
    defined = [case.name.lower() for case in factored if kinds.is_defined(case.name.lower())]
    undefined = [case for case in _without_repeats(factored, frames) if case.name.lower() not in defined]
    names = {each for name in defined for each in kinds.cases_in(name)}
    patterns = {leaf for name in defined for leaf in kinds.leaves(name)}
    names |= _found_in(undefined, frames, kinds) if undefined else set()
    return [
        case
        for case in frames[0]
        if case.kind in (SPARE, UNKNOWN)
        and case.name.lower() not in names
        and not (case.can_be_added and patterns.issuperset(kinds.leaves(case.name.lower())))
    ]


def _without_repeats(combinations: Sequence[Case], frames: Sequence[_ByCase]) -> list[Case]:
    """An envelope of combinations that were themselves exported holds nothing more than they do."""
    kept = list(combinations)
    sides = [case for case in combinations if case.step in _SIDES]
    if not sides or (forces := _side_by_side(combinations, frames)) is None:
        return kept
    for side in sides:
        others = [combinations.index(case) for case in kept if case.name != side.name]
        if (forces[:, others] == forces[:, [combinations.index(side)]]).any(axis=1).all():
            kept.remove(side)
    return kept


def _side_by_side(cases: Sequence[Case], frames: Sequence[_ByCase]) -> NDArray[np.float64] | None:
    """A column for each case, from the frames in which all have as many rows."""
    aligned = [frame for frame in frames if len({len(frame[case]) for case in cases}) == 1]
    return (
        np.column_stack([np.concatenate([frame[case].ravel() for frame in aligned]) for case in cases])
        if aligned
        else None
    )


def _found_in(combinations: Sequence[Case], frames: Sequence[_ByCase], kinds: CaseKinds) -> set[str]:
    """The cases that some combination may hold, by the factors that best make its forces out of theirs.

    Cases whose forces are in proportion share a factor. An envelope that is no sum of them may hold any.
    """
    parts = [case for case in frames[0] if case.can_be_added and case.kind in (SPARE, UNKNOWN, *kinds.loads)]
    forces = _side_by_side([*parts, *combinations], frames)
    if forces is None or not parts:
        return {case.name.lower() for case in parts}
    of_parts, sums = np.hsplit(forces, [len(parts)])
    # What a name such as 1.2D+1.6L accounts for is taken out first, which tells even cases of one shape apart.
    named = [[kinds.gravity_factors(each.name).get(str(part.kind), 0) for each in combinations] for part in parts]
    sizes = np.linalg.norm(of_parts, axis=0)
    shapes, rest = of_parts / np.where(sizes > 0, sizes, 1), sums - of_parts @ np.array(named)
    fit = np.linalg.lstsq(shapes, rest, rcond=_ALIKE)[0]
    is_no_sum = np.linalg.norm(rest - shapes @ fit, axis=0) > _ALIKE * np.linalg.norm(sums, axis=0)
    is_found = np.abs(fit).max(axis=1) >= model_figures().least_factor_when_held * sizes
    is_found |= any(each.step in _SIDES for each in compress(combinations, is_no_sum))
    return {case.name.lower() for case, found in zip(parts, is_found, strict=True) if found}


def _unheld_share(forces: _ByCase, unheld: Collection[Case], is_beam: bool, length: float) -> float:
    """What those cases would add to a frame's greatest factored force, as a share of it, up to 1."""
    peaks = {case: np.abs(rows).max(axis=0) for case, rows in forces.items()}
    factored = np.max([peak for case, peak in peaks.items() if case.kind == FACTORED], axis=0)
    # A weight adds to the rest. Any other case may be a whole state of the structure, and counts by what it exceeds.
    weights: dict[str, NDArray[np.float64]] = {}
    added = np.zeros_like(factored)
    for case in unheld:
        if case.kind == UNKNOWN:
            weights[case.name] = np.fmax(peaks[case], weights.get(case.name, 0))
        else:
            added = np.fmax(added, peaks[case] - factored)
    added = added + sum(weights.values())
    if not is_beam:
        least_moment = factored[P] * length * model_figures().least_eccentricity
        factored[[M2, M3]] = np.fmax(factored[[M2, M3]].max(), least_moment)
    stressing = (M3, V2) if is_beam else (P, M2, M3)
    shares = (added[each] / max(factored[each], added[each]) for each in stressing if added[each] > 0)
    return float(max(shares, default=0))
