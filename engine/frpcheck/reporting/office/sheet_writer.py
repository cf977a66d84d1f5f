"""Worksheets with real numbers, filters and a frozen header, which lose nothing that is too long for Excel."""

import datetime
import io
import math
import tempfile
from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import Any

import xlsxwriter

from frpcheck.basics.text import printable
from frpcheck.reporting.office.packing import NO_DATE, repacked
from frpcheck.reporting.options import Paper, ReportOptions
from frpcheck.results.model import Result

MOST_ROWS = 1_048_576
LONGEST_CELL = 16_000
"""Excel holds 32,767 UTF-16 units in a cell, and a character may take two."""
_TALLEST_ROW, _LINE_HEIGHT = 409, 15
_PAPER_CODES = {Paper.LETTER: 1, Paper.A4: 9}
_FILLS = {"fail": "#FBE3E0", "review": "#FDF0CF", "incomplete": "#E0EBF8"}

Cell = str | float | None


class Book:
    def __init__(self, book: Any, paper: int) -> None:
        self.book, self.paper = book, paper
        self.sheets: list[Sheet] = []
        self.heading = book.add_format({"bold": True, "font_color": "#FFFFFF", "bg_color": "#17406D"})
        self.title = book.add_format({"bold": True, "font_size": 13})
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top", "align": "left"})
        self.ratio = book.add_format({"num_format": "0.00"})
        self.close_ratio = book.add_format({"num_format": "0.00#########"})
        self.statuses = {
            name: book.add_format({"bg_color": fill, "bold": True, "valign": "top"}) for name, fill in _FILLS.items()
        }

    def sheet(self, name: str, columns: str, preface: Sequence[Sequence[str]] = (), *, wraps: bool = False) -> "Sheet":
        """`columns` is `Heading:width|Heading:width`. The rows of `preface` stand above the headings."""
        self.sheets.append(Sheet(self, name, columns, preface, wraps))
        return self.sheets[-1]


def written_book(result: Result, options: ReportOptions, fill: Callable[[Book], None]) -> bytes:
    file = io.BytesIO()
    with tempfile.TemporaryDirectory(prefix="frpcheck-", ignore_cleanup_errors=True) as scratch:
        workbook = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch})
        created = datetime.datetime.combine(options.date or NO_DATE, datetime.time())
        workbook.set_properties({"title": printable(result.project.get("name", ""))[:255], "created": created})
        book = Book(workbook, _PAPER_CODES[options.paper_for(result.units)])
        fill(book)
        for sheet in book.sheets:
            sheet.finish()
        workbook.close()
    return repacked(file, is_dated=options.date is not None)


class Sheet:
    def __init__(self, book: Book, name: str, columns: str, preface: Sequence[Sequence[str]], wraps: bool) -> None:
        self.book, self.name, self.preface, self.wraps, self.parts = book, name, preface, wraps, 0
        self.headings = [column.split(":")[0] for column in columns.split("|")]
        self.widths = [int(column.split(":")[1]) for column in columns.split("|")]
        self.start()

    def start(self) -> None:
        self.parts += 1
        self.sheet = self.book.book.add_worksheet(self.name + (f" {self.parts}" if self.parts > 1 else ""))
        self.row = -1
        for cells in (part for line in self.preface for part in _within_limits(line)):
            self.row += 1
            for column, text in enumerate(cells):
                self.write_text(column, str(text or ""), None if self.row else self.book.title)
        self.top = self.row = self.row + 1 + bool(self.preface)
        for column, (heading, width) in enumerate(zip(self.headings, self.widths, strict=True)):
            self.sheet.set_column(column, column, width)
            self.sheet.write_string(self.top, column, heading, self.book.heading)
        self.sheet.freeze_panes(self.top + 1, 1)
        self.sheet.repeat_rows(self.top)
        self.sheet.set_landscape()
        self.sheet.set_paper(self.book.paper)
        self.sheet.fit_to_pages(1, 0)

    def add(self, *cells: Cell) -> None:
        for part in _within_limits(cells, keeps_lines=self.wraps):
            self._add(part)

    def _add(self, cells: Sequence[Cell]) -> None:
        if self.row + 1 == MOST_ROWS:
            self.finish()
            self.start()
        self.row += 1
        usual = self.book.wrapped if self.wraps else None
        if self.wraps:
            self.sheet.set_row(self.row, min(_TALLEST_ROW, _LINE_HEIGHT * max(map(_lines, cells, self.widths))))
        for column, (cell, heading) in enumerate(zip(cells, self.headings, strict=True)):
            if isinstance(cell, int | float):
                style = self.book.close_ratio if 0.99 < cell < 1.01 else self.book.ratio
                self.sheet.write_number(self.row, column, cell, style if heading == "Ratio" else usual)
            elif cell:
                is_status = heading in ("Status", "Verdict")
                self.write_text(column, cell, self.book.statuses.get(cell, usual) if is_status else usual)
            elif usual:
                self.sheet.write_blank(self.row, column, None, usual)

    def write_text(self, column: int, text: str, style: Any) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "  # or XlsxWriter would take it for markup of its own
        self.sheet.write_string(self.row, column, text, style)

    def finish(self) -> None:
        self.sheet.autofilter(self.top, 0, self.row, len(self.headings) - 1)


def _within_limits(cells: Sequence[Cell], *, keeps_lines: bool = False) -> list[Sequence[Cell]]:
    """The row, and more rows under the same first cell for any text that does not fit."""
    row = [_printable(cell, keeps_lines) if isinstance(cell, str) else cell for cell in cells]
    if not any(isinstance(cell, str) and len(cell) > LONGEST_CELL for cell in row):
        return [row]
    columns = [_cut(cell) if isinstance(cell, str) else [cell] for cell in row]
    return [(row[0] if first is None else first, *rest) for first, *rest in zip_longest(*columns)]


def _printable(text: str, keeps_lines: bool) -> str:
    return "\n".join(map(printable, text.split("\n"))) if keeps_lines else printable(text)


def _cut(text: str) -> list[Cell]:
    pieces: list[Cell] = []
    while len(text) > LONGEST_CELL:
        end = text.rfind(" ", 0, LONGEST_CELL) + 1 or LONGEST_CELL
        pieces.append(text[:end])
        text = text[end:]
    return [*pieces, text]


def _lines(cell: Cell, width: int) -> int:
    return sum(math.ceil(len(line) / width) or 1 for line in str(cell or "").split("\n"))
