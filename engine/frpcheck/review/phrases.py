"""Small pieces of the sentences that the review tools write."""

from collections.abc import Iterable, Mapping
from decimal import ROUND_DOWN, Context, Decimal

from frpcheck.basics.dimensions import System
from frpcheck.basics.figures import USUAL_DIGITS, format_figure
from frpcheck.basics.text import listed
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.results.model import Check
from frpcheck.rulebook.book import Rulebook


def check_names(book: Rulebook, own: Mapping[str, Check], checks: Iterable[str], last: str = "and") -> str:
    """Their titles, by the member's own rules if it has them, as they read in the middle of a sentence."""
    titles = (own[check].title if check in own else book.title_of(check) for check in checks)
    return listed((title[0].lower() + title[1:] if title[1:2].islower() else title for title in titles), last=last)


def figure_of(
    vocabulary: Vocabulary,
    name: str,
    number: float,
    member_type: str | None,
    system: System,
    digits: int = USUAL_DIGITS,
) -> str:
    """As a user would type it, which in a slab or a wall is per unit width."""
    quantity = vocabulary.quantities[name]
    in_strip = quantity.per_strip and member_type in vocabulary.strip_types
    return format_figure(number, quantity.dimension, system, digits) + ("/ft" if system == "US" else "/m") * in_strip


def with_safe_figure(nearest: str, exact: str) -> str:
    """A limit that was rounded up fails when it is typed back, so the figure below it is given too."""
    (rounded, _, _), (unrounded, _, unit) = (text.replace(",", "").partition(" ") for text in (nearest, exact))
    if Decimal(rounded) <= Decimal(unrounded):
        return nearest
    return f"{nearest} ({Context(USUAL_DIGITS, ROUND_DOWN).create_decimal(unrounded):f} {unit} rounded down)"
