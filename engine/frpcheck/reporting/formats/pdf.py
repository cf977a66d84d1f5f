"""The report or the letter as PDF/A, set by typst with only the fonts that come with it."""

import datetime
import re
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from markupsafe import Markup

from frpcheck.basics.errors import InputError, Place, Problem
from frpcheck.language.layout import Box, length_of
from frpcheck.reporting.content.coverage import coverage_of
from frpcheck.reporting.drawings.svg import fitted_width
from frpcheck.reporting.formats.department import FONTS
from frpcheck.reporting.formats.templates import Templates
from frpcheck.reporting.formats.typesetter import Typesetter, TypesettingError
from frpcheck.reporting.formats.typst_source import LONGEST_ON_A_LINE, escaped, typst_math, with_slashes
from frpcheck.reporting.options import Detail, ReportOptions
from frpcheck.reporting.plain import SUBSCRIPTED
from frpcheck.results.model import Result

LONGEST_PART = 1_200_000
"""Of typst source that is set at once, which is what its memory grows with. A longer report is set in parts of half
this, since frpcheck then holds much itself."""
LONGEST_SOURCE = 1_800_000
"""Of what cannot be parted."""
MOST_MEMBERS = {Detail.FULL: 60, Detail.CHECKS: 500}
"""With sheets of their own. Past these a PDF takes too long, and is too long to read."""
_MOST_TAGGED_MEMBERS = 100
"""Tags for screen readers take memory too, so the largest documents go without."""
_IN_THE_FONTS = re.compile("[Α-ΡΣ-Ωα-ωϕℓ′∗⁴−–—‘’“”•…√≤≥≠✓✗]")
"""What the shipped templates and rules print, which needs no trial."""
_NO_DATE = datetime.date(1970, 1, 1)
_DATE_ENTRIES = re.compile(
    rb"/(?:Creation|Mod)Date ?\(D:19700101[^)]*\)"
    rb"|<(xmp:(?:Create|Modify|Metadata)Date)>1970-01-01[^<]*</\1>|<xmpMM:History>.*?</xmpMM:History>",
    re.DOTALL,
)
_FILTERS: dict[str, Any] = {
    "math": lambda box, links=None: _math(box, links),
    "lowered": lambda text: _lowered(text),
    "fitted_width": fitted_width,
    "symbol": lambda symbol: Markup(f"symbol-in-text({typst_math(symbol)[0]})" if symbol else "none"),
}


def pdf(result: Result, options: ReportOptions) -> bytes:
    _refuse_too_many_sheets(result, options)
    templates = Templates(options, lambda value: Markup(_as_source(value)), _FILTERS, autoescape=True, is_paged=True)
    source = "".join(templates.run(f"{options.document}.typ.j2", result))
    if re.search(r'"@\w+/', source):
        raise InputError(Problem(Place(str(options.templates)), "a template may not download a package. Remove it."))
    progress = options.progress or (lambda done, total: None)
    progress(1, 1)
    # An empty root, so that a template can read no file but the logo.
    with tempfile.TemporaryDirectory(prefix="frpcheck-") as root:
        if logo := templates.letterhead.logo:
            Path(root, logo.name).write_bytes(logo.content)
        typesetter = Typesetter(Path(root), [str(options.templates / FONTS)] if options.templates else [])
        try:
            return _set(source, typesetter, result, options, progress)
        except TypesettingError as error:
            if not options.templates:
                raise
            message = f"the PDF cannot be set: {error.message}. Correct the logo or the .typ.j2 file, or delete it."
            raise InputError(Problem(Place(str(options.templates)), message)) from None


def _set(
    source: str, typesetter: Typesetter, result: Result, options: ReportOptions, progress: Callable[[int, int], None]
) -> bytes:
    lacking = _without_glyphs(sorted(char for char in set(source) if char > "\xff"), typesetter)
    source = source.translate({ord(char): escaped(f"[U+{ord(char):04X}]") for char in lacking})
    date = options.date or _NO_DATE
    source = (
        f"#let has-code-points = {_as_source(bool(lacking))}; "
        f"#set document(date: datetime(year: {date.year}, month: {date.month}, day: {date.day}))\n{source}"
    )

    def typeset(text: str, *, is_tagged: bool = False) -> bytes:
        document = typesetter.pdf(text, is_tagged=is_tagged)
        # typst wants a date where PDF/A does not. Blanks of the same length leave every offset in the file as it was.
        return document if options.date else _DATE_ENTRIES.sub(lambda entry: b" " * len(entry[0]), document)

    if len(source) <= LONGEST_PART:
        return typeset(source, is_tagged=len(result.members) <= _MOST_TAGGED_MEMBERS or options.document != "report")
    from frpcheck.reporting.formats.pdf_parts import set_in_parts, without_sheets

    rest = without_sheets(source)
    if len(rest) > LONGEST_SOURCE:
        message = "this PDF would take too much memory. Write .html, or use --detail summary."
        raise InputError(Problem(Place("--detail"), message))
    return typeset(source) if rest == source else set_in_parts(source, LONGEST_PART // 2, typeset, progress)


def _refuse_too_many_sheets(result: Result, options: ReportOptions) -> None:
    most = MOST_MEMBERS.get(options.detail) if options.document == "report" else None
    if most and len(result.members) > most and len(coverage_of(result, options.detail).sharing) > most:
        message = f"a PDF at this level holds at most {most:,} sheets. Write .html, or leave --detail at auto."
        raise InputError(Problem(Place("--detail"), message))


def _without_glyphs(characters: list[str], typesetter: Typesetter) -> list[str]:
    """PDF/A forbids a blank glyph, so the characters that typst refuses are found by halving."""
    trial = "#set document(date: datetime(year: 2000, month: 1, day: 1))\n"
    characters = [char for char in characters if not _IN_THE_FONTS.match(char)]
    try:
        if characters:
            typesetter.pdf(trial + " ".join(f'#box("{char}")' for char in characters))
    except TypesettingError as error:
        if all(f'"{char}"' in error.diagnostic for char in characters) or len(characters) == 1:
            return characters
        half = len(characters) // 2
        return _without_glyphs(characters[:half], typesetter) + _without_glyphs(characters[half:], typesetter)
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
    kind = "long-formula" if length_of(box) > LONGEST_ON_A_LINE else "formula"
    return Markup(f"{kind}({', '.join(typst_math(with_slashes(box), links))})")
