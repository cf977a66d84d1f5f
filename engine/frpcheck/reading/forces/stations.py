"""The rows of one station of one frame, made into load cases. Forces that act together stay together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from frpcheck.basics.vocabulary import LoadKind
from frpcheck.reading.forces.case_kinds import UNKNOWN
from frpcheck.reading.forces.exports import M2, M3, V2, V3, P, T
from frpcheck.reading.values.glossary import FACTORED, SERVICE, SUSTAINED

Forces = Sequence[float]
_AT_SERVICE = ("dead", "live")
"""The unfactored cases that a combination takes along for its service checks."""


class Output(NamedTuple):
    """One row of a force table."""

    case: str
    kind: str
    step: str
    unsigned: bool
    """From a response spectrum, which gives sizes only."""
    forces: Forces
    row: int


class LoadCase(NamedTuple):
    name: str
    forces: dict[str, Forces]
    """By kind."""
    row: int


def load_cases(outputs: Sequence[Output], loads: Sequence[LoadKind], is_beam: bool) -> list[LoadCase]:
    """Raises ValueError if the unfactored cases cannot be added up."""
    by_kind: dict[str, list[Output]] = defaultdict(list)
    for output in outputs:
        by_kind[output.kind].append(output)
    factored, service, sustained = (_enveloped(by_kind.pop(kind, [])) for kind in (FACTORED, SERVICE, SUSTAINED))
    unknown = by_kind.pop(UNKNOWN, [])
    unfactored = list(_unfactored(by_kind, loads))
    alone = sustained if len(sustained) > 1 or not (factored or service or unfactored) else []
    cases = [LoadCase(_named(each), {each.kind: each.forces}, each.row) for each in (*factored, *service, *alone)]
    # Each case takes what its station has of the other levels of load, so that all its checks can be made.
    for case in cases if service or sustained or unfactored else ():
        (own,) = case.forces.values()
        for kind, others in ((SERVICE, service), (SUSTAINED, sustained)):
            if others and kind not in case.forces:
                case.forces[kind] = _worst(others, own[M3])
        if unfactored:
            gravity = unfactored[0].forces
            case.forces.update({kind: gravity[kind] for kind in _AT_SERVICE if kind in gravity})
    for case in unfactored if sustained else ():
        case.forces[SUSTAINED] = _worst(sustained, next(iter(case.forces.values()))[M3])
    if unknown and factored and "dead" in by_kind and not (service and sustained):
        gravity_loads = [load for load in loads if not load.both_ways]
        for case in _unfactored(by_kind, gravity_loads):
            cases += _with_unknown(case, unknown, factored, (M3,) if is_beam else (M3, M2, P))
    return cases + unfactored


def _with_unknown(
    case: LoadCase, unknown: Sequence[Output], factored: Sequence[Output], stressing: Sequence[int]
) -> Iterator[LoadCase]:
    """As dead load it creeps most, and as live load it deflects most. Its strength stays with the combinations."""
    groups: dict[tuple[int, ...], list[Output]] = {}
    for component, sign in product(stressing, (1, -1)):
        ordered = sorted(unknown, key=lambda each: sign * each.forces[component])
        # Of a case with several steps, the last is its greatest.
        group = {each.case: each for each in ordered if sign * each.forces[component] > 0}
        groups[tuple(sorted(each.row for each in group.values()))] = sorted(group.values(), key=lambda each: each.row)
    for outputs in filter(None, groups.values()):
        added = [[value * (index in stressing) for index, value in enumerate(each.forces)] for each in outputs]
        moment = sum(forces[M3] for forces in (*case.forces.values(), *added))
        for kind in (kind for kind in _AT_SERVICE if kind in case.forces):
            forces = {kind: list(map(sum, zip(case.forces[kind], *added, strict=True)))}
            name = f"{case.name}, with {' + '.join(map(_named, outputs))} as {kind} load"
            yield LoadCase(name, case.forces | forces | {FACTORED: _worst(factored, moment)}, outputs[0].row)


def _named(output: Output) -> str:
    return f"{output.case} {output.step}" if output.step else output.case


def _worst(outputs: Sequence[Output], moment: float) -> Forces:
    """The forces with the greatest moment on the same face, if any has one."""
    if len(outputs) == 1:
        return outputs[0].forces
    alike = [each for each in outputs if each.forces[M3] * moment > 0] or outputs
    return max((each.forces for each in alike), key=lambda forces: (abs(forces[M3]), forces[P]))


def _enveloped(outputs: Sequence[Output], *, signed: bool = False) -> list[Output]:
    """An envelope's Max and Min rows are not concurrent. Each takes the greater shear, and either axial force."""
    maxima = {each.case: each for each in outputs if each.step == "Max"}
    pairs = [(maxima[low.case], low) for low in outputs if low.step == "Min" and low.case in maxima] if maxima else []
    paired = {high.case for high, _ in pairs}
    cases = [each for each in outputs if each.case not in paired or each.step not in ("Max", "Min")]
    for high, low in pairs:
        greater = [max(one, other, key=abs) for one, other in zip(high.forces, low.forces, strict=True)]
        differs = abs(high.forces[P] - low.forces[P]) > 0
        for moment, axial in [(high, high), (low, low), *[(high, low), (low, high)] * differs]:
            forces = list(moment.forces)
            forces[P], forces[M2] = axial.forces[P], greater[M2]
            for shear in (V2, V3, T):
                forces[shear] = greater[shear] if signed else abs(greater[shear])
            step = moment.step if moment is axial else f"{moment.step} M with {axial.step} P"
            cases.append(moment._replace(step=step, forces=forces))
    return cases


def _unfactored(by_kind: dict[str, list[Output]], loads: Sequence[LoadKind]) -> Iterator[LoadCase]:
    """Cases of a load that acts both ways are alternatives. Those of any other kind add up."""
    if not by_kind:
        return
    choices: list[list[tuple[str, dict[str, Forces]]]] = []
    present = [load for load in loads if load.name in by_kind]
    for load in present:
        if not load.both_ways:
            choices.append([(name, {load.name: forces}) for name, forces in _sums(load, by_kind[load.name])])
    if lateral := {load.name: list(_alternatives(by_kind[load.name])) for load in present if load.both_ways}:
        # No combination holds both wind and earthquake, so one row can carry one of each.
        pairs = [
            {kind: options[min(index, len(options) - 1)] for kind, options in lateral.items()}
            for index in range(max(map(len, lateral.values())))
        ]
        choices.append(
            [(", ".join(map(_named, pair.values())), {kind: pair[kind].forces for kind in pair}) for pair in pairs]
        )
    row = min(output.row for outputs in by_kind.values() for output in outputs)
    for chosen in product(*choices):
        forces = {kind: each for _, part in chosen for kind, each in part.items()}
        yield LoadCase(", ".join(name for name, _ in chosen), forces, row)


def _alternatives(outputs: list[Output]) -> Iterator[Output]:
    for output in _enveloped(outputs, signed=True):
        yield output
        if output.unsigned and abs(output.forces[P]) > 0:
            yield output._replace(step="with P reversed", forces=[-output.forces[P], *output.forces[P + 1 :]])


def _sums(load: LoadKind, outputs: list[Output]) -> Iterator[tuple[str, Forces]]:
    """All the cases together and, since a variable load may be absent, those that act the same way."""
    if len({output.case for output in outputs}) < len(outputs):
        # A nonlinear case has Max and Min rows, even when they are the same.
        outputs = list({(output.case, str(output.forces)): output for output in outputs}.values())
    if len(outputs) == 1:
        yield outputs[0].case, outputs[0].forces
        return
    names = [output.case for output in outputs]
    if len(set(names)) < len(names):
        repeated = next(name for name in names if names.count(name) > 1)
        raise ValueError(
            f"the {load.name} case {repeated} has several steps, which cannot be added up. "
            "Export the combinations that hold it, and ignore the case itself in a mapping file (--mapping)."
        )
    groups = [tuple(range(len(outputs)))]
    for values in zip(*[output.forces for output in outputs], strict=True) if load.is_variable else ():
        if min(values) < 0 < max(values):
            groups += [tuple(index for index, value in enumerate(values) if value * sign > 0) for sign in (1, -1)]
    for group in dict.fromkeys(groups):
        parts = zip(*[outputs[index].forces for index in group], strict=True)
        yield " + ".join([names[index] for index in group]), list(map(sum, parts))
