"""A schedule's columns such as `Mu-` and `Ms-`, turned into load cases that pull on the top bars."""

from collections.abc import Mapping
from functools import partial

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Cell, Draft, MemberDraft, Record
from frpcheck.reading.tables.headings import is_main_moment
from frpcheck.reading.text import tidy

_NOTICE = (
    "Moments in columns such as Mu- were taken as negative, whatever their sign, and checked in a hogging case. "
    "That case takes its service moments only from columns such as Ms-."
)


def hogging_cell(name: str) -> str:
    """The column's name in a record, until it is split off."""
    return f"{name}-"


def split_hogging(draft: Draft, vocabulary: Vocabulary) -> None:
    moments = {hogging_cell(name): name for name, quantity in vocabulary.quantities.items() if is_main_moment(quantity)}
    keys = moments.keys()
    members = [
        member
        for member in draft.members
        if not all(keys.isdisjoint(record.cells.keys()) for record in (member.own, *member.cases.values()))
    ]
    for member in members:
        _split(member, moments, draft)
    if members:
        draft.notices.append(_NOTICE)


def _split(member: MemberDraft, moments: Mapping[str, str], draft: Draft) -> None:
    own, cases = member.own, member.cases or {"": Record({}, member.own.locate)}
    either = {*moments, *moments.values()}
    shared = {name: cell for name, cell in own.cells.items() if name in either}
    member.own = Record({name: cell for name, cell in own.cells.items() if name not in either}, own.locate)
    member.cases = {}
    for name, case in cases.items():
        cells, title = shared | case.cells, f"{name} hogging".strip()
        sagging = {key: cell for key, cell in cells.items() if key not in moments}
        member.cases[name or "sagging"] = Record(sagging, case.locate)
        if hogging := {moments[key]: _negative(cell) for key, cell in cells.items() if key in moments}:
            if title in cases:
                message = f"the hogging moments make a case named {title}, and so does another row. Rename that one."
                draft.problems.append(Problem(cases[title].locate("case"), message, member.id, "case"))
            others = {key: cell for key, cell in cells.items() if key not in either}
            member.cases[title] = Record(others | hogging, partial(_locate, case, own))


def _negative(cell: Cell) -> Cell:
    return "-" + tidy(cell).lstrip("+- ") if isinstance(cell, str) else cell


def _locate(case: Record, own: Record, field: str) -> Place:
    key = hogging_cell(field)
    return next((record.locate(key) for record in (case, own) if key in record.cells), case.locate(field))
