"""Conflicts, each explained once however many members it touches."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.wording import ratio_text
from frpcheck.results.model import Conflict, Member, Reading

MOST_ROWS = 4


class Side(NamedTuple):
    """One reading."""

    citation: Citation
    role: str
    governs: bool
    binds: bool
    says: str


class Effect(NamedTuple):
    title: str
    status: str
    ratio: str


class Cell(NamedTuple):
    value: str
    effects: tuple[Effect, ...]
    note: str = ""


class Comparison(NamedTuple):
    """The members that meet the same readings, with a cell for each reading."""

    sides: list[Side]
    rows: list[tuple[list[str], tuple[Cell, ...]]]
    others: list[str]
    """The members past the end of `rows`."""


@dataclass(frozen=True, slots=True)
class Disagreement:
    quantity: str
    title: str
    why: str
    ask: str
    weight: str
    """`open`, `settled`, `failing`, `informative` or `quiet`."""
    outcome: str
    members: list[str]
    unaffected: list[str]
    """Those in which the values differ too, though no status does."""
    comparisons: list[Comparison]

    @property
    def unshown(self) -> int:
        """How many members are in no row."""
        return sum(len(comparison.others) for comparison in self.comparisons)


_OUTCOMES = {
    "open": "A decision is needed: readings that bind give different results.",
    "failing": "Two readings that bind give different results. The governing one stands unless a ruling is made.",
    "settled": "Settled by a ruling or an amendment. The result would differ under the reading set aside.",
    "informative": "For information. The result would differ under a document that does not bind these members.",
    "quiet": "The values differ, but no result changes.",
}


class Disagreements:
    def __init__(self, citations: Citations, most_rows: int | None) -> None:
        self.citations, self.words, self.most_rows = citations, citations.words, most_rows
        self._met: dict[str, list[tuple[Member, Conflict]]] = defaultdict(list)

    def add(self, member: Member) -> None:
        for conflict in member.conflicts:
            self._met[conflict.quantity].append((member, conflict))

    def all(self) -> list[Disagreement]:
        """Those that most need attention come first."""
        found = [self._disagreement(quantity, met) for quantity, met in self._met.items()]
        return sorted(found, key=lambda item: ([*_OUTCOMES].index(item.weight), -len(item.members), item.quantity))

    def _disagreement(self, quantity: str, met: list[tuple[Member, Conflict]]) -> Disagreement:
        weights = [weight_of(member, conflict) for member, conflict in met]
        weight = min(weights, key=[*_OUTCOMES].index)
        ranked = sorted(zip(weights, met, strict=True), key=lambda pair: [*_OUTCOMES].index(pair[0]))
        shown = [pair for its_weight, pair in ranked if its_weight != "quiet" or weight == "quiet"]
        alike: dict[tuple[object, ...], list[tuple[Member, Conflict]]] = defaultdict(list)
        for member, conflict in shown:
            alike[tuple((r.rule, r.clause, r.governs, r.binds) for r in conflict.readings)].append((member, conflict))
        note = self.words.explanation(quantity)
        most = self.most_rows and MOST_ROWS
        return Disagreement(
            quantity=quantity,
            title=self.words.conflict_title(quantity),
            why=note.why if note else "",
            ask=note.ask if note else "",
            weight=weight,
            outcome=_OUTCOMES[weight],
            members=[member.id for member, _ in shown],
            unaffected=[member.id for _, (member, _) in ranked[len(shown) :]],
            comparisons=[self._comparison(group, most) for group in alike.values()],
        )

    def _comparison(self, met: list[tuple[Member, Conflict]], most: int | None) -> Comparison:
        rows: dict[tuple[Cell, ...], list[str]] = defaultdict(list)
        for member, conflict in met:
            rows[self._cells(member, conflict)].append(member.id)
        listing = [(members, cells) for cells, members in rows.items()]
        kept, first = listing[:most], met[0][1]
        others = [name for members, _ in listing[len(kept) :] for name in members]
        return Comparison([self._side(reading, first) for reading in first.readings], kept, others)

    def _side(self, reading: Reading, conflict: Conflict) -> Side:
        note = self.words.explanation(conflict.quantity)
        # A note speaks for a document, so where a document has two readings each rule speaks for itself.
        is_alone = sum(other.document == reading.document for other in conflict.readings) == 1
        says = note.says.get(reading.document) if note and is_alone else None
        citation = self.citations.of(reading.rule, reading.cite)
        role = self.words.role(reading, conflict)
        return Side(citation, role, reading.governs, reading.binds, says or self.words.provision(reading.rule).summary)

    def _cells(self, member: Member, conflict: Conflict) -> tuple[Cell, ...]:
        checks = member.checks if conflict.checks else {}
        cells, per = [], self.words.per_in_case(conflict.quantity, member, conflict.case)
        for reading, value in zip(conflict.readings, self.words.readings(conflict), strict=True):
            effects = []
            for name in conflict.checks:
                title = checks[name].title if name in checks else self.words.label(name)
                if name in reading.statuses:
                    effects.append(Effect(title, reading.statuses[name], ratio_text(reading.ratios[name])))
                elif reading.governs:
                    ratio = checks[name].ratio if name in checks else None
                    effects.append(Effect(title, member.status_alone(name), ratio_text(ratio)))
            is_joint = conflict.only_together and effects and not reading.governs
            value += per if isinstance(reading.value, float) else ""
            cells.append(Cell(value, tuple(effects), "taken with the other readings that bind" if is_joint else ""))
        return tuple(cells)


def weight_of(member: Member, conflict: Conflict) -> str:
    if not conflict.changes_verdict:
        return "quiet"
    changed = [name for reading in conflict.readings if reading.binds for name in reading.statuses]
    if not changed:
        return "informative"
    if conflict.settled_by:
        return "settled"
    checks = member.checks
    undecided = any(name in checks and checks[name].status == "review" for name in changed)
    return "open" if undecided else "failing"
