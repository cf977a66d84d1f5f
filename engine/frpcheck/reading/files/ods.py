"""OpenDocument spreadsheets as sheets."""

import re
import zipfile
from xml.etree import ElementTree

from frpcheck.reading.files.appearance import Look, Run, as_seen
from frpcheck.reading.files.grids import (
    UNCALCULATED,
    Found,
    Rows,
    SheetCell,
    date_cell,
    error_cell,
    fill_down,
    too_large,
)
from frpcheck.reading.files.source import MAX_CELLS, MAX_ROWS, Upload

_ODS = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE, _TEXT = _ODS % "table", _ODS % "office", _ODS % "text"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_STYLE = _ODS % "style"


def read_ods(file: Upload, archive: zipfile.ZipFile) -> Found:
    rows: Rows = []
    merges: list[tuple[int, int, int]] = []
    hidden_styles: set[str | None] = set()
    looks: dict[str | None, Run] = {}
    height = cells = 0
    for _, element in ElementTree.iterparse(archive.open("content.xml")):
        if element.tag == f"{_TABLE}table-row":
            row, repeats = (
                _ods_row(element, height, merges, looks),
                int(element.get(f"{_TABLE}number-rows-repeated", 1)),
            )
            if row:
                cells += len(row) * repeats
                if height + repeats > MAX_ROWS or cells > MAX_CELLS:
                    raise too_large(file.name)
                rows += [[] for _ in range(height - len(rows))] + [row.copy() for _ in range(repeats)]
            height += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            fill_down(rows, merges)
            yield element.get(f"{_TABLE}name", ""), element.get(f"{_TABLE}style-name") in hidden_styles, rows.copy
            rows, merges, height = [], [], 0
        elif element.tag.endswith("}style") and any(part.get(f"{_TABLE}display") == "false" for part in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag.endswith("}style") and (font := element.find(f"{_STYLE}text-properties")) is not None:
            is_struck = font.get(f"{_STYLE}text-line-through-style", "none") != "none"
            is_raised = bool(re.match("super|[1-9]", font.get(f"{_STYLE}text-position", "")))
            if is_struck or is_raised:
                looks[element.get(f"{_STYLE}name")] = Run("", is_struck, is_raised)


def _ods_row(
    element: ElementTree.Element, index: int, merges: list[tuple[int, int, int]], looks: dict[str | None, Run]
) -> list[SheetCell]:
    row: list[SheetCell] = []
    width = 0
    for cell in element:
        value, repeats = _ods_cell(cell), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if value != "":
            value = _ods_seen(value, cell, looks) if looks else value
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
        number = float(cell.attrib[f"{_OFFICE}value"])
        return _as_shown(number, shown) if kind == "float" else number
    if kind in ("date", "time"):
        return date_cell(cell.get(f"{_OFFICE}date-value", shown))
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", shown)
    if kind is None and cell.get(f"{_TABLE}formula") and not len(cell):
        return UNCALCULATED
    return shown or cell.get(f"{_OFFICE}string-value", "")


def _as_shown(number: float, shown: str) -> SheetCell:
    """The file holds the text that its number format makes, which tells of any unit or scale."""
    figures = list(re.finditer(r"[-(]?(\d[\d.,]*)", shown))
    if not figures or re.search(r"\d(?:\s\d|/\d|E[-+]\d)", shown):
        return number

    def size(figure: re.Match[str]) -> float:
        readings = (figure[1].replace(separator, "").replace(",", ".") for separator in ",.")
        return min((float(each) for each in readings if each.count(".") < 2), key=distance, default=0)

    def distance(size: float) -> float:
        return abs(size - abs(number))

    figure = min(figures, key=lambda figure: distance(size(figure)))
    if abs(number) >= 100 and size(figure) < abs(number) / 2:
        return as_seen(number, Look(number_format="0,"))
    before, after = ("".join(f"\\{sign}" for sign in side) for side in (shown[: figure.start()], shown[figure.end() :]))
    return as_seen(number, Look(number_format=f"{before}0{after}"))


def _ods_seen(value: SheetCell, cell: ElementTree.Element, looks: dict[str | None, Run]) -> SheetCell:
    runs = []
    for paragraph in cell.iterfind(f"{_TEXT}p"):
        runs.append(Run(paragraph.text or ""))
        for span in paragraph:
            look = looks.get(span.get(f"{_TEXT}style-name"), Run(""))
            runs += [look._replace(text=_ods_text(span) or " "), Run(span.tail or "")]
    return as_seen(value, Look(looks.get(cell.get(f"{_TABLE}style-name"), Run("")).is_struck), runs)


def _ods_text(element: ElementTree.Element) -> str:
    """Spaces, tabs and breaks are elements of their own."""
    inner = "".join((_ods_text(child) or " ") + (child.tail or "") for child in element)
    return (element.text or "") + inner
