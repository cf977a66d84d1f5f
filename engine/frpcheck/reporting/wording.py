"""The words and figures that every format shares."""

import datetime
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from frpcheck.basics.dimensions import RELATIVE_TOLERANCE
from frpcheck.basics.figures import USUAL_DIGITS, digits_to_tell_apart, format_figure, format_number, format_ratio
from frpcheck.basics.text import counted, listed
from frpcheck.language.layout import Symbol, symbol_box
from frpcheck.language.syntax import Name, names_in
from frpcheck.reporting.measures import PER_STRIP, StripPowers, is_ceiling
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.plain import in_sentence, plain
from frpcheck.results.model import (
    Check,
    Cite,
    Claim,
    Conflict,
    Decision,
    Explanation,
    Member,
    Provision,
    Reading,
    Result,
    Value,
)
from frpcheck.rulebook.model import DEFAULT_PRODUCT, STANDING_WORDS

PURPOSE = "This report aids a licensed professional's review. It does not replace that review or approve the design."
RELAXED = "Passes only by an outside pack"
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
MOST_IN_A_SENTENCE = 8
_WITH_NAMES = ("choice", "zones", "applied_loads")
_FACTORED = re.compile(r"_u(_|$)")
_COMBINATION = re.compile(r"(?:^|, )\d\.\d+D\b[^,;]*(?=,|$)")
UPRIGHT = ("wall", "column")
_MONTHS = "January February March April May June July August September October November December"


class CheckFigures(NamedTuple):
    """Each is empty where the check has none."""

    demand: str
    capacity: str
    ratio: str
    excess: str
    """How far the demand is over the capacity."""
    required: str = ""
    """Whichever of the two is the requirement, after ≥ or ≤."""
    provided: str = ""
    sentence: str = ""


class Measure(NamedTuple):
    is_ceiling: bool
    """The capacity is the most allowed. Otherwise the demand is the least required."""
    per: str
    """Follows the unit of a figure for a strip."""


class Wording:
    def __init__(self, result: Result) -> None:
        self.result = result
        self.plain = cache(partial(plain, quantities=result.quantities, document=self.document))
        """A rule's or the engine's sentence, with labels in place of names."""
        self._measures: dict[tuple[object, ...], Measure] = {}
        self._pers: dict[tuple[object, ...], str] = {}
        self.strip = "/ft" if result.units == "US" else "/m"

    def provision(self, rule: str) -> Provision:
        stated = self.result.provisions[rule]
        note = self.plain(stated.note, in_symbols=True)  # it may quote a printed formula
        return replace(stated, summary=self.plain(stated.summary), remedy=self.plain(stated.remedy), note=note)

    def explanation(self, quantity: str) -> Explanation | None:
        if not (note := self.result.explanations.get(quantity)):
            return None
        says = {document: self.plain(text) for document, text in note.says.items()}
        return replace(note, says=says, why=self.plain(note.why), ask=self.plain(note.ask))

    def reason(self, check: Check) -> str:
        """A waiver's reason is the reviewer's own text."""
        return check.reason if check.status == "waived" else self.plain(check.reason)

    def is_bookkeeping(self, rule: str | None) -> bool:
        """Geometry and statics route loads and bars to the checks. No document's judgment is in them."""
        result = self.result
        return rule is not None and result.documents[result.provisions[rule].cite.document].kind == "mechanics"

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
        label = quantity.label if quantity else self.result.titles.get(name, name)
        return self.plain(label, in_symbols="/" in label) if "_" in label and label != name else label

    def symbol(self, name: str) -> Symbol | None:
        quantity = self.result.quantities.get(name)
        return symbol_box(quantity.symbol, name) if quantity and quantity.is_numeric else None

    def value(self, name: str, value: float | bool | str, digits: int = USUAL_DIGITS) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, str):
            return spoken(value) if self.result.quantities[name].dimension in _WITH_NAMES else value
        return signed(format_figure(value, self.result.quantities[name].dimension, self.result.units, digits))

    def per(self, name: str, member: Member, values: Mapping[str, Value] | None = None) -> str:
        """What follows the unit of one of the member's quantities."""
        if member.type not in self.result.strip_types or self.result.quantities[name].dimension not in PER_STRIP:
            return ""
        powers = StripPowers(member.values if values is None else values, self.result)
        return self.strip if powers.of(Name(name)) == 1 else ""

    def per_in_case(self, name: str, member: Member, case: str) -> str:
        """The same, for a quantity or check in any of the member's cases. It is worked out once for each type."""
        if name not in self.result.quantities or not self.per(name, member, {}):
            return ""
        if (kind := (name, member.type, case)) not in self._pers:
            workings = (member.working(each).values for each, check in member.checks.items() if check.case == case)
            values = member.values if case == member.case else next((found for found in workings if name in found), {})
            self._pers[kind] = self.per(name, member, values)
        return self._pers[kind]

    def measure(self, check: Check, member: Member | None = None) -> Measure:
        """Worked out once for each rule and type of member."""
        if check.demand is None and check.capacity is None:
            return Measure(False, "")
        member = member or next(member for member in self.result.members if check in member.checks.values())
        kind = check.rule, member.type, check.demand is None, check.capacity is None
        if kind not in self._measures:
            working = member.working(next(name for name, own in member.checks.items() if own.rule == check.rule))
            powers = StripPowers(working.values, self.result)
            sides = [side.formula for side in (working.demand, working.capacity) if side]
            is_strip = member.type in self.result.strip_types and check.dimension in PER_STRIP
            per = self.strip if is_strip and 1 in map(powers.of, sides) else ""
            self._measures[kind] = Measure(is_ceiling(working, check.dimension, self.result), per)
        return self._measures[kind]

    def is_ceiling(self, check: Check, member: Member) -> bool:
        return self.measure(check, member).is_ceiling

    def figures(self, check: Check, member: Member | None = None) -> CheckFigures:
        digits, (is_most, per), ratio = digits_of(check), self.measure(check, member), ratio_text(check.ratio)
        demand, capacity = (
            "" if figure is None else signed(format_figure(figure, check.dimension, self.result.units, digits)) + per
            for figure in (check.demand, check.capacity)
        )
        over = check.ratio is not None and check.ratio > 1 + RELATIVE_TOLERANCE
        excess = f"{format_number((check.ratio - 1) * 100, 2)}%" if check.ratio and over else ""
        limit, provided = (capacity, demand) if is_most else (demand, capacity)
        sign, bound = ("≤", "at most") if is_most else ("≥", "at least")
        sentence = (
            demand and capacity and f"Required {bound} {limit}, provided {provided}{ratio and f', ratio {ratio}'}."
        )
        return CheckFigures(demand, capacity, ratio, excess, limit and f"{sign} {limit}", provided, sentence)

    def distance(self, check: Check) -> str:
        """Where along the member it governs."""
        return "" if check.at is None else format_figure(check.at, "distance", self.result.units)

    def place(self, check: Check, member: Member) -> str:
        return "" if check.at is None else f"{self.distance(check)} from the {origin(member)}"

    def case(self, name: str, check: Check, member: Member, shown: Iterable[str] = ()) -> str:
        """The check's load case, if the member has several and a load is among its figures, or those `shown`."""
        if len(member.cases) == 1:
            return ""
        working, seen = member.working(name), set[str]()
        pending = list(names_in(*(e.formula for e in (working.demand, working.capacity, working.requirement) if e)))
        pending += shown
        while pending:
            seen.add(each := pending.pop())
            is_place = self.result.quantities[each].dimension == "distance"  # a factored load may have chosen it
            if not is_place and (value := working.values.get(each)) and value.equation:
                pending += [used for used in names_in(value.equation.formula) if used not in seen]
        if not any(self.result.quantities[each].is_load for each in seen):
            return check.case if check.status in ("fail", "review") and check.at is None and seen else ""
        # A service check is the same in the row of every combination, so the one that it was found in would mislead.
        is_factored = any(map(_FACTORED.search, seen))
        return check.case if is_factored else _COMBINATION.sub("", check.case).strip(", ")

    def where(self, name: str, check: Check, member: Member) -> str:
        case = self.case(name, check, member).replace(f" at {self.distance(check)}", "")
        return ", ".join(filter(None, [case, self.place(check, member)]))

    def seen(self, member: str, quantity: str) -> str:
        """Where the submittal prints a figure."""
        sighting = self.result.seen_on.get(member, {}).get(quantity)
        return f"page {sighting.page} of the submittal" if sighting else ""

    def computed(self, claim: Claim, member: Member) -> str:
        if claim.computed is None:
            return ""
        return self.value(claim.quantity, claim.computed) + self.per(claim.quantity, member)

    def labels(self, names: Iterable[str]) -> str:
        return listed(in_sentence(self.label(name)) for name in names)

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

    def decision(self, decision: Decision, also: Sequence[str] = ()) -> str:
        """`also` has the other checks that the same waiver covers."""
        if decision.use is not None:
            source = self.cite(Cite(decision.use, decision.clause)) if decision.clause else self.document(decision.use)
            return f"{source} governs the {self.labels([decision.subject])}"
        checks = self.labels([decision.subject, *also])
        ratios = decision.up_to if isinstance(decision.up_to, Mapping) else {"": decision.up_to}
        limits = [ratio_text(ratio) + (member and f" for {member}") for member, ratio in ratios.items() if ratio]
        up_to = f", up to a ratio of {listed(limits, MOST_IN_A_SENTENCE)}" if limits else ""
        return (f"The checks of {checks} are waived" if also else f"The check of {checks} is waived") + up_to

    def claim_notes(self, claim: Claim, claims: Sequence[Claim]) -> list[str]:
        """What explains a claimed figure, and what it leads to."""
        notes = []
        if claim.status == "follows" and claim.follows_from:
            notes.append(f"It follows from the submittal's own {self.labels(claim.follows_from)}.")
        for match in claim.matches:
            of = "" if match.quantity == claim.quantity else f" for the {self.labels([match.quantity])}"
            source = "the misprint in" if match.kind == "misprint" else "the reading of"
            notes.append(f"It is what {source} {self.cite(match.cite)}{of} gives.")
        carried = [other.quantity for other in claims if claim.quantity in other.follows_from]
        if claim.status == "origin" and carried:
            notes.append(f"The error carries into the {self.labels(carried)}.")
        return notes


def origin(member: Member) -> str:
    """What places along it are measured from."""
    return "base" if member.type in UPRIGHT else "left end"


def digits_of(check: Check) -> int:
    """As many as it takes for the demand and the capacity to show which is greater."""
    return digits_to_tell_apart([figure for figure in (check.demand, check.capacity) if figure is not None])


def ratio_text(ratio: float | None) -> str:
    return "" if ratio is None else signed(format_ratio(ratio))


def signed(figure: str) -> str:
    return f"−{figure[1:]}" if figure.startswith("-") else figure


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
    if not counts:
        sentence = "No member could be checked."
    elif len(counts) == 1:
        subject = {1: "The one member", 2: "Both members"}.get(total, f"All {total:,} members")
        subject += f" that {'were' if total > 1 else 'was'} checked" if result.unchecked else ""
        sentence = f"{subject} {verbs[next(iter(counts))][total > 1]}."
    else:
        parts = [f"{count:,} {verbs[status][count > 1]}" for status, count in counts.items()]
        sentence = f"Of {total:,} members{' checked' if result.unchecked else ''}, {listed(parts)}."
    if result.unchecked and counts:
        sentence += f" {listed(result.unchecked, MOST_IN_A_SENTENCE)} could not be checked."
    if waived := sum(member.rests_on_waivers for member in result.members):
        sentence += f" The pass of {counted(waived, 'member')} rests on a waiver."
    if result.coverage and (uncovered := len(result.coverage.uncovered)):
        sentence += f" No member covers {uncovered:,} of the model's {counted(result.coverage.frames, 'frame')}."
    if result.strict:
        sentence += " This is a strict check: whatever would need a decision counts as a failure."
    return sentence


def each_member(result: Result, options: ReportOptions, step: int = 100) -> Iterator[Member]:
    """The members, with progress reported along the way."""
    for done, member in enumerate(result.members):
        if options.progress and not done % step:
            options.progress(done, len(result.members))
        yield member
