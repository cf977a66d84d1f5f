"""A schedule's rows gathered into members. Rows with one id are its load cases, or its parts on several sheets."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE, SYSTEMS
from frpcheck.basics.errors import Problem
from frpcheck.basics.vocabulary import Vocabulary
from frpcheck.reading.draft import Cell, Draft, Faulty, MemberDraft, Record
from frpcheck.reading.schedules.extremes import least_cell
from frpcheck.reading.schedules.hogging import PLACES, hogging_cell
from frpcheck.reading.text import quoted
from frpcheck.reading.values.cells import parse_value
from frpcheck.reading.values.glossary import Glossary


class Entry(NamedTuple):
    id: str
    story: str
    case: str
    has_cases: bool
    """Its table has a column of cases."""
    table: int
    record: Record
    claimed: Record | None


def gather_members(entries: Sequence[Entry], draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> None:
    stories: dict[str, dict[str, None]] = defaultdict(dict)
    for entry in entries:
        if entry.story:
            stories[entry.id][entry.story] = None
    groups: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entry in entries:
        known = stories.get(entry.id, {})
        if not entry.story and len(known) > 1:
            message = "this id is on several stories, and the row names none. Fill in its story."
            draft.problems.append(Problem(entry.record.locate("story"), message, entry.id, "story"))
        else:
            groups[entry.id, entry.story or next(iter(known), "")].append(entry)
    gatherer = _Gatherer(draft, vocabulary, glossary)
    names: set[str] = set()
    for (label, story), group in groups.items():
        name = f"{story}/{label}" if len(stories.get(label, ())) > 1 else label
        if name in names:
            gatherer.fault(
                group[0].record, name, "id", "this duplicate id is also made by a story and a label. Rename it."
            )
        names.add(name)
        member = MemberDraft(name, group[0].record, claimed=group[0].claimed, label=label, story=story)
        if len(group) > 1 or group[0].case:
            gatherer.merge(member, group)
        draft.members.append(member)


class _Gatherer:
    def __init__(self, draft: Draft, vocabulary: Vocabulary, glossary: Glossary) -> None:
        self.draft, self.vocabulary, self.glossary = draft, vocabulary, glossary
        self.loads = {name for name, quantity in vocabulary.quantities.items() if quantity.per_case}
        hogging = {hogging_cell(name, place) for name in self.loads for place in PLACES}
        self.loads |= hogging | set(map(least_cell, self.loads))

    def fault(self, record: Record, member: str, field: str, message: str) -> None:
        self.draft.problems.append(Problem(record.locate(field), message, member, field))

    def merge(self, member: MemberDraft, group: list[Entry]) -> None:
        shared: list[Record] = []
        whole: list[Entry] = []
        for entry in group:
            cells, locate = entry.record.cells, entry.record.locate
            if not entry.has_cases:
                if twin := next((other for other in whole if _describe_alike(other, entry)), None):
                    where = twin.record.locate("id").cell
                    remedy = "Rename one, or add a `case` or `story` column."
                    self.fault(entry.record, member.id, "id", f"this duplicate id is also in {where}. {remedy}")
                    continue
                whole.append(entry)
                shared.append(entry.record)
                continue
            loads = {name: cell for name, cell in cells.items() if name in self.loads}
            shared.append(Record({name: cell for name, cell in cells.items() if name not in loads}, locate))
            if loads or entry.case:
                case = entry.case or str(len(member.cases) + 1)
                if case in member.cases:
                    where = member.cases[case].locate("case").cell
                    self.fault(entry.record, member.id, "case", f"case {quoted(case)} is also in {where}. Rename one.")
                member.cases[case] = Record(loads, locate)
        member.own = self.agreed(member.id, shared)
        for record in member.cases.values():
            # A load on the member's own row would be hidden by one on the row of a case.
            self.agreed(member.id, [member.own, record])
        if claimed := [entry.claimed for entry in group if entry.claimed]:
            member.claimed = self.agreed(member.id, claimed)

    def agreed(self, member: str, records: list[Record]) -> Record:
        cells: dict[str, Cell] = {}
        origins: dict[str, Record] = {}
        for record in records:
            for name, cell in record.cells.items():
                first = cells.setdefault(name, cell)
                origin = origins.setdefault(name, record)
                if isinstance(cell, Faulty) and origin is not record:
                    self.fault(record, member, name, cell.message)
                elif first != cell and isinstance(first, str) and not self.same(name, first, str(cell)):
                    where = origin.locate(name).cell
                    message = f"this row says {quoted(cell)} and {where} says {quoted(first)}. Make them agree"
                    self.fault(record, member, name, f"{message}, or give the rows different ids.")
        return Record(cells, lambda name: origins.get(name, records[0]).locate(name))

    def same(self, name: str, one: str, other: str) -> bool:
        quantity = self.vocabulary.quantities.get(name)
        for system in SYSTEMS if quantity else ():
            assert quantity
            try:
                first, second = (
                    parse_value(
                        text, quantity, self.vocabulary, system, None, check_range=False, glossary=self.glossary
                    )
                    for text in (one, other)
                )
            except ValueError:
                continue
            if isinstance(first, float) and isinstance(second, float):
                return math.isclose(first, second, rel_tol=RELATIVE_TOLERANCE)
            return first == second
        return one.lower().split() == other.lower().split()


def _describe_alike(one: Entry, other: Entry) -> bool:
    """Two members with one name, and not two halves of one member."""
    return one.table == other.table or bool((one.record.cells.keys() & other.record.cells.keys()) - {"type"})
