"""The process that holds a PDF. It is sent the file and then one job at a time, and ends when its input does."""

import faulthandler
import os
import pickle
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import pypdfium2.raw as raw

from frpcheck.takeoff.pdf import pages
from frpcheck.takeoff.pdf.model import Mark, PageText, UnusableError

MOST_MEMORY = 2 * 1024**3
_PRINT_IT = "Open it in a viewer, print it to a new PDF, and mark up that."


class _Jobs:
    def open(self, data: bytes) -> int:
        self.data, self.document = data, pages.open_document(data)
        return len(self.document)

    def text(self, number: int) -> PageText:
        return pages.text_of(self.document, number)

    def find(self, mark: str) -> list[int]:
        return pages.pages_naming(self.document, mark)

    def picture(self, number: int, pixels_wide: int) -> bytes:
        return pages.picture_of(self.document, number, pixels_wide)

    def annotate(self, marks: Sequence[Mark]) -> bytes:
        from frpcheck.takeoff.pdf.annotations import annotated

        if pages.is_encrypted(self.document):
            raise UnusableError("this PDF is locked against changes by a password. Ask for a copy without one.")
        if not pages.is_sound(self.document):
            raise UnusableError(f"this PDF is damaged, so nothing can be added to it as it stands. {_PRINT_IT}")
        marked = annotated(self.data, marks) if marks else self.data
        # The library that writes is not the one that reads, so the one confirms the other.
        after = pages.open_document(marked)
        if not (marked.startswith(self.data) and len(after) == len(self.document)) or any(
            raw.FPDFPage_GetAnnotCount(after[page - 1]) <= raw.FPDFPage_GetAnnotCount(self.document[page - 1])
            for page in {mark.page for mark in marks}
        ):
            raise UnusableError(f"notes that are added to this PDF do not show. {_PRINT_IT}")
        return marked


def serve() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError, OSError):  # A lower limit is in force, or the system has none.
            resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # Nothing that a library prints may pass for a reply.
    jobs = _Jobs()
    while True:
        try:
            name, arguments, seconds = pickle.load(sys.stdin.buffer)
        except EOFError:
            return
        # This watchdog ends the process even within PDFium, on any system, and even if its parent is gone.
        faulthandler.dump_traceback_later(seconds, exit=True)
        reply: Any
        try:
            reply = getattr(jobs, name)(*arguments)
        except UnusableError as error:
            reply = error
        except Exception:  # Damaged files raise anything.
            reply = UnusableError(pages.DAMAGED)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(reply, replies)
        replies.flush()


if __name__ == "__main__":
    serve()
