"""What the HTML and PDF reports and the letter say."""

import re
from collections import Counter

import pytest

import frpcheck
from frpcheck.language.layout import as_text
from frpcheck.reporting.content.coverage import MOST_ROWS, MOST_SHEETS, MOST_WORKED_IN_FULL
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.formats.pdf import MOST_MEMBERS
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.render import render
from support.reports import HOSTILE, Page, beam, pdf_pages, squeezed
from support.toy import toy_check


def words(result, name, **options):
    content = render(result, name, ReportOptions(**options))
    text = "".join(pdf_pages(content)) if name == "pdf" else Page(content).text if name == "html" else content.decode()
    return squeezed(text)


def test_the_first_page_has_what_an_official_signs(example):
    result = example
    first = squeezed(pdf_pages(render(result, "pdf", ReportOptions(Detail.SUMMARY)))[0])
    wanted = [
        "Harbor Street Clinic",
        "B-1042",
        "does not comply",
        "ACI 440.1R",
        "2015",
        "DECISIONS NEEDED",
        "Signature",
    ]
    assert [text for text in (*wanted, *(m.id for m in result.members)) if squeezed(text) not in first] == []


def test_long_names_leave_the_signature_on_the_first_page(book):
    result = toy_check(book, *(beam(f"{'LEVEL03_GRID_AA_' * 6}{number}", 99) for number in range(10)))
    first = squeezed(pdf_pages(render(result, "pdf", ReportOptions(Detail.SUMMARY)))[0])
    assert first.count("Bending") == 10
    assert "Buildingofficial" in first


def test_corrections_are_numbered_worst_first_then_missing_then_decisions(result):
    corrections = Report(result, ReportOptions()).corrections
    (bending,), (missing,) = corrections.failures, corrections.missing
    assert [item.number for item in (bending, missing, *corrections.reviews)] == [1, 2, 3]
    assert [(line.member, line.figures.excess) for line in bending.lines] == [
        (HOSTILE, "100%"),
        ("FAILS", "20%"),
        ("CLOSE", "0.04%"),
        ("DISPUTED", ""),
    ]
    assert bending.clauses == "code Eq. (2.3), with the strength from code Eq. (2.2)"
    assert (missing.field, missing.members, missing.checks) == ("b", ["LACKING"], ["Width of web"])
    assert (bending.undecided, bending.questions) == (["DISPUTED"], ["Which factor was used?"])


@pytest.mark.parametrize("name", ["pdf", "html", "text"])
def test_the_letter_has_the_corrections_and_no_working(result, name):
    text = words(result, name, letter=True, suggestions={"FAILS": ["Make h 12 in."]})
    for wanted in ("To the designer", "84 kip-ft", "Deepen it.", "LACKING", "Make h 12 in.", "Fire is not checked."):
        assert squeezed(wanted) in text
    assert "Bondcoefficient" not in text


@pytest.mark.parametrize(("name", "letter"), [("csv", True), ("docx", False)])
def test_a_document_is_refused_in_a_format_that_it_does_not_have(result, name, letter):
    with pytest.raises(frpcheck.InputError, match=f"cannot be {name}. Use"):
        render(result, name, ReportOptions(letter=letter))


def test_conflicts_that_change_a_status_lead_and_show_both_results(result):
    report = Report(result, ReportOptions())
    (conflict,) = report.conflicts
    assert (conflict.quantity, conflict.weight) == ("toy_factor", "open")
    assert [quiet.quantity for quiet in report.quiet_conflicts] == ["toy_spacing"]
    sides, ((members, cells),), _ = conflict.comparisons[0]
    assert [(side.role, side.says) for side in sides] == [("Governs", "Gives 0.85."), ("Also binds", "Gives 0.7.")]
    assert members == ["DISPUTED"]
    # 77 kip-ft against 85 and against 70
    assert [(cell.value, *cell.effects) for cell in cells] == [
        ("0.85", ("Bending", "pass", "0.91")),
        ("0.7", ("Bending", "fail", "1.10")),
    ]


def test_a_ruling_settles_a_conflict(book):
    ruling = {"quantity": "toy_factor", "use": "maker", "by": "The department", "reason": "Tests were submitted."}
    result = toy_check(book, beam("B", 77, product="maker"), decisions={"rulings": [ruling]})
    assert [conflict.weight for conflict in Report(result, ReportOptions()).conflicts] == ["settled"]
    assert squeezed("maker governs the toy factor.Tests were submitted.") in words(result, "html")


@pytest.mark.parametrize("name", ["html", "pdf"])
def test_one_conflict_across_200_members_is_explained_once(book, name):
    members = [beam(f"W{number}x", 71 + number / 20, product="maker") for number in range(200)]
    text = words(toy_check(book, *members), name, detail=Detail.SUMMARY)
    assert text.count("Itscaleseverystrength.") == text.count("Gives0.85.") == 1
    assert all(f"W{number}x" in text for number in range(200))


def test_the_audit_shows_the_slip_and_what_follows_from_it(result):
    (audit,) = Report(result, ReportOptions()).audits
    assert [(row.quantity, row.computed, row.difference, row.finding) for row in audit.rows] == [
        ("toy_arm", "10 in", "+20%", "Error starts here"),
        ("toy_strength", "70 kip-ft", "+20%", "Follows"),
    ]
    for name in ("html", "pdf", "text"):
        assert "Theerrorcarriesintothetoystrength." in words(result, name)


@pytest.mark.parametrize("name", ["html", "pdf"])
def test_standing_assumptions_checklist_and_hashes_are_printed(result, name):
    text = words(result, name)
    hashes = [source.sha256 for source in (*result.sources, *result.documents.values())]
    for wanted in ("code §2.1 assumption", "The code gives no arm.", "Bond coefficient", "Store the bars", *hashes):
        assert squeezed(wanted) in text


@pytest.mark.parametrize("detail", [Detail.SUMMARY, Detail.CHECKS, Detail.FULL])
def test_every_link_leads_somewhere_in_the_file(result, example, detail):
    for checked in (result, example):
        page = Page(render(checked, "html", ReportOptions(detail)))
        assert [name for name, times in Counter(page.ids).items() if times > 1] == []
        assert {link.removeprefix("#") for link in page.links} - {*page.ids} == {"data:,"}


def test_each_quantity_is_shown_once_and_before_it_is_used(example):
    for sheet in Report(example, ReportOptions()).sheets:
        shown = {entry.anchor for entry in (*sheet.inputs, *sheet.assumptions, *(sheet.cases or [[]])[0])}
        assert all(row.worked for row in sheet.checks if row.figures.ratio or row.check.status != "pass")
        for step in (step for row in sheet.working for step in row.worked.steps):
            assert step.anchor not in shown
            assert shown >= set(step.links.values())
            shown.add(step.anchor)


def test_a_step_says_why_its_equation_was_taken(example):
    sheet = next(Report(example, ReportOptions()).sheets)
    steps = {step.anchor: step for row in sheet.working for step in row.worked.steps}
    grounds = {name: [as_text(ground.forms[0]) for ground in steps[f"m1-{name}"].grounds] for name in ("C_E", "phi")}
    # B1 has 1.23 times the balanced ratio, so it lies past the first case of the strength reduction factor.
    assert grounds == {"C_E": ["fiber is glass", "exposure is interior"], "phi": ["ρ_f > ρ_fb", "ρ_f < 1.4 · ρ_fb"]}


@pytest.mark.parametrize(
    ("width", "moment", "governing"),
    [(27, 35, "toy.width"), (28, 35, "toy.bending"), (28.01, 35, "toy.width"), (27, 70, "toy.bending")],
)
def test_a_detail_that_just_meets_its_limit_does_not_govern(book, width, moment, governing):
    (member,) = toy_check(book, beam("B", moment, b=f"{width} in")).members  # the limit is 28 in.
    assert (member.governing, member.ratio) == (governing, member.checks[governing].ratio)


def test_a_large_job_names_every_failure_and_says_what_it_left_out(book):
    count = MOST_SHEETS + 60
    result = toy_check(book, *(beam(f"B{number}x", 50 + number) for number in range(count)))
    report, failing = Report(result, ReportOptions()), [f"B{number}x" for number in range(21, count)]
    assert len(report.corrections.failures[0].lines) == MOST_ROWS
    assert [row.id for row in report.members if row.items == [1]] == failing
    assert list(report.anchors) == failing[-10:]
    for name in ("html", "pdf"):
        text = words(result, name)
        assert "atfulldetail" in text
        assert "other110members" in text
    for name in ("html", "pdf", "text"):
        assert set(re.findall(r"B\d+x", words(result, name, letter=True))) >= set(failing)
    assert Report(result, ReportOptions(Detail.FULL)).omitted == ""


@pytest.mark.parametrize(("count", "is_whole"), [(MOST_WORKED_IN_FULL, True), (MOST_WORKED_IN_FULL + 1, False)])
def test_a_small_job_is_worked_in_full(book, count, is_whole):
    report = Report(toy_check(book, *(beam(f"B{number}", 9) for number in range(count))), ReportOptions())
    assert all(len(sheet.working) == 2 for sheet in report.sheets) == is_whole == (not report.omitted)


def test_a_pdf_too_large_for_memory_is_refused(book):
    result = toy_check(book, *(beam(f"B{number}", number) for number in range(MOST_MEMBERS[Detail.FULL] + 1)))
    with pytest.raises(frpcheck.InputError, match=r"Write \.html"):
        render(result, "pdf", ReportOptions(Detail.FULL))


def test_the_terminal_summary_stays_short(book):
    result = toy_check(book, *(beam(f"B{number}", number / 10) for number in range(1000)))
    lines = render(result, "text").decode().splitlines()
    assert len(lines) < 50
    assert next(line for line in lines if line.startswith("B")).startswith("B999 ")
    assert "Of 1,000 members, 299 fail and 701 pass." in lines[-1]
