"""The rules against a second calculation that was written from the texts."""

import random

import pytest

from support.aci import SECTION, check_all, status
from support.calculators.aci import combinations, expected
from support.calculators.aci_members import draw, typed


def distance(face, member):
    return sum(abs(face[name] - member.values[name].value) for name in ("M_u", "d") if name in face)


@pytest.mark.parametrize("units", ["US", "SI"])
def test_random_members_have_the_same_values_and_statuses(units):
    si, chance = units == "SI", random.Random(units)
    designs = [draw(chance, si) for _ in range(40)] + [draw(chance, si, steel=True) for _ in range(30)]
    assert len({design["type"] for design in designs}) == 5
    for design, member in zip(designs, check_all([typed(design, si) for design in designs], units), strict=True):
        faces, statuses = expected(design, si)
        values = min(faces, key=lambda face, member=member: distance(face, member))
        assert {name: member.values[name].value for name in values} == pytest.approx(values, rel=1e-6), design
        assert {name: status(member, name) for name in statuses} == statuses, design


def test_no_combination_that_is_left_out_could_govern():
    chance = random.Random(0)
    others = ("Lr", "S", "R", "W", "E")
    loads = [
        {load: chance.uniform(-30, 60) for load in ("D", "L", *chance.sample(others, chance.randint(0, 5)))}
        for _ in range(40)
    ]
    beam = SECTION | {"top_bars": "3 #7"}
    members = check_all(beam | {f"M_{load}": f"{size} kip-ft" for load, size in each.items()} for each in loads)
    bottom, top = (
        each.checks["flexure.strength"].capacity
        for each in check_all(beam | {"M_u": f"{sign}1 kip-ft"} for sign in "+-")
    )
    for effects, member in zip(loads, members, strict=True):
        worst = 12e3 * max(max(moment / bottom, -moment / top) for moment in combinations(effects))
        assert member.checks["flexure.strength"].ratio == pytest.approx(worst), effects
