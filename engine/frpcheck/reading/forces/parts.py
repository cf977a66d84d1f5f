"""The titled tables of an analysis program's export, and the units of those that state none."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frpcheck.basics.dimensions import Powers
from frpcheck.basics.errors import Problem
from frpcheck.reading.files.grids import Sheet, cell_text
from frpcheck.reading.files.source import refusal
from frpcheck.reading.tables.layout import TITLE_ROWS, HeadingTest, Table, tables_in, texts
from frpcheck.reading.text import key_of, one_line, quoted
from frpcheck.reading.values.units import LENGTH, parse_unit


class Part(NamedTuple):
    """The rows of a sheet from one `TABLE:` line to the next."""

    sheet: Sheet
    start: int
    end: int
    title: str
    """The sheet's name, if the program wrote no title."""
    is_titled: bool

    def is_about(self, pattern: str) -> bool:
        """The pattern is matched against the title's letters and digits, in lower case."""
        return bool(re.search(pattern, key_of(self.title)))

    def header(self, is_header: HeadingTest) -> int | None:
        rows = range(self.start, min(self.end, self.start + TITLE_ROWS))
        return next((index for index in rows if is_header(texts(self.sheet.rows[index]))), None)

    def tables(self, headers: Sequence[int], problems: list[Problem]) -> list[Table]:
        return list(tables_in(self.sheet, headers, problems, self.end))


def parts_of(sheets: Sequence[Sheet]) -> Iterator[Part]:
    for sheet in sheets:
        # Delimited text may hold every table of a model, one after another.
        titles = [index for index, row in enumerate(sheet.rows) if row and str(row[0])[:6].upper() == "TABLE:"]
        if titles[:1] != [0]:
            yield Part(sheet, 0, titles[0] if titles else len(sheet.rows), sheet.name, False)
        for start, end in zip(titles, [*titles[1:], len(sheet.rows)], strict=False):
            yield Part(sheet, start, end, one_line(cell_text(sheet.rows[start][0])[6:]).strip('"'), True)


def units_by_dimension(typed: str | None) -> dict[str, str]:
    """From `kip, ft`, or from `Kip, ft, F` as the programs write it."""
    if not typed:
        return {}
    units = {unit.powers: word for word in re.split(r"[,;\s/-]+", typed) if (unit := parse_unit(word))}
    force, length = units.get(Powers(1)), units.get(LENGTH)
    if not force or not length or len(units) < len(re.split(r"[,;\s/-]+", typed.strip())):
        raise refusal("--force-units", f'{quoted(typed)} is not a force and a length. Type them as "kip, ft".')
    return {"force": force, "moment": f"{force}-{length}", "distance": length, "stress": f"{force}/{length}2"}
