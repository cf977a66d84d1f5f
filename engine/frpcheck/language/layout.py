"""A typeset formula, before it is written as text, MathML or typst. All bracketing is already decided."""

import re
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Figure:
    """A number with its unit. `name` is the quantity it was substituted for, if any."""

    digits: str
    unit: str = ""
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Letter:
    base: str
    sub: str = ""
    sup: str = ""


@dataclass(frozen=True, slots=True)
class Symbol:
    """A quantity's symbol."""

    letters: tuple[Letter, ...]
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Words:
    """Upright text: a choice, a callout, a function's name, a unit. It may be a user's text."""

    text: str
    name: str | None = None


@dataclass(frozen=True, slots=True)
class Operator:
    """One of + − · × < ≤ > ≥ = ≠ , or a word such as `and`."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple["Box", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Box"
    bottom: "Box"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Box"


@dataclass(frozen=True, slots=True)
class Raised:
    base: "Box"
    exponent: "Box"


@dataclass(frozen=True, slots=True)
class Fenced:
    body: "Box"
    left: str = "("
    right: str = ")"


Box = Figure | Symbol | Words | Operator | Row | Fraction | Root | Raised | Fenced

LONGEST_PIECE = 64
BRACKETS = ("(", ")", "|")
"""As an Operator, one tall bracket of a pair that `pieces` has parted."""
_LONGEST_UNDER_A_BAR = 84
_COMMA = Operator(",")
_FENCES = re.compile("[(/)]")
_LETTER = re.compile(r"(?P<base>[^_^]*)(?:_(?P<sub>[^^]*))?(?:\^(?P<sup>.*))?", re.DOTALL)


def symbol_box(symbol: str, name: str | None = None) -> Symbol:
    """Reads a vocabulary symbol such as `φ M_n` or `f_fu^*`."""
    matches = filter(None, map(_LETTER.fullmatch, _FENCES.sub(r" \g<0> ", symbol).replace("'", "′").split()))
    return Symbol(tuple(Letter(found["base"], found["sub"] or "", found["sup"] or "") for found in matches), name)


def is_tall(box: Box) -> bool:
    """Whether brackets round it must grow."""
    match box:
        case Row(items):
            return any(map(is_tall, items))
        case Root(body) | Raised(body) | Fenced(body):
            return is_tall(body)
    return isinstance(box, Fraction)


def length_of(box: Box) -> float:
    """Roughly how wide it is set, in characters."""
    match box:
        case Symbol(letters):
            return sum(len(letter.base) + 0.7 * max(len(letter.sub), len(letter.sup)) + 0.3 for letter in letters)
        case Row(items):
            return sum(map(length_of, items))
        case Fraction(top, bottom):
            return max(length_of(top), length_of(bottom)) + 1
        case Root(body) | Fenced(body):
            return length_of(body) + 2
        case Raised(base, exponent):
            return length_of(base) + 0.7 * length_of(exponent)
    return len(as_text(box))


def pieces(box: Box, longest: float = LONGEST_PIECE) -> list[Box]:
    """The formula cut where a line may end: before a sign or after a comma, and only as far as it must be."""
    if length_of(box) <= longest:
        return [box]
    runs: list[list[Box]] = [[]]
    for item in _opened(box, longest):
        last = runs[-1][-1] if runs[-1] else None
        if last == _COMMA or (last and _is_sign(item) and last != Operator("(") and not _is_sign(last)):
            runs.append([])
        runs[-1].append(item)
    # With nothing before it, a minus would be set as a sign, close up to its term.
    return [Row((Words(""), *run) if _is_sign(run[0]) else tuple(run)) for run in runs]


def _is_compound(box: Box) -> bool:
    match box:
        case Row((Words(), Fenced())):  # a function and its arguments
            return False
    return isinstance(box, Row | Fraction)


def _is_sign(box: Box) -> bool:
    return isinstance(box, Operator) and box.text not in (",", *BRACKETS)


def _opened(box: Box, longest: float) -> list[Box]:
    if length_of(box) > longest:
        match box:
            case Row((Operator("−"), operand)):
                return [Words("−"), *_opened(operand, longest)]
            case Row(items):
                return [part for item in items for part in _opened(item, longest)]
            case Fraction(top, bottom) if length_of(box) > _LONGEST_UNDER_A_BAR:
                above, below = (Fenced(part) if _is_compound(part) else part for part in (top, bottom))
                return [*_opened(above, longest), Operator("/"), *_opened(below, longest)]
            case Root(body) if length_of(box) > _LONGEST_UNDER_A_BAR:
                return [Words("√"), *_opened(Fenced(body), longest)]
            case Fenced(body, left, right):
                bracket = Operator if is_tall(body) else Words
                return [bracket(left), *_opened(body, longest), bracket(right)]
    return [box]


def as_text(box: Box) -> str:
    """The formula on one line."""
    match box:
        case Figure(digits, unit):
            return f"{digits} {unit}".rstrip()
        case Symbol(letters):
            return "".join(letter.base + (letter.sub and f"_{letter.sub}") + letter.sup for letter in letters)
        case Words(text):
            return text
        case Operator(text):
            return ", " if text == "," else f" {text} "
        case Row((Operator("−"), operand)):
            return f"−{as_text(operand)}"
        case Row(items):
            return "".join(_between_factors(item, items) for item in items).strip()
        case Fraction(top, bottom):
            return f"{_enclosed(top)} / {_enclosed(bottom)}"
        case Root(body):
            return f"√({as_text(body)})"
        case Raised(base, exponent):
            return f"{as_text(base)}^{_enclosed(exponent)}"
        case Fenced(body, left, right):
            return f"{left}{as_text(body)}{right}"


def _between_factors(item: Box, row: tuple[Box, ...]) -> str:
    # On one line a fraction loses the bar that set it apart from its neighbours.
    is_product = Operator("·") in row or Operator("×") in row
    return f"({as_text(item)})" if is_product and isinstance(item, Fraction) else as_text(item)


def _enclosed(box: Box) -> str:
    needs_brackets = isinstance(box, Row | Fraction) or (isinstance(box, Figure) and "/" in box.unit)
    return f"({as_text(box)})" if needs_brackets else as_text(box)
