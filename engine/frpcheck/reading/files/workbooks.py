"""XLSX, XLS and ODS files as sheets. Calamine gives an error cell as a blank, so errors are found apart from it."""

import io
import posixpath
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple
from xml.etree import ElementTree

from frpcheck.basics.errors import InputError
from frpcheck.reading.draft import Faulty
from frpcheck.reading.files.grids import Sheet, SheetCell, date_cell, error_cell, too_large
from frpcheck.reading.files.source import MAX_CELLS, MAX_ROWS, MAX_UNPACKED_BYTES, MEGABYTE, Upload, refusal
from frpcheck.reading.text import one_line

Rows = list[list[SheetCell]]

_UNCALCULATED = Faulty("=", "the cell's formula has no saved result. Open the file in a spreadsheet and save it again.")
_CELL = re.compile(rb'<(?:\w+:)?c\s[^>]*?\br=["\']([A-Z]+)(\d+)["\'][^>]*>')
_FILLED_FAR_RIGHT = re.compile(rb' r="([A-Z]{2,3})\d+"[^>/]*><[^/]')
_ERROR_TYPE = re.compile(rb""" t=["']e["'][^>]*>(?:[^>]*>){0,4}?(#[^<]*)""")
_FORMULA_WITHOUT_RESULT = re.compile(
    rb"(?:f>|<f [^>]*/>)\s*(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v></(?:\w+:)?v>|</(?:\w+:)?c>)"
)
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE, _TEXT = _ODS % "table", _ODS % "office", _ODS % "text"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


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


_Found = Iterator[tuple[str, bool, Callable[[], Rows]]]


def _zipped(file: Upload) -> _Found:
    archive = zipfile.ZipFile(io.BytesIO(file.data))
    if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
        raise refusal(file.name, f"the workbook unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE:,} MB. Export less.")
    return _ods(file, archive) if "content.xml" in archive.namelist() else _xlsx(file, archive)


def _xlsx(file: Upload, archive: zipfile.ZipFile) -> _Found:
    from python_calamine import CalamineWorkbook

    links = {link.get("Id"): link for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
    workbook = archive.read("xl/workbook.xml")
    book = CalamineWorkbook.from_filelike(io.BytesIO(file.data))

    def rows_of(name: str, part: str) -> Rows:
        xml = archive.read(part)
        _require_extent(xml, file.name)
        sheet = book.get_sheet_by_name(name)
        rows: list[list[Any]] = sheet.to_python(skip_empty_area=False) if sheet.start else []
        for index, row in enumerate(rows):
            if not {str, float}.issuperset(map(type, row)):
                rows[index] = [_plain(cell) for cell in row]
        for row_index, column, fault in _xlsx_faults(xml, never_calculated=b'fullCalcOnLoad="1"' in workbook):
            _put(rows, row_index, column, fault)
        _fill_down(rows, ((top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()))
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
        faults += [(match, _UNCALCULATED) for match in _FORMULA_WITHOUT_RESULT.finditer(xml)]
    if never_calculated:
        # Programs that write formulas without working them out store a result of zero.
        faults += [(match, _UNCALCULATED) for match in re.finditer(rb"</f><v>0</v>", xml)]
    for match, fault in faults:
        cell = _cell_before(xml, match.start() + 1)
        if cell is None:
            raise ValueError("a faulty cell has no address")
        # A formula that gives "" is a blank.
        if fault is not _UNCALCULATED or b't="str"' not in cell[0]:
            yield int(cell[2]) - 1, _column_index(cell[1]), fault


def _plain(cell: object) -> SheetCell:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, int | float):
        return float(cell)
    return cell if isinstance(cell, str) else date_cell(str(cell).removesuffix(" 00:00:00"))


def _put(rows: Rows, row: int, column: int, cell: SheetCell) -> None:
    rows.extend([] for _ in range(row + 1 - len(rows)))
    rows[row].extend([""] * (column + 1 - len(rows[row])))
    rows[row][column] = cell


def _fill_down(rows: Rows, merges: Iterable[tuple[int, int, int]]) -> None:
    """A cell merged over several rows speaks for each of them."""
    for top, bottom, column in merges:
        if top < len(rows) and column < len(rows[top]):
            for row in range(top + 1, min(bottom + 1, len(rows))):
                _put(rows, row, column, rows[top][column])


def _xls(file: Upload) -> _Found:
    import xlrd

    book = xlrd.open_workbook(file_contents=file.data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())

    def plain(kind: int, value: Any) -> SheetCell:
        if kind == xlrd.XL_CELL_ERROR:
            return error_cell(xlrd.error_text_from_code.get(value, "#N/A"))
        if kind == xlrd.XL_CELL_DATE:
            return _plain(xlrd.xldate_as_datetime(value, book.datemode))
        return _plain(bool(value) if kind == xlrd.XL_CELL_BOOLEAN else value)

    def rows_of(sheet: Any) -> Rows:
        rows = [list(map(plain, sheet.row_types(row), sheet.row_values(row))) for row in range(sheet.nrows)]
        _fill_down(rows, ((top, below - 1, left) for top, below, left, _ in sheet.merged_cells))
        return rows

    for sheet in book.sheets():
        yield sheet.name, bool(sheet.visibility), partial(rows_of, sheet)


def _ods(file: Upload, archive: zipfile.ZipFile) -> _Found:
    rows: Rows = []
    merges: list[tuple[int, int, int]] = []
    hidden_styles: set[str | None] = set()
    height = cells = 0
    for _, element in ElementTree.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            row, repeats = _ods_row(element, height, merges), int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if row:
                cells += len(row) * repeats
                if height + repeats > MAX_ROWS or cells > MAX_CELLS:
                    raise too_large(file.name)
                rows += [[] for _ in range(height - len(rows))] + [row.copy() for _ in range(repeats)]
            height += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            _fill_down(rows, merges)
            yield element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") in hidden_styles, rows.copy
            rows, merges, height = [], [], 0
        elif element.tag.endswith("}style") and any(part.get(f"{_TABLE}display") == "false" for part in element):
            hidden_styles.add(element.get(_ODS % "style" + "name"))


def _ods_row(element: ElementTree.Element, index: int, merges: list[tuple[int, int, int]]) -> list[SheetCell]:
    row: list[SheetCell] = []
    width = 0
    for cell in element:
        value, repeats = _ods_cell(cell), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if value != "":
            if width + repeats > 16_384:
                raise ValueError("wider than any spreadsheet")
            row += [""] * (width - len(row)) + [value] * repeats
            if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                merges.append((index, index + spanned - 1, width))
        width += repeats
    return row


def _ods_cell(cell: ElementTree.Element) -> SheetCell:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = "\n".join(map(_ods_text, cell.iterfind(f"{_TEXT}p")))
    if cell.get(_CALC_TYPE) == "error" or (kind != "string" and re.match("#[A-Z]|Err:", shown)):
        return error_cell(shown)
    if kind in ("float", "percentage", "currency"):
        return float(cell.attrib[f"{_OFFICE}value"])
    if kind in ("date", "time"):
        return date_cell(cell.get(f"{_OFFICE}date-value", shown))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", shown)
    if kind is None and cell.get(f"{_TABLE}formula") and not len(cell):
        return _UNCALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "")


def _ods_text(element: ElementTree.Element) -> str:
    """Spaces, tabs and breaks are elements of their own."""
    inner = "".join((_ods_text(child) or " ") + (child.tail or "") for child in element)
    return (element.text or "") + inner
