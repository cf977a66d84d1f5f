"""The letter as a reviewer arranges it, in every format, and the designer's answers read back."""

import dataclasses
import io

import docx
import openpyxl
import pytest

from frpcheck import InputError
from frpcheck.reading.model import Coverage, Sighting
from frpcheck.reporting.content.corrections import items_of
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.office.responses import RESPONSE, read_responses
from frpcheck.reporting.options import LETTER_FORMATS, Listed, ReportOptions, Review
from frpcheck.reporting.render import render
from frpcheck.results.model import Relaxation
from support.reports import HOSTILE, squeezed, text_of

BENDING, WIDTH, ARM = "check:code.bending", "missing:b", "claim:toy_arm"
REVIEW = Review(
    items=[
        Listed("own:1", 9, f"Show the laps. {HOSTILE}", "Laps", sheet="S-2"),
        Listed(BENDING, 4, "Make these deeper.", state="worse", response="They were deepened."),
        Listed(WIDTH, 2, withheld=True),
        Listed("check:gone", 1, title="Old cover", state="resolved"),
    ],
    reviewer="The reviewer",
    cycle=2,
    letterhead=["Town of Example", "1 Main Street"],
)


def letter(result, name, review=REVIEW):
    return render(result, name, ReportOptions(letter=True, review=review))


def test_the_reviewers_numbers_and_order_hold_and_a_new_item_takes_the_next_number(result):
    assert [item.key for item in items_of(result)] == [BENDING, WIDTH, ARM]
    in_letter, in_report = (
        Report(result, ReportOptions(letter=is_letter, review=REVIEW)) for is_letter in (True, False)
    )
    assert [(item.key, item.number) for item in in_letter.corrections.all] == [("own:1", 9), (BENDING, 4), (ARM, 10)]
    assert [item.number for item in in_report.corrections.all] == [9, 4, 2, 10]
    assert next(row.items for row in in_report.members if row.id == "FAILS") == [4, 10]


@pytest.mark.parametrize("name", LETTER_FORMATS)
def test_every_format_has_the_reviewers_words_and_nothing_withheld(result, name):
    text = squeezed(text_of(name, letter(dataclasses.replace(result, notices=["Column Q was not read."]), name)))
    wanted = [
        "Town of Example",
        "The reviewer",
        "Review cycle",
        f"Show the laps. {HOSTILE}",
        "S-2",
        "Make these deeper.",
    ]
    wanted += ["Eq. (2.3)", "84 kip-ft", "They were deepened.", "Item 1: Old cover", "Column Q", "Fire is not checked."]
    assert [words for words in wanted if squeezed(words) not in text] == []
    assert "worsethanbefore" in text.lower()
    assert text.index("Showthelaps.") < text.index("Makethesedeeper.")
    assert "LACKING" not in text
    assert "Deepenit." not in text


def test_withholding_every_item_does_not_make_a_pass(result):
    hidden = Review([Listed(item.key, item.number, withheld=True) for item in items_of(result)])
    text = squeezed(letter(result, "text", hidden).decode())
    assert "3fail" in text
    assert "Nocorrectionsareneeded" not in text
    assert "toyleverarm" not in text.lower()


@pytest.mark.parametrize("name", LETTER_FORMATS)
def test_a_letter_can_be_written_when_no_member_could_be_read(result, name):
    empty = dataclasses.replace(result, members=[], check_columns=tuple, verdict="incomplete", unchecked=["B4"])
    text = squeezed(text_of(name, letter(empty, name, Review([Listed("cell:B4", 1, "Retype b.")]))))
    assert "Nomembercouldbechecked." in text
    assert "Retypeb." in text


@pytest.mark.parametrize("name", ["docx", "xlsx"])
def test_the_same_letter_gives_the_same_bytes_and_no_date(result, name):
    assert letter(result, name) == letter(result, name)
    assert name == "xlsx" or docx.Document(io.BytesIO(letter(result, name))).core_properties.created is None


def answered(result, answers):
    book = openpyxl.load_workbook(io.BytesIO(letter(dataclasses.replace(result, project={"permit": "007"}), "xlsx")))
    sheet = book["Corrections"]
    heading = next(cell for row in sheet.iter_rows() for cell in row if cell.value == RESPONSE)
    for offset, answer in answers.items():
        sheet.cell(heading.row + offset, heading.column, answer)
    book.save(file := io.BytesIO())
    return file.getvalue()


def test_responses_are_read_back_by_number(result):
    responses = read_responses(answered(result, {1: "See S-2.\nAnd S-3.", 3: 12.5}), "answers.xlsx")
    assert (responses.permit, responses.by_number) == ("007", {9: "See S-2.\nAnd S-3.", 10: "12.5"})


def test_a_response_beside_no_item_is_refused_and_so_is_any_other_file(result, reports):
    with pytest.raises(InputError, match=r"answers\.xlsx:\d+: this response has no number"):
        read_responses(answered(result, {7: "Stray."}), "answers.xlsx")
    for other in (reports["xlsx"], reports["csv"], reports["xlsx"][:900], b""):
        with pytest.raises(InputError, match=r"answers\.xlsx"):
            read_responses(other, "answers.xlsx")


@pytest.mark.parametrize(("name", "is_letter"), [("text", False), ("html", False), ("xlsx", False), ("text", True)])
def test_what_qualifies_the_verdict_comes_before_the_members_and_the_items(result, name, is_letter):
    relaxed = Relaxation("toy.width", "pass", (), ("B",), False, "Town 1.1 turns a failure into a pass.")
    result = dataclasses.replace(result, relaxations=[relaxed], coverage=Coverage(6, ("A", "B")), unchecked=["B9"])
    text = squeezed(text_of(name, render(result, name, ReportOptions(letter=is_letter))))
    assert text.index("Town1.1turns") < text.index("FAILS")
    assert "B9couldnotbechecked.Thepassof1memberrestsonawaiver.Nomembercovers2ofthemodel's6frames." in text


@pytest.mark.parametrize(("name", "is_letter"), [("text", False), ("html", False), ("docx", True)])
def test_a_wrong_figure_cites_the_submittals_page(result, name, is_letter):
    result = dataclasses.replace(result, seen_on={"FAILS": {"toy_arm": Sighting(14)}})
    assert "page14ofthesubmittal" in squeezed(text_of(name, render(result, name, ReportOptions(letter=is_letter))))
