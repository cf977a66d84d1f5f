"""The rows of one station of one frame, made into load cases. Forces that act together stay together."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from frpcheck.reading.forces.case_kinds import FACTORED, SERVICE
from frpcheck.reading.forces.exports import M2, M3, P
from frpcheck.reading.values.glossary import UNFACTORED

Forces = Sequence[float]
_ABSENT = float("nan")
_LATERAL = ("wind", "earthquake")
"""Cases of these kinds are alternatives. Those of any other kind add up."""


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


def load_cases(outputs: Sequence[Output]) -> list[LoadCase]:
    """Raises ValueError if the unfactored cases cannot be added up."""
    by_kind: dict[str, list[Output]] = defaultdict(list)
    for output in outputs:
        by_kind[output.kind].append(output)
    factored, service = by_kind.pop(FACTORED, []), by_kind.pop(SERVICE, [])
    unfactored = list(_unfactored(by_kind))
    cases = [LoadCase(_named(each), {FACTORED: each.forces}, each.row) for each in [*factored, *_corners(factored)]]
    if service and not unfactored and not cases:
        return [LoadCase(_named(each), {SERVICE: _moment(each.forces)}, each.row) for each in service]
    # Each combination takes the station's service moments, so that its cracking and creep can be checked too.
    for case in cases if service or unfactored else ():
        moment = case.forces[FACTORED][M3]
        if service:
            alike = [each for each in service if each.forces[M3] * moment > 0] or service
            case.forces[SERVICE] = _moment(max((each.forces for each in alike), key=lambda forces: abs(forces[M3])))
        if unfactored:
            gravity = unfactored[0].forces
            case.forces.update({kind: _moment(gravity[kind]) for kind in ("dead", "live") if kind in gravity})
    return cases + unfactored


def _named(output: Output) -> str:
    return f"{output.case} {output.step}" if output.step else output.case


def _moment(forces: Forces) -> Forces:
    return [_ABSENT] * M3 + [forces[M3]]


def _corners(factored: Sequence[Output]) -> Iterator[Output]:
    """An envelope's Max and Min rows are not concurrent: either axial force may go with either moment."""
    maxima = {each.case: each for each in factored if each.step == "Max"}
    for low in factored if maxima else ():
        high = maxima.get(low.case)
        if low.step == "Min" and high and abs(high.forces[P] - low.forces[P]) > 0:
            minor = max(high.forces[M2], low.forces[M2], key=abs)
            for moments, axial in product((high, low), repeat=2):
                forces = list(moments.forces)
                forces[P], forces[M2] = axial.forces[P], minor
                if moments is not axial or abs(minor) > abs(moments.forces[M2]):
                    yield moments._replace(step=f"{moments.step} M with {axial.step} P", forces=forces)


def _unfactored(by_kind: dict[str, list[Output]]) -> Iterator[LoadCase]:
    if not by_kind:
        return
    choices: list[list[tuple[str, dict[str, Forces]]]] = []
    for kind in UNFACTORED:
        if kind in by_kind and kind not in _LATERAL:
            choices.append([(name, {kind: forces}) for name, forces in _sums(kind, by_kind[kind])])
    lateral = {kind: list(_alternatives(by_kind[kind])) for kind in _LATERAL if kind in by_kind}
    if lateral:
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
    for output in [*outputs, *_corners(outputs)]:
        yield output
        if output.unsigned and abs(output.forces[P]) > 0:
            yield output._replace(step="with P reversed", forces=[-output.forces[P], *output.forces[P + 1 :]])


def _sums(kind: str, outputs: list[Output]) -> Iterator[tuple[str, Forces]]:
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
            f"the {kind} case {repeated} has several steps, which cannot be added up. "
            "Export the combinations that hold it, and ignore the case itself in a mapping file (--mapping)."
        )
    groups = [tuple(range(len(outputs)))]
    for values in zip(*[output.forces for output in outputs], strict=True) if kind != "dead" else ():
        if min(values) < 0 < max(values):
            groups += [tuple(index for index, value in enumerate(values) if value * sign > 0) for sign in (1, -1)]
    for group in dict.fromkeys(groups):
        parts = zip(*[outputs[index].forces for index in group], strict=True)
        yield " + ".join([names[index] for index in group]), list(map(sum, parts))
