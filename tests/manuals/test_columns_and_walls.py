"""Ways in which a column or wall could pass when it should not."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck.rulebook.load import load_rulebook
from support.manuals import BEAM, COLUMN, ROUND, SLAB, WALL, checked, status, value

MEMBERS = {"wall": WALL, "column": COLUMN, "round": ROUND}
PRODUCTS = ["gatorbar", "4eq"]
ONE_CURTAIN = {**WALL, "bars": "#3 @ 3 in", "P_u": "0 kip/ft"}
GENERIC = {"product": "generic", "fiber": "glass", "f_fu_star": "100 ksi", "E_f": "6500 ksi"}
HUGE = {"force": "5000 kip", "moment": "5000 kip-ft", "line_load": "500 kip/ft", "area_load": "50 ksf"}
LOADS = {name: q for name, q in load_rulebook([]).vocabulary.quantities.items() if q.is_load and q.is_input}


def ordinary(kind, product):
    # The larger 4EQ bars would crowd the same cage.
    fewer = {"bars": "16 #3"} if product == "4eq" and kind != "wall" else {}
    return {**MEMBERS[kind], "product": product, **fewer}


@pytest.mark.parametrize("product", PRODUCTS)
@pytest.mark.parametrize("kind", MEMBERS)
def test_an_ordinary_member_passes(kind, product):
    member = checked(ordinary(kind, product))
    assert {name for name, check in member.checks.items() if check.status != "pass"} == set()


@pytest.mark.parametrize("product", PRODUCTS)
@pytest.mark.parametrize("kind", MEMBERS)
def test_no_huge_load_of_any_name_or_sign_passes(kind, product):
    base = {name: figure for name, figure in ordinary(kind, product).items() if figure is not None}
    members = []
    for name, quantity in LOADS.items():
        figure = HUGE[quantity.dimension] + ("/ft" if kind == "wall" and quantity.per_strip else "")
        members += [
            {**base, "id": sign + name, name: sign + figure} for sign in ("", "-") if not sign or name[0] in "MVPT"
        ]
    result = frpcheck.check({"format": 1, "members": members})
    assert [member.id for member in result.members if member.verdict == "pass"] == []


@pytest.mark.parametrize("kind", MEMBERS)
def test_no_field_of_an_ordinary_member_is_assumed(kind):
    optional = {"type", "product", "construction_type"}
    needed = [name for name, figure in MEMBERS[kind].items() if figure is not None and name not in optional]
    assert [name for name in needed if checked(MEMBERS[kind], **{name: None}).verdict == "pass"] == []


@pytest.mark.parametrize(
    ("member", "changes", "check", "expected"),
    [
        (ONE_CURTAIN, {"M_u": "5 kip-ft/ft"}, "flexure.strength", "pass"),
        (ONE_CURTAIN, {"M_u": "-5 kip-ft/ft"}, "flexure.strength", "fail"),
        (ONE_CURTAIN, {"M_u": "-5 kip-ft/ft", "d": "6.3 in"}, "flexure.strength", "fail"),
        (ONE_CURTAIN, {"M_u": "-5 kip-ft/ft", "curtains": 2}, "flexure.strength", "pass"),
        (ONE_CURTAIN, {"M_u": "-2 kip-ft/ft", "d": "4 in"}, "section.given_depth", "review"),
        (ONE_CURTAIN, {"M_u": "0 kip-ft/ft"}, "flexure.strength", "pass"),
        (ONE_CURTAIN, {"M_u": "0 kip-ft/ft", "P_u": "-15 kip/ft"}, "axial.strength", "pass"),
        (ONE_CURTAIN, {"M_u": "0 kip-ft/ft", "P_u": "-15 kip/ft"}, "flexure.eccentric_tension", "fail"),
        (ONE_CURTAIN, {"M_s": "-2 kip-ft/ft", "M_sus": "-2 kip-ft/ft"}, "creep.sustained", "review"),
        (ONE_CURTAIN, {"M_s": "2 kip-ft/ft", "M_sus": "2 kip-ft/ft"}, "creep.sustained", "pass"),
        (ONE_CURTAIN, {}, "creep.sustained", "incomplete"),
        (ONE_CURTAIN, {"h": "12 in"}, "wall.curtains", "fail"),
        (ONE_CURTAIN, {"bars": "80 #3"}, "flexure.strength", "incomplete"),
        (ONE_CURTAIN, {"A_f": "2 in2/ft"}, "section.given_area", "review"),
        (WALL, {"P_u": "76.7 kip/ft"}, "axial.slenderness", "pass"),
        (WALL, {"P_u": "76.9 kip/ft"}, "axial.slenderness", "review"),
        (WALL, {"P_u": "170 kip/ft", "end_restraint": None}, "axial.strength", "fail"),
        (WALL, {"height": "22 ft", "P_u": "1 kip/ft", "M_u": "0 kip-ft/ft"}, "axial.slenderness", "pass"),
        (WALL, {"P_u": "-32 kip/ft"}, "axial.strength", "fail"),
        (WALL, {"M_u": "4 kip-ft/ft"}, "axial.slenderness", "review"),
        (WALL, {"M_u": "4 kip-ft/ft", "second_order": True}, "axial.slenderness", "pass"),
        (WALL, {"bars": "#3 @ 2.5 in EF"}, "wall.ties", "fail"),
        (WALL, {"V_u_in_plane": "5 kip"}, "flexure.in_plane", "incomplete"),
        (WALL, {"M_u_in_plane": "9000 kip-ft"}, "flexure.in_plane", "fail"),
        (WALL, {"M_u_in_plane": "3200 kip-ft"}, "axial.wall_end", "review"),
        (WALL, {"V_u_in_plane": "30 kip"}, "wall.horizontal_ratio", "fail"),
        (WALL, {"V_u_in_plane": "30 kip"}, "wall.vertical_ratio", "pass"),
        (WALL, {"V_u_in_plane": "250 kip"}, "wall.vertical_ratio", "fail"),
        (WALL, {"length": "2 ft", "V_u_in_plane": "10 kip"}, "wall.horizontal_spacing", "fail"),
        (WALL, {"openings": True, "opening_bars": "12 #3"}, "wall.opening_bar_size", "review"),
        (WALL, {"horizontal_bars": "#4 @ 6 in EF"}, "scope.bar_size", "review"),
        (WALL, {"service_temperature": "250 degF"}, "material.temperature", "fail"),
        (COLUMN, {"P_u": "452.6 kip", "M_u": "0 kip-ft"}, "axial.strength", "pass"),
        (COLUMN, {"P_u": "452.7 kip", "M_u": "0 kip-ft"}, "axial.strength", "fail"),
        (COLUMN, {"P_u": "452.7 kip", "M_u": "1 kip-ft"}, "flexure.strength", "fail"),
        (COLUMN, {"P_u": "-150 kip", "M_u": "30 kip-ft"}, "flexure.strength", "fail"),
        (COLUMN, {"M_u": "60 kip-ft", "M_u_minor": "60 kip-ft"}, "flexure.biaxial", "pass"),
        (COLUMN, {"M_u": "80 kip-ft", "M_u_minor": "-80 kip-ft"}, "flexure.biaxial", "fail"),
        (COLUMN, {"h": "36 in", "V_u": "50 kip"}, "shear.strength", "pass"),
        (COLUMN, {"h": "36 in", "V_u_minor": "50 kip"}, "shear.strength", "fail"),
        (COLUMN, {"h": "36 in", "M_u_minor": "300 kip-ft"}, "flexure.minor_axis", "fail"),
        (COLUMN, {"b": "12 in"}, "axial.slenderness", "review"),
        (COLUMN, {"ties": "#3 @ 7 in", "V_u": "0 kip"}, "column.tie_spacing", "fail"),
        (COLUMN, {"ties": "none"}, "column.ties", "fail"),
        (COLUMN, {"bars": "32 #3"}, "detailing.clear_spacing", "fail"),
        (COLUMN, {"stirrup_f_fu_star": None}, "scope.bent_bars", "review"),
        (COLUMN, {"T_u": "9 kip-ft"}, "torsion.strength", "pass"),
        (COLUMN, {"T_u": "15 kip-ft"}, "torsion.strength", "pass"),
        (COLUMN, {"T_u": "15 kip-ft", "V_u": "25 kip"}, "torsion.strength", "review"),
        (COLUMN, {"M_u": "80 kip-ft", "compression_lap": "12 in"}, "column.lap_in_tension", "pass"),
        (COLUMN, {"P_u": "50 kip", "compression_lap": "12 in"}, "column.lap_in_tension", "fail"),
        (ROUND, {"M_u": "45 kip-ft"}, "flexure.strength", "pass"),
        (ROUND, {"M_u": "45 kip-ft", "M_u_minor": "45 kip-ft"}, "flexure.strength", "fail"),
        (ROUND, {"b": "12 in"}, "column.layout", "review"),
        (SLAB, {"product": "4eq", "construction_type": None}, "scope.construction_type", "incomplete"),
        (SLAB, {"bars": "#5 @ 6 in"}, "scope.bar_size", "review"),
        (BEAM, {"bars": "3 #3 + 2 #4"}, "flexure.strength", "incomplete"),
        (BEAM, {"f_fu_star": "300 ksi"}, "scope.product_properties", "review"),
    ],
)
def test_status(member, changes, check, expected):
    assert status(checked(member, **changes), check) == expected


def test_axial_force_and_moment_are_taken_case_by_case():
    heavy, light = {"case": "heavy", "P_u": "200 kip"}, {"case": "light", "P_u": "-60 kip"}
    column = checked(COLUMN, P_u=None, M_u="90 kip-ft", loads=[heavy, light])
    assert (column.checks["flexure.strength"].status, column.checks["flexure.strength"].case) == ("fail", "light")
    assert status(checked(COLUMN, P_u="200 kip", M_u="90 kip-ft"), "flexure.strength") == "pass"


def test_shear_at_a_support_takes_the_depth_of_the_span_that_it_serves():
    def shear_strength(moment):
        loads = [
            {"case": "span", "M_u": moment, "V_u": "0 kip/ft"},
            {"case": "end", "M_u": "0 kip-ft/ft", "V_u": "1 kip/ft"},
        ]
        return checked(ONE_CURTAIN, M_u=None, V_u=None, loads=loads).checks["shear.strength"].capacity

    assert shear_strength("-1 kip-ft/ft") / shear_strength("1 kip-ft/ft") == pytest.approx(1.6875 / 6.3125)


def test_service_moments_may_be_a_case_of_their_own():
    factored = {"case": "u", "P_u": "10 kip/ft", "M_u": "3 kip-ft/ft", "V_u": "0.5 kip/ft", "V_u_in_plane": "0 kip"}
    service = {"case": "s", "M_s": "2 kip-ft/ft", "M_sus": "1 kip-ft/ft"}
    unloaded = {**WALL, **dict.fromkeys(factored), "second_order": True}
    assert checked(unloaded, loads=[factored, service]).verdict == "pass"
    assert checked(unloaded, loads=[service]).verdict == "incomplete"


def test_the_strain_limit_starts_above_a_tenth_of_the_squash_load():
    assert value(checked(COLUMN, P_u="102.4 kip"), "epsilon_max") == pytest.approx(0.8 * 17_100 / 0.11 / 6810e3)
    assert value(checked(COLUMN, P_u="102.5 kip"), "epsilon_max") == pytest.approx(0.01)


def test_a_typed_strength_serves_the_unevaluated_size():
    slab = checked(SLAB, bars="#4 @ 6 in", f_fu_star="140 ksi")
    assert value(slab, "f_fu") == pytest.approx(112_000)
    assert (status(slab, "flexure.strength"), status(slab, "scope.bar_size")) == ("pass", "review")


@pytest.mark.parametrize("basis", PRODUCTS)
@pytest.mark.parametrize("kind", ["wall", "column"])
def test_a_generic_bar_is_for_review_until_a_manual_is_chosen(kind, basis):
    assert status(checked(MEMBERS[kind], **GENERIC), "scope.not_covered") == "review"
    member = checked(MEMBERS[kind], **GENERIC, construction_type="IA", options={"basis": basis})
    assert (member.verdict, member.checks["axial.strength"].cite.document) == ("pass", basis)


def test_another_basis_does_not_lift_the_limits_of_the_product():
    wall = checked(WALL, product="4eq", construction_type="IA", options={"basis": "gatorbar"})
    assert status(wall, "scope.construction_type") == "fail"


@pytest.mark.parametrize("product", PRODUCTS)
def test_metric_columns_are_the_same_columns(product):
    inches = ordinary("column", product)
    metric = {**inches, "bars": inches["bars"].replace("#3", "#10"), "ties": "#10 @ 3 in"}
    us, si = checked(inches), checked(metric, units="SI")
    assert value(si, "phi_P_n_max") == pytest.approx(value(us, "phi_P_n_max") * 4.4482216)
    assert value(si, "phi_M_n") == pytest.approx(value(us, "phi_M_n") * 4.4482216 * 25.4, rel=1e-3)


@pytest.mark.parametrize(
    ("member", "changes", "field"),
    [
        (WALL, {"curtains": 1}, "curtains"),
        (COLUMN, {"bars_along_b": 13}, "bars_along_b"),
        (COLUMN, {"d": "15 in"}, "d"),
    ],
)
def test_an_impossible_layout_is_refused(member, changes, field):
    with pytest.raises(frpcheck.InputError, match=field):
        checked(member, **changes)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.integers(-100, 400), st.integers(2, 12), st.integers(12, 24))
def test_an_unstated_layout_is_no_stronger_than_an_even_one(load, pairs, width):
    column = {**COLUMN, "P_u": f"{load} kip", "b": f"{width} in", "bars": f"{2 * pairs + 16} #3"}
    even = 1 + round((pairs + 8) * (width - 4.125) / (width + 16 - 8.25))
    assert value(checked(column), "phi_M_n") <= value(checked(column, bars_along_b=even), "phi_M_n") * (1 + 1e-9)
