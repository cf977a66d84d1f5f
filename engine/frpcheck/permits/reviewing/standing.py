"""Where a permit's present cycle stands: its result, with what could not be checked and what the reviewer changed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from frpcheck.api import evaluate_files
from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.evaluation.run import Evaluation
from frpcheck.permits.keeping.record import Permit
from frpcheck.permits.reviewing.corrections import corrections_of
from frpcheck.permits.reviewing.submission import Submission, attempt, submission_of
from frpcheck.reading.files.source import refusal
from frpcheck.reading.model import SourceFile
from frpcheck.results.build import build_result
from frpcheck.results.model import Result
from frpcheck.rulebook.book import Rulebook

CHANGED = {"design": "Changed in review, and not as submitted"}
"""Goes among the project's details, and so on the first page."""
_SOURCES = ("design", "forces", "mapping", "submittal")
_TYPED = "The design was entered by the reviewer from the submittal."


@dataclass(frozen=True, slots=True)
class Standing:
    submission: Submission
    evaluation: Evaluation | None
    result: Result
    """Of the members that could be checked. It never passes while another could not."""
    held: Mapping[str, Sequence[Problem]]
    """The members that could not, and why."""


def without_flags(message: str) -> str:
    """Messages name a command-line flag in brackets, which means nothing on the page or in a letter."""
    return re.sub(r" \(--[a-z]+\)", "", message)


def standing_of(permit: Permit, book: Rulebook) -> Standing:
    """Raises InputError if there is no member, or if a fault keeps them all from being checked."""
    submission, cycle = submission_of(permit), permit.cycle
    if not submission.ids:
        raise refusal("", "this permit has no members yet. Add one, or open a design.")
    tried = attempt(submission, book)
    if tried.blocked:
        raise InputError(replace(problem, place=Place("")) for problem in tried.blocked)
    result = build_result(tried.evaluation) if tried.evaluation else _of_no_member(submission, book)
    corrections = corrections_of(cycle, book)
    notices = [
        *([_TYPED] if cycle.is_typed else []),
        *(f"Corrected in review. {sentence}" for sentence in corrections),
        *map(without_flags, (*cycle.notices, *result.notices)),
    ]
    files = filter(None, map(cycle.latest, _SOURCES))
    result = replace(
        result,
        verdict="incomplete" if tried.faults and result.verdict == "pass" else result.verdict,
        unchecked=list(tried.faults),
        rests_on_waivers=result.rests_on_waivers and not tried.faults,
        project={**permit.project, **(CHANGED if corrections else {})},
        notices=list(dict.fromkeys(notices)),
        sources=[SourceFile(*file) for file in files],
    )
    return Standing(submission, tried.evaluation, result, tried.faults)


def _of_no_member(submission: Submission, book: Rulebook) -> Result:
    """A letter still has to name the documents."""
    blank = {"units": submission.design["units"], "members": [{"id": "none"}]}
    return replace(build_result(evaluate_files(blank, rules=book)), members=[], check_columns=tuple, notices=())
