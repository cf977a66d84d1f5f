"""Sheets of applied loads and of zones: a row for each, joined to its member by id."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from frpcheck.basics.errors import Place, Problem, did_you_mean
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.draft import Cell, Draft, Entry, Faulty, Listed, MemberDraft, Record
from frpcheck.reading.files.grids import Sheet, SheetCell, cell_text, spoiled
from frpcheck.reading.tables.headings import Headings, name_and_unit
from frpcheck.reading.tables.layout import Table, find_header, tables_in
from frpcheck.reading.tables.numerals import NumberColumn, Numerals
from frpcheck.reading.text import is_blank, key_of, one_line, quoted, tidy
from frpcheck.reading.values.along import LISTS, entries_in, figure_keys, keys_of
from frpcheck.reading.values.callouts import with_spacing_unit
from frpcheck.reading.values.glossary import IGNORE

Locate = Callable[[str], Place]
_OWNER = ("id", "story")


class ListTable(NamedTuple):
    quantity: Quantity
    table: Table
    columns: dict[str, tuple[int, str]]
    """The position and the unit of each key."""


def list_table(sheet: Sheet, headings: Headings, vocabulary: Vocabulary, draft: Draft) -> ListTable | None:
    """A sheet is a list if it is named as one, or if it has the headings of one and no others."""
    for quantity in vocabulary.inputs.values() if sheet.name else ():
        if quantity.dimension not in LISTS:
            continue
        keys = (*_OWNER, IGNORE, *keys_of(quantity.dimension, vocabulary))
        named = headings.read(sheet.name, False).meaning
        is_named = named is not None and named.name == quantity.name
        header = find_header(sheet, partial(_is_header, keys=keys, headings=headings, is_named=is_named))
        if header is not None:
            (table,) = tables_in(sheet, [header], draft.problems)
            return ListTable(quantity, table, _columns(table, keys, headings, draft))
    return None


def _is_header(row: Sequence[str], keys: Sequence[str], headings: Headings, is_named: bool) -> bool:
    found = {_key_and_unit(text, headings)[0] for text in row if text}
    places_something = "id" in found and not found.isdisjoint(("at", "from", "to", "line", "part"))
    return places_something and (is_named or (found <= {*keys} and len(found) > 2))


def _key_and_unit(heading: str, headings: Headings) -> tuple[str, str]:
    read = headings.read(heading, False)
    if read.meaning and read.meaning.name == IGNORE:
        return IGNORE, ""
    for words, unit in [(heading, ""), *name_and_unit(tidy(heading)[:60])]:
        if key := headings.glossary.entry_keys.get(key_of(words)):
            return key, unit
    is_plain = read.meaning and read.meaning.kind in ("role", "field") and not any(read.meaning[2:])
    return (read.meaning.name if read.meaning and is_plain else ""), read.unit


def _columns(table: Table, keys: Sequence[str], headings: Headings, draft: Draft) -> dict[str, tuple[int, str]]:
    columns: dict[str, tuple[int, str]] = {}
    for index, heading in enumerate(table.headings):
        key, unit = _key_and_unit(heading, headings)
        if key == IGNORE or (key != "id" and all(is_blank(cell_text(cell)) for cell in table.columns[index])):
            continue
        if key in keys and key not in columns:
            columns[key] = index, table.unit_of(index, unit, draft.problems, headings.glossary)
            continue
        known = ", ".join(each for each in keys if each != IGNORE)
        message = f"this column would go unread. Keep one each of {known} and notes, and no other."
        draft.problems.append(Problem(table.sheet.place(table.header, index), message, field=heading or None))
    return columns


def join_lists(lists: Sequence[ListTable], draft: Draft, vocabulary: Vocabulary) -> None:
    members: dict[tuple[str, str], MemberDraft] = {}
    for member in draft.members if lists else ():
        members[member.id, ""] = members[member.label, member.story] = member
    for found in lists:
        entries: dict[str, list[tuple[Entry, Locate]]] = defaultdict(list)
        for entry, locate in _rows(found, vocabulary):
            label, story = (cell_text(entry.pop(key, "")) for key in _OWNER)
            owner = members.get((label, story)) or members.get((label, ""))
            if owner and (not story or owner.story in ("", story)):
                entries[owner.id].append((entry, locate))
            elif entry:
                fault = f"no member is {quoted(f'{story}/{label}'.lstrip('/'))}" if label else "this row has no id"
                hint = did_you_mean(label, [member.id for member in draft.members[:2000]])
                message = f"{fault}.{hint} Name a member of the schedule, with its story if its id repeats."
                draft.problems.append(Problem(locate("id"), message, field="id"))
        for name, added in entries.items():
            add_entries(members[name, ""], found.quantity, added, draft, vocabulary)


def add_entries(
    member: MemberDraft, quantity: Quantity, added: list[tuple[Entry, Locate]], draft: Draft, vocabulary: Vocabulary
) -> None:
    """After any that the member's own cell holds."""
    own, name = member.own, quantity.name
    cell = own.cells.get(name, "")
    if isinstance(cell, Faulty):
        return
    try:
        earlier = entries_in(cell, quantity.dimension, vocabulary)
    except ValueError as error:
        draft.problems.append(Problem(own.locate(name), str(error), member.id, name))
        return
    locate = cell.locate if isinstance(cell, Listed) else lambda index, key: own.locate(name)
    rows = [(entry, partial(locate, index)) for index, entry in enumerate(earlier)] + added
    joined = Listed([entry for entry, _ in rows], lambda index, key: rows[index][1](key))
    member.own = Record({**own.cells, name: joined}, lambda key: rows[0][1]("") if key == name else own.locate(key))


def _rows(found: ListTable, vocabulary: Vocabulary) -> Iterator[tuple[dict[str, Cell], Locate]]:
    table, figures = found.table, figure_keys()
    numbers = {
        key: NumberColumn(table.columns[index], unit, figures[key])
        for key, (index, unit) in found.columns.items()
        if key in figures
    }
    numerals = Numerals(numbers.values(), "", vocabulary)

    def read(key: str, cell: SheetCell, unit: str) -> Cell | None:
        if key in numbers:
            return numerals.rewrite(cell, numbers[key])
        text = one_line(cell_text(cell))
        if fault := spoiled(cell, dates=key not in _OWNER):
            return fault
        return None if is_blank(text) else with_spacing_unit(text, unit) if unit else text

    def locate(row: int, key: str) -> Place:
        return table.place(row, found.columns[key][0] if key in found.columns else None)

    for row in range(len(table.rows)):
        cells = {key: read(key, table.columns[index][row], unit) for key, (index, unit) in found.columns.items()}
        yield {key: cell for key, cell in cells.items() if cell}, partial(locate, row)
