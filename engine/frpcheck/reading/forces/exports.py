"""Frame force tables as ETABS and SAP2000 export them. docs/inputs.md says what the layouts rest on."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Faulty
from frpcheck.reading.files.grids import cell_text, spoiled
from frpcheck.reading.forces.definitions import FRAME, PIER, SPANDREL
from frpcheck.reading.forces.parts import Part
from frpcheck.reading.tables.headings import is_load_unit, name_and_unit
from frpcheck.reading.tables.layout import Table, texts
from frpcheck.reading.tables.numerals import NumberColumn, Numerals
from frpcheck.reading.text import key_of, one_line, tidy
from frpcheck.reading.values.glossary import Glossary
from frpcheck.reading.values.numbers import LARGEST, NumberReader
from frpcheck.reading.values.units import parse_unit

COMPONENTS = {"p": "P_u", "v2": "V_u", "v3": "V_u_minor", "t": "T_u", "m2": "M_u_minor", "m3": "M_u"}
"""Each force, and its field when factored."""
P, V2, V3, T, M2, M3 = range(6)

_COLUMNS = {
    "story": "story storey level",
    "label": "beam column brace frame pier spandrel label member id mark",
    "unique": "uniquename",
    "case": "outputcase loadcasecombo loadcase loadcombo loadcombination combo combination case load",
    "case_type": "casetype",
    "step_type": "steptype",
    "step": "stepnumber stepnum",
    "station": "station loc location",
    "section": "section analysissection designsection",
    **{name: name for name in COMPONENTS},
}
_MEANINGS = {word: name for name, words in _COLUMNS.items() for word in words.split()}
_OTHER_ELEMENTS = frozenset(["link", "linkelement", "linkelem", "hinge", "joint", "area", "shellobject", "tendon"])
"""Headings of tables that give P, V2 and M3 for something that is no frame."""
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
    stations: NDArray[np.float64]
    """In base units. NaN for a word such as Top, or a figure with no unit."""
    forces: NDArray[np.float64]
    """A column for each of COMPONENTS, in base units, compression positive. NaN where absent or faulty."""
    faults: dict[int, list[Problem]]
    """By row. They matter only if the row is used."""
    family: str = FRAME
    role: str = ""
    """Beam or column, if the table says."""
    rank: int = 0
    """Where several tables hold one frame, the lowest is read, and the next if that has no combinations."""


def is_force_header(row: Sequence[str]) -> bool:
    at = columns_of(row)[0]
    has_forces = "case" in at and bool({"label", "unique"} & at.keys()) and bool({"m3", "v2"} & at.keys())
    return has_forces and _OTHER_ELEMENTS.isdisjoint(map(key_of, row))


def columns_of(row: Sequence[str]) -> tuple[dict[str, int], dict[str, str]]:
    """The column of each thing, and the units in the headings."""
    found = []
    for index, heading in enumerate(row):
        for words, unit in [(heading, ""), *name_and_unit(tidy(heading)[:60])]:
            if key_of(words) in _MEANINGS:
                found.append((list(_MEANINGS).index(key_of(words)), _MEANINGS[key_of(words)], index, unit))
                break
    found.sort(reverse=True)
    return {name: index for _, name, index, _ in found}, {name: unit for _, name, _, unit in found}


@dataclass(slots=True)
class TableReader:
    vocabulary: Vocabulary
    glossary: Glossary
    system: System
    units: dict[str, str]
    """By dimension, for the columns that state none."""
    problems: list[Problem]
    systems: set[System | None] = field(default_factory=set)
    """Of the units that it has met."""

    def tables_in(self, part: Part, first: int) -> list[ForceTable]:
        """The headings may come again, as at a page break."""
        rows, may_head = part.sheet.rows, cache(lambda cell: key_of(cell_text(cell)) in _MEANINGS)
        column = min(columns_of(texts(rows[first]))[0].values())
        headers = [first] + [
            index
            for index, row in enumerate(rows[first + 1 : part.end], first + 1)
            if len(row) > column and may_head(row[column]) and "case" in columns_of(texts(row))[0]
        ]
        tables = [table for table in part.tables(headers, self.problems) if is_force_header(table.headings)]
        return [self.read(table, part.is_about("designforces")) for table in tables if table.rows]

    def read(self, table: Table, is_design: bool) -> ForceTable:
        at, in_headings = columns_of(table.headings)
        self.problems += _unread_forces(table, at)
        words = self.words(table, at)
        if is_design and "case_type" not in at:
            words["case_type"] = ["Combination"] * len(table.rows)
        forces, faults = self.forces(table, at, in_headings)
        unit, stations = "", np.full(len(table.rows), np.nan)
        if "station" in at and any(word[:1].isdigit() for word in words["station"][:50]):
            column = self.column(table, at["station"], in_headings["station"], "station")
            unit = column.unit
            stations = self.numbers(column, Numerals([column], table.sheet.delimiter, self.vocabulary))[0]
        holds = key_of(table.headings[at["label"]]) if "label" in at else ""
        family, role = holds if holds in (PIER, SPANDREL) else FRAME, holds if holds in ("beam", "column") else ""
        return ForceTable(table, at, words, unit, stations, forces, faults, family, role, rank=int(is_design))

    def words(self, table: Table, at: dict[str, int]) -> dict[str, list[str]]:
        return {name: _words(table, at.get(name), self.problems) for name in _COLUMNS if name not in COMPONENTS}

    def column(self, table: Table, index: int, in_heading: str, name: str) -> NumberColumn:
        quantity = self.vocabulary.quantities[name]
        unit = table.unit_of(index, in_heading, self.problems, self.glossary) or self.units.get(quantity.dimension, "")
        if known := parse_unit(unit):
            self.systems.add(known.system)
        return NumberColumn(table.columns[index], unit, quantity)

    def forces(
        self, table: Table, at: dict[str, int], in_headings: dict[str, str]
    ) -> tuple[NDArray[np.float64], dict[int, list[Problem]]]:
        columns = {
            name: self.column(table, at[name], in_headings[name], factored)
            for name, factored in COMPONENTS.items()
            if name in at
        }
        numerals = Numerals(columns.values(), table.sheet.delimiter, self.vocabulary)
        forces = np.full((len(table.rows), len(COMPONENTS)), np.nan)
        faults: dict[int, list[Problem]] = {}
        for name, column in columns.items():
            heading, position = table.headings[at[name]], list(COMPONENTS).index(name)
            if self.scale(column) is None and (column.unit or any(map(_is_bare, column.cells[:50]))):
                example = "kip-ft or kN-m" if column.quantity.dimension == "moment" else "kip or kN"
                message = (
                    f"this column has no unit that suits it. Give one such as {example} in a row under the headings, "
                    'or give the table\'s force and length, as "kip, ft" (--force-units).'
                )
                self.problems.append(Problem(table.sheet.place(table.header, at[name]), message, field=heading))
                forces[:, position] = 0
                continue
            values, messages = self.numbers(column, numerals)
            for row, message in messages.items():
                faults.setdefault(row, []).append(Problem(table.place(row, at[name]), message, field=heading))
            forces[:, position] = np.where(np.abs(values) < _ROUND_OFF, 0, values)
        forces[:, P] = 0 - forces[:, P]
        return forces, faults

    def numbers(self, column: NumberColumn, numerals: Numerals) -> tuple[NDArray[np.float64], dict[int, str]]:
        values = _plain_numbers(column, numerals, self.scale(column))
        return _any_numbers(column, numerals, self.reader(column)) if values is None else (values, {})

    def scale(self, column: NumberColumn) -> float | None:
        try:
            return self.reader(column).read(f"1 {column.unit}") if column.unit else None
        except ValueError:
            return None

    def reader(self, column: NumberColumn) -> NumberReader:
        return NumberReader(column.quantity, self.vocabulary, self.system, FRAME)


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
