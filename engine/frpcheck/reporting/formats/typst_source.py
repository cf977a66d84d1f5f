"""Text and typeset formulas as typst source."""

import re
from collections.abc import Mapping
from dataclasses import replace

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
    as_text,
    is_tall,
    pieces,
)

LONGEST_ON_A_LINE = 84
_PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]|(?<= ) ")
_ITALIC_LETTER = re.compile("[A-Za-zΑ-ΡΣ-Ωα-ωℓ]")
_SIGNS = {"·": "dot.op", "×": "times", "−": "-", ",": "\\, thin", "/": "slash", "<": "lt", ">": "gt"}
_NO_BREAK_SPACE = "\xa0"


def escaped(text: str) -> str:
    """Plain text whether it stands in a string, in markup or in a formula: no punctuation is left to act."""
    return _PUNCTUATION.sub(lambda found: f"\\u{{{ord(found[0]):x}}}", printable(text))


def typst_math(box: Box, links: Mapping[str, str] | None = None) -> list[str]:
    """Formulas, several where a long one may wrap. `links` gives the label at which a quantity is shown."""
    return [f"${_source(piece, links or {})}$" for piece in pieces(box, LONGEST_ON_A_LINE)]


def with_slashes(box: Box) -> Box:
    """With a half or a third of one thing written on the line, which saves the height of a fraction."""
    match box:
        case Fraction(Symbol() | Figure() as top, Figure(_, "") as bottom) if "/" not in as_text(top):
            return Row((top, Words("/"), bottom))
        case Fraction(top, bottom):
            return Fraction(with_slashes(top), with_slashes(bottom))
        case Row(items):
            return Row(tuple(map(with_slashes, items)))
        case Root(body) | Fenced(body):
            return replace(box, body=with_slashes(body))
        case Raised(base):
            return replace(box, base=with_slashes(base))
    return box


def _source(box: Box, links: Mapping[str, str]) -> str:
    match box:
        case Figure(_, _, name) | Symbol(_, name) | Words(_, name) if name and name in links:
            return f'#link(label("{links[name]}"), ${_source(box, {})}$)'
        case Figure("π", ""):
            return "pi"
        case Figure(digits, unit):
            return _string(f"{digits} {unit}".rstrip())
        case Symbol(letters):
            return "/**/".join(map(_letter, letters))
        case Words(text):
            return _string(text)
        case Operator(text) if text in BRACKETS:
            return f"stretch(\\{text}, size: #2.2em)"
        case Operator(text) if text[0].isalpha():
            return f'class("relation", {_string(text)})'
        case Operator(text):
            return _SIGNS.get(text, text)
        case Row((Operator("−"), operand)):
            return f'class("unary", -)/**/{_source(operand, links)}'
        case Row(items):
            # A space beside a string is printed, so neighbours are parted by an empty comment.
            sources = (_source(item, links) for item in items)
            spaced = (f" {s} " if _is_spaced(item) else s for item, s in zip(items, sources, strict=True))
            return "/**/".join(spaced).replace(" /**/", " ").replace("/**/ ", " ").replace(" \\,", "\\,")
        case Fraction(top, bottom):
            # Or a fraction within a fraction would be set too small to read.
            above, below = (f"display({_source(p, links)})" if is_tall(p) else _source(p, links) for p in (top, bottom))
            return f"frac({above}, {below})"
        case Root(body):
            return f"sqrt({_source(body, links)})"
        case Raised(base, exponent):
            inner = _source(base, links)
            inner = f"#box(${inner}$)" if isinstance(base, Symbol) and base.letters[-1].sup else inner
            return f"attach({inner}, tr: {_source(exponent, links)})"
        case Fenced(body, left, right) if is_tall(body):
            return f"lr(\\{left}{_source(body, links)}/**/\\{right})"
        case Fenced(body, left, right):
            return f"{_string(left)}/**/{_source(body, links)}/**/{_string(right)}"


def _is_spaced(box: Box) -> bool:
    return isinstance(box, Operator) and box.text not in BRACKETS


def _letter(letter: Letter) -> str:
    bare = letter.base.rstrip("′")
    base = bare.replace("φ", "ϕ") if _ITALIC_LETTER.fullmatch(bare) else _string(bare)
    above = [f"primes(#{len(letter.base) - len(bare)})"] if letter.base != bare else []
    above += [_string(letter.sup.replace("*", "∗"))] if letter.sup else []
    scripts = [f"br: {_string(letter.sub)}"] if letter.sub else []
    scripts += [f"tr: {' '.join(above)}"] if above else []
    return f"attach({base}, {', '.join(scripts)})" if scripts else base


def _string(text: str) -> str:
    return f'"{escaped(text.replace(" ", _NO_BREAK_SPACE))}"'
