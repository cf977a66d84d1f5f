"""Schedules read into a draft: a row for each member, or for each of its load cases."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import compress
from typing import NamedTuple

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import UNDECIDED, Cell, Draft, Faulty, Record
from frpcheck.reading.files.grids import Sheet, SheetCell, cell_text, spoiled
from frpcheck.reading.files.source import refusal
from frpcheck.reading.schedules.columns import ID, Column, read_columns
from frpcheck.reading.schedules.ends import end_cell, gather_end_zones
from frpcheck.reading.schedules.extremes import least_cell, split_extremes
from frpcheck.reading.schedules.finding import NO_ID, all_unknown, likeliest_table, schedule_tables
from frpcheck.reading.schedules.hogging import hogging_cell, split_hogging
from frpcheck.reading.schedules.lists import join_lists, list_table
from frpcheck.reading.schedules.members import Entry, gather_members
from frpcheck.reading.schedules.template import set_examples_aside
from frpcheck.reading.tables.headings import Headings, Meaning
from frpcheck.reading.tables.layout import Table, texts
from frpcheck.reading.tables.numerals import NumberColumn, Numerals
from frpcheck.reading.text import is_blank, is_undecided, one_line, quoted, tidy
from frpcheck.reading.values.along import LENGTHS
from frpcheck.reading.values.callouts import with_spacing_unit
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.facts import Facts
from frpcheck.reading.values.glossary import Glossary
from frpcheck.reading.values.sections import size_in_name

_TOTAL = re.compile(r"(?:grand |sub-?)?totals?:?|sum:?", re.I)
_SETS = re.compile(r"(?:\( ?(\d{1,3}) ?\)|(\d{1,3}) ?-)(?! ?l)", re.I)
"""As drawings count stirrups: `(8) #4 @ 6`, `8-#4 @ 6`."""
_NOTE = re.compile(
    r"(?:notes?|level|store?y|floor|roof)\b[^/]*|.*\b(?:schedule|floor|level)|.*:.*|(?:[#*]|\d+\.) .*|(?:\S+ ){3}.*",
    re.I,
)


class _Read(NamedTuple):
    table: Table
    columns: list[Column]


def read_schedule(
    file: str,
    sheets: Sequence[Sheet],
    vocabulary: Vocabulary,
    glossary: Glossary,
    *,
    has_forces: bool,
    set_type: str | None,
) -> Draft:
    draft, headings = Draft(file), Headings(vocabulary, glossary)
    lists = [list_table(sheet, headings, vocabulary, draft) for sheet in sheets]
    found = [
        _Read(table, read_columns(table, headings, draft))
        for sheet, is_list in zip(sheets, lists, strict=True)
        if not is_list
        for table in schedule_tables(sheet, headings, draft, has_forces)
        if table.rows
    ]
    number_columns = (each for read in found for column in read.columns if (each := _numbers(read, column, vocabulary)))
    numerals = Numerals(number_columns, sheets[0].delimiter if sheets else "", vocabulary)
    entries: list[Entry] = []
    for number, read in enumerate(found):
        rows = list(_entries(number, read, numerals, draft))
        if set_type is None and not any(column.meaning.name == "type" for column in read.columns):
            _take_type_from_sheet(read.table.sheet, rows, draft, vocabulary, glossary)
        entries += rows
    gather_members(entries, draft, vocabulary, glossary)
    split_extremes(draft, vocabulary)
    split_hogging(Facts(draft, vocabulary, glossary, "US"), set_type)
    gather_end_zones(draft, vocabulary)
    join_lists([each for each in lists if each], draft, vocabulary)
    set_examples_aside(draft, vocabulary)
    if not draft.members:
        if draft.problems:
            raise InputError(draft.problems)
        if not any(cell != "" for sheet in sheets for row in sheet.rows for cell in row):
            raise refusal(file, "the schedule is empty. Run frpcheck init for a file to start from.")
        guessed = [] if found else [table for sheet in sheets for table in likeliest_table(sheet) if table.rows]
        remedy = " ".join([NO_ID, *(all_unknown(table, headings) for table in guessed[:1])]).strip()
        raise refusal(file, f"no members were found. A schedule has a row of headings, then a row for each. {remedy}")
    return draft


def _numbers(read: _Read, column: Column, vocabulary: Vocabulary) -> NumberColumn | None:
    if column.meaning.kind not in ("field", "claim") or not vocabulary.quantities[column.meaning.name].is_numeric:
        return None
    return NumberColumn(read.table.columns[column.position], column.unit, vocabulary.quantities[column.meaning.name])


def _cells(read: _Read, column: Column, numerals: Numerals) -> list[Cell | None]:
    """The column as text that carries its unit, with None for a blank."""
    meaning, quantity = column.meaning, numerals.vocabulary.quantities.get(column.meaning.name)
    numbers = _numbers(read, column, numerals.vocabulary)

    def words(cell: SheetCell) -> Cell | None:
        if quantity and quantity.dimension == "date" and cell:
            return cell_text(cell)
        if fault := spoiled(cell, dates=meaning.kind != "role"):
            return fault
        text = one_line(cell_text(cell))
        text = size_in_name(text) if meaning.part == "name" else text
        if not text or (meaning != ID and is_blank(text)):
            return None
        if meaning[:2] == ("field", "stirrups") and (sets := _SETS.match(tidy(text))) and int(sets[1] or sets[2]) > 2:
            message = "the count may be of stirrups or of legs. Type legs as #4 @ 6 in (4 legs), and a group as a zone."
            return Faulty(text, f"in {quoted(text)}, {message}")
        is_lengths = meaning.name == "section" or (quantity and quantity.dimension == LENGTHS)
        if column.unit and (is_lengths or meaning.part == "spacing"):
            return f"{text} {column.unit}" if text[-1].isdigit() else text
        if column.unit and quantity and quantity.dimension == "callout":
            return with_spacing_unit(text, column.unit)
        return text

    rewrite: Callable[[SheetCell], Cell | None] = partial(numerals.rewrite, column=numbers) if numbers else words
    cells = read.table.columns[column.position]
    rewritten = {cell: rewrite(cell) for cell in set(cells)}
    if meaning.kind == "part" or (meaning.kind == "field" and meaning.part in ("", "hogging")):
        rewritten |= {cell: UNDECIDED for cell in rewritten if not rewritten[cell] and is_undecided(cell_text(cell))}
    return list(map(rewritten.__getitem__, cells))


def _entries(number: int, read: _Read, numerals: Numerals, draft: Draft) -> Iterator[Entry]:
    table = read.table
    cells = {column.meaning: _cells(read, column, numerals) for column in read.columns}
    roles = {meaning.name: column for meaning, column in cells.items() if meaning.kind == "role"}
    fields = {_key(each): column for each, column in cells.items() if each.kind == "field" or each.name == "section"}
    claims = {meaning.name: column for meaning, column in cells.items() if meaning.kind == "claim"}
    for name, place in dict.fromkeys((each.name, each.place) for each in cells if each.kind == "part"):
        key, parts = _key(Meaning("field", name, place=place)), _parts(cells, name, place, len(table.rows))
        pieces = [parts.get("count"), fields.get(key), parts.get("size"), parts.get("spacing")]
        fields[key] = list(map(_callout_of, *(piece or [None] * len(table.rows) for piece in pieces)))
    at = {_key(each.meaning): each.position for each in read.columns if each.meaning.kind != "claim"}
    claimed_at = {each.meaning.name: each.position for each in read.columns if each.meaning.kind == "claim"}
    blank: list[Cell | None] = [None] * len(table.rows)
    skipped: list[str] = []
    previous: tuple[str, str] | None = None
    rows = zip(*(roles.get(role, blank) for role in ("id", "case", "story")), *fields.values(), strict=True)
    for row, (name, case, story, *values) in enumerate(rows):
        given: dict[str, Cell] = dict(compress(zip(fields, values, strict=True), values))
        claimed = {field: cell for field, column in claims.items() if (cell := column[row])} if claims else {}
        if isinstance(name, Faulty) or isinstance(case, Faulty) or isinstance(story, Faulty):
            for role, cell in (("id", name), ("case", case), ("story", story)):
                if isinstance(cell, Faulty):
                    draft.problems.append(Problem(table.place(row, at[role]), cell.message, field=role))
            continue
        if not case and not claimed and _is_remark(name, given, table, row):
            skipped.append(str(table.rows[row] + 1))
            continue
        if name is None and (previous is None or not case):
            message = "this row has no id. Name its member, or give it a `case` if it continues the row above."
            draft.problems.append(Problem(table.place(row, at.get("id")), message, field="id"))
            continue
        if name is None and previous:
            name, story = previous[0], story or previous[1]
        previous = str(name), story or ""
        figures = Record(claimed, partial(_place, table, claimed_at, row)) if claimed else None
        yield Entry(
            *previous, case or "", "case" in roles, number, Record(given, partial(_place, table, at, row)), figures
        )
    if skipped:
        draft.notices.append(
            f"Rows of {table.sheet.title} taken as notes or totals, and not read: {listed(skipped, 8)}."
        )


def _parts(cells: dict[Meaning, list[Cell | None]], name: str, place: str, rows: int) -> dict[str, list[Cell | None]]:
    """An end that gives only its spacing or count, say, has the size of the middle."""
    own, middle = (
        {
            each.part: column
            for each, column in cells.items()
            if (each.kind, each.name, each.place) == ("part", name, at)
        }
        for at in (place, "")
    )
    if Meaning("field", name, place=place) in cells:
        return own
    filled = [any(column[row] for column in own.values()) for row in range(rows)]
    return {
        part: [cell if is_filled else None for cell, is_filled in zip(column, filled, strict=True)]
        for part, column in middle.items()
    } | own


def _key(meaning: Meaning) -> str:
    if meaning.part == "hogging":
        return hogging_cell(meaning.name, meaning.place)
    if meaning.place:
        return end_cell(meaning.name, meaning.place)
    return least_cell(meaning.name) if meaning.part == "least" else meaning.name


def _place(table: Table, columns: dict[str, int], row: int, name: str) -> Place:
    return table.place(row, columns.get(name))


def _is_remark(name: str | None, given: dict[str, Cell], table: Table, row: int) -> bool:
    """A row of totals, or a line of text where a row starts."""
    if name and len(given) > 1 and not _TOTAL.fullmatch(name):
        return False
    if name is None and not given:
        return True
    cells = texts(table.sheet.rows[table.rows[row]])
    filled = [text for text in cells if text]
    if _TOTAL.fullmatch(name or filled[0]):
        return not any(re.match(r"[^\W\d]|.*#", text) for text in filled if not _TOTAL.fullmatch(text))
    starts_the_row = name or not any(table.headings[: cells.index(filled[0])])
    return len(filled) == 1 and bool(starts_the_row) and bool(_NOTE.fullmatch(filled[0]))


def _callout_of(count: Cell | None, whole: Cell | None, size: Cell | None, spacing: Cell | None) -> Cell | None:
    """A callout from the columns of its parts."""
    for part in (count, whole, size, spacing):
        if isinstance(part, Faulty):
            return part
    if UNDECIDED in (count, whole, size, spacing):
        return UNDECIDED
    if isinstance(size, str) and size.isdigit():
        return Faulty(size, f"{quoted(size)} could be a bar number or a diameter. Type it as #{size} or T{size}.")
    bars = " ".join(str(part) for part in (count, whole, size) if part)
    return (f"{bars} @ {str(spacing).lstrip('@ ')}" if spacing else bars) or None


def _take_type_from_sheet(
    sheet: Sheet, entries: list[Entry], draft: Draft, vocabulary: Vocabulary, glossary: Glossary
) -> None:
    name = re.sub(r"(?i)\s*schedule", "", tidy(sheet.name))
    try:
        kind = str(parse_value(name, vocabulary.quantities["type"], vocabulary, "US", None, glossary=glossary))
    except ValueError:
        return
    for entry in entries:
        entry.record.cells["type"] = kind
    if sheet.name != kind:
        draft.notices.append(f"The {sheet.title} has no type column, and its members were taken as of type {kind}.")
