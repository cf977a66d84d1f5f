"""A pack's rule takes effect, or the result says that it did not."""

import pytest

import frpcheck
from frpcheck.rulebook.load import load_rulebook
from frpcheck.rulebook.outside.reach import reach_of
from support.packs import BEAM, pack

CHECK = "scope.unheeded_rules"
UNLOADED = {name: value for name, value in BEAM.items() if name not in ("w_D", "w_L", "span", "support")}
BY_KIND = {**UNLOADED, "M_D": "20 kip-ft", "M_L": "20 kip-ft"}
TOTALS = {**UNLOADED, "M_u": "56 kip-ft", "M_s": "40 kip-ft", "M_sus": "24 kip-ft"}
MATERIALS = {name: BEAM[name] for name in ("fiber", "f_fu_star", "E_f", "f_c", "exposure")}
ON_GROUND = {**MATERIALS, "type": "slab_on_ground", "h": "5 in", "cover": "1.5 in", "bars": "#4 @ 12 in"}
STEEL = {name: value for name, value in BEAM.items() if name not in ("fiber", "f_fu_star", "E_f")}
STEEL |= {"product": "steel", "f_y": "60 ksi"}


def checked(rules, **members):
    result = frpcheck.check({"members": [{**each, "id": name} for name, each in members.items()]}, rules=rules)
    referred = {member.id: member.checks[CHECK] for member in result.members if CHECK in member.checks}
    assert {check.status for check in referred.values()} <= {"review"}
    return {name: check.reason for name, check in referred.items()}, " ".join(result.notices)


def test_a_typed_total_does_not_slip_past_a_bound(tmp_path):
    # 20 + 0.9 × 20 = 38 kip-ft is sustained.
    enough, short = {**BY_KIND, "M_sus": "38 kip-ft"}, {**BY_KIND, "M_sus": "36 kip-ft"}
    rules = pack(tmp_path, {"gives": "sustained_live", "at_least": "0.9"})
    dead = {**TOTALS, "M_D": "24 kip-ft"}  # it agrees with M_sus only because no live load is counted
    reasons, _ = checked(rules, plain=BEAM, by_kind=BY_KIND, totals=TOTALS, enough=enough, short=short, dead=dead)
    said = "town 1 sets sustained_live, which could not be applied to the typed M_sus."
    assert reasons == {"totals": said, "short": said, "dead": said}


@pytest.mark.parametrize(
    "rule",
    [
        {"gives": "gamma_L", "at_least": "1.7"},
        {"splits": "combination", "equations": [{"number": "8", "equation": "1.4 D + 1.7 L", "primary": ["L"]}]},
    ],
)
def test_nor_past_amended_load_factors(tmp_path, rule):
    line_load = {**UNLOADED, "span": "16 ft", "support": "simple", "w_u": "2 kip/ft"}
    reasons, _ = checked(pack(tmp_path, rule), plain=BEAM, by_kind=BY_KIND, totals=TOTALS, line_load=line_load)
    assert {name: reason.split()[-1] for name, reason in reasons.items()} == {"totals": "M_u.", "line_load": "w_u."}


def test_a_rule_that_no_typed_figure_rests_on_refers_nothing(tmp_path):
    rules = pack(
        tmp_path,
        {"gives": "cover_min", "at_least": "1 in"},
        {"gives": "C_E", "at_most": "0.7"},
        {"gives": "sustained_live", "at_least": "0.9", "when": 'exposure == "exterior"'},
    )
    assert checked(rules, totals={**TOTALS, "d": "21 in"})[0] == {}


@pytest.mark.parametrize("member_type", ["beam", "slab", "wall", "column"])
def test_no_load_by_kind_rests_on_the_load_factors(member_type):
    figures = reach_of(load_rulebook(), "gatorbar", member_type).figures_from("combination")
    assert {"M_u", "M_D", "M_L", "V_D", "P_D", "embedment"} & figures == {"M_u"}


def test_a_rule_aimed_at_members_that_never_read_it_refers_them(tmp_path):
    rules = pack(
        tmp_path,
        {"gives": "s_max_ts", "at_most": "9 in", "when": 'type == "beam" and h > 30 in'},
        {"gives": "crack_width", "at_most": "0.02 in", "when": 'type == "slab_on_ground" or product == "steel"'},
        {"gives": "l_bhf", "at_least": "12 in", "when": 'type == "beam"'},
    )
    reasons, _ = checked(rules, beam=BEAM, deep={**BEAM, "h": "32 in"}, ground=ON_GROUND, steel=STEEL)
    assert {name: reason.split()[3] for name, reason in reasons.items()} == {
        "deep": "s_max_ts",
        "ground": "crack_width",
        "steel": "crack_width",
    }


def test_a_rule_for_every_member_names_those_that_have_no_use_for_it(tmp_path):
    reasons, notices = checked(pack(tmp_path, {"gives": "C_E", "at_most": "0.7"}), glass=BEAM, steel=STEEL)
    assert (reasons, "town 1 has no effect on steel, where no check reads C_E." in notices) == ({}, True)


def test_other_bars_do_not_slip_past_a_limit_on_the_main_bars(tmp_path):
    limit = {"gives": "f_fu_star", "at_most": "90 ksi"}
    members = {
        f"at{ksi}": {**BEAM, "stirrup_fiber": "glass", "stirrup_f_fu_star": f"{ksi} ksi", "stirrup_E_f": "6500 ksi"}
        for ksi in (90, 91)
    }
    assert list(checked(pack(tmp_path, limit), plain=BEAM, **members)[0]) == ["at91"]
    assert checked(pack(tmp_path, limit, {**limit, "gives": "stirrup_f_fu_star"}), **members)[0] == {}
