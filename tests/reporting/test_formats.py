"""Every format says the same thing, and users' text stays text."""

import csv
import dataclasses
import datetime
import io
import json
import re

import openpyxl
import pypdf
import pytest

from frpcheck.reporting.office import sheet_writer
from frpcheck.reporting.options import REPORT_FORMATS, Detail, Paper, ReportOptions
from frpcheck.reporting.render import render
from frpcheck.reporting.wording import PURPOSE, Wording
from support.reports import HOSTILE, Page, beam, mixed_result, pdf_pages, squeezed, text_of
from support.toy import toy_check

STATUS = "(Pass|Fail|Review|Incomplete|Waived)"


def csv_rows(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def sheet_rows(content, name):
    heading, *rows = openpyxl.load_workbook(io.BytesIO(content))[name].iter_rows(values_only=True)
    return [dict(zip(heading, row, strict=True)) for row in rows]


def statuses_in_pdf(content, result):
    """From each sheet's table of checks, which is found by its bookmark."""
    reader = pypdf.PdfReader(io.BytesIO(content))
    marks = [mark for level in reader.outline if isinstance(level, list) for mark in level if isinstance(mark, dict)]
    starts = [reader.get_destination_page_number(mark) for mark in marks]
    found = {}
    for member, mark, start, end in zip(result.members, marks, starts, [*starts[1:], None], strict=True):
        assert mark.title.endswith(member.id)
        sheet = squeezed("".join(page.extract_text() for page in reader.pages[start:end]))
        table = sheet.partition("CHECKS")[2]
        for name, check in member.checks.items():
            start_of_row = re.escape(squeezed(check.title)) + r"(?:at[0-9.]+ft)?(·.{1,160}?)?"
            source = squeezed(Wording(result).cite(check.cite))
            found[member.id, name] = re.search(f"{start_of_row}{re.escape(source)}.*?[✓✗?…–]{STATUS}", table)[2].lower()
    return found


def statuses_in_text(content, result):
    lines = iter(content.decode().partition("Governing check")[2].splitlines()[1:])
    found = {}
    for member in result.members:
        assert next(lines).startswith(member.id)
        for name, check in member.checks.items():
            line = next(lines)
            assert check.title in line
            found[member.id, name] = line.split()[0]
    return found


@pytest.mark.parametrize("design", ["made up", "example"])
def test_every_check_has_the_same_status_in_every_format(design, result, example):
    result = example if design == "example" else result
    expected = {(member.id, name): check.status for member in result.members for name, check in member.checks.items()}
    made = {name: render(result, name, ReportOptions(Detail.CHECKS)) for name in REPORT_FORMATS}
    members = json.loads(made["json"])["members"]
    assert {(m["id"], name): check["status"] for m in members for name, check in m["checks"].items()} == expected
    assert {(r["member"].removeprefix("'"), r["check"]): r["status"] for r in csv_rows(made["csv"])} == expected
    assert {(row["Member"], row["Check"]): row["Status"] for row in sheet_rows(made["xlsx"], "Checks")} == expected
    assert {key: cells[-1].lower() for key, cells in Page(made["html"]).rows.items()} == expected
    assert statuses_in_pdf(made["pdf"], result) == expected
    assert statuses_in_text(made["text"], result) == expected
    assert set(expected.values()) >= {"pass", "fail", "review"}


def test_the_made_up_design_meets_every_status(result):
    statuses = {check.status for member in result.members for check in member.checks.values()}
    assert statuses == {"pass", "fail", "review", "incomplete", "waived"}


@pytest.mark.parametrize("name", ["text", "html", "pdf", "xlsx"])
def test_a_report_says_what_it_is_for_and_what_it_did_not_check(name, result):
    text = squeezed(text_of(name, render(dataclasses.replace(result, notices=["Column Q was not read."]), name)))
    for sentence in (PURPOSE, "Fire is not checked.", "Column Q was not read.", "On sheet S-3."):
        assert squeezed(sentence) in text


@pytest.mark.parametrize("name", ["text", "html", "pdf", "xlsx"])
def test_a_hostile_name_prints_as_typed(name, result):
    project = {"name": HOSTILE, "permit": HOSTILE, HOSTILE: HOSTILE}
    hostile = dataclasses.replace(result, project=project, notices=[HOSTILE])
    content = render(hostile, name, ReportOptions(suggestions={HOSTILE: [HOSTILE]}))
    assert squeezed(text_of(name, content)).count(squeezed(HOSTILE)) >= 5
    if name == "html":
        assert Page(content).tags.count("script") == 1
    if name == "xlsx":
        book = openpyxl.load_workbook(io.BytesIO(content))
        assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"s", "n"}


@pytest.mark.parametrize("name", ["=1+1", "+1", "-1", "@SUM(A1)", "＝1", '=a,"b";=c'])
def test_csv_neutralizes_formulas(book, name):
    rows = csv_rows(render(toy_check(book, beam(name, 1)), "csv"))
    assert {row["member"] for row in rows} == {f"'{name}"}


AWKWARD = ["\\", "a\\u{41}", "*b* _c_ `d`", "// e /* f", "] ) } #", "1. g -- h...", "<r>i</r>", "{{ 7*7 }}", "j&amp;k"]


@pytest.mark.parametrize("name", ["text", "html", "pdf", "xlsx"])
def test_other_markup_stays_text(book, name):
    text = squeezed(text_of(name, render(toy_check(book, *(beam(each, 99) for each in AWKWARD)), name)))
    assert [each for each in AWKWARD if squeezed(each) not in text] == []


@pytest.mark.parametrize("name", ["text", "html", "pdf", "xlsx"])
def test_control_characters_are_spelled_out(result, name):
    text = text_of(name, render(dataclasses.replace(result, notices=["a\x1b[2Jb\u202ec"]), name))
    assert "a\\x1b[2Jb\\u202ec" in text


def test_a_name_that_the_fonts_lack_is_spelled_out_and_explained(book):
    text = squeezed(text_of("pdf", render(toy_check(book, beam("梁1", 99), beam("Балка-é", 1), beam("😀ก้", 1)), "pdf")))
    assert "[U+6881]1" in text
    assert "[U+1F600][U+0E01][U+0E49]" in text
    assert "Балка-é" in text
    assert "Unicodenumber" in text


@pytest.mark.parametrize("name", REPORT_FORMATS)
def test_the_same_input_gives_the_same_bytes(name, book, reports):
    assert render(mixed_result(book), name) == reports[name]


def test_a_date_appears_only_when_given(result, reports):
    undated = pypdf.PdfReader(io.BytesIO(reports["pdf"]), strict=True)
    assert undated.metadata.creation_date is None
    assert undated.xmp_metadata.xmp_create_date is None
    assert b"1970-01-01" not in reports["pdf"]
    options = ReportOptions(date=datetime.date(2031, 3, 4))
    assert pypdf.PdfReader(io.BytesIO(render(result, "pdf", options))).metadata.creation_date.year == 2031
    for name in ("html", "pdf", "xlsx"):
        assert "March4,2031" in squeezed(text_of(name, render(result, name, options)))
        assert not re.search(r"\d, (19|20)\d\d", text_of(name, reports[name]))


def test_the_pdf_is_archival_with_bookmarks_and_page_numbers(reports):
    reader, pages = pypdf.PdfReader(io.BytesIO(reports["pdf"])), pdf_pages(reports["pdf"])
    assert b"<pdfaid:part>2</pdfaid:part>" in reports["pdf"]
    assert {"Summary", "Corrections", "Provenance"} <= {mark.title for mark in reader.outline if isinstance(mark, dict)}
    assert all(f"Page{number}of{len(pages)}" in squeezed(page) for number, page in enumerate(pages, 1))


@pytest.mark.parametrize(("units", "paper", "width"), [("US", None, 612), ("SI", None, 595), ("US", Paper.A4, 595)])
def test_paper(book, units, paper, width):
    content = render(toy_check(book, beam("B", 1), units=units), "pdf", ReportOptions(Detail.SUMMARY, paper))
    assert round(pypdf.PdfReader(io.BytesIO(content)).pages[0].mediabox.width) == width


@pytest.mark.parametrize("name", ["text", "html", "pdf"])
def test_a_near_miss_shows_its_digits(name, reports):
    text = squeezed(text_of(name, reports[name]))
    assert "1.0004" in text
    assert name == "text" or "70.028kip-ft" in text


def test_csv_has_engineers_units(reports):
    row = next(row for row in csv_rows(reports["csv"]) if (row["member"], row["check"]) == ("CLOSE", "toy.bending"))
    assert [row[key] for key in ("demand", "capacity", "unit", "ratio")] == ["70.028", "70", "kip-ft", "1.0004"]


def test_the_workbook_has_numbers_filters_and_frozen_headers(reports):
    book = openpyxl.load_workbook(io.BytesIO(reports["xlsx"]))
    assert book.sheetnames[:4] == ["Summary", "Checks", "Conflicts", "Missing information"]
    assert all(sheet.freeze_panes and sheet.auto_filter.ref for sheet in book)
    row = next(row for row in sheet_rows(reports["xlsx"], "Checks") if row["Title"] == "Bending")
    assert [row["Demand"], row["Capacity"], row["Ratio"]] == pytest.approx([35, 70, 0.5])
    missing = sheet_rows(reports["xlsx"], "Missing information")
    assert [(row["Field"], row["Member"]) for row in missing] == [("b", "LACKING")]


def test_rows_past_the_end_of_a_sheet_go_on_to_another(result, monkeypatch):
    monkeypatch.setattr(sheet_writer, "MOST_ROWS", 12)
    content = render(result, "xlsx")
    rows = sheet_rows(content, "Checks") + sheet_rows(content, "Checks 2")
    assert len(rows) == sum(len(member.checks) for member in result.members)
