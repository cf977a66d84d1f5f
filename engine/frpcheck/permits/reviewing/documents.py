"""A permit's reports and letters, and its design and decisions as files for `frpcheck check`."""

import datetime
import re
from collections.abc import Iterable, Sequence

from frpcheck.basics.text import printable
from frpcheck.permits.keeping.changes import Json
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.corrections import corrections_of
from frpcheck.permits.reviewing.items import Entry
from frpcheck.permits.reviewing.standing import CHANGED
from frpcheck.permits.reviewing.submission import submission_of
from frpcheck.reading.editable import design_as_yaml
from frpcheck.reading.text import one_line
from frpcheck.reporting.options import Listed, ReportOptions, Review
from frpcheck.rulebook.book import Rulebook


def cycle_of(permit: Permit) -> int:
    """The reviewer may call it another, as when the first cycles were reviewed on paper."""
    return int(permit.letter.get("cycle", permit.cycle.number))


def file_name(permit: Permit, ending: str) -> str:
    words = re.findall(r"[^\W_]+", f"{permit.project.get('permit', '')} {permit.name}".lower())
    return f"{'-'.join(words)[:60] or 'permit'}{ending}"


def report_options(permit: Permit, entries: Sequence[Entry]) -> ReportOptions:
    letter = permit.letter
    present = {entry.key for entry in entries}
    # An item that is gone keeps its number from being given out again.
    retired = [
        Listed(key, item["number"]) for key, item in permit.items.items() if key not in present and "number" in item
    ]
    review = Review(
        items=[*(entry.as_listed() for entry in entries), *retired],
        reviewer=letter.get("reviewer", ""),
        cycle=cycle_of(permit),
        letterhead=list(filter(None, map(one_line, letter.get("letterhead", "").splitlines()))),
    )
    date = datetime.date.fromisoformat(letter["date"]) if "date" in letter else datetime.date.today()
    return ReportOptions(date=date, review=review)


def commented_design(design: Json, notices: Iterable[str], *, is_changed: bool) -> bytes:
    """A changed design says so among its project's details, so that it cannot be signed as the submittal."""
    fields = {**design, "project": {**design.get("project", {}), **CHANGED}} if is_changed else design
    comments = "".join(f"# {printable(one_line(notice))}\n" for notice in notices)
    return (comments + design_as_yaml(fields)).encode()


def design_file(permit: Permit, book: Rulebook) -> bytes:
    corrections = corrections_of(permit.cycle, book)
    notices = [*corrections, *permit.cycle.notices]
    return commented_design(submission_of(permit).design, notices, is_changed=bool(corrections))


def decisions_file(permit: Permit) -> bytes:
    return design_as_yaml(submission_of(permit).narrowed_decisions()[0]).encode()
