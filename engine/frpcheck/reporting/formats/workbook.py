"""The result as an Excel workbook: real numbers, filters and a frozen header on every sheet."""

import datetime
import io
import re
import zipfile
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from frpcheck.basics.dimensions import DIMENSIONS
from frpcheck.basics.text import printable
from frpcheck.reporting.options import Paper, ReportOptions
from frpcheck.reporting.wording import PURPOSE, Wording, each_member, headline, long_date, verdict_sentence
from frpcheck.results.model import Member, Result

MOST_ROWS = 1_048_576
_PAPER_CODES = {Paper.LETTER: 1, Paper.A4: 9}
_NO_DATE = datetime.date(1980, 1, 1)
_FILLS = {"fail": "#FBE3E0", "review": "#FDF0CF", "incomplete": "#E0EBF8"}
_COLUMNS = {
    "Summary": "Member:16|Type:14|Product:11|Verdict:12|Governing check:38|Ratio:9|Clause:28|Note:24",
    "Checks": "Member:16|Check:28|Title:38|Status:12|Demand:12|Capacity:12|Unit:8|Ratio:9|Case:16|Clause:28"
    "|Rule is:13|Missing:22|Reason:70",
    "Conflicts": "Member:16|Quantity:20|Conflict:38|Changes a status:18|Reading:28|Role:18|Value:12|Unit:8|Effect:70",
    "Missing information": "Field:20|Meaning:36|Member:16|Checks that need it:90",
    "Audit": "Member:16|Quantity:14|Meaning:36|Claimed:12|Computed:12|Unit:8|Finding:12|Note:80",
    "Suggestions": "Member:16|Suggestion, for the designer to confirm:140",
    "About": "Item:26|Detail:120",
}

Cell = str | float | None


def workbook(result: Result, options: ReportOptions) -> bytes:
    file = io.BytesIO()
    book = xlsxwriter.Workbook(file, {"constant_memory": True})
    created = datetime.datetime.combine(options.date or _NO_DATE, datetime.time())
    book.set_properties({"title": printable(result.project.get("name", "")), "created": created})
    paper = options.paper or (Paper.A4 if result.units == "SI" else Paper.LETTER)
    styles = _Styles(book, _PAPER_CODES[paper])
    preface = [
        f"{headline(result)}. {verdict_sentence(result)}",
        f"{PURPOSE} The About sheet says what was not checked.",
    ]
    names = [name for name in _COLUMNS if name != "Suggestions" or options.suggestions]
    sheets = {name: _Sheet(styles, name, preface if name == "Summary" else ()) for name in names}
    for name, sentences in options.suggestions.items():
        sheets["Suggestions"].add(name, " ".join(sentences))
    rows = _Rows(result, sheets)
    for member in each_member(result, options):
        rows.add_member(member)
    rows.add_about(options)
    for sheet in sheets.values():
        sheet.finish()
    book.close()
    return _repacked(file, is_dated=options.date is not None)


def _repacked(file: io.BytesIO, *, is_dated: bool) -> bytes:
    """Without the clock time that zipping records, or a date that nobody gave."""
    packed = io.BytesIO()
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            content, entry = old.read(name), zipfile.ZipInfo(name)
            if name == "docProps/core.xml" and not is_dated:
                content = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", content)
            entry.create_system = 0
            new.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


class _Styles:
    def __init__(self, book: Any, paper: int) -> None:
        self.book, self.paper = book, paper
        self.heading = book.add_format({"bold": True, "font_color": "#FFFFFF", "bg_color": "#17406D"})
        self.title = book.add_format({"bold": True, "font_size": 13})
        self.wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        self.ratio = book.add_format({"num_format": "0.00"})
        self.close_ratio = book.add_format({"num_format": "0.00#########"})
        self.statuses = {name: book.add_format({"bg_color": fill, "bold": True}) for name, fill in _FILLS.items()}


class _Sheet:
    def __init__(self, styles: _Styles, name: str, preface: Sequence[str]) -> None:
        self.styles, self.name, self.preface, self.parts = styles, name, preface, 0
        self.columns = [column.split(":") for column in _COLUMNS[name].split("|")]
        self.headings = [heading for heading, _ in self.columns]
        self.start()

    def start(self) -> None:
        self.parts += 1
        self.sheet = self.styles.book.add_worksheet(self.name + (f" {self.parts}" if self.parts > 1 else ""))
        for row, line in enumerate(self.preface):
            self.sheet.write_string(row, 0, line, None if row else self.styles.title)
        self.top = self.row = len(self.preface) + bool(self.preface)
        for column, (heading, width) in enumerate(self.columns):
            style = self.styles.wrapped if self.name in ("About", "Suggestions") else None
            self.sheet.set_column(column, column, int(width), style)
            self.sheet.write_string(self.top, column, heading, self.styles.heading)
        self.sheet.freeze_panes(self.top + 1, 1)
        self.sheet.repeat_rows(self.top)
        self.sheet.set_landscape()
        self.sheet.set_paper(self.styles.paper)
        self.sheet.fit_to_pages(1, 0)

    def add(self, *cells: Cell) -> None:
        if self.row + 1 == MOST_ROWS:
            self.finish()
            self.start()
        self.row += 1
        for column, (cell, heading) in enumerate(zip(cells, self.headings, strict=True)):
            if isinstance(cell, float):
                style = self.styles.close_ratio if 0.99 < cell < 1.01 else self.styles.ratio
                self.sheet.write_number(self.row, column, cell, style if heading == "Ratio" else None)
            elif cell:
                self.write_text(column, printable(cell), heading in ("Status", "Verdict"))

    def write_text(self, column: int, text: str, is_status: bool) -> None:
        if text.startswith("<r>") and text.endswith("</r>"):
            text += " "  # or XlsxWriter would take it for markup of its own
        self.sheet.write_string(self.row, column, text, self.styles.statuses.get(text) if is_status else None)

    def finish(self) -> None:
        self.sheet.autofilter(self.top, 0, self.row, len(self.columns) - 1)


class _Rows:
    def __init__(self, result: Result, sheets: dict[str, _Sheet]) -> None:
        self.result, self.sheets, self.words = result, sheets, Wording(result)

    def add_member(self, member: Member) -> None:
        words, checks, name = self.words, member.checks, member.id
        governing = checks[member.governing] if member.governing else None
        title, clause = (governing.title, words.cite(governing.cite)) if governing else ("", "")
        note = "Rests on a waiver" if member.rests_on_waivers else ""
        self.sheets["Summary"].add(name, member.type, member.product, member.verdict, title, member.ratio, clause, note)
        waiting: dict[str, list[str]] = {}
        for check_id, check in checks.items():
            figures = self.in_units(check.dimension, check.demand, check.capacity)
            source = check.case, words.cite(check.cite), words.standing(check.rule)
            notes = ", ".join(check.missing), check.reason
            self.sheets["Checks"].add(name, check_id, check.title, check.status, *figures, check.ratio, *source, *notes)
            for field in check.missing if check.status != "waived" else ():
                waiting.setdefault(field, []).append(check_id)
        for field, needing in waiting.items():
            self.sheets["Missing information"].add(field, words.label(field), name, ", ".join(needing))
        self.add_conflicts(member)
        claims = member.claims
        for claim in claims:
            figures = self.in_units(self.result.quantities[claim.quantity].dimension, claim.claimed, claim.computed)
            note = " ".join(words.claim_notes(claim, claims))
            self.sheets["Audit"].add(name, claim.quantity, words.label(claim.quantity), *figures, claim.status, note)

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

    def add_about(self, options: ReportOptions) -> None:
        result, add = self.result, self.sheets["About"].add
        for key, text in result.project.items():
            add(f"Project {key}", text)
        if options.date:
            add("Date", long_date(options.date))
        add("Verdict", f"{headline(result)}. {verdict_sentence(result)}")
        add("Purpose", PURPOSE)
        for sentence in result.not_checked:
            add("Not checked", sentence)
        for notice in result.notices:
            add("Notice", notice)
        for made in result.decisions:
            reach = ", ".join(made.members) or "no member"
            add(made.kind.capitalize(), f"{self.words.decision(made)}. {made.by}: {made.reason} Applies to {reach}.")
        add("Made by", f"frpcheck {result.version}")
        for source in result.sources:
            add(f"{source.role.capitalize()} file", f"{source.name}, SHA-256 {source.sha256}")
        for pack in result.documents.values():
            use = "Rules applied" if pack.applied else "Rules compared"
            add(use, f"{pack.title}, edition {pack.edition}, SHA-256 {pack.sha256}")

    def in_units(self, dimension: str, *figures: float | None) -> list[Cell]:
        """The figures, and then their unit."""
        unit = DIMENSIONS[dimension].shown[self.result.units]
        return [*(None if figure is None else figure / unit.size for figure in figures), unit.label]
