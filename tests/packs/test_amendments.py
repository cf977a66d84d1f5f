"""An amendment does what its author means, and nothing that a design types or that it omits to say gets round that."""

import json

import pytest

import frpcheck
from frpcheck.results.as_json import to_json
from support.packs import BEAM, CREEPING, member_of, pack, result_of
from support.review import run

COVER = {"gives": "cover_min", "at_least": "2 in"}
FINE_CRACKS = {"crack.spacing", "crack.cover"}


def failing(member):
    return {name for name, check in member.checks.items() if check.status == "fail"}


def test_at_least_raises_a_limit_and_never_lowers_it(tmp_path):
    members = [
        {**BEAM, "id": f"{exposure} {cover}", "exposure": exposure, "cover": f"{cover} in"}
        for exposure, cover in (("interior", 2), ("interior", 1.99), ("earth", 3), ("earth", 2))
    ]
    result = frpcheck.check({"members": members}, rules=pack(tmp_path, COVER))
    covers = [member.checks["detailing.cover"] for member in result.members]
    assert [(check.demand, check.status, check.cite.document) for check in covers] == [
        (2, "pass", "town"),
        (2, "fail", "town"),
        (3, "pass", "aci318"),
        (3, "fail", "aci318"),
    ]
    assert result.relaxations == []
    assert [conflict.settled_by for conflict in result.members[1].conflicts] == ["amendment"]


@pytest.mark.parametrize(
    ("typed", "used"), [(None, 0.02), ("0.028 in", 0.02), ("0.016 in", 0.016), ("0.001 ft", 0.012)]
)
def test_a_bound_holds_a_typed_value_and_an_assumed_one(tmp_path, typed, used):
    member = member_of(pack(tmp_path, {"gives": "crack_width", "at_most": "0.02 in"}), crack_width=typed)
    assert member.values["crack_width"].value == pytest.approx(used)


def test_both_bounds_in_one_rule(tmp_path):
    rules = pack(tmp_path, {"gives": "C_E", "at_least": "0.72", "at_most": "0.75"})
    assert [member_of(rules, exposure=each).values["C_E"].value for each in ("interior", "exterior")] == [0.75, 0.72]


@pytest.mark.parametrize(
    ("rule", "fields", "check"),
    [
        ({"gives": "cover_min", "at_most": "1 in"}, {"cover": "1 in"}, "detailing.cover"),
        ({"gives": "f_creep_limit", "at_least": "30 ksi"}, CREEPING, "creep.sustained"),
        ({"gives": "C_E", "at_least": "1"}, CREEPING, "creep.sustained"),
        ({"gives": "crack_width", "at_least": "0.028 in"}, {**CREEPING, "crack_width": "0.005 in"}, "crack.spacing"),
    ],
)
def test_a_bound_the_wrong_way_round_loosens_nothing(tmp_path, rule, fields, check):
    assert member_of(pack(tmp_path, rule), **fields).checks[check].status == "fail"


def test_a_bound_leaves_the_documents_own_conflict_open(tmp_path):
    fields = {**CREEPING, "product": "gatorbar", "bars": "8 #3 + 8 #3", "fiber": None, "f_fu_star": None, "E_f": None}
    fields |= {"w_D": "1.4 kip/ft", "b": "20 in"}  # about 27 ksi, which is over ACI's 0.2 × 0.7 × 155 ksi
    member = member_of(pack(tmp_path, {"gives": "f_creep_limit", "at_most": "40 ksi"}), **fields)
    assert (member.checks["creep.sustained"].capacity, member.checks["creep.sustained"].status) == (40_000, "review")


def test_a_typed_value_does_not_excuse_an_amendment(tmp_path):
    member = member_of(pack(tmp_path, {"gives": "crack_width", "value": "0.005 in"}), crack_width="0.028 in")
    assert failing(member) & FINE_CRACKS
    (conflict,) = member.conflicts
    assert [(reading.clause, reading.value) for reading in conflict.readings] == [
        ("1", 0.005),
        ("the design as typed", 0.028),
    ]


def test_a_manuals_criterion_still_binds_where_the_design_types_another(tmp_path):
    rules = pack(tmp_path, {"gives": "crack_width", "value": "0.005 in"}, kind="manual")
    assert member_of(rules, product="town", crack_width="0.028 in").checks["crack.spacing"].status == "review"


def test_nor_does_an_amendment_excuse_a_stricter_typed_value(tmp_path):
    assert failing(member_of(pack(tmp_path, {"gives": "crack_width", "value": "0.028 in"}), crack_width="0.005 in"))


@pytest.mark.parametrize(
    ("rule", "field", "instead"),
    [
        ({"value": "5000 psi"}, "f_c", "demand: 5000 psi, capacity: f_c"),
        ({"at_least": "2 in"}, "cover", "demand: 2 in, capacity: cover"),
        ({"value": "2 * d_b"}, "cover", "demand: 2 * d_b, capacity: cover"),
        ({"at_most": "1 kip/ft"}, "w_L", "demand: w_L, capacity: 1 kip/ft"),
        ({"value": "0.5 kip/ft"}, "w_L", "capacity: w_L"),
        ({"value": "interior", "default": True}, "exposure", 'require: exposure == "interior"'),
        ({"value": "100 ksi"}, "f_fu_star", "name that product in when"),
    ],
)
def test_no_pack_supplies_a_members_own_fact(tmp_path, rule, field, instead):
    result = result_of(pack(tmp_path, {"gives": field, **rule}), **{field: None})
    assert result.verdict == "incomplete"
    assert field not in result.members[0].values
    assert any("town 1 gives nothing" in notice and instead in notice for notice in result.notices)


def test_a_manual_supplies_no_fact_either(tmp_path):
    rules = pack(tmp_path, {"gives": "f_c", "value": "5000 psi"}, kind="manual")
    assert "f_c" in member_of(rules, product="town", f_c=None).checks["flexure.strength"].missing


def test_an_amendment_may_work_out_a_load_from_loads(tmp_path):
    rules = pack(tmp_path, {"gives": "M_u", "value": "1.4 * M_D + 1.7 * M_L"})
    loads = dict.fromkeys(("span", "support", "w_D", "w_L")) | {"M_D": "20 kip-ft", "M_L": "10 kip-ft"}
    assert member_of(rules, **loads).checks["flexure.strength"].demand == pytest.approx(45 * 12_000)


@pytest.mark.parametrize("declared", [False, True])
def test_a_failure_turned_into_a_pass_is_in_the_result(tmp_path, declared):
    named = {"overrides": "aci318.minimum_cover"} if declared else {}
    rules = pack(tmp_path, {"gives": "cover_min", "value": "2 in", **named}, {"gives": "phi_v", "value": "0.74"})
    members = [{**BEAM, "exposure": "earth", "id": f"B{cover}", "cover": f"{cover} in"} for cover in (1, 2, 3)]
    (found,) = json.loads(to_json(frpcheck.check({"members": members}, rules=rules)))["relaxations"]
    assert (found["check"], found["members"], found["rules"]) == ("detailing.cover", ["B2"], ["town.r1"])
    assert found["sentence"].startswith("town 1 turns a failure into a pass: Concrete cover, in B2.")
    assert found["declared"] is declared


def test_two_amendments_that_each_remove_a_failure_are_found(tmp_path):
    rule = {"gives": "cover_min", "value": "1 in"}
    rules = [pack(tmp_path, rule, name=name, head=f"rank: {rank}") for rank, name in enumerate(("town", "state"))]
    assert [each.rules for each in result_of(rules, cover="1 in").relaxations] == [("town.r1",)]


def test_a_pack_that_drops_a_failing_load_case_is_found(tmp_path):
    rules = pack(tmp_path, {"splits": "direction", "when": 'type == "footing"', "into": {"along length": True}})
    footing = {key: BEAM[key] for key in ("id", "fiber", "f_fu_star", "E_f", "f_c")}
    footing |= {"type": "footing", "exposure": "earth", "b": "8 ft", "length": "9 ft", "h": "24 in", "cover": "3 in"}
    footing |= {"bars": "14 #8", "transverse_bars": "3 #4", "P_u": "200 kip", "column_b": "16 in", "column_h": "16 in"}
    assert "flexure.strength" in [
        each.check for each in frpcheck.check({"members": [footing]}, rules=rules).relaxations
    ]


def test_impact_leads_with_it(tmp_path, capsys):
    design = tmp_path / "design.json"
    design.write_text(json.dumps({"members": [{**BEAM, "cover": "1 in"}]}))
    rules = pack(tmp_path, {"gives": "cover_min", "value": "1 in"})
    assert run(capsys, "rules", "impact", design, "--rules", rules)[1].startswith("town 1 turns a failure into a pass")


@pytest.mark.parametrize("kind", ["amendment", "standard"])
@pytest.mark.parametrize("test", [{"demand": "12 in", "capacity": "b"}, {"require": True}])
def test_a_borrowed_id_does_not_replace_the_check(tmp_path, kind, test):
    check = member_of(pack(tmp_path, {"check": "creep.sustained", **test}, kind=kind), **CREEPING).checks
    assert (check["creep.sustained"].status, check["creep.sustained"].cite.document) == ("fail", "aci440")


def test_and_binds_itself(tmp_path):
    result = result_of(pack(tmp_path, {"check": "creep.sustained", "demand": "15 in", "capacity": "b"}))
    check = result.members[0].checks["creep.sustained"]
    assert (check.status, check.ratio, check.cite.document) == ("fail", 1.25, "town")
    assert check.title == "Rule 1 of town"
    assert any("Both bind" in notice for notice in result.notices)


@pytest.mark.parametrize(
    "rule",
    [
        {"require": True, "overrides": "aci318.cover"},
        {"demand": "cover_min / 2", "capacity": "cover"},
    ],
)
def test_overrides_or_the_same_demand_replaces_it(tmp_path, rule):
    result = result_of(pack(tmp_path, {"check": "detailing.cover", **rule}), cover="1 in")
    assert result.members[0].checks["detailing.cover"].status == "pass"
    assert [each.check for each in result.relaxations] == ["detailing.cover"]


def test_a_conflict_is_described_in_the_packs_own_words(tmp_path):
    explained = result_of(pack(tmp_path, COVER)).explanations["cover_min"]
    assert (explained.title, explained.says) == ("Minimum cover under town", {})
    note = {"quantity": "cover_min", "title": "Cover by the sea", "says": {"town": "S"}, "why": "Salt.", "ask": "A?"}
    explained = result_of(pack(tmp_path, COVER, conflict_notes=[note])).explanations["cover_min"]
    assert (explained.title, explained.why, explained.says) == ("Cover by the sea", "Salt.", {"town": "S"})


def test_a_limit_that_feeds_the_checks_limit_is_cited_too(tmp_path):
    member = member_of(pack(tmp_path, {"gives": "cover_main", "at_least": "2 in"}))
    assert member.checks["detailing.cover"].cite == ("town", "1")
    assert member.checks["flexure.strength"].cite.document == "aci440"
