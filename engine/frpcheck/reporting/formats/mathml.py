"""A typeset formula as MathML."""

from collections.abc import Mapping
from html import escape

from frpcheck.basics.text import printable
from frpcheck.language.layout import (
    BRACKETS,
    Box,
    Fenced,
    Figure,
    Fraction,
    Letter,
    Operator,
    Raised,
    Root,
    Row,
    Symbol,
    Words,
    is_tall,
    pieces,
)

_WIDTH_OF_A_PHONE = 26


def mathml(box: Box, links: Mapping[str, str] | None = None, sign: str = "") -> str:
    """`<math>` elements, several where a long formula may wrap.

    `links` gives the id at which a quantity is shown. `sign` goes in front, and stays on the first line.
    """
    first, *rest = pieces(box, _WIDTH_OF_A_PHONE)
    parts = [Row((Words(""), Operator(sign), first)) if sign else first, *rest]
    return "".join(f'<math displaystyle="true">{_element(part, links or {})}</math>' for part in parts)


def symbol_html(box: Symbol) -> str:
    """A symbol in running text, where MathML would not match the type around it."""
    return "".join(
        (f"<i>{_text(letter.base)}</i>" if len(letter.base.rstrip("′")) == 1 else _text(letter.base))
        + (letter.sup and f"<sup>{_text(letter.sup)}</sup>")
        + (letter.sub and f"<sub>{_text(letter.sub)}</sub>")
        for letter in box.letters
    )


def _element(box: Box, links: Mapping[str, str]) -> str:
    match box:
        case Figure(digits, unit, name) if name and name in links:
            return _link(links[name], _text(f"{digits} {unit}".rstrip()))
        case Figure("π", ""):
            return "<mi>π</mi>"
        case Figure(digits, unit):
            return f"<mn>{_text(f'{digits} {unit}'.rstrip())}</mn>"
        case Symbol(letters, name):
            symbol = f"<mrow>{''.join(map(_letter, letters))}</mrow>" if len(letters) != 1 else _letter(letters[0])
            return _link(links[name], f"<math>{symbol}</math>") if name and name in links else symbol
        case Words(text, name):
            return _link(links[name], _text(text)) if name and name in links else f"<mn>{_text(text)}</mn>"
        case Operator(","):
            return '<mo form="infix" rspace=".35em">,</mo>'
        case Operator(text) if text in BRACKETS:
            # Its partner is in another piece, so only a fixed size makes the two match.
            size = 'minsize="2.6em" maxsize="2.6em"'
            return f'<mo lspace="0" rspace="0" stretchy="true" symmetric="true" {size}>{text}</mo>'
        case Operator(text):
            space = ".2em" if text in "·×+−" else ".3em"
            return f'<mo lspace="{space}" rspace="{space}">{_text(text)}</mo>'
        case Row((Operator("−"), operand)):
            return f'<mrow><mo form="prefix">−</mo>{_element(operand, links)}</mrow>'
        case Row(items):
            return f"<mrow>{''.join(_element(item, links) for item in items)}</mrow>"
        case Fraction(top, bottom):
            return f"<mfrac>{_element(top, links)}{_element(bottom, links)}</mfrac>"
        case Root(body):
            return f"<msqrt>{_element(body, links)}</msqrt>"
        case Raised(base, exponent):
            return f"<msup>{_element(base, links)}{_element(exponent, links)}</msup>"
        case Fenced(body, left, right):
            tag = 'mo lspace="0" rspace="0"' if is_tall(body) else "mtext"
            opening, closing = (f"<{tag}>{fence}</{tag.split()[0]}>" for fence in (left, right))
            return f"<mrow>{opening}{_element(body, links)}{closing}</mrow>"


def _letter(letter: Letter) -> str:
    bare = letter.base.rstrip("′")
    base = f"<mi>{_text(bare)}</mi>"
    if primes := letter.base[len(bare) :]:
        base = f"<mrow>{base}<mtext>{primes}</mtext></mrow>"
    below, above = (part and f"<mtext>{_text(part)}</mtext>" for part in (letter.sub, letter.sup.replace("*", "∗")))
    tag = f"m{below and 'sub'}{above and 'sup'}"
    return f"<{tag}>{base}{below}{above}</{tag}>" if below or above else base


def _link(anchor: str, content: str) -> str:
    # Chromium has no links in MathML, but a token may hold HTML. Beside mtext, a sign would lose its spacing.
    return f'<mn><a href="#{escape(anchor)}">{content}</a></mn>'


def _text(text: str) -> str:
    return escape(printable(text)).replace(" ", "\xa0")
