"""How each section of a document is handled."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from frpcheck.authoring.selection import in_reading_order
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import CoverageEntry, Pack, Rule

HANDLINGS = ("checked", "computed", "checklist", "advice", "informative", "not covered", "unexplained")
_HANDLING_OF_KIND = {"check": "checked", "refuses": "checked", "gives": "computed", "splits": "computed"}


class Section(NamedTuple):
    section: str
    title: str
    handling: str
    """The first of HANDLINGS that is true of it."""
    rules: Sequence[Rule]
    remark: str


class Coverage(NamedTuple):
    pack: Pack
    sections: Sequence[Section]
    is_listed: bool
    """False when the pack has no coverage list, and the sections are only those that its rules cite."""

    @property
    def tally(self) -> dict[str, int]:
        counts = Counter(section.handling for section in self.sections)
        return {handling: counts[handling] for handling in HANDLINGS if counts[handling]}


def coverage_of(book: Rulebook, pack: Pack) -> Coverage:
    rules = in_reading_order(book)
    if entries := [entry for entry in book.coverage if entry.pack == pack.id]:
        named: dict[str, list[Rule]] = {}
        for rule in rules:
            for name in {rule.id, rule.entry["id"]}:
                named.setdefault(name, []).append(rule)
        sections = [_section(entry, [r for name in entry.rules for r in named.get(name, ())]) for entry in entries]
        return Coverage(pack, sections, True)
    cited: dict[str, list[Rule]] = {}
    for rule in (rule for rule in rules if rule.pack == pack.id):
        cited.setdefault(rule.clause, []).append(rule)
    sections = [
        _section(CoverageEntry(pack.id, clause, book.title_of(cited[clause][0].node), pack.place), cited[clause])
        for clause in sorted(cited, key=lambda clause: re.sub(r"\d+", lambda digits: digits[0].zfill(6), clause))
    ]
    return Coverage(pack, sections, False)


def _section(entry: CoverageEntry, rules: Sequence[Rule]) -> Section:
    handlings = {_HANDLING_OF_KIND.get(rule.kind, rule.kind) for rule in rules}
    handlings.add("not covered" if entry.not_covered else "informative" if entry.informative else "unexplained")
    gap = f"Not covered: {entry.not_covered}" if rules and entry.not_covered else entry.not_covered
    remark = " ".join(f"{entry.informative} {gap}".split())
    return Section(entry.section, entry.title, min(handlings, key=HANDLINGS.index), rules, remark)
