"""Highlights and notes, appended to a PDF so that its own bytes stay as they are."""

import io
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any

from pypdf import PageObject, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NumberObject,
    PdfObject,
    TextStringObject,
)

from frpcheck.takeoff.pdf.model import Box, Mark, turned, turned_box

_AUTHOR = "Plan review"
_PRINTED = 4
_HIGHLIGHTS = {True: (1.0, 0.62, 0.58), False: (1.0, 0.92, 0.35)}
_TAGS = {True: (0.72, 0.11, 0.11), False: (0.55, 0.36, 0.0)}
"""By whether the mark is on an error."""
_TAG_HEIGHT, _TAG_GAP, _EDGE, _LETTER_WIDTH = 14.0, 2.0, 14.0, 5.0
_FONT = {"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica-Bold", "Encoding": "/WinAnsiEncoding"}


class _Text(str):
    """Words, where any other string is a name."""


def annotated(data: bytes, marks: Iterable[Mark]) -> bytes:
    writer = PdfWriter(io.BytesIO(data), incremental=True)
    by_page: dict[int, list[Mark]] = defaultdict(list)
    for mark in marks:
        by_page[mark.page].append(mark)
    for number, on_page in by_page.items():
        page = writer.pages[number - 1]
        added = [writer._add_object(_object(entries)) for entries in _annotations(writer, page, on_page)]
        # A new list, since the one that is there may be shared with other pages.
        earlier = page["/Annots"] if "/Annots" in page else None  # noqa: SIM401 (`get` would not follow a reference)
        page[NameObject("/Annots")] = ArrayObject([*(earlier if isinstance(earlier, list) else ()), *added])
    written = io.BytesIO()
    writer.write(written)
    return written.getvalue()


def _annotations(writer: PdfWriter, page: PageObject, marks: Sequence[Mark]) -> Iterable[dict[str, Any]]:
    turns = -(page.rotation // 90)
    left, bottom, right, top = (float(edge) for edge in page.cropbox)
    shown = turned_box((left, bottom, right, top), turns)
    taken: list[Box] = []
    for mark in marks:
        shared = {
            "Type": "/Annot",
            "P": page.indirect_reference,
            "F": _PRINTED,
            "T": _Text(_AUTHOR),
            "Subj": _Text(mark.subject),
            "Contents": _Text(mark.text),
        }
        level = shown[3] - _EDGE
        if mark.box and _overlap(turned_box(mark.box, turns), shown):
            yield shared | _highlight(writer, mark.box, mark.is_error, turns)
            level = turned_box(mark.box, turns)[3]
        taken.append(_free_place(shown, level, 8 + _LETTER_WIDTH * len(mark.label), taken))
        yield shared | _tag(writer, taken[-1], mark, turns)


def _free_place(shown: Box, level: float, width: float, taken: Sequence[Box]) -> Box:
    """In the right margin, at this level or the next free one below. A full margin goes on further in."""
    right, top = shown[2] - _EDGE, max(min(level + 1, shown[3]), shown[1] + _TAG_HEIGHT)
    while any(_overlap((right - width, top - _TAG_HEIGHT, right, top), other) for other in taken):
        top -= _TAG_HEIGHT + _TAG_GAP
        if top - _TAG_HEIGHT < shown[1]:
            right, top = right - width - _TAG_GAP, shown[3] - _EDGE
    return right - width, top - _TAG_HEIGHT, right, top


def _overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def _highlight(writer: PdfWriter, box: Box, is_error: bool, turns: int) -> dict[str, Any]:
    color, (left, bottom, right, top) = _HIGHLIGHTS[is_error], turned_box(box, turns)
    corners = ((left, top), (right, top), (left, bottom), (right, bottom))
    drawing = f"/Ink gs {_numbers(*color)} rg {_numbers(*box[:2], box[2] - box[0], box[3] - box[1])} re f"
    # Partly clear as well, so that a viewer that does not blend still shows the figure.
    ink = {"ExtGState": {"Ink": {"BM": "/Multiply", "ca": 0.7}}}
    return {
        "Subtype": "/Highlight",
        "Rect": box,
        "QuadPoints": [number for corner in corners for number in turned(*corner, -turns)],
        "C": color,
        "AP": {"N": _appearance(writer, drawing, {"BBox": box, "Resources": ink})},
    }


def _tag(writer: PdfWriter, place: Box, mark: Mark, turns: int) -> dict[str, Any]:
    color, width = _TAGS[mark.is_error], place[2] - place[0]
    label = mark.label.encode("cp1252", "replace").hex()
    drawing = f"{_numbers(*color)} rg 0 0 {_numbers(width, _TAG_HEIGHT)} re f 1 g BT /Tag 9 Tf 4 3.8 Td <{label}> Tj ET"
    form = {
        "BBox": (0, 0, width, _TAG_HEIGHT),
        "Matrix": (*turned(1, 0, -turns), *turned(0, 1, -turns), 0, 0),
        "Resources": {"Font": {"Tag": _FONT}},
    }
    return {
        # On a turned page some viewers turn a sticky note back, and some do not. A stamp opens its note just the same.
        "Subtype": "/Stamp" if turns % 4 else "/Text",
        "Name": "/Comment",
        "Rect": turned_box(place, -turns),
        "C": color,
        "AP": {"N": _appearance(writer, drawing, form)},
    }


def _appearance(writer: PdfWriter, drawing: str, entries: dict[str, Any]) -> IndirectObject:
    stream = DecodedStreamObject()
    stream.set_data(drawing.encode())
    stream.update(_object({"Type": "/XObject", "Subtype": "/Form", **entries}))
    return writer._add_object(stream)


def _numbers(*numbers: float) -> str:
    return " ".join(f"{number:.2f}" for number in numbers)


def _object(value: Any) -> Any:
    match value:
        case PdfObject():
            return value
        case _Text():
            return TextStringObject(str(value))
        case str():
            return NameObject(value)
        case int():
            return NumberObject(value)
        case float():
            return FloatObject(value)
        case dict():
            return DictionaryObject({NameObject(f"/{key}"): _object(entry) for key, entry in value.items()})
    return ArrayObject(map(_object, value))
