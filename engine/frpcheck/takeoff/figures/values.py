"""The numbers on a line, each with its unit, spelled as a design file takes them."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from frpcheck.basics.dimensions import DIMENSIONS, Powers, dimension_with
from frpcheck.reading.values.figures import DecimalMark, Figure, read_figure
from frpcheck.reading.values.units import parse_unit

_FRACTION = r"(?:\d+[ -])?\d\d?/(?:2|4|8|16|32)(?= ?(?:\"|in\b))"
_FEET_AND_INCHES = rf"\d+(?:'| ?ft\.?) ?-? ?(?:{_FRACTION}|\d\d?(?:\.\d+)?) ?(?:\"|in\b)"
_GROUPED = r"(?:(?<==)|(?<== )|(?<=\t))[1-9]\d{0,2}(?:,? \d{3})+(?:\.\d+)?(?!\d)"
"""Thousands set apart by a thin space, as TeX puts after any comma."""
_DECIMAL = r"(?:\d+(?:[.,]\d+)*|\.\d+)(?:[eE][+-]?\d{1,3})?"
_TIMES_TEN = r" ?[x×*·] ?10\^(?P<power>[+-]?(?:\^?\d){1,2})"
_NUMBER = re.compile(
    r"(?:(?<![\w.^#])|(?<=[\d\"'][xX]))(?<!\w,)(?:(?<![)'\"])(?P<sign>-))?"
    rf"(?:(?P<feet>{_FEET_AND_INCHES})|(?P<digits>{_FRACTION}|{_GROUPED}|{_DECIMAL})(?:{_TIMES_TEN})?)"
)
_UNIT_PART = re.compile(r"""(?P<joint> ?[-·*/×_] ?|\.? ?)(?:[A-Za-z°%]+(?:\.?\^?[234](?!\d))?(?![^\W_]|\^)|''|["'])""")
_MOMENT = DIMENSIONS["moment"].powers
_NEVER_ALONE = frozenset("tTnfFcCM")
"""As units these are far rarer than as symbols."""
_GOES_ON = re.compile(r" ?(?:[·×*/+^√]|- ?[\d(]|x ?\d)|[(\w]|[.,]\d|-[A-Za-z]| - \w(?:_|\w?\b)")
_TIMES_SYMBOL = re.compile(
    r" (?:\(?[\d√]|(?!OK|NG|[oi][krfs]\b|a[st]\b|to\b|so\b)[^\W\d]\w?(?:[_'*^]|\b)|[α-ω]|[\w,'*]+ ?:?=)"
)


class Value(NamedTuple):
    start: int
    end: int
    number: str
    unit: str
    is_whole: bool
    """It is not the start of a longer expression."""

    @property
    def text(self) -> str:
        return f"{self.number} {self.unit}".strip()


def decimal_mark(texts: Iterable[str]) -> DecimalMark:
    """The mark that most of a page's figures show. Only those after `=` or alone in a cell are sure to be figures."""
    shown = [
        figure.mark
        for text in texts
        for digits in re.findall(r"(?:= ?|\t)(\d+(?:[.,]\d+)+)", text)
        if isinstance(figure := _figure(digits), Figure)
    ]
    return "," if shown.count(",") > shown.count(".") else "."


def values_in(text: str, mark: DecimalMark) -> list[Value]:
    values: list[Value] = []
    for match in _NUMBER.finditer(text):
        if values and match.start() < values[-1].end:
            continue
        start, end = match.span()
        if match["feet"]:
            number, unit = match["feet"], ""
        else:
            read = _figure(match["digits"].replace(", ", " "))
            if read is None:
                continue
            number = match["digits"] if "/" in match[0] else (read if isinstance(read, Figure) else read[mark]).digits
            number += f"e{match['power'].replace('^', '')}" if match["power"] else ""
            if match["sign"] and text[start - 1 : start] == "(" and text[end : end + 1] == ")":
                start, end = start - 1, end + 1
            # Some programs print a whole number with its point.
            is_pointed = re.compile(r"\.(?=\t| [a-zA-Z]{2,3}\b)").match(text, end) and unit_at(text, end + 1)[0]
            unit, end = unit_at(text, end + bool(is_pointed))
        is_whole = not _GOES_ON.match(text, end) and bool(unit or match["feet"] or not _TIMES_SYMBOL.match(text, end))
        values.append(Value(start, end, (match["sign"] or "") + number, unit, is_whole))
    return values


def _figure(digits: str) -> Figure | dict[DecimalMark, Figure] | None:
    try:
        return read_figure(digits)
    except ValueError:
        return None


def unit_at(text: str, start: int) -> tuple[str, int]:
    """The longest unit that starts here or in the next cell, and where it ends."""
    if cell := re.compile(r"\t([^\t]+)(?!\t=)(?:\t|$)").match(text, start):
        if unit := as_unit(cell[1]):
            return unit, cell.end(1)
        start += 1
        found, end = _unit_from(text, start)
        return (found, end) if len(found) > 1 and not text[end:].startswith((" ", "\t=")) else ("", start - 1)
    return _unit_from(text, start)


def _unit_from(text: str, start: int) -> tuple[str, int]:
    found, position = ("", start), start
    for count in range(5):
        part = _UNIT_PART.match(text, position)
        if not part or (not count and part["joint"].strip() not in ("", "-", "·", "*")):
            break
        position = part.end()
        word, rest = part[0].removeprefix(part["joint"]), text[position : position + 4]
        is_prose = count and part["joint"] == " " and word == "in" and re.match(" [a-z]", rest)
        is_symbol = (count or len(word) == 1) and word.isalpha() and part["joint"] == " " and re.match(r"\s?:?=", rest)
        if is_prose or (is_symbol and (count or word != "m")):
            break
        if unit := as_unit(text[start:position].lstrip(" -·*")):
            found = unit, position
    return found


def as_unit(text: str) -> str:
    """The unit that this text is, bare or in brackets, or nothing."""
    typed = re.sub(r"\.?\^", "", text.strip().strip("()[]").strip().rstrip(".")).replace("''", '"')
    unit = parse_unit(typed) if typed not in _NEVER_ALONE else None
    if unit is None or typed.endswith(("-", "·", "*")):
        return ""
    spelled = typed.replace('"', " in ").replace("'", " ft ").strip()
    spelled = re.sub(r"\.? ?/ ?", "/", spelled)
    if unit.powers == _MOMENT or "/" in spelled:
        return re.sub(r"[-·*×._ ]+", "-", spelled) if not re.search(r"sq|cu|per", spelled, re.I) else spelled
    # Two words that happen to be units, as in `4 ksi in`, are not one.
    is_one = re.fullmatch(r"(?i)(?:(?:sq|square|cu|cubic|deg)\.? ?)?[^-·*×._ ]+|.* per .*", spelled)
    return spelled if is_one and (dimension_with(unit.powers) or unit.powers == Powers()) else ""
