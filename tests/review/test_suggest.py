"""The search, on made-up rules whose right answers are worked out here."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from frpcheck import InputError
from frpcheck.results.build import build_result
from frpcheck.review.suggest import least_change as suggesting
from frpcheck.review.suggest.least_change import suggest
from frpcheck.review.suggest.model import Change
from frpcheck.review.suggest.proposals import Proposal
from support.review import CODE, SIZES, assert_holds_when_typed, beams, evaluated
from support.toy import toy_book, write_pack

WEAK = {"M_u": "100 kip-ft"}
RULING = {"quantity": "C_E", "use": "maker", "by": "Department", "reason": "Tested."}


def one(book, member, decisions=None, **options):
    (found,) = suggest(evaluated(book, beams(member), decisions, **options))
    return found


def new_values(found):
    return {change.field: change.new for change in found.changes}


def arrangements(moment, b, h):
    """Every passing arrangement of the made-up standard, as (area with its premium, callout)."""
    for size, (diameter, area) in SIZES.items():
        most = max(2, int((b - 3 + 1) / (diameter + 1)))
        for count in range(2, most + 1):
            for layers in (1, 2, 3) if count >= most / 2 else (1,):
                d, total = h - 1.5 - diameter / 2 - (layers - 1) * (diameter + 1) / 2, layers * count * area
                fits = (b - 3 - count * diameter) / (count - 1) >= 1
                if fits and total * 48 * d / 12 >= moment and total <= 0.02 * b * d:
                    yield total * (0.8 + 0.2 * layers), " + ".join([f"{count} #{size}"] * layers)


@settings(max_examples=20, deadline=None, derandomize=True, database=None)
@given(st.integers(60, 900), st.integers(8, 20), st.integers(14, 24))
def test_the_least_bars_and_failing_that_the_least_depth(book, moment, b, h):
    found = one(book, {"M_u": f"{moment} kip-ft", "b": f"{b} in", "h": f"{h} in", "bars": "2 #3"})
    depth = next((each for each in range(h, min(h + 36, 3 * h) + 1) if any(arrangements(moment, b, each))), None)
    assert found.outcome == ("cleared" if depth else "none")
    if depth:
        passing = {callout: area for area, callout in arrangements(moment, b, depth)}
        assert new_values(found).get("h", f"{h} in") == f"{depth} in"
        assert passing[new_values(found)["bars"]] == pytest.approx(min(passing.values()))


def test_where_the_depth_must_grow_a_lighter_way_is_given_too(book):
    # 4 #8 carry 12.64 kip-ft for each inch of d, which is 2 in. less than h.
    found = one(book, {"M_u": "500 kip-ft", "bars": "4 #8"})
    assert found.alternative == (Change("h", "20 in", "42 in"),)
    assert "Or use h 42 in" in found.sentence
    assert one(book, WEAK).alternative == ()


def test_a_member_that_does_not_fail_gets_nothing(book):
    assert suggest(evaluated(book, beams({"M_u": "10 kip-ft"}, {}))) == []


def test_less_reinforcement_where_there_is_too_much(book):
    found = one(book, {"M_u": "100 kip-ft", "bars": "4 #8 + 4 #8"})
    assert (found.clears, new_values(found)) == (("flexure.ductility",), {"bars": "5 #5"})


def test_callouts_change_together(book):
    loads = [{"case": "span", "M_u": "100 kip-ft"}, {"case": "end", "M_u": "-120 kip-ft", "V_u": "30 kip"}]
    found = one(book, {"top_bars": "2 #4", "loads": loads})
    assert new_values(found) == {"bars": "5 #5", "top_bars": "4 #6", "stirrups": "#3 @ 4 in"}


def test_stirrups_are_not_thinned_to_gain_depth(book):
    # 2 #5 give 43.87 kip-ft inside No. 4 stirrups, and 44.17 inside No. 3.
    found = one(book, {"M_u": "44 kip-ft", "V_u": "5 kip", "stirrups": "#4 @ 8 in"})
    assert list(new_values(found)) == ["bars"]


def test_many_load_cases_give_the_same_answer_as_their_extremes(book):
    def member(moments):
        return {"top_bars": "2 #4", "loads": [{"case": f"c{m}", "M_u": f"{m} kip-ft"} for m in moments]}

    assert one(book, member(range(-120, 101, 4))).changes == one(book, member([-120, 100])).changes


def test_a_case_that_does_not_govern_until_the_change_is_made_is_still_heeded(tmp_path):
    rule = """
    rules:
      - {id: odd.rule, clause: "1", summary: Odd., check: odd.rule, when: M_u == 50 kip * 1 ft and A_f > 1.5 in2 and
         A_f < 1.7 in2, require: "false"}
    """
    book = toy_book(
        write_pack(tmp_path, "code", CODE), write_pack(tmp_path, "odd", rule, head="rank: 200"), shipped=True
    )
    loads = [{"case": f"c{moment}", "M_u": f"{moment} kip-ft"} for moment in range(10, 101, 10)]
    assert new_values(one(book, {"loads": loads})) == {"bars": "4 #6"}


def test_every_binding_reading_is_met_until_a_ruling_settles_it(book):
    member = {**WEAK, "product": "maker", "exposure": "exterior"}
    assert new_values(one(book, member)) == {"bars": "5 #5 + 5 #5"}
    assert new_values(one(book, member, {"rulings": [RULING]})) == {"bars": "5 #5"}


def test_a_ruling_serves_only_the_members_that_it_names(book):
    member = {**WEAK, "product": "maker", "exposure": "exterior"}
    evaluation = evaluated(book, beams(member, member), {"rulings": [{**RULING, "members": ["M2"]}]})
    assert [new_values(found)["bars"] for found in suggest(evaluation)] == ["5 #5 + 5 #5", "5 #5"]
    assert [found.member for found in suggest(evaluation, ["M1"])] == ["M1"]


def test_strict_makes_a_review_something_to_clear(book):
    member = {"M_u": "40 kip-ft", "product": "maker", "exposure": "exterior"}
    assert suggest(evaluated(book, beams(member))) == []
    assert new_values(one(book, member, strict=True)) == {"bars": "4 #5"}


def test_a_change_that_brings_a_new_review_is_not_offered_unless_that_is_waived(book):
    member = {"M_u": "10 kip-ft", "V_u": "13 kip", "product": "maker"}
    assert new_values(one(book, member)) == {"h": "24 in"}
    waiver = {"check": "scope.bent_bars", "by": "Department", "reason": "Tested."}
    assert list(new_values(one(book, member, {"waivers": [waiver]}))) == ["stirrups"]


def test_what_was_open_before_is_not_broken_and_is_mentioned(book):
    found = one(book, {**WEAK, "span": "30 ft", "f_y": "60 ksi"})
    assert (found.outcome, found.verdict, new_values(found)) == ("cleared", "review", {"bars": "5 #5"})
    assert "for want of embedment" in found.sentence
    assert "Still for review" in found.sentence


def test_a_failure_that_no_bars_mend_is_named_and_the_rest_are_cleared(book):
    found = one(book, {**WEAK, "cover": "0.5 in"})
    assert (found.outcome, found.clears, found.remains) == ("partial", ("flexure.strength",), ("detailing.cover",))
    assert "No reinforcement or depth in the range searched clears cover." in found.sentence
    alone = one(book, {"M_u": "10 kip-ft", "cover": "0.5 in"})
    assert (alone.outcome, alone.changes, alone.verdict) == ("none", (), "fail")


def test_a_failure_that_can_be_cleared_only_at_the_cost_of_another_check_names_it(book):
    found = one(book, {"M_u": "10 kip-ft", "V_u": "45 kip", "product": "maker"})
    assert (found.outcome, found.obstacles) == ("none", {"shear.strength": ["scope.bent_bars"]})
    assert "clears shear strength without falling short on scope: bent bars" in found.sentence


def test_a_failure_is_mended_though_another_case_keeps_the_check_incomplete(book):
    found = one(book, {"loads": [{"case": "span", **WEAK}, {"case": "end", "M_u": "-10 kip-ft"}]})
    assert (found.outcome, found.verdict, found.clears) == ("partial", "incomplete", ())
    assert new_values(found) == {"bars": "5 #5"}
    assert "no longer failing. Some checks stay incomplete for want of top_bars" in found.sentence


def test_a_failure_that_stays_is_not_made_worse(book):
    found = one(book, {"M_u": "50000 kip-ft", "bars": "9 #4"})
    ratio = build_result(evaluated(book, beams({"M_u": "50000 kip-ft", **new_values(found)}))).members[0].checks
    assert found.remains == ("flexure.strength",)
    assert ratio["flexure.strength"].ratio <= 50000 / (9 * 0.2 * 4 * 18.25)


def test_a_given_area_goes_when_the_bars_change(book):
    assert new_values(one(book, {**WEAK, "A_f": "0.62 in2"})) == {"bars": "5 #5", "A_f": None}
    assert new_values(one(book, {**WEAK, "A_f": "0.62 in2", "d": "17 in", "bars": None})) == {
        "bars": "5 #5",
        "A_f": None,
    }


def test_a_given_area_stays_when_only_the_stirrups_change(book):
    assert list(new_values(one(book, {"M_u": "10 kip-ft", "V_u": "20 kip", "A_f": "0.5 in2"}))) == ["stirrups"]


@pytest.mark.parametrize("cover", ["1.5 in", None])
def test_a_given_depth_moves_with_the_bars(book, cover):
    # From No. 5 to No. 8 the center moves 0.1875 in. inward.
    found = one(book, {"M_u": "190 kip-ft", "d": "16 in", "cover": cover})
    assert new_values(found) == {"bars": "4 #8", "d": "15.81 in"}


def test_a_given_depth_grows_with_the_member_and_no_faster(book):
    changed = new_values(one(book, {"M_u": "600 kip-ft", "d": "16 in"}))
    h, d = (float(changed[name].split()[0]) for name in ("h", "d"))
    assert h > 20
    assert 16 < d < h - 4


def test_claims_do_not_stand_in_the_way(book):
    found = one(book, {**WEAK, "claimed": {"A_f": "0.62 in2"}})
    assert new_values(found) == {"bars": "5 #5"}
    assert "own figures" in found.sentence


@pytest.mark.parametrize(("bars", "expected"), [("2 No. 10", "5 No. 16"), ("2T10", "3 Ø20")])
def test_metric_members_keep_their_own_way_of_calling_out_bars(book, bars, expected):
    # 140 kN-m over 331 MPa and a depth of about 450 mm needs about 940 mm2.
    member = {"M_u": "140 kN-m", "b": "300 mm", "h": "500 mm", "cover": "40 mm", "bars": bars}
    (found,) = suggest(evaluated(book, beams(member, units="SI")))
    assert new_values(found) == {"bars": expected}


def test_an_answer_that_the_full_check_rejects_is_not_shown(book, monkeypatch):
    for wrong in ("3 #5", "9 #8"):  # too weak; strong, but does not fit
        proposal = Proposal([(Change("bars", "2 #5", wrong),)], {})
        monkeypatch.setattr(suggesting, "propose", lambda *_, proposal=proposal: {0: proposal})
        found = one(book, WEAK)
        assert (found.outcome, found.changes) == ("none", ())


def test_an_unknown_member_is_refused(book):
    with pytest.raises(InputError, match=r"no member M11\. Did you mean M1\?"):
        suggest(evaluated(book, beams(WEAK)), ["M11"])


members = st.fixed_dictionaries(
    {
        "M_u": st.integers(20, 700).map("{} kip-ft".format),
        "product": st.sampled_from(["generic", "maker"]),
        "exposure": st.sampled_from(["interior", "exterior"]),
        "bars": st.sampled_from(["2 #5", "9 #3", "4 #5 + 4 #5", "#5 @ 6 in"]),
    },
    optional={
        "V_u": st.integers(1, 90).map("{} kip".format),
        "stirrups": st.sampled_from(["#3 @ 12 in", "none", "#5", "4 #3 @ 7.5 in"]),
        "cover": st.sampled_from(["0.5 in", "2 in"]),
        "d": st.just("15.5 in"),
        "A_f": st.just("0.7 in2"),
    },
)


@settings(max_examples=6, deadline=None, derandomize=True, database=None)
@given(st.lists(members, min_size=4, max_size=8), st.booleans())
def test_every_suggestion_holds_when_it_is_typed_in(book, listed, strict):
    design = beams(*listed)
    assert_holds_when_typed(book, design, suggest(evaluated(book, design, strict=strict)), strict=strict)
