"""The numbered list for the designer: what fails, what is missing, and what needs a decision."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from frpcheck.basics.text import counted, listed
from frpcheck.reporting.content.causes import decided_by, limit_sources, limit_word, what_was_found
from frpcheck.reporting.content.citations import NO_CITATION, Citation, Citations
from frpcheck.reporting.content.coverage import MOST_NAMES, MOST_ROWS
from frpcheck.reporting.content.findings import Finding, Findings, Instance, gather
from frpcheck.reporting.plain import in_sentence
from frpcheck.reporting.wording import CheckFigures, Wording, ratio_text
from frpcheck.results.model import Claim, Member, Result, Status

AUDIT = "audit.claims"


class Line(NamedTuple):
    member: str
    case: str
    """The load case, if the member has several, and the place along it."""
    figures: CheckFigures
    reason: str

    @property
    def sentence(self) -> str:
        subject = f"{self.member}{self.case and f' ({self.case})'}:"
        return " ".join(filter(None, [subject, self.figures.sentence, self.reason]))


@dataclass(frozen=True, kw_only=True)
class Numbered:
    """What every item has. The reviewer's own list may change all but its key and status."""

    key: str
    """The same in every review of a design, whatever the item's status."""
    status: Status
    title: str
    members: list[str] = field(default_factory=list)
    ratios: Mapping[str, float | None] = field(default_factory=dict)
    number: int = 0
    sheet: str = ""
    state: str = ""
    response: str = ""
    withheld: bool = False
    is_reworded: bool = False


@dataclass(frozen=True, kw_only=True)
class Item(Numbered):
    check: str = ""
    quantity: str = ""
    """For a wrong figure in the submittal."""
    citation: Citation = NO_CITATION
    limits: list[Citation] = field(default_factory=list)
    """The provisions that set the limit, if they are the same for every member."""
    limit_word: str = "limit"
    summary: str = ""
    remedy: str = ""
    demand_label: str = ""
    capacity_label: str = ""
    headings: tuple[str, str] = ("Required", "Provided")
    lines: list[Line] = field(default_factory=list)
    """Empty when there is nothing to tabulate."""
    others: str = ""
    """The members that are not in `lines`, each with its ratio."""
    reason: str = ""
    """The reason for every member whose line gives no other, if most share one."""
    follows: list[str] = field(default_factory=list)
    """The checks that the same cause stops."""
    consequence: str = ""
    """Says so."""
    undecided: list[str] = field(default_factory=list)
    """The members for which it needs a decision."""
    conflicts: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    """What the notes on those conflicts say to ask."""

    @property
    def has_figures(self) -> bool:
        return any(line.figures.demand or line.figures.capacity for line in self.lines)

    @property
    def has_ratios(self) -> bool:
        return any(line.figures.ratio for line in self.lines)

    @property
    def is_over(self) -> bool:
        return any(line.figures.excess for line in self.lines)

    @property
    def text(self) -> str:
        """The words that a reviewer may replace."""
        return " ".join(filter(None, [self.summary, *self.questions, self.remedy]))

    @property
    def clauses(self) -> str:
        own = self.citation.text + (self.citation.standing and f" ({self.citation.standing})")
        limits = listed(limit.text for limit in self.limits)
        return f"{own}, with the {self.limit_word} from {limits}" if limits else own

    def reworded(self, text: str) -> "Item":
        return replace(self, summary=text, remedy="", questions=[], is_reworded=True)


@dataclass(frozen=True, kw_only=True)
class Missing(Numbered):
    field: str
    help: str
    checks: list[str]

    @property
    def label(self) -> str:
        return self.title

    @property
    def text(self) -> str:
        return self.help if self.is_reworded else f"Give the {in_sentence(self.title)}. {self.help}".strip()

    def reworded(self, text: str) -> "Missing":
        return replace(self, help=text, is_reworded=True)


def items_of(result: Result) -> list[Item | Missing]:
    """Numbered as a first letter numbers them."""
    return numbered_items(gather(result), Citations(Wording(result)), MOST_ROWS)


def numbered_items(findings: Findings, citations: Citations, most_rows: int | None) -> list[Item | Missing]:
    def items(found: list[Finding]) -> Iterator[Item]:
        for finding in found:
            if finding.check == AUDIT:
                yield from _audit_items(finding, citations, most_rows)
            else:
                yield _item(finding, finding.instances, citations, most_rows)

    ordered: list[Item | Missing] = [
        *items(findings.failures),
        *_missing(findings, citations.words),
        *items(findings.reviews),
    ]
    return [replace(item, number=number) for number, item in enumerate(ordered, 1)]


def _missing(findings: Findings, words: Wording) -> Iterator[Missing]:
    for name, lack in findings.lacks.items():
        quantity = words.result.quantities.get(name)
        choices = [words.value(name, choice) for choice in (quantity.choices if quantity else ())]
        advice = f"One of: {', '.join(choices)}." if choices else ""
        yield Missing(
            key=f"missing:{name}",
            status="incomplete",
            title=words.label(name),
            members=lack.members,
            ratios=dict.fromkeys(lack.members),
            field=name,
            help=f"{advice} {words.plain(quantity.help) if quantity else ''}".strip(),
            checks=lack.checks,
        )


def _item(finding: Finding, instances: list[Instance], citations: Citations, most_rows: int | None) -> Item:
    words, (member, check), shown = citations.words, instances[0], instances[:most_rows]
    provision = words.provision(check.rule)
    limits = [
        [citations.of(*source) for source in limit_sources(of, finding.check, found, words)] for of, found in shown
    ]
    has_one_limit = all(limit == limits[0] for limit in limits)
    notes = [_note(instance, finding.check, check.status, words) for instance in shown]
    usual, times = Counter(notes).most_common(1)[0]
    is_usual = 2 * times > len(notes) and "" not in notes
    shared = usual if is_usual and len({bool(found.reason) for _, found in instances}) == 1 else ""
    has_figures = any(found.demand is not None and found.capacity is not None for _, found in instances)
    lines = []
    for (of, found), note, limit in zip(shown, notes, limits, strict=True):
        source = "" if has_one_limit else listed(each.text for each in limit)
        source = source and f"The {limit_word(check)} is from {source}."
        clause = "" if found.cite == check.cite else f"For this member the clause is {words.cite(found.cite)}."
        reason = " ".join(
            filter(
                None, [clause, source, what_was_found(of, finding.check, found, words), "" if note == shared else note]
            )
        )
        lines.append(Line(of.id, words.where(finding.check, found, of), words.figures(found, of), reason))
    lines = lines if has_figures or any(line.reason for line in lines) else []
    # A conflict is part of the finding only where the engine gives it as the reason.
    blamed = {name: of for of, found in reversed(instances) if found.reason for name in found.conflicts}
    conflicts = [name for name, of in blamed.items() if any(c.binding and c.quantity == name for c in of.conflicts)]
    sides = ("Provided", "Required at most") if words.is_ceiling(check, member) else ("Required", "Provided")
    return Item(
        key=f"check:{check.rule}",
        status=check.status,
        title=check.title,
        members=[of.id for of, _ in instances],
        ratios={of.id: found.ratio for of, found in instances},
        check=finding.check,
        citation=citations.of(check.rule, check.cite),
        limits=limits[0] if has_one_limit else [],
        limit_word=limit_word(check),
        summary=provision.summary,
        remedy=provision.remedy,
        demand_label=sides[0],
        capacity_label=sides[1],
        lines=lines,
        others=listed([_with_ratio(found) for found in instances[len(lines) :]], most_rows and MOST_NAMES),
        reason=shared,
        follows=list(finding.followers),
        consequence=consequence_of(finding),
        undecided=[of.id for of, found in instances if found.status == "review"],
        conflicts=conflicts,
        questions=[note.ask for note in map(words.explanation, conflicts) if note and note.ask],
    )


def _note(instance: Instance, name: str, item_status: Status, words: Wording) -> str:
    member, check = instance
    lesser = "" if check.status == item_status else "This member needs a decision, and does not fail."
    return " ".join(filter(None, [lesser, words.reason(check), *decided_by(member, name, words, check)]))


def consequence_of(finding: Finding) -> str:
    """What else the finding's cause stops."""
    blocked, alike = (
        list(dict.fromkeys(in_sentence(each.title) for each in finding.followers.values() if each.is_blocked == wanted))
        for wanted in (True, False)
    )
    sentences = [
        blocked
        and f"Until this is settled, {counted(len(blocked), 'other check')} cannot be worked: {listed(blocked)}.",
        alike and f"Settling this also settles {listed(alike)}.",
    ]
    return " ".join(sentence for sentence in sentences if sentence)


def _audit_items(finding: Finding, citations: Citations, most_rows: int | None) -> Iterator[Item]:
    """One for each figure at which an error starts. What follows from it is told under it."""
    origins: dict[str, list[tuple[Member, Claim]]] = defaultdict(list)
    unchecked = []
    for instance in finding.instances:
        claims = instance.member.claims
        for claim in claims:
            if claim.status == "origin":
                origins[claim.quantity].append((instance.member, claim))
        statuses = {claim.status for claim in claims}
        if "unchecked" in statuses or "origin" not in statuses:
            unchecked.append(instance)
    words, check = citations.words, finding.worst.check
    for quantity, found in origins.items():
        value, members = found[0][0].values.get(quantity), [member.id for member, _ in found]
        yield Item(
            key=f"claim:{quantity}",
            status=check.status,
            title=f"{words.label(quantity)} in the submittal",
            members=members,
            ratios=dict.fromkeys(members),
            check=AUDIT,
            quantity=quantity,
            citation=citations.of(value.rule, value.cite) if value and value.rule and value.cite else NO_CITATION,
            summary=words.provision(check.rule).summary,
            remedy=words.provision(check.rule).remedy,
            demand_label="Submitted",
            capacity_label="Computed",
            headings=("Submitted", "Computed"),
            lines=[_claim_line(member, claim, words) for member, claim in found[:most_rows]],
            others=listed(members[most_rows:], MOST_NAMES) if most_rows else "",
            undecided=members if check.status == "review" else [],
        )
    if unchecked:
        yield _item(finding, unchecked, citations, most_rows)


def _claim_line(member: Member, claim: Claim, words: Wording) -> Line:
    computed = words.computed(claim, member)
    sentence = f"Submitted as {claim.text}, and computes to {computed}."
    figures = CheckFigures(claim.text, computed, "", "", claim.text, computed, sentence)
    return Line(
        member.id, words.seen(member.id, claim.quantity), figures, " ".join(words.claim_notes(claim, member.claims))
    )


def _with_ratio(instance: Instance) -> str:
    ratio = ratio_text(instance.check.ratio)
    return f"{instance.member.id} ({ratio})" if ratio else instance.member.id
