"""Two made-up documents and a design that meets every status, for testing reports apart from the shipped rules."""

import io
import re
from html.parser import HTMLParser
from pathlib import Path

import docx
import openpyxl
import pypdf

import frpcheck
from support.toy import toy_book, toy_check, write_pack

EXAMPLES = Path(__file__).parents[2] / "examples"
GLASS_BEAM = {
    **{"type": "beam", "fiber": "glass", "f_fu_star": "90 ksi", "E_f": "6500 ksi", "b": "14 in", "h": "24 in"},
    **{"bars": "4 #8", "stirrups": "#4 @ 6 in", "span": "18 ft", "support": "simple", "deflection_class": "floor"},
    **{"w_D": "0.6 kip/ft", "w_L": "0.8 kip/ft", "sustained_live": 0.2, "embedment": "72 in"},
}
HOSTILE = '=1+1<script> #panic("x") $'
_EXAMPLES = "examples: [{given: {type: column}, expect: not_applicable}]"
CODE = f"""
quantities:
  toy_factor: {{label: Toy factor, symbol: C_t, dimension: number}}
  toy_arm: {{label: Toy lever arm, symbol: z_t, dimension: length}}
  toy_strength: {{label: Toy strength, symbol: φ M_t, dimension: moment}}
  toy_spacing: {{label: Toy spacing, symbol: s_t, dimension: length}}
rules:
  - {{id: code.factor, clause: "1.1", summary: The factor is 0.7., gives: toy_factor, value: 0.7, {_EXAMPLES}}}
  - {{id: code.spacing, clause: "1.2", summary: Spacing is 18 in., gives: toy_spacing, value: 18 in, {_EXAMPLES}}}
  - {{id: code.bond, clause: "1.3", summary: Bond is 1.4., gives: k_b, value: 1.4, default: true, {_EXAMPLES}}}
  - {{id: code.arm, clause: "2.1", summary: The arm is the depth., gives: toy_arm, value: h * k_b / 1.4,
     standing: assumption, note: The code gives no arm., {_EXAMPLES}}}
  - {{id: code.strength, clause: Eq. (2.2), summary: Force times arm., gives: toy_strength,
     value: toy_factor * 120 kip * toy_arm, {_EXAMPLES}}}
  - {{id: code.bending, clause: Eq. (2.3), summary: Strength covers the moment., check: toy.bending, title: Bending,
     demand: abs(M_u), capacity: toy_strength, remedy: Deepen it., {_EXAMPLES}}}
  - {{id: code.width, clause: "3.1", summary: Width is limited., check: toy.width, title: Width of web,
     demand: b, capacity: toy_arm + toy_spacing, {_EXAMPLES}}}
  - {{id: code.storage, clause: "4.1", summary: Store the bars under cover., checklist: toy.storage, figures: [h],
     {_EXAMPLES}}}
conflict_notes:
  - {{quantity: toy_factor, title: The toy factor, says: {{code: Gives 0.7., maker: Gives 0.85.}},
     why: It scales every strength., ask: Which factor was used?}}
"""
MAKER = f"""
rules:
  - {{id: maker.factor, clause: "5.1", summary: The factor is 0.85., gives: toy_factor, value: 0.85, {_EXAMPLES}}}
  - {{id: maker.spacing, clause: "5.2", summary: Spacing is 12 in., gives: toy_spacing, value: 12 in, {_EXAMPLES}}}
"""


def beam(name, moment, **more):
    """Its strength is 70 kip-ft under the code and 85 kip-ft under the maker's manual."""
    return {"id": name, "b": "12 in", "h": "10 in", "M_u": f"{moment} kip-ft", **more}


MEMBERS = [
    beam("PASSES", 35),
    beam("FAILS", 84, claimed={"toy_arm": "12 in", "toy_strength": "84 kip-ft"}),
    beam("CLOSE", 70.028),
    beam("DISPUTED", 77, product="maker"),
    {"id": "LACKING", "h": "10 in", "M_u": "7 kip-ft"},
    {"id": "EXCUSED", "h": "10 in", "M_u": "7 kip-ft"},
    {
        "id": HOSTILE,
        "b": "12 in",
        "h": "10 in",
        "loads": [{"case": HOSTILE, "M_u": "140 kip-ft"}, {"case": "b", "M_u": "1 kip-ft"}],
    },
]
DECISIONS = {"waivers": [{"check": "toy.width", "members": ["EXCUSED"], "by": HOSTILE, "reason": "On sheet S-3."}]}


def report_book(folder):
    code = write_pack(folder, "code", CODE, head="not_checked: [Fire is not checked.]\n")
    return toy_book(code, write_pack(folder, "maker", MAKER, kind="manual"))


def mixed_result(book):
    return toy_check(book, *MEMBERS, decisions=DECISIONS)


def shipped_check(*members, units="US", **options):
    defaults = {"f_c": "4000 psi", "exposure": "interior", "cover": "1.5 in", "construction_type": "VB"}
    listed = [{"id": f"M{number}", **member} for number, member in enumerate(members, 1)]
    return frpcheck.check({"format": 1, "units": units, "defaults": defaults, "members": listed}, **options)


def text_of(name, content):
    if name == "xlsx":
        book = openpyxl.load_workbook(io.BytesIO(content))
        return " ".join(str(cell) for sheet in book for row in sheet.iter_rows(values_only=True) for cell in row)
    if name == "docx":
        return "\n".join(paragraph.text for paragraph in docx.Document(io.BytesIO(content)).paragraphs)
    if name == "pdf":
        return "\n".join(pdf_pages(content))
    return Page(content).text if name == "html" else content.decode()


def pdf_pages(content):
    pages = pypdf.PdfReader(io.BytesIO(content)).pages
    return [page.extract_text(extraction_mode="layout").replace("\xa0", " ") for page in pages]


def squeezed(text):
    return re.sub(r"\s+", "", text)


class Page(HTMLParser):
    """An HTML report's text, ids, links and tags, and each check's printed row."""

    def __init__(self, content):
        super().__init__()
        self.text, self.ids, self.links, self.tags, self.rows = "", [], [], [], {}
        self._member = self._row = None
        self._hidden = False
        self.feed(content.decode())

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.tags.append(tag)
        self._hidden = tag in ("style", "script")
        self.ids += filter(None, [attributes.get("id")])
        self.links += filter(None, [attributes.get("href"), attributes.get("src")])
        self._member = attributes.get("data-member", self._member)
        if "data-check" in attributes:
            self._row = self._member, attributes["data-check"]
            self.rows[self._row] = []

    def handle_endtag(self, tag):
        self._row = None if tag == "tr" else self._row

    def handle_data(self, data):
        self.text += "" if self._hidden else data
        if self._row:
            self.rows[self._row].append(data)
