"""Whatever load field a design uses, on whatever member, an enormous value never passes."""

import pytest

import frpcheck
from support.facts import VOCABULARY, passing_members

ENORMOUS = {"force": "9000 kip", "moment": "90000 kip-ft", "line_load": "900 kip/ft", "area_load": "900 ksf"}
LOADS = [quantity for quantity in VOCABULARY.inputs.values() if quantity.is_load]

PASSING = passing_members()


def test_every_type_of_member_can_pass():
    assert {member["type"] for member in PASSING} == set(VOCABULARY.quantities["type"].choices)


def loaded(member, load, figure):
    cases = [{name: given for name, given in case.items() if name != load} for case in member.get("loads", ())]
    return {**member, **({"loads": cases} if cases else {}), "id": f"{load} = {figure}", load: figure}


@pytest.mark.parametrize("member", PASSING, ids=lambda member: member["id"])
def test_an_enormous_load_never_passes(member):
    members = [loaded(member, load.name, sign + ENORMOUS[load.dimension]) for load in LOADS for sign in ("", "-")]
    try:
        result = frpcheck.check({"format": 1, "members": members})
    except frpcheck.InputError as error:
        refused = {problem.member for problem in error.problems}
        assert len(refused) < len(members) / 10
        result = frpcheck.check({"format": 1, "members": [m for m in members if m["id"] not in refused]})
    assert [member.id for member in result.members if member.verdict == "pass"] == []
