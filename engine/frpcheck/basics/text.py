"""Text for people to read: safe to print, counted and set in columns."""

import textwrap
from collections.abc import Iterable, Sequence

_LEAST_ROOM = 30


def printable(text: str) -> str:
    """With control and direction-changing characters spelled out, so that it cannot drive a terminal or hide."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() or char == "\xa0" else ascii(char)[1:-1] for char in text)


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def aligned(rows: Sequence[Sequence[str]], indent: str = "", widest: int | None = None) -> list[str]:
    """Columns. A cell longer than `widest` pushes its own row along, rather than widening every row."""
    longest = (max(map(len, column)) for column in zip(*rows, strict=True))
    widths = [min(width, widest or width) for width in longest]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def listed(names: Iterable[str], most: int | None = None, last: str = "and") -> str:
    """`B1, B2 and B3`, or past `most`, `B1, B2 and 48 more`."""
    items = list(names)
    if most is not None and len(items) > most:
        return f"{', '.join(items[:most])} and {len(items) - most:,} more"
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)


def wrapped(text: str, width: int, first: str = "", rest: str | None = None) -> list[str]:
    """Lines that hang under `first`. A deep indent pushes the margin out, so that there is always room for the text."""
    rest = f"{first}  " if rest is None else rest
    return textwrap.wrap(
        printable(text),
        max(width, len(rest) + _LEAST_ROOM),
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
