"""What reading produces: a design as columns, and the reviewer's decisions."""

import datetime
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Place


@dataclass(frozen=True, slots=True)
class SourceFile:
    role: str
    """`design`, `forces`, `decisions` or `mapping`."""
    name: str
    """Without its folder, so that a report is the same wherever it is made."""
    sha256: str


@dataclass(frozen=True, slots=True)
class Coded:
    """A column of choices, flags, text or callouts: each row indexes `items`, or is -1 when absent."""

    codes: NDArray[np.int64]
    items: Sequence[Hashable]


@dataclass(frozen=True, slots=True)
class ClaimedFigure:
    quantity: str
    value: float
    rounding: float
    """Half a unit in the last digit typed, in base units."""
    text: str


@dataclass(frozen=True, slots=True)
class Sighting:
    """Where a figure stands in the submitted PDF."""

    page: int
    """Counted from 1."""
    box: tuple[float, float, float, float] | None = None
    """Left, bottom, right and top, in points."""


@dataclass(frozen=True, slots=True)
class Coverage:
    """How much of an analysis model the members stand for."""

    frames: int
    uncovered: tuple[str, ...]
    """The names of the frames that no member covers."""


@dataclass(frozen=True, slots=True)
class Design:
    """A row per member and load case. A member's rows are adjacent, and every member has at least one."""

    units: System
    ids: Sequence[str]
    member_of_row: NDArray[np.int64]
    cases: Sequence[str]
    """Each row's name, unique within its member. A lone unnamed case is "1"."""
    numbers: Mapping[str, NDArray[np.float64]]
    """In base units and per strip; NaN where absent."""
    coded: Mapping[str, Coded]
    locate: Callable[[int, str], Place]
    """Where a row's field was typed."""
    from_defaults: Mapping[str, NDArray[np.bool_]] = field(default_factory=dict)
    """The rows that took a field from `defaults` or `--set`."""
    claims: Mapping[int, Sequence[ClaimedFigure]] = field(default_factory=dict)
    """By member index."""
    project: Mapping[str, str] = field(default_factory=dict)
    sources: Sequence[SourceFile] = ()
    notices: Sequence[str] = ()
    """For the report: unread columns, force rows with no member, fields that do not concern a member."""
    seen_on: Mapping[int, Mapping[str, Sighting]] = field(default_factory=dict)
    """By member index and quantity."""
    coverage: Coverage | None = None
    """None without an analysis model."""
    strays: Mapping[str, Coded] = field(default_factory=dict)
    """Fields typed on members whose type they do not concern. No rule sees them. None stands for the unreadable."""

    @property
    def series(self) -> NDArray[np.int64]:
        """The same for the rows of one frame under one combination and envelope side. -1 for a typed row."""
        numbers = self.numbers.get("series", np.full(len(self.cases), np.nan))
        given, series = ~np.isnan(numbers), np.full(len(self.cases), -1)
        series[given] = np.unique(self.member_of_row[given] + 1j * numbers[given], return_inverse=True)[1]
        return series


@dataclass(frozen=True, slots=True)
class Ruling:
    quantity: str
    use: str
    by: str
    reason: str
    place: Place
    clause: str | None = None
    members: tuple[str, ...] | None = None
    date: datetime.date | None = None


@dataclass(frozen=True, slots=True)
class Waiver:
    check: str
    by: str
    reason: str
    place: Place
    members: tuple[str, ...] | None = None
    date: datetime.date | None = None
    up_to: float | Mapping[str, float] | None = field(default=None, hash=False)
    """The ratio that it excused, or each member's. Past that it lapses."""
    inputs: Mapping[str, str] | None = field(default=None, hash=False)
    """A fingerprint of each member as it was excused. On a changed member it lapses."""


@dataclass(frozen=True, slots=True)
class Decisions:
    rulings: tuple[Ruling, ...] = ()
    waivers: tuple[Waiver, ...] = ()
    source: SourceFile | None = None
