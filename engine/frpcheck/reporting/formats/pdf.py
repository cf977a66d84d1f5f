"""The report or the letter as PDF/A, set by typst with only the fonts that come with it."""

import datetime
import re
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import typst
from markupsafe import Markup

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.language.layout import LONGEST_PIECE, Box, length_of
from frpcheck.reporting.formats.department import FONTS
from frpcheck.reporting.formats.templates import Templates
from frpcheck.reporting.formats.typst_source import escaped, typst_math
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.plain import SUBSCRIPTED
from frpcheck.results.model import Result

MOST_MEMBERS = {Detail.FULL: 60, Detail.CHECKS: 500}
"""typst holds the whole document in memory. Past these it would need more than an office computer has."""
_LONGEST_TAGGED_SOURCE, _MOST_TAGGED_MEMBERS = 1_200_000, 100
"""Tags for screen readers take memory too, so the largest documents go without."""
_NO_DATE = datetime.date(1970, 1, 1)
_DATE_ENTRIES = re.compile(
    rb"/(?:Creation|Mod)Date ?\(D:19700101[^)]*\)"
    rb"|<(xmp:(?:Create|Modify|Metadata)Date)>1970-01-01[^<]*</\1>|<xmpMM:History>.*?</xmpMM:History>",
    re.DOTALL,
)
_FILTERS: dict[str, Any] = {
    "math": lambda box, links=None: _math(box, links),
    "lowered": lambda text: _lowered(text),
    "symbol": lambda symbol: Markup(f"symbol-in-text({typst_math(symbol)[0]})" if symbol else "none"),
}


def pdf(result: Result, options: ReportOptions) -> bytes:
    _refuse_what_will_not_fit(result, options)
    templates = Templates(options, lambda value: Markup(_as_source(value)), _FILTERS, autoescape=True)
    source = "".join(templates.run("letter.typ.j2" if options.letter else "report.typ.j2", result))
    if options.progress:
        options.progress(1, 1)
    own_fonts = [str(options.templates / FONTS)] if options.templates else []
    fonts = typst.Fonts(include_system_fonts=False, font_paths=own_fonts)
    lacking = _without_glyphs(sorted(char for char in set(source) if char > "\xff"), fonts)
    source = source.translate({ord(char): escaped(f"[U+{ord(char):04X}]") for char in lacking})
    date = options.date or _NO_DATE
    preamble = (
        f"#let has-code-points = {_as_source(bool(lacking))}; "
        f"#set document(date: datetime(year: {date.year}, month: {date.month}, day: {date.day}))\n"
    )
    if re.search(r'"@\w+/', source):
        raise InputError(Problem(Place(str(options.templates)), "a template may not download a package. Remove it."))
    is_tagged = len(source) < _LONGEST_TAGGED_SOURCE and (len(result.members) <= _MOST_TAGGED_MEMBERS or options.letter)
    # An empty root, so that a template can read no file but the logo.
    with tempfile.TemporaryDirectory() as root:
        if logo := templates.letterhead.logo:
            Path(root, logo.name).write_bytes(logo.content)
        try:
            document = _compiled(preamble + source, fonts, root, is_tagged=is_tagged)
        except typst.TypstError as error:
            if not options.templates:
                raise
            message = f"the PDF cannot be set: {error.message}. Correct the logo or the .typ.j2 file, or delete it."
            raise InputError(Problem(Place(str(options.templates)), message)) from None
    # typst wants a date where PDF/A does not. Blanks of the same length leave every offset in the file as it was.
    return document if options.date else _DATE_ENTRIES.sub(lambda entry: b" " * len(entry[0]), document)


def _refuse_what_will_not_fit(result: Result, options: ReportOptions) -> None:
    most = MOST_MEMBERS.get(options.detail)
    if most and len(result.members) > most and not options.letter:
        message = f"a PDF at this level holds at most {most:,} members. Write .html, or leave --detail at auto."
        raise InputError(Problem(Place("--detail"), message))


def _compiled(source: str, fonts: typst.Fonts, root: str | None = None, *, is_tagged: bool = False) -> bytes:
    compiler = typst.Compiler(source.encode(), root=root, font_paths=fonts, ignore_system_fonts=True)
    document = compiler.compile(pdf_standards=["a-2b"], pdf_tags=is_tagged)
    assert isinstance(document, bytes)
    return document


def _without_glyphs(characters: list[str], fonts: typst.Fonts) -> list[str]:
    """PDF/A forbids a blank glyph, so the characters that typst refuses are found by halving."""
    trial = "#set document(date: datetime(year: 2000, month: 1, day: 1))\n"
    try:
        _compiled(trial + " ".join(f'#box("{char}")' for char in characters), fonts)
    except typst.TypstError as error:
        if all(f'"{char}"' in error.diagnostic for char in characters) or len(characters) == 1:
            return characters
        half = len(characters) // 2
        return _without_glyphs(characters[:half], fonts) + _without_glyphs(characters[half:], fonts)
    return []


def _as_source(value: Any) -> str:
    if isinstance(value, Markup):
        return str(value)
    if value is None or isinstance(value, bool):
        return str(value).lower()
    return repr(value) if isinstance(value, int | float) else escaped(str(value).strip("\n").replace("\n", " "))


def _lowered(text: str) -> Markup:
    """A typst expression for a sentence that has symbols in it."""
    forms = ('"{}"', 'emph("{}")', 'sub(typographic: false, "{}")')
    parts = (forms[index % 3].format(_as_source(part)) for index, part in enumerate(SUBSCRIPTED.split(text)))
    return Markup(" + ".join(parts))


def _math(box: Box | None, links: Mapping[str, str] | None) -> Markup:
    """A typst expression for the formula, or `none`."""
    if box is None:
        return Markup("none")
    kind = "long-formula" if length_of(box) > LONGEST_PIECE else "formula"
    return Markup(f"{kind}({', '.join(typst_math(box, links))})")
