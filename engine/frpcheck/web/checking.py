"""Checks a submission, and gives a row for each member. A member with a faulty entry does not hold up the rest."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from frpcheck.basics.errors import Problem
from frpcheck.basics.figures import format_ratio
from frpcheck.evaluation.decisions import fingerprint_of
from frpcheck.permits.reviewing.standing import without_flags
from frpcheck.permits.reviewing.submission import Submission, attempt
from frpcheck.reading.text import quoted
from frpcheck.reporting.content.corrections import Item, items_of
from frpcheck.reporting.content.disagreements import weight_of
from frpcheck.reporting.wording import Wording, ratio_text
from frpcheck.results.build import build_result
from frpcheck.results.model import STRENGTHS, Check, Member, Result
from frpcheck.review.diff.compare import OPEN
from frpcheck.rulebook.book import Rulebook
from frpcheck.web.bodies import Json

MOST_PROBLEMS = 50
_PLACES = {"design": "", "--basis": "", "decisions": "Decisions"}
"""What reading calls a design and decisions that came from no file."""


class Checked(NamedTuple):
    result: Result | None
    """Of the members that could be checked."""
    rows: list[Json]


def check_members(submission: Submission, book: Rulebook, with_figures: bool = False) -> Checked:
    """`with_figures` adds each check's ratio to the rows, and the clause of each that is open."""
    sound, evaluation, faults, blocked = attempt(submission, book)
    result = build_result(evaluation) if evaluation else None
    rows = dict.fromkeys(sound.ids, _unchecked(blocked=problems_as_json(blocked[:3])))
    if result:
        rows = _rows(result, sound.narrowed_decisions()[1], with_figures)
    for name, fields in zip(submission.ids, submission.design["members"], strict=True):
        if name in faults:
            found = faults[name][:MOST_PROBLEMS]
            rows[name] = _unchecked(problems=[{**_as_json(each), "case": _case_of(each, fields)} for each in found])
    return Checked(result, [rows[name] for name in submission.ids])


def excused(submission: Submission, check: str, book: Rulebook) -> Json:
    """What a waiver of the check on these members must record, and the checks that are open only because of it."""
    evaluation = submission.evaluate(book)
    result, design = build_result(evaluation), evaluation.design
    checks = {member.id: member.checks.get(check) for member in result.members}
    ratios = {name: float(format_ratio(each.ratio)) for name, each in checks.items() if each and each.ratio is not None}
    following = (item.follows for item in items_of(result) if isinstance(item, Item) and item.check == check)
    follows = list(dict.fromkeys(name for names in following for name in names if name != check))
    return {
        "ratios": [(name, max(ratio, 0)) for name, ratio in ratios.items()],
        "inputs": [(name, fingerprint_of(design, place)) for place, name in enumerate(design.ids)],
        "follows": follows and _still_open(follows, submission, check, book),
    }


def _still_open(names: list[str], submission: Submission, check: str, book: Rulebook) -> list[str]:
    """Those of these checks that a waiver of `check` alone would leave open."""
    waivers = [*submission.decisions["waivers"], {"check": check, "by": "Trial", "reason": "Trial"}]
    result = build_result(replace(submission, decisions={**submission.decisions, "waivers": waivers}).evaluate(book))
    left = {name for member in result.members for name, each in member.checks.items() if each.status in OPEN}
    return [name for name in names if name in left]


def problems_as_json(problems: Sequence[Problem]) -> list[Json]:
    more = len(problems) - MOST_PROBLEMS
    return [*map(_as_json, problems[:MOST_PROBLEMS]), *([{"message": f"And {more:,} more."}] if more > 0 else [])]


def _as_json(problem: Problem) -> Json:
    file, line, cell = problem.place.file, problem.place.line, problem.place.cell
    within = f", cell {cell}" if cell else f", line {line}" if line else ""
    place = _PLACES.get(file, file + within)
    return {"place": place, "member": problem.member, "field": problem.field, "message": without_flags(problem.message)}


def _case_of(problem: Problem, fields: Mapping[str, Any]) -> int | None:
    """The load case whose entry the message quotes. Without a file there is no line to tell by."""
    loads = fields.get("loads")
    cases = enumerate(loads if isinstance(loads, list) else ())
    typed = {at: str(case[problem.field]) for at, case in cases if isinstance(case, dict) and problem.field in case}
    return next((at for at, text in typed.items() if quoted(text) in problem.message), None)


def _unchecked(**why: object) -> Json:
    return {"status": "unchecked", "open": [], "missing": [], "questions": [], "decided": [], **why}


def _rows(result: Result, places: Sequence[int], with_figures: bool) -> dict[str, Json]:
    decided = defaultdict(list)
    for place, decision in zip(places, result.decisions, strict=True):
        for name in decision.members:
            decided[name].append(place)
    relaxed = defaultdict(list)
    for relaxation in result.relaxations:
        for name in relaxation.members:
            relaxed[name].append(relaxation.check)
    rows, words = {}, Wording(result)
    for member in result.members:
        checks = member.checks
        open_checks = {name: check for name, check in checks.items() if check.status not in ("pass", "waived")}
        row = rows[member.id] = {**_row(member, open_checks), "decided": decided[member.id]}
        if with_figures:
            row["checks"] = {name: (check.status, ratio_text(check.ratio)) for name, check in checks.items()}
            row["clauses"] = {name: words.cite(check.cite) for name, check in open_checks.items()}
            asks = (name for name, check in open_checks.items() if "--basis" in result.provisions[check.rule].remedy)
            row["needs_manual"] = next(asks, None)
            row["relaxed"] = relaxed.get(member.id, [])
            row["strengths"] = [name for name, check in open_checks.items() if check.dimension in STRENGTHS]
    return rows


def _row(member: Member, open_checks: Mapping[str, Check]) -> Json:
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
