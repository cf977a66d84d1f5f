"""The heading over each cell of a table. A table is a run of lines with several cells each."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frpcheck.takeoff.figures.lines import Line

_ROW_GAP = 4.0
"""Ems. Lines further apart are not of one table."""
_HEADING_LINES, _MOST_COLUMNS = 3, 60
_IS_DATA = re.compile(r"""[-+(]?[#Ø]?\.?\d|No\. ?\d|[THYN]\d\d ?[@-]""")


class _Cell(NamedTuple):
    start: int
    left: float
    right: float
    text: str


def headings_of(lines: Sequence[Line]) -> Iterator[dict[int, str]]:
    """For each line, the heading of each cell that has one, by where the cell starts. Its lines are parted by tabs."""
    above: list[list[_Cell]] = []
    has_data = False
    for index, line in enumerate(lines):
        cells = [_Cell(start, *line.extent(start, end)[::2], line.text[start:end]) for start, end in line.cells()]
        if len(cells) > _MOST_COLUMNS or (index and not 0 < lines[index - 1].base - line.base < _ROW_GAP * line.size):
            above = []
        if any(_IS_DATA.match(cell.text) for cell in cells) and len(cells) > 1 and "=" not in line.text:
            has_data = True
            yield {cell.start: heading for cell in cells if (heading := _heading(cell, cells, above))}
            continue
        if len(cells) > 1 and "=" not in line.text:
            above, has_data = [*([] if has_data else above), cells][-_HEADING_LINES:], False
        elif "=" in line.text or cells[0].right - cells[0].left > 12 * line.size:
            above = []
        elif above and not has_data:
            above = [*above, cells][-_HEADING_LINES:]
        yield {}


def _heading(cell: _Cell, row: list[_Cell], above: list[list[_Cell]]) -> str:
    found = []
    for heads in above:
        if len(heads) == len(row):
            found.append(heads[row.index(cell)].text)
            continue
        # Each must be the other's nearest, or a column with no heading would borrow its neighbor's.
        head = min(heads, key=lambda head: _apart(head, cell))
        if min(row, key=lambda other: _apart(head, other)) is cell and _apart(head, cell)[0] < head.right - head.left:
            found.append(head.text)
    return "\t".join(found)


def _apart(one: _Cell, other: _Cell) -> tuple[float, float]:
    return max(0, one.left - other.right, other.left - one.right), abs(one.left + one.right - other.left - other.right)
