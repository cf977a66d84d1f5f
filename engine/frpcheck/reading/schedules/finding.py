"""Where a file's schedules are: which sheets, and which rows hold their headings."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial

from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft
from frpcheck.reading.files.grids import Sheet, SheetCell
from frpcheck.reading.files.source import Upload
from frpcheck.reading.forces.exports import is_force_header
from frpcheck.reading.schedules.columns import ID, is_header, meanings_in, to_be_mapped
from frpcheck.reading.schedules.lists import list_table
from frpcheck.reading.tables.headings import Headings, is_load_unit
from frpcheck.reading.tables.layout import TITLE_ROWS, Table, find_header, tables_in, texts, units_in
from frpcheck.reading.tables.sheets import sheets_of
from frpcheck.reading.text import key_of
from frpcheck.reading.values.glossary import Glossary

NO_ID = "Head the column of member names `id` or `Mark`, or name it in a mapping file (--mapping)."


def schedule_sheets(
    file: Upload, text: str | None, vocabulary: Vocabulary, glossary: Glossary, notices: list[str]
) -> list[Sheet]:
    def holds_loads(sheet: Sheet) -> bool:
        headings, scratch = Headings(vocabulary, glossary), Draft(file.name)
        if found := list_table(sheet, headings, vocabulary, scratch):
            return bool(found.table.rows)
        tables = [table for table in schedule_tables(sheet, headings, scratch, has_forces=True) if table.rows]
        read = [headings.read(text, True) for table in tables for text in table.headings]
        return any(
            headings.is_load(each.meaning) if each.meaning else headings.looks_like_a_load(each) for each in read
        )

    return sheets_of(file, text, glossary, notices, holds_loads=holds_loads)


def schedule_tables(sheet: Sheet, headings: Headings, draft: Draft, has_forces: bool) -> Iterator[Table]:
    if has_forces and sheet.name and is_export(sheet):
        return
    if (start := find_header(sheet, is_force_header)) is not None:
        message = "this is a table of analysis forces. Give it as the forces (--forces), along with a schedule."
        draft.problems.append(Problem(sheet.place(start), message))
        return
    start = find_header(sheet, partial(is_header, headings=headings))
    if start is None:
        start = _doubtful_header(sheet, headings)
        if start is not None and ID not in meanings_in(texts(sheet.rows[start]), headings):
            (table,) = tables_in(sheet, [start], [])
            message = f"these headings name no id. {NO_ID} {all_unknown(table, headings)}"
            draft.problems.append(Problem(sheet.place(start), message.strip()))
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
    known = len(meanings_in(lower, headings)) + sum(key_of(text) in headings.glossary.places for text in lower)
    return not any(under_ids) and known >= 2 and units_in(lower, upper) is None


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


def all_unknown(table: Table, headings: Headings) -> str:
    unknown = [text for text in table.headings if text and headings.read(text, True).meaning is None]
    return to_be_mapped(unknown, table) if unknown else ""


def is_export(sheet: Sheet) -> bool:
    """One of an analysis program's tables."""
    is_titled = bool(sheet.rows and sheet.rows[0]) and str(sheet.rows[0][0]).startswith("TABLE:")
    return is_titled or find_header(sheet, is_force_header) is not None


def likeliest_table(sheet: Sheet) -> list[Table]:
    """Where no heading is known, the first row with the most words."""
    counts = [sum(text[:1].isalpha() for text in texts(row)) for row in sheet.rows[:TITLE_ROWS]]
    return list(tables_in(sheet, [counts.index(max(counts))], [])) if max(counts, default=0) > 1 else []
