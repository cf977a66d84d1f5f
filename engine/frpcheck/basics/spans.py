"""What lies along a beam or slab: its spans, the loads placed on it, and its zones of bars.

Lengths are in base units, from the left end, overhang included. Each prints as it could be typed.
"""

from dataclasses import dataclass
from typing import Literal

from frpcheck.basics.bars import Callout

MAX_SPANS = 50
MAX_APPLIED_LOADS = 500
MAX_ZONES = 500


@dataclass(frozen=True, slots=True)
class Lengths:
    text: str
    lengths: tuple[float, ...]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class AppliedLoad:
    """A point load, whose `start` and `end` are one, or a line load between them. Down is positive."""

    kind: str
    """The symbol of its kind, such as `L`."""
    start: float
    end: float
    force: float = 0
    line: float = 0
    """In a slab both are for the strip."""


@dataclass(frozen=True, slots=True)
class AppliedLoads:
    text: str
    loads: tuple[AppliedLoad, ...]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class Zone:
    """A length in which one field has another callout. A typed zone that names several fields is a Zone for each."""

    field: str
    callout: Callout
    start: float = 0
    end: float = 0
    part: Literal["", "left", "right"] = ""
    """For a schedule's left and right columns, which lie at that end of the span and have no `start` or `end`."""


@dataclass(frozen=True, slots=True)
class Zones:
    text: str
    zones: tuple[Zone, ...]

    def __str__(self) -> str:
        return self.text
