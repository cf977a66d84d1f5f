"""Typed effects must be able to be true together with the span, the supports and their own parts."""

import pytest

import frpcheck
from support.aci import SECTION, check, not_passing, status
from support.toy import write_pack

TYPED = SECTION | {"M_u": "100 kip-ft", "V_u": "18 kip", "M_s": "70 kip-ft", "M_sus": "45 kip-ft"}
TYPED |= {"embedment": None, "deflection_class": "attached"}
SPAN = {"case": "span", "M_u": "70 kip-ft", "M_s": "50 kip-ft", "M_sus": "35 kip-ft"}
END = {"case": "end", "M_u": "-100 kip-ft", "M_s": "-70 kip-ft", "M_sus": "-48 kip-ft"}
CONTINUOUS = SECTION | {"support": "both_ends_continuous", "top_bars": "5 #7", "V_u": "22 kip"}
CONTINUOUS |= {"embedment": None, "deflection_class": "attached"}
UPLIFT = {"case": "uplift", "V_u": "3 kip"}
ROOF = SECTION | {"top_bars": "4 #7", "deflection_class": "attached"}
GRAVITY = {name: TYPED[name] for name in ("M_u", "V_u", "M_s", "M_sus")}


@pytest.mark.parametrize(
    "member",
    [
        TYPED,
        CONTINUOUS | {"loads": [SPAN, END]},
        ROOF | {"loads": [GRAVITY, UPLIFT | {"M_u": "-20 kip-ft"}]},
        ROOF | {"loads": [GRAVITY, UPLIFT | {"M_u": "-90 kip-ft", "M_s": 0, "M_sus": 0}]},
    ],
)
def test_figures_that_agree_pass_with_no_embedment_typed(member):
    assert not_passing(check(member)) == {}


@pytest.mark.parametrize(
    ("member", "questions", "doubted"),
    [
        (TYPED | {"V_u": "9.8 kip"}, "loads.shear_for_moment", "shear.strength"),
        (TYPED | {"V_u": None, "w_D": 0, "w_L": "0.3 kip/ft"}, "loads.shear_for_moment", "shear.strength"),
        (TYPED | {"M_sus": "15 kip-ft"}, "loads.own_weight", "creep.sustained"),
        (TYPED | {"M_D": "40 kip-ft", "M_S": "40 kip-ft", "M_s": "80 kip-ft"}, "loads.moment", "flexure.strength"),
        (TYPED | {"V_D": "5 kip", "V_L": "1 kip", "V_H": "8 kip"}, "loads.shear", "shear.strength"),
        (CONTINUOUS | {"loads": [SPAN, END | {"M_s": "70 kip-ft"}]}, "loads.service_face", "crack.spacing"),
        (CONTINUOUS | {"loads": [SPAN, END | {"M_s": 0, "M_sus": 0}]}, "loads.service_face", "creep.sustained"),
    ],
)
def test_a_check_that_rests_on_a_doubtful_figure_is_referred_with_it(member, questions, doubted):
    checks = check(member).checks
    assert (checks[questions].status, checks[doubted].status, checks[doubted].follows) == (
        "review",
        "review",
        questions,
    )


def test_a_typed_moment_that_would_crack_a_face_asks_for_its_service_moment():
    member = check(ROOF | {"loads": [GRAVITY, UPLIFT | {"M_u": "-90 kip-ft"}]})
    assert "M_sus" in member.checks["creep.sustained"].missing


def test_waiving_the_question_clears_what_rested_on_it():
    design = {
        "members": [{"id": "B1", **{name: value for name, value in TYPED.items() if value}, "M_sus": "15 kip-ft"}]
    }
    waiver = {"check": "loads.own_weight", "by": "Department", "reason": "It rests on the ground."}
    assert frpcheck.check(design, decisions={"waivers": [waiver]}).verdict == "pass"


def test_soil_and_fluid_are_factored_and_sustained_in_full():
    parts = {"M_D": "20 kip-ft", "M_L": "10 kip-ft", "M_H": "30 kip-ft", "M_F": "5 kip-ft"}
    member = check(SECTION | parts)
    values = {**member.working("flexure.strength").values, **member.working("creep.sustained").values}
    assert values["M_u"].value == pytest.approx((24 + 16 + 48 + 6) * 12e3)
    assert values["M_sus"].value == pytest.approx((20 + 2 + 30 + 5) * 12e3)
    relieved = check(SECTION | parts | {"M_H": "-30 kip-ft", "M_F": None, "top_bars": "9 #7"})
    assert relieved.checks["flexure.strength"].demand == pytest.approx(40 * 12e3)


ICE = """
    load_kinds: {Di: {name: ice, label: ice, variable: true}}
    rules:
      - {id: town.ice, clause: "1", summary: Ice., splits: combination,
         equations: [{number: 8, equation: 1.2 D + 2.0 Di, primary: [Di]}]}
"""
LIVE = """
    rules:
      - {id: town.live, clause: "1", summary: More live., splits: combination,
         equations: [{number: 2, equation: 1.2 D + 1.7 L}]}
"""
OLD_NAME = """
    rules:
      - {id: town.snow, clause: "1", summary: More snow., when: 'loads_acting == "D + S"',
         gives: gamma_roof, value: 2.0}
"""


@pytest.mark.parametrize(
    ("rules", "loads", "factored"),
    [
        (ICE, {"w_L": 0, "w_Di": "0.5 kip/ft"}, 2.2),
        (ICE, {"w_L": 0, "applied": "ice 0.5 kip/ft"}, 2.2),
        (LIVE, {"w_L": "1 kip/ft"}, 2.9),
        (LIVE, {"applied": "live 1 kip/ft"}, 2.9),
        (OLD_NAME, {"w_S": "1 kip/ft"}, 3.2),
    ],
)
def test_a_pack_adds_a_kind_or_changes_a_factor(tmp_path, rules, loads, factored):
    design = {"members": [{"id": "B1", **SECTION, "w_D": "0.6 kip/ft", **loads}]}
    (member,) = frpcheck.check(design, rules=write_pack(tmp_path, "town", rules, "amendment")).members
    assert member.checks["flexure.strength"].demand == pytest.approx(factored * 50 * 12e3)


@pytest.mark.parametrize("load", [{"w_Di": "9 kip/ft"}, {"applied": "ice 90 kip at 10 ft"}])
def test_a_kind_that_no_equation_holds_never_passes(tmp_path, load):
    pack = write_pack(tmp_path, "town", ICE.split("    rules")[0], "amendment")
    design = {"members": [{"id": "B1", **SECTION, "w_D": 0, "w_L": 0, **load}]}
    (member,) = frpcheck.check(design, rules=pack).members
    assert member.verdict == "review"
    assert "review" in (status(member, "scope.unread_loads"), status(member, "scope.uncombined_loads"))
