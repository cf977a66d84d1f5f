"""The solver against a finite element program, and its arrangements against trying them all."""

import random
from itertools import accumulate, pairwise, product

import numpy as np
import pytest
from Pynite import FEModel3D

from frpcheck.solvers.statics.beams import Beams, PlacedLoads
from frpcheck.solvers.statics.extremes import Loading
from frpcheck.solvers.statics.positions import Segments

DEAD, LIVE = 0, 1
FACTORS = [(1.4, 0.0), (1.2, 1.6)]


def drawn(chance):
    """Segments as (length, free end), a uniform load of each kind, and loads as (kind, start, end, force, line)."""
    spans = [(chance.uniform(60, 320), 0) for _ in range(chance.randint(0, 4))]
    left = [(chance.uniform(20, 90), -1)] * bool(spans and chance.random() < 0.4)
    right = [(chance.uniform(20, 90), 1)] * (not spans or chance.random() < 0.4)
    segments = left + spans + right
    ends = [0, *accumulate(length for length, _ in segments)]
    loads = []
    for _ in range(chance.randint(0, 5)):
        kind, places = (
            chance.randint(0, 1),
            [chance.choice([chance.uniform(0, ends[-1]), *ends[:: len(ends) - 1]]) for _ in "ab"],
        )
        if chance.random() < 0.5 or places[0] == places[1]:
            loads.append((kind, places[0], places[0], chance.uniform(-3e3, 9e3), 0))
        else:
            loads.append((kind, min(places), max(places), 0, chance.uniform(-50, 200)))
    return ends, [free for _, free in segments], (chance.uniform(20, 90), chance.uniform(0, 150)), loads


MEMBERS = [drawn(random.Random(seed)) for seed in range(14)]


@pytest.fixture(scope="module")
def loading():
    """All the members at once, as the engine solves them."""
    segments = [
        (at, *bounds, free)
        for at, (ends, frees, _, _) in enumerate(MEMBERS)
        for bounds, free in zip(pairwise(ends), frees, strict=True)
    ]
    loads = [(at, *load) for at, member in enumerate(MEMBERS) for load in member[3]]
    uniform = np.array([MEMBERS[member][2] for member, *_ in segments])
    columns = [list(map(np.array, zip(*rows, strict=True))) for rows in (segments, loads)]
    beams = Beams(Segments(*columns[0]), uniform, PlacedLoads(*columns[1]), np.array([False, True]))
    return Loading(beams, np.array([FACTORS] * len(MEMBERS)))


def finite_elements(ends, frees, uniform, loads):
    """A case for the dead load, and one for the live load of each segment. EI is 1."""
    model = FEModel3D()
    model.add_material("m", 1, 1, 0.2, 0)
    model.add_section("s", 1, 1, 1, 1)
    for at, x in enumerate(ends):
        model.add_node(f"N{at}", x, 0, 0)
        is_free = (at == 0 and frees[0] < 0) or (at == len(frees) and frees[-1] > 0)
        model.def_support(f"N{at}", True, not is_free, True, True, True, frees == [1] and at == 0)
    for at, (start, end) in enumerate(pairwise(ends)):
        model.add_member(f"M{at}", f"N{at}", f"N{at + 1}", "m", "s")
        cases = {DEAD: "D", LIVE: f"L{at}"}
        for kind, first, last, force, line in [*((kind, start, end, 0, uniform[kind]) for kind in cases), *loads]:
            if force and (start <= first < end or first == end == ends[-1]):
                model.add_member_pt_load(
                    f"M{at}", "Fy", -force, min(first - start, model.members[f"M{at}"].L()), cases[kind]
                )
            elif line and max(first, start) < min(last, end):
                within = max(first, start) - start, min(min(last, end) - start, model.members[f"M{at}"].L())
                model.add_member_dist_load(f"M{at}", "Fy", -line, -line, *within, cases[kind])
    names = ["D", *(f"L{at}" for at in range(len(frees)))]
    for name in names:
        model.add_load_combo(name, {name: 1})
    model.analyze_linear(check_stability=False)
    return model, names


@pytest.mark.parametrize("index", range(len(MEMBERS)))
def test_the_extremes_are_those_of_every_arrangement(loading, index):
    ends, frees, _, loads = MEMBERS[index]
    model, names = finite_elements(*MEMBERS[index])
    cases = np.array(
        [[dead, *(live * on for on in ons)] for dead, live in FACTORS for ons in product((0, 1), repeat=len(frees))]
    )
    first = int(np.searchsorted(loading.beams.segments.member, index))
    deflections = loading.greatest_deflection().value
    for at, (start, end) in enumerate(pairwise(ends)):
        member, length = model.members[f"M{at}"], end - start
        kinks = [load[1] - start + side for load in loads for side in (-1e-3, 1e-3) if start + 1 < load[1] < end - 1]
        places = sorted([*np.linspace(1e-3, length - 1e-3, 61), *kinks])
        moment, shear, sag = (
            cases @ np.array([[sign * read(axis, x, name) for x in places] for name in names])
            for read, axis, sign in ((member.moment, "Mz", -1), (member.shear, "Fy", 1), (member.deflection, "dy", -1))
        )
        asked = np.array([start]), np.array([end])
        for face in (1, -1):
            found = loading.greatest_moment(np.array([index]), *asked, np.array([face])).value[0]
            assert found == pytest.approx((face * moment).max(), abs=1e-3 * abs(moment).max())
        for sense in (1, -1):
            by_face = {
                face: loading.greatest_shear(np.array([first + at]), *asked, np.array([face]), sense).value[0]
                for face in (1, -1)
            }
            assert max(*by_face.values(), 0) == pytest.approx(
                max((sense * shear).max(), 0), abs=1e-3 * abs(shear).max()
            )
            for face, found in by_face.items():
                sampled = np.where(face * moment > 1e-6 * abs(moment).max(), sense * shear, 0).max(initial=0)
                assert sampled - 1e-3 * abs(shear).max() <= max(found, 0)
        pushes = loading.support_forces()[:, first + at]
        for found, expected in zip(pushes, (shear[:, 0], -shear[:, -1]), strict=True):
            extremes = pytest.approx((expected.min(), expected.max()), abs=1e-3 * abs(shear).max())
            assert (found.min(), found.max()) == extremes
        assert deflections[first + at] == pytest.approx(sag.max(), abs=2e-3 * abs(sag).max())
