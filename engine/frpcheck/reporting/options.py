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
    DOCX = "docx"
    """For a letter only."""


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


REPORT_FORMATS = (Format.PDF, Format.HTML, Format.XLSX, Format.CSV, Format.JSON, Format.TEXT)
LETTER_FORMATS = (Format.PDF, Format.DOCX, Format.XLSX, Format.HTML, Format.TEXT)
CHECKLIST_FORMATS = (Format.PDF, Format.HTML)
_EXTENSIONS = {f".{name}": name for name in Format} | {".txt": Format.TEXT, ".htm": Format.HTML}


def format_of(path: Path) -> Format | None:
    return _EXTENSIONS.get(path.suffix.lower())


@dataclass(frozen=True, slots=True)
class Listed:
    """One entry of a reviewer's own list of items."""

    key: str
    """An item's key, or any other text for an item of the reviewer's own."""
    number: int
    text: str = ""
    """Takes the place of the requirement and the remedy. The clause and the figures stay."""
    title: str = ""
    sheet: str = ""
    """Of the drawings."""
    withheld: bool = False
    """From the letter. It stays in the report, and in the verdict."""
    state: str = ""
    """Since the last letter: `new`, `open`, `worse` or `resolved`."""
    response: str = ""
    """The designer's last."""


@dataclass(frozen=True, slots=True)
class Review:
    items: Sequence[Listed] = ()
    """In the reviewer's order."""
    reviewer: str = ""
    cycle: int | None = None
    letterhead: Sequence[str] = ()
    """Its lines, in place of those in the department's folder."""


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
    review: Review = field(default_factory=Review)
    checklist: bool = False
    """The field checklist alone, for an inspector."""

    def paper_for(self, units: str) -> Paper:
        return self.paper or (Paper.A4 if units == "SI" else Paper.LETTER)

    @property
    def document(self) -> str:
        """The stem of its templates' names."""
        return "letter" if self.letter else "checklist" if self.checklist else "report"

    @property
    def formats(self) -> Sequence[Format]:
        return LETTER_FORMATS if self.letter else CHECKLIST_FORMATS if self.checklist else REPORT_FORMATS
