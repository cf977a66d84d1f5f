"""A waiver excuses what the reviewer saw, and nothing worse."""

import json
from pathlib import Path

import jsonschema
import pytest

import frpcheck
from frpcheck import InputError
from frpcheck.permits.reviewing.submission import Submission
from frpcheck.web.checking import excused
from support.permits import book
from support.web import beam, design

FLEXURE = "flexure.strength"
SCHEMA = json.loads((Path(__file__).parents[2] / "rules" / "schemas" / "decisions.schema.json").read_text("utf-8"))


def wall(moment):
    """The manual's C_E passes it and the guide's fails it. The manual's strength is 3.966 kip-ft per foot."""
    fields = {"id": "W1", "type": "wall", "product": "gatorbar", "f_c": "4000 psi", "exposure": "exterior"}
    fields |= {"wall_type": "nonbearing", "h": "8 in", "length": "20 ft", "height": "10 ft", "cover": "1.5 in"}
    return {**fields, "bars": "#3 @ 12 in", "P_u": "0 kip/ft", "M_u": f"{moment} kip-ft/ft"}


def waived(member, check=FLEXURE, **terms):
    decisions = {"waivers": [{"check": check, "by": "Plan review", "reason": "Tested.", **terms}]}
    jsonschema.validate(decisions, SCHEMA)
    return frpcheck.check(design(member), decisions=decisions).members[0].checks[check]


def terms_for(member, check=FLEXURE):
    found = excused(Submission(design(member), {"rulings": [], "waivers": []}, frozenset()), check, book())
    return {"inputs": dict(found["inputs"]), **({"up_to": dict(found["ratios"])} if found["ratios"] else {})}


@pytest.mark.parametrize(
    ("moment", "terms", "status"),
    [
        (3.6, {"up_to": 0.91}, "waived"),
        (3.62, {"up_to": 0.91}, "waived"),  # 0.913, which reports print as 0.91
        (3.65, {"up_to": 0.91}, "review"),
        (3.6, {"up_to": 0.9}, "review"),
        (3.65, {}, "waived"),
        (3.6, {"up_to": {"W1": 0.91}}, "waived"),
        (3.6, {"up_to": {"W2": 0.99}}, "review"),
        (4.1, {"up_to": 2}, "fail"),
    ],
)
def test_it_holds_up_to_its_ratio(moment, terms, status):
    check = waived(wall(moment), **terms)
    assert check.status == status and ("has lapsed" in check.reason) == (status == "review")


def test_a_lapse_says_what_was_excused_and_when():
    reason = waived(wall(3.65), up_to=0.91, date="2026-03-31").reason
    assert "of 2026-03-31 has lapsed: it excused a ratio of 0.91, and the ratio is now 0.92" in reason
    assert "under the governing reading" in reason


def test_it_lapses_when_the_ratio_can_no_longer_be_computed():
    assert waived(beam("B1"), up_to=2.88).status == "incomplete"


@pytest.mark.parametrize(
    ("change", "status"),
    [
        ({}, "waived"),
        ({"bars": "(3) No. 8", "b": "254 mm", "f_c": "4 ksi"}, "waived"),
        ({"bars": "2 #8"}, "incomplete"),
        ({"bars": "2 #8 & 1 #6"}, "incomplete"),
        ({"h": "16.01 in"}, "incomplete"),
        ({"exposure": "exterior"}, "incomplete"),
        ({"V_u": "1 kip"}, "incomplete"),
    ],
)
def test_it_lapses_on_a_changed_member_and_not_on_a_respelled_one(change, status):
    assert waived(beam("B1", **change), **terms_for(beam("B1"))).status == status


def test_a_check_that_the_waiver_itself_lets_pass_is_not_offered_for_waiving():
    bars = {"bars": "#3 @ 3.5 in EF", "horizontal_bars": "#3 @ 3.5 in EF", "product": "gatorbar", "f_c": "5000 psi"}
    sizes = {"h": "10 in", "cover": "3 in", "length": "30 ft", "height": "9 ft", "exposure": "earth"}
    loads = {"P_u": "3 kip/ft", "backfill_height": "7 ft", "equivalent_fluid_pressure": "45 pcf"}
    member = {"id": "W1", "type": "wall", "wall_type": "basement", **bars, **sizes, **loads}
    checks = frpcheck.check(design(member), rules=book()).members[0].checks
    (doubt,) = (name for name, each in checks.items() if each.title.startswith("Factored axial force beside"))
    assert sum(each.status == "review" for each in checks.values()) == 2
    submission = Submission(design(member), {"rulings": [], "waivers": []}, frozenset())
    assert excused(submission, doubt, book())["follows"] == []


def test_one_waiver_may_name_further_checks():
    decisions = {"waivers": [{"check": FLEXURE, "also": ["shear.strength"], "by": "Plan review", "reason": "Tested."}]}
    checks = frpcheck.check(design(beam("B1")), decisions=decisions).members[0].checks
    assert {name for name, check in checks.items() if check.status == "waived"} == {FLEXURE, "shear.strength"}


@pytest.mark.parametrize(
    ("key", "value"),
    [
        *(("up_to", value) for value in (None, "", "high", -1, "nan", "inf", [2], {}, {"B1": None})),
        *(("date", value) for value in ("31/03/2026", "2026-02-30", None)),
        *(("inputs", value) for value in (None, "abc", {"B1": ""})),
        ("also", [""]),
    ],
)
def test_a_term_that_cannot_be_read_is_refused_and_never_dropped(key, value):
    with pytest.raises(InputError) as refused:
        frpcheck.check(
            design(beam("B1")), decisions={"waivers": [{"check": FLEXURE, "by": "A", "reason": "B", key: value}]}
        )
    assert [problem.field for problem in refused.value.problems] == [key]
