"""What passes to and from the process that holds the PDF."""

from typing import Literal, NamedTuple

Box = tuple[float, float, float, float]
"""Left, bottom, right and top, in the page's own points."""
Matrix = tuple[float, float, float, float, float, float]
Space = Literal["", "typed", "guessed"]
"""PDFium guesses a space from a gap."""


class UnusableError(Exception):
    """The message says what is wrong with the file, and what to do."""


class Glyph(NamedTuple):
    """Placed as on a page turned so that it reads from left to right."""

    text: str
    left: float
    right: float
    base: float
    size: float
    turns: int
    """Quarter turns, counterclockwise, of its line on the page."""
    space: Space = ""
    """Before it."""


class PageText(NamedTuple):
    glyphs: list[Glyph]
    width: float
    height: float
    """As the page is shown."""
    to_shown: Matrix
    """From the page's own points to fractions of its picture, measured from the top left."""


class Mark(NamedTuple):
    """A numbered note in the margin, and a highlight if it has a box."""

    page: int
    box: Box | None
    label: str
    subject: str
    text: str
    is_error: bool


def turned(x: float, y: float, turns: int) -> tuple[float, float]:
    """Counterclockwise about the origin."""
    return ((x, y), (-y, x), (-x, -y), (y, -x))[turns % 4]


def turned_box(box: Box, turns: int) -> Box:
    (x0, y0), (x1, y1) = turned(box[0], box[1], turns), turned(box[2], box[3], turns)
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)
