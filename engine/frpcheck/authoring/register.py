"""The register of conflicts: everything on which the documents can differ, found from the rules with no design."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from frpcheck.authoring.lint.findings import unexplained_overlaps
from frpcheck.authoring.rule_layout import as_lines, wording_of
from frpcheck.rulebook.book import Rulebook
from frpcheck.rulebook.model import ConflictNote, Pack, Rule
from frpcheck.rulebook.overlap import Overlap, overlaps


class Side(NamedTuple):
    pack: Pack
    rules: Sequence[Rule]
    says: str

    @property
    def clauses(self) -> str:
        return "; ".join(dict.fromkeys(rule.clause for rule in self.rules))


class Entry(NamedTuple):
    quantity: str
    """Or the id of a check."""
    title: str
    members: str
    member_types: Sequence[str]
    sides: Sequence[Side]
    """In order of precedence."""
    note: ConflictNote | None
    reason: str = ""
    """Why they agree, if they do."""

    @property
    def amendments(self) -> list[str]:
        """Those that settle it, which a bound does not."""
        amendments = (side for side in self.sides if side.pack.kind == "amendment")
        return [side.pack.short_title for side in amendments if not all(rule.bounds for rule in side.rules)]

    @property
    def is_shipped(self) -> bool:
        return all(side.pack.shipped for side in self.sides)


class Register(NamedTuple):
    conflicts: Sequence[Entry]
    agreements: Sequence[Entry]


def register_of(book: Rulebook) -> Register:
    # A conflict with an outside pack is another matter than the one that a shipped note describes.
    parted: dict[tuple[str, bool], list[Overlap]] = {}
    for node, pairs in overlaps(book).items():
        for pair in pairs:
            is_outside = not (book.packs[pair.first.pack].shipped and book.packs[pair.second.pack].shipped)
            parted.setdefault((node, is_outside), []).append(pair)
    entries = [_entry(book, node, pairs) for (node, _), pairs in parted.items()]
    entries.sort(key=lambda entry: (entry.is_shipped, entry.title.lower()))
    return Register([entry for entry in entries if not entry.reason], [entry for entry in entries if entry.reason])


def _entry(book: Rulebook, node: str, pairs: Sequence[Overlap]) -> Entry:
    note, agreement = book.note_on(node, {rule for pair in pairs for rule in pair[:2]}), book.agreements.get(node)
    sides = list(_sides(book, pairs, note))
    disputed = (note and note.says) or any(side.pack.kind == "amendment" for side in sides)
    agreed = agreement and not disputed and not any(unexplained_overlaps(book, {node: pairs}))
    every_type = book.vocabulary.quantities["type"].choices
    types = [name for name in every_type if any(name in pair.member_types for pair in pairs)]
    return Entry(
        quantity=node,
        title=note.title if note and not agreed else book.title_of(node),
        members="all" if len(types) in (0, len(every_type)) else ", ".join(types),
        member_types=types,
        sides=sides,
        note=note,
        reason=agreement.reason if agreement and agreed else "",
    )


def _sides(book: Rulebook, pairs: Sequence[Overlap], note: ConflictNote | None) -> Iterator[Side]:
    involved = dict.fromkeys(rule for first, second, _ in pairs for rule in (first, second))
    for pack in book.packs.values():
        if rules := [rule for rule in involved if rule.pack == pack.id]:
            said = note.says.get(pack.id) if note else None
            yield Side(pack, rules, " ".join((said or " ".join(rule.summary for rule in rules)).split()))


def as_record(book: Rulebook, entry: Entry) -> dict[str, Any]:
    readings = [
        {
            "document": side.pack.id,
            "clause": rule.clause,
            "rule": rule.id,
            "says": side.says,
            "formula": as_lines(wording_of(book, rule)),
        }
        for side in entry.sides
        for rule in side.rules
    ]
    record = {
        "quantity": entry.quantity,
        "title": entry.title,
        "member_types": entry.member_types,
        "readings": readings,
    }
    if entry.reason:
        return {**record, "reason": entry.reason}
    note = entry.note
    settled_by = [side.pack.id for side in entry.sides if side.pack.short_title in entry.amendments]
    return {**record, "why": note and note.why, "ask": note and note.ask, "amendments": settled_by}
