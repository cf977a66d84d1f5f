"""The tables in a sheet: headings, a row of units if there is one, and the rows beneath."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from frpcheck.basics.errors import Place, Problem
from frpcheck.reading.files.grids import Sheet, SheetCell, cell_text
from frpcheck.reading.text import is_blank, key_of, one_line, quoted, tidy
from frpcheck.reading.values.glossary import Glossary, look_up
from frpcheck.reading.values.units import parse_unit

HeadingTest = Callable[[Sequence[str]], bool]

_NO_UNIT = ("text", "unitless", "unit", "units", "yesno", "none")
TITLE_ROWS = 200
"""Headings are looked for this far down."""


@dataclass(frozen=True, slots=True)
class Table:
    sheet: Sheet
    header: int
    headings: list[str]
    units: list[str]
    rows: list[int]
    """Indexes in the sheet of the rows that are not empty."""
    columns: list[Sequence[SheetCell]]

    def place(self, row: int, column: int | None = None) -> Place:
        return self.sheet.place(self.rows[row], column)

    def unit_of(self, column: int, in_heading: str, problems: list[Problem], glossary: Glossary) -> str:
        if mapped := look_up(glossary.units, self.headings[column]):
            return mapped
        below = self.units[column]
        if in_heading and below and parse_unit(in_heading) != parse_unit(below):
            message = f"the heading says {quoted(in_heading)} and the row of units {quoted(below)}. Keep one of them."
            problems.append(Problem(self.sheet.place(self.header, column), message, field=self.headings[column]))
        return in_heading or below


def texts(row: Sequence[SheetCell]) -> list[str]:
    return [one_line(cell_text(cell)) for cell in row]


def find_header(sheet: Sheet, is_header: HeadingTest) -> int | None:
    return next((index for index, row in enumerate(sheet.rows[:TITLE_ROWS]) if is_header(texts(row))), None)


def tables_in(sheet: Sheet, headers: Sequence[int], problems: list[Problem], end: int | None = None) -> Iterator[Table]:
    """Each table runs from its headings to the next."""
    for header, stop in zip(headers, [*headers[1:], end or len(sheet.rows)], strict=True):
        headings = texts(sheet.rows[header])
        rows = [index for index in range(header + 1, stop) if _is_filled(sheet.rows[index])]
        units: list[str] = []
        # A rule of dashes may come between the headings and the units.
        while rows and not any(units) and (found := units_in(texts(sheet.rows[rows[0]]), headings)) is not None:
            units = found
            del rows[0]
        if sheet.delimiter:
            problems += _overlong_rows(sheet, rows, len(headings))
        columns: list[Sequence[SheetCell]] = list(zip_longest(*(sheet.rows[index] for index in rows), fillvalue=""))
        width = max(len(columns), len(headings))
        columns += [[""] * len(rows)] * (width - len(columns))
        yield Table(sheet, header, _padded(headings, width), _padded(units, width), rows, columns)


def _padded(cells: list[str], width: int) -> list[str]:
    return (cells + [""] * width)[:width]


def _is_filled(row: Sequence[SheetCell]) -> bool:
    return any(map(_holds_something, row))


def _holds_something(cell: SheetCell) -> bool:
    return not isinstance(cell, str) or bool(cell.strip())


def units_in(row: list[str], headings: list[str]) -> list[str] | None:
    """The row as units, or None if it is data. A heading merged down into it is no unit."""
    units = [
        "" if cell == heading or is_blank(bare) or key_of(cell) in _NO_UNIT else bare
        for cell, heading in zip_longest(row, headings, fillvalue="")
        for bare in [re.sub(r"^[(\[](.*)[)\]]$", r"\1", tidy(cell))]
    ]
    known = sum(parse_unit(unit) is not None for unit in units if unit)
    unknown = sum(map(bool, units)) - known
    if unknown and (known <= unknown or any(re.match(r"[-#(.]?\d", unit) for unit in units)):
        return None
    return units


def _overlong_rows(sheet: Sheet, rows: list[int], width: int) -> Iterator[Problem]:
    """An unquoted 1,500 moves every cell after it. A delimiter that ends every row moves nothing."""
    long = [index for index in rows if len(sheet.rows[index]) > width]
    all_alike = len(long) == len(rows) > 1 and len({len(sheet.rows[index]) for index in long}) == 1
    for index in long:
        if _is_filled(sheet.rows[index][width:]) or (sheet.delimiter == "," and not all_alike):
            yield Problem(
                sheet.place(index, width),
                f"this row has {len(sheet.rows[index])} cells under {width} headings. "
                f"Add the missing heading, or put quotes around any value that holds {sheet.delimiter!r}.",
            )
