"""An open PDF of calculations, and the limits on one."""

import re
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, Self, cast

from frpcheck.basics.text import counted
from frpcheck.reading.files.source import MEGABYTE, FileSource, Upload, fingerprint, load, refusal
from frpcheck.takeoff.pdf.model import Mark, PageText, UnusableError
from frpcheck.takeoff.pdf.process import PdfProcess

if TYPE_CHECKING:
    from frpcheck.results.model import Result

MOST_BYTES = 100 * MEGABYTE
MOST_PAGES = 2000
SECONDS_FOR_A_PAGE = 10.0
SECONDS_FOR_ALL = 60.0
"""To search every page, or to mark them up."""
SIGNED = (
    "This PDF is digitally signed. The marked-up copy keeps the signed version within it, but a viewer will say that "
    "it was changed after signing, and may call the signature invalid. Keep the original as the record."
)
_SPLIT = "Split it, and open the part that holds the concrete members."
_MOST_KEPT = 2
_kept: dict[tuple[str, str], "Submittal"] = {}
_keeping = threading.Lock()


class Submittal:
    """Pages count from 1. Whatever is wrong with the file is raised as InputError."""

    def __init__(self, file: Upload, process: PdfProcess) -> None:
        self.name, self.pages, self.source = file.name, process.pages, fingerprint(file, "submittal")
        # A signature gives the bytes that it covers, and so is never compressed.
        self.is_signed = re.search(rb"/ByteRange\s*\[\s*\d", file.data) is not None
        self._file, self._process = file, process

    def text(self, page: int) -> PageText:
        return cast(PageText, self._on_page("text", page))

    def picture(self, page: int, pixels_wide: int) -> bytes:
        return cast(bytes, self._on_page("picture", page, pixels_wide))

    def pages_naming(self, mark: str) -> list[int]:
        # Another process, so that pages can be turned during a long search.
        with open_submittal(self._file) as searched:
            return cast(list[int], searched._run("find", (mark,), SECONDS_FOR_ALL, "this PDF cannot be searched"))

    def annotated(self, marks: Sequence[Mark]) -> bytes:
        return cast(bytes, self._run("annotate", (marks,), SECONDS_FOR_ALL, "this PDF cannot be marked up"))

    def close(self) -> None:
        self._process.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _on_page(self, job: str, page: int, *arguments: Any) -> Any:
        if not 1 <= page <= self.pages:
            raise refusal(self.name, f"there is no page {page}: it has {counted(self.pages, 'page')}. Choose another.")
        return self._run(job, (page, *arguments), SECONDS_FOR_A_PAGE, f"page {page} cannot be read")

    def _run(self, job: str, arguments: tuple[Any, ...], seconds: float, failure: str) -> Any:
        try:
            return self._process.run(job, *arguments, seconds=seconds, failure=failure)
        except UnusableError as error:
            raise refusal(self.name, str(error)) from None


def is_pdf(data: bytes) -> bool:
    return b"%PDF-" in data[:1024]


def open_submittal(source: FileSource) -> Submittal:
    file = load(source)
    if not is_pdf(file.data):
        raise refusal(file.name, "this is not a PDF. Give the calculations as a PDF.")
    if len(file.data) > MOST_BYTES:
        raise refusal(file.name, f"this PDF is over the limit of {MOST_BYTES // MEGABYTE} MB. {_SPLIT}")
    try:
        process = PdfProcess(file.data, SECONDS_FOR_A_PAGE)
    except UnusableError as error:
        raise refusal(file.name, str(error)) from None
    if process.pages > MOST_PAGES:
        process.close()
        raise refusal(file.name, f"this PDF has {process.pages:,} pages, and the limit is {MOST_PAGES:,}. {_SPLIT}")
    return Submittal(file, process)


def kept_open(name: str, sha256: str, read: Callable[[], bytes]) -> Submittal:
    """For a server, which is asked about one PDF again and again. One that makes way for a newer ends its process."""
    submittal = _kept.get((name, sha256)) or open_submittal(Upload(name, read()))
    with _keeping:
        _kept.pop((name, sha256), None)
        _kept[name, sha256] = submittal
        for key in list(_kept)[:-_MOST_KEPT]:
            del _kept[key]
    return submittal


def with_submittal(result: "Result", submittal: Submittal) -> "Result":
    """With the PDF among its sources. A place on a page that the PDF lacks means that it is the wrong PDF."""
    for member, places in result.seen_on.items():
        for name, place in places.items():
            if place.page > submittal.pages:
                raise refusal(
                    submittal.name,
                    f"member {member}: seen_on puts {name} on page {place.page}, but this PDF has "
                    f"{counted(submittal.pages, 'page')}. Correct the page, or give the PDF that it was read from.",
                )
    return replace(result, sources=[*(each for each in result.sources if each != submittal.source), submittal.source])
