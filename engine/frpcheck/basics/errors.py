"""The one error that users see: what is wrong, where, and what to do."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Place:
    """A file, and a line or a spreadsheet cell in it."""

    file: str
    line: int | None = None
    cell: str | None = None

    def __str__(self) -> str:
        within = self.cell or self.line
        return f"{self.file}:{within}" if within else self.file


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault in a file. The message includes the remedy."""

    place: Place
    message: str
    member: str | None = None
    field: str | None = None

    def __str__(self) -> str:
        parts = [str(self.place), self.member and f"member {self.member}", self.field, self.message]
        return ": ".join(part for part in parts if part)


class InputError(Exception):
    """A design, decisions file, rule pack or option that cannot be used. Holds every problem found."""

    def __init__(self, problems: Problem | Iterable[Problem]) -> None:
        self.problems = (problems,) if isinstance(problems, Problem) else tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence naming the nearest known word, with a leading space, or nothing."""
    by_lower_case = {name.lower(): name for name in sorted(known)}
    near = difflib.get_close_matches(word.lower()[:80], by_lower_case, n=1)
    return f" Did you mean {by_lower_case[near[0]]}?" if near else ""
