"""What a cell's formatting adds to its value, or takes from it. A cell is what the engineer sees."""

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple
from xml.etree import ElementTree

from frpcheck.reading.draft import Faulty
from frpcheck.reading.files.grids import SheetCell, cell_text
from frpcheck.reading.text import quoted

_TOKEN = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|[0#?][0#?,./ ]*(?<! )(?:E[+-]0+)?)|(.)', re.I | re.S)
_SAYS_SOMETHING = re.compile(r"[\w#'\"′″°]")
_RICH = re.compile(rb"<(?:\w+:)?(?:strike|vertAlign)\b")


class Run(NamedTuple):
    text: str
    is_struck: bool = False
    is_raised: bool = False


class Look(NamedTuple):
    """Of a whole cell."""

    is_struck: bool = False
    number_format: str = ""


class _Section(NamedTuple):
    before: str
    after: str
    is_scaled: bool


def as_seen(cell: SheetCell, look: Look, runs: Sequence[Run] = ()) -> SheetCell:
    """Words in a number format become part of the cell. What cannot be honored makes it faulty."""
    text = cell_text(cell)
    if isinstance(cell, Faulty) or not text.strip():
        return cell
    if look.is_struck or any(run.is_struck and run.text.strip() for run in runs):
        return Faulty(text, f"{quoted(text)} has struck-out text. Delete that text, or remove the line through it.")
    for index, run in enumerate(runs):
        before, after = ("".join(each.text for each in side) for side in (runs[:index], runs[index + 1 :]))
        if run.is_raised and re.search(r"\d[\d.,]|[.,]\d", f"{before[-1:]}{run.text[:1]} {run.text[-1:]}{after[:1]}"):
            return Faulty(text, f"the superscript {quoted(run.text)} would be read as part of the figure. Delete it.")
    if not isinstance(cell, float) or not (sections := _sections(look.number_format)):
        return cell
    if any(section.is_scaled for section in sections):
        message = f"the number format {quoted(look.number_format)} shows {text} in thousands. Use a plain format."
        return Faulty(text, message)
    section = sections[1] if cell < 0 and len(sections) > 1 else sections[0]
    return f"{section.before}{text}{section.after}".strip() if section.before or section.after else cell


def changes_a_number(number_format: str) -> bool:
    return any(map(any, _sections(number_format)))


@cache
def _sections(number_format: str) -> list[_Section]:
    """Those for positive and for negative numbers."""
    parts: list[list[tuple[str, str]]] = [[]]
    for in_quotes, escaped, digits, other in _TOKEN.findall(number_format[:255]):
        if other == ";":
            parts.append([])
        else:
            parts[-1].append((in_quotes + escaped + other, digits))
    sections = []
    for tokens in parts[:2]:
        if at := [index for index, (_, digits) in enumerate(tokens) if digits]:
            sides = ("".join(text for text, _ in side) for side in (tokens[: at[0]], tokens[at[-1] + 1 :]))
            before, after = (side.strip("()").lstrip("-") if _SAYS_SOMETHING.search(side) else "" for side in sides)
            sections.append(_Section(before, after, tokens[at[-1]][1].endswith(",")))
    return sections


class XlsxLooks:
    """The few styles and strings of a workbook that matter, so that a plain sheet costs nothing."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        parts = {name.lower(): name for name in archive.namelist()}
        styles, strings = (
            archive.read(parts[name]) if name in parts else b"<none/>"
            for name in ("xl/styles.xml", "xl/sharedstrings.xml")
        )
        root = ElementTree.fromstring(styles)
        formats = {each.get("numFmtId"): each.get("formatCode", "") for each in root.iterfind("{*}numFmts/*")}
        struck = {str(index) for index, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
        looks = (
            Look(xf.get("fontId") in struck, formats.get(xf.get("numFmtId"), ""))
            for xf in root.iterfind("{*}cellXfs/*")
        )
        self.looks = {
            str(index): look
            for index, look in enumerate(looks)
            if look.is_struck or changes_a_number(look.number_format)
        }
        items = ElementTree.fromstring(strings) if _RICH.search(strings) else ()
        self.strings = {str(index): runs for index, item in enumerate(items) if (runs := _runs(item))}

    def marked(self, xml: bytes) -> Iterator[tuple[str, Look, Sequence[Run]]]:
        """Each cell that may not be as it is stored, by its address."""
        has_look = self.looks and re.search(rf""" s=["'](?:{"|".join(self.looks)})["']""".encode(), xml)
        has_string = self.strings and re.search(
            rf"""t="s"><(?:\w+:)?v>(?:{"|".join(self.strings)})<|t="s" """.encode(), xml
        )
        if not (has_look or has_string or _RICH.search(xml)):
            return
        for _, cell in ElementTree.iterparse(io.BytesIO(xml)):
            if cell.tag.endswith("}row"):
                cell.clear()
            elif cell.tag.endswith("}c"):
                inline = cell.find("{*}is")
                shared = self.strings.get(cell.findtext("{*}v", "")) if cell.get("t") == "s" else None
                runs, look = shared or (() if inline is None else _runs(inline)), self.looks.get(cell.get("s", "0"))
                if runs or look:
                    yield cell.attrib["r"], look or Look(), runs


def _is_struck(font: ElementTree.Element | None) -> bool:
    strike = None if font is None else font.find("{*}strike")
    return strike is not None and strike.get("val") not in ("0", "false")


def _runs(item: ElementTree.Element) -> list[Run]:
    """None, unless one of them is struck or raised."""
    runs = [
        Run(
            run.findtext("{*}t", ""),
            _is_struck(run.find("{*}rPr")),
            run.find("{*}rPr/{*}vertAlign[@val='superscript']") is not None,
        )
        for run in item.iterfind("{*}r")
    ]
    return runs if any(run.is_struck or run.is_raised for run in runs) else []
