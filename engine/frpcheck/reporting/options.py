"""What can be chosen about a report."""

import datetime
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"
    HTML = "html"
    PDF = "pdf"
    XLSX = "xlsx"
    CSV = "csv"


class Detail(StrEnum):
    AUTO = "auto"
    """Everything for a small job. For a large one, the members that most need attention."""
    SUMMARY = "summary"
    """The findings, and a line for each member."""
    CHECKS = "checks"
    """Also each member's inputs, drawing and checks."""
    FULL = "full"
    """Also the working of every check."""


class Paper(StrEnum):
    LETTER = "letter"
    A4 = "a4"


LETTER_FORMATS = (Format.PDF, Format.HTML, Format.TEXT)
_EXTENSIONS = {f".{name}": name for name in Format} | {".txt": Format.TEXT, ".htm": Format.HTML}


def format_of(path: Path) -> Format | None:
    return _EXTENSIONS.get(path.suffix.lower())


@dataclass(frozen=True, slots=True)
class ReportOptions:
    detail: Detail = Detail.AUTO
    paper: Paper | None = None
    """By default Letter for a design in US units, and A4 for one in SI."""
    date: datetime.date | None = None
    templates: Path | None = None
    """A department's folder. Its files replace the shipped ones of the same name."""
    letter: bool = False
    """The corrections alone, as a letter to the designer."""
    suggestions: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Sentences for the corrections list, by member id."""
    progress: Callable[[int, int], None] | None = None
    """Called with the members done and the members in all."""
