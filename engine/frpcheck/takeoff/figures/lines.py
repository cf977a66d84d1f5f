"""A page's letters set into lines by their places alone, since the order in a PDF means nothing.

A line reads as it would be typed: `A_s = (M_u)/(φ f_y) = 3 in^2`, with a tab for each gap between columns.
Distances are in ems.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from math import inf

from frpcheck.reading.text import tidy
from frpcheck.reading.values.units import parse_unit
from frpcheck.takeoff.pdf.model import Box, Glyph, turned_box

_SPACE, _COLUMN_GAP, _SAME_LINE = 0.17, 0.8, 0.33
_BARE_GAP = 0.42
"""Where spaces are typed, a gap with none in it parts two cells sooner."""
_ASCENT, _DESCENT = 0.85, 0.25
_LONGEST_LINE = 600
"""Letters. A longer one is no calculation, and would be slow to read."""
_BAND = 8
"""Points. Words are filed by height, so that a subscript need only look for its letter among a few."""
_SYMBOL_FONT = dict(zip("abdefgjlmpqrsxyDF£³´×¢Æ»Ö", "αβδεφγφλμπθρσξψΔΦ≤≥×·'Ø≈√", strict=True))
"""Word gives letters of the Symbol font their places in that font, counted from U+F000."""
_SPELLINGS = {
    **dict.fromkeys("⋅∙•", "·"),
    **dict.fromkeys("∗✕", "*"),
    **dict.fromkeys("≔≈≅≃", "="),
    **dict.fromkeys("⌀∅", "Ø"),
    **dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", (f"^{sign}" for sign in "0123456789-"), strict=True)),
    **{"∆": "Δ", "º": "°", "ʹ": "'", "∕": "/"},
}
_LEADER = re.compile(r"\s?(?:[._·] ?){4,}\s?")


@dataclass(slots=True)
class Line:
    text: str
    glyphs: list[Glyph | None]
    """One for each character. None where the character is not printed."""
    base: float
    size: float

    def extent(self, start: int, end: int) -> Box:
        """As the line reads."""
        glyphs = [glyph for glyph in self.glyphs[start:end] if glyph] or [glyph for glyph in self.glyphs if glyph]
        return (
            min(glyph.left for glyph in glyphs),
            min(glyph.base - _DESCENT * glyph.size for glyph in glyphs),
            max(glyph.right for glyph in glyphs),
            max(glyph.base + _ASCENT * glyph.size for glyph in glyphs),
        )

    def box(self, start: int, end: int) -> Box:
        left, bottom, right, top = self.extent(start, end)
        turns = next(glyph.turns for glyph in self.glyphs if glyph)
        left, bottom, right, top = turned_box((left - 1, bottom, right + 1, top), turns)
        return round(left, 1), round(bottom, 1), round(right, 1), round(top, 1)

    def cells(self) -> list[tuple[int, int]]:
        return [cell.span() for cell in re.finditer(r"[^\t]+", self.text)]


@dataclass(slots=True, eq=False)
class _Word:
    letters: list[tuple[str, Glyph | None]]
    left: float
    right: float
    base: float
    size: float
    spaced: bool = False
    column_gap: float = _COLUMN_GAP
    scripts: list["_Word"] = field(default_factory=list)

    @property
    def reach(self) -> float:
        return max(word.right for word in (self, *self.scripts)) if self.scripts else self.right

    @property
    def text(self) -> str:
        return "".join(letter for letter, _ in self.letters)


def lines_of(glyphs: Sequence[Glyph]) -> list[Line]:
    lines: list[Line] = []
    types_spaces = any(glyph.space == "typed" for glyph in glyphs)
    for turns in range(4):
        words = _words(glyph for glyph in glyphs if glyph.turns == turns)
        for word in words if types_spaces else ():
            word.column_gap = _COLUMN_GAP if word.letters[0][1] and word.letters[0][1].space == "typed" else _BARE_GAP
        rows = [row for row in _rows(_with_scripts(words)) if sum(len(word.letters) for word in row) <= _LONGEST_LINE]
        _fold_fractions(rows)
        # Tall roots and brackets stand at heights of their own.
        lines += _with_continuations(_line(row) for row in rows if any(word.text.strip("√()[]{}|") for word in row))
    return lines


@lru_cache(maxsize=4096)
def _spelled(letter: str) -> str:
    if "\uf020" < letter <= "\uf0ff":
        letter = chr(ord(letter) - 0xF000)
        letter = _SYMBOL_FONT.get(letter, letter)
    plain = _SPELLINGS.get(letter) or unicodedata.normalize("NFKC", tidy(letter))
    plain = "".join(_SPELLINGS.get(each, each) for each in plain if each.isprintable())
    return f" {plain}" if letter in "¼½¾⅛⅜⅝⅞" else plain


def _words(glyphs: Iterable[Glyph]) -> list[_Word]:
    words: list[_Word] = []
    last: Glyph | None = None
    for glyph in glyphs:
        letters: list[tuple[str, Glyph | None]] = [(letter, glyph) for letter in _spelled(glyph.text)]
        if not letters:
            continue
        if (
            last
            and not glyph.space
            and abs(glyph.base - last.base) < 0.05 * last.size
            and abs(glyph.size - last.size) < 0.05 * last.size
            and last.left - 0.01 <= glyph.left < last.right + _SPACE * last.size
        ):
            words[-1].letters += letters
            words[-1].right = max(words[-1].right, glyph.right)
        else:
            words.append(_Word(letters, glyph.left, glyph.right, glyph.base, glyph.size, bool(glyph.space)))
        last = glyph
    return words


def _with_scripts(words: list[_Word]) -> list[_Word]:
    """Each subscript and superscript goes to the word that it follows."""
    bands: dict[int, list[_Word]] = defaultdict(list)
    for word in sorted(words, key=lambda word: word.left):
        band = int(word.base // _BAND)
        near = (host for other in (band, band + 1, band - 1) for host in bands[other][-4:] if _is_script(word, host))
        if host := min(near, key=lambda host: abs(host.base - word.base), default=None):
            host.scripts.append(word)
        else:
            bands[band].append(word)
    return [word for band in bands.values() for word in band]


def _is_script(word: _Word, host: _Word) -> bool:
    if not host.right - 0.45 * host.size <= word.left <= host.reach + 0.3 * host.size:
        return False
    rise, last = (word.base - host.base) / host.size, host.letters[-1][0]
    if word.size < 0.92 * host.size:
        return (last.isalnum() or last in ")'*") and (0.2 < rise < 0.7 or -0.6 < rise < -0.06)
    lowered = -0.42 < rise < -0.12 and word.size < 1.05 * host.size and not word.spaced
    return lowered and (last.isalpha() or last == "'") and word.letters[0][0].isalnum()


def _rows(words: list[_Word]) -> list[list[_Word]]:
    rows: list[list[_Word]] = []
    for word in sorted(words, key=lambda word: -word.base):
        if rows and rows[-1][0].base - word.base < _SAME_LINE * max(word.size, rows[-1][0].size):
            rows[-1].append(word)
        else:
            rows.append([word])
    return [sorted(row, key=lambda word: word.left) for row in rows]


def _fold_fractions(rows: list[list[_Word]]) -> None:
    """What stands over and under a gap in an equation is moved into it."""
    for index, row in enumerate(rows):
        equals = next((word for word in row if "=" in word.text), None)
        if equals is None:
            continue
        near = [other for other in rows[max(0, index - 3) : index + 4] if other is not row]
        beside = [word for other in near for word in other if abs(word.base - equals.base) < 1.02 * equals.size]
        beside.sort(key=lambda word: word.left)
        for start, end in zip([-inf, *(word.reach for word in row)], [*(word.left for word in row), inf], strict=True):
            for stack in _clusters([word for word in beside if start - 1 <= word.left and word.reach <= end + 1]):
                over = [word for word in stack if word.base > equals.base]
                under = [word for word in stack if word.base < equals.base]
                left, right = stack[0].left, max(word.reach for word in stack)
                is_near = min(left - start, end - right) < 1.5 * equals.size
                if over and under and is_near and not any("=" in word.text for word in stack):
                    for other in near:
                        other[:] = [word for word in other if word not in stack]
                    row.append(_Word(_quotient(over, under), left, right, equals.base, equals.size, spaced=True))
        row.sort(key=lambda word: word.left)


def _clusters(words: list[_Word]) -> list[list[_Word]]:
    clusters: list[list[_Word]] = []
    reach = -inf
    for word in words:
        if word.left > reach + _COLUMN_GAP * word.size:
            clusters.append([])
        clusters[-1].append(word)
        reach = max(reach, word.reach)
    return clusters


def _quotient(over: list[_Word], under: list[_Word]) -> list[tuple[str, Glyph | None]]:
    parts = [[(" " if letter == "\t" else letter, glyph) for letter, glyph in _letters(each)] for each in (over, under)]
    if parse_unit("/".join("".join(letter for letter, _ in part) for part in parts)):
        return [*parts[0], ("/", None), *parts[1]]
    return [("(", None), *parts[0], (")", None), ("/", None), ("(", None), *parts[1], (")", None)]


def _letters(words: list[_Word]) -> Iterator[tuple[str, Glyph | None]]:
    last: _Word | None = None
    for word in words:
        if last:
            gap = (word.left - last.reach) / max(word.size, last.size)
            if gap > word.column_gap:
                yield "\t", None
            elif gap > _SPACE or (word.spaced and gap > -0.1) or (last.scripts and word.letters[0][0].isalnum()):
                yield " ", None
        yield from word.letters
        for mark, is_raised in (("_", False), ("^", True)):
            script = [each for part in word.scripts if (part.base > word.base) == is_raised for each in part.letters]
            if script and script[0][0] not in "'*":
                yield mark, None
            yield from script
        last = word


def _line(row: list[_Word]) -> Line:
    letters = list(_letters(row))
    for leader in reversed(list(_LEADER.finditer("".join(letter for letter, _ in letters)))):
        if leader.start():
            letters[leader.start() : leader.end()] = [("\t", None)]
    longest = max(row, key=lambda word: len(word.letters))
    return Line("".join(letter for letter, _ in letters), [glyph for _, glyph in letters], longest.base, longest.size)


def _with_continuations(lines: Iterable[Line]) -> list[Line]:
    """An equation that goes on below is one line."""
    joined: list[Line] = []
    for line in lines:
        left, _, right, _ = line.extent(0, len(line.text))
        # A reference in the margin, or a line of another column, may stand between the two.
        near = ((other, other.extent(0, len(other.text))) for other in joined[:-4:-1] if other.text[0] != "[")
        above = next((other for other, box in near if box[0] < right and left < box[2] + other.size), None)
        if above and len(above.text) < _LONGEST_LINE and _goes_on(above.text, line.text):
            above.text += f" {line.text}"
            above.glyphs += [None, *line.glyphs]
        else:
            joined.append(line)
    return joined


def _goes_on(above: str, below: str) -> bool:
    return below[0] == "=" or ("=" in above and below[0] in "+×") or (above[-1] == "=" and below[0].isdigit())
