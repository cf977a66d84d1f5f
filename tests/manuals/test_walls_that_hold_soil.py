"""Walls worked from their soil, and slenderness. Figures are worked by hand, in lb and in. for a 12 in. strip."""

from itertools import pairwise
from math import pi, sqrt
from pathlib import Path
from random import Random

import pytest

import frpcheck
from support.manuals import COLUMN, WALL

BASEMENT = {
    **{"type": "wall", "wall_type": "basement", "product": "gatorbar", "construction_type": "VB", "f_c": "3000 psi"},
    **{"exposure": "exterior", "h": "8 in", "height": "8 ft", "length": "40 ft", "cover": "1 in", "bar_face": "dry"},
    **{"bars": "#3 @ 12 in", "horizontal_bars": "#3 @ 12 in", "backfill_height": "6 ft", "sustained_live": 0.2},
    **{"equivalent_fluid_pressure": "45 pcf", "P_D": "1 kip/ft", "P_L": "0.4 kip/ft"},
}
STEM = BASEMENT | {"wall_type": "retaining", "h": "10 in", "height": "6 ft", "cover": "2 in", "bar_face": "soil"}
STEM |= {"bars": "#3 @ 6 in", "embedment": "60 in", "P_L": "0 kip/ft"}
SEAT = {"P_u_concentrated": "50 kip", "bearing_width": "6 in", "load_spacing": "10 ft"}
NO_SOIL = {"backfill_height": None, "equivalent_fluid_pressure": None}
TYPED = STEM | NO_SOIL | {"P_D": None, "P_L": None, "P_u": "0 kip/ft", "M_u": "2.6 kip-ft/ft", "V_u": "1.3 kip/ft"}
TYPED |= {"M_s": "1.62 kip-ft/ft", "M_sus": "1.62 kip-ft/ft"}
AS_LIVE = STEM | NO_SOIL | {"M_D": "0 kip-ft/ft", "M_L": "1.6 kip-ft/ft", "V_D": "0 kip/ft", "V_L": "0.8 kip/ft"}
POST = COLUMN | {"b": "12 in", "h": "12 in", "height": "12 ft", "bars": "16 #3", "M_u": "0 kip-ft", "V_u": "0 kip"}
EULER = pi**2 * 57 * sqrt(4000) * 12**3 / 144**2  # kip, for the post's gross section
AT_THE_LIMIT = 0.75 * (1 - 1 / 1.4)
TALL = POST | {"height": "24 ft"}

STATUSES = [
    (BASEMENT, {}, None, "pass"),
    (STEM, {}, None, "pass"),
    (TYPED, {"bars": "#3 @ 3 in", "horizontal_bars": "#3 @ 3 in"}, None, "pass"),
    (BASEMENT, {"bar_face": "soil", "cover": "1.5 in", "backfill_height": "7 ft"}, "flexure.strength", "fail"),
    (STEM, {"bar_face": "dry"}, None, "fail"),
    (BASEMENT, {"bar_face": None}, "flexure.strength", "incomplete"),
    (BASEMENT, NO_SOIL, "flexure.strength", "incomplete"),
    (BASEMENT, NO_SOIL | {"P_D": None, "P_L": None, "P_u": "2 kip/ft", "eccentricity": "1 in"}, None, "review"),
    (BASEMENT, {"P_D": None}, "flexure.strength", "incomplete"),
    (BASEMENT, {"end_restraint": "fixed"}, "flexure.strength", "fail"),
    (BASEMENT, {"backfill_height": "8.1 ft"}, "wall.backfill", "review"),
    (BASEMENT, {"cover": "0.75 in"}, "detailing.cover", "pass"),
    (BASEMENT, {"cover": "0.7 in"}, "detailing.cover", "fail"),
    (BASEMENT, {"wall_type": "foundation"}, "detailing.cover", "fail"),
    (BASEMENT, {"curtains": 2}, "detailing.cover", "fail"),
    (BASEMENT, {"exposure": "interior"}, "wall.exposure", "review"),
    (BASEMENT, {"wall_type": "bearing", "end_restraint": "pinned", "h": "7 in"}, "wall.thickness", "review"),
    (BASEMENT, {"wall_type": "bearing", "end_restraint": "pinned"}, "shear.in_plane", "incomplete"),
    (BASEMENT, {"product": "4eq", "h": "6 in", "backfill_height": "5 ft"}, "wall.thickness", "pass"),
    (BASEMENT, {"product": "4eq", "h": "5 in", "backfill_height": "5 ft"}, "wall.thickness", "review"),
    (BASEMENT, {"backfill_height": "8 ft", "P_D": "0 kip/ft"}, "wall.vertical_ratio", "review"),
    (BASEMENT, {"V_u_in_plane": "1 kip"}, "wall.vertical_ratio", "review"),
    (BASEMENT, {"M_u": "2 kip-ft/ft"}, "wall.vertical_ratio", "review"),
    (BASEMENT, {"M_u": "1 kip-ft/ft"}, "flexure.strength", "review"),
    (BASEMENT, {"M_u": "2 kip-ft/ft", "bar_face": "soil"}, "flexure.strength", "review"),
    (BASEMENT, {"M_H": "0.1 kip-ft/ft", "M_L": "1 kip-ft/ft"}, "creep.sustained", "review"),
    (BASEMENT, {"V_H": "0.1 kip/ft"}, "shear.strength", "review"),
    (BASEMENT, {"P_D": None, "P_L": None, "P_u": "9 kip/ft"}, "flexure.strength", "review"),
    (BASEMENT, {"q_W": "30 psf"}, None, "pass"),
    (BASEMENT, {"eccentricity": "2 in"}, None, "pass"),
    (BASEMENT, {"eccentricity": "0.5 in", "backfill_height": "7.5 ft", "bars": "#3 @ 6 in"}, "shear.strength", "pass"),
    (BASEMENT, SEAT, "wall.concentrated_load", "pass"),
    (BASEMENT, SEAT | {"eccentricity": "3 in"}, "wall.concentrated_load", "review"),
    (BASEMENT, SEAT | {"bearing_width": "2 in"}, "wall.bearing_strength", "review"),
    (BASEMENT, {"equivalent_fluid_pressure": "10 pcf"}, "wall.vertical_ratio", "review"),
    (POST, {"P_u": "5 kip", "V_u": "8 kip"}, "flexure.strength", "review"),
    (POST, {"P_u": "5 kip", "M_u": "28 kip-ft", "M_s": "1 kip-ft", "M_sus": "0 kip-ft"}, "creep.sustained", "review"),
    (POST, {"P_u": "-7 kip", "product": "4eq", "dowels": "none"}, "connection.dowels_in_tension", "review"),
    (WALL, {"V_u_in_plane": "5 kip", "M_u_in_plane": "0 kip-ft"}, "loads.moment_for_shear", "review"),
    (BASEMENT, {"eccentricity": "12 in"}, "flexure.strength", "fail"),
    (BASEMENT, {"crack_width": "0.004 in"}, "crack.spacing", "review"),
    (STEM, {"end_restraint": "pinned"}, "wall.supports", "review"),
    (STEM, {"embedment": None}, "development.length", "incomplete"),
    (STEM, {"embedment": "7 in"}, "development.length", "fail"),
    (STEM, {"embedment": "11.9 in"}, "development.least", "fail"),
    (STEM, {"embedment": "13 in"}, "development.length", "pass"),
    (STEM, {"embedment": "13 in", "bar_end": "hook_90"}, "development.length", "pass"),
    (STEM, {"embedment": "13 in", "surcharge_pressure": "50 psf"}, "development.length", "fail"),
    (TYPED, {"M_sus": "0 kip-ft/ft"}, "creep.sustained", "review"),
    (TYPED, {"V_u": "0.8 kip/ft"}, "shear.strength", "review"),
    (TYPED, {"bar_face": "dry"}, "flexure.strength", "review"),
    (AS_LIVE, {}, "creep.sustained", "review"),
    (WALL, {"length": "2 ft"}, "scope.wall_length", "review"),
    (WALL, {"h": "5.5 in", "length": "8 ft", "M_u": "0 kip-ft/ft"}, "wall.thickness", "review"),
    (WALL, {"h": "5.5 in", "unsupported_length": "8 ft", "M_u": "0 kip-ft/ft"}, "wall.thickness", "pass"),
    (WALL, {"product": "4eq", "h": "12 in", "bars": "#3 @ 3 in"}, "wall.curtains", "fail"),
    (POST, {"P_u": f"{0.999 * AT_THE_LIMIT * 0.1 * EULER} kip"}, "axial.slenderness", "pass"),
    (POST, {"P_u": f"{1.001 * AT_THE_LIMIT * 0.1 * EULER} kip"}, "axial.slenderness", "review"),
    (TALL, {"P_u": f"{0.999 * AT_THE_LIMIT * EULER / 4} kip"}, "axial.slenderness", "review"),
    (TALL, {"P_u": f"{1.001 * AT_THE_LIMIT * EULER / 4} kip"}, "axial.slenderness", "fail"),
    (POST, {"P_u": "5 kip", "end_restraint": "unbraced", "M_u": "1 kip-ft"}, "axial.slenderness", "review"),
    (POST, {"P_u": "5 kip", "end_restraint": "unbraced", "M_u": "1 kip-ft", "second_order": True}, None, "incomplete"),
    (TALL, {"P_u": "140 kip", "end_restraint": "unbraced", "M_u": "1 kip-ft", "second_order": True}, None, "fail"),
    (COLUMN, {"stirrup_fiber": "steel", "stirrup_f_fu_star": None, "stirrup_E_f": None}, "scope.steel_ties", "review"),
    (COLUMN, {"stirrup_fiber": "steel", "stirrup_f_fu_star": None, "stirrup_E_f": None}, "shear.strength", "pass"),
    (COLUMN, {"P_u": "0 kip", "embedment": "20 in"}, "development.length", "fail"),
    (COLUMN, {"P_u": "0 kip", "embedment": "20 in", "bar_end": "hook_90"}, "development.length", "pass"),
    (COLUMN, {"eccentricity": "2 in"}, "flexure.strength", "review"),
]


def check_all(members):
    typed = [{name: figure for name, figure in member.items() if figure is not None} for member in members]
    return frpcheck.check({"format": 1, "members": [{"id": f"M{n}", **m} for n, m in enumerate(typed)]}).members


@pytest.fixture(scope="module")
def judged():
    return check_all([member | changes for member, changes, _, _ in STATUSES])


@pytest.mark.parametrize("case", range(len(STATUSES)), ids=[f"{n} {each[2]}" for n, each in enumerate(STATUSES)])
def test_status(judged, case):
    *_, check, expected = STATUSES[case]
    assert (judged[case].checks[check].status if check else judged[case].verdict) == expected


def test_the_moment_and_where_it_acts():
    two = {"curtains": 2, "cover": "1.5 in", "backfill_height": "8 ft"}
    members = [
        BASEMENT,
        STEM | {"surcharge_pressure": "100 psf"},
        BASEMENT | two | {"end_restraint": "fixed", "P_D": "0 kip/ft", "P_L": "0 kip/ft"},
        STEM | {"backfill_height": "4 ft", "q_W": "30 psf", "curtains": 2},
    ]
    found = [each.checks["flexure.strength"] for each in check_all(members)]
    # The first has 202.5 lb at the top, which the soil uses up 3 ft down: 202.5 x 5 - 45 x 3³ / 6 = 810 lb-ft.
    feet = [1.6 * 810, 1.6 * (45 * 6**3 / 6 + 100 * 6**2 / 2), 1.6 * 45 * 8**3 / 15, 1.6 * 45 * 4**3 / 6 + 30 * 2 * 5]
    assert [check.demand / 12 for check in found] == pytest.approx(feet)
    assert [check.at for check in found] == pytest.approx([36, 0, 0, 0])


def test_the_house_passes():
    result = frpcheck.check(Path(__file__).parents[2] / "examples" / "house.yaml")
    assert {member.id: member.verdict for member in result.members if member.verdict != "pass"} == {}


def worsening(seed):
    """One member under compression and soil alone, made worse in one way, step by step."""
    pick, way = Random(seed), ("height", "backfill_height", "h", "column")[seed % 4]
    if way == "column":
        loads = {"P_u": f"{pick.randint(20, 250)} kip", "M_u": f"{pick.randint(0, 40)} kip-ft"}
        post = POST | loads | {"end_restraint": pick.choice(["pinned", "fixed", "unbraced"])}
        return [post | {"height": f"{feet} ft"} for feet in range(5, 35, 5)]
    wall = pick.choice([BASEMENT, BASEMENT | {"end_restraint": "fixed"}, STEM, BASEMENT | {"bar_face": "soil"}])
    wall = wall | {"product": pick.choice(["gatorbar", "4eq"]), "curtains": pick.choice([1, 1, 2]), "cover": "1.5 in"}
    wall |= {"P_D": f"{pick.choice([0, 1, 5, 25])} kip/ft", "bars": f"#3 @ {pick.choice([6, 12, 18])} in", "h": "7 in"}
    wall |= {"height": "12 ft", "backfill_height": f"{pick.randint(4, 9)} ft"}
    steps = {"height": [9, 11, 14, 18, 22, 28], "backfill_height": [2, 4, 6, 8, 10, 12], "h": [14, 11, 9, 7, 5.5, 4.5]}
    return [wall | {way: f"{step} {'in' if way == 'h' else 'ft'}"} for step in steps[way]]


def test_a_taller_member_a_higher_backfill_or_a_thinner_wall_never_clears_a_failure():
    strength = ("flexure.strength", "axial.strength", "axial.slenderness", "shear.strength")
    members = check_all([member for seed in range(48) for member in worsening(seed)])
    fails = [any(each.checks[name].status == "fail" for name in strength if name in each.checks) for each in members]
    series = [fails[start : start + 6] for start in range(0, len(fails), 6)]
    assert [seed for seed, steps in enumerate(series) if (True, False) in pairwise(steps)] == []
    assert sum((False, True) in pairwise(steps) for steps in series) >= 15
