import datetime
import io
import zipfile

import pytest
import xlsxwriter
import xlwt

from frpcheck.reading.files import source as files
from frpcheck.reading.files import workbooks
from support.reading import KIP_FT, column, refusal, refusals, rows, table, workbook

HEADINGS = ["id", "h (in)", "M_u (kip-ft)"]


def xlsx(cells):
    return workbook({"Sheet 1": cells})


def xls(cells):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet 1")
    for row, values in enumerate(cells):
        for position, cell in enumerate(values):
            if cell == "#REF!":
                sheet.row(row).set_cell_error(position, cell)
            elif isinstance(cell, datetime.date):
                sheet.write(row, position, cell, xlwt.easyxf(num_format_str="d-mmm"))
            else:
                sheet.write(row, position, cell)
    book.save(stream)
    return stream.getvalue()


def ods(cells, repeats=1):
    def spelled(cell):
        if cell == "#REF!":
            kind = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        elif isinstance(cell, datetime.date):
            kind = f'office:value-type="date" office:date-value="{cell}"'
        else:
            kind = (
                'office:value-type="string"'
                if isinstance(cell, str)
                else f'office:value-type="float" office:value="{cell}"'
            )
        return f"<table:table-cell {kind}><text:p>{cell}</text:p></table:table-cell>" if cell else "<table:table-cell/>"

    padding = '<table:table-cell table:number-columns-repeated="16000"/>'
    row = '<table:table-row table:number-rows-repeated="{}">{}</table:table-row>'
    body = "".join(row.format(repeats, "".join(map(spelled, each)) + padding) for each in cells)
    spaces = [
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    ]
    spaces.append('xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"')
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {' '.join(spaces)}><office:body><office:spreadsheet>"
            f'<table:table table:name="Sheet 1">{body}{row.format(1_048_000, padding)}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return stream.getvalue()


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_each_kind_of_workbook(write):
    design = table(write([["Girders"], [], HEADINGS, [101, "1'-4\"", 1.125], ["007", 20, None]]), "book")
    assert rows(design) == {("101", "1"): {"h": 16, "M_u": 1.125 * KIP_FT}, ("007", "1"): {"h": 20}}
    assert str(design.locate(0, "M_u")) == "book:Sheet 1!C4"


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_errors_and_dates_are_refused_by_address(write):
    date, error = refusals(write([HEADINGS, ["B1", datetime.date(2026, 3, 4), 5], ["B2", 20, "#REF!"]]), "book")
    assert date.startswith("book:Sheet 1!B2: ") and "date '2026-03-04'" in date
    assert error.startswith("book:Sheet 1!C3: ") and "#REF!" in error


@pytest.mark.parametrize("write", [xlsx, xls, ods])
def test_a_damaged_workbook_is_refused(write):
    assert "damaged" in refusal(write([HEADINGS, ["B1", 20, 5]])[:600], "book")


def test_formulas_need_a_saved_result():
    assert "no saved result" in refusal(xlsx([HEADINGS, ["B1", 20, "=2*3"]]), "book")
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        for row, result in enumerate([6, "#DIV/0!", 0], 1):
            sheet.write_row(row, 0, [f"B{row}", 20])
            sheet.write_formula(row, 2, "=2*3", None, result)
    error, never_calculated = refusals(stream.getvalue(), "book")
    assert "C3" in error and "#DIV/0!" in error
    assert "C4" in never_calculated and "no saved result" in never_calculated


def test_sheets_are_joined_by_id_and_the_others_are_listed():
    def hide(book):
        book["Old"].sheet_state = "hidden"

    sheets = {
        "Notes": [["Issued for permit"]],
        "Beams": [["id", "h (in)"], ["B1", 20]],
        "Wall schedule": [["id", "h (in)"], ["W1", 8]],
        "Loads": [["id", "case", "V_u (kip)"], ["B1", "a", 1], ["B1", "b", 2]],
        "Old": [["id", "h (in)"], ["B1", 18]],
    }
    design = table(workbook(sheets, hide), "book.xlsx")
    assert rows(design) == {
        ("B1", "a"): {"type": "beam", "h": 20, "V_u": 1000},
        ("B1", "b"): {"type": "beam", "h": 20, "V_u": 2000},
        ("W1", "1"): {"type": "wall", "h": 8},
    }
    assert all(any(name in notice for notice in design.notices) for name in ("Notes", "Old", "type wall"))


def test_one_id_described_on_two_sheets_is_a_duplicate():
    sheets = {"L2": [HEADINGS, ["B1", 20, 5]], "L3": [HEADINGS, ["B1", 20, None]]}
    assert "duplicate id is also in L2!A2" in refusal(workbook(sheets), "book.xlsx")
    assert table(workbook(sheets), "book.xlsx", mapping="sheets: {L3: ignore}").ids == ["B1"]


def test_merged_cells_speak_for_each_row():
    def merge(book):
        for cells in ("A1:A2", "B1:B2", "C1:C2", "D1:D2", "B3:B4"):
            book["S"].merge_cells(cells)

    cells = [["id", "bars", "type", "fiber", "h"], [None] * 4 + ["in"], ["B1", "3 #8", "beam", None, 20], ["B2"]]
    design = table(workbook({"S": cells}, merge), "book.xlsx")
    assert (column(design, "bars"), column(design, "h")) == (["3 #8", "3 #8"], [20, None])


def test_a_fraction_under_a_percent_heading_is_not_guessed():
    assert "0.2 % or 20 %" in refusal(xlsx([["id", "sustained_live (%)"], ["B1", 0.2]]), "book")


def test_limits(monkeypatch):
    def stray(book):
        book["S"]["XFD1048576"] = 1

    ordinary = xlsx([HEADINGS, ["B1", 20, 5]])
    assert "stray cells" in refusal(workbook({"S": [HEADINGS]}, stray), "book")
    assert "rows" in refusal(ods([HEADINGS], repeats=10**9), "book")
    assert "rows" in refusal("id,h\n" + "\n" * files.MAX_ROWS)
    monkeypatch.setattr(workbooks, "MAX_UNPACKED_BYTES", 1000)
    assert "unpacks to over" in refusal(ordinary, "book")
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 1000)
    assert "the file is over" in refusal(ordinary, "book")


def test_a_sheet_of_loads_is_never_passed_over():
    sheets = {"Beams": [HEADINGS, ["B1", 20, 5]], "Wind": [["Girder ref", "Vu"], [None, "kip"], ["B1", 9]]}
    assert "Wind!row 1: these headings name no id" in refusal(workbook(sheets), "book.xlsx")
