"""The figures on some pages of a package."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from frpcheck.basics.text import counted
from frpcheck.reading.files.source import refusal
from frpcheck.reading.text import quoted, tidy
from frpcheck.takeoff.figures.lexicon import Lexicon
from frpcheck.takeoff.figures.proposals import PageReader, Proposal, Subject
from frpcheck.takeoff.submittal import Submittal


@dataclass(slots=True)
class Takeoff:
    figures: list[Proposal] = field(default_factory=list)
    types: dict[str, str | None] = field(default_factory=dict)
    """By mark, what each member seems to be."""
    without_text: list[int] = field(default_factory=list)
    """Pages that are scans, or blank."""


def pages_in(text: str | None, submittal: Submittal, option: str = "--pages") -> list[int]:
    """From `3-7, 12` or `30-`. All of them for None."""
    chosen: set[int] = set()
    for part in re.split("[,;]", tidy("1-" if text is None else text)):
        run = re.fullmatch(r" ?(\d{1,9})( ?- ?(\d{1,9})?)? ?", part, re.ASCII)
        first, last = (int(run[1]), int(run[3] or (submittal.pages if run[2] else run[1]))) if run else (0, 0)
        if max(first, last) > submittal.pages:
            has = counted(submittal.pages, "page")
            raise refusal(option, f"there is no page {max(first, last)}: {submittal.name} has {has}. Choose others.")
        if not 1 <= first <= last:
            raise refusal(option, f"{quoted(text)} does not name pages. Type them as 3-7, or as 3-7,12.")
        chosen.update(range(first, last + 1))
    return sorted(chosen)


def take_off(
    submittal: Submittal,
    pages: Sequence[int],
    lexicon: Lexicon,
    member_type: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Takeoff:
    found, subject = Takeoff(), Subject()
    for done, page in enumerate(pages, 1):
        if glyphs := submittal.text(page).glyphs:
            reader = PageReader(glyphs, page, lexicon, subject, member_type)
            found.figures += reader.proposals()
            found.types, subject = reader.types | found.types, reader.subject
        else:
            found.without_text.append(page)
        if progress:
            progress(done, len(pages))
    with_bars = {figure.member for figure in found.figures if figure.field == "bars"}
    found.figures = [
        figure._replace(claimed=True)
        if figure.member in with_bars and figure.field in lexicon.words["claimed_beside_bars"]
        else figure
        for figure in found.figures
    ]
    return found


def runs_of(pages: Sequence[int]) -> str:
    """`page 3`, or `pages 3-7, 12`."""
    starts, ends = ([page for page in pages if page + step not in pages] for step in (-1, 1))
    runs = (f"{start}-{end}" if end > start else str(start) for start, end in zip(starts, ends, strict=True))
    return f"page{'s' * (len(pages) > 1)} {', '.join(runs)}"
