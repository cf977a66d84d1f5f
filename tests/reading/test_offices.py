"""Schedules as offices keep them."""

import datetime
import io
import zipfile
from dataclasses import replace

import pytest
import xlsxwriter
import xlwt

from frpcheck.reading.files import grids
from frpcheck.reading.survey import mapping_to_edit, survey
from support.reading import KIP, KIP_FT, VOCABULARY, column, read, refusal, refusals, rows, table, upload, workbook


def test_each_greatest_and_least_load_goes_with_each_other():
    design = table(
        "Beam Name,Mu max (kip-ft),Mu min (kip-ft),Max Pu (kip),Pu min (kip),Vumax (kip)\nC1,90,-120,300,40,7"
    )
    loads = {(row["M_u"] / KIP_FT, row["P_u"] / KIP, row["V_u"] / KIP) for row in rows(design).values()}
    assert loads == {(90, 300, 7), (90, 40, 7), (-120, 300, 7), (-120, 40, 7)}
    assert str(design.locate(design.cases.index("M min, P max"), "M_u")) == "schedule.csv:C2"
    assert "C2: member B1: M_u min: this least" in refusal("id,Mu max (kip-ft),Mu min (kip-ft)\nB1,90,120")


@pytest.mark.parametrize(
    "schedule",
    [
        "id,Top Bars Left,Top Bars Mid,Top (right),Stirrups End,Stirrups Mid\nB1,4 #8,2 #8,3 #8,#4 @ 4 in,#4 @ 10 in",
        "id,Top bars,,,Stirrups,\n,Left,Middle,Right,Ends,Middle\nB1,4 #8,2 #8,3 #8,#4 @ 4 in,#4 @ 10 in",
        "id,Left top,Top,Right top,Stirrup size,End stirrup spacing,Stirrup spacing\nB1,4 #8,2 #8,3 #8,#4,4 in,10 in",
    ],
)
def test_left_middle_and_right(schedule):
    zones = "left top_bars 4 #8; right top_bars 3 #8; left stirrups #4 @ 4 in; right stirrups #4 @ 4 in"
    assert rows(table(schedule)) == {("B1", "1"): {"top_bars": "2 #8", "stirrups": "#4 @ 10 in", "zones": zones}}


def test_end_zones_must_fit():
    head = "id,span (ft),Top left,left_length (ft),right_length (ft),zones\n"
    assert "D2: member B1: left_length" in refusal(head + "B1,20,4 #8,21,,")
    assert "F2: member B1: zones: entry 1" in refusal(head + "B1,20,4 #8,5,5,top_bars 2 #8 from 4 ft to 9 ft")
    assert "C2: member B1: zones: entry 1, top_bars: there is no No. 88" in refusal(head + "B1,20,4 #88,5,5,")


@pytest.mark.parametrize("name", ["14 x 24", "Concrete-Rectangular Beam: 14x24", "B14X24", "1'-2\"\" x 2'"])
def test_a_type_column_of_sizes(name):
    assert rows(table(f'Mark,Type,Bars\nB1,"{name}",4 #8'))["B1", "1"] == {"b": 14, "h": 24, "bars": "4 #8"}


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Extra", "2 #5"),
        ("Links A", "T10@150"),
        ("Haunch (in)", "4"),
        ("Haunch", "4 in"),
        ("Leg spacing", "6"),
        ("Cap", "8x8"),
    ],
)
def test_an_unread_column_of_bars_or_dimensions_is_an_error(heading, cell):
    schedule = f"id,h (in),{heading}\nB1,20,{cell}"
    assert f"C1: {heading}: this column holds bars or dimensions" in refusal(schedule)
    assert column(table(schedule, mapping=f"headings: {{'{heading[:3]}*': ignore}}"), "h") == [20]


@pytest.mark.parametrize("cell", ["D10", "#1", "see 4/S-3", "3"])
def test_other_unread_columns_are_listed(cell):
    assert "'Detail'" in table(f"id,h (in),Detail\nB1,20,{cell}").notices[0]


def test_unknown_headings_are_said_at_once_and_written_out():
    schedule = "Poutre,Largeur,Hauteur (cm)\nB1,300,60\n"
    assert '{"Poutre": FIELD, "Largeur": FIELD, "Hauteur (cm)": FIELD}' in refusal(schedule)
    forces = upload("Beam,Output Case,M3 (kN-m)\nB1,Cuve,3\nB1,Dead,2", "f.csv")
    found = survey(upload(schedule, "s.csv"), VOCABULARY, forces=forces)
    assert found.cases == {"Cuve": None, "Dead": "dead"}
    assert [(each.meaning, each.unit) for each in found.tables[1].columns] == [
        ("label", ""),
        ("case", ""),
        ("M_u", "kN-m"),
    ]
    mapping = mapping_to_edit(found, VOCABULARY)
    assert len(refusals(schedule, "s.csv", mapping=mapping)) == 4
    for meaning in ("id", "b", "h", "live"):
        mapping = mapping.replace('"?"', meaning, 1)
    design = table(schedule, mapping=mapping + "units: {Largeur: mm}", forces=forces)
    assert [column(design, name) for name in ("b", "h", "M_L")] == [[300], [600], [3e6]]


def test_what_is_still_to_be_decided_takes_no_default():
    design = {"defaults": {"f_c": "4 ksi"}, "members": [{"id": "A", "f_c": "TBD"}, {"id": "B", "f_c": "-"}]}
    assert column(read(design), "f_c") == [None, 4000]
    assert column(table("id,f_c (psi)\nA,tbc\nB,", settings={"f_c": "4 ksi"}), "f_c") == [None, 4000]


def test_a_text_file_is_held_to_the_limit_on_cells(monkeypatch):
    monkeypatch.setattr(grids, "MAX_CELLS", 6)
    assert table("id,h (in)\nA,9\nB,9").ids == ["A", "B"]
    assert "a sheet spans more" in refusal("id,h (in)\nA,9\nB,9\nC,9")


def xlsx(heading, parts, whole):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        styles = {"struck": {"font_strikeout": True}, "raised": {"font_script": 1}}
        sheet.write_column(0, 0, ["id", "B1"])
        sheet.write(0, 1, heading)
        if isinstance(parts, list):
            sheet.write_rich_string(1, 1, parts[0], book.add_format(styles[whole]), parts[1])
        else:
            sheet.write(1, 1, parts, book.add_format(styles.get(whole, {"num_format": whole})))
    return stream.getvalue()


def xls(heading, parts, whole):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet, styles = book.add_sheet("Sheet1"), {"struck": "struck_out on", "raised": "escapement superscript"}
    for row, position, cell in ((0, 0, "id"), (1, 0, "B1"), (0, 1, heading)):
        sheet.write(row, position, cell)
    if isinstance(parts, list):
        sheet.write_rich_text(1, 1, [parts[0], (parts[1], xlwt.easyfont(styles[whole]))])
    else:
        sheet.write(1, 1, parts, xlwt.easyxf(f"font: {styles[whole]}") if whole in styles else xlwt.easyxf("", whole))
    book.save(stream)
    return stream.getvalue()


def ods(heading, parts, whole):
    shown = {
        '0.0" kip/ft"': "4.0 kip/ft",
        '0.0,"k"': "4.0k",
        '"#4 @ "0\\"': '#4 @ 6"',
        "#,##0.0_);(#,##0.0)": "(4,000.0)",
    }
    if isinstance(parts, list):
        cell = f'<table:table-cell><text:p>{parts[0]}<text:span text:style-name="{whole}">{parts[1]}</text:span>'
    else:
        style = 'table:style-name="struck"' * (whole == "struck")
        cell = f'<table:table-cell {style} office:value-type="float" office:value="{parts}">'
        cell += f"<text:p>{shown.get(whole, parts)}"
    plain = "<table:table-cell><text:p>{}</text:p></table:table-cell>".format
    font = '<style:style style:name="{}"><style:text-properties style:{}/></style:style>'.format
    spaces = (
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style")
    )
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}>"
            + font("struck", 'text-line-through-style="solid"')
            + font("raised", 'text-position="super 58%"')
            + f'<table:table table:name="Sheet1"><table:table-row>{plain("id")}{plain(heading)}</table:table-row>'
            + f"<table:table-row>{plain('B1')}{cell}</text:p></table:table-cell></table:table-row>"
            + "</table:table></office:document-content>",
        )
    return stream.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_cell_is_what_the_engineer_sees(write):
    def seen(name, *cell):
        return column(table(write(*cell), "book", units="US"), name)[0]

    assert seen("w_L", "w_L (kN/m)", 4, '0.0" kip/ft"') == pytest.approx(4000 / 12)
    assert seen("stirrups", "stirrups", 6, '"#4 @ "0\\"') == "#4 @ 6 in"
    assert seen("P_u", "P_u (lb)", -4000, "#,##0.0_);(#,##0.0)") == -4000
    assert seen("A_f", "A_f", ["2.5 in", "2"], "raised") == 2.5
    for says, *cell in (
        ("struck-out", "bars", ["4 #6", " + 4 #6"], "struck"),
        ("struck-out", "h (in)", 20, "struck"),
        ("superscript", "embedment (in)", ["18", "1"], "raised"),
        ("number format", "P_u (kip)", 4000, '0.0,"k"'),
    ):
        message = refusal(write(*cell), "book")
        assert message.startswith("book:Sheet1!B2: ") and says in message


def test_a_date_cell_is_a_date_where_one_is_wanted(monkeypatch):
    monkeypatch.setitem(
        VOCABULARY.quantities,
        "poured",
        replace(VOCABULARY.quantities["type"], name="poured", label="Pour", dimension="date", choices=()),
    )
    book = workbook({"Beams": [["id", "poured"], ["B1", datetime.date(2026, 12, 31)]]})
    assert column(table(book, "s.xlsx"), "poured") == ["2026-12-31"]
