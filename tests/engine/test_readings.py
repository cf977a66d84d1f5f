"""Bases, conflicts, rulings and waivers, on made-up documents.

The toy strength is C_E × phi × 100 kip-ft. The standard has 0.7 and 0.6, and the manual acme 0.9 and 0.7:
63 kip-ft as governed, 49 with the standard's C_E, 54 with its phi, and 42 with both.
"""

import json

import pytest

from frpcheck import InputError
from frpcheck.results.as_json import to_json
from support.toy import toy_book, toy_check, write_pack

STANDARD = """
    rules:
      - {id: std.ce, clause: "6.2", summary: s, gives: C_E, value: 0.7}
      - {id: std.phi, clause: "7.10", summary: s, gives: phi, value: 0.6}
      - {id: std.strength, clause: "7.2", summary: s, gives: phi_M_n, value: C_E * phi * 100 kip * 1 ft}
      - {id: std.check, clause: "7.1", summary: s, check: flexure.strength, demand: abs(M_u), capacity: phi_M_n}
"""
ACME = """
    rules:
      - {id: acme.ce, clause: "1", summary: s, gives: C_E, value: 0.9}
      - {id: acme.phi, clause: "2", summary: s, gives: phi, value: 0.7}
      - {id: acme.modulus, clause: "3", summary: s, gives: E_f, value: 7000 ksi}
"""
BOLT = """
    rules:
      - {id: bolt.helper, clause: "1", summary: s, gives: k, value: 0.25}
      - {id: bolt.ce, clause: "2", summary: s, gives: C_E, value: 2 * k}
      - {id: bolt.modulus, clause: "3", summary: s, gives: E_f, value: 9000 ksi}
"""
WHO = {"by": "Building department", "reason": "Recorded."}


@pytest.fixture
def packs(tmp_path):
    manuals = [write_pack(tmp_path, name, rules, "manual") for name, rules in (("acme", ACME), ("bolt", BOLT))]
    return [write_pack(tmp_path, "std", STANDARD), *manuals]


@pytest.fixture
def book(packs):
    return toy_book(*packs)


def acme(moment, **more):
    return {"product": "acme", "M_u": f"{moment} kip-ft", **more}


def flexure(result, index=0):
    return result.members[index].checks["flexure.strength"]


def conflicts(result):
    return {conflict.quantity: conflict for conflict in result.members[0].conflicts}


@pytest.mark.parametrize(
    ("moment", "status"), [(42, "pass"), (42.01, "review"), (50, "review"), (63, "review"), (63.01, "fail")]
)
def test_a_pass_holds_under_every_binding_reading_and_all_together(book, moment, status):
    assert flexure(toy_check(book, acme(moment))).status == status


def test_members_evaluated_together_get_the_statuses_they_get_alone(book):
    result = toy_check(book, *map(acme, (42, 45, 64)), {"M_u": "45 kip-ft"}, {"product": "acme"})
    assert [member.verdict for member in result.members] == ["pass", "review", "fail", "fail", "incomplete"]
    assert (result.verdict, result.exit_code) == ("fail", 1)


def test_a_change_that_needs_two_readings_is_laid_to_both(book):
    result = toy_check(book, acme(45))
    assert flexure(result).conflicts == ("C_E", "phi")
    assert "taken together" in flexure(result).reason
    assert conflicts(result)["phi"].only_together


def test_a_conflict_shows_each_reading_and_its_effect(book):
    found = conflicts(toy_check(book, acme(50)))
    readings = {reading.document: reading for reading in found["C_E"].readings}
    assert {name: (r.value, r.governs, r.binds) for name, r in readings.items()} == {
        "acme": (0.9, True, True),
        "std": (0.7, False, True),
        "bolt": (0.5, False, False),
    }
    assert readings["std"].statuses == {"flexure.strength": "fail"}
    assert readings["std"].ratios["flexure.strength"] == pytest.approx(50 / 49)
    assert not found["phi"].changes_verdict
    assert found["phi"].readings[1].clause == "7.10"


def test_the_other_manual_is_shown_but_changes_no_status_and_lends_no_values(book):
    result = toy_check(book, acme(40))
    assert flexure(result).status == "pass"
    assert conflicts(result)["C_E"].changes_verdict
    assert "E_f" not in conflicts(result)
    assert "k" not in result.members[0].values


def test_a_generic_bar_meets_no_manual(book):
    result = toy_check(book, {"M_u": "40 kip-ft"})
    assert (result.members[0].basis, conflicts(result)) == (("std",), {})


@pytest.mark.parametrize(("use", "status"), [("acme", "pass"), ("std", "fail")])
def test_a_ruling_settles_a_conflict_for_the_members_it_names(book, use, status):
    ruling = {"quantity": "C_E", "use": use, "members": ["M1"], **WHO}
    result = toy_check(book, acme(50), acme(50), decisions={"rulings": [ruling]})
    assert (flexure(result).status, flexure(result, 1).status) == (status, "review")
    assert conflicts(result)["C_E"].settled_by == "ruling"
    assert result.decisions[0].members == ("M1",)


def test_a_ruling_leaves_other_conflicts_open(book):
    result = toy_check(book, acme(55), decisions={"rulings": [{"quantity": "C_E", "use": "acme", **WHO}]})
    assert flexure(result).status == "review"


def test_a_general_ruling_does_not_reach_a_member_that_its_document_does_not_bind(book):
    result = toy_check(book, {"M_u": "45 kip-ft"}, decisions={"rulings": [{"quantity": "C_E", "use": "acme", **WHO}]})
    assert (flexure(result).status, result.decisions[0].members) == ("fail", ())


@pytest.mark.parametrize(
    ("decisions", "words"),
    [
        ({"rulings": [{"quantity": "CE", "use": "std", **WHO}]}, "Did you mean C_E"),
        ({"rulings": [{"quantity": "phi", "use": "bolt", **WHO}]}, "bolt has no reading"),
        ({"rulings": [{"quantity": "phi", "use": "std", "clause": "7.1", **WHO}]}, '"7.10"'),
        ({"rulings": [{"quantity": "C_E", "use": "bolt", "members": ["M1"], **WHO}]}, "does not bind"),
        ({"rulings": [{"quantity": "C_E", "use": use, **WHO} for use in ("std", "acme")]}, "Keep one"),
        ({"waivers": [{"check": "flexure.strenght", **WHO}]}, "Did you mean flexure.strength"),
        ({"waivers": [{"check": "flexure.strength", "members": ["X"], **WHO}]}, "no member X"),
    ],
)
def test_a_decision_that_cannot_take_effect_is_refused(book, decisions, words):
    with pytest.raises(InputError, match=words):
        toy_check(book, acme(50), decisions=decisions)


def test_a_waiver_clears_review_and_incomplete_but_never_fail(book):
    waivers = {"waivers": [{"check": "flexure.strength", **WHO}]}
    result = toy_check(book, acme(50), {"product": "acme"}, acme(70), acme(10), decisions=waivers, strict=True)
    assert [flexure(result, index).status for index in range(4)] == ["waived", "waived", "fail", "pass"]
    assert [member.rests_on_waivers for member in result.members] == [True, True, False, False]
    assert result.decisions[0].members == ("M1", "M2")


def test_strict_turns_review_into_fail(book):
    result = toy_check(book, acme(50), {"product": "acme"}, strict=True)
    assert [member.verdict for member in result.members] == ["fail", "incomplete"]


def test_an_amendment_governs_and_settles(packs, tmp_path):
    rules = "rules: [{id: town.ce, clause: '9', summary: s, gives: C_E, value: 1.0}]"
    result = toy_check(toy_book(*packs, write_pack(tmp_path, "town", rules, "amendment")), acme(60))
    assert result.members[0].basis == ("town", "acme", "std")
    assert (flexure(result).status, conflicts(result)["C_E"].settled_by) == ("pass", "amendment")


def test_another_basis_changes_the_provisions_and_not_the_bar(book):
    member = toy_check(book, acme(20), basis="bolt").members[0]
    assert (member.basis, member.values["C_E"].value, member.values["E_f"].value) == (("bolt", "std"), 0.5, 7e6)
    assert toy_check(book, acme(20), basis="std").members[0].basis == ("std", "acme")
    with pytest.raises(InputError, match="Did you mean bolt"):
        toy_check(book, acme(20), basis="bolts")


@pytest.mark.parametrize(("key", "status"), [("overrides", "pass"), ("governs_over", "review")])
def test_a_document_says_how_its_own_rules_relate(tmp_path, key, status):
    exception = f"      - {{id: std.z, clause: '6.3', summary: s, gives: C_E, value: 1, {key}: std.ce}}\n"
    result = toy_check(toy_book(write_pack(tmp_path, "std", STANDARD + exception)), {"M_u": "50 kip-ft"})
    assert (flexure(result).status, "C_E" in conflicts(result)) == (status, status == "review")


def test_readings_that_agree_are_cited_together(packs, tmp_path):
    rules = "rules: [{id: also.ce, clause: '4', summary: s, gives: C_E, value: 1.4 / 2}]"
    result = toy_check(toy_book(packs[0], write_pack(tmp_path, "also", rules, head="rank: 200")), {"M_u": "9 kip-ft"})
    assert (conflicts(result), result.members[0].values["C_E"].also) == ({}, (("also", "4"),))


def test_a_binding_reading_that_lacks_inputs_keeps_the_check_from_passing(packs, tmp_path):
    rules = "rules: [{id: also.ce, clause: '4', summary: s, gives: C_E, value: h / 10 in}]"
    book = toy_book(packs[0], write_pack(tmp_path, "also", rules, head="rank: 200"))
    result = toy_check(book, {"M_u": "9 kip-ft"}, {"M_u": "9 kip-ft", "h": "7 in"})
    assert (flexure(result).status, flexure(result).missing) == ("incomplete", ("h",))
    assert flexure(result, 1).status == "pass"


def test_two_rules_for_one_check_are_readings_too(packs, tmp_path):
    rules = "rules: [{id: also.c, clause: '4', summary: s, check: flexure.strength, require: M_u < 5 kip * 1 ft}]"
    book = toy_book(packs[0], write_pack(tmp_path, "also", rules, head="rank: 200"))
    result = toy_check(book, {"M_u": "9 kip-ft"}, {"M_u": "4 kip-ft"})
    assert [reading.value for reading in conflicts(result)["flexure.strength"].readings] == ["pass", "fail"]
    assert [member.verdict for member in result.members] == ["review", "pass"]
    assert not result.members[1].conflicts


def test_the_manual_outranks_the_design_on_the_bar(book):
    typed = toy_check(book, acme(9, E_f="9000 ksi"), acme(9, E_f="7010 ksi"))
    assert [member.verdict for member in typed.members] == ["review", "pass"]
    assert typed.members[0].values["E_f"].value == 7e6
    assert toy_check(book, acme(9), defaults={"E_f": "9000 ksi"}).verdict == "pass"


@pytest.mark.parametrize(
    ("claimed", "statuses"),
    [
        ({"C_E": "0.9", "phi_M_n": "63.5 kip-ft"}, ["agrees", "agrees"]),
        ({"C_E": "0.9", "phi_M_n": "63.7 kip-ft"}, ["agrees", "origin"]),
        ({"C_E": "0.80", "phi_M_n": "56.0 kip-ft"}, ["origin", "follows"]),
        ({"C_E": "0.80", "phi_M_n": "70.0 kip-ft"}, ["origin", "origin"]),
        ({"C_E": "1", "phi_M_n": "63 kip-ft"}, ["agrees", "agrees"]),
        ({"l_d": "20 in"}, ["unchecked"]),
    ],
)
def test_claims_are_traced_to_their_origin(book, claimed, statuses):
    member = toy_check(book, acme(9, claimed=claimed)).members[0]
    assert [claim.status for claim in member.claims] == statuses
    assert member.checks["audit.claims"].status == ("pass" if set(statuses) == {"agrees"} else "review")


def test_a_claim_is_recognised_as_another_reading_or_a_misprint(packs, tmp_path):
    misprint = """
        rules:
          - {id: also.m, clause: '4', summary: s, gives: phi_M_n, value: C_E * phi * 100 kip * 1 ft,
             standing: misprint, note: n, printed: C_E * phi * 100 kip * 1 ft * h}
    """
    book = toy_book(*packs, write_pack(tmp_path, "also", misprint, head="rank: 200"))
    for units in ("US", "SI"):
        members = (acme(9, h="2 in", claimed={"phi_M_n": f"{figure} kip-ft"}) for figure in (49.0, 126.0))
        matches = [member.claims[0].matches for member in toy_check(book, *members, units=units).members]
        assert [[(m.kind, m.rule) for m in found] for found in matches] == [
            [("reading", "std.ce")],
            [("misprint", "also.m")],
        ]


def test_the_json_has_the_contract_shape(book):
    member = json.loads(to_json(toy_check(book, acme(50))))["members"][0]
    assert member["values"]["phi_M_n"].items() >= {"unit": "lb-in", "rule": "std.strength"}.items()
    assert member["values"]["phi_M_n"]["uses"] == ["C_E", "phi"]
    expected = {"status": "review", "demand": 600_000, "case": "1", "missing": []}
    assert member["checks"]["flexure.strength"].items() >= expected.items()
    assert member["checks"]["flexure.strength"]["cite"] == {"document": "std", "clause": "7.1"}
