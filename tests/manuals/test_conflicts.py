"""Each disagreement between the documents, found on a member built to show it. Figures are worked from the clauses."""

from math import sqrt

import pytest

from frpcheck.rulebook.load import load_rulebook
from support.manuals import BEAM, COLUMN, FOOTING, OTHER_TIES, ROUND, SLAB, WALL, checked, status

ROOT = sqrt(4000)
GATOR = 17_100 / 0.11


def k_of(ratio, modulus=6810e3):
    product = ratio * modulus / (57_000 * ROOT)
    return sqrt(2 * product + product**2) - product


def bond_length(stress, d_b, on_stress=1.0):
    return d_b * (on_stress * stress / ROOT - 340) / (13.6 + 3.5)


PLAIN = {**WALL, "bars": "#3 @ 12 in", "horizontal_bars": "#3 @ 12 in", "P_u": "0 kip/ft", "exposure": "exterior"}
SHEAR_WALL = {**WALL, "V_u_in_plane": "70 kip", "M_u_in_plane": "0 kip-ft"}
SPARSE = {**PLAIN, "V_u_in_plane": "26 kip", "M_u_in_plane": "0 kip-ft"}
EQ_WALL = {**PLAIN, "product": "4eq"}
SPIRAL = {**ROUND, "ties": None, "spiral": "#3 @ 2 in"}
GROUND = {"type": "slab_on_ground", "product": "gatorbar", "h": "6 in", "unit_weight": "145 pcf"}
WEB, STRIP, D = 8 * 192, 12 * 6.3125, 13.9375
L_D = bond_length(0.85 * GATOR, 0.375)

# The quantity, the member, the readings with the governing one first, whether another binds, and a check it changes.
CONFLICTS = [
    ("C_E", {**PLAIN, "M_u": "3.6 kip-ft/ft"}, [0.85, 0.7], True, "flexure.strength"),
    ("C_E", {**EQ_WALL, "M_u": "5.5 kip-ft/ft"}, [0.7, 0.85], False, "flexure.strength"),
    ("s_max_vertical", {**PLAIN, "bars": "#3 @ 16 in"}, [12, 18], False, "wall.vertical_spacing"),
    ("s_max_horizontal", {**EQ_WALL, "horizontal_bars": "#3 @ 16 in"}, [18, 12], False, "wall.horizontal_spacing"),
    ("f_creep_limit", {**SLAB, "M_sus": "4 kip-ft/ft"}, [0.3 * GATOR, 0.16 * GATOR], True, "creep.sustained"),
    ("f_creep_limit", {**PLAIN, "M_sus": "2 kip-ft/ft"}, [0.3 * GATOR, 0.17 * GATOR], True, "creep.sustained"),
    ("f_fu_star", {**BEAM, "product": "4eq", "M_u": "45 kip-ft"}, [181_100, 113_125], True, "flexure.strength"),
    ("f_fv", {**COLUMN, "P_u": "0 kip", "V_u": "33 kip"}, [34_050, 27_240], True, "shear.strength"),
    ("f_fv", {**SHEAR_WALL, "P_u": "0 kip/ft", "V_u_in_plane": "210 kip"}, [34_050, 27_240], True, "shear.in_plane"),
    ("f_fv", EQ_WALL, [47_135, 37_708], True, None),
    ("V_c", {**COLUMN, "P_u": "0 kip", "V_u": "0 kip"}, [0.8 * ROOT * 16 * D], True, None),
    ("V_c", {**COLUMN, "ties": "#3 @ 6 in", "V_u": "6 kip"}, [5 * ROOT * 16 * D], True, "shear.spacing"),
    (
        "V_c",
        {**PLAIN, "V_u": "3 kip/ft"},
        [2 * ROOT * STRIP, 5 * k_of(0.11 / STRIP) * ROOT * STRIP],
        True,
        "shear.strength",
    ),
    (
        "V_c",
        {**EQ_WALL, "V_u": "3 kip/ft"},
        [2 * ROOT * 12 * 6.275, 5 * k_of(0.16 / (12 * 6.275), 9427e3) * ROOT * 12 * 6.275],
        True,
        "shear.strength",
    ),
    (
        "V_c",
        {**SHEAR_WALL, "P_u": "0 kip/ft", "V_u_in_plane": "25 kip"},
        [0.8 * ROOT * WEB, 5 * k_of(0.44 * 20 / 2 / WEB) * ROOT * WEB],
        True,
        "wall.horizontal_ratio",
    ),
    ("lambda_s", SPARSE, [sqrt(2 / 20.2), 2 / sqrt(20.2)], True, None),
    (
        "lambda_s",
        {**COLUMN, "b": "40 in", "h": "42.0625 in", "ties": "#3 @ 6 in"},
        [2 / sqrt(5), sqrt(2 / 5)],
        True,
        None,
    ),
    (
        "V_n_max",
        {**SHEAR_WALL, "P_u": "0 kip/ft", "V_u_in_plane": "800 kip"},
        [800 * WEB, 8.8 * ROOT * WEB],
        True,
        "shear.limit",
    ),
    ("V_n_max", {**COLUMN, "P_u": "0 kip", "V_u": "110 kip"}, [800 * 16 * D, 8.8 * ROOT * 16 * D], True, "shear.limit"),
    ("A_fv_min", {**COLUMN, "f_c": "6400 psi"}, [60 * 48 / 34_050, 50 * 48 / 34_050], True, None),
    (
        "s_max_stirrups",
        {**COLUMN, "P_u": "0 kip", "ties": "#3 @ 5 in", "V_u": "9 kip"},
        [D / 4, D / 2],
        True,
        "shear.spacing",
    ),
    ("s_max_stirrups", {**COLUMN, "product": "4eq"}, [13.9 / 4, 13.9 / 2], True, None),
    ("phi", {**PLAIN, "bars": "#3 @ 5 in"}, [0.5946, 0.5975], True, None),
    ("phi_c", {**SPIRAL, "P_u": "400 kip"}, [0.65, 0.75], True, "axial.strength"),
    ("A_f_min", {**BEAM, "product": "4eq", "d": "18 in", "f_c": "3600 psi"}, [0.49199, 0.44727], True, None),
    ("l_d", {**WALL, "P_u": "70 kip/ft"}, [12, 0], True, None),
    (
        "l_d",
        {**PLAIN, "casting": "precast", "h": "16 in"},
        [1.3 * L_D, bond_length(0.85 * GATOR, 0.375, 1.5)],
        True,
        None,
    ),
    (
        "l_d",
        {**BEAM, "product": "4eq", "top_bars": "2 #3", "M_u": "-20 kip-ft", "embedment": "70 in"},
        [1.3 * bond_length(144_880, 0.45), bond_length(144_880, 0.45, 1.5)],
        True,
        None,
    ),
    (
        "l_st",
        {**PLAIN, "M_u": "1 kip-ft/ft", "spliced_fraction": 0.5, "lap_length": "40 in"},
        [L_D, 1.3 * L_D],
        True,
        "splice.tension",
    ),
    (
        "scope.mechanical_splices",
        {**WALL, "splices": "mechanical", "splice_strength": "170 ksi"},
        ["fail", "pass"],
        True,
        "scope.mechanical_splices",
    ),
    ("h_min", {**PLAIN, "h": "5 in"}, [4.8, 6], False, "wall.thickness"),
    ("h_min", {**PLAIN, "wall_type": "basement", "h": "7 in"}, [7.5, 4.8], False, "wall.thickness"),
    ("wall.ties", {**WALL, "bars": "#3 @ 2.5 in EF"}, ["fail", "review"], False, "wall.ties"),
    ("v_c_punch", {**FOOTING, "q_u": "5 ksf"}, [10 * k_of(2.64 / 60 / 14.625) * ROOT, 1.6 * ROOT], True, None),
    ("scope.bent_bars", {**BEAM, "stirrups": "#3 @ 6 in"}, ["review", "pass"], True, "scope.bent_bars"),
    ("scope.bent_bars", {**BEAM, "product": "4eq", "stirrups": "#3"}, ["review", "pass"], True, "scope.bent_bars"),
    ("footing.prescriptive", {**FOOTING, "prescriptive": True}, ["review", "pass"], True, "footing.prescriptive"),
    ("s_max_ground", {**GROUND, "joint_spacing": "10 ft", "bars": "#3 @ 24 in"}, [19.838, 24], True, None),
    ("column.ratio", {**COLUMN, "bars": "8 #3"}, ["fail", "review"], False, "column.ratio"),
    ("column.bar_count", {**SPIRAL, "bars": "5 #3"}, ["fail", "review"], False, "column.bar_count"),
    ("l_sc", {**COLUMN, "f_c": "2500 psi", "ties": "#3 @ 2 in"}, [0.83 * 16, 16], False, None),
    (
        "wall.precast_spacing",
        {**PLAIN, "casting": "precast", "bars": "#3 @ 16 in"},
        ["review", "pass"],
        False,
        "wall.precast_spacing",
    ),
]


def about(reading):
    return reading if isinstance(reading, str) else pytest.approx(reading, rel=1e-3)


def conflict_on(member, quantity):
    return next((conflict for conflict in member.conflicts if conflict.quantity == quantity), None)


@pytest.mark.parametrize(
    ("quantity", "fields", "readings", "binding", "changed"), CONFLICTS, ids=[row[0] for row in CONFLICTS]
)
def test_the_engine_finds_the_conflict(quantity, fields, readings, binding, changed):
    conflict = conflict_on(checked(fields), quantity)
    found = [reading.value for reading in conflict.readings]
    assert conflict.readings[0].governs
    assert found[0] == about(readings[0])
    for reading in readings[1:]:
        assert about(reading) in found[1:]
    assert conflict.binding == binding
    assert not changed or changed in conflict.checks


def test_metric_cover_is_a_conflict_because_the_manual_converts_exactly():
    sizes = {"bars": "24 #10", "ties": "#10 @ 75 mm", "cover": "39 mm"}
    column = checked(COLUMN, units="SI", **sizes)
    assert [reading.value for reading in conflict_on(column, "cover_min").readings] == pytest.approx([38.1, 40])
    assert status(column, "detailing.cover") == "review"


def test_every_note_is_shown_on_a_member():
    assert set(load_rulebook([]).conflict_notes) <= {row[0] for row in CONFLICTS} | {"cover_min"}


@pytest.mark.parametrize(
    ("fields", "quantity"),
    [
        (SLAB, "C_E"),
        ({**SLAB, "product": "4eq"}, "rho_ts"),
        ({**SLAB, "product": "4eq"}, "l_d"),
        (WALL, "P_o"),
        (WALL, "f_fu_star"),
        (COLUMN, "cover_min"),
        (COLUMN, "phi_c"),
        ({**BEAM, "stirrups": "#4 @ 6 in", **OTHER_TIES}, "scope.bent_bars"),
    ],
)
def test_provisions_that_agree_are_not_flagged(fields, quantity):
    assert conflict_on(checked(fields), quantity) is None


def test_a_ruling_chooses_between_two_clauses_of_one_manual():
    wall = {**WALL, "splices": "mechanical", "splice_strength": "170 ksi"}
    ruling = {"quantity": "scope.mechanical_splices", "use": "gatorbar", "clause": "5.4.7.1"}
    assert checked(wall).verdict == "fail"
    assert checked(wall, rulings=[ruling]).verdict == "pass"
    assert checked(wall, rulings=[ruling], splice_strength="160 ksi").verdict == "fail"


@pytest.mark.parametrize(("use", "expected"), [("gatorbar", "pass"), ("aci440", "fail")])
def test_a_ruling_settles_the_shear_of_a_wall(use, expected):
    wall = checked(PLAIN, V_u="3 kip/ft", rulings=[{"quantity": "V_c", "use": use}])
    assert status(wall, "shear.strength") == expected


def test_strict_fails_what_only_the_manual_allows():
    assert status(checked(PLAIN, V_u="3 kip/ft"), "shear.strength") == "review"
    assert status(checked(PLAIN, V_u="3 kip/ft", options={"strict": True}), "shear.strength") == "fail"


def test_readings_are_shown_in_the_direction_whose_check_they_change():
    conflict = conflict_on(checked(EQ_WALL, V_u_in_plane="60 kip", M_u_in_plane="0 kip-ft"), "V_c")
    assert (conflict.case, conflict.checks) == ("in plane", ("wall.horizontal_ratio",))
    assert conflict.readings[0].value == about(2 * ROOT * WEB)


def test_a_conflict_binds_if_it_does_so_in_any_direction():
    # In plane, GatorBar and ACI agree on this wall and only 4EQ differs. Across it, ACI differs.
    heavy = {"P_u": "0 kip/ft", "bars": "#3 @ 1.5 in EF", "V_u_in_plane": "40 kip", "M_u_in_plane": "0 kip-ft"}
    conflict = conflict_on(checked(WALL, **heavy), "V_c")
    assert (conflict.case, conflict.binding) == ("in plane", True)


def test_the_spacing_that_in_plane_shear_calls_for_is_the_limit_in_every_case():
    wall = checked(
        WALL, length="2.5 ft", P_u="0 kip/ft", V_u_in_plane="10 kip", M_u_in_plane="0 kip-ft", V_u="20 kip/ft"
    )
    assert wall.case == "out of plane"
    assert [wall.values[name].value for name in ("s_max_vertical", "s_max_horizontal")] == pytest.approx([10, 6])


def test_the_reprinted_minimum_differs_only_by_its_floor_in_a_metric_design():
    beam = {**BEAM, "product": "4eq", "bars": "2 #10"}
    assert conflict_on(checked(beam, units="SI", f_c="40 MPa"), "A_f_min") is None
    assert conflict_on(checked(beam, units="SI", f_c="25 MPa"), "A_f_min").binding
