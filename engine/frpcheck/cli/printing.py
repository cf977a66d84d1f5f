"""Output options and printing that the commands share."""

import contextlib
import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import aligned as _aligned
from frpcheck.basics.text import printable, wrapped

_WIDEST_COLUMN = 44
_PAGE_WIDTH = 110
_Format = TypeVar("_Format")


class PageFormat(StrEnum):
    text = "text"
    json = "json"
    markdown = "markdown"


class Listing(StrEnum):
    text = "text"
    json = "json"


ListingFormat = Annotated[Listing, typer.Option("--format", case_sensitive=False)]
Page = Annotated[
    PageFormat | None, typer.Option("--format", case_sensitive=False, help="Default: by the file's name, or text.")
]
OutputFile = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]
Names = Annotated[
    list[str] | None,
    typer.Argument(metavar="[NAME]...", help="Only these packs, rules, quantities, checks or clauses."),
]


def chosen_format(
    named: _Format | None, file: Path | None, by_suffix: Mapping[str, _Format], usual: _Format
) -> _Format:
    """A file's name must be one that the command writes, so that a slip cannot overwrite a pack or a design."""
    if file and file.suffix.lower() not in (*by_suffix, *([".txt"] if named else [])):
        raise InputError(Problem(Place(str(file)), f"the name must end with one of: {', '.join(by_suffix)}."))
    return named or (by_suffix[file.suffix.lower()] if file else usual)


def page_format(named: PageFormat | None, file: Path | None) -> PageFormat:
    by_suffix = {".txt": PageFormat.text, ".json": PageFormat.json, ".md": PageFormat.markdown}
    return chosen_format(named, file, by_suffix, PageFormat.text)


def as_page(lines: Iterable[str]) -> str:
    return "".join(f"{printable(line)}\n" for line in lines)


def as_json(data: Any) -> str:
    return json.dumps(data, indent=2) + "\n"


def print_lines(lines: Iterable[str]) -> None:
    sys.stdout.write(as_page(lines))


def print_json(data: Any) -> None:
    sys.stdout.write(as_json(data))


def nearby(place: Place) -> Place:
    """Relative to the current folder where the file is inside it."""
    with contextlib.suppress(ValueError, OSError):
        return Place(str(Path(place.file).relative_to(Path.cwd())), place.line)
    return place


def problem_lines(problems: Iterable[Problem]) -> list[str]:
    return [str(Problem(nearby(problem.place), problem.message, field=problem.field)) for problem in problems]


def problem_records(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return [
        {"file": nearby(found.place).file, "line": found.place.line, "subject": found.field, "message": found.message}
        for found in problems
    ]


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    return _aligned(rows, indent, _WIDEST_COLUMN)


def paragraph(text: str, indent: str = "", lead: str = "") -> list[str]:
    """A paragraph whose later lines hang under its lead."""
    return wrapped(" ".join(text.split()), _PAGE_WIDTH, indent + lead, indent + " " * min(len(lead), 2))


def deliver(text: str, file: Path | None) -> None:
    if file is None:
        sys.stdout.write(text)
        return
    from frpcheck.reporting.formats.files import write_atomically

    write_atomically(file, text.encode())
    print_lines([f"Wrote {file}"])
