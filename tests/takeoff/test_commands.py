"""From a package to a draft, and from the confirmed design back to the package."""

import hashlib
import io
import json
import re
from pathlib import Path

import pypdf
import pypdfium2
import pytest
import yaml
from reportlab.lib.pdfencrypt import StandardEncryption

import frpcheck
from frpcheck.cli.main import main
from frpcheck.reading.files.source import Upload
from frpcheck.reporting.options import Listed, ReportOptions, Review
from frpcheck.takeoff import submittal as limits
from frpcheck.takeoff.markup import marked_up
from frpcheck.takeoff.submittal import open_submittal
from support.packages import ONE_SLIP, annotations_in, printed

PACKAGE = printed(*ONE_SLIP)
BEAM = {
    **{"id": "B1", "type": "beam", "fiber": "glass", "exposure": "interior", "f_c": "4000 psi", "E_f": "6500 ksi"},
    **{"f_fu_star": "100 ksi", "b": "12 in", "h": "20 in", "cover": "1.5 in", "bars": "4 #8", "M_u": "120 kip-ft"},
    **{"stirrups": "#4 @ 6 in", "claimed": {"a": "4.04 in", "M_n": "242.8 kip-ft", "phi_M_n": "157.8 kip-ft"}},
    "seen_on": {"a": 3, "M_n": 3, "phi_M_n": 3, "bars": 2},
}
MARK_UP = ("check", "design.json", "--submittal", "calcs.pdf", "--markup", "marked.pdf")


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("calcs.pdf").write_bytes(PACKAGE)
    design(BEAM)

    def command(*arguments):
        with pytest.raises(SystemExit) as stop:
            main(list(arguments))
        return stop.value.code, *capsys.readouterr()

    return command


def design(*members):
    Path("design.json").write_text(json.dumps({"format": 1, "members": members}))


def highlights(pdf=None):
    found = annotations_in(pdf or Path("marked.pdf").read_bytes())
    return [(page, covered, note["/Contents"]) for page, note, covered in found if note["/Subtype"] == "/Highlight"]


def test_each_proposal_gives_the_page_and_the_box_where_it_is_printed(run):
    code, out, _ = run("takeoff", "calcs.pdf", "--pages", "3", "--format", "json")
    figures, text = json.loads(out)["figures"], pypdfium2.PdfDocument(PACKAGE)[2].get_textpage()
    assert (code, [each["field"] for each in figures]) == (0, ["f_f", "a", "M_n", "phi_M_n", "M_u"])
    assert all((each["page"], text.get_text_bounded(*each["box"]).strip()) == (3, each["value"]) for each in figures)


def test_a_draft_holds_no_figure_until_it_is_confirmed_and_then_leads_to_the_slip(run):
    assert run("takeoff", "calcs.pdf", "-o", "draft.yaml")[0] == 0
    draft = Path("draft.yaml").read_text("utf-8")
    assert yaml.safe_load(draft)["members"] == [{"id": "B1", "claimed": None, "seen_on": None}]
    assert run("check", "draft.yaml")[0] == 3
    Path("draft.yaml").write_text(re.sub(r"(?m)^( +)# ", r"\1", draft), "utf-8")
    run("check", "draft.yaml", *MARK_UP[2:], "--letter", "letter.txt")
    ((page, covered, note),) = highlights()
    assert (page, covered) == (3, "242.8 kip-ft")
    assert re.search(r"computes to 212\.\d kip-ft", note) and "ACI 440.1R" in note
    letter = " ".join(Path("letter.txt").read_text("utf-8").split())
    assert f" {note.partition(',')[0]}" in letter and "page 3" in letter
    code, _, said = run("takeoff", "calcs.pdf", "-o", "draft.yaml")
    assert code == 2 and "left as it is" in said


def test_the_submitters_bytes_stay_and_every_annotation_draws_itself(run):
    _, out, _ = run(*MARK_UP, "--format", "json")
    marked = Path("marked.pdf").read_bytes()
    assert marked.startswith(PACKAGE)
    assert [covered for _, covered, _ in highlights()] == ["242.8 kip-ft"]
    assert all(note["/AP"]["/N"].get_data() for _, note, _ in annotations_in(marked))
    source = {"role": "submittal", "name": "calcs.pdf", "sha256": hashlib.sha256(PACKAGE).hexdigest()}
    assert source in json.loads(out)["sources"]


def test_a_second_review_keeps_the_first_ones_notes(run):
    run(*MARK_UP)
    once = len(list(annotations_in(Path("marked.pdf").replace("calcs.pdf").read_bytes())))
    run(*MARK_UP)
    assert len(list(annotations_in(Path("marked.pdf").read_bytes()))) == 2 * once


@pytest.mark.parametrize("rotation", [90, 180, 270])
def test_a_turned_page_is_read_and_marked(run, rotation):
    Path("calcs.pdf").write_bytes(printed(*(page.strip() for page in ONE_SLIP), rotation=rotation))
    run(*MARK_UP)
    assert [each[:2] for each in highlights()] == [(3, "242.8 kip-ft")]


def test_a_failed_check_is_marked_at_its_own_figure(run):
    design({**BEAM, "M_u": "150 kip-ft", "claimed": {}, "seen_on": {"M_u": {"page": 2, "box": [85, 638, 135, 651]}}})
    assert run(*MARK_UP)[0] == 1
    assert any(page == 2 and "Flexural strength" in note for page, _, note in highlights())


def test_a_check_is_marked_at_the_bars_behind_it_and_not_at_what_selects_its_rule(run):
    Path("calcs.pdf").write_bytes(printed("Member type: beam\nb = 12 in\nUse 7 #8 bars"))
    design({**BEAM, "bars": "7 #8", "claimed": {}, "seen_on": {"type": 1, "bars": 1}})
    run(*MARK_UP)
    assert [covered for _, covered, note in highlights() if "Clear spacing" in note] == ["7 #8"]


def test_nothing_is_highlighted_where_the_place_is_in_doubt(run):
    Path("calcs.pdf").write_bytes(printed("", "", "One is 242.8 kip-ft, and so is the other: 242.8 kip-ft"))
    design(BEAM, {**BEAM, "id": "B2", "seen_on": {}}, {**BEAM, "id": "B3", "seen_on": {"M_n": 2}})
    run(*MARK_UP)
    notes = annotations_in(Path("marked.pdf").read_bytes())
    assert highlights() == []
    assert [page for page, note, _ in notes if "Submitted as 242.8" in note["/Contents"]] == [1, 2, 3]


def test_the_notes_take_the_reviewers_numbers_and_leave_out_what_is_withheld(lexicon):
    result = frpcheck.check({"members": [BEAM]})
    with open_submittal(Upload("calcs.pdf", PACKAGE)) as submittal:
        numbered, withheld = (
            marked_up(result, ReportOptions(review=Review([entry])), submittal, lexicon.vocabulary)
            for entry in (Listed("claim:M_n", 41), Listed("claim:M_n", 41, withheld=True))
        )
    assert highlights(numbered)[0][2].startswith("41. ")
    assert highlights(withheld) == []


def test_a_page_without_text_is_named(run):
    Path("calcs.pdf").write_bytes(printed("b = 12 in", "", ""))
    code, out, said = run("takeoff", "calcs.pdf", "--format", "json")
    assert (code, json.loads(out)["pages_without_text"]) == (0, [2, 3]) and "no text on pages 2-3" in said


def test_a_signature_is_spoken_of(run):
    assert "signed" not in run(*MARK_UP)[2]
    writer = pypdf.PdfWriter(io.BytesIO(PACKAGE), incremental=True)
    signature = pypdf.generic.read_object(io.BytesIO(b"<</Type/Sig/ByteRange [0 9 19 9]/Contents<00>>>"), None)
    writer.root_object[pypdf.generic.NameObject("/Perms")] = signature
    writer.write("calcs.pdf")
    assert "digitally signed" in run(*MARK_UP)[2]


def test_the_packages_text_stays_text(run):
    Path("calcs.pdf").write_bytes(printed("b = 12 in \x1b[2J \rwaivers: {}"))
    _, out, _ = run("takeoff", "calcs.pdf")
    run("takeoff", "calcs.pdf", "-o", "draft.yaml")
    assert "12 in" in out and "\x1b" not in out
    assert list(yaml.safe_load(Path("draft.yaml").read_text("utf-8"))) == ["format", "units", "members"]


def test_an_outside_packs_field_is_found_by_its_symbol_and_its_label(run):
    Path("pack").mkdir()
    Path("pack/pack.yaml").write_text("{id: quay, title: Quay, edition: '1', kind: amendment}")
    Path("pack/rules.yaml").write_text(
        "quantities: {splash: {label: Splash zone height, symbol: z_sp, dimension: distance, input: true}}"
    )
    Path("calcs.pdf").write_bytes(printed("zsp = 3 ft\nHeight of the splash zone: 4 ft"))
    _, out, said = run("takeoff", "calcs.pdf", "--rules", "pack", "--format", "json")
    assert [each["field"] for each in json.loads(out or said)["figures"]] == ["splash", "splash"]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "not a PDF"),
        (b"%PDF-1.7\nnothing more", "damaged"),
        (PACKAGE[: len(PACKAGE) * 3 // 4], "damaged"),
        (printed("b = 12 in", encrypt="secret"), "password"),
    ],
    ids=["empty", "hollow", "cut short", "locked"],
)
def test_an_unusable_pdf_is_refused_and_nothing_is_written(run, content, words):
    Path("calcs.pdf").write_bytes(content)
    for arguments in (("takeoff", "calcs.pdf", "-o", "draft.yaml"), (*MARK_UP, "-o", "report.html")):
        code, _, said = run(*arguments)
        assert code == 2 and said.startswith("calcs.pdf: ") and words in said
    assert sorted(path.name for path in Path().iterdir()) == ["calcs.pdf", "design.json"]


def test_a_pdf_that_is_only_locked_against_changes_is_read_but_not_marked(run):
    Path("calcs.pdf").write_bytes(printed(*ONE_SLIP, encrypt=StandardEncryption("", "owner", canAnnotate=0)))
    assert "242.8 kip-ft" in run("takeoff", "calcs.pdf")[1]
    code, _, said = run(*MARK_UP)
    assert code == 2 and "locked against changes" in said


@pytest.mark.parametrize(("limit", "most"), [("MOST_PAGES", 3), ("MOST_BYTES", len(PACKAGE))])
def test_a_limit_holds_from_both_sides(run, monkeypatch, limit, most):
    monkeypatch.setattr(limits, limit, most)
    assert run("takeoff", "calcs.pdf")[0] == 0
    monkeypatch.setattr(limits, limit, most - 1)
    code, _, said = run("takeoff", "calcs.pdf")
    assert code == 2 and "limit" in said


def test_a_page_that_takes_too_long_is_refused_and_the_next_is_read(monkeypatch):
    with open_submittal(Upload("calcs.pdf", PACKAGE)) as submittal:
        with monkeypatch.context() as hurried, pytest.raises(frpcheck.InputError, match="page 2 cannot be read"):
            hurried.setattr(limits, "SECONDS_FOR_A_PAGE", 1e-5)
            submittal.picture(2, 3000)
        assert submittal.text(3).glyphs


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("takeoff", "calcs.pdf", "--pages", "2-4"), "no page 4"),
        (("takeoff", "calcs.pdf", "--pages", "3-2"), "does not name pages"),
        (("takeoff", "calcs.pdf", "--pages", "0"), "does not name pages"),
        (("takeoff", "calcs.pdf", "-o", "calcs.pdf"), ".yaml"),
        (("check", "design.json", "--markup", "marked.pdf"), "--submittal"),
        ((*MARK_UP[:-1], "calcs.pdf"), "one of the input files"),
        ((*MARK_UP, "-o", "marked.pdf"), "its own name"),
    ],
)
def test_a_mistaken_option_is_refused(run, arguments, words):
    code, _, said = run(*arguments)
    assert (code, Path("calcs.pdf").read_bytes()) == (2, PACKAGE) and words in said


def test_a_place_past_the_last_page_is_refused(run):
    design({**BEAM, "seen_on": {"M_n": 4}})
    code, _, said = run(*MARK_UP)
    assert code == 2 and "B1" in said and "M_n on page 4" in said
