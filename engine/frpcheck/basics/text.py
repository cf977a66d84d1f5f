"""Text for people to read: safe to print, counted and set in columns."""

from collections.abc import Sequence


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
