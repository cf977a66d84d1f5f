"""Options and printing that the rule commands share."""

import contextlib
import json
from collections.abc import Iterable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from frpcheck.basics.errors import Place, Problem
from frpcheck.basics.text import printable


class Listing(StrEnum):
    text = "text"
    json = "json"


ListingFormat = Annotated[Listing, typer.Option("--format", case_sensitive=False)]
Names = Annotated[
    list[str] | None,
    typer.Argument(metavar="[NAME]...", help="Only these packs, rules, quantities, checks or clauses."),
]


def print_lines(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2))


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


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def aligned(rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    """Columns that a long cell pushes along, rather than widening them for every row."""
    widths = [min(max(map(len, column)), 44) for column in zip(*rows, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
