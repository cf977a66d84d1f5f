"""The words and figures that every format shares."""

import datetime
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE
from frpcheck.basics.figures import USUAL_DIGITS, digits_to_tell_apart, format_figure, format_number, format_ratio
from frpcheck.basics.text import counted, listed
from frpcheck.language.layout import Symbol, symbol_box
from frpcheck.reporting.options import ReportOptions
from frpcheck.results.model import Check, Cite, Claim, Conflict, Decision, Member, Reading, Result
from frpcheck.rulebook.model import DEFAULT_PRODUCT, STANDING_WORDS

PURPOSE = "This report aids a licensed professional's review. It does not replace that review or approve the design."
STATUS_WORDS = {
    "fail": "Fail",
    "review": "Review",
    "incomplete": "Incomplete",
    "waived": "Waived",
    "pass": "Pass",
    "not_applicable": "Not applicable",
}
"""From the most pressing to the least."""
URGENCY = {status: rank for rank, status in enumerate(STATUS_WORDS)}
GIVEN_DIGITS = 7
_MONTHS = "January February March April May June July August September October November December"


class CheckFigures(NamedTuple):
    """Each is empty where the check has none."""

    demand: str
    capacity: str
    ratio: str
    excess: str
    """How far the demand is over the capacity."""

    @property
    def sentence(self) -> str:
        if not (self.demand and self.capacity):
            return ""
        parts = [f"{self.demand} against {self.capacity}", self.ratio and f"ratio {self.ratio}"]
        return ", ".join(filter(None, [*parts, self.excess and f"{self.excess} over"])) + "."


class Wording:
    def __init__(self, result: Result) -> None:
        self.result = result

    def document(self, name: str) -> str:
        return self.result.documents[name].short_title if name in self.result.documents else name

    def cite(self, cite: Cite) -> str:
        if self.result.documents[cite.document].kind == "mechanics":
            return cite.clause
        section_sign = "§" if cite.clause[:1].isdigit() else ""
        return f"{self.document(cite.document)} {section_sign}{cite.clause}"

    def standing(self, rule: str | None) -> str:
        standing = self.result.provisions[rule].standing if rule else "text"
        return "" if standing == "text" else STANDING_WORDS[standing]

    def label(self, name: str) -> str:
        """Of a quantity or a check."""
        quantity = self.result.quantities.get(name)
        return quantity.label if quantity else self.result.titles.get(name, name)

    def symbol(self, name: str) -> Symbol | None:
        quantity = self.result.quantities.get(name)
        return symbol_box(quantity.symbol, name) if quantity and quantity.is_numeric else None

    def value(self, name: str, value: float | bool | str, digits: int = USUAL_DIGITS) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return spoken(value) if self.result.quantities[name].dimension == "choice" else value
        return signed(format_figure(value, self.result.quantities[name].dimension, self.result.units, digits))

    def figures(self, check: Check) -> CheckFigures:
        digits = digits_of(check)
        demand, capacity = (
            "" if figure is None else signed(format_figure(figure, check.dimension, self.result.units, digits))
            for figure in (check.demand, check.capacity)
        )
        over = check.ratio is not None and check.ratio > 1 + RELATIVE_TOLERANCE
        excess = f"{format_number((check.ratio - 1) * 100, 2)}%" if check.ratio and over else ""
        return CheckFigures(demand, capacity, ratio_text(check.ratio), excess)

    def kind(self, member: Member) -> str:
        is_generic = member.product == DEFAULT_PRODUCT
        return spoken(member.type) + ("" if is_generic else f", {self.document(member.product)}")

    def conflict_title(self, quantity: str) -> str:
        note = self.result.explanations.get(quantity)
        return note.title if note else self.label(quantity)

    def role(self, reading: Reading, conflict: Conflict) -> str:
        if reading.governs:
            return f"Governs by {conflict.settled_by}" if conflict.settled_by else "Governs"
        return "Does not bind" if not reading.binds else "Set aside" if conflict.settled_by else "Also binds"

    def readings(self, conflict: Conflict) -> list[str]:
        """Each reading's value, with digits enough to tell them apart."""
        values = [reading.value for reading in conflict.readings]
        if conflict.quantity not in self.result.quantities:
            return [STATUS_WORDS.get(str(value), "unknown") for value in values]
        digits = digits_to_tell_apart([value for value in values if isinstance(value, float)])
        return ["unknown" if value is None else self.value(conflict.quantity, value, digits) for value in values]

    def decision(self, decision: Decision) -> str:
        subject = f"{in_sentence(self.label(decision.subject))} ({decision.subject})"
        if decision.use is None:
            return f"The check of {subject} is waived"
        source = self.cite(Cite(decision.use, decision.clause)) if decision.clause else self.document(decision.use)
        return f"{source} governs {subject}"

    def claim_notes(self, claim: Claim, claims: Sequence[Claim]) -> list[str]:
        """What explains a claimed figure, and what it leads to."""
        notes = []
        if claim.status == "follows" and claim.follows_from:
            notes.append(f"It follows from the submittal's own {listed(claim.follows_from)}.")
        for match in claim.matches:
            of = "" if match.quantity == claim.quantity else f" for {match.quantity}"
            source = "the misprint in" if match.kind == "misprint" else "the reading of"
            notes.append(f"It is what {source} {self.cite(match.cite)}{of} gives.")
        carried = [other.quantity for other in claims if claim.quantity in other.follows_from]
        if claim.status == "origin" and carried:
            notes.append(f"The error carries into {listed(carried)}.")
        return notes


def digits_of(check: Check) -> int:
    """As many as it takes for the demand and the capacity to show which is greater."""
    return digits_to_tell_apart([figure for figure in (check.demand, check.capacity) if figure is not None])


def ratio_text(ratio: float | None) -> str:
    return "" if ratio is None else signed(format_ratio(ratio))


def signed(figure: str) -> str:
    return f"−{figure[1:]}" if figure.startswith("-") else figure


def in_sentence(label: str) -> str:
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def spoken(name: str | None) -> str:
    """`two_way_slab` as `two way slab`."""
    return (name or "member").replace("_", " ")


def long_date(date: datetime.date) -> str:
    """In English whatever the machine's language."""
    return f"{_MONTHS.split()[date.month - 1]} {date.day}, {date.year}"


def worst_first(members: Iterable[Member]) -> list[Member]:
    return sorted(members, key=lambda member: (URGENCY[member.verdict], -(member.ratio or 0)))


def tally(members: Iterable[Member]) -> dict[str, int]:
    counts = Counter[str](member.verdict for member in members)
    return {status: counts[status] for status in STATUS_WORDS if counts[status]}


def headline(result: Result) -> str:
    if result.verdict == "pass":
        return "The design passes, with waivers" if result.rests_on_waivers else "The design passes every check made"
    return {
        "fail": "The design does not comply",
        "review": "The design needs a reviewer's decision",
        "incomplete": "More information is needed",
    }[result.verdict]


def verdict_sentence(result: Result) -> str:
    verbs = {
        "fail": ("fails", "fail"),
        "review": ("needs a decision", "need a decision"),
        "incomplete": ("lacks information", "lack information"),
        "pass": ("passes", "pass"),
    }
    counts, total = tally(result.members), len(result.members)
    if len(counts) == 1:
        subject = {1: "The one member", 2: "Both members"}.get(total, f"All {total:,} members")
        sentence = f"{subject} {verbs[result.verdict][total > 1]}."
    else:
        parts = [f"{count:,} {verbs[status][count > 1]}" for status, count in counts.items()]
        sentence = f"Of {total:,} members, {listed(parts)}."
    if waived := sum(member.rests_on_waivers for member in result.members):
        sentence += f" The pass of {counted(waived, 'member')} rests on a waiver."
    if result.strict:
        sentence += " This is a strict check: whatever would need a decision counts as a failure."
    return sentence


def each_member(result: Result, options: ReportOptions, step: int = 100) -> Iterator[Member]:
    """The members, with progress reported along the way."""
    for done, member in enumerate(result.members):
        if options.progress and not done % step:
            options.progress(done, len(result.members))
        yield member
