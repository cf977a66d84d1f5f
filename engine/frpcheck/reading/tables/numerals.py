"""The figures of a table, rewritten with a decimal point and their column's unit."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.draft import Cell, Faulty
from frpcheck.reading.files.grids import SheetCell, cell_text, spoiled
from frpcheck.reading.text import is_blank, tidy
from frpcheck.reading.values.figures import DecimalMark, Figure, read_figure
from frpcheck.reading.values.numbers import NumberReader, ambiguity
from frpcheck.reading.values.units import parse_unit

_PLAIN = re.compile(r"-?\d+(?:\.\d+)?", re.A)
_STACKED = re.compile(r"\d *[\r\n]+ *\d")


def _shows(mark: str, separator: str) -> re.Pattern[str]:
    """A number that can be read only with this decimal mark."""
    forms = rf"\d*{mark}(?:\d\d?|\d{{4,}}|\d+[eE][-+]?\d+)|(?:0?|\d{{4,}}){mark}\d{{3}}"
    grouped = rf"\d{{1,3}}(?:{separator}\d{{3}})+(?:{mark}\d+|{separator}\d{{3}})"
    return re.compile(rf"(?<![\d.,])(?:{forms}|{grouped})(?![\d.,])", re.A)


_SHOWS: dict[DecimalMark, re.Pattern[str]] = {".": _shows(r"\.", ","), ",": _shows(",", r"\.")}
_THREE_DECIMALS = re.compile(r"(?<![\d.,])(?:0|\d{4,}),\d{3}(?![\d.,])", re.A)
_EITHER_WAY = re.compile(r"^[-+]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,]).*", re.A | re.M)


class NumberColumn(NamedTuple):
    cells: Sequence[SheetCell]
    unit: str
    quantity: Quantity


class Numerals:
    """How one file writes numbers. `1,500` is read as its other numbers show, or as the range allows, or not at all."""

    def __init__(self, columns: Iterable[NumberColumn], delimiter: str, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.columns = [(column, _text_of(column.cells)) for column in columns]
        self.plain = delimiter != ";" and not any("," in text for _, text in self.columns)
        """Every point is a decimal point."""

    @cached_property
    def mark(self) -> DecimalMark | None:
        """The decimal mark, if the file shows one and only one."""
        if self.plain:
            return "."
        marks = {mark for mark, shows in _SHOWS.items() if any(shows.search(text) for _, text in self.columns)}
        for column, text in self.columns if not marks else ():
            for typed in set(_EITHER_WAY.findall(text)) if column.quantity.believable else ():
                marks.update(self._only_believable(typed, column) or ())  # type: ignore[arg-type]
        return marks.pop() if len(marks) == 1 else None

    @cached_property
    def pads_decimals(self) -> bool:
        """A spreadsheet writes one and a half as 1,500 only when it is set to three decimals."""
        return any(_THREE_DECIMALS.search(text) for _, text in self.columns)

    def rewrite(self, cell: SheetCell, column: NumberColumn) -> Cell | None:
        """None for a blank. What is no figure is left as typed, to be refused when it is read."""
        if isinstance(cell, float):
            if column.unit == "%" and column.quantity.is_input and 0 < cell <= 1:
                message = f"under a heading in %, this may be {cell:g} % or {cell * 100:g} %. Remove the % above it."
                return Faulty(cell_text(cell), message)
            return f"{cell_text(cell)} {column.unit}".rstrip()
        if isinstance(cell, Faulty):
            return cell
        if _PLAIN.fullmatch(cell) and (self.mark == "." or "." not in cell):
            return f"{cell} {column.unit}".rstrip()
        if is_blank(cell):
            return None
        if fault := spoiled(cell):
            return fault
        text = tidy(cell)
        if _STACKED.search(cell):
            return Faulty(text, "this cell holds figures on several lines. Give each a row with a `case` of its own.")
        try:
            read = read_figure(text)
        except ValueError:
            return text
        if isinstance(read, Figure):
            if "," not in text:
                return text if read.unit else f"{text} {column.unit}".rstrip()
            figure = read
        elif mark := self._mark_for(text, read, column):
            figure = read[mark]
        else:
            return Faulty(text, ambiguity(text, read["."], read[","]))
        return f"{figure.digits} {figure.unit or column.unit}".rstrip()

    def _mark_for(self, text: str, read: dict[DecimalMark, Figure], column: NumberColumn) -> DecimalMark | None:
        if self.mark == "," and "," in text and read[","].digits.endswith("0") and not self.pads_decimals:
            return self._only_believable(text, column)
        return self._only_believable(text, column) or self.mark if column.quantity.believable else self.mark

    def _only_believable(self, text: str, column: NumberColumn) -> DecimalMark | None:
        try:
            read = read_figure(tidy(text))
            if isinstance(read, Figure):
                return None
            figures = {mark: figure._replace(unit=figure.unit or column.unit) for mark, figure in read.items()}
            unit = parse_unit(figures["."].unit)
            reader = NumberReader(column.quantity, self.vocabulary, (unit and unit.system) or "US", None)
            believed = [mark for mark, figure in figures.items() if reader.believes(reader.convert(figure, text))]
        except ValueError:
            return None
        return believed[0] if len(believed) == 1 else None


def _text_of(cells: Sequence[SheetCell]) -> str:
    return "\n".join([cell for cell in set(cells) if isinstance(cell, str)])
