import csv

import pytest

import frpcheck
from support.reading import KIP, KIP_FT, column, read, refusal, rows, table, upload, workbook

BEAM, COLUMN = "id,type\nB1,beam\n", "id,type\nB1,column\n"
HEAD = """\
TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,ft,kip,kip,kip,kip-ft,kip-ft,kip-ft
"""


def line(case, *, at=0, step="", frame="L2,B1,7", **forces):
    kind = "Combination" if case[0] in "C1" else "LinStatic"
    values = [str(forces.get(name, 0)) for name in ("P", "V2", "V3", "T", "M2", "M3")]
    return ",".join([frame, case, kind, step, str(at), *values]) + "\n"


def loads(design, *names):
    """In kip and kip-ft."""
    scales = [KIP if name[0] in "PV" else KIP_FT for name in names]
    return [
        tuple(row[name] / scale if name in row else None for name, scale in zip(names, scales, strict=True))
        for row in rows(design).values()
    ]


def test_every_station_and_combination_is_a_case_with_compression_positive():
    forces = HEAD + line("C1", P=-300, V2=4, V3=5, T=6, M2=7, M3=8) + line("C1", at=9, P=20, M3=-2) + line("C2", P=-1)
    design = table(COLUMN, forces=forces)
    assert design.cases == ["C1 at 0 ft", "C2 at 0 ft", "C1 at 9 ft"]
    assert loads(design, "P_u", "V_u", "V_u_minor", "T_u", "M_u_minor", "M_u") == [
        (300, 4, 5, 6, 7, 8),
        (1, 0, 0, 0, 0, 0),
        (-20, 0, 0, 0, 0, -2),
    ]
    assert str(design.locate(2, "M_u")) == "forces.csv:M5"
    assert str(design.locate(2, "type")) == "schedule.csv:B2"


def test_forces_that_a_beam_does_not_have_are_left_out():
    assert rows(table(BEAM, forces=HEAD + line("C1", T=1e-13)))["B1", "C1 at 0 ft"] == {
        "type": "beam",
        "M_u": 0,
        "V_u": 0,
        "station": 0,
        "series": 1,
    }


def test_sap2000_with_decimal_commas():
    forces = """\
TABLE:  Element Forces - Frames
Frame;Station;OutputCase;CaseType;P;V2;M3;FrameElem;ElemStation
Text;m;Text;Text;KN;KN;KN-m;Text;m
12;1,5;ULS1;Combination;-1459,501;5,250;1,500;12-1;1,5
TABLE:  Joint Reactions
Joint;OutputCase;F1
1;ULS1;3
"""
    design = table("id,type\n12,column\n", forces=forces, units="SI")
    assert design.cases == ["ULS1 at 1,5 m"]
    assert [column(design, name) for name in ("P_u", "V_u", "M_u", "station")] == [[1_459_501], [5250], [1.5e6], [1500]]


def test_one_sheet_among_many():
    sheets = {f"Table {number}": [["TABLE:  Other"], ["Story", "Height"]] for number in range(20)}
    sheets["Design Forces - Beams"] = list(
        csv.reader((HEAD.replace("Element", "Design") + line("C1", M3=99)).splitlines())
    )
    sheets["Element Forces - Beams"] = list(csv.reader((HEAD + line("C1", M3=5)).splitlines()))
    design = table(BEAM, forces=upload(workbook(sheets), "model.xlsx"))
    assert loads(design, "M_u") == [(5,)]
    assert any("Design forces and envelopes were not read" in notice for notice in design.notices)


STORIES = HEAD + line("C1", M3=2) + line("C1", M3=3, frame="L3,B1,8") + line("C1", M3=4, frame="L4,B1,9")


@pytest.mark.parametrize(
    ("schedule", "expected"),
    [
        ("id,type\nB1,beam", {"B1": [2, 3, 4]}),
        ("id,type\nL3/B1,beam\nb1,beam", {"L3/B1": [3], "b1": [2, 4]}),
        ("story,id\nL2,B1\nL4,B1", {"L2/B1": [2], "L4/B1": [4]}),
        ("story,id\nL3,B1", {"B1": [3]}),
        ("story,id\nTypical,B1", {"B1": [2, 3, 4]}),
        ("id,type\n9,beam", {"9": [4]}),
    ],
)
def test_labels_repeat_from_story_to_story(schedule, expected):
    found = {}
    for (member, _), fields in rows(table(schedule, forces=STORIES)).items():
        found.setdefault(member, []).append(fields["M_u"] / KIP_FT)
    assert found == expected


def test_what_is_unmatched_on_either_side_is_reported():
    notices = " ".join(table("id,type\nL2/B1,beam\nB5,beam", forces=STORIES).notices)
    assert "No member for 2 force rows, left unchecked: L3/B1 and L4/B1." in notices
    assert "No force rows for 1 member: B5." in notices


def test_unfactored_cases_stay_unfactored_and_dead_loads_add_up():
    forces = HEAD + line("Dead", M3=10) + line("SDL", M3=4) + line("Live", M3=7) + line("Modal", M3=900)
    assert loads(table(BEAM, forces=forces), "M_u", "M_D", "M_L") == [(None, 14, 7)]


def test_live_loads_never_cancel():
    forces = HEAD + line("Dead", M3=1) + line("Live 1", M3=7) + line("Live 2", M3=-5)
    assert sorted(loads(table(BEAM, forces=forces), "M_L")) == [(-5,), (2,), (7,)]


def test_combinations_take_the_service_moments_of_their_station():
    forces = HEAD + line("Dead", M3=10) + line("Live", M3=5) + line("C1", M3=20)
    assert loads(table(BEAM, forces=forces), "M_u", "M_D", "M_L") == [(20, 10, 5), (None, 10, 5)]
    forces = HEAD + line("C1", M3=20) + line("Comb service", M3=15)
    assert loads(table(BEAM, forces=forces), "M_u", "M_s") == [(20, 15), (None, 15)]


def test_an_envelope_pairs_each_axial_force_with_each_moment():
    forces = HEAD + line("C1", step="Max", P=-10, M3=50) + line("C1", step="Min", P=-400, M3=-20)
    assert sorted(loads(table(COLUMN, forces=forces), "P_u", "M_u")) == [(10, -20), (10, 50), (400, -20), (400, 50)]


def test_both_sides_of_a_point_load_are_kept():
    design = table(BEAM, forces=HEAD + line("C1", V2=-5) + line("C1", V2=9))
    assert loads(design, "V_u") == [(-5,), (9,)]
    assert len(set(design.cases)) == 2


def test_typed_loads_are_kept_beside_the_forces():
    design = {"members": [{"id": "B1", "type": "beam", "M_u": "70 kip-ft", "M_sus": "9 kip-ft"}]}
    assert loads(read(design, forces=HEAD + line("C1", M3=20)), "M_u", "M_sus") == [(70, 9), (20, 9)]
    unfactored = read(design, forces=HEAD + line("Dead", M3=80))
    assert loads(unfactored, "M_u", "M_D") == [(70, None), (None, 80)]


@pytest.mark.parametrize(
    ("schedule", "forces", "options", "says"),
    [
        (BEAM, HEAD + line("Tank", M3=1), {}, "forces.csv:D4: the kind of case 'Tank'"),
        (BEAM, HEAD + line("C1", M3="#REF!"), {}, "forces.csv:M4: member B1: M3: the cell shows"),
        (BEAM, HEAD + line("C1", M3=""), {}, "blank"),
        (BEAM, HEAD + line("C1", M3="nan"), {}, "not a number"),
        (BEAM, HEAD + line("C1", frame="L2,,") + line("C1"), {}, "names no frame"),
        (BEAM, "Beam,Output Case,M3\nB1,ULS,3\n", {}, "no unit"),
        (BEAM, "Beam,Output Case,M3 (kip-ft),Axial (kip)\nB1,ULS,3,4\n", {}, "would go unchecked"),
        (BEAM, "id,h\nB1,3\n", {}, "no frame forces"),
        (BEAM, HEAD + line("Dead") + line("SDL") + line("Dead", at=5), {}, "'SDL' has no row at 5 ft"),
        (BEAM, HEAD + line("Live", step="Max", M3=4) + line("Live", step="Min"), {}, "several steps"),
        (BEAM, HEAD + line("Dead", M3=1), {"settings": {"M_u": "1 kip-ft"}}, "would replace the combination"),
        ("id,type\nB1,wall\n", HEAD + line("C1"), {}, "per unit width"),
        (HEAD + line("C1"), None, {}, "as the forces (--forces)"),
    ],
)
def test_forces_refused(schedule, forces, options, says):
    assert says in refusal(schedule, forces=forces, **options)


def test_a_mapping_says_what_a_case_is():
    forces = HEAD + line("Tank", M3=3) + line("C9", M3=50)
    design = table(BEAM, forces=forces, mapping="cases: {tank: dead, C9: ignore}")
    assert (column(design, "M_D"), column(design, "M_u")) == ([3 * KIP_FT], [None])


def test_a_mapped_case_does_not_take_its_near_twin_along():
    design = table(BEAM, forces=HEAD + line("DL", M3=3) + line("D+L", M3=5), mapping="cases: {D+L: ignore}")
    assert loads(design, "M_D") == [(3,)]


def test_uniform_loads_keep_a_case_that_the_forces_do_not_override():
    design = table("id,w_D (kip/ft),w_u (kip/ft)\nB1,1.2,2.4\n", forces=HEAD + line("C1", M3=20))
    assert [column(design, name) for name in ("w_D", "w_u", "M_u")] == [[100, 100], [200, None], [None, 20 * KIP_FT]]


def test_wind_and_earthquake_cases_are_alternatives_and_a_spectrum_has_no_sign():
    spectrum = line("Spec X", step="Max", P=30, M3=9).replace("LinStatic", "LinRespSpec")
    design = table(COLUMN, forces=HEAD + line("Dead", P=-100) + line("WX", M3=4) + line("WY", M3=-6) + spectrum)
    assert loads(design, "P_D", "M_W", "M_E", "P_E") == [(100, 4, 9, -30), (100, -6, 9, 30)]


def test_dead_and_live_cases_reach_the_checks_combined():
    beam = {"id": "B1", "type": "beam", "product": "generic", "fiber": "glass", "exposure": "interior", "bars": "5 #7"}
    beam |= {"f_c": "5 ksi", "f_fu_star": "100 ksi", "E_f": "7000 ksi", "b": "16 in", "h": "24 in", "cover": "2 in"}
    forces = upload(HEAD + line("Dead", M3=30, V2=5) + line("Live", M3=10, V2=5), "forces.csv")
    checks = frpcheck.check({"members": [beam]}, forces=forces).members[0].checks
    assert checks["flexure.strength"].demand == pytest.approx((1.2 * 30 + 1.6 * 10) * KIP_FT)
    assert checks["shear.strength"].demand == pytest.approx((1.2 * 5 + 1.6 * 5) * KIP)
