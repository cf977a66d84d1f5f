"""Sets a long report in parts, so that memory does not grow with it.

The sheets are set a few at a time. The rest is then set with a blank page kept for each of their pages, which gives it
the right page numbers, contents and bookmarks. Last, the sheets are laid on those pages and their links are joined up.
"""

import io
import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from pypdf import PageObject, PdfReader, PdfWriter
from pypdf.generic import ArrayObject, DecodedStreamObject, DictionaryObject, NameObject

from frpcheck.reporting.formats.typst_source import escaped

END_OF_STYLE = "\n// end of style\n"
_SHEET = re.compile(r"^// sheet (\w+)\n(.*?)^// end of sheet\n", re.MULTILINE | re.DOTALL)
_ELSEWHERE = "frpcheck:"
_AS_A_PART = f"""
#set page(header: none, footer: none)
#show link: it => if type(it.dest) == label and str(it.dest).match(regex("^m[0-9]+(-|$)")) == none {{
  link("{_ELSEWHERE}" + str(it.dest), it.body)
}} else {{ it }}
"""
_SPECK = 0.125
"""The width, in points, of a link that is made only to learn where it leads."""


class _Part(NamedTuple):
    pages: list[PageObject]
    kept_pages: list[str]
    """For each of its sheets, the source that keeps its pages."""


def without_sheets(source: str) -> str:
    return _SHEET.sub("", source) if END_OF_STYLE in source else source


def set_in_parts(
    source: str, longest: int, typeset: Callable[[str], bytes], progress: Callable[[int, int], None]
) -> bytes:
    style = source.partition(END_OF_STYLE)[0] + _AS_A_PART
    batches, parts = list(_batches(_SHEET.findall(source), longest)), []
    for done, batch in enumerate(batches):
        progress(done, len(batches) + 1)
        reader = PdfReader(io.BytesIO(typeset(style + "".join(text for _, text in batch))))
        parts.append(_Part(list(reader.pages), _kept_pages(reader, [anchor for anchor, _ in batch])))
    wanted = sorted({target for part in parts for page in part.pages for target in map(_target, _links(page))} - {""})
    probes = "".join(
        f'#place(link(label("{escaped(name)}"), box(width: {_SPECK}pt, height: 1pt)))\n' for name in wanted
    )
    kept = iter(text for part in parts for text in part.kept_pages)
    body = _SHEET.sub(lambda _: next(kept), source)
    # The probes go on the first kept page, which is how that page is found again.
    first = re.search(r"^#kept-page.*\n", body, re.MULTILINE)
    assert first
    marker = f'#place(link("{_ELSEWHERE}", box(width: {_SPECK}pt, height: 1pt)))\n'
    whole = typeset(body[: first.end()] + marker + probes + body[first.end() :])
    return _joined(whole, parts, wanted)


def _batches(sheets: list[tuple[str, str]], longest: int) -> Iterator[list[tuple[str, str]]]:
    batch: list[tuple[str, str]] = []
    for sheet in sheets:
        if batch and sum(len(text) for _, text in (*batch, sheet)) > longest:
            yield batch
            batch = []
        batch.append(sheet)
    yield batch


def _kept_pages(reader: PdfReader, anchors: list[str]) -> list[str]:
    """A part's bookmarks tell where each sheet starts, and what headings it has."""
    headings: list[list[str]] = [[] for _ in reader.pages]
    starts = []
    outline: list[Any] = reader.outline
    for entry in outline:
        for mark in entry if isinstance(entry, list) else [entry]:
            page = reader.get_destination_page_number(mark) or 0
            depth = float(reader.pages[page].mediabox.height) - float(mark.top)
            headings[page].append(f'({2 if mark is entry else 3}, {depth:.0f}, "{escaped(mark.title)}"), ')
            starts += [page] if mark is entry else []
    return [
        "".join(
            f'#kept-page("{anchor * (page == start)}", ({"".join(headings[page])}))\n' for page in range(start, end)
        )
        for anchor, start, end in zip(anchors, starts, [*starts[1:], len(headings)], strict=True)
    ]


def _links(page: PageObject) -> list[Any]:
    return [link.get_object() for link in page.annotations or ()]


def _target(link: Any) -> str:
    """The label in another part that it leads to, if any."""
    address = _address(link)
    return address.removeprefix(_ELSEWHERE) if address.startswith(_ELSEWHERE) else ""


def _address(link: Any) -> str:
    return str(link["/A"].get("/URI", "")) if "/A" in link else ""


def _destination(link: Any) -> Any:
    return (link["/Dest"] if "/Dest" in link else link["/A"]["/D"]).get_object()


def _joined(whole: bytes, parts: list[_Part], wanted: list[str]) -> bytes:
    writer = PdfWriter(clone_from=PdfReader(io.BytesIO(whole)))
    writer.pdf_header = whole[:8]
    start = next(at for at, page in enumerate(writer.pages) if _ELSEWHERE in map(_address, _links(page)))
    specks = [link for link in _links(writer.pages[start]) if link["/Rect"][2] - link["/Rect"][0] < 2 * _SPECK]
    places = dict(zip(wanted, map(_destination, specks[1:]), strict=True))
    writer.pages[start][NameObject("/Annots")] = ArrayObject()
    for part in parts:
        kept = list(writer.pages[start : start + len(part.pages)])
        moved = {page.indirect_reference: own.indirect_reference for page, own in zip(part.pages, kept, strict=True)}
        for page, own in zip(part.pages, kept, strict=True):
            _lay(page, own, writer)
            links = own.setdefault(NameObject("/Annots"), ArrayObject()).get_object()
            links += [writer._add_object(_moved_link(link, places, moved, writer)) for link in _links(page)]
        start += len(kept)
    file = io.BytesIO()
    writer.write(file)
    return file.getvalue()


def _lay(page: Any, kept: Any, writer: PdfWriter) -> None:
    """As a form with its own fonts, which is far quicker than pypdf's merging of the two pages' contents."""
    form = page["/Contents"].get_object().clone(writer)
    form.update({NameObject("/Type"): NameObject("/XObject"), NameObject("/Subtype"): NameObject("/Form")})
    form.update({NameObject("/BBox"): page.mediabox, NameObject("/Resources"): page["/Resources"].clone(writer)})
    resources = kept[NameObject("/Resources")] = DictionaryObject(kept["/Resources"])
    forms = resources[NameObject("/XObject")] = DictionaryObject(
        resources.get("/XObject", DictionaryObject()).get_object()
    )
    forms[NameObject("/Sheet")] = form.indirect_reference
    drawing = DecodedStreamObject()
    drawing.set_data(b"/Sheet Do\n")
    kept[NameObject("/Contents")] = ArrayObject([writer._add_object(drawing), kept.raw_get("/Contents")])


def _moved_link(link: Any, places: dict[str, Any], moved: dict[Any, Any], writer: PdfWriter) -> DictionaryObject:
    copy = DictionaryObject({key: link[key] for key in link if key in ("/Type", "/Subtype", "/Rect", "/Border", "/F")})
    if target := _target(link):
        copy[NameObject("/Dest")] = places[target]
    elif _address(link):
        copy[NameObject("/A")] = link["/A"].clone(writer)
    else:
        page, *view = _destination(link)
        copy[NameObject("/Dest")] = ArrayObject([moved[page], *view])
    return copy
