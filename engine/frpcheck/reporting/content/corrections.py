"""The numbered list for the designer: what fails, what is missing, and what needs a decision."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from typing import NamedTuple

from frpcheck.basics.text import listed
from frpcheck.language.syntax import Call, Name
from frpcheck.language.typeset import Equation
from frpcheck.reporting.content.citations import Citation, Citations
from frpcheck.reporting.content.coverage import MOST_NAMES
from frpcheck.reporting.content.findings import Finding, Findings, Instance
from frpcheck.reporting.wording import CheckFigures, ratio_text
from frpcheck.results.model import Status


class Line(NamedTuple):
    member: str
    case: str
    """Empty when the member has only one."""
    figures: CheckFigures
    reason: str

    @property
    def sentence(self) -> str:
        case = f", case {self.case}" if self.case else ""
        return f"{self.member}{case}: {self.figures.sentence} {self.reason}".strip()


@dataclass(frozen=True, slots=True)
class Item:
    number: int
    status: Status
    check: str
    title: str
    citation: Citation
    summary: str
    remedy: str
    members: list[str]
    demand_label: str
    capacity_label: str
    lines: list[Line]
    """Empty when there is nothing to tabulate."""
    others: str
    """The members that are not in `lines`, each with its ratio."""
    reason: str
    """The reason for every member whose line gives no other, if most share one."""
    conflicts: list[str]
    questions: list[str]
    """What the notes on those conflicts say to ask."""

    @property
    def has_figures(self) -> bool:
        return any(line.figures.demand or line.figures.capacity for line in self.lines)

    @property
    def is_over(self) -> bool:
        return any(line.figures.excess for line in self.lines)


class Missing(NamedTuple):
    number: int
    field: str
    label: str
    help: str
    members: list[str]
    checks: list[str]


@dataclass(frozen=True, slots=True)
class Corrections:
    failures: list[Item]
    missing: list[Missing]
    reviews: list[Item]

    @property
    def all(self) -> list[Item | Missing]:
        return [*self.failures, *self.missing, *self.reviews]


def corrections_of(findings: Findings, citations: Citations, most_rows: int | None) -> Corrections:
    numbers = count(1)
    return Corrections(
        failures=[_item(next(numbers), finding, citations, most_rows) for finding in findings.failures],
        missing=list(_missing(numbers, findings, citations)),
        reviews=[_item(next(numbers), finding, citations, most_rows) for finding in findings.reviews],
    )


def _missing(numbers: Iterator[int], findings: Findings, citations: Citations) -> Iterator[Missing]:
    for name, lack in findings.lacks.items():
        quantity = citations.words.result.quantities.get(name)
        choices = f"One of: {', '.join(quantity.choices)}." if quantity and quantity.choices else ""
        advice = f"{choices} {quantity.help if quantity else ''}".strip()
        yield Missing(next(numbers), name, citations.words.label(name), advice, lack.members, lack.checks)


def _item(number: int, finding: Finding, citations: Citations, most_rows: int | None) -> Item:
    words, (member, check) = citations.words, finding.worst
    provision, working = words.result.provisions[check.rule], member.working(finding.check)
    reasons = Counter(instance.check.reason for instance in finding.instances)
    usual, times = reasons.most_common(1)[0]
    shared = usual if 2 * times > reasons.total() and "" not in reasons else ""
    has_figures = any(found.demand is not None and found.capacity is not None for _, found in finding.instances)
    tabulated = finding.instances[:most_rows] if has_figures or len(reasons) > 1 else []
    lines = [
        Line(
            member=of.id,
            case=found.case if len(of.cases) > 1 else "",
            figures=words.figures(found),
            reason="" if found.reason == shared else found.reason,
        )
        for of, found in tabulated
    ]
    # A conflict is part of the finding only where the engine gives it as the reason.
    blamed = {name: of for of, found in reversed(finding.instances) if found.reason for name in found.conflicts}
    conflicts = [name for name, of in blamed.items() if any(c.binding and c.quantity == name for c in of.conflicts)]
    notes = words.result.explanations
    return Item(
        number=number,
        status=check.status,
        check=finding.check,
        title=check.title,
        citation=citations.of(check.rule, check.cite),
        summary=provision.summary,
        remedy=provision.remedy,
        members=finding.ids,
        demand_label=_label(working.demand) or "Demand",
        capacity_label=_label(working.capacity) or "Capacity or limit",
        lines=lines,
        others=listed([_with_ratio(found) for found in finding.instances[len(lines) :]], most_rows and MOST_NAMES),
        reason=shared,
        conflicts=conflicts,
        questions=[notes[name].ask for name in conflicts if name in notes],
    )


def _label(equation: Equation | None) -> str:
    match equation and equation.formula:
        case Name(name) | Call("abs", (Name(name),)) if equation:
            return equation.typesetter.quantities[name].label
    return ""


def _with_ratio(instance: Instance) -> str:
    ratio = ratio_text(instance.check.ratio)
    return f"{instance.member.id} ({ratio})" if ratio else instance.member.id
