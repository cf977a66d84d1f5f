"""A date in a formula."""

from dataclasses import dataclass

from frpcheck.language.syntax import Number


@dataclass(frozen=True, slots=True)
class Date(Number):
    """Its value is its day number, so it compares and prints as a figure does. Only its type is its own."""
