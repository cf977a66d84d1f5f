"""Schedules read into a draft: a row for each member, or for each of its load cases."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from itertools import compress
from typing import NamedTuple

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Cell, Draft, Faulty, Record
from frpcheck.reading.files.grids import Sheet, SheetCell, cell_text, spoiled
from frpcheck.reading.files.source import Upload, refusal
from frpcheck.reading.forces.exports import is_force_header
from frpcheck.reading.schedules.columns import ID, Column, is_header, meanings_in, read_columns
from frpcheck.reading.schedules.hogging import hogging_cell, split_hogging
from frpcheck.reading.schedules.lists import join_lists, list_table
from frpcheck.reading.schedules.members import Entry, gather_members
from frpcheck.reading.tables.headings import Headings, Meaning, is_load_unit
from frpcheck.reading.tables.layout import TITLE_ROWS, Table, find_header, tables_in, texts, units_in
from frpcheck.reading.tables.numerals import NumberColumn, Numerals
from frpcheck.reading.tables.sheets import sheets_of
from frpcheck.reading.text import is_blank, key_of, one_line, quoted, tidy
from frpcheck.reading.values.along import LENGTHS
from frpcheck.reading.values.callouts import with_spacing_unit
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.glossary import Glossary

_TOTAL = re.compile(r"(?:grand |sub-?)?totals?:?|sum:?", re.I)
_NOTE = re.compile(
    r"(?:notes?|level|store?y|floor|roof)\b[^/]*|.*\b(?:schedule|floor|level)|.*:.*|(?:[#*]|\d+\.) .*|(?:\S+ ){3}.*",
    re.I,
)
_NO_ID = "Head the column of member names `id` or `Mark`, or name it in a mapping file (--mapping)."


class _Read(NamedTuple):
    table: Table
    columns: list[Column]


def schedule_sheets(
    file: Upload, text: str | None, vocabulary: Vocabulary, glossary: Glossary, notices: list[str]
) -> list[Sheet]:
    def holds_loads(sheet: Sheet) -> bool:
        headings, scratch = Headings(vocabulary, glossary), Draft(file.name)
        if found := list_table(sheet, headings, vocabulary, scratch):
            return bool(found.table.rows)
        tables = [table for table in _tables(sheet, headings, scratch, has_forces=True) if table.rows]
        read = [headings.read(text, True) for table in tables for text in table.headings]
        return any(
            headings.is_load(each.meaning) if each.meaning else headings.looks_like_a_load(each) for each in read
        )

    return sheets_of(file, text, glossary, notices, holds_loads=holds_loads)


def read_schedule(
    file: str, sheets: Sequence[Sheet], vocabulary: Vocabulary, glossary: Glossary, *, has_forces: bool, has_type: bool
) -> Draft:
    draft, headings = Draft(file), Headings(vocabulary, glossary)
    lists = [list_table(sheet, headings, vocabulary, draft) for sheet in sheets]
    found = [
        _Read(table, read_columns(table, headings, draft))
        for sheet, is_list in zip(sheets, lists, strict=True)
        if not is_list
        for table in _tables(sheet, headings, draft, has_forces)
        if table.rows
    ]
    number_columns = (each for read in found for column in read.columns if (each := _numbers(read, column, vocabulary)))
    numerals = Numerals(number_columns, sheets[0].delimiter if sheets else "", vocabulary)
    entries: list[Entry] = []
    for number, read in enumerate(found):
        rows = list(_entries(number, read, numerals, draft))
        if not has_type and not any(column.meaning.name == "type" for column in read.columns):
            _take_type_from_sheet(read.table.sheet, rows, draft, vocabulary, glossary)
        entries += rows
    gather_members(entries, draft, vocabulary, glossary)
    split_hogging(draft, vocabulary)
    join_lists([each for each in lists if each], draft, vocabulary)
    if not draft.members:
        if draft.problems:
            raise InputError(draft.problems)
        if not any(cell != "" for sheet in sheets for row in sheet.rows for cell in row):
            raise refusal(file, "the schedule is empty. Run frpcheck init for a file to start from.")
        raise refusal(file, f"no members were found. A schedule has a row of headings, then a row for each. {_NO_ID}")
    return draft


def _tables(sheet: Sheet, headings: Headings, draft: Draft, has_forces: bool) -> Iterator[Table]:
    is_export = bool(sheet.rows and sheet.rows[0]) and str(sheet.rows[0][0]).startswith("TABLE:")
    if is_export and has_forces and sheet.name:
        return
    if (start := find_header(sheet, is_force_header)) is not None:
        if not (has_forces and sheet.name):
            message = "this is a table of analysis forces. Give it as the forces (--forces), along with a schedule."
            draft.problems.append(Problem(sheet.place(start), message))
        return
    start = find_header(sheet, partial(is_header, headings=headings))
    if start is None:
        start = _doubtful_header(sheet, headings)
        if start is not None and ID not in meanings_in(texts(sheet.rows[start]), headings):
            draft.problems.append(Problem(sheet.place(start), f"these headings name no id. {_NO_ID}"))
            return
    if start is None:
        if sheet.name and any(cell != "" for row in sheet.rows for cell in row):
            draft.notices.append(f"The {sheet.title} has no headings of a schedule and was not read.")
        return
    # Headings may come again: at a page break, or above another table.
    names_an_id = cache(lambda cell: isinstance(cell, str) and key_of(cell) in headings.id_words)
    headers = [start] + [
        index
        for index, row in enumerate(sheet.rows[start + 1 :], start + 1)
        if any(map(names_an_id, row[:4])) and _is_new_header(row, sheet.rows[index - 1], headings)
    ]
    # Of two rows of headings, the lower names the columns and the upper their groups.
    lower = {index + 1 for index in headers if _has_subheadings(sheet.rows[index : index + 2], headings)}
    rows = lower.union(headers)
    yield from tables_in(sheet, sorted(index for index in rows if index + 1 not in rows), draft.problems)


def _is_new_header(row: Sequence[SheetCell], above: Sequence[SheetCell], headings: Headings) -> bool:
    for cell in row:
        if not isinstance(cell, str) or cell[:1].isdigit():
            return False
    return is_header(texts(row), headings) and units_in(texts(row), texts(above)) is None


def _has_subheadings(rows: Sequence[Sequence[SheetCell]], headings: Headings) -> bool:
    if len(rows) < 2:
        return False
    upper, lower = map(texts, rows)
    under_ids = [below for above, below in zip(upper, lower, strict=False) if ID in meanings_in([above], headings)]
    return not any(under_ids) and len(meanings_in(lower, headings)) >= 2 and units_in(lower, upper) is None


def _doubtful_header(sheet: Sheet, headings: Headings) -> int | None:
    """Headings that are mostly unknown, but name the id, several fields, or a load that has figures under it."""
    for index, row in enumerate(map(texts, sheet.rows[:TITLE_ROWS])):
        if len(set(meanings_in(row, headings))) >= 3 or (row and row[0].lower() in ("id", "mark")):
            return index
        below = [texts(cells) for cells in sheet.rows[index + 1 : index + 3]]
        for column, text in enumerate(row):
            has_figures = any(re.match(r"-?\d", cells[column]) for cells in below if column < len(cells))
            if has_figures and any(headings.is_load(meaning) for meaning in meanings_in([text], headings)):
                return index
        if ID in meanings_in(row, headings) and any(is_load_unit(headings.read(text, True).unit) for text in row):
            return index
    return None


def _numbers(read: _Read, column: Column, vocabulary: Vocabulary) -> NumberColumn | None:
    if column.meaning.kind not in ("field", "claim") or not vocabulary.quantities[column.meaning.name].is_numeric:
        return None
    return NumberColumn(read.table.columns[column.position], column.unit, vocabulary.quantities[column.meaning.name])


def _cells(read: _Read, column: Column, numerals: Numerals) -> list[Cell | None]:
    """The column as text that carries its unit, with None for a blank."""
    meaning, quantity = column.meaning, numerals.vocabulary.quantities.get(column.meaning.name)
    numbers = _numbers(read, column, numerals.vocabulary)

    def words(cell: SheetCell) -> Cell | None:
        if fault := spoiled(cell, dates=meaning.kind != "role"):
            return fault
        text = one_line(cell_text(cell))
        if not text or (meaning != ID and is_blank(text)):
            return None
        is_lengths = meaning.name == "section" or (quantity and quantity.dimension == LENGTHS)
        if column.unit and (is_lengths or meaning.part == "spacing"):
            return f"{text} {column.unit}" if text[-1].isdigit() else text
        if column.unit and quantity and quantity.dimension == "callout":
            return with_spacing_unit(text, column.unit)
        return text

    rewrite: Callable[[SheetCell], Cell | None] = partial(numerals.rewrite, column=numbers) if numbers else words
    cells = read.table.columns[column.position]
    return list(map({cell: rewrite(cell) for cell in set(cells)}.__getitem__, cells))


def _entries(number: int, read: _Read, numerals: Numerals, draft: Draft) -> Iterator[Entry]:
    table = read.table
    cells = {column.meaning: _cells(read, column, numerals) for column in read.columns}
    roles = {meaning.name: column for meaning, column in cells.items() if meaning.kind == "role"}
    fields = {_key(each): column for each, column in cells.items() if each.kind == "field" or each.name == "section"}
    claims = {meaning.name: column for meaning, column in cells.items() if meaning.kind == "claim"}
    for name in dict.fromkeys(meaning.name for meaning in cells if meaning.kind == "part"):
        parts = {meaning.part: column for meaning, column in cells.items() if meaning[:2] == ("part", name)}
        pieces = [parts.get("count"), fields.get(name), parts.get("size"), parts.get("spacing")]
        fields[name] = list(map(_callout_of, *(piece or [None] * len(table.rows) for piece in pieces)))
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


def _key(meaning: Meaning) -> str:
    return hogging_cell(meaning.name) if meaning.part == "hogging" else meaning.name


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
    draft.notices.append(f"The {sheet.title} has no type column, and its members were taken as of type {kind}.")
