"""A department's letterhead and templates."""

from pathlib import Path

import pytest

from frpcheck import InputError
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.render import render
from support.reports import HOSTILE, Page, pdf_pages, squeezed, text_of

RELEASED = Path(__file__).parents[1] / "formats" / "1" / "templates"
LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>'


def rendered(result, folder, name, files, **options):
    for file, content in files.items():
        (folder / file).write_bytes(content if isinstance(content, bytes) else content.encode())
    return render(result, name, ReportOptions(Detail.SUMMARY, templates=folder, **options))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_letterhead_is_a_text_file_and_a_logo(result, tmp_path, encoding):
    files = {"letterhead.txt": f"City of San José\r\n{HOSTILE}\r\n".encode(encoding), "logo.svg": LOGO}
    page = Page(rendered(result, tmp_path, "html", files))
    assert f"City of San José{HOSTILE}" in page.text
    assert any(link.startswith("data:image/svg+xml") for link in page.links)
    assert "CityofSanJosé" in squeezed(pdf_pages(rendered(result, tmp_path, "pdf", {}, letter=True))[0])


def test_a_template_can_replace_one_block_of_a_shipped_one(result, tmp_path):
    for kind in ("html", "typ"):
        own = f'{{% extends "shipped/report.{kind}.j2" %}}{{% block signature %}}Our own stamp{{% endblock %}}'
        (tmp_path / f"report.{kind}.j2").write_text(own, "utf-8")
    for text in (
        Page(rendered(result, tmp_path, "html", {})).text,
        pdf_pages(rendered(result, tmp_path, "pdf", {}))[0],
    ):
        assert "Ourownstamp" in squeezed(text)
        assert "Signature" not in text
        assert "Corrections" in text


def test_a_name_stays_text_in_a_departments_typst_markup(result, tmp_path):
    files = {"letter.typ.j2": "{% for row in report.members %}\n{{ row.id }}\n\n{% endfor %}"}
    assert squeezed(HOSTILE) in squeezed(pdf_pages(rendered(result, tmp_path, "pdf", files, letter=True))[0])


@pytest.mark.parametrize(
    ("template", "message"),
    [
        ("\n{% if %}", r"letterhead.html.j2:2: the template cannot be used"),
        ("\n\n{{ report.nmae }}", r"letterhead.html.j2:3: .*nmae"),
        ("{{ report.__class__.__mro__ }}", "unsafe"),
        ("{{ report._result.members }}", "unsafe"),
        ("{{ report.tally.clear() }}", "unsafe"),
        ('{% include "../outside.txt" %}', "there is no template ../outside.txt"),
        ('{% include "letterhead.html.j2" %}', "recursion"),
        ("{{ 1 / 0 }}", "division by zero"),
    ],
)
def test_a_faulty_template_is_refused_by_file_and_line(result, tmp_path, template, message):
    (tmp_path / "outside.txt").write_text("not for the report", "utf-8")
    (folder := tmp_path / "templates").mkdir()
    with pytest.raises(InputError, match=message):
        rendered(result, folder, "html", {"letterhead.html.j2": template})


@pytest.mark.parametrize(
    "files",
    [{"letterhead.typ.j2": "#nonsense()"}, {"letterhead.typ.j2": '#read("x.txt")', "x.txt": "x"}, {"logo.png": "no"}],
)
def test_a_pdf_that_cannot_be_set_is_an_input_error(result, tmp_path, files):
    with pytest.raises(InputError, match="the PDF cannot be set"):
        rendered(result, tmp_path, "pdf", files)


def test_a_folder_that_would_change_nothing_is_refused(result, tmp_path):
    with pytest.raises(InputError, match=r"Did you mean letterhead\.txt"):
        rendered(result, tmp_path, "html", {"leterhead.txt": "City"})


@pytest.mark.parametrize("copied", ["*", *(path.name for path in sorted(RELEASED.iterdir()))])
def test_copies_of_the_templates_of_format_1_still_work(result, tmp_path, copied):
    for path in RELEASED.glob(copied):
        (tmp_path / path.name).write_bytes(path.read_bytes())
    formats = {"html": "html", "typ": "pdf", "txt": "text"}
    for name in (name for kind, name in formats.items() if any(tmp_path.glob(f"*.{kind}.j2"))):
        options = ReportOptions(templates=tmp_path, letter=copied.startswith("letter") or name == "text")
        text = squeezed(text_of(name, render(result, name, options)))
        assert "84kip-ft" in text
        assert options.letter or "Toyfactor" in text
