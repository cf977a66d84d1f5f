"""Suggestions and live loads as lines for a terminal."""

from collections.abc import Iterator, Sequence

from frpcheck.basics.text import wrapped
from frpcheck.review.suggest.least_change import CAUTION
from frpcheck.review.suggest.model import LiveLoad, Suggestion


def suggestion_lines(suggestions: Sequence[Suggestion], loads: Sequence[LiveLoad], width: int) -> Iterator[str]:
    yield "Suggestions" if suggestions else "No member fails, so there is nothing to suggest."
    for suggestion in suggestions:
        yield from wrapped(f"{suggestion.member}: {suggestion.sentence}", width, "  - ", "    ")
    if loads:
        yield from ("", "Live loads, for the members as submitted")
    for load in loads:
        yield from wrapped(f"{load.member}: {load.sentence}", width, "  - ", "    ")
    if suggestions or loads:
        yield ""
        yield from wrapped(CAUTION, width)
