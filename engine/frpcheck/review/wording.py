"""Small pieces of the sentences that the review tools write."""

from collections.abc import Iterable

from frpcheck.rulebook.book import Rulebook


def in_words(parts: Iterable[str], last: str = "and") -> str:
    *others, final = parts
    return f"{', '.join(others)} {last} {final}" if others else final


def check_names(book: Rulebook, checks: Iterable[str], last: str = "and") -> str:
    """Their titles, as they read in the middle of a sentence."""
    titles = (book.title_of(check) for check in checks)
    return in_words((title[0].lower() + title[1:] if title[1:2].islower() else title for title in titles), last)
