"""Figures read as one quantity: converted to base units, and held to its believable range."""

import re
from typing import NamedTuple

from frpcheck.basics.dimensions import DIMENSIONS, RELATIVE_TOLERANCE, Powers, System, dimension_with
from frpcheck.basics.figures import format_figure
from frpcheck.basics.vocabulary import Quantity, Vocabulary
from frpcheck.reading.text import quoted, tidy
from frpcheck.reading.values.figures import Figure, read_figure
from frpcheck.reading.values.units import parse_unit

LARGEST = 1e15
"""In base units: far above any structure, and far below where arithmetic overflows."""
_PER_LENGTH = Powers(0, -1)
_PAIR = re.compile(r"[-+]?\d+ ?/ ?(?![2348](?!\d))\d")
"""Two loads in one cell, as for left and right, and no fraction that anyone would write."""


class Scale(NamedTuple):
    """From a typed unit to base units. A ratio of two numbers keeps 254 mm at exactly 10 in."""

    above: float
    below: float
    offset: float = 0.0
    taken_as_strip: bool = False


class NumberReader:
    """Reads the figures of one quantity for one type of member, working out each unit once."""

    def __init__(self, quantity: Quantity, vocabulary: Vocabulary, system: System, member_type: str | None) -> None:
        self.quantity, self.system, self.member_type = quantity, system, member_type
        self.vocabulary = vocabulary
        self.in_strip = quantity.per_strip and member_type in vocabulary.strip_types
        self.in_strip |= member_type in quantity.per_strip_in
        self.scales: dict[str, Scale] = {}
        self.least, self.greatest = _limits(quantity, system)
        self.took_as_strip = False
        """Whether the last figure read was taken as being for the whole strip."""

    def read(self, text: str) -> float:
        """Checked against the believable range."""
        digits, _, unit = text.partition(" ")
        scale = self.scales.get(unit)
        if scale and digits.isascii() and digits.removeprefix("-").replace(".", "", 1).isdigit():
            number = float(digits) * scale.above / scale.below + scale.offset
            self.took_as_strip = scale.taken_as_strip and number != 0
        else:
            number = self.measure(text)[0]
        if not self.believes(number) or (self.quantity.dimension == "count" and not number.is_integer()):
            raise ValueError(self._out_of_range(text, number))
        return number

    def measure(self, text: str) -> tuple[float, float]:
        """The figure and its rounding in base units, whatever its size."""
        if self.quantity.is_load and _PAIR.match(text):
            raise ValueError(f"{quoted(text)} looks like two loads. Give each a `case` of its own.")
        read = read_figure(tidy(text))
        figure = read if isinstance(read, Figure) else self._choose(text, read["."], read[","])
        number = self.convert(figure, text)
        if abs(number) > LARGEST:
            raise ValueError(f"{quoted(text)} is too large to believe. Check the figure and its unit.")
        scale = self._scale_of(figure, text)
        self.took_as_strip = scale.taken_as_strip and number != 0
        return number, min(figure.rounding * scale.above / scale.below, LARGEST)

    def convert(self, figure: Figure, text: str) -> float:
        scale = self._scale_of(figure, text)
        return figure.number * scale.above / scale.below + scale.offset

    def _scale_of(self, figure: Figure, text: str) -> Scale:
        if figure.unit in self.scales:
            return self.scales[figure.unit]
        scale = self._scale(figure, text)
        # Zero is the same in any unit and over any width, so it is let through where other figures are not.
        if figure.number != 0:
            self.scales[figure.unit] = scale
        return scale

    def believes(self, number: float) -> bool:
        return self.least <= number <= self.greatest

    def _choose(self, text: str, with_point: Figure, with_comma: Figure) -> Figure:
        """A point is a decimal point. A comma is whichever the range allows, or else a separator in US units."""
        if "," not in text:
            return with_point
        believed = [figure for figure in (with_point, with_comma) if self.believes(self.convert(figure, text))]
        if len(believed) == 1:
            return believed[0]
        unit = parse_unit(with_point.unit)
        if not believed or (unit and unit.system == "US"):
            return with_point
        raise ValueError(ambiguity(text, with_point, with_comma))

    def _scale(self, figure: Figure, text: str) -> Scale:
        dimension = DIMENSIONS[self.quantity.dimension]
        wanted = dimension.shown[self.system].label
        wanted += ("/ft" if self.system == "US" else "/m") if self.in_strip else ""
        if not figure.unit:
            if dimension.powers == Powers():
                return Scale(1, 1)
            if figure.number == 0 and dimension.name != "temperature":
                return Scale(0, 1)
            raise ValueError(f"{quoted(text)} has no unit. Type the unit after the figure, such as {wanted}.")
        remedy = f"Use a unit such as {wanted}." if wanted else "Type the figure alone."
        unit = parse_unit(figure.unit)
        if unit is None or figure.unit.startswith("- "):  # Some programs put the minus sign last.
            raise ValueError(f"{quoted(figure.unit)} in {quoted(text)} is not a known unit. {remedy}")
        size = unit.size_in(self.system)
        if unit.powers == dimension.powers:
            if dimension.name == "temperature" and unit.system != self.system:
                return Scale(9, 5, 32) if self.system == "US" else Scale(5, 9, -160 / 9)
            if self.in_strip and unit.system != self.system and figure.number != 0:
                strip = format_figure(self.vocabulary.strip_width[self.system], "length", self.system)
                raise ValueError(f"{quoted(text)} does not say over what width, and the strip is {strip}. {remedy}")
            return Scale(size.numerator, size.denominator, 0.0, self.in_strip)
        may_be_per_strip = self.quantity.per_strip or self.in_strip
        if may_be_per_strip and unit.per_length and unit.powers == dimension.powers.times(_PER_LENGTH):
            if self.in_strip or self.member_type is None or figure.number == 0:
                return Scale(size.numerator * self.vocabulary.strip_width[self.system], size.denominator)
            kinds = ", ".join(self.vocabulary.strip_types)
            raise ValueError(f"{quoted(text)} is per unit width, which suits only {kinds}. Give the total in {wanted}.")
        typed = dimension_with(unit.powers)
        what = f"is {_named(typed.name)}, not" if typed else "is not"
        raise ValueError(f"{quoted(text)} {what} {_named(dimension.name)}. {remedy}")

    def _out_of_range(self, text: str, number: float) -> str:
        if self.believes(number):
            return f"{quoted(text)} is not a whole number. Type a count."
        if self.system in self.quantity.believable:
            least, greatest = (
                format_figure(limit, self.quantity.dimension, self.system)
                for limit in self.quantity.believable[self.system]
            )
            return f"{quoted(text)} is outside the believable range, {least} to {greatest}. Check the figure and unit."
        if number <= 0 and self.least > 0:
            return f"{quoted(text)} must be greater than zero. Correct it, or leave it blank."
        return f"{quoted(text)} is too large to believe. Check the figure and its unit."


def ambiguity(text: str, one: Figure, other: Figure) -> str:
    return f"{quoted(text)} could be {one.number:g} or {other.number:g}. Type whichever is meant, just so."


def _limits(quantity: Quantity, system: System) -> tuple[float, float]:
    if system in quantity.believable:
        least, greatest = quantity.believable[system]
        return least - abs(least) * RELATIVE_TOLERANCE, greatest + abs(greatest) * RELATIVE_TOLERANCE
    signed = quantity.is_load or not quantity.is_input or quantity.dimension == "temperature"
    return (-LARGEST if signed else 1 / LARGEST), LARGEST


def _named(dimension: str) -> str:
    name = {"concrete_stress": "stress", "distance": "length", "number": "plain number"}.get(dimension, dimension)
    return ("an " if name[0] in "aei" else "a ") + name.replace("_", " ")
