"""`frpcheck conflicts`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from frpcheck.basics.text import counted
from frpcheck.cli import options
from frpcheck.cli.printing import OutputFile, Page, as_json, as_page, deliver, page_format, paragraph

if TYPE_CHECKING:
    from frpcheck.authoring.register import Entry, Register
    from frpcheck.rulebook.book import Rulebook

_MOST_LINES, _LONGEST_LINE = 8, 140
"""Of a formula that is printed in the register."""


def conflicts(file: OutputFile = None, page: Page = None, rules: options.RuleFolders = None) -> None:
    """List everything on which the documents disagree. It needs no design."""
    from frpcheck.authoring.register import as_record, register_of
    from frpcheck.authoring.templates import render
    from frpcheck.rulebook.load import load_rulebook

    wanted, book = page_format(page, file), load_rulebook(rules or ())
    register = register_of(book)
    if wanted == "markdown":
        deliver(render("conflicts.md", register=register), file)
    elif wanted == "json":
        parts = {name: [as_record(book, entry) for entry in entries] for name, entries in register._asdict().items()}
        deliver(as_json(parts), file)
    else:
        deliver(as_page(_register_lines(book, register)), file)


def _register_lines(book: "Rulebook", register: "Register") -> Iterator[str]:
    for entry in register.conflicts:
        yield from _entry_lines(book, entry)
        yield ""
    yield f"{counted(len(register.conflicts), 'conflict')}. For more on one: frpcheck rules show NAME"


def _entry_lines(book: "Rulebook", entry: "Entry") -> Iterator[str]:
    from frpcheck.authoring.rule_layout import as_lines, wording_of

    yield f"{entry.title} ({entry.quantity})"
    yield f"  Members: {entry.members}"
    for side in entry.sides:
        yield from paragraph(f"{side.pack.short_title} {side.clauses}: {side.says}", "  ", "- ")
        for rule in side.rules:
            lines = as_lines(wording_of(book, rule))
            is_short = len(lines) <= _MOST_LINES and max(map(len, lines), default=0) <= _LONGEST_LINE
            yield from (f"      {line}" for line in (lines if is_short else [f"See: frpcheck rules show {rule.id}"]))
    if entry.amendments:
        yield f"  Settled by {' and '.join(entry.amendments)}, where it applies."
    if entry.note:
        yield from paragraph(entry.note.why, "  ", "Why it matters: ")
        yield from paragraph(entry.note.ask, "  ", "Ask the designer: ")
    elif not entry.amendments:
        yield "  No note explains this yet."
