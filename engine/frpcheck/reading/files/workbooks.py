"""XLSX, XLS and ODS files as sheets. Calamine gives an error cell as a blank, so errors are found apart from it."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple
from xml.etree import ElementTree

from frpcheck.basics.errors import InputError
from frpcheck.reading.draft import Faulty
from frpcheck.reading.files.appearance import Look, Run, XlsxLooks, as_seen
from frpcheck.reading.files.grids import (
    UNCALCULATED,
    Found,
    Rows,
    Sheet,
    SheetCell,
    date_cell,
    error_cell,
    fill_down,
    put,
    too_large,
)
from frpcheck.reading.files.ods import read_ods
from frpcheck.reading.files.source import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, MEGABYTE, Upload, refusal
from frpcheck.reading.text import one_line

_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Z]+)(\d+)["\'][^>]*>')
_FILLED_FAR_RIGHT = re.compile(rb' r="([A-Z]{2,3})\d+"[^>/]*><[^/]')
_ERROR_TYPE = re.compile(rb""" t=["']e["'][^>]*>(?:[^>]*>){0,4}?(#[^<]*)""")
_FORMULA_WITHOUT_RESULT = re.compile(
    rb"(?:f>|<f [^>]*/>)\s*(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>|</(?:\w+:)?c>)"
)


class Tab(NamedTuple):
    """A sheet that is read only if asked for: an analysis export may have a hundred."""

    name: str
    hidden: bool
    read: Callable[[], Sheet]


def read_tabs(file: Upload) -> list[Tab]:
    def guarded(step: Callable[[], Any]) -> Any:
        try:
            return step()
        except (InputError, KeyboardInterrupt, SystemExit):
            raise
        except BaseException:  # Damaged files raise anything, and a panic in calamine is no Exception.
            message = "the workbook is damaged, has a password or is of another kind. Save it again as XLSX or CSV."
            raise refusal(file.name, message) from None

    def sheet(name: str, rows: Callable[[], Rows]) -> Sheet:
        return Sheet(file.name, name, guarded(rows))

    found = guarded(lambda: list(_zipped(file) if file.data.startswith(b"PK") else _xls(file)))
    return [Tab(one_line(name), hidden, partial(sheet, one_line(name), rows)) for name, hidden, rows in found]


def _zipped(file: Upload) -> Found:
    archive = zipfile.ZipFile(io.BytesIO(file.data))
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise refusal(file.name, f"the workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE:,} MB. Export less.")
    return read_ods(file, archive) if "content.xml" in archive.namelist() else _xlsx(file, archive)


def _xlsx(file: Upload, archive: zipfile.ZipFile) -> Found:
    from python_calamine import CalamineWorkbook

    links = {link.get("Id"): link for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    workbook = archive.read("xl/workbook.xml")
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))
    looks = XlsxLooks(archive)

    def rows_of(name: str, part: str) -> Rows:
        xml = archive.read(part)
        _require_extent(xml, file.name)
        sheet = book.get_sheet_by_name(name)
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False) if sheet.start else []
        for index, row in enumerate(rows):
            if not {str, float}.issuperset(map(type, row)):
                rows[index] = [_plain(cell) for cell in row]
        for row_index, column, fault in _xlsx_faults(xml, never_calculated=b'fullCalcOnLoad="1"' in workbook):
            put(rows, row_index, column, fault)
        for address, look, runs in looks.marked(xml):
            letters = address.rstrip("0123456789")
            at, column = int(address[len(letters) :]) - 1, _column_index(letters.encode())
            if at < len(rows) and column < len(rows[at]):
                rows[at][column] = as_seen(rows[at][column], look, runs)
        fill_down(rows, ((top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()))
        return rows

    for entry in ElementTree.fromstring(workbook).iterfind("{*}sheets/{*}sheet"):
        link = links[next(value for key, value in entry.attrib.items() if key.endswith("}id"))]
        if link.attrib["Type"].endswith("/worksheet"):
            part = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
            name = entry.attrib["name"]
            yield name, entry.get("state", "visible") != "visible", partial(rows_of, name, part)


def _cell_before(xml: bytes, position: int) -> re.Match[bytes] | None:
    """The opening tag of the cell that holds this position."""
    while (position := xml.rfind(b"<", 0, position)) >= 0:
        if re.match(rb"<(?:\w+:)?c[\s>]", xml[position : position + 12]):
            return _CELL.match(xml, position)
    return None


def _column_index(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _require_extent(xml: bytes, file: str) -> None:
    """Calamine allocates the whole rectangle, so one stray cell in the far corner would exhaust the memory."""
    last = _cell_before(xml, max(xml.rfind(b"v>"), xml.rfind(b"is>"), 0))
    height = int(last[2]) if last else 0
    width = max(map(_column_index, set(_FILLED_FAR_RIGHT.findall(xml))), default=25) + 1
    if height > MAX_ROWS or height * width > MAX_CELLS:
        raise too_large(file)


def _xlsx_faults(xml: bytes, *, never_calculated: bool) -> Iterator[tuple[int, int, Faulty]]:
    faults = [(match, error_cell(match[1].decode())) for match in _ERROR_TYPE.finditer(xml)]
    if b"<f" in xml or b":f" in xml:
        faults += [(match, UNCALCULATED) for match in _FORMULA_WITHOUT_RESULT.finditer(xml)]
    if never_calculated:
        # Programs that write formulas without working them out store a result of zero.
        faults += [(match, UNCALCULATED) for match in re.finditer(rb"</f><v>0</v>", xml)]
    for match, fault in faults:
        cell = _cell_before(xml, match.start() + 1)
        if cell is None:
            raise ValueError("a faulty cell has no address")
        # A formula that gives "" is a blank.
        if fault is not UNCALCULATED or b't="str"' not in cell[0]:
            yield int(cell[2]) - 1, _column_index(cell[1]), fault


def _plain(cell: object) -> SheetCell:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return float(cell)
    return cell if isinstance(cell, str) else date_cell(str(cell).removesuffix(" 00:00:00"))


def _xls(file: Upload) -> Found:
    import xlrd

    book = xlrd.open_workbook(file_contents=file.data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())

    def plain(kind: int, value: Any) -> SheetCell:
        if kind == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
        if kind == xlrd.XL_CELL_DATE:
            return _plain(xlrd.xldate_as_datetime(value, book.datemode))
        return _plain(bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value)

    def seen(sheet: Any, row: int, column: int) -> SheetCell:
        cell, style = sheet.cell(row, column), book.xf_list[sheet.cell_xf_index(row, column)]
        number_format = getattr(book.format_map.get(style.format_key), "format_str", None) or ""
        look = Look(bool(book.font_list[style.font_index].struck_out), number_format)
        starts = sheet.rich_text_runlist_map.get((row, column), [])
        fonts = [(0, style.font_index), *starts] if starts else []
        runs = [
            Run(cell.value[start:end], bool(font.struck_out), font.escapement == 1)
            for (start, index), (end, _) in pairwise([*fonts, (None, None)])
            if (font := book.font_list[index])
        ]
        return as_seen(plain(cell.ctype, cell.value), look, runs)

    def rows_of(sheet: Any) -> Rows:
        rows = [[seen(sheet, row, column) for column in range(sheet.row_len(row))] for row in range(sheet.nrows)]
        fill_down(rows, ((top, below - 1, left) for top, below, left, _ in sheet.merged_cells))
        return rows

    for sheet in book.sheets():
        yield sheet.name, bool(sheet.visibility), partial(rows_of, sheet)
