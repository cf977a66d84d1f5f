"""Calendar dates, as people type them."""

import contextlib
import re
from datetime import date, datetime

_WITH_A_MONTH_NAME = ("%B %d %Y", "%b %d %Y", "%d %B %Y", "%d %b %Y")
_YEAR_FIRST = re.compile(r"(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[ T]\d\d:\d\d\S*)?", re.ASCII)
"""A spreadsheet adds a time of day."""


def parse_date(text: str) -> date:
    """Raises ValueError with the remedy. 3/4/2026 is refused, since it is March to some and April to others."""
    with contextlib.suppress(ValueError):
        if found := _YEAR_FIRST.fullmatch(text.strip()):
            return date(*map(int, found.groups()))
    for form in _WITH_A_MONTH_NAME:
        with contextlib.suppress(ValueError):
            return datetime.strptime(" ".join(re.split(r"[\s,.-]+", text.strip())), form).date()
    raise ValueError(f"{text[:60]!r} is not a date. Write year, month and day, as 2026-12-31.")
