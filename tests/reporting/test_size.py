"""Large reports lose nothing, and a run that is cut short leaves nothing behind."""

import dataclasses
import io
import os
import signal
import subprocess
import sys
import tempfile

import openpyxl
import pypdf
import pytest

from frpcheck import InputError
from frpcheck.cli.main import main
from frpcheck.reporting.formats import pdf, typesetter
from frpcheck.reporting.office import sheet_writer
from frpcheck.reporting.render import render
from frpcheck.results.model import Decision
from support.reports import EXAMPLES, squeezed

ONE_BEAM = str(EXAMPLES / "submittals" / "4eq-beam-flexure.yaml")


@pytest.fixture(scope="module")
def in_parts(result):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pdf, "LONGEST_PART", 50_000)
        return render(result, "pdf")


def bookmarks(reader, outline=None):
    return [
        bookmarks(reader, mark) if isinstance(mark, list) else (mark.title, reader.get_destination_page_number(mark))
        for mark in (reader.outline if outline is None else outline)
    ]


def links(reader):
    """For each page, where each link stands and where it leads."""
    pages = {page.indirect_reference.idnum: number for number, page in enumerate(reader.pages)}
    found = []
    for page in reader.pages:
        annotations = [link.get_object() for link in page.annotations or ()]
        places = [(link["/Dest"] if "/Dest" in link else link["/A"]["/D"]).get_object() for link in annotations]
        places = [reader.named_destinations[to].dest_array if isinstance(to, str) else to for to in places]
        found.append(
            sorted((round(link["/Rect"][1]), pages[to[0].idnum]) for link, to in zip(annotations, places, strict=True))
        )
    return found


def test_a_pdf_set_in_parts_has_the_same_text_bookmarks_and_links(in_parts, reports):
    whole, joined = (pypdf.PdfReader(io.BytesIO(content), strict=True) for content in (reports["pdf"], in_parts))
    assert b"/Sheet" in in_parts
    assert [sorted(squeezed(page.extract_text())) for page in joined.pages] == [
        sorted(squeezed(page.extract_text())) for page in whole.pages
    ]
    assert bookmarks(joined) == bookmarks(whole)
    assert links(joined) == links(whole)
    assert sum(map(len, links(joined))) > 100


@pytest.mark.parametrize("is_joined", [False, True])
def test_a_pdf_keeps_the_requirements_of_pdf_a_that_joining_could_break(in_parts, reports, is_joined):
    """This is no full validation: veraPDF is not to be had from PyPI."""
    content = in_parts if is_joined else reports["pdf"]
    reader = pypdf.PdfReader(io.BytesIO(content), strict=True)
    header, comment, _ = content.split(b"\n", 2)
    assert header == b"%PDF-1.7"
    assert min(comment[1:5]) > 127
    assert len(reader.trailer["/ID"]) == 2
    assert "/Encrypt" not in reader.trailer
    metadata, (intent,) = reader.root_object["/Metadata"], reader.root_object["/OutputIntents"]
    assert b"<pdfaid:part>2</pdfaid:part>" in metadata.get_data()
    assert intent["/S"] == "/GTS_PDFA1"
    assert intent["/DestOutputProfile"].get_data()[36:40] == b"acsp"
    assert reader.metadata.title == reader.xmp_metadata.dc_title["x-default"]
    assert reader.metadata.producer == reader.xmp_metadata.pdf_producer
    objects = [reader.get_object(number) for number in reader.xref[0] if number]
    kinds = [(each.get("/Type"), each.get("/Subtype"), each) for each in objects if isinstance(each, dict)]
    descriptors = [each for kind, _, each in kinds if kind == "/FontDescriptor"]
    assert descriptors
    assert all(any(key.startswith("/FontFile") for key in each) for each in descriptors)
    assert {each["/F"] for _, subtype, each in kinds if subtype == "/Link"} == {4}  # printed, and not hidden
    assert all("/Resources" in each for _, subtype, each in kinds if subtype == "/Form")


def test_what_cannot_be_parted_is_refused_before_it_takes_the_memory(result, monkeypatch):
    monkeypatch.setattr(pdf, "LONGEST_PART", 1_000)
    monkeypatch.setattr(pdf, "LONGEST_SOURCE", 2_000)
    with pytest.raises(InputError, match=r"too much memory\. Write \.html"):
        render(result, "pdf")


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """One folder for the reports and for temporary files."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", None)
    return tmp_path


@pytest.mark.skipif(sys.platform != "linux", reason="it limits the address space")
def test_running_out_of_memory_is_exit_4_with_advice(scratch, monkeypatch, capsys):
    limit = (
        "import resource, typst; size = int(open('/proc/self/statm').read().split()[0]) * resource.getpagesize()\n"
        "resource.setrlimit(resource.RLIMIT_AS, (size + 12_000_000,) * 2)"
    )
    monkeypatch.setattr(typesetter, "_PROGRAM", limit + typesetter._PROGRAM)
    with pytest.raises(SystemExit) as stopped:
        main(["check", ONE_BEAM, "-o", "r.pdf"])
    assert stopped.value.code == 4
    assert "ran out of memory" in capsys.readouterr().err
    assert list(scratch.iterdir()) == []


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal")
@pytest.mark.parametrize(
    ("name", "during"), [("r.xlsx", "sheet_writer.Sheet.finish"), ("r.pdf", "typesetter.Typesetter.pdf")]
)
def test_a_terminated_run_leaves_no_files(scratch, name, during):
    program = (
        "import os, signal, sys\nfrom frpcheck.cli.main import main\n"
        "from frpcheck.reporting.formats import typesetter\n"
        "from frpcheck.reporting.office import sheet_writer\n"
        "def stop(*_, **__):\n    print(len(os.listdir())); signal.raise_signal(signal.SIGTERM)\n"
        f"{during} = stop\nmain(sys.argv[1:])"
    )
    run = subprocess.run(
        [sys.executable, "-c", program, "check", ONE_BEAM, "-o", name], capture_output=True, check=False
    )
    assert (run.returncode, run.stdout.strip()) == (128 + signal.SIGTERM, b"2")  # the draft, and the working folder
    assert list(scratch.iterdir()) == []


def test_a_workbook_continues_a_cell_that_excel_would_cut(result):
    members = tuple(f"LEVEL-{number}-😀-BEAM" for number in range(3000))
    waived = dataclasses.replace(result, decisions=[Decision("waiver", "toy.width", "Us", "x" * 40_000, members)])
    about = openpyxl.load_workbook(io.BytesIO(render(waived, "xlsx")))["About"]
    cells = [detail for item, detail in about.iter_rows(values_only=True) if item == "Waiver"]
    assert "".join(cells).endswith(f"{'x' * 40_000} Applies to {', '.join(members)}.")
    assert max(len(cell.encode("utf-16-le")) // 2 for cell in cells) <= 32_767 > sheet_writer.LONGEST_CELL


def test_the_workbook_has_the_permit_and_the_numbered_corrections(result):
    content = render(dataclasses.replace(result, project={"name": "Clinic", "permit": "B-7"}), "xlsx")
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert book["Summary"]["A2"].value == "Clinic, permit B-7"
    rows = [row[:3] for row in book["Corrections"].iter_rows(min_row=2, values_only=True)]
    assert rows == [(1, "fail", "Bending"), (2, "incomplete", "Width"), (3, "review", "Toy lever arm in the submittal")]
