"""Whole exports: sections, marks that cover many frames, piers, envelopes and SAP2000's text."""

import csv

import pytest

import frpcheck
from frpcheck.cli.main import main
from frpcheck.reading.editable import design_as_mapping, design_as_yaml
from frpcheck.reading.model import Coverage
from support.reading import KIP, KIP_FT, VOCABULARY, column, read, refusal, rows, table, upload, workbook


def grid(text):
    return list(csv.reader(text.strip().splitlines()))


def beam(story, label, length, load, case="1.2D+1.6L,Combination", start=0):
    """A simple span under a uniform load, in kip and ft."""
    places = (start, length / 2, length - start)
    return [f"{story},{label},{case},{x},{load * (x - length / 2)},{load * x * (length - x) / 2}" for x in places]


def forces(*beams):
    head = ["TABLE:  Element Forces - Beams", "Story,Beam,Output Case,Case Type,Station,V2,M3", ",,,,ft,kip,kip-ft"]
    return "\n".join(head + [line for lines in beams for line in lines]) + "\n"


SHEETS = {
    "Frame Sec Def - Conc Rect": grid("""
TABLE:  Frame Section Property Definitions - Concrete Rectangular
Name,Material,Depth,Width,Design Type
,,in,in,
B14X24,4000Psi,24,14,Beam
B12X20,4000Psi,20,12,Beam"""),
    "Frame Assigns - Sect Prop": grid("""
TABLE:  Frame Assignments - Section Properties
Story,Label,UniqueName,Section Property
Roof,B1,1,B14X24
L2,B1,2,B14X24
L2,B12,3,B12X20
L2,C1,4,C16"""),
    "Element Forces - Beams": grid(
        forces(beam("Roof", "B1", 18, 1), beam("L2", "B1", 20, 2), beam("L2", "B12", 10, 1))
    ),
}
MODEL = upload(workbook(SHEETS), "model.xlsx")


def frames(design):
    found = {}
    for member, case in rows(design):
        found.setdefault(member, set()).add(case.partition(":")[0])
    return found


@pytest.mark.parametrize(
    ("schedule", "expected"),
    [
        ("A,,b14x24", {"A": {"Roof/B1", "L2/B1"}}),
        ('A,"Roof/B1, L2/B1?",', {"A": {"Roof/B1", "L2/B12"}}),
        ("A,B1*,", {"A": {"Roof/B1", "L2/B1", "L2/B12"}}),
        ("A,L2/*,B14X24", {"A": {"L2/B1"}}),
        ("A,,B14X24\nB12,Roof/B1,", {"A": {"L2/B1"}, "B12": {"Roof/B1"}}),
    ],
)
def test_one_mark_covers_many_frames(schedule, expected):
    assert frames(table(f"id,frames,model_section\n{schedule}", forces=MODEL)) == expected


@pytest.mark.parametrize(
    ("row", "says"),
    [("A,B1; B7,", "B2: member A: frames: no frame"), ("A,,B14X26", "C2: member A"), ("A,B12,B14X24", "none of these")],
)
def test_a_name_that_finds_no_frame_is_refused(row, says):
    assert says in refusal(f"id,frames,model_section\n{row}", forces=MODEL)


def test_stations_series_span_and_coverage_survive_editing():
    source = upload("id,type,model_section\nA,beam,B14X24", "s.csv")
    edited = design_as_yaml(design_as_mapping(source, VOCABULARY, forces=MODEL))
    for design in (table(source.data, forces=MODEL), read(edited)):
        assert column(design, "station") == [0, 108, 216, 0, 120, 240]
        assert design.series.tolist() == [0, 0, 0, 1, 1, 1]
        assert column(design, "frame_length") == [216] * 3 + [240] * 3
        assert (set(column(design, "span")), set(column(design, "model_b"))) == ({240}, {14})
        assert design.coverage == Coverage(4, ("L2/B12", "L2/C1"))


def test_a_span_is_taken_only_from_a_frame_that_is_one():
    def span(lines):
        return column(table("id,type\nB1,beam", forces=forces(lines)), "span")[0]

    assert span(beam("L2", "B1", 20, 1, start=0.5)) == 240
    assert span(beam("L2", "B1", 20, 1)[:2]) is None
    middle = [f"L2,B1,1.4D,Combination,{x},{x - 4},{50 - (x - 4) ** 2 / 2}" for x in (0, 4, 8)]
    assert span(middle) is None


@pytest.mark.parametrize(("depth", "status"), [("24 in", "pass"), ("26 in", "review")])
def test_another_section_than_the_models_is_for_review(depth, status):
    member = {"id": "A", "type": "beam", "b": "14 in", "h": depth, "model_section": "B14X24"}
    assert frpcheck.check({"members": [member]}, forces=MODEL).members[0].checks["model.section"].status == status


def test_story_b1_beam_b2_is_not_story_b2_beam_b1():
    design = table("id,type\nB1/B2,beam\nB1@B2,beam", forces=forces(beam("B2", "B1", 10, 1)))
    assert design.member_of_row.tolist() == [0, 1, 1, 1]


def test_an_unknown_static_case_is_listed_beside_combinations_and_refused_without():
    tank = beam("L2", "B1", 10, 9, "Tank,LinStatic")
    design = table("id,type\nB1,beam", forces=forces(tank, beam("L2", "B1", 10, 1)))
    assert column(design, "M_u") == [0, 12.5 * KIP_FT, 0]
    assert any("unknown kind" in notice and "Tank" in notice for notice in design.notices)
    assert "'Tank'" in refusal("id,type\nB1,beam", forces=forces(tank, beam("L2", "B1", 10, 1, "Dead,LinStatic")))


def test_service_and_sustained_combinations_count_without_factored_ones():
    cases = {"Dead,LinStatic": 1, "Service,Combination": 4, "Sustained,Combination": 2}
    design = table(
        "id,type\nB1,beam", forces=forces(*(beam("L2", "B1", 8, load, case) for case, load in cases.items()))
    )
    middle = rows(design)["B1", "Service at 4.0 ft"]
    assert [middle[name] / KIP_FT for name in ("M_s", "M_sus", "M_D")] == [32, 16, 8]


def test_an_envelopes_shear_goes_with_both_faces():
    text = "Beam,Output Case,Step Type,V2 (kip),M3 (kip-ft)\nB1,ENV,Max,{},5\nB1,ENV,Min,{},-90"
    drawn = [rows(table("id,type\nB1,beam", forces=text.format(*shears))) for shears in ((22, 6), (-6, -22))]
    assert drawn[0] == drawn[1]
    assert [(row["V_u"] / KIP, row["M_u"] / KIP_FT) for row in drawn[0].values()] == [(22, 5), (22, -90)]


def test_links_are_no_frames():
    links = "Story,Link,Unique Name,Output Case,V2 (kip)\nL2,K1,B1,1.4D,80"
    for title in ("", "TABLE:  Element Forces - Links\n"):
        design = table("id,type\nB1,beam", forces=forces(beam("L2", "B1", 10, 1)) + title + links)
        assert max(column(design, "V_u")) == 5 * KIP


def test_a_piers_forces_are_spread_along_the_wall():
    pier = "Story,Pier,Output Case,Location,P,V2,V3,T,M2,M3\nL2,P1,1.4D,Bottom,-120,20,1,5,-6,350"
    options = {"forces": pier, "force_units": "kip, ft"}
    design = table("id,type,length (ft)\nP1,wall,10", **options)
    (row,) = rows(design).values()
    # The twist adds 6 T / L² = 0.3 kip/ft at one end.
    assert [row[name] / KIP for name in ("P_u", "V_u", "V_u_in_plane")] == [12, pytest.approx(0.4), 20]
    assert [row[name] / KIP_FT for name in ("M_u", "M_u_in_plane")] == [-0.6, 350]
    assert str(design.locate(0, "M_u")) == "forces.csv:I2"
    assert "Give the wall its `length`" in refusal("id,type\nP1,wall", **options)


def test_design_envelopes():
    sheets = {
        "Conc Bm Flx Env": grid("""
TABLE:  Concrete Beam Flexure Envelope - ACI 318-19
Story,Label,Section,Location,-ve Moment Combo,-ve Moment,As Top,+ve Moment Combo,+ve Moment
,,,,,kip-ft,in²,,kip-ft
L2,B1,S,End-I,C1,80,1,C2,10"""),
        "Conc Bm Shr Env": grid("""
TABLE:  Concrete Beam Shear Envelope - ACI 318-19
Story,Label,Location,Shear Design Combo,Shear Force,Torsion
,,,,kip,kip-ft
L2,B1,End-I,C1,20,3"""),
    }
    design = table("id,type,model_section\nA,beam,S", forces=upload(workbook(sheets), "e.xlsx"))
    assert column(design, "M_u") == [10 * KIP_FT, -80 * KIP_FT]
    assert (column(design, "V_u"), column(design, "T_u")) == ([20 * KIP] * 2, [3 * KIP_FT] * 2)


SAP = """\
TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="KN, m, C"

TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
   SectionName="Beam A"   Shape=Rectangular   t3=0,6 _
        t2=0,3
TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=7   AnalSect="Beam A"
TABLE:  "COMBINATION DEFINITIONS"
   ComboName=COMB1   ComboType="Linear Add"   CaseName=DEAD   ScaleFactor=1
   ComboName=COMB1   CaseName=LIVE   ScaleFactor=1
TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=7   Station=2,5   OutputCase=COMB1   CaseType=Combination   V2=3 _
        M3=4,5E+01
END TABLE DATA
"""


def test_sap2000_text():
    schedule = "id,type,model_section\nA,beam,Beam A"
    design = table(schedule, forces=SAP, units="SI")
    assert [column(design, name) for name in ("M_s", "M_u", "station", "model_b")] == [[45e6], [None], [2500], [300]]
    assert refusal(schedule, forces=SAP.replace("V2=3", "V2=x")).startswith("forces.csv:13: member A: V2")
    assert "END TABLE DATA" in refusal(schedule, forces=SAP[:-20])


@pytest.mark.parametrize("units", ["kip", "kip, psi", "kip, ft, in"])
def test_force_units_must_be_a_force_and_a_length(units):
    assert refusal("id,type\nB1,beam", forces=forces(), force_units=units).startswith("--force-units")


def test_a_hidden_sheet_of_loads_is_refused_until_it_is_ignored():
    def hide(book):
        book["More"].sheet_state = "hidden"

    more = upload(workbook({**SHEETS, "More": grid(forces(beam("L3", "B1", 9, 9)))}, hide), "model.xlsx")
    assert "hidden sheet 'More' holds loads" in refusal("id,type\nB1,beam", forces=more)
    assert len(table("id,type\nB1,beam", forces=more, mapping="sheets: {'M*': ignore}").cases) == 6
    schedule = workbook({"Beams": [["id", "h (in)"], ["B1", 20]], "More": [["id", "Mu (kip-ft)"], ["B1", 9]]}, hide)
    assert "hidden sheet 'More' holds loads" in refusal(schedule, "s.xlsx")


@pytest.mark.parametrize("name", ["schedule.xlsx", "design.yaml"])
def test_init_writes_a_mark_for_each_section_and_pier(tmp_path, name):
    piers = {
        "Pier Forces": grid("Story,Pier,Output Case,V2 (kip)\nL2,P1,1.4D,3\nL1,P1,1.4D,5"),
        "Pier Section Properties": grid("Story,Pier,Width Bottom,Thickness Bottom\n,,ft,in\nL2,P1,10,8\nL1,P1,10,12"),
    }
    (model := tmp_path / "model.xlsx").write_bytes(workbook(SHEETS | piers))
    with pytest.raises(SystemExit) as stopped:
        main(["init", str(tmp_path / name), "--forces", str(model)])
    design = read((tmp_path / name).read_bytes(), name, forces=model)
    sizes = {
        member: (row["type"], row.get("b") or row["length"], row["h"]) for (member, _), row in rows(design).items()
    }
    assert sizes == {
        "B14X24": ("beam", 14, 24),
        "B12X20": ("beam", 12, 20),
        "P1-1": ("wall", 120, 8),
        "P1-2": ("wall", 120, 12),
    }
    assert (stopped.value.code, design.coverage.uncovered) == (0, ("L2/C1",))


def test_unit_gravity_factors_alone_prove_no_strength():
    lateral, gravity = beam("L2", "B1", 10, 3, "1.0D+1.0L+1.0W,Combination"), beam("L2", "B1", 10, 1)
    assert max(column(table("id,type\nB1,beam", forces=forces(lateral, gravity)), "M_u")) == 37.5 * KIP_FT
    assert "'1.0D+1.0L+1.0W'" in refusal("id,type\nB1,beam", forces=forces(lateral))


def test_a_sheet_of_forces_is_read_whatever_it_is_called():
    sheets = {"Element Forces - Beams": beam("L2", "B1", 10, 1), "Area B link bridge": beam("L3", "B1", 10, 2)}
    book = upload(workbook({name: grid(forces(lines)) for name, lines in sheets.items()}), "model.xlsx")
    assert frames(table("id,type\nB1,beam", forces=book)) == {"B1": {"L2/B1", "L3/B1"}}
