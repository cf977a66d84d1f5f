"""Each way in which a member that passes could be changed, and must then stop passing."""

import pytest

from frpcheck import InputError
from support.aci import BEAM, EFFECTS, FOOTING, GROUND, PLATE, SECTION, SLAB, check, check_all, not_passing, status

CONTINUOUS = BEAM | {"support": "both_ends_continuous", "top_bars": "5 #7"}
FACTORED = {"M_u": "70 kip-ft", "V_u": "15 kip"}
SERVICE = {"M_D": "30 kip-ft", "M_L": "20 kip-ft"}
SERVED = {"case": "a"} | FACTORED | SERVICE
STEEL = BEAM | {
    "product": "steel",
    "f_y": "60 ksi",
    "fiber": None,
    "f_fu_star": None,
    "E_f": None,
    "sustained_live": None,
}
AREA = SECTION | {"A_f": "3 in2", "d": "21.5 in"}
ORDINARY = {
    "beam": BEAM,
    "given effects": EFFECTS,
    "continuous": CONTINUOUS,
    "cantilever": BEAM | {"support": "cantilever", "span": "8 ft", "bars": None, "top_bars": "5 #7"},
    "tee": BEAM | {"b_f": "48 in", "h_f": "4 in"},
    "layers": BEAM | {"bars": "5 #7 + 2 #5"},
    "hooked": BEAM | {"bar_end": "hook_90", "embedment": "28 in"},
    "roof": EFFECTS | {"M_L": None, "V_L": None, "M_S": "20 kip-ft", "V_S": "4 kip"},
    "wind": EFFECTS | {"M_W": "40 kip-ft", "V_W": "3 kip", "top_bars": "4 #6"},
    "factored and service": EFFECTS | FACTORED,
    "a service case": SECTION | {"loads": [{"case": "u", **FACTORED}, {"case": "s", **SERVICE}]},
    "a pinned end": SECTION | {"loads": [SERVED, FACTORED | {"case": "end", "M_u": "-1e-9 kip-ft"}]},
    "mixed sizes": BEAM | {"bars": "3 #8 & 2 #6"},
    "narrow, with two legs": BEAM | {"b": "12 in", "bars": "4 #8"},
    "wide, with two legs": BEAM | {"b": "24 in", "bars": "7 #8", "w_L": "1200 lb/ft"},
    "deep, with skin bars": BEAM | {"h": "42 in", "skin_bars": "#4 @ 8 in"},
    "in the ground": BEAM | {"exposure": "earth", "cover": "3 in", "top_cover": "1.5 in", "bars": "4 #9"},
    "steel": STEEL,
    "slab": SLAB,
    "footing": FOOTING,
    "wall footing": FOOTING | {"column_b": "6 ft"},
    "two-way slab": PLATE,
    "slab on ground": GROUND,
}

MISSING = [
    (BEAM | {"w_L": None}, "flexure.strength", "w_L"),
    (BEAM | {"w_D": None}, "flexure.strength", "w_D"),
    (BEAM | {"support": None}, "flexure.strength", "support"),
    (BEAM | {"sustained_live": None}, "creep.sustained", "sustained_live"),
    (ORDINARY["cantilever"] | {"embedment": None}, "development.length", "embedment"),
    (BEAM | {"stirrups": "#4"}, "shear.strength", "stirrups"),
    (BEAM | {"stirrup_E_f": "20000 ksi"}, "shear.strength", "stirrup_f_fu_star"),
    (BEAM | {"concrete": "sand_lightweight"}, "flexure.strength", "unit_weight"),
    (BEAM | {"M_W": "10 kip-ft"}, "shear.strength", "w_W"),
    (CONTINUOUS | {"top_bars": None}, "flexure.strength", "top_bars"),
    (AREA | {"M_u": "-70 kip-ft"}, "flexure.strength", "top_bars"),
    (AREA | {"bars": None, "loads": [FACTORED, {"M_u": "-70 kip-ft"}]}, "flexure.strength", "top_bars"),
    (FOOTING | {"b": "5 ft", "A_f": "5 in2", "d": "16 in"}, "flexure.strength", "transverse_bars"),
    (EFFECTS | {"M_L": None}, "flexure.strength", "M_L"),
    (EFFECTS | {"V_D": None}, "shear.strength", "V_D"),
    (EFFECTS | {"M_S": "5 kip-ft"}, "shear.strength", "V_S"),
    (EFFECTS | {"M_W": "40 kip-ft", "V_W": "3 kip"}, "flexure.strength", "top_bars"),
    (SECTION | FACTORED, "crack.spacing", "M_s"),
    (SECTION | FACTORED | {"M_D": "-5 kip-ft", "M_L": "0 kip-ft"}, "creep.sustained", "top_bars"),
    (SECTION | {"loads": [SERVED, FACTORED | {"case": "b", "M_u": "150 kip-ft"}]}, "creep.sustained", "M_sus"),
    (SLAB | {"bars": "3 #5"}, "flexure.strength", "bars"),
    (SLAB | {"transverse_bars": None}, "shrinkage.ratio", "transverse_bars"),
    (FOOTING | {"b": "5 ft"}, "flexure.strength", "transverse_bars"),
    (PLATE | {"column_position": None}, "punching.strength", "column_position"),
    (PLATE | {"V_punch": "0 kip"}, "shear.strength", "V_u"),
]

STOPPED = [
    (EFFECTS | {"M_u": "60 kip-ft"}, "loads.moment", "review"),
    (EFFECTS | {"V_u": "10 kip"}, "loads.shear", "review"),
    (EFFECTS | {"M_s": "40 kip-ft"}, "loads.service", "review"),
    (EFFECTS | FACTORED | {"M_W": "90 kip-ft", "V_W": "1 kip"}, "loads.moment", "review"),
    (EFFECTS | {"support": "both_ends_continuous", "top_bars": "5 #7"}, "loads.sections", "review"),
    (EFFECTS | {"support": "cantilever"}, "loads.sections", "review"),
    (BEAM | {"w_u": "1 kip/ft"}, "loads.moment", "review"),
    (BEAM | {"M_D": "5 kip-ft", "M_L": "5 kip-ft"}, "loads.uniform_moment", "review"),
    (BEAM | FACTORED | {"M_u": "90 kip-ft", "M_D": "5 kip-ft", "M_L": "5 kip-ft"}, "loads.uniform_service", "review"),
    (FOOTING | {"M_u": "49 kip-ft", "M_D": "1 kip-ft", "M_L": "1 kip-ft"}, "loads.column_service", "review"),
    (FOOTING | {"exposure": "interior"}, "scope.footing_exposure", "review"),
    (BEAM | {"stirrups": "20 #4 @ 6 in"}, "detailing.stirrup_legs", "fail"),
    (SLAB | {"stirrups": "#4 @ 2 in", "q_L": "450 psf"}, "shear.strength", "fail"),
    (BEAM | {"V_u": "5 kip"}, "loads.uniform_shear", "review"),
    (CONTINUOUS | {"M_u": "100 kip-ft"}, "loads.uniform_moment", "review"),
    (CONTINUOUS | {"w_D": "0 lb/ft", "w_L": "1250 lb/ft"}, "loads.coefficients", "review"),
    (BEAM | {"P_u": "160 kip"}, "scope.other_forces", "review"),
    (BEAM | {"T_D": "7 kip-ft", "T_L": "0 kip-ft"}, "scope.other_forces", "review"),
    (BEAM | {"q_u": "900 psf"}, "scope.unread_loads", "review"),
    (BEAM | {"A_f": "4 in2"}, "section.given_area", "review"),
    (BEAM | {"d": "22.4 in"}, "section.given_depth", "review"),
    (BEAM | {"bars": "3 #9", "w_L": "1500 lb/ft", "crack_width": "0.08 in"}, "crack.allowances", "review"),
    (BEAM | {"bars": "3 #9", "w_L": "1500 lb/ft", "k_b": 0.6}, "crack.allowances", "review"),
    (BEAM | {"span": "7 ft"}, "scope.deep_beam", "review"),
    (BEAM | {"prestressed": True}, "scope.prestressing", "review"),
    (BEAM | {"mixed_with_steel": True}, "scope.mixed_steel", "review"),
    (BEAM | {"unit_weight": "100 pcf"}, "scope.lightweight", "review"),
    (BEAM | {"bars": "30 #7"}, "detailing.clear_spacing", "fail"),
    (BEAM | {"top_bars": "30 #7"}, "detailing.compression_bar_spacing", "fail"),
    (BEAM | {"top_bars": "2 #3", "stirrups": "#4 @ 8 in"}, "detailing.compression_ties", "fail"),
    (SLAB | {"transverse_bars": "#4 @ 1.4 in"}, "detailing.transverse_bar_spacing", "fail"),
    (BEAM | {"bars": "none"}, "flexure.strength", "fail"),
    (BEAM | {"stirrups": None}, "shear.minimum", "fail"),
    (BEAM | {"embedment": "17 in"}, "development.length", "fail"),
    (BEAM | {"M_fatigue": "30 kip-ft"}, "fatigue.stress", "fail"),
    (BEAM | {"exposure": "earth"}, "detailing.cover", "fail"),
    (FOOTING | {"embedment": "60 in"}, "section.given_embedment", "review"),
    (FOOTING | {"q_u": "1000 psf"}, "loads.pressure", "review"),
    (FOOTING | {"V_punch": "0 kip"}, "loads.punching", "review"),
    (FOOTING | {"M_u": "10 kip-ft"}, "loads.uniform_moment", "review"),
    (FOOTING | {"M_u": "80 kip-ft"}, "scope.eccentric_footing", "review"),
    (FOOTING | {"P_W": "60 kip"}, "scope.eccentric_footing", "review"),
    (FOOTING | {"transverse_bars": "4 #4"}, "flexure.minimum", "fail"),
    (PLATE | {"column_position": "corner"}, "punching.strength", "fail"),
    (PLATE | {"column_position": "corner", "V_punch": "20 kip"}, "punching.strength", "review"),
    (PLATE | {"M_unbalanced": "2 kip-ft"}, "punching.strength", "review"),
    (PLATE | {"q_u": "300 psf"}, "scope.unread_loads", "review"),
    (GROUND | {"bars": "#3 @ 18 in", "subgrade_friction": 0.5}, "ground.friction", "review"),
    (STEEL | {"stirrups": None, "w_L": "900 lb/ft"}, "shear.minimum", "fail"),
    (STEEL | {"span": "7 ft"}, "scope.deep_beam", "review"),
    (STEEL | {"stirrup_fiber": "glass"}, "scope.not_covered", "review"),
    (STEEL | {"f_c": "2400 psi"}, "material.concrete_strength", "fail"),
    (STEEL | {"h": "40 in", "skin_bars": "none"}, "crack.skin_bars", "fail"),
    (STEEL | {"b": "30 in", "w_L": "3 kip/ft"}, "shear.leg_spacing", "fail"),
    (BEAM | {"b": "30 in"}, "shear.leg_spacing", "review"),
    (BEAM | {"f_c": "2400 psi"}, "material.concrete_strength", "review"),
    (BEAM | {"h": "40 in"}, "crack.skin_bars", "review"),
    (BEAM | {"h": "40 in", "w_L": "2 kip/ft", "skin_bars": "#4 @ 18 in"}, "crack.skin_bars", "review"),
    (BEAM | {"top_cover": "1 in"}, "detailing.top_cover", "fail"),
    (
        BEAM | {"exposure": "exterior", "bars": "8 #5", "top_bars": "2 #6", "stirrups": "#3 @ 4 in"},
        "detailing.cover",
        "fail",
    ),
    (SLAB | {"cover": "3.5 in"}, "detailing.cage_fit", "fail"),
    (GROUND | {"top_cover": "3 in"}, "ground.bar_position", "fail"),
    (FOOTING | {"product": "steel", "f_y": "60 ksi"}, "scope.not_covered", "review"),
]


def test_an_ordinary_complete_member_of_every_kind_passes():
    members = dict(zip(ORDINARY, check_all(ORDINARY.values()), strict=True))
    assert {name: not_passing(member) for name, member in members.items() if member.verdict != "pass"} == {}


def test_a_missing_field_is_named_and_never_assumed():
    members = check_all(design for design, _, _ in MISSING)
    got = [
        (name, status(m, name), field in m.checks[name].missing and field)
        for m, (_, name, field) in zip(members, MISSING, strict=True)
    ]
    assert got == [(name, "incomplete", field) for _, name, field in MISSING]


def test_nothing_in_the_design_excuses_a_check():
    members = check_all(design for design, _, _ in STOPPED)
    got = [(name, status(member, name)) for member, (_, name, _) in zip(members, STOPPED, strict=True)]
    assert got == [(name, expected) for _, name, expected in STOPPED]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"d": "22.6 in"}, "d"),
        ({"b_f": "12 in", "h_f": "4 in"}, "b_f"),
        ({"clear_span": "21 ft"}, "clear_span"),
        ({"w_D": "-400 lb/ft"}, "w_D"),
        ({"cover": "8 in"}, "cover"),
        ({"side_cover": "8 in"}, "side_cover"),
        ({"h": "12 in", "top_cover": "11 in"}, "top_cover"),
    ],
)
def test_an_impossible_member_is_refused(changes, field):
    with pytest.raises(InputError) as error:
        check(BEAM | changes)
    assert [problem.field for problem in error.value.problems] == [field]


def test_what_is_taken_for_a_silent_design_is_shown_as_assumed():
    tee, footing = check_all([ORDINARY["tee"], FOOTING])
    assert (tee.values["flange"].source, footing.values["transverse_bars"].source) == ("assumed", "assumed")


def test_uniform_gravity_load_makes_one_case_for_each_critical_section():
    assert [len(member.cases) for member in check_all([BEAM, CONTINUOUS])] == [1, 2]


def test_dead_load_alone_governs_when_live_load_is_small():
    strength = check(BEAM, w_L="50 lb/ft").checks["flexure.strength"]
    assert (strength.case, strength.demand) == ("1.4D", pytest.approx(1.4 * 700 * 20**2 / 8 * 12))


def test_live_load_that_relieves_is_left_out():
    member = check(EFFECTS, M_L="-10 kip-ft", M_W="30 kip-ft", V_W="1 kip", top_bars="5 #7")
    strength = member.checks["flexure.strength"]
    assert (strength.case, strength.demand) == ("1.2D + 1.0W", pytest.approx(66 * 12e3))


def test_each_direction_of_an_oblong_footing_has_its_own_bars_depth_and_moment():
    oblong = FOOTING | {"length": "9 ft", "P_D": None, "P_L": None, "q_u": "2000 psf"}
    long_way, short_way = check_all([oblong | {"transverse_bars": "20 #6"}, oblong | {"transverse_bars": "3 #4"}])
    strength = long_way.checks["flexure.strength"]
    assert (strength.case, strength.demand) == ("along length", pytest.approx(2000 / 144 * 72 * 46**2 / 2))
    strength = short_way.checks["flexure.strength"]
    assert (strength.case, strength.demand) == ("along b", pytest.approx(2000 / 144 * 108 * 28**2 / 2))
    assert short_way.values["d"].value == pytest.approx(20 - 3 - 0.75 - 0.25)


def test_a_cantilever_deflects_as_statics_says():
    member = check(ORDINARY["cantilever"], span="6 ft")
    assert member.values["delta_L"].value == pytest.approx(500 / 12 * 72**4 / (8 * 57000 * 4000**0.5 * 16 * 24**3 / 12))


def test_a_check_that_columns_share_has_a_title_that_suits_a_beam():
    assert check(BEAM).checks["flexure.strength"].title == "Flexural strength"


@pytest.mark.parametrize("kind", ["slab", "two_way_slab", "slab_on_ground", "footing", "wall", "beam"])
def test_cover_that_leaves_no_room_for_a_bar_is_refused_in_every_member(kind):
    with pytest.raises(InputError) as error:
        check({"type": kind, "h": "4 in", "cover": "3.6 in", "bars": "#4 @ 12 in"})
    assert [problem.field for problem in error.value.problems] == ["cover"]


def test_concrete_above_10000_psi_adds_no_shear_strength_that_a_slab_may_count_on():
    strong = SLAB | {"f_c": "14400 psi", "q_D": None, "q_L": None, "M_u": "5 kip-ft/ft"}
    strength = check(strong, V_u="1 kip/ft").checks["shear.strength"].capacity
    members = check_all(strong | {"V_u": f"{share * strength * 100 / 120} lb/ft"} for share in (0.99, 1.01))
    assert [status(member, "shear.strength") for member in members] == ["pass", "review"]
