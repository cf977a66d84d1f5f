"""Corrections, resubmittals, the letter's items and approval."""

import csv

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import frpcheck
from frpcheck import InputError
from frpcheck.permits.arrival import copy_to_type_over, read_arrival
from frpcheck.permits.reviewing.corrections import corrections_of, left_behind
from frpcheck.permits.reviewing.documents import design_file
from frpcheck.reading.files.source import Upload
from frpcheck.reporting.options import Format
from frpcheck.reporting.render import render
from support.permits import Case, answered, book, loaded
from support.web import FORCES, SCHEDULE, beam, design

FLEXURE, COVER = "flexure.strength", "detailing.cover"
SIGNED = {"by": "Plan review", "reason": "Agreed."}


def test_a_correction_is_printed_as_the_reviewers_and_the_submittal_stays_as_it_was():
    case = Case(loaded("B1", 4.1), loaded("B2"))
    case.set("letter", "reviewer", "Plan review")
    case.set("members", "m0", "w_L", "1.5 kip/ft", reason="A typing slip")
    case.set("members", "m1", None, reason="A duplicate")
    for words in (
        "from 4.1 kip/ft to 1.5 kip/ft, by Plan review on",
        "A typing slip",
        "B2: Left out",
        "not as submitted",
    ):
        assert words in case.letter
    assert [member["w_L"] for member in case.permit.cycle.submitted["members"].values()] == ["4.1 kip/ft", "0.4 kip/ft"]
    saved = design_file(case.permit, book())
    assert b"A typing slip" in saved and "not as submitted" in frpcheck.check(Upload("d.yaml", saved)).project["design"]


def test_a_correction_that_is_undone_leaves_only_its_history():
    case = Case(loaded("B1"))
    for depth in ("18 in", "16 in"):
        case.set("members", "m0", "h", depth)
    assert corrections_of(case.permit.cycle, book()) == [] and "from 18 in to 16 in" in case.permit.events[-1].text


def test_a_change_sent_twice_is_made_once():
    case = Case(loaded("B1"))
    for key, depth in (("a", "18 in"), ("b", "20 in"), ("a", "18 in")):
        case.set("members", "m0", "h", depth, key=key)
    assert case.permit.cycle.design["members"]["m0"]["h"] == "20 in"


def test_a_change_that_has_lost_its_place_is_kept_in_the_history_and_not_applied():
    case = Case(loaded("B1"), loaded("B2"), loaded("B3"))
    case.set("members", "m1", None)
    assert "was removed" in case.set("members", "m1", "h", "20 in")
    assert "has that name" in case.set("members", "m2", "id", "B1")
    case.resubmit(loaded("B9"))
    assert "a resubmittal was opened" in case.set("members", "m0", "h", "20 in", cycle=1)
    assert "B1: Depth" in case.permit.events[-1].text
    assert list(case.permit.cycle.design["members"].values()) == [loaded("B9")]


@pytest.mark.parametrize(
    ("second", "state", "remark"),
    [
        ([loaded("B1", 2)], "open", ""),
        ([loaded("B1", 2, h="17 in")], "open", "B1 from 1.39 to 1.2"),
        ([loaded("B1", 2.1)], "worse", "B1 from 1.39 to 1.45"),
        ([loaded("B1", 2), loaded("B2", 1.5)], "worse", "concerns B2 too"),
        ([loaded("B1", 2, h="26 in")], "resolved", ""),
        ([loaded("B1", 1)], "resolved", "With less load: B1"),
        ([loaded("B2")], "resolved", "No longer submitted: B1"),
        ([loaded("B1", 2, f_c=None)], "open", ""),
        ([loaded("B1", 2, f_c="4")], "open", ""),
    ],
)
def test_an_earlier_item_keeps_its_number_and_is_resolved_only_when_met(second, state, remark):
    case = Case(loaded("B0"), loaded("B1", 2))
    number = case.items[FLEXURE].number
    case.resubmit(loaded("B0"), *({name: value for name, value in each.items() if value} for each in second))
    item = case.items[FLEXURE]
    assert (item.number, item.state) == (number, state) and remark in item.remark and bool(remark) == bool(item.remark)


def test_less_load_and_a_dropped_member_stand_in_the_way_of_approval_until_resolved():
    case = Case(loaded("B1", 4.1), loaded("F1", 4.1, h="20 in"))
    case.resubmit(loaded("B1", 0.4))
    assert "4.1 kip/ft → 0.4 kip/ft" in case.letter and "The last submittal had F1" in case.letter
    case.resubmit(loaded("B1", 0.4))
    assert [(key, item.state) for key, item in case.items.items()] == [("lighter:2", "open"), ("removed:2", "open")]
    for key in ("lighter:2", "removed:2"):
        with pytest.raises(InputError, match="Not yet marked as resolved"):
            case.do("approve")
        case.set("items", key, "settled", 3)
    case.do("approve")
    assert (
        case.permit.stage == "approved" and case.permit.read(case.permit.cycle.latest("report").sha256)[:4] == b"%PDF"
    )


@pytest.mark.parametrize(("first", "second"), [("4", "4000 psi"), ("4000 psi", "4")])
def test_a_bad_cell_in_either_cycle_hides_no_load_that_went_down(first, second):
    case = Case(loaded("B1", 4.1, f_c=first))
    case.resubmit(loaded("B1", 0.4, f_c=second))
    assert "4.1 kip/ft → 0.4 kip/ft" in case.items["lighter:2"].text


@pytest.mark.parametrize(
    "between",
    [[[loaded("B1", w_L="4.1 kipz")]], [[loaded("B1", w_L="-")]], [[]], [[loaded("B1", w_L="x")], []]],
    ids=["unreadable", "blank", "missing", "two cycles"],
)
def test_a_cycle_without_a_load_does_not_hide_that_it_fell(between):
    case = Case(loaded("B0"), loaded("B1", 4.1))
    for members in between:
        case.resubmit(loaded("B0"), *members)
        for kind in ("lighter", "removed"):
            if (key := f"{kind}:{case.permit.cycle.number}") in case.permit.items:
                case.set("items", key, "settled", case.permit.cycle.number)
    case.resubmit(loaded("B0"), loaded("B1", 0.4))
    assert "4.1 kip/ft → 0.4 kip/ft, since cycle 1" in case.letter
    with pytest.raises(InputError, match="Not yet marked as resolved"):
        case.do("approve")


def test_a_cycle_that_cannot_be_checked_drops_no_query():
    case = Case(loaded("B1", 4.1), loaded("B2"))
    case.resubmit(loaded("B1"), loaded("B2"))
    case.resubmit(loaded("B1"))
    case.set("options", "basis", "no such document")
    case.resubmit(loaded("B1"))
    case.set("options", "basis", None)
    assert [key for key, item in case.items.items() if item.is_open] == ["lighter:2", "removed:4"]


def test_a_load_that_cannot_be_read_and_comes_back_as_it_was_is_never_queried():
    case = Case(loaded("B1"))
    case.resubmit(loaded("B1", w_L="0.4o"))
    assert list(case.items) == ["cell:B1"] and "Live line load (w_L): " in case.letter
    case.resubmit(loaded("B1"))
    assert case.do("review").obstacles == []


def test_a_resolved_query_opens_again_when_it_comes_to_say_more():
    case = Case(loaded("B1", 4.1), loaded("B2", 4.1))
    case.do("resubmit", copy_to_type_over(case.permit, {}))
    case.set("members", "m0", "w_L", "0.4 kip/ft")
    case.set("items", "lighter:2", "settled", 2)
    case.set("members", "m0", "b", "11 in")
    assert not case.items["lighter:2"].is_open
    case.set("members", "m1", "w_L", "0.4 kip/ft")
    assert case.items["lighter:2"].is_open and "is open again" in case.permit.events[-1].text
    case.set("items", "lighter:2", "settled", 2)
    assert case.do("review").obstacles == []


@pytest.mark.parametrize("place", [("members", "m0"), ("defaults",)])
def test_a_failure_that_a_correction_showed_is_not_cleared_by_sending_the_file_again(place):
    member = {name: text for name, text in loaded("B1").items() if name != "cover"}
    case = Case(member, defaults={"cover": "1.5 in"})
    case.set(*place, "cover", "0.5 in", reason="From the drawings")
    case.resubmit(member, defaults={"cover": "1.5 in"})
    assert "Without your correction: B1" in case.items[COVER].remark and "0.5 in" in case.items["uncorrected:2"].text
    with pytest.raises(InputError, match="Not yet marked as resolved"):
        case.do("approve")
    case.set(*place, "cover", "0.5 in")
    assert "uncorrected:2" not in case.items and case.items[COVER].is_open


def test_decisions_in_a_legacy_code_page_are_read_with_a_notice():
    text = f"format: 1\nwaivers:\n  - {{check: {FLEXURE}, by: Bureau d'études, reason: Vérifié.}}\n"
    files = {"decisions": Upload("d.yaml", text.encode("cp1252"))}
    case = Case(loaded("B1"))
    case.do("attach", files)
    arrivals = read_arrival(files, book().vocabulary), copy_to_type_over(case.permit, files)
    checked = frpcheck.check(design(loaded("B1")), decisions=files["decisions"], rules=book())
    for notices in (checked.notices, case.do("review").standing.result.notices, *(each.notices for each in arrivals)):
        assert any("d.yaml is not valid Unicode" in each for each in notices)


def test_a_member_that_was_only_renamed_is_not_queried():
    case = Case(loaded("B1"))
    case.resubmit(loaded("B1a"))
    assert case.items == {}


def test_details_and_decisions_carry_over_and_corrections_are_offered():
    case = Case(loaded("B1"), loaded("B2"))
    case.set("project", "address", "1 Pier Road")
    case.set("letter", "date", "2026-01-05")
    case.set("decisions", "d1", {"check": FLEXURE, "members": ["B2"], **SIGNED})
    case.set("members", "m0", "h", "18 in")
    case.set("members", "m0", "b", "11 in")
    case.resubmit(loaded("B1", b="12 in"), project={"name": "Another name", "permit": "B-8", "designer": "A firm"})
    permit = case.permit
    assert permit.project == {"name": "Pier shed", "permit": "B-7", "address": "1 Pier Road", "designer": "A firm"}
    assert "permit number B-8" in permit.cycle.notices[0] and "date" not in permit.letter
    assert len(permit.decisions) == 1 and case.do("review").standing.result.verdict == "pass"
    assert list(left_behind(*permit.cycles)) == [("m0", {"h": "16 in"}, {"h": "18 in"})]


def test_the_letter_is_the_reviewers_and_a_withheld_failure_still_fails():
    case = Case(loaded("B1", 2), loaded("B2", cover="0.5 in"))
    items = case.items
    case.set("items", items[FLEXURE].key, "text", "Add bars, please.")
    case.set("items", items[FLEXURE].key, "sheet", "S-3")
    case.set("items", "own:1", "text", "Seal the calculations.")
    case.set("letter", "order", ["own:1"])
    for name, value in {
        "date": "2026-03-31",
        "cycle": 4,
        "reviewer": "Plan desk",
        "letterhead": "Port Town\n1 Quay",
    }.items():
        case.set("letter", name, value)
    letter = case.letter
    assert letter.index("Seal the calculations.") < letter.index("Add bars, please.")
    assert all(words in letter for words in ("S-3", "March 31, 2026", "Plan desk", "Port Town", items[COVER].title))
    assert case.items["own:1"].number == len(items) + 1
    for item in case.items.values():
        case.set("items", item.key, "withheld", True)
    assert "Add bars" not in case.letter and "No corrections are needed" not in case.letter
    with pytest.raises(InputError, match="In B1 and B2, a check fails"):
        case.do("approve")


@settings(max_examples=8, deadline=None, derandomize=True)
@given(
    st.lists(
        st.tuples(st.sampled_from([0.4, 2, 9]), st.sampled_from(["1.5 in", "0.5 in", "x"])), min_size=2, max_size=4
    )
)
def test_no_number_ever_changes_hands(cycles):
    case, numbers = Case(loaded("B0")), {}
    for live, cover in cycles:
        case.resubmit(loaded("B0"), loaded("B1", live, cover=cover))
        for item in case.items.values():
            assert numbers.setdefault(item.number, item.key) == item.key
    assert len(set(numbers.values())) == len(numbers)


def test_an_item_keeps_its_number_when_another_document_comes_to_govern_its_check():
    case = Case(loaded("B1", 9))
    before = case.items[FLEXURE]
    steel = {name: text for name, text in loaded("B1", 9).items() if name not in ("fiber", "f_fu_star", "E_f")}
    case.resubmit({**steel, "product": "steel", "f_y": "60 ksi", "bars": "2 #8"})
    after = case.items[FLEXURE]
    assert after.number == before.number and after.key_in_result != before.key_in_result
    assert after.is_open and f" {before.number}. {after.title}" in case.letter


def test_items_can_be_renumbered_only_until_a_letter_is_issued():
    case = Case(loaded("B1", 2))
    case.set("items", "own:1", "text", "Seal it.")
    case.set("letter", "order", ["own:1"])
    case.do("renumber")
    assert case.items["own:1"].number == 1
    case.do("issue")
    assert case.permit.stage == "returned"
    assert [file.name[-4:] for file in case.permit.cycle.files if file.role == "letter"] == [".pdf", "docx", "xlsx"]
    with pytest.raises(InputError, match="stay as they are"):
        case.do("renumber")


@pytest.mark.parametrize("others", [[], [loaded("B1")]])
def test_one_bad_cell_holds_up_one_member_and_is_an_item(others):
    case = Case(*others, loaded("B2", f_c="4"))
    review = case.do("review")
    assert [member.id for member in review.standing.result.members] == [each["id"] for each in others]
    assert review.standing.result.verdict == "incomplete" and review.obstacles == ["B2 could not be checked."]
    assert "1. An entry for B2 cannot be read" in case.letter and "'4' has no unit" in case.letter
    opening = "B2 could not be checked" if others else "No member could be checked"
    assert opening in case.letter.split("ITEMS")[0] and opening.encode() in render(review.standing.result, "html")
    assert case.do("draft", Format.PDF).data[:4] == render(review.standing.result, "pdf")[:4] == b"%PDF"


@pytest.mark.parametrize("others", [[], [loaded("B1")]])
def test_a_member_that_is_held_up_has_a_row_in_the_csv(others):
    report = render(Case(*others, loaded("B2", f_c="4")).do("review").standing.result, "csv")
    *_, row = csv.DictReader(report.decode("utf-8-sig").splitlines())
    assert (row["member"], row["verdict"], row["status"], row["per"]) == ("B2", "incomplete", "incomplete", "")


def test_rows_that_disagree_hold_up_their_member_alone():
    schedule = "id,case,type,b (in),M_u (kip-ft)\nB1,a,beam,10,5\nB1,b,beam,12,6\nB2,a,beam,10,5\n"
    case = Case(loaded("B1"))
    case.do("resubmit", read_arrival({"design": Upload("s.csv", schedule.encode())}, book().vocabulary))
    assert list(case.do("review").standing.held) == ["B1"] and "s.csv:D3" in case.items["cell:B1"].text


def test_the_designers_responses_come_back_under_their_items():
    case = Case(loaded("B1", 2))
    number, letter = case.items[FLEXURE].number, case.do("draft", Format.XLSX).data
    with pytest.raises(InputError, match="is empty"):
        case.do("attach", {"responses": Upload("r.xlsx", letter)})
    responses = {"responses": Upload("r.xlsx", answered(letter, {number: "Now 26 in. deep."}))}
    with pytest.raises(InputError, match="for permit B-7"):
        Case(loaded("B1", 2), project={"permit": "B-8"}).do("attach", responses)
    case.do("attach", responses)
    case.resubmit(loaded("B1", 2))
    assert case.items[FLEXURE].edits["response"] == "Now 26 in. deep." and "Now 26 in. deep." in case.letter


def test_an_approved_permit_is_locked_until_it_is_reopened():
    case = Case(loaded("B1"))
    case.do("approve")
    assert "is approved" in case.set("members", "m0", "h", "8 in")
    case.do("reopen", "A new load.")
    assert not case.set("members", "m0", "h", "8 in") and case.permit.stage == "review"


def test_strictness_is_the_permits():
    case = Case(loaded("B1", claimed={"phi_M_n": "99 kip-ft"}))
    assert case.do("review").standing.result.verdict == "review"
    case.set("options", "strict", True)
    assert case.do("review").standing.result.verdict == "fail"


def test_forces_that_come_later_keep_the_corrections_but_are_never_hidden_by_one():
    files = {"design": Upload("s.csv", SCHEDULE.encode())}
    case = Case(beam("B3"))
    case.do("resubmit", read_arrival(files, book().vocabulary))
    case.set("members", "m2", "h", "18 in")
    case.set("members", "m2", "loads", [{"case": "light", "M_u": "1 kip-ft"}])
    arrival = read_arrival({**files, "forces": Upload("f.csv", FORCES.encode())}, book().vocabulary)
    case.do("add_forces", arrival)
    member = yaml.safe_load(design_file(case.permit, book()))["members"][2]
    assert member["h"] == "18 in" and member["loads"][1]["M_u"] == "60 kip-ft"
    with pytest.raises(InputError, match="as a resubmittal"):
        case.do("add_forces", arrival)
