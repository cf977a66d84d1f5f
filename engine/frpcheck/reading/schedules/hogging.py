"""A schedule's columns such as `Mu-` and `Ms left`, turned into load cases that pull on the top bars."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from frpcheck.basics.errors import Place, Problem
from frpcheck.reading.draft import UNDECIDED, Cell, Draft, MemberDraft, Record
from frpcheck.reading.tables.headings import is_main_moment
from frpcheck.reading.text import tidy
from frpcheck.reading.values.facts import Facts

PLACES = ("", "left", "right", "ends")
_NOTICE = (
    "Moments in columns such as Mu- or Mu left were taken as negative, whatever their sign, and checked in a hogging "
    "case. That case takes its service moments only from columns such as Ms- or Ms left."
)
_EITHER_WAY = (
    "where moments are typed with signs, a positive one at an end may sag or hog. If it hogs, type it as negative. "
    "If it sags, give it on a further row with the same id and a `case` of its own."
)
_AS_ROWS = "Give each moment, with its sign, on a row with the same id and a `case` of its own."
_NOT_ZERO = re.compile(r"[^\d]*[0.,]*[1-9]")


class _Column(NamedTuple):
    moment: str
    place: str


def hogging_cell(name: str, place: str) -> str:
    """The column's name in a record, until it is split off."""
    return f"{name} {place}" if place else f"{name}-"


def split_hogging(facts: Facts, set_type: str | None) -> None:
    """`set_type` is for the members that have none of their own."""
    draft, vocabulary = facts.draft, facts.vocabulary
    moments = [name for name, quantity in vocabulary.quantities.items() if is_main_moment(quantity)]
    columns = {hogging_cell(name, place): _Column(name, place) for name in moments for place in PLACES}
    keys = columns.keys()
    members = [
        member
        for member in draft.members
        if not all(keys.isdisjoint(record.cells.keys()) for record in _records(member))
    ]
    draft.problems += _doubtful_signs(members, columns)
    for member in members:
        kind = facts.type_of(member) or facts.read("type", str(set_type))
        if kind and not vocabulary.quantities["left_length"].concerns(str(kind)):
            draft.problems += [
                Problem(record.locate(key), f"the end of a {kind} need not hog. {_AS_ROWS}", member.id, key)
                for record in _records(member)
                for key in record.cells
                if key in columns and columns[key].place
            ]
        _split(member, columns, draft)
    if members:
        draft.notices.append(_NOTICE)


def _records(member: MemberDraft) -> tuple[Record, ...]:
    return member.own, *member.cases.values()


def _doubtful_signs(members: Sequence[MemberDraft], columns: Mapping[str, _Column]) -> list[Problem]:
    """An end moment is taken to hog only where it is negative, or where the schedule gives no signs."""
    at_ends = {key for key, column in columns.items() if column.place}
    either = at_ends | {column.moment for column in columns.values()}
    figures = [
        (member, record, key, tidy(cell)[0])
        for member in members
        for record in _records(member)
        for key, cell in record.cells.items()
        if key in either and isinstance(cell, str) and _NOT_ZERO.match(cell)
    ]
    is_signed = any(sign in "-(" or (sign == "+" and key in at_ends) for _, _, key, sign in figures)
    return [
        Problem(record.locate(key), _EITHER_WAY, member.id, key)
        for member, record, key, sign in figures
        if is_signed and key in at_ends and sign not in "-("
    ]


def _split(member: MemberDraft, columns: Mapping[str, _Column], draft: Draft) -> None:
    own, cases = member.own, member.cases or {"": Record({}, member.own.locate)}
    either = {*columns, *(column.moment for column in columns.values())}
    shared = {name: cell for name, cell in own.cells.items() if name in either}
    member.own = Record({name: cell for name, cell in own.cells.items() if name not in either}, own.locate)
    member.cases = {}
    for name, case in cases.items():
        cells = shared | case.cells
        member.cases[name or "sagging"] = Record(
            {key: cell for key, cell in cells.items() if key not in columns}, case.locate
        )
        others = {key: cell for key, cell in cells.items() if key not in either}
        for place, sources in _by_place(cells, columns).items():
            hogging = {moment: _negative(cells[key]) for moment, key in sources.items()}
            title = f"{name} hogging {place}".strip()
            if title in cases:
                message = f"the hogging moments make a case named {title}, and so does another row. Rename that one."
                draft.problems.append(Problem(cases[title].locate("case"), message, member.id, "case"))
            member.cases[title] = Record(others | hogging, partial(_locate, case, own, sources))


def _by_place(cells: Mapping[str, Cell], columns: Mapping[str, _Column]) -> dict[str, dict[str, str]]:
    """The column of each moment. One that is given for no end in particular, as Ms- beside Mu left, goes with each."""
    places: dict[str, dict[str, str]] = defaultdict(dict)
    for key in filter(columns.__contains__, cells):
        places[columns[key].place][columns[key].moment] = key
    anywhere = places.get("", {})
    if len(places) > 1 and not any(
        moment in own for moment in anywhere for own in places.values() if own is not anywhere
    ):
        return {place: anywhere | own for place, own in places.items() if place}
    return places


def _negative(cell: Cell) -> Cell:
    if not isinstance(cell, str) or cell == UNDECIDED or cell.startswith("("):
        return cell
    return "-" + tidy(cell).lstrip("+- ")


def _locate(case: Record, own: Record, sources: Mapping[str, str], field: str) -> Place:
    key = sources.get(field, "")
    return next((record.locate(key) for record in (case, own) if key in record.cells), case.locate(field))
