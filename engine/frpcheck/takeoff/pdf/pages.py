"""A PDF as PDFium reads it: each page's letters and its picture."""

import ctypes
import math
import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import closing

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from frpcheck.takeoff.pdf.model import Glyph, Matrix, PageText, Space, UnusableError, turned, turned_box

MOST_LETTERS = 60_000
"""On one page. A sheet of small print has a tenth of this."""
MOST_PIXELS = 12_000_000
DAMAGED = "this PDF is damaged or cut short. Ask for it again, or open it in a viewer and print it to a new PDF."
_LOCKED = "this PDF needs a password. Ask for a copy without one."
_SLANT = math.radians(5)
"""Text further than this from square, such as a watermark, is not read."""
_LONGEST_MARK = 40
_GRID = 1_000_000


def open_document(data: bytes) -> pdfium.PdfDocument:
    try:
        document = pdfium.PdfDocument(data)
    except pdfium.PdfiumError as error:
        locked = error.err_code in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
        raise UnusableError(_LOCKED if locked else DAMAGED) from None
    # PDFium makes what it can of half a file, and the pages that are lost would pass for blank ones.
    if b"%%EOF" not in data.rstrip(b"\0\r\n\t ")[-1024:] and not is_sound(document):
        raise UnusableError(DAMAGED)
    return document


def is_sound(document: pdfium.PdfDocument) -> bool:
    """Whether it opened without repair."""
    return bool(raw.FPDF_DocumentHasValidCrossReferenceTable(document))


def is_encrypted(document: pdfium.PdfDocument) -> bool:
    return bool(raw.FPDF_GetSecurityHandlerRevision(document) != -1)


def text_of(document: pdfium.PdfDocument, number: int) -> PageText:
    with closing(document[number - 1]) as page, closing(page.get_textpage()) as text:
        if text.count_chars() > MOST_LETTERS:
            raise UnusableError(f"page {number} has over {MOST_LETTERS:,} letters. Leave it out, and type its figures.")
        left, bottom, right, top = page.get_bbox()
        shown = [
            glyph
            for glyph in _glyphs(text)
            for x, y in [turned(glyph.left, glyph.base, glyph.turns)]
            if left - 1 <= x <= right and bottom - 1 <= y <= top
        ]
        return PageText(shown, page.get_width(), page.get_height(), _to_shown(page))


def pages_naming(document: pdfium.PdfDocument, mark: str) -> list[int]:
    """B1 is also B-1, and is not B10."""
    parts = map(re.escape, re.findall(r"\d+|[^\W\d_]+", mark[:_LONGEST_MARK]))
    pattern, found = re.compile(rf"(?<![\w.-]){'[-. ]?'.join(parts)}(?![-.]?\w)", re.I), []
    for index in range(len(document) if re.search(r"[^\W_]", mark[:_LONGEST_MARK]) else 0):
        with closing(document[index]) as page, closing(page.get_textpage()) as text:
            if pattern.search(text.get_text_range()):
                found.append(index + 1)
    return found


def _glyphs(page: pdfium.PdfTextPage) -> Iterator[Glyph]:
    text, x, y, matrix, box = page.raw, ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX(), raw.FS_RECTF()
    space: Space = ""
    high = 0
    for index in range(page.count_chars()):
        code = raw.FPDFText_GetUnicode(text, index)
        if 0xD800 <= code < 0xDC00:  # Mathematical letters come in two halves.
            high = code
            continue
        if 0xDC00 <= code < 0xE000:
            code, high = 0x10000 + ((high & 0x3FF) << 10) + (code & 0x3FF), 0
        # PDFium gives a hyphen at the end of a line as 2.
        letter = "-" if code == 2 else chr(code) if 9 <= code <= 0x10FFFF else "\ufffd"
        if letter.isspace():
            if letter not in "\r\n" and space != "typed":
                space = "guessed" if raw.FPDFText_IsGenerated(text, index) else "typed"
            continue
        raw.FPDFText_GetMatrix(text, index, matrix)
        angle = math.atan2(matrix.b, matrix.a)
        raw.FPDFText_GetCharOrigin(text, index, x, y)
        raw.FPDFText_GetLooseCharBox(text, index, box)
        if not math.isfinite(angle + x.value + y.value + box.left + box.right + box.bottom + box.top):
            continue
        turns = round(angle / (math.pi / 2))
        left, base = turned(x.value, y.value, -turns)
        _, bottom, right, top = turned_box((box.left, box.bottom, box.right, box.top), -turns)
        size = abs(raw.FPDFText_GetFontSize(text, index)) * math.hypot(matrix.c, matrix.d)
        if not 2 <= size <= 200:  # A font of drawn letters may have any scale.
            size = top - bottom
        if abs(angle - turns * math.pi / 2) < _SLANT and 1 <= size <= 200:
            yield Glyph(letter, left, max(left, right), base, size, turns % 4, space)
        space = ""


def _to_shown(page: pdfium.PdfPage) -> Matrix:
    def shown(x: float, y: float) -> tuple[float, float]:
        across, down = ctypes.c_int(), ctypes.c_int()
        raw.FPDF_PageToDevice(page, 0, 0, _GRID, _GRID, 0, x, y, across, down)
        return across.value / _GRID, down.value / _GRID

    (e, f), (ax, ay), (bx, by) = shown(0, 0), shown(1000, 0), shown(0, 1000)
    return (ax - e) / 1000, (ay - f) / 1000, (bx - e) / 1000, (by - f) / 1000, e, f


def picture_of(document: pdfium.PdfDocument, number: int, pixels_wide: int) -> bytes:
    """A PNG."""
    with closing(document[number - 1]) as page:
        width, height = page.get_size()
        scale = min(pixels_wide / width, math.sqrt(MOST_PIXELS / (width * height)))
        bitmap = page.render(scale, rev_byteorder=True, force_bitmap_format=raw.FPDFBitmap_BGR)
    pixels, row = bytes(bitmap.buffer), 3 * bitmap.width
    rows = b"".join(b"\0" + pixels[start : start + row] for start in range(0, len(pixels), bitmap.stride))
    header = struct.pack(">IIBBBBB", bitmap.width, bitmap.height, 8, 2, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows, 1), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
