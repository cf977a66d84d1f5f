"""A design as typed, whatever kind of file it came from. Every cell is text that carries its own unit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from frpcheck.basics.dimensions import System
from frpcheck.basics.errors import Place, Problem
from frpcheck.reading.model import Coverage, Sighting, SourceFile


class Faulty(NamedTuple):
    """A cell already known to be unusable."""

    text: str
    message: str


Cell = str | Faulty
Entry = Mapping[str, Cell]
"""One applied load or zone, by key."""


class Listed(str):
    """A cell that is a list of entries. Lists that say the same are equal, wherever they were typed."""

    entries: Sequence[Entry]
    locate: Callable[[int, str], Place]
    """Takes an entry's index and a key."""

    def __new__(cls, entries: Sequence[Entry], locate: Callable[[int, str], Place]) -> "Listed":
        listed = super().__new__(cls, repr(entries))
        listed.entries, listed.locate = entries, locate
        return listed


UNDECIDED = "TBD"
"""The cell of a field that is missing, and takes no default."""
JOINED = "\0forces"
"""The one case of a member that stands for all its rows in a table of forces."""


@dataclass(slots=True)
class Record:
    """Cells by field. A blank has no entry."""

    cells: dict[str, Cell]
    locate: Callable[[str], Place]


@dataclass(slots=True)
class MemberDraft:
    id: str
    own: Record
    """Its loads apply to each of the cases."""
    cases: dict[str, Record] = field(default_factory=dict)
    claimed: Record | None = None
    label: str = ""
    """The id as typed, where the story had to be added to it."""
    story: str = ""
    seen_on: Mapping[str, Sighting] | None = None


@dataclass(slots=True)
class Draft:
    file: str
    members: list[MemberDraft] = field(default_factory=list)
    units: System | None = None
    project: dict[str, str] = field(default_factory=dict)
    defaults: dict[str, Cell] = field(default_factory=dict)
    locate_default: Callable[[str], Place] = lambda name: Place("--set")
    sources: list[SourceFile] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    coverage: Coverage | None = None
