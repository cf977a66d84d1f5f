"""Everything that a document's template is given, as `report`. A part is built only if the template uses it."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

from frpcheck.basics.text import counted, listed
from frpcheck.reporting.content.causes import clauses_of
from frpcheck.reporting.content.checklist import Grouping, Stage
from frpcheck.reporting.content.citations import Citations, CitedProvision
from frpcheck.reporting.content.corrections import AUDIT, numbered_items
from frpcheck.reporting.content.coverage import MOST_NAMES, MOST_SHEETS, WHERE_ALL_IS, coverage_of
from frpcheck.reporting.content.decisions import DecisionRow, decision_rows
from frpcheck.reporting.content.disagreements import Disagreement, Disagreements
from frpcheck.reporting.content.findings import gather
from frpcheck.reporting.content.letter import Corrections, PlainItem, arranged, plain_item
from frpcheck.reporting.content.remarks import Audit, Entry, Remarks, audit_of
from frpcheck.reporting.content.sheets import Sheet, sheet_of
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.wording import (
    PURPOSE,
    RELAXED,
    URGENCY,
    Wording,
    each_member,
    headline,
    long_date,
    ratio_text,
    spoken,
    tally,
    verdict_sentence,
    worst_first,
)
from frpcheck.results.model import Member, Result, Verdict

MEMBERS_ON_FIRST_PAGE = 10


class MemberRow(NamedTuple):
    id: str
    kind: str
    """Its type, and its bar if that is not generic."""
    verdict: Verdict
    rests_on_waivers: bool
    governing: str
    clause: str
    ratio: str
    fraction: float | None
    """The ratio as a number."""
    items: list[int]
    """The numbers of the corrections and decisions that concern it."""

    @property
    def items_text(self) -> str:
        """With runs closed up: `1–4, 7`."""
        runs = [[number for _, number in run] for _, run in groupby(enumerate(self.items), lambda at: at[1] - at[0])]
        return ", ".join(f"{run[0]}–{run[-1]}" if run[2:] else ", ".join(map(str, run)) for run in runs)


class _Gathered(NamedTuple):
    conflicts: list[Disagreement]
    checklist: list[Entry]
    advice: list[Entry]


class Report:
    scope = (
        "Only the members and loads in the design file were checked. The loads, any moments and shears that it "
        "gives, and its agreement with the drawings were taken as given."
    )
    relaxed = RELAXED
    how_ratios_govern = (
        "A ratio over 1.00 means that what is provided does not meet what is required. A detail that just meets its "
        "limit is not counted as governing. Items are the numbered corrections and decisions."
    )
    where_all_is = WHERE_ALL_IS
    figures_left_out = f"Figures for the other members are left out. {WHERE_ALL_IS}"
    how_to_use_checklist = "Provisions that a person must confirm. They do not affect the verdict."
    no_checklist = "The documents leave nothing to confirm for these members."
    how_to_find_all = "An item that concerns many members names the worst. The list of members gives each one's items."
    how_to_decide = (
        "The documents do not settle these items, so a person must. A ruling or a waiver, once recorded, "
        "clears an item and is printed in the next report."
    )
    how_readings_bind = (
        "Where two provisions give one member different values, both are worked through. The first in order of "
        "precedence governs. Another binds if its document applies to the member; if not, it is shown for information."
    )
    how_claims_are_judged = (
        "Each figure in the submittal was computed again. One that differs is traced to where the error starts, "
        "or to the submittal's own earlier figure from which it follows."
    )
    how_rules_are_marked = (
        "These are summaries, not the documents' words. A rule marked “by reference” comes from a text that the "
        "document cites and that was not at hand, “assumption” fills a gap in the document, and “corrects a "
        "misprint” puts one right."
    )
    how_to_read_working = (
        "Each sheet gives a member's inputs and checks. In the working, a quantity is shown once, below the first "
        "check that needs it, and every later use links back to it. A clause with no document's name is of the "
        "check's own document. Figures are rounded only for print."
    )

    def __init__(self, result: Result, options: ReportOptions, *, is_paged: bool = False) -> None:
        self._result, self._options, self._words = result, options, Wording(result)
        self._citations, self._coverage = Citations(self._words), coverage_of(result, options.detail, is_paged=is_paged)
        project, review = dict(result.project), options.review
        designs = (source.name for source in result.sources if source.role != "submittal")
        self.name = project.pop("name", "") or next(designs, "Unnamed project")
        self.permit = project.pop("permit", "")
        self.particulars = [(spoken(key).capitalize(), text) for key, text in project.items()]
        self.particulars += [("Review cycle", str(review.cycle))] if review.cycle else []
        self.particulars += [("Reviewer", review.reviewer)] if review.reviewer else []
        self.reviewer = review.reviewer
        self.date = long_date(options.date) if options.date else ""
        self.paper = str(options.paper_for(result.units))
        self.units, self.version, self.verdict = result.units, result.version, result.verdict
        self.headline, self.verdict_sentence, self.purpose = headline(result), verdict_sentence(result), PURPOSE
        self.tally, self.member_count = tally(result.members), len(result.members)
        self.packs, self.sources = list(result.documents.values()), result.sources
        self.documents = [document for document in self.packs if document.applied and document.kind != "mechanics"]
        self.notices, self._grouping = result.notices, Grouping(options.templates)
        self.rests_on_waivers = result.rests_on_waivers
        self.relaxations = [relaxation.sentence for relaxation in result.relaxations]
        """Where an outside pack turns a failure into a pass. Every document leads with these."""
        self.omitted, self.most_rows = self._coverage.omitted, self._coverage.most_rows
        self.anchors = self._coverage.sheets
        self.suggestions = [(name, sentences) for name, sentences in options.suggestions.items() if sentences]

    def names(self, members: list[str], most: int | None = None) -> str:
        """Members in a sentence. At a level of detail that abridges, the list is cut short."""
        most = most or (self.most_rows and MOST_NAMES)
        is_everyone = len(members) == self.member_count > 2
        return f"all {self.member_count:,} members" if is_everyone else listed(members, most)

    @cached_property
    def not_checked(self) -> list[str]:
        cautions = self._grouping.cautions(self._result.members, self._words).items()
        general = map(self._words.plain, self._result.not_checked)
        return [*(f"{self.names(members, MOST_NAMES)}: {text}" for text, members in cautions), *general]

    @cached_property
    def members(self) -> list[MemberRow]:
        return [self.row_of(member) for member in self._result.members]

    @cached_property
    def first_members(self) -> list[MemberRow]:
        """All of them if they fit on the first page, or else the worst."""
        if self.member_count <= MEMBERS_ON_FIRST_PAGE:
            return self.members
        return [self.row_of(member) for member in worst_first(self._result.members)[:MEMBERS_ON_FIRST_PAGE]]

    @cached_property
    def corrections(self) -> Corrections:
        items = numbered_items(gather(self._result), self._citations, self.most_rows)
        return arranged(items, self._options.review.items, in_letter=self._options.letter)

    @property
    def is_abridged(self) -> bool:
        """Whether some item does not name all its members."""
        longest = max((len(item.members) for item in self.corrections.all), default=0)
        return self.most_rows is not None and longest > MOST_NAMES

    @property
    def members_by_items(self) -> list[tuple[Verdict, list[int], list[str]]]:
        """The members that share a verdict and the same items: the shortest way to name them all."""
        alike: dict[tuple[Verdict, tuple[int, ...]], list[str]] = defaultdict(list)
        for member in self._result.members:
            name = f"{member.id} (with waiver)" if member.rests_on_waivers else member.id
            alike[member.verdict, tuple(self._items[member.id])].append(name)
        ordered = sorted(alike, key=lambda key: (URGENCY[key[0]], key[1]))
        return [(verdict, list(items), alike[verdict, items]) for verdict, items in ordered]

    @cached_property
    def _items(self) -> dict[str, list[int]]:
        numbers = defaultdict(list)
        for item in sorted(self.corrections.all, key=lambda item: item.number):
            for member in item.members:
                numbers[member].append(item.number)
        return numbers

    @property
    def conflicts(self) -> list[Disagreement]:
        """Those that change a status."""
        return [conflict for conflict in self._gathered.conflicts if conflict.weight != "quiet"]

    @property
    def quiet_conflicts(self) -> list[Disagreement]:
        return [conflict for conflict in self._gathered.conflicts if conflict.weight == "quiet"]

    @property
    def audits(self) -> list[Audit]:
        """Those with a disagreement first."""
        return sorted(self._audits, key=lambda audit: audit.agrees)[: self.most_rows and MOST_SHEETS]

    @property
    def other_audits(self) -> str:
        """Says what `audits` leaves out."""
        shown = {audit.member for audit in self.audits}
        others = [audit for audit in self._audits if audit.member not in shown]
        doubted = self.names([audit.member for audit in others if not audit.agrees])
        findings = f"Figures are not confirmed in {doubted}." if doubted else "All their figures agree."
        left_out = f"The audits of {counted(len(others), 'more member')} are left out; a workbook has them."
        return f"{left_out} {findings}" if others else ""

    @property
    def strip_note(self) -> str:
        types = {member.type for member in self._result.members if member.verdict == "fail"}
        if types.isdisjoint(self._result.strip_types):
            return ""
        return f"Figures for slabs, and for walls out of plane, are per {'foot' if self.units == 'US' else 'metre'}."

    @property
    def letter_opening(self) -> str:
        documents = listed([f"{document.short_title} ({document.edition})" for document in self.documents])
        request = "No corrections are needed." if self.verdict == "pass" else "This letter asks for no corrections."
        request = "Please answer each item by its number, and resubmit." if self.corrections.all else request
        basis = documents and f"The design was checked against {documents}."
        return " ".join(filter(None, [basis, self.verdict_sentence, *self.relaxations, request]))

    @property
    def letter_particulars(self) -> list[tuple[str, str]]:
        named = [("Project", self.name), ("Permit", self.permit), *self.particulars, ("Date", self.date)]
        return [(key, text) for key, text in named if text]

    @property
    def plain_sections(self) -> list[tuple[str, list[PlainItem]]]:
        sections = self.corrections.sections
        return [(heading, [plain_item(item, self.names) for item in items]) for heading, items in sections]

    @property
    def resolved(self) -> list[str]:
        return [f"Item {entry.number}: {entry.title or entry.text}".rstrip(": ") for entry in self.corrections.resolved]

    @property
    def letter_audits(self) -> list[Audit]:
        """Those that an item of the letter rests on."""
        items = [*self.corrections.failures, *self.corrections.reviews]
        doubted = {member for item in items if item.check == AUDIT for member in item.members}
        return [audit for audit in self.audits if audit.member in doubted]

    @property
    def letter_lists(self) -> list[tuple[str, list[str]]]:
        """What follows the items, in sentences."""
        by_member = self.members_by_items if self.is_abridged else []
        changes = [f"{member}: {' '.join(sentences)}" for member, sentences in self.suggestions]
        lists = {
            "Resolved since the last letter": self.resolved,
            "Submitted figures that are not confirmed": [line for audit in self.letter_audits for line in audit.doubts],
            "Suggested changes, for the designer to confirm": changes,
            "Items by member": [f"{listed(map(str, items))}: {', '.join(ids)}" for _, items, ids in by_member if items],
            "What was not checked": [*self.not_checked, self.scope],
            "Notices on the input": list(self.notices),
        }
        return [(heading, sentences) for heading, sentences in lists.items() if sentences]

    @property
    def made_by(self) -> str:
        hashes = "".join(f"; {source.name} has SHA-256 {source.sha256}" for source in self.sources)
        return f"Made by frpcheck {self.version}{hashes}."

    @property
    def checklist(self) -> list[Entry]:
        return self._gathered.checklist

    @property
    def checklist_stages(self) -> list[Stage]:
        return self._grouping.grouped(self.checklist)

    @property
    def advice(self) -> list[Entry]:
        return self._gathered.advice

    @property
    def decisions(self) -> list[DecisionRow]:
        return decision_rows(self._words)

    @property
    def sheets(self) -> Iterator[Sheet]:
        """Built one at a time, and not kept."""
        for member in each_member(self._result, self._options, step=1):
            if member.id in self.anchors and self._coverage.sharing[self.anchors[member.id]][0] == member.id:
                yield sheet_of(
                    member, self._citations, self._coverage, [*self._grouping.cautions([member], self._words)]
                )

    @property
    def provisions(self) -> list[CitedProvision]:
        """Those that the template has cited up to this point."""
        return self._citations.provisions()

    def conflict_title(self, quantity: str) -> str:
        return self._words.conflict_title(quantity)

    def row_of(self, member: Member) -> MemberRow:
        check = member.checks[member.governing] if member.governing else None
        return MemberRow(
            id=member.id,
            kind=self._words.kind(member),
            verdict=member.verdict,
            rests_on_waivers=member.rests_on_waivers,
            governing=check.title if check else "",
            clause=clauses_of(member, member.governing or "", check, self._words) if check else "",
            ratio=ratio_text(member.ratio),
            fraction=member.ratio,
            items=self._items[member.id],
        )

    @cached_property
    def _audits(self) -> list[Audit]:
        return [audit for member in self._result.members if (audit := audit_of(member, self._words))]

    @cached_property
    def _gathered(self) -> _Gathered:
        conflicts = Disagreements(self._citations, self.most_rows)
        checklist, advice = Remarks(self._citations, self.most_rows), Remarks(self._citations, self.most_rows)
        for member in each_member(self._result, self._options):
            conflicts.add(member)
            checklist.add(member, member.checklist)
            advice.add(member, member.advice)
        return _Gathered(conflicts.all(), checklist.all(), advice.all())
