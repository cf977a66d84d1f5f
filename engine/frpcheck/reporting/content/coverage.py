"""How much of each member a document shows, and the sentence that says what it left out."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from frpcheck.basics.text import counted
from frpcheck.reporting.options import Detail
from frpcheck.reporting.wording import worst_first
from frpcheck.results.model import Member, Result

MOST_WORKED_IN_FULL = 10
MOST_SHEETS = 60
WORKED_IN_A_MEDIUM_JOB = 6
SHEETS_IN_A_LARGE_JOB, WORKED_IN_A_LARGE_JOB = 10, 2
MOST_ROWS = 8
MOST_NAMES = 40
MOST_CASES_ON_PAPER = 200
WHERE_ALL_IS = "An HTML report at full detail has it all."


@dataclass(frozen=True)
class Coverage:
    sheets: dict[str, str]
    """The anchor of each member that has a sheet, by id."""
    worked: frozenset[str]
    every_check: bool
    """Otherwise only the governing check, and those that do not pass, are worked."""
    most_rows: int | None
    """In a table of the members that one finding concerns. Some more are named after it."""
    omitted: str
    most_cases: int | None = MOST_ROWS
    """In a member's table of load cases."""

    @cached_property
    def sharing(self) -> dict[str, list[str]]:
        """The members of each sheet, by its anchor."""
        members = defaultdict(list)
        for name, anchor in self.sheets.items():
            members[anchor].append(name)
        return members


def coverage_of(result: Result, detail: Detail, *, is_paged: bool = False) -> Coverage:
    """On paper, the findings of a large job are abridged at any detail, since its sheets have every figure."""
    members, count = result.members, len(result.members)
    most_rows = MOST_ROWS if is_paged and count > MOST_SHEETS else None
    most_cases = MOST_CASES_ON_PAPER if is_paged else None
    if detail == Detail.FULL or (detail == Detail.AUTO and count <= MOST_WORKED_IN_FULL):
        sheets = _sheets(result, members)
        return Coverage(sheets, frozenset(sheets), True, most_rows, "", most_cases)
    if detail == Detail.CHECKS:
        omitted = f"Every check is listed, but the working of the checks is left out. {WHERE_ALL_IS}"
        return Coverage(_sheets(result, members), frozenset(), False, most_rows, omitted, most_cases)
    if detail == Detail.SUMMARY:
        omitted = f"Each member's inputs, its list of checks and their working are left out. {WHERE_ALL_IS}"
        return Coverage({}, frozenset(), False, MOST_ROWS, omitted)
    worst, is_large = worst_first(members), count > MOST_SHEETS
    sheets = _sheets(result, worst[:SHEETS_IN_A_LARGE_JOB] if is_large else worst)
    first_worked = [member.id for member in worst[: WORKED_IN_A_LARGE_JOB if is_large else WORKED_IN_A_MEDIUM_JOB]]
    anchors = {sheets[name] for name in first_worked}
    worked = frozenset(name for name, anchor in sheets.items() if anchor in anchors)
    omitted = (
        f"Every member was checked in full, but to stay readable this report shows working only for the "
        f"{len(worked)} worst, and there only for the governing check and those that do not pass."
    )
    if is_large:
        omitted += (
            f" The {len(sheets)} worst have a sheet of inputs and checks; the other "
            f"{counted(count - len(sheets), 'member')} are only listed. A workbook lists every check."
        )
    return Coverage(sheets, worked, False, MOST_ROWS, f"{omitted} {WHERE_ALL_IS}")


def _sheets(result: Result, wanted: Sequence[Member]) -> dict[str, str]:
    """Members share a sheet if it would say the same of each. A waiver or a ruling on one of them parts them."""
    ids, sheets = {member.id for member in wanted}, {}
    anchors: dict[object, str] = {}
    for place, member in enumerate(result.members, 1):
        if member.id in ids:
            rulings = tuple(member.id in made.members for made in result.decisions)
            said = repr((member.inputs, result.seen_on.get(member.id))), tuple(member.checks.items()), rulings
            sheets[member.id] = anchors.setdefault(said, f"m{place}")
    return sheets
