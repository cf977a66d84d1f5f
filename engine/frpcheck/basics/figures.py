"""Numbers as engineers print them."""

import math
from collections.abc import Sequence
from itertools import pairwise

from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE, System

USUAL_DIGITS = 4
_MOST_DIGITS = 12


def format_number(number: float, digits: int = USUAL_DIGITS) -> str:
    """At least `digits` significant digits, with no exponent and no trailing zeros."""
    if number == 0 or not math.isfinite(number):
        return "0" if number == 0 else str(number)
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(number))))
    if decimals > digits + 9:
        return f"{number:.{digits}g}"
    text = f"{number:,.{decimals}f}" if abs(number) >= 10_000 else f"{number:.{decimals}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def format_figure(number: float, dimension: str, system: System, digits: int = USUAL_DIGITS) -> str:
    """A number held in base units, in the unit that reports show: `70.53 kip-ft`."""
    unit = DIMENSIONS[dimension].shown[system]
    return f"{format_number(number / unit.size, digits)} {unit.label}".rstrip()


def digits_to_tell_apart(numbers: Sequence[float]) -> int:
    ordered = sorted(numbers)
    digits = USUAL_DIGITS
    for low, high in pairwise(ordered):
        size = max(abs(low), abs(high))
        # Judged by the relative gap, so that the answer holds in whatever unit they are shown.
        while RELATIVE_TOLERANCE * size < high - low < size * 10 ** (1 - digits) and digits < _MOST_DIGITS:
            digits += 1
    return digits


def format_ratio(ratio: float) -> str:
    """Two decimals, or as many as it takes to show on which side of 1 the ratio lies."""
    if abs(ratio - 1) <= RELATIVE_TOLERANCE:
        return "1.00"
    decimals = 2
    while round(ratio, decimals) == 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"
