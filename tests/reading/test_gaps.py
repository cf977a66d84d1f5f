"""Exports that hold less than the model does, and schedules whose loads could be overlooked."""

import pytest

from frpcheck.reading.editable import design_as_mapping, design_as_yaml
from support.exports import BEAM, GRAVITY, checked, export, measure, span
from support.reading import KIP_FT, VOCABULARY, column, read, refusal, refusals, rows, table, upload, workbook


def test_an_unknown_case_is_as_bad_at_service_as_dead_or_live_load():
    unknown, dead, live = (
        checked(export(GRAVITY, span(name, 1.2), span("1.2D+1.6L", 2.92))) for name in ("MEP", "SDL", "Live 2")
    )
    assert unknown.verdict == "pass"
    assert unknown.checks["flexure.strength"].demand == pytest.approx(146 * KIP_FT)
    for check, like in (("creep.sustained", dead), ("deflection.live", live)):
        assert unknown.checks[check].demand == pytest.approx(like.checks[check].demand)


def test_unknown_cases_never_cancel():
    design = table(BEAM, forces=export(GRAVITY, span("MEP", 1), span("Jack", -1), span("Comb1", 2.68)))
    assert max(column(design, "M_D")) == max(column(design, "M_L")) + 15 * KIP_FT == 85 * KIP_FT


@pytest.mark.parametrize(
    ("cases", "ratio"),
    [
        (span("1.2D+1.6L", 1.48), None),
        (span("1.2D+1.6L", 2.96), 2),
        (span("1.2D+1.6L", 2.96) + span("W", 1.2), 2),
        (span("Comb1", 2 * (1.5 * 0.7 + 1.7 * 0.4)), 2),
        (span("Comb1", 1.5 * 0.7 + 1.7 * 0.4), None),
        (span("Comb1", 1.51 * 0.7 + 1.7 * 0.4), 1.737 / 1.73),
        (span("Comb1", 1.5 * 0.7 + 1.71 * 0.4), 1.734 / 1.73),
        (span("Comb1", 1.48, sway=40), None),
        (span("1.2D+L+Gust", 1.24, sway=40), None),
        (span("1.2D+1.6L", 2.92) + span("MEP", 1.2), None),
    ],
)
def test_a_combination_shows_a_case_that_is_missing(cases, ratio):
    assert measure("model_unexplained", export(GRAVITY, cases)) == (ratio and pytest.approx(ratio))


@pytest.mark.parametrize(("sway", "ratio"), [(-249, 3 / (1.5 * 0.7)), (-251, None)])
def test_a_slight_load_between_the_ends_shows_nothing(sway, ratio):
    """Dead load puts 14 kip between the ends, which is 5 % of 280 kip. The combination starts at -30 kip."""
    forces = export(span("Dead", 0.7), span("Comb1", 3, sway=sway))
    assert measure("model_unexplained", forces) == (ratio and pytest.approx(ratio))


@pytest.mark.parametrize(("at_the_end", "length"), [(25, 240), (25.1, None)])
def test_a_frame_that_sags_at_its_end_is_no_span(at_the_end, length):
    forces = export(f"B1,1.4D,Combination,0,-9,0\nB1,1.4D,Combination,10,0,100\nB1,1.4D,Combination,20,9,{at_the_end}")
    assert column(table("id,type\nB1,beam", forces=forces), "span")[0] == length


@pytest.mark.parametrize(("first", "length"), [(4, 240), (4.1, None)])
def test_a_first_station_far_along_gives_no_length(first, length):
    assert measure("frame_length", export(span("1.4D", 1, (first, 10, 16)))) == length


def test_a_missing_weight_puts_the_service_checks_in_doubt():
    member = checked(export(GRAVITY, span("1.2D+1.6L", 2.92)))
    assert [member.checks[name].status for name in ("model.service_loads", "creep.sustained")] == ["review"] * 2


@pytest.mark.parametrize(
    ("cases", "factor"),
    [
        (GRAVITY + span("Hoist", 1.86) + span("1.2D+1.6L", 1.48), 0.5),
        (span("Comb1", 1.5) + span("Service", 1.5).replace("LinStatic", "Combination"), 1),
        (GRAVITY + span("1.4D", 0.98), None),
    ],
)
def test_combinations_against_the_service_load(cases, factor):
    assert measure("model_load_factor", export(cases)) == (factor and pytest.approx(factor))


def test_stations_that_stop_short():
    assert [measure("model_reach", export(span("1.4D", 1, places))) for places in ((0, 5), (0, 20))] == [60, None]


def test_design_forces_count_beside_unfactored_element_forces():
    forces = export(GRAVITY) + export(span("Comb1", 7), title="Design Forces - Beams")
    middle = rows(table(BEAM, forces=forces))["B1", "Comb1 at 10 ft"]
    assert (middle["M_u"], middle["M_D"]) == (350 * KIP_FT, 35 * KIP_FT)


def test_columns_under_the_heading_of_a_load_are_loads():
    found = refusals("id,Bars,,Vu (kip),,\n,Top,Bottom,Left,Span,Right\nB1,2 #4,5 #8,400,74,400", "s.csv")
    assert [each.split(":")[1] for each in found if "looks like a load" in each] == ["D2", "E2", "F2"]
    assert "C1: this column looks like a load" in refusal("id,Mu (kip-ft),,Vu (kip)\nB1,74,-400,15")


@pytest.mark.parametrize(
    ("heading", "cell", "says"),
    [
        ("Stirrups", "(6) #3 @ 6 in", "stirrups or of legs"),
        ("Stirrups", "6-#3 @ 6 in", "stirrups or of legs"),
        ("No. of stirrups", 6, "would go unread"),
        ("Mu (kip-ft)", "74/400", "two loads"),
        ("Mu (kip-ft)", "74\n400", "several lines"),
        ("Grade", "C20", "bears on the checks"),
        ("Mix", "Lightweight", "Add a column concrete"),
        ("Vu left (kip)", 30, "with their `station`"),
        ("Fire rating", "2 hr", "bears on the checks"),
    ],
)
def test_cells_that_would_be_misread(heading, cell, says):
    assert says in refusal(workbook({"Beams": [["id", heading], ["B1", cell]]}), "s.xlsx")


def test_cells_like_those_that_are_plain():
    design = table(
        "id,Size,Stirrups,w_L (kip/ft),Lightweight,Remarks\n"
        "B1,26 in D x 14 in W,4-leg #3 @ 6 in,3/4,no,carries an 80 kip post"
    )
    (row,) = rows(design).values()
    assert (row["b"], row["h"], row["stirrups"], row["w_L"]) == (14, 26, "4 #3 @ 6 in", 62.5)
    assert any("'carries an 80 kip post' in row 2" in notice for notice in design.notices)


@pytest.mark.parametrize("cells", ["Material\nB1,Concrete - Cast-in-Place", "Material,f'c (psi)\nB1,4000Psi,4000"])
def test_materials_that_say_nothing_more_are_only_listed(cells):
    assert [notice.split()[0] for notice in table(f"id,{cells}").notices if "Material" in notice] == ["Unread"]


@pytest.mark.parametrize(("heading", "cell"), [("Material", "Concrete 3000 psi"), ("Structural Material", "C20/25")])
def test_a_strength_among_the_materials_is_quoted_and_the_schedule_still_opens(heading, cell):
    assert any(f"not read as f_c: '{cell}'" in notice for notice in table(f"id,{heading}\nB1,{cell}").notices)


@pytest.mark.parametrize("heading", ["id", "Story", "Case", "Type", "Bars", "Size", "Mu (kip-ft)", "Frames"])
@pytest.mark.parametrize("mark", ['"', "〃", "-do-", "DO.", "Ditto", "same as above"])
def test_a_ditto_mark_is_refused_with_its_remedy(heading, mark):
    cells = [["Name", heading, "h (in)"], ["B1", mark, 20]]
    assert "B2: " in (found := refusal(workbook({"Beams": cells}), "s.xlsx"))
    assert "fill it down" in found


def test_what_an_export_lacks_survives_editing():
    forces = upload(export(span("Dead", 1, (0, 5)), span("1.4D", 2.8, (0, 5))), "forces.csv")
    edited = read(design_as_yaml(design_as_mapping(upload(BEAM, "s.csv"), VOCABULARY, forces=forces)))
    assert [set(column(edited, name)) for name in ("model_unexplained", "model_reach")] == [{2}, {60}]
