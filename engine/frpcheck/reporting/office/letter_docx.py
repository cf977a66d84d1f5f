"""The letter as a Word document, for a reviewer to edit. It is set in Word's own styles."""

import datetime
import io
from typing import Any

import docx
from docx.image.exceptions import UnrecognizedImageError
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.basics.text import printable
from frpcheck.reporting.content.document import Report
from frpcheck.reporting.content.letter import PlainItem
from frpcheck.reporting.formats.department import Letterhead, letterhead_of
from frpcheck.reporting.office.packing import NO_DATE, repacked
from frpcheck.reporting.options import ReportOptions
from frpcheck.results.model import Result

_PAPERS = {"letter": (215.9, 279.4), "a4": (210, 297)}
_HANG = Pt(24)
_ACCENT = RGBColor(0x17, 0x40, 0x6D)


def letter_docx(result: Result, options: ReportOptions) -> bytes:
    report = Report(result, options)
    letter = _Letter(report, options)
    letter.add_letterhead(letterhead_of(options))
    letter.add_opening()
    for heading, items in report.plain_sections:
        letter.add(heading, "Heading 1")
        for item in items:
            letter.add_item(item)
    for heading, sentences in report.letter_lists:
        letter.add(heading, "Heading 1")
        for sentence in sentences:
            letter.add(sentence, "List Bullet")
    letter.add_closing()
    file = io.BytesIO()
    letter.document.save(file)
    return repacked(file, is_dated=options.date is not None)


class _Letter:
    def __init__(self, report: Report, options: ReportOptions) -> None:
        self.report, self.folder, self.document = report, options.templates, docx.Document()
        properties = self.document.core_properties
        properties.title = printable(f"{report.name}: plan review corrections")[:255]
        properties.author = properties.last_modified_by = printable(options.review.reviewer)[:255]
        properties.comments = ""
        properties.created = properties.modified = datetime.datetime.combine(options.date or NO_DATE, datetime.time())
        page = self.document.sections[0]
        page.page_width, page.page_height = map(Mm, _PAPERS[report.paper])
        page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(24)
        styles: Any = self.document.styles
        styles["Normal"].font.name, styles["Normal"].font.size = "Calibri", Pt(10.5)
        styles["Normal"].paragraph_format.space_after = Pt(4)
        styles["Normal"].paragraph_format.line_spacing = 1
        for name, size in (("Title", 22), ("Heading 1", 14), ("Heading 2", 11)):
            styles[name].font.size, styles[name].font.color.rgb = Pt(size), _ACCENT
        styles["Footer"].font.size = Pt(8)
        footer = page.footer.paragraphs[0]
        footer.add_run(f"{report.purpose}  Page ")
        number = OxmlElement("w:fldSimple")
        number.set(qn("w:instr"), "PAGE")
        footer._p.append(number)

    def add(self, text: str, style: str | None = None, lead: str = "") -> Any:
        paragraph = self.document.add_paragraph(style=style)
        if lead:
            paragraph.add_run(printable(f"{lead}: ")).bold = True
        paragraph.add_run("\n".join(map(printable, text.splitlines())))
        return paragraph

    def add_letterhead(self, letterhead: Letterhead) -> None:
        if letterhead.logo and not letterhead.logo.name.endswith(".svg"):  # python-docx cannot place SVG
            try:
                self.document.add_picture(io.BytesIO(letterhead.logo.content), height=Pt(38))
            except UnrecognizedImageError:
                place = Place(f"{self.folder}/{letterhead.logo.name}")
                raise InputError(Problem(place, "this is not a picture. Replace it, or delete it.")) from None
        if letterhead.lines:
            self.add(letterhead.lines[0]).runs[0].bold = True
            self.add("\n".join(letterhead.lines[1:]))

    def add_opening(self) -> None:
        report = self.report
        self.add("Plan review corrections", "Title")
        for lead, text in report.letter_particulars:
            self.add(text, lead=lead).paragraph_format.space_after = Pt(0)
        self.add("To the designer of record:").paragraph_format.space_before = Pt(14)
        self.add(report.letter_opening)

    def add_item(self, item: PlainItem) -> None:
        # The number is typed, since Word would renumber a list and these must stay as they are.
        heading = self.add(f"{item.title}{item.state and f' ({item.state.lower()})'}", "Heading 2")
        heading.runs[0].text = f"{item.number}.\t{heading.runs[0].text}"
        heading.paragraph_format.left_indent, heading.paragraph_format.first_line_indent = _HANG, -_HANG
        parts = [("Clause", item.clauses), ("Sheet", item.sheet), ("", item.opening)]
        for lead, text in filter(lambda part: part[1], parts):
            self.add(text, lead=lead).paragraph_format.left_indent = _HANG
        for line in item.lines:
            self.add(line, "List Bullet 2")
        for lead, text in [*(("", text) for text in item.closing), ("Designer's response", item.response)]:
            if text:
                self.add(text, lead=lead).paragraph_format.left_indent = _HANG

    def add_closing(self) -> None:
        report = self.report
        signature = self.add(f"Reviewer: {report.reviewer or '_' * 28}    Signature: {'_' * 24}    Date: {'_' * 12}")
        signature.paragraph_format.space_before = Pt(30)
        self.add(report.made_by).runs[0].font.size = Pt(8)
