"""Frame force tables as ETABS and SAP2000 export them. docs/inputs.md says what the layouts rest on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Draft, Faulty
from frpcheck.reading.files.grids import Sheet, cell_text, spoiled
from frpcheck.reading.tables.headings import is_load_unit, name_and_unit
from frpcheck.reading.tables.layout import TITLE_ROWS, Table, find_header, tables_in, texts
from frpcheck.reading.tables.numerals import NumberColumn, Numerals
from frpcheck.reading.text import key_of, one_line, quoted, tidy
from frpcheck.reading.values.numbers import LARGEST, NumberReader

COMPONENTS = {"p": "P_u", "v2": "V_u", "v3": "V_u_minor", "t": "T_u", "m2": "M_u_minor", "m3": "M_u"}
"""Each force, and its field when factored."""
P, V2, V3, T, M2, M3 = range(6)

_COLUMNS = {
    "story": "story storey level",
    "label": "beam column brace frame label member id mark",
    "unique": "uniquename",
    "case": "outputcase loadcasecombo loadcase loadcombo loadcombination combo combination case load",
    "case_type": "casetype",
    "step_type": "steptype",
    "step": "stepnumber stepnum",
    "station": "station loc location",
    **{name: name for name in COMPONENTS},
}
_MEANINGS = {word: name for name, words in _COLUMNS.items() for word in words.split()}
_ROUND_OFF = 1e-6
"""In base units: what an analysis leaves where there is no force."""


@dataclass(frozen=True, slots=True)
class ForceTable:
    table: Table
    at: dict[str, int]
    """The column of each thing that the table has."""
    words: dict[str, list[str]]
    """The columns that are not forces. One that the table lacks is blank."""
    station_unit: str
    forces: NDArray[np.float64]
    """A column for each of COMPONENTS, in base units, compression positive. NaN where absent or faulty."""
    faults: dict[int, list[Problem]]
    """By row. They matter only if the row is used."""


def is_force_header(row: Sequence[str]) -> bool:
    at = _columns(row)[0]
    return "case" in at and bool({"label", "unique"} & at.keys()) and bool({"m3", "v2"} & at.keys())


def read_force_tables(
    sheets: Sequence[Sheet], vocabulary: Vocabulary, system: System, draft: Draft
) -> list[ForceTable]:
    tables: list[Table] = []
    for sheet in sheets:
        # Delimited text may hold every table of a model, one after another.
        titles = [index for index, row in enumerate(sheet.rows) if row and str(row[0])[:6].upper() == "TABLE:"]
        for start, end in zip([0, *titles], [*titles, len(sheet.rows)], strict=True):
            part = Sheet(sheet.file, sheet.name, sheet.rows[start : min(end, start + TITLE_ROWS)])
            first = find_header(part, is_force_header)
            if first is not None:
                tables += _tables_between(sheet, start + first, end, draft.problems)
            elif part.rows and "force" in (title := " ".join([sheet.name, *texts(part.rows[0])])).lower():
                draft.notices.append(f"{quoted(title)} is not a table of frame forces and was not read.")
    return [_read(table, vocabulary, system, draft.problems) for table in tables if table.rows]


def _tables_between(sheet: Sheet, first: int, end: int, problems: list[Problem]) -> list[Table]:
    may_head = cache(lambda cell: key_of(cell_text(cell)) in _MEANINGS)
    column = min(_columns(texts(sheet.rows[first]))[0].values())
    headers = [first] + [
        index
        for index, row in enumerate(sheet.rows[first + 1 : end], first + 1)
        if len(row) > column and may_head(row[column]) and is_force_header(texts(row))
    ]
    return list(tables_in(Sheet(sheet.file, sheet.name, sheet.rows[:end], sheet.delimiter), headers, problems))


def _columns(row: Sequence[str]) -> tuple[dict[str, int], dict[str, str]]:
    """The column of each thing, and the units in the headings."""
    found = []
    for index, heading in enumerate(row):
        for words, unit in [(heading, ""), *name_and_unit(tidy(heading)[:60])]:
            if key_of(words) in _MEANINGS:
                found.append((list(_MEANINGS).index(key_of(words)), _MEANINGS[key_of(words)], index, unit))
                break
    found.sort(reverse=True)
    return {name: index for _, name, index, _ in found}, {name: unit for _, name, _, unit in found}


def _read(table: Table, vocabulary: Vocabulary, system: System, problems: list[Problem]) -> ForceTable:
    at, in_headings = _columns(table.headings)
    units = {name: table.unit_of(index, in_headings[name], problems) for name, index in at.items()}
    problems += _unread_forces(table, at)
    faults: dict[int, list[Problem]] = {}
    words = {name: _words(table, at.get(name), problems) for name in _COLUMNS if name not in COMPONENTS}
    columns = {
        name: NumberColumn(table.columns[at[name]], units[name], vocabulary.quantities[field])
        for name, field in COMPONENTS.items()
        if name in at
    }
    numerals = Numerals(columns.values(), table.sheet.delimiter, vocabulary)
    forces = np.full((len(table.rows), len(COMPONENTS)), np.nan)
    for name, column in columns.items():
        reader, heading = NumberReader(column.quantity, vocabulary, system, "frame"), table.headings[at[name]]
        try:
            scale = reader.read(f"1 {column.unit}") if column.unit else None
            if scale is None and any(_is_bare(cell) for cell in column.cells[:50]):
                raise ValueError
        except ValueError:
            example = "kip-ft or kN-m" if column.quantity.dimension == "moment" else "kip or kN"
            message = f"this column has no unit that suits it. Give one such as {example}, in a row under the headings."
            problems.append(Problem(table.sheet.place(table.header, at[name]), message, field=heading))
            forces[:, list(COMPONENTS).index(name)] = 0
            continue
        values = _plain_numbers(column, numerals, scale)
        if values is None:
            values, messages = _any_numbers(column, numerals, reader)
            for row, message in messages.items():
                faults.setdefault(row, []).append(Problem(table.place(row, at[name]), message, field=heading))
        forces[:, list(COMPONENTS).index(name)] = np.where(np.abs(values) < _ROUND_OFF, 0, values)
    forces[:, P] = 0 - forces[:, P]
    return ForceTable(table, at, words, units.get("station", ""), forces, faults)


def _unread_forces(table: Table, at: dict[str, int]) -> Iterator[Problem]:
    for index, heading in enumerate(table.headings):
        units = [table.units[index], *(unit for _, unit in name_and_unit(tidy(heading)[:60]))]
        if index not in at.values() and any(map(is_load_unit, units)):
            message = (
                "this column of forces would go unchecked. Keep one each of P, V2, V3, T, M2 and M3, and no other."
            )
            yield Problem(table.sheet.place(table.header, index), message, field=heading)


def _is_bare(cell: object) -> bool:
    return isinstance(cell, float) or (isinstance(cell, str) and cell[-1:].isdigit() and cell != "0")


def _words(table: Table, index: int | None, problems: list[Problem]) -> list[str]:
    if index is None:
        return [""] * len(table.rows)
    cells = table.columns[index]
    spelled = {cell: tidy(one_line(cell_text(cell))) for cell in set(cells)}
    for cell in spelled:
        if fault := spoiled(cell, dates=False):
            problems.append(Problem(table.place(cells.index(cell), index), fault.message, field=table.headings[index]))
    return list(map(spelled.__getitem__, cells))


def _plain_numbers(column: NumberColumn, numerals: Numerals, scale: float | None) -> NDArray[np.float64] | None:
    """The whole column at once, if it holds nothing but numbers."""
    cells = column.cells
    if scale is None or numerals.mark is None:
        return None
    try:
        if numerals.mark == ",":
            text = "\n".join(cells)  # type: ignore[arg-type]
            if "." in text:
                return None
            cells = text.replace(",", ".").split("\n")
        values = np.fromiter(map(float, cells), np.float64) * scale  # type: ignore[arg-type]
    except (ValueError, TypeError):
        return None
    return values if len(values) == len(column.cells) and (np.abs(values) <= LARGEST).all() else None


def _any_numbers(
    column: NumberColumn, numerals: Numerals, reader: NumberReader
) -> tuple[NDArray[np.float64], dict[int, str]]:
    numbers, messages = {}, {}
    for cell in set(column.cells):
        text = numerals.rewrite(cell, column)
        try:
            if text is None or isinstance(text, Faulty):
                raise ValueError(text.message if text else "this force is blank. Type 0 if there is none.")
            numbers[cell] = reader.read(text)
        except ValueError as error:
            messages[cell] = str(error)
    values = np.array([numbers.get(cell, np.nan) for cell in column.cells])
    return values, {row: messages[cell] for row, cell in enumerate(column.cells) if cell in messages}
