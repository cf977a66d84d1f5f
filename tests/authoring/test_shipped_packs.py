"""The shipped packs meet the standard that the tools hold other packs to."""

from pathlib import Path

import pytest

from frpcheck.authoring.lint.findings import findings, idle_notes, unexplained_overlaps
from frpcheck.authoring.testing import try_rule
from frpcheck.rulebook.load import load_draft, load_rulebook
from frpcheck.rulebook.overlap import overlaps

DOCS = Path(__file__).parents[2] / "docs"


def test_every_overlap_between_documents_has_a_note_or_an_agreement():
    found = overlaps(load_rulebook())
    assert "C_E" in found
    assert [str(problem) for problem in unexplained_overlaps(load_rulebook(), found)] == []


def test_every_note_and_agreement_has_an_overlap():
    assert [str(problem) for problem in idle_notes(load_rulebook(), overlaps(load_rulebook()))] == []


def test_lint_finds_nothing():
    assert [str(problem) for problem in findings(load_draft())] == []


def test_an_example_reaches_every_branch_and_table_row():
    book = load_rulebook()
    assert [str(problem) for rule in book.rules.values() for problem in try_rule(book, rule).unreached] == []


@pytest.mark.parametrize(("command", "page"), [("conflicts", "conflicts.md"), ("rules fields", "fields.md")])
def test_a_generated_page_is_current(run, command, page):
    run(*command.split(), "-o", page)
    is_current = Path(page).read_text("utf-8") == (DOCS / page).read_text("utf-8")
    assert is_current, f"Regenerate it: frpcheck {command} -o docs/{page}"
