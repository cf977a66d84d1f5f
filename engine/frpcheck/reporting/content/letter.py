"""The items as the reviewer has arranged them, and as the plain paragraphs of a letter."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import NamedTuple

from frpcheck.reporting.content.corrections import Item, Missing
from frpcheck.reporting.options import Listed

STATE_WORDS = {"new": "New", "open": "Still open", "worse": "Worse than before"}


@dataclass(frozen=True)
class Corrections:
    all: list[Item | Missing]
    resolved: list[Listed]
    """Items of an earlier letter."""
    is_arranged: bool
    """The order is the reviewer's, so a letter does not sort them under headings."""

    @cached_property
    def failures(self) -> list[Item]:
        """With the reviewer's own items."""
        return [item for item in self.all if isinstance(item, Item) and item.status == "fail"]

    @cached_property
    def missing(self) -> list[Missing]:
        return [item for item in self.all if isinstance(item, Missing)]

    @cached_property
    def reviews(self) -> list[Item]:
        return [item for item in self.all if isinstance(item, Item) and item.status != "fail"]

    @cached_property
    def undecided(self) -> list[Item]:
        """The reviews, and any failure that is only a review for some of its members."""
        return [item for item in self.all if isinstance(item, Item) and item.undecided]

    @cached_property
    def sections(self) -> list[tuple[str, Sequence[Item | Missing]]]:
        parts: dict[str, Sequence[Item | Missing]] = (
            {"Items": self.all}
            if self.is_arranged
            else {"Corrections": self.failures, "Missing information": self.missing, "Items to justify": self.reviews}
        )
        return [(heading, items) for heading, items in parts.items() if items]


def arranged(items: Sequence[Item | Missing], listing: Sequence[Listed], *, in_letter: bool) -> Corrections:
    """An item that the list lacks comes last, with the next free number."""
    unlisted = {item.key: item for item in items}
    kept: list[Item | Missing] = []
    resolved = []
    for entry in listing:
        if item := unlisted.pop(entry.key, None):
            kept.append(_as_listed(item, entry))
        elif entry.state == "resolved":
            resolved += [] if entry.withheld else [entry]
        elif entry.text:
            kept.append(_as_listed(Item(key=entry.key, status="fail", title="Reviewer's comment"), entry))
    numbers = count(max((entry.number for entry in listing), default=0) + 1)
    kept += [replace(item, number=next(numbers)) for item in unlisted.values()]
    return Corrections([item for item in kept if not (in_letter and item.withheld)], resolved, bool(listing))


def _as_listed(item: Item | Missing, entry: Listed) -> Item | Missing:
    return replace(
        item.reworded(entry.text) if entry.text else item,
        number=entry.number,
        title=entry.title or item.title,
        sheet=entry.sheet,
        state=STATE_WORDS.get(entry.state, ""),
        response=entry.response,
        withheld=entry.withheld,
    )


class PlainItem(NamedTuple):
    """An item in sentences, for the formats that have no tables within an item."""

    number: int
    title: str
    clauses: str
    opening: str
    lines: list[str]
    """One for each member."""
    closing: list[str]
    members: str
    sheet: str
    state: str
    response: str


def plain_item(item: Item | Missing, names: Callable[[list[str]], str]) -> PlainItem:
    members = names(item.members)
    if isinstance(item, Missing):
        clauses, lines = "", []
        opening, closing = f"Not given for {members}. {item.help}".strip(), [f"Needed for: {'; '.join(item.checks)}."]
    else:
        clauses, lines = item.clauses, [line.sentence for line in item.lines]
        opening = item.summary if item.is_reworded else f"Requirement: {item.summary}"
        reach = item.others and f"Also {item.others}." if lines else members and f"Concerns {members}."
        closing = list(filter(None, [reach, item.reason, item.consequence, *item.questions, item.remedy]))
    return PlainItem(
        item.number, item.title, clauses, opening, lines, closing, members, item.sheet, item.state, item.response
    )
