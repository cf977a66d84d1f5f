"""Checks a submission, and gives a row for each member. A member with a faulty entry does not hold up the rest."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from frpcheck.api import evaluate_files
from frpcheck.basics.errors import InputError, Problem
from frpcheck.reading.text import quoted
from frpcheck.reporting.content.disagreements import weight_of
from frpcheck.reporting.wording import ratio_text
from frpcheck.results.build import build_result
from frpcheck.results.model import Member, Result
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json, Submission

MOST_PROBLEMS = 50
_PLACES = {"design": "", "decisions": "Decisions"}
"""What reading calls a design and decisions that came from no file."""


class Checked(NamedTuple):
    result: Result | None
    """Of the members that could be checked."""
    rows: list[Json]


def check_members(submission: Submission, book: Rulebook) -> Checked:
    faults: dict[str, list[Problem]] = defaultdict(list)
    sound, rows, result = submission, dict[str, Json](), None
    while result is None and sound.ids:
        decisions, places = sound.narrowed_decisions()
        try:
            result = build_result(evaluate_files(sound.design, decisions=decisions, rules=book))
        except InputError as error:
            ids = set(sound.ids)
            if general := [problem for problem in error.problems if problem.member not in ids]:
                rows = dict.fromkeys(ids, _unchecked(blocked=problems_as_json(general[:3])))
                break
            for problem in error.problems:
                faults[problem.member or ""].append(problem)
            sound = submission.without(faults)
        else:
            rows = _rows(result, places)
    for name, fields in zip(submission.ids, submission.design["members"], strict=True):
        if name in faults:
            found = faults[name][:MOST_PROBLEMS]
            rows[name] = _unchecked(problems=[{**_as_json(each), "case": _case_of(each, fields)} for each in found])
    return Checked(result, [rows[name] for name in submission.ids])


def problems_as_json(problems: Sequence[Problem]) -> list[Json]:
    more = len(problems) - MOST_PROBLEMS
    return [*map(_as_json, problems[:MOST_PROBLEMS]), *([{"message": f"And {more:,} more."}] if more > 0 else [])]


def _as_json(problem: Problem) -> Json:
    file, line, cell = problem.place.file, problem.place.line, problem.place.cell
    within = f", cell {cell}" if cell else f", line {line}" if line else ""
    place = _PLACES.get(file, file + within)
    return {"place": place, "member": problem.member, "field": problem.field, "message": without_flags(problem.message)}


def without_flags(message: str) -> str:
    """Messages name a command-line flag in brackets, which means nothing to a reader of the page."""
    return re.sub(r" \(--[a-z]+\)", "", message)


def _case_of(problem: Problem, fields: Mapping[str, Any]) -> int | None:
    """The load case whose entry the message quotes. Without a file there is no line to tell by."""
    loads = fields.get("loads")
    cases = enumerate(loads if isinstance(loads, list) else ())
    typed = {at: str(case[problem.field]) for at, case in cases if isinstance(case, dict) and problem.field in case}
    return next((at for at, text in typed.items() if quoted(text) in problem.message), None)


def _unchecked(**why: object) -> Json:
    return {"status": "unchecked", "open": [], "missing": [], "questions": [], "decided": [], **why}


def _rows(result: Result, places: Sequence[int]) -> dict[str, Json]:
    decided = defaultdict(list)
    for place, decision in zip(places, result.decisions, strict=True):
        for name in decision.members:
            decided[name].append(place)
    return {member.id: {**_row(member), "decided": decided[member.id]} for member in result.members}


def _row(member: Member) -> Json:
    open_checks = {name: check for name, check in member.checks.items() if check.status not in ("pass", "waived")}
    is_disputed = any(check.status == "review" and check.conflicts for check in open_checks.values())
    conflicts = member.conflicts if is_disputed else ()
    questions = [conflict for conflict in conflicts if weight_of(member, conflict) == "open"]
    return {
        "status": member.verdict,
        "waived": member.rests_on_waivers,
        "governing": member.governing,
        "ratio": ratio_text(member.ratio),
        "open": [(name, check.status) for name, check in open_checks.items()],
        "missing": list(dict.fromkeys(field for check in open_checks.values() for field in check.missing)),
        "questions": [conflict.quantity for conflict in questions],
        "disputed": [name for conflict in questions for name in conflict.checks],
    }
