"""The result as an Excel workbook, and the letter as one with a column for the designer's response."""

from functools import partial

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.text import listed
from frpcheck.reporting.content.causes import foreign_limit
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.content.letter import PlainItem, plain_item
from frpcheck.reporting.formats.department import letterhead_of
from frpcheck.reporting.office.responses import NUMBER, RESPONSE
from frpcheck.reporting.office.sheet_writer import Book, Cell, written_book
from frpcheck.reporting.options import ReportOptions
from frpcheck.reporting.wording import PURPOSE, Wording, each_member
from frpcheck.results.model import Check, Member, Result

_COLUMNS = {
    "Summary": "Member:16|Type:14|Product:11|Verdict:12|Governing check:38|Ratio:9|Clause:28|Note:24|Items:14",
    "Checks": "Member:16|Check:28|Title:38|Status:12|Demand:12|Capacity:12|Unit:9|Ratio:9|Case:16|Clause:28"
    "|Rule is:13|Missing:22|Reason:70|Requirement is:15|Limit from:28|At:12",
    "Conflicts": "Member:16|Quantity:20|Conflict:38|Changes a status:18|Reading:28|Role:18|Value:12|Unit:8|Effect:70",
    "Missing information": "Field:20|Meaning:36|Member:16|Checks that need it:90",
    "Audit": "Member:16|Quantity:14|Meaning:36|Claimed:12|Computed:12|Unit:9|Finding:12|Note:80|Page:7",
    "Corrections": "Item:7|Status:12|Subject:30|Clause:26|Members:24|Correction:90|Sheet:10",
    "Suggestions": "Member:16|Suggestion, for the designer to confirm:140",
    "About": "Item:26|Detail:120",
}
_WRAPPED = ("Corrections", "Suggestions", "About")
_LETTER_COLUMNS = f"{NUMBER}:10|Subject:26|Clause:22|Sheet:9|Correction:74|Last response:30|{RESPONSE}:56"


def workbook(result: Result, options: ReportOptions) -> bytes:
    return written_book(result, options, partial(_letter if options.letter else _report, result, options))


def _letter(result: Result, options: ReportOptions, book: Book) -> None:
    report = Report(result, options)
    preface = [["Plan review corrections"], *report.letter_particulars]
    items = [item for _, items in report.plain_sections for item in items]
    has_responses = any(item.response for item in items)
    columns = _LETTER_COLUMNS if has_responses else _LETTER_COLUMNS.replace("Last response:30|", "")
    sheet = book.sheet("Corrections", columns, preface, wraps=True)
    for item in items:
        subject = item.title + (item.state and f" ({item.state.lower()})")
        sheet.add(
            item.number, subject, item.clauses, item.sheet, _correction(item), *[item.response][:has_responses], ""
        )
    about = book.sheet("About", _COLUMNS["About"], wraps=True)
    if lines := letterhead_of(options).lines:
        about.add("From", "\n".join(lines))
    about.add("To the designer of record", report.letter_opening)
    for heading, sentences in report.letter_lists:
        for sentence in sentences:
            about.add(heading, sentence)
    about.add("Purpose", f"{PURPOSE} {report.made_by}")


def _correction(item: PlainItem) -> str:
    return "\n".join([item.opening, *item.lines, *item.closing])


def _report(result: Result, options: ReportOptions, book: Book) -> None:
    rows = _Rows(result, options, book)
    for name, sentences in options.suggestions.items():
        rows.sheets["Suggestions"].add(name, " ".join(sentences))
    for member in each_member(result, options):
        rows.add_member(member)
    rows.add_corrections()
    rows.add_about()


class _Rows:
    def __init__(self, result: Result, options: ReportOptions, book: Book) -> None:
        self.result, self.words, self.report = result, Wording(result), Report(result, options)
        report = self.report
        preface = [
            [f"{report.headline}. {report.verdict_sentence}"],
            *([sentence] for sentence in report.relaxations),
            [", permit ".join(filter(None, [report.name, report.permit]))],
            [f"{PURPOSE} The About sheet says what was not checked."],
        ]
        self.sheets = {
            name: book.sheet(name, columns, preface if name == "Summary" else (), wraps=name in _WRAPPED)
            for name, columns in _COLUMNS.items()
            if name != "Suggestions" or options.suggestions
        }

    def add_member(self, member: Member) -> None:
        words, checks, name = self.words, member.checks, member.id
        row = self.report.row_of(member)
        verdict = "pass, with waiver" if member.rests_on_waivers else member.verdict
        note = "Rests on a waiver" if member.rests_on_waivers else ""
        governing = row.governing, member.ratio, row.clause
        self.sheets["Summary"].add(name, member.type, member.product, verdict, *governing, note, row.items_text)
        waiting: dict[str, list[str]] = {}
        for check_id, check in checks.items():
            self.add_check(member, check_id, check)
            for field in check.missing if check.status != "waived" else ():
                waiting.setdefault(field, []).append(check_id)
        for field, needing in waiting.items():
            self.sheets["Missing information"].add(field, words.label(field), name, ", ".join(needing))
        self.add_conflicts(member)
        claims, seen = member.claims, self.result.seen_on.get(name, {})
        for claim in claims:
            dimension, per = self.result.quantities[claim.quantity].dimension, words.per(claim.quantity, member)
            figures = self.in_units(dimension, claim.claimed, claim.computed, per=per)
            page = seen[claim.quantity].page if claim.quantity in seen else None
            finding = claim.status, " ".join(words.claim_notes(claim, claims)), page
            self.sheets["Audit"].add(name, claim.quantity, words.label(claim.quantity), *figures, *finding)

    def add_check(self, member: Member, name: str, check: Check) -> None:
        words, measure = self.words, self.words.measure(check, member)
        figures = self.in_units(check.dimension, check.demand, check.capacity, per=measure.per)
        source = check.case, words.cite(check.cite), words.standing(check.rule)
        required = "" if check.ratio is None else "the capacity" if measure.is_ceiling else "the demand"
        limit = ", ".join(words.cite(source.cite) for source in foreign_limit(member, name, check, words))
        notes = ", ".join(check.missing), words.reason(check), required, limit, words.place(check, member)
        self.sheets["Checks"].add(member.id, name, check.title, check.status, *figures, check.ratio, *source, *notes)

    def add_conflicts(self, member: Member) -> None:
        words = self.words
        for conflict in member.conflicts:
            name = conflict.quantity
            start = member.id, name, words.conflict_title(name), "yes" if conflict.changes_verdict else "no"
            for reading in conflict.readings:
                value: list[Cell] = ["unknown" if reading.value is None else str(reading.value), ""]
                if isinstance(reading.value, float):
                    value = self.in_units(self.result.quantities[name].dimension, reading.value)
                effect = ", ".join(f"{check} would be {status}" for check, status in reading.statuses.items())
                source = words.cite(reading.cite), words.role(reading, conflict)
                self.sheets["Conflicts"].add(*start, *source, *value, effect)

    def add_corrections(self) -> None:
        for item in self.report.corrections.all:
            said = plain_item(item, self.report.names)
            subject = said.number, item.status, said.title, said.clauses
            self.sheets["Corrections"].add(*subject, listed(item.members), _correction(said), said.sheet)

    def add_about(self) -> None:
        result, report, add = self.result, self.report, self.sheets["About"].add
        for key, text in report.letter_particulars:
            add(key, text)
        add("Verdict", f"{report.headline}. {report.verdict_sentence}")
        add("Purpose", PURPOSE)
        for sentence in report.not_checked:
            add("Not checked", sentence)
        if result.coverage and result.coverage.uncovered:
            add("Frames not covered", ", ".join(result.coverage.uncovered))
        for notice in result.notices:
            add("Notice", notice)
        for made in report.decisions:
            add(
                made.kind, f"{made.text}. {made.by}: {made.reason} Applies to {', '.join(made.members) or 'no member'}."
            )
        add("Made by", f"frpcheck {result.version}")
        for source in result.sources:
            add(f"{source.role.capitalize()} file", f"{source.name}, SHA-256 {source.sha256}")
        for pack in result.documents.values():
            use = "Rules applied" if pack.applied else "Rules compared"
            add(use, f"{pack.title}, edition {pack.edition}, SHA-256 {pack.sha256}")

    def in_units(self, dimension: str, *figures: float | None, per: str = "") -> list[Cell]:
        """The figures, and then their unit."""
        unit = DIMENSIONS[dimension].shown[self.result.units]
        return [*(None if figure is None else figure / unit.size for figure in figures), unit.label + per]
