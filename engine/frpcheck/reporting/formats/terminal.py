"""The summary for a terminal. It stays short however large the job, unless more detail is asked for."""

import unicodedata
from collections.abc import Iterator, Sequence

from frpcheck.basics.text import counted, listed, printable, wrapped
from frpcheck.reporting.content.causes import clauses_of, decided_by
from frpcheck.reporting.content.checklist import Grouping
from frpcheck.reporting.content.corrections import consequence_of
from frpcheck.reporting.content.decisions import decision_rows
from frpcheck.reporting.content.findings import Finding, Findings, gather
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.wording import (
    PURPOSE,
    RELAXED,
    Wording,
    headline,
    ratio_text,
    spoken,
    verdict_sentence,
    worst_first,
)
from frpcheck.results.model import Check, Conflict, Member, Result

MOST_MEMBERS = 20
MOST_ITEMS = 8
MOST_NAMES = 6
_COLORS = {"fail": "1;31", "review": "1;33", "incomplete": "1;36", "pass": "32", "waived": "2", "heading": "1"}


def summary(result: Result, options: ReportOptions, *, width: int = 100, color: bool = False) -> str:
    return "".join(f"{line}\n" for line in _Summary(result, options, width, color).lines())


class _Summary:
    def __init__(self, result: Result, options: ReportOptions, width: int, color: bool) -> None:
        self.result, self.options, self.width, self.color = result, options, width, color
        self.words = Wording(result)
        self.is_short = options.detail in (Detail.AUTO, Detail.SUMMARY)

    def lines(self) -> Iterator[str]:
        result = self.result
        findings = gather(result)
        project = [result.project.get("name"), (permit := result.project.get("permit")) and f"permit {permit}"]
        title = ", ".join(filter(None, project)) or ", ".join(source.name for source in result.sources[:1])
        if title:
            yield self.painted(printable(title), "heading")
        applied = [d for d in result.documents.values() if d.applied and d.kind != "mechanics"]
        yield from self.paragraph(f"Checked against {listed([f'{d.short_title} ({d.edition})' for d in applied])}.", "")
        yield from self.section(RELAXED, [[each.sentence] for each in result.relaxations], whole=True)
        yield ""
        shown = self.members_shown()
        yield from self.members(shown)
        yield from self.section("Corrections", [self.finding(found) for found in findings.failures])
        yield from self.section("Decisions needed", [self.finding(found) for found in findings.reviews])
        yield from self.section("Missing information", self.lacks(findings))
        suggested = self.options.suggestions
        yield from self.section(
            "Suggestions, for the designer to confirm",
            [[f"{name}: {text}"] for name in suggested for text in suggested[name]],
        )
        yield from self.section("Conflicts that change a status", self.conflicts())
        yield from self.section("Errors in the submittal's figures", list(self.claims()))
        yield from self.section("Rulings and waivers", list(self.decisions()))
        yield from self.section("Notices", [[notice] for notice in result.notices], whole=True)
        yield from self.section("Not checked", [[text] for text in self.not_checked(shown)], whole=True)
        yield ""
        yield from self.paragraph(PURPOSE, "")
        yield ""
        verdict = self.paragraph(f"{result.verdict.upper()}: {headline(result)}. {verdict_sentence(result)}", "")
        yield from (self.painted(line, result.verdict) for line in verdict)

    def members_shown(self) -> Sequence[Member]:
        members = self.result.members
        if not self.is_short or len(members) <= MOST_MEMBERS:
            return members
        return worst_first(members)[:MOST_MEMBERS]

    def members(self, shown: Sequence[Member]) -> Iterator[str]:
        rows = [("Member", "Type", "Status", "Ratio", "Governing check", "Clause")]
        for member in shown:
            checks, governing = member.checks, member.governing
            cells = self.check_cells(member, governing, checks[governing]) if governing else ("", "", "")
            verdict = "pass, with waiver" if member.rests_on_waivers else member.verdict
            rows.append((member.id, spoken(member.type), verdict, *cells))
            if not self.is_short:
                rows += [("", "", named[1].status, *self.check_cells(member, *named)) for named in checks.items()]
        cleaned = [[printable(cell) for cell in row] for row in rows]
        widths = [max(map(_columns, column)) for column in zip(*cleaned, strict=True)]
        fitting = len(widths) - (sum(widths) + 2 * len(widths) > self.width + 2 and self.color)
        for index, row in enumerate(cleaned):
            padded = [cell + " " * (width - _columns(cell)) for cell, width in zip(row, widths, strict=True)]
            padded[2] = self.painted(padded[2], row[2])
            line = "  ".join(padded[:fitting]).rstrip()
            yield line if index else self.painted(line, "heading")
        if hidden := len(self.result.members) - len(shown):
            yield f"These are the worst. For the other {hidden:,}, add -o report.xlsx or -o report.html."

    def check_cells(self, member: Member, name: str, check: Check) -> tuple[str, str, str]:
        return ratio_text(check.ratio), check.title, clauses_of(member, name, check, self.words)

    def finding(self, finding: Finding) -> list[str]:
        (member, check), words, ids = finding.worst, self.words, finding.ids
        measured = words.figures(check, member).sentence
        explained = words.reason(check) or ("" if measured else words.provision(check.rule).summary)
        causes = [] if check.reason else decided_by(member, finding.check, words, check)
        detail = " ".join(filter(None, [measured, explained, *causes, consequence_of(finding)]))
        subject = ", ".join(filter(None, [member.id if len(ids) > 1 else "", words.place(check, member)]))
        clauses = clauses_of(member, finding.check, check, words)
        heading = f"{check.title} [{finding.check}], {clauses}: {listed(ids, MOST_NAMES)}"
        return [heading, f"{subject}: {detail}" if subject else detail]

    def not_checked(self, shown: Sequence[Member]) -> Iterator[str]:
        for text, members in Grouping(self.options.templates).cautions(shown, self.words).items():
            yield f"{listed(members, MOST_NAMES)}: {text}"
        yield from map(self.words.plain, self.result.not_checked)

    def lacks(self, findings: Findings) -> list[list[str]]:
        return [
            [f"{self.words.label(name)} [{name}]: {listed(lack.members, MOST_NAMES)}"]
            for name, lack in findings.lacks.items()
        ]

    def conflicts(self) -> list[list[str]]:
        """Each is told once, with the figures of the first member that it affects."""
        affected: dict[str, list[Member]] = {}
        for member in self.result.members:
            for quantity in member.contested:
                affected.setdefault(quantity, []).append(member)
        items = []
        for quantity, members in affected.items():
            conflict = next((found for found in members[0].conflicts if found.quantity == quantity), None)
            if conflict:
                title = self.words.conflict_title(quantity)
                heading = f"{title} [{quantity}]: {listed([member.id for member in members], MOST_NAMES)}"
                items.append((not conflict.binding, [heading, f"{members[0].id}: {self.readings(conflict)}"]))
        return [item for _, item in sorted(items, key=lambda item: item[0])]

    def readings(self, conflict: Conflict) -> str:
        return "; ".join(
            f"{value} by {self.words.cite(reading.cite)} ({self.words.role(reading, conflict).lower()})"
            for reading, value in zip(conflict.readings, self.words.readings(conflict), strict=True)
        )

    def claims(self) -> Iterator[list[str]]:
        for member in self.result.members:
            claims = member.claims
            for claim in claims:
                if claim.status == "origin" and claim.computed is not None:
                    figure, seen = self.words.labels([claim.quantity]), self.words.seen(member.id, claim.quantity)
                    claimed = f"{claim.text}{seen and f' on {seen}'}"
                    text = f"{member.id}: the {figure} is claimed as {claimed} and computes to "
                    text += f"{self.words.computed(claim, member)}."
                    yield [" ".join([text, *self.words.claim_notes(claim, claims)])]

    def decisions(self) -> Iterator[list[str]]:
        for decision in decision_rows(self.words):
            effect = listed(decision.members, MOST_NAMES) or "no member"
            yield [f"{decision.text} ({effect}). {decision.by}: {decision.reason}"]

    def section(self, title: str, items: Sequence[Sequence[str]], *, whole: bool = False) -> Iterator[str]:
        if not items:
            return
        yield ""
        yield self.painted(title, "heading")
        kept = items[:MOST_ITEMS] if self.is_short and not whole else items
        for first, *rest in kept:
            yield from self.paragraph(first, "  - ")
            for more in rest:
                yield from self.paragraph(more, "    ")
        if hidden := len(items) - len(kept):
            yield f"  and {counted(hidden, 'other')}; -o report.html lists them all."

    def paragraph(self, text: str, lead: str) -> list[str]:
        return wrapped(text.strip(), self.width, lead, " " * len(lead))

    def painted(self, text: str, style: str) -> str:
        return f"\x1b[{_COLORS[style]}m{text}\x1b[0m" if self.color and style in _COLORS else text


def _columns(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF") for c in text)
