"""A frame's concrete and local axes, against the member that is checked for its forces."""

import pytest

from frpcheck.reading.editable import design_as_mapping, design_as_yaml
from support.exports import BEAM, GRAVITY, checked, export, measure
from support.reading import VOCABULARY, column, read, table, upload

MODEL = export(GRAVITY) + (
    "TABLE:  Frame Assignments - Section Properties\nLabel,Section Property\nB1,B14X26\n"
    "TABLE:  Frame Section Property Definitions - Concrete Rectangular\n"
    "Name,Material,Depth,Width\n,,in,in\nB14X26,4000Psi,26,14\n"
)


def concretes(*lines, unit="lb/in²"):
    return f"TABLE:  Material Properties - Concrete Data\nMaterial,Fc,LtWtConc\n,{unit},\n" + "\n".join([*lines, ""])


def axes(angle):
    return f"TABLE:  Frame Assignments - Local Axes\nLabel,Angle\n,deg\nB1,{angle}\n"


OVERWRITE = "TABLE:  Frame Assignments - Material Overwrites\nLabel,Material\nB1,Weak\n"


@pytest.mark.parametrize(
    ("tables", "strength"),
    [
        (concretes("4000Psi,5000,No", "Weak,3000,No"), 5000),
        (concretes("4000Psi,5000,No", "Weak,3000,No") + OVERWRITE, 3000),
        (concretes("4000Psi,5000,No") + OVERWRITE, None),
        (concretes("4000Psi,27.579,No", unit="MPa"), 4000),
        (concretes("4000Psi,4,No"), None),
        ("", None),  # A material keeps its name when its strength is edited.
    ],
)
def test_the_strength_of_a_frames_concrete(tables, strength):
    design = table(BEAM, forces=MODEL + tables)
    assert column(design, "model_f_c")[0] == (strength and pytest.approx(strength, rel=1e-5))
    assert any("concrete strengths" in notice for notice in design.notices) == (strength is None)


@pytest.mark.parametrize(
    ("tables", "fields", "open_checks"),
    [
        (concretes("4000Psi,5000,No") + axes(10), {}, set()),
        (concretes("4000Psi,4000,No"), {}, {"model.concrete"}),
        (concretes("4000Psi,5000,Yes"), {}, {"model.concrete"}),
        (concretes("4000Psi,5000,Yes"), {"concrete": "sand_lightweight", "unit_weight": "115 pcf"}, set()),
        (axes(180), {}, {"model.axes"}),
    ],
)
def test_verdicts(tables, fields, open_checks):
    member = checked(MODEL + tables, **fields)
    found = {name for name, check in member.checks.items() if check.status == "review"}
    assert found == (open_checks and open_checks | {"flexure.strength", "shear.strength"})
    assert member.verdict == ("review" if open_checks else "pass")


@pytest.mark.parametrize(("typed", "angle"), [(0, None), (360, None), (-90, 90), (350, 10), (540, 180), ("?", 180)])
def test_an_angle_is_measured_either_way_from_upward(typed, angle):
    assert measure("model_angle", MODEL + axes(typed)) == angle


def test_a_column_may_be_turned():
    assert "model_angle" not in table("id,type\nB1,column", forces=MODEL + axes(90)).numbers


def test_the_report_says_what_could_not_be_compared():
    (notice,) = (each for each in table(BEAM, forces=export(GRAVITY)).notices if "not compared" in each)
    assert "sections, concrete strengths, local axes. Local axis 2 was taken to point up" in notice
    whole = MODEL + concretes("4000Psi,4000,No") + axes(0)
    assert not any("not compared" in each for each in table(BEAM, forces=whole).notices)


@pytest.mark.parametrize(("turn", "angle"), [("Angle=90 AdvanceAxes=No", 90), ("Angle=0 AdvanceAxes=Yes", 180)])
def test_sap2000s_tables_survive_editing(turn, angle):
    text = f"""TABLE:  "PROGRAM CONTROL"
   ProgramName=SAP2000   CurrUnits="Kip, ft, F"
TABLE:  "MATERIAL PROPERTIES 03B - CONCRETE DATA"
   Material=LW   Fc=432   eFc=576   LtWtConc=Yes
TABLE:  "FRAME SECTION ASSIGNMENTS"
   Frame=B1   AnalSect=R1   MatProp=LW
TABLE:  "FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL"
   Frame=B1   {turn}
TABLE:  "ELEMENT FORCES - FRAMES"
   Frame=B1   Station=0   OutputCase=1.4D   CaseType=Combination   V2=-9   M3=5
END TABLE DATA
"""
    edited = read(design_as_yaml(design_as_mapping(upload(BEAM, "s.csv"), VOCABULARY, forces=upload(text, "m.s2k"))))
    assert [column(edited, f"model_{name}") for name in ("f_c", "lightweight", "angle")] == [[3000], [1], [angle]]


def test_a_piers_concrete():
    forces = (
        "TABLE:  Pier Forces\nStory,Pier,Output Case,Location,P (kip),M3 (kip-ft)\nL1,P1,1.4D,Top,-90,5\n"
        "TABLE:  Pier Section Properties\nStory,Pier,AxisAngle,Width Bottom (in),Material\nL1,P1,90,120,Weak\n"
    )
    design = table("id,type\nP1,wall", forces=forces + concretes("Weak,3000,No"))
    assert column(design, "model_f_c") == [3000]
