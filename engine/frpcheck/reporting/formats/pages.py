"""The report or the letter as one HTML file, and the letter as plain text."""

import base64
import hashlib
import textwrap
from collections.abc import Iterator
from typing import Any

from markupsafe import Markup, escape

from frpcheck.basics.text import printable
from frpcheck.reporting.formats.mathml import mathml, symbol_html
from frpcheck.reporting.formats.templates import Templates
from frpcheck.reporting.options import Format, ReportOptions
from frpcheck.reporting.plain import SUBSCRIPTED
from frpcheck.results.model import Result

_TEXT_WIDTH = 78
_FILTERS: dict[str, Any] = {
    "math": lambda *arguments: Markup(mathml(*arguments)),
    "symbol": lambda symbol: Markup(symbol_html(symbol) if symbol else ""),
    "lowered": lambda text: Markup(SUBSCRIPTED.sub(r"<i>\1</i><sub>\2</sub>", str(escape(_plain(text))))),
    "digest": lambda text: base64.b64encode(hashlib.sha256(text.encode()).digest()).decode(),
}


def page_pieces(result: Result, output_format: Format, options: ReportOptions) -> Iterator[bytes]:
    if output_format == Format.TEXT:
        templates, name = Templates(options, _plain, {"paragraph": _paragraph}), "letter.txt.j2"
    else:
        templates = Templates(options, _plain, _FILTERS, autoescape=True)
        name = f"{options.document}.html.j2"
    return (piece.encode() for piece in templates.run(name, result))


def _plain(value: Any) -> Any:
    if value is None:
        return ""
    return printable(value.strip("\n").replace("\n", " ")) if type(value) is str else value


def _paragraph(text: str, first: str = "") -> Markup:
    """Wrapped, and hanging from `first`."""
    wrapper = textwrap.TextWrapper(_TEXT_WIDTH, first, " " * len(first), break_long_words=False, break_on_hyphens=False)
    return Markup(wrapper.fill(_plain(str(text))))
