"""Grids of cells, and delimited text read as one."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from frpcheck.basics.errors import InputError, Place
from frpcheck.reading.draft import Faulty
from frpcheck.reading.files.source import MAX_CELLS, MAX_ROWS, refusal
from frpcheck.reading.text import one_line, quoted

SheetCell = str | float | Faulty
"""A float is a spreadsheet's own number, which no decimal mark can confuse."""

Rows = list[list[SheetCell]]
Found = Iterator[tuple[str, bool, Callable[[], Rows]]]
"""A workbook's sheets: the name, whether it is hidden, and a way to read it."""

UNCALCULATED = Faulty("=", "the cell's formula has no saved result. Open the file in a spreadsheet and save it again.")
_DELIMITERS = "\t;,|"
_SNIFFED_LINES = 200
_ERROR = re.compile(r"#(?:[A-ZÀ-ÞА-Я¡¿/.]{3,}0?[!?]|N/A|NV|#{2,})|Err:\d+")
_DITTO = re.compile(r"[-– ]*(?:[\"”“″〃„]+|''|’’|,,|ditto|idem|do\.|(?<=[-–])do|(?:same )?as above)[-– .]*", re.I)
_MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
_DATE = re.compile(
    rf"\d\d?[- .]+(?:{_MONTHS})[a-z]*(?:[- ]\d+)?|(?:{_MONTHS})[a-z]*[- ]\d+|\d{{1,4}}([/-])\d\d?\1\d{{2,4}}(?: .*)?",
    re.I,
)


@dataclass(frozen=True, slots=True)
class Sheet:
    file: str
    name: str
    """Empty for delimited text."""
    rows: list[list[SheetCell]]
    delimiter: str = ""
    lines: Sequence[int] = ()
    """The line of each row, in text that is no grid."""

    def place(self, row: int, column: int | None = None) -> Place:
        """Indexes count from zero."""
        if self.lines:
            return Place(self.file, self.lines[row])
        address = f"row {row + 1}" if column is None else f"{column_letters(column)}{row + 1}"
        return Place(self.file, row + 1, f"{self.name}!{address}" if self.name else address)

    @property
    def title(self) -> str:
        return f"sheet {quoted(self.name)}" if self.name else one_line(re.split(r"[\\/]", self.file)[-1])


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_text(cell: SheetCell) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if isinstance(cell, str) else cell.text


def error_cell(text: str) -> Faulty:
    return Faulty(text, f"the cell shows the spreadsheet error {one_line(text)}. Repair its formula, or type a value.")


def date_cell(text: str) -> Faulty:
    return Faulty(
        text,
        f"the cell holds the date {quoted(text)}, as a spreadsheet makes of 3/4 or 1-2. "
        "Type a decimal, or format the cell as text and type it again.",
    )


def spoiled(cell: SheetCell, *, dates: bool = True) -> Faulty | None:
    """The fault in a cell that a spreadsheet has made into an error or a date, or that only points at another."""
    if not isinstance(cell, str):
        return cell if isinstance(cell, Faulty) else None
    text = cell.strip()
    if _ERROR.fullmatch(text):
        return error_cell(text)
    if _DITTO.fullmatch(text) or (dates and text.lower() in ("do", "same")):
        # The cell above may be hidden or sorted away, and some offices mean the one to the left.
        return Faulty(text, "a ditto mark is not read. Type the value, fill it down, or merge the cells that share it.")
    return date_cell(text) if dates and _DATE.fullmatch(text) else None


def put(rows: Rows, row: int, column: int, cell: SheetCell) -> None:
    rows.extend([] for _ in range(row + 1 - len(rows)))
    rows[row].extend([""] * (column + 1 - len(rows[row])))
    rows[row][column] = cell


def fill_down(rows: Rows, merges: Iterable[tuple[int, int, int]]) -> None:
    """A cell merged over several rows speaks for each of them."""
    for top, bottom, column in merges:
        if top < len(rows) and column < len(rows[top]):
            for row in range(top + 1, min(bottom + 1, len(rows))):
                put(rows, row, column, rows[top][column])


def too_large(file: str) -> InputError:
    return refusal(
        file,
        f"a sheet spans more than {MAX_ROWS:,} rows or {MAX_CELLS:,} cells. "
        "Split it, or delete stray cells far below or to the right of the table.",
    )


def read_delimited(text: str, file: str) -> Sheet:
    declared = re.match(r'"?sep=(.)"?[,;\t]*\n', text, re.I)
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _likeliest_delimiter(text)
    height = text.count("\n") + (not text.endswith("\n"))
    if height > MAX_ROWS or text.count(delimiter) + height > MAX_CELLS:
        raise too_large(file)
    if '" ' in text:
        text = re.sub(rf'" +(?=[{delimiter}\n]|\Z)', '"', text)
    # Strictly, since a stray quote would otherwise swallow the rows after it.
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows: list[list[SheetCell]] = []
    line = 0
    try:
        for row in reader:
            if reader.line_num > line + 1 and any(_holds_a_row(cell, delimiter, len(row)) for cell in row):
                raise csv.Error
            rows.append(row)  # type: ignore[arg-type]
            line = reader.line_num
    except csv.Error:
        message = "a cell here opens a quote and does not close it. Remove the quote or ditto mark, or double it."
        raise refusal(file, message, line + 1) from None
    return Sheet(file, "", rows, delimiter)


def _holds_a_row(cell: str, delimiter: str, width: int) -> bool:
    return "\n" in cell and cell.count(delimiter) >= max(width - 1, 2)


def _likeliest_delimiter(text: str) -> str:
    """The one that cuts most lines into the same number of cells."""
    lines = re.sub(r'(?<![^\n,;\t ])"[^"]{0,2000}"', "", text[:200_000]).split("\n")[:_SNIFFED_LINES]

    def score(delimiter: str) -> int:
        widths = Counter(line.count(delimiter) for line in lines)
        return max(cuts * count**2 for cuts, count in widths.items())

    return max(_DELIMITERS, key=score)
