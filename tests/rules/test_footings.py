"""Footings, against soil pressures that are found here by numerical integration."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support import aci
from support.aci import FOOTING, PLATE, check, check_all, not_passing, status

PAD = aci.GLASS | {"type": "footing", "exposure": "earth", "b": "6 ft", "length": "8 ft", "h": "24 in", "cover": "3 in"}
PAD |= {"column_b": "16 in", "column_h": "20 in", "bars": "#8 @ 6 in EW"}
STRIP = aci.GLASS | {"type": "wall_footing", "exposure": "earth", "b": "5 ft", "h": "14 in", "cover": "3 in"}
STRIP |= {
    "wall_thickness": "12 in",
    "bars": "#5 @ 5 in EW",
    "P_D": "6 kip/ft",
    "P_L": "3 kip/ft",
    "sustained_live": 0.2,
}
PLAIN = STRIP | {"b": "24 in", "h": "12 in", "wall_thickness": "8 in", "bars": "none"}


def soil_springs(load, moment, length, slices=4000):
    """Where each slice lies, and its force, under a rigid footing on springs that cannot pull."""
    x = (np.arange(slices) + 0.5) / slices * length - length / 2
    low, high = -1e5 * length, length / 2
    for _ in range(80):
        pivot = (low + high) / 2
        shape = np.maximum(x - pivot, 0)
        low, high = (pivot, high) if shape @ x / shape.sum() < moment / load else (low, pivot)
    return x, load * shape / shape.sum()


def test_moment_and_shear_follow_the_pressure_as_an_edge_lifts():
    moments = [60, 200, 300, 500, 700, 780]
    members = check_all([PAD | {"P_u": "200 kip", "M_unbalanced": f"{-each} kip-ft"} for each in moments])
    for moment, member in zip(moments, members, strict=True):
        x, force = soil_springs(200e3, moment * 12e3, 96)
        assert member.checks["flexure.strength"].demand == pytest.approx(force @ np.maximum(x - 10, 0), rel=2e-3)
        assert member.checks["shear.strength"].demand == pytest.approx(force[x > 10 + 20.5].sum(), rel=2e-3)
        assert member.values["q_u_max"].value == pytest.approx(force[-1] / (72 * 96 / 4000), rel=1e-2)
        assert ("footing.top_bars" in not_passing(member)) == (moment > 200 * 8 / 6)
        assert member.verdict != "pass"


def test_a_wall_footing_takes_its_moment_by_kind_and_per_unit_length():
    member = check(STRIP, M_unbalanced_D="1 kip-ft/ft", M_unbalanced_L="2 kip-ft/ft", allowable_bearing="3 ksf")
    x, force = soil_springs(12e3, (1.2 + 1.6 * 2) * 12e3, 60)
    assert member.verdict == "pass"
    assert member.checks["flexure.strength"].demand == pytest.approx(force @ np.maximum(x - 6, 0), rel=2e-3)
    assert member.checks["footing.soil_pressure"].demand * 144 == pytest.approx(9000 / 5 + 175 + 6 * 3000 / 25)


def test_service_checks_never_pass_on_a_moment_that_is_not_known():
    member = check(STRIP, M_unbalanced="3 kip-ft/ft", allowable_bearing="9 ksf")
    assert {name: list(member.checks[name].missing) for name in not_passing(member)} == {
        "creep.sustained": ["M_unbalanced_sus"],
        "footing.soil_pressure": ["M_unbalanced_s"],
    }


POST = FOOTING | {"b": "30 in", "length": "30 in", "h": "10 in", "column_b": "6 in", "column_h": "6 in", "bars": "none"}
POST |= {"P_D": "4 kip", "P_L": "4 kip"}
FACTORED = STRIP | {"P_D": None, "P_L": None, "P_u": "12 kip/ft", "P_s": "9 kip/ft", "P_sus": "6 kip/ft"}
EXPECTED = [
    (POST, {}),
    # 2.4 in. of arm gives 62.4 kip-in against 60.7, and 20.3 kip of punching against 45.3.
    (POST | {"P_D": "11 kip", "P_L": "8 kip"}, {"flexure.strength": "fail"}),
    (FACTORED, {}),
    (
        FACTORED | {"P_s": "4 kip/ft", "P_sus": "1 kip/ft"},
        {"loads.faint_footing": "review", "creep.sustained": "review"},
    ),
    (
        FACTORED | {"P_s": "6 kip/ft", "allowable_bearing": "1500 psf"},
        {"loads.soil": "review", "footing.soil_pressure": "review"},
    ),
    (STRIP | {"exposure": "exterior", "cover": "2 in"}, {"scope.footing_exposure": "review"}),
    (STRIP | {"exposure": "exterior", "cover": "2 in", "mud_slab": "yes"}, {}),
    (PLAIN, {}),
    (PLAIN | {"longitudinal_bars": "2 #4"}, {}),
    (PLAIN | {"h": "7.5 in", "P_D": "1 kip/ft", "P_L": "0 kip/ft"}, {"footing.depth": "fail"}),
    # 12 kip/ft gives 3.2 kip-ft/ft on 40 in. and 3.08 on 39 in., and 0.6 x 5 x 63.2 psi x 200 in3 is 3.16.
    (PLAIN | {"b": "40 in"}, {"flexure.strength": "fail"}),
    (PLAIN | {"b": "39 in"}, {}),
    (PLAIN | {"b": "39 in", "wall_material": "masonry"}, {"flexure.strength": "fail"}),
    (STRIP | {"longitudinal_bars": "6 #4"}, {"shrinkage.ratio": "fail"}),
    (STRIP | {"bars": "#5 @ 5 in"}, {"shrinkage.ratio": "incomplete", "shrinkage.spacing": "incomplete"}),
    (STRIP | {"allowable_bearing": "1975 psf"}, {}),
    (STRIP | {"allowable_bearing": "1900 psf"}, {"footing.soil_pressure": "review"}),
    (STRIP | {"allowable_bearing": "1900 psf", "net_bearing": "yes"}, {}),
    (STRIP | {"allowable_bearing": "1790 psf"}, {"footing.soil_pressure": "fail"}),
    (FOOTING | {"P_D": "10 kip", "P_L": "5 kip", "P_W": "12 kip", "top_bars": "12 #6"}, {}),
    (
        FOOTING | {"P_D": "10 kip", "P_L": "5 kip", "P_W": "18 kip", "top_bars": "12 #6"},
        {"scope.eccentric_footing": "review"},
    ),
]


def test_statuses():
    assert [not_passing(each) for each in check_all([member for member, _ in EXPECTED])] == [
        each for _, each in EXPECTED
    ]


def test_uplift_asks_for_top_bars():
    assert "top_bars" in check(FOOTING, P_D="10 kip", P_W="12 kip").checks["flexure.strength"].missing


def test_a_prescriptive_footing_is_one_item_for_review():
    shared = {"product": "gatorbar", "f_c": "3000 psi", "exposure": "earth", "prescriptive": "yes", "cover": "3 in"}
    shared |= {"b": "30 in", "h": "6 in"}
    strip = shared | {"type": "wall_footing", "wall_thickness": "8 in", "longitudinal_bars": "2 #3"}
    members = check_all([strip, shared | {"type": "footing", "length": "40 ft", "bars": "2 #3"}])
    assert [not_passing(member) for member in members] == [{"footing.prescriptive": "review"}] * 2


def test_a_given_depth_is_that_of_the_bottom_layer_alone():
    derived, typed = check_all([FOOTING, FOOTING | {"d": "16.625 in"}])
    for name in ("flexure.strength", "shear.strength", "punching.strength"):
        assert typed.checks[name].ratio == pytest.approx(derived.checks[name].ratio)


def test_an_edge_column_is_worked_and_never_passes():
    d = 10 - 0.75 - 0.75
    along, across = 18 + d / 2, 18 + d
    x = np.concatenate([np.tile((np.arange(2000) + 0.5) / 2000 * along, 2), [along]])
    area = d * np.concatenate([np.full(4000, along / 2000), [across]])
    x -= area @ x / area.sum()
    polar = area @ x**2 + 2 * along * d**3 / 12
    stress = 20e3 / area.sum() + (1 - 1 / (1 + 2 / 3 * (along / across) ** 0.5)) * 120e3 * x[-1] / polar
    edge = PLATE | {"column_position": "edge", "V_punch": "20 kip", "M_unbalanced": "10 kip-ft"}
    light, heavy = check_all([edge, edge | {"V_punch": "55 kip"}])
    assert light.checks["punching.strength"].demand == pytest.approx(stress * area.sum(), rel=1e-3)
    assert (status(light, "punching.strength"), status(heavy, "punching.strength")) == ("review", "fail")


EMBEDDED = st.tuples(st.sampled_from([aci.EFFECTS, aci.SLAB, PLATE, FOOTING, STRIP]), st.integers(5, 24))


@settings(max_examples=2, deadline=None, derandomize=True)
@given(st.lists(EMBEDDED, min_size=40, max_size=40))
def test_hooks_never_make_bars_fail_that_pass_when_straight(drawn):
    straight = [member | {"embedment": f"{length} in"} for member, length in drawn]
    members = check_all([*straight, *(member | {"bar_end": "hook_90"} for member in straight)])
    statuses = [status(member, "development.length") for member in members]
    assert all(hooked == "pass" for plain, hooked in zip(statuses[:40], statuses[40:], strict=True) if plain == "pass")
