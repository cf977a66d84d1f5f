import io
import json

import jsonschema
import openpyxl
import pytest
import yaml

from frpcheck.basics.errors import InputError
from frpcheck.cli.main import main
from frpcheck.reading.designs.starters import starter_yaml
from frpcheck.reading.editable import design_as_mapping, design_as_yaml
from frpcheck.reading.model import Sighting
from frpcheck.reading.schedules.template import starter_workbook
from support.reading import VOCABULARY, read, refusal, rows, table, upload

TYPES = VOCABULARY.quantities["type"].choices
SCHEDULE = """\
Mark;Type;Size;Cover;Bars;Stirrups (in);Mu;claimed phi_M_n;Remarks
;;in;in;;;kip-ft;kip-ft;
1.10;solive;12 x 20;1,5;3-#8;#4@6;39,5;70,5;edge
NO;beam;12 x 20;1 1/2;3-#8;none;;;
"""
FORCES = "Beam,Output Case,Station,V2 (kN),M3 (kN-m)\nNO,1.4D,0,3.3,-7.7\n1.10,1.4D,0,1,2\n"


def test_any_source_becomes_a_design_that_reads_back_the_same():
    options = {"settings": {"f_c": "4 ksi"}, "mapping": "choices: {type: {solive: beam}}", "forces": FORCES}
    original, notices = table(SCHEDULE, **options), []
    files = {"mapping": upload(options["mapping"], "m.yaml"), "forces": upload(FORCES, "f.csv")}
    edited = design_as_mapping(upload(SCHEDULE, "s.csv"), VOCABULARY, **options | files, notices=notices)
    text = design_as_yaml(edited)
    for again in (read(edited), read(text), read(yaml.safe_load(text)), read(json.dumps(edited), "d.json")):
        assert rows(again) == rows(original)
        assert again.claims == original.claims
    assert "'Remarks'" in notices[0]


@pytest.mark.parametrize(("heading", "cell"), [("M_u", "abc"), ("M_u", '"1,500 kip-ft"'), ("section", "3 x")])
def test_a_faulty_cell_is_kept_and_still_refused(heading, cell):
    edited = design_as_mapping(upload(f"id,{heading}\nB1,{cell}\n", "s.csv"), VOCABULARY)
    assert cell.strip('"') in edited["members"][0][heading]
    assert f"member B1: {heading}: " in refusal(edited)


def test_a_fault_that_the_mapping_would_hide_is_raised():
    with pytest.raises(InputError, match="looks like a load"):
        design_as_mapping(upload("id,h (in),Crane (kip)\nB1,20,3\n", "s.csv"), VOCABULARY)


@pytest.mark.parametrize("system", ["US", "SI"])
def test_both_starters_hold_the_same_readable_members(system):
    typed = read(starter_yaml(VOCABULARY, TYPES, system))
    sheet = table(starter_workbook(VOCABULARY, TYPES, system), "t.xlsx")
    assert typed.units == sheet.units == system
    assert [row["type"] for row in rows(typed).values()] == list(TYPES)
    assert list(rows(sheet).values()) == list(rows(typed).values())
    assert not typed.notices and not any("Unread" in notice for notice in sheet.notices)


def test_the_template_has_units_and_drop_down_lists():
    sheet = openpyxl.load_workbook(io.BytesIO(starter_workbook(VOCABULARY, ["wall"], "US")))["wall"]
    units = {heading.value: unit.value for heading, unit in zip(sheet[1], sheet[2], strict=True)}
    assert (units["Factored moment (M_u)"], units["Concrete strength (f_c)"]) == ("kip-ft/ft", "psi")
    assert len(units) <= 23
    assert '"interior,exterior,earth"' in [each.formula1 for each in sheet.data_validations.dataValidation]


def test_example_rows_never_count_unnoticed():
    def edited(**cells):
        book, stream = (
            openpyxl.load_workbook(io.BytesIO(starter_workbook(VOCABULARY, ["beam", "wall"], "US"))),
            io.BytesIO(),
        )
        for address, typed in cells.items():
            book["beam"][address] = typed
        book.save(stream)
        design = table(stream.getvalue(), "t.xlsx")
        return design.ids, " ".join(design.notices)

    ids, notices = edited(A3="B7")
    assert ids == ["B7"] and "left out: example-W1" in notices
    ids, notices = edited(B3=18)
    assert ids == ["example-B1"] and "made-up examples: example-B1" in notices
    assert "made-up examples: example-B1 and example-W1" in edited()[1]


def test_a_members_fault_can_be_held():
    held, source = [], upload("id,h (in)\nB1,20\nB1,22\nB2,20\n", "s.csv")
    assert [member["id"] for member in design_as_mapping(source, VOCABULARY, held=held)["members"]] == ["B1", "B2"]
    assert [(problem.member, problem.place.cell) for problem in held] == [("B1", "A3")]


def run(*arguments):
    with pytest.raises(SystemExit) as stopped:
        main(["init", *map(str, arguments)])
    return stopped.value.code


def test_init_writes_a_starter_that_fits_its_schema(tmp_path):
    assert run(tmp_path / "job.yaml", "--type", "Wall", "--type", "beam", "--schema") == 0
    design = yaml.safe_load((tmp_path / "job.yaml").read_text(encoding="utf-8"))
    jsonschema.validate(design, json.loads((tmp_path / "job.schema.json").read_text(encoding="utf-8")))
    assert [member["type"] for member in design["members"]] == ["wall", "beam"]


def test_init_refuses_and_writes_nothing(tmp_path):
    kept = tmp_path / "job.schema.json"
    kept.write_text("mine", encoding="utf-8")
    assert run(tmp_path / "job.yaml", "--schema") == 2
    assert run(tmp_path / "job.docx") == 2
    assert run(tmp_path / "job.yaml", "--type", "truss") == 2
    assert run(tmp_path / "absent" / "job.yaml") == 2
    assert [path.read_text(encoding="utf-8") for path in tmp_path.iterdir()] == ["mine"]


def test_where_a_figure_was_seen_is_kept():
    text = "members:\n- id: B1\n  seen_on: {phi_M_n: 14, f_c: {page: 3, box: [72, 610.5, 118, 622]}}\n"
    edited = design_as_mapping(upload(text, "d.yaml"), VOCABULARY)
    for design in (read(text), read(edited), read(design_as_yaml(edited))):
        assert design.seen_on == {0: {"phi_M_n": Sighting(14), "f_c": Sighting(3, (72, 610.5, 118, 622))}}


@pytest.mark.parametrize(
    "entry", ["b: 0", "b: 1.5", "b: true", "bb: 1", "b: {page: 1, box: [2, 2, 1, 3]}", "b: {pg: 1}"]
)
def test_a_sighting_that_points_nowhere_is_refused(entry):
    assert refusal(f"members:\n- id: B1\n  seen_on: {{{entry}}}\n", "d.yaml").startswith(
        "d.yaml:3: member B1: seen_on b"
    )
