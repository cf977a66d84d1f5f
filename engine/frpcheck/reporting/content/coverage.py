"""How much of each member a document shows, and the sentence that says what it left out."""

from dataclasses import dataclass

from frpcheck.basics.text import counted
from frpcheck.reporting.options import Detail
from frpcheck.reporting.wording import worst_first
from frpcheck.results.model import Result

MOST_WORKED_IN_FULL = 10
MOST_SHEETS = 60
WORKED_IN_A_MEDIUM_JOB = 6
SHEETS_IN_A_LARGE_JOB, WORKED_IN_A_LARGE_JOB = 10, 2
MOST_ROWS = 8
MOST_NAMES = 40
_HOW = (
    "The command “frpcheck explain DESIGN MEMBER CHECK” prints the working of any one check, and an HTML report made "
    "with “--detail full” has it all."
)


@dataclass(frozen=True, slots=True)
class Coverage:
    sheets: dict[str, str]
    """The anchor of each member that has a sheet, by id."""
    worked: frozenset[str]
    every_check: bool
    """Otherwise only the governing check, and those that do not pass, are worked."""
    most_rows: int | None
    """In a table of the members that one finding concerns. Some more are named after it."""
    omitted: str


def coverage_of(result: Result, detail: Detail) -> Coverage:
    members, count = result.members, len(result.members)
    anchors = {member.id: f"m{place}" for place, member in enumerate(members, 1)}
    if detail == Detail.FULL or (detail == Detail.AUTO and count <= MOST_WORKED_IN_FULL):
        return Coverage(anchors, frozenset(anchors), True, None, "")
    if detail == Detail.CHECKS:
        omitted = f"Every check is listed, but the working of the checks is left out. {_HOW}"
        return Coverage(anchors, frozenset(), False, None, omitted)
    if detail == Detail.SUMMARY:
        omitted = f"Each member's inputs, its list of checks and their working are left out. {_HOW}"
        return Coverage({}, frozenset(), False, MOST_ROWS, omitted)
    worst = [member.id for member in worst_first(members)]
    is_large = count > MOST_SHEETS
    kept = set(worst[:SHEETS_IN_A_LARGE_JOB] if is_large else worst)
    worked = frozenset(worst[: WORKED_IN_A_LARGE_JOB if is_large else WORKED_IN_A_MEDIUM_JOB])
    omitted = (
        f"Every member was checked in full, but to stay readable this report shows working only for the "
        f"{len(worked)} worst, and there only for the governing check and those that do not pass."
    )
    if is_large:
        omitted += (
            f" The {len(kept)} worst have a sheet of inputs and checks; the other "
            f"{counted(count - len(kept), 'member')} are only listed. An .xlsx or .csv report lists every check."
        )
    sheets = {name: anchor for name, anchor in anchors.items() if name in kept}
    return Coverage(sheets, worked, False, MOST_ROWS, f"{omitted} {_HOW}")
