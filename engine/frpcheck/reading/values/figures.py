"""A number and its unit, as typed: `6e6 psi`, `4,000 psi`, `39,5`, `1 1/2 in.`, `1'-4"`."""

import math
import re
from typing import Literal, NamedTuple

from frpcheck.reading.text import quoted

DecimalMark = Literal[".", ","]

_LONGEST = 80
_FRACTION = r"(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)"
_FEET_AND_INCHES = re.compile(
    rf"(\d+) ?(?:'|ft\.?|feet|foot) ?-? ?({_FRACTION}|\d\d?(?:[.,]\d+)?) ?(?:\"|in\.?|inch|inches)?", re.I | re.A
)
_LEADING_FRACTION = re.compile(_FRACTION, re.A)
_DIGITS = re.compile(r"(\d{1,3}(?:[ ']\d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)(?:[eE]([+-]?\d{1,4}))?", re.A)
_TIMES_TEN = re.compile(r" ?[x×*] ?10 ?(?:\^|\*\*) ?([+-]?\d{1,3})", re.A)
_ACCOUNTING = re.compile(r"\(([\d., ']+)\)(.*)", re.A)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}", re.A)
_WITH_DECIMAL: dict[DecimalMark, re.Pattern[str]] = {
    ".": re.compile(r"(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?", re.A),
    ",": re.compile(r"(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?", re.A),
}


class Figure(NamedTuple):
    number: float
    unit: str
    rounding: float
    """Half a unit in the last digit typed."""
    mark: DecimalMark | None = None
    """The decimal mark that the number shows, if it can only be read one way."""
    digits: str = ""
    """The number with a decimal point and no separators."""


def read_figure(text: str) -> dict[DecimalMark, Figure] | Figure:
    """The figure, or one for each decimal mark where, as in `1,500`, the mark decides. Takes tidied text."""
    if len(text) > _LONGEST:
        raise _not_a_number(text)
    if bracketed := _ACCOUNTING.fullmatch(text):
        text = f"-{bracketed[1]} {bracketed[2]}"
    sign = "-" if text.startswith("-") else ""
    body = (text[1:] if text.startswith(("-", "+")) else text).strip()
    if match := _FEET_AND_INCHES.fullmatch(body):
        inches, rounding = _fraction(text, *match.group(3, 4, 5)) if match[4] else _plain(match[2].replace(",", "."))
        if inches >= 12:
            raise ValueError(f"{quoted(text)} has 12 inches or more after the feet. Type it as 1'-4\" or 16 in.")
        return _computed(sign, 12 * int(match[1]) + inches, "in", rounding)
    if match := _LEADING_FRACTION.match(body):
        number, rounding = _fraction(text, *match.groups())
        return _computed(sign, number, body[match.end() :].strip(), rounding)
    match = _DIGITS.match(body)
    if not match:
        raise _not_a_number(text)
    digits, exponent, rest = match[1].replace(" ", "").replace("'", ""), match[2], body[match.end() :]
    if not exponent and (power := _TIMES_TEN.match(rest)):
        exponent, rest = power[1], rest[power.end() :]
    readings: dict[DecimalMark, Figure] = {}
    for mark, pattern in _WITH_DECIMAL.items():
        if parts := pattern.fullmatch(digits):
            whole, decimals = re.sub("[.,]", "", parts[1]) or "0", parts[2] or ""
            plain = sign + whole + (f".{decimals}" if decimals else "") + (f"e{exponent}" if exponent else "")
            if not math.isfinite(float(plain)):
                raise _not_a_number(text)
            rounding = float(f"0.5e{int(exponent or 0) - len(decimals)}")
            readings[mark] = Figure(float(plain), rest.strip(), rounding, None if digits.isdigit() else mark, plain)
    if not readings:
        raise _not_a_number(text)
    if _EITHER_WAY.fullmatch(digits) and digits == match[1] and not exponent:
        return readings
    return min(readings.values(), key=lambda figure: abs(figure.number))


def _plain(digits: str) -> tuple[float, float]:
    return float(digits), 0.5 * 10.0 ** -len(digits.partition(".")[2])


def _computed(sign: str, number: float, unit: str, rounding: float) -> Figure:
    return Figure(-number if sign else number, unit, rounding, None, f"{sign}{number!r}")


def _fraction(text: str, whole: str | None, above: str, below: str) -> tuple[float, float]:
    if int(above) >= int(below):
        raise ValueError(f"{quoted(text)} is not a proper fraction. Type it as 1 1/2, with a space, or as 1.5.")
    return int(whole or 0) + int(above) / int(below), 0.5 / max(int(below), 8)


def _not_a_number(text: str) -> ValueError:
    return ValueError(f"{quoted(text)} is not a number. Type a figure such as 12, 1.5 or 1 1/2, or leave it blank.")
