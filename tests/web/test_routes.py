import hashlib
import io
import json

import openpyxl
import pytest
from pypdf import PdfReader

import frpcheck
from frpcheck.reading.files.source import Upload
from frpcheck.rulebook.load import load_rulebook
from support.web import EXAMPLE, FORCES, HOSTILE, SCHEDULE, WAIVER, beam, design, encoded

SIGNED = {"by": "Building department", "reason": "See note #2: it's agreed."}


def flexure(row):
    return dict(row["open"]).get("flexure.strength", "cleared")


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for name, text in sheets.items():
        sheet = book.create_sheet(name)
        for line in text.splitlines():
            sheet.append(line.split(","))
    book.save(stream)
    return stream.getvalue()


def test_the_form_has_every_input_with_its_units(client):
    catalog = client.get("/api/catalog").json
    fields = {field["name"]: field for field in catalog["fields"]}
    assert fields.keys() == load_rulebook().vocabulary.inputs.keys()
    assert {field["group"] for field in fields.values()} <= set(catalog["groups"])
    assert (fields["M_u"]["unit"]["US"], fields["M_u"]["strip_unit"]["SI"]) == ("kip-ft", "kN-m/m")
    assert ["gatorbar", "GatorBar"] in fields["product"]["choices"] and "beam" in fields["bars"]["usual"]


def test_every_example_opens_and_agrees_with_the_command_line(client):
    examples = client.get("/api/catalog").json["examples"]
    assert EXAMPLE.name in [example["name"] for example in examples]
    for example in examples:
        rows = client.ask("check", design=client.ask("open", example=example["name"])["design"])["rows"]
        members = frpcheck.check(EXAMPLE.with_name(example["name"])).members
        assert [row["status"] for row in rows] == [member.verdict for member in members]


def test_the_examples_decisions_open_with_it(client):
    files = {path.name: path.read_bytes() for path in (EXAMPLE, EXAMPLE.with_name("decisions.yaml"))}
    opened = client.ask("open", files=encoded(files))
    rows = client.ask("check", design=opened["design"], decisions=opened["decisions"])["rows"]
    members = frpcheck.check(EXAMPLE, decisions=EXAMPLE.with_name("decisions.yaml")).members
    assert [row["status"] for row in rows] == [member.verdict for member in members]
    assert any(row["decided"] for row in rows)


def test_files_are_told_apart_by_what_they_hold(client):
    files = {"a.txt": FORCES, "b": WAIVER, "c.csv": SCHEDULE.replace("B1,beam", "B1,solive")}
    opened = client.ask("open", files=encoded({**files, "d.json": '{"choices": {"type": {"solive": "beam"}}}'}))
    first, _, third = opened["design"]["members"]
    assert opened["names"] == ["c.csv", "a.txt", "d.json"] and opened["kept"] == [0, 2, 3]
    assert first["type"] == "beam" and third["loads"][1]["M_u"] == "60 kip-ft"
    assert opened["decisions"]["waivers"][0]["members"] == ["B3"] and "Remarks" in " ".join(opened["notices"])


def test_one_workbook_may_hold_the_schedule_and_the_forces(client):
    opened = client.ask("open", files=encoded({"all.xlsx": workbook(Beams=SCHEDULE, Forces=FORCES)}))
    assert len(opened["design"]["members"][2]["loads"]) == 2


def test_forces_that_come_later_join_the_earlier_files_or_the_edited_design(client):
    forces = encoded({"f.csv": FORCES})
    for present in ({"earlier": {"files": encoded({"s.csv": SCHEDULE})}}, {"design": design(beam("B3"))}):
        opened = client.ask("open", files=forces, **present)
        assert not opened["is_new"] and opened["design"]["members"][-1]["loads"][0]["V_u"].endswith("12 kip")


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"f.csv": FORCES}, "Open the design or schedule first"),
        ({"d.yaml": WAIVER}, "Open the design or schedule first"),
        ({"a.csv": SCHEDULE, "b.csv": SCHEDULE}, "a.csv and b.csv"),
        ({"plan.pdf": "%PDF-1.7"}, "not text or a spreadsheet"),
        ({"d.yaml": f"members: [{{id: B1}}]\n{WAIVER}"}, "nothing in a design file can excuse a check"),
        ({"d.yaml": "members:\n  - id: B1\n    widht: 3 in"}, "d.yaml, line 3"),
    ],
)
def test_what_cannot_be_opened_says_why(client, files, said):
    assert said in str(client.refusal("open", files=encoded(files)))


def test_a_faulty_member_does_not_hold_up_the_others(client):
    loads = [{"case": "a", "M_u": "7 kip-ft"}, {"case": "b", "M_u": "7"}]
    members = beam("A", M_u="70 kip-ft"), beam("B", f_c="4", loads=loads), beam("C", d="20 in")
    rows = client.ask("check", design=design(*members, beam("D", M_u="71 kip-ft")))["rows"]
    assert (flexure(rows[0]), flexure(rows[3])) == ("cleared", "fail")
    assert {(problem["field"], problem["case"]) for problem in rows[1]["problems"]} == {("f_c", None), ("M_u", 1)}
    assert rows[1]["status"] == rows[2]["status"] == "unchecked" and rows[2]["problems"][0]["field"] == "d"


def test_a_faulty_default_or_decision_leaves_no_member_with_a_result(client):
    stray = {"waivers": [{"check": "flexure.strength", "members": ["Z"], **SIGNED}]}
    for body in (
        {"design": design(beam("A"), defaults={"cover": "2"})},
        {"design": design(beam("A")), "decisions": stray},
    ):
        (row,) = client.ask("check", **body)["rows"]
        assert row["status"] == "unchecked" and row["blocked"]


def test_a_decision_for_absent_members_never_widens_to_those_present(client):
    waivers = [{"check": "flexure.strength", "members": [name], **SIGNED} for name in "AB"]
    rows = client.ask("check", design=design(beam("B"), beam("C")), decisions={"waivers": waivers}, others=["A"])[
        "rows"
    ]
    assert [(flexure(row), row["decided"]) for row in rows] == [("cleared", [1]), ("incomplete", [])]


def test_a_member_comes_with_its_figures_drawing_and_working(client):
    detail = client.ask("member", design=design(beam("B1", M_u="70 kip-ft")), workings=["flexure.strength"])
    check = next(check for check in detail["checks"] if check["id"] == "flexure.strength")
    assert check["figures"].startswith("70 kip-ft against 70.48") and check["ratio"] == "0.99"
    assert str(detail["drawing"]).count("'circle'") == 3
    assert "mfrac" in str(detail["workings"]["flexure.strength"])


def test_a_suggested_zone_comes_as_rows_that_clear_the_failure(client):
    opened = client.ask("open", example=EXAMPLE.name)["design"]
    member = next(each for each in opened["members"] if "zones" in each)
    member["zones"][0]["top_bars"] = "2 #4"
    (change,) = client.ask("suggest", design={**opened, "members": [member]})["changes"]
    assert isinstance(change["entries"], list)
    mended = {**member, "zones": change["entries"]}
    assert client.ask("check", design={**opened, "members": [mended]})["rows"][0]["status"] == "pass"


def test_every_reading_offered_for_a_ruling_can_be_ruled_for(client):
    opened, ruled = client.ask("open", example=EXAMPLE.name)["design"], 0
    for member in opened["members"]:
        alone = {**opened, "members": [member]}
        for conflict in client.ask("member", design=alone)["conflicts"]:
            for reading in conflict["readings"] if conflict["binding"] else ():
                if reading["binds"]:
                    ruling = {"quantity": conflict["quantity"], **reading["ruling"], **SIGNED}
                    after = client.ask("member", design=alone, decisions={"rulings": [ruling]})["conflicts"]
                    now = next(each for each in after if each["quantity"] == conflict["quantity"])
                    assert [each["cite"] for each in now["readings"] if each["governs"]] == [reading["cite"]]
                    ruled += 1
    assert ruled >= 2


def test_the_files_keep_awkward_text_and_are_the_ones_that_the_report_fingerprints(client):
    names = ["1.10", "NO", "007", "a: #3", HOSTILE]
    body = {
        "design": design(*map(beam, names), project={"name": "Pier #9: Façade"}),
        "decisions": {"waivers": [{"check": "flexure.strength", "members": names[:2], **SIGNED}]},
        "notices": ["Unread columns:\nmembers: []"],
    }
    files = [client.ask(f"download/{kind}", **body) for kind in ("design", "decisions")]
    result = frpcheck.check(Upload("d.yaml", files[0]), decisions=Upload("r.yaml", files[1]))
    assert [member.id for member in result.members] == names and result.project["name"] == "Pier #9: Façade"
    assert (result.decisions[0].members, result.decisions[0].reason) == (("1.10", "NO"), SIGNED["reason"])
    report = client.ask("download/html", **body).decode()
    assert all(hashlib.sha256(file).hexdigest() in report for file in files)
    assert "Unread columns" in report and HOSTILE not in report


def test_an_empty_decisions_file_is_one_that_the_command_line_takes(client):
    file = Upload("r.yaml", client.ask("download/decisions", design=design(beam("A"))))
    assert frpcheck.check(design(beam("A")), decisions=file).decisions == []


def test_each_report_is_of_its_kind_and_may_carry_suggestions(client):
    body = {"design": design(beam("B1", M_u="71 kip-ft"))}
    assert client.ask("download/letter", **body).startswith(b"%PDF")
    assert "B1" in str([*openpyxl.load_workbook(io.BytesIO(client.ask("download/xlsx", **body))).worksheets[1].values])
    answer = client.ask("suggest", **body)["answer"].encode()
    assert answer in client.ask("download/html", **body, suggest=True)
    assert answer not in client.ask("download/html", **body)


@pytest.mark.parametrize("kind", ["pdf", "letter"])
def test_the_first_page_says_when_the_design_is_not_as_submitted(client, kind):
    for changes in ([], ["Members edited: B1 (h)."]):
        content = client.ask(f"download/{kind}", design=design(beam("B1")), changes=changes)
        text = "".join(PdfReader(io.BytesIO(content)).pages[0].extract_text().split())
        assert ("notassubmitted" in text) == bool(changes)


def test_a_changed_design_still_says_so_when_its_file_is_opened_again(client):
    saved = client.ask("download/design", design=design(beam("B1")), changes=["Members edited: B1 (h)."])
    assert "not as submitted" in str(client.ask("open", files=encoded({"d.yaml": saved}))["design"]["project"])


def test_no_report_is_made_while_a_member_is_faulty_but_the_design_can_be_saved(client):
    body = {"design": design(beam("A"), beam("B", f_c="4"))}
    assert [(each["member"], each["field"]) for each in client.refusal("download/pdf", **body)] == [("B", "f_c")]
    saved = client.ask("download/design", **body)
    reopened = client.ask("open", files=encoded({"d.yaml": saved}))["design"]["members"]
    assert json.dumps(reopened, sort_keys=True) == json.dumps(body["design"]["members"], sort_keys=True)


@pytest.mark.parametrize(
    "schedule",
    [
        "id,h (in),Wind moment (kip-ft)\nB1,20,5\n",
        "id,h (in),phi_M_n\nB1,20,3\n",
        "h (in),b (in),cover (in)\n20,9,1\n",
    ],
)
def test_messages_on_the_page_name_no_flag(client, schedule):
    (problem,) = client.post("open", files=encoded({"schedule.csv": schedule})).json["problems"]
    assert "--" not in problem["message"]
