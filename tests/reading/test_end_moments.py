"""Schedules with a column of moments for each end of the span."""

import pytest

import frpcheck
from support.reading import KIP_FT, refusal, refusals, rows, table, upload


def moments(text):
    return {case: fields.get("M_u") and fields["M_u"] / KIP_FT for (_, case), fields in rows(table(text)).items()}


@pytest.mark.parametrize(
    "headings",
    [
        "id,Mu left (kip-ft),Mu mid (kip-ft),Mu right (kip-ft)",
        "id,Left Mu,Mu,Right Mu\n,kip-ft,kip-ft,kip-ft",
        "id,Mu- (left),Mu+ (midspan),-Mu right\n,kip-ft,kip-ft,kip-ft",
        "id,M_u end I,M_u center,M_u end J\n,kip-ft,kip-ft,kip-ft",
        "id,Mu (kip-ft),,\n,Left,Mid,Right",
        "id,Mu,,\n,Left,Mid,Right\n,kip-ft,kip-ft,kip-ft",
    ],
)
@pytest.mark.parametrize("cells", ["120,74,90", "-120,74,-90", "(120),+74,(90)"])
def test_each_end_hogs_in_a_case_of_its_own(headings, cells):
    assert moments(f"{headings}\nB1,{cells}") == {"sagging": 74, "hogging left": -120, "hogging right": -90}


HEAD = "id,Mu left,Mu mid,Mu right\n,kip-ft,kip-ft,kip-ft\n"


@pytest.mark.parametrize(
    ("lines", "cells"),
    [
        ("B1,-120,74,30", ["D3"]),
        ("B1,120,-74,0", ["B3"]),
        ("B1,+0.5,74,", ["B3"]),
        ("B1,-120,74,0.0\nB2,30,74,-90", ["B4"]),
    ],
)
def test_a_positive_end_among_signed_moments_is_refused(lines, cells):
    found = refusals(HEAD + lines, "s.csv")
    assert [each.split(":")[1] for each in found if "may sag or hog" in each] == cells


@pytest.mark.parametrize(
    "heading", ["Mu+ left", "Mu left +", "Mu pos left", "Mu max left", "±Mu left", "±Mu mid", "Mu mid -"]
)
def test_a_heading_that_may_mean_the_other_face_is_refused(heading):
    assert "looks like a load" in refusal(f"id,{heading}\n,kip-ft\nB1,40")


@pytest.mark.parametrize(("own", "settings"), [("footing", {}), ("Column", {"type": "beam"}), ("", {"type": "Wall"})])
def test_only_the_ends_of_beams_and_slabs_are_known_to_hog(own, settings):
    found = refusals(f"id,type,Mu left (kip-ft)\nF1,{own},40", "s.csv", settings=settings)
    assert any("C2" in each and "need not hog" in each for each in found)


def test_one_hogging_service_moment_goes_with_both_ends():
    found = rows(table("id,Mu left,Mu right,Ms-\n,lb-in,lb-in,lb-in\nB1,6,5,4"))
    assert list(found.values()) == [{}, {"M_u": -6, "M_s": -4}, {"M_u": -5, "M_s": -4}]


def test_capitals_do_not_tell_a_service_moment_from_snow():
    assert "could be" in refusal("ID,MS LEFT (KIP-FT)\nB1,40")


def test_each_case_and_each_level_of_load_keeps_its_ends():
    found = rows(table("id,case,Mu left,Ms left,Mu support,Vu\n,,lb-in,lb-in,lb-in,lb\nB1,a,6,4,,9\nB1,b,5,,7,8"))
    assert {case: fields for (_, case), fields in found.items() if "hogging" in case} == {
        "a hogging left": {"M_u": -6, "M_s": -4, "V_u": 9},
        "b hogging left": {"M_u": -5, "V_u": 8},
        "b hogging ends": {"M_u": -7, "V_u": 8},
    }


@pytest.mark.parametrize(
    ("headings", "cells", "status"),
    [
        ("Top bars", "120,74,90,4 #8", "pass"),
        ("Top bars", "120,74,400,4 #8", "fail"),
        ("Top bars", "120,,90,4 #8", "incomplete"),
        ("Top bars", "120,74,TBD,4 #8", "incomplete"),
        ("Top bars left,Top bars mid,Top bars right", "120,74,90,4 #8,2 #4,4 #8", "incomplete"),
    ],
)
def test_no_moment_escapes_the_check(headings, cells, status):
    """4 No. 8 carry about 250 kip-ft here, and 2 No. 4 about 35."""
    settings = {
        "type": "beam", "fiber": "glass", "f_fu_star": "100 ksi", "E_f": "6500 ksi", "f_c": "5000 psi", "b": "14 in",
        "h": "26 in", "exposure": "interior", "cover": "1.5 in", "bars": "4 #8", "span": "20 ft",
    }  # fmt: skip
    schedule = f"id,Mu left (kip-ft),Mu mid (kip-ft),Mu right (kip-ft),{headings}\nB1,{cells}"
    (member,) = frpcheck.check(upload(schedule, "s.csv"), settings=settings).members
    assert member.checks["flexure.strength"].status == status


@pytest.mark.parametrize(
    "columns",
    [
        "Top bars mid,Top bars right\nB1,5 #8,TBD",
        "Top bars mid,Right top bars size,Right top bars count\nB1,5 #8,TBD,TBD",
    ],
)
def test_undecided_bars_at_an_end_do_not_take_those_of_the_middle(columns):
    (row,) = rows(table(f"id,{columns}")).values()
    assert "top_bars" not in row
